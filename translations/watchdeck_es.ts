<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated. No native speaker has reviewed it. -->
<TS version="2.1" language="es_ES" sourcelanguage="en_GB">
<context><name>watchdeck</name>
<message><source>
%1 · %2 from its last position</source>
<translation>
%1 · %2 desde su última posición</translation></message>
<message><source>
and {} more</source>
<translation>
y {} más</translation></message>
<message><source>  Case {}: {}. {}, {}
</source>
<translation>  Caso {}: {}. {}, {}
</translation></message>
<message><source> (And %1 more.)</source>
<translation> (Y %1 más.)</translation></message>
<message><source> (More under Recordings.)</source>
<translation> (Más en Grabaciones.)</translation></message>
<message><source> (delivered)</source>
<translation> (entregado)</translation></message>
<message><source> (gateway down)</source>
<translation> (pasarela caída)</translation></message>
<message><source> (it holds NaN)</source>
<translation> (contiene NaN)</translation></message>
<message><source> (joined)</source>
<translation> (unida)</translation></message>
<message><source> (not confirmed)</source>
<translation> (sin confirmar)</translation></message>
<message><source> (off service)</source>
<translation> (fuera de servicio)</translation></message>
<message><source> (on board {})</source>
<translation> (a bordo {})</translation></message>
<message><source> (sending)</source>
<translation> (enviando)</translation></message>
<message><source> (skipper)</source>
<translation> (patrón)</translation></message>
<message><source> (tell them)</source>
<translation> (dígaselo)</translation></message>
<message><source> 1 occupant.</source>
<translation> 1 ocupante.</translation></message>
<message><source> Already here: %1.</source>
<translation> Ya existentes: %1.</translation></message>
<message><source> Cancelled by vessel.</source>
<translation> Anulada por el buque.</translation></message>
<message><source> Dispatched to {} at {}Z.</source>
<translation> Despachada a {} a las {}Z.</translation></message>
<message><source> Energy: {}.</source>
<translation> Energía: {}.</translation></message>
<message><source> Heard on AIS at {}Z.</source>
<translation> Recibido por AIS a las {}Z.</translation></message>
<message><source> It has no fix: this is its last known position.</source>
<translation> No tiene posición actual: esta es la última conocida.</translation></message>
<message><source> It is heard through other beacons.</source>
<translation> Se recibe a través de otras balizas.</translation></message>
<message><source> It is marked EXERCISE.</source>
<translation> Lleva la marca EXERCISE.</translation></message>
<message><source> It was last in the safe zone {}.</source>
<translation> Estaba por última vez en la zona segura {}.</translation></message>
<message><source> Its unit has been heard since, with no fresh position.</source>
<translation> Su unidad se ha recibido después, sin posición nueva.</translation></message>
<message><source> Left on board: {}.</source>
<translation> Quedan a bordo: {}.</translation></message>
<message><source> No position.</source>
<translation> Sin posición.</translation></message>
<message><source> Nobody is left on board.</source>
<translation> No queda nadie a bordo.</translation></message>
<message><source> On the nuisance list: {}.</source>
<translation> En la lista de molestos: {}.</translation></message>
<message><source> Open alerts recovered: {}.</source>
<translation> Alertas abiertas recuperadas: {}.</translation></message>
<message><source> Text at {}: "{}"</source>
<translation> Texto a las {}: "{}"</translation></message>
<message><source> That is NOTHING: every alert and fence that it held is lost.</source>
<translation> Es decir, NADA: se han perdido todas las alertas y zonas que contenía.</translation></message>
<message><source> The alert is at “%1”.</source>
<translation> La alerta está en la posición «%1».</translation></message>
<message><source> The message is damaged.</source>
<translation> El mensaje está dañado.</translation></message>
<message><source> The position is only the network's estimate, within about {:g} km.</source>
<translation> La posición es solo una estimación de la red, en un radio de unos {:g} km.</translation></message>
<message><source> The position is {}.</source>
<translation> La posición es {}.</translation></message>
<message><source> This is the vessel's last good position.</source>
<translation> Esta es la última posición válida del buque.</translation></message>
<message><source> after {}Z</source>
<translation> desde las {}Z</translation></message>
<message><source> and </source>
<translation> y </translation></message>
<message><source> and final</source>
<translation> y final</translation></message>
<message><source> and {} more</source>
<translation> y {} más</translation></message>
<message><source> at {:s}</source>
<translation> con fecha {:s}</translation></message>
<message><source> at {}</source>
<translation> a las {}</translation></message>
<message><source> failed: {}</source>
<translation> falló: {}</translation></message>
<message><source> for %1</source>
<translation> desde hace %1</translation></message>
<message><source> from {}</source>
<translation> de {}</translation></message>
<message><source> from {} bursts</source>
<translation> a partir de {} ráfagas</translation></message>
<message><source> h or more</source>
<translation> h o más</translation></message>
<message><source> min or more</source>
<translation> min o más</translation></message>
<message><source> on {}</source>
<translation> en {}</translation></message>
<message><source> since %1</source>
<translation> desde %1</translation></message>
<message><source> to {}</source>
<translation> a {}</translation></message>
<message><source> {} occupants.</source>
<translation> {} ocupantes.</translation></message>
<message><source> · %1 more waiting</source>
<translation> · %1 más en espera</translation></message>
<message><source> · %1 waiting</source>
<translation> · %1 en espera</translation></message>
<message><source> · NOT SAVED</source>
<translation> · SIN GUARDAR</translation></message>
<message><source> · REVIEW NOW</source>
<translation> · REVISAR YA</translation></message>
<message><source> · battery {} %</source>
<translation> · batería {} %</translation></message>
<message><source> · closed %1</source>
<translation> · cerrado el %1</translation></message>
<message><source> · devices in use: %1</source>
<translation> · dispositivos en uso: %1</translation></message>
<message><source> · harbour</source>
<translation> · puerto</translation></message>
<message><source> · it is calling again</source>
<translation> · vuelve a llamar</translation></message>
<message><source> · no voice, as this is not live</source>
<translation> · sin voz, al no ser en directo</translation></message>
<message><source> · review in %1</source>
<translation> · revisión en %1</translation></message>
<message><source> · safe zone</source>
<translation> · zona segura</translation></message>
<message><source> · skipper</source>
<translation> · patrón</translation></message>
<message><source> · taking it puts eCall %1 on hold</source>
<translation> · atenderla pone en espera la eCall %1</translation></message>
<message><source> · {} ago</source>
<translation> · hace {}</translation></message>
<message><source>"%1" is neither a vessel on the chart nor an MMSI of nine digits.</source>
<translation>"%1" no es un buque de la carta ni un MMSI de nueve dígitos.</translation></message>
<message><source>"%1" is not in the dictionary.</source>
<translation>"%1" no está en el diccionario.</translation></message>
<message><source>"at" must be from -24h to 72h</source>
<translation>"at" debe estar entre -24h y 72h</translation></message>
<message><source>"beacon" must be a name of 1 to {} bytes</source>
<translation>"beacon" debe ser un nombre de 1 a {} bytes</translation></message>
<message><source>"bearing_deg" must be within 360, and "elevation_deg" within 90</source>
<translation>"bearing_deg" no debe pasar de 360, ni "elevation_deg" de 90</translation></message>
<message><source>"by" must be a vessel with an mmsi</source>
<translation>"by" debe ser un buque con mmsi</translation></message>
<message><source>"call" is missing</source>
<translation>falta "call"</translation></message>
<message><source>"captures" has {} entries; there must be one</source>
<translation>"captures" tiene {} entradas; debe haber una</translation></message>
<message><source>"core:datatype" is "{}", and must be ci16_le or cf32_le</source>
<translation>"core:datatype" es "{}", y debe ser ci16_le o cf32_le</translation></message>
<message><source>"core:geolocation" must give the station's longitude, latitude and height</source>
<translation>"core:geolocation" debe dar la longitud, latitud y altura de la estación</translation></message>
<message><source>"core:num_channels" is {}, but "meosar:channels" lists {} channels</source>
<translation>"core:num_channels" es {}, pero "meosar:channels" enumera {} canales</translation></message>
<message><source>"do not call again"</source>
<translation>«no vuelva a llamar»</translation></message>
<message><source>"elements_m" must list from 2 to {} elements</source>
<translation>"elements_m" debe enumerar de 2 a {} elementos</translation></message>
<message><source>"for" must be more than 0</source>
<translation>"for" debe ser mayor que 0</translation></message>
<message><source>"frequency_hz" must be from 1e6 to 1e11, such as 2.44e9</source>
<translation>"frequency_hz" debe estar entre 1e6 y 1e11, como 2.44e9</translation></message>
<message><source>"give" needs a "command"</source>
<translation>"give" necesita un "command"</translation></message>
<message><source>"kind" must be "array" or "packet"</source>
<translation>"kind" debe ser "array" o "packet"</translation></message>
<message><source>"length" must be from 10s to 72h</source>
<translation>"length" debe estar entre 10s y 72h</translation></message>
<message><source>"meosar:channels" is missing or empty, so the satellites are not known</source>
<translation>"meosar:channels" falta o está vacío, así que no se conocen los satélites</translation></message>
<message><source>"msd" is missing</source>
<translation>falta "msd"</translation></message>
<message><source>"pass_mark" must be from 0 to 100</source>
<translation>"pass_mark" debe estar entre 0 y 100</translation></message>
<message><source>"received"</source>
<translation>«recibido»</translation></message>
<message><source>"report_interval" must be from 5min to 3h</source>
<translation>"report_interval" debe estar entre 5min y 3h</translation></message>
<message><source>"settings": {}</source>
<translation>"settings": {}</translation></message>
<message><source>"step" must be one that docs/scenarios.md lists, and "{}" is none</source>
<translation>"step" debe ser uno de los de docs/scenarios.md, y "{}" no lo es</translation></message>
<message><source>"t" is missing</source>
<translation>falta "t"</translation></message>
<message><source>"until" must be alert, task, plan, ring, found, recovered or a step</source>
<translation>"until" debe ser alert, task, plan, ring, found, recovered o un paso</translation></message>
<message><source>"who" must be a link: ais, satellite, vhf or ecall</source>
<translation>"who" debe ser un enlace: ais, satellite, vhf o ecall</translation></message>
<message><source>"width_nm" must be from 0.1 to 5000</source>
<translation>"width_nm" debe estar entre 0.1 y 5000</translation></message>
<message><source>"within" must be more than 0</source>
<translation>"within" debe ser mayor que 0</translation></message>
<message><source>"{}" and "{}" are on different grids</source>
<translation>"{}" y "{}" están en mallas distintas</translation></message>
<message><source>"{}" at character {} is not a hexadecimal digit</source>
<translation>"{}", en el carácter {}, no es un dígito hexadecimal</translation></message>
<message><source>"{}" at {}</source>
<translation>"{}" el {}</translation></message>
<message><source>"{}" cannot be read: {}</source>
<translation>no se puede leer "{}": {}</translation></message>
<message><source>"{}" has a minus sign as well as south or west</source>
<translation>"{}" lleva signo menos además de sur u oeste</translation></message>
<message><source>"{}" has more than {} points: cut it down first</source>
<translation>"{}" tiene más de {} puntos: recórtelo primero</translation></message>
<message><source>"{}" has no level {} on its axis "{}"</source>
<translation>"{}" no tiene ningún nivel {} en su eje "{}"</translation></message>
<message><source>"{}" has no time axis with units such as "hours since 2026-01-01"</source>
<translation>"{}" no tiene un eje de tiempo con unidades como "hours since 2026-01-01"</translation></message>
<message><source>"{}" has the letter {}, which is not a hexadecimal digit</source>
<translation>"{}" contiene la letra {}, que no es un dígito hexadecimal</translation></message>
<message><source>"{}" has unknown units: "{}"</source>
<translation>"{}" tiene unidades desconocidas: "{}"</translation></message>
<message><source>"{}" has {} hexadecimal digits together; a beacon ID has 15 or 23, and a message 22, 28, 30, 36, 51 or 63</source>
<translation>"{}" tiene {} dígitos hexadecimales seguidos; un ID de baliza tiene 15 o 23, y un mensaje 22, 28, 30, 36, 51 o 63</translation></message>
<message><source>"{}" is longer than {} bytes</source>
<translation>"{}" tiene más de {} bytes</translation></message>
<message><source>"{}" is missing</source>
<translation>falta "{}"</translation></message>
<message><source>"{}" is neither an IMEI nor in the register</source>
<translation>"{}" no es un IMEI ni está en el censo</translation></message>
<message><source>"{}" is no VIN, IMEI or whole telephone number</source>
<translation>"{}" no es un VIN, un IMEI ni un número de teléfono completo</translation></message>
<message><source>"{}" is no vessel with a base unit in the register</source>
<translation>"{}" no es un buque con unidad base en el censo</translation></message>
<message><source>"{}" is not ADV, an address, its kind, a signal and data</source>
<translation>"{}" no es ADV, una dirección, su tipo, una señal y datos</translation></message>
<message><source>"{}" is not POS, ANSWER, DISTRESS, OK or FAIL</source>
<translation>"{}" no es POS, ANSWER, DISTRESS, OK ni FAIL</translation></message>
<message><source>"{}" is not a Bluetooth address, ibeacon:UUID:MAJOR:MINOR, eddystone:NAMESPACE:INSTANCE or psd:SERIAL</source>
<translation>"{}" no es una dirección Bluetooth, ibeacon:UUID:MAJOR:MINOR, eddystone:NAMESPACE:INSTANCE ni psd:SERIAL</translation></message>
<message><source>"{}" is not a DSC symbol from 0 to 127</source>
<translation>"{}" no es un símbolo DSC de 0 a 127</translation></message>
<message><source>"{}" is not a GeoJSON geometry</source>
<translation>"{}" no es una geometría GeoJSON</translation></message>
<message><source>"{}" is not a line of the homing protocol</source>
<translation>"{}" no es una línea del protocolo de radiolocalización</translation></message>
<message><source>"{}" is not a number</source>
<translation>"{}" no es un número</translation></message>
<message><source>"{}" is not a radio that sends; see [[gmdss.radio]] in the configuration</source>
<translation>"{}" no es una radio que transmita; vea [[gmdss.radio]] en la configuración</translation></message>
<message><source>"{}" is not an international telephone number</source>
<translation>"{}" no es un número de teléfono internacional</translation></message>
<message><source>"{}" is not an object that drifts, as PIW-1 is</source>
<translation>"{}" no es un objeto que derive, como PIW-1</translation></message>
<message><source>"{}" is not hexadecimal</source>
<translation>"{}" no es hexadecimal</translation></message>
<message><source>"{}" is not in the directory</source>
<translation>"{}" no figura en el directorio</translation></message>
<message><source>"{}" is not letters from A to Z</source>
<translation>"{}" no son letras de la A a la Z</translation></message>
<message><source>"{}" is not on a grid with latitudes and longitudes</source>
<translation>"{}" no está en una malla con latitudes y longitudes</translation></message>
<message><source>"{}" is not on the nuisance list</source>
<translation>"{}" no está en la lista de molestos</translation></message>
<message><source>"{}" is not the address of a sentence</source>
<translation>"{}" no es la dirección de una sentencia</translation></message>
<message><source>"{}" is not up to {} plain letters, digits and signs</source>
<translation>"{}" no consta de hasta {} letras sin acento, cifras y signos</translation></message>
<message><source>"{}" must be a number within ten million</source>
<translation>"{}" debe ser un número que no pase de diez millones</translation></message>
<message><source>"{}" must be an object</source>
<translation>"{}" debe ser un objeto</translation></message>
<message><source>"{}", line {}</source>
<translation>"{}", línea {}</translation></message>
<message><source>%1
A vehicle on the line is told not to call again, and the line is cleared. The alert closes, and the temporary identity is erased.</source>
<translation>%1
Si el vehículo está en línea, se le indica que no vuelva a llamar y se libera la línea. La alerta se cierra y se borra la identidad temporal.</translation></message>
<message><source>%1
Records that someone else has taken it on. Nothing is sent: tell them yourself.</source>
<translation>%1
Deja constancia de que otro se ha hecho cargo. No se envía nada: avísele usted.</translation></message>
<message><source>%1
Records, once, that help is sent, and makes the CAP message. Nothing is sent from here: call the responders, transfer the call, or export the message.</source>
<translation>%1
Registra, una sola vez, que se envía ayuda, y crea el mensaje CAP. Desde aquí no se envía nada: llame al servicio de emergencias, transfiera la llamada o exporte el mensaje.</translation></message>
<message><source>%1
The reason goes into the log. A beacon that is still transmitting raises a new alert.</source>
<translation>%1
El motivo queda en el registro. Una baliza que siga transmitiendo genera una nueva alerta.</translation></message>
<message><source>%1
This call gets a session and an alert of its own, and needs its own dispatch. The two will not be joined again unless you merge them.</source>
<translation>%1
Esta llamada tendrá su propia sesión y su propia alerta, y necesita su propio despacho. Las dos no volverán a unirse salvo que usted las fusione.</translation></message>
<message><source>%1
gateway's estimate, not a fix
± %2 km · %3 ago</source>
<translation>%1
estimación de la pasarela, no una posición
± %2 km · hace %3</translation></message>
<message><source>%1 % errors</source>
<translation>%1 % de errores</translation></message>
<message><source>%1 % likely</source>
<translation>probabilidad %1 %</translation></message>
<message><source>%1 % lost</source>
<translation>%1 % perd.</translation></message>
<message><source>%1 (no. %2)</source>
<translation>%1 (n.º %2)</translation></message>
<message><source>%1 (virtual)</source>
<translation>%1 (virtual)</translation></message>
<message><source>%1 Links %2/%3</source>
<translation>%1 Enlaces %2/%3</translation></message>
<message><source>%1 NM</source>
<translation>%1 NM</translation></message>
<message><source>%1 NM at %2 kn, until about %3</source>
<translation>%1 NM a %2 kn, hasta aprox. el %3</translation></message>
<message><source>%1 POB</source>
<translation>%1 POB</translation></message>
<message><source>%1 Without it: %2</source>
<translation>%1 Sin él: %2</translation></message>
<message><source>%1 ago</source>
<translation>hace %1</translation></message>
<message><source>%1 alone</source>
<translation>Solo %1</translation></message>
<message><source>%1 at %2Z</source>
<translation>%1 a las %2Z</translation></message>
<message><source>%1 belongs to the live watch. Choose another name.</source>
<translation>%1 pertenece a la guardia real. Elija otro nombre.</translation></message>
<message><source>%1 burst not read</source>
<translation>%1 ráfaga sin leer</translation></message>
<message><source>%1 burst read</source>
<translation>%1 ráfaga leída</translation></message>
<message><source>%1 bursts</source>
<translation>%1 ráfagas</translation></message>
<message><source>%1 bursts not read</source>
<translation>%1 ráfagas sin leer</translation></message>
<message><source>%1 bursts read</source>
<translation>%1 ráfagas leídas</translation></message>
<message><source>%1 bytes are no message. Check the cable and the speed</source>
<translation>%1 bytes no forman un mensaje. Compruebe el cable y la velocidad</translation></message>
<message><source>%1 bytes were not sent to %2</source>
<translation>No se han enviado %1 bytes a %2</translation></message>
<message><source>%1 cannot advertise: %2</source>
<translation>%1 no puede emitir: %2</translation></message>
<message><source>%1 cannot be decoded.</source>
<translation>No se puede decodificar %1.</translation></message>
<message><source>%1 channel calibrated</source>
<translation>%1 canal calibrado</translation></message>
<message><source>%1 channels calibrated</source>
<translation>%1 canales calibrados</translation></message>
<message><source>%1 channels in phase</source>
<translation>%1 canales en fase</translation></message>
<message><source>%1 dB-Hz</source>
<translation>%1 dB-Hz</translation></message>
<message><source>%1 dB-Hz from %2 of %3 satellites</source>
<translation>%1 dB-Hz con %2 de %3 satélites</translation></message>
<message><source>%1 dBm</source>
<translation>%1 dBm</translation></message>
<message><source>%1 failed: %2 (%3)</source>
<translation>%1 ha fallado: %2 (%3)</translation></message>
<message><source>%1 from own ship</source>
<translation>%1 desde el buque propio</translation></message>
<message><source>%1 from the centre</source>
<translation>%1 desde el centro</translation></message>
<message><source>%1 from the recorded position (%2)</source>
<translation>a %1 de la posición registrada (%2)</translation></message>
<message><source>%1 has no Nordic UART service</source>
<translation>%1 no tiene el servicio Nordic UART</translation></message>
<message><source>%1 holds 50 %, %2 holds 90 %</source>
<translation>%1 contiene el 50 %, %2 el 90 %</translation></message>
<message><source>%1 holds more than %L2 recordings, and the rest are not looked at.</source>
<translation>%1 contiene más de %L2 grabaciones, y las demás no se examinan.</translation></message>
<message><source>%1 in %2</source>
<translation>%1 en %2</translation></message>
<message><source>%1 in %2</source><comment>sea area</comment>
<translation>%1 en %2</translation></message>
<message><source>%1 in the water</source>
<translation>%1 en el agua</translation></message>
<message><source>%1 interferer</source>
<translation>%1 interferencia</translation></message>
<message><source>%1 interferers</source>
<translation>%1 interferencias</translation></message>
<message><source>%1 is switched off</source>
<translation>%1 está apagado</translation></message>
<message><source>%1 left on board</source>
<translation>%1 aún a bordo</translation></message>
<message><source>%1 limit</source>
<translation>Límite %1</translation></message>
<message><source>%1 m back</source>
<translation>%1 m atrás</translation></message>
<message><source>%1 min</source>
<translation>%1 min</translation></message>
<message><source>%1 of %2</source>
<translation>%1 de %2</translation></message>
<message><source>%1 of %2 bytes</source>
<translation>%1 de %2 bytes</translation></message>
<message><source>%1 of 100</source>
<translation>%1 de 100</translation></message>
<message><source>%1 on %2</source>
<translation>%1 en %2</translation></message>
<message><source>%1 or %2</source>
<translation>%1 o %2</translation></message>
<message><source>%1 other alarms stay open.</source>
<translation>Otras %1 alarmas siguen abiertas.</translation></message>
<message><source>%1 refused notifications. Must it be paired?</source>
<translation>%1 ha rechazado las notificaciones. ¿Hay que emparejarlo?</translation></message>
<message><source>%1 required</source>
<translation>obligatorio: %1</translation></message>
<message><source>%1 to %2   %3</source>
<translation>Del %1 al %2   %3</translation></message>
<message><source>%1 to go</source>
<translation>Quedan %1</translation></message>
<message><source>%1 was unplugged</source>
<translation>Se ha desconectado %1</translation></message>
<message><source>%1 watched</source>
<translation>Vigilados: %1</translation></message>
<message><source>%1 watched, %2 not</source>
<translation>%1 vigilados, %2 no</translation></message>
<message><source>%1 waypoints, %2</source>
<translation>%1 puntos, %2</translation></message>
<message><source>%1 · %2 ago</source>
<translation>%1 · hace %2</translation></message>
<message><source>%1 · %2 dB-Hz</source>
<translation>%1 · %2 dB-Hz</translation></message>
<message><source>%1 · %2 left</source>
<translation>%1 · quedan %2</translation></message>
<message><source>%1 · alert %2</source>
<translation>%1 · alerta %2</translation></message>
<message><source>%1 · case %2 · printed %3 · times are UTC</source>
<translation>%1 · caso %2 · impreso el %3 · horas UTC</translation></message>
<message><source>%1 · fence</source>
<translation>%1 · zona</translation></message>
<message><source>%1 · fleet</source>
<translation>%1 · flota</translation></message>
<message><source>%1 – Watchdeck</source>
<translation>%1 – Watchdeck</translation></message>
<message><source>%1 – Watchdeck bridge</source>
<translation>%1 – Puente Watchdeck</translation></message>
<message><source>%1 – Watchdeck scenario</source>
<translation>%1 – escenario de Watchdeck</translation></message>
<message><source>%1, %2 ago</source>
<translation>%1, hace %2</translation></message>
<message><source>%1, %2 baud</source>
<translation>%1, %2 baudios</translation></message>
<message><source>%1, %2 off</source>
<translation>%1, %2 apag.</translation></message>
<message><source>%1, %2° up</source>
<translation>%1, elevación %2°</translation></message>
<message><source>%1, at a coverage of %2</source>
<translation>%1, con una cobertura de %2</translation></message>
<message><source>%1, line %2: write a number, a blank and the text.</source>
<translation>%1, línea %2: escriba un número, un espacio y el texto.</translation></message>
<message><source>%1, number %2</source>
<translation>%1, número %2</translation></message>
<message><source>%1, one-way</source>
<translation>%1, unidir.</translation></message>
<message><source>%1, passed</source>
<translation>%1, apto</translation></message>
<message><source>%1: %2 of 100, where %3 passes</source>
<translation>%1: %2 de 100; se aprueba con %3</translation></message>
<message><source>%1: answered</source>
<translation>%1: respondió</translation></message>
<message><source>%1: at most %2 charts can be open</source>
<translation>%1: puede haber %2 cartas abiertas como máximo</translation></message>
<message><source>%1: checklist</source>
<translation>%1: lista</translation></message>
<message><source>%1: fences added: %2.</source>
<translation>%1: zonas añadidas: %2.</translation></message>
<message><source>%1: no answer</source>
<translation>%1: sin respuesta</translation></message>
<message><source>%1: review after</source>
<translation>%1: revisar tras</translation></message>
<message><source>%1; aim %2</source>
<translation>%1; meta %2</translation></message>
<message><source>%1; see the remarks</source>
<translation>%1; vea las observaciones</translation></message>
<message><source>%1Z, in %2</source>
<translation>%1Z, en %2</translation></message>
<message><source>%1° to port</source>
<translation>%1° a babor</translation></message>
<message><source>%1° to starboard</source>
<translation>%1° a estribor</translation></message>
<message><source>%1… Channels has them all</source>
<translation>%1… En Canales están todos</translation></message>
<message><source>%1… cut</source>
<translation>%1… cortado</translation></message>
<message><source>%L1 new · %L2 changed · %L3 unchanged · %L4 with an error</source>
<translation>%L1 nuevos · %L2 modificados · %L3 sin cambios · %L4 con error</translation></message>
<message><source>%L1 sent · %L2 received</source>
<translation>%L1 enviados · %L2 recibidos</translation></message>
<message><source>%L1 shown</source>
<translation>%L1 mostradas</translation></message>
<message><source>%L1 targets</source>
<translation>%L1 blancos</translation></message>
<message><source>(Say what is wrong)</source>
<translation>(Diga qué ocurre)</translation></message>
<message><source>(See No. %1) %2</source>
<translation>(Véase el n.º %1) %2</translation></message>
<message><source>(case {}) {}</source>
<translation>(caso {}) {}</translation></message>
<message><source>(say where you are)</source>
<translation>(diga dónde está)</translation></message>
<message><source>(vessel's name)</source>
<translation>(nombre del buque)</translation></message>
<message><source>({:.2f} kn to {:03.0f}° + leeway) × {:.2f} h</source>
<translation>({:.2f} kn al {:03.0f}° + abatimiento) × {:.2f} h</translation></message>
<message><source>, ASSUMING {}</source>
<translation>, SUPONIENDO {}</translation></message>
<message><source>, a better copy</source>
<translation>, una copia mejor</translation></message>
<message><source>, aircraft {}</source>
<translation>, aeronave {}</translation></message>
<message><source>, and AIS beacon {}</source>
<translation>, y la baliza AIS {}</translation></message>
<message><source>, and about {:.0f} h is on record</source>
<translation>, y constan casos de unas {:.0f} h</translation></message>
<message><source>, at the limit: confirm by another burst</source>
<translation>, en el límite: confirme con otra ráfaga</translation></message>
<message><source>, at {}</source>
<translation>, en {}</translation></message>
<message><source>, but the alert was not taken</source>
<translation>, pero no se atendió la alerta</translation></message>
<message><source>, but they are two vessels</source>
<translation>, pero son dos buques</translation></message>
<message><source>, by day</source>
<translation>, de día</translation></message>
<message><source>, by hand</source>
<translation>, a mano</translation></message>
<message><source>, by hand. Reason: {}</source>
<translation>, a mano. Motivo: {}</translation></message>
<message><source>, by {}Z</source>
<translation>, antes de las {}Z</translation></message>
<message><source>, call sign {}</source>
<translation>, distintivo {}</translation></message>
<message><source>, closed</source>
<translation>, cerrada</translation></message>
<message><source>, coast {}</source>
<translation>, costera {}</translation></message>
<message><source>, corrected by {}</source>
<translation>, corregida por {}</translation></message>
<message><source>, correcting No. {}</source>
<translation>, que corrige el n.º {}</translation></message>
<message><source>, country {}</source>
<translation>, país {}</translation></message>
<message><source>, dead man</source>
<translation>, hombre muerto</translation></message>
<message><source>, emergency: {}</source>
<translation>, emergencia: {}</translation></message>
<message><source>, from {}</source>
<translation>, origen: {}</translation></message>
<message><source>, joined to MOB</source>
<translation>, unida a MOB</translation></message>
<message><source>, lost</source>
<translation>, perdido</translation></message>
<message><source>, nobody left on board</source>
<translation>, no queda nadie a bordo</translation></message>
<message><source>, of {}</source>
<translation>, de {}</translation></message>
<message><source>, on board {}</source>
<translation>, a bordo {}</translation></message>
<message><source>, on {}</source>
<translation>, en {}</translation></message>
<message><source>, owner {}</source>
<translation>, propietario {}</translation></message>
<message><source>, registered with another MMSI, {}</source>
<translation>, registrado con otro MMSI, {}</translation></message>
<message><source>, relayed ×{}</source>
<translation>, retransmitida ×{}</translation></message>
<message><source>, the skipper</source>
<translation>, el patrón</translation></message>
<message><source>, then </source>
<translation>, luego </translation></message>
<message><source>, try {}</source>
<translation>, intento {}</translation></message>
<message><source>, woken</source>
<translation>, despertada</translation></message>
<message><source>, {} off</source>
<translation>, a {}</translation></message>
<message><source>-anonymous</source>
<translation>-anonimo</translation></message>
<message><source>. Device in reach</source>
<translation>. Dispositivo al alcance</translation></message>
<message><source>. Its beacon now corrects the drift</source>
<translation>. Su baliza corrige ahora la deriva</translation></message>
<message><source>. Persons: {}</source>
<translation>. Personas: {}</translation></message>
<message><source>. Still {}: {}</source>
<translation>. Aún {}: {}</translation></message>
<message><source>. The drift is now of: {}, from {}</source>
<translation>. La deriva es ahora de: {}, desde {}</translation></message>
<message><source>. The drift now starts from its beacon</source>
<translation>. La deriva parte ahora de su baliza</translation></message>
<message><source>. The phase is now {}</source>
<translation>. La fase es ahora de {}</translation></message>
<message><source>. These vessels cannot be heard: {}.</source>
<translation>. No se puede recibir a estos buques: {}.</translation></message>
<message><source>. {}, about {}</source>
<translation>. {}, en torno a {}</translation></message>
<message><source>0 Bilge level</source>
<translation>0 Nivel de sentina</translation></message>
<message><source>0 is the skipper</source>
<translation>0 es el patrón</translation></message>
<message><source>0 reads as fast as the watch can take them.</source>
<translation>0 lee tan rápido como la guardia pueda procesarlas.</translation></message>
<message><source>1 Gale warning for $1</source>
<translation>1 Aviso de temporal para $1</translation></message>
<message><source>1 Landing $1 boxes at $2</source>
<translation>1 Descargamos $1 cajas en $2</translation></message>
<message><source>1 engine</source>
<translation>1 motor</translation></message>
<message><source>1 of %1. </source>
<translation>1 de %1. </translation></message>
<message><source>1 person</source>
<translation>1 persona</translation></message>
<message><source>1 person is still at risk: give each person's fate first, or suspend the case</source>
<translation>1 persona sigue en peligro: indique antes el estado de cada persona, o suspenda el caso</translation></message>
<message><source>1 person recovered</source>
<translation>1 persona rescatada</translation></message>
<message><source>1 target</source>
<translation>1 blanco</translation></message>
<message><source>15 or 23 hex digits</source>
<translation>15 o 23 dígitos hex.</translation></message>
<message><source>2028-03-14, or 2028-03</source>
<translation>2028-03-14 o 2028-03</translation></message>
<message><source>23-digit ID</source>
<translation>ID de 23 dígitos</translation></message>
<message><source>406 MHz EPIRB</source>
<translation>EPIRB de 406 MHz</translation></message>
<message><source>406 MHz beacon</source>
<translation>Baliza de 406 MHz</translation></message>
<message><source>406 MHz burst heard but not read</source>
<translation>Ráfaga de 406 MHz recibida pero no leída</translation></message>
<message><source>406 MHz burst located but not read</source>
<translation>Ráfaga de 406 MHz localizada pero no leída</translation></message>
<message><source>406 MHz receiver on a sound card</source>
<translation>Receptor de 406 MHz en tarjeta de sonido</translation></message>
<message><source>406 beacon ID</source>
<translation>ID de baliza 406</translation></message>
<message><source>8 hexadecimal digits</source>
<translation>un número de 8 dígitos hexadecimales</translation></message>
<message><source>9 GHz SART</source>
<translation>SART de 9 GHz</translation></message>
<message><source>9 GHz radar</source>
<translation>radar de 9 GHz</translation></message>
<message><source>9 digits</source>
<translation>9 dígitos</translation></message>
<message><source>9 digits, the first a 4</source>
<translation>9 dígitos, el primero un 4</translation></message>
<message><source>: it has left its harbour, though no start was heard</source>
<translation>: ha salido de su puerto, aunque no se recibió el inicio</translation></message>
<message><source>: it reports, though no start was heard</source>
<translation>: informa, aunque no se recibió el inicio</translation></message>
<message><source>: {} at sea</source>
<translation>: {} en la mar</translation></message>
<message><source>; as of {}</source>
<translation>; a las {}</translation></message>
<message><source>; chance of error %1</source>
<translation>; probabilidad de error %1</translation></message>
<message><source>; help was sent for each</source>
<translation>; se envió ayuda para cada una</translation></message>
<message><source>; nothing was recorded after {}</source>
<translation>; no se registró nada después de {}</translation></message>
<message><source>; remarks: {}</source>
<translation>; observaciones: {}</translation></message>
<message><source>; {} rejected</source>
<translation>; descartadas: {}</translation></message>
<message><source>A 406 MHz beacon may be missed. The folder is tried again twice a second.</source>
<translation>Una baliza de 406 MHz puede pasar inadvertida. La carpeta se reintenta dos veces por segundo.</translation></message>
<message><source>A 406 MHz burst was heard but could not be read</source>
<translation>Se ha oído una ráfaga de 406 MHz, pero no se ha podido leer</translation></message>
<message><source>A 9602 or 9603 on a serial port, paired with one base unit.</source>
<translation>Un 9602 o 9603 en un puerto serie, emparejado con una unidad base.</translation></message>
<message><source>A Bluetooth search beacon calls</source>
<translation>Llama una baliza de búsqueda Bluetooth</translation></message>
<message><source>A DSC alert is cancelled</source>
<translation>Se cancela una alerta DSC</translation></message>
<message><source>A DSC distress alert</source>
<translation>Una alerta de socorro DSC</translation></message>
<message><source>A DSC relay by another ship</source>
<translation>Retransmisión DSC de otro buque</translation></message>
<message><source>A GSM modem on a serial port, for base units near the coast.</source>
<translation>Un módem GSM en un puerto serie, para unidades base cerca de la costa.</translation></message>
<message><source>A NAVTEX message</source>
<translation>Un mensaje NAVTEX</translation></message>
<message><source>A PEM file with its chain. It switches TLS on.</source>
<translation>Un archivo PEM con su cadena. Activa TLS.</translation></message>
<message><source>A PEM file. Empty if the key is in the certificate's file.</source>
<translation>Un archivo PEM. Vacío si la clave está en el archivo del certificado.</translation></message>
<message><source>A Saturday at the start of the season, with many boats fitting out.

A beacon is distress until you know otherwise, and the register says whom to ask. Ring… on the timeline reaches boats, owners and neighbours. Leave a record of how each alert ended.

Forecast: light airs, visibility 10 NM, sea calm.</source>
<translation>Un sábado de principio de temporada, con muchos barcos poniéndose a punto.

Una baliza significa peligro mientras no se sepa lo contrario, y el registro dice a quién preguntar. Con Llamar…, en la cronología, puede hablar con barcos, armadores y vecinos. Deje constancia de cómo terminó cada alerta.

Pronóstico: ventolina, visibilidad 10 NM, mar en calma.</translation></message>
<message><source>A VIN, IMEI or telephone number</source>
<translation>Un VIN, IMEI o número de teléfono</translation></message>
<message><source>A bar runs from the alert to when it was done. The tick is the aim.</source>
<translation>Cada barra va de la alerta al momento en que se hizo. La marca es la meta.</translation></message>
<message><source>A base unit</source>
<translation>Una unidad base</translation></message>
<message><source>A beacon calls from close to the marina</source>
<translation>Una baliza llama junto al puerto deportivo</translation></message>
<message><source>A beacon in a recording that comes into %1 will raise no alert.</source>
<translation>Una baliza en una grabación que llegue a %1 no generará ninguna alerta.</translation></message>
<message><source>A boat sends a text</source>
<translation>Un barco envía un texto</translation></message>
<message><source>A boat stops reporting, in harbour</source>
<translation>Un barco deja de informar, en puerto</translation></message>
<message><source>A burst like a beacon's</source>
<translation>Una ráfaga como la de una baliza</translation></message>
<message><source>A call for help is a false one unless somebody has also sunk, fallen or been disabled.</source>
<translation>Una petición de ayuda es falsa salvo que alguien también se haya hundido, haya caído al agua o esté sin gobierno.</translation></message>
<message><source>A call from a vehicle shows here, with its position, occupants and hazards.
Calls come by a link of the type ecall-sip, and an MSD can be pasted as hex.</source>
<translation>Aquí aparece la llamada de un vehículo, con su posición, ocupantes y peligros.
Las llamadas llegan por un enlace de tipo ecall-sip, y un MSD se puede pegar en hex.</translation></message>
<message><source>A call from which no packet comes for this long has dropped. 0 never drops one.</source>
<translation>Una llamada de la que no llega ningún paquete en este tiempo se da por cortada. Con 0, nunca.</translation></message>
<message><source>A cancellation by DSC alone does not end it.</source>
<translation>Una cancelación solo por DSC no le pone fin.</translation></message>
<message><source>A car crashes</source>
<translation>Un coche sufre un accidente</translation></message>
<message><source>A car crashes here…</source>
<translation>Un accidente de coche aquí…</translation></message>
<message><source>A chart cannot be shown</source>
<translation>No se puede mostrar una carta</translation></message>
<message><source>A coast station acknowledges a VHF alert at once, which stops it repeating and brings the casualty to channel 16. A relay reaches ships that are nearer than any lifeboat. When a ship's relay of the same distress comes in, it is one casualty and one case.</source>
<translation>Una estación costera acusa recibo de una alerta VHF de inmediato, lo que detiene su repetición y lleva al siniestrado al canal 16. Una retransmisión llega a buques más cercanos que cualquier bote de salvamento. Si llega la retransmisión de un buque sobre el mismo socorro, es un solo siniestrado y un solo caso.</translation></message>
<message><source>A console for search and rescue.

It is not type-approved equipment, and its chart is not for navigation. Keep the watch that the law requires on approved equipment as well.

Free software under the GNU GPL, version 3 or later, with no warranty. Coastline: GSHHG, by Paul Wessel and Walter H. F. Smith.</source>
<translation>Una consola de búsqueda y salvamento.

No es un equipo homologado y su carta no es apta para navegar. Mantenga también, con equipos homologados, la guardia que exige la ley.

Software libre bajo la GNU GPL, versión 3 o posterior, sin garantía. Línea de costa: GSHHG, de Paul Wessel y Walter H. F. Smith.</translation></message>
<message><source>A crashed car with no SIM, at the edge of coverage</source>
<translation>Un coche accidentado sin SIM, al límite de la cobertura</translation></message>
<message><source>A datagram from {} cannot be read as SIP</source>
<translation>Un datagrama de {} no se puede leer como SIP</translation></message>
<message><source>A date comes up 30 days before it.</source>
<translation>Una fecha se recuerda 30 días antes.</translation></message>
<message><source>A delivery has no "imei" of 15 digits</source>
<translation>Una entrega no tiene un "imei" de 15 dígitos</translation></message>
<message><source>A delivery's "data" is not hexadecimal</source>
<translation>El campo "data" de una entrega no es hexadecimal</translation></message>
<message><source>A distress alert is closed only with a reason.</source>
<translation>Una alerta de socorro solo se cierra con un motivo.</translation></message>
<message><source>A distress beacon in it would be missed. Have the recorder checked. The log names each recording that failed.</source>
<translation>Una baliza de socorro que contuviera pasaría inadvertida. Haga revisar el grabador. El registro indica cada grabación que falló.</translation></message>
<message><source>A draft of number %1. It goes into the log when it is copied or saved.</source>
<translation>Borrador del número %1. Pasa al registro al copiarlo o guardarlo.</translation></message>
<message><source>A fall will raise no alarm here. The device is free to be enrolled on another vessel.</source>
<translation>Una caída no dará la alarma aquí. El dispositivo queda libre para darlo de alta en otro buque.</translation></message>
<message><source>A fence</source>
<translation>Una zona</translation></message>
<message><source>A fence is drawn at the trainee's desk, or in the editor.</source>
<translation>Las zonas se dibujan en el puesto del alumno o en el editor.</translation></message>
<message><source>A file with no END OF MESSAGE is read as it is after this long.</source>
<translation>Un archivo sin END OF MESSAGE se lee tal cual pasado este tiempo.</translation></message>
<message><source>A fire on board: acknowledge, relay, and send help</source>
<translation>Fuego a bordo: acusar recibo, retransmitir y enviar ayuda</translation></message>
<message><source>A float-free beacon is distress from its first message: send a unit before you make inquiries. Its fixes show the real drift, and the case can start its cloud from them. Shut it down once everyone is accounted for.</source>
<translation>Una baliza de zafa hidrostática significa peligro desde su primer mensaje: envíe una unidad antes de indagar. Sus posiciones muestran la deriva real, y el caso puede iniciar su nube a partir de ellas. Apáguela cuando todos estén localizados.</translation></message>
<message><source>A folder for the sound of each call. If it is empty, none is recorded.</source>
<translation>Una carpeta para el audio de cada llamada. Si se deja vacío, no se graba ninguna.</translation></message>
<message><source>A folder into which alerts from a mission control centre are dropped as files.</source>
<translation>Una carpeta en la que se depositan como archivos las alertas de un centro de control de misiones.</translation></message>
<message><source>A forecast that has been read takes the place of what is typed here.</source>
<translation>Una previsión leída sustituye a lo que se escriba aquí.</translation></message>
<message><source>A fresh autumn morning, and the fleet is out. Some boats carry a beacon that floats free if they sink, and reports by satellite every two minutes.

Take each alert through to the end: a case, a unit, the drift, and a SITREP for the neighbouring centre.

Forecast: wind from 250° 18 kn, current towards 100° 0.6 kn, visibility 5 NM, sea 1.2 m.</source>
<translation>Una fresca mañana de otoño, con la flota en la mar. Algunos barcos llevan una baliza que se libera si se hunden e informa por satélite cada dos minutos.

Lleve cada alerta hasta el final: un caso, una unidad, la deriva y un SITREP para el centro vecino.

Pronóstico: viento del 250° 18 kn, corriente hacia el 100° 0.6 kn, visibilidad 5 NM, mar 1.2 m.</translation></message>
<message><source>A gateway must deliver whole messages</source>
<translation>Una pasarela debe entregar mensajes completos</translation></message>
<message><source>A gateway that is not set up for confirmations ignores them.</source>
<translation>Una pasarela no configurada para confirmaciones las ignora.</translation></message>
<message><source>A guided tour of the desk, through one man overboard</source>
<translation>Una visita guiada al puesto, con un hombre al agua</translation></message>
<message><source>A harbour</source>
<translation>Un puerto</translation></message>
<message><source>A kayaker's Bluetooth beacon, with no position</source>
<translation>La baliza Bluetooth de un kayakista, sin posición</translation></message>
<message><source>A line is longer than %1 bytes; only the whole messages in it are kept. Check the sender's format and speed</source>
<translation>Una línea supera los %1 bytes; solo se conservan sus mensajes completos. Compruebe el formato y la velocidad del emisor</translation></message>
<message><source>A link needs a name</source>
<translation>Un enlace necesita un nombre</translation></message>
<message><source>A link plugin was not loaded</source>
<translation>No se cargó un complemento de enlace</translation></message>
<message><source>A listed caller waits behind the others, and its alert is less loud. Its calls are still answered, and never hidden.</source>
<translation>Un llamante de la lista espera detrás de los demás, y su alerta suena menos. Sus llamadas se siguen contestando y nunca se ocultan.</translation></message>
<message><source>A log that another program is writing. Its lines count as live traffic.</source>
<translation>Un registro que escribe otro programa. Sus líneas cuentan como tráfico en directo.</translation></message>
<message><source>A man overboard beacon is calling. The banner at the top says what is wrong, and since when. Press Acknowledge, or F2: it stops the sound, and tells everyone that you have it.</source>
<translation>Llama una baliza de hombre al agua. La banda superior dice qué ocurre y desde cuándo. Pulse Confirmar, o F2: detiene el sonido e indica a todos que usted se encarga.</translation></message>
<message><source>A message could not be sent</source>
<translation>No se ha podido enviar un mensaje</translation></message>
<message><source>A message from %1 is not confirmed, as the disk is too slow</source>
<translation>No se confirma un mensaje de %1, porque el disco es demasiado lento</translation></message>
<message><source>A message from the modem has a wrong checksum</source>
<translation>Un mensaje del módem tiene una suma de control errónea</translation></message>
<message><source>A message names no sender, so all are taken to be this unit's.</source>
<translation>Los mensajes no indican remitente, así que todos se atribuyen a esta unidad.</translation></message>
<message><source>A person falls from {0}</source>
<translation>Una persona cae al agua desde {0}</translation></message>
<message><source>A person falls overboard</source>
<translation>Una persona cae al agua</translation></message>
<message><source>A person falls…</source>
<translation>Cae una persona…</translation></message>
<message><source>A person is in the water. Call the nearest vessels on channel 16, alert the rescue centre and keep the beacon's position before them.</source>
<translation>Hay una persona en el agua. Llame a los buques más cercanos por el canal 16, alerte al centro de salvamento y manténgalos al tanto de la posición de la baliza.</translation></message>
<message><source>A personal device calls</source>
<translation>Llama un dispositivo personal</translation></message>
<message><source>A personal device calls on {0}</source>
<translation>Un dispositivo personal llama en {0}</translation></message>
<message><source>A polygon needs at least three corners.</source>
<translation>Un polígono necesita al menos tres vértices.</translation></message>
<message><source>A port alone serves this computer only; 0.0.0.0:10110 serves the network.</source>
<translation>Un puerto solo sirve únicamente a este ordenador; 0.0.0.0:10110 sirve a la red.</translation></message>
<message><source>A port alone serves this computer only; 0.0.0.0:10800 serves the network.</source>
<translation>Un puerto solo sirve únicamente a este ordenador; 0.0.0.0:10800 sirve a la red.</translation></message>
<message><source>A quiet afternoon. Five boats of the monitored fleet report by satellite once an hour. When one is late Watchdeck polls her three times by itself, and then raises an alarm.

Deal with whatever comes. Ring… on the timeline reaches boats, owners and neighbours. A launch for nothing leaves the coast uncovered, but so does waiting too long.

Forecast: wind from 200° 8 kn, little current, visibility 10 NM, sea 0.5 m.</source>
<translation>Una tarde tranquila. Cinco barcos de la flota vigilada informan por satélite cada hora. Cuando uno se retrasa, Watchdeck lo sondea tres veces por sí solo y después da la alarma.

Atienda lo que surja. Con Llamar…, en la cronología, puede hablar con barcos, armadores y vecinos. Una salida en vano deja la costa sin cubrir, pero esperar demasiado también.

Pronóstico: viento del 200° 8 kn, poca corriente, visibilidad 10 NM, mar 0.5 m.</translation></message>
<message><source>A radio test is due</source>
<translation>Hay una prueba de radio pendiente</translation></message>
<message><source>A receiver or program that sends datagrams to this computer.</source>
<translation>Un receptor o programa que envía datagramas a este ordenador.</translation></message>
<message><source>A receiver plugged into this computer.</source>
<translation>Un receptor conectado a este ordenador.</translation></message>
<message><source>A receiver, multiplexer or AIS feed with a network address.</source>
<translation>Un receptor, multiplexor o flujo AIS con dirección de red.</translation></message>
<message><source>A recorded incident</source>
<translation>Un incidente grabado</translation></message>
<message><source>A recording could not be solved</source>
<translation>No se pudo procesar una grabación</translation></message>
<message><source>A recording is erased this long after its call.</source>
<translation>Una grabación se borra este tiempo después de su llamada.</translation></message>
<message><source>A rectangle advances to port of the first leg</source>
<translation>El rectángulo avanza a babor del primer tramo</translation></message>
<message><source>A request from {} has no Via</source>
<translation>Una petición de {} no tiene Via</translation></message>
<message><source>A rescue centre, vessel or person</source>
<translation>Un centro de salvamento, buque o persona</translation></message>
<message><source>A rescue unit</source>
<translation>Una unidad de salvamento</translation></message>
<message><source>A rescue unit here…</source>
<translation>Una unidad de salvamento aquí…</translation></message>
<message><source>A safe zone</source>
<translation>Una zona segura</translation></message>
<message><source>A search beacon here…</source>
<translation>Una baliza de búsqueda aquí…</translation></message>
<message><source>A search needs to know how many to look for.</source>
<translation>En una búsqueda hay que saber a cuántos buscar.</translation></message>
<message><source>A self-test, not a call for help</source>
<translation>Una autoprueba, no una petición de auxilio</translation></message>
<message><source>A ship does not relay by DSC an alert that it heard on VHF or MF.</source>
<translation>Un buque no retransmite por DSC una alerta recibida en VHF o MF.</translation></message>
<message><source>A ship may have sunk. Alert the rescue centre and vessels nearby, and ask for the 406 MHz alert that names the ship.</source>
<translation>Puede haberse hundido un buque. Alerte al centro de salvamento y a los buques cercanos, y pida la alerta de 406 MHz que identifica al buque.</translation></message>
<message><source>A ship relays to all ships only for a vessel that cannot call by itself, and on the master's decision.</source>
<translation>Un buque solo retransmite a todos los buques en favor de otro que no puede llamar por sí mismo, y por decisión del capitán.</translation></message>
<message><source>A south-westerly gale, and you are alone on watch. Your three units are all that the coast has, though ships at sea can be tasked too.

Take each alert as it comes, and give the units to those who need them most. Not all that sounds is distress.

Forecast: wind from 225° 34 kn, current towards 060° 0.8 kn, visibility 3 NM, sea 4 m.</source>
<translation>Temporal del suroeste, y no hay nadie más de guardia. Sus tres unidades son todo lo que tiene la costa, aunque también puede asignar buques en la mar.

Atienda cada alerta según llegue y dé las unidades a quienes más las necesiten. No todo lo que suena es un socorro.

Pronóstico: viento del 225° 34 kn, corriente hacia el 060° 0.8 kn, visibilidad 3 NM, mar 4 m.</translation></message>
<message><source>A storm night</source>
<translation>Una noche de temporal</translation></message>
<message><source>A survival craft is at the nearest of the twelve dots. Tell the rescue centre, and enter further sightings as you close.</source>
<translation>Hay una embarcación de supervivencia en el más cercano de los doce puntos. Avise al centro de salvamento y anote nuevas detecciones al acercarse.</translation></message>
<message><source>A survival craft or ship is calling for help. Alert the rescue centre and vessels nearby, and listen on channel 16.</source>
<translation>Una embarcación de supervivencia o un buque pide auxilio. Alerte al centro de salvamento y a los buques cercanos, y escuche el canal 16.</translation></message>
<message><source>A system beacon, not a distress</source>
<translation>Baliza del sistema, no un socorro</translation></message>
<message><source>A tag is one-way. %1 s of silence raises the alarm. It has no button, shows no acknowledgement or text, does not warn its wearer, and cannot sign off: a flat battery looks like a fall. Press Stop watching before they leave the vessel.</source>
<translation>Una etiqueta es unidireccional. %1 s de silencio dan la alarma. No tiene botón, no muestra confirmaciones ni textos, no avisa a su portador y no anuncia su apagado: una pila agotada parece una caída. Pulse No vigilar antes de que desembarque.</translation></message>
<message><source>A tag is one-way. It raises the alarm when it falls silent, but has no button, shows no acknowledgement or text, does not warn its wearer, and cannot sign off: a flat battery looks like a fall. A telephone changes its address and cannot be used.</source>
<translation>Una etiqueta es unidireccional. Da la alarma cuando deja de oírse, pero no tiene botón, no muestra confirmaciones ni textos, no avisa a su portador y no anuncia su apagado: una pila agotada parece una caída. Un teléfono cambia de dirección y no sirve.</translation></message>
<message><source>A tag that runs flat raises a man overboard alarm.</source>
<translation>Una etiqueta que se agota da una alarma de hombre al agua.</translation></message>
<message><source>A telephone report</source>
<translation>Un aviso por teléfono</translation></message>
<message><source>A telephone system with its own in-band modem posts each vehicle's data here.</source>
<translation>Una centralita con su propio módem en banda envía aquí los datos de cada vehículo.</translation></message>
<message><source>A test protocol, not a call for help</source>
<translation>Un protocolo de prueba, no una petición de auxilio</translation></message>
<message><source>A test transmission, not a call for help.</source>
<translation>Es una transmisión de prueba, no una petición de auxilio.</translation></message>
<message><source>A trawler misses her report. Is she in trouble?</source>
<translation>Un arrastrero no envía su informe. ¿Está en apuros?</translation></message>
<message><source>A trawler sinks with no time to call</source>
<translation>Un arrastrero se hunde sin tiempo para llamar</translation></message>
<message><source>A tree has come down on us. I think that my leg is broken.</source>
<translation>Nos ha caído un árbol encima. Creo que tengo la pierna rota.</translation></message>
<message><source>A trial from the editor is not kept.</source>
<translation>Las pruebas desde el editor no se guardan.</translation></message>
<message><source>A true bearing from a direction finder. It joins the fix of the beacon that you choose; a new name starts a plot of its own.</source>
<translation>Una demora verdadera de un radiogoniómetro. Se suma a la posición de la baliza que elija; un nombre nuevo inicia su propio trazado.</translation></message>
<message><source>A vessel</source>
<translation>Un buque</translation></message>
<message><source>A vessel here…</source>
<translation>Un buque aquí…</translation></message>
<message><source>A vessel is disabled, and drifts</source>
<translation>Un buque queda sin gobierno y deriva</translation></message>
<message><source>A vessel sinks</source>
<translation>Un buque se hunde</translation></message>
<message><source>A vessel that sent no DSC alert</source>
<translation>Un buque que no envió alerta DSC</translation></message>
<message><source>A vessel that will pass own ship within both limits raises an alarm. A distance of 0 turns it off.</source>
<translation>Un buque que vaya a pasar del buque propio dentro de ambos límites genera una alarma. Una distancia de 0 la desactiva.</translation></message>
<message><source>A vessel's or a person's name</source>
<translation>Nombre de un buque o una persona</translation></message>
<message><source>A {} link has no key "{}"</source>
<translation>Un enlace {} no tiene la clave "{}"</translation></message>
<message><source>A1: VHF</source>
<translation>A1: VHF</translation></message>
<message><source>A2: MF</source>
<translation>A2: MF</translation></message>
<message><source>A3 limit; A4 beyond</source>
<translation>Límite A3; más allá, A4</translation></message>
<message><source>AIS</source>
<translation>AIS</translation></message>
<message><source>AIS </source>
<translation>AIS </translation></message>
<message><source>AIS 1, also AIS-SART</source>
<translation>AIS 1, también AIS-SART</translation></message>
<message><source>AIS 2, also AIS-SART</source>
<translation>AIS 2, también AIS-SART</translation></message>
<message><source>AIS MOB beacon</source>
<translation>Baliza AIS MOB</translation></message>
<message><source>AIS and an EPIRB need an mmsi</source>
<translation>el AIS y la EPIRB necesitan un mmsi</translation></message>
<message><source>AIS beacon</source>
<translation>Baliza AIS</translation></message>
<message><source>AIS beacon only</source>
<translation>Solo baliza AIS</translation></message>
<message><source>AIS beacon: %1</source>
<translation>Baliza AIS: %1</translation></message>
<message><source>AIS identity</source>
<translation>Identidad AIS</translation></message>
<message><source>AIS off</source>
<translation>AIS apagado</translation></message>
<message><source>AIS part {} of {} does not follow its part {}</source>
<translation>la parte AIS {} de {} no sigue a su parte {}</translation></message>
<message><source>AIS receivers use 38400; most GPS receivers and radios 4800.</source>
<translation>Los receptores AIS usan 38400; la mayoría de los GPS y las radios, 4800.</translation></message>
<message><source>AIS type 24 has no part {}</source>
<translation>el tipo AIS 24 no tiene parte {}</translation></message>
<message><source>AIS type {} is too short for its header: {} bits</source>
<translation>el tipo AIS {} es demasiado corto para su cabecera: {} bits</translation></message>
<message><source>AIS type {} is too short: {} bits</source>
<translation>el tipo AIS {} es demasiado corto: {} bits</translation></message>
<message><source>AIS-SART</source>
<translation>AIS-SART</translation></message>
<message><source>ALARM</source>
<translation>ALARMA</translation></message>
<message><source>ALERTS WITH NO CASE: {}
</source>
<translation>ALERTAS SIN CASO: {}
</translation></message>
<message><source>ALONE</source>
<translation>EN SOLITARIO</translation></message>
<message><source>About</source><comment>casualty</comment>
<translation>Sobre</translation></message>
<message><source>About</source><comment>subject</comment>
<translation>Sobre</translation></message>
<message><source>About Watchdeck</source>
<translation>Acerca de Watchdeck</translation></message>
<message><source>About this scenario</source>
<translation>Acerca de este escenario</translation></message>
<message><source>Accept only</source>
<translation>Aceptar solo</translation></message>
<message><source>Access was refused</source>
<translation>Se ha denegado el acceso</translation></message>
<message><source>Ack</source>
<translation>Conf.</translation></message>
<message><source>Acknowledge</source>
<translation>Confirmar</translation></message>
<message><source>Acknowledge POLLACK CHASER by DSC</source>
<translation>Acusar recibo por DSC a POLLACK CHASER</translation></message>
<message><source>Acknowledge by DSC</source>
<translation>Acusar recibo por DSC</translation></message>
<message><source>Acknowledge by DSC to all ships on Ch 70, as soon as you can.</source>
<translation>Acuse recibo por DSC a todos los buques en Ch 70, lo antes posible.</translation></message>
<message><source>Acknowledge by DSC to all ships on the frequency of the alert: on VHF at once, on MF or HF after 1 min and within 2 min 45 s.</source>
<translation>Acuse recibo por DSC a todos los buques en la frecuencia de la alerta: en VHF de inmediato; en MF o HF, pasado 1 min y antes de 2 min 45 s.</translation></message>
<message><source>Acknowledge by DSC to all ships on {}: after 1 min and within 2 min 45 s.</source>
<translation>Acuse recibo por DSC a todos los buques en {}: pasado 1 min y antes de 2 min 45 s.</translation></message>
<message><source>Acknowledge everything first, so that nothing new is lost in the noise. Then a person in the water comes before people in a raft, and they before a boat that still floats. When the gateway fails, silence from the fleet says nothing about the fleet.</source>
<translation>Confirme todo primero, para que nada nuevo se pierda en el ruido. Después, una persona en el agua va antes que los de una balsa, y estos antes que un barco que aún flota. Cuando falla la pasarela, el silencio de la flota no dice nada de la flota.</translation></message>
<message><source>Acknowledge the alert</source>
<translation>Confirmar la alerta</translation></message>
<message><source>Acknowledge the alert about {0}</source>
<translation>Confirmar la alerta: {0}</translation></message>
<message><source>Acknowledge the alert in the banner</source>
<translation>Confirmar la alerta de la franja</translation></message>
<message><source>Acknowledge the man overboard alarms to let the relays go.</source>
<translation>Confirme las alarmas de hombre al agua para liberar los relés.</translation></message>
<message><source>Acknowledge this alert (F2)</source>
<translation>Confirmar esta alerta (F2)</translation></message>
<message><source>Acknowledge, and broadcast MAYDAY RELAY</source>
<translation>Acusar recibo y emitir MAYDAY RELAY</translation></message>
<message><source>Acknowledged</source><comment>time to acknowledge</comment>
<translation>Confirmada</translation></message>
<message><source>Acknowledged by {}.</source>
<translation>Acuse de recibo de {}.</translation></message>
<message><source>Acknowledged: {}</source>
<translation>Confirmada: {}</translation></message>
<message><source>Acknowledgement of {}</source>
<translation>Acuse de recibo: {}</translation></message>
<message><source>Activated</source>
<translation>Activada</translation></message>
<message><source>Activated by accident</source>
<translation>Activación accidental</translation></message>
<message><source>Activation</source>
<translation>Activación</translation></message>
<message><source>Active for</source>
<translation>Activa desde hace</translation></message>
<message><source>Adapter</source>
<translation>Adaptador</translation></message>
<message><source>Add</source>
<translation>Añadir</translation></message>
<message><source>Add a bearing</source>
<translation>Añadir una demora</translation></message>
<message><source>Add a bearing that crosses at 15° or more.</source>
<translation>Añada una demora que corte a 15° o más.</translation></message>
<message><source>Add a change</source>
<translation>Añadir un cambio</translation></message>
<message><source>Add a date or a test</source>
<translation>Añadir una fecha o una prueba</translation></message>
<message><source>Add a raster chart</source>
<translation>Añadir una carta ráster</translation></message>
<message><source>Add a raster chart…</source>
<translation>Añadir una carta ráster…</translation></message>
<message><source>Add a task</source>
<translation>Añadir una tarea</translation></message>
<message><source>Add a vessel…</source>
<translation>Añadir un buque…</translation></message>
<message><source>Add a waypoint here</source>
<translation>Añadir aquí un punto de ruta</translation></message>
<message><source>Add a word</source>
<translation>Añadir palabra</translation></message>
<message><source>Add crew</source>
<translation>Añadir</translation></message>
<message><source>Add one, or right-click the chart. The faint ones come with the area.</source>
<translation>Añada uno, o haga clic derecho en la carta. Los atenuados vienen con el área.</translation></message>
<message><source>Add persons</source>
<translation>Añadir personas</translation></message>
<message><source>Add persons…</source>
<translation>Añadir personas…</translation></message>
<message><source>Add the link, and restart.</source>
<translation>Añada el enlace y reinicie.</translation></message>
<message><source>Add the link, or set base_unit = "none" under [boat], and restart.</source>
<translation>Añada el enlace, o ponga base_unit = "none" en [boat], y reinicie.</translation></message>
<message><source>Add to the list</source>
<translation>Añadir a la lista</translation></message>
<message><source>Added the link {}</source>
<translation>Añadido el enlace {}</translation></message>
<message><source>Adding the recordings</source>
<translation>Añadiendo las grabaciones</translation></message>
<message><source>Address</source>
<translation>Dirección</translation></message>
<message><source>Addresses and subnets that may send here. Empty accepts all.</source>
<translation>Direcciones y subredes que pueden enviar aquí. Vacío las acepta todas.</translation></message>
<message><source>Add…</source>
<translation>Añadir…</translation></message>
<message><source>Adrift nearby: %1</source>
<translation>A la deriva cerca: %1</translation></message>
<message><source>Adélie Land</source>
<translation>Tierra Adelia</translation></message>
<message><source>Afghanistan</source>
<translation>Afganistán</translation></message>
<message><source>Afloat</source>
<translation>A flote</translation></message>
<message><source>Africa</source>
<translation>África</translation></message>
<message><source>After a crossing, the next counts once the vessel has stayed
the margin clear of the line for the dwell time.</source>
<translation>Tras un cruce, el siguiente cuenta cuando el buque ha estado
alejado de la línea el margen durante el tiempo de permanencia.</translation></message>
<message><source>After joining or splitting, check the phase, persons and drift</source>
<translation>Tras unir o separar, comprobar la fase, las personas y la deriva</translation></message>
<message><source>After the start</source>
<translation>Tras el inicio</translation></message>
<message><source>Age</source>
<translation>Edad</translation></message>
<message><source>Age of fix</source>
<translation>Antigüedad</translation></message>
<message><source>Age of the position; ✕ is a lost target</source>
<translation>Antigüedad de la posición; ✕ es un blanco perdido</translation></message>
<message><source>Agricultural trailer (R)</source>
<translation>Remolque agrícola (R)</translation></message>
<message><source>Aground</source>
<translation>Varado</translation></message>
<message><source>Aid to navigation</source>
<translation>Ayuda a la navegación</translation></message>
<message><source>Aircraft</source>
<translation>Aeronave</translation></message>
<message><source>Aircraft address</source>
<translation>Dirección de aeronave</translation></message>
<message><source>Alarm</source>
<translation>Alarma</translation></message>
<message><source>Alarm when silent for (s)</source>
<translation>Alarma tras silencio de (s)</translation></message>
<message><source>Alarms cannot be heard</source>
<translation>Las alarmas no se oyen</translation></message>
<message><source>Alarms from a device name its wearer. A vessel that sends names of its own replaces these. An empty name frees the device.</source>
<translation>Las alarmas de un dispositivo nombran a su portador. Si el buque envía sus propios nombres, sustituyen a estos. Un nombre vacío libera el dispositivo.</translation></message>
<message><source>Albania</source>
<translation>Albania</translation></message>
<message><source>Alert</source>
<translation>Alerta</translation></message>
<message><source>Alert %1: %2</source>
<translation>Alerta %1: %2</translation></message>
<message><source>Alert message cannot be read: {}</source>
<translation>Mensaje de alerta ilegible: {}</translation></message>
<message><source>Alert search and rescue at once, and call the vessel.</source>
<translation>Alerte a salvamento de inmediato y llame al buque.</translation></message>
<message><source>Alert {} is judged to be another casualty</source>
<translation>Se considera que la alerta {} es de otro siniestrado</translation></message>
<message><source>Alert {}: {}</source>
<translation>Alerta {}: {}</translation></message>
<message><source>Alerts</source>
<translation>Alertas</translation></message>
<message><source>Alerts and reports</source>
<translation>Alertas e informes</translation></message>
<message><source>Alerts on</source>
<translation>Alerta por</translation></message>
<message><source>Alerts · %1</source>
<translation>Alertas · %1</translation></message>
<message><source>Alerts · %1 of %2 waiting</source>
<translation>Alertas · %1 de %2 en espera</translation></message>
<message><source>Algeria</source>
<translation>Argelia</translation></message>
<message><source>All alerts</source>
<translation>Todas las alertas</translation></message>
<message><source>All attempts</source>
<translation>Todos los intentos</translation></message>
<message><source>All files (*)</source>
<translation>Todos los archivos (*)</translation></message>
<message><source>All hands on deck</source>
<translation>Todos a cubierta</translation></message>
<message><source>All is well</source>
<translation>Todo va bien</translation></message>
<message><source>All is well on board. We are at {}.</source>
<translation>Todo bien a bordo. Estamos en {}.</translation></message>
<message><source>All on board, or else one</source>
<translation>Todas las de a bordo o, si no, una</translation></message>
<message><source>All read</source>
<translation>Todo leído</translation></message>
<message><source>All ships</source>
<translation>Todos los buques</translation></message>
<message><source>All; or links, cheapest first</source>
<translation>Todas; o enlaces, el más barato primero</translation></message>
<message><source>All; or names, MMSIs, own ship, with commas</source>
<translation>Todos; o nombres, MMSI, buque propio, con comas</translation></message>
<message><source>Also</source>
<translation>Además</translation></message>
<message><source>Altitude</source>
<translation>Altitud</translation></message>
<message><source>Ambulance (SC)</source>
<translation>Ambulancia (SC)</translation></message>
<message><source>American Samoa</source>
<translation>Samoa Americana</translation></message>
<message><source>An EPIRB in the Sound</source>
<translation>Una EPIRB en la bahía</translation></message>
<message><source>An EPIRB transmits</source>
<translation>Transmite una EPIRB</translation></message>
<message><source>An SMS cannot be used: %1</source>
<translation>Un SMS no se puede usar: %1</translation></message>
<message><source>An alarm input has tripped on board.</source>
<translation>Ha saltado una entrada de alarma a bordo.</translation></message>
<message><source>An alert is sounding, so the test would add nothing.</source>
<translation>Está sonando una alerta, así que la prueba no aportaría nada.</translation></message>
<message><source>An attempt cannot be read: %1</source>
<translation>No se puede leer un intento: %1</translation></message>
<message><source>An energy store of another kind</source>
<translation>Otro tipo de almacenamiento de energía</translation></message>
<message><source>An event</source>
<translation>Un suceso</translation></message>
<message><source>An event for %1…</source>
<translation>Un suceso para %1…</translation></message>
<message><source>An event here…</source>
<translation>Un suceso aquí…</translation></message>
<message><source>An interferer is a bare carrier, with no burst and no message.</source>
<translation>Una interferencia es una simple portadora, sin ráfaga ni mensaje.</translation></message>
<message><source>An objective</source>
<translation>Un objetivo</translation></message>
<message><source>An officer ashore has acknowledged: {}</source>
<translation>Un oficial en tierra ha confirmado: {}</translation></message>
<message><source>An officer's acknowledgement of {}</source>
<translation>Confirmado por un oficial: {}</translation></message>
<message><source>An open alert stays open.</source>
<translation>Una alerta abierta sigue abierta.</translation></message>
<message><source>An ordinary day off Plymouth</source>
<translation>Un día cualquiera frente a Plymouth</translation></message>
<message><source>An overdue report is uncertainty, and not yet distress. Poll, ring the boat and her owner, ask who has seen her, and write down each answer. Here a neighbour had her in sight all along: a wet tarpaulin over her aerial kept her from the satellite.</source>
<translation>Un informe retrasado es incertidumbre, y todavía no peligro. Sondee, llame al barco y a su armador, pregunte quién lo ha visto y anote cada respuesta. Aquí un vecino lo tuvo siempre a la vista: una lona mojada sobre la antena le impedía llegar al satélite.</translation></message>
<message><source>And %1 more lines.</source>
<translation>Y %1 líneas más.</translation></message>
<message><source>And final</source>
<translation>Y final</translation></message>
<message><source>And {} more problems</source>
<translation>Y {} problemas más</translation></message>
<message><source>Andorra</source>
<translation>Andorra</translation></message>
<message><source>Angola</source>
<translation>Angola</translation></message>
<message><source>Anguilla</source>
<translation>Anguila</translation></message>
<message><source>Anonymous</source>
<translation>Anónimo</translation></message>
<message><source>Another</source>
<translation>Es otro</translation></message>
<message><source>Another centre has it</source>
<translation>Lo lleva otro centro</translation></message>
<message><source>Another step</source>
<translation>Otro paso</translation></message>
<message><source>Another unit…</source>
<translation>Otra unidad…</translation></message>
<message><source>Another vessel</source>
<translation>Otro buque</translation></message>
<message><source>Answer: {}</source>
<translation>Respuesta: {}</translation></message>
<message><source>Answered…</source>
<translation>Respondió…</translation></message>
<message><source>Answers crashed vehicles, takes their data, and joins them to the headset.</source>
<translation>Contesta a los vehículos accidentados, toma sus datos y los pasa a los auriculares.</translation></message>
<message><source>Antennas and insulators</source>
<translation>Antenas y aisladores</translation></message>
<message><source>Anti-pollution</source>
<translation>Anticontaminación</translation></message>
<message><source>Antigua and Barbuda</source>
<translation>Antigua y Barbuda</translation></message>
<message><source>Any time; or such as 5min</source>
<translation>Sin plazo; o p. ej. 5min</translation></message>
<message><source>Anyone whom only it can reach will be taken for a man overboard.</source>
<translation>A quien solo él alcance se le tomará por hombre al agua.</translation></message>
<message><source>Anywhere along</source>
<translation>A lo largo de</translation></message>
<message><source>Anywhere along, line %1</source>
<translation>A lo largo de, línea %1</translation></message>
<message><source>Apart</source>
<translation>Diferencia</translation></message>
<message><source>Apr</source>
<translation>abr</translation></message>
<message><source>Are you hurt?</source>
<translation>¿Está herido?</translation></message>
<message><source>Area</source>
<translation>Área</translation></message>
<message><source>Areas as GeoJSON</source>
<translation>Áreas en GeoJSON</translation></message>
<message><source>Areas as KML</source>
<translation>Áreas en KML</translation></message>
<message><source>Argentina</source>
<translation>Argentina</translation></message>
<message><source>Armenia</source>
<translation>Armenia</translation></message>
<message><source>Armoured vehicle (SB)</source>
<translation>Vehículo blindado (SB)</translation></message>
<message><source>Aruba</source>
<translation>Aruba</translation></message>
<message><source>As is usual for it</source>
<translation>Lo habitual en ese caso</translation></message>
<message><source>As of</source>
<translation>A fecha de</translation></message>
<message><source>As received</source>
<translation>Tal como llegó</translation></message>
<message><source>As the unit is set.</source>
<translation>La configurada en la unidad.</translation></message>
<message><source>Ashore</source><comment>stranded</comment>
<translation>Varado</translation></message>
<message><source>Asia</source>
<translation>Asia</translation></message>
<message><source>Ask for its position, and to check the GNSS aerial.</source>
<translation>Pida su posición y que revise la antena GNSS.</translation></message>
<message><source>Ask for the vehicle's data</source>
<translation>Pedir los datos del vehículo</translation></message>
<message><source>Ask the harbours that it left and was bound for</source>
<translation>Consultar a los puertos de salida y de destino</translation></message>
<message><source>Ask the owner or reporter for its plans and the number on board</source>
<translation>Preguntar al armador o al informante sus planes y cuántos van a bordo</translation></message>
<message><source>Ask the vehicle to send its data again</source>
<translation>Pedir al vehículo que vuelva a enviar sus datos</translation></message>
<message><source>Ask the vessel whether it has the warning.</source>
<translation>Pregunte al buque si tiene el aviso.</translation></message>
<message><source>Ask the vessel why. If the battery runs out, it will be overdue.</source>
<translation>Pregunte el motivo al buque. Si se agota la batería, figurará como retrasado.</translation></message>
<message><source>Ask vessels nearby to look out and report</source>
<translation>Pedir a los buques cercanos que vigilen e informen</translation></message>
<message><source>At</source><comment>time</comment>
<translation>Cuándo</translation></message>
<message><source>At %1 °C. </source>
<translation>A %1 °C. </translation></message>
<message><source>At 7 kn the boat runs a cable each minute, and a head is lost among the waves in less. The alarm sends the position ashore by itself, but only you can turn the boat and say what help you need.</source>
<translation>A 7 kn el barco recorre un cable por minuto, y una cabeza se pierde entre las olas en menos. La alarma envía la posición a tierra por sí sola, pero solo usted puede dar la vuelta y decir qué ayuda necesita.</translation></message>
<message><source>At anchor</source>
<translation>Fondeado</translation></message>
<message><source>At rest</source>
<translation>Parado</translation></message>
<message><source>At risk</source>
<translation>En peligro</translation></message>
<message><source>At sea</source>
<translation>En la mar</translation></message>
<message><source>At sea with %1 on board</source>
<translation>En la mar con %1 a bordo</translation></message>
<message><source>At the datum</source>
<translation>En el dátum</translation></message>
<message><source>At, UTC</source>
<translation>Hora, UTC</translation></message>
<message><source>Attempt {} of {}: {}.</source>
<translation>Intento {} de {}: {}.</translation></message>
<message><source>Attempts</source>
<translation>Intentos</translation></message>
<message><source>Audio file for %1</source>
<translation>Archivo de audio para %1</translation></message>
<message><source>Aug</source>
<translation>ago</translation></message>
<message><source>Australia</source>
<translation>Australia</translation></message>
<message><source>Austria</source>
<translation>Austria</translation></message>
<message><source>Automatically</source>
<translation>Automáticamente</translation></message>
<message><source>Autonomous device, such as a buoy</source>
<translation>Dispositivo autónomo, como una boya</translation></message>
<message><source>Aviation user</source>
<translation>Usuario aeronáutico</translation></message>
<message><source>Azerbaijan</source>
<translation>Azerbaiyán</translation></message>
<message><source>Azimuth</source>
<translation>Acimut</translation></message>
<message><source>BEARING</source>
<translation>DEMORA</translation></message>
<message><source>BOW</source>
<translation>PROA</translation></message>
<message><source>Back</source>
<translation>Atrás</translation></message>
<message><source>Back or on a minute, ten with Shift; slower, faster</source>
<translation>Un minuto atrás o adelante, diez con Mayús; más lento, más rápido</translation></message>
<message><source>Back to the desk ashore</source>
<translation>Volver al puesto en tierra</translation></message>
<message><source>Bad message {}: {}</source>
<translation>Mensaje erróneo {}: {}</translation></message>
<message><source>Bahamas</source>
<translation>Bahamas</translation></message>
<message><source>Bahrain</source>
<translation>Baréin</translation></message>
<message><source>Bangladesh</source>
<translation>Bangladés</translation></message>
<message><source>Barbados</source>
<translation>Barbados</translation></message>
<message><source>Base</source>
<translation>Base</translation></message>
<message><source>Base map</source>
<translation>Mapa base</translation></message>
<message><source>Base map %1</source>
<translation>Mapa base %1</translation></message>
<message><source>Base station</source>
<translation>Estación base</translation></message>
<message><source>Base unit</source>
<translation>Unidad base</translation></message>
<message><source>Base unit's IMEI</source>
<translation>IMEI de la unidad base</translation></message>
<message><source>Batteries: test, and charge if needed</source>
<translation>Baterías: probar y cargar si hace falta</translation></message>
<message><source>Battery</source>
<translation>Batería</translation></message>
<message><source>Battery connections and compartment</source>
<translation>Conexiones y local de baterías</translation></message>
<message><source>Battery low: {}</source>
<translation>Batería baja: {}</translation></message>
<message><source>Battery: %1  %2</source>
<translation>Batería: %1  %2</translation></message>
<message><source>Beacon</source>
<translation>Baliza</translation></message>
<message><source>Beacon ID</source>
<translation>ID de baliza</translation></message>
<message><source>Beacon active</source>
<translation>Baliza activa</translation></message>
<message><source>Beacon afloat: {}</source>
<translation>Baliza a flote: {}</translation></message>
<message><source>Beacon earlier</source>
<translation>Baliza, antes</translation></message>
<message><source>Beacon hex or SIT 185…</source>
<translation>Hex de baliza o SIT 185…</translation></message>
<message><source>Beacon number</source>
<translation>N.º de baliza</translation></message>
<message><source>Beacon positions disagree: {}</source>
<translation>Posiciones de baliza discrepantes: {}</translation></message>
<message><source>Beacon: </source>
<translation>Baliza: </translation></message>
<message><source>Beacons</source>
<translation>Balizas</translation></message>
<message><source>Bearer token</source>
<translation>Token Bearer</translation></message>
<message><source>Bearers</source>
<translation>Vías</translation></message>
<message><source>Bearing</source>
<translation>Demora</translation></message>
<message><source>Bearing {} ±{:g}° from {} at {}.</source>
<translation>Demora {} ±{:g}° desde {} a las {}.</translation></message>
<message><source>Bearing, ° true</source>
<translation>Demora, ° verd.</translation></message>
<message><source>Bearing…</source>
<translation>Demora…</translation></message>
<message><source>Before</source>
<translation>Antes</translation></message>
<message><source>Began to watch {}</source>
<translation>Se empezó a vigilar {}</translation></message>
<message><source>Begin</source>
<translation>Empezar</translation></message>
<message><source>Belarus</source>
<translation>Bielorrusia</translation></message>
<message><source>Belgium</source>
<translation>Bélgica</translation></message>
<message><source>Belize</source>
<translation>Belice</translation></message>
<message><source>Benin</source>
<translation>Benín</translation></message>
<message><source>Bermuda</source>
<translation>Bermudas</translation></message>
<message><source>Best</source>
<translation>Mejor</translation></message>
<message><source>Bhutan</source>
<translation>Bután</translation></message>
<message><source>Bits corrected</source>
<translation>Bits corregidos</translation></message>
<message><source>Blank for no answer</source>
<translation>Vacío si no responde</translation></message>
<message><source>Bluetooth</source>
<translation>Bluetooth</translation></message>
<message><source>Bluetooth device</source>
<translation>Dispositivo Bluetooth</translation></message>
<message><source>Bluetooth search beacons</source>
<translation>Balizas de búsqueda Bluetooth</translation></message>
<message><source>Bluetooth tag</source>
<translation>Etiqueta Bluetooth</translation></message>
<message><source>Bluetooth tags</source>
<translation>Etiquetas Bluetooth</translation></message>
<message><source>Body, face down</source>
<translation>Cuerpo, boca abajo</translation></message>
<message><source>Bolivia</source>
<translation>Bolivia</translation></message>
<message><source>Bosnia and Herzegovina</source>
<translation>Bosnia y Herzegovina</translation></message>
<message><source>Both are own ship's</source>
<translation>Ambos son del buque propio</translation></message>
<message><source>Botswana</source>
<translation>Botsuana</translation></message>
<message><source>Bound for</source>
<translation>Destino</translation></message>
<message><source>Brazil</source>
<translation>Brasil</translation></message>
<message><source>Bridge</source>
<translation>Puente</translation></message>
<message><source>Bridge display</source>
<translation>Pantalla de puente</translation></message>
<message><source>Briefing</source>
<translation>Instrucciones</translation></message>
<message><source>Briefing as PDF</source>
<translation>Instrucciones en PDF</translation></message>
<message><source>Briefing for %1</source>
<translation>Instrucciones para %1</translation></message>
<message><source>Briefing: %1</source>
<translation>Instrucciones: %1</translation></message>
<message><source>British Virgin Islands</source>
<translation>Islas Vírgenes Británicas</translation></message>
<message><source>Broadcast PAN PAN</source>
<translation>Emitir PAN PAN</translation></message>
<message><source>Browse…</source>
<translation>Examinar…</translation></message>
<message><source>Brunei</source>
<translation>Brunéi</translation></message>
<message><source>Bulgaria</source>
<translation>Bulgaria</translation></message>
<message><source>Bulletin</source>
<translation>Boletín</translation></message>
<message><source>Burkina Faso</source>
<translation>Burkina Faso</translation></message>
<message><source>Burst of %1</source>
<translation>Ráfaga de las %1</translation></message>
<message><source>Burundi</source>
<translation>Burundi</translation></message>
<message><source>Bus (M3)</source>
<translation>Autobús (M3)</translation></message>
<message><source>By</source>
<translation>Por</translation></message>
<message><source>By</source><comment>means</comment>
<translation>Por</translation></message>
<message><source>By AIS, or at its base</source>
<translation>Por AIS, o en su base</translation></message>
<message><source>By DSC</source>
<translation>Por DSC</translation></message>
<message><source>By DSC on {}</source>
<translation>Por DSC en {}</translation></message>
<message><source>By default it is .watchdeck-read in the folder. Each station needs its own.</source>
<translation>Por defecto es .watchdeck-read en la carpeta. Cada estación necesita la suya.</translation></message>
<message><source>By hand</source>
<translation>A mano</translation></message>
<message><source>By impact</source>
<translation>Por impacto</translation></message>
<message><source>By its AIS track. </source>
<translation>Según su derrota AIS. </translation></message>
<message><source>By the avionics</source>
<translation>Por la aviónica</translation></message>
<message><source>By the beacon</source>
<translation>Por la baliza</translation></message>
<message><source>By the crew</source>
<translation>Por la tripulación</translation></message>
<message><source>By the user</source>
<translation>Por el usuario</translation></message>
<message><source>By voice: {}</source>
<translation>En fonía: {}</translation></message>
<message><source>C/N0
dB-Hz</source>
<translation>C/N0
dB-Hz</translation></message>
<message><source>C/N0, dB-Hz</source>
<translation>C/N0, dB-Hz</translation></message>
<message><source>CAP message</source>
<translation>Mensaje CAP</translation></message>
<message><source>CASE {}: {}
{}, for {}. {}. Persons: {}.
</source>
<translation>CASO {}: {}
{}, desde hace {}. {}. Personas: {}.
</translation></message>
<message><source>CAUTION</source>
<translation>PRECAUCIÓN</translation></message>
<message><source>CNG</source>
<translation>GNC</translation></message>
<message><source>COG %1  SOG %2</source>
<translation>COG %1  SOG %2</translation></message>
<message><source>CPA</source>
<translation>CPA</translation></message>
<message><source>CPA {} in {}.</source>
<translation>CPA {} en {}.</translation></message>
<message><source>CSV (*.csv *.tsv *.txt);;All files (*)</source>
<translation>CSV (*.csv *.tsv *.txt);;Todos los archivos (*)</translation></message>
<message><source>CUT OFF</source>
<translation>AISLADO</translation></message>
<message><source>Cabo Verde</source>
<translation>Cabo Verde</translation></message>
<message><source>Calibration</source>
<translation>Calibración</translation></message>
<message><source>Call</source><comment>eCall</comment>
<translation>Llamada</translation></message>
<message><source>Call</source><comment>noun</comment>
<translation>Llamada</translation></message>
<message><source>Call about %1</source>
<translation>Llamada sobre %1</translation></message>
<message><source>Call back</source>
<translation>Rellamar</translation></message>
<message><source>Call back through</source>
<translation>Llamar a través de</translation></message>
<message><source>Call sign</source>
<translation>Distintivo</translation></message>
<message><source>Call the craft by every means: VHF, DSC, telephone, satellite</source>
<translation>Llamar a la embarcación por todos los medios: VHF, DSC, teléfono, satélite</translation></message>
<message><source>Call the owner</source>
<translation>Llamar al propietario</translation></message>
<message><source>Call the vessel</source>
<translation>Llamar al buque</translation></message>
<message><source>Call the vessel, then its owner. If neither shows it safe, hand over to search and rescue.</source>
<translation>Llame al buque y luego al propietario. Si ninguno confirma que está a salvo, traspáselo a salvamento.</translation></message>
<message><source>Call the vessel. If it does not answer, alert search and rescue.</source>
<translation>Llame al buque. Si no responde, alerte a salvamento.</translation></message>
<message><source>Call the vessel: it needs help, or its transponder is set wrongly.</source>
<translation>Llame al buque: necesita ayuda o su transpondedor está mal configurado.</translation></message>
<message><source>Call vessels near it to ask whether they need help.</source>
<translation>Llame a los buques cercanos para preguntar si necesitan ayuda.</translation></message>
<message><source>Call-back</source>
<translation>Rellamada</translation></message>
<message><source>Called</source>
<translation>Llamado</translation></message>
<message><source>Called off</source>
<translation>Anulada</translation></message>
<message><source>Called someone else</source>
<translation>Llamada a un tercero</translation></message>
<message><source>Called the owner</source>
<translation>Llamada al propietario</translation></message>
<message><source>Called the vessel</source>
<translation>Llamada al buque</translation></message>
<message><source>Caller</source>
<translation>Llamante</translation></message>
<message><source>Calling back</source>
<translation>Llamando</translation></message>
<message><source>Calling the shore. Not heard yet</source>
<translation>Llamando a tierra. Sin respuesta</translation></message>
<message><source>Calls</source>
<translation>Llamadas</translation></message>
<message><source>Calls every beacon in reach that is only listening</source>
<translation>Llama a todas las balizas al alcance que solo escuchan</translation></message>
<message><source>Calls may go unheard. Go to the station that has the links, or start the standby.</source>
<translation>Puede haber llamadas que nadie oiga. Vaya a la estación que tiene los enlaces o arranque la de reserva.</translation></message>
<message><source>Calls on this link cannot be heard. Check the receiver, its cable and the address. The link keeps trying by itself.</source>
<translation>No se oyen las llamadas de este enlace. Compruebe el receptor, su cable y la dirección. El enlace sigue intentándolo por sí solo.</translation></message>
<message><source>Calls on this link may be missed. Check the receiver and its aerial, and look at the raw lines under Links: noise means a wrong baud rate.</source>
<translation>Pueden perderse llamadas en este enlace. Compruebe el receptor y su antena, y mire las líneas en bruto en Enlaces: el ruido indica una velocidad en baudios errónea.</translation></message>
<message><source>Cambodia</source>
<translation>Camboya</translation></message>
<message><source>Came as</source>
<translation>Procedencia</translation></message>
<message><source>Cameroon</source>
<translation>Camerún</translation></message>
<message><source>Canada</source>
<translation>Canadá</translation></message>
<message><source>Cancel</source>
<translation>Cancelar</translation></message>
<message><source>Cancel (%L1 written)</source>
<translation>Cancelar (%L1 escritas)</translation></message>
<message><source>Cancel a false alert</source>
<translation>Cancelar una falsa alerta</translation></message>
<message><source>Cancel it by voice on {} too.</source>
<translation>Cancélela también en fonía en {}.</translation></message>
<message><source>Cancel this one</source>
<translation>Cancelar esta</translation></message>
<message><source>Cancellation</source>
<translation>Cancelación</translation></message>
<message><source>Cancellation from a beacon with no alert</source>
<translation>Cancelación de una baliza sin alerta</translation></message>
<message><source>Cancelled</source>
<translation>Anulada</translation></message>
<message><source>Cancelled</source><comment>beacon</comment>
<translation>Cancelada</translation></message>
<message><source>Cancelled by its sender</source>
<translation>Cancelada por su emisor</translation></message>
<message><source>Cancelled by its sender at {} UTC.</source>
<translation>Cancelada por su emisor a las {} UTC.</translation></message>
<message><source>Canned messages 1 to 127, sent written out. $1, $2 and so on stand for values.</source>
<translation>Mensajes predefinidos de 1 a 127, enviados completos. $1, $2, etc. representan valores.</translation></message>
<message><source>Canned messages 1 to 127. $1, $2 and so on stand for values.</source>
<translation>Mensajes predefinidos de 1 a 127. $1, $2, etc. representan valores.</translation></message>
<message><source>Canned text</source>
<translation>Texto predefinido</translation></message>
<message><source>Cannot accept a connection: %1</source>
<translation>No se puede aceptar una conexión: %1</translation></message>
<message><source>Cannot listen on %1: %2</source>
<translation>No se puede escuchar en %1: %2</translation></message>
<message><source>Cannot send to {}</source>
<translation>No se puede enviar a {}</translation></message>
<message><source>Car (M1)</source>
<translation>Turismo (M1)</translation></message>
<message><source>Cargo</source>
<translation>Carga</translation></message>
<message><source>Carrier</source>
<translation>Portadora</translation></message>
<message><source>Case</source>
<translation>Caso</translation></message>
<message><source>Case %1: %2</source>
<translation>Caso %1: %2</translation></message>
<message><source>Case closed: {}</source>
<translation>Caso cerrado: {}</translation></message>
<message><source>Case file</source>
<translation>Archivo de caso</translation></message>
<message><source>Case files (*.wdcase);;All files (*)</source>
<translation>Archivos de caso (*.wdcase);;Todos los archivos (*)</translation></message>
<message><source>Case opened</source>
<translation>Caso abierto</translation></message>
<message><source>Case opened {}, in the {}: {}</source>
<translation>Caso abierto {}, en {}: {}</translation></message>
<message><source>Case reopened: {}</source>
<translation>Caso reabierto: {}</translation></message>
<message><source>Case report as PDF</source>
<translation>Informe del caso en PDF</translation></message>
<message><source>Case report: %1</source>
<translation>Informe del caso: %1</translation></message>
<message><source>Case {}</source>
<translation>Caso {}</translation></message>
<message><source>Case {} is judged to be another casualty</source>
<translation>Se considera que el caso {} es de otro siniestrado</translation></message>
<message><source>Case {} was reopened, and has its alerts back</source>
<translation>El caso {} se reabrió y recupera sus alertas</translation></message>
<message><source>Case {}, not ticked: {}</source>
<translation>Caso {}, sin marcar: {}</translation></message>
<message><source>Case {}: {}</source>
<translation>Caso {}: {}</translation></message>
<message><source>Cases</source>
<translation>Casos</translation></message>
<message><source>Cases · %1</source>
<translation>Casos · %1</translation></message>
<message><source>Casualty</source>
<translation>Siniestrado</translation></message>
<message><source>Casualty is safe</source>
<translation>Siniestrado a salvo</translation></message>
<message><source>Casualty: </source>
<translation>Siniestrado: </translation></message>
<message><source>Caution</source>
<translation>Precaución</translation></message>
<message><source>Cayman Islands</source>
<translation>Islas Caimán</translation></message>
<message><source>Central African Republic</source>
<translation>República Centroafricana</translation></message>
<message><source>Centre</source>
<translation>Centro</translation></message>
<message><source>Centre</source><comment>middle</comment>
<translation>Centro</translation></message>
<message><source>Centre</source><comment>place</comment>
<translation>Centro</translation></message>
<message><source>Centre: %1</source>
<translation>Centro: %1</translation></message>
<message><source>Certificate</source>
<translation>Certificado</translation></message>
<message><source>Ch 16</source>
<translation>Ch 16</translation></message>
<message><source>Chad</source>
<translation>Chad</translation></message>
<message><source>Chance that this plan succeeds: %1. </source>
<translation>Probabilidad de éxito de este plan: %1. </translation></message>
<message><source>Change device</source>
<translation>Cambiar disp.</translation></message>
<message><source>Change the report interval</source>
<translation>Cambiar el intervalo de informes</translation></message>
<message><source>Changed the link {}</source>
<translation>Modificado el enlace {}</translation></message>
<message><source>Changed the particulars of {}</source>
<translation>Se cambiaron los datos de {}</translation></message>
<message><source>Change…</source>
<translation>Cambiar…</translation></message>
<message><source>Channel 16: {}</source>
<translation>Canal 16: {}</translation></message>
<message><source>Channels</source>
<translation>Canales</translation></message>
<message><source>Channels calibrated by an earlier recording: %1</source>
<translation>Canales calibrados por una grabación anterior: %1</translation></message>
<message><source>Charge it, or change its battery.</source>
<translation>Recargue o cambie la batería.</translation></message>
<message><source>Charge or replace the device.</source>
<translation>Cargue o sustituya el dispositivo.</translation></message>
<message><source>Chart</source>
<translation>Carta</translation></message>
<message><source>Chart, alerts, traffic, fences, details, log, links, fleet, beacons</source>
<translation>Carta, alertas, tráfico, zonas, detalles, registro, enlaces, flota, balizas</translation></message>
<message><source>Chased</source>
<translation>En vano</translation></message>
<message><source>Check [notify] in the configuration, and the network or modem.</source>
<translation>Revise [notify] en la configuración, y la red o el módem.</translation></message>
<message><source>Check every (s)</source>
<translation>Comprobar cada (s)</translation></message>
<message><source>Check its power.</source>
<translation>Revise su alimentación.</translation></message>
<message><source>Check mailbox every (s)</source>
<translation>Consultar buzón cada (s)</translation></message>
<message><source>Check that no alert is missing from the time when this computer was cut off.</source>
<translation>Compruebe que no falta ninguna alerta del tiempo en que este ordenador estuvo aislado.</translation></message>
<message><source>Check that no open alert or fence is missing, and have the disk examined.</source>
<translation>Compruebe que no falta ninguna alerta abierta ni ninguna zona, y haga revisar el disco.</translation></message>
<message><source>Check that no open alert or fence is missing, and that every computer runs the same Watchdeck. Then run "watchdeck-cli verify".</source>
<translation>Compruebe que no falta ninguna alerta abierta ni ninguna zona, y que todos los ordenadores usan el mismo Watchdeck. Después ejecute "watchdeck-cli verify".</translation></message>
<message><source>Check that the links are up, and bring the other station back as the standby.</source>
<translation>Compruebe que los enlaces funcionan y recupere la otra estación como reserva.</translation></message>
<message><source>Check the device and the radio. If they are not on board, stop watching it.</source>
<translation>Revise el dispositivo y la radio. Si la persona no está a bordo, deje de vigilarlo.</translation></message>
<message><source>Check the modem and its aerial, and try again. Or call the station.</source>
<translation>Revise el módem y su antena, y reinténtelo. O llame a la estación.</translation></message>
<message><source>Check the vessel's identity and bearers, and the account with the gateway.</source>
<translation>Revise la identidad y las vías del buque, y la cuenta con la pasarela.</translation></message>
<message><source>Check whether it is the same as eCall {}. </source>
<translation>Compruebe si es la misma que la eCall {}. </translation></message>
<message><source>Checklists and tasks</source>
<translation>Listas de comprobación y tareas</translation></message>
<message><source>Chile</source>
<translation>Chile</translation></message>
<message><source>China</source>
<translation>China</translation></message>
<message><source>Choose a message to read it.</source>
<translation>Elija un mensaje para leerlo.</translation></message>
<message><source>Choose or type</source>
<translation>Elija o escriba</translation></message>
<message><source>Choose the outcome.</source>
<translation>Elija el resultado.</translation></message>
<message><source>Choose…</source>
<translation>Elegir…</translation></message>
<message><source>Christmas Island</source>
<translation>Isla de Navidad</translation></message>
<message><source>Circle</source>
<translation>Círculo</translation></message>
<message><source>Claim</source><comment>eCall</comment>
<translation>Asumir</translation></message>
<message><source>Class A</source>
<translation>Clase A</translation></message>
<message><source>Class A vessel</source>
<translation>Buque de clase A</translation></message>
<message><source>Class B</source>
<translation>Clase B</translation></message>
<message><source>Class B vessel</source>
<translation>Buque de clase B</translation></message>
<message><source>Classic</source>
<translation>Clásico</translation></message>
<message><source>Clear</source>
<translation>Borrar</translation></message>
<message><source>Clear the line. The session stays open</source>
<translation>Liberar la línea. La sesión sigue abierta</translation></message>
<message><source>Clear…</source>
<translation>Borrar…</translation></message>
<message><source>Click the alert in the list. The chart goes to it, and Details says what is known. Now press Open case there, or Ctrl+K.</source>
<translation>Haga clic en la alerta de la lista. La carta va hasta ella y Detalles dice lo que se sabe. Ahora pulse allí Abrir caso, o Ctrl+K.</translation></message>
<message><source>Click the chart for each waypoint, and press Draw her route again when it is done.</source>
<translation>Haga clic en la carta para cada punto, y pulse de nuevo Trazar ruta al terminar.</translation></message>
<message><source>Close</source>
<translation>Cerrar</translation></message>
<message><source>Close after (s)</source>
<translation>Cerrar tras (s)</translation></message>
<message><source>Close alarm</source>
<translation>Cerrar alarma</translation></message>
<message><source>Close alert %1</source>
<translation>Cerrar la alerta %1</translation></message>
<message><source>Close approach: {}</source>
<translation>Aproximación excesiva: {}</translation></message>
<message><source>Close by. Slow down, and mind the propeller.</source>
<translation>Muy cerca. Modere y cuidado con la hélice.</translation></message>
<message><source>Close case %1</source>
<translation>Cerrar el caso %1</translation></message>
<message><source>Close case…</source>
<translation>Cerrar caso…</translation></message>
<message><source>Close idle after (s)</source>
<translation>Cerrar inactivas tras (s)</translation></message>
<message><source>Close it only when you can see that everyone is safe.</source>
<translation>Ciérrela solo cuando vea que todos están a salvo.</translation></message>
<message><source>Close it only when you can see that this person is safe.</source>
<translation>Ciérrela solo cuando vea que esta persona está a salvo.</translation></message>
<message><source>Close it only when you know that no help is needed.</source>
<translation>Ciérrela solo cuando sepa que no se necesita ayuda.</translation></message>
<message><source>Close its acknowledged alerts too (%1)</source>
<translation>Cerrar también sus alertas confirmadas (%1)</translation></message>
<message><source>Close now. Slow down, follow the arrow and keep a lookout.</source>
<translation>Ya está cerca. Modere, siga la flecha y mantenga la vigilancia.</translation></message>
<message><source>Close some, or remove their cause. Distress alerts are always listed.</source>
<translation>Cierre algunas o elimine su causa. Las alertas de socorro se muestran siempre.</translation></message>
<message><source>Close the alarm?</source>
<translation>¿Cerrar la alarma?</translation></message>
<message><source>Close the alert</source>
<translation>Cerrar la alerta</translation></message>
<message><source>Close the alert, with the reason</source>
<translation>Cerrar la alerta, con el motivo</translation></message>
<message><source>Close the case</source>
<translation>Cerrar el caso</translation></message>
<message><source>Close the desk</source>
<translation>Cerrar el puesto</translation></message>
<message><source>Close the scenario that is being edited first.</source>
<translation>Cierre antes el escenario que se está editando.</translation></message>
<message><source>Close this desk?</source>
<translation>¿Cerrar este puesto?</translation></message>
<message><source>Close without saving?</source>
<translation>¿Cerrar sin guardar?</translation></message>
<message><source>Closed</source><comment>beacon</comment>
<translation>Cerrada</translation></message>
<message><source>Closed</source><comment>case</comment>
<translation>Cerrado</translation></message>
<message><source>Closed %1, which had sent nothing, to make room</source>
<translation>Cerrado %1, que no había enviado nada, para hacer sitio</translation></message>
<message><source>Closed the idle connection from %1</source>
<translation>Cerrada la conexión inactiva de %1</translation></message>
<message><source>Closest-approach alarm</source>
<translation>Alarma de máxima aproximación</translation></message>
<message><source>Closest-approach alarm set to {} within {}</source>
<translation>Alarma de aproximación fijada en {} dentro de {}</translation></message>
<message><source>Closest-approach alarm turned off</source>
<translation>Alarma de aproximación desactivada</translation></message>
<message><source>Closest-approach alarms are off, and the MOB key marks the last known position. Check the GNSS receiver and its aerial.</source>
<translation>Las alarmas de aproximación están inactivas y la tecla MOB marca la última posición conocida. Revise el receptor GNSS y su antena.</translation></message>
<message><source>Closest-approach alarm…</source>
<translation>Alarma de máxima aproximación…</translation></message>
<message><source>Close…</source>
<translation>Cerrar…</translation></message>
<message><source>Clothing, injuries, where landed</source>
<translation>Ropa, lesiones, lugar de desembarco</translation></message>
<message><source>Coarse</source>
<translation>Aprox.</translation></message>
<message><source>Coast station</source>
<translation>Estación costera</translation></message>
<message><source>Coast station, {}</source>
<translation>Estación costera, {}</translation></message>
<message><source>Coast stations</source>
<translation>Estaciones costeras</translation></message>
<message><source>Coast stations listed: {}</source>
<translation>Estaciones costeras en la lista: {}</translation></message>
<message><source>Coaster</source>
<translation>Buque de cabotaje</translation></message>
<message><source>Coastline GSHHG (Wessel and Smith)</source>
<translation>Costa GSHHG (Wessel y Smith)</translation></message>
<message><source>Coastline data is missing. Install the packages gmt-gshhg-low, gmt-gshhg-high and gmt-gshhg-full, then start again.</source>
<translation>Faltan los datos de la línea de costa. Instale los paquetes gmt-gshhg-low, gmt-gshhg-high y gmt-gshhg-full, y reinicie.</translation></message>
<message><source>Cocos Islands</source>
<translation>Islas Cocos</translation></message>
<message><source>Coded for tests and exercises</source>
<translation>Codificada para pruebas y ejercicios</translation></message>
<message><source>Cold water</source>
<translation>Agua fría</translation></message>
<message><source>Colder</source>
<translation>Más lejos</translation></message>
<message><source>Colombia</source>
<translation>Colombia</translation></message>
<message><source>Column {}</source>
<translation>Columna {}</translation></message>
<message><source>Columns that are not read: %1</source>
<translation>Columnas que no se leen: %1</translation></message>
<message><source>Come to the bridge</source>
<translation>Venga al puente</translation></message>
<message><source>Commence at</source>
<translation>Comenzar en</translation></message>
<message><source>Commences, UTC</source>
<translation>Comienza, UTC</translation></message>
<message><source>Comoros</source>
<translation>Comoras</translation></message>
<message><source>Compare with</source>
<translation>Comparar con</translation></message>
<message><source>Compare…</source>
<translation>Comparar…</translation></message>
<message><source>Compose…</source>
<translation>Preparar…</translation></message>
<message><source>Compressed natural gas: jet fire or a burst tank</source>
<translation>Gas natural comprimido: dardo de fuego o rotura del depósito</translation></message>
<message><source>Computed</source>
<translation>Calculada</translation></message>
<message><source>Conclusion</source>
<translation>Conclusión</translation></message>
<message><source>Confirm each message</source>
<translation>Confirmar cada mensaje</translation></message>
<message><source>Confirm with the vessel that all is well, then close the alert.</source>
<translation>Confirme con el buque que todo va bien y cierre la alerta.</translation></message>
<message><source>Confirmed</source>
<translation>Confirmada</translation></message>
<message><source>Congo</source>
<translation>Congo</translation></message>
<message><source>Connect</source>
<translation>Conectar</translation></message>
<message><source>Connect a receiver or gateway</source>
<translation>Conectar un receptor o una pasarela</translation></message>
<message><source>Connect a receiver…</source>
<translation>Conectar un receptor…</translation></message>
<message><source>Connect my receiver…</source>
<translation>Conectar mi receptor…</translation></message>
<message><source>Connect timeout (s)</source>
<translation>Plazo de conexión (s)</translation></message>
<message><source>Connect to</source>
<translation>Conectar a</translation></message>
<message><source>Connected</source>
<translation>Conectado</translation></message>
<message><source>Connection refused</source>
<translation>Conexión rechazada</translation></message>
<message><source>Constrained by draught</source>
<translation>Restringido por su calado</translation></message>
<message><source>Contact</source>
<translation>Contacto</translation></message>
<message><source>Contacts</source>
<translation>Contactos</translation></message>
<message><source>Cook Islands</source>
<translation>Islas Cook</translation></message>
<message><source>Copy</source>
<translation>Copiar</translation></message>
<message><source>Copy %1</source>
<translation>Copiar %1</translation></message>
<message><source>Copy the MSD as hex</source>
<translation>Copiar el MSD en hex</translation></message>
<message><source>Copy the position in degrees</source>
<translation>Copiar la posición en grados</translation></message>
<message><source>Corner {:c}</source>
<translation>Vértice {:c}</translation></message>
<message><source>Correct by</source>
<translation>Corregir con</translation></message>
<message><source>Correct entry %1</source>
<translation>Corregir la anotación %1</translation></message>
<message><source>Corrects No. %1: %2</source>
<translation>Corrige el n.º %1: %2</translation></message>
<message><source>Correct…</source>
<translation>Corregir…</translation></message>
<message><source>Cost</source>
<translation>Coste</translation></message>
<message><source>Costa Rica</source>
<translation>Costa Rica</translation></message>
<message><source>Could not notify {}</source>
<translation>No se pudo notificar a {}</translation></message>
<message><source>Could not notify {}: {}. It is tried again</source>
<translation>No se pudo notificar a {}: {}. Se reintentará</translation></message>
<message><source>Count everyone, with a device or without. Devices heard now: %1.</source>
<translation>Cuente a todos, con dispositivo o sin él. Dispositivos recibidos ahora: %1.</translation></message>
<message><source>Count the crew by eye, and keep a lookout. Check the adapter or base unit.</source>
<translation>Cuente a la tripulación a la vista y mantenga la vigilancia. Revise el adaptador o la unidad base.</translation></message>
<message><source>Count the crew by eye. Check the unit's power and its cable.</source>
<translation>Cuente a la tripulación a la vista. Revise la alimentación y el cable de la unidad.</translation></message>
<message><source>Count the persons on board</source>
<translation>Contar las personas a bordo</translation></message>
<message><source>Country</source>
<translation>País</translation></message>
<message><source>Course</source>
<translation>Rumbo</translation></message>
<message><source>Course, °T</source>
<translation>Rumbo, °T</translation></message>
<message><source>Course…</source><comment>training</comment>
<translation>Curso…</translation></message>
<message><source>Craft of a parent ship</source>
<translation>Embarcación de un buque nodriza</translation></message>
<message><source>Crash</source>
<translation>Accidente</translation></message>
<message><source>Creeping line (CS)</source>
<translation>Trayectoria progresiva (CS)</translation></message>
<message><source>Crew</source>
<translation>Tripulación</translation></message>
<message><source>Crew not watched: the radio has failed</source>
<translation>Tripulación sin vigilar: la radio ha fallado</translation></message>
<message><source>Crew of %1</source>
<translation>Tripulación de %1</translation></message>
<message><source>Crew overboard</source>
<translation>Tripulante al agua</translation></message>
<message><source>Croatia</source>
<translation>Croacia</translation></message>
<message><source>Ctrl+%1</source>
<translation>Ctrl+%1</translation></message>
<message><source>Ctrl+B</source>
<translation>Ctrl+B</translation></message>
<message><source>Ctrl+E</source>
<translation>Ctrl+E</translation></message>
<message><source>Ctrl+I</source>
<translation>Ctrl+I</translation></message>
<message><source>Ctrl+K</source>
<translation>Ctrl+K</translation></message>
<message><source>Ctrl+L</source>
<translation>Ctrl+L</translation></message>
<message><source>Ctrl+M</source>
<translation>Ctrl+M</translation></message>
<message><source>Ctrl+Q</source>
<translation>Ctrl+Q</translation></message>
<message><source>Ctrl+R</source>
<translation>Ctrl+R</translation></message>
<message><source>Ctrl+T</source>
<translation>Ctrl+T</translation></message>
<message><source>Ctrl+W</source>
<translation>Ctrl+W</translation></message>
<message><source>Cuba</source>
<translation>Cuba</translation></message>
<message><source>Current</source>
<translation>Corriente</translation></message>
<message><source>Current</source><comment>of the sea</comment>
<translation>Corriente</translation></message>
<message><source>Current + leeway</source>
<translation>Corriente + abatim.</translation></message>
<message><source>Current TOWARDS, °T</source>
<translation>Corriente HACIA, °T</translation></message>
<message><source>Current towards</source>
<translation>Corriente hacia</translation></message>
<message><source>Current, kn</source>
<translation>Corriente, kn</translation></message>
<message><source>Cut</source><comment>message</comment>
<translation>Cortado</translation></message>
<message><source>Cyprus</source>
<translation>Chipre</translation></message>
<message><source>Czechia</source>
<translation>Chequia</translation></message>
<message><source>Côte d’Ivoire</source>
<translation>Costa de Marfil</translation></message>
<message><source>DEMONSTRATION</source>
<translation>DEMOSTRACIÓN</translation></message>
<message><source>DESK</source>
<translation>PUESTO</translation></message>
<message><source>DISTRESS</source>
<translation>SOCORRO</translation></message>
<message><source>DR Congo</source>
<translation>RD del Congo</translation></message>
<message><source>DSC</source>
<translation>DSC</translation></message>
<message><source>DSC calls</source>
<translation>Llamadas DSC</translation></message>
<message><source>DSC calls in the audio of a VHF, MF or HF receiver.</source>
<translation>Llamadas DSC en el audio de un receptor de VHF, MF o HF.</translation></message>
<message><source>DSC cancelled: {}, {}</source>
<translation>DSC cancelado: {}, {}</translation></message>
<message><source>DSC distress, safety and calling; no voice</source>
<translation>socorro, seguridad y llamada por DSC; sin fonía</translation></message>
<message><source>DSC distress: {}, {}</source>
<translation>Socorro DSC: {}, {}</translation></message>
<message><source>DSC receiver on a sound card</source>
<translation>Receptor DSC en tarjeta de sonido</translation></message>
<message><source>DSC routine calling, ship to ship and shore to ship</source>
<translation>llamada DSC de rutina, buque-buque y costera-buque</translation></message>
<message><source>DSC routine calling, ship to shore</source>
<translation>llamada DSC de rutina, buque-costera</translation></message>
<message><source>DSC self-test, without radiating</source>
<translation>Autoprueba DSC, sin emitir</translation></message>
<message><source>DSC test call to a coast station</source>
<translation>Llamada de prueba DSC a una costera</translation></message>
<message><source>Daily</source>
<translation>Diaria</translation></message>
<message><source>Dangerous target heard again: {}</source>
<translation>Blanco peligroso recuperado: {}</translation></message>
<message><source>Dangerous target lost: {}</source>
<translation>Blanco peligroso perdido: {}</translation></message>
<message><source>Date</source>
<translation>Fecha</translation></message>
<message><source>Datum</source>
<translation>Dátum</translation></message>
<message><source>Datum %1Z</source>
<translation>Dátum %1Z</translation></message>
<message><source>Datum error</source>
<translation>Error dátum</translation></message>
<message><source>Datum worksheet</source>
<translation>Hoja de cálculo del dátum</translation></message>
<message><source>Datum worksheet: {} method, safety factor {:g}</source>
<translation>Hoja de cálculo del dátum: método {}, factor de seguridad {:g}</translation></message>
<message><source>Day, dusk, night</source>
<translation>Día, crepúsculo, noche</translation></message>
<message><source>Day, dusk, night (F5)</source>
<translation>Día, crepúsculo, noche (F5)</translation></message>
<message><source>Days are in UTC.</source>
<translation>Los días son en UTC.</translation></message>
<message><source>Dead</source>
<translation>Fallecido</translation></message>
<message><source>Debrief</source>
<translation>Evaluación</translation></message>
<message><source>Debrief of "%1"</source>
<translation>Evaluación de "%1"</translation></message>
<message><source>Debrief – %1</source>
<translation>Evaluación – %1</translation></message>
<message><source>Dec</source>
<translation>dic</translation></message>
<message><source>Declare</source>
<translation>Declarar</translation></message>
<message><source>Declare the phase</source>
<translation>Declarar la fase</translation></message>
<message><source>Default input</source>
<translation>Entrada predeterminada</translation></message>
<message><source>Delete</source>
<translation>Borrar</translation></message>
<message><source>Demonstration</source>
<translation>Demostración</translation></message>
<message><source>Denmark</source>
<translation>Dinamarca</translation></message>
<message><source>Description</source>
<translation>Descripción</translation></message>
<message><source>Details</source>
<translation>Detalles</translation></message>
<message><source>Detection</source>
<translation>Detección</translation></message>
<message><source>Device</source>
<translation>Dispositivo</translation></message>
<message><source>Device %1</source>
<translation>Dispositivo %1</translation></message>
<message><source>Device address</source>
<translation>Dirección del dispositivo</translation></message>
<message><source>Device {}</source>
<translation>Dispositivo {}</translation></message>
<message><source>Device {} is not one that we watch.</source>
<translation>El dispositivo {} no es de los que vigilamos.</translation></message>
<message><source>Devices worn by</source>
<translation>Llevan dispositivo</translation></message>
<message><source>Devices…</source>
<translation>Dispositivos…</translation></message>
<message><source>Dial %1</source>
<translation>Marcar %1</translation></message>
<message><source>Dictionary</source>
<translation>Diccionario</translation></message>
<message><source>Dictionary words</source>
<translation>Palabras del diccionario</translation></message>
<message><source>Diesel: spill and fire</source>
<translation>Gasóleo: derrame e incendio</translation></message>
<message><source>Direction</source>
<translation>Dirección</translation></message>
<message><source>Direction of the beacon</source>
<translation>Dirección de la baliza</translation></message>
<message><source>Discard them</source>
<translation>Descartarlos</translation></message>
<message><source>Dismiss</source>
<translation>Descartar</translation></message>
<message><source>Dispatch eCall %1</source>
<translation>Despachar la eCall %1</translation></message>
<message><source>Dispatch help</source>
<translation>Enviar ayuda</translation></message>
<message><source>Dispatch help.</source>
<translation>Envíe ayuda.</translation></message>
<message><source>Dispatch…</source>
<translation>Despachar…</translation></message>
<message><source>Distance</source>
<translation>Distancia</translation></message>
<message><source>Distance (CPA)</source>
<translation>Distancia (CPA)</translation></message>
<message><source>Distress</source>
<translation>Socorro</translation></message>
<message><source>Distress acknowledgement</source>
<translation>Acuse de socorro</translation></message>
<message><source>Distress alert</source>
<translation>Alerta de socorro</translation></message>
<message><source>Distress beacon</source>
<translation>Baliza de socorro</translation></message>
<message><source>Distress beacons in the audio of an FM receiver.</source>
<translation>Balizas de socorro en el audio de un receptor de FM.</translation></message>
<message><source>Distress call</source>
<translation>Llamada de socorro</translation></message>
<message><source>Distress message</source>
<translation>Mensaje de socorro</translation></message>
<message><source>Distress of {} closed</source>
<translation>Socorro de {} cerrado</translation></message>
<message><source>Distress relay</source>
<translation>Retransmisión de socorro</translation></message>
<message><source>Distress self-cancel</source>
<translation>Autocancelación de socorro</translation></message>
<message><source>Distress tracking location</source>
<translation>Localización con seguimiento de socorro</translation></message>
<message><source>Divergence</source>
<translation>Divergencia</translation></message>
<message><source>Diving</source>
<translation>Buceo</translation></message>
<message><source>Djibouti</source>
<translation>Yibuti</translation></message>
<message><source>Do a step of the DSC procedure</source>
<translation>Realizar un paso del procedimiento DSC</translation></message>
<message><source>Do it</source>
<translation>Ejecutar</translation></message>
<message><source>Do not acknowledge an alert on HF, by DSC or by voice.</source>
<translation>No acuse recibo de una alerta en HF, ni por DSC ni en fonía.</translation></message>
<message><source>Do not acknowledge or relay by DSC: that is for the coast station.</source>
<translation>No acuse recibo ni retransmita por DSC: eso corresponde a la estación costera.</translation></message>
<message><source>Do not contact the vessel</source>
<translation>No contacte con el buque</translation></message>
<message><source>Do not contact the vessel: a call may put its crew in danger. Tell the security authority of its flag state at once.</source>
<translation>No contacte con el buque: una llamada puede poner en peligro a su tripulación. Avise de inmediato a la autoridad de protección marítima de su Estado de abanderamiento.</translation></message>
<message><source>Do not restart this computer before the database is back.</source>
<translation>No reinicie este ordenador hasta que vuelva la base de datos.</translation></message>
<message><source>Do them, and sign them off under Radio, Tests.</source>
<translation>Hágalas y fírmelas en Radio, Pruebas.</translation></message>
<message><source>Dominica</source>
<translation>Dominica</translation></message>
<message><source>Dominican Republic</source>
<translation>República Dominicana</translation></message>
<message><source>Done</source>
<translation>Hecho</translation></message>
<message><source>Done</source><comment>task</comment>
<translation>Hecha</translation></message>
<message><source>Done for {}: {}</source>
<translation>Hecho para {}: {}</translation></message>
<message><source>Done: %1</source>
<translation>Hecho: %1</translation></message>
<message><source>Done: {}</source>
<translation>Hecho: {}</translation></message>
<message><source>Doppler A</source>
<translation>Doppler A</translation></message>
<message><source>Doppler B</source>
<translation>Doppler B</translation></message>
<message><source>Dossier</source>
<translation>Expediente</translation></message>
<message><source>Dossier…</source>
<translation>Expediente…</translation></message>
<message><source>Doubtful, and not on the chart: %1%2</source>
<translation>Dudoso, y no figura en la carta: %1%2</translation></message>
<message><source>Down</source>
<translation>Caído</translation></message>
<message><source>Drag a corner, or the middle of an edge to add one. Right-click removes a corner.</source>
<translation>Arrastre un vértice, o el centro de un lado para añadir uno. El clic derecho quita un vértice.</translation></message>
<message><source>Drag the centre or the rim.</source>
<translation>Arrastre el centro o el borde.</translation></message>
<message><source>Draught</source>
<translation>Calado</translation></message>
<message><source>Draw a circle fence</source>
<translation>Dibujar una zona circular</translation></message>
<message><source>Draw a polygon fence</source>
<translation>Dibujar una zona poligonal</translation></message>
<message><source>Draw her route</source>
<translation>Trazar ruta</translation></message>
<message><source>Draw one with the chart's circle or polygon.</source>
<translation>Dibuje una con el círculo o el polígono de la carta.</translation></message>
<message><source>Dredging or underwater work</source>
<translation>Dragado o trabajos submarinos</translation></message>
<message><source>Drift</source>
<translation>Deriva</translation></message>
<message><source>Drift error De</source>
<translation>Error de deriva De</translation></message>
<message><source>Drift from</source>
<translation>Deriva desde</translation></message>
<message><source>Drift of: {}, from {}{}</source>
<translation>Deriva de: {}, desde {}{}</translation></message>
<message><source>Drill</source>
<translation>Simulacro</translation></message>
<message><source>Drop after (s)</source>
<translation>Cortar tras (s)</translation></message>
<message><source>Dropped</source><comment>eCall</comment>
<translation>Cortada</translation></message>
<message><source>Dropped %1 ago, and the vehicle has not called again</source>
<translation>Se cortó hace %1, y el vehículo no ha vuelto a llamar</translation></message>
<message><source>Dropped, waiting for the vehicle</source>
<translation>Cortada, esperando al vehículo</translation></message>
<message><source>Due</source><comment>test</comment>
<translation>Pendiente</translation></message>
<message><source>Due %1</source>
<translation>Previstos %1</translation></message>
<message><source>Due in minutes</source>
<translation>Plazo en minutos</translation></message>
<message><source>Dutch Caribbean</source>
<translation>Caribe Neerlandés</translation></message>
<message><source>Dwell</source>
<translation>Permanencia</translation></message>
<message><source>EPIRB active</source>
<translation>EPIRB activa</translation></message>
<message><source>EPIRB battery</source>
<translation>Batería de la EPIRB</translation></message>
<message><source>EPIRB distress, to 406.1 MHz</source>
<translation>socorro por EPIRB, hasta 406.1 MHz</translation></message>
<message><source>EPIRB emission</source>
<translation>emisión de EPIRB</translation></message>
<message><source>EPIRB hydrostatic release</source>
<translation>Zafa hidrostática de la EPIRB</translation></message>
<message><source>EPIRB with AIS</source>
<translation>EPIRB con AIS</translation></message>
<message><source>EPIRB, float-free</source>
<translation>EPIRB de zafa hidrostática</translation></message>
<message><source>EPIRB-AIS</source>
<translation>EPIRB-AIS</translation></message>
<message><source>EPIRB: self-test, mounting and release</source>
<translation>EPIRB: autoprueba, soporte y zafa</translation></message>
<message><source>ESCALATED</source>
<translation>AGRAVADA</translation></message>
<message><source>ETA</source>
<translation>ETA</translation></message>
<message><source>EXERCISE</source>
<translation>EJERCICIO</translation></message>
<message><source>EXERCISE – %1</source>
<translation>EJERCICIO – %1</translation></message>
<message><source>EXERCISE: DO NOT TRANSMIT</source>
<translation>EJERCICIO: NO TRANSMITA</translation></message>
<message><source>Each receiver or feed appears here with its state, its rate and its last raw lines.
Connect one by USB or serial port, over the network, or from a file.</source>
<translation>Cada receptor o flujo aparece aquí con su estado, su ritmo y sus últimas líneas en bruto.
Conecte uno por puerto USB o serie, por la red o desde un archivo.</translation></message>
<message><source>Earlier</source>
<translation>Antes</translation></message>
<message><source>Earlier</source><comment>eCall</comment>
<translation>Anteriores</translation></message>
<message><source>Earliest</source>
<translation>Más antigua</translation></message>
<message><source>East cardinal beacon</source>
<translation>Baliza cardinal este</translation></message>
<message><source>East cardinal buoy</source>
<translation>Boya cardinal este</translation></message>
<message><source>Ecuador</source>
<translation>Ecuador</translation></message>
<message><source>Eddystone tag</source>
<translation>Etiqueta Eddystone</translation></message>
<message><source>Edit</source>
<translation>Editar</translation></message>
<message><source>Edit %1</source>
<translation>Editar %1</translation></message>
<message><source>Edit fence</source>
<translation>Editar zona</translation></message>
<message><source>Edit link %1</source>
<translation>Editar el enlace %1</translation></message>
<message><source>Edit…</source>
<translation>Editar…</translation></message>
<message><source>Egypt</source>
<translation>Egipto</translation></message>
<message><source>El Salvador</source>
<translation>El Salvador</translation></message>
<message><source>Elevation</source>
<translation>Elevación</translation></message>
<message><source>Emergency</source>
<translation>Emergencia</translation></message>
<message><source>Emergency call</source>
<translation>Llamada de emergencia</translation></message>
<message><source>Emergency wreck buoy</source>
<translation>Boya de naufragio de emergencia</translation></message>
<message><source>Empty for the default input.</source>
<translation>Vacío para la entrada predeterminada.</translation></message>
<message><source>Empty for the default output.</source>
<translation>Vacío para la salida predeterminada.</translation></message>
<message><source>Encoded</source>
<translation>Codificada</translation></message>
<message><source>Encoded position</source>
<translation>Posición codificada</translation></message>
<message><source>End eCall %1</source>
<translation>Finalizar la eCall %1</translation></message>
<message><source>End the session</source>
<translation>Finalizar la sesión</translation></message>
<message><source>End the session when help has arrived.</source>
<translation>Finalice la sesión cuando haya llegado la ayuda.</translation></message>
<message><source>End the sessions that are done with. The journal holds the data of each call.</source>
<translation>Finalice las sesiones ya resueltas. El diario guarda los datos de cada llamada.</translation></message>
<message><source>Ended</source>
<translation>Finalizada</translation></message>
<message><source>Ended</source><comment>eCall</comment>
<translation>Cerradas</translation></message>
<message><source>Ended %1: %2</source>
<translation>Finalizada el %1: %2</translation></message>
<message><source>Ended and filtered</source>
<translation>Vencidos y filtrados</translation></message>
<message><source>Ended sessions stay here until their data expires.</source>
<translation>Las sesiones finalizadas quedan aquí hasta que caducan sus datos.</translation></message>
<message><source>Ended: %1</source>
<translation>Terminada: %1</translation></message>
<message><source>Endurance</source>
<translation>Autonomía</translation></message>
<message><source>End…</source>
<translation>Finalizar…</translation></message>
<message><source>Energy</source>
<translation>Energía</translation></message>
<message><source>Engine</source>
<translation>Motor</translation></message>
<message><source>Engine trouble</source>
<translation>Avería de motor</translation></message>
<message><source>Enter</source><comment>in the log</comment>
<translation>Anotar</translation></message>
<message><source>Enter</source><comment>key</comment>
<translation>Intro</translation></message>
<message><source>Enter a beacon's hex or a SIT 185; open a MEOSAR recording</source>
<translation>Introducir hex de baliza o SIT 185; abrir una grabación MEOSAR</translation></message>
<message><source>Enter by hand</source>
<translation>Introducir a mano</translation></message>
<message><source>Enter wind and current</source>
<translation>Introducir viento y corriente</translation></message>
<message><source>Enter wind and current, and plan the search</source>
<translation>Introducir viento y corriente, y planificar la búsqueda</translation></message>
<message><source>Enter wind and current, and work out the drift</source>
<translation>Introducir viento y corriente, y calcular la deriva</translation></message>
<message><source>Entered (UTC)</source>
<translation>Anotado (UTC)</translation></message>
<message><source>Entered by mistake: take off the list</source>
<translation>Anotado por error: quitar de la lista</translation></message>
<message><source>Entries printed to %1: %2</source>
<translation>Anotaciones impresas en %1: %2</translation></message>
<message><source>Entries written to %1: %2.</source>
<translation>Anotaciones escritas en %1: %2.</translation></message>
<message><source>Entry</source>
<translation>Anotación</translation></message>
<message><source>Equatorial Guinea</source>
<translation>Guinea Ecuatorial</translation></message>
<message><source>Eritrea</source>
<translation>Eritrea</translation></message>
<message><source>Error of the current</source>
<translation>Error de la corriente</translation></message>
<message><source>Error of the wind</source>
<translation>Error del viento</translation></message>
<message><source>Errors</source>
<translation>Errores</translation></message>
<message><source>Esc</source>
<translation>Esc</translation></message>
<message><source>Estimate</source>
<translation>Estima</translation></message>
<message><source>Estonia</source>
<translation>Estonia</translation></message>
<message><source>Eswatini</source>
<translation>Esuatini</translation></message>
<message><source>Ethiopia</source>
<translation>Etiopía</translation></message>
<message><source>Europe</source>
<translation>Europa</translation></message>
<message><source>Events</source>
<translation>Sucesos</translation></message>
<message><source>Event…</source>
<translation>Suceso…</translation></message>
<message><source>Every (%1 to %2 min)</source>
<translation>Cada (%1 a %2 min)</translation></message>
<message><source>Every alert and action appears here, with its time and operator.</source>
<translation>Cada alerta y cada acción aparecen aquí, con su hora y su operador.</translation></message>
<message><source>Every alert is handled in the same order: acknowledge it, open a case, send help, and only then work out the details. A beacon on the casualty gives fresh positions, so a unit can go straight to it.</source>
<translation>Toda alerta se atiende en el mismo orden: confirmarla, abrir un caso, enviar ayuda y solo después ocuparse de los detalles. Una baliza en el siniestrado da posiciones recientes, así que una unidad puede ir directa a ella.</translation></message>
<message><source>Every unit is sailing its pattern. Press Nothing found when one has done.</source>
<translation>Todas las unidades recorren su patrón. Pulse Sin hallazgos cuando una termine.</translation></message>
<message><source>Every unit is still watched, but may lack its name and contacts. Mend the file, then import it under Fleet or start again.</source>
<translation>Todas las unidades siguen vigiladas, pero pueden faltarles el nombre y los contactos. Corrija el archivo y después impórtelo en Flota o vuelva a arrancar.</translation></message>
<message><source>Exercise on this…</source>
<translation>Ejercicio con esto…</translation></message>
<message><source>Expanding square (SS)</source>
<translation>Cuadrado expansivo (SS)</translation></message>
<message><source>Expired</source>
<translation>Caducado</translation></message>
<message><source>Export</source>
<translation>Exportar</translation></message>
<message><source>Export CAP…</source>
<translation>Exportar CAP…</translation></message>
<message><source>Export CSV…</source>
<translation>Exportar…</translation></message>
<message><source>Export an incident</source>
<translation>Exportar un incidente</translation></message>
<message><source>Export an incident…</source>
<translation>Exportar un incidente…</translation></message>
<message><source>Export the dispatch as CAP 1.2</source>
<translation>Exportar el despacho como CAP 1.2</translation></message>
<message><source>Export the entries found</source>
<translation>Exportar las anotaciones encontradas</translation></message>
<message><source>Export the fleet</source>
<translation>Exportar la flota</translation></message>
<message><source>Export the fleet…</source>
<translation>Exportar la flota…</translation></message>
<message><source>Export the log</source>
<translation>Exportar el registro</translation></message>
<message><source>Export the log…</source>
<translation>Exportar el registro…</translation></message>
<message><source>Exported, with gaps</source>
<translation>Exportado, con lagunas</translation></message>
<message><source>FAILED</source>
<translation>FALLO</translation></message>
<message><source>Facts that this version cannot read are left out of the first state: {}.</source>
<translation>Los hechos que esta versión no puede leer se omiten del estado inicial: {}.</translation></message>
<message><source>Failed</source><comment>test</comment>
<translation>Fallida</translation></message>
<message><source>Falkland Islands</source>
<translation>Islas Malvinas</translation></message>
<message><source>False alarm</source>
<translation>Falsa alarma</translation></message>
<message><source>False alarm, chased</source>
<translation>Falsa alarma, con salida</translation></message>
<message><source>False alert</source>
<translation>Falsa alerta</translation></message>
<message><source>Faroe Islands</source>
<translation>Islas Feroe</translation></message>
<message><source>Fast</source>
<translation>Rápido</translation></message>
<message><source>Fastest</source>
<translation>Máxima</translation></message>
<message><source>Fate</source>
<translation>Estado</translation></message>
<message><source>Fate…</source>
<translation>Estado…</translation></message>
<message><source>Fault: a boat loses satellite coverage</source>
<translation>Fallo: un barco pierde la cobertura de satélite</translation></message>
<message><source>Fault: a link of the station fails</source>
<translation>Fallo: un enlace de la estación</translation></message>
<message><source>Fault: a vessel's AIS fails</source>
<translation>Fallo: el AIS de un buque</translation></message>
<message><source>Feb</source>
<translation>feb</translation></message>
<message><source>Fence</source>
<translation>Zona</translation></message>
<message><source>Fence round here…</source>
<translation>Zona alrededor de este punto…</translation></message>
<message><source>Fence {}</source>
<translation>Zona {}</translation></message>
<message><source>Fence {} removed</source>
<translation>Zona {} eliminada</translation></message>
<message><source>Fence {} set: {}; {}</source>
<translation>Zona {} definida: {}; {}</translation></message>
<message><source>Fences</source>
<translation>Zonas</translation></message>
<message><source>Fiji</source>
<translation>Fiyi</translation></message>
<message><source>File</source>
<translation>Archivo</translation></message>
<message><source>Fill this in first.</source>
<translation>Rellene esto primero.</translation></message>
<message><source>Filled in from the case. An empty section is left out. Once issued it cannot be changed; copy or save it to send it.</source>
<translation>Rellenado a partir del caso. Las secciones vacías se omiten. Una vez emitido no se puede cambiar; cópielo o guárdelo para enviarlo.</translation></message>
<message><source>Filter the inbox</source>
<translation>Filtrar la bandeja</translation></message>
<message><source>Filtered</source>
<translation>Filtrado</translation></message>
<message><source>Filter…</source>
<translation>Filtrar…</translation></message>
<message><source>Find</source>
<translation>Buscar</translation></message>
<message><source>Find a name, MMSI, IMEI, call sign, VIN, fence, position, channel or frequency (Ctrl+F)</source>
<translation>Buscar un nombre, MMSI, IMEI, indicativo, VIN, zona, posición, canal o frecuencia (Ctrl+F)</translation></message>
<message><source>Find a vessel, or go to a position</source>
<translation>Buscar un buque o ir a una posición</translation></message>
<message><source>Find among %L1</source>
<translation>Buscar entre %L1</translation></message>
<message><source>Find in the fleet</source>
<translation>Buscar en la flota</translation></message>
<message><source>Find it by eye or radar.</source>
<translation>Localícelo a la vista o por radar.</translation></message>
<message><source>Find out how many are at risk</source>
<translation>Averiguar cuántas personas están en peligro</translation></message>
<message><source>Find the casualty</source>
<translation>Encontrar al siniestrado</translation></message>
<message><source>Find the casualty: {0}</source>
<translation>Encontrar al siniestrado: {0}</translation></message>
<message><source>Finish</source>
<translation>Terminar</translation></message>
<message><source>Finish the exercise?</source>
<translation>¿Terminar el ejercicio?</translation></message>
<message><source>Finish to have it scored, or go back on the timeline.</source>
<translation>Termine para que se puntúe, o retroceda en la cronología.</translation></message>
<message><source>Finland</source>
<translation>Finlandia</translation></message>
<message><source>First call</source>
<translation>Primera llamada</translation></message>
<message><source>First leg</source>
<translation>Primer tramo</translation></message>
<message><source>First retry within (s)</source>
<translation>Primer reintento en (s)</translation></message>
<message><source>First waypoint</source>
<translation>Primer punto de ruta</translation></message>
<message><source>Fishing</source>
<translation>Pesca</translation></message>
<message><source>Fishing vessel</source>
<translation>Pesquero</translation></message>
<message><source>Fit the chart</source>
<translation>Encuadrar</translation></message>
<message><source>Fitted</source>
<translation>Instalado</translation></message>
<message><source>Fix %1 ago</source>
<translation>Posición de hace %1</translation></message>
<message><source>Fixed</source>
<translation>Situado</translation></message>
<message><source>Fleet</source>
<translation>Flota</translation></message>
<message><source>Fleet register</source>
<translation>Censo de la flota</translation></message>
<message><source>Fleet vessel
AIS fix %1 ago</source>
<translation>Buque de la flota
Posición AIS de hace %1</translation></message>
<message><source>Fleet vessel
Fix %1 ago</source>
<translation>Buque de la flota
Posición de hace %1</translation></message>
<message><source>Float-free</source>
<translation>Autozafable</translation></message>
<message><source>Float-free IMEI</source>
<translation>IMEI de la baliza</translation></message>
<message><source>Float-free beacon</source>
<translation>Baliza de zafa hidrostática</translation></message>
<message><source>Folder</source>
<translation>Carpeta</translation></message>
<message><source>Folder of SIT 185 alerts</source>
<translation>Carpeta de alertas SIT 185</translation></message>
<message><source>Follow own ship</source>
<translation>Seguir al buque propio</translation></message>
<message><source>Follow own ship (no position yet)</source>
<translation>Seguir al buque propio (aún sin posición)</translation></message>
<message><source>For</source><comment>distance</comment>
<translation>Durante</translation></message>
<message><source>For</source><comment>duration</comment>
<translation>Durante</translation></message>
<message><source>For $1, $2 and so on, with commas</source>
<translation>Para $1, $2, etc., con comas</translation></message>
<message><source>For UDP and TCP. A bare port serves this computer alone; 0.0.0.0:5060 serves the network.</source>
<translation>Para UDP y TCP. Un puerto solo sirve únicamente a este equipo; 0.0.0.0:5060 sirve a la red.</translation></message>
<message><source>For good; or such as 20min</source>
<translation>Para siempre; o p. ej. 20min</translation></message>
<message><source>For sea area %1 it lacks %2.</source>
<translation>Para la zona marítima %1 le falta: %2.</translation></message>
<message><source>For the adapter to take a poll.</source>
<translation>Para que el adaptador acepte un sondeo.</translation></message>
<message><source>For the debrief, such as: the kayaker</source>
<translation>Para la evaluación, p. ej.: el kayakista</translation></message>
<message><source>For the fleet</source>
<translation>Para la flota</translation></message>
<message><source>For the log; needed if it is overdue</source>
<translation>Para el registro; obligatorio si está retrasado</translation></message>
<message><source>For the network, and for messages that were not announced.</source>
<translation>La red, y los mensajes que no se anunciaron.</translation></message>
<message><source>For the source, each as name=value.</source>
<translation>Para la fuente, cada uno como nombre=valor.</translation></message>
<message><source>Forecast</source>
<translation>Previsión</translation></message>
<message><source>Forecast of {}: {}</source>
<translation>Previsión de {}: {}</translation></message>
<message><source>Forecasts (*.grib2 *.grb2 *.grib *.grb *.nc *.nc4);;All files (*)</source>
<translation>Previsiones (*.grib2 *.grb2 *.grib *.grb *.nc *.nc4);;Todos los archivos (*)</translation></message>
<message><source>Found</source><comment>time to find</comment>
<translation>Encontrado</translation></message>
<message><source>Found after %1</source>
<translation>Encontrado tras %1</translation></message>
<message><source>Found safe</source>
<translation>Hallado a salvo</translation></message>
<message><source>Frames that could not be made anonymous are left out: {}.</source>
<translation>Se omiten las tramas que no se pudieron anonimizar: {}.</translation></message>
<message><source>France</source>
<translation>Francia</translation></message>
<message><source>Free text</source>
<translation>Texto libre</translation></message>
<message><source>French Guiana</source>
<translation>Guayana Francesa</translation></message>
<message><source>French Polynesia</source>
<translation>Polinesia Francesa</translation></message>
<message><source>French Southern Lands</source>
<translation>Tierras Australes Francesas</translation></message>
<message><source>Frequency</source>
<translation>Frecuencia</translation></message>
<message><source>Frequency entered for the alert of {}</source>
<translation>Frecuencia anotada para la alerta de {}</translation></message>
<message><source>Frequency of the alert</source>
<translation>Frecuencia de la alerta</translation></message>
<message><source>Fresh MSD</source>
<translation>Pedir MSD</translation></message>
<message><source>From</source>
<translation>De</translation></message>
<message><source>From</source><comment>day</comment>
<translation>Desde</translation></message>
<message><source>From</source><comment>source</comment>
<translation>Origen</translation></message>
<message><source>From</source><comment>station</comment>
<translation>De</translation></message>
<message><source>From outside the beacon</source>
<translation>Desde fuera de la baliza</translation></message>
<message><source>From the shore</source>
<translation>De tierra</translation></message>
<message><source>From the shore, for %1</source>
<translation>De tierra, para %1</translation></message>
<message><source>From the tables, for eyes by day</source>
<translation>Según las tablas, visual de día</translation></message>
<message><source>From us</source>
<translation>Desde aquí</translation></message>
<message><source>From vessels</source>
<translation>De buques</translation></message>
<message><source>From, UTC</source>
<translation>Desde, UTC</translation></message>
<message><source>Front leading light</source>
<translation>Luz anterior de enfilación</translation></message>
<message><source>Full screen</source>
<translation>Pantalla completa</translation></message>
<message><source>Full screen on or off</source>
<translation>Pantalla completa</translation></message>
<message><source>Further callers get the busy signal; their data is still taken.</source>
<translation>Los demás llamantes oyen la señal de ocupado; sus datos se reciben igualmente.</translation></message>
<message><source>Further callers wait their turn.</source>
<translation>Las demás esperan su turno.</translation></message>
<message><source>Further positions of its route, one a line</source>
<translation>Más posiciones de su ruta, una por línea</translation></message>
<message><source>Further problems: %1.</source>
<translation>Otros problemas: %1.</translation></message>
<message><source>Fused</source>
<translation>Combinada</translation></message>
<message><source>GMDSS radio log</source>
<translation>Diario de radio GMDSS</translation></message>
<message><source>GRIB or CF NetCDF, with the wind at 10 m or the current at the surface. The part round the start is kept with the case.</source>
<translation>GRIB o NetCDF CF, con el viento a 10 m o la corriente en superficie. La parte en torno al origen se guarda con el caso.</translation></message>
<message><source>Gabon</source>
<translation>Gabón</translation></message>
<message><source>Gambia</source>
<translation>Gambia</translation></message>
<message><source>Garbled DSC distress call, perhaps about {}</source>
<translation>Llamada de socorro DSC con errores, quizá sobre {}</translation></message>
<message><source>Gateway password</source>
<translation>Contraseña de pasarela</translation></message>
<message><source>Gateway user</source>
<translation>Usuario de pasarela</translation></message>
<message><source>Gateway's estimate</source>
<translation>Estimación de la pasarela</translation></message>
<message><source>Gave up notifying {}: {}</source>
<translation>Se desistió de notificar a {}: {}</translation></message>
<message><source>GeoJSON, GPX or KML (*.geojson *.json *.gpx *.kml);;All files (*)</source>
<translation>GeoJSON, GPX o KML (*.geojson *.json *.gpx *.kml);;Todos los archivos (*)</translation></message>
<message><source>Geofence</source>
<translation>Zona vigilada</translation></message>
<message><source>Georgia</source>
<translation>Georgia</translation></message>
<message><source>Germany</source>
<translation>Alemania</translation></message>
<message><source>Get back to the person</source>
<translation>Volver junto a la persona</translation></message>
<message><source>Get the datum right</source>
<translation>Acertar el dátum</translation></message>
<message><source>Get the datum right: {0}</source>
<translation>Acertar el dátum: {0}</translation></message>
<message><source>Ghana</source>
<translation>Ghana</translation></message>
<message><source>Gibraltar</source>
<translation>Gibraltar</translation></message>
<message><source>Give a name and a password.</source>
<translation>Indique un nombre y una contraseña.</translation></message>
<message><source>Give a name.</source>
<translation>Indique un nombre.</translation></message>
<message><source>Give the date as 2028-03-14, or as 2028-03.</source>
<translation>Indique la fecha como 2028-03-14 o como 2028-03.</translation></message>
<message><source>Give the drift a start first: the forecast is cut out round it.</source>
<translation>Dé primero un origen a la deriva: la previsión se recorta a su alrededor.</translation></message>
<message><source>Give the route as 1 to {} positions.</source>
<translation>Indique la ruta con entre 1 y {} posiciones.</translation></message>
<message><source>Give the same name again, from a later time, for a new answer.</source>
<translation>Repita el nombre, desde un momento posterior, para dar otra respuesta.</translation></message>
<message><source>Give the time as 14:05, or as 2026-03-14 14:05.</source>
<translation>Indique la hora como 14:05 o como 2026-03-14 14:05.</translation></message>
<message><source>Give the water's temperature under Weather for guidance.</source>
<translation>Indique la temperatura del agua en Meteo para obtener una orientación.</translation></message>
<message><source>Give to the watch</source>
<translation>Pasar a la guardia</translation></message>
<message><source>Give two days as 2026-03-14, the earlier first.</source>
<translation>Indique dos días como 2026-03-14, primero el más antiguo.</translation></message>
<message><source>Go back to the strongest point, then move {} or its opposite.</source>
<translation>Vuelva al punto de señal más fuerte y vaya al {} o al opuesto.</translation></message>
<message><source>Go on</source>
<translation>Continuar</translation></message>
<message><source>Go on with it</source>
<translation>Continuarlo</translation></message>
<message><source>Go to %1</source>
<translation>Ir a %1</translation></message>
<message><source>Go to them. Acknowledging shows them that they have been heard.</source>
<translation>Acuda. Al confirmar, sabrá que se le ha oído.</translation></message>
<message><source>Graticule</source>
<translation>Retícula</translation></message>
<message><source>Greece</source>
<translation>Grecia</translation></message>
<message><source>Greenland</source>
<translation>Groenlandia</translation></message>
<message><source>Grenada</source>
<translation>Granada</translation></message>
<message><source>Group of ships</source>
<translation>Grupo de buques</translation></message>
<message><source>Guadeloupe</source>
<translation>Guadalupe</translation></message>
<message><source>Guatemala</source>
<translation>Guatemala</translation></message>
<message><source>Guinea</source>
<translation>Guinea</translation></message>
<message><source>Guinea-Bissau</source>
<translation>Guinea-Bisáu</translation></message>
<message><source>Guyana</source>
<translation>Guyana</translation></message>
<message><source>Haiti</source>
<translation>Haití</translation></message>
<message><source>Hand over</source>
<translation>Traspasar</translation></message>
<message><source>Hand over %1</source>
<translation>Traspasar %1</translation></message>
<message><source>Hand over the watch</source>
<translation>Entregar la guardia</translation></message>
<message><source>Hand over the watch…</source>
<translation>Entregar la guardia…</translation></message>
<message><source>Hand over…</source>
<translation>Traspasar…</translation></message>
<message><source>Hand the call and its data to responders</source>
<translation>Pasar la llamada y sus datos al servicio de emergencias</translation></message>
<message><source>Handed over to %1</source>
<translation>Traspasado a %1</translation></message>
<message><source>Handed over to {}.
{}</source>
<translation>Traspasado a {}.
{}</translation></message>
<message><source>Handed to another centre</source>
<translation>Traspasado a otro centro</translation></message>
<message><source>Handheld VHF</source>
<translation>VHF de mano</translation></message>
<message><source>Hang up</source>
<translation>Colgar</translation></message>
<message><source>Hang up on eCall %1?</source>
<translation>¿Colgar la eCall %1?</translation></message>
<message><source>Harbour, firing range, anchorage…</source>
<translation>Puerto, campo de tiro, fondeadero…</translation></message>
<message><source>Have harbours and anchorages checked on the spot</source>
<translation>Hacer comprobar in situ puertos y fondeaderos</translation></message>
<message><source>Have it replaced, and sign it off under Radio, Tests.</source>
<translation>Encargue su sustitución y fírmela en Radio, Pruebas.</translation></message>
<message><source>He is in the water, and his boat steams on</source>
<translation>Él está en el agua y su barco sigue navegando</translation></message>
<message><source>He went out alone, in yellow oilskins and a lifejacket. She will run on the autopilot until the tank is dry.</source>
<translation>Salió solo, con ropa de agua amarilla y chaleco salvavidas. El barco seguirá con el piloto automático hasta vaciar el depósito.</translation></message>
<message><source>Heading</source>
<translation>Proa</translation></message>
<message><source>Heard</source>
<translation>Recibido</translation></message>
<message><source>Heard</source><comment>beacon</comment>
<translation>Recibida</translation></message>
<message><source>Heard on %1</source>
<translation>Recibida en %1</translation></message>
<message><source>Heard {} times{}.</source>
<translation>Recibida {} veces{}.</translation></message>
<message><source>Heard{}.</source>
<translation>Recibida{}.</translation></message>
<message><source>Hears search beacons, and sends replies and texts to them.</source>
<translation>Oye las balizas de búsqueda y les envía respuestas y textos.</translation></message>
<message><source>Hearse (SD)</source>
<translation>Coche fúnebre (SD)</translation></message>
<message><source>Heat map</source>
<translation>Mapa de calor</translation></message>
<message><source>Heavy quadricycle (L7e)</source>
<translation>Cuatriciclo pesado (L7e)</translation></message>
<message><source>Heavy truck (N3)</source>
<translation>Camión pesado (N3)</translation></message>
<message><source>Helicopter</source>
<translation>Helicóptero</translation></message>
<message><source>Help</source><comment>rescue</comment>
<translation>Medios</translation></message>
<message><source>Help has arrived</source>
<translation>Ha llegado la ayuda</translation></message>
<message><source>Help is coming</source>
<translation>La ayuda va en camino</translation></message>
<message><source>Help is coming. Stay where you are.</source>
<translation>La ayuda va en camino. No se mueva.</translation></message>
<message><source>Help knows: an officer has the alarm</source>
<translation>Auxilio avisado: un oficial la atiende</translation></message>
<message><source>Help sent</source>
<translation>Ayuda enviada</translation></message>
<message><source>Help was given</source>
<translation>Se prestó ayuda</translation></message>
<message><source>Her AIS fails…</source>
<translation>Falla su AIS…</translation></message>
<message><source>Hex ID</source>
<translation>ID hex</translation></message>
<message><source>Hex or SIT 185</source>
<translation>Hex o SIT 185</translation></message>
<message><source>Hex or SIT 185…</source>
<translation>Hex o SIT 185…</translation></message>
<message><source>Hide stations</source>
<translation>Ocultar estaciones</translation></message>
<message><source>Hide; the menu brings it back</source>
<translation>Ocultar; se recupera desde el menú</translation></message>
<message><source>High-speed craft</source>
<translation>Nave de gran velocidad</translation></message>
<message><source>High-voltage battery: shock, and fire that can start late</source>
<translation>Batería de alta tensión: electrocución, e incendio que puede ser tardío</translation></message>
<message><source>Hold</source><comment>eCall</comment>
<translation>Espera</translation></message>
<message><source>Hold the device or tag close to this computer</source>
<translation>Acerque el dispositivo o la etiqueta a este equipo</translation></message>
<message><source>Hold {} until the signal falls.</source>
<translation>Mantenga el {} hasta que baje la señal.</translation></message>
<message><source>Home port</source>
<translation>Puerto base</translation></message>
<message><source>Homing</source>
<translation>Homing</translation></message>
<message><source>Homing in fog</source>
<translation>Radiolocalización en la niebla</translation></message>
<message><source>Homing · %1</source>
<translation>Homing · %1</translation></message>
<message><source>Honduras</source>
<translation>Honduras</translation></message>
<message><source>Hong Kong</source>
<translation>Hong Kong</translation></message>
<message><source>Host not found</source>
<translation>Host no encontrado</translation></message>
<message><source>How is it connected?</source>
<translation>¿Cómo está conectado?</translation></message>
<message><source>How it reads</source>
<translation>Lectura</translation></message>
<message><source>How it reads will be shown here.</source>
<translation>Aquí se mostrará su lectura.</translation></message>
<message><source>How long one attempt may take before it is begun again.</source>
<translation>Cuánto puede durar un intento antes de empezar otro.</translation></message>
<message><source>How long the gateway may take over one message.</source>
<translation>Cuánto puede tardar la pasarela con un mensaje.</translation></message>
<message><source>How many</source>
<translation>Cuántas</translation></message>
<message><source>How many are at risk is not known.</source>
<translation>No se sabe cuántas personas están en peligro.</translation></message>
<message><source>How many are on board?</source>
<translation>¿Cuántos van a bordo?</translation></message>
<message><source>How many are you?</source>
<translation>¿Cuántos son?</translation></message>
<message><source>However a call for help comes, it is one line in one list, and begins with the same key.</source>
<translation>Llegue como llegue, una petición de ayuda es una línea en una sola lista, y se empieza con la misma tecla.</translation></message>
<message><source>Hungary</source>
<translation>Hungría</translation></message>
<message><source>Hydrogen under high pressure: its flame is invisible</source>
<translation>Hidrógeno a alta presión: su llama es invisible</translation></message>
<message><source>Hz from the carrier</source>
<translation>Hz desde la portadora</translation></message>
<message><source>I and Q seem to be swapped, or the spectrum inverted</source>
<translation>I y Q parecen intercambiados, o el espectro invertido</translation></message>
<message><source>I have checked this call, and mean to send it</source>
<translation>He comprobado esta llamada y quiero enviarla</translation></message>
<message><source>I saw a red light in the sky to the south-east, a quarter of an hour ago, a long way out.</source>
<translation>He visto una luz roja en el cielo hacia el sureste, hace un cuarto de hora, muy mar adentro.</translation></message>
<message><source>IAMSAR, errors by time</source>
<translation>IAMSAR, errores según el tiempo</translation></message>
<message><source>IMEI</source>
<translation>IMEI</translation></message>
<message><source>IMO</source>
<translation>OMI</translation></message>
<message><source>IN THE WATER</source>
<translation>EN EL AGUA</translation></message>
<message><source>INSTRUCTOR</source>
<translation>INSTRUCTOR</translation></message>
<message><source>IQ has 2 channels, not {}</source>
<translation>IQ tiene 2 canales, no {}</translation></message>
<message><source>Ice report</source>
<translation>Informe de hielos</translation></message>
<message><source>Iceland</source>
<translation>Islandia</translation></message>
<message><source>Identity</source>
<translation>Identidad</translation></message>
<message><source>If all is well, close the alert with the reason.</source>
<translation>Si todo está bien, cierre la alerta con el motivo.</translation></message>
<message><source>If it does not call again, call it back. </source>
<translation>Si no vuelve a llamar, devuélvale la llamada. </translation></message>
<message><source>If it has its own modem</source>
<translation>Si tiene módem propio</translation></message>
<message><source>If it is known</source>
<translation>Si se conoce</translation></message>
<message><source>If it is not ticked in time, a warning sounds.</source>
<translation>Si no se marca a tiempo, suena un aviso.</translation></message>
<message><source>If it is set, each request must show it in its Authorization header.</source>
<translation>Si se indica, cada petición debe llevarlo en su cabecera Authorization.</translation></message>
<message><source>If it was sent by mistake, stop it at the radio and cancel it by voice.</source>
<translation>Si se envió por error, deténgala en la radio y cancélela en fonía.</translation></message>
<message><source>If ships nearby are needed, relay the alert by DSC and by voice.</source>
<translation>Si hacen falta los buques cercanos, retransmita la alerta por DSC y en fonía.</translation></message>
<message><source>If the gateway asks for one.</source>
<translation>Si la pasarela lo pide.</translation></message>
<message><source>If the relay came from a ship, acknowledge it by DSC on {}.</source>
<translation>Si la retransmisión vino de un buque, acuse recibo por DSC en {}.</translation></message>
<message><source>If their device stays silent, this becomes a man overboard alarm.</source>
<translation>Si su dispositivo sigue en silencio, pasará a ser una alarma de hombre al agua.</translation></message>
<message><source>If you can help, acknowledge by voice on {}.</source>
<translation>Si puede ayudar, acuse recibo en fonía en {}.</translation></message>
<message><source>If you sent a MAYDAY, cancel it by radio.</source>
<translation>Si emitió un MAYDAY, anúlelo por radio.</translation></message>
<message><source>Ignored %1: it is not in the allow list</source>
<translation>Ignorado %1: no está en la lista de permitidos</translation></message>
<message><source>Import</source>
<translation>Importar</translation></message>
<message><source>Import %1</source>
<translation>Importar %1</translation></message>
<message><source>Import coast stations</source>
<translation>Importar estaciones costeras</translation></message>
<message><source>Import fences</source>
<translation>Importar zonas</translation></message>
<message><source>Import fences…</source>
<translation>Importar zonas…</translation></message>
<message><source>Import the fleet</source>
<translation>Importar la flota</translation></message>
<message><source>Import the fleet…</source>
<translation>Importar la flota…</translation></message>
<message><source>Import…</source>
<translation>Importar…</translation></message>
<message><source>In</source><comment>delay</comment>
<translation>Dentro de</translation></message>
<message><source>In %1: %2</source>
<translation>Dentro de %1: %2</translation></message>
<message><source>In case a ring is missed. Each check may be charged.</source>
<translation>Por si se pierde un aviso de llamada. Cada consulta puede tener coste.</translation></message>
<message><source>In distress</source>
<translation>En peligro</translation></message>
<message><source>In doubt: %1.</source>
<translation>En duda: %1.</translation></message>
<message><source>In port</source>
<translation>En puerto</translation></message>
<message><source>In port?</source>
<translation>¿En puerto?</translation></message>
<message><source>In reach</source>
<translation>Al alcance</translation></message>
<message><source>In the MSD, {}.</source>
<translation>En el MSD, {}.</translation></message>
<message><source>In the case, declare another phase, or the same one again.</source>
<translation>En el caso, declare otra fase o la misma de nuevo.</translation></message>
<message><source>In the fix</source>
<translation>En el cálculo</translation></message>
<message><source>In the register: %1</source>
<translation>En el registro: %1</translation></message>
<message><source>In the water</source>
<translation>En el agua</translation></message>
<message><source>In the water for %1. </source>
<translation>En el agua desde hace %1. </translation></message>
<message><source>In the water since</source>
<translation>En el agua desde</translation></message>
<message><source>In the water since {}Z at least.</source>
<translation>En el agua al menos desde las {}Z.</translation></message>
<message><source>In use by another program, or this login is not in the dialout group</source>
<translation>Lo usa otro programa, o esta cuenta no está en el grupo dialout</translation></message>
<message><source>Inbox</source>
<translation>Bandeja</translation></message>
<message><source>Incident</source>
<translation>Incidente</translation></message>
<message><source>India</source>
<translation>India</translation></message>
<message><source>Indonesia</source>
<translation>Indonesia</translation></message>
<message><source>Inform a rescue centre by any means.</source>
<translation>Informe a un centro de salvamento por cualquier medio.</translation></message>
<message><source>Inform the coast station or the rescue centre.</source>
<translation>Informe a la estación costera o al centro de salvamento.</translation></message>
<message><source>Inform the rescue centre.</source>
<translation>Informe al centro de salvamento.</translation></message>
<message><source>Injuries, the road, what the caller said</source>
<translation>Heridos, la carretera, lo que dijo el llamante</translation></message>
<message><source>Inmarsat-C</source>
<translation>Inmarsat-C</translation></message>
<message><source>Inmarsat-C adapter</source>
<translation>Adaptador Inmarsat-C</translation></message>
<message><source>Inmarsat-C number</source>
<translation>Número Inmarsat-C</translation></message>
<message><source>Input</source>
<translation>Entrada</translation></message>
<message><source>Input {}</source>
<translation>Entrada {}</translation></message>
<message><source>Inputs</source>
<translation>Entradas</translation></message>
<message><source>Inquiry</source>
<translation>Indagación</translation></message>
<message><source>Instead, on the track of %1 between those times</source>
<translation>En su lugar, en la derrota de %1 entre esas horas</translation></message>
<message><source>Instructor</source>
<translation>Instructor</translation></message>
<message><source>Instructor – %1</source>
<translation>Instructor – %1</translation></message>
<message><source>Interferer %1</source>
<translation>Interferencia %1</translation></message>
<message><source>Interferer on {}, at {}</source>
<translation>Interferencia en {}, situada en {}</translation></message>
<message><source>Interferer on {}, not located</source>
<translation>Interferencia en {}, sin localizar</translation></message>
<message><source>Interval</source>
<translation>Intervalo</translation></message>
<message><source>Interval of the beacon of %1</source>
<translation>Intervalo de la baliza de %1</translation></message>
<message><source>Interval {}</source>
<translation>Intervalo {}</translation></message>
<message><source>Interval…</source>
<translation>Intervalo…</translation></message>
<message><source>Iran</source>
<translation>Irán</translation></message>
<message><source>Iraq</source>
<translation>Irak</translation></message>
<message><source>Ireland</source>
<translation>Irlanda</translation></message>
<message><source>Iridium DirectIP</source>
<translation>Iridium DirectIP</translation></message>
<message><source>Iridium modem</source>
<translation>Módem Iridium</translation></message>
<message><source>Iridium through Ground Control's web hook and send interface.</source>
<translation>Iridium mediante el webhook y la interfaz de envío de Ground Control.</translation></message>
<message><source>Iridium: %1</source>
<translation>Iridium: %1</translation></message>
<message><source>Is this the same casualty? %1. %2.</source>
<translation>¿Es el mismo siniestrado? %1. %2.</translation></message>
<message><source>Is this the same vehicle as eCall %1? In doubt: %2.</source>
<translation>¿Es el mismo vehículo que el de la eCall %1? En duda: %2.</translation></message>
<message><source>Isolated danger beacon</source>
<translation>Baliza de peligro aislado</translation></message>
<message><source>Isolated danger buoy</source>
<translation>Boya de peligro aislado</translation></message>
<message><source>Israel</source>
<translation>Israel</translation></message>
<message><source>Issue</source>
<translation>Emitir</translation></message>
<message><source>Issue a SIT 185</source>
<translation>Emitir un SIT 185</translation></message>
<message><source>Issue a SITREP</source>
<translation>Emitir un SITREP</translation></message>
<message><source>Issued</source>
<translation>Emitido</translation></message>
<message><source>It came where SIT 185 alerts come, but {}.</source>
<translation>Llegó por donde llegan las alertas SIT 185, pero {}.</translation></message>
<message><source>It cannot be read: %1.</source>
<translation>No se puede leer: %1.</translation></message>
<message><source>It cannot be used: %1.</source>
<translation>No se puede usar: %1.</translation></message>
<message><source>It cannot happen in the past.</source>
<translation>No puede ocurrir en el pasado.</translation></message>
<message><source>It comes from the fleet file. An edit lasts until that file changes.</source>
<translation>Procede del archivo de la flota. Un cambio dura hasta que ese archivo se modifique.</translation></message>
<message><source>It crossed the fence.</source>
<translation>Ha cruzado el límite de la zona.</translation></message>
<message><source>It gives no position</source>
<translation>No da posición</translation></message>
<message><source>It goes in straight lines, so put its base in open water.</source>
<translation>Navega en línea recta, así que sitúe su base en aguas abiertas.</translation></message>
<message><source>It has been acknowledged. If you can help, tell the rescue centre.</source>
<translation>Ya se ha acusado recibo. Si puede ayudar, dígaselo al centro de salvamento.</translation></message>
<message><source>It has been called off.</source>
<translation>Se ha anulado.</translation></message>
<message><source>It has been switched off by its wearer.</source>
<translation>Su portador la ha apagado.</translation></message>
<message><source>It has ended its monitoring, and gave no recent position.</source>
<translation>Ha terminado su seguimiento sin dar una posición reciente.</translation></message>
<message><source>It has ended its monitoring, but not in any harbour that is known.</source>
<translation>Ha terminado su seguimiento, pero no en un puerto conocido.</translation></message>
<message><source>It has gone silent. Go back to where it was last heard.</source>
<translation>Ha dejado de emitir. Vuelva adonde se recibió por última vez.</translation></message>
<message><source>It has gone silent. Make for the last fix, and allow for drift.</source>
<translation>Ha dejado de emitir. Diríjase a la última posición y cuente con la deriva.</translation></message>
<message><source>It has no objectives</source>
<translation>No tiene objetivos</translation></message>
<message><source>It is entered in the radio log, in your name.</source>
<translation>Se anota en el diario de radio, a su nombre.</translation></message>
<message><source>It is fitted for sea area %1.</source>
<translation>Está equipado para la zona marítima %1.</translation></message>
<message><source>It is followed as it grows or is rotated.</source>
<translation>Se sigue a medida que crece o se rota.</translation></message>
<message><source>It is heard only through other beacons. Widen the search.</source>
<translation>Solo se recibe a través de otras balizas. Amplíe la búsqueda.</translation></message>
<message><source>It is not in the register</source>
<translation>No figura en el registro</translation></message>
<message><source>It is repeated until the unit answers. Each report is a paid message.</source>
<translation>Se repite hasta que la unidad responde. Cada informe es un mensaje de pago.</translation></message>
<message><source>It is scored as it stands. To go on another day, close the window instead.</source>
<translation>Se puntúa tal como está. Para seguir otro día, cierre la ventana.</translation></message>
<message><source>It is too long to be read here.</source>
<translation>Es demasiado largo para leerlo aquí.</translation></message>
<message><source>It is watched whenever it is on. Holding its button for 5 s calls for help, and again cancels. Switch it off before leaving the vessel.</source>
<translation>Se vigila siempre que esté encendido. Mantener su botón 5 s pide auxilio, y repetirlo lo anula. Apáguelo antes de desembarcar.</translation></message>
<message><source>It is {} ahead.</source>
<translation>Está a {} por la proa.</translation></message>
<message><source>It leaves the chart, and no vessel is flagged for it. The radio log records this.</source>
<translation>Desaparece de la carta y no se señala ningún buque por él. Queda anotado en el diario de radio.</translation></message>
<message><source>It may be a beacon that is too weak to read. Look for its next bursts, ask the mission control centre, and call vessels near it.</source>
<translation>Puede ser una baliza demasiado débil para leerla. Busque sus próximas ráfagas, consulte al centro de control de misiones y llame a los buques cercanos.</translation></message>
<message><source>It may belong to case %1, %2. %3.</source>
<translation>Puede pertenecer al caso %1, %2. %3.</translation></message>
<message><source>It may start a search when our reports stop.</source>
<translation>Pueden iniciar una búsqueda cuando cesen nuestros informes.</translation></message>
<message><source>It moves what drifts, and limits what look-outs see. The trainee knows only what the briefing says.</source>
<translation>Mueve lo que deriva y limita lo que ven los vigías. El alumno solo sabe lo que dicen las instrucciones.</translation></message>
<message><source>It opened the case</source>
<translation>Abrió el caso</translation></message>
<message><source>It passed through between two reports.</source>
<translation>La ha atravesado entre dos informes.</translation></message>
<message><source>It reports, but has had no fix.</source>
<translation>Informa, pero no ha obtenido posición.</translation></message>
<message><source>It reports, but its last fix is at least {} h old.</source>
<translation>Informa, pero su última posición es de hace al menos {} h.</translation></message>
<message><source>It says neither that it is active nor that it is being tested.</source>
<translation>No indica si está en servicio o en prueba.</translation></message>
<message><source>It sends the status of an active SART, but its MMSI is not a beacon's.</source>
<translation>Envía el estado de un SART activo, pero su MMSI no es de una baliza.</translation></message>
<message><source>It starts from the beacon's fix of {}Z. </source>
<translation>Parte de la posición de la baliza de las {}Z. </translation></message>
<message><source>It still hears, alarms and notifies, but no other desk sees that, and it sends nothing to vessels. Do not restart it. Mend the database or the network, and what is waiting is saved by itself.</source>
<translation>Sigue oyendo, dando alarmas y notificando, pero ningún otro puesto lo ve, y no envía nada a los buques. No la reinicie. Repare la base de datos o la red, y lo pendiente se guardará solo.</translation></message>
<message><source>It still repeats. Only after consulting the rescue centre or a coast station, end it with a DSC acknowledgement.</source>
<translation>Sigue repitiéndose. Solo tras consultar al centro de salvamento o a una estación costera, póngale fin con un acuse de recibo DSC.</translation></message>
<message><source>It stops sending its position, and keeps listening. Wake makes it send again.</source>
<translation>Deja de enviar su posición y sigue a la escucha. Despertar hace que vuelva a emitir.</translation></message>
<message><source>It was opened from a file. An attempt's debrief can start it again.</source>
<translation>Se abrió desde un archivo. Puede reiniciarse desde la evaluación de un intento.</translation></message>
<message><source>It was silent until a searcher woke it.</source>
<translation>Estaba en silencio hasta que la despertó un buscador.</translation></message>
<message><source>It will not come up again.</source>
<translation>No se volverá a recordar.</translation></message>
<message><source>Italy</source>
<translation>Italia</translation></message>
<message><source>Its IMEI or its telephone number, as in the fleet register.</source>
<translation>Su IMEI o su número de teléfono, como en el registro de la flota.</translation></message>
<message><source>Its MMSI</source>
<translation>Su MMSI</translation></message>
<message><source>Its MMSI, such as 972990001; blank for none</source>
<translation>Su MMSI, como 972990001; vacío si no hay</translation></message>
<message><source>Its alerts end with it.</source>
<translation>Sus alertas terminan con ella.</translation></message>
<message><source>Its base unit has lost the vessel's supply at sea.</source>
<translation>Su unidad base ha perdido la alimentación del buque en la mar.</translation></message>
<message><source>Its files are read once, and left where they are.</source>
<translation>Sus archivos se leen una vez y se dejan donde están.</translation></message>
<message><source>Its fix moves their man overboard alarm.</source>
<translation>Su posición mueve la alarma de hombre al agua de esa persona.</translation></message>
<message><source>Its float-free beacon has left the vessel, which may have sunk.</source>
<translation>Su baliza de zafa hidrostática se ha soltado del buque, que puede haberse hundido.</translation></message>
<message><source>Its message has not been read.</source>
<translation>Su mensaje no se ha leído.</translation></message>
<message><source>Its name and contacts go. Its unit is still watched, by its number.</source>
<translation>Se borran su nombre y contactos. Su unidad se sigue vigilando, por su número.</translation></message>
<message><source>Its number; blank for free text</source>
<translation>Su número; vacío para texto libre</translation></message>
<message><source>Its own alert ends, and its fix moves the man overboard alarm.</source>
<translation>Su propia alerta termina y su posición mueve la alarma de hombre al agua.</translation></message>
<message><source>Its own alert was not heard here.</source>
<translation>Su propia alerta no se recibió aquí.</translation></message>
<message><source>Its own position and the bearings disagree. Check the compass, and both places.</source>
<translation>Su posición y las demoras no concuerdan. Revise el compás y ambos lugares.</translation></message>
<message><source>Its position</source>
<translation>Su posición</translation></message>
<message><source>Its report named no satellite.</source>
<translation>Su informe no citaba ningún satélite.</translation></message>
<message><source>Its reports have had gaps, and may stop again.</source>
<translation>Sus informes han tenido interrupciones y pueden cesar de nuevo.</translation></message>
<message><source>Its reports have stopped. Its approach is reckoned from the last one.</source>
<translation>Sus informes han cesado. Su aproximación se estima a partir del último.</translation></message>
<message><source>Its sender has cancelled this alert.</source>
<translation>Su emisor ha cancelado esta alerta.</translation></message>
<message><source>Its silence raises no alarm now. Ask whether it is safely moored; if not, start monitoring by hand.</source>
<translation>Su silencio ya no dará la alarma. Pregunte si está bien amarrado; si no, inicie el seguimiento a mano.</translation></message>
<message><source>Its silence will raise no alarm until it starts again. Distress still does.</source>
<translation>Su silencio no dará la alarma hasta que vuelva a iniciarlo. Una llamada de socorro sí.</translation></message>
<message><source>Its start, its end or a part was not received.</source>
<translation>No se recibió el principio, el final o una parte.</translation></message>
<message><source>Its time runs from the first alert about the same thing.</source>
<translation>Su tiempo corre desde la primera alerta sobre el mismo asunto.</translation></message>
<message><source>Its wearer did not answer the dead-man warning.</source>
<translation>Su portador no respondió al aviso de hombre muerto.</translation></message>
<message><source>Its wearer is calling for help.</source>
<translation>Su portador pide auxilio.</translation></message>
<message><source>JOINING</source>
<translation>CONECTANDO</translation></message>
<message><source>Jamaica</source>
<translation>Jamaica</translation></message>
<message><source>Jan</source>
<translation>ene</translation></message>
<message><source>Japan</source>
<translation>Japón</translation></message>
<message><source>Join</source>
<translation>Unir</translation></message>
<message><source>Join case %1</source>
<translation>Unir al caso %1</translation></message>
<message><source>Join the alerts into one case</source>
<translation>Unir las alertas en un caso</translation></message>
<message><source>Joined alert {}: {}.</source>
<translation>Unida a la alerta {}: {}.</translation></message>
<message><source>Joined by %1</source>
<translation>Unida por %1</translation></message>
<message><source>Joined with {}. {}</source>
<translation>Unido con {}. {}</translation></message>
<message><source>Join…</source>
<translation>Unir…</translation></message>
<message><source>Jordan</source>
<translation>Jordania</translation></message>
<message><source>Jul</source>
<translation>jul</translation></message>
<message><source>Jun</source>
<translation>jun</translation></message>
<message><source>Kayak with a person</source>
<translation>Kayak con una persona</translation></message>
<message><source>Kazakhstan</source>
<translation>Kazajistán</translation></message>
<message><source>Keep</source>
<translation>Conservar</translation></message>
<message><source>Keep</source><comment>edits</comment>
<translation>Aceptar</translation></message>
<message><source>Keep apart</source>
<translation>Mantener aparte</translation></message>
<message><source>Keep recordings (h)</source>
<translation>Guardar grabaciones (h)</translation></message>
<message><source>Keep the person in sight, throw a lifebuoy and turn back to the mark. Send MAYDAY on channel 16.</source>
<translation>No pierda de vista a la persona, lance un aro salvavidas y vuelva a la marca. Emita MAYDAY por el canal 16.</translation></message>
<message><source>Keep the screen in sight. Connect or unmute the speakers, and run the sound test from the menu.</source>
<translation>No pierda de vista la pantalla. Conecte o active los altavoces y haga la prueba de sonido desde el menú.</translation></message>
<message><source>Keep the watch, and deal with whatever comes.</source>
<translation>Mantenga la guardia y atienda lo que surja.</translation></message>
<message><source>Keep watch on {}.</source>
<translation>Mantenga la escucha en {}.</translation></message>
<message><source>Kenya</source>
<translation>Kenia</translation></message>
<message><source>Keys</source>
<translation>Teclas</translation></message>
<message><source>Kilometres</source>
<translation>Kilómetros</translation></message>
<message><source>Kilometres an hour</source>
<translation>Kilómetros por hora</translation></message>
<message><source>Kind</source>
<translation>Tipo</translation></message>
<message><source>Kiribati</source>
<translation>Kiribati</translation></message>
<message><source>Knots</source>
<translation>Nudos</translation></message>
<message><source>Knows of</source>
<translation>Sabe de</translation></message>
<message><source>Kuwait</source>
<translation>Kuwait</translation></message>
<message><source>Kyrgyzstan</source>
<translation>Kirguistán</translation></message>
<message><source>LATE since %1Z</source>
<translation>VENCIDA desde las %1Z</translation></message>
<message><source>LEADING</source>
<translation>PRINCIPAL</translation></message>
<message><source>LIVE WATCH</source>
<translation>GUARDIA REAL</translation></message>
<message><source>LOST</source>
<translation>PERDIDO</translation></message>
<message><source>LOST: </source>
<translation>PERDIDO: </translation></message>
<message><source>LPG</source>
<translation>GLP</translation></message>
<message><source>LPG: the gas is heavier than air, and the tank can explode</source>
<translation>GLP: el gas pesa más que el aire, y el depósito puede explotar</translation></message>
<message><source>Language</source>
<translation>Idioma</translation></message>
<message><source>Language and units</source>
<translation>Idioma y unidades</translation></message>
<message><source>Language and units…</source>
<translation>Idioma y unidades…</translation></message>
<message><source>Laos</source>
<translation>Laos</translation></message>
<message><source>Last SITREP</source>
<translation>Último SITREP</translation></message>
<message><source>Last action, %1 by %2: %3</source>
<translation>Última acción, %1 por %2: %3</translation></message>
<message><source>Last error: %1</source>
<translation>Último error: %1</translation></message>
<message><source>Last heard</source>
<translation>Última recepción</translation></message>
<message><source>Last heard on AIS</source>
<translation>Última recepción AIS</translation></message>
<message><source>Last known</source>
<translation>Última posición</translation></message>
<message><source>Last known position</source>
<translation>Última posición conocida</translation></message>
<message><source>Last lines</source>
<translation>Últimas líneas</translation></message>
<message><source>Last lines from %1</source>
<translation>Últimas líneas de %1</translation></message>
<message><source>Last position</source>
<translation>Última posición</translation></message>
<message><source>Last raw lines</source>
<translation>Últimas líneas en bruto</translation></message>
<message><source>Last signed off</source>
<translation>Última firma</translation></message>
<message><source>Late</source>
<translation>Tardío</translation></message>
<message><source>Late %1</source>
<translation>Tardíos %1</translation></message>
<message><source>Late by %1</source>
<translation>Retraso de %1</translation></message>
<message><source>Late message about a closed alert</source>
<translation>Mensaje tardío sobre una alerta cerrada</translation></message>
<message><source>Later ones wait 6 and 60 times as long.</source>
<translation>Los siguientes esperan 6 y 60 veces más.</translation></message>
<message><source>Latvia</source>
<translation>Letonia</translation></message>
<message><source>Law enforcement</source>
<translation>Fuerzas del orden</translation></message>
<message><source>Layers</source>
<translation>Capas</translation></message>
<message><source>Leave empty to use the first that is switched on.</source>
<translation>Déjelo vacío para usar el primero que esté encendido.</translation></message>
<message><source>Leaving harbour: how many are on board?</source>
<translation>Salida de puerto: ¿cuántos van a bordo?</translation></message>
<message><source>Lebanon</source>
<translation>Líbano</translation></message>
<message><source>Leeway modifier</source>
<translation>Corrector de abatimiento</translation></message>
<message><source>Leeway multiplier</source>
<translation>Multiplicador de abatimiento</translation></message>
<message><source>Left datum</source>
<translation>Dátum izquierdo</translation></message>
<message><source>Left on board</source>
<translation>Quedan a bordo</translation></message>
<message><source>Left out: %1</source>
<translation>Descartado: %1</translation></message>
<message><source>Length</source><comment>duration</comment>
<translation>Duración</translation></message>
<message><source>Length, colour, rig, survival gear</source>
<translation>Eslora, color, aparejo, equipo de supervivencia</translation></message>
<message><source>Length, colour, type</source>
<translation>Eslora, color, tipo</translation></message>
<message><source>Length, side or diameter</source>
<translation>Largo, lado o diámetro</translation></message>
<message><source>Lesotho</source>
<translation>Lesoto</translation></message>
<message><source>Lesson</source>
<translation>Lección</translation></message>
<message><source>Liberia</source>
<translation>Liberia</translation></message>
<message><source>Libya</source>
<translation>Libia</translation></message>
<message><source>Liechtenstein</source>
<translation>Liechtenstein</translation></message>
<message><source>Light</source>
<translation>Luz</translation></message>
<message><source>Light quadricycle (L6e)</source>
<translation>Cuatriciclo ligero (L6e)</translation></message>
<message><source>Light vessel or rig</source>
<translation>Buque faro o plataforma</translation></message>
<message><source>Likeliest</source>
<translation>Más probable</translation></message>
<message><source>Line</source>
<translation>Línea</translation></message>
<message><source>Line {}: {}</source>
<translation>Línea {}: {}</translation></message>
<message><source>Lines a second</source>
<translation>Líneas por segundo</translation></message>
<message><source>Lines/s</source>
<translation>Líneas/s</translation></message>
<message><source>Link</source>
<translation>Enlace</translation></message>
<message><source>Link {} cannot listen for personal devices.</source>
<translation>El enlace {} no puede recibir dispositivos personales.</translation></message>
<message><source>Link {} is connected</source>
<translation>Enlace {} conectado</translation></message>
<message><source>Link {} is connected but silent</source>
<translation>Enlace {} conectado, pero en silencio</translation></message>
<message><source>Link {} is down</source>
<translation>Enlace {} caído</translation></message>
<message><source>Link {} is listening</source>
<translation>Enlace {} a la escucha</translation></message>
<message><source>Link {} is listening but silent</source>
<translation>Enlace {} a la escucha, pero en silencio</translation></message>
<message><source>Link {} is off</source>
<translation>Enlace {} apagado</translation></message>
<message><source>Link {} is silent</source>
<translation>Enlace {} en silencio</translation></message>
<message><source>Link {} is starting</source>
<translation>Enlace {} iniciándose</translation></message>
<message><source>Links</source>
<translation>Enlaces</translation></message>
<message><source>Links and log</source>
<translation>Enlaces y registro</translation></message>
<message><source>Links are changed at the station that leads, by a supervisor who is signed in.</source>
<translation>Los enlaces los cambia, en la estación principal, un supervisor con la sesión iniciada.</translation></message>
<message><source>Links belong to the live watch, and cannot be changed from this window.</source>
<translation>Los enlaces pertenecen a la guardia real y no se pueden cambiar desde esta ventana.</translation></message>
<message><source>Links cannot be changed here.</source>
<translation>Aquí no se pueden cambiar los enlaces.</translation></message>
<message><source>List of files read</source>
<translation>Lista de archivos leídos</translation></message>
<message><source>Listed</source>
<translation>Añadido</translation></message>
<message><source>Listed callers</source>
<translation>Llamantes de la lista</translation></message>
<message><source>Listen on</source>
<translation>Escuchar en</translation></message>
<message><source>Listen on {} for 5 min, while a coast station answers.</source>
<translation>Escuche en {} durante 5 min, mientras responde una estación costera.</translation></message>
<message><source>Listen on {} for the MAYDAY, and answer it.</source>
<translation>Escuche el MAYDAY en {} y responda.</translation></message>
<message><source>Listen on {} for the cancellation by voice, or call the vessel and ask.</source>
<translation>Escuche en {} la cancelación en fonía, o llame al buque y pregunte.</translation></message>
<message><source>Listen on {} for the distress traffic.</source>
<translation>Escuche el tráfico de socorro en {}.</translation></message>
<message><source>Listen on {} for the message.</source>
<translation>Escuche el mensaje en {}.</translation></message>
<message><source>Listen on {}. An alert repeats within 4½ min, and a sound copy takes the place of this one.</source>
<translation>Escuche en {}. Una alerta se repite antes de 4½ min, y una copia correcta sustituirá a esta.</translation></message>
<message><source>Listening</source>
<translation>A la escucha</translation></message>
<message><source>Listening. Ignored: {:.0f} foreign, {:.0f} malformed.</source>
<translation>A la escucha. Ignorados: {:.0f} ajenos, {:.0f} mal formados.</translation></message>
<message><source>Listening. Switch it on, and it appears here.</source>
<translation>A la escucha. Enciéndalo y aparecerá aquí.</translation></message>
<message><source>Listens for the Bluetooth LE tags and beacons within reach.</source>
<translation>Escucha las etiquetas y balizas Bluetooth LE que están a su alcance.</translation></message>
<message><source>Lithuania</source>
<translation>Lituania</translation></message>
<message><source>Lives lost</source>
<translation>Con víctimas mortales</translation></message>
<message><source>Local vessel</source>
<translation>Buque local</translation></message>
<message><source>Located</source>
<translation>Localizado</translation></message>
<message><source>Log</source>
<translation>Registro</translation></message>
<message><source>Log as spoken</source>
<translation>Anotar como dicho</translation></message>
<message><source>Log what was said on the radio</source>
<translation>Anotar lo dicho por radio</translation></message>
<message><source>Logs (*.nmea *.nm4 *.ais *.log *.txt *.jsonl *.gz);;All files (*)</source>
<translation>Registros (*.nmea *.nm4 *.ais *.log *.txt *.jsonl *.gz);;Todos los archivos (*)</translation></message>
<message><source>Look around: it is within radio range.</source>
<translation>Mire alrededor: está al alcance de la radio.</translation></message>
<message><source>Look at its AIS track</source>
<translation>Mirar su derrota AIS</translation></message>
<message><source>Look for them now.</source>
<translation>Busque a esa persona ahora.</translation></message>
<message><source>Looks</source>
<translation>Aspecto</translation></message>
<message><source>Lost %1</source>
<translation>Perdidos %1</translation></message>
<message><source>Lost: last fix %1 ago</source>
<translation>Perdido: última posición hace %1</translation></message>
<message><source>Luxembourg</source>
<translation>Luxemburgo</translation></message>
<message><source>MAYDAY by DSC</source>
<translation>MAYDAY por DSC</translation></message>
<message><source>MBTiles (*.mbtiles);;All files (*)</source>
<translation>MBTiles (*.mbtiles);;Todos los archivos (*)</translation></message>
<message><source>MF with DSC</source>
<translation>MF con DSC</translation></message>
<message><source>MF/HF channel {}</source>
<translation>canal MF/HF {}</translation></message>
<message><source>MF/HF with DSC</source>
<translation>MF/HF con DSC</translation></message>
<message><source>MICROPHONE OFF</source>
<translation>MICRÓFONO APAGADO</translation></message>
<message><source>MMSI</source>
<translation>MMSI</translation></message>
<message><source>MMSI %1</source>
<translation>MMSI %1</translation></message>
<message><source>MMSI %1</source>
<translation>MMSI %1</translation></message>
<message><source>MOB</source>
<translation>MOB</translation></message>
<message><source>MOB key</source>
<translation>Tecla MOB</translation></message>
<message><source>MSD</source>
<translation>MSD</translation></message>
<message><source>MSD %1</source>
<translation>MSD %1</translation></message>
<message><source>MSD as hex</source>
<translation>MSD en hex</translation></message>
<message><source>Macao</source>
<translation>Macao</translation></message>
<message><source>Madagascar</source>
<translation>Madagascar</translation></message>
<message><source>Make skipper</source>
<translation>Es el patrón</translation></message>
<message><source>Make something happen</source>
<translation>Provocar un suceso</translation></message>
<message><source>Make sure that all is well, then close the alarm.</source>
<translation>Asegúrese de que todo va bien y cierre la alarma.</translation></message>
<message><source>Make sure that they are on board or ashore. If not, press MOB.</source>
<translation>Asegúrese de que está a bordo o en tierra. Si no, pulse MOB.</translation></message>
<message><source>Make sure that they are safe before you close the alert.</source>
<translation>Asegúrese de que está a salvo antes de cerrar la alerta.</translation></message>
<message><source>Make sure with the vessel or its owner that all is well, then close the alert.</source>
<translation>Confirme con el buque o su propietario que todo va bien, y cierre después la alerta.</translation></message>
<message><source>Make the session yours, and acknowledge its alert</source>
<translation>Asumir la sesión y confirmar su alerta</translation></message>
<message><source>Maker</source>
<translation>Marca</translation></message>
<message><source>Malawi</source>
<translation>Malaui</translation></message>
<message><source>Malaysia</source>
<translation>Malasia</translation></message>
<message><source>Maldives</source>
<translation>Maldivas</translation></message>
<message><source>Mali</source>
<translation>Mali</translation></message>
<message><source>Malta</source>
<translation>Malta</translation></message>
<message><source>Man overboard</source>
<translation>Hombre al agua</translation></message>
<message><source>Man overboard device</source>
<translation>Dispositivo de hombre al agua</translation></message>
<message><source>Man overboard: marks own position and raises the alarm (F12)</source>
<translation>Hombre al agua: marca la posición propia y da la alarma (F12)</translation></message>
<message><source>Man overboard: {}</source>
<translation>Hombre al agua: {}</translation></message>
<message><source>Man overboard: {}{}{}</source>
<translation>Hombre al agua: {}{}{}</translation></message>
<message><source>Manual call</source>
<translation>Llamada manual</translation></message>
<message><source>Manual only</source>
<translation>Solo manual</translation></message>
<message><source>Manual or automatic</source>
<translation>Manual o automática</translation></message>
<message><source>Many lines cannot be read (%1). Check the sender's format and speed</source>
<translation>Muchas líneas son ilegibles (%1). Compruebe el formato y la velocidad del emisor</translation></message>
<message><source>Map for %1, %2</source>
<translation>Mapa del %1, %2</translation></message>
<message><source>Mar</source>
<translation>mar</translation></message>
<message><source>Margin</source>
<translation>Margen</translation></message>
<message><source>Margin, dwell</source>
<translation>Margen, permanencia</translation></message>
<message><source>Marina office</source>
<translation>Oficina del puerto deportivo</translation></message>
<message><source>Maritime user</source>
<translation>Usuario marítimo</translation></message>
<message><source>Mark %1</source>
<translation>Marca %1</translation></message>
<message><source>Mark, {}</source>
<translation>Marca, {}</translation></message>
<message><source>Marked by hand.</source>
<translation>Marcado a mano.</translation></message>
<message><source>Marshall Islands</source>
<translation>Islas Marshall</translation></message>
<message><source>Martinique</source>
<translation>Martinica</translation></message>
<message><source>Mauritania</source>
<translation>Mauritania</translation></message>
<message><source>Mauritius</source>
<translation>Mauricio</translation></message>
<message><source>May</source>
<translation>may</translation></message>
<message><source>Measure to the nearest of the twelve dots. This raises a distress alert there.</source>
<translation>Mida hasta el más cercano de los doce puntos. Esto activa allí una alerta de socorro.</translation></message>
<message><source>Medical transport</source>
<translation>Transporte sanitario</translation></message>
<message><source>Mend the file; it is read again when it is saved. Calls are answered all the same.</source>
<translation>Corrija el archivo; se vuelve a leer al guardarlo. Las llamadas se contestan igualmente.</translation></message>
<message><source>Menu</source>
<translation>Menú</translation></message>
<message><source>Menu (F10)</source>
<translation>Menú (F10)</translation></message>
<message><source>Merchant ship</source>
<translation>Buque mercante</translation></message>
<message><source>Merge</source>
<translation>Unir</translation></message>
<message><source>Merge an alert or case into this…</source>
<translation>Unir a este una alerta o un caso…</translation></message>
<message><source>Merge into case %1</source>
<translation>Unir al caso %1</translation></message>
<message><source>Merge with another session…</source>
<translation>Fusionar con otra sesión…</translation></message>
<message><source>Merged</source>
<translation>Unido</translation></message>
<message><source>Merged into case {}</source>
<translation>Unido al caso {}</translation></message>
<message><source>Merged, they are one session with one dispatch. Two vehicles of one pile-up should stay two.</source>
<translation>Fusionadas, son una sola sesión con un solo despacho. Dos vehículos de un mismo choque múltiple deben seguir siendo dos.</translation></message>
<message><source>Message</source>
<translation>Mensaje</translation></message>
<message><source>Messages</source>
<translation>Mensajes</translation></message>
<message><source>Messages to it</source>
<translation>Mensajes enviados</translation></message>
<message><source>Met</source>
<translation>Logrado</translation></message>
<message><source>Method</source>
<translation>Método</translation></message>
<message><source>Metres a second</source>
<translation>Metros por segundo</translation></message>
<message><source>Mexico</source>
<translation>México</translation></message>
<message><source>Micronesia</source>
<translation>Micronesia</translation></message>
<message><source>Microphone</source>
<translation>Micrófono</translation></message>
<message><source>Miles an hour</source>
<translation>Millas por hora</translation></message>
<message><source>Military</source>
<translation>Militar</translation></message>
<message><source>Minibus (M2)</source>
<translation>Microbús (M2)</translation></message>
<message><source>Missed</source><comment>objective</comment>
<translation>Fallado</translation></message>
<message><source>Missing</source><comment>eCall</comment>
<translation>Falta</translation></message>
<message><source>Mode</source>
<translation>Modo</translation></message>
<message><source>Moldova</source>
<translation>Moldavia</translation></message>
<message><source>Monaco</source>
<translation>Mónaco</translation></message>
<message><source>Mongolia</source>
<translation>Mongolia</translation></message>
<message><source>Montenegro</source>
<translation>Montenegro</translation></message>
<message><source>Monthly</source>
<translation>Mensual</translation></message>
<message><source>Montserrat</source>
<translation>Montserrat</translation></message>
<message><source>Moored</source>
<translation>Amarrado</translation></message>
<message><source>Moped (L1e)</source>
<translation>Ciclomotor (L1e)</translation></message>
<message><source>More</source>
<translation>Más</translation></message>
<message><source>More options</source>
<translation>Más opciones</translation></message>
<message><source>Morocco</source>
<translation>Marruecos</translation></message>
<message><source>Most beacon alerts are false, and one call to the registered owner settles many. The position, in a sheltered harbour on a calm day, allowed two minutes for that call. At sea, or with no answer, launch first.</source>
<translation>La mayoría de las alertas de baliza son falsas, y una llamada al armador registrado resuelve muchas. La posición, en un puerto abrigado y en un día de calma, permitía dedicar dos minutos a esa llamada. En la mar, o si nadie responde, envíe primero una unidad.</translation></message>
<message><source>Most calls</source>
<translation>Máx. de llamadas</translation></message>
<message><source>Most connections</source>
<translation>Máximo de conexiones</translation></message>
<message><source>Most modems use 115200 or 9600.</source>
<translation>La mayoría de los módems usan 115200 o 9600.</translation></message>
<message><source>Motion</source>
<translation>Movimiento</translation></message>
<message><source>Motor caravan (SA)</source>
<translation>Autocaravana (SA)</translation></message>
<message><source>Motorcycle (L3e)</source>
<translation>Motocicleta (L3e)</translation></message>
<message><source>Motorcycle with sidecar (L4e)</source>
<translation>Motocicleta con sidecar (L4e)</translation></message>
<message><source>Move on a straight line, and watch the signal.</source>
<translation>Avance en línea recta y observe la señal.</translation></message>
<message><source>Move to a window of its own, or back</source>
<translation>Pasar a una ventana propia, o devolver</translation></message>
<message><source>Moves to</source>
<translation>Pasa a</translation></message>
<message><source>Moving %1 at %2</source>
<translation>Se mueve al %1 a %2</translation></message>
<message><source>Mozambique</source>
<translation>Mozambique</translation></message>
<message><source>Mute</source><comment>eCall</comment>
<translation>Mudo</translation></message>
<message><source>My scenario</source>
<translation>Mi escenario</translation></message>
<message><source>Myanmar</source>
<translation>Myanmar</translation></message>
<message><source>N goes to the next handle, Space picks it up and puts it down, Delete removes a corner.</source>
<translation>N pasa al siguiente tirador, Espacio lo toma y lo suelta, Supr quita un vértice.</translation></message>
<message><source>NAVTEX and SafetyNET receivers, and paper</source>
<translation>Receptores NAVTEX y SafetyNET, y papel</translation></message>
<message><source>NAVTEX in the audio of an SSB receiver.</source>
<translation>NAVTEX en el audio de un receptor de BLU.</translation></message>
<message><source>NAVTEX on HF</source>
<translation>NAVTEX en HF</translation></message>
<message><source>NAVTEX receiver</source>
<translation>Receptor NAVTEX</translation></message>
<message><source>NAVTEX receiver on a sound card</source>
<translation>Receptor NAVTEX en tarjeta de sonido</translation></message>
<message><source>NAVTEX, international</source>
<translation>NAVTEX, internacional</translation></message>
<message><source>NAVTEX, national language</source>
<translation>NAVTEX, idioma nacional</translation></message>
<message><source>NEEDS HELP</source>
<translation>PIDE AYUDA</translation></message>
<message><source>NM</source>
<translation>NM</translation></message>
<message><source>NO
SOUND</source>
<translation>SIN
SONIDO</translation></message>
<message><source>NO LEADER</source>
<translation>SIN PRINCIPAL</translation></message>
<message><source>NOBODY</source>
<translation>NADIE</translation></message>
<message><source>NOBODY on board</source>
<translation>NADIE a bordo</translation></message>
<message><source>NORTH</source>
<translation>NORTE</translation></message>
<message><source>NOT ACKNOWLEDGED</source>
<translation>SIN CONFIRMAR</translation></message>
<message><source>NOT LIVE: no new alert is shown here, and no action is passed on.</source>
<translation>NO EN DIRECTO: aquí no aparece ninguna alerta nueva ni se transmite ninguna acción.</translation></message>
<message><source>NOT LIVE: waiting for a station to take the links.</source>
<translation>NO EN DIRECTO: esperando a que una estación tome los enlaces.</translation></message>
<message><source>NOT SAVED</source>
<translation>SIN GUARDAR</translation></message>
<message><source>NOT SAVED · </source>
<translation>SIN GUARDAR · </translation></message>
<message><source>Name</source>
<translation>Nombre</translation></message>
<message><source>Name and telephone number</source>
<translation>Nombre y teléfono</translation></message>
<message><source>Name or number</source>
<translation>Nombre o número</translation></message>
<message><source>Name the file.</source>
<translation>Dé un nombre al archivo.</translation></message>
<message><source>Name, MMSI or call sign</source>
<translation>Nombre, MMSI o indicativo</translation></message>
<message><source>Name, MMSI, IMEI, call sign, beacon ID, owner or home port</source>
<translation>Nombre, MMSI, IMEI, distintivo, ID de baliza, propietario o puerto base</translation></message>
<message><source>Name, or MMSI</source>
<translation>Nombre o MMSI</translation></message>
<message><source>Names</source>
<translation>Nombres</translation></message>
<message><source>Namibia</source>
<translation>Namibia</translation></message>
<message><source>National location</source>
<translation>Localización nacional</translation></message>
<message><source>National user</source>
<translation>Usuario nacional</translation></message>
<message><source>Nature</source>
<translation>Naturaleza</translation></message>
<message><source>Nature of distress</source>
<translation>Naturaleza del peligro</translation></message>
<message><source>Nauru</source>
<translation>Nauru</translation></message>
<message><source>Nautical miles</source>
<translation>Millas náuticas</translation></message>
<message><source>Navigational warning</source>
<translation>Aviso náutico</translation></message>
<message><source>Near, if no position</source>
<translation>Cerca de, si no hay posición</translation></message>
<message><source>Need medical advice</source>
<translation>Necesito consejo médico</translation></message>
<message><source>Neither a SIT 185 message nor a beacon's hex: %1</source>
<translation>No es un mensaje SIT 185 ni el hex de una baliza: %1</translation></message>
<message><source>Neither a file nor a named pipe</source>
<translation>No es un archivo ni una tubería con nombre</translation></message>
<message><source>Neither its place nor own position is known.</source>
<translation>No se conoce su posición ni la propia.</translation></message>
<message><source>Nepal</source>
<translation>Nepal</translation></message>
<message><source>Netherlands</source>
<translation>Países Bajos</translation></message>
<message><source>Network (TCP)</source>
<translation>Red (TCP)</translation></message>
<message><source>Network (UDP)</source>
<translation>Red (UDP)</translation></message>
<message><source>Network's estimate, not a fix</source>
<translation>Estimación de la red, no una posición</translation></message>
<message><source>Never; or such as 12s</source>
<translation>Nunca; o p. ej. 12s</translation></message>
<message><source>New Caledonia</source>
<translation>Nueva Caledonia</translation></message>
<message><source>New SITREP…</source>
<translation>Nuevo SITREP…</translation></message>
<message><source>New Zealand</source>
<translation>Nueva Zelanda</translation></message>
<message><source>New case from a report</source>
<translation>Nuevo caso por un aviso</translation></message>
<message><source>New case from a report…</source>
<translation>Nuevo caso a partir de un aviso…</translation></message>
<message><source>New entry in the radio log</source>
<translation>Nueva anotación en el diario de radio</translation></message>
<message><source>New entry…</source>
<translation>Anotar…</translation></message>
<message><source>New fence</source>
<translation>Nueva zona</translation></message>
<message><source>New fence: %1 each corner. Backspace takes one back.</source>
<translation>Nueva zona: %1 cada vértice. Retroceso quita el último.</translation></message>
<message><source>New fence: %1 the centre.</source>
<translation>Nueva zona: %1 el centro.</translation></message>
<message><source>New fence: %1 the rim.</source>
<translation>Nueva zona: %1 el borde.</translation></message>
<message><source>New log entry</source>
<translation>Nueva anotación</translation></message>
<message><source>New man overboard here</source>
<translation>Nuevo hombre al agua aquí</translation></message>
<message><source>New part's date</source>
<translation>Fecha de la pieza nueva</translation></message>
<message><source>New scenario…</source>
<translation>Nuevo escenario…</translation></message>
<message><source>New vessel</source>
<translation>Nuevo buque</translation></message>
<message><source>New…</source>
<translation>Nuevo…</translation></message>
<message><source>Next</source>
<translation>Siguiente</translation></message>
<message><source>Next</source><comment>date</comment>
<translation>Próxima</translation></message>
<message><source>Next event (F8)</source>
<translation>Suceso siguiente (F8)</translation></message>
<message><source>Nicaragua</source>
<translation>Nicaragua</translation></message>
<message><source>Niger</source>
<translation>Níger</translation></message>
<message><source>Nigeria</source>
<translation>Nigeria</translation></message>
<message><source>Niue</source>
<translation>Niue</translation></message>
<message><source>No 406 MHz beacon has been heard.</source>
<translation>No se ha recibido ninguna baliza de 406 MHz.</translation></message>
<message><source>No Bluetooth adapter. Is it plugged in?</source>
<translation>No hay adaptador Bluetooth. ¿Está conectado?</translation></message>
<message><source>No DSC acknowledgement for {} within {}</source>
<translation>Sin acuse de recibo DSC para {} en {}</translation></message>
<message><source>No DSC call has been heard.</source>
<translation>No se ha recibido ninguna llamada DSC.</translation></message>
<message><source>No MSD</source>
<translation>Sin MSD</translation></message>
<message><source>No MSD has come.</source>
<translation>No ha llegado ningún MSD.</translation></message>
<message><source>No NAVTEX or SafetyNET message is in force.</source>
<translation>No hay ningún mensaje NAVTEX o SafetyNET en vigor.</translation></message>
<message><source>No SITREP has been issued.</source>
<translation>No se ha emitido ningún SITREP.</translation></message>
<message><source>No TLS: {} cannot be read as a certificate in PEM form</source>
<translation>Sin TLS: {} no se puede leer como certificado en formato PEM</translation></message>
<message><source>No TLS: {} does not hold the certificate's key, in PEM form with no password</source>
<translation>Sin TLS: {} no contiene la clave del certificado, en formato PEM y sin contraseña</translation></message>
<message><source>No [[ecall.responder]] of the configuration has a SIP address</source>
<translation>Ningún [[ecall.responder]] de la configuración tiene dirección SIP</translation></message>
<message><source>No action by the officer so far</source>
<translation>Ninguna acción del oficial hasta ahora</translation></message>
<message><source>No adapter %1. Is it plugged in?</source>
<translation>No hay adaptador %1. ¿Está conectado?</translation></message>
<message><source>No alarm is shown here while it is closed. The other desks go on.</source>
<translation>Mientras esté cerrado no se muestra aquí ninguna alarma. Los demás puestos siguen.</translation></message>
<message><source>No alert is silenced or acknowledged by this.</source>
<translation>Esto no silencia ni confirma ninguna alerta.</translation></message>
<message><source>No alerts</source>
<translation>Sin alertas</translation></message>
<message><source>No alerts.
Calls for help, fence crossings and faults appear here.</source>
<translation>Sin alertas.
Aquí aparecen las llamadas de auxilio, los cruces de zona y las averías.</translation></message>
<message><source>No answer</source>
<translation>Sin respuesta</translation></message>
<message><source>No answer (simulated)</source>
<translation>Sin respuesta (simulado)</translation></message>
<message><source>No answer: {}</source>
<translation>Sin respuesta: {}</translation></message>
<message><source>No attempt yet.</source>
<translation>Aún no hay intentos.</translation></message>
<message><source>No audio file is made outside the live watch.</source>
<translation>No se crea ningún archivo de audio fuera de la guardia real.</translation></message>
<message><source>No beacon</source>
<translation>Sin baliza</translation></message>
<message><source>No call</source>
<translation>Sin llamada</translation></message>
<message><source>No call can be recorded: {} is not a folder</source>
<translation>No se puede grabar ninguna llamada: {} no es una carpeta</translation></message>
<message><source>No call for help is heard while Watchdeck is closed. %1</source>
<translation>Mientras Watchdeck esté cerrado no se oye ninguna llamada de auxilio. %1</translation></message>
<message><source>No caller is listed.</source>
<translation>No hay llamantes en la lista.</translation></message>
<message><source>No case is open.
</source>
<translation>No hay casos abiertos.
</translation></message>
<message><source>No case is open.
Choose an alert and press Open case, or press New for a telephone report.</source>
<translation>No hay casos abiertos.
Elija una alerta y pulse Abrir caso, o pulse Nuevo para un aviso telefónico.</translation></message>
<message><source>No channel was left out</source>
<translation>No se descartó ningún canal</translation></message>
<message><source>No coast station covers you on this band. If you are close, acknowledge by voice on {} at once.</source>
<translation>Ninguna estación costera le da cobertura en esta banda. Si está cerca, acuse recibo de inmediato en fonía en {}.</translation></message>
<message><source>No coast stations are listed, so none of it counts as A1 or A2.
</source>
<translation>No hay estaciones costeras en la lista, así que ningún tramo cuenta como A1 o A2.
</translation></message>
<message><source>No coast stations are listed, so sea areas are not known.
Import a CSV file with the columns name, mmsi, lat, lon, vhf_nm and mf_nm.</source>
<translation>No hay estaciones costeras en la lista, así que no se conocen las zonas marítimas.
Importe un archivo CSV con las columnas name, mmsi, lat, lon, vhf_nm y mf_nm.</translation></message>
<message><source>No configuration was given, so the station's settings are not known.</source>
<translation>No se indicó ninguna configuración, así que no se conocen los ajustes de la estación.</translation></message>
<message><source>No database. This station hears and alarms, but no other desk sees it, and nothing is sent to vessels.</source>
<translation>Sin base de datos. Esta estación oye y da la alarma, pero ningún otro puesto lo ve y no se envía nada a los buques.</translation></message>
<message><source>No device</source>
<translation>Sin dispositivo</translation></message>
<message><source>No direction</source>
<translation>Sin dirección</translation></message>
<message><source>No entry holds those words.</source>
<translation>Ninguna anotación contiene esas palabras.</translation></message>
<message><source>No fences.
Draw one on the chart, or import GeoJSON, GPX or KML, to be alerted when a vessel enters, leaves or speeds.</source>
<translation>Sin zonas.
Dibuje una en la carta, o importe GeoJSON, GPX o KML, para recibir una alerta cuando un buque entre, salga o vaya demasiado rápido.</translation></message>
<message><source>No fix</source><comment>beacon</comment>
<translation>Sin posición</translation></message>
<message><source>No fix for %1, so no bearing or range. Steer by eye.</source>
<translation>Sin posición desde hace %1: no hay demora ni distancia. Gobierne a la vista.</translation></message>
<message><source>No fix yet.</source>
<translation>Aún sin posición.</translation></message>
<message><source>No fleet yet.
Vessels that report by satellite appear here once a gateway under Links hears them. Press Register to add one, or to import a spreadsheet.</source>
<translation>Aún no hay flota.
Los buques que informan por satélite aparecen aquí cuando los recibe una pasarela de Enlaces. Pulse Censo para añadir uno o importar una hoja de cálculo.</translation></message>
<message><source>No help is needed</source>
<translation>No necesita ayuda</translation></message>
<message><source>No help sent</source>
<translation>No se envió ayuda</translation></message>
<message><source>No link is listening for search beacons.</source>
<translation>Ningún enlace escucha balizas de búsqueda.</translation></message>
<message><source>No link to shore</source>
<translation>Sin enlace a tierra</translation></message>
<message><source>No link to shore: call by radio</source>
<translation>Sin enlace a tierra: llame por radio</translation></message>
<message><source>No link to the base unit</source>
<translation>Sin enlace con la unidad base</translation></message>
<message><source>No links yet</source>
<translation>Aún no hay enlaces</translation></message>
<message><source>No map</source>
<translation>Sin mapa</translation></message>
<message><source>No modem: alarms cannot reach the shore</source>
<translation>Sin módem: las alarmas no llegan a tierra</translation></message>
<message><source>No new alert is shown here, and no action is passed on. Go to the station that has the links. This desk keeps trying by itself.</source>
<translation>Aquí no se muestra ninguna alerta nueva ni se transmite ninguna acción. Vaya a la estación que tiene los enlaces. Este puesto sigue intentándolo por sí solo.</translation></message>
<message><source>No number in the register</source>
<translation>Sin número en el censo</translation></message>
<message><source>No pattern for %1: no endurance is left on scene before the drift ends, or its sweep width is 0.</source>
<translation>Sin patrón para %1: no le queda autonomía en la zona antes de que termine la deriva, o su anchura de barrido es 0.</translation></message>
<message><source>No plugin provides the link type "{}"</source>
<translation>Ningún complemento ofrece el tipo de enlace "{}"</translation></message>
<message><source>No plugin provides the type "%1"</source>
<translation>Ningún complemento ofrece el tipo "%1"</translation></message>
<message><source>No position</source>
<translation>Sin posición</translation></message>
<message><source>No position is known. Give the drift a start.</source>
<translation>No se conoce ninguna posición. Dé un origen a la deriva.</translation></message>
<message><source>No position yet.</source>
<translation>Aún sin posición.</translation></message>
<message><source>No position, so no bearing or range. Turn back, and steer by eye.</source>
<translation>Sin posición no hay demora ni distancia. Dé la vuelta y gobierne a la vista.</translation></message>
<message><source>No program here plays WAV files. The recording is %1.</source>
<translation>Ningún programa de este equipo reproduce archivos WAV. La grabación es %1.</translation></message>
<message><source>No radio</source>
<translation>Sin radio</translation></message>
<message><source>No recording has been solved since the start.
Open one, or watch the folder where the ground station leaves them. Earlier ones are in the log.</source>
<translation>No se ha procesado ninguna grabación desde el arranque.
Abra una, o vigile la carpeta donde las deja la estación terrena. Las anteriores están en el registro.</translation></message>
<message><source>No satellite alone could read it</source>
<translation>Ningún satélite podía leerla por sí solo</translation></message>
<message><source>No search beacon has been heard.
Bearing… plots a direction finder's.</source>
<translation>No se ha recibido ninguna baliza de búsqueda.
Demora… traza la de un radiogoniómetro.</translation></message>
<message><source>No search beacon is heard</source>
<translation>No se recibe ninguna baliza de búsqueda</translation></message>
<message><source>No sound server is running</source>
<translation>No hay ningún servidor de sonido en marcha</translation></message>
<message><source>No station is keeping the watch</source>
<translation>Ninguna estación hace la guardia</translation></message>
<message><source>No step was missed</source>
<translation>No se omitió ningún paso</translation></message>
<message><source>No such port. Is the receiver plugged in?</source>
<translation>No existe ese puerto. ¿Está conectado el receptor?</translation></message>
<message><source>No such position source is installed</source>
<translation>Esa fuente de posición no está instalada</translation></message>
<message><source>No target matches.</source>
<translation>Ningún blanco coincide.</translation></message>
<message><source>No tests are kept.
Choose Standard tests, and add the dates on batteries and releases.</source>
<translation>No se lleva ninguna prueba.
Elija Pruebas estándar y añada las fechas de baterías y zafas.</translation></message>
<message><source>No texts yet</source>
<translation>Aún no hay textos</translation></message>
<message><source>No time</source>
<translation>Sin plazo</translation></message>
<message><source>No traffic yet.
Vessels appear here when a link brings AIS. Add one under Links.</source>
<translation>Aún no hay tráfico.
Los buques aparecen aquí cuando un enlace trae AIS. Añada uno en Enlaces.</translation></message>
<message><source>No unit</source>
<translation>Sin unidad</translation></message>
<message><source>No valid fix is coming in.</source>
<translation>No llega ninguna posición válida.</translation></message>
<message><source>No vehicle is calling.</source>
<translation>Ningún vehículo está llamando.</translation></message>
<message><source>No vessel matches.</source>
<translation>Ningún buque coincide.</translation></message>
<message><source>No.</source>
<translation>N.º</translation></message>
<message><source>No. {}{}{}{}{}{}: {}</source>
<translation>N.º {}{}{}{}{}{}: {}</translation></message>
<message><source>Nobody in danger</source>
<translation>Nadie en peligro</translation></message>
<message><source>Nobody is adrift.</source>
<translation>No hay nadie a la deriva.</translation></message>
<message><source>Nobody is left on board: the relays are told to cut</source>
<translation>No queda nadie a bordo: se ordena a los relés cortar</translation></message>
<message><source>Nobody is signed in</source>
<translation>Nadie ha iniciado sesión</translation></message>
<message><source>Nobody is watched yet.

Give each person a safety device or a Bluetooth tag, and press Add crew. The MOB key works without one.</source>
<translation>Aún no se vigila a nadie.

Dé a cada persona un dispositivo de seguridad o una etiqueta Bluetooth y pulse Añadir. La tecla MOB funciona sin ellos.</translation></message>
<message><source>Nobody may be watching this voyage.</source>
<translation>Puede que nadie vigile esta travesía.</translation></message>
<message><source>Non-combatant</source>
<translation>No combatiente</translation></message>
<message><source>None</source>
<translation>Ninguno</translation></message>
<message><source>None is listed yet.</source>
<translation>La lista aún está vacía.</translation></message>
<message><source>None on 121.5 MHz</source>
<translation>Ninguna en 121.5 MHz</translation></message>
<message><source>None to call back</source>
<translation>Ninguno al que llamar</translation></message>
<message><source>None working</source>
<translation>Ninguna funciona</translation></message>
<message><source>None.</source>
<translation>Nada.</translation></message>
<message><source>North America</source>
<translation>América del Norte</translation></message>
<message><source>North Korea</source>
<translation>Corea del Norte</translation></message>
<message><source>North Macedonia</source>
<translation>Macedonia del Norte</translation></message>
<message><source>North cardinal beacon</source>
<translation>Baliza cardinal norte</translation></message>
<message><source>North cardinal buoy</source>
<translation>Boya cardinal norte</translation></message>
<message><source>Northern Mariana Islands</source>
<translation>Islas Marianas del Norte</translation></message>
<message><source>Norway</source>
<translation>Noruega</translation></message>
<message><source>Not a distress</source>
<translation>No es un socorro</translation></message>
<message><source>Not a valid MMSI</source>
<translation>MMSI no válido</translation></message>
<message><source>Not acknowledged: %1</source>
<translation>Sin confirmar: %1</translation></message>
<message><source>Not acknowledged; now a continuous alarm.</source>
<translation>Sin confirmar; ahora es una alarma continua.</translation></message>
<message><source>Not acknowledged; now an alarm.</source>
<translation>Sin confirmar; ahora es una alarma.</translation></message>
<message><source>Not all of {} could be read. It is kept as {}.</source>
<translation>No se pudo leer {} por completo. Se conserva como {}.</translation></message>
<message><source>Not allocated</source>
<translation>No asignado</translation></message>
<message><source>Not done after all: {}</source>
<translation>Finalmente no hecho: {}</translation></message>
<message><source>Not done. %1</source>
<translation>No se hizo. %1</translation></message>
<message><source>Not finished</source>
<translation>Sin terminar</translation></message>
<message><source>Not for navigation</source>
<translation>No apta para navegar</translation></message>
<message><source>Not for navigation.</source>
<translation>No apto para la navegación.</translation></message>
<message><source>Not found</source>
<translation>No encontrado</translation></message>
<message><source>Not heard</source>
<translation>Sin señal</translation></message>
<message><source>Not in the register</source>
<translation>No figura en el registro</translation></message>
<message><source>Not in the registry</source>
<translation>No figura en el registro</translation></message>
<message><source>Not in the water, or not known</source>
<translation>No está en el agua, o se desconoce</translation></message>
<message><source>Not in use</source>
<translation>Sin uso</translation></message>
<message><source>Not known</source>
<translation>Se desconoce</translation></message>
<message><source>Not located</source>
<translation>Sin localizar</translation></message>
<message><source>Not met</source>
<translation>Fallados</translation></message>
<message><source>Not monitored</source>
<translation>Sin seguimiento</translation></message>
<message><source>Not passed</source>
<translation>No apto</translation></message>
<message><source>Not read</source>
<translation>Sin leer</translation></message>
<message><source>Not ready: %1.</source>
<translation>No está lista: %1.</translation></message>
<message><source>Not scored</source>
<translation>Sin puntuar</translation></message>
<message><source>Not signed in: {}.</source>
<translation>Sesión no iniciada: {}.</translation></message>
<message><source>Not the skipper</source>
<translation>No es el patrón</translation></message>
<message><source>Not trusted by the vehicle</source>
<translation>Poco fiable según el vehículo</translation></message>
<message><source>Not under command</source>
<translation>Sin gobierno</translation></message>
<message><source>Not watched</source>
<translation>Sin vigilar</translation></message>
<message><source>Not yet a fence: %1.</source>
<translation>Aún no es una zona: %1.</translation></message>
<message><source>Not yet a position</source>
<translation>Aún no es una posición</translation></message>
<message><source>Not yet a time</source>
<translation>Aún no es una hora</translation></message>
<message><source>Note</source>
<translation>Nota</translation></message>
<message><source>Notes</source>
<translation>Notas</translation></message>
<message><source>Nothing</source>
<translation>Nada</translation></message>
<message><source>Nothing called for help while it ran.</source>
<translation>Nadie pidió ayuda durante el ejercicio.</translation></message>
<message><source>Nothing comes from the sound server</source>
<translation>No llega nada del servidor de sonido</translation></message>
<message><source>Nothing drifts: the casualty is ashore.</source>
<translation>Nada deriva: el siniestrado está en tierra.</translation></message>
<message><source>Nothing found</source><comment>at sea</comment>
<translation>Sin hallazgos</translation></message>
<message><source>Nothing found. We wait here for orders.</source>
<translation>Sin resultado. Quedamos aquí a la espera de órdenes.</translation></message>
<message><source>Nothing happened.</source>
<translation>No ocurrió nada.</translation></message>
<message><source>Nothing happens yet. Add a sinking, a call or a fault.</source>
<translation>Aún no ocurre nada. Añada un hundimiento, una llamada o un fallo.</translation></message>
<message><source>Nothing has been received.</source>
<translation>No se ha recibido nada.</translation></message>
<message><source>Nothing has come from a station that leads, or this desk cannot keep up with it.</source>
<translation>No llega nada de una estación principal, o este puesto no logra seguir su ritmo.</translation></message>
<message><source>Nothing has happened yet.</source>
<translation>Aún no ha ocurrido nada.</translation></message>
<message><source>Nothing has that name or number</source>
<translation>Nada tiene ese nombre o número</translation></message>
<message><source>Nothing in the scenario</source>
<translation>Nada del escenario</translation></message>
<message><source>Nothing is selected.
Choose an alert, a vessel or a fence, on the chart or in a list.</source>
<translation>No hay nada seleccionado.
Elija una alerta, un buque o una zona, en la carta o en una lista.</translation></message>
<message><source>Nothing is sent until the call is ready and the box is ticked.</source>
<translation>No se envía nada hasta que la llamada esté lista y la casilla marcada.</translation></message>
<message><source>Nothing is sent: read this out, or copy or save it. Handing over logs it, and transfers the vessel's alarms.</source>
<translation>No se envía nada: léalo en voz alta, cópielo o guárdelo. El traspaso lo anota en el registro y transfiere las alarmas del buque.</translation></message>
<message><source>Nothing is stored yet. Rows with an error are left out, an empty cell keeps what the register has, and no vessel is removed.</source>
<translation>Aún no se ha guardado nada. Las filas con error se omiten, una celda vacía conserva lo que hay en el censo y no se quita ningún buque.</translation></message>
<message><source>Nothing listens for devices. Add a Bluetooth scan under Menu, Links and log.</source>
<translation>Nada escucha los dispositivos. Añada un escaneo Bluetooth en Menú, Enlaces y registro.</translation></message>
<message><source>Nothing more is scheduled.</source>
<translation>No hay nada más programado.</translation></message>
<message><source>Nothing on hand</source>
<translation>Sin mensajes</translation></message>
<message><source>Nothing readable has come for {}.</source>
<translation>No llega nada legible desde hace {}.</translation></message>
<message><source>Nothing strands, since the coastline cannot be read: {}.</source>
<translation>Nada vara, porque no se puede leer la línea de costa: {}.</translation></message>
<message><source>Nothing was saved: {}.</source>
<translation>No se guardó nada: {}.</translation></message>
<message><source>Nothing was sent on link {}</source>
<translation>No se envió nada por el enlace {}</translation></message>
<message><source>Nothing: it is in the service queue, and ends by itself.</source>
<translation>Nada: está en la cola de servicio y finaliza sola.</translation></message>
<message><source>Notified {}</source>
<translation>Notificado a {}</translation></message>
<message><source>Notifying {}, attempt {}: {}</source>
<translation>Notificando a {}, intento {}: {}</translation></message>
<message><source>Nov</source>
<translation>nov</translation></message>
<message><source>Now</source>
<translation>Ahora</translation></message>
<message><source>Now at</source>
<translation>Ahora en</translation></message>
<message><source>Now, or 14:05</source>
<translation>Ahora, o 14:05</translation></message>
<message><source>Now; or 14:05, or with a date</source>
<translation>Ahora; o 14:05, o con fecha</translation></message>
<message><source>Now; or such as 90s or 20min</source>
<translation>Ahora; o p. ej. 90s o 20min</translation></message>
<message><source>Nuisance</source>
<translation>Molesto</translation></message>
<message><source>Nuisance call</source>
<translation>Llamada molesta</translation></message>
<message><source>Nuisance list</source>
<translation>Lista de molestos</translation></message>
<message><source>Nuisance list…</source>
<translation>Molestos…</translation></message>
<message><source>Number</source>
<translation>Número</translation></message>
<message><source>Number %1, which is in the log. Watchdeck sends it nowhere.</source>
<translation>Número %1, que consta en el registro. Watchdeck no lo envía a ningún sitio.</translation></message>
<message><source>OFF SERVICE: {}
</source>
<translation>FUERA DE SERVICIO: {}
</translation></message>
<message><source>ON BATTERY</source>
<translation>CON BATERÍA</translation></message>
<message><source>ONLY THIS DESK KNOWS. It is passed on when a station can be reached. {}</source>
<translation>SOLO LO SABE ESTE PUESTO. Se transmitirá en cuanto se alcance una estación. {}</translation></message>
<message><source>OVERBOARD</source>
<translation>AL AGUA</translation></message>
<message><source>OVERDUE</source>
<translation>RETRASADO</translation></message>
<message><source>Object</source>
<translation>Objeto</translation></message>
<message><source>Objective</source>
<translation>Objetivo</translation></message>
<message><source>Objectives</source>
<translation>Objetivos</translation></message>
<message><source>Objectives on the timeline</source>
<translation>Objetivos en la cronología</translation></message>
<message><source>Occupants</source>
<translation>Ocupantes</translation></message>
<message><source>Oceania</source>
<translation>Oceanía</translation></message>
<message><source>Oct</source>
<translation>oct</translation></message>
<message><source>Of</source>
<translation>De</translation></message>
<message><source>Of</source><comment>forecast</comment>
<translation>De</translation></message>
<message><source>Of %1</source>
<translation>De %1</translation></message>
<message><source>Of the account, for sending.</source>
<translation>De la cuenta, para enviar.</translation></message>
<message><source>Of the base unit: +44…</source>
<translation>De la unidad base: +34…</translation></message>
<message><source>Of the base unit: 15 digits</source>
<translation>De la unidad base: 15 dígitos</translation></message>
<message><source>Of the links that reach a vessel, the cheapest is tried first.</source>
<translation>De los enlaces que llegan a un buque, se prueba primero el más barato.</translation></message>
<message><source>Off</source>
<translation>Apagado</translation></message>
<message><source>Off in port</source>
<translation>Inactivo: puerto</translation></message>
<message><source>Off service</source>
<translation>Fuera de servicio</translation></message>
<message><source>Off-road vehicle (G)</source>
<translation>Todoterreno (G)</translation></message>
<message><source>Officer</source>
<translation>Oficial</translation></message>
<message><source>Officer on watch</source>
<translation>Oficial de guardia</translation></message>
<message><source>Officer on watch…</source>
<translation>Oficial de guardia…</translation></message>
<message><source>Offshore structure</source>
<translation>Estructura mar adentro</translation></message>
<message><source>Often printed on the device.</source>
<translation>Suele venir impresa en el dispositivo.</translation></message>
<message><source>Oman</source>
<translation>Omán</translation></message>
<message><source>On</source><comment>frequency</comment>
<translation>En</translation></message>
<message><source>On MF and HF, wait 1 min from the alert, so that all of it has been sent.</source>
<translation>En MF y HF, espere 1 min desde la alerta para que se haya transmitido entera.</translation></message>
<message><source>On a bridge: psd for personal devices, unit-display for a hardware base unit, none for a link that is only written to.</source>
<translation>En un puente: psd para dispositivos personales, unit-display para una unidad base física, none para un enlace en el que solo se escribe.</translation></message>
<message><source>On battery since</source>
<translation>Con batería desde</translation></message>
<message><source>On board</source>
<translation>A bordo</translation></message>
<message><source>On hold</source>
<translation>En espera</translation></message>
<message><source>On passage</source>
<translation>En tránsito</translation></message>
<message><source>On the bridge of a crabber, when a hand goes over the side</source>
<translation>En el puente de un nasero, cuando un marinero cae por la borda</translation></message>
<message><source>On the chart: pan and zoom; Space picks at the cross</source>
<translation>En la carta: desplazar y ampliar; Espacio selecciona en la cruz</translation></message>
<message><source>On the line from the vehicle</source>
<translation>Al habla desde el vehículo</translation></message>
<message><source>One Bluetooth LE device that has the Nordic UART service.</source>
<translation>Un dispositivo Bluetooth LE con el servicio Nordic UART.</translation></message>
<message><source>One base unit, plugged into this computer.</source>
<translation>Una unidad base conectada a este ordenador.</translation></message>
<message><source>One burst, and then silence, is what a beacon sends as it is pulled under. It is no reason to wait for a second. The ellipse, the drift and the time to get there set the size of the search.</source>
<translation>Una ráfaga y luego silencio es lo que emite una baliza cuando es arrastrada al fondo. No hay motivo para esperar una segunda. La elipse, la deriva y el tiempo en llegar fijan el tamaño de la búsqueda.</translation></message>
<message><source>One entry a line: its number, then its text. The numbers must be those that the base units use.</source>
<translation>Una entrada por línea: su número y luego su texto. Los números deben ser los que usan las unidades base.</translation></message>
<message><source>One file with all that was heard, shown and done, and the fleet, fences, settings and recordings that go with it, for review or training.</source>
<translation>Un archivo con todo lo recibido, mostrado y hecho, y la flota, las zonas, los ajustes y las grabaciones correspondientes, para revisión o formación.</translation></message>
<message><source>One item a line. They hold from the next time that a phase is declared. A timer of 0 never sounds.</source>
<translation>Un punto por línea. Se aplican desde la próxima vez que se declare una fase. Un plazo de 0 nunca suena.</translation></message>
<message><source>One line, for the course</source>
<translation>Una línea, para el curso</translation></message>
<message><source>One of everything, within three minutes</source>
<translation>Un poco de todo, en tres minutos</translation></message>
<message><source>One position on each line</source>
<translation>Una posición por línea</translation></message>
<message><source>One search lasts</source>
<translation>Una búsqueda dura</translation></message>
<message><source>One vehicle, or two?</source>
<translation>¿Un vehículo o dos?</translation></message>
<message><source>One weak burst</source>
<translation>Una sola ráfaga débil</translation></message>
<message><source>Only a name is needed now. What the register and AIS know of the vessel is added. Times are UTC.</source>
<translation>Por ahora basta un nombre. Se añade lo que el registro y el AIS saben del buque. Las horas son UTC.</translation></message>
<message><source>Only the first {} areas were read, and {} left out</source>
<translation>Solo se han leído las primeras {} áreas, y se han omitido {}</translation></message>
<message><source>Only the first {} recordings are named.</source>
<translation>Solo se nombran las primeras {} grabaciones.</translation></message>
<message><source>Only their AIS beacon, or the MOB key, can raise an alarm for them.</source>
<translation>Solo su baliza AIS o la tecla MOB pueden dar la alarma por esta persona.</translation></message>
<message><source>Only this desk knows of it. Sign in as an officer, and enter it again.</source>
<translation>Solo lo sabe este puesto. Inicie sesión como oficial e introdúzcalo de nuevo.</translation></message>
<message><source>Opel or Vauxhall</source>
<translation>Opel o Vauxhall</translation></message>
<message><source>Open Homing, reply so that they know they are found, and follow the arrow.</source>
<translation>Abra Homing, responda para que sepa que se le ha localizado y siga la flecha.</translation></message>
<message><source>Open a MEOSAR recording</source>
<translation>Abrir una grabación MEOSAR</translation></message>
<message><source>Open a MEOSAR recording, or watch the folder where the ground station leaves them.
Its bursts are found, read and located here.
A beacon's hex ID or a SIT 185 alert can be pasted.</source>
<translation>Abra una grabación MEOSAR, o vigile la carpeta donde las deja la estación terrena.
Sus ráfagas se detectan, leen y localizan aquí.
Se puede pegar el ID hex de una baliza o una alerta SIT 185.</translation></message>
<message><source>Open a MEOSAR recording…</source>
<translation>Abrir una grabación MEOSAR…</translation></message>
<message><source>Open a SIT 185 message</source>
<translation>Abrir un mensaje SIT 185</translation></message>
<message><source>Open a case</source>
<translation>Abrir un caso</translation></message>
<message><source>Open a case file</source>
<translation>Abrir un archivo de caso</translation></message>
<message><source>Open a case file…</source>
<translation>Abrir un archivo de caso…</translation></message>
<message><source>Open a case on the alert</source>
<translation>Abrir un caso con la alerta</translation></message>
<message><source>Open a case on the alert; from a report; the Cases panel</source>
<translation>Abrir un caso con la alerta; a partir de un aviso; el panel Casos</translation></message>
<message><source>Open a case on {0}</source>
<translation>Abrir un caso sobre {0}</translation></message>
<message><source>Open a file…</source>
<translation>Abrir archivo…</translation></message>
<message><source>Open a log</source>
<translation>Abrir un registro</translation></message>
<message><source>Open a log…</source>
<translation>Abrir un registro…</translation></message>
<message><source>Open a recording…</source>
<translation>Abrir grabación…</translation></message>
<message><source>Open a scenario or an incident</source>
<translation>Abrir un escenario o un incidente</translation></message>
<message><source>Open alerts come back at the next start.</source>
<translation>Las alertas abiertas vuelven en el próximo inicio.</translation></message>
<message><source>Open case</source>
<translation>Abrir caso</translation></message>
<message><source>Open the case</source>
<translation>Abrir el caso</translation></message>
<message><source>Opened</source><comment>case</comment>
<translation>Abierto</translation></message>
<message><source>Opens a case with all that is known (Ctrl+K)</source>
<translation>Abre un caso con todo lo que se sabe (Ctrl+K)</translation></message>
<message><source>Operator</source>
<translation>Operador</translation></message>
<message><source>Operator's serial</source>
<translation>Serie del operador</translation></message>
<message><source>Or as late as</source>
<translation>O como muy tarde</translation></message>
<message><source>Orbitography</source>
<translation>Orbitografía</translation></message>
<message><source>Other</source>
<translation>Otro</translation></message>
<message><source>Other aids to navigation</source>
<translation>Otras ayudas a la navegación</translation></message>
<message><source>Other units</source>
<translation>Otras unidades</translation></message>
<message><source>Other vehicle</source>
<translation>Otro vehículo</translation></message>
<message><source>Otherwise each start reads all of it again, and its old calls alarm again.</source>
<translation>Si no, cada arranque lo lee entero de nuevo, y sus llamadas antiguas vuelven a dar alarma.</translation></message>
<message><source>Our crew is at the vehicle, and has taken over.</source>
<translation>Nuestro equipo está junto al vehículo y se ha hecho cargo.</translation></message>
<message><source>Outcome</source>
<translation>Resultado</translation></message>
<message><source>Outcome and remarks</source>
<translation>Resultado y observaciones</translation></message>
<message><source>Outside the beacon</source>
<translation>Externa a la baliza</translation></message>
<message><source>Over {} %</source>
<translation>Más del {} %</translation></message>
<message><source>Over {} m</source>
<translation>Más de {} m</translation></message>
<message><source>Over {} s</source>
<translation>Más de {} s</translation></message>
<message><source>Overdue</source>
<translation>Retrasado</translation></message>
<message><source>Overdue: {}</source>
<translation>Retrasado: {}</translation></message>
<message><source>Overload on link {}</source>
<translation>Sobrecarga en el enlace {}</translation></message>
<message><source>Overview</source>
<translation>Resumen</translation></message>
<message><source>Own alert, cancelled</source>
<translation>Alerta propia, cancelada</translation></message>
<message><source>Own number</source>
<translation>Número propio</translation></message>
<message><source>Own position</source>
<translation>Posición propia</translation></message>
<message><source>Own position is back</source>
<translation>Posición propia recuperada</translation></message>
<message><source>Own position is not known. Follow the signal.</source>
<translation>No se conoce la posición propia. Siga la señal.</translation></message>
<message><source>Own position is not known. Right-click the chart to mark the place.</source>
<translation>No se conoce la posición propia. Haga clic derecho en la carta para marcar el lugar.</translation></message>
<message><source>Own position lost</source>
<translation>Posición propia perdida</translation></message>
<message><source>Own position was not known.</source>
<translation>No se conocía la posición propia.</translation></message>
<message><source>Own position was not known. Keep them in sight.</source>
<translation>No se conocía la posición propia. No pierda de vista a la persona.</translation></message>
<message><source>Own ship</source>
<translation>Buque propio</translation></message>
<message><source>Own ship's alert</source>
<translation>Alerta del buque propio</translation></message>
<message><source>Own ship's last known position, {} old at the time.</source>
<translation>Última posición conocida del buque propio, de {} antes.</translation></message>
<message><source>Own ship's position at that moment.</source>
<translation>Posición del buque propio en ese momento.</translation></message>
<message><source>Own ship's position from a Qt Positioning source.</source>
<translation>La posición del buque propio, de una fuente de Qt Positioning.</translation></message>
<message><source>Owner</source>
<translation>Propietario</translation></message>
<message><source>Owner of {}</source>
<translation>Armador de {}</translation></message>
<message><source>Owner's phone</source>
<translation>Tel. propietario</translation></message>
<message><source>Owner's telephone</source>
<translation>Teléfono del propietario</translation></message>
<message><source>PANIC</source>
<translation>PÁNICO</translation></message>
<message><source>PAPER HALIBUT went out this morning, and her berth is empty.</source>
<translation>El PAPER HALIBUT salió esta mañana y su atraque está vacío.</translation></message>
<message><source>PAPER HALIBUT? I can see her from here, hauling, with all three on deck. They have a tarpaulin over the wheelhouse roof. I will give them a shout.</source>
<translation>¿El PAPER HALIBUT? Lo veo desde aquí, virando el arte, con los tres en cubierta. Tienen una lona sobre el techo del puente. Ahora les doy una voz.</translation></message>
<message><source>POC</source>
<translation>POC</translation></message>
<message><source>POD</source>
<translation>POD</translation></message>
<message><source>POS</source>
<translation>POS</translation></message>
<message><source>PRIORITY: </source>
<translation>PRIORIDAD: </translation></message>
<message><source>Page %1</source>
<translation>Página %1</translation></message>
<message><source>Pages of the beacon</source>
<translation>Páginas de la baliza</translation></message>
<message><source>Pages of the case</source>
<translation>Páginas del caso</translation></message>
<message><source>Pages of the radio desk</source>
<translation>Páginas del puesto de radio</translation></message>
<message><source>Pakistan</source>
<translation>Pakistán</translation></message>
<message><source>Palau</source>
<translation>Palaos</translation></message>
<message><source>Palestine</source>
<translation>Palestina</translation></message>
<message><source>Panama</source>
<translation>Panamá</translation></message>
<message><source>Panels</source>
<translation>Paneles</translation></message>
<message><source>Panic button</source>
<translation>Botón de pánico</translation></message>
<message><source>Panic button: {}</source>
<translation>Botón de pánico: {}</translation></message>
<message><source>Papua New Guinea</source>
<translation>Papúa Nueva Guinea</translation></message>
<message><source>Paraguay</source>
<translation>Paraguay</translation></message>
<message><source>Parallel track (PS)</source>
<translation>Barrido paralelo (PS)</translation></message>
<message><source>Parameters</source>
<translation>Parámetros</translation></message>
<message><source>Parent</source>
<translation>Buque</translation></message>
<message><source>Park</source>
<translation>Aparcar</translation></message>
<message><source>Parked</source>
<translation>Aparcada</translation></message>
<message><source>Part</source>
<translation>Separar</translation></message>
<message><source>Part of the chart %1 cannot be read (%2).</source>
<translation>No se puede leer parte de la carta %1 (%2).</translation></message>
<message><source>Part of the coastline cannot be read (%1). Install it again.</source>
<translation>No se puede leer parte de la línea de costa (%1). Vuelva a instalarla.</translation></message>
<message><source>Parted from the man overboard alarm.</source>
<translation>Separada de la alarma de hombre al agua.</translation></message>
<message><source>Particulars</source>
<translation>Datos</translation></message>
<message><source>Partly</source>
<translation>Parcial</translation></message>
<message><source>Pass it to search and rescue</source>
<translation>Traspasar a salvamento</translation></message>
<message><source>Pass mark</source>
<translation>Nota mínima</translation></message>
<message><source>Pass the alert to the rescue co-ordination centre.</source>
<translation>Pase la alerta al centro coordinador de salvamento.</translation></message>
<message><source>Pass the new pattern to {}</source>
<translation>Pasar el nuevo patrón a {}</translation></message>
<message><source>Passed</source><comment>exercise</comment>
<translation>Apto</translation></message>
<message><source>Passed on to the watch</source>
<translation>Transmitida a la guardia</translation></message>
<message><source>Passed to</source>
<translation>Traspasado a</translation></message>
<message><source>Passenger</source>
<translation>Pasaje</translation></message>
<message><source>Password</source>
<translation>Contraseña</translation></message>
<message><source>Past positions</source>
<translation>Posiciones anteriores</translation></message>
<message><source>Past tracks</source>
<translation>Derrotas pasadas</translation></message>
<message><source>Paste a beacon's hex ID or message, or SIT 185 messages. It is only read until you give it to the watch (Ctrl+Enter), which raises its alert.</source>
<translation>Pegue el ID hex o el mensaje de una baliza, o mensajes SIT 185. Solo se lee hasta que lo pase a la guardia (Ctrl+Enter), que genera su alerta.</translation></message>
<message><source>Paste a vehicle's minimum set of data. It is only read until you give it to the watch (Ctrl+Enter), which opens a session or joins the vehicle's own.</source>
<translation>Pegue el conjunto mínimo de datos de un vehículo. Solo se lee hasta que lo pase a la guardia (Ctrl+Enter), que abre una sesión o lo une a la del vehículo.</translation></message>
<message><source>Paste an MSD…</source>
<translation>Pegar un MSD…</translation></message>
<message><source>Pasted</source>
<translation>Pegado</translation></message>
<message><source>Pattern</source><comment>search</comment>
<translation>Patrón</translation></message>
<message><source>Pattern for %1</source>
<translation>Patrón para %1</translation></message>
<message><source>Patterns as GPX</source>
<translation>Patrones en GPX</translation></message>
<message><source>Patterns as NMEA</source>
<translation>Patrones en NMEA</translation></message>
<message><source>Pattern…</source>
<translation>Patrón…</translation></message>
<message><source>Pause</source>
<translation>Pausa</translation></message>
<message><source>Pause (s)</source>
<translation>Pausa (s)</translation></message>
<message><source>Pause or play (Ctrl+P)</source>
<translation>Pausar o reproducir (Ctrl+P)</translation></message>
<message><source>Pause or play; previous and next event</source>
<translation>Pausar o reproducir; suceso anterior y siguiente</translation></message>
<message><source>Person</source>
<translation>Persona</translation></message>
<message><source>Person in a survival suit</source>
<translation>Persona con traje de supervivencia</translation></message>
<message><source>Person in the water</source>
<translation>Persona en el agua</translation></message>
<message><source>Person recovered</source>
<translation>Persona rescatada</translation></message>
<message><source>Person sitting, lifejacket</source>
<translation>Persona sentada, chaleco salvavidas</translation></message>
<message><source>Person upright, buoyancy aid</source>
<translation>Persona vertical, ayuda a la flotación</translation></message>
<message><source>Personal alarm</source>
<translation>Alarma personal</translation></message>
<message><source>Personal data before {} left the journal ({} records)</source>
<translation>Datos personales anteriores a {} borrados del diario ({} registros)</translation></message>
<message><source>Personal device %1</source>
<translation>Dispositivo personal %1</translation></message>
<message><source>Personal devices in use</source>
<translation>Dispositivos personales en uso</translation></message>
<message><source>Persons</source>
<translation>Personas</translation></message>
<message><source>Persons at risk</source>
<translation>Personas en peligro</translation></message>
<message><source>Persons on board</source>
<translation>Personas a bordo</translation></message>
<message><source>Persons on board: {}</source>
<translation>Personas a bordo: {}</translation></message>
<message><source>Persons: %1.</source>
<translation>Personas: %1.</translation></message>
<message><source>Peru</source>
<translation>Perú</translation></message>
<message><source>Petrol: fire</source>
<translation>Gasolina: incendio</translation></message>
<message><source>Phase</source>
<translation>Fase</translation></message>
<message><source>Phase…</source>
<translation>Fase…</translation></message>
<message><source>Philippines</source>
<translation>Filipinas</translation></message>
<message><source>Phone</source>
<translation>Teléfono</translation></message>
<message><source>Phone on board</source>
<translation>Tel. a bordo</translation></message>
<message><source>Phrasebook</source>
<translation>Frases</translation></message>
<message><source>Phrasebook set. Texts from vessels: {}; to vessels: {}; words: {}; inputs: {}</source>
<translation>Frases guardadas. Textos de buques: {}; a buques: {}; palabras: {}; entradas: {}</translation></message>
<message><source>Phrasebook…</source>
<translation>Frases…</translation></message>
<message><source>Pilot</source>
<translation>Práctico</translation></message>
<message><source>Pilot service</source>
<translation>Practicaje</translation></message>
<message><source>Pitcairn Islands</source>
<translation>Islas Pitcairn</translation></message>
<message><source>Plain HTTP: put a proxy with a certificate in front of it.</source>
<translation>HTTP sin cifrar: ponga delante un proxy con certificado.</translation></message>
<message><source>Plan for me</source>
<translation>Planificar</translation></message>
<message><source>Planned for {}: {}</source>
<translation>Planificado para {}: {}</translation></message>
<message><source>Plate</source>
<translation>Matrícula</translation></message>
<message><source>Play</source>
<translation>Reproducir</translation></message>
<message><source>Play the recording</source>
<translation>Reproducir la grabación</translation></message>
<message><source>Pleasure craft</source>
<translation>Embarcación de recreo</translation></message>
<message><source>Plug the device in, then open the list.</source>
<translation>Conecte el dispositivo y abra la lista.</translation></message>
<message><source>Point</source>
<translation>Punto</translation></message>
<message><source>Poland</source>
<translation>Polonia</translation></message>
<message><source>Poll</source>
<translation>Sondear</translation></message>
<message><source>Poll {0}</source>
<translation>Sondear: {0}</translation></message>
<message><source>Polled</source><comment>time to poll</comment>
<translation>Sondeo</translation></message>
<message><source>Polling %1</source>
<translation>Sondeo %1</translation></message>
<message><source>Polls and acknowledgements wait, and go when it returns. Check the gateway, its network and its account.</source>
<translation>Los sondeos y acuses esperan y saldrán cuando vuelva. Revise la pasarela, su red y su cuenta.</translation></message>
<message><source>Polygon</source>
<translation>Polígono</translation></message>
<message><source>Port</source>
<translation>Puerto</translation></message>
<message><source>Port for TLS</source>
<translation>Puerto TLS</translation></message>
<message><source>Port tender</source>
<translation>Embarcación portuaria</translation></message>
<message><source>Port-hand beacon</source>
<translation>Baliza de babor</translation></message>
<message><source>Port-hand buoy</source>
<translation>Boya de babor</translation></message>
<message><source>Portable VHF</source>
<translation>VHF portátil</translation></message>
<message><source>Portable VHF emergency battery</source>
<translation>Batería de emergencia del VHF portátil</translation></message>
<message><source>Portable VHF: test, not on Ch 16</source>
<translation>VHF portátil: probar, no en Ch 16</translation></message>
<message><source>Ports for sound</source>
<translation>Puertos de audio</translation></message>
<message><source>Portugal</source>
<translation>Portugal</translation></message>
<message><source>Position</source>
<translation>Posición</translation></message>
<message><source>Position from</source>
<translation>Fuente de posición</translation></message>
<message><source>Position report</source>
<translation>Informe de posición</translation></message>
<message><source>Position reports and polls, through an adapter to your service provider.</source>
<translation>Informes de posición y sondeos, mediante un adaptador hacia su proveedor de servicio.</translation></message>
<message><source>Position request</source>
<translation>Petición de posición</translation></message>
<message><source>Positions and times stay, and so does a name that was
only ever typed in a text. Recordings are left out.</source>
<translation>Se conservan posiciones y horas, y todo nombre que solo
se haya escrito en un texto. Se omiten las grabaciones.</translation></message>
<message><source>Positions disagree</source>
<translation>Posiciones discrepantes</translation></message>
<message><source>Positions may be late. Distress messages go first and are never dropped.</source>
<translation>Las posiciones pueden llegar con retraso. Los mensajes de socorro van primero y nunca se descartan.</translation></message>
<message><source>Posted</source><comment>eCall</comment>
<translation>Enviado</translation></message>
<message><source>Power</source>
<translation>Energía</translation></message>
<message><source>Preferred channel port-hand beacon</source>
<translation>Baliza de babor de canal principal</translation></message>
<message><source>Preferred channel port-hand buoy</source>
<translation>Boya de babor de canal principal</translation></message>
<message><source>Preferred channel starboard-hand beacon</source>
<translation>Baliza de estribor de canal principal</translation></message>
<message><source>Preferred channel starboard-hand buoy</source>
<translation>Boya de estribor de canal principal</translation></message>
<message><source>Press MOB</source>
<translation>Pulsar MOB</translation></message>
<message><source>Press Plan for me, or task a unit under Help and give it a pattern.</source>
<translation>Pulse Planificar, o asigne una unidad en Medios y dele un patrón.</translation></message>
<message><source>Press the panic button</source>
<translation>Pulsar el botón de pánico</translation></message>
<message><source>Pressed by accident</source>
<translation>Pulsado por error</translation></message>
<message><source>Preview</source>
<translation>Vista previa</translation></message>
<message><source>Previous event (F7)</source>
<translation>Suceso anterior (F7)</translation></message>
<message><source>Print the radio log</source>
<translation>Imprimir el diario de radio</translation></message>
<message><source>Print to PDF…</source>
<translation>Imprimir en PDF…</translation></message>
<message><source>Priority</source>
<translation>Prioridad</translation></message>
<message><source>Private key</source>
<translation>Clave privada</translation></message>
<message><source>Probable error</source>
<translation>Error probable</translation></message>
<message><source>Progress</source>
<translation>Progreso</translation></message>
<message><source>Progress of the recording</source>
<translation>Progreso de la grabación</translation></message>
<message><source>Proposed</source>
<translation>Propuesta</translation></message>
<message><source>Proposed, not yet told</source>
<translation>Propuesta, aún sin avisar</translation></message>
<message><source>Protocol</source>
<translation>Protocolo</translation></message>
<message><source>Puerto Rico</source>
<translation>Puerto Rico</translation></message>
<message><source>Pushing or towing alongside</source>
<translation>Empujando o remolcando abarloado</translation></message>
<message><source>Put alert %1 here: %2</source>
<translation>Situar aquí la alerta %1: %2</translation></message>
<message><source>Put on the nuisance list: {}</source>
<translation>Añadido a la lista de molestos: {}</translation></message>
<message><source>Put the caller on the nuisance list…</source>
<translation>Añadir el llamante a la lista de molestos…</translation></message>
<message><source>Puts her in the register</source>
<translation>Lo incluye en el registro</translation></message>
<message><source>Qatar</source>
<translation>Catar</translation></message>
<message><source>Quality</source>
<translation>Calidad</translation></message>
<message><source>Queues</source>
<translation>Colas</translation></message>
<message><source>RANGE</source>
<translation>DISTANCIA</translation></message>
<message><source>REPLAY</source>
<translation>REPRODUCCIÓN</translation></message>
<message><source>Racon</source>
<translation>Racon</translation></message>
<message><source>Radar SART sighted</source>
<translation>SART de radar detectado</translation></message>
<message><source>Radar SART…</source>
<translation>SART radar…</translation></message>
<message><source>Radar's position</source>
<translation>Posición del radar</translation></message>
<message><source>Radio</source>
<translation>Radio</translation></message>
<message><source>Radio %1 %2</source>
<translation>Radio %1 %2</translation></message>
<message><source>Radio call sign user</source>
<translation>Usuario con distintivo de llamada</translation></message>
<message><source>Radio equipment of {}: {}</source>
<translation>Equipo de radio ({}): {}</translation></message>
<message><source>Radio log</source>
<translation>Diario de radio</translation></message>
<message><source>Radius</source>
<translation>Radio</translation></message>
<message><source>Radius R</source>
<translation>Radio R</translation></message>
<message><source>Raft for 15-50</source>
<translation>Balsa de 15-50</translation></message>
<message><source>Raft for 4-14, no drogue</source>
<translation>Balsa de 4-14, sin ancla flotante</translation></message>
<message><source>Raft for 4-14, with drogue</source>
<translation>Balsa de 4-14, con ancla flotante</translation></message>
<message><source>Raft, capsized</source>
<translation>Balsa volcada</translation></message>
<message><source>Raft, deep ballast</source>
<translation>Balsa, lastre profundo</translation></message>
<message><source>Raft, no ballast</source>
<translation>Balsa sin lastre</translation></message>
<message><source>Raft, shallow ballast</source>
<translation>Balsa, lastre poco profundo</translation></message>
<message><source>Raise</source>
<translation>Generar</translation></message>
<message><source>Raise it where traffic is thin. 0 lets the link stay silent.</source>
<translation>Auméntelo donde haya poco tráfico. 0 permite que el enlace siga en silencio.</translation></message>
<message><source>Raise max_targets in the configuration, or narrow the feed.</source>
<translation>Aumente max_targets en la configuración o restrinja el flujo de datos.</translation></message>
<message><source>Raise the alert</source>
<translation>Activar la alerta</translation></message>
<message><source>Raised</source>
<translation>Activada</translation></message>
<message><source>Raised at {} by a station that was cut off. {}</source>
<translation>Activada en {} por una estación que estaba aislada. {}</translation></message>
<message><source>Rang {}</source>
<translation>Llamada: {}</translation></message>
<message><source>Range</source>
<translation>Distancia</translation></message>
<message><source>Range and bearing</source>
<translation>Distancia y demora</translation></message>
<message><source>Range and bearing: %1 the far end.</source>
<translation>Distancia y demora: %1 el extremo final.</translation></message>
<message><source>Range and bearing: %1 the start.</source>
<translation>Distancia y demora: %1 el inicio.</translation></message>
<message><source>Range and bearing; circular fence; polygon fence</source>
<translation>Distancia y demora; zona circular; zona poligonal</translation></message>
<message><source>Range from own ship</source>
<translation>Distancia al buque propio</translation></message>
<message><source>Rapid response, plain sum</source>
<translation>Respuesta rápida, suma simple</translation></message>
<message><source>Raster charts</source>
<translation>Cartas ráster</translation></message>
<message><source>Read</source>
<translation>Leer</translation></message>
<message><source>Read a file…</source>
<translation>Leer un archivo…</translation></message>
<message><source>Read a forecast</source>
<translation>Leer una previsión</translation></message>
<message><source>Read as %1</source>
<translation>Se lee como %1</translation></message>
<message><source>Read as %1, %2 ago</source>
<translation>Se lee %1, hace %2</translation></message>
<message><source>Read as %1, in %2</source>
<translation>Se lee %1, dentro de %2</translation></message>
<message><source>Read from a case file: {}</source>
<translation>Leído de un archivo de caso: {}</translation></message>
<message><source>Read it in full under Radio, and decide whether you can help.</source>
<translation>Léalo completo en Radio y decida si puede ayudar.</translation></message>
<message><source>Read it yourself, or ask the sender: it may be a distress alert.</source>
<translation>Léalo usted o pregunte al remitente: puede ser una alerta de socorro.</translation></message>
<message><source>Read the message</source>
<translation>Leer el mensaje</translation></message>
<message><source>Read the warning, and keep clear as it says.</source>
<translation>Lea el aviso y manténgase alejado como indica.</translation></message>
<message><source>Reading ahead: %1 %</source>
<translation>Lectura anticipada: %1 %</translation></message>
<message><source>Reading the journal</source>
<translation>Leyendo el diario</translation></message>
<message><source>Reading the state of the watch. Nothing is shown yet.</source>
<translation>Leyendo el estado de la guardia. Aún no se muestra nada.</translation></message>
<message><source>Reading…</source>
<translation>Leyendo…</translation></message>
<message><source>Rear leading light</source>
<translation>Luz posterior de enfilación</translation></message>
<message><source>Reason</source>
<translation>Motivo</translation></message>
<message><source>Reason: {}</source>
<translation>Motivo: {}</translation></message>
<message><source>Received %1</source>
<translation>Recibidos %1</translation></message>
<message><source>Received ashore. No officer yet</source>
<translation>Recibida en tierra. Aún sin oficial</translation></message>
<message><source>Receiver</source>
<translation>Receptor</translation></message>
<message><source>Receiver %1</source>
<translation>Receptor %1</translation></message>
<message><source>Record</source>
<translation>Anotar</translation></message>
<message><source>Record an inquiry</source>
<translation>Anotar una indagación</translation></message>
<message><source>Record into</source>
<translation>Grabar en</translation></message>
<message><source>Record the dispatch</source>
<translation>Registrar el despacho</translation></message>
<message><source>Record the persons</source>
<translation>Registrar a las personas</translation></message>
<message><source>Recording %1: %2</source>
<translation>Grabación %1: %2</translation></message>
<message><source>Recording %1: %2. %3</source>
<translation>Grabación %1: %2. %3</translation></message>
<message><source>Recordings</source>
<translation>Grabaciones</translation></message>
<message><source>Recordings are not being watched</source>
<translation>No se están vigilando las grabaciones</translation></message>
<message><source>Recordings cannot be made anonymous, and are left out: {}.</source>
<translation>Las grabaciones no se pueden anonimizar y se omiten: {}.</translation></message>
<message><source>Recordings may be solved again. After a restart, check under Beacons that the folder is still watched.</source>
<translation>Las grabaciones pueden volver a procesarse. Tras un reinicio, compruebe en Balizas que la carpeta sigue vigilada.</translation></message>
<message><source>Recordings past the limit of {} MiB and {} files are only named, and can be put beside this file: {}.</source>
<translation>Las grabaciones que exceden el límite de {} MiB y {} archivos solo se nombran, y pueden ponerse junto a este archivo: {}.</translation></message>
<message><source>Recordings that could not be found are only named: {}.</source>
<translation>Las grabaciones que no se encontraron solo se nombran: {}.</translation></message>
<message><source>Records of eCalls had been erased as personal data: {}.</source>
<translation>Registros de eCall borrados por ser datos personales: {}.</translation></message>
<message><source>Recovered and on board</source>
<translation>Rescatado y a bordo</translation></message>
<message><source>Reference point</source>
<translation>Punto de referencia</translation></message>
<message><source>Refused %1: it is not in the allow list</source>
<translation>Rechazado %1: no está en la lista de permitidos</translation></message>
<message><source>Refused %1: it is not in the allow list (%2 refused so far)</source>
<translation>Rechazado %1: no está en la lista de permitidos (%2 rechazos hasta ahora)</translation></message>
<message><source>Refused %1: the limit of %2 connections is reached</source>
<translation>Rechazado %1: se ha alcanzado el límite de %2 conexiones</translation></message>
<message><source>Refused a call from {} with {}: {}</source>
<translation>Se rechazó una llamada de {} con {}: {}</translation></message>
<message><source>Refused a delivery of over %1 bytes</source>
<translation>Rechazada una entrega de más de %1 bytes</translation></message>
<message><source>Refused a post: %1</source>
<translation>Se rechazó un envío: %1</translation></message>
<message><source>Refused a request from {} with {}: {}</source>
<translation>Se rechazó una petición de {} con {}: {}</translation></message>
<message><source>Refused a request without the right secret (%1 refused so far)</source>
<translation>Rechazada una petición sin el secreto correcto (%1 rechazos hasta ahora)</translation></message>
<message><source>Refused a request without the right token (%1 refused so far)</source>
<translation>Se rechazó una petición sin el token correcto (%1 rechazadas hasta ahora)</translation></message>
<message><source>Register</source><comment>of vessels</comment>
<translation>Censo</translation></message>
<message><source>Register: {}</source>
<translation>Censo: {}</translation></message>
<message><source>Register: {} removed</source>
<translation>Censo: baja de {}</translation></message>
<message><source>Register…</source>
<translation>Registrar…</translation></message>
<message><source>Registration</source>
<translation>Matrícula</translation></message>
<message><source>Relay acknowledgement</source>
<translation>Acuse de retransmisión</translation></message>
<message><source>Relay the distress by DSC</source>
<translation>Retransmitir el socorro por DSC</translation></message>
<message><source>Relayed by</source>
<translation>Retransmitido por</translation></message>
<message><source>Relayed by {} and {} more.</source>
<translation>Retransmitida por {} y {} más.</translation></message>
<message><source>Relayed by {}.</source>
<translation>Retransmitida por {}.</translation></message>
<message><source>Release</source><comment>rescue unit</comment>
<translation>Liberar</translation></message>
<message><source>Release the unit</source>
<translation>Liberar la unidad</translation></message>
<message><source>Released</source>
<translation>Liberada</translation></message>
<message><source>Remark</source>
<translation>Observación</translation></message>
<message><source>Remove</source>
<translation>Quitar</translation></message>
<message><source>Remove %1?</source>
<translation>¿Quitar %1?</translation></message>
<message><source>Remove %1? Calls on it will no longer be heard.</source>
<translation>¿Eliminar %1? Sus llamadas dejarán de oírse.</translation></message>
<message><source>Remove added raster charts</source>
<translation>Quitar las cartas ráster añadidas</translation></message>
<message><source>Remove the current forecast</source>
<translation>Quitar la previsión de corriente</translation></message>
<message><source>Remove the pattern</source>
<translation>Quitar el patrón</translation></message>
<message><source>Remove the wind forecast</source>
<translation>Quitar la previsión de viento</translation></message>
<message><source>Remove this waypoint</source>
<translation>Quitar este punto de ruta</translation></message>
<message><source>Removed the link {}</source>
<translation>Eliminado el enlace {}</translation></message>
<message><source>Remove…</source>
<translation>Quitar…</translation></message>
<message><source>Rename</source>
<translation>Renombrar</translation></message>
<message><source>Reopen</source>
<translation>Reabrir</translation></message>
<message><source>Reopen after (s)</source>
<translation>Reabrir tras (s)</translation></message>
<message><source>Reopen case %1</source>
<translation>Reabrir el caso %1</translation></message>
<message><source>Reopen…</source>
<translation>Reabrir…</translation></message>
<message><source>Repeater {} is silent</source>
<translation>El repetidor {} está en silencio</translation></message>
<message><source>Replace by</source>
<translation>Caducidad</translation></message>
<message><source>Replace names, numbers and identities</source>
<translation>Sustituir nombres, números e identidades</translation></message>
<message><source>Reply</source>
<translation>Responder</translation></message>
<message><source>Reply first. It tells the person that they are heard, and makes the beacon call five times a second, which gives the bearings for a fix. Out of range, nothing more will be heard.</source>
<translation>Responda primero. Así la persona sabe que la oyen, y la baliza pasa a llamar cinco veces por segundo, lo que da las demoras para situarla. Fuera de alcance no se oirá nada más.</translation></message>
<message><source>Reply to the beacon</source>
<translation>Responder a la baliza</translation></message>
<message><source>Replying: you are found.</source>
<translation>Respondiendo: le hemos localizado.</translation></message>
<message><source>Replying; the beacon has not heard us yet.</source>
<translation>Respondiendo; la baliza aún no nos ha recibido.</translation></message>
<message><source>Report interval of %1</source>
<translation>Intervalo de informes de %1</translation></message>
<message><source>Report missed</source>
<translation>Informe no recibido</translation></message>
<message><source>Reported by</source>
<translation>Informante</translation></message>
<message><source>Reported on board by {}.</source>
<translation>Notificado a bordo por {}.</translation></message>
<message><source>Reported safe. If it is in port, choose Stop in its details.</source>
<translation>Se informa de que está a salvo. Si está en puerto, elija Detener en sus detalles.</translation></message>
<message><source>Reports</source>
<translation>Informes</translation></message>
<message><source>Rescue unit</source>
<translation>Unidad de salvamento</translation></message>
<message><source>Rescue units</source>
<translation>Unidades de salvamento</translation></message>
<message><source>Rescue units…</source>
<translation>Unidades de salvamento…</translation></message>
<message><source>Rescue vessel</source>
<translation>Buque de salvamento</translation></message>
<message><source>Rescued</source>
<translation>Rescatado</translation></message>
<message><source>Reserve power, if it is not a battery</source>
<translation>Energía de reserva, si no es una batería</translation></message>
<message><source>Reserved (10)</source>
<translation>Reservado (10)</translation></message>
<message><source>Reserved (13)</source>
<translation>Reservado (13)</translation></message>
<message><source>Reserved (9)</source>
<translation>Reservado (9)</translation></message>
<message><source>Reset the layout</source>
<translation>Restablecer la disposición</translation></message>
<message><source>Reshape</source>
<translation>Redibujar</translation></message>
<message><source>Residual
Hz</source>
<translation>Residuo
Hz</translation></message>
<message><source>Residual
µs</source>
<translation>Residuo
µs</translation></message>
<message><source>Residual, Hz</source>
<translation>Residuo, Hz</translation></message>
<message><source>Residual, µs</source>
<translation>Residuo, µs</translation></message>
<message><source>Resolution</source>
<translation>Resolución</translation></message>
<message><source>Responders have it</source>
<translation>Lo lleva el servicio de emergencias</translation></message>
<message><source>Restricted manoeuvrability</source>
<translation>Maniobra restringida</translation></message>
<message><source>Result</source>
<translation>Resultado</translation></message>
<message><source>Resume</source>
<translation>Reanudar</translation></message>
<message><source>Resume</source><comment>eCall</comment>
<translation>Retomar</translation></message>
<message><source>Retrieve</source>
<translation>Recuperar</translation></message>
<message><source>Return link</source>
<translation>Enlace de retorno</translation></message>
<message><source>Return link location</source>
<translation>Localización con enlace de retorno</translation></message>
<message><source>Returning to port</source>
<translation>Volvemos a puerto</translation></message>
<message><source>Review</source>
<translation>Revisión</translation></message>
<message><source>Right datum</source>
<translation>Dátum derecho</translation></message>
<message><source>Right-click the chart to place a vessel, a unit or an event. Drag a waypoint to move it.</source>
<translation>Clic derecho en la carta para situar un buque, una unidad o un suceso. Arrastre un punto para moverlo.</translation></message>
<message><source>Ring</source><comment>telephone</comment>
<translation>Llamar</translation></message>
<message><source>Ring about {0}</source>
<translation>Preguntar por teléfono por {0}</translation></message>
<message><source>Ring someone</source>
<translation>Llamar a alguien</translation></message>
<message><source>Ringing</source>
<translation>Sonando</translation></message>
<message><source>Ring…</source>
<translation>Llamar…</translation></message>
<message><source>Road crash</source>
<translation>Accidente de tráfico</translation></message>
<message><source>RockBLOCK</source>
<translation>RockBLOCK</translation></message>
<message><source>Romania</source>
<translation>Rumanía</translation></message>
<message><source>Route</source>
<translation>Ruta</translation></message>
<message><source>Routine</source>
<translation>Rutina</translation></message>
<message><source>Routine call</source>
<translation>Llamada de rutina</translation></message>
<message><source>Routine lines dropped under overload. Distress is never dropped.</source>
<translation>Líneas rutinarias descartadas por sobrecarga. El socorro nunca se descarta.</translation></message>
<message><source>Routine traffic before {} left the journal ({} records)</source>
<translation>Tráfico rutinario anterior a {} borrado del diario ({} registros)</translation></message>
<message><source>Routine traffic up to {} had expired, so the first state lacks whatever was heard only before then.</source>
<translation>El tráfico de rutina hasta {} había caducado, así que al estado inicial le falta lo que solo se recibió antes.</translation></message>
<message><source>Routine traffic up to {} had expired. Alerts and actions are all there, but positions are not, and a replay of the inputs may differ.</source>
<translation>El tráfico de rutina hasta {} había caducado. Están todas las alertas y acciones, pero no las posiciones, y una reproducción de las entradas puede diferir.</translation></message>
<message><source>Rows left out: %1.</source>
<translation>Filas omitidas: %1.</translation></message>
<message><source>Rows left out: %L1.</source>
<translation>Filas descartadas: %L1.</translation></message>
<message><source>Rows of the coast station list were left out</source>
<translation>Se omitieron filas de la lista de estaciones costeras</translation></message>
<message><source>Rows of the fleet file were left out</source>
<translation>Se omitieron filas del archivo de flota</translation></message>
<message><source>Rule out neither. An encoded position may be old, and a computed one is thrown off by a beacon that moves.</source>
<translation>No descarte ninguna. Una posición codificada puede ser antigua, y una calculada se desvía si la baliza se mueve.</translation></message>
<message><source>Russia</source>
<translation>Rusia</translation></message>
<message><source>Rwanda</source>
<translation>Ruanda</translation></message>
<message><source>Réunion</source>
<translation>Reunión</translation></message>
<message><source>SAR aircraft</source>
<translation>Aeronave SAR</translation></message>
<message><source>SART active</source>
<translation>SART activo</translation></message>
<message><source>SART battery</source>
<translation>Batería del SART</translation></message>
<message><source>SART in {}. {}</source>
<translation>SART en {}. {}</translation></message>
<message><source>SART, radar or AIS</source>
<translation>SART, de radar o AIS</translation></message>
<message><source>SART: self-test and mounting</source>
<translation>SART: autoprueba y soporte</translation></message>
<message><source>SCENARIO</source>
<translation>ESCENARIO</translation></message>
<message><source>SILENT for %1</source>
<translation>EN SILENCIO desde hace %1</translation></message>
<message><source>SIT 185 bulletin</source>
<translation>Boletín SIT 185</translation></message>
<message><source>SIT 185 bulletin {} written for {}</source>
<translation>Boletín SIT 185 {} redactado para {}</translation></message>
<message><source>SITREP</source>
<translation>SITREP</translation></message>
<message><source>SITREP %1</source>
<translation>SITREP %1</translation></message>
<message><source>SITREP as text</source>
<translation>SITREP en texto</translation></message>
<message><source>SITREP {}{} issued to {}</source>
<translation>SITREP {}{} emitido a {}</translation></message>
<message><source>SITREPs</source>
<translation>SITREP</translation></message>
<message><source>SMS</source>
<translation>SMS</translation></message>
<message><source>SMS modem</source>
<translation>Módem SMS</translation></message>
<message><source>SMS number</source>
<translation>Número SMS</translation></message>
<message><source>STANDBY</source>
<translation>RESERVA</translation></message>
<message><source>SUSPENDED, OR CLOSED IN THE LAST 12 HOURS
</source>
<translation>SUSPENDIDOS, O CERRADOS EN LAS ÚLTIMAS 12 HORAS
</translation></message>
<message><source>Safe</source>
<translation>A salvo</translation></message>
<message><source>Safe on board: {}.</source>
<translation>A salvo a bordo: {}.</translation></message>
<message><source>Safe water beacon</source>
<translation>Baliza de aguas navegables</translation></message>
<message><source>Safe water buoy</source>
<translation>Boya de aguas navegables</translation></message>
<message><source>Safety</source>
<translation>Seguridad</translation></message>
<message><source>Safety call</source>
<translation>Llamada de seguridad</translation></message>
<message><source>Safety factor</source>
<translation>Factor de seguridad</translation></message>
<message><source>Safety message from {}</source>
<translation>Mensaje de seguridad de {}</translation></message>
<message><source>Safety messages</source>
<translation>Mensajes de seguridad</translation></message>
<message><source>Said to the vehicle now, and at each call that it makes</source>
<translation>Se comunica al vehículo ahora y en cada llamada que haga</translation></message>
<message><source>Sailed</source>
<translation>Salida</translation></message>
<message><source>Sailing</source>
<translation>Velero</translation></message>
<message><source>Saint Helena and Ascension</source>
<translation>Santa Elena y Ascensión</translation></message>
<message><source>Saint Kitts and Nevis</source>
<translation>San Cristóbal y Nieves</translation></message>
<message><source>Saint Lucia</source>
<translation>Santa Lucía</translation></message>
<message><source>Saint Pierre and Miquelon</source>
<translation>San Pedro y Miquelón</translation></message>
<message><source>Saint Vincent and the Grenadines</source>
<translation>San Vicente y las Granadinas</translation></message>
<message><source>Same as %1?</source>
<translation>¿Igual a %1?</translation></message>
<message><source>Same casualty</source>
<translation>Es el mismo</translation></message>
<message><source>Samoa</source>
<translation>Samoa</translation></message>
<message><source>San Marino</source>
<translation>San Marino</translation></message>
<message><source>Satellite</source>
<translation>Satélite</translation></message>
<message><source>Satellite navigation</source>
<translation>Navegación por satélite</translation></message>
<message><source>Satellite terminal</source>
<translation>Terminal de satélite</translation></message>
<message><source>Satellites</source>
<translation>Satélites</translation></message>
<message><source>Satisfactory</source>
<translation>Satisfactoria</translation></message>
<message><source>Saudi Arabia</source>
<translation>Arabia Saudí</translation></message>
<message><source>Save</source>
<translation>Guardar</translation></message>
<message><source>Save GPX…</source>
<translation>Guardar GPX…</translation></message>
<message><source>Save PDF…</source>
<translation>Guardar PDF…</translation></message>
<message><source>Save as PDF…</source>
<translation>Guardar como PDF…</translation></message>
<message><source>Save as…</source>
<translation>Guardar como…</translation></message>
<message><source>Save equipment</source>
<translation>Guardar el equipo</translation></message>
<message><source>Save the bulletin</source>
<translation>Guardar el boletín</translation></message>
<message><source>Save the call as audio</source>
<translation>Guardar la llamada como audio</translation></message>
<message><source>Save the debrief</source>
<translation>Guardar la evaluación</translation></message>
<message><source>Save the dossier</source>
<translation>Guardar el expediente</translation></message>
<message><source>Save the scenario</source>
<translation>Guardar el escenario</translation></message>
<message><source>Saved %1</source>
<translation>Se guardó %1</translation></message>
<message><source>Saved %1 (%2): %3 from %4.</source>
<translation>Guardado %1 (%2): %3 desde %4.</translation></message>
<message><source>Saved as %1</source>
<translation>Guardado como %1</translation></message>
<message><source>Saved as %1. Play it into the transmitter to send it.</source>
<translation>Guardada como %1. Reprodúzcala en el transmisor para enviarla.</translation></message>
<message><source>Saved: %1, %2</source>
<translation>Guardado: %1, %2</translation></message>
<message><source>Save…</source>
<translation>Guardar…</translation></message>
<message><source>Say who has taken it on.</source>
<translation>Indique quién se ha hecho cargo.</translation></message>
<message><source>Says</source>
<translation>Contenido</translation></message>
<message><source>Says whether the beacon belongs to a man overboard</source>
<translation>Indica si la baliza es de un hombre al agua</translation></message>
<message><source>Scenario</source>
<translation>Escenario</translation></message>
<message><source>Scenarios</source>
<translation>Escenarios</translation></message>
<message><source>Scenarios and incidents (*.toml *.jsonl *.gz *.nmea *.log *.txt);;All files (*)</source>
<translation>Escenarios e incidentes (*.toml *.jsonl *.gz *.nmea *.log *.txt);;Todos los archivos (*)</translation></message>
<message><source>Score</source>
<translation>Puntos</translation></message>
<message><source>Scores</source>
<translation>Puntuaciones</translation></message>
<message><source>Sea</source>
<translation>Mar</translation></message>
<message><source>Sea area {}</source>
<translation>Zona marítima {}</translation></message>
<message><source>Sea area {}, {} from {}</source>
<translation>Zona marítima {}, a {} de {}</translation></message>
<message><source>Sea areas</source>
<translation>Zonas GMDSS</translation></message>
<message><source>Sea areas may be wrong. Mend the file, then import it under Radio or start again.</source>
<translation>Las zonas marítimas pueden ser erróneas. Corrija el archivo y después impórtelo en Radio o vuelva a arrancar.</translation></message>
<message><source>Sea, metres</source>
<translation>Mar, metros</translation></message>
<message><source>Search</source><comment>at sea</comment>
<translation>Búsqueda</translation></message>
<message><source>Search and rescue</source>
<translation>Búsqueda y salvamento</translation></message>
<message><source>Search and rescue message</source>
<translation>Mensaje de búsqueda y salvamento</translation></message>
<message><source>Search beacon {} calling</source>
<translation>Baliza de búsqueda {} llamando</translation></message>
<message><source>Search beacon {} cancelled</source>
<translation>Baliza de búsqueda {} anulada</translation></message>
<message><source>Search beacon {} woken</source>
<translation>Baliza de búsqueda {} despertada</translation></message>
<message><source>Search beacons</source>
<translation>Balizas de búsqueda</translation></message>
<message><source>Search ended</source>
<translation>Búsqueda finalizada</translation></message>
<message><source>Search for</source><comment>at sea</comment>
<translation>Se busca</translation></message>
<message><source>Search object</source>
<translation>Objeto de búsqueda</translation></message>
<message><source>Search plan</source>
<translation>Plan de búsqueda</translation></message>
<message><source>Search the log</source>
<translation>Buscar</translation></message>
<message><source>Searched</source>
<translation>Completada</translation></message>
<message><source>Searcher's error Y</source>
<translation>Error de la unidad Y</translation></message>
<message><source>Searching</source><comment>speed</comment>
<translation>En búsqueda</translation></message>
<message><source>Second generation</source>
<translation>Segunda generación</translation></message>
<message><source>Sector (VS)</source>
<translation>Por sectores (VS)</translation></message>
<message><source>Sector light</source>
<translation>Luz de sectores</translation></message>
<message><source>Security</source><comment>beacon</comment>
<translation>Protección</translation></message>
<message><source>See a boat's bridge</source>
<translation>Ver el puente de un barco</translation></message>
<message><source>Seeking…</source>
<translation>Buscando…</translation></message>
<message><source>Seen by</source>
<translation>Visto por</translation></message>
<message><source>Seen on radar at {}, {} from {}</source>
<translation>Visto en el radar al {}, a {} de {}</translation></message>
<message><source>Self-test</source>
<translation>Autoprueba</translation></message>
<message><source>Send</source>
<translation>Enviar</translation></message>
<message><source>Send DSC…</source>
<translation>Enviar DSC…</translation></message>
<message><source>Send MAYDAY on channel 16 as well.</source>
<translation>Emita también MAYDAY por el canal 16.</translation></message>
<message><source>Send a DSC call</source>
<translation>Enviar una llamada DSC</translation></message>
<message><source>Send a SITREP</source>
<translation>Enviar un SITREP</translation></message>
<message><source>Send a text</source>
<translation>Enviar texto</translation></message>
<message><source>Send a text from the bridge</source>
<translation>Enviar un texto desde el puente</translation></message>
<message><source>Send it from the equipment itself, or again when the database is back.</source>
<translation>Envíelo desde el propio equipo, o de nuevo cuando vuelva la base de datos.</translation></message>
<message><source>Send no unit</source>
<translation>No enviar unidades</translation></message>
<message><source>Send no unit for {0}</source>
<translation>No enviar unidades para {0}</translation></message>
<message><source>Send the MAYDAY by voice on {}.</source>
<translation>Transmita el MAYDAY en fonía en {}.</translation></message>
<message><source>Send the beacon a text</source>
<translation>Enviar un texto a la baliza</translation></message>
<message><source>Send the shore a text</source>
<translation>Enviar un texto a tierra</translation></message>
<message><source>Send to</source>
<translation>Enviar a</translation></message>
<message><source>Senegal</source>
<translation>Senegal</translation></message>
<message><source>Sent: {}</source>
<translation>Enviado: {}</translation></message>
<message><source>Sep</source>
<translation>sep</translation></message>
<message><source>Serbia</source>
<translation>Serbia</translation></message>
<message><source>Serial number</source>
<translation>N.º de serie</translation></message>
<message><source>Serial user</source>
<translation>Usuario con número de serie</translation></message>
<message><source>Service</source>
<translation>Servicio</translation></message>
<message><source>Session card</source>
<translation>Ficha de la sesión</translation></message>
<message><source>Set</source>
<translation>Aplicar</translation></message>
<message><source>Set base_unit = "watchdeck" under [boat], and restart.</source>
<translation>Ponga base_unit = "watchdeck" en [boat] y reinicie.</translation></message>
<message><source>Set the start of the drift</source>
<translation>Fijar el inicio de la deriva</translation></message>
<message><source>Several at once, three units, and a link that fails</source>
<translation>Varios casos a la vez, tres unidades y un enlace que falla</translation></message>
<message><source>Several boats of the fleet are worked by one person, who wears a device that the boat's base unit listens for.

If you have to search for a person, the drift decides it. Enter the weather, let the case plan the patterns, and task the units that you plan for. When one reports nothing found, tell the case, and plan again.

Forecast: wind from 300° 12 kn, current towards 100° 1.0 kn, visibility 10 NM, sea 0.6 m.</source>
<translation>Varios barcos de la flota faenan con una sola persona, que lleva un dispositivo al que escucha la unidad base del barco.

Si tiene que buscar a una persona, la deriva es decisiva. Introduzca el tiempo, deje que el caso planifique los patrones y asigne las unidades para las que planifique. Cuando una informe de que no ha encontrado nada, indíquelo en el caso y vuelva a planificar.

Pronóstico: viento del 300° 12 kn, corriente hacia el 100° 1.0 kn, visibilidad 10 NM, mar 0.6 m.</translation></message>
<message><source>Several vessels are called "%1". Give the MMSI.</source>
<translation>Varios buques se llaman "%1". Indique el MMSI.</translation></message>
<message><source>Seychelles</source>
<translation>Seychelles</translation></message>
<message><source>Shape</source>
<translation>Forma</translation></message>
<message><source>Shared secret</source>
<translation>Secreto compartido</translation></message>
<message><source>She has a float-free beacon</source>
<translation>Tiene una baliza de zafa hidrostática</translation></message>
<message><source>She has a registered EPIRB</source>
<translation>Tiene una EPIRB registrada</translation></message>
<message><source>She has the person in sight. Units and callers speak to you through the alert list: acknowledge her report, and wait for the next.</source>
<translation>Tiene a la persona a la vista. Las unidades y quienes llaman le hablan por la lista de alertas: confirme su informe y espere el siguiente.</translation></message>
<message><source>She is at sea with {} on board. I have had no word from her.</source>
<translation>Está en la mar con {} a bordo. No he tenido noticias suyas.</translation></message>
<message><source>She is disabled…</source>
<translation>Queda sin gobierno…</translation></message>
<message><source>She is laid up on a mooring off Cawsand, locked, with nobody on board. I can see her from my window, and the seas are going over her cockpit, where the beacon is.</source>
<translation>Está fuera de servicio, amarrado a una boya frente a Cawsand, cerrado y sin nadie a bordo. Lo veo desde mi ventana, y las olas barren la bañera, donde está la baliza.</translation></message>
<message><source>She is on her mooring, and our own engineer is hosing her down. He has knocked the EPIRB out of its bracket, and says that it is flashing. Nobody is in danger. He will dry it off.</source>
<translation>Está en su amarre, y nuestro mecánico lo está baldeando. Ha sacado la EPIRB de su soporte de un golpe y dice que destella. Nadie está en peligro. La va a secar.</translation></message>
<message><source>She is towing south of the Mewstone with three on board, due home at six. SILVER MEGRIM usually works near her.</source>
<translation>Está arrastrando al sur del Mewstone con tres a bordo, y debe volver a las seis. El SILVER MEGRIM suele faenar cerca.</translation></message>
<message><source>She left Fowey at nine for Salcombe, with two on board and a raft. They have not rung.</source>
<translation>Salió de Fowey a las nueve hacia Salcombe, con dos a bordo y una balsa. No han llamado.</translation></message>
<message><source>She sends a DSC alert…</source>
<translation>Envía una alerta DSC…</translation></message>
<message><source>She sinks…</source>
<translation>Se hunde…</translation></message>
<message><source>She stops at her last waypoint</source>
<translation>Se detiene en su último punto</translation></message>
<message><source>Ship</source>
<translation>Buque</translation></message>
<message><source>Ship security</source>
<translation>Protección del buque</translation></message>
<message><source>Ship security alert: do not contact the vessel.</source>
<translation>Alerta de protección del buque: no contacte con el buque.</translation></message>
<message><source>Ship security beacon</source>
<translation>Baliza de protección del buque</translation></message>
<message><source>Ship security, do not contact the vessel: {}</source>
<translation>Protección del buque, no contacte con el buque: {}</translation></message>
<message><source>Ship, {}, {}</source>
<translation>Buque, {}, {}</translation></message>
<message><source>Shore has acknowledged</source>
<translation>Tierra ha confirmado</translation></message>
<message><source>Shore has not answered</source>
<translation>Tierra no responde</translation></message>
<message><source>Short form: A to F only</source>
<translation>Forma breve: solo de A a F</translation></message>
<message><source>Show</source>
<translation>Mostrar</translation></message>
<message><source>Show a light</source>
<translation>Muestre una luz</translation></message>
<message><source>Show a light or make a noise.</source>
<translation>Muestre una luz o haga ruido.</translation></message>
<message><source>Show all traffic; follow own ship</source>
<translation>Mostrar todo el tráfico; seguir al buque propio</translation></message>
<message><source>Show case %1</source>
<translation>Ver caso %1</translation></message>
<message><source>Show in the log</source>
<translation>Ver en el registro</translation></message>
<message><source>Show its positions and ellipse on the chart</source>
<translation>Mostrar sus posiciones y su elipse en la carta</translation></message>
<message><source>Show on the chart</source>
<translation>Ver en la carta</translation></message>
<message><source>Show on the chart where the solver looked, and how well each place fitted</source>
<translation>Mostrar en la carta dónde buscó el localizador y cuánto encajaba cada lugar</translation></message>
<message><source>Show subjects</source>
<translation>Mostrar temas</translation></message>
<message><source>Show the alert in the banner on the chart</source>
<translation>Mostrar en la carta la alerta de la franja</translation></message>
<message><source>Show the scene on the chart, with the two earlier positions</source>
<translation>Mostrar el lugar en la carta, con las dos posiciones anteriores</translation></message>
<message><source>Show the traffic</source>
<translation>Mostrar el tráfico</translation></message>
<message><source>Show under Beacons</source>
<translation>Ver en Balizas</translation></message>
<message><source>Show under eCall</source>
<translation>Ver en eCall</translation></message>
<message><source>Shown in alerts and the log.</source>
<translation>Aparece en las alertas y en el registro.</translation></message>
<message><source>Shown to those whom the centre calls.</source>
<translation>Lo ven aquellos a quienes llama el centro.</translation></message>
<message><source>Shut down</source>
<translation>Apagar</translation></message>
<message><source>Shut down the beacon of %1?</source>
<translation>¿Apagar la baliza de %1?</translation></message>
<message><source>Shut down…</source>
<translation>Apagar…</translation></message>
<message><source>Shut the beacon down</source>
<translation>Apagar la baliza</translation></message>
<message><source>Sierra Leone</source>
<translation>Sierra Leona</translation></message>
<message><source>SigMF (*.sigmf-meta);;All files (*)</source>
<translation>SigMF (*.sigmf-meta);;Todos los archivos (*)</translation></message>
<message><source>Sign in</source>
<translation>Iniciar sesión</translation></message>
<message><source>Sign in…</source>
<translation>Iniciar sesión…</translation></message>
<message><source>Sign off</source>
<translation>Firmar</translation></message>
<message><source>Sign off…</source>
<translation>Firmar…</translation></message>
<message><source>Sign out</source>
<translation>Cerrar sesión</translation></message>
<message><source>Signal</source>
<translation>Señal</translation></message>
<message><source>Signal, last 2 min</source>
<translation>Señal, últimos 2 min</translation></message>
<message><source>Signal: %1</source>
<translation>Señal: %1</translation></message>
<message><source>Signed in</source>
<translation>Sesión iniciada</translation></message>
<message><source>Signed in as %1.</source>
<translation>Sesión iniciada como %1.</translation></message>
<message><source>Signed out</source>
<translation>Sesión cerrada</translation></message>
<message><source>Signed: ______________________________</source>
<translation>Firma: ______________________________</translation></message>
<message><source>Silence</source>
<translation>Silenciar</translation></message>
<message><source>Silence every alert for a short while (F3)</source>
<translation>Silenciar todas las alertas un momento (F3)</translation></message>
<message><source>Silent</source>
<translation>En silencio</translation></message>
<message><source>Silent %1 s</source>
<translation>Mudo %1 s</translation></message>
<message><source>Simulate a fall</source>
<translation>Simular caída</translation></message>
<message><source>Simulate a run</source>
<translation>Simular</translation></message>
<message><source>Simulate the button</source>
<translation>Simular el botón</translation></message>
<message><source>Simulated</source>
<translation>Simulado</translation></message>
<message><source>Simulated ground station</source>
<translation>Estación terrena simulada</translation></message>
<message><source>Simulated traffic off Plymouth. Nothing here is real, and nothing is kept.</source>
<translation>Tráfico simulado frente a Plymouth. Nada es real y nada se guarda.</translation></message>
<message><source>Singapore</source>
<translation>Singapur</translation></message>
<message><source>Single turn: hard to %1, then steer %2.</source>
<translation>Giro simple: todo a %1, luego gobierne al %2.</translation></message>
<message><source>Situation</source>
<translation>Situación</translation></message>
<message><source>Size</source>
<translation>Tamaño</translation></message>
<message><source>Skiff, V hull</source>
<translation>Bote, casco en V</translation></message>
<message><source>Skiff, outboard runabout</source>
<translation>Bote con fueraborda</translation></message>
<message><source>Skiff, swamped or capsized</source>
<translation>Bote anegado o volcado</translation></message>
<message><source>Skip</source>
<translation>Omitir</translation></message>
<message><source>Skip what the file already holds</source>
<translation>Omitir lo que ya contiene el archivo</translation></message>
<message><source>Sky plot</source>
<translation>Mapa del cielo</translation></message>
<message><source>Slovakia</source>
<translation>Eslovaquia</translation></message>
<message><source>Slovenia</source>
<translation>Eslovenia</translation></message>
<message><source>Slow</source>
<translation>Lento</translation></message>
<message><source>Small boat</source>
<translation>Embarcación menor</translation></message>
<message><source>So far</source>
<translation>Hasta ahora</translation></message>
<message><source>So many bits were corrected that the message may be wrong</source>
<translation>Se corrigieron tantos bits que el mensaje puede ser erróneo</translation></message>
<message><source>Solomon Islands</source>
<translation>Islas Salomón</translation></message>
<message><source>Solved here</source>
<translation>Calculada aquí</translation></message>
<message><source>Solved here, %1 apart</source>
<translation>Calculada aquí, a %1</translation></message>
<message><source>Solved here: %1</source>
<translation>Calculada aquí: %1</translation></message>
<message><source>Solving %1</source>
<translation>Procesando %1</translation></message>
<message><source>Somalia</source>
<translation>Somalia</translation></message>
<message><source>Some sources, such as geoclue2, may ask a service on the internet.</source>
<translation>Algunas fuentes, como geoclue2, pueden consultar un servicio de internet.</translation></message>
<message><source>Somebody</source>
<translation>Alguien</translation></message>
<message><source>Somebody else</source>
<translation>Otra persona</translation></message>
<message><source>Somebody telephones about her…</source>
<translation>Alguien llama por este buque…</translation></message>
<message><source>Someone adrift here…</source>
<translation>Alguien a la deriva aquí…</translation></message>
<message><source>Someone has been told</source>
<translation>Se ha informado a alguien</translation></message>
<message><source>Someone is adrift, and cannot call</source>
<translation>Alguien deriva y no puede llamar</translation></message>
<message><source>Someone is on board: the relays are told to let go</source>
<translation>Hay alguien a bordo: se ordena a los relés restablecer</translation></message>
<message><source>Someone nearby is calling for help</source>
<translation>Alguien pide auxilio cerca</translation></message>
<message><source>Someone to ring</source>
<translation>Alguien a quien llamar</translation></message>
<message><source>Something else needs it, and must be removed first.</source>
<translation>Otro elemento lo necesita y debe quitarse antes.</translation></message>
<message><source>Sound test</source>
<translation>Prueba de sonido</translation></message>
<message><source>Sound test played</source>
<translation>Prueba de sonido reproducida</translation></message>
<message><source>Sound test: no audio output</source>
<translation>Prueba de sonido: sin salida de audio</translation></message>
<message><source>Sound test: warning, alarm, distress. If you hear nothing, check the volume and the speakers.</source>
<translation>Prueba de sonido: aviso, alarma, socorro. Si no oye nada, compruebe el volumen y los altavoces.</translation></message>
<message><source>Source</source>
<translation>Fuente</translation></message>
<message><source>South Africa</source>
<translation>Sudáfrica</translation></message>
<message><source>South America</source>
<translation>América del Sur</translation></message>
<message><source>South Korea</source>
<translation>Corea del Sur</translation></message>
<message><source>South Sudan</source>
<translation>Sudán del Sur</translation></message>
<message><source>South cardinal beacon</source>
<translation>Baliza cardinal sur</translation></message>
<message><source>South cardinal buoy</source>
<translation>Boya cardinal sur</translation></message>
<message><source>Space</source>
<translation>Espacio</translation></message>
<message><source>Spain</source>
<translation>España</translation></message>
<message><source>Speak with the caller. Your other call is put on hold</source>
<translation>Hablar con el llamante. Su otra llamada queda en espera</translation></message>
<message><source>Speaker</source>
<translation>Altavoz</translation></message>
<message><source>Special beacon</source>
<translation>Baliza especial</translation></message>
<message><source>Special buoy</source>
<translation>Boya especial</translation></message>
<message><source>Special service</source>
<translation>Servicio especial</translation></message>
<message><source>Spectrum and waterfall</source>
<translation>Espectro y espectrograma</translation></message>
<message><source>Speed</source>
<translation>Velocidad</translation></message>
<message><source>Speed (Alt+↓, Alt+↑)</source>
<translation>Velocidad (Alt+↓, Alt+↑)</translation></message>
<message><source>Speed (baud)</source>
<translation>Velocidad (baudios)</translation></message>
<message><source>Speed and course</source>
<translation>Velocidad y rumbo</translation></message>
<message><source>Speed in search</source>
<translation>Velocidad de búsqueda</translation></message>
<message><source>Speed in transit</source>
<translation>Velocidad de tránsito</translation></message>
<message><source>Speed limit</source>
<translation>Límite de velocidad</translation></message>
<message><source>Speed over ground</source>
<translation>Velocidad sobre el fondo</translation></message>
<message><source>Speed, %1</source>
<translation>Vel., %1</translation></message>
<message><source>Speed, endurance and sweep width…</source>
<translation>Velocidad, autonomía y anchura de barrido…</translation></message>
<message><source>Split</source>
<translation>Separar</translation></message>
<message><source>Split</source><comment>eCall</comment>
<translation>Separar</translation></message>
<message><source>Split an alert off…</source>
<translation>Separar una alerta…</translation></message>
<message><source>Split eCall %1</source>
<translation>Separar la eCall %1</translation></message>
<message><source>Split off as case {}: {}</source>
<translation>Separado como caso {}: {}</translation></message>
<message><source>Split the case</source>
<translation>Separar el caso</translation></message>
<message><source>Split this call off: it is another vehicle</source>
<translation>Separar esta llamada: es otro vehículo</translation></message>
<message><source>Sport boat</source>
<translation>Lancha deportiva</translation></message>
<message><source>Sri Lanka</source>
<translation>Sri Lanka</translation></message>
<message><source>Standard location</source>
<translation>Localización estándar</translation></message>
<message><source>Standard tests</source>
<translation>Pruebas estándar</translation></message>
<message><source>Starboard-hand beacon</source>
<translation>Baliza de estribor</translation></message>
<message><source>Starboard-hand buoy</source>
<translation>Boya de estribor</translation></message>
<message><source>Start</source>
<translation>Iniciar</translation></message>
<message><source>Start</source><comment>of a drift</comment>
<translation>Origen</translation></message>
<message><source>Start again at the end</source>
<translation>Volver a empezar al final</translation></message>
<message><source>Start or stop expecting its reports. Nothing is sent to the vessel.</source>
<translation>Empezar o dejar de esperar sus informes. No se envía nada al buque.</translation></message>
<message><source>Starting</source>
<translation>Iniciando</translation></message>
<message><source>Start…</source><comment>of a drift</comment>
<translation>Origen…</translation></message>
<message><source>State</source>
<translation>Estado</translation></message>
<message><source>Station</source>
<translation>Estación</translation></message>
<message><source>Station %1 holds the links.</source>
<translation>La estación %1 tiene los enlaces.</translation></message>
<message><source>Station %1 holds the links. This one takes over if it stops.</source>
<translation>La estación %1 tiene los enlaces. Esta la releva si se detiene.</translation></message>
<message><source>Station {} has taken over</source>
<translation>La estación {} ha tomado el relevo</translation></message>
<message><source>Station {} stopped answering.</source>
<translation>La estación {} dejó de responder.</translation></message>
<message><source>Stations in %1: %2. They take the place of the present list.</source>
<translation>Estaciones en %1: %2. Sustituyen a la lista actual.</translation></message>
<message><source>Status</source>
<translation>Estado</translation></message>
<message><source>Statute miles</source>
<translation>Millas terrestres</translation></message>
<message><source>Stay where you are</source>
<translation>Quédese donde está</translation></message>
<message><source>Stays on this vessel</source>
<translation>Se queda en este buque</translation></message>
<message><source>Steady</source>
<translation>Estable</translation></message>
<message><source>Steer</source>
<translation>Rumbo</translation></message>
<message><source>Steer %1.</source>
<translation>Gobierne al %1.</translation></message>
<message><source>Step</source>
<translation>Paso</translation></message>
<message><source>Step %1 of %2</source>
<translation>Paso %1 de %2</translation></message>
<message><source>Steps</source>
<translation>Pasos</translation></message>
<message><source>Steps missed</source>
<translation>Pasos omitidos</translation></message>
<message><source>Still open: %1.</source>
<translation>Sin cerrar: %1.</translation></message>
<message><source>Stop</source>
<translation>Detener</translation></message>
<message><source>Stop monitoring</source>
<translation>Detener seguimiento</translation></message>
<message><source>Stop monitoring %1?</source>
<translation>¿Dejar de seguir a %1?</translation></message>
<message><source>Stop planning</source>
<translation>Detener plan</translation></message>
<message><source>Stop replying</source>
<translation>No responder</translation></message>
<message><source>Stop the watch</source>
<translation>Detener la guardia</translation></message>
<message><source>Stop the watch?</source>
<translation>¿Detener la guardia?</translation></message>
<message><source>Stop the watch…</source>
<translation>Detener la guardia…</translation></message>
<message><source>Stop waking</source>
<translation>No despertar</translation></message>
<message><source>Stop watching</source>
<translation>No vigilar</translation></message>
<message><source>Stop watching the folder?</source>
<translation>¿Dejar de vigilar la carpeta?</translation></message>
<message><source>Stop watching…</source>
<translation>Dejar de vigilar…</translation></message>
<message><source>Stopped</source>
<translation>Detenido</translation></message>
<message><source>Stopped notifying {}: the alert has been taken</source>
<translation>Se dejó de notificar a {}: la alerta está atendida</translation></message>
<message><source>Stopped replying.</source>
<translation>Se dejó de responder.</translation></message>
<message><source>Stopped waking silent beacons.</source>
<translation>Se dejó de despertar balizas silenciosas.</translation></message>
<message><source>Stopped watching {}</source>
<translation>Se dejó de vigilar {}</translation></message>
<message><source>Stopping the vessel: nobody is on board</source>
<translation>Parando el buque: no hay nadie a bordo</translation></message>
<message><source>Stops at {}</source>
<translation>Se detiene en {}</translation></message>
<message><source>Stop…</source>
<translation>Detener…</translation></message>
<message><source>Strength and residuals of the channels</source>
<translation>Intensidad y residuos de los canales</translation></message>
<message><source>Subject</source>
<translation>Asunto</translation></message>
<message><source>Such as 21, for the solver; blank if strong</source>
<translation>P. ej. 21, para el localizador; vacío si es fuerte</translation></message>
<message><source>Such as 90s, 20min or 1h 30min</source>
<translation>P. ej. 90s, 20min o 1h 30min</translation></message>
<message><source>Such as: Harbour office</source>
<translation>P. ej.: Oficina del puerto</translation></message>
<message><source>Such as: Skipper, Mate</source>
<translation>P. ej.: Patrón, Segundo</translation></message>
<message><source>Sudan</source>
<translation>Sudán</translation></message>
<message><source>Summary</source>
<translation>Resumen</translation></message>
<message><source>Suriname</source>
<translation>Surinam</translation></message>
<message><source>Survival capsule</source>
<translation>Cápsula de supervivencia</translation></message>
<message><source>Suspended</source>
<translation>Suspendido</translation></message>
<message><source>Sutton Harbour office</source>
<translation>Oficina de Sutton Harbour</translation></message>
<message><source>Sweden</source>
<translation>Suecia</translation></message>
<message><source>Sweep</source><comment>width</comment>
<translation>Barrido</translation></message>
<message><source>Sweep width</source>
<translation>Anchura de barrido</translation></message>
<message><source>Sweep width %1. </source>
<translation>Anchura de barrido %1. </translation></message>
<message><source>Sweep width, NM</source>
<translation>Anchura de barrido, NM</translation></message>
<message><source>Sweep width: %1. On the chart, drag its middle to move it and the handle ahead to turn it. A track line follows the route of the drift's start.</source>
<translation>Anchura de barrido: %1. En la carta, arrastre su centro para moverlo y el tirador de delante para girarlo. La búsqueda sobre la derrota sigue la ruta del origen de la deriva.</translation></message>
<message><source>Switch it off, and cancel the call on channel 16.</source>
<translation>Apáguela y anule la llamada por el canal 16.</translation></message>
<message><source>Switch off</source>
<translation>Apagar</translation></message>
<message><source>Switch on</source>
<translation>Encender</translation></message>
<message><source>Switch the microphone off, or on again</source>
<translation>Apagar el micrófono, o volver a encenderlo</translation></message>
<message><source>Switched off</source>
<translation>Apagada</translation></message>
<message><source>Switched off the link {}</source>
<translation>Desactivado el enlace {}</translation></message>
<message><source>Switched on the link {}</source>
<translation>Activado el enlace {}</translation></message>
<message><source>Switzerland</source>
<translation>Suiza</translation></message>
<message><source>Syria</source>
<translation>Siria</translation></message>
<message><source>System beacon</source>
<translation>Baliza del sistema</translation></message>
<message><source>São Tomé and Príncipe</source>
<translation>Santo Tomé y Príncipe</translation></message>
<message><source>TASKED IN CASE {}</source>
<translation>ASIGNADA AL CASO {}</translation></message>
<message><source>TEST %1</source>
<translation>PRUEBA %1</translation></message>
<message><source>TEST of search beacon {}</source>
<translation>PRUEBA de la baliza de búsqueda {}</translation></message>
<message><source>TEST of {}</source>
<translation>PRUEBA de {}</translation></message>
<message><source>TEST of {} {}</source>
<translation>PRUEBA de {} {}</translation></message>
<message><source>TEST · </source>
<translation>PRUEBA · </translation></message>
<message><source>TEST, </source>
<translation>PRUEBA, </translation></message>
<message><source>TEST: {}</source>
<translation>PRUEBA: {}</translation></message>
<message><source>TLS cannot start: {}</source>
<translation>No se puede iniciar TLS: {}</translation></message>
<message><source>Tag</source>
<translation>Etiqueta</translation></message>
<message><source>Taiwan</source>
<translation>Taiwán</translation></message>
<message><source>Tajikistan</source>
<translation>Tayikistán</translation></message>
<message><source>Take</source><comment>eCall</comment>
<translation>Atender</translation></message>
<message><source>Take in</source>
<translation>Incorporar</translation></message>
<message><source>Take it off the list</source>
<translation>Quitar de la lista</translation></message>
<message><source>Take its bearing by eye or radar, and act early under the collision rules.</source>
<translation>Tome su demora a la vista o por radar y maniobre con antelación según el reglamento de abordajes.</translation></message>
<message><source>Take off the list</source>
<translation>Quitar de la lista</translation></message>
<message><source>Take the call</source>
<translation>Atender la llamada</translation></message>
<message><source>Take the call  F6</source>
<translation>Atender  F6</translation></message>
<message><source>Take the call in the eCall panel. </source>
<translation>Atienda la llamada en el panel eCall. </translation></message>
<message><source>Take the eCall that is first in the queue</source>
<translation>Atender la primera eCall de la cola</translation></message>
<message><source>Take the next step of its procedure now.</source>
<translation>Dé ahora el siguiente paso de su procedimiento.</translation></message>
<message><source>Take the watch</source>
<translation>Tomar la guardia</translation></message>
<message><source>Take this case</source>
<translation>Asumir este caso</translation></message>
<message><source>Take this message as no longer in force</source>
<translation>Considerar que este mensaje ya no está en vigor</translation></message>
<message><source>Taken</source><comment>attempt</comment>
<translation>Fecha</translation></message>
<message><source>Taken at</source>
<translation>Tomada a las</translation></message>
<message><source>Taken by {}</source>
<translation>Asumido por {}</translation></message>
<message><source>Taken from</source>
<translation>Tomada desde</translation></message>
<message><source>Taken off the list of persons: {}</source>
<translation>Se quitó de la lista de personas: {}</translation></message>
<message><source>Taken off the nuisance list</source>
<translation>Retirado de la lista de molestos</translation></message>
<message><source>Talking</source>
<translation>Hablando</translation></message>
<message><source>Tanker</source>
<translation>Buque tanque</translation></message>
<message><source>Tanzania</source>
<translation>Tanzania</translation></message>
<message><source>Target</source><comment>aim</comment>
<translation>Meta</translation></message>
<message><source>Task</source>
<translation>Asignar</translation></message>
<message><source>Task</source><comment>to do</comment>
<translation>Tarea</translation></message>
<message><source>Task a unit</source>
<translation>Asignar una unidad</translation></message>
<message><source>Task a unit for {0}</source>
<translation>Asignar una unidad para {0}</translation></message>
<message><source>Task another unit</source>
<translation>Asignar otra unidad</translation></message>
<message><source>Task due: {}</source>
<translation>Tarea vencida: {}</translation></message>
<message><source>Task rescue units and vessels nearby</source>
<translation>Asignar unidades de salvamento y buques cercanos</translation></message>
<message><source>Task: {}{}</source>
<translation>Tarea: {}{}</translation></message>
<message><source>Tasked</source>
<translation>Asignada</translation></message>
<message><source>Tasked %1Z</source>
<translation>Asignada %1Z</translation></message>
<message><source>Tasked {}</source>
<translation>Asignada: {}</translation></message>
<message><source>Task…</source><comment>to do</comment>
<translation>Tarea…</translation></message>
<message><source>Telephone call</source>
<translation>Llamada telefónica</translation></message>
<message><source>Telephone on board</source>
<translation>Teléfono a bordo</translation></message>
<message><source>Telephone: {}</source>
<translation>Teléfono: {}</translation></message>
<message><source>Telephone…</source>
<translation>Teléfono…</translation></message>
<message><source>Tell</source><comment>eCall</comment>
<translation>Decir</translation></message>
<message><source>Tell of the end: %1.</source>
<translation>Informe del final a: %1.</translation></message>
<message><source>Tell responders</source>
<translation>Avise a emergencias</translation></message>
<message><source>Tell the master.</source>
<translation>Avise al capitán.</translation></message>
<message><source>Tell the owner and the neighbouring centres</source>
<translation>Informar al armador y a los centros vecinos</translation></message>
<message><source>Tell the responders: {}.</source>
<translation>Avise a emergencias: {}.</translation></message>
<message><source>Telling the shore…</source>
<translation>Avisando a tierra…</translation></message>
<message><source>Tells them that they are found, and makes the beacon send five times a second</source>
<translation>Le indica que se le ha localizado y hace que la baliza emita cinco veces por segundo</translation></message>
<message><source>Temporary, until the end</source>
<translation>Temporal, hasta el final</translation></message>
<message><source>Test</source>
<translation>Prueba</translation></message>
<message><source>Test acknowledgement</source>
<translation>Acuse de prueba</translation></message>
<message><source>Test call</source>
<translation>Llamada de prueba</translation></message>
<message><source>Test calls wait here.
They do not ring, and end by themselves.</source>
<translation>Las llamadas de prueba esperan aquí.
No suenan y finalizan solas.</translation></message>
<message><source>Test or part</source>
<translation>Prueba o pieza</translation></message>
<message><source>Test protocol</source>
<translation>Protocolo de prueba</translation></message>
<message><source>Test user</source>
<translation>Usuario de prueba</translation></message>
<message><source>Tests</source>
<translation>Pruebas</translation></message>
<message><source>Tests and dates</source>
<translation>Pruebas y fechas</translation></message>
<message><source>Text</source>
<translation>Texto</translation></message>
<message><source>Text "{}"</source>
<translation>Texto "{}"</translation></message>
<message><source>Text "{}" for device {}</source>
<translation>Texto "{}" para el dispositivo {}</translation></message>
<message><source>Text for {}</source>
<translation>Texto para {}</translation></message>
<message><source>Text from the beacon</source>
<translation>Texto de la baliza</translation></message>
<message><source>Text from the shore</source>
<translation>Texto de tierra</translation></message>
<message><source>Text from the shore for {}</source>
<translation>Texto de tierra para {}</translation></message>
<message><source>Text from {}</source>
<translation>Texto de {}</translation></message>
<message><source>Text of the SITREP</source>
<translation>Texto del SITREP</translation></message>
<message><source>Text of the message</source>
<translation>Texto del mensaje</translation></message>
<message><source>Text received: "{}"</source>
<translation>Texto recibido: "{}"</translation></message>
<message><source>Text the shore</source>
<translation>Escribir a tierra</translation></message>
<message><source>Text to %1</source>
<translation>Texto para %1</translation></message>
<message><source>Text to the beacon</source>
<translation>Texto a la baliza</translation></message>
<message><source>Text to the shore</source>
<translation>Texto a tierra</translation></message>
<message><source>Texts</source>
<translation>Textos</translation></message>
<message><source>Texts from it</source>
<translation>Textos recibidos</translation></message>
<message><source>Texts not yet taken: %1</source>
<translation>Textos por entregar: %1</translation></message>
<message><source>Text…</source>
<translation>Texto…</translation></message>
<message><source>Thailand</source>
<translation>Tailandia</translation></message>
<message><source>That file exists. Press Export again to replace it.</source>
<translation>Ese archivo ya existe. Pulse Exportar otra vez para sustituirlo.</translation></message>
<message><source>That was a whole case. Press Finish to see your debrief.</source>
<translation>Eso ha sido un caso completo. Pulse Terminar para ver su evaluación.</translation></message>
<message><source>The AIS beacon of {} is still on</source>
<translation>La baliza AIS de {} sigue encendida</translation></message>
<message><source>The AIS of {0} fails</source>
<translation>Falla el AIS de {0}</translation></message>
<message><source>The Bluetooth scan is down: %1</source>
<translation>El escaneo Bluetooth está caído: %1</translation></message>
<message><source>The Bluetooth service (bluetoothd) does not answer</source>
<translation>El servicio Bluetooth (bluetoothd) no responde</translation></message>
<message><source>The Bluetooth service (bluetoothd) has stopped</source>
<translation>El servicio Bluetooth (bluetoothd) se ha detenido</translation></message>
<message><source>The Bluetooth service (bluetoothd) is not running</source>
<translation>El servicio Bluetooth (bluetoothd) no está en marcha</translation></message>
<message><source>The CAP message is saved as %1.</source>
<translation>El mensaje CAP se ha guardado como %1.</translation></message>
<message><source>The EPIRB of {0} transmits</source>
<translation>La EPIRB de {0} transmite</translation></message>
<message><source>The GMDSS fit of a SOLAS ship, with duplication. The flag state's rules decide.</source>
<translation>El equipo GMDSS de un buque SOLAS, con duplicación. Rigen las normas del Estado de bandera.</translation></message>
<message><source>The Homing panel</source>
<translation>El panel Homing</translation></message>
<message><source>The Iridium gateway, for base units that report by satellite.</source>
<translation>La pasarela Iridium, para unidades base que informan por satélite.</translation></message>
<message><source>The MSD cannot be read.</source>
<translation>No se puede leer el MSD.</translation></message>
<message><source>The MSD was cut, and lacks the {}.</source>
<translation>El MSD llegó cortado, sin estos datos: {}.</translation></message>
<message><source>The Radio panel; words to read out</source>
<translation>El panel Radio; frases para leer</translation></message>
<message><source>The SIP gateway to the telephone network. Without one, no vehicle can be called.</source>
<translation>La pasarela SIP a la red telefónica. Sin ella no se puede llamar a ningún vehículo.</translation></message>
<message><source>The SIP library cannot start: {}</source>
<translation>No se puede iniciar la biblioteca SIP: {}</translation></message>
<message><source>The adapter did not answer</source>
<translation>El adaptador no ha respondido</translation></message>
<message><source>The adapter is not connected</source>
<translation>El adaptador no está conectado</translation></message>
<message><source>The adapter's address and port.</source>
<translation>La dirección y el puerto del adaptador.</translation></message>
<message><source>The address of the provider's send interface. Without it, nothing is sent.</source>
<translation>La dirección de la interfaz de envío del proveedor. Sin ella no se envía nada.</translation></message>
<message><source>The alert gets a case of its own. A case that was merged comes back whole if it is reopened.</source>
<translation>La alerta recibe su propio caso. Un caso que se unió vuelve entero si se reabre.</translation></message>
<message><source>The alert is closed</source>
<translation>La alerta está cerrada</translation></message>
<message><source>The answer (HTTP %1) is neither OK nor FAILED</source>
<translation>La respuesta (HTTP %1) no es OK ni FAILED</translation></message>
<message><source>The answer comes in the alert list, in 15 seconds.</source>
<translation>La respuesta llega a la lista de alertas en 15 segundos.</translation></message>
<message><source>The audio output is muted.</source>
<translation>La salida de audio está silenciada.</translation></message>
<message><source>The audio output would not play.</source>
<translation>La salida de audio no reproduce.</translation></message>
<message><source>The bands hold 25, 50, 75, 90 and 99 % of the probability at %1. </source>
<translation>Las bandas contienen el 25, 50, 75, 90 y 99 % de la probabilidad el %1. </translation></message>
<message><source>The base map address "%1" cannot be used. Give one like https://HOST/{z}/{x}/{y}.png or file:///FOLDER/.</source>
<translation>La dirección del mapa base "%1" no se puede usar. Indique una como https://HOST/{z}/{x}/{y}.png o file:///CARPETA/.</translation></message>
<message><source>The base map cannot be started. Install qml6-module-qtlocation and qt6-location-plugins. %1</source>
<translation>No se puede iniciar el mapa base. Instale qml6-module-qtlocation y qt6-location-plugins. %1</translation></message>
<message><source>The base map folder %1 does not exist.</source>
<translation>La carpeta del mapa base %1 no existe.</translation></message>
<message><source>The base map needs Qt Location, which this build's Qt does not have (Debian 13 has it). The coastline and raster charts work without it.</source>
<translation>El mapa base necesita Qt Location, que el Qt de esta compilación no tiene (Debian 13 sí). La línea de costa y las cartas ráster funcionan sin él.</translation></message>
<message><source>The base unit has refused a command</source>
<translation>La unidad base ha rechazado una orden</translation></message>
<message><source>The base unit is not heard</source>
<translation>No se recibe la unidad base</translation></message>
<message><source>The beacon cancels its alert</source>
<translation>La baliza cancela su alerta</translation></message>
<message><source>The beacon corrects nothing: {}.</source>
<translation>La baliza no corrige nada: {}.</translation></message>
<message><source>The beacon did not confirm the text</source>
<translation>La baliza no confirmó el texto</translation></message>
<message><source>The beacon has drifted {:.2f} kn towards {:03.0f}° for {}, which adds {:.2f} kn towards {:03.0f}° to the current.</source>
<translation>La baliza ha derivado a {:.2f} kn hacia {:03.0f}° durante {}, lo que añade {:.2f} kn hacia {:03.0f}° a la corriente.</translation></message>
<message><source>The beacon has had an acknowledgement</source>
<translation>La baliza ha recibido un acuse de recibo</translation></message>
<message><source>The beacon has sent a cancellation</source>
<translation>La baliza ha enviado una cancelación</translation></message>
<message><source>The beacon has the text</source>
<translation>La baliza tiene el texto</translation></message>
<message><source>The beacon has told its wearer that they are found.</source>
<translation>La baliza ha indicado a su portador que se le ha localizado.</translation></message>
<message><source>The beacon is giving its position: steer for it first.</source>
<translation>La baliza da su posición: diríjase primero a ella.</translation></message>
<message><source>The beacon was switched off by its wearer.</source>
<translation>El portador apagó la baliza.</translation></message>
<message><source>The beacon's receiver</source>
<translation>El receptor de la baliza</translation></message>
<message><source>The bearings and fix of %1</source>
<translation>Las demoras y la posición de %1</translation></message>
<message><source>The bearings do not cross well enough.</source>
<translation>Las demoras no se cortan bien.</translation></message>
<message><source>The boat is not the casualty: she reports and answers polls with nobody on board. The search starts where the link was lost, and the stream has carried him half a mile from there before any unit can arrive.</source>
<translation>El barco no es el siniestrado: informa y responde a los sondeos sin nadie a bordo. La búsqueda empieza donde se perdió el enlace, y la corriente habrá alejado al patrón media milla antes de que llegue ninguna unidad.</translation></message>
<message><source>The bridge display cannot be shown: %1</source>
<translation>No se puede mostrar la pantalla de puente: %1</translation></message>
<message><source>The bulletin is on the clipboard.</source>
<translation>El boletín está en el portapapeles.</translation></message>
<message><source>The bulletin is saved as %1.</source>
<translation>El boletín se ha guardado como %1.</translation></message>
<message><source>The button has been pressed on board.</source>
<translation>Se ha pulsado el botón a bordo.</translation></message>
<message><source>The call drops after</source>
<translation>La llamada se corta tras</translation></message>
<message><source>The call gives {}.</source>
<translation>La llamada indica: {}.</translation></message>
<message><source>The call that drops</source>
<translation>La llamada que se corta</translation></message>
<message><source>The caller hears the holding tone, and stays yours</source>
<translation>El llamante oye el tono de espera y sigue siendo suyo</translation></message>
<message><source>The caller hears the holding tone, until any officer retrieves the call</source>
<translation>El llamante oye el tono de espera hasta que cualquier oficial recupere la llamada</translation></message>
<message><source>The caller's number is {}.</source>
<translation>El número del llamante es {}.</translation></message>
<message><source>The caller's, if it is known</source>
<translation>El del llamante, si se conoce</translation></message>
<message><source>The case is below the chart. Help must not wait for the paperwork: open its Help page, choose PLYMOUTH LIFEBOAT, and press Task.</source>
<translation>El caso está bajo la carta. La ayuda no debe esperar al papeleo: abra su página Medios, elija PLYMOUTH LIFEBOAT y pulse Asignar.</translation></message>
<message><source>The casualty</source>
<translation>El siniestrado</translation></message>
<message><source>The casualty…</source>
<translation>El siniestrado…</translation></message>
<message><source>The change is not saved, as it would give: {}</source>
<translation>El cambio no se guarda, porque daría: {}</translation></message>
<message><source>The changes to this scenario will be lost.</source>
<translation>Se perderán los cambios de este escenario.</translation></message>
<message><source>The chart cannot be shown. Run installer/run to install what is missing.
%1</source>
<translation>No se puede mostrar la carta. Ejecute installer/run para instalar lo que falta.
%1</translation></message>
<message><source>The chart is shown wherever it has tiles.</source>
<translation>La carta se muestra allí donde tiene teselas.</translation></message>
<message><source>The chart shows the traffic that you hear. Drag it to move it, turn the wheel to zoom, and click a vessel to see it under Details, on the right. Alerts come at the top left. Look round until one does.</source>
<translation>La carta muestra el tráfico que recibe. Arrástrela para moverla, gire la rueda para ampliar y haga clic en un buque para verlo en Detalles, a la derecha. Las alertas llegan arriba a la izquierda. Explore hasta que llegue una.</translation></message>
<message><source>The classic safety factors for searches 1 to 5 are 1.1, 1.6, 2.0, 2.3 and 2.5. Leeway in knots is the multiplier times the wind, plus the modifier.</source>
<translation>Los factores de seguridad clásicos para las búsquedas 1 a 5 son 1.1, 1.6, 2.0, 2.3 y 2.5. El abatimiento en nudos es el multiplicador por el viento, más el corrector.</translation></message>
<message><source>The clock was set back by {}; running timers keep their length</source>
<translation>El reloj se ha atrasado {}; los temporizadores en curso conservan su duración</translation></message>
<message><source>The clock was set forward by {}; running timers keep their length</source>
<translation>El reloj se ha adelantado {}; los temporizadores en curso conservan su duración</translation></message>
<message><source>The coast station list cannot be used</source>
<translation>No se puede usar la lista de estaciones costeras</translation></message>
<message><source>The coastline in %1 cannot be read (%2). Install it again.</source>
<translation>No se puede leer la línea de costa de %1 (%2). Vuelva a instalarla.</translation></message>
<message><source>The coastline is shown in its place.</source>
<translation>En su lugar se muestra la línea de costa.</translation></message>
<message><source>The connection to the adapter was lost</source>
<translation>Se ha perdido la conexión con el adaptador</translation></message>
<message><source>The crew is tired</source>
<translation>La tripulación está cansada</translation></message>
<message><source>The database answers again</source>
<translation>La base de datos vuelve a responder</translation></message>
<message><source>The datum's time must be within 10 days after the last known position's.</source>
<translation>La hora del dátum debe estar dentro de los 10 días siguientes a la de la última posición conocida.</translation></message>
<message><source>The demonstration</source>
<translation>La demostración</translation></message>
<message><source>The desk is on board</source>
<translation>El puesto está a bordo de</translation></message>
<message><source>The device has gone</source>
<translation>El dispositivo ha desaparecido</translation></message>
<message><source>The device of {} does not hear us</source>
<translation>El dispositivo de {} no nos recibe</translation></message>
<message><source>The device of {} {}</source>
<translation>El dispositivo de {} {}</translation></message>
<message><source>The device was last heard {} before it.</source>
<translation>El dispositivo se recibió por última vez {} antes.</translation></message>
<message><source>The device will sign off when it is flat.</source>
<translation>El dispositivo se desconectará al agotarse.</translation></message>
<message><source>The drift does not follow "{}", which is {:.1f} NM from its start. Split it off to search for both.</source>
<translation>La deriva no sigue a "{}", que está a {:.1f} NM de su origen. Sepárelo para buscar ambos.</translation></message>
<message><source>The drift ends at %1. Read a later forecast, or type the weather in.</source>
<translation>La deriva termina el %1. Lea una previsión posterior o escriba la meteorología.</translation></message>
<message><source>The drift leaves the forecast's area after {}, and ends there.</source>
<translation>La deriva sale del área de la previsión después del {} y termina ahí.</translation></message>
<message><source>The drift leaves the forecast's area at once. Read a wider one, or type the wind and current in.</source>
<translation>La deriva sale enseguida del área de la previsión. Lea una más amplia o escriba el viento y la corriente.</translation></message>
<message><source>The drift was cancelled.</source>
<translation>Se canceló el cálculo de la deriva.</translation></message>
<message><source>The eCall panel; paste an MSD</source>
<translation>El panel eCall; pegar un MSD</translation></message>
<message><source>The effort so far had a chance of %1. </source>
<translation>El esfuerzo realizado tenía una probabilidad del %1. </translation></message>
<message><source>The effort so far had a probability of success of %1.</source>
<translation>El esfuerzo realizado tenía una probabilidad de éxito del %1.</translation></message>
<message><source>The encoded and computed positions disagree by %1.</source>
<translation>Las posiciones codificada y calculada difieren en %1.</translation></message>
<message><source>The end of the web hook's address: https://your-host/SECRET.</source>
<translation>El final de la dirección del webhook: https://su-host/SECRETO.</translation></message>
<message><source>The entry stays as it is, and this one is added.</source>
<translation>La anotación queda como está y se añade esta.</translation></message>
<message><source>The exercise has run out of time</source>
<translation>Se ha agotado el tiempo del ejercicio</translation></message>
<message><source>The export was cancelled.</source>
<translation>Se ha cancelado la exportación.</translation></message>
<message><source>The file has headings, and no rows under them.</source>
<translation>El archivo tiene encabezados, pero ninguna fila debajo.</translation></message>
<message><source>The first message was cut off before its position, and the second call completed it. Watchdeck knew the car again, so it was one crash and one dispatch. Ending the session is what tells the car to stop calling.</source>
<translation>El primer mensaje se cortó antes de la posición, y la segunda llamada lo completó. Watchdeck reconoció el coche, así que fue un solo accidente y un solo envío de ayuda. Finalizar la sesión es lo que indica al coche que deje de llamar.</translation></message>
<message><source>The first six work over any dialog or menu.</source>
<translation>Las seis primeras funcionan sobre cualquier diálogo o menú.</translation></message>
<message><source>The fleet file cannot be used</source>
<translation>No se puede usar el archivo de flota</translation></message>
<message><source>The float-free beacon</source>
<translation>La baliza de zafa hidrostática</translation></message>
<message><source>The gateway hung up without confirming</source>
<translation>La pasarela ha colgado sin confirmar</translation></message>
<message><source>The gateway's address and port, from your reseller. Without it, nothing is sent.</source>
<translation>La dirección y el puerto de la pasarela, según su distribuidor. Sin ellos no se envía nada.</translation></message>
<message><source>The gateway's addresses. Whoever else reaches the port can forge any vessel.</source>
<translation>Las direcciones de la pasarela. Cualquier otro que llegue al puerto puede suplantar a cualquier buque.</translation></message>
<message><source>The gateway's answer is no confirmation of the message</source>
<translation>La respuesta de la pasarela no confirma el mensaje</translation></message>
<message><source>The ground covered</source>
<translation>La zona cubierta</translation></message>
<message><source>The ground covered was cleared.</source>
<translation>Se borró la zona cubierta.</translation></message>
<message><source>The ground station sends you its recordings, and Watchdeck's solver adds the signals of all the satellites. It can read a burst that none of them could alone. The Beacons panel shows its work.

Such a burst may never come again, and its position is an ellipse. Plan a search for it.

Forecast: wind from 270° 14 kn, current towards 080° 0.4 kn, visibility 10 NM, sea 0.9 m.</source>
<translation>La estación terrena le envía sus grabaciones, y el localizador de Watchdeck suma las señales de todos los satélites. Puede leer una ráfaga que ninguno podría leer por sí solo. El panel Balizas muestra su trabajo.

Una ráfaga así puede no repetirse, y su posición es una elipse. Planifique una búsqueda para ella.

Pronóstico: viento del 270° 14 kn, corriente hacia el 080° 0.4 kn, visibilidad 10 NM, mar 0.9 m.</translation></message>
<message><source>The heading is not known, so bearings cannot be plotted. Get under way.</source>
<translation>No se conoce la proa, así que no pueden trazarse demoras. Póngase en marcha.</translation></message>
<message><source>The help that is needed, or the warning</source>
<translation>La ayuda que se necesita, o el aviso</translation></message>
<message><source>The inbox hides stations: {}; subjects: {}</source>
<translation>Filtro de la bandeja, estaciones ocultas: {}; temas ocultos: {}</translation></message>
<message><source>The input has gone</source>
<translation>La entrada ha desaparecido</translation></message>
<message><source>The input is muted</source>
<translation>La entrada está silenciada</translation></message>
<message><source>The journal is damaged</source>
<translation>El diario está dañado</translation></message>
<message><source>The journal is damaged ({}). What could not be read is left out.</source>
<translation>El diario está dañado ({}). Se omite lo que no se pudo leer.</translation></message>
<message><source>The journal is not being saved</source>
<translation>El diario no se está guardando</translation></message>
<message><source>The journal is not being saved: what is marked NOT SAVED will be lost.</source>
<translation>El diario no se está guardando: se perderá lo marcado como SIN GUARDAR.</translation></message>
<message><source>The journal was damaged</source>
<translation>El diario estaba dañado</translation></message>
<message><source>The last %1 hours</source>
<translation>Las últimas %1 horas</translation></message>
<message><source>The last hour</source>
<translation>La última hora</translation></message>
<message><source>The last sign-in has not been answered yet.</source>
<translation>El último inicio de sesión aún no tiene respuesta.</translation></message>
<message><source>The lifeboat needs 8 minutes to launch. Meanwhile open the Drift page and press Weather…: wind from 240° 10 kn, current towards 090° 0.4 kn. The coloured cloud is where the person may be.</source>
<translation>El bote tarda 8 minutos en salir. Mientras, abra la página Deriva y pulse Meteo…: viento del 240° 10 kn, corriente hacia el 090° 0.4 kn. La nube de color indica dónde puede estar la persona.</translation></message>
<message><source>The link is still read. Its raw lines are under Links.</source>
<translation>El enlace se sigue leyendo. Sus líneas en bruto están en Enlaces.</translation></message>
<message><source>The link {0} fails</source>
<translation>Falla el enlace {0}</translation></message>
<message><source>The list has changed meanwhile. Open this again.</source>
<translation>La lista ha cambiado entretanto. Vuelva a abrir esto.</translation></message>
<message><source>The list of files read cannot be kept; set "ledger". %1</source>
<translation>No se puede guardar la lista de archivos leídos; defina "ledger". %1</translation></message>
<message><source>The list of solved recordings is not kept</source>
<translation>No se guarda la lista de grabaciones procesadas</translation></message>
<message><source>The log may be incomplete: %1</source>
<translation>El registro puede estar incompleto: %1</translation></message>
<message><source>The lone skipper</source>
<translation>El patrón solitario</translation></message>
<message><source>The modem comes set to 19200.</source>
<translation>El módem viene configurado a 19200.</translation></message>
<message><source>The modem does not answer %1. Check its power, cable and speed</source>
<translation>El módem no responde a %1. Compruebe su alimentación, cable y velocidad</translation></message>
<message><source>The modem does not call the shore</source>
<translation>El módem no llama a tierra</translation></message>
<message><source>The modem does not clear its buffer</source>
<translation>El módem no vacía su búfer</translation></message>
<message><source>The modem does not delete message %1, and may fill up</source>
<translation>El módem no borra el mensaje %1 y puede llenarse</translation></message>
<message><source>The modem does not enter PDU mode. Is its SIM in, and free of a PIN?</source>
<translation>El módem no entra en modo PDU. ¿Tiene la SIM puesta y sin PIN?</translation></message>
<message><source>The modem does not list its messages (%1)</source>
<translation>El módem no enumera sus mensajes (%1)</translation></message>
<message><source>The modem has no mobile network</source>
<translation>El módem no tiene red móvil</translation></message>
<message><source>The names of a base unit's inputs 0 to 31.</source>
<translation>Los nombres de las entradas 0 a 31 de una unidad base.</translation></message>
<message><source>The network's estimate</source>
<translation>Estimación de la red</translation></message>
<message><source>The nine digits on their AIS MOB beacon</source>
<translation>Los nueve dígitos de su baliza AIS MOB</translation></message>
<message><source>The number dialled and the MSD, which says {}, disagree: it is taken as the graver.</source>
<translation>El número marcado y el MSD, que indica «{}», discrepan: se toma el caso más grave.</translation></message>
<message><source>The officer who takes the watch</source>
<translation>El oficial que toma la guardia</translation></message>
<message><source>The officer's judgement</source>
<translation>A juicio del oficial</translation></message>
<message><source>The old recording {} cannot be erased: {}</source>
<translation>No se puede borrar la grabación antigua {}: {}</translation></message>
<message><source>The panic button is pressed</source>
<translation>Se pulsa el botón de pánico</translation></message>
<message><source>The pattern is fixed to the ground, and takes no account of land or shoals.</source>
<translation>El patrón es fijo respecto al fondo y no tiene en cuenta la tierra ni los bajos.</translation></message>
<message><source>The pattern of %1 outlasts the drift, and the rest does not count.</source>
<translation>El patrón de %1 dura más que la deriva, y el resto no cuenta.</translation></message>
<message><source>The pattern outlasts the endurance of %1.</source>
<translation>El patrón supera la autonomía de %1.</translation></message>
<message><source>The phases' timers and checklists were changed</source>
<translation>Se cambiaron los plazos y las listas de comprobación de las fases</translation></message>
<message><source>The plot was cleared.</source>
<translation>Se borró el trazado.</translation></message>
<message><source>The plugin %1 is refused: %2</source>
<translation>Se rechaza el complemento %1: %2</translation></message>
<message><source>The plugin could not make the link</source>
<translation>El complemento no ha podido crear el enlace</translation></message>
<message><source>The plugin folder %1 does not exist</source>
<translation>La carpeta de complementos %1 no existe</translation></message>
<message><source>The position is from AIS.</source>
<translation>La posición procede del AIS.</translation></message>
<message><source>The position is from their AIS beacon.</source>
<translation>La posición procede de su baliza AIS.</translation></message>
<message><source>The position is from their search beacon.</source>
<translation>La posición procede de su baliza de búsqueda.</translation></message>
<message><source>The position is not known</source>
<translation>No se conoce la posición</translation></message>
<message><source>The position is of a search beacon that is not theirs.</source>
<translation>La posición es de una baliza de búsqueda que no es la suya.</translation></message>
<message><source>The position is own ship's last known one, {} old at the time.</source>
<translation>La posición es la última conocida del buque propio, de {} antes.</translation></message>
<message><source>The position is where their device was last heard.</source>
<translation>La posición es donde se recibió su dispositivo por última vez.</translation></message>
<message><source>The radio log is empty. DSC calls, warnings, steps and tests enter it by themselves.</source>
<translation>El diario de radio está vacío. Las llamadas DSC, los avisos, los pasos y las pruebas se anotan solos.</translation></message>
<message><source>The range is uncertain.</source>
<translation>La distancia es incierta.</translation></message>
<message><source>The receiver's address and port, from its manual or its settings page.</source>
<translation>La dirección y el puerto del receptor, según su manual o su página de ajustes.</translation></message>
<message><source>The recording is still being opened.</source>
<translation>La grabación aún se está abriendo.</translation></message>
<message><source>The recording stops at %1. All before that can be played.</source>
<translation>La grabación termina a las %1. Todo lo anterior se puede reproducir.</translation></message>
<message><source>The register has another MMSI, %1.</source>
<translation>En el registro figura otro MMSI, %1.</translation></message>
<message><source>The report due at {}Z has not come, and polls have brought no position.</source>
<translation>El informe previsto a las {}Z no ha llegado y los sondeos no han dado posición.</translation></message>
<message><source>The rescue centre, and who took the call</source>
<translation>El centro de salvamento y quién atendió</translation></message>
<message><source>The same base unit {}</source>
<translation>Misma unidad base {}</translation></message>
<message><source>The same beacon {}</source>
<translation>Misma baliza {}</translation></message>
<message><source>The same call sign {}</source>
<translation>Mismo distintivo {}</translation></message>
<message><source>The same name {}</source>
<translation>Mismo nombre {}</translation></message>
<message><source>The same {}</source>
<translation>Mismo {}</translation></message>
<message><source>The scan on %1 was stopped</source>
<translation>Se ha detenido la exploración en %1</translation></message>
<message><source>The search beacon of {0} calls</source>
<translation>Llama una baliza de búsqueda: {0}</translation></message>
<message><source>The secure connection failed; check the server's certificate</source>
<translation>Ha fallado la conexión segura; compruebe el certificado del servidor</translation></message>
<message><source>The ship is under threat: do not contact the vessel</source>
<translation>El buque está amenazado: no contacte con él</translation></message>
<message><source>The shore does not acknowledge a text. To call for help, use MOB or PANIC.

To text a device, press its wearer's tile.</source>
<translation>Tierra no confirma los textos. Para pedir auxilio, use MOB o PÁNICO.

Para escribir a un dispositivo, pulse la ficha de su portador.</translation></message>
<message><source>The shore has not heard that we are at sea</source>
<translation>En tierra no saben que estamos en la mar</translation></message>
<message><source>The shore has not heard that we are in port</source>
<translation>En tierra no saben que estamos en puerto</translation></message>
<message><source>The shore is told that it is over.</source>
<translation>Se avisa a tierra de que ha terminado.</translation></message>
<message><source>The shore knows that we are at sea</source>
<translation>En tierra saben que estamos en la mar</translation></message>
<message><source>The shore knows that we are in port</source>
<translation>En tierra saben que estamos en puerto</translation></message>
<message><source>The shore station has received: {}</source>
<translation>La estación de tierra ha recibido: {}</translation></message>
<message><source>The shore stops expecting reports. Tags are not watched in port, so that the crew can go ashore; two-way devices are watched until they are switched off.</source>
<translation>En tierra dejan de esperar informes. Las etiquetas no se vigilan en puerto, para que la tripulación pueda desembarcar; los dispositivos bidireccionales se vigilan hasta que se apagan.</translation></message>
<message><source>The skipper</source>
<translation>El patrón</translation></message>
<message><source>The sky as the beacon sees it. %1.</source>
<translation>El cielo visto desde la baliza. %1.</translation></message>
<message><source>The sky as the ground station sees it. %1.</source>
<translation>El cielo visto desde la estación terrena. %1.</translation></message>
<message><source>The solver made no waterfall of this burst.</source>
<translation>El localizador no generó el espectrograma de esta ráfaga.</translation></message>
<message><source>The sound library could not start</source>
<translation>No se ha podido iniciar la biblioteca de sonido</translation></message>
<message><source>The sound server has stopped</source>
<translation>El servidor de sonido se ha detenido</translation></message>
<message><source>The source cannot be opened; check its parameters</source>
<translation>No se puede abrir la fuente; compruebe sus parámetros</translation></message>
<message><source>The source has stopped</source>
<translation>La fuente se ha detenido</translation></message>
<message><source>The start</source>
<translation>El inicio</translation></message>
<message><source>The start is on land, by the coastline. Check the position.</source>
<translation>Según la línea de costa, el origen está en tierra. Compruebe la posición.</translation></message>
<message><source>The start; or such as 20min</source>
<translation>El inicio; o p. ej. 20min</translation></message>
<message><source>The station is cut off from the database</source>
<translation>La estación está aislada de la base de datos</translation></message>
<message><source>The station's</source>
<translation>De la estación</translation></message>
<message><source>The station's own rescue units, beyond those of the area.</source>
<translation>Las unidades de salvamento de la estación, además de las del área.</translation></message>
<message><source>The station's rescue units</source>
<translation>Unidades de salvamento de la estación</translation></message>
<message><source>The station's rescue units were changed: {} listed</source>
<translation>Se cambiaron las unidades de salvamento de la estación: {} en la lista</translation></message>
<message><source>The system bus (D-Bus) cannot be reached</source>
<translation>No se puede acceder al bus del sistema (D-Bus)</translation></message>
<message><source>The system bus (D-Bus) was lost. Start this program again</source>
<translation>Se ha perdido el bus del sistema (D-Bus). Reinicie este programa</translation></message>
<message><source>The target table is full</source>
<translation>La tabla de blancos está llena</translation></message>
<message><source>The time is certain</source>
<translation>La hora es segura</translation></message>
<message><source>The tour's step</source>
<translation>Paso de la visita</translation></message>
<message><source>The trainee does not see this. Right-click the chart to make something happen there.</source>
<translation>El alumno no ve esto. Haga clic derecho en la carta para que ocurra algo allí.</translation></message>
<message><source>The trainee is on the bridge that runs Watchdeck</source>
<translation>El alumno está en el puente que lleva Watchdeck</translation></message>
<message><source>The true weather</source>
<translation>La meteorología real</translation></message>
<message><source>The truth</source>
<translation>La realidad</translation></message>
<message><source>The unit in this case</source>
<translation>La unidad en este caso</translation></message>
<message><source>The usual</source>
<translation>La habitual</translation></message>
<message><source>The vehicle calls again</source>
<translation>El vehículo vuelve a llamar</translation></message>
<message><source>The vehicle has no number, so you cannot call it back, and it will not redial. The session stays open.</source>
<translation>El vehículo no tiene número, así que no podrá devolverle la llamada, y él no volverá a marcar. La sesión sigue abierta.</translation></message>
<message><source>The vehicle is not on the line</source>
<translation>El vehículo no está en línea</translation></message>
<message><source>The vehicle registry cannot be read</source>
<translation>No se puede leer el registro de vehículos</translation></message>
<message><source>The vehicle registry has bad rows</source>
<translation>El registro de vehículos tiene filas erróneas</translation></message>
<message><source>The vehicle's call drops</source>
<translation>Se corta la llamada del vehículo</translation></message>
<message><source>The watch goes on in memory: do not restart it. Free space or mend the disk, and what is waiting is saved by itself.</source>
<translation>La guardia continúa en memoria: no la reinicie. Libere espacio o repare el disco, y lo pendiente se guardará solo.</translation></message>
<message><source>The watch was not told of a beacon in a recording</source>
<translation>No se comunicó a la guardia una baliza de una grabación</translation></message>
<message><source>The watch was not told of the alert {}</source>
<translation>No se comunicó a la guardia la alerta {}</translation></message>
<message><source>The waterfall and the heat map are not kept in the journal. They are there only for the last %1 bursts that were solved in this window since it opened.
To see them, open the recording%2 again. That raises no second alert.</source>
<translation>El espectrograma y el mapa de calor no se guardan en el diario. Solo existen para las últimas %1 ráfagas procesadas en esta ventana desde que se abrió.
Para verlos, abra de nuevo la grabación%2. Eso no genera una segunda alerta.</translation></message>
<message><source>The wearer has pressed its button.</source>
<translation>El portador ha pulsado su botón.</translation></message>
<message><source>The weather changes</source>
<translation>Cambia el tiempo</translation></message>
<message><source>The weather was not recorded: take it as calm and clear.</source>
<translation>No se registró el tiempo: suponga calma y buena visibilidad.</translation></message>
<message><source>The web server cannot be started</source>
<translation>No se puede iniciar el servidor web</translation></message>
<message><source>The whole journal</source>
<translation>Todo el diario</translation></message>
<message><source>The worksheet needs the {}. Type it in, even if it is 0 kn.</source>
<translation>La hoja de cálculo necesita datos de {}. Escríbalos, aunque sean 0 kn.</translation></message>
<message><source>The {} forecast ({}) does not cover {} at {}. Read it again, or type the {} in.</source>
<translation>La previsión de {} ({}) no cubre {} el {}. Vuelva a leerla o escriba los datos de {}.</translation></message>
<message><source>The {} forecast does not cover {} at {}.</source>
<translation>La previsión de {} no cubre {} el {}.</translation></message>
<message><source>The {} forecast ends at {}, and so does the drift.</source>
<translation>La previsión de {} termina el {}, y con ella la deriva.</translation></message>
<message><source>The {} forecast was removed</source>
<translation>Se quitó la previsión de {}</translation></message>
<message><source>The {} is due for review</source>
<translation>Toca revisar la {}</translation></message>
<message><source>The {} is not known. It is taken as from any side, and about {:g} kn.</source>
<translation>No hay datos de {}. Se supone cualquier dirección y unos {:g} kn.</translation></message>
<message><source>Their data show two vehicles. I am sure that it is one</source>
<translation>Sus datos indican dos vehículos. Confirmo que es uno solo</translation></message>
<message><source>Their device has signed off with a flat battery. A fall would raise no alarm.</source>
<translation>Su dispositivo se ha desconectado con la batería agotada. Una caída no daría la alarma.</translation></message>
<message><source>Their device is not heard, is off, or is with another vessel. A fall would raise no alarm.</source>
<translation>Su dispositivo no se recibe, está apagado o está con otro buque. Una caída no daría la alarma.</translation></message>
<message><source>Their fate</source>
<translation>Su estado</translation></message>
<message><source>Their letters, such as A K</source>
<translation>Sus letras, como A K</translation></message>
<message><source>Then it tries again.</source>
<translation>Después vuelve a intentarlo.</translation></message>
<message><source>Then steer</source>
<translation>Luego rumbo</translation></message>
<message><source>There is already a link named "{}"</source>
<translation>Ya hay un enlace llamado "{}"</translation></message>
<message><source>There is no bulletin: %1.</source>
<translation>No hay boletín: %1.</translation></message>
<message><source>There is no folder %1.</source>
<translation>No existe la carpeta %1.</translation></message>
<message><source>There is no number to call back. </source>
<translation>No hay número al que devolver la llamada. </translation></message>
<message><source>There is no number: the vehicle may have no SIM</source>
<translation>No hay número: puede que el vehículo no tenga SIM</translation></message>
<message><source>There is no other open case, and no alert without one.</source>
<translation>No hay otro caso abierto ni alertas sin caso.</translation></message>
<message><source>There is no pattern yet. Press Plan for me, or give a unit one under Search.</source>
<translation>Aún no hay patrón. Pulse Planificar, o dé uno a una unidad en Búsqueda.</translation></message>
<message><source>There is no permission to read %1.</source>
<translation>No hay permiso para leer %1.</translation></message>
<message><source>There is no protocol "%1"</source>
<translation>No existe el protocolo "%1"</translation></message>
<message><source>There is no recording at %1. It may have expired.</source>
<translation>No hay ninguna grabación en %1. Puede haber caducado.</translation></message>
<message><source>There is no such input</source>
<translation>No existe esa entrada</translation></message>
<message><source>There is no unit to plan for. Task one under Help, or list the station's own.</source>
<translation>No hay unidad para la que planificar. Asigne una en Medios, o dé de alta las de la estación.</translation></message>
<message><source>They are %1 km apart.</source>
<translation>Distan %1 km.</translation></message>
<message><source>They are %1 m apart.</source>
<translation>Distan %1 m.</translation></message>
<message><source>They are listed again when the case ends, and are in the next SITREP's TO.</source>
<translation>Se recuerdan al cerrar el caso y figuran en el TO del próximo SITREP.</translation></message>
<message><source>They are offered in every case. One with an MMSI is followed by AIS.</source>
<translation>Se ofrecen en todos los casos. Las que tienen MMSI se siguen por AIS.</translation></message>
<message><source>They are safe. On the case's Overview, press Fate… and choose Rescued. Then close the case.</source>
<translation>Está a salvo. En el Resumen del caso, pulse Estado… y elija Rescatado. Después cierre el caso.</translation></message>
<message><source>They are watched, but get no texts or acknowledgements.</source>
<translation>Sigue bajo vigilancia, pero no recibe textos ni confirmaciones.</translation></message>
<message><source>They are {} apart. {}</source>
<translation>Distan {}. {}</translation></message>
<message><source>They do not know that they are heard.</source>
<translation>No sabe que se le recibe.</translation></message>
<message><source>They have held the button of their device.</source>
<translation>Ha mantenido pulsado el botón de su dispositivo.</translation></message>
<message><source>They know that they are found.</source>
<translation>Sabe que se le ha localizado.</translation></message>
<message><source>They may be alongside. Close the alarm only when you see them on board.</source>
<translation>Puede estar al costado. Cierre la alarma solo cuando vea a la persona a bordo.</translation></message>
<message><source>Thinned</source>
<translation>Omitidas</translation></message>
<message><source>This %1.</source>
<translation>Este campo %1.</translation></message>
<message><source>This attempt is not being kept: %1</source>
<translation>Este intento no se está guardando: %1</translation></message>
<message><source>This attempt is over, and can only be looked at. Start another under Training.</source>
<translation>Este intento ha terminado y solo puede verse. Empiece otro en Formación.</translation></message>
<message><source>This attempt is over.</source>
<translation>Este intento ha terminado.</translation></message>
<message><source>This beacon was reported to us, and was in no recording that was solved here. Open one that holds its burst.</source>
<translation>Esta baliza nos fue notificada y no estaba en ninguna grabación procesada aquí. Abra una que contenga su ráfaga.</translation></message>
<message><source>This closes only the panic alarm.</source>
<translation>Esto solo cierra la alarma de pánico.</translation></message>
<message><source>This computer has no audio input</source>
<translation>Este ordenador no tiene entrada de audio</translation></message>
<message><source>This computer has no audio output.</source>
<translation>Este ordenador no tiene salida de audio.</translation></message>
<message><source>This computer has no such address</source>
<translation>Este equipo no tiene esa dirección</translation></message>
<message><source>This computer's position</source>
<translation>Posición de este ordenador</translation></message>
<message><source>This desk is cut off</source>
<translation>Este puesto está aislado</translation></message>
<message><source>This display knows nothing of the crew, and cannot reach the shore.</source>
<translation>Esta pantalla no sabe nada de la tripulación y no puede comunicar con tierra.</translation></message>
<message><source>This ends after {} of steady fixes.</source>
<translation>Esto termina tras {} de posiciones estables.</translation></message>
<message><source>This evening your centre also answers eCalls. F6 takes the next call, and the eCall panel shows what the vehicle has sent.

A car with no SIM cannot be rung back. If its call drops it calls again, until you end its session. Send help to each crash, and only once.</source>
<translation>Esta tarde su centro también atiende eCalls. F6 atiende la siguiente llamada, y el panel eCall muestra lo que ha enviado el vehículo.

A un coche sin SIM no se le puede devolver la llamada. Si se corta, vuelve a llamar hasta que usted finalice su sesión. Envíe ayuda a cada accidente, y una sola vez.</translation></message>
<message><source>This is not the live watch: nothing reaches a radio.</source>
<translation>Esta no es la guardia real: nada llega a una radio.</translation></message>
<message><source>This is the watch of {} again, without what its officer did. Boats, beacons and vehicles answer you, and the units that you task will sail. The recording ends after {}; the exercise goes on, so that you can finish a search.

{}</source>
<translation>Esta es de nuevo la guardia del {}, sin lo que hizo su oficial. Las embarcaciones, las balizas y los vehículos le responden, y las unidades que asigne saldrán. La grabación termina tras {}; el ejercicio continúa para que pueda acabar una búsqueda.

{}</translation></message>
<message><source>This is what Watchdeck shows when it has no receiver: six calls for help in three minutes, each by another way. Your desk is on board a patrol boat, which homes on a search beacon by herself.

See how many you can take in time.

Forecast: wind from 240° 14 kn, current towards 170° 0.3 kn, visibility 10 NM, sea 0.8 m.</source>
<translation>Esto es lo que muestra Watchdeck cuando no tiene receptor: seis peticiones de ayuda en tres minutos, cada una por una vía distinta. Su puesto está a bordo de una patrullera, que se dirige por sí sola hacia una baliza de búsqueda.

Compruebe cuántas puede atender a tiempo.

Pronóstico: viento del 240° 14 kn, corriente hacia el 170° 0.3 kn, visibilidad 10 NM, mar 0.8 m.</translation></message>
<message><source>This link carries only the protocol "ecall"</source>
<translation>Este enlace solo lleva el protocolo "ecall"</translation></message>
<message><source>This login may not use Bluetooth. Is it in the bluetooth group?</source>
<translation>Esta cuenta no puede usar Bluetooth. ¿Está en el grupo bluetooth?</translation></message>
<message><source>This much quiet ends a message, either way.</source>
<translation>Un silencio de esta duración termina un mensaje, en ambos sentidos.</translation></message>
<message><source>This name is written beside each action in the log.</source>
<translation>Este nombre se anota junto a cada acción en el registro.</translation></message>
<message><source>This review shows what the officer saw and did, and cannot be changed. To act on it yourself, press “Exercise on this…”.</source>
<translation>Esta revisión muestra lo que vio e hizo el oficial, y no se puede modificar. Para actuar usted, pulse «Ejercicio con esto…».</translation></message>
<message><source>This scenario has no objectives.</source>
<translation>Este escenario no tiene objetivos.</translation></message>
<message><source>This sounds the alarm on every ship in range.</source>
<translation>Esto hace sonar la alarma en todos los buques al alcance.</translation></message>
<message><source>This station holds the links.</source>
<translation>Esta estación tiene los enlaces.</translation></message>
<message><source>This station is cut off from the database, and another may be leading.</source>
<translation>Esta estación está aislada de la base de datos, y puede que otra sea la principal.</translation></message>
<message><source>This stops the alert from repeating.</source>
<translation>Esto impide que la alerta se repita.</translation></message>
<message><source>This stops the alert, perhaps before the shore has heard it. A ship sends it only after consulting the rescue centre or a coast station.</source>
<translation>Esto detiene la alerta, quizá antes de que se haya oído en tierra. Un buque solo lo envía tras consultar al centro de salvamento o a una estación costera.</translation></message>
<message><source>This summary goes into the log. From then on, actions carry the new officer's name.</source>
<translation>Este resumen pasa al registro. A partir de entonces, las acciones llevan el nombre del nuevo oficial.</translation></message>
<message><source>This vessel</source>
<translation>Este buque</translation></message>
<message><source>This vessel has no base unit, so its alarms stay on board.</source>
<translation>Este buque no tiene unidad base, así que sus alarmas se quedan a bordo.</translation></message>
<message><source>This vessel is calling for help.</source>
<translation>Este buque pide auxilio.</translation></message>
<message><source>Those whom the trainee can ring, beyond the register's boats and owners.</source>
<translation>A quién puede llamar el alumno, además de los barcos y armadores del registro.</translation></message>
<message><source>Three-wheeled moped (L2e)</source>
<translation>Ciclomotor de tres ruedas (L2e)</translation></message>
<message><source>Tick a task</source>
<translation>Marcar una tarea</translation></message>
<message><source>Time</source>
<translation>Hora</translation></message>
<message><source>Time (TCPA)</source>
<translation>Tiempo (TCPA)</translation></message>
<message><source>Time (UTC)</source>
<translation>Hora (UTC)</translation></message>
<message><source>Time of fix</source>
<translation>Hora de posición</translation></message>
<message><source>Time of the map</source>
<translation>Hora del mapa</translation></message>
<message><source>Time shown</source>
<translation>Momento mostrado</translation></message>
<message><source>Time, s</source>
<translation>Tiempo, s</translation></message>
<message><source>Timeline</source>
<translation>Cronología</translation></message>
<message><source>Timeline and debrief</source>
<translation>Cronología y evaluación</translation></message>
<message><source>Timeline, less %1 entries that are only in the log</source>
<translation>Cronología, salvo %1 anotaciones que solo están en el registro</translation></message>
<message><source>Timers and checklists</source>
<translation>Plazos y listas de comprobación</translation></message>
<message><source>Timers and checklists…</source>
<translation>Plazos y listas de comprobación…</translation></message>
<message><source>Times</source>
<translation>Tiempos</translation></message>
<message><source>Times from the first alert</source>
<translation>Tiempos desde la primera alerta</translation></message>
<message><source>Timor-Leste</source>
<translation>Timor Oriental</translation></message>
<message><source>Title</source>
<translation>Título</translation></message>
<message><source>Title and briefing…</source>
<translation>Título e instrucciones…</translation></message>
<message><source>To</source>
<translation>A</translation></message>
<message><source>To</source><comment>day</comment>
<translation>Hasta</translation></message>
<message><source>To</source><comment>eCall</comment>
<translation>A</translation></message>
<message><source>To</source><comment>recipient</comment>
<translation>Para</translation></message>
<message><source>To</source><comment>station</comment>
<translation>Para</translation></message>
<message><source>To %1</source>
<translation>Para %1</translation></message>
<message><source>To %1. %2.
%3</source>
<translation>Para %1. %2.
%3</translation></message>
<message><source>To (MMSI)</source>
<translation>Para (MMSI)</translation></message>
<message><source>To be told: {}</source>
<translation>Hay que informar a: {}</translation></message>
<message><source>To come</source>
<translation>Próximos</translation></message>
<message><source>To do</source>
<translation>Pendiente</translation></message>
<message><source>To each side</source>
<translation>A cada lado</translation></message>
<message><source>To the beginning; as far as can be gone</source>
<translation>Al principio; lo más lejos posible</translation></message>
<message><source>To the fleet it is</source>
<translation>Para la flota es</translation></message>
<message><source>To the shore</source>
<translation>A tierra</translation></message>
<message><source>To vessels</source>
<translation>A buques</translation></message>
<message><source>To {}: </source>
<translation>Para {}: </translation></message>
<message><source>Togo</source>
<translation>Togo</translation></message>
<message><source>Told</source>
<translation>Informados</translation></message>
<message><source>Told</source><comment>eCall</comment>
<translation>Se le dijo</translation></message>
<message><source>Told {}</source>
<translation>Se informó a {}</translation></message>
<message><source>Told…</source>
<translation>Informado…</translation></message>
<message><source>Tone</source>
<translation>Tono</translation></message>
<message><source>Tone off</source>
<translation>Sin tono</translation></message>
<message><source>Tonga</source>
<translation>Tonga</translation></message>
<message><source>Too close to turn. Stand on, then hard to %1.</source>
<translation>Muy cerca para virar. Siga a rumbo, luego todo a %1.</translation></message>
<message><source>Too many eCall sessions</source>
<translation>Demasiadas sesiones eCall</translation></message>
<message><source>Too many {} alerts</source>
<translation>Demasiadas alertas {}</translation></message>
<message><source>Took over the watch from {}</source>
<translation>Releva en la guardia a {}</translation></message>
<message><source>Total drift</source>
<translation>Deriva total</translation></message>
<message><source>Total error E</source>
<translation>Error total E</translation></message>
<message><source>Towed agricultural machine (S)</source>
<translation>Máquina agrícola remolcada (S)</translation></message>
<message><source>Towing</source>
<translation>Remolque</translation></message>
<message><source>Towing astern</source>
<translation>Remolcando por la popa</translation></message>
<message><source>Towing, long or wide</source>
<translation>Remolque largo o ancho</translation></message>
<message><source>Track</source><comment>to sail</comment>
<translation>Recorrido</translation></message>
<message><source>Track line (TS)</source>
<translation>Sobre la derrota (TS)</translation></message>
<message><source>Track spacing</source>
<translation>Separación</translation></message>
<message><source>Tractor (T)</source>
<translation>Tractor (T)</translation></message>
<message><source>Traffic</source>
<translation>Tráfico</translation></message>
<message><source>Trailer (O)</source>
<translation>Remolque (O)</translation></message>
<message><source>Trainee</source>
<translation>Alumno</translation></message>
<message><source>Training</source>
<translation>Formación</translation></message>
<message><source>Training – Watchdeck</source>
<translation>Formación – Watchdeck</translation></message>
<message><source>Training…</source>
<translation>Formación…</translation></message>
<message><source>Transfer</source>
<translation>Transferir</translation></message>
<message><source>Transfer</source><comment>eCall</comment>
<translation>Transferir</translation></message>
<message><source>Transfer alert %1</source>
<translation>Transferir la alerta %1</translation></message>
<message><source>Transfer the call</source>
<translation>Transferir la llamada</translation></message>
<message><source>Transferring</source>
<translation>Transfiriendo</translation></message>
<message><source>Transfer…</source>
<translation>Transferir…</translation></message>
<message><source>Treat it as distress. Call the vessel and its owner, alert the rescue centre and vessels nearby, and listen on 121.5 MHz.</source>
<translation>Trátelo como un socorro. Llame al buque y a su propietario, alerte al centro de salvamento y a los buques cercanos, y escuche en 121.5 MHz.</translation></message>
<message><source>Tricycle (L5e)</source>
<translation>Triciclo (L5e)</translation></message>
<message><source>Trinidad and Tobago</source>
<translation>Trinidad y Tobago</translation></message>
<message><source>Trouble on link {}</source>
<translation>Problemas en el enlace {}</translation></message>
<message><source>Truck (N2)</source>
<translation>Camión (N2)</translation></message>
<message><source>Truly</source>
<translation>En realidad</translation></message>
<message><source>Trust</source>
<translation>Fiabilidad</translation></message>
<message><source>Trusted: within 150 m</source>
<translation>Fiable: menos de 150 m</translation></message>
<message><source>Truth</source>
<translation>Realidad</translation></message>
<message><source>Try again</source>
<translation>Reintentar</translation></message>
<message><source>Try it</source>
<translation>Probar</translation></message>
<message><source>Tug</source>
<translation>Remolcador</translation></message>
<message><source>Tunisia</source>
<translation>Túnez</translation></message>
<message><source>Turkmenistan</source>
<translation>Turkmenistán</translation></message>
<message><source>Turks and Caicos Islands</source>
<translation>Islas Turcas y Caicos</translation></message>
<message><source>Turn back, keep a lookout, and send MAYDAY on channel 16.</source>
<translation>Dé la vuelta, mantenga la vigilancia y emita MAYDAY por el canal 16.</translation></message>
<message><source>Tuvalu</source>
<translation>Tuvalu</translation></message>
<message><source>Two-way device</source>
<translation>Disp. bidireccional</translation></message>
<message><source>Type</source>
<translation>Tipo</translation></message>
<message><source>Type approval</source>
<translation>Homologación</translation></message>
<message><source>Type of link</source>
<translation>Tipo de enlace</translation></message>
<message><source>Typed bearings</source>
<translation>Demoras a mano</translation></message>
<message><source>Türkiye</source>
<translation>Turquía</translation></message>
<message><source>UDP. Leave at least four for each call.</source>
<translation>UDP. Deje al menos cuatro por llamada.</translation></message>
<message><source>US Virgin Islands</source>
<translation>Islas Vírgenes de EE. UU.</translation></message>
<message><source>USB or serial port</source>
<translation>Puerto USB o serie</translation></message>
<message><source>UTC</source>
<translation>UTC</translation></message>
<message><source>UTC, as 14:05 or 2026-03-14 14:05</source>
<translation>UTC, como 14:05 o 2026-03-14 14:05</translation></message>
<message><source>Uganda</source>
<translation>Uganda</translation></message>
<message><source>Ukraine</source>
<translation>Ucrania</translation></message>
<message><source>Uncertainty</source>
<translation>Incertidumbre</translation></message>
<message><source>Uncertainty: someone is missing or overdue. Alert: inquiries gave nothing. Distress: help is needed now. The same phase again starts its timer anew.</source>
<translation>Incertidumbre: alguien falta o se retrasa. Alerta: las indagaciones no han dado fruto. Socorro: se necesita ayuda ya. Repetir la misma fase reinicia su plazo.</translation></message>
<message><source>Undefined</source>
<translation>Sin definir</translation></message>
<message><source>Under 500 GT</source>
<translation>Menos de 500 GT</translation></message>
<message><source>Under way in</source>
<translation>Sale en</translation></message>
<message><source>Under way sailing</source>
<translation>En navegación a vela</translation></message>
<message><source>Under way using engine</source>
<translation>En navegación a motor</translation></message>
<message><source>Under way: how many are on board?</source>
<translation>Navegando: ¿cuántos van a bordo?</translation></message>
<message><source>Undo</source>
<translation>Deshacer</translation></message>
<message><source>Unit</source>
<translation>Unidad</translation></message>
<message><source>Unit</source><comment>rescue</comment>
<translation>Unidad</translation></message>
<message><source>United Arab Emirates</source>
<translation>Emiratos Árabes Unidos</translation></message>
<message><source>United Kingdom</source>
<translation>Reino Unido</translation></message>
<message><source>United States</source>
<translation>Estados Unidos</translation></message>
<message><source>Units</source><comment>rescue</comment>
<translation>Unidades</translation></message>
<message><source>Units and searches</source>
<translation>Unidades y búsquedas</translation></message>
<message><source>Units change at once, and the language at the next start. What is already in the log stays as it was written. Words for the radio and SITREPs are always in English, nautical miles and knots.

The translations are model-translated.</source>
<translation>Las unidades cambian al instante, y el idioma en el próximo inicio. Lo que ya está en el registro queda como se escribió. Los textos para la radio y los SITREP van siempre en inglés, millas náuticas y nudos.

Las traducciones están hechas por un modelo de lenguaje.</translation></message>
<message><source>Unknown canned text {}</source>
<translation>Texto predefinido desconocido {}</translation></message>
<message><source>Unknown vehicle</source>
<translation>Vehículo desconocido</translation></message>
<message><source>Unprotected</source>
<translation>Sin protección</translation></message>
<message><source>Unprotected: exhausted in {}; survival {}{}. Guidance only: with a suit, a large body or partly out of the water, people have lived 75 h. It is never a reason to stop.</source>
<translation>Sin protección: agotamiento en {}; supervivencia {}{}. Solo orientativo: con traje, gran corpulencia o parte del cuerpo fuera del agua, hay quien ha sobrevivido 75 h. Nunca es motivo para abandonar.</translation></message>
<message><source>Unsaved alerts are only in memory</source>
<translation>Las alertas sin guardar solo están en memoria</translation></message>
<message><source>Unsaved alerts may be lost</source>
<translation>Pueden haberse perdido alertas sin guardar</translation></message>
<message><source>Up to 48 letters. It is repeated until the beacon confirms it, or for 10 minutes.</source>
<translation>Hasta 48 letras. Se repite hasta que la baliza lo confirma, o durante 10 minutos.</translation></message>
<message><source>Up to {} %</source>
<translation>Hasta el {} %</translation></message>
<message><source>Up to {} m</source>
<translation>Hasta {} m</translation></message>
<message><source>Up to {} s</source>
<translation>Hasta {} s</translation></message>
<message><source>Urgency</source>
<translation>Urgencia</translation></message>
<message><source>Urgency call</source>
<translation>Llamada de urgencia</translation></message>
<message><source>Urgency message</source>
<translation>Mensaje de urgencia</translation></message>
<message><source>Urgent text from {}</source>
<translation>Texto urgente de {}</translation></message>
<message><source>Uruguay</source>
<translation>Uruguay</translation></message>
<message><source>Used</source>
<translation>Usado</translation></message>
<message><source>User name</source>
<translation>Nombre de usuario</translation></message>
<message><source>Usual error</source>
<translation>Error habitual</translation></message>
<message><source>Uzbekistan</source>
<translation>Uzbekistán</translation></message>
<message><source>VHF 16</source>
<translation>VHF 16</translation></message>
<message><source>VHF CHANNEL 16: READ OUT SLOWLY</source>
<translation>VHF CANAL 16: LEA DESPACIO</translation></message>
<message><source>VHF with DSC</source>
<translation>VHF con DSC</translation></message>
<message><source>VIN</source>
<translation>VIN</translation></message>
<message><source>Values</source>
<translation>Valores</translation></message>
<message><source>Van (N1)</source>
<translation>Furgoneta (N1)</translation></message>
<message><source>Vanuatu</source>
<translation>Vanuatu</translation></message>
<message><source>Vatican City</source>
<translation>Ciudad del Vaticano</translation></message>
<message><source>Vectors (6 min)</source>
<translation>Vectores (6 min)</translation></message>
<message><source>Vehicle</source>
<translation>Vehículo</translation></message>
<message><source>Vehicles in the registry: %L1</source>
<translation>Vehículos en el registro: %L1</translation></message>
<message><source>Venezuela</source>
<translation>Venezuela</translation></message>
<message><source>Verdict</source>
<translation>Veredicto</translation></message>
<message><source>Vessel</source>
<translation>Buque</translation></message>
<message><source>Vessel or position</source>
<translation>Buque o posición</translation></message>
<message><source>Vessel {}</source>
<translation>Buque {}</translation></message>
<message><source>Vessels</source>
<translation>Buques</translation></message>
<message><source>Vessels added or changed: %L1.</source>
<translation>Buques añadidos o modificados: %L1.</translation></message>
<message><source>Vessels at</source>
<translation>Buques a</translation></message>
<message><source>Vessels within %1 and the station's own units appear here, once a position is known.</source>
<translation>Cuando se conozca una posición, aquí aparecerán los buques a menos de %1 y las unidades de la estación.</translation></message>
<message><source>Vietnam</source>
<translation>Vietnam</translation></message>
<message><source>Virtual aid</source>
<translation>Ayuda virtual</translation></message>
<message><source>Visibility</source>
<translation>Visibilidad</translation></message>
<message><source>Visibility, NM</source>
<translation>Visibilidad, NM</translation></message>
<message><source>Voyage and equipment</source>
<translation>Viaje y equipo</translation></message>
<message><source>Voyage and equipment…</source>
<translation>Viaje y equipo…</translation></message>
<message><source>WARNING</source>
<translation>AVISO</translation></message>
<message><source>WINTER SANDERLING is on her mooring. I can see one person washing her decks.</source>
<translation>El WINTER SANDERLING está en su amarre. Veo a una persona baldeando la cubierta.</translation></message>
<message><source>Wait %1</source>
<translation>Espere %1</translation></message>
<message><source>Wait for an answer (s)</source>
<translation>Espera de respuesta (s)</translation></message>
<message><source>Wait for an unfinished file (s)</source>
<translation>Esperar archivo incompleto (s)</translation></message>
<message><source>Wait for answer (s)</source>
<translation>Espera de respuesta (s)</translation></message>
<message><source>Wait to connect (s)</source>
<translation>Espera de conexión (s)</translation></message>
<message><source>Wake</source>
<translation>Despertar</translation></message>
<message><source>Waking silent beacons.</source>
<translation>Despertando balizas silenciosas.</translation></message>
<message><source>Wallis and Futuna Islands</source>
<translation>Wallis y Futuna</translation></message>
<message><source>Warmer</source>
<translation>Más cerca</translation></message>
<message><source>Warn of a vessel that enters</source>
<translation>Avisar si entra un buque</translation></message>
<message><source>Warn of a vessel that leaves</source>
<translation>Avisar si sale un buque</translation></message>
<message><source>Warn the rescue units</source>
<translation>Preavisar a las unidades de salvamento</translation></message>
<message><source>Warning</source>
<translation>Aviso</translation></message>
<message><source>Warning: the encoded and computed positions disagree by {}</source>
<translation>Aviso: las posiciones codificada y calculada difieren en {}</translation></message>
<message><source>Warnings</source>
<translation>Avisos</translation></message>
<message><source>Warnings, search and rescue, and messages numbered 00 always show, from every station.</source>
<translation>Los avisos, los mensajes de búsqueda y salvamento y los de número 00 se muestran siempre, de todas las estaciones.</translation></message>
<message><source>Watch</source><comment>a device</comment>
<translation>Vigilar</translation></message>
<message><source>Watch a folder: every recording in it will be solved</source>
<translation>Vigilar una carpeta: se procesarán todas sus grabaciones</translation></message>
<message><source>Watch a folder…</source>
<translation>Vigilar carpeta…</translation></message>
<message><source>Watch from {} {}Z</source>
<translation>Guardia desde {} {}Z</translation></message>
<message><source>Watch handed over to {}</source>
<translation>Guardia entregada a {}</translation></message>
<message><source>Watch handed over to {}.
{}</source>
<translation>Guardia entregada a {}.
{}</translation></message>
<message><source>Watch it again</source>
<translation>Volver a verlo</translation></message>
<message><source>Watch started (Watchdeck {})</source>
<translation>Guardia iniciada (Watchdeck {})</translation></message>
<message><source>Watch started (Watchdeck {}) after a crash or power cut{}</source>
<translation>Guardia iniciada (Watchdeck {}) tras un fallo o un corte de corriente{}</translation></message>
<message><source>Watch stopped</source>
<translation>Guardia detenida</translation></message>
<message><source>Watchdeck %1</source>
<translation>Watchdeck %1</translation></message>
<message><source>Watchdeck cannot start</source>
<translation>Watchdeck no puede iniciarse</translation></message>
<message><source>Watchdeck on her bridge</source>
<translation>Watchdeck en su puente</translation></message>
<message><source>Watches</source><comment>verb</comment>
<translation>Vigila</translation></message>
<message><source>Watching %1</source>
<translation>Vigilando %1</translation></message>
<message><source>Watching %1 · %2 waiting · %3 still being written</source>
<translation>Vigilando %1 · %2 en espera · %3 aún escribiéndose</translation></message>
<message><source>Water, °C</source>
<translation>Agua, °C</translation></message>
<message><source>Waypoints</source>
<translation>Puntos de ruta</translation></message>
<message><source>We are at the end of our endurance, and must go back.</source>
<translation>Estamos al límite de nuestra autonomía y debemos regresar.</translation></message>
<message><source>We are at the last known position, and have no pattern.</source>
<translation>Estamos en la última posición conocida y no tenemos patrón de búsqueda.</translation></message>
<message><source>We are coming for you</source>
<translation>Vamos a buscarle</translation></message>
<message><source>We are in port</source>
<translation>Estamos en puerto</translation></message>
<message><source>We have gone into a wall on the bend. There are three of us, and the driver cannot get out.</source>
<translation>Hemos chocado contra un muro en la curva. Somos tres, y el conductor no puede salir.</translation></message>
<message><source>Weak, in dB-Hz</source>
<translation>Débil, en dB-Hz</translation></message>
<message><source>Weather</source>
<translation>Meteo</translation></message>
<message><source>Weather on scene</source>
<translation>Meteorología en la zona</translation></message>
<message><source>Weather typed in: {}</source>
<translation>Meteorología introducida: {}</translation></message>
<message><source>Weather warning</source>
<translation>Aviso meteorológico</translation></message>
<message><source>Weather…</source>
<translation>Meteo…</translation></message>
<message><source>Weekly</source>
<translation>Semanal</translation></message>
<message><source>Weight</source>
<translation>Peso</translation></message>
<message><source>West cardinal beacon</source>
<translation>Baliza cardinal oeste</translation></message>
<message><source>West cardinal buoy</source>
<translation>Boya cardinal oeste</translation></message>
<message><source>What</source>
<translation>Qué</translation></message>
<message><source>What %1 sent cannot be used: %2</source>
<translation>Lo que ha enviado %1 no se puede usar: %2</translation></message>
<message><source>What drifts</source>
<translation>Qué deriva</translation></message>
<message><source>What drifts, from where and when</source>
<translation>Qué deriva, desde dónde y cuándo</translation></message>
<message><source>What eCall kept up to {} is forgotten</source>
<translation>Se ha borrado lo que eCall guardaba hasta {}</translation></message>
<message><source>What has happened</source>
<translation>Qué ha ocurrido</translation></message>
<message><source>What is said or sent</source>
<translation>Lo que se dice o se envía</translation></message>
<message><source>What the debrief adds</source>
<translation>Lo que añade la evaluación</translation></message>
<message><source>What the trainee did</source>
<translation>Lo que hizo el alumno</translation></message>
<message><source>What the trainee is told first, with the forecast</source>
<translation>Lo primero que se le dice al alumno, con el pronóstico</translation></message>
<message><source>What to do</source>
<translation>Qué hacer</translation></message>
<message><source>What truly happened</source>
<translation>Lo que ocurrió en realidad</translation></message>
<message><source>When</source>
<translation>Cuándo</translation></message>
<message><source>When a vessel</source>
<translation>Cuando un buque</translation></message>
<message><source>When connecting.</source>
<translation>Al conectar.</translation></message>
<message><source>When it is over, close the alert with the outcome.</source>
<translation>Cuando termine, cierre la alerta con el resultado.</translation></message>
<message><source>When listening.</source>
<translation>Al escuchar.</translation></message>
<message><source>When listening. 0 keeps a silent connection open.</source>
<translation>Al escuchar. 0 mantiene abierta una conexión en silencio.</translation></message>
<message><source>When sending.</source>
<translation>Al enviar.</translation></message>
<message><source>When the unit can be there</source>
<translation>Cuando la unidad pueda llegar</translation></message>
<message><source>Where it waits, and must get back to</source>
<translation>Donde espera y adonde debe volver</translation></message>
<message><source>Where the receiver is plugged in. Empty for the default input.</source>
<translation>Donde está conectado el receptor. Vacío para la entrada predeterminada.</translation></message>
<message><source>Which frequency was it on?</source>
<translation>¿En qué frecuencia llegó?</translation></message>
<message><source>Which of the crew</source>
<translation>Qué tripulante</translation></message>
<message><source>While cut off, at {} by {}: {}</source>
<translation>Durante el aislamiento, a las {} por {}: {}</translation></message>
<message><source>While cut off, at {}: {}</source>
<translation>Durante el aislamiento, a las {}: {}</translation></message>
<message><source>While cut off: {} more entries, which are not kept</source>
<translation>Durante el aislamiento: {} anotaciones más, que no se conservan</translation></message>
<message><source>While somebody was still adrift: {}</source>
<translation>Con alguien aún a la deriva: {}</translation></message>
<message><source>Who</source>
<translation>Quién</translation></message>
<message><source>Who can help</source>
<translation>Quién puede ayudar</translation></message>
<message><source>Who spoke, and what was said</source>
<translation>Quién habló y qué se dijo</translation></message>
<message><source>Who wears it?</source>
<translation>¿Quién lo lleva?</translation></message>
<message><source>Whom</source>
<translation>A quién</translation></message>
<message><source>Whose beacon is it?</source>
<translation>¿De quién es la baliza?</translation></message>
<message><source>Whose is %1?</source>
<translation>¿De quién es %1?</translation></message>
<message><source>Whose?</source>
<translation>¿De quién?</translation></message>
<message><source>Why</source>
<translation>Motivo</translation></message>
<message><source>Why it is in this case</source>
<translation>Por qué está en este caso</translation></message>
<message><source>Width of a rectangle</source>
<translation>Ancho de un rectángulo</translation></message>
<message><source>Williamson turn: hard to %1 for 60°, then hard over the other way to %2.</source>
<translation>Maniobra de Williamson: todo a %1 hasta caer 60°, luego todo a la otra banda hasta el %2.</translation></message>
<message><source>Wind</source>
<translation>Viento</translation></message>
<message><source>Wind FROM, °T</source>
<translation>Viento DEL, °T</translation></message>
<message><source>Wind from</source>
<translation>Viento del</translation></message>
<message><source>Wind from {:03.0f}° {}, {}, visibility {}, sea {:g} m</source>
<translation>Viento del {:03.0f}° {}, {}, visibilidad {}, mar {:g} m</translation></message>
<message><source>Wind is named for where it comes FROM, current for where it goes TOWARDS. Leave blank what is not known: 0 kn means calm.</source>
<translation>El viento se da por DE dónde viene; la corriente, por HACIA dónde va. Deje en blanco lo que no se sepa: 0 kn significa calma.</translation></message>
<message><source>Wind, kn</source>
<translation>Viento, kn</translation></message>
<message><source>Wing in ground</source>
<translation>Nave de efecto suelo</translation></message>
<message><source>Wired base unit</source>
<translation>Unidad base por cable</translation></message>
<message><source>With another fate and a smaller number, the rest keep theirs.</source>
<translation>Con otro estado y un número menor, los demás conservan el suyo.</translation></message>
<message><source>With no acknowledgement and no distress traffic by then, relay by DSC to one coast station.</source>
<translation>Si para entonces no hay acuse ni tráfico de socorro, retransmita por DSC a una sola estación costera.</translation></message>
<message><source>With no objective, the debrief gives times but no score.</source>
<translation>Sin objetivos, la evaluación da tiempos pero no puntuación.</translation></message>
<message><source>With no pattern, the lifeboat makes for the beacon. Choose a higher speed on the timeline, and watch her go. The clock slows by itself when something sounds.</source>
<translation>Sin patrón de búsqueda, el bote pone rumbo a la baliza. Elija más velocidad en la cronología y véalo avanzar. El reloj se frena solo cuando algo suena.</translation></message>
<message><source>With no position for this long, the source is opened again.</source>
<translation>Sin posición durante este tiempo, la fuente se vuelve a abrir.</translation></message>
<message><source>With responders</source>
<translation>Con emergencias</translation></message>
<message><source>With the casualty: %1</source>
<translation>Con el siniestrado: %1</translation></message>
<message><source>With the traffic, fleet and units off Plymouth</source>
<translation>Con el tráfico, la flota y las unidades de Plymouth</translation></message>
<message><source>Withdraw</source>
<translation>Retirar</translation></message>
<message><source>Withdraw %1?</source>
<translation>¿Retirar %1?</translation></message>
<message><source>Withdraw…</source>
<translation>Retirar…</translation></message>
<message><source>Withheld</source>
<translation>Se omite</translation></message>
<message><source>Within</source><comment>time limit</comment>
<translation>Límite</translation></message>
<message><source>Within %1</source>
<translation>Antes de %1</translation></message>
<message><source>Within, in NM</source>
<translation>Margen, en NM</translation></message>
<message><source>Wording</source>
<translation>Redacción</translation></message>
<message><source>Words</source>
<translation>Texto</translation></message>
<message><source>Words 1 to 4095.</source>
<translation>Palabras de 1 a 4095.</translation></message>
<message><source>Words of the dictionary, with commas</source>
<translation>Palabras del diccionario, con comas</translation></message>
<message><source>Words to read out</source>
<translation>Frases para leer</translation></message>
<message><source>Words to read out…</source>
<translation>Frases para leer por radio…</translation></message>
<message><source>Words…</source>
<translation>Frases…</translation></message>
<message><source>Work through the checklist</source>
<translation>Completar la lista de tareas</translation></message>
<message><source>Work through the checklist for {0}</source>
<translation>Completar la lista de tareas: {0}</translation></message>
<message><source>Working</source>
<translation>En funcionamiento</translation></message>
<message><source>Working</source><comment>arithmetic</comment>
<translation>Cálculo</translation></message>
<message><source>Working out the drift…</source>
<translation>Calculando la deriva…</translation></message>
<message><source>Worksheet</source>
<translation>Hoja de cálculo</translation></message>
<message><source>Worksheet…</source>
<translation>Cálculo…</translation></message>
<message><source>Worn by</source>
<translation>Lo lleva</translation></message>
<message><source>Write in the case</source>
<translation>Anotar en el caso</translation></message>
<message><source>Write in the log</source>
<translation>Escribir en el registro</translation></message>
<message><source>Write in the log, then Enter (Ctrl+L)</source>
<translation>Anotar y pulsar Intro (Ctrl+L)</translation></message>
<message><source>Write in the timeline</source>
<translation>Escribir en la cronología</translation></message>
<message><source>Write in the timeline, and press Enter</source>
<translation>Escriba en la cronología y pulse Intro</translation></message>
<message><source>Writing</source>
<translation>Escribiendo</translation></message>
<message><source>Yacht</source>
<translation>Velero</translation></message>
<message><source>Yacht, shallow fin keel</source>
<translation>Velero, quilla de aleta corta</translation></message>
<message><source>Yemen</source>
<translation>Yemen</translation></message>
<message><source>You are at the desk on board HARBOUR PATROL, at 10 kn in thick fog. She has a Bluetooth scanner and a direction-finding array.

Selecting a search beacon's alert opens the Homing panel. Once you have acknowledged it, your helmsman stands on for a minute to open the angle, and then steers for the fix that the panel shows.</source>
<translation>Está en el puesto a bordo de la HARBOUR PATROL, a 10 kn con niebla cerrada. La patrullera lleva un escáner Bluetooth y una antena radiogoniométrica.

Al seleccionar la alerta de una baliza de búsqueda se abre el panel Homing. Cuando la haya confirmado, su timonel mantiene el rumbo un minuto para abrir el ángulo y después gobierna hacia la posición que muestra el panel.</translation></message>
<message><source>You are the skipper of BRASS LIMPET, steaming between strings off Rame Head with three crew. Each wears a device or a tag, and the bridge display shows them all.

If someone goes over, take the alarm. Your helmsman then turns back, and steers for the place that the display shows. Tell the shore what you are doing, and close the alarm once they are on board.</source>
<translation>Usted es el patrón del BRASS LIMPET, que navega entre caceas de nasas frente a Rame Head con tres tripulantes. Cada uno lleva un dispositivo o una etiqueta, y la pantalla del puente los muestra a todos.

Si alguien cae al agua, atienda la alarma. Su timonel dará entonces la vuelta y gobernará hacia el punto que muestra la pantalla. Diga a tierra lo que está haciendo y cierre la alarma cuando la persona esté a bordo.</translation></message>
<message><source>You have the watch at a small rescue centre on Plymouth Sound. It is a fine morning.

You need know nothing yet. A strip above the chart tells you each step, and moves on when you have done it. Nothing here is real, and nothing that you do can reach anyone.

Forecast: wind from 240° 10 kn, current towards 090° 0.4 kn, visibility 10 NM, sea 0.5 m.</source>
<translation>Está de guardia en un pequeño centro de salvamento de Plymouth Sound. Hace una buena mañana.

Aún no necesita saber nada. Una franja sobre la carta le indica cada paso y avanza cuando lo ha hecho. Nada de esto es real, y nada de lo que haga puede llegar a nadie.

Pronóstico: viento del 240° 10 kn, corriente hacia el 090° 0.4 kn, visibilidad 10 NM, mar 0.5 m.</translation></message>
<message><source>You keep the watch on channel 70 and channel 16 for the coast station on Rame Head. Your radio can send.

Details gives the steps for a DSC alert. Acknowledging on screen transmits nothing: use Compose… for that. A DSC position is good to a mile.

Forecast: wind from 220° 14 kn, current towards 090° 0.5 kn, visibility 5 NM, sea 1 m.</source>
<translation>Mantiene la escucha en los canales 70 y 16 para la estación costera de Rame Head. Su radio puede transmitir.

Detalles da los pasos para una alerta DSC. Confirmar en pantalla no transmite nada: para eso use Preparar… Una posición DSC tiene una precisión de una milla.

Pronóstico: viento del 220° 14 kn, corriente hacia el 090° 0.5 kn, visibilidad 5 NM, mar 1 m.</translation></message>
<message><source>Your first watch</source>
<translation>Su primera guardia</translation></message>
<message><source>Your name is written beside each action. Alarms sound even if nobody is signed in.</source>
<translation>Su nombre se anota junto a cada acción. Las alarmas suenan aunque nadie haya iniciado sesión.</translation></message>
<message><source>Your own words</source>
<translation>Texto propio</translation></message>
<message><source>Zambia</source>
<translation>Zambia</translation></message>
<message><source>Zimbabwe</source>
<translation>Zimbabue</translation></message>
<message><source>Zone</source><comment>kind of fence</comment>
<translation>Tipo</translation></message>
<message><source>Zoom</source>
<translation>Zoom</translation></message>
<message><source>Zoom in</source>
<translation>Acercar</translation></message>
<message><source>Zoom out</source>
<translation>Alejar</translation></message>
<message><source>[word {}]</source>
<translation>[palabra {}]</translation></message>
<message><source>a +UUDF line must have 9 fields or more</source>
<translation>una línea +UUDF debe tener 9 campos o más</translation></message>
<message><source>a DSC call has more than {} symbols</source>
<translation>una llamada DSC tiene más de {} símbolos</translation></message>
<message><source>a HEARD line must have a signal and the bytes in hexadecimal</source>
<translation>una línea HEARD debe tener una señal y los bytes en hexadecimal</translation></message>
<message><source>a SCAN line must have two counts</source>
<translation>una línea SCAN debe tener dos recuentos</translation></message>
<message><source>a SITREP needs FROM, TO and from 1 to {} sections</source>
<translation>un SITREP necesita FROM, TO y de 1 a {} secciones</translation></message>
<message><source>a VIN has 17 digits and capitals, with no I, O or Q</source>
<translation>un VIN tiene 17 cifras y mayúsculas, sin I, O ni Q</translation></message>
<message><source>a backup is written to a file, and not to a URL</source>
<translation>una copia de seguridad se escribe en un archivo, no en una URL</translation></message>
<message><source>a base unit raises panic, psd or mob 0 to 15, or input_alert 0 to 31</source>
<translation>una unidad base emite panic, psd o mob de 0 a 15, o input_alert de 0 a 31</translation></message>
<message><source>a beacon shows no text</source>
<translation>una baliza no muestra textos</translation></message>
<message><source>a beacon that is being tested cannot join an alarm</source>
<translation>una baliza en prueba no puede unirse a una alarma</translation></message>
<message><source>a beacon's name must be one line of 1 to {} bytes</source>
<translation>el nombre de una baliza debe ser una línea de 1 a {} bytes</translation></message>
<message><source>a bridge needs an imei</source>
<translation>un puente necesita un imei</translation></message>
<message><source>a burst fits no place</source>
<translation>una ráfaga no encaja en ningún lugar</translation></message>
<message><source>a burst is cut short by the end of the recording</source>
<translation>el final de la grabación corta una ráfaga</translation></message>
<message><source>a burst is cut short by the start of the recording</source>
<translation>el inicio de la grabación corta una ráfaga</translation></message>
<message><source>a burst is strong enough to read, but its bits fit no message</source>
<translation>una ráfaga es lo bastante fuerte para leerse, pero sus bits no forman ningún mensaje</translation></message>
<message><source>a burst reads only with its phase reversed</source>
<translation>una ráfaga solo se lee con la fase invertida</translation></message>
<message><source>a call with {}</source>
<translation>una llamada con {}</translation></message>
<message><source>a canned text's number must be from 0 to {}</source>
<translation>el número de un texto predefinido debe ser de 0 a {}</translation></message>
<message><source>a case can have {} SITREPs</source>
<translation>un caso admite {} SITREP</translation></message>
<message><source>a case can have {} each of alerts, persons, tasks and parties, and {} units</source>
<translation>un caso admite {} alertas y otras tantas personas, tareas e informados, y {} unidades</translation></message>
<message><source>a case can hold {} searches</source>
<translation>un caso admite {} búsquedas</translation></message>
<message><source>a case cannot be merged with itself</source>
<translation>un caso no se puede unir consigo mismo</translation></message>
<message><source>a case is merged by joining it to another</source>
<translation>un caso se fusiona uniéndolo a otro</translation></message>
<message><source>a case needs a name, and particulars of at most {} bytes</source>
<translation>un caso necesita un nombre, y datos de {} bytes como máximo</translation></message>
<message><source>a caution, with no sound</source>
<translation>una precaución, sin sonido</translation></message>
<message><source>a checklist can have {} items</source>
<translation>una lista de comprobación admite {} puntos</translation></message>
<message><source>a circle needs a radius from 1 m to {}</source>
<translation>un círculo necesita un radio de 1 m a {}</translation></message>
<message><source>a coast station needs a name of at most 100 bytes</source>
<translation>una estación costera necesita un nombre de 100 bytes como máximo</translation></message>
<message><source>a crew may list 16</source>
<translation>una tripulación admite hasta 16</translation></message>
<message><source>a cut MSD</source>
<translation>un MSD cortado</translation></message>
<message><source>a dash on its own is ambiguous: put a minus sign right before its number</source>
<translation>un guion suelto es ambiguo: ponga el signo menos justo delante de su número</translation></message>
<message><source>a device's number is from 0 to {}</source>
<translation>el número de un dispositivo va de 0 a {}</translation></message>
<message><source>a dictionary text has a number to {}, and up to six words from 1 to 4095</source>
<translation>un texto de diccionario tiene un número hasta {} y hasta seis palabras de 1 a 4095</translation></message>
<message><source>a fact is cut short</source>
<translation>un hecho está truncado</translation></message>
<message><source>a fact of kind "{}" is unknown or has no time</source>
<translation>un hecho de tipo "{}" es desconocido o no tiene hora</translation></message>
<message><source>a fact was lost from the index: {}</source>
<translation>se perdió un hecho del índice: {}</translation></message>
<message><source>a failed test needs a remark, and a remark has at most {} bytes</source>
<translation>una prueba fallida necesita una observación, y una observación tiene {} bytes como máximo</translation></message>
<message><source>a fault of this computer has no place in a review</source>
<translation>un fallo de este equipo no tiene cabida en una revisión</translation></message>
<message><source>a fault of this computer has no place in an exercise</source>
<translation>un fallo de este equipo no tiene cabida en un ejercicio</translation></message>
<message><source>a fence cannot have holes, so this one covers them as well</source>
<translation>una zona no puede tener huecos, así que esta también los cubre</translation></message>
<message><source>a fence has a name of at most {} bytes, and at most {} vessels</source>
<translation>una zona tiene un nombre de {} bytes como máximo, y {} buques como máximo</translation></message>
<message><source>a fence raises an alarm, a warning or a caution, not distress</source>
<translation>una zona genera una alarma, un aviso o una precaución, no socorro</translation></message>
<message><source>a folder carries only the protocol "sit185"</source>
<translation>una carpeta solo lleva el protocolo "sit185"</translation></message>
<message><source>a forecast needs two rows, columns and times, and at most {} vectors</source>
<translation>una previsión necesita dos filas, dos columnas y dos instantes, y como máximo {} vectores</translation></message>
<message><source>a frame has from {} to {} bytes; this is noise, or the speed is wrong</source>
<translation>una trama tiene de {} a {} bytes; esto es ruido, o la velocidad es incorrecta</translation></message>
<message><source>a frame needs "text", or "hex" in pairs of hexadecimal digits</source>
<translation>una trama necesita "text", o "hex" en pares de dígitos hexadecimales</translation></message>
<message><source>a fresh MSD was asked for</source>
<translation>se pidió un nuevo MSD</translation></message>
<message><source>a geo: address must be in WGS 84</source>
<translation>una dirección geo: debe estar en WGS 84</translation></message>
<message><source>a geo: address needs a latitude and a longitude, as geo:54.62,8.3</source>
<translation>una dirección geo: necesita latitud y longitud, como geo:54.62,8.3</translation></message>
<message><source>a harbour: a stop in it is no news</source>
<translation>un puerto: parar en él es normal</translation></message>
<message><source>a hardware base unit hears only its own devices, and no tags</source>
<translation>una unidad base física solo recibe sus propios dispositivos, y no etiquetas</translation></message>
<message><source>a journal is restored from a file, and not from a URL</source>
<translation>un diario se restaura desde un archivo, no desde una URL</translation></message>
<message><source>a journal that desks share cannot be set aside</source>
<translation>un diario compartido por varios puestos no se puede apartar</translation></message>
<message><source>a line of the solver needs a "kind"</source>
<translation>una línea del localizador necesita un "kind"</translation></message>
<message><source>a man overboard needs a device from 0 to 15, and a position on the globe</source>
<translation>un hombre al agua necesita un dispositivo de 0 a 15 y una posición válida</translation></message>
<message><source>a message has fewer values than its grid has points</source>
<translation>un mensaje tiene menos valores que puntos su malla</translation></message>
<message><source>a message has {} bytes, and this has {}</source>
<translation>un mensaje tiene {} bytes, y este tiene {}</translation></message>
<message><source>a message of type {:02X} is too short at {} bytes</source>
<translation>un mensaje de tipo {:02X} es demasiado corto con {} bytes</translation></message>
<message><source>a message waits at the gateway and cannot be fetched</source>
<translation>un mensaje espera en la pasarela y no se puede recoger</translation></message>
<message><source>a move has one of "give", "ring", "event" and "tour"</source>
<translation>una acción tiene uno solo de "give", "ring", "event" y "tour"</translation></message>
<message><source>a name is one line of 1 to {} bytes</source>
<translation>un nombre es una línea de 1 a {} bytes</translation></message>
<message><source>a name is one line of up to {} bytes</source>
<translation>un nombre es una línea de hasta {} bytes</translation></message>
<message><source>a number</source>
<translation>un número</translation></message>
<message><source>a number of seconds</source>
<translation>un número de segundos</translation></message>
<message><source>a numeric address and port, such as "192.168.1.20:10110"</source>
<translation>una dirección numérica y un puerto, como "192.168.1.20:10110"</translation></message>
<message><source>a packet has at most {} samples</source>
<translation>un paquete tiene como máximo {} muestras</translation></message>
<message><source>a packet needs a signal on two elements at least</source>
<translation>un paquete necesita señal en al menos dos elementos</translation></message>
<message><source>a packet needs a usable array before it</source>
<translation>un paquete debe ir precedido de una antena utilizable</translation></message>
<message><source>a packet's samples must lie within one second</source>
<translation>las muestras de un paquete deben caber en un segundo</translation></message>
<message><source>a pattern must lie below latitude 85, and head from 0 to 360</source>
<translation>un patrón debe estar por debajo de la latitud 85 y tener un rumbo de 0 a 360</translation></message>
<message><source>a pattern needs the time at which it commences</source>
<translation>un patrón necesita su hora de comienzo</translation></message>
<message><source>a pattern's sides and spacing must be from {} to {} NM</source>
<translation>los lados y la separación de un patrón deben estar entre {} y {} NM</translation></message>
<message><source>a period is negative</source>
<translation>un periodo es negativo</translation></message>
<message><source>a point is not an area; give it a radius_m to make a circle</source>
<translation>un punto no es un área; dele un radius_m para formar un círculo</translation></message>
<message><source>a polygon may not enclose a pole; use a circle there</source>
<translation>un polígono no puede encerrar un polo; use allí un círculo</translation></message>
<message><source>a polygon needs 3 to {} corners, and this has {}</source>
<translation>un polígono necesita de 3 a {} vértices, y este tiene {}</translation></message>
<message><source>a position has come</source>
<translation>ha llegado una posición</translation></message>
<message><source>a position is not on earth</source>
<translation>una posición no está en el globo</translation></message>
<message><source>a position is outside latitude ±90 or longitude ±180</source>
<translation>una posición queda fuera de ±90 de latitud o ±180 de longitud</translation></message>
<message><source>a quote is not closed</source>
<translation>hay unas comillas sin cerrar</translation></message>
<message><source>a relay needs the MMSI of the vessel in distress, or a valid position</source>
<translation>una retransmisión necesita el MMSI del buque en peligro o una posición válida</translation></message>
<message><source>a route needs a speed_kn from 0.1 to 400</source>
<translation>una ruta necesita un speed_kn entre 0.1 y 400</translation></message>
<message><source>a safe zone: silence is first a warning</source>
<translation>una zona segura: el silencio es primero un aviso</translation></message>
<message><source>a safety message has an impossible part number: "{}" of "{}"</source>
<translation>un mensaje de seguridad tiene un número de parte imposible: "{}" de "{}"</translation></message>
<message><source>a sample names element {}, and the array has 0 to {}</source>
<translation>una muestra indica el elemento {}, y la antena tiene del 0 al {}</translation></message>
<message><source>a scenario may be {} MiB long</source>
<translation>un escenario puede ocupar {} MiB</translation></message>
<message><source>a segment has a bad size</source>
<translation>un segmento tiene un tamaño incorrecto</translation></message>
<message><source>a self-test or a calibration beacon has no alert bulletin</source>
<translation>una autoprueba o una baliza de calibración no tiene boletín de alerta</translation></message>
<message><source>a session cannot be kept apart from itself</source>
<translation>una sesión no se puede separar de sí misma</translation></message>
<message><source>a session cannot be merged with itself</source>
<translation>una sesión no se puede fusionar consigo misma</translation></message>
<message><source>a shape has a centre or corners, not both</source>
<translation>una figura tiene centro o vértices, no ambos</translation></message>
<message><source>a slight sea</source>
<translation>marejadilla</translation></message>
<message><source>a snapshot: {}</source>
<translation>una instantánea: {}</translation></message>
<message><source>a spreadsheet has turned it into the number {}, and its last digits are lost. Format the column as text, and type it again</source>
<translation>una hoja de cálculo lo ha convertido en el número {} y se han perdido sus últimos dígitos. Dé formato de texto a la columna y vuelva a escribirlo</translation></message>
<message><source>a square of side 2R, along the drift</source>
<translation>un cuadrado de lado 2R, según la deriva</translation></message>
<message><source>a station is using it; stop that first</source>
<translation>una estación lo está usando; deténgala primero</translation></message>
<message><source>a station or a frequency has at most {} bytes</source>
<translation>una estación o una frecuencia tiene {} bytes como máximo</translation></message>
<message><source>a sweep width in NM</source>
<translation>una anchura de barrido en NM</translation></message>
<message><source>a task is due</source>
<translation>ha vencido una tarea</translation></message>
<message><source>a task needs words</source>
<translation>una tarea necesita un texto</translation></message>
<message><source>a telephone number such as "+447700900123"</source>
<translation>un número de teléfono como "+447700900123"</translation></message>
<message><source>a text has from 1 to {} bytes</source>
<translation>un texto tiene de 1 a {} bytes</translation></message>
<message><source>a text has from 1 to {} bytes, and this has {}</source>
<translation>un texto tiene de 1 a {} bytes, y este tiene {}</translation></message>
<message><source>a text has up to 12 characters, and a canned number up to 127</source>
<translation>un texto tiene hasta 12 caracteres, y el número de un predefinido llega a 127</translation></message>
<message><source>a text is longer than {} bytes</source>
<translation>un texto supera los {} bytes</translation></message>
<message><source>a text message from {}, which is not the shore's number, is ignored</source>
<translation>se ignora un SMS de {}, que no es el número de tierra</translation></message>
<message><source>a tile is damaged</source>
<translation>una tesela está dañada</translation></message>
<message><source>a time such as 2026-03-14T03:00:00Z</source>
<translation>una fecha y hora como 2026-03-14T03:00:00Z</translation></message>
<message><source>a timer must be 0, or from 1 minute to 48 hours</source>
<translation>un plazo debe ser 0, o de 1 minuto a 48 horas</translation></message>
<message><source>a track can have {} points, in the order of time</source>
<translation>una derrota admite {} puntos, en orden cronológico</translation></message>
<message><source>a track line needs a route that is longer than its spacing: give the drift a track to start from</source>
<translation>la búsqueda sobre la derrota necesita una ruta más larga que su separación: dé a la deriva una derrota como origen</translation></message>
<message><source>a two-way device is watched for as long as it is switched on</source>
<translation>un dispositivo bidireccional se vigila mientras esté encendido</translation></message>
<message><source>a unit needs a base or an MMSI, or nobody knows where it is</source>
<translation>una unidad necesita una base o un MMSI; si no, nadie sabe dónde está</translation></message>
<message><source>a unit needs a name</source>
<translation>una unidad necesita un nombre</translation></message>
<message><source>a vessel has at most {} bearers</source>
<translation>un buque tiene como máximo {} vías</translation></message>
<message><source>a vessel needs a name or an identity</source>
<translation>un buque necesita un nombre o una identidad</translation></message>
<message><source>a walker on Rame Head</source>
<translation>un caminante en Rame Head</translation></message>
<message><source>a warning</source>
<translation>un aviso</translation></message>
<message><source>a whole number</source>
<translation>un número entero</translation></message>
<message><source>abandoning ship</source>
<translation>abandono del buque</translation></message>
<message><source>about {}</source>
<translation>sobre {}</translation></message>
<message><source>accepted, with no payload</source>
<translation>aceptado, sin carga útil</translation></message>
<message><source>access is denied</source>
<translation>acceso denegado</translation></message>
<message><source>acknowledged</source>
<translation>confirmada</translation></message>
<message><source>acknowledged by %1</source>
<translation>confirmada por %1</translation></message>
<message><source>actions while paused: %1</source>
<translation>acciones en pausa: %1</translation></message>
<message><source>active</source>
<translation>activa</translation></message>
<message><source>active again</source>
<translation>activa de nuevo</translation></message>
<message><source>adrift for {}</source>
<translation>a la deriva desde hace {}</translation></message>
<message><source>after {}</source>
<translation>tras {}</translation></message>
<message><source>ahead</source>
<translation>por la proa</translation></message>
<message><source>alarm</source>
<translation>alarma</translation></message>
<message><source>alarm in %1</source>
<translation>alarma en %1</translation></message>
<message><source>alert</source>
<translation>alerta</translation></message>
<message><source>alert on {}</source>
<translation>alerta en {}</translation></message>
<message><source>alert phase</source>
<translation>fase de alerta</translation></message>
<message><source>alert {}</source>
<translation>alerta {}</translation></message>
<message><source>alert {} does not exist</source>
<translation>la alerta {} no existe</translation></message>
<message><source>alert {} ends by itself when its cause does</source>
<translation>la alerta {} termina sola cuando cesa su causa</translation></message>
<message><source>alert {} has ended</source>
<translation>la alerta {} ha terminado</translation></message>
<message><source>alert {} has not been acknowledged</source>
<translation>la alerta {} no se ha confirmado</translation></message>
<message><source>alert {} is a caution or its cause has ended</source>
<translation>la alerta {} es de precaución o su causa ha terminado</translation></message>
<message><source>alert {} is a caution, which has nothing to acknowledge</source>
<translation>la alerta {} es de precaución y no hay nada que confirmar</translation></message>
<message><source>alert {} is in case {} already</source>
<translation>la alerta {} ya está en el caso {}</translation></message>
<message><source>alert {} is not an open distress alert with no position</source>
<translation>la alerta {} no es una alerta de socorro abierta y sin posición</translation></message>
<message><source>alert {} is not an open man overboard alarm of this vessel</source>
<translation>la alerta {} no es una alarma de hombre al agua abierta de este buque</translation></message>
<message><source>alert {} is not open</source>
<translation>la alerta {} no está abierta</translation></message>
<message><source>all ships</source>
<translation>todos los buques</translation></message>
<message><source>all_clear</source>
<translation>fin de alarma</translation></message>
<message><source>an AIS beacon's MMSI has nine digits and begins with 972, 970 or 974</source>
<translation>el MMSI de una baliza AIS tiene nueve dígitos y empieza por 972, 970 o 974</translation></message>
<message><source>an Inmarsat-C terminal cannot be shut down or woken</source>
<translation>un terminal Inmarsat-C no se puede apagar ni despertar</translation></message>
<message><source>an MMSI has nine digits</source>
<translation>un MMSI tiene nueve dígitos</translation></message>
<message><source>an MMSI has nine digits, and "{}" has not</source>
<translation>un MMSI tiene nueve dígitos, y "{}" no</translation></message>
<message><source>an MSD that cannot be read ({})</source>
<translation>un MSD ilegible ({})</translation></message>
<message><source>an alarm</source>
<translation>una alarma</translation></message>
<message><source>an alert's error in NM</source>
<translation>el error de una alerta en NM</translation></message>
<message><source>an area</source>
<translation>una zona</translation></message>
<message><source>an eCall entry</source>
<translation>una anotación de eCall</translation></message>
<message><source>an entry needs a text of at most {} bytes</source>
<translation>una anotación necesita un texto de {} bytes como máximo</translation></message>
<message><source>an entry needs from 1 to {} bytes of text</source>
<translation>una anotación necesita de 1 a {} bytes de texto</translation></message>
<message><source>an exercise can keep {} moves</source>
<translation>un ejercicio puede guardar {} acciones</translation></message>
<message><source>an impossible position, {}</source>
<translation>una posición imposible, {}</translation></message>
<message><source>an incident has one object a line, with no brackets or commas around them</source>
<translation>un incidente tiene un objeto por línea, sin corchetes ni comas alrededor</translation></message>
<message><source>an input needs "protocol" or "command"</source>
<translation>una entrada necesita "protocol" o "command"</translation></message>
<message><source>an input {}</source>
<translation>una entrada {}</translation></message>
<message><source>an input's number must be from 0 to 31, not {}</source>
<translation>el número de una entrada debe ser de 0 a 31, no {}</translation></message>
<message><source>an interval of {} s is not from 30 s to 3 hours</source>
<translation>un intervalo de {} s no está entre 30 s y 3 horas</translation></message>
<message><source>an interval of {} s is not from 5 minutes to 3 hours</source>
<translation>un intervalo de {} s no está entre 5 minutos y 3 horas</translation></message>
<message><source>an officer's judgement</source>
<translation>decisión de un oficial</translation></message>
<message><source>an open line is not an area; it ends {} from its start</source>
<translation>una línea abierta no es un área; termina a {} de su inicio</translation></message>
<message><source>an unknown frequency</source>
<translation>una frecuencia desconocida</translation></message>
<message><source>an unknown vessel</source>
<translation>un buque desconocido</translation></message>
<message><source>and %1 more</source>
<translation>y %1 más</translation></message>
<message><source>and %L1 more</source>
<translation>y %L1 más</translation></message>
<message><source>another IMEI</source>
<translation>otro IMEI</translation></message>
<message><source>another VIN</source>
<translation>otro VIN</translation></message>
<message><source>another beacon has joined that alarm: part it first, or mark a second person</source>
<translation>ya hay otra baliza unida a esa alarma: sepárela primero o marque a una segunda persona</translation></message>
<message><source>another fuel</source>
<translation>otro combustible</translation></message>
<message><source>another number</source>
<translation>otro número</translation></message>
<message><source>another person</source>
<translation>otra persona</translation></message>
<message><source>another plugin already provides the type "%1"</source>
<translation>otro complemento ya ofrece el tipo "%1"</translation></message>
<message><source>another temporary identity</source>
<translation>otra identidad temporal</translation></message>
<message><source>another type of vehicle</source>
<translation>otro tipo de vehículo</translation></message>
<message><source>answered</source>
<translation>respondido</translation></message>
<message><source>anywhere from {} to {}</source>
<translation>cualquier punto entre {} y {}</translation></message>
<message><source>as planned</source>
<translation>según lo previsto</translation></message>
<message><source>as the officer saw it</source>
<translation>como lo vio el oficial</translation></message>
<message><source>astern</source>
<translation>por la popa</translation></message>
<message><source>at 10 m</source>
<translation>a 10 m</translation></message>
<message><source>at the desk</source>
<translation>en el puesto</translation></message>
<message><source>at {}Z</source>
<translation>a las {}Z</translation></message>
<message><source>audio must have 6,000 to 384,000 samples a second, not {}</source>
<translation>el audio debe tener de 6000 a 384 000 muestras por segundo, no {}</translation></message>
<message><source>automatic</source>
<translation>automático</translation></message>
<message><source>band violation</source>
<translation>violación de banda</translation></message>
<message><source>base unit</source>
<translation>unidad base</translation></message>
<message><source>base unit, by %1</source>
<translation>unidad base, por %1</translation></message>
<message><source>base_unit is "hardware", but no "unit-display" link is enabled.</source>
<translation>base_unit es "hardware", pero no hay ningún enlace "unit-display" activado.</translation></message>
<message><source>base_unit is "watchdeck", but no "iridium-modem" or "sms" link is enabled.</source>
<translation>base_unit es "watchdeck", pero no hay ningún enlace "iridium-modem" o "sms" activado.</translation></message>
<message><source>battery</source>
<translation>batería</translation></message>
<message><source>beacon</source>
<translation>baliza</translation></message>
<message><source>beacon ID</source>
<translation>ID de baliza</translation></message>
<message><source>beacon IMEI</source>
<translation>IMEI de la baliza</translation></message>
<message><source>below the beacon's horizon</source>
<translation>bajo el horizonte de la baliza</translation></message>
<message><source>best of %1 copies</source>
<translation>la mejor de %1 copias</translation></message>
<message><source>between ships; on scene, with SAR aircraft</source>
<translation>entre buques; en el lugar del siniestro, con aeronaves SAR</translation></message>
<message><source>between {} and {}Z</source>
<translation>entre el {} y las {}Z</translation></message>
<message><source>bin {} is damaged</source>
<translation>la celda {} está dañada</translation></message>
<message><source>bits 1 to 202 are all zero, which is no beacon's message</source>
<translation>los bits 1 a 202 son todos cero, y eso no es un mensaje de baliza</translation></message>
<message><source>bits 141 to 154 are not all ones or all zeros, and 51 digits have no parity to correct them; check the digits</source>
<translation>los bits 141 a 154 no son todos unos ni todos ceros, y 51 dígitos no llevan paridad para corregirlos; compruebe los dígitos</translation></message>
<message><source>bits 25 to 106 are all zero, which is no beacon's message</source>
<translation>los bits 25 a 106 son todos cero, y eso no es un mensaje de baliza</translation></message>
<message><source>bits 25 to 106 have more than 3 errors, so identity and position are withheld; check the digits</source>
<translation>los bits 25 a 106 tienen más de 3 errores, por lo que se omiten la identidad y la posición; compruebe los dígitos</translation></message>
<message><source>boat</source>
<translation>barco</translation></message>
<message><source>both are on the line, and one call would go unheard; hang up on one first</source>
<translation>ambos están en línea, y una llamada quedaría sin oír; cuelgue primero una</translation></message>
<message><source>both are on the line, as through a service centre</source>
<translation>ambos están en línea, como a través de un centro de servicios</translation></message>
<message><source>bridge to bridge, safety of navigation</source>
<translation>de puente a puente, seguridad de la navegación</translation></message>
<message><source>burst of {}</source>
<translation>ráfaga de {}</translation></message>
<message><source>by %1Z</source>
<translation>antes de las %1Z</translation></message>
<message><source>by a split from case {}</source>
<translation>por separación del caso {}</translation></message>
<message><source>by its AIS track</source>
<translation>según su derrota AIS</translation></message>
<message><source>calibrate them, or {}</source>
<translation>calíbrelos, o {}</translation></message>
<message><source>calling back {}</source>
<translation>devolviendo la llamada al {}</translation></message>
<message><source>calls go out over UDP or TCP only</source>
<translation>las llamadas salen solo por UDP o TCP</translation></message>
<message><source>cancellation of {}</source>
<translation>cancelación de {}</translation></message>
<message><source>cancelled at %1 %</source>
<translation>cancelada al %1 %</translation></message>
<message><source>cancelled by %1</source>
<translation>cancelado por %1</translation></message>
<message><source>cancelled by vessel</source>
<translation>cancelada por el buque</translation></message>
<message><source>cannot be %1; %2</source>
<translation>no puede ser %1; %2</translation></message>
<message><source>cannot be combined with skipping what the file holds</source>
<translation>no se puede combinar con omitir lo que contiene el archivo</translation></message>
<message><source>cannot be given together with "%1"</source>
<translation>no puede indicarse junto con "%1"</translation></message>
<message><source>cannot be given with khz</source>
<translation>no puede indicarse junto con khz</translation></message>
<message><source>cannot be heard: the radio has failed</source>
<translation>no puede recibirse: la radio ha fallado</translation></message>
<message><source>cannot be opened (%1)</source>
<translation>no se puede abrir (%1)</translation></message>
<message><source>cannot be read: {}</source>
<translation>no se puede leer: {}</translation></message>
<message><source>cannot be used: %1</source>
<translation>no se puede usar: %1</translation></message>
<message><source>cannot carry both a relay's commands and another output, which the relay might take for one</source>
<translation>no puede llevar a la vez las órdenes de un relé y otra salida, que el relé podría tomar por una orden</translation></message>
<message><source>cannot open {}: {}</source>
<translation>no se puede abrir {}: {}</translation></message>
<message><source>cannot read all of {}: the gzip data is cut short</source>
<translation>no se puede leer {} entero: los datos gzip están truncados</translation></message>
<message><source>cannot read all of {}: the gzip data is damaged ({})</source>
<translation>no se puede leer {} entero: los datos gzip están dañados ({})</translation></message>
<message><source>cannot read all of {}: {}</source>
<translation>no se puede leer {} entero: {}</translation></message>
<message><source>cannot read {} as sound: {}</source>
<translation>no se puede leer {} como sonido: {}</translation></message>
<message><source>cannot read {}: it is a directory; name the files in it</source>
<translation>no se puede leer {}: es un directorio; indique los archivos que contiene</translation></message>
<message><source>cannot read {}: there is no memory to unpack it</source>
<translation>no se puede leer {}: no hay memoria para descomprimirlo</translation></message>
<message><source>cannot read {}: {}</source>
<translation>no se puede leer {}: {}</translation></message>
<message><source>cannot write {}: {}</source>
<translation>no se puede escribir {}: {}</translation></message>
<message><source>case</source>
<translation>caso</translation></message>
<message><source>case {} has no such alert</source>
<translation>el caso {} no tiene esa alerta</translation></message>
<message><source>case {} has no such person</source>
<translation>el caso {} no tiene esa persona</translation></message>
<message><source>case {} has no such task</source>
<translation>el caso {} no tiene esa tarea</translation></message>
<message><source>case {} has no such unit</source>
<translation>el caso {} no tiene esa unidad</translation></message>
<message><source>case {} is closed: reopen it first</source>
<translation>el caso {} está cerrado: reábralo primero</translation></message>
<message><source>case {} of {}</source>
<translation>caso {} de {}</translation></message>
<message><source>case {}, {}</source>
<translation>caso {}, {}</translation></message>
<message><source>case-%1</source>
<translation>caso-%1</translation></message>
<message><source>casualty in sight</source>
<translation>siniestrado a la vista</translation></message>
<message><source>cause ended</source>
<translation>causa terminada</translation></message>
<message><source>cause has ended</source>
<translation>la causa ha cesado</translation></message>
<message><source>caution</source>
<translation>precaución</translation></message>
<message><source>cell {} has no heading. A cell that holds the separator needs quotes</source>
<translation>la celda {} no tiene encabezado. Una celda que contiene el separador necesita comillas</translation></message>
<message><source>changed</source>
<translation>modificado</translation></message>
<message><source>check the station's position, the count and order of the channels, and that I and Q are not swapped</source>
<translation>compruebe la posición de la estación, el número y orden de los canales, y que I y Q no estén intercambiados</translation></message>
<message><source>circle, radius %1</source>
<translation>círculo, radio %1</translation></message>
<message><source>classic</source>
<translation>clásico</translation></message>
<message><source>click</source>
<translation>haga clic en</translation></message>
<message><source>closed</source>
<translation>cerrada</translation></message>
<message><source>closing a distress alert needs a reason</source>
<translation>para cerrar una alerta de socorro hace falta un motivo</translation></message>
<message><source>cn0_dbhz must be from 5 to 60</source>
<translation>cn0_dbhz debe estar entre 5 y 60</translation></message>
<message><source>collision</source>
<translation>abordaje</translation></message>
<message><source>column {}</source>
<translation>columna {}</translation></message>
<message><source>column {} ({})</source>
<translation>columna {} ({})</translation></message>
<message><source>command_done</source>
<translation>orden cumplida</translation></message>
<message><source>completed</source>
<translation>completada</translation></message>
<message><source>completed, but the message for the modem is too large</source>
<translation>completada, pero el mensaje para el módem es demasiado grande</translation></message>
<message><source>completed, with a location of poor quality</source>
<translation>completada, con una localización de baja calidad</translation></message>
<message><source>crew</source>
<translation>tripulación</translation></message>
<message><source>current</source>
<translation>corriente</translation></message>
<message><source>current at the surface</source>
<translation>corriente en superficie</translation></message>
<message><source>current towards {:03.0f}° {}</source>
<translation>corriente hacia el {:03.0f}° {}</translation></message>
<message><source>current {}</source>
<translation>corriente {}</translation></message>
<message><source>cut MSD</source>
<translation>MSD cortado</translation></message>
<message><source>dB</source>
<translation>dB</translation></message>
<message><source>dB over noise</source>
<translation>dB sobre el ruido</translation></message>
<message><source>device {}</source>
<translation>dispositivo {}</translation></message>
<message><source>devices are numbered from 0 to {}</source>
<translation>los dispositivos se numeran de 0 a {}</translation></message>
<message><source>did you mean %1?</source>
<translation>¿quería decir %1?</translation></message>
<message><source>diesel</source>
<translation>gasóleo</translation></message>
<message><source>direction</source>
<translation>dirección</translation></message>
<message><source>disabled</source>
<translation>averiado</translation></message>
<message><source>disabled and adrift</source>
<translation>sin gobierno y a la deriva</translation></message>
<message><source>dispatched to {}</source>
<translation>despachada a {}</translation></message>
<message><source>distress</source>
<translation>socorro</translation></message>
<message><source>distress phase</source>
<translation>fase de socorro</translation></message>
<message><source>distress, safety and calling by voice</source>
<translation>socorro, seguridad y llamada en fonía</translation></message>
<message><source>done without its fields, since {}</source>
<translation>ejecutado sin sus campos, ya que {}</translation></message>
<message><source>drift by current, wind unknown</source>
<translation>deriva por corriente, sin viento conocido</translation></message>
<message><source>drift by wind and current</source>
<translation>deriva por viento y corriente</translation></message>
<message><source>drift by wind, current unknown</source>
<translation>deriva por viento, sin corriente conocida</translation></message>
<message><source>eCall</source>
<translation>eCall</translation></message>
<message><source>eCall %1 · %2</source>
<translation>eCall %1 · %2</translation></message>
<message><source>eCall %1, which has ended</source>
<translation>eCall %1, ya finalizada</translation></message>
<message><source>eCall MSD as hex…</source>
<translation>MSD de eCall en hex…</translation></message>
<message><source>eCall data from a telephone system</source>
<translation>Datos eCall de una centralita</translation></message>
<message><source>eCall over SIP</source>
<translation>eCall por SIP</translation></message>
<message><source>eCall queue</source>
<translation>Cola de eCall</translation></message>
<message><source>eCall {} has a call already</source>
<translation>la eCall {} ya tiene una llamada</translation></message>
<message><source>eCall {} has ended: {}</source>
<translation>la eCall {} ha finalizado: {}</translation></message>
<message><source>eCall {} has expired</source>
<translation>la eCall {} ha caducado</translation></message>
<message><source>eCall {} has no call {}</source>
<translation>la eCall {} no tiene la llamada {}</translation></message>
<message><source>eCall {} has no number: a vehicle with no SIM cannot be called</source>
<translation>la eCall {} no tiene número: no se puede llamar a un vehículo sin SIM</translation></message>
<message><source>eCall {} has not been dispatched</source>
<translation>la eCall {} no se ha despachado</translation></message>
<message><source>eCall {} has {}; confirm that they are one vehicle all the same</source>
<translation>la eCall {} tiene {}; confirme que aun así son un solo vehículo</translation></message>
<message><source>eCall {} is ringing; take it first</source>
<translation>la eCall {} está sonando; atiéndala primero</translation></message>
<message><source>eCall {} is with {}; take it back first</source>
<translation>la eCall {} está con {}; recupérela primero</translation></message>
<message><source>eCall {} was dispatched already, to {} at {}Z</source>
<translation>la eCall {} ya se despachó, a {} a las {}Z</translation></message>
<message><source>eCall {}: CAP message made for {}</source>
<translation>eCall {}: mensaje CAP creado para {}</translation></message>
<message><source>eCall · %1</source>
<translation>eCall · %1</translation></message>
<message><source>eCall · %1 ringing</source>
<translation>eCall · %1 sonando</translation></message>
<message><source>earlier positions</source>
<translation>posiciones anteriores</translation></message>
<message><source>electric</source>
<translation>eléctrico</translation></message>
<message><source>element 0x{:02X} claims {} bytes, and {} are left</source>
<translation>el elemento 0x{:02X} declara {} bytes y quedan {}</translation></message>
<message><source>element {} must be [east, north, up] in metres</source>
<translation>el elemento {} debe ser [este, norte, altura] en metros</translation></message>
<message><source>ended</source>
<translation>terminada</translation></message>
<message><source>ended, and its identity erased: {}</source>
<translation>finalizada, y su identidad borrada: {}</translation></message>
<message><source>ending a session for which no help was sent needs a reason</source>
<translation>para finalizar una sesión sin haber enviado ayuda hace falta un motivo</translation></message>
<message><source>ends %1</source>
<translation>termina el %1</translation></message>
<message><source>enter</source>
<translation>entrada</translation></message>
<message><source>enters</source>
<translation>entra</translation></message>
<message><source>error</source>
<translation>error</translation></message>
<message><source>escalated</source>
<translation>agravada</translation></message>
<message><source>escalates in %1</source>
<translation>se agrava en %1</translation></message>
<message><source>event</source>
<translation>suceso</translation></message>
<message><source>every digit is {}, which is no beacon's message</source>
<translation>todos los dígitos son {}, y eso no es un mensaje de baliza</translation></message>
<message><source>every task</source>
<translation>todas las tareas</translation></message>
<message><source>every vessel</source>
<translation>todos los buques</translation></message>
<message><source>exceeds</source>
<translation>supera</translation></message>
<message><source>expired</source>
<translation>caducado</translation></message>
<message><source>failed its error check</source>
<translation>no superó el control de errores</translation></message>
<message><source>false alarms chased: %1</source>
<translation>salidas por falsa alarma: %1</translation></message>
<message><source>fatigue</source>
<translation>fatiga</translation></message>
<message><source>fence</source>
<translation>zona</translation></message>
<message><source>fetched by the unit</source>
<translation>recogido por la unidad</translation></message>
<message><source>figures run together need their leading zeros, as 5437.25N 00818.10E</source>
<translation>las cifras seguidas necesitan sus ceros iniciales, como 5437.25N 00818.10E</translation></message>
<message><source>finished: it can be watched, and not changed</source>
<translation>terminado: puede verse, pero no cambiarse</translation></message>
<message><source>fire</source>
<translation>incendio</translation></message>
<message><source>fire or explosion</source>
<translation>incendio o explosión</translation></message>
<message><source>fix %1</source>
<translation>pos. %1</translation></message>
<message><source>fleet</source>
<translation>flota</translation></message>
<message><source>flooding</source>
<translation>inundación</translation></message>
<message><source>from 3 h, with no upper limit</source>
<translation>desde 3 h, sin límite superior</translation></message>
<message><source>from {:03.0f}°</source>
<translation>del {:03.0f}°</translation></message>
<message><source>fuel</source>
<translation>combustible</translation></message>
<message><source>gateway down</source>
<translation>pasarela caída</translation></message>
<message><source>give N or S for the latitude, and E or W for the longitude</source>
<translation>indique N o S para la latitud, y E o W para la longitud</translation></message>
<message><source>give a plain number.</source>
<translation>indique solo un número.</translation></message>
<message><source>give a time in the last 10 days.</source>
<translation>indique una hora de los últimos 10 días.</translation></message>
<message><source>give a time with its unit, such as 90s, 20min or 1h 30min.</source>
<translation>indique un tiempo con su unidad, como 90s, 20min o 1h 30min.</translation></message>
<message><source>give both direction and speed.</source>
<translation>indique dirección y velocidad.</translation></message>
<message><source>give degrees, then minutes, then seconds</source>
<translation>indique grados, luego minutos y luego segundos</translation></message>
<message><source>give more than 0, and up to a week.</source>
<translation>indique más de 0, y hasta una semana.</translation></message>
<message><source>give nine digits.</source>
<translation>indique nueve dígitos.</translation></message>
<message><source>give one latitude (N or S) and one longitude (E or W)</source>
<translation>indique una latitud (N o S) y una longitud (E o W)</translation></message>
<message><source>give the date on the new part, which must be in the future</source>
<translation>indique la fecha de la pieza nueva, que debe ser futura</translation></message>
<message><source>give the last time at which it can have happened, after the first.</source>
<translation>indique la última hora a la que pudo ocurrir, posterior a la primera.</translation></message>
<message><source>give the position of the radar, since own position is not known</source>
<translation>indique la posición del radar, pues no se conoce la propia</translation></message>
<message><source>give the time of the change.</source>
<translation>indique la hora del cambio.</translation></message>
<message><source>give this, its base or its MMSI.</source>
<translation>indique esto, su base o su MMSI.</translation></message>
<message><source>grounding</source>
<translation>varada</translation></message>
<message><source>h at most</source>
<translation>h como máximo</translation></message>
<message><source>harbour</source>
<translation>puerto</translation></message>
<message><source>has external power</source>
<translation>tiene alimentación externa</translation></message>
<message><source>has its beacon back on board</source>
<translation>vuelve a tener su baliza a bordo</translation></message>
<message><source>has its beacon calling every {}</source>
<translation>tiene la baliza llamando cada {}</translation></message>
<message><source>has its beacon shut down and listening</source>
<translation>tiene la baliza apagada y a la escucha</translation></message>
<message><source>has its beacon transmitting, though it was told to shut down</source>
<translation>tiene la baliza transmitiendo, aunque se le ordenó apagarse</translation></message>
<message><source>has signed off with a flat battery</source>
<translation>se ha desconectado con la batería agotada</translation></message>
<message><source>has {} on board</source>
<translation>lleva {} a bordo</translation></message>
<message><source>has {} personal devices in use</source>
<translation>tiene {} dispositivos personales en uso</translation></message>
<message><source>heard on AIS %1 ago</source>
<translation>recibido por AIS hace %1</translation></message>
<message><source>help was sent</source>
<translation>se envió ayuda</translation></message>
<message><source>hold 2 s</source>
<translation>pulsar 2 s</translation></message>
<message><source>holds "%1", which is neither an IP address nor a subnet such as 10.0.0.0/24</source>
<translation>contiene "%1", que no es una dirección IP ni una subred como 10.0.0.0/24</translation></message>
<message><source>holds "%1", which is not name=value</source>
<translation>contiene "%1", que no es nombre=valor</translation></message>
<message><source>holds "%1", which looks like an IMEI or a phone number; list the IP addresses that may connect, such as the gateway's</source>
<translation>contiene "%1", que parece un IMEI o un número de teléfono; indique las direcciones IP que pueden conectarse, como la de la pasarela</translation></message>
<message><source>holds %1 tiles, which this Qt cannot read; install qt6-image-formats-plugins</source>
<translation>contiene teselas %1, que este Qt no puede leer; instale qt6-image-formats-plugins</translation></message>
<message><source>holds no tiles</source>
<translation>no contiene teselas</translation></message>
<message><source>holds vector tiles; only raster charts (PNG, JPEG, WebP) can be shown</source>
<translation>contiene teselas vectoriales; solo se pueden mostrar cartas ráster (PNG, JPEG, WebP)</translation></message>
<message><source>homing</source>
<translation>homing</translation></message>
<message><source>homing on an EPIRB, aeronautical distress</source>
<translation>radiolocalización de una EPIRB, socorro aeronáutico</translation></message>
<message><source>hydrogen</source>
<translation>hidrógeno</translation></message>
<message><source>iBeacon tag</source>
<translation>Etiqueta iBeacon</translation></message>
<message><source>identity and position: the protocol code is not in use</source>
<translation>identidad y posición: el código de protocolo no está en uso</translation></message>
<message><source>in %1</source>
<translation>en %1</translation></message>
<message><source>in sea area {}</source>
<translation>en zona marítima {}</translation></message>
<message><source>in sight</source>
<translation>a la vista</translation></message>
<message><source>incident</source>
<translation>incidente</translation></message>
<message><source>incidents {} apart</source>
<translation>{} entre los incidentes</translation></message>
<message><source>input</source>
<translation>entrada</translation></message>
<message><source>input_alert</source>
<translation>alerta de entrada</translation></message>
<message><source>is "hardware", which hears the devices itself; remove the link "%1"</source>
<translation>es "hardware", que oye los dispositivos por sí misma; elimine el enlace "%1"</translation></message>
<message><source>is an unknown key here; keys belong under a header such as [station] or [[link]]</source>
<translation>es aquí una clave desconocida; las claves van bajo un encabezado como [station] o [[link]]</translation></message>
<message><source>is an unknown key in %1</source>
<translation>es una clave desconocida en %1</translation></message>
<message><source>is an unknown section</source>
<translation>es una sección desconocida</translation></message>
<message><source>is at sea and monitored{}</source>
<translation>está en la mar y en seguimiento{}</translation></message>
<message><source>is for a vessel, and needs role = "bridge" under [station]</source>
<translation>es para un buque, y necesita role = "bridge" en [station]</translation></message>
<message><source>is given twice, in different letter case</source>
<translation>aparece dos veces, con distintas mayúsculas</translation></message>
<message><source>is in reach</source>
<translation>está al alcance</translation></message>
<message><source>is in reach, with the alarm open</source>
<translation>está al alcance, con la alarma abierta</translation></message>
<message><source>is lost</source>
<translation>se ha perdido</translation></message>
<message><source>is missing</source>
<translation>falta</translation></message>
<message><source>is named by an earlier radio</source>
<translation>ya lo nombra una radio anterior</translation></message>
<message><source>is needed for the link "%1" to reach the shore</source>
<translation>es necesario para que el enlace "%1" llegue a tierra</translation></message>
<message><source>is needed on a UDP link</source>
<translation>es necesario en un enlace UDP</translation></message>
<message><source>is needed, since the channels are calibrated by it</source>
<translation>es necesario, ya que con él se calibran los canales</translation></message>
<message><source>is no longer monitored{}</source>
<translation>ya no está en seguimiento{}</translation></message>
<message><source>is no position: {}</source>
<translation>no es una posición: {}</translation></message>
<message><source>is not a file</source>
<translation>no es un archivo</translation></message>
<message><source>is not a key here. These are: {}</source>
<translation>no es una clave válida aquí. Lo son: {}</translation></message>
<message><source>is not a sound URL: write postgresql://USER:PASSWORD@HOST:PORT/DATABASE, with %40 for @, %2F for /, %3F for ? and %25 for % in a name or a password</source>
<translation>no es una URL válida: escriba postgresql://USER:PASSWORD@HOST:PORT/DATABASE, con %40 por @, %2F por /, %3F por ? y %25 por % en un nombre o una contraseña</translation></message>
<message><source>is not an MBTiles chart (%1)</source>
<translation>no es una carta MBTiles (%1)</translation></message>
<message><source>is not heard</source>
<translation>no se recibe</translation></message>
<message><source>is not watched</source>
<translation>no se vigila</translation></message>
<message><source>is not watched in port</source>
<translation>no se vigila en puerto</translation></message>
<message><source>is on battery</source>
<translation>funciona con batería</translation></message>
<message><source>is only for a UDP link</source>
<translation>es solo para un enlace UDP</translation></message>
<message><source>is that of an earlier beacon</source>
<translation>es el de una baliza anterior</translation></message>
<message><source>is written as key=value pairs, which are not read: write postgresql://USER@HOST:PORT/DATABASE</source>
<translation>tiene forma de pares clave=valor, que no se leen: escriba postgresql://USER@HOST:PORT/DATABASE</translation></message>
<message><source>it answered HTTP {}</source>
<translation>respondió HTTP {}</translation></message>
<message><source>it breaks the hash chain</source>
<translation>rompe la cadena de huellas</translation></message>
<message><source>it cannot be opened as NetCDF: {}</source>
<translation>no se puede abrir como NetCDF: {}</translation></message>
<message><source>it cannot be opened or read: %1</source>
<translation>no se puede abrir o leer: %1</translation></message>
<message><source>it cannot be read: {}</source>
<translation>no se puede leer: {}</translation></message>
<message><source>it cannot be unpacked</source>
<translation>no se puede descomprimir</translation></message>
<message><source>it cannot be unpacked: {}</source>
<translation>no se puede descomprimir: {}</translation></message>
<message><source>it cannot be written: {}</source>
<translation>no se puede escribir: {}</translation></message>
<message><source>it changed while it was read</source>
<translation>cambió mientras se leía</translation></message>
<message><source>it claims {} bytes and has {}</source>
<translation>declara {} bytes y tiene {}</translation></message>
<message><source>it claims {} bytes, and the limit is {}</source>
<translation>declara {} bytes y el límite es {}</translation></message>
<message><source>it contributes nothing: it heard no transmission that the others did, of {} in its view</source>
<translation>no aporta nada: no recibió ninguna transmisión de las que recibieron los demás, de {} a su vista</translation></message>
<message><source>it contributes nothing: its samples are all 0</source>
<translation>no aporta nada: todas sus muestras son 0</translation></message>
<message><source>it could not be read when the watch started</source>
<translation>no se pudo leer al empezar la guardia</translation></message>
<message><source>it did not answer</source>
<translation>no respondió</translation></message>
<message><source>it does not answer</source>
<translation>no responde</translation></message>
<message><source>it does not cover {}, when the drift starts: it runs from {} to {}</source>
<translation>no cubre el {}, cuando empieza la deriva: va del {} al {}</translation></message>
<message><source>it does not cover {}: it lies between latitudes {:.2f} and {:.2f}, and longitudes {:.2f} and {:.2f}</source>
<translation>no cubre {}: abarca las latitudes de {:.2f} a {:.2f} y las longitudes de {:.2f} a {:.2f}</translation></message>
<message><source>it does not fit the others</source>
<translation>no concuerda con los demás</translation></message>
<message><source>it does not implement LinkPlugin</source>
<translation>no implementa LinkPlugin</translation></message>
<message><source>it does not match its digest</source>
<translation>no coincide con su huella</translation></message>
<message><source>it ends after {} bytes, within its preamble</source>
<translation>termina tras {} bytes, dentro de su preámbulo</translation></message>
<message><source>it follows the connection's one message</source>
<translation>viene tras el único mensaje de la conexión</translation></message>
<message><source>it gives a {} of {:.4g} m/s, so its units or its land mask are wrong</source>
<translation>da un valor de {} de {:.4g} m/s, así que sus unidades o su máscara de tierra son erróneas</translation></message>
<message><source>it gives no station{}</source>
<translation>no contiene ninguna estación{}</translation></message>
<message><source>it has "{}", but lacks {}</source>
<translation>tiene "{}", pero le falta {}</translation></message>
<message><source>it has a steady line that too few others have for a fix; that is cut out</source>
<translation>tiene una raya estable que comparten demasiado pocos canales para dar una posición; se elimina</translation></message>
<message><source>it has format version {}, and this Watchdeck reads up to {}; use the later Watchdeck that wrote it</source>
<translation>tiene la versión de formato {}, y este Watchdeck lee hasta la {}; use el Watchdeck posterior que lo escribió</translation></message>
<message><source>it has lasted over {} hours</source>
<translation>dura ya más de {} horas</translation></message>
<message><source>it has made {} hops with a limit of {}; the limit must be from its hops to {}</source>
<translation>ha dado {} saltos con un límite de {}; el límite debe estar entre sus saltos y {}</translation></message>
<message><source>it has more entries, searches, SITREPs or forecasts than a case can, or is closed with no outcome</source>
<translation>tiene más anotaciones, búsquedas, SITREP o previsiones de los que admite un caso, o está cerrado sin resultado</translation></message>
<message><source>it has more than {} rows</source>
<translation>tiene más de {} filas</translation></message>
<message><source>it has neither a header nor a confirmation</source>
<translation>no tiene cabecera ni confirmación</translation></message>
<message><source>it has no VIN</source>
<translation>no tiene VIN</translation></message>
<message><source>it has no coordinates</source>
<translation>no tiene coordenadas</translation></message>
<message><source>it has no hex ID of 15 or 23 digits</source>
<translation>no tiene un ID hex de 15 o 23 dígitos</translation></message>
<message><source>it has no time of detection that can be read</source>
<translation>no tiene una hora de detección legible</translation></message>
<message><source>it has no values at {}: its model takes that for land, or ends before it</source>
<translation>no tiene valores en {}: su modelo lo toma por tierra o termina antes</translation></message>
<message><source>it has only one of the two components of the {} for {}</source>
<translation>solo tiene una de las dos componentes de {} para {}</translation></message>
<message><source>it has {} bytes, and must have {}</source>
<translation>tiene {} bytes y debe tener {}</translation></message>
<message><source>it has {} bytes, and the limit is {}</source>
<translation>tiene {} bytes, y el límite es {}</translation></message>
<message><source>it has {} channels, and may have from 1 to {}</source>
<translation>tiene {} canales y puede tener de 1 a {}</translation></message>
<message><source>it holds 1 time, and a drift needs at least two</source>
<translation>solo contiene 1 instante, y una deriva necesita al menos dos</translation></message>
<message><source>it holds a journal, and nothing is overwritten</source>
<translation>contiene un diario, y no se sobrescribe nada</translation></message>
<message><source>it holds more than {} identities; export a shorter stretch</source>
<translation>contiene más de {} identidades; exporte un periodo más corto</translation></message>
<message><source>it holds no SIT 185 message; it starts "{}"</source>
<translation>no contiene ningún mensaje SIT 185; empieza por "{}"</translation></message>
<message><source>it holds no journal</source>
<translation>no contiene ningún diario</translation></message>
<message><source>it holds no {} over time, only: {}</source>
<translation>no contiene {} a lo largo del tiempo, solo: {}</translation></message>
<message><source>it holds no {}, only: {}</source>
<translation>no contiene {}, solo: {}</translation></message>
<message><source>it holds nothing that was heard</source>
<translation>no contiene nada recibido</translation></message>
<message><source>it holds {} times, and a drift needs at least two</source>
<translation>contiene {} instantes, y una deriva necesita al menos dos</translation></message>
<message><source>it is a spreadsheet's own file. Save it as CSV</source>
<translation>es un archivo propio de una hoja de cálculo. Guárdelo como CSV</translation></message>
<message><source>it is a spreadsheet's own file; save it as CSV</source>
<translation>es un archivo propio de hoja de cálculo; guárdelo como CSV</translation></message>
<message><source>it is a text from {}, not 8-bit data</source>
<translation>es un texto de {}, no datos de 8 bits</translation></message>
<message><source>it is another</source>
<translation>es otra</translation></message>
<message><source>it is another program's database; name another file as the journal</source>
<translation>es la base de datos de otro programa; indique otro archivo como diario</translation></message>
<message><source>it is cut off or garbled</source>
<translation>está cortada o es ilegible</translation></message>
<message><source>it is cut short</source>
<translation>está truncado</translation></message>
<message><source>it is cut short at {} bytes</source>
<translation>está truncado en {} bytes</translation></message>
<message><source>it is cut short: fetch it again</source>
<translation>está truncado: descárguelo de nuevo</translation></message>
<message><source>it is damaged and cannot be moved: {}</source>
<translation>está dañado y no se puede mover: {}</translation></message>
<message><source>it is damaged or not a Qt 6 plugin (%1)</source>
<translation>está dañado o no es un complemento de Qt 6 (%1)</translation></message>
<message><source>it is empty</source>
<translation>está vacío</translation></message>
<message><source>it is in trouble</source>
<translation>está en apuros</translation></message>
<message><source>it is in use by another Watchdeck, and a journal has one writer; stop that one, or name another journal</source>
<translation>lo está usando otro Watchdeck, y en un diario solo escribe uno; detenga ese o indique otro diario</translation></message>
<message><source>it is larger than 1 MiB</source>
<translation>supera 1 MiB</translation></message>
<message><source>it is larger than {} MB</source>
<translation>ocupa más de {} MB</translation></message>
<message><source>it is larger than {} MiB</source>
<translation>supera los {} MiB</translation></message>
<message><source>it is larger than {} bytes</source>
<translation>ocupa más de {} bytes</translation></message>
<message><source>it is missing</source>
<translation>falta</translation></message>
<message><source>it is neither GRIB nor NetCDF</source>
<translation>no es GRIB ni NetCDF</translation></message>
<message><source>it is no attempt, or one of a later Watchdeck</source>
<translation>no es un intento, o es de un Watchdeck más reciente</translation></message>
<message><source>it is not DirectIP: the first byte is 0x{:02X}, not 0x01</source>
<translation>no es DirectIP: el primer byte es 0x{:02X}, no 0x01</translation></message>
<message><source>it is not a SIP address such as sip:desk@192.168.1.20:5060</source>
<translation>no es una dirección SIP como sip:desk@192.168.1.20:5060</translation></message>
<message><source>it is not a Watchdeck case file</source>
<translation>no es un archivo de caso de Watchdeck</translation></message>
<message><source>it is not a case file, or is damaged: {}</source>
<translation>no es un archivo de caso, o está dañado: {}</translation></message>
<message><source>it is not a file</source>
<translation>no es un archivo</translation></message>
<message><source>it is not a file that can be read</source>
<translation>no es un archivo que se pueda leer</translation></message>
<message><source>it is not a message from a modem</source>
<translation>no es un mensaje de un módem</translation></message>
<message><source>it is not a search beacon's advertisement</source>
<translation>no es el anuncio de una baliza de búsqueda</translation></message>
<message><source>it is not an incoming message</source>
<translation>no es un mensaje entrante</translation></message>
<message><source>it is not clear where the latitude ends: add N or S, and E or W</source>
<translation>no está claro dónde acaba la latitud: añada N o S, y E o W</translation></message>
<message><source>it is not clear which is the decimal mark: write it as 54 37.25N 8 18.1E</source>
<translation>no está claro cuál es el separador decimal: escríbalo como 54 37.25N 8 18.1E</translation></message>
<message><source>it is not hexadecimal</source>
<translation>no es hexadecimal</translation></message>
<message><source>it is not in the incident; put {} beside it</source>
<translation>no está en el incidente; ponga {} a su lado</translation></message>
<message><source>it is not installed</source>
<translation>no se ha instalado</translation></message>
<message><source>it is of format {}, and needs a later Watchdeck</source>
<translation>es del formato {} y necesita un Watchdeck más reciente</translation></message>
<message><source>it is of version {}, and needs a later Watchdeck</source>
<translation>es de la versión {} y necesita un Watchdeck más reciente</translation></message>
<message><source>it is of version {}, and this Watchdeck reads version {}</source>
<translation>es de la versión {}, y este Watchdeck lee la versión {}</translation></message>
<message><source>it is over 64 MiB, or 2000 commands wait</source>
<translation>supera los 64 MiB, o hay 2000 órdenes en espera</translation></message>
<message><source>it is packed: unpack it first</source>
<translation>está comprimido: descomprímalo primero</translation></message>
<message><source>it is safe</source>
<translation>está a salvo</translation></message>
<message><source>it is too soon after the last registration</source>
<translation>es demasiado pronto tras el último registro</translation></message>
<message><source>it is too weak for a fix of its own</source>
<translation>es demasiado débil para dar una posición propia</translation></message>
<message><source>it lies outside the incident's folder</source>
<translation>está fuera de la carpeta del incidente</translation></message>
<message><source>it lists more than {} stations</source>
<translation>contiene más de {} estaciones</translation></message>
<message><source>it makes {:.0f} kn, which is no drift</source>
<translation>va a {:.0f} kn, lo que no es deriva</translation></message>
<message><source>it may have sailed up to 24 h before the start</source>
<translation>puede haber zarpado hasta 24 h antes del inicio</translation></message>
<message><source>it may include {} files</source>
<translation>puede incluir {} archivos</translation></message>
<message><source>it may not be read</source>
<translation>no hay permiso de lectura</translation></message>
<message><source>it names no host</source>
<translation>no indica ningún host</translation></message>
<message><source>it needs "burst" or "interferer"</source>
<translation>necesita "burst" o "interferer"</translation></message>
<message><source>it needs "lat" and "lon"</source>
<translation>necesita "lat" y "lon"</translation></message>
<message><source>it needs "weather"</source>
<translation>necesita "weather"</translation></message>
<message><source>it needs a base</source>
<translation>necesita una base</translation></message>
<message><source>it needs a name</source>
<translation>necesita un nombre</translation></message>
<message><source>it needs a name as "who"</source>
<translation>necesita un nombre en "who"</translation></message>
<message><source>it needs a name of at most {} bytes</source>
<translation>necesita un nombre de {} bytes como máximo</translation></message>
<message><source>it needs a position</source>
<translation>necesita una posición</translation></message>
<message><source>it needs a position, or as "by" the vessel that it is near</source>
<translation>necesita una posición o, en "by", el buque que tiene cerca</translation></message>
<message><source>it needs a reason of 1 to {} bytes</source>
<translation>hace falta un motivo de 1 a {} bytes</translation></message>
<message><source>it needs a route, of at least one position</source>
<translation>necesita una ruta, de al menos una posición</translation></message>
<message><source>it needs a text</source>
<translation>necesita un texto</translation></message>
<message><source>it needs a title</source>
<translation>necesita un título</translation></message>
<message><source>it needs a vessel as "who"</source>
<translation>necesita un buque en "who"</translation></message>
<message><source>it needs interface version %1, and this program has version %2</source>
<translation>necesita la versión %1 de la interfaz, y este programa tiene la versión %2</translation></message>
<message><source>it needs within_nm</source>
<translation>necesita within_nm</translation></message>
<message><source>it needs {} minutes of fixes</source>
<translation>hacen falta {} minutos de posiciones</translation></message>
<message><source>it no longer ends where this station left it</source>
<translation>ya no termina donde lo dejó esta estación</translation></message>
<message><source>it or its -wal file exists, and nothing is overwritten</source>
<translation>ya existe, o existe su archivo -wal, y no se sobrescribe nada</translation></message>
<message><source>it shares an identity with {}, earlier in the list</source>
<translation>comparte una identidad con {}, que está antes en la lista</translation></message>
<message><source>it stops before END OF MESSAGE</source>
<translation>se corta antes de END OF MESSAGE</translation></message>
<message><source>it was an open line, so its ends, {} apart, were joined</source>
<translation>era una línea abierta, así que se han unido sus extremos, separados {}</translation></message>
<message><source>it was built for the interface %1, and this program has %2</source>
<translation>se compiló para la interfaz %1, y este programa tiene %2</translation></message>
<message><source>it was cancelled</source>
<translation>se canceló</translation></message>
<message><source>it was refused with {}: {}</source>
<translation>se rechazó con {}: {}</translation></message>
<message><source>it was removed or replaced while in use</source>
<translation>se eliminó o se sustituyó mientras estaba en uso</translation></message>
<message><source>it would come after the scenario's end, at {}</source>
<translation>ocurriría tras el final del escenario, a {}</translation></message>
<message><source>it {}</source>
<translation>el valor {}</translation></message>
<message><source>item {} {}</source>
<translation>elemento {} {}</translation></message>
<message><source>item {}: {}</source>
<translation>elemento {}: {}</translation></message>
<message><source>its AIS track</source>
<translation>su derrota AIS</translation></message>
<message><source>its SDP cannot be read</source>
<translation>su SDP es ilegible</translation></message>
<message><source>its SDP has no G.711 voice over plain RTP</source>
<translation>su SDP no ofrece voz G.711 por RTP sin cifrar</translation></message>
<message><source>its VIN is on line {} too, which is used</source>
<translation>su VIN está también en la línea {}, que es la que se usa</translation></message>
<message><source>its VIN was not found</source>
<translation>no se encontró su VIN</translation></message>
<message><source>its alert was closed</source>
<translation>se cerró su alerta</translation></message>
<message><source>its alerts, persons, tasks or units are wrongly numbered</source>
<translation>sus alertas, personas, tareas o unidades están mal numeradas</translation></message>
<message><source>its band does not hold the second generation's, 406.020 to 406.080 MHz</source>
<translation>su banda no abarca la de la segunda generación, de 406.020 a 406.080 MHz</translation></message>
<message><source>its band, around {:.0f} Hz, misses 406.015 to 406.085 MHz</source>
<translation>su banda, en torno a {:.0f} Hz, queda fuera de 406.015 a 406.085 MHz</translation></message>
<message><source>its bins of {} minutes do not divide the world</source>
<translation>sus celdas de {} minutos no dividen el mundo exactamente</translation></message>
<message><source>its bytes from {} on are damaged or missing</source>
<translation>sus bytes a partir del {} están dañados o faltan</translation></message>
<message><source>its caller is off the nuisance list</source>
<translation>su llamante sale de la lista de molestos</translation></message>
<message><source>its caller is on the nuisance list</source>
<translation>su llamante está en la lista de molestos</translation></message>
<message><source>its channel count is {}, but the level of its data repeats as if there were {} channels: check "core:num_channels" and "core:datatype"</source>
<translation>declara {} canales, pero el nivel de sus datos se repite como si hubiera {}: compruebe "core:num_channels" y "core:datatype"</translation></message>
<message><source>its checksum is wrong</source>
<translation>su suma de control es incorrecta</translation></message>
<message><source>its coordinates are in {}, which is projected or on another datum; export it in WGS 84 (EPSG:4326)</source>
<translation>sus coordenadas están en {}, que es proyectado o de otro dátum; expórtelo en WGS 84 (EPSG:4326)</translation></message>
<message><source>its data is empty or truncated: {} bytes are {:.2f} s, less than one burst</source>
<translation>sus datos están vacíos o truncados: {} bytes son {:.2f} s, menos de una ráfaga</translation></message>
<message><source>its grid has more than {} points: cut it down first</source>
<translation>su malla tiene más de {} puntos: recórtela primero</translation></message>
<message><source>its host is neither a name nor an IP address</source>
<translation>su host no es un nombre ni una dirección IP</translation></message>
<message><source>its host was not found</source>
<translation>no se encontró su servidor</translation></message>
<message><source>its index cannot be written in {}: {}</source>
<translation>no se puede escribir su índice en {}: {}</translation></message>
<message><source>its index in {} cannot be read</source>
<translation>no se puede leer su índice en {}</translation></message>
<message><source>its index would take more than the {} MB that it may have in {}</source>
<translation>su índice ocuparía más de los {} MB de que dispone en {}</translation></message>
<message><source>its key "%1" is one that every link has</source>
<translation>su clave "%1" es de las que tienen todos los enlaces</translation></message>
<message><source>its kind is unknown</source>
<translation>su tipo es desconocido</translation></message>
<message><source>its link was restarted</source>
<translation>se reinició su enlace</translation></message>
<message><source>its log cannot be written to {}: {}</source>
<translation>no se puede escribir su registro en {}: {}</translation></message>
<message><source>its login has lost its role</source>
<translation>su usuario ha perdido su rol</translation></message>
<message><source>its name must end in {}</source>
<translation>su nombre debe terminar en {}</translation></message>
<message><source>its officer signed out before the answer</source>
<translation>su oficial cerró la sesión antes de la respuesta</translation></message>
<message><source>its only positions are a centre's; pass that centre's message on instead</source>
<translation>sus únicas posiciones son de un centro; reenvíe el mensaje de ese centro</translation></message>
<message><source>its own position</source>
<translation>su propia posición</translation></message>
<message><source>its pattern up to now</source>
<translation>su patrón hasta ahora</translation></message>
<message><source>its port is not from 1 to 65535</source>
<translation>su puerto no está entre 1 y 65535</translation></message>
<message><source>its position is not known</source>
<translation>se desconoce su posición</translation></message>
<message><source>its rate is {} Hz, and must be from {:.0f} to {:.0f}</source>
<translation>su frecuencia de muestreo es {} Hz y debe estar entre {:.0f} y {:.0f}</translation></message>
<message><source>its route has the same position twice in a row</source>
<translation>su ruta repite la misma posición dos veces seguidas</translation></message>
<message><source>its route must stay within 85° of the equator, with no negative speed</source>
<translation>su ruta debe quedar a menos de 85° del ecuador, sin velocidades negativas</translation></message>
<message><source>its sample rate of {} is not from {} to {}, with at most {} for all channels together</source>
<translation>su frecuencia de muestreo, {}, no está entre {} y {}, con un máximo de {} entre todos los canales</translation></message>
<message><source>its samples are all 0</source>
<translation>todas sus muestras son 0</translation></message>
<message><source>its samples are all NaN or 0</source>
<translation>todas sus muestras son NaN o 0</translation></message>
<message><source>its sender is not a telephone number</source>
<translation>su remitente no es un número de teléfono</translation></message>
<message><source>its text may be 48 bytes long</source>
<translation>su texto puede tener 48 bytes</translation></message>
<message><source>its tiles are not PNG, JPEG or WebP pictures of at most %1 pixels</source>
<translation>sus teselas no son imágenes PNG, JPEG o WebP de %1 píxeles como máximo</translation></message>
<message><source>its tiles cannot be listed (%1)</source>
<translation>no se pueden enumerar sus teselas (%1)</translation></message>
<message><source>its time number {} is missing or out of order</source>
<translation>su instante número {} falta o está desordenado</translation></message>
<message><source>its times have unknown units or calendar: "{}"</source>
<translation>sus horas tienen unidades o calendario desconocidos: "{}"</translation></message>
<message><source>its type must be a name in lower case</source>
<translation>su tipo debe ser un nombre en minúsculas</translation></message>
<message><source>its vectors follow a {} grid in an order that cannot be turned to north</source>
<translation>sus vectores siguen una malla {} en un orden que no se puede orientar al norte</translation></message>
<message><source>its zoom levels are not within 0 to %1</source>
<translation>sus niveles de zoom no están entre 0 y %1</translation></message>
<message><source>its {} cannot be read: {}</source>
<translation>no se puede leer su campo {}: {}</translation></message>
<message><source>joined by {}, with {}</source>
<translation>se le une {}, con {}</translation></message>
<message><source>kept until %1</source>
<translation>se conserva hasta el %1</translation></message>
<message><source>kn</source>
<translation>kn</translation></message>
<message><source>last heard {} ago</source>
<translation>oído por última vez hace {}</translation></message>
<message><source>latitude</source>
<translation>latitud</translation></message>
<message><source>leave</source>
<translation>salida</translation></message>
<message><source>leaves</source>
<translation>sale</translation></message>
<message><source>leaving the scene</source>
<translation>abandona la zona</translation></message>
<message><source>leeway {:g}° off downwind</source>
<translation>abatimiento a {:g}° de sotavento</translation></message>
<message><source>leeway's modifier</source>
<translation>el corrector del abatimiento</translation></message>
<message><source>leeway's multiplier</source>
<translation>el multiplicador del abatimiento</translation></message>
<message><source>left out: %1</source>
<translation>descartado: %1</translation></message>
<message><source>left out: it has no polygon, line or point</source>
<translation>se omite: no tiene polígono, línea ni punto</translation></message>
<message><source>left out: {}</source>
<translation>se omite: {}</translation></message>
<message><source>length_m must be from 0 to 500</source>
<translation>length_m debe estar entre 0 y 500</translation></message>
<message><source>line 1: {}</source>
<translation>línea 1: {}</translation></message>
<message><source>line {} is neither part of a SIT 185 message nor a beacon's hex: {}</source>
<translation>la línea {} no es parte de un mensaje SIT 185 ni el hex de una baliza: {}</translation></message>
<message><source>line {}: there are more than {} columns</source>
<translation>línea {}: hay más de {} columnas</translation></message>
<message><source>line {}: there are more than {} vehicles</source>
<translation>línea {}: hay más de {} vehículos</translation></message>
<message><source>line {}: two columns are both "{}". Rename or remove one</source>
<translation>línea {}: hay dos columnas "{}". Renombre o quite una</translation></message>
<message><source>line {}: {}</source>
<translation>línea {}: {}</translation></message>
<message><source>link</source>
<translation>enlace</translation></message>
<message><source>listing</source>
<translation>escora</translation></message>
<message><source>listing, in danger of capsizing</source>
<translation>escora, peligro de zozobra</translation></message>
<message><source>longitude</source>
<translation>longitud</translation></message>
<message><source>loop_to must be a waypoint before the last, counted from 0</source>
<translation>loop_to debe ser un punto de ruta anterior al último, contando desde 0</translation></message>
<message><source>man overboard</source>
<translation>hombre al agua</translation></message>
<message><source>manual</source>
<translation>manual</translation></message>
<message><source>medical help needed</source>
<translation>necesita asistencia médica</translation></message>
<message><source>merged into eCall {}</source>
<translation>fusionada con la eCall {}</translation></message>
<message><source>message of {}</source>
<translation>mensaje de {}</translation></message>
<message><source>message {} is damaged or cut short: {}</source>
<translation>el mensaje {} está dañado o truncado: {}</translation></message>
<message><source>message {} is on another grid than those before it</source>
<translation>el mensaje {} usa otra malla que los anteriores</translation></message>
<message><source>microphone off</source>
<translation>micrófono apagado</translation></message>
<message><source>microphone on</source>
<translation>micrófono encendido</translation></message>
<message><source>min</source>
<translation>min</translation></message>
<message><source>mob</source>
<translation>hombre al agua</translation></message>
<message><source>monitoring was stopped</source>
<translation>se detuvo el seguimiento</translation></message>
<message><source>more than 12 h</source>
<translation>más de 12 h</translation></message>
<message><source>must be "hardware", since the link "%1" is one's display line</source>
<translation>debe ser "hardware", ya que el enlace "%1" es la línea de pantalla de una unidad física</translation></message>
<message><source>must be %1</source>
<translation>debe ser %1</translation></message>
<message><source>must be 12 to 200 letters, digits or any of ._~+/=-</source>
<translation>debe tener de 12 a 200 letras, dígitos o signos de ._~+/=-</translation></message>
<message><source>must be 12 to 200 letters, digits, dots, dashes or underscores</source>
<translation>debe tener de 12 a 200 letras, dígitos, puntos, guiones o guiones bajos</translation></message>
<message><source>must be 15 or 23 hexadecimal digits</source>
<translation>debe tener 15 o 23 dígitos hexadecimales</translation></message>
<message><source>must be 8 hexadecimal digits</source>
<translation>debe tener 8 dígitos hexadecimales</translation></message>
<message><source>must be [latitude, longitude] in degrees, or text such as "50 12.5N 4 08W"</source>
<translation>debe ser [latitud, longitud] en grados, o un texto como "50 12.5N 4 08W"</translation></message>
<message><source>must be a DSC symbol, not "{}"</source>
<translation>debe ser un símbolo DSC, no "{}"</translation></message>
<message><source>must be a SIP address, such as sip:fire@192.0.2.7</source>
<translation>debe ser una dirección SIP, como sip:fire@192.0.2.7</translation></message>
<message><source>must be a host and a port from 1 to 65535, such as 192.0.2.1:10800</source>
<translation>debe ser un host y un puerto de 1 a 65535, como 192.0.2.1:10800</translation></message>
<message><source>must be a host and a port from 1 to 65535, such as 192.168.1.20:10110</source>
<translation>debe ser un host y un puerto de 1 a 65535, como 192.168.1.20:10110</translation></message>
<message><source>must be a link whose protocol is "nmea" or "none"</source>
<translation>debe ser un enlace cuyo protocolo sea "nmea" o "none"</translation></message>
<message><source>must be a list</source>
<translation>debe ser una lista</translation></message>
<message><source>must be a list of MMSIs</source>
<translation>debe ser una lista de MMSI</translation></message>
<message><source>must be a list of at most {}, as [[two brackets]] make</source>
<translation>debe ser una lista de {} como máximo, como las que crean los [[dobles corchetes]]</translation></message>
<message><source>must be a list of texts in quotes</source>
<translation>debe ser una lista de textos entre comillas</translation></message>
<message><source>must be a number</source>
<translation>debe ser un número</translation></message>
<message><source>must be a number from 0 to {}</source>
<translation>debe ser un número de 0 a {}</translation></message>
<message><source>must be a number from {} to {}</source>
<translation>debe ser un número de {} a {}</translation></message>
<message><source>must be a number from {} to {}, without quotes</source>
<translation>debe ser un número de {} a {}, sin comillas</translation></message>
<message><source>must be a number of seconds, up to 30 days</source>
<translation>debe ser un número de segundos, hasta 30 días</translation></message>
<message><source>must be a number or a user name, with no blanks</source>
<translation>debe ser un número o un nombre de usuario, sin espacios</translation></message>
<message><source>must be a packed track</source>
<translation>debe ser una derrota empaquetada</translation></message>
<message><source>must be a port from 1 to 65535, or an address of this computer and a port, such as 0.0.0.0:5060</source>
<translation>debe ser un puerto de 1 a 65535, o una dirección de este equipo y un puerto, como 0.0.0.0:5060</translation></message>
<message><source>must be a port up to 65535, or an address of this computer and a port, such as 0.0.0.0:10110</source>
<translation>debe ser un puerto hasta 65535, o una dirección de este ordenador y un puerto, como 0.0.0.0:10110</translation></message>
<message><source>must be a range of ports from 1024 to 65535, such as 16384-32767</source>
<translation>debe ser un intervalo de puertos de 1024 a 65535, como 16384-32767</translation></message>
<message><source>must be a section, written %1</source>
<translation>debe ser una sección, escrita %1</translation></message>
<message><source>must be a table</source>
<translation>debe ser una tabla</translation></message>
<message><source>must be a time such as "90s", "20min" or "-1h 30min"</source>
<translation>debe ser un tiempo como "90s", "20min" o "-1h 30min"</translation></message>
<message><source>must be a whole number</source>
<translation>debe ser un número entero</translation></message>
<message><source>must be a whole number from 50 to 4000000, such as 38400</source>
<translation>debe ser un número entero de 50 a 4000000, como 38400</translation></message>
<message><source>must be alarm, warning or caution</source>
<translation>debe ser alarm, warning o caution</translation></message>
<message><source>must be an IMEI of 15 digits</source>
<translation>debe ser un IMEI de 15 dígitos</translation></message>
<message><source>must be an IMEI of 15 digits, or a telephone number such as "+447700900123"</source>
<translation>debe ser un IMEI de 15 dígitos o un número de teléfono como "+447700900123"</translation></message>
<message><source>must be an MMSI of nine digits, not "{}"</source>
<translation>debe ser un MMSI de nueve cifras, no "{}"</translation></message>
<message><source>must be an address that starts http:// or https://</source>
<translation>debe ser una dirección que empiece por http:// o https://</translation></message>
<message><source>must be an https:// address with no login in it; http:// is for this computer only</source>
<translation>debe ser una dirección https:// sin credenciales; http:// es solo para este ordenador</translation></message>
<message><source>must be an object</source>
<translation>debe ser un objeto</translation></message>
<message><source>must be at least %1</source>
<translation>debe ser como mínimo %1</translation></message>
<message><source>must be at most %1</source>
<translation>debe ser como máximo %1</translation></message>
<message><source>must be base 64</source>
<translation>debe estar en base 64</translation></message>
<message><source>must be empty or an adapter's name, such as hci0</source>
<translation>debe quedar vacío o ser el nombre de un adaptador, como hci0</translation></message>
<message><source>must be given</source>
<translation>es obligatorio</translation></message>
<message><source>must be given with "send_url"</source>
<translation>debe indicarse junto con "send_url"</translation></message>
<message><source>must be harbour, safe or none</source>
<translation>debe ser harbour, safe o none</translation></message>
<message><source>must be nine digits</source>
<translation>debe tener nueve dígitos</translation></message>
<message><source>must be one line of 1 to 64 characters</source>
<translation>debe ser una línea de 1 a 64 caracteres</translation></message>
<message><source>must be one line of up to 64 characters</source>
<translation>debe ser una línea de hasta 64 caracteres</translation></message>
<message><source>must be one of: {}</source>
<translation>debe ser uno de estos: {}</translation></message>
<message><source>must be six pairs of hex digits, such as C0:12:34:56:78:9A</source>
<translation>debe tener seis pares de dígitos hexadecimales, como C0:12:34:56:78:9A</translation></message>
<message><source>must be text in quotes</source>
<translation>debe ser texto entre comillas</translation></message>
<message><source>must be text in quotes, of at most {} bytes</source>
<translation>debe ser un texto entre comillas, de {} bytes como máximo</translation></message>
<message><source>must be text in quotes, or a list of such</source>
<translation>debe ser texto entre comillas, o una lista de ellos</translation></message>
<message><source>must be the name of a [[link]]</source>
<translation>debe ser el nombre de un [[link]]</translation></message>
<message><source>must be the path of a file on a bridge, whose alarms and engine stop must not depend on a server</source>
<translation>debe ser la ruta de un archivo en un puente, cuyas alarmas y parada de motor no deben depender de un servidor</translation></message>
<message><source>must be the path of a file, or start with postgresql://</source>
<translation>debe ser la ruta de un archivo o empezar por postgresql://</translation></message>
<message><source>must be true or false</source>
<translation>debe ser true o false</translation></message>
<message><source>must be true or false, without quotes</source>
<translation>debe ser true o false, sin comillas</translation></message>
<message><source>must be up to 10 numbers such as "+447700900123"</source>
<translation>debe tener hasta 10 números como "+447700900123"</translation></message>
<message><source>must be up to 64 letters, digits or any of _.+@-</source>
<translation>debe tener hasta 64 letras, dígitos o signos de _.+@-</translation></message>
<message><source>must be written [[beacons.reference]], with double brackets, at most 32 times</source>
<translation>debe escribirse [[beacons.reference]], con corchetes dobles, 32 veces como máximo</translation></message>
<message><source>must be written [[ecall.responder]], with double brackets, at most 100 times</source>
<translation>debe escribirse [[ecall.responder]], con corchetes dobles, 100 veces como máximo</translation></message>
<message><source>must be written [[gmdss.radio]], with double brackets, at most 32 times</source>
<translation>debe escribirse [[gmdss.radio]], con corchetes dobles, 32 veces como máximo</translation></message>
<message><source>must be written [[homing.beacon]], with double brackets, at most 100 times</source>
<translation>debe escribirse [[homing.beacon]], con corchetes dobles, 100 veces como máximo</translation></message>
<message><source>must be written [[link]], with double brackets</source>
<translation>debe escribirse [[link]], con corchetes dobles</translation></message>
<message><source>must be written [[output]], with double brackets, at most 16 times</source>
<translation>debe escribirse [[output]], con corchetes dobles, 16 veces como máximo</translation></message>
<message><source>must be {}</source>
<translation>debe ser {}</translation></message>
<message><source>must differ from the command that cuts</source>
<translation>debe ser distinto de la orden de corte</translation></message>
<message><source>must differ from the port of UDP and TCP</source>
<translation>debe ser distinto del puerto de UDP y TCP</translation></message>
<message><source>must give the relay's command of 1 to 256 bytes, as in %1</source>
<translation>debe indicar la orden del relé, de 1 a 256 bytes, como en %1</translation></message>
<message><source>must name the link on which the radio is</source>
<translation>debe nombrar el enlace en el que está la radio</translation></message>
<message><source>must start with http://, https:// or file://</source>
<translation>debe empezar por http://, https:// o file://</translation></message>
<message><source>name either an alert or another case</source>
<translation>indique una alerta o bien otro caso</translation></message>
<message><source>name the officer who takes the watch</source>
<translation>indique el oficial que toma la guardia</translation></message>
<message><source>navigation only, 1 W</source>
<translation>solo navegación, 1 W</translation></message>
<message><source>needs a certificate</source>
<translation>necesita un certificado</translation></message>
<message><source>never</source>
<translation>nunca</translation></message>
<message><source>new</source>
<translation>nuevo</translation></message>
<message><source>newest %L1</source>
<translation>últimas %L1</translation></message>
<message><source>nine digits</source>
<translation>un número de nueve dígitos</translation></message>
<message><source>no MSD</source>
<translation>ningún MSD</translation></message>
<message><source>no [[ecall.responder]] with a SIP address is named "{}"</source>
<translation>ningún [[ecall.responder]] con dirección SIP se llama "{}"</translation></message>
<message><source>no alerts</source>
<translation>sin alertas</translation></message>
<message><source>no answer</source>
<translation>sin respuesta</translation></message>
<message><source>no answer in {} s</source>
<translation>sin respuesta en {} s</translation></message>
<message><source>no beacon "{}" has been heard</source>
<translation>no se ha recibido ninguna baliza "{}"</translation></message>
<message><source>no burst</source>
<translation>ninguna ráfaga</translation></message>
<message><source>no case</source>
<translation>sin caso</translation></message>
<message><source>no current</source>
<translation>sin corriente</translation></message>
<message><source>no fix</source>
<translation>sin posición</translation></message>
<message><source>no fix yet</source>
<translation>aún sin posición</translation></message>
<message><source>no fix: %1</source>
<translation>sin posición: %1</translation></message>
<message><source>no float-free beacon has been heard from {}</source>
<translation>no se ha recibido ninguna baliza de zafa hidrostática de {}</translation></message>
<message><source>no gateway took it</source>
<translation>ninguna pasarela lo aceptó</translation></message>
<message><source>no link can make calls; add one of type ecall-sip</source>
<translation>ningún enlace puede hacer llamadas; añada uno de tipo ecall-sip</translation></message>
<message><source>no link can reach a beacon: add or mend a "Bluetooth search beacons" link</source>
<translation>ningún enlace llega a una baliza: añada o repare un enlace "Balizas de búsqueda Bluetooth"</translation></message>
<message><source>no link can send to this address</source>
<translation>ningún enlace puede enviar a esta dirección</translation></message>
<message><source>no link of type sms is switched on</source>
<translation>no hay ningún enlace de tipo sms activado</translation></message>
<message><source>no longer in the configuration</source>
<translation>ya no está en la configuración</translation></message>
<message><source>no news of it</source>
<translation>sin noticias</translation></message>
<message><source>no number is free; a vessel can have {} devices</source>
<translation>no queda ningún número libre; un buque puede tener {} dispositivos</translation></message>
<message><source>no port for its sound can be opened: {}</source>
<translation>no se puede abrir un puerto para su audio: {}</translation></message>
<message><source>no position</source>
<translation>sin posición</translation></message>
<message><source>no row has the headings name, lat, lon, and vhf_nm or mf_nm</source>
<translation>ninguna fila tiene los encabezados name, lat, lon y vhf_nm o mf_nm</translation></message>
<message><source>no row of headings was found. One of the first {} rows must name a column VIN</source>
<translation>no se encontró la fila de encabezados. Una de las {} primeras filas debe tener una columna VIN</translation></message>
<message><source>no row of headings was found. One of the first {} rows must name columns such as name, mmsi and imei</source>
<translation>no se encontró una fila de encabezados. Una de las primeras {} filas debe nombrar columnas como name, mmsi e imei</translation></message>
<message><source>no sound server is running</source>
<translation>no hay ningún servidor de sonido en marcha</translation></message>
<message><source>no station has answered</source>
<translation>ninguna estación ha respondido</translation></message>
<message><source>no unit</source>
<translation>ninguna unidad</translation></message>
<message><source>no unit was sent to a datum</source>
<translation>no se envió ninguna unidad a un dátum</translation></message>
<message><source>no vessel or event is about "{}"</source>
<translation>ningún buque ni suceso se refiere a "{}"</translation></message>
<message><source>no wind or current known</source>
<translation>sin datos de viento ni corriente</translation></message>
<message><source>nobody has device {}</source>
<translation>nadie tiene el dispositivo {}</translation></message>
<message><source>nobody has device {} on that vessel</source>
<translation>nadie tiene el dispositivo {} en ese buque</translation></message>
<message><source>nobody is listed: add the persons, or say in the conclusion what became of them</source>
<translation>no figura nadie: añada las personas o diga en la conclusión qué fue de ellas</translation></message>
<message><source>nobody is talking to eCall {}</source>
<translation>nadie está hablando con la eCall {}</translation></message>
<message><source>none</source>
<translation>no hay</translation></message>
<message><source>none by satellite</source>
<translation>ninguna por satélite</translation></message>
<message><source>none of the vessel's bearers is a link that can send to it</source>
<translation>ninguna de las vías del buque es un enlace que pueda enviarle</translation></message>
<message><source>none received</source>
<translation>ninguna recibida</translation></message>
<message><source>none sent</source>
<translation>ninguna enviada</translation></message>
<message><source>none set</source>
<translation>sin definir</translation></message>
<message><source>none was recorded for this burst</source>
<translation>no se registró ninguna para esta ráfaga</translation></message>
<message><source>normal</source>
<translation>normal</translation></message>
<message><source>north,north-east,east,south-east,south,south-west,west,north-west</source>
<translation>norte,noreste,este,sureste,sur,suroeste,oeste,noroeste</translation></message>
<message><source>not JSON: {}</source>
<translation>no es JSON: {}</translation></message>
<message><source>not a position: give latitude and longitude, as 54 37.25N 008 18.10E or 54.62, 8.3</source>
<translation>no es una posición: indique latitud y longitud, como 54 37.25N 008 18.10E o 54.62, 8.3</translation></message>
<message><source>not acknowledged</source>
<translation>sin confirmar</translation></message>
<message><source>not an NMEA sentence: "{}"</source>
<translation>no es una sentencia NMEA: "{}"</translation></message>
<message><source>not done</source>
<translation>sin hacer</translation></message>
<message><source>not finished</source>
<translation>sin terminar</translation></message>
<message><source>not forecast for {}Z</source>
<translation>sin previsión para las {}Z</translation></message>
<message><source>not found</source>
<translation>no encontrado</translation></message>
<message><source>not in the register</source>
<translation>no está en el censo</translation></message>
<message><source>not known</source>
<translation>se desconoce</translation></message>
<message><source>not limited by cold</source>
<translation>no limitada por el frío</translation></message>
<message><source>not live</source>
<translation>no en directo</translation></message>
<message><source>not on AIS: reckoned</source>
<translation>sin AIS: por estima</translation></message>
<message><source>not ours</source>
<translation>ajena</translation></message>
<message><source>not read</source>
<translation>sin leer</translation></message>
<message><source>not registered</source>
<translation>no registrado</translation></message>
<message><source>not reported</source>
<translation>sin datos</translation></message>
<message><source>not solved: %1</source>
<translation>sin procesar: %1</translation></message>
<message><source>not the same as eCall {}</source>
<translation>no es la misma que la eCall {}</translation></message>
<message><source>not trusted by the vehicle</source>
<translation>poco fiable según el vehículo</translation></message>
<message><source>not usable JSON: nested more than {} deep</source>
<translation>JSON inutilizable: más de {} niveles de anidamiento</translation></message>
<message><source>not well-formed XML at line {}: {}</source>
<translation>XML mal formado en la línea {}: {}</translation></message>
<message><source>note</source>
<translation>nota</translation></message>
<message><source>nothing</source>
<translation>nada</translation></message>
<message><source>nothing came from {} for {:g} s</source>
<translation>{} no envió nada durante {:g} s</translation></message>
<message><source>nothing comes from the microphone</source>
<translation>no llega nada del micrófono</translation></message>
<message><source>nothing heard</source>
<translation>no se recibió nada</translation></message>
<message><source>nothing is sent without "confirmed": true</source>
<translation>no se envía nada sin "confirmed": true</translation></message>
<message><source>nothing was copied to {}: {}</source>
<translation>no se copió nada a {}: {}</translation></message>
<message><source>notify</source>
<translation>aviso</translation></message>
<message><source>now</source>
<translation>ahora</translation></message>
<message><source>now at {}</source>
<translation>ahora en {}</translation></message>
<message><source>now reports every {}</source>
<translation>informa ahora cada {}</translation></message>
<message><source>number not known</source>
<translation>número desconocido</translation></message>
<message><source>objective</source>
<translation>objetivo</translation></message>
<message><source>occupants</source>
<translation>ocupantes</translation></message>
<message><source>of 100</source>
<translation>de 100</translation></message>
<message><source>of 100; %1 passes</source>
<translation>de 100; se aprueba con %1</translation></message>
<message><source>officer</source>
<translation>oficial</translation></message>
<message><source>on a bridge</source>
<translation>en un puente</translation></message>
<message><source>on a report</source>
<translation>por un aviso</translation></message>
<message><source>on a report from {}</source>
<translation>por un aviso de {}</translation></message>
<message><source>on alert {}</source>
<translation>por la alerta {}</translation></message>
<message><source>on board</source>
<translation>a bordo</translation></message>
<message><source>on board, 1 W</source>
<translation>a bordo, 1 W</translation></message>
<message><source>on hold, for eCall {}</source>
<translation>en espera, por la eCall {}</translation></message>
<message><source>on scene</source>
<translation>en la zona</translation></message>
<message><source>on scene, with SAR aircraft</source>
<translation>en el lugar del siniestro, con aeronaves SAR</translation></message>
<message><source>one call dropped, and nothing tells them apart</source>
<translation>una llamada se cortó, y nada los distingue</translation></message>
<message><source>one call is now eCall {}{}</source>
<translation>una llamada es ahora la eCall {}{}</translation></message>
<message><source>one line of up to 100 characters</source>
<translation>una línea de hasta 100 caracteres</translation></message>
<message><source>one session</source>
<translation>una misma sesión</translation></message>
<message><source>only a beacon can be shut down</source>
<translation>solo se puede apagar una baliza</translation></message>
<message><source>only a closed case can be reopened, and it needs a reason</source>
<translation>solo se puede reabrir un caso cerrado, y hace falta un motivo</translation></message>
<message><source>only a login with the role station may write</source>
<translation>solo puede escribir un usuario con el rol estación</translation></message>
<message><source>only a reply may name every beacon</source>
<translation>solo una respuesta puede dirigirse a todas las balizas</translation></message>
<message><source>only a tasked unit can have searched</source>
<translation>solo una unidad asignada puede haber buscado</translation></message>
<message><source>only a vessel has a crew; set role = "bridge" under [station]</source>
<translation>solo un buque tiene tripulación; ponga role = "bridge" en [station]</translation></message>
<message><source>only one vessel may have a bridge</source>
<translation>solo un buque puede tener puente</translation></message>
<message><source>only the last of degrees, minutes and seconds may have decimals</source>
<translation>de grados, minutos y segundos, solo el último puede llevar decimales</translation></message>
<message><source>only the station itself gives the command "{}"</source>
<translation>solo la propia estación da la orden "{}"</translation></message>
<message><source>only the station that leads may write</source>
<translation>solo puede escribir la estación principal</translation></message>
<message><source>only {} of the {} satellites in view of that place heard it</source>
<translation>solo la recibieron {} de los {} satélites visibles desde ese lugar</translation></message>
<message><source>open water</source>
<translation>mar abierto</translation></message>
<message><source>opened by {}</source>
<translation>abierta por {}</translation></message>
<message><source>opening</source><comment>range</comment>
<translation>se aleja</translation></message>
<message><source>optional</source>
<translation>opcional</translation></message>
<message><source>other</source>
<translation>otro</translation></message>
<message><source>out of coverage</source>
<translation>sin cobertura</translation></message>
<message><source>over {}</source>
<translation>más de {}</translation></message>
<message><source>own MMSI is not known; set mmsi under [gmdss] in the configuration</source>
<translation>no se conoce el MMSI propio; defina mmsi en [gmdss] en la configuración</translation></message>
<message><source>own position is not known: say where the bearing was taken</source>
<translation>no se conoce la posición propia: indique dónde se tomó la demora</translation></message>
<message><source>own ship</source>
<translation>buque propio</translation></message>
<message><source>own_ship: there is no vessel "{}"</source>
<translation>own_ship: no existe el buque "{}"</translation></message>
<message><source>panic</source>
<translation>pánico</translation></message>
<message><source>pass %1</source>
<translation>apto %1</translation></message>
<message><source>password authentication failed for user "{}"</source>
<translation>contraseña no aceptada para el usuario "{}"</translation></message>
<message><source>pattern complete</source>
<translation>patrón completado</translation></message>
<message><source>paused</source>
<translation>en pausa</translation></message>
<message><source>perhaps %1</source>
<translation>quizá de %1</translation></message>
<message><source>persons</source>
<translation>personas</translation></message>
<message><source>persons must be from 1 to 250</source>
<translation>persons debe estar entre 1 y 250</translation></message>
<message><source>petrol</source>
<translation>gasolina</translation></message>
<message><source>piracy</source>
<translation>piratería</translation></message>
<message><source>played for %1</source>
<translation>duración: %1</translation></message>
<message><source>point {} is not [longitude, latitude]: {}</source>
<translation>el punto {} no es [longitud, latitud]: {}</translation></message>
<message><source>point {} is not longitude,latitude: "{}"</source>
<translation>el punto {} no es longitud,latitud: "{}"</translation></message>
<message><source>point {} needs lat and lon in decimal degrees</source>
<translation>el punto {} necesita lat y lon en grados decimales</translation></message>
<message><source>poll in %1</source>
<translation>sondeo en %1</translation></message>
<message><source>poll_response</source>
<translation>respuesta al sondeo</translation></message>
<message><source>polygon, %1 corners</source>
<translation>polígono, %1 vértices</translation></message>
<message><source>port</source><comment>side</comment>
<translation>babor</translation></message>
<message><source>position</source>
<translation>posición</translation></message>
<message><source>power_off</source>
<translation>apagado</translation></message>
<message><source>power_on</source>
<translation>encendido</translation></message>
<message><source>press Space at</source>
<translation>pulse Espacio en</translation></message>
<message><source>priority {}, type {} and data {} mean nothing</source>
<translation>la prioridad {}, el tipo {} y el dato {} no significan nada</translation></message>
<message><source>proposed</source>
<translation>propuesta</translation></message>
<message><source>psd</source>
<translation>dispositivo personal</translation></message>
<message><source>queued</source>
<translation>en cola</translation></message>
<message><source>queued as %1</source>
<translation>en cola como %1</translation></message>
<message><source>queued at position {}</source>
<translation>en cola, en el puesto {}</translation></message>
<message><source>radio</source>
<translation>radio</translation></message>
<message><source>raised</source>
<translation>activada</translation></message>
<message><source>range steady</source>
<translation>distancia constante</translation></message>
<message><source>rapid</source>
<translation>rápido</translation></message>
<message><source>received {}</source>
<translation>recibido {}</translation></message>
<message><source>record {} does not match the anchor: it, or one before it, has been rewritten</source>
<translation>el registro {} no coincide con el ancla: se ha reescrito ese o uno anterior</translation></message>
<message><source>record {}: {}</source>
<translation>registro {}: {}</translation></message>
<message><source>records {} to {} are missing</source>
<translation>faltan los registros del {} al {}</translation></message>
<message><source>recovered</source>
<translation>rescatado</translation></message>
<message><source>rectified</source>
<translation>subsanada</translation></message>
<message><source>refused with status {}</source>
<translation>rechazado con el estado {}</translation></message>
<message><source>released</source><comment>rescue unit</comment>
<translation>liberada</translation></message>
<message><source>repeater %1</source>
<translation>repetidor %1</translation></message>
<message><source>repeats "%1"; each link needs its own</source>
<translation>repite "%1"; cada enlace necesita el suyo</translation></message>
<message><source>repeats "%1"; each responder needs its own</source>
<translation>repite "%1"; cada servicio de intervención necesita el suyo</translation></message>
<message><source>replaced by a later order</source>
<translation>sustituido por una orden posterior</translation></message>
<message><source>replaced, good until {}</source>
<translation>sustitución hecha, válida hasta {}</translation></message>
<message><source>reply wanted</source>
<translation>pide respuesta</translation></message>
<message><source>report</source>
<translation>informe</translation></message>
<message><source>report in %1</source>
<translation>informe en %1</translation></message>
<message><source>reports every {}, whatever it was told</source>
<translation>informa cada {}, pese a lo ordenado</translation></message>
<message><source>reports input {}{}</source>
<translation>notifica la entrada {}{}</translation></message>
<message><source>restored</source>
<translation>restaurada</translation></message>
<message><source>returned</source>
<translation>reaparecida</translation></message>
<message><source>review the {}</source>
<translation>revise la {}</translation></message>
<message><source>right ahead</source>
<translation>por la proa</translation></message>
<message><source>right astern</source>
<translation>por la popa</translation></message>
<message><source>ring alerts are disabled for the IMEI</source>
<translation>los avisos de llamada están desactivados para el IMEI</translation></message>
<message><source>safe zone</source>
<translation>zona segura</translation></message>
<message><source>safety</source>
<translation>seguridad</translation></message>
<message><source>safety information by telex</source>
<translation>información de seguridad por télex</translation></message>
<message><source>sample {} must be [microseconds, element, i, q]</source>
<translation>la muestra {} debe ser [microsegundos, elemento, i, q]</translation></message>
<message><source>samples may have been dropped in it, or another may overlap it</source>
<translation>puede haber perdido muestras, o puede solaparse con otra</translation></message>
<message><source>samples may have been dropped in the one at {:.2f} s, another may overlap it, or its beacon may be faulty</source>
<translation>la de los {:.2f} s puede haber perdido muestras, solaparse con otra o venir de una baliza averiada</translation></message>
<message><source>samples seem to have been dropped, or the times of the states are wrong</source>
<translation>parece que se han perdido muestras, o las horas de los estados son erróneas</translation></message>
<message><source>satisfactory</source>
<translation>satisfactoria</translation></message>
<message><source>say in the conclusion why, or to whom</source>
<translation>diga en la conclusión por qué, o a quién</translation></message>
<message><source>say to whom it is dispatched</source>
<translation>indique a quién se despacha</translation></message>
<message><source>say to whom, in at most {} bytes</source>
<translation>indique a quién, en {} bytes como máximo</translation></message>
<message><source>say where an earlier bearing was taken</source>
<translation>indique dónde se tomó una demora anterior</translation></message>
<message><source>says that no alert remains on board</source>
<translation>indica que no queda ninguna alerta a bordo</translation></message>
<message><source>scanning on %1</source>
<translation>explorando en %1</translation></message>
<message><source>scanning, but %1</source>
<translation>explorando, pero %1</translation></message>
<message><source>sea</source>
<translation>mar</translation></message>
<message><source>sea area not known</source>
<translation>zona marítima desconocida</translation></message>
<message><source>search commenced</source>
<translation>búsqueda iniciada</translation></message>
<message><source>search left and right apart</source>
<translation>buscar cada lado por separado</translation></message>
<message><source>searched until %1</source>
<translation>buscó hasta el %1</translation></message>
<message><source>searching…</source>
<translation>buscando…</translation></message>
<message><source>sends every %1</source>
<translation>emite cada %1</translation></message>
<message><source>sends until acknowledged</source>
<translation>emite hasta recibir acuse</translation></message>
<message><source>sent</source>
<translation>enviado</translation></message>
<message><source>sent a stop that a later message has overtaken; it is ignored</source>
<translation>envió una parada superada por un mensaje posterior; se ignora</translation></message>
<message><source>sent after {}</source>
<translation>enviada tras {}</translation></message>
<message><source>sent an all clear before its latest call for help; it is ignored</source>
<translation>envió un fin de alerta antes de su última petición de auxilio; se ignora</translation></message>
<message><source>sent as MOMSN %1</source>
<translation>enviado como MOMSN %1</translation></message>
<message><source>sent with reference %1</source>
<translation>enviado con la referencia %1</translation></message>
<message><source>session status {}</source>
<translation>estado de sesión {}</translation></message>
<message><source>setting</source>
<translation>ajuste</translation></message>
<message><source>several channels have a carrier that fits no place</source>
<translation>varios canales tienen una portadora que no encaja en ningún lugar</translation></message>
<message><source>shut down, listening</source>
<translation>apagada, a la escucha</translation></message>
<message><source>signal lost</source>
<translation>señal perdida</translation></message>
<message><source>signal strength</source>
<translation>la intensidad de la señal</translation></message>
<message><source>silenced</source>
<translation>silenciada</translation></message>
<message><source>silenced for %1</source>
<translation>silenciada %1</translation></message>
<message><source>silent for %1</source>
<translation>%1 en silencio</translation></message>
<message><source>sinking</source>
<translation>hundimiento</translation></message>
<message><source>some of its latitudes or longitudes are missing</source>
<translation>faltan algunas de sus latitudes o longitudes</translation></message>
<message><source>someone else</source>
<translation>un tercero</translation></message>
<message><source>something failed</source>
<translation>algo falló</translation></message>
<message><source>sounding</source>
<translation>sonando</translation></message>
<message><source>sounding again</source>
<translation>suena de nuevo</translation></message>
<message><source>speed</source>
<translation>velocidad</translation></message>
<message><source>speed assumed</source>
<translation>velocidad supuesta</translation></message>
<message><source>split from eCall {}{}</source>
<translation>separada de la eCall {}{}</translation></message>
<message><source>standard input</source>
<translation>entrada estándar</translation></message>
<message><source>starboard</source><comment>side</comment>
<translation>estribor</translation></message>
<message><source>start</source>
<translation>salida</translation></message>
<message><source>start_leg must be a leg of its route, counted from 0</source>
<translation>start_leg debe ser un tramo de su ruta, contando desde 0</translation></message>
<message><source>station</source>
<translation>estación</translation></message>
<message><source>stop</source>
<translation>parada</translation></message>
<message><source>stopped</source>
<translation>parado</translation></message>
<message><source>stopping an overdue vessel needs a reason</source>
<translation>dejar de seguir a un buque retrasado requiere un motivo</translation></message>
<message><source>stops at %1</source>
<translation>termina a las %1</translation></message>
<message><source>subjects A, B, D and L cannot be hidden</source>
<translation>los temas A, B, D y L no se pueden ocultar</translation></message>
<message><source>such as %1</source>
<translation>p. ej. %1</translation></message>
<message><source>sunk</source>
<translation>hundido</translation></message>
<message><source>supervisor</source>
<translation>supervisor</translation></message>
<message><source>sweep width {:.2f} NM</source>
<translation>anchura de barrido {:.2f} NM</translation></message>
<message><source>taken by the gateway</source>
<translation>aceptado por la pasarela</translation></message>
<message><source>taken in hand</source>
<translation>asumida</translation></message>
<message><source>talk on {}</source>
<translation>fonía en {}</translation></message>
<message><source>tasked</source>
<translation>asignada</translation></message>
<message><source>test</source>
<translation>prueba</translation></message>
<message><source>test done</source>
<translation>prueba hecha</translation></message>
<message><source>text</source>
<translation>texto</translation></message>
<message><source>text from vessels</source>
<translation>texto de buques</translation></message>
<message><source>text to vessels</source>
<translation>texto a buques</translation></message>
<message><source>that case is open here already, as case {}</source>
<translation>ese caso ya está abierto aquí, como caso {}</translation></message>
<message><source>that forecast is not of the {}</source>
<translation>esa previsión no es de {}</translation></message>
<message><source>that is the only call of eCall {}</source>
<translation>es la única llamada de la eCall {}</translation></message>
<message><source>that login has no role</source>
<translation>ese usuario no tiene rol</translation></message>
<message><source>that makes {} legs, and a pattern can have {}: widen the spacing</source>
<translation>salen {} tramos y un patrón admite {}: aumente la separación</translation></message>
<message><source>that message has been received already</source>
<translation>ese mensaje ya se ha recibido</translation></message>
<message><source>that vessel's track does not reach back so far.</source>
<translation>la derrota de ese buque no llega tan atrás.</translation></message>
<message><source>the AIS payload holds a character outside the six-bit alphabet</source>
<translation>la carga útil AIS contiene un carácter ajeno al alfabeto de seis bits</translation></message>
<message><source>the AIS payload is longer than {} characters</source>
<translation>la carga útil AIS tiene más de {} caracteres</translation></message>
<message><source>the AIS payload is too short: {} bits</source>
<translation>la carga útil AIS es demasiado corta: {} bits</translation></message>
<message><source>the IMEI "{}" is not 15 digits</source>
<translation>el IMEI "{}" no tiene 15 dígitos</translation></message>
<message><source>the IMEI is barred</source>
<translation>el IMEI está bloqueado</translation></message>
<message><source>the IMEI is malformed</source>
<translation>el IMEI está mal formado</translation></message>
<message><source>the IMEI is not on this account</source>
<translation>el IMEI no está en esta cuenta</translation></message>
<message><source>the IMEI is not provisioned</source>
<translation>el IMEI no está dado de alta</translation></message>
<message><source>the Inmarsat-C number "{}" is not nine digits that start with 4</source>
<translation>el número Inmarsat-C "{}" no es de nueve dígitos empezando por 4</translation></message>
<message><source>the MMSI "{}" is not nine digits</source>
<translation>el MMSI "{}" no tiene nueve cifras</translation></message>
<message><source>the MMSI of an AIS beacon begins with 970, 972 or 974</source>
<translation>el MMSI de una baliza AIS empieza por 970, 972 o 974</translation></message>
<message><source>the MMSI of the station to call is missing</source>
<translation>falta el MMSI de la estación a la que llamar</translation></message>
<message><source>the MMSI to call is not nine digits</source>
<translation>el MMSI al que llamar no tiene nueve cifras</translation></message>
<message><source>the MMSI: the beacon is coded with too many digits</source>
<translation>el MMSI: la baliza está codificada con demasiados dígitos</translation></message>
<message><source>the MSD is empty</source>
<translation>el MSD está vacío</translation></message>
<message><source>the MSD: {}</source>
<translation>el MSD: {}</translation></message>
<message><source>the MTMSN is out of range</source>
<translation>el MTMSN está fuera de rango</translation></message>
<message><source>the SMS number "{}" is not + and a country code, as in +447700900123</source>
<translation>el número SMS "{}" no lleva + y prefijo de país, como +447700900123</translation></message>
<message><source>the VIN has {} characters, not 17</source>
<translation>el VIN tiene {} caracteres, no 17</translation></message>
<message><source>the VIN holds "{}". It may hold only digits, and letters other than I, O and Q</source>
<translation>el VIN contiene "{}". Solo admite dígitos y letras que no sean I, O ni Q</translation></message>
<message><source>the VIN holds codes that are no characters</source>
<translation>el VIN contiene códigos que no son caracteres</translation></message>
<message><source>the account has no credit</source>
<translation>la cuenta no tiene saldo</translation></message>
<message><source>the additional data or extensions are cut short or damaged</source>
<translation>los datos adicionales o las extensiones están cortados o dañados</translation></message>
<message><source>the alarm is raised, but its position is outside latitude ±90 or longitude ±180 and was not used</source>
<translation>la alarma se ha dado, pero su posición está fuera de latitud ±90 o longitud ±180 y no se ha usado</translation></message>
<message><source>the angles of a +UUDF line must be whole degrees from -90 to 90</source>
<translation>los ángulos de una línea +UUDF deben ser grados enteros de -90 a 90</translation></message>
<message><source>the answer was {} {}</source>
<translation>la respuesta fue {} {}</translation></message>
<message><source>the antenna is faulty</source>
<translation>la antena está averiada</translation></message>
<message><source>the array is more than {} wavelengths across: "elements_m" is in metres</source>
<translation>la antena mide más de {} longitudes de onda: "elements_m" va en metros</translation></message>
<message><source>the beacon ID "{}" is not 15 or 23 hexadecimal digits</source>
<translation>el ID de baliza "{}" no tiene 15 ni 23 dígitos hexadecimales</translation></message>
<message><source>the beacon is in its bracket</source>
<translation>la baliza está en su soporte</translation></message>
<message><source>the bearing must be a number of degrees</source>
<translation>la demora debe ser un número de grados</translation></message>
<message><source>the bearing must be from 0 to 360 degrees</source>
<translation>la demora debe ser de 0 a 360 grados</translation></message>
<message><source>the bearing must be less than {} minutes old</source>
<translation>la demora debe ser de hace menos de {} minutos</translation></message>
<message><source>the blue estate</source>
<translation>el coche familiar azul</translation></message>
<message><source>the call dropped</source>
<translation>la llamada se cortó</translation></message>
<message><source>the call dropped: {}</source>
<translation>la llamada se cortó: {}</translation></message>
<message><source>the call has no sound: {}</source>
<translation>la llamada no tiene audio: {}</translation></message>
<message><source>the call is back from {}</source>
<translation>la llamada ha vuelto de {}</translation></message>
<message><source>the call is being recorded</source>
<translation>la llamada se está grabando</translation></message>
<message><source>the call is not recorded: {}</source>
<translation>la llamada no se graba: {}</translation></message>
<message><source>the call is over</source>
<translation>la llamada ha terminado</translation></message>
<message><source>the call took too long</source>
<translation>la llamada ha tardado demasiado</translation></message>
<message><source>the call was answered, but {}</source>
<translation>la llamada fue contestada, pero {}</translation></message>
<message><source>the call was taken</source>
<translation>llamada atendida</translation></message>
<message><source>the call-back failed</source>
<translation>no se pudo devolver la llamada</translation></message>
<message><source>the call-back got no answer</source>
<translation>la llamada devuelta no tuvo respuesta</translation></message>
<message><source>the capture's "core:datetime" is missing or is no time</source>
<translation>el "core:datetime" de la captura falta o no es una hora</translation></message>
<message><source>the centre hung up</source>
<translation>el centro colgó</translation></message>
<message><source>the channels agree if it is moved by about {:.1f} km</source>
<translation>los canales concuerdan si se desplaza unos {:.1f} km</translation></message>
<message><source>the channels agree if the burst came about {:.1f} s earlier</source>
<translation>los canales concuerdan si la ráfaga llegó unos {:.1f} s antes</translation></message>
<message><source>the channels agree if the burst came about {:.1f} s later</source>
<translation>los canales concuerdan si la ráfaga llegó unos {:.1f} s después</translation></message>
<message><source>the channels disagree by far more than their noise</source>
<translation>los canales discrepan mucho más de lo que explica su ruido</translation></message>
<message><source>the channels fit no one place</source>
<translation>los canales no coinciden en un mismo lugar</translation></message>
<message><source>the choices are: %1</source>
<translation>las opciones son: %1</translation></message>
<message><source>the commas are ambiguous: this could be {} or {}</source>
<translation>las comas son ambiguas: podría ser {} o {}</translation></message>
<message><source>the configuration says that {} wears {}</source>
<translation>la configuración indica que {} lleva {}</translation></message>
<message><source>the connection ended after %1 bytes</source>
<translation>la conexión terminó tras %1 bytes</translation></message>
<message><source>the connection fell idle after %1 bytes</source>
<translation>la conexión quedó inactiva tras %1 bytes</translation></message>
<message><source>the connection was lost</source>
<translation>se perdió la conexión</translation></message>
<message><source>the connection was refused</source>
<translation>se rechazó la conexión</translation></message>
<message><source>the control code {} is unknown</source>
<translation>el código de control {} es desconocido</translation></message>
<message><source>the course is out of range: {} degrees</source>
<translation>el rumbo está fuera de rango: {} grados</translation></message>
<message><source>the crash of {}</source>
<translation>el accidente de las {}</translation></message>
<message><source>the current must be from 0 to 15 kn</source>
<translation>la corriente debe estar entre 0 y 15 kn</translation></message>
<message><source>the data ends {} bytes into a sample of {} channels: it is truncated, samples were dropped, or the channel count is wrong</source>
<translation>los datos acaban a los {} bytes de una muestra de {} canales: están truncados, se perdieron muestras o el número de canales es erróneo</translation></message>
<message><source>the data is not hexadecimal</source>
<translation>los datos no son hexadecimales</translation></message>
<message><source>the database cannot be reached</source>
<translation>no se puede alcanzar la base de datos</translation></message>
<message><source>the database does not answer</source>
<translation>la base de datos no responde</translation></message>
<message><source>the date is missing</source>
<translation>falta la fecha</translation></message>
<message><source>the descriptor is {}, not {}</source>
<translation>el descriptor es {}, no {}</translation></message>
<message><source>the devices in use must be from 0 to {}, not {}</source>
<translation>los dispositivos en uso deben ser de 0 a {}, no {}</translation></message>
<message><source>the dictionary has no word {}</source>
<translation>el diccionario no tiene la palabra {}</translation></message>
<message><source>the direction is out of range</source>
<translation>la dirección está fuera de rango</translation></message>
<message><source>the directions of wind and current must be from 0 to 360</source>
<translation>las direcciones del viento y de la corriente deben estar entre 0 y 360</translation></message>
<message><source>the disk does not answer</source>
<translation>el disco no responde</translation></message>
<message><source>the disk is full</source>
<translation>el disco está lleno</translation></message>
<message><source>the divergence</source>
<translation>la divergencia</translation></message>
<message><source>the downlink of {} is {} Hz, which no repeater uses</source>
<translation>el enlace descendente de {} es de {} Hz, que ningún repetidor usa</translation></message>
<message><source>the drift needs from 1 to {} starting points</source>
<translation>la deriva necesita de 1 a {} puntos de origen</translation></message>
<message><source>the drift needs one.</source>
<translation>la deriva la necesita.</translation></message>
<message><source>the element of sample {} must be a whole number</source>
<translation>el elemento de la muestra {} debe ser un número entero</translation></message>
<message><source>the elements stand in one place or above one another, which gives no bearing</source>
<translation>los elementos están en un mismo punto o uno sobre otro, lo que no da demora</translation></message>
<message><source>the error must be from 0.1 to 90 degrees</source>
<translation>el error debe ser de 0.1 a 90 grados</translation></message>
<message><source>the errors can be at most 100 NM, 30 kn of wind and 5 kn of current</source>
<translation>los errores no pueden superar 100 NM, 30 kn de viento y 5 kn de corriente</translation></message>
<message><source>the export was cancelled</source>
<translation>se canceló la exportación</translation></message>
<message><source>the file has been cut short</source>
<translation>el archivo se ha truncado</translation></message>
<message><source>the file has no areas, routes or points</source>
<translation>el archivo no tiene áreas, rutas ni puntos</translation></message>
<message><source>the file is empty</source>
<translation>el archivo está vacío</translation></message>
<message><source>the file is over {} MiB; export only the areas that are needed</source>
<translation>el archivo supera los {} MiB; exporte solo las áreas necesarias</translation></message>
<message><source>the fine position: bits 107 to 144 have more than 2 errors</source>
<translation>la posición fina: los bits 107 a 144 tienen más de 2 errores</translation></message>
<message><source>the fine position: bits 113 to 144 are missing</source>
<translation>la posición fina: faltan los bits 113 a 144</translation></message>
<message><source>the first byte gives MSD version {}, and only 1, 2 and 3 exist</source>
<translation>el primer byte indica la versión {} del MSD, y solo existen la 1, la 2 y la 3</translation></message>
<message><source>the first is at about {:.1f} s; {}</source>
<translation>la primera está hacia los {:.1f} s; {}</translation></message>
<message><source>the forecast does not cover the beacon's track</source>
<translation>la previsión no cubre la derrota de la baliza</translation></message>
<message><source>the forecast's grid or times are out of order</source>
<translation>la malla o las horas de la previsión están desordenadas</translation></message>
<message><source>the forecast's name is too long</source>
<translation>el nombre de la previsión es demasiado largo</translation></message>
<message><source>the forecast's samples do not fill its grid</source>
<translation>los valores de la previsión no llenan su malla</translation></message>
<message><source>the frame is of version {}, and this program speaks version {}</source>
<translation>la trama es de la versión {} y este programa usa la versión {}</translation></message>
<message><source>the frame's checksum is wrong</source>
<translation>la suma de control de la trama es incorrecta</translation></message>
<message><source>the frequency of the alert</source>
<translation>la frecuencia de la alerta</translation></message>
<message><source>the fresh MSD</source>
<translation>el nuevo MSD</translation></message>
<message><source>the gateway does not answer</source>
<translation>la pasarela no responde</translation></message>
<message><source>the gateway has no resources</source>
<translation>la pasarela no tiene recursos</translation></message>
<message><source>the gateway rejects this station's address</source>
<translation>la pasarela rechaza la dirección de esta estación</translation></message>
<message><source>the gateway saw a protocol violation</source>
<translation>la pasarela detectó una infracción del protocolo</translation></message>
<message><source>the gateway's queue is full</source>
<translation>la cola de la pasarela está llena</translation></message>
<message><source>the headset: {}</source>
<translation>los auriculares: {}</translation></message>
<message><source>the hours of endurance</source>
<translation>las horas de autonomía</translation></message>
<message><source>the hours of one search</source>
<translation>las horas de una búsqueda</translation></message>
<message><source>the hours to get under way</source>
<translation>las horas hasta la salida</translation></message>
<message><source>the identifier of the additional data is damaged</source>
<translation>el identificador de los datos adicionales está dañado</translation></message>
<message><source>the interval must be from {} to {}</source>
<translation>el intervalo debe ser de {} a {}</translation></message>
<message><source>the journal cannot be read: {}</source>
<translation>no se puede leer el diario: {}</translation></message>
<message><source>the journal has no case {}</source>
<translation>el diario no tiene el caso {}</translation></message>
<message><source>the journal has nothing of that time: it runs from {} to {}</source>
<translation>el diario no tiene nada de ese periodo: va de {} a {}</translation></message>
<message><source>the journal holds nothing yet</source>
<translation>el diario aún está vacío</translation></message>
<message><source>the journal {} cannot be used: {}</source>
<translation>no se puede usar el diario {}: {}</translation></message>
<message><source>the journal's URL</source>
<translation>la URL del diario</translation></message>
<message><source>the journal's beginning</source>
<translation>el inicio del diario</translation></message>
<message><source>the kayaker</source>
<translation>el kayakista</translation></message>
<message><source>the latitude {} is impossible; are latitude and longitude swapped?</source>
<translation>la latitud {} es imposible; ¿están intercambiadas latitud y longitud?</translation></message>
<message><source>the latitude, which comes first, is over 90°: {:g}</source>
<translation>la latitud, que va primero, supera los 90°: {:g}</translation></message>
<message><source>the limits must be from 0 to {} NM, and up to {}</source>
<translation>los límites deben ser de 0 a {} NM, y hasta {}</translation></message>
<message><source>the link has been removed</source>
<translation>el enlace se ha eliminado</translation></message>
<message><source>the link has no "gateway" to call through</source>
<translation>el enlace no tiene un "gateway" por el que llamar</translation></message>
<message><source>the link is not running</source>
<translation>el enlace no está en marcha</translation></message>
<message><source>the link protocol failed</source>
<translation>ha fallado el protocolo de enlace</translation></message>
<message><source>the link was closed</source>
<translation>el enlace se ha cerrado</translation></message>
<message><source>the list holds {} callers, and is full</source>
<translation>la lista tiene {} llamantes y está llena</translation></message>
<message><source>the log cannot be read in full: {}</source>
<translation>no se puede leer el registro completo: {}</translation></message>
<message><source>the log has no entry {} to correct</source>
<translation>el diario no tiene ninguna anotación {} que corregir</translation></message>
<message><source>the longitude is over 180°: {:g}</source>
<translation>la longitud supera los 180°: {:g}</translation></message>
<message><source>the margin must be 0 to 100 km, the dwell time 0 to 24 h, and the speed limit not negative</source>
<translation>el margen debe ser de 0 a 100 km, la permanencia de 0 a 24 h, y el límite de velocidad no negativo</translation></message>
<message><source>the message "{}"</source>
<translation>el mensaje "{}"</translation></message>
<message><source>the message has more than 6 errors, so identity and position are withheld; check the digits</source>
<translation>el mensaje tiene más de 6 errores, por lo que se omiten la identidad y la posición; compruebe los dígitos</translation></message>
<message><source>the message has too many segments</source>
<translation>el mensaje tiene demasiados segmentos</translation></message>
<message><source>the message is cut short: with its sync it has 28 or 36 digits, not {}</source>
<translation>el mensaje está cortado: con su sincronismo tiene 28 o 36 dígitos, no {}</translation></message>
<message><source>the message is empty</source>
<translation>el mensaje está vacío</translation></message>
<message><source>the message is too large</source>
<translation>el mensaje es demasiado grande</translation></message>
<message><source>the message is too long</source>
<translation>el mensaje es demasiado largo</translation></message>
<message><source>the microphone {}</source>
<translation>micrófono: {}</translation></message>
<message><source>the minutes of {} must be under 60, not {:g}</source>
<translation>los minutos de {} deben ser menos de 60, no {:g}</translation></message>
<message><source>the modem answered %1</source>
<translation>el módem ha respondido %1</translation></message>
<message><source>the modem broke the protocol</source>
<translation>el módem infringió el protocolo</translation></message>
<message><source>the modem does not store the message; check its cable</source>
<translation>el módem no guarda el mensaje; compruebe su cable</translation></message>
<message><source>the modem has no line rental</source>
<translation>el módem no tiene línea contratada</translation></message>
<message><source>the modem is busy</source>
<translation>el módem está ocupado</translation></message>
<message><source>the modem is locked</source>
<translation>el módem está bloqueado</translation></message>
<message><source>the modem is not attached</source>
<translation>el módem no está registrado en la red</translation></message>
<message><source>the modem is not ready</source>
<translation>el módem no está listo</translation></message>
<message><source>the modem takes 1 to %1 bytes</source>
<translation>el módem admite de 1 a %1 bytes</translation></message>
<message><source>the modem's queue is full</source>
<translation>la cola del módem está llena</translation></message>
<message><source>the name is longer than {} bytes</source>
<translation>el nombre supera los {} bytes</translation></message>
<message><source>the network is managing its traffic</source>
<translation>la red está regulando su tráfico</translation></message>
<message><source>the network's estimate</source>
<translation>una estimación de la red</translation></message>
<message><source>the note is longer than {} bytes</source>
<translation>la nota tiene más de {} bytes</translation></message>
<message><source>the number must be one of its crew, counted from 0</source>
<translation>el número debe ser el de un tripulante, contando desde 0</translation></message>
<message><source>the number must be up to 20 digits, with or without +</source>
<translation>el número debe tener hasta 20 dígitos, con o sin +</translation></message>
<message><source>the number of "{}" must be from 0 to {}</source>
<translation>la cantidad de "{}" debe ser de 0 a {}</translation></message>
<message><source>the number of a DSC alert is its nature, from 0 to 10</source>
<translation>el número de una alerta DSC es su naturaleza, de 0 a 10</translation></message>
<message><source>the number of persons</source>
<translation>el número de personas</translation></message>
<message><source>the observer's name has at most {} bytes</source>
<translation>el nombre del observador tiene {} bytes como máximo</translation></message>
<message><source>the officer</source>
<translation>el oficial</translation></message>
<message><source>the one at {:.2f} s could not be read</source>
<translation>no se pudo leer la de los {:.2f} s</translation></message>
<message><source>the open cases can have {} forecasts in all: remove one</source>
<translation>los casos abiertos admiten {} previsiones en total: quite una</translation></message>
<message><source>the order {} has the wrong length</source>
<translation>la orden {} tiene una longitud incorrecta</translation></message>
<message><source>the owner</source>
<translation>el propietario</translation></message>
<message><source>the panic alarm</source>
<translation>la alarma de pánico</translation></message>
<message><source>the payload is longer than {} bytes</source>
<translation>la carga útil tiene más de {} bytes</translation></message>
<message><source>the payload is missing</source>
<translation>falta la carga útil</translation></message>
<message><source>the payload is too large</source>
<translation>la carga útil es demasiado grande</translation></message>
<message><source>the person from {}</source>
<translation>la persona de {}</translation></message>
<message><source>the persons on board must be from 0 to {}, not {}</source>
<translation>las personas a bordo deben ser de 0 a {}, no {}</translation></message>
<message><source>the persons on board must be from 1 to {}</source>
<translation>las personas a bordo deben ser de 1 a {}</translation></message>
<message><source>the phase of a burst jumps, which widens its ellipse</source>
<translation>la fase de una ráfaga da un salto, lo que ensancha su elipse</translation></message>
<message><source>the phrasebook has no text {} for vessels</source>
<translation>entre las frases no hay un texto {} para buques</translation></message>
<message><source>the polygon has no coordinates</source>
<translation>el polígono no tiene coordenadas</translation></message>
<message><source>the port is not open</source>
<translation>el puerto no está abierto</translation></message>
<message><source>the position cannot be read: {}</source>
<translation>no se puede leer la posición: {}</translation></message>
<message><source>the position has moved by {:.1f} km</source>
<translation>la posición se ha desplazado {:.1f} km</translation></message>
<message><source>the position is not decimal degrees of latitude and longitude</source>
<translation>la posición no está en grados decimales de latitud y longitud</translation></message>
<message><source>the position is not on the earth</source>
<translation>la posición no está en la Tierra</translation></message>
<message><source>the position is out of range, or exactly 0, 0</source>
<translation>la posición está fuera de rango o es exactamente 0, 0</translation></message>
<message><source>the position is outside latitude ±90 or longitude ±180</source>
<translation>la posición está fuera de latitud ±90 o longitud ±180</translation></message>
<message><source>the position must be within 85° of the equator</source>
<translation>la posición debe estar a menos de 85° del ecuador</translation></message>
<message><source>the position of {} is not on Earth</source>
<translation>la posición de {} no está en la Tierra</translation></message>
<message><source>the position: bits 107 to 144 have more than 2 errors</source>
<translation>la posición: los bits 107 a 144 tienen más de 2 errores</translation></message>
<message><source>the position: bits 113 to 144 are missing</source>
<translation>la posición: faltan los bits 113 a 144</translation></message>
<message><source>the procedure has no step "{}" still to do</source>
<translation>el procedimiento no tiene pendiente ningún paso "{}"</translation></message>
<message><source>the radio "{}" is not connected; send the call at the radio itself</source>
<translation>la radio "{}" no está conectada; envíe la llamada desde la propia radio</translation></message>
<message><source>the radio cannot lock</source>
<translation>la radio no logra sincronizarse</translation></message>
<message><source>the radio is disabled</source>
<translation>la radio está desactivada</translation></message>
<message><source>the radio link was lost</source>
<translation>se perdió el enlace de radio</translation></message>
<message><source>the radius must be a number of metres, not "{}"</source>
<translation>el radio debe ser un número de metros, no "{}"</translation></message>
<message><source>the range "{}" is not a number</source>
<translation>el alcance "{}" no es un número</translation></message>
<message><source>the range must be from 0 to {} NM, and the bearing from 0 to 360</source>
<translation>la distancia debe ser de 0 a {} NM, y la demora de 0 a 360</translation></message>
<message><source>the range of {} must be from 0 to {} NM on VHF, and to {} NM on MF</source>
<translation>el alcance de {} debe ser de 0 a {} NM en VHF, y hasta {} NM en MF</translation></message>
<message><source>the reason is longer than {} bytes</source>
<translation>el motivo tiene más de {} bytes</translation></message>
<message><source>the recording has a gap: the disk is too slow</source>
<translation>la grabación tiene un hueco: el disco es demasiado lento</translation></message>
<message><source>the recording seems to be mirrored</source>
<translation>la grabación parece estar en espejo</translation></message>
<message><source>the recordings are larger than {} MiB</source>
<translation>las grabaciones superan los {} MiB</translation></message>
<message><source>the register has no vessel {}</source>
<translation>el registro no tiene ningún buque {}</translation></message>
<message><source>the register holds {} vessels, which is the limit</source>
<translation>el censo tiene {} buques, que es el límite</translation></message>
<message><source>the report interval, round trip and turning radius must be above 0</source>
<translation>el intervalo de informe, el tiempo de ida y vuelta y el radio de giro deben ser mayores que 0</translation></message>
<message><source>the request for an MSD</source>
<translation>la petición de un MSD</translation></message>
<message><source>the responders</source>
<translation>el servicio de emergencias</translation></message>
<message><source>the responders could not read the MSD</source>
<translation>el servicio de emergencias no pudo leer el MSD</translation></message>
<message><source>the safety factor</source>
<translation>el factor de seguridad</translation></message>
<message><source>the same IMEI</source>
<translation>el mismo IMEI</translation></message>
<message><source>the same VIN</source>
<translation>el mismo VIN</translation></message>
<message><source>the same VIN and time of incident</source>
<translation>el mismo VIN y hora del incidente</translation></message>
<message><source>the same number</source>
<translation>el mismo número</translation></message>
<message><source>the same temporary identity</source>
<translation>la misma identidad temporal</translation></message>
<message><source>the satellites that heard it lie too nearly in line for a fix</source>
<translation>los satélites que la recibieron están demasiado alineados para dar una posición</translation></message>
<message><source>the sea in metres</source>
<translation>la altura de ola en metros</translation></message>
<message><source>the sea must be from 0 to 30 m</source>
<translation>la mar debe estar entre 0 y 30 m</translation></message>
<message><source>the searcher's error in NM</source>
<translation>el error de la unidad de búsqueda en NM</translation></message>
<message><source>the second byte, {:02X}, is not the start of an MSD's length</source>
<translation>el segundo byte, {:02X}, no es el inicio de la longitud de un MSD</translation></message>
<message><source>the seconds of {} must be under 60, not {:g}</source>
<translation>los segundos de {} deben ser menos de 60, no {:g}</translation></message>
<message><source>the secure connection failed</source>
<translation>falló la conexión segura</translation></message>
<message><source>the server has no such login; make it with "createuser -P"</source>
<translation>el servidor no tiene ese usuario; créelo con "createuser -P"</translation></message>
<message><source>the service failed with code %1</source>
<translation>el servicio ha fallado con el código %1</translation></message>
<message><source>the service is suspended</source>
<translation>el servicio está suspendido</translation></message>
<message><source>the session failed</source>
<translation>la sesión ha fallado</translation></message>
<message><source>the session timed out</source>
<translation>la sesión ha caducado</translation></message>
<message><source>the session was not completed</source>
<translation>la sesión no se ha completado</translation></message>
<message><source>the shore</source>
<translation>tierra</translation></message>
<message><source>the signal of a +UUDF line must be a whole number of dBm</source>
<translation>la señal de una línea +UUDF debe ser un número entero de dBm</translation></message>
<message><source>the snapshot after record {} cannot be read</source>
<translation>no se puede leer la instantánea posterior al registro {}</translation></message>
<message><source>the snapshot after record {} is damaged</source>
<translation>la instantánea posterior al registro {} está dañada</translation></message>
<message><source>the solver failed: {}</source>
<translation>el localizador falló: {}</translation></message>
<message><source>the sound library could not start</source>
<translation>no se pudo iniciar la biblioteca de sonido</translation></message>
<message><source>the source must be one line of at most {} bytes</source>
<translation>la fuente debe ser una línea de {} bytes como máximo</translation></message>
<message><source>the speaker {}</source>
<translation>altavoz: {}</translation></message>
<message><source>the speed in search</source>
<translation>la velocidad de búsqueda</translation></message>
<message><source>the speed in transit</source>
<translation>la velocidad de tránsito</translation></message>
<message><source>the start must lie below latitude 85, and within 600 NM</source>
<translation>el origen debe estar por debajo de la latitud 85 y no abarcar más de 600 NM</translation></message>
<message><source>the states of {} are no medium or high orbit in metres; see row {}</source>
<translation>los estados de {} no son una órbita media o alta en metros; vea la fila {}</translation></message>
<message><source>the states of {} do not cover the recording, which runs from 0 to {:.1f} s</source>
<translation>los estados de {} no cubren la grabación, que va de 0 a {:.1f} s</translation></message>
<message><source>the states of {} have velocities that do not fit their positions; see row {}</source>
<translation>los estados de {} tienen velocidades que no cuadran con sus posiciones; vea la fila {}</translation></message>
<message><source>the states of {} must be in order and at most {} s apart; see row {}</source>
<translation>los estados de {} deben estar en orden y separados {} s como máximo; vea la fila {}</translation></message>
<message><source>the station can list {} units</source>
<translation>la estación admite {} unidades en su lista</translation></message>
<message><source>the station was restarted</source>
<translation>se reinició la estación</translation></message>
<message><source>the station's position, "core:geolocation", seems to be wrong</source>
<translation>la posición de la estación, "core:geolocation", parece errónea</translation></message>
<message><source>the stretch ends at {}, before it begins</source>
<translation>el periodo termina en {}, antes de empezar</translation></message>
<message><source>the sum of the intervals</source>
<translation>la suma de los intervalos</translation></message>
<message><source>the survivors of {}</source>
<translation>los supervivientes de {}</translation></message>
<message><source>the sweep width in NM</source>
<translation>la anchura de barrido en NM</translation></message>
<message><source>the system bus cannot be reached</source>
<translation>no se puede acceder al bus del sistema</translation></message>
<message><source>the tag block has a bad or missing checksum</source>
<translation>la suma de control del bloque de etiquetas es errónea o falta</translation></message>
<message><source>the tag of a +UUDF line must be 12 hexadecimal digits</source>
<translation>la etiqueta de una línea +UUDF debe tener 12 dígitos hexadecimales</translation></message>
<message><source>the terminal's number "{}" is not nine digits</source>
<translation>el número del terminal "{}" no tiene nueve dígitos</translation></message>
<message><source>the text has {} bytes, and a beacon carries {}: shorten it</source>
<translation>el texto tiene {} bytes y una baliza admite {}: acórtelo</translation></message>
<message><source>the text is empty</source>
<translation>el texto está vacío</translation></message>
<message><source>the text is longer than {} bytes, too long for a beacon message</source>
<translation>el texto supera los {} bytes, demasiado para un mensaje de baliza</translation></message>
<message><source>the text needs a value for ${}</source>
<translation>el texto necesita un valor para ${}</translation></message>
<message><source>the time "{}" is not like 2026-03-14T03:00:00Z</source>
<translation>la hora "{}" no tiene la forma 2026-03-14T03:00:00Z</translation></message>
<message><source>the time {} is in the future</source>
<translation>la hora {} es futura</translation></message>
<message><source>the times of the start must be in order, and within 10 days</source>
<translation>las horas del origen deben ir en orden y no abarcar más de 10 días</translation></message>
<message><source>the title is longer than {} bytes</source>
<translation>el título supera los {} bytes</translation></message>
<message><source>the user name or password is wrong</source>
<translation>el nombre de usuario o la contraseña son incorrectos</translation></message>
<message><source>the van</source>
<translation>la furgoneta</translation></message>
<message><source>the vehicle</source>
<translation>el vehículo</translation></message>
<message><source>the vehicle answered</source>
<translation>el vehículo contestó</translation></message>
<message><source>the vehicle cannot send an MSD: {}</source>
<translation>el vehículo no puede enviar un MSD: {}</translation></message>
<message><source>the vehicle gave up before the answer</source>
<translation>el vehículo desistió antes de la respuesta</translation></message>
<message><source>the vehicle has not called again in {}</source>
<translation>el vehículo no ha vuelto a llamar en {}</translation></message>
<message><source>the vehicle is calling again; take that call first</source>
<translation>el vehículo vuelve a llamar; atienda primero esa llamada</translation></message>
<message><source>the vehicle of eCall {} is not on the line</source>
<translation>el vehículo de la eCall {} no está en línea</translation></message>
<message><source>the vehicle sent no MSD in {} s</source>
<translation>el vehículo no envió ningún MSD en {} s</translation></message>
<message><source>the vehicle told more of itself</source>
<translation>el vehículo dio más datos</translation></message>
<message><source>the vehicle was told {}</source>
<translation>se comunicó al vehículo {}</translation></message>
<message><source>the vehicle will be told {}</source>
<translation>se comunicará al vehículo {}</translation></message>
<message><source>the vessel</source>
<translation>el buque</translation></message>
<message><source>the vessel is already at sea</source>
<translation>el buque ya está en la mar</translation></message>
<message><source>the vessel is already in port</source>
<translation>el buque ya está en puerto</translation></message>
<message><source>the vessel is safe</source>
<translation>el buque está a salvo</translation></message>
<message><source>the vessel's identity: it needs all 23 digits of the ID</source>
<translation>la identidad del buque: requiere los 23 dígitos del ID</translation></message>
<message><source>the visibility in NM</source>
<translation>la visibilidad en NM</translation></message>
<message><source>the visibility must be from 0.01 to 50 NM</source>
<translation>la visibilidad debe estar entre 0.01 y 50 NM</translation></message>
<message><source>the voice frequency of the alert's band</source>
<translation>la frecuencia de fonía de la banda de la alerta</translation></message>
<message><source>the water's temperature in °C</source>
<translation>la temperatura del agua en °C</translation></message>
<message><source>the web hook</source>
<translation>webhook</translation></message>
<message><source>the weight must be from 1 to 100</source>
<translation>el peso debe estar entre 1 y 100</translation></message>
<message><source>the wind must be from 0 to 120 kn</source>
<translation>el viento debe estar entre 0 y 120 kn</translation></message>
<message><source>the {} "{}" has been rounded by a spreadsheet, and its last digits are lost; format the column as text and type it again</source>
<translation>una hoja de cálculo ha redondeado el {} "{}" y se han perdido sus últimos dígitos; dé formato de texto a la columna y vuelva a escribirlo</translation></message>
<message><source>the {} "{}" is not 15 digits</source>
<translation>el {} "{}" no tiene 15 dígitos</translation></message>
<message><source>the {} can have {} values, each later than the one before</source>
<translation>los datos de {} admiten {} valores, cada uno posterior al anterior</translation></message>
<message><source>the {} comes twice</source>
<translation>el elemento {} aparece dos veces</translation></message>
<message><source>the {} has both a minus sign and {}: give only one</source>
<translation>la {} lleva signo menos y {}: indique solo uno</translation></message>
<message><source>the {} has {} bytes, and must have at most {}</source>
<translation>el elemento {} tiene {} bytes y debe tener como máximo {}</translation></message>
<message><source>the {} has {} bytes, and must have {}</source>
<translation>el elemento {} tiene {} bytes y debe tener {}</translation></message>
<message><source>the {} is out of range: {} degrees, {} minutes, {} hundredths</source>
<translation>la {} está fuera de rango: {} grados, {} minutos, {} centésimas</translation></message>
<message><source>the {}'s direction</source>
<translation>la dirección ({})</translation></message>
<message><source>the {}'s knots</source>
<translation>los nudos de {}</translation></message>
<message><source>there are more than {} entries since that day</source>
<translation>hay más de {} anotaciones desde ese día</translation></message>
<message><source>there are more than {} stations</source>
<translation>hay más de {} estaciones</translation></message>
<message><source>there are no hexadecimal digits</source>
<translation>no hay dígitos hexadecimales</translation></message>
<message><source>there are two beacons here, {} and {}; give one at a time</source>
<translation>aquí hay dos balizas, {} y {}; indíquelas de una en una</translation></message>
<message><source>there are {} digits, and a byte has two; one is lost or extra</source>
<translation>hay {} dígitos, y un byte tiene dos; falta o sobra uno</translation></message>
<message><source>there are {} fences already, which is the limit</source>
<translation>ya hay {} zonas, que es el límite</translation></message>
<message><source>there are {} occupants, not {}</source>
<translation>hay {} ocupantes, no {}</translation></message>
<message><source>there are {} tests and dates already</source>
<translation>ya hay {} pruebas y fechas</translation></message>
<message><source>there can be at most 100 links</source>
<translation>puede haber 100 enlaces como máximo</translation></message>
<message><source>there is more interference than can be searched, and weak bursts may have been missed</source>
<translation>hay más interferencias de las que se pueden examinar, y pueden haberse perdido ráfagas débiles</translation></message>
<message><source>there is no AIS message type {}</source>
<translation>no existe el tipo de mensaje AIS {}</translation></message>
<message><source>there is no case {}</source>
<translation>no existe el caso {}</translation></message>
<message><source>there is no command "{}"</source>
<translation>no existe la orden "{}"</translation></message>
<message><source>there is no eCall {}</source>
<translation>no existe la eCall {}</translation></message>
<message><source>there is no fence {}</source>
<translation>no existe la zona {}</translation></message>
<message><source>there is no memory to pack {}</source>
<translation>no hay memoria para comprimir {}</translation></message>
<message><source>there is no network service</source>
<translation>no hay servicio de red</translation></message>
<message><source>there is no open DSC alert about "{}"</source>
<translation>no hay ninguna alerta DSC abierta sobre "{}"</translation></message>
<message><source>there is no part {} of text {}</source>
<translation>no existe la parte {} del texto {}</translation></message>
<message><source>there is no safety message {}</source>
<translation>no existe el mensaje de seguridad {}</translation></message>
<message><source>there is no such file</source>
<translation>no existe ese archivo</translation></message>
<message><source>there is no such folder</source>
<translation>no existe esa carpeta</translation></message>
<message><source>there is no such search object</source>
<translation>no existe ese objeto de búsqueda</translation></message>
<message><source>there is no test or date {}</source>
<translation>no existe la prueba o fecha {}</translation></message>
<message><source>there is no vehicle type {}</source>
<translation>no existe el tipo de vehículo {}</translation></message>
<message><source>there is no vessel "{}"</source>
<translation>no existe el buque "{}"</translation></message>
<message><source>there is no vessel {}</source>
<translation>no existe el buque {}</translation></message>
<message><source>there is nothing to write</source>
<translation>no hay nada que escribir</translation></message>
<message><source>there was no outcome</source>
<translation>no hubo resultado</translation></message>
<message><source>this is JSON but not GeoJSON: it has no "features" or "geometry"</source>
<translation>es JSON pero no GeoJSON: no tiene "features" ni "geometry"</translation></message>
<message><source>this is XML but not GPX or KML: it starts with &lt;{}&gt;</source>
<translation>es XML pero no GPX ni KML: empieza por &lt;{}&gt;</translation></message>
<message><source>this is a KMZ or other zip archive; unzip it, and import the KML inside</source>
<translation>es un KMZ u otro archivo zip; descomprímalo e importe el KML que contiene</translation></message>
<message><source>this is not GeoJSON, GPX or KML: it starts "{}"</source>
<translation>no es GeoJSON, GPX ni KML: empieza por "{}"</translation></message>
<message><source>this needs the role {}, and {} has none</source>
<translation>esto requiere el rol {}, y {} no tiene ninguno</translation></message>
<message><source>this needs the role {}, and {} has the role {}</source>
<translation>esto requiere el rol {}, y {} tiene el rol {}</translation></message>
<message><source>this scenario has no other seat</source>
<translation>este escenario no tiene otro puesto</translation></message>
<message><source>this version does not know the protocol "{}"</source>
<translation>esta versión no conoce el protocolo "{}"</translation></message>
<message><source>this vessel has no base unit to reach the shore</source>
<translation>este buque no tiene unidad base para comunicar con tierra</translation></message>
<message><source>this was not confirmed, since {}; look whether it was done</source>
<translation>esto no se confirmó, porque {}; compruebe si se hizo</translation></message>
<message><source>time</source>
<translation>hora</translation></message>
<message><source>times gone back: %1</source>
<translation>vueltas atrás: %1</translation></message>
<message><source>to be aboard, a vessel needs bridge = true</source>
<translation>para estar a bordo, un buque necesita bridge = true</translation></message>
<message><source>to show a hardware base unit, set base_unit = "hardware" under [boat]</source>
<translation>para mostrar una unidad base física, ponga base_unit = "hardware" en [boat]</translation></message>
<message><source>to {}{}{}</source>
<translation>a {}{}{}</translation></message>
<message><source>told to shut down</source>
<translation>con orden de apagarse</translation></message>
<message><source>told to wake</source>
<translation>con orden de despertar</translation></message>
<message><source>too few satellites for a fix: {} heard it, and {} are needed</source>
<translation>faltan satélites para una posición: la recibieron {}, y se necesitan {}</translation></message>
<message><source>too many commands wait for the database</source>
<translation>demasiadas órdenes esperan a la base de datos</translation></message>
<message><source>too many messages wait for this unit</source>
<translation>demasiados mensajes esperan a esta unidad</translation></message>
<message><source>too much waits for the base unit, which does not answer</source>
<translation>hay demasiado en espera para la unidad base, que no responde</translation></message>
<message><source>took in eCall {}: {}{}</source>
<translation>absorbió la eCall {}: {}{}</translation></message>
<message><source>tour step</source>
<translation>paso de la visita</translation></message>
<message><source>towards {:03.0f}°</source>
<translation>hacia {:03.0f}°</translation></message>
<message><source>trainee</source>
<translation>alumno</translation></message>
<message><source>transferred</source>
<translation>transferida</translation></message>
<message><source>transferred to %1</source>
<translation>transferida a %1</translation></message>
<message><source>transferred to {}</source>
<translation>transferida a {}</translation></message>
<message><source>transferring to {}</source>
<translation>transfiriendo a {}</translation></message>
<message><source>tried to send, and failed: {}</source>
<translation>intentó enviar y falló: {}</translation></message>
<message><source>true or false</source>
<translation>true o false</translation></message>
<message><source>trusted</source>
<translation>fiable</translation></message>
<message><source>try %1</source>
<translation>intento %1</translation></message>
<message><source>two places fit the satellites that heard it</source>
<translation>dos lugares encajan con los satélites que la recibieron</translation></message>
<message><source>two units have the name or the MMSI of {}</source>
<translation>dos unidades tienen el nombre o el MMSI de {}</translation></message>
<message><source>type must be from 0 to 99, and status from 0 to 15</source>
<translation>type debe estar entre 0 y 99, y status entre 0 y 15</translation></message>
<message><source>type of vehicle</source>
<translation>tipo de vehículo</translation></message>
<message><source>uncertainty phase</source>
<translation>fase de incertidumbre</translation></message>
<message><source>unchanged</source>
<translation>sin cambios</translation></message>
<message><source>under 15 min</source>
<translation>menos de 15 min</translation></message>
<message><source>under {} MiB are free in {}</source>
<translation>quedan menos de {} MiB libres en {}</translation></message>
<message><source>undesignated distress</source>
<translation>peligro no definido</translation></message>
<message><source>unit</source>
<translation>unidad</translation></message>
<message><source>units are released one at a time</source>
<translation>las unidades se liberan de una en una</translation></message>
<message><source>unknown distress</source>
<translation>peligro desconocido</translation></message>
<message><source>unreadable MSD</source>
<translation>MSD ilegible</translation></message>
<message><source>unreadable lines: %L1</source>
<translation>líneas ilegibles: %L1</translation></message>
<message><source>unspecified distress</source>
<translation>peligro no especificado</translation></message>
<message><source>up to %1 on its clock</source>
<translation>hasta %1 de su reloj</translation></message>
<message><source>up to 45 min</source>
<translation>hasta 45 min</translation></message>
<message><source>updated</source>
<translation>actualizada</translation></message>
<message><source>verified</source>
<translation>verificado</translation></message>
<message><source>verified from %1 bursts together</source>
<translation>verificado combinando %1 ráfagas</translation></message>
<message><source>version {} type {} is not known</source>
<translation>no se conoce la versión {} tipo {}</translation></message>
<message><source>vessel</source>
<translation>buque</translation></message>
<message><source>vessel {}</source>
<translation>buque {}</translation></message>
<message><source>vessel's supply</source>
<translation>red del buque</translation></message>
<message><source>viewer</source>
<translation>observador</translation></message>
<message><source>visibility</source>
<translation>visibilidad</translation></message>
<message><source>visibility {:g} NM</source>
<translation>visibilidad {:g} NM</translation></message>
<message><source>waiting</source>
<translation>en espera</translation></message>
<message><source>waiting for %1</source>
<translation>esperando a %1</translation></message>
<message><source>warning</source>
<translation>aviso</translation></message>
<message><source>water</source>
<translation>agua</translation></message>
<message><source>weather</source>
<translation>meteo</translation></message>
<message><source>whether it is a self-test: the sync is damaged</source>
<translation>si es una autoprueba: el sincronismo está dañado</translation></message>
<message><source>will be watched once it is heard</source>
<translation>se vigilará en cuanto se reciba</translation></message>
<message><source>wind</source>
<translation>viento</translation></message>
<message><source>wind at 10 m</source>
<translation>viento a 10 m</translation></message>
<message><source>wind {}</source>
<translation>viento {}</translation></message>
<message><source>within 5 m of the surface</source>
<translation>a menos de 5 m de la superficie</translation></message>
<message><source>within {}</source>
<translation>máx. {}</translation></message>
<message><source>word</source>
<translation>palabra</translation></message>
<message><source>word of a distress on {}</source>
<translation>noticia de un socorro en {}</translation></message>
<message><source>working, between ships</source>
<translation>trabajo, entre buques</translation></message>
<message><source>working, between ships and port operations</source>
<translation>trabajo, entre buques y operaciones portuarias</translation></message>
<message><source>working, port operations</source>
<translation>trabajo, operaciones portuarias</translation></message>
<message><source>working, port operations and public correspondence</source>
<translation>trabajo, operaciones portuarias y correspondencia pública</translation></message>
<message><source>working, ship to shore</source>
<translation>trabajo, buque-costera</translation></message>
<message><source>working, simplex voice</source>
<translation>trabajo, fonía símplex</translation></message>
<message><source>written to the port</source>
<translation>escrito en el puerto</translation></message>
<message><source>{0} at {1}</source>
<translation>{0} el {1}</translation></message>
<message><source>{0} cancels its DSC alert</source>
<translation>{0} cancela su alerta DSC</translation></message>
<message><source>{0} crashes</source>
<translation>{0} sufre un accidente</translation></message>
<message><source>{0} for {1}</source>
<translation>{0} durante {1}</translation></message>
<message><source>{0} is adrift, and cannot call</source>
<translation>{0} está a la deriva y no puede llamar</translation></message>
<message><source>{0} is disabled, and drifts</source>
<translation>{0} queda sin gobierno y deriva</translation></message>
<message><source>{0} loses satellite coverage</source>
<translation>{0} pierde la cobertura de satélite</translation></message>
<message><source>{0} presses the panic button</source>
<translation>{0} pulsa el botón de pánico</translation></message>
<message><source>{0} sends a DSC alert</source>
<translation>{0} envía una alerta DSC</translation></message>
<message><source>{0} sends a text</source>
<translation>{0} envía un texto</translation></message>
<message><source>{0} sinks</source>
<translation>{0} se hunde</translation></message>
<message><source>{0} stops reporting, in harbour</source>
<translation>{0} deja de informar, en puerto</translation></message>
<message><source>{0} to {1}</source>
<translation>{0} a {1}</translation></message>
<message><source>{1} relays a distress by DSC, for {0}</source>
<translation>{1} retransmite por DSC un socorro de {0}</translation></message>
<message><source>{1} telephones</source>
<translation>{1} llama por teléfono</translation></message>
<message><source>{:.0f}° to port</source>
<translation>{:.0f}° a babor</translation></message>
<message><source>{:.0f}° to starboard</source>
<translation>{:.0f}° a estribor</translation></message>
<message><source>{:.1f} NM is more than 4E</source>
<translation>{:.1f} NM es más de 4E</translation></message>
<message><source>{:.1f} NM², holds {:.0f} %</source>
<translation>{:.1f} NM², contiene el {:.0f} %</translation></message>
<message><source>{:.1f} km apart</source>
<translation>a {:.1f} km de distancia</translation></message>
<message><source>{:.2f} NM, as typed</source>
<translation>{:.2f} NM, valor introducido</translation></message>
<message><source>{:.3f} {} towards {:05.1f}°</source>
<translation>{:.3f} {} hacia {:05.1f}°</translation></message>
<message><source>{:g} × E, by the {} method</source>
<translation>{:g} × E, por el método {}</translation></message>
<message><source>{:g} × {:.1f} kn {:+g}; wind from {:03.0f}°</source>
<translation>{:g} × {:.1f} kn {:+g}; viento del {:03.0f}°</translation></message>
<message><source>{} (failed)</source>
<translation>{} (fallo)</translation></message>
<message><source>{} (my copy)</source>
<translation>{} (mi copia)</translation></message>
<message><source>{} (status {})</source>
<translation>{} (estado {})</translation></message>
<message><source>{} ({} ago)</source>
<translation>{} (hace {})</translation></message>
<message><source>{} At {}.</source>
<translation>{} En {}.</translation></message>
<message><source>{} From them: "{}"</source>
<translation>{} Recibido: "{}"</translation></message>
<message><source>{} Move {} to open the angle.</source>
<translation>{} Vaya al {} para abrir el ángulo.</translation></message>
<message><source>{} To them: "{}"</source>
<translation>{} Enviado: "{}"</translation></message>
<message><source>{} active: {}</source>
<translation>{} activa: {}</translation></message>
<message><source>{} already has that beacon</source>
<translation>{} ya tiene esa baliza</translation></message>
<message><source>{} already has that device</source>
<translation>{} ya tiene ese dispositivo</translation></message>
<message><source>{} and its own position</source>
<translation>{} y su propia posición</translation></message>
<message><source>{} and {} apart{}</source>
<translation>{} y {} de diferencia{}</translation></message>
<message><source>{} and {} more</source>
<translation>{} y {} más</translation></message>
<message><source>{} are open, and a new call got none: {} {}. {}</source>
<translation>Hay {} abiertas, y una llamada nueva se quedó sin sesión: {} {}. {}</translation></message>
<message><source>{} are open, and new ones are not listed. The latest: {}.</source>
<translation>Hay {} abiertas, y las nuevas no se muestran. La última: {}.</translation></message>
<message><source>{} at risk</source>
<translation>{} en peligro</translation></message>
<message><source>{} at {}</source>
<translation>{}, {}</translation></message>
<message><source>{} at {} UTC</source>
<translation>{} a las {} UTC</translation></message>
<message><source>{} at {}, {} {:.1f} kn</source>
<translation>{} el {}, {} {:.1f} kn</translation></message>
<message><source>{} beacons are plotted already</source>
<translation>ya hay {} balizas trazadas</translation></message>
<message><source>{} bearings</source>
<translation>{} demoras</translation></message>
<message><source>{} belongs to {} already</source>
<translation>{} ya pertenece a {}</translation></message>
<message><source>{} between the calls</source>
<translation>{} entre las llamadas</translation></message>
<message><source>{} by DSC{}{}</source>
<translation>{} por DSC{}{}</translation></message>
<message><source>{} bytes are left over after the last element</source>
<translation>sobran {} bytes tras el último elemento</translation></message>
<message><source>{} bytes do not fit an SMS, which holds {}</source>
<translation>{} bytes no caben en un SMS, que admite {}</translation></message>
<message><source>{} cancelled: {}</source>
<translation>{} cancelada: {}</translation></message>
<message><source>{} cannot be dialled</source>
<translation>no se puede marcar {}</translation></message>
<message><source>{} cannot be reached from {}: {}</source>
<translation>no se puede alcanzar {} desde {}: {}</translation></message>
<message><source>{} cannot be read as a journal: {}</source>
<translation>{} no se puede leer como diario: {}</translation></message>
<message><source>{} cannot be read at byte {}; it may have been written anew</source>
<translation>no se puede leer {} en el byte {}; puede que se haya reescrito</translation></message>
<message><source>{} cannot be read: {}</source>
<translation>no se puede leer {}: {}</translation></message>
<message><source>{} cannot be started: {}</source>
<translation>No se puede iniciar {}: {}</translation></message>
<message><source>{} cannot be used: {}.</source>
<translation>No se puede usar {}: {}.</translation></message>
<message><source>{} cannot be written: {}</source>
<translation>No se puede escribir {}: {}</translation></message>
<message><source>{} cannot be written: {}.</source>
<translation>No se puede escribir en {}: {}.</translation></message>
<message><source>{} cases are open, which is the most: close one first</source>
<translation>hay {} casos abiertos, que es el máximo: cierre uno primero</translation></message>
<message><source>{} corners</source>
<translation>{} vértices</translation></message>
<message><source>{} dead</source>
<translation>{} fallecida(s)</translation></message>
<message><source>{} did not confirm our answer</source>
<translation>{} no confirmó nuestra respuesta</translation></message>
<message><source>{} did not reach {}: {}</source>
<translation>{1} no recibió {0}: {2}</translation></message>
<message><source>{} entered {}</source>
<translation>{} ha entrado en {}</translation></message>
<message><source>{} events can be added</source>
<translation>se pueden añadir {} sucesos</translation></message>
<message><source>{} expired on {}</source>
<translation>{} caducó el {}</translation></message>
<message><source>{} expires on {}</source>
<translation>{} caduca el {}</translation></message>
<message><source>{} found nothing. Counted: {}, with a sweep width of {:.2f} NM</source>
<translation>{} no encontró nada. Se cuenta: {}, con una anchura de barrido de {:.2f} NM</translation></message>
<message><source>{} from here</source>
<translation>a {} de aquí</translation></message>
<message><source>{} from us</source>
<translation>a {} de nosotros</translation></message>
<message><source>{} from {}</source>
<translation>{} de {}</translation></message>
<message><source>{} from {}: {}</source>
<translation>{} de {}: {}</translation></message>
<message><source>{} has 23 digits but lacks the fixed bits of a second-generation ID</source>
<translation>{} tiene 23 dígitos, pero le faltan los bits fijos de un ID de segunda generación</translation></message>
<message><source>{} has an alarm open; close that first</source>
<translation>{} tiene una alarma abierta; ciérrela primero</translation></message>
<message><source>{} has an impossible part number: "{}" of "{}"</source>
<translation>{} tiene un número de parte imposible: "{}" de "{}"</translation></message>
<message><source>{} has an impossible position: {}</source>
<translation>{} tiene una posición imposible: {}</translation></message>
<message><source>{} has checksum {:02X}, but its contents give {:02X}</source>
<translation>{} tiene la suma de control {:02X}, pero su contenido da {:02X}</translation></message>
<message><source>{} has device {}</source>
<translation>{} tiene el dispositivo {}</translation></message>
<message><source>{} has device {} on the other vessel</source>
<translation>{} tiene el dispositivo {} en el otro buque</translation></message>
<message><source>{} has joined no alarm</source>
<translation>{} no está unida a ninguna alarma</translation></message>
<message><source>{} has no AIS track, and no pattern that has commenced</source>
<translation>{} no tiene derrota AIS ni un patrón ya comenzado</translation></message>
<message><source>{} has no EPIRB: give it epirb = true</source>
<translation>{} no tiene EPIRB: ponga epirb = true</translation></message>
<message><source>{} has no IMEI or SMS number in the register</source>
<translation>{} no tiene IMEI ni número SMS en el censo</translation></message>
<message><source>{} has no address that this link can reach</source>
<translation>{} no tiene ninguna dirección al alcance de este enlace</translation></message>
<message><source>{} has no base unit: give it an imei</source>
<translation>{} no tiene unidad base: dele un imei</translation></message>
<message><source>{} has no device that can show a text</source>
<translation>{} no tiene un dispositivo que muestre textos</translation></message>
<message><source>{} has no fix</source>
<translation>{} no tiene posición</translation></message>
<message><source>{} has no format, but "{}"</source>
<translation>{} no tiene formato, sino "{}"</translation></message>
<message><source>{} has no pattern now</source>
<translation>{} ya no tiene patrón</translation></message>
<message><source>{} has no role in this centre; its owner gives one with "watchdeck-cli member"</source>
<translation>{} no tiene rol en este centro; su propietario asigna uno con "watchdeck-cli member"</translation></message>
<message><source>{} has not been heard since the restart</source>
<translation>Sin señal de {} desde el reinicio</translation></message>
<message><source>{} has the call and its data</source>
<translation>{} tiene la llamada y sus datos</translation></message>
<message><source>{} hung up</source>
<translation>{} colgó</translation></message>
<message><source>{} in sight at {}. Going to them.</source>
<translation>A la vista: {}, en {}. Vamos hacia allí.</translation></message>
<message><source>{} is a file, which one desk uses with no sign-in; roles need PostgreSQL</source>
<translation>{} es un archivo, que un solo puesto usa sin iniciar sesión; los roles requieren PostgreSQL</translation></message>
<message><source>{} is beacon {}</source>
<translation>{} es la baliza {}</translation></message>
<message><source>{} is binary and has no WAV header; if it is IQ, give its sample rate with --rate</source>
<translation>{} es binario y no tiene cabecera WAV; si es IQ, indique su frecuencia de muestreo con --rate</translation></message>
<message><source>{} is calling for help</source>
<translation>{} pide auxilio</translation></message>
<message><source>{} is corrupt ({}). It is kept as {}, and a new one has begun with all that could be read.</source>
<translation>{} está corrupto ({}). Se conserva como {}, y se ha empezado uno nuevo con todo lo que se pudo leer.</translation></message>
<message><source>{} is cut short or has no checksum</source>
<translation>{} está cortada o no tiene suma de control</translation></message>
<message><source>{} is damaged: {}</source>
<translation>{} está dañado: {}</translation></message>
<message><source>{} is empty</source>
<translation>{} está vacío</translation></message>
<message><source>{} is gone ({}). A new one has begun with the present state of the watch.</source>
<translation>{} ha desaparecido ({}). Se ha empezado uno nuevo con el estado actual de la guardia.</translation></message>
<message><source>{} is heading into the area of warning {}</source>
<translation>{} se dirige a la zona del aviso {}</translation></message>
<message><source>{} is in the area of warning {}</source>
<translation>{} está en la zona del aviso {}</translation></message>
<message><source>{} is in use by a station; stop that first</source>
<translation>una estación está usando {}; deténgala primero</translation></message>
<message><source>{} is included, and so cannot include others</source>
<translation>{} está incluido, por lo que no puede incluir otros</translation></message>
<message><source>{} is known only by its bearings, and cannot hear us</source>
<translation>{} solo se conoce por sus demoras y no puede recibirnos</translation></message>
<message><source>{} is longer than {} KiB.</source>
<translation>{} supera los {} KiB.</translation></message>
<message><source>{} is missing</source>
<translation>falta {}</translation></message>
<message><source>{} is monitored already</source>
<translation>{} ya está en seguimiento</translation></message>
<message><source>{} is neither an NMEA log nor an incident file ({})</source>
<translation>{} no es un registro NMEA ni un archivo de incidente ({})</translation></message>
<message><source>{} is no format of a DSC call</source>
<translation>{} no es un formato de llamada DSC</translation></message>
<message><source>{} is no order</source>
<translation>{} no es una orden</translation></message>
<message><source>{} is not a beacon's ID: its protocol code is not in use</source>
<translation>{} no es el ID de una baliza: su código de protocolo no está en uso</translation></message>
<message><source>{} is not a plain file; choose another name</source>
<translation>{} no es un archivo normal; elija otro nombre</translation></message>
<message><source>{} is not heard</source>
<translation>Sin señal de {}</translation></message>
<message><source>{} is not monitored</source>
<translation>{} no está en seguimiento</translation></message>
<message><source>{} is not saved, since it would not be marked {}</source>
<translation>{} no se guarda, porque no llevaría la marca {}</translation></message>
<message><source>{} is not watched</source>
<translation>{} está sin vigilancia</translation></message>
<message><source>{} is off the crew list</source>
<translation>{} ya no figura en la lista de tripulación</translation></message>
<message><source>{} is on battery</source>
<translation>{} funciona con batería</translation></message>
<message><source>{} is out of range</source>
<translation>{} está fuera de rango</translation></message>
<message><source>{} is the station's own file; choose another name</source>
<translation>{} es un archivo de la propia estación; elija otro nombre</translation></message>
<message><source>{} is unprotected</source>
<translation>{} está sin protección</translation></message>
<message><source>{} is used twice</source>
<translation>{} se usa dos veces</translation></message>
<message><source>{} kHz is not a DSC distress frequency</source>
<translation>{} kHz no es una frecuencia de socorro DSC</translation></message>
<message><source>{} left {}</source>
<translation>{} ha salido de {}</translation></message>
<message><source>{} located</source>
<translation>{} localizada(s)</translation></message>
<message><source>{} must be from {:g} to {:g}</source>
<translation>{}: el valor debe estar entre {:g} y {:g}</translation></message>
<message><source>{} must have 0 to 5 fill bits, not "{}"</source>
<translation>{} debe tener de 0 a 5 bits de relleno, no "{}"</translation></message>
<message><source>{} needs an imei, and no bridge</source>
<translation>{} necesita un imei, y no tener puente</translation></message>
<message><source>{} needs an mmsi for DSC</source>
<translation>{} necesita un mmsi para DSC</translation></message>
<message><source>{} no longer had the call</source>
<translation>{} ya no tenía la llamada</translation></message>
<message><source>{} not found</source>
<translation>{} desaparecida(s)</translation></message>
<message><source>{} of its samples are NaN or infinite, and were taken as 0</source>
<translation>{} de sus muestras son NaN o infinitas, y se tomaron como 0</translation></message>
<message><source>{} of {} ticked</source>
<translation>{} de {} marcadas</translation></message>
<message><source>{} of {} vessels were not taken{}</source>
<translation>no se aceptaron {} de {} buques{}</translation></message>
<message><source>{} off</source>
<translation>error de {}</translation></message>
<message><source>{} on board.</source>
<translation>{} a bordo.</translation></message>
<message><source>{} pasted</source>
<translation>{} pegado</translation></message>
<message><source>{} persons</source>
<translation>{} personas</translation></message>
<message><source>{} persons are still at risk: give each person's fate first, or suspend the case</source>
<translation>{} personas siguen en peligro: indique antes el estado de cada una, o suspenda el caso</translation></message>
<message><source>{} persons recovered</source>
<translation>{} personas rescatadas</translation></message>
<message><source>{} phase declared</source>
<translation>Fase de {} declarada</translation></message>
<message><source>{} phase reviewed, and kept</source>
<translation>Fase de {} revisada y mantenida</translation></message>
<message><source>{} posted</source>
<translation>{} enviado</translation></message>
<message><source>{} radio tests are due</source>
<translation>Hay {} pruebas de radio pendientes</translation></message>
<message><source>{} recordings are waiting already. Cancel one, or try again later.</source>
<translation>Ya hay {} grabaciones en espera. Cancele una o inténtelo más tarde.</translation></message>
<message><source>{} recovers {}</source>
<translation>{} rescata: {}</translation></message>
<message><source>{} refused {}: {} {}</source>
<translation>{} rechazó {}: {} {}</translation></message>
<message><source>{} reports "beacon active"</source>
<translation>{} indica "baliza activa"</translation></message>
<message><source>{} rescued</source>
<translation>{} rescatada(s)</translation></message>
<message><source>{} round {}</source>
<translation>{} alrededor de {}</translation></message>
<message><source>{} routine lines were dropped, since more come than can be handled.</source>
<translation>Se descartaron {} líneas de rutina, porque llegan más de las que se pueden tratar.</translation></message>
<message><source>{} safe</source>
<translation>{} a salvo</translation></message>
<message><source>{} sights {}</source>
<translation>{} avista: {}</translation></message>
<message><source>{} stopped outside a harbour</source>
<translation>{} cesó el seguimiento fuera de puerto</translation></message>
<message><source>{} taken as no longer in force</source>
<translation>{} se considera ya sin vigor</translation></message>
<message><source>{} targets are held, and new vessels are not shown. Distress beacons always are.</source>
<translation>Hay {} blancos y no se muestran los buques nuevos. Las balizas de socorro se muestran siempre.</translation></message>
<message><source>{} texts already wait for {}</source>
<translation>ya hay {} textos en espera para {}</translation></message>
<message><source>{} texts are still waiting for a searcher</source>
<translation>{} textos siguen esperando a un buscador</translation></message>
<message><source>{} to {} %</source>
<translation>Del {} al {} %</translation></message>
<message><source>{} to {} m</source>
<translation>De {} a {} m</translation></message>
<message><source>{} too fast in {}</source>
<translation>{} demasiado rápido en {}</translation></message>
<message><source>{} transmitting, with no position yet.</source>
<translation>{} transmitiendo, aún sin posición.</translation></message>
<message><source>{} transmitting.</source>
<translation>{} transmitiendo.</translation></message>
<message><source>{} units are known, which is the limit</source>
<translation>se conocen {} unidades, que es el límite</translation></message>
<message><source>{} where the limit is {}.</source>
<translation>{} donde el límite es {}.</translation></message>
<message><source>{} within about {:g} km at {}</source>
<translation>{} en un radio de unos {:g} km el {}</translation></message>
<message><source>{} {:.1f} kn, forecast for {}Z</source>
<translation>{} {:.1f} kn, previsión para las {}Z</translation></message>
<message><source>{} {} heard</source>
<translation>Se recibe {} {}</translation></message>
<message><source>{} {} needs from 1 to {} bytes of text</source>
<translation>{} {} necesita de 1 a {} bytes de texto</translation></message>
<message><source>{} {}, cancelled</source>
<translation>{} {}, cancelado</translation></message>
<message><source>{} {}, so "{}" was ignored</source>
<translation>{} {}, así que se ha ignorado "{}"</translation></message>
<message><source>{} {}: numbers run from {} to {}, each once</source>
<translation>{} {}: los números van de {} a {}, sin repetirse</translation></message>
<message><source>{} ±{} by {} (95 %), from {}{}{}.</source>
<translation>{} ±{} por {} (95 %), según {}{}{}.</translation></message>
<message><source>{}, but {}</source>
<translation>{}, pero {}</translation></message>
<message><source>{}, byte {}: {}</source>
<translation>{}, byte {}: {}</translation></message>
<message><source>{}, casualty in sea area {}</source>
<translation>{}, siniestrado en zona marítima {}</translation></message>
<message><source>{}, line {}: its head is damaged</source>
<translation>{}, línea {}: su cabecera está dañada</translation></message>
<message><source>{}, line {}: this is not valid TOML. {}</source>
<translation>{}, línea {}: no es TOML válido. {}</translation></message>
<message><source>{}, line {}: {}</source>
<translation>{}, línea {}: {}</translation></message>
<message><source>{}, of no known country</source>
<translation>{}, de país desconocido</translation></message>
<message><source>{}, radius {:.2f} NM, first leg {}</source>
<translation>{}, radio {:.2f} NM, primer tramo {}</translation></message>
<message><source>{}, raised {}{}. {}</source>
<translation>{}, activada el {}{}. {}</translation></message>
<message><source>{}, the skipper, has device {}</source>
<translation>{}, el patrón, tiene el dispositivo {}</translation></message>
<message><source>{}, {:.1f} NM out and back, spacing {:.2f} NM</source>
<translation>{}, {:.1f} NM ida y vuelta, separación {:.2f} NM</translation></message>
<message><source>{}, {:.1f} × {:.1f} NM, first leg {}, spacing {:.2f} NM</source>
<translation>{}, {:.1f} × {:.1f} NM, primer tramo {}, separación {:.2f} NM</translation></message>
<message><source>{}, {} is not in degrees and looks projected; export it in WGS 84 (EPSG:4326)</source>
<translation>{}, {} no está en grados y parece proyectado; expórtelo en WGS 84 (EPSG:4326)</translation></message>
<message><source>{}, {} to {}, a point every {:.1f} km</source>
<translation>{}, del {} al {}, un punto cada {:.1f} km</translation></message>
<message><source>{}. Passed to radio {}</source>
<translation>{}. Pasado a la radio {}</translation></message>
<message><source>{}. Saved as audio</source>
<translation>{}. Guardado como audio</translation></message>
<message><source>{}. {} phase for {}.</source>
<translation>{}. Fase de {} desde hace {}.</translation></message>
<message><source>{}: DSC distress and safety; talk on {}</source>
<translation>{}: socorro y seguridad por DSC; fonía en {}</translation></message>
<message><source>{}: NOT cut, its link is down.</source>
<translation>{}: NO cortado, su enlace está caído.</translation></message>
<message><source>{}: a recording's name ends in {} or {}</source>
<translation>{}: el nombre de una grabación termina en {} o {}</translation></message>
<message><source>{}: cannot be read: {}</source>
<translation>{}: no se puede leer: {}</translation></message>
<message><source>{}: cannot be written: {}</source>
<translation>{}: no se puede escribir: {}</translation></message>
<message><source>{}: cut.</source>
<translation>{}: cortado.</translation></message>
<message><source>{}: date entered, {}</source>
<translation>{}: fecha anotada, {}</translation></message>
<message><source>{}: device {} is free</source>
<translation>{}: el dispositivo {} está libre</translation></message>
<message><source>{}: device {} is worn by {}</source>
<translation>{}: el dispositivo {} lo lleva {}</translation></message>
<message><source>{}: distress and safety by voice; its DSC is on {}</source>
<translation>{}: socorro y seguridad en fonía; su DSC está en {}</translation></message>
<message><source>{}: has no link named "{}"</source>
<translation>{}: no tiene ningún enlace llamado "{}"</translation></message>
<message><source>{}: is too large for a configuration (the limit is 256 KiB)</source>
<translation>{}: es demasiado grande para una configuración (el límite es 256 KiB)</translation></message>
<message><source>{}: it has no heading. A cell that holds the separator needs quotes</source>
<translation>{}: no tiene encabezado. Una celda que contiene el separador necesita comillas</translation></message>
<message><source>{}: it is damaged, or too large to be read</source>
<translation>{}: está dañado o es demasiado grande para leerlo</translation></message>
<message><source>{}: it is larger than 64 MiB</source>
<translation>{}: supera los 64 MiB</translation></message>
<message><source>{}: it was not read in {:g} s, so it is damaged or too large</source>
<translation>{}: no se leyó en {:g} s, así que está dañado o es demasiado grande</translation></message>
<message><source>{}: its links are written as one list; write each as a [[link]] block to edit them here</source>
<translation>{}: sus enlaces están escritos como una sola lista; escriba cada uno como bloque [[link]] para editarlos aquí</translation></message>
<message><source>{}: its opening quote is not closed</source>
<translation>{}: las comillas de apertura no se cierran</translation></message>
<message><source>{}: row {} of "states" is not seven numbers</source>
<translation>{}: la fila {} de "states" no son siete números</translation></message>
<message><source>{}: sign in first</source>
<translation>{}: inicie sesión primero</translation></message>
<message><source>{}: taken off the list of tests and dates</source>
<translation>{}: se retira de la lista de pruebas y fechas</translation></message>
<message><source>{}: the change did not read back as meant; edit the file by hand</source>
<translation>{}: al releerlo, el cambio no era el previsto; edite el archivo a mano</translation></message>
<message><source>{}: the change is not saved, as it would not be valid TOML. {}</source>
<translation>{}: el cambio no se guarda, porque no sería TOML válido. {}</translation></message>
<message><source>{}: the folder cannot be made</source>
<translation>{}: no se puede crear la carpeta</translation></message>
<message><source>{}: the role {} does not allow this</source>
<translation>{}: el rol {} no lo permite</translation></message>
<message><source>{}: the samples cannot be opened: {}</source>
<translation>{}: no se pueden abrir las muestras: {}</translation></message>
<message><source>{}: the samples must be a plain file</source>
<translation>{}: las muestras deben ser un archivo normal</translation></message>
<message><source>{}: there is no such file</source>
<translation>{}: no existe ese archivo</translation></message>
<message><source>{}: this alert is about this desk only</source>
<translation>{}: esta alerta solo afecta a este puesto</translation></message>
<message><source>{}: this looks like a row of totals. Remove it</source>
<translation>{}: parece una fila de totales. Quítela</translation></message>
<message><source>{}: this was NOT done, since the desk is cut off</source>
<translation>{}: esto NO se ha hecho, porque el puesto está aislado</translation></message>
<message><source>{}: would grow beyond the limit of 256 KiB</source>
<translation>{}: superaría el límite de 256 KiB</translation></message>
<message><source>{}: {} is on line {} too</source>
<translation>{}: {} está también en la línea {}</translation></message>
<message><source>{}: {}. Any part of it may be wrong.</source>
<translation>{}: {}. Cualquier dato puede ser erróneo.</translation></message>
<message><source>{}: {}. The rest has been read.</source>
<translation>{}: {}. Se ha leído el resto.</translation></message>
<message><source>{}; the search has had a {:.0f} % chance</source>
<translation>{}; la búsqueda ha tenido un {:.0f} % de probabilidad</translation></message>
<message><source>{}{} on {}, {} ago</source>
<translation>{}{} al {}, hace {}</translation></message>
<message><source>{}–{} leeway</source>
<translation>{}–{} abatimiento</translation></message>
<message><source>° true</source>
<translation>° verd.</translation></message>
<message><source>“Do not call again”</source>
<translation>«No vuelva a llamar»</translation></message>
<message><source>“Received”</source>
<translation>«Recibido»</translation></message>
<message><source>▲ %1. The datum is only the mean: go by the map</source>
<translation>▲ %1. El dátum es solo la media: guíese por el mapa</translation></message>
<message><source>▲ Links unknown</source>
<translation>▲ Enlaces sin datos</translation></message>
<message><source>▲ No help has been sent.</source>
<translation>▲ No se ha enviado ayuda.</translation></message>
<message><source>▲ No links</source>
<translation>▲ Sin enlaces</translation></message>
<message><source>▲ Registry: %1</source>
<translation>▲ Registro: %1</translation></message>
<message><source>▲ To the datum of %1Z, where the drift ends</source>
<translation>▲ Al dátum de las %1Z, donde termina la deriva</translation></message>
</context>
</TS>
