<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated. No native speaker has reviewed it. -->
<TS version="2.1" language="it_IT" sourcelanguage="en_GB">
<context><name>watchdeck</name>
<message><source>
%1 · %2 from its last position</source>
<translation>
%1 · %2 dalla sua ultima posizione</translation></message>
<message><source>
and {} more</source>
<translation>
e altri {}</translation></message>
<message><source>  Case {}: {}. {}, {}
</source>
<translation>  Caso {}: {}. {}, {}
</translation></message>
<message><source> (And %1 more.)</source>
<translation> (E altri %1.)</translation></message>
<message><source> (More under Recordings.)</source>
<translation> (Altro in Registrazioni.)</translation></message>
<message><source> (delivered)</source>
<translation> (consegnato)</translation></message>
<message><source> (gateway down)</source>
<translation> (gateway fuori servizio)</translation></message>
<message><source> (it holds NaN)</source>
<translation> (contiene NaN)</translation></message>
<message><source> (joined)</source>
<translation> (unito)</translation></message>
<message><source> (not confirmed)</source>
<translation> (non confermato)</translation></message>
<message><source> (off service)</source>
<translation> (fuori servizio)</translation></message>
<message><source> (on board {})</source>
<translation> (a bordo {})</translation></message>
<message><source> (sending)</source>
<translation> (in invio)</translation></message>
<message><source> (skipper)</source>
<translation> (comandante)</translation></message>
<message><source> (tell them)</source>
<translation> (riferire a voce)</translation></message>
<message><source> 1 occupant.</source>
<translation> 1 occupante.</translation></message>
<message><source> Already here: %1.</source>
<translation> Già presenti: %1.</translation></message>
<message><source> Cancelled by vessel.</source>
<translation> Annullata dalla nave.</translation></message>
<message><source> Dispatched to {} at {}Z.</source>
<translation> Inoltrata a {} alle {}Z.</translation></message>
<message><source> Energy: {}.</source>
<translation> Alimentazione: {}.</translation></message>
<message><source> Heard on AIS at {}Z.</source>
<translation> Ricevuta in AIS alle {}Z.</translation></message>
<message><source> It has no fix: this is its last known position.</source>
<translation> Non ha un punto: questa è l'ultima posizione nota.</translation></message>
<message><source> It is heard through other beacons.</source>
<translation> È ricevuto tramite altri radiofari.</translation></message>
<message><source> It is marked EXERCISE.</source>
<translation> È contrassegnato EXERCISE.</translation></message>
<message><source> It was last in the safe zone {}.</source>
<translation> Da ultimo era nella zona sicura {}.</translation></message>
<message><source> Its unit has been heard since, with no fresh position.</source>
<translation> La sua unità è stata poi ricevuta, senza una nuova posizione.</translation></message>
<message><source> Left on board: {}.</source>
<translation> Rimasti a bordo: {}.</translation></message>
<message><source> No position.</source>
<translation> Nessuna posizione.</translation></message>
<message><source> Nobody is left on board.</source>
<translation> Non è rimasto nessuno a bordo.</translation></message>
<message><source> On the nuisance list: {}.</source>
<translation> Nella lista dei molesti: {}.</translation></message>
<message><source> Open alerts recovered: {}.</source>
<translation> Allerte aperte recuperate: {}.</translation></message>
<message><source> Text at {}: "{}"</source>
<translation> Testo alle {}: "{}"</translation></message>
<message><source> That is NOTHING: every alert and fence that it held is lost.</source>
<translation> Cioè NIENTE: tutte le allerte e le zone che conteneva sono perse.</translation></message>
<message><source> The alert is at “%1”.</source>
<translation> L'allerta è sulla posizione «%1».</translation></message>
<message><source> The message is damaged.</source>
<translation> Il messaggio è danneggiato.</translation></message>
<message><source> The position is only the network's estimate, within about {:g} km.</source>
<translation> La posizione è solo una stima della rete, entro circa {:g} km.</translation></message>
<message><source> The position is {}.</source>
<translation> La posizione è {}.</translation></message>
<message><source> This is the vessel's last good position.</source>
<translation> Questa è l'ultima posizione valida della nave.</translation></message>
<message><source> after {}Z</source>
<translation> dopo le {}Z</translation></message>
<message><source> and </source>
<translation> e </translation></message>
<message><source> and final</source>
<translation> e finale</translation></message>
<message><source> and {} more</source>
<translation> e altre {}</translation></message>
<message><source> at {:s}</source>
<translation> in data {:s}</translation></message>
<message><source> at {}</source>
<translation> alle {}</translation></message>
<message><source> failed: {}</source>
<translation> non riuscito: {}</translation></message>
<message><source> for %1</source>
<translation> da %1</translation></message>
<message><source> from {}</source>
<translation> da {}</translation></message>
<message><source> from {} bursts</source>
<translation> da {} burst</translation></message>
<message><source> h or more</source>
<translation> h o più</translation></message>
<message><source> min or more</source>
<translation> min o più</translation></message>
<message><source> on {}</source>
<translation> su {}</translation></message>
<message><source> since %1</source>
<translation> dalle %1</translation></message>
<message><source> to {}</source>
<translation> a {}</translation></message>
<message><source> {} occupants.</source>
<translation> {} occupanti.</translation></message>
<message><source> · %1 more waiting</source>
<translation> · altre %1 in attesa</translation></message>
<message><source> · %1 waiting</source>
<translation> · %1 in attesa</translation></message>
<message><source> · NOT SAVED</source>
<translation> · NON SALVATA</translation></message>
<message><source> · REVIEW NOW</source>
<translation> · RIESAMINARE ORA</translation></message>
<message><source> · battery {} %</source>
<translation> · batteria {} %</translation></message>
<message><source> · closed %1</source>
<translation> · chiuso il %1</translation></message>
<message><source> · devices in use: %1</source>
<translation> · dispositivi in uso: %1</translation></message>
<message><source> · harbour</source>
<translation> · porto</translation></message>
<message><source> · it is calling again</source>
<translation> · sta richiamando</translation></message>
<message><source> · no voice, as this is not live</source>
<translation> · senza voce, non essendo dal vivo</translation></message>
<message><source> · review in %1</source>
<translation> · riesame tra %1</translation></message>
<message><source> · safe zone</source>
<translation> · zona sicura</translation></message>
<message><source> · skipper</source>
<translation> · comandante</translation></message>
<message><source> · taking it puts eCall %1 on hold</source>
<translation> · rispondendo, l'eCall %1 va in attesa</translation></message>
<message><source> · {} ago</source>
<translation> · {} fa</translation></message>
<message><source>"%1" is neither a vessel on the chart nor an MMSI of nine digits.</source>
<translation>"%1" non è una nave sulla carta né un MMSI di nove cifre.</translation></message>
<message><source>"%1" is not in the dictionary.</source>
<translation>"%1" non è nel dizionario.</translation></message>
<message><source>"at" must be from -24h to 72h</source>
<translation>"at" deve essere da -24h a 72h</translation></message>
<message><source>"beacon" must be a name of 1 to {} bytes</source>
<translation>"beacon" deve essere un nome da 1 a {} byte</translation></message>
<message><source>"bearing_deg" must be within 360, and "elevation_deg" within 90</source>
<translation>"bearing_deg" deve essere entro 360, e "elevation_deg" entro 90</translation></message>
<message><source>"by" must be a vessel with an mmsi</source>
<translation>"by" deve essere una nave con un mmsi</translation></message>
<message><source>"call" is missing</source>
<translation>manca "call"</translation></message>
<message><source>"captures" has {} entries; there must be one</source>
<translation>"captures" ha {} voci; deve essercene una</translation></message>
<message><source>"core:datatype" is "{}", and must be ci16_le or cf32_le</source>
<translation>"core:datatype" è "{}", e deve essere ci16_le o cf32_le</translation></message>
<message><source>"core:geolocation" must give the station's longitude, latitude and height</source>
<translation>"core:geolocation" deve dare longitudine, latitudine e quota della stazione</translation></message>
<message><source>"core:num_channels" is {}, but "meosar:channels" lists {} channels</source>
<translation>"core:num_channels" è {}, ma "meosar:channels" elenca {} canali</translation></message>
<message><source>"do not call again"</source>
<translation>«non richiamare»</translation></message>
<message><source>"elements_m" must list from 2 to {} elements</source>
<translation>"elements_m" deve elencare da 2 a {} elementi</translation></message>
<message><source>"for" must be more than 0</source>
<translation>"for" deve essere maggiore di 0</translation></message>
<message><source>"frequency_hz" must be from 1e6 to 1e11, such as 2.44e9</source>
<translation>"frequency_hz" deve essere tra 1e6 e 1e11, ad esempio 2.44e9</translation></message>
<message><source>"give" needs a "command"</source>
<translation>"give" richiede un "command"</translation></message>
<message><source>"kind" must be "array" or "packet"</source>
<translation>"kind" deve essere "array" o "packet"</translation></message>
<message><source>"length" must be from 10s to 72h</source>
<translation>"length" deve essere da 10s a 72h</translation></message>
<message><source>"meosar:channels" is missing or empty, so the satellites are not known</source>
<translation>"meosar:channels" manca o è vuoto, quindi i satelliti non sono noti</translation></message>
<message><source>"msd" is missing</source>
<translation>manca "msd"</translation></message>
<message><source>"pass_mark" must be from 0 to 100</source>
<translation>"pass_mark" deve essere da 0 a 100</translation></message>
<message><source>"received"</source>
<translation>«ricevuto»</translation></message>
<message><source>"report_interval" must be from 5min to 3h</source>
<translation>"report_interval" deve essere da 5min a 3h</translation></message>
<message><source>"settings": {}</source>
<translation>"settings": {}</translation></message>
<message><source>"step" must be one that docs/scenarios.md lists, and "{}" is none</source>
<translation>"step" deve essere tra quelli di docs/scenarios.md, e "{}" non lo è</translation></message>
<message><source>"t" is missing</source>
<translation>manca "t"</translation></message>
<message><source>"until" must be alert, task, plan, ring, found, recovered or a step</source>
<translation>"until" deve essere alert, task, plan, ring, found, recovered o un passo</translation></message>
<message><source>"who" must be a link: ais, satellite, vhf or ecall</source>
<translation>"who" deve essere un collegamento: ais, satellite, vhf o ecall</translation></message>
<message><source>"width_nm" must be from 0.1 to 5000</source>
<translation>"width_nm" deve essere da 0.1 a 5000</translation></message>
<message><source>"within" must be more than 0</source>
<translation>"within" deve essere maggiore di 0</translation></message>
<message><source>"{}" and "{}" are on different grids</source>
<translation>"{}" e "{}" sono su griglie diverse</translation></message>
<message><source>"{}" at character {} is not a hexadecimal digit</source>
<translation>"{}" al carattere {} non è una cifra esadecimale</translation></message>
<message><source>"{}" at {}</source>
<translation>"{}" il {}</translation></message>
<message><source>"{}" cannot be read: {}</source>
<translation>impossibile leggere "{}": {}</translation></message>
<message><source>"{}" has a minus sign as well as south or west</source>
<translation>"{}" ha il segno meno oltre a sud o ovest</translation></message>
<message><source>"{}" has more than {} points: cut it down first</source>
<translation>"{}" ha più di {} punti: prima ritagliarlo</translation></message>
<message><source>"{}" has no level {} on its axis "{}"</source>
<translation>"{}" non ha un livello {} sul suo asse "{}"</translation></message>
<message><source>"{}" has no time axis with units such as "hours since 2026-01-01"</source>
<translation>"{}" non ha un asse dei tempi con unità come "hours since 2026-01-01"</translation></message>
<message><source>"{}" has the letter {}, which is not a hexadecimal digit</source>
<translation>"{}" contiene la lettera {}, che non è una cifra esadecimale</translation></message>
<message><source>"{}" has unknown units: "{}"</source>
<translation>"{}" ha unità sconosciute: "{}"</translation></message>
<message><source>"{}" has {} hexadecimal digits together; a beacon ID has 15 or 23, and a message 22, 28, 30, 36, 51 or 63</source>
<translation>"{}" ha {} cifre esadecimali di seguito; l'ID di un radiofaro ne ha 15 o 23, un messaggio 22, 28, 30, 36, 51 o 63</translation></message>
<message><source>"{}" is longer than {} bytes</source>
<translation>"{}" supera {} byte</translation></message>
<message><source>"{}" is missing</source>
<translation>manca "{}"</translation></message>
<message><source>"{}" is neither an IMEI nor in the register</source>
<translation>"{}" non è un IMEI e non è nel registro</translation></message>
<message><source>"{}" is no VIN, IMEI or whole telephone number</source>
<translation>"{}" non è un VIN, un IMEI o un numero di telefono completo</translation></message>
<message><source>"{}" is no vessel with a base unit in the register</source>
<translation>"{}" non è una nave con unità base nel registro</translation></message>
<message><source>"{}" is not ADV, an address, its kind, a signal and data</source>
<translation>"{}" non è ADV, un indirizzo, il suo tipo, un segnale e dei dati</translation></message>
<message><source>"{}" is not POS, ANSWER, DISTRESS, OK or FAIL</source>
<translation>"{}" non è POS, ANSWER, DISTRESS, OK né FAIL</translation></message>
<message><source>"{}" is not a Bluetooth address, ibeacon:UUID:MAJOR:MINOR, eddystone:NAMESPACE:INSTANCE or psd:SERIAL</source>
<translation>"{}" non è un indirizzo Bluetooth, ibeacon:UUID:MAJOR:MINOR, eddystone:NAMESPACE:INSTANCE o psd:SERIAL</translation></message>
<message><source>"{}" is not a DSC symbol from 0 to 127</source>
<translation>"{}" non è un simbolo DSC da 0 a 127</translation></message>
<message><source>"{}" is not a GeoJSON geometry</source>
<translation>"{}" non è una geometria GeoJSON</translation></message>
<message><source>"{}" is not a line of the homing protocol</source>
<translation>"{}" non è una riga del protocollo di homing</translation></message>
<message><source>"{}" is not a number</source>
<translation>"{}" non è un numero</translation></message>
<message><source>"{}" is not a radio that sends; see [[gmdss.radio]] in the configuration</source>
<translation>"{}" non è una radio che trasmette; veda [[gmdss.radio]] nella configurazione</translation></message>
<message><source>"{}" is not an international telephone number</source>
<translation>"{}" non è un numero di telefono internazionale</translation></message>
<message><source>"{}" is not an object that drifts, as PIW-1 is</source>
<translation>"{}" non è un oggetto che deriva, come PIW-1</translation></message>
<message><source>"{}" is not hexadecimal</source>
<translation>"{}" non è esadecimale</translation></message>
<message><source>"{}" is not in the directory</source>
<translation>"{}" non è in rubrica</translation></message>
<message><source>"{}" is not letters from A to Z</source>
<translation>"{}" non sono lettere dalla A alla Z</translation></message>
<message><source>"{}" is not on a grid with latitudes and longitudes</source>
<translation>"{}" non è su una griglia con latitudini e longitudini</translation></message>
<message><source>"{}" is not on the nuisance list</source>
<translation>"{}" non è nella lista dei molesti</translation></message>
<message><source>"{}" is not the address of a sentence</source>
<translation>"{}" non è l’indirizzo di una stringa</translation></message>
<message><source>"{}" is not up to {} plain letters, digits and signs</source>
<translation>"{}" non è fatto di al più {} lettere non accentate, cifre e segni</translation></message>
<message><source>"{}" must be a number within ten million</source>
<translation>"{}" deve essere un numero entro dieci milioni</translation></message>
<message><source>"{}" must be an object</source>
<translation>"{}" deve essere un oggetto</translation></message>
<message><source>"{}", line {}</source>
<translation>"{}", riga {}</translation></message>
<message><source>%1
A vehicle on the line is told not to call again, and the line is cleared. The alert closes, and the temporary identity is erased.</source>
<translation>%1
A un veicolo in linea viene comunicato di non richiamare, e la linea viene liberata. L'allerta si chiude e l'identità temporanea viene cancellata.</translation></message>
<message><source>%1
Records that someone else has taken it on. Nothing is sent: tell them yourself.</source>
<translation>%1
Registra che qualcun altro l'ha presa in carico. Non viene inviato nulla: lo avvisi Lei.</translation></message>
<message><source>%1
Records, once, that help is sent, and makes the CAP message. Nothing is sent from here: call the responders, transfer the call, or export the message.</source>
<translation>%1
Registra, una sola volta, l'invio dei soccorsi e crea il messaggio CAP. Da qui non parte nulla: chiamare i soccorritori, trasferire la chiamata o esportare il messaggio.</translation></message>
<message><source>%1
The reason goes into the log. A beacon that is still transmitting raises a new alert.</source>
<translation>%1
Il motivo va nel registro. Un radiofaro che trasmette ancora genera una nuova allerta.</translation></message>
<message><source>%1
This call gets a session and an alert of its own, and needs its own dispatch. The two will not be joined again unless you merge them.</source>
<translation>%1
Questa chiamata avrà una sessione e un'allerta proprie, e richiede un proprio inoltro. Le due non saranno più riunite, a meno che non le unisca Lei.</translation></message>
<message><source>%1
gateway's estimate, not a fix
± %2 km · %3 ago</source>
<translation>%1
stima del gateway, non un punto
± %2 km · %3 fa</translation></message>
<message><source>%1 % errors</source>
<translation>%1 % di errori</translation></message>
<message><source>%1 % likely</source>
<translation>probabilità %1 %</translation></message>
<message><source>%1 % lost</source>
<translation>%1 % perso</translation></message>
<message><source>%1 (no. %2)</source>
<translation>%1 (n. %2)</translation></message>
<message><source>%1 (virtual)</source>
<translation>%1 (virtuale)</translation></message>
<message><source>%1 Links %2/%3</source>
<translation>%1 Colleg. %2/%3</translation></message>
<message><source>%1 NM</source>
<translation>%1 NM</translation></message>
<message><source>%1 NM at %2 kn, until about %3</source>
<translation>%1 NM a %2 kn, fino al %3 circa</translation></message>
<message><source>%1 POB</source>
<translation>%1 POB</translation></message>
<message><source>%1 Without it: %2</source>
<translation>%1 Senza di esso: %2</translation></message>
<message><source>%1 ago</source>
<translation>%1 fa</translation></message>
<message><source>%1 alone</source>
<translation>Solo %1</translation></message>
<message><source>%1 at %2Z</source>
<translation>%1 alle %2Z</translation></message>
<message><source>%1 belongs to the live watch. Choose another name.</source>
<translation>%1 appartiene alla guardia reale. Scegliere un altro nome.</translation></message>
<message><source>%1 burst not read</source>
<translation>%1 burst non letto</translation></message>
<message><source>%1 burst read</source>
<translation>%1 burst letto</translation></message>
<message><source>%1 bursts</source>
<translation>%1 burst</translation></message>
<message><source>%1 bursts not read</source>
<translation>%1 burst non letti</translation></message>
<message><source>%1 bursts read</source>
<translation>%1 burst letti</translation></message>
<message><source>%1 bytes are no message. Check the cable and the speed</source>
<translation>%1 byte non formano un messaggio. Controllare il cavo e la velocità</translation></message>
<message><source>%1 bytes were not sent to %2</source>
<translation>%1 byte non sono stati inviati a %2</translation></message>
<message><source>%1 cannot advertise: %2</source>
<translation>%1 non può trasmettere: %2</translation></message>
<message><source>%1 cannot be decoded.</source>
<translation>Impossibile decodificare %1.</translation></message>
<message><source>%1 channel calibrated</source>
<translation>%1 canale calibrato</translation></message>
<message><source>%1 channels calibrated</source>
<translation>%1 canali calibrati</translation></message>
<message><source>%1 channels in phase</source>
<translation>%1 canali in fase</translation></message>
<message><source>%1 dB-Hz</source>
<translation>%1 dB-Hz</translation></message>
<message><source>%1 dB-Hz from %2 of %3 satellites</source>
<translation>%1 dB-Hz da %2 satelliti su %3</translation></message>
<message><source>%1 dBm</source>
<translation>%1 dBm</translation></message>
<message><source>%1 failed: %2 (%3)</source>
<translation>%1 non riuscito: %2 (%3)</translation></message>
<message><source>%1 from own ship</source>
<translation>%1 dalla propria nave</translation></message>
<message><source>%1 from the centre</source>
<translation>%1 dal centro</translation></message>
<message><source>%1 from the recorded position (%2)</source>
<translation>a %1 dalla posizione registrata (%2)</translation></message>
<message><source>%1 has no Nordic UART service</source>
<translation>%1 non ha il servizio Nordic UART</translation></message>
<message><source>%1 holds 50 %, %2 holds 90 %</source>
<translation>%1 contiene il 50 %, %2 il 90 %</translation></message>
<message><source>%1 holds more than %L2 recordings, and the rest are not looked at.</source>
<translation>%1 contiene più di %L2 registrazioni, e le altre non vengono esaminate.</translation></message>
<message><source>%1 in %2</source>
<translation>%1 tra %2</translation></message>
<message><source>%1 in %2</source><comment>sea area</comment>
<translation>%1 in %2</translation></message>
<message><source>%1 in the water</source>
<translation>%1 in acqua</translation></message>
<message><source>%1 interferer</source>
<translation>%1 interferenza</translation></message>
<message><source>%1 interferers</source>
<translation>%1 interferenze</translation></message>
<message><source>%1 is switched off</source>
<translation>%1 è spento</translation></message>
<message><source>%1 left on board</source>
<translation>%1 ancora a bordo</translation></message>
<message><source>%1 limit</source>
<translation>Limite %1</translation></message>
<message><source>%1 m back</source>
<translation>%1 m prima</translation></message>
<message><source>%1 min</source>
<translation>%1 min</translation></message>
<message><source>%1 of %2</source>
<translation>%1 di %2</translation></message>
<message><source>%1 of %2 bytes</source>
<translation>%1 di %2 byte</translation></message>
<message><source>%1 of 100</source>
<translation>%1 su 100</translation></message>
<message><source>%1 on %2</source>
<translation>%1 su %2</translation></message>
<message><source>%1 or %2</source>
<translation>%1 o %2</translation></message>
<message><source>%1 other alarms stay open.</source>
<translation>Altri %1 allarmi restano aperti.</translation></message>
<message><source>%1 refused notifications. Must it be paired?</source>
<translation>%1 ha rifiutato le notifiche. Va associato?</translation></message>
<message><source>%1 required</source>
<translation>richiesti: %1</translation></message>
<message><source>%1 to %2   %3</source>
<translation>Dal %1 al %2   %3</translation></message>
<message><source>%1 to go</source>
<translation>Mancano %1</translation></message>
<message><source>%1 was unplugged</source>
<translation>%1 è stato scollegato</translation></message>
<message><source>%1 watched</source>
<translation>Sorvegliati: %1</translation></message>
<message><source>%1 watched, %2 not</source>
<translation>%1 sorvegliati, %2 no</translation></message>
<message><source>%1 waypoints, %2</source>
<translation>%1 waypoint, %2</translation></message>
<message><source>%1 · %2 ago</source>
<translation>%1 · %2 fa</translation></message>
<message><source>%1 · %2 dB-Hz</source>
<translation>%1 · %2 dB-Hz</translation></message>
<message><source>%1 · %2 left</source>
<translation>%1 · ancora %2</translation></message>
<message><source>%1 · alert %2</source>
<translation>%1 · allerta %2</translation></message>
<message><source>%1 · case %2 · printed %3 · times are UTC</source>
<translation>%1 · caso %2 · stampato il %3 · orari UTC</translation></message>
<message><source>%1 · fence</source>
<translation>%1 · zona</translation></message>
<message><source>%1 · fleet</source>
<translation>%1 · flotta</translation></message>
<message><source>%1 – Watchdeck</source>
<translation>%1 – Watchdeck</translation></message>
<message><source>%1 – Watchdeck bridge</source>
<translation>%1 – Plancia Watchdeck</translation></message>
<message><source>%1 – Watchdeck scenario</source>
<translation>%1 – scenario di Watchdeck</translation></message>
<message><source>%1, %2 ago</source>
<translation>%1, %2 fa</translation></message>
<message><source>%1, %2 baud</source>
<translation>%1, %2 baud</translation></message>
<message><source>%1, %2 off</source>
<translation>%1, %2 spenti</translation></message>
<message><source>%1, %2° up</source>
<translation>%1, elevazione %2°</translation></message>
<message><source>%1, at a coverage of %2</source>
<translation>%1, con una copertura di %2</translation></message>
<message><source>%1, line %2: write a number, a blank and the text.</source>
<translation>%1, riga %2: scrivere un numero, uno spazio e il testo.</translation></message>
<message><source>%1, number %2</source>
<translation>%1, numero %2</translation></message>
<message><source>%1, one-way</source>
<translation>%1, unidir.</translation></message>
<message><source>%1, passed</source>
<translation>%1, superato</translation></message>
<message><source>%1: %2 of 100, where %3 passes</source>
<translation>%1: %2 su 100, con soglia %3</translation></message>
<message><source>%1: answered</source>
<translation>%1: ha risposto</translation></message>
<message><source>%1: at most %2 charts can be open</source>
<translation>%1: si possono aprire al massimo %2 carte</translation></message>
<message><source>%1: checklist</source>
<translation>%1: checklist</translation></message>
<message><source>%1: fences added: %2.</source>
<translation>%1: zone aggiunte: %2.</translation></message>
<message><source>%1: no answer</source>
<translation>%1: nessuna risposta</translation></message>
<message><source>%1: review after</source>
<translation>%1: riesame dopo</translation></message>
<message><source>%1; aim %2</source>
<translation>%1; limite %2</translation></message>
<message><source>%1; see the remarks</source>
<translation>%1; vedere le note</translation></message>
<message><source>%1Z, in %2</source>
<translation>%1Z, tra %2</translation></message>
<message><source>%1° to port</source>
<translation>%1° a sinistra</translation></message>
<message><source>%1° to starboard</source>
<translation>%1° a dritta</translation></message>
<message><source>%1… Channels has them all</source>
<translation>%1… In Canali ci sono tutti</translation></message>
<message><source>%1… cut</source>
<translation>%1… troncato</translation></message>
<message><source>%L1 new · %L2 changed · %L3 unchanged · %L4 with an error</source>
<translation>%L1 nuove · %L2 modificate · %L3 invariate · %L4 con errori</translation></message>
<message><source>%L1 sent · %L2 received</source>
<translation>%L1 inviati · %L2 ricevuti</translation></message>
<message><source>%L1 shown</source>
<translation>%L1 mostrate</translation></message>
<message><source>%L1 targets</source>
<translation>%L1 bersagli</translation></message>
<message><source>(Say what is wrong)</source>
<translation>(Dire che cosa succede)</translation></message>
<message><source>(See No. %1) %2</source>
<translation>(Vedi n. %1) %2</translation></message>
<message><source>(case {}) {}</source>
<translation>(caso {}) {}</translation></message>
<message><source>(say where you are)</source>
<translation>(dire dove ci si trova)</translation></message>
<message><source>(vessel's name)</source>
<translation>(nome della nave)</translation></message>
<message><source>({:.2f} kn to {:03.0f}° + leeway) × {:.2f} h</source>
<translation>({:.2f} kn verso {:03.0f}° + scarroccio) × {:.2f} h</translation></message>
<message><source>, ASSUMING {}</source>
<translation>, IPOTIZZANDO {}</translation></message>
<message><source>, a better copy</source>
<translation>, una copia migliore</translation></message>
<message><source>, aircraft {}</source>
<translation>, aeromobile {}</translation></message>
<message><source>, and AIS beacon {}</source>
<translation>, e il radiofaro AIS {}</translation></message>
<message><source>, and about {:.0f} h is on record</source>
<translation>, e sono documentate circa {:.0f} h</translation></message>
<message><source>, at the limit: confirm by another burst</source>
<translation>, al limite: confermare con un altro burst</translation></message>
<message><source>, at {}</source>
<translation>, in {}</translation></message>
<message><source>, but the alert was not taken</source>
<translation>, ma l'allerta non è stata presa in carico</translation></message>
<message><source>, but they are two vessels</source>
<translation>, ma sono due navi</translation></message>
<message><source>, by day</source>
<translation>, di giorno</translation></message>
<message><source>, by hand</source>
<translation>, a mano</translation></message>
<message><source>, by hand. Reason: {}</source>
<translation>, a mano. Motivo: {}</translation></message>
<message><source>, by {}Z</source>
<translation>, entro le {}Z</translation></message>
<message><source>, call sign {}</source>
<translation>, nominativo {}</translation></message>
<message><source>, closed</source>
<translation>, chiuso</translation></message>
<message><source>, coast {}</source>
<translation>, costiera {}</translation></message>
<message><source>, corrected by {}</source>
<translation>, corretta da {}</translation></message>
<message><source>, correcting No. {}</source>
<translation>, a correzione del n. {}</translation></message>
<message><source>, country {}</source>
<translation>, paese {}</translation></message>
<message><source>, dead man</source>
<translation>, uomo morto</translation></message>
<message><source>, emergency: {}</source>
<translation>, emergenza: {}</translation></message>
<message><source>, from {}</source>
<translation>, fonte: {}</translation></message>
<message><source>, joined to MOB</source>
<translation>, unito a MOB</translation></message>
<message><source>, lost</source>
<translation>, perso</translation></message>
<message><source>, nobody left on board</source>
<translation>, nessuno rimasto a bordo</translation></message>
<message><source>, of {}</source>
<translation>, di {}</translation></message>
<message><source>, on board {}</source>
<translation>, a bordo {}</translation></message>
<message><source>, on {}</source>
<translation>, su {}</translation></message>
<message><source>, owner {}</source>
<translation>, proprietario {}</translation></message>
<message><source>, registered with another MMSI, {}</source>
<translation>, registrata con un altro MMSI, {}</translation></message>
<message><source>, relayed ×{}</source>
<translation>, ritrasmesso ×{}</translation></message>
<message><source>, the skipper</source>
<translation>, il comandante</translation></message>
<message><source>, then </source>
<translation>, poi </translation></message>
<message><source>, try {}</source>
<translation>, tentativo {}</translation></message>
<message><source>, woken</source>
<translation>, risvegliato</translation></message>
<message><source>, {} off</source>
<translation>, a {}</translation></message>
<message><source>-anonymous</source>
<translation>-anonimo</translation></message>
<message><source>. Device in reach</source>
<translation>. Dispositivo in portata</translation></message>
<message><source>. Its beacon now corrects the drift</source>
<translation>. Il suo radiofaro corregge ora la deriva</translation></message>
<message><source>. Persons: {}</source>
<translation>. Persone: {}</translation></message>
<message><source>. Still {}: {}</source>
<translation>. Ancora {}: {}</translation></message>
<message><source>. The drift is now of: {}, from {}</source>
<translation>. La deriva è ora di: {}, da {}</translation></message>
<message><source>. The drift now starts from its beacon</source>
<translation>. La deriva parte ora dal suo radiofaro</translation></message>
<message><source>. The phase is now {}</source>
<translation>. La fase è ora di {}</translation></message>
<message><source>. These vessels cannot be heard: {}.</source>
<translation>. Non si possono ricevere queste navi: {}.</translation></message>
<message><source>. {}, about {}</source>
<translation>. {}, attorno a {}</translation></message>
<message><source>0 Bilge level</source>
<translation>0 Livello sentina</translation></message>
<message><source>0 is the skipper</source>
<translation>0 è il comandante</translation></message>
<message><source>0 reads as fast as the watch can take them.</source>
<translation>0 legge alla massima velocità che la guardia regge.</translation></message>
<message><source>1 Gale warning for $1</source>
<translation>1 Avviso di burrasca per $1</translation></message>
<message><source>1 Landing $1 boxes at $2</source>
<translation>1 Sbarchiamo $1 casse a $2</translation></message>
<message><source>1 engine</source>
<translation>1 motore</translation></message>
<message><source>1 of %1. </source>
<translation>1 di %1. </translation></message>
<message><source>1 person</source>
<translation>1 persona</translation></message>
<message><source>1 person is still at risk: give each person's fate first, or suspend the case</source>
<translation>1 persona è ancora in pericolo: indicare prima la sorte di ciascuna, o sospendere il caso</translation></message>
<message><source>1 person recovered</source>
<translation>1 persona recuperata</translation></message>
<message><source>1 target</source>
<translation>1 bersaglio</translation></message>
<message><source>15 or 23 hex digits</source>
<translation>15 o 23 cifre esadecimali</translation></message>
<message><source>2028-03-14, or 2028-03</source>
<translation>2028-03-14 o 2028-03</translation></message>
<message><source>23-digit ID</source>
<translation>ID a 23 cifre</translation></message>
<message><source>406 MHz EPIRB</source>
<translation>EPIRB a 406 MHz</translation></message>
<message><source>406 MHz beacon</source>
<translation>Radiofaro 406 MHz</translation></message>
<message><source>406 MHz burst heard but not read</source>
<translation>Burst 406 MHz ricevuto ma non letto</translation></message>
<message><source>406 MHz burst located but not read</source>
<translation>Burst 406 MHz localizzato ma non letto</translation></message>
<message><source>406 MHz receiver on a sound card</source>
<translation>Ricevitore 406 MHz su scheda audio</translation></message>
<message><source>406 beacon ID</source>
<translation>ID radiofaro 406</translation></message>
<message><source>8 hexadecimal digits</source>
<translation>un numero di 8 cifre esadecimali</translation></message>
<message><source>9 GHz SART</source>
<translation>SART a 9 GHz</translation></message>
<message><source>9 GHz radar</source>
<translation>radar a 9 GHz</translation></message>
<message><source>9 digits</source>
<translation>9 cifre</translation></message>
<message><source>9 digits, the first a 4</source>
<translation>9 cifre, la prima è 4</translation></message>
<message><source>: it has left its harbour, though no start was heard</source>
<translation>: ha lasciato il porto, benché non sia giunto l'avvio</translation></message>
<message><source>: it reports, though no start was heard</source>
<translation>: invia rapporti, benché non sia giunto l'avvio</translation></message>
<message><source>: {} at sea</source>
<translation>: {} in mare</translation></message>
<message><source>; as of {}</source>
<translation>; alle {}</translation></message>
<message><source>; chance of error %1</source>
<translation>; probabilità di errore %1</translation></message>
<message><source>; help was sent for each</source>
<translation>; soccorsi inviati per ciascuna</translation></message>
<message><source>; nothing was recorded after {}</source>
<translation>; nulla è stato registrato dopo il {}</translation></message>
<message><source>; remarks: {}</source>
<translation>; note: {}</translation></message>
<message><source>; {} rejected</source>
<translation>; scartati: {}</translation></message>
<message><source>A 406 MHz beacon may be missed. The folder is tried again twice a second.</source>
<translation>Un radiofaro 406 MHz può sfuggire. La cartella viene ritentata due volte al secondo.</translation></message>
<message><source>A 406 MHz burst was heard but could not be read</source>
<translation>È stato ricevuto un burst a 406 MHz, ma non è leggibile</translation></message>
<message><source>A 9602 or 9603 on a serial port, paired with one base unit.</source>
<translation>Un 9602 o 9603 su porta seriale, abbinato a un'unità base.</translation></message>
<message><source>A Bluetooth search beacon calls</source>
<translation>Chiama un radiofaro di ricerca Bluetooth</translation></message>
<message><source>A DSC alert is cancelled</source>
<translation>Un'allerta DSC viene annullata</translation></message>
<message><source>A DSC distress alert</source>
<translation>Un'allerta di soccorso DSC</translation></message>
<message><source>A DSC relay by another ship</source>
<translation>Un rilancio DSC da un'altra nave</translation></message>
<message><source>A GSM modem on a serial port, for base units near the coast.</source>
<translation>Un modem GSM su porta seriale, per le unità base vicine alla costa.</translation></message>
<message><source>A NAVTEX message</source>
<translation>Un messaggio NAVTEX</translation></message>
<message><source>A PEM file with its chain. It switches TLS on.</source>
<translation>Un file PEM con la sua catena. Attiva TLS.</translation></message>
<message><source>A PEM file. Empty if the key is in the certificate's file.</source>
<translation>Un file PEM. Vuoto se la chiave è nel file del certificato.</translation></message>
<message><source>A Saturday at the start of the season, with many boats fitting out.

A beacon is distress until you know otherwise, and the register says whom to ask. Ring… on the timeline reaches boats, owners and neighbours. Leave a record of how each alert ended.

Forecast: light airs, visibility 10 NM, sea calm.</source>
<translation>Un sabato di inizio stagione, con molte barche in allestimento.

Un radiofaro significa pericolo fino a prova contraria, e il registro dice a chi chiedere. Con Chiama…, sulla cronologia, raggiunge barche, armatori e vicini. Lasci traccia di come è finita ogni allerta.

Previsioni: bava di vento, visibilità 10 NM, mare calmo.</translation></message>
<message><source>A VIN, IMEI or telephone number</source>
<translation>Un VIN, IMEI o numero di telefono</translation></message>
<message><source>A bar runs from the alert to when it was done. The tick is the aim.</source>
<translation>Ogni barra va dall'allerta al momento dell'azione. La tacca è il limite.</translation></message>
<message><source>A base unit</source>
<translation>Un'unità base</translation></message>
<message><source>A beacon calls from close to the marina</source>
<translation>Un radiofaro chiama vicino al porto turistico</translation></message>
<message><source>A beacon in a recording that comes into %1 will raise no alert.</source>
<translation>Un radiofaro in una registrazione che arriva in %1 non genererà alcuna allerta.</translation></message>
<message><source>A boat sends a text</source>
<translation>Una barca invia un testo</translation></message>
<message><source>A boat stops reporting, in harbour</source>
<translation>Una barca cessa i rapporti, in porto</translation></message>
<message><source>A burst like a beacon's</source>
<translation>Un burst simile a quello di un radiofaro</translation></message>
<message><source>A call for help is a false one unless somebody has also sunk, fallen or been disabled.</source>
<translation>Una richiesta di aiuto è falsa, a meno che qualcuno non sia anche affondato, caduto in mare o in avaria.</translation></message>
<message><source>A call from a vehicle shows here, with its position, occupants and hazards.
Calls come by a link of the type ecall-sip, and an MSD can be pasted as hex.</source>
<translation>Qui compare la chiamata di un veicolo, con posizione, occupanti e pericoli.
Le chiamate arrivano da un collegamento di tipo ecall-sip, e un MSD si può incollare in hex.</translation></message>
<message><source>A call from which no packet comes for this long has dropped. 0 never drops one.</source>
<translation>Una chiamata da cui non arrivano pacchetti per questo tempo è considerata caduta. Con 0, mai.</translation></message>
<message><source>A cancellation by DSC alone does not end it.</source>
<translation>Un annullamento solo via DSC non la conclude.</translation></message>
<message><source>A car crashes</source>
<translation>Un'auto ha un incidente</translation></message>
<message><source>A car crashes here…</source>
<translation>Un incidente d'auto qui…</translation></message>
<message><source>A chart cannot be shown</source>
<translation>Impossibile mostrare una carta</translation></message>
<message><source>A coast station acknowledges a VHF alert at once, which stops it repeating and brings the casualty to channel 16. A relay reaches ships that are nearer than any lifeboat. When a ship's relay of the same distress comes in, it is one casualty and one case.</source>
<translation>Una stazione costiera accusa subito ricevuta di un'allerta VHF: così ne ferma la ripetizione e porta il sinistrato sul canale 16. Un rilancio raggiunge navi più vicine di qualsiasi motovedetta. Se arriva il rilancio di una nave per lo stesso soccorso, il sinistrato è uno e il caso è uno.</translation></message>
<message><source>A console for search and rescue.

It is not type-approved equipment, and its chart is not for navigation. Keep the watch that the law requires on approved equipment as well.

Free software under the GNU GPL, version 3 or later, with no warranty. Coastline: GSHHG, by Paul Wessel and Walter H. F. Smith.</source>
<translation>Una console per la ricerca e il soccorso.

Non è un apparato omologato e la sua carta non è valida per la navigazione. Mantenere anche su apparati omologati la guardia richiesta dalla legge.

Software libero sotto GNU GPL, versione 3 o successiva, senza garanzia. Linea di costa: GSHHG, di Paul Wessel e Walter H. F. Smith.</translation></message>
<message><source>A crashed car with no SIM, at the edge of coverage</source>
<translation>Un'auto incidentata senza SIM, al limite della copertura</translation></message>
<message><source>A datagram from {} cannot be read as SIP</source>
<translation>Un datagramma da {} non è leggibile come SIP</translation></message>
<message><source>A date comes up 30 days before it.</source>
<translation>Una scadenza è segnalata 30 giorni prima.</translation></message>
<message><source>A delivery has no "imei" of 15 digits</source>
<translation>Una consegna non ha un "imei" di 15 cifre</translation></message>
<message><source>A delivery's "data" is not hexadecimal</source>
<translation>Il campo "data" di una consegna non è esadecimale</translation></message>
<message><source>A distress alert is closed only with a reason.</source>
<translation>Un'allerta di soccorso si chiude solo con un motivo.</translation></message>
<message><source>A distress beacon in it would be missed. Have the recorder checked. The log names each recording that failed.</source>
<translation>Un radiofaro di soccorso al suo interno sfuggirebbe. Far controllare il registratore. Il registro indica ogni registrazione fallita.</translation></message>
<message><source>A draft of number %1. It goes into the log when it is copied or saved.</source>
<translation>Bozza del numero %1. Entra nel registro quando viene copiata o salvata.</translation></message>
<message><source>A fall will raise no alarm here. The device is free to be enrolled on another vessel.</source>
<translation>Una caduta non darà l'allarme qui. Il dispositivo potrà essere registrato su un'altra nave.</translation></message>
<message><source>A fence</source>
<translation>Una zona</translation></message>
<message><source>A fence is drawn at the trainee's desk, or in the editor.</source>
<translation>Una zona si disegna alla postazione dell'allievo o nell'editor.</translation></message>
<message><source>A file with no END OF MESSAGE is read as it is after this long.</source>
<translation>Un file senza END OF MESSAGE viene letto così com'è dopo questo tempo.</translation></message>
<message><source>A fire on board: acknowledge, relay, and send help</source>
<translation>Incendio a bordo: accusare ricevuta, rilanciare e inviare i soccorsi</translation></message>
<message><source>A float-free beacon is distress from its first message: send a unit before you make inquiries. Its fixes show the real drift, and the case can start its cloud from them. Shut it down once everyone is accounted for.</source>
<translation>Un radiofaro a sgancio automatico significa pericolo fin dal primo messaggio: invii un'unità prima di fare accertamenti. I suoi punti mostrano la deriva reale, e il caso può farne partire la nuvola. Lo spenga quando tutti sono stati rintracciati.</translation></message>
<message><source>A folder for the sound of each call. If it is empty, none is recorded.</source>
<translation>Una cartella per l'audio di ogni chiamata. Se è vuoto, non si registra nulla.</translation></message>
<message><source>A folder into which alerts from a mission control centre are dropped as files.</source>
<translation>Una cartella in cui le allerte di un centro di controllo missione vengono depositate come file.</translation></message>
<message><source>A forecast that has been read takes the place of what is typed here.</source>
<translation>Una previsione letta sostituisce quanto inserito qui.</translation></message>
<message><source>A fresh autumn morning, and the fleet is out. Some boats carry a beacon that floats free if they sink, and reports by satellite every two minutes.

Take each alert through to the end: a case, a unit, the drift, and a SITREP for the neighbouring centre.

Forecast: wind from 250° 18 kn, current towards 100° 0.6 kn, visibility 5 NM, sea 1.2 m.</source>
<translation>Una fresca mattina d'autunno, con la flotta in mare. Alcune barche hanno un radiofaro che si sgancia se affondano e trasmette via satellite ogni due minuti.

Porti ogni allerta fino in fondo: un caso, un'unità, la deriva e un SITREP per il centro vicino.

Previsioni: vento da 250° 18 kn, corrente verso 100° 0.6 kn, visibilità 5 NM, mare 1.2 m.</translation></message>
<message><source>A gateway must deliver whole messages</source>
<translation>Un gateway deve consegnare messaggi interi</translation></message>
<message><source>A gateway that is not set up for confirmations ignores them.</source>
<translation>Un gateway non configurato per le conferme le ignora.</translation></message>
<message><source>A guided tour of the desk, through one man overboard</source>
<translation>Una visita guidata della postazione, con un uomo in mare</translation></message>
<message><source>A harbour</source>
<translation>Un porto</translation></message>
<message><source>A kayaker's Bluetooth beacon, with no position</source>
<translation>Il radiofaro Bluetooth di un kayakista, senza posizione</translation></message>
<message><source>A line is longer than %1 bytes; only the whole messages in it are kept. Check the sender's format and speed</source>
<translation>Una riga supera i %1 byte; se ne conservano solo i messaggi interi. Controllare formato e velocità del mittente</translation></message>
<message><source>A link needs a name</source>
<translation>Un collegamento richiede un nome</translation></message>
<message><source>A link plugin was not loaded</source>
<translation>Un plugin di collegamento non è stato caricato</translation></message>
<message><source>A listed caller waits behind the others, and its alert is less loud. Its calls are still answered, and never hidden.</source>
<translation>Un chiamante in lista attende dopo gli altri, e la sua allerta è meno forte. Le sue chiamate ricevono comunque risposta e non vengono mai nascoste.</translation></message>
<message><source>A log that another program is writing. Its lines count as live traffic.</source>
<translation>Un log scritto da un altro programma. Le sue righe valgono come traffico reale.</translation></message>
<message><source>A man overboard beacon is calling. The banner at the top says what is wrong, and since when. Press Acknowledge, or F2: it stops the sound, and tells everyone that you have it.</source>
<translation>Chiama un radiofaro di uomo in mare. La fascia in alto dice che cosa succede e da quando. Prema Conferma, o F2: ferma il suono e dice a tutti che se ne occupa Lei.</translation></message>
<message><source>A message could not be sent</source>
<translation>Impossibile inviare un messaggio</translation></message>
<message><source>A message from %1 is not confirmed, as the disk is too slow</source>
<translation>Un messaggio da %1 non è confermato, perché il disco è troppo lento</translation></message>
<message><source>A message from the modem has a wrong checksum</source>
<translation>Un messaggio dal modem ha un checksum errato</translation></message>
<message><source>A message names no sender, so all are taken to be this unit's.</source>
<translation>I messaggi non indicano il mittente, quindi sono tutti attribuiti a questa unità.</translation></message>
<message><source>A person falls from {0}</source>
<translation>Una persona cade da {0}</translation></message>
<message><source>A person falls overboard</source>
<translation>Una persona cade in mare</translation></message>
<message><source>A person falls…</source>
<translation>Cade una persona…</translation></message>
<message><source>A person is in the water. Call the nearest vessels on channel 16, alert the rescue centre and keep the beacon's position before them.</source>
<translation>C'è una persona in acqua. Chiamare le navi più vicine sul canale 16, allertare il centro di soccorso e tenerli aggiornati sulla posizione del radiofaro.</translation></message>
<message><source>A personal device calls</source>
<translation>Chiama un dispositivo personale</translation></message>
<message><source>A personal device calls on {0}</source>
<translation>Un dispositivo personale chiama su {0}</translation></message>
<message><source>A polygon needs at least three corners.</source>
<translation>Un poligono richiede almeno tre vertici.</translation></message>
<message><source>A port alone serves this computer only; 0.0.0.0:10110 serves the network.</source>
<translation>La sola porta serve solo questo computer; 0.0.0.0:10110 serve la rete.</translation></message>
<message><source>A port alone serves this computer only; 0.0.0.0:10800 serves the network.</source>
<translation>La sola porta serve solo questo computer; 0.0.0.0:10800 serve la rete.</translation></message>
<message><source>A quiet afternoon. Five boats of the monitored fleet report by satellite once an hour. When one is late Watchdeck polls her three times by itself, and then raises an alarm.

Deal with whatever comes. Ring… on the timeline reaches boats, owners and neighbours. A launch for nothing leaves the coast uncovered, but so does waiting too long.

Forecast: wind from 200° 8 kn, little current, visibility 10 NM, sea 0.5 m.</source>
<translation>Un pomeriggio tranquillo. Cinque barche della flotta monitorata fanno rapporto via satellite ogni ora. Quando una è in ritardo, Watchdeck la interroga tre volte da solo e poi dà l'allarme.

Affronti ciò che arriva. Con Chiama…, sulla cronologia, raggiunge barche, armatori e vicini. Un'uscita a vuoto lascia scoperta la costa, ma anche aspettare troppo.

Previsioni: vento da 200° 8 kn, corrente debole, visibilità 10 NM, mare 0.5 m.</translation></message>
<message><source>A radio test is due</source>
<translation>C’è una prova radio da fare</translation></message>
<message><source>A receiver or program that sends datagrams to this computer.</source>
<translation>Un ricevitore o programma che invia datagrammi a questo computer.</translation></message>
<message><source>A receiver plugged into this computer.</source>
<translation>Un ricevitore collegato a questo computer.</translation></message>
<message><source>A receiver, multiplexer or AIS feed with a network address.</source>
<translation>Un ricevitore, multiplexer o flusso AIS con un indirizzo di rete.</translation></message>
<message><source>A recorded incident</source>
<translation>Un incidente registrato</translation></message>
<message><source>A recording could not be solved</source>
<translation>Impossibile elaborare una registrazione</translation></message>
<message><source>A recording is erased this long after its call.</source>
<translation>Una registrazione viene cancellata dopo questo tempo dalla chiamata.</translation></message>
<message><source>A rectangle advances to port of the first leg</source>
<translation>Il rettangolo avanza a sinistra del primo tratto</translation></message>
<message><source>A request from {} has no Via</source>
<translation>Una richiesta da {} non ha Via</translation></message>
<message><source>A rescue centre, vessel or person</source>
<translation>Un centro di soccorso, una nave o una persona</translation></message>
<message><source>A rescue unit</source>
<translation>Un'unità di soccorso</translation></message>
<message><source>A rescue unit here…</source>
<translation>Un'unità di soccorso qui…</translation></message>
<message><source>A safe zone</source>
<translation>Una zona sicura</translation></message>
<message><source>A search beacon here…</source>
<translation>Un radiofaro di ricerca qui…</translation></message>
<message><source>A search needs to know how many to look for.</source>
<translation>In una ricerca occorre sapere quanti cercare.</translation></message>
<message><source>A self-test, not a call for help</source>
<translation>Un autotest, non una richiesta di aiuto</translation></message>
<message><source>A ship does not relay by DSC an alert that it heard on VHF or MF.</source>
<translation>Una nave non rilancia via DSC un’allerta ricevuta in VHF o MF.</translation></message>
<message><source>A ship may have sunk. Alert the rescue centre and vessels nearby, and ask for the 406 MHz alert that names the ship.</source>
<translation>Una nave potrebbe essere affondata. Allertare il centro di soccorso e le navi vicine, e chiedere l'allerta a 406 MHz che identifica la nave.</translation></message>
<message><source>A ship relays to all ships only for a vessel that cannot call by itself, and on the master's decision.</source>
<translation>Una nave rilancia a tutte le navi solo per un’unità che non può chiamare da sé, e su decisione del comandante.</translation></message>
<message><source>A south-westerly gale, and you are alone on watch. Your three units are all that the coast has, though ships at sea can be tasked too.

Take each alert as it comes, and give the units to those who need them most. Not all that sounds is distress.

Forecast: wind from 225° 34 kn, current towards 060° 0.8 kn, visibility 3 NM, sea 4 m.</source>
<translation>Burrasca da sud-ovest, e di guardia c'è solo Lei. Le Sue tre unità sono tutto ciò che ha la costa, ma si possono assegnare anche le navi in mare.

Prenda ogni allerta man mano che arriva, e dia le unità a chi ne ha più bisogno. Non tutto ciò che suona è un soccorso.

Previsioni: vento da 225° 34 kn, corrente verso 060° 0.8 kn, visibilità 3 NM, mare 4 m.</translation></message>
<message><source>A storm night</source>
<translation>Una notte di burrasca</translation></message>
<message><source>A survival craft is at the nearest of the twelve dots. Tell the rescue centre, and enter further sightings as you close.</source>
<translation>Un mezzo di salvataggio si trova sul più vicino dei dodici punti. Avvisi il centro di soccorso e inserisca altri avvistamenti mentre si avvicina.</translation></message>
<message><source>A survival craft or ship is calling for help. Alert the rescue centre and vessels nearby, and listen on channel 16.</source>
<translation>Un mezzo di salvataggio o una nave chiede aiuto. Allertare il centro di soccorso e le navi vicine, e ascoltare il canale 16.</translation></message>
<message><source>A system beacon, not a distress</source>
<translation>Radiofaro di sistema, non un soccorso</translation></message>
<message><source>A tag is one-way. %1 s of silence raises the alarm. It has no button, shows no acknowledgement or text, does not warn its wearer, and cannot sign off: a flat battery looks like a fall. Press Stop watching before they leave the vessel.</source>
<translation>Un tag è unidirezionale. %1 s di silenzio danno l'allarme. Non ha pulsante, non mostra conferme né testi, non avvisa chi lo indossa e non segnala lo spegnimento: una batteria scarica sembra una caduta. Premere Non sorvegliare prima dello sbarco.</translation></message>
<message><source>A tag is one-way. It raises the alarm when it falls silent, but has no button, shows no acknowledgement or text, does not warn its wearer, and cannot sign off: a flat battery looks like a fall. A telephone changes its address and cannot be used.</source>
<translation>Un tag è unidirezionale. Dà l'allarme quando tace, ma non ha pulsante, non mostra conferme né testi, non avvisa chi lo indossa e non segnala lo spegnimento: una batteria scarica sembra una caduta. Un telefono cambia indirizzo e non si può usare.</translation></message>
<message><source>A tag that runs flat raises a man overboard alarm.</source>
<translation>Un tag che si scarica fa scattare un allarme di uomo in mare.</translation></message>
<message><source>A telephone report</source>
<translation>Una segnalazione telefonica</translation></message>
<message><source>A telephone system with its own in-band modem posts each vehicle's data here.</source>
<translation>Un centralino con il proprio modem in banda invia qui i dati di ogni veicolo.</translation></message>
<message><source>A test protocol, not a call for help</source>
<translation>Un protocollo di prova, non una richiesta di aiuto</translation></message>
<message><source>A test transmission, not a call for help.</source>
<translation>È una trasmissione di prova, non una richiesta di aiuto.</translation></message>
<message><source>A trawler misses her report. Is she in trouble?</source>
<translation>Un peschereccio salta il rapporto. È in difficoltà?</translation></message>
<message><source>A trawler sinks with no time to call</source>
<translation>Un peschereccio affonda senza il tempo di chiamare</translation></message>
<message><source>A tree has come down on us. I think that my leg is broken.</source>
<translation>Ci è caduto addosso un albero. Credo di avere una gamba rotta.</translation></message>
<message><source>A trial from the editor is not kept.</source>
<translation>Una prova dall'editor non viene conservata.</translation></message>
<message><source>A true bearing from a direction finder. It joins the fix of the beacon that you choose; a new name starts a plot of its own.</source>
<translation>Un rilevamento vero da un radiogoniometro. Concorre al punto del radiofaro scelto; un nome nuovo avvia un tracciato a sé.</translation></message>
<message><source>A vessel</source>
<translation>Una nave</translation></message>
<message><source>A vessel here…</source>
<translation>Una nave qui…</translation></message>
<message><source>A vessel is disabled, and drifts</source>
<translation>Una nave è in avaria e va alla deriva</translation></message>
<message><source>A vessel sinks</source>
<translation>Una nave affonda</translation></message>
<message><source>A vessel that sent no DSC alert</source>
<translation>Una nave che non ha inviato allerte DSC</translation></message>
<message><source>A vessel that will pass own ship within both limits raises an alarm. A distance of 0 turns it off.</source>
<translation>Una nave che passerà dalla propria nave entro entrambi i limiti genera un allarme. Una distanza di 0 lo disattiva.</translation></message>
<message><source>A vessel's or a person's name</source>
<translation>Nome di una nave o di una persona</translation></message>
<message><source>A {} link has no key "{}"</source>
<translation>Un collegamento {} non ha la chiave "{}"</translation></message>
<message><source>A1: VHF</source>
<translation>A1: VHF</translation></message>
<message><source>A2: MF</source>
<translation>A2: MF</translation></message>
<message><source>A3 limit; A4 beyond</source>
<translation>Limite A3; oltre, A4</translation></message>
<message><source>AIS</source>
<translation>AIS</translation></message>
<message><source>AIS </source>
<translation>AIS </translation></message>
<message><source>AIS 1, also AIS-SART</source>
<translation>AIS 1, anche AIS-SART</translation></message>
<message><source>AIS 2, also AIS-SART</source>
<translation>AIS 2, anche AIS-SART</translation></message>
<message><source>AIS MOB beacon</source>
<translation>Radiofaro AIS MOB</translation></message>
<message><source>AIS and an EPIRB need an mmsi</source>
<translation>AIS ed EPIRB richiedono un mmsi</translation></message>
<message><source>AIS beacon</source>
<translation>Radiofaro AIS</translation></message>
<message><source>AIS beacon only</source>
<translation>Solo radiofaro AIS</translation></message>
<message><source>AIS beacon: %1</source>
<translation>Radiofaro AIS: %1</translation></message>
<message><source>AIS identity</source>
<translation>Identità AIS</translation></message>
<message><source>AIS off</source>
<translation>AIS spento</translation></message>
<message><source>AIS part {} of {} does not follow its part {}</source>
<translation>la parte AIS {} di {} non segue la sua parte {}</translation></message>
<message><source>AIS receivers use 38400; most GPS receivers and radios 4800.</source>
<translation>I ricevitori AIS usano 38400; la maggior parte dei GPS e delle radio 4800.</translation></message>
<message><source>AIS type 24 has no part {}</source>
<translation>il tipo AIS 24 non ha una parte {}</translation></message>
<message><source>AIS type {} is too short for its header: {} bits</source>
<translation>il tipo AIS {} è troppo corto per la sua intestazione: {} bit</translation></message>
<message><source>AIS type {} is too short: {} bits</source>
<translation>il tipo AIS {} è troppo corto: {} bit</translation></message>
<message><source>AIS-SART</source>
<translation>AIS-SART</translation></message>
<message><source>ALARM</source>
<translation>ALLARME</translation></message>
<message><source>ALERTS WITH NO CASE: {}
</source>
<translation>ALLERTE SENZA CASO: {}
</translation></message>
<message><source>ALONE</source>
<translation>DA SOLA</translation></message>
<message><source>About</source><comment>casualty</comment>
<translation>Riguarda</translation></message>
<message><source>About</source><comment>subject</comment>
<translation>Oggetto</translation></message>
<message><source>About Watchdeck</source>
<translation>Informazioni su Watchdeck</translation></message>
<message><source>About this scenario</source>
<translation>Informazioni sullo scenario</translation></message>
<message><source>Accept only</source>
<translation>Accetta solo</translation></message>
<message><source>Access was refused</source>
<translation>L'accesso è stato negato</translation></message>
<message><source>Ack</source>
<translation>Conf.</translation></message>
<message><source>Acknowledge</source>
<translation>Conferma</translation></message>
<message><source>Acknowledge POLLACK CHASER by DSC</source>
<translation>Accusare ricevuta via DSC a POLLACK CHASER</translation></message>
<message><source>Acknowledge by DSC</source>
<translation>Accusare ricevuta via DSC</translation></message>
<message><source>Acknowledge by DSC to all ships on Ch 70, as soon as you can.</source>
<translation>Accusi ricevuta via DSC a tutte le navi su Ch 70, appena possibile.</translation></message>
<message><source>Acknowledge by DSC to all ships on the frequency of the alert: on VHF at once, on MF or HF after 1 min and within 2 min 45 s.</source>
<translation>Accusi ricevuta via DSC a tutte le navi sulla frequenza dell’allerta: in VHF subito, in MF o HF dopo 1 min ed entro 2 min 45 s.</translation></message>
<message><source>Acknowledge by DSC to all ships on {}: after 1 min and within 2 min 45 s.</source>
<translation>Accusi ricevuta via DSC a tutte le navi su {}: dopo 1 min ed entro 2 min 45 s.</translation></message>
<message><source>Acknowledge everything first, so that nothing new is lost in the noise. Then a person in the water comes before people in a raft, and they before a boat that still floats. When the gateway fails, silence from the fleet says nothing about the fleet.</source>
<translation>Prima confermi tutto, perché nulla di nuovo si perda nel rumore. Poi una persona in acqua viene prima di chi è su una zattera, e questi prima di una barca che galleggia ancora. Quando il gateway si guasta, il silenzio della flotta non dice nulla sulla flotta.</translation></message>
<message><source>Acknowledge the alert</source>
<translation>Confermare l'allerta</translation></message>
<message><source>Acknowledge the alert about {0}</source>
<translation>Confermare l'allerta: {0}</translation></message>
<message><source>Acknowledge the alert in the banner</source>
<translation>Conferma l'allerta nella barra</translation></message>
<message><source>Acknowledge the man overboard alarms to let the relays go.</source>
<translation>Confermare gli allarmi di uomo in mare per rilasciare i relè.</translation></message>
<message><source>Acknowledge this alert (F2)</source>
<translation>Conferma questa allerta (F2)</translation></message>
<message><source>Acknowledge, and broadcast MAYDAY RELAY</source>
<translation>Accusare ricevuta e diffondere MAYDAY RELAY</translation></message>
<message><source>Acknowledged</source><comment>time to acknowledge</comment>
<translation>Confermata</translation></message>
<message><source>Acknowledged by {}.</source>
<translation>Ricevuta accusata da {}.</translation></message>
<message><source>Acknowledged: {}</source>
<translation>Confermata: {}</translation></message>
<message><source>Acknowledgement of {}</source>
<translation>Ricevuta: {}</translation></message>
<message><source>Activated</source>
<translation>Attivato</translation></message>
<message><source>Activated by accident</source>
<translation>Attivazione accidentale</translation></message>
<message><source>Activation</source>
<translation>Attivazione</translation></message>
<message><source>Active for</source>
<translation>Attivo da</translation></message>
<message><source>Adapter</source>
<translation>Adattatore</translation></message>
<message><source>Add</source>
<translation>Aggiungi</translation></message>
<message><source>Add a bearing</source>
<translation>Aggiungi un rilevamento</translation></message>
<message><source>Add a bearing that crosses at 15° or more.</source>
<translation>Aggiungere un rilevamento che incroci ad almeno 15°.</translation></message>
<message><source>Add a change</source>
<translation>Aggiungi variazione</translation></message>
<message><source>Add a date or a test</source>
<translation>Aggiungi una scadenza o una prova</translation></message>
<message><source>Add a raster chart</source>
<translation>Aggiungi una carta raster</translation></message>
<message><source>Add a raster chart…</source>
<translation>Aggiungi una carta raster…</translation></message>
<message><source>Add a task</source>
<translation>Aggiungi un compito</translation></message>
<message><source>Add a vessel…</source>
<translation>Aggiungi una nave…</translation></message>
<message><source>Add a waypoint here</source>
<translation>Aggiungi un waypoint qui</translation></message>
<message><source>Add a word</source>
<translation>Aggiungi parola</translation></message>
<message><source>Add crew</source>
<translation>Aggiungi</translation></message>
<message><source>Add one, or right-click the chart. The faint ones come with the area.</source>
<translation>Ne aggiunga una, o faccia clic destro sulla carta. Quelle sbiadite fanno parte dell'area.</translation></message>
<message><source>Add persons</source>
<translation>Aggiungi persone</translation></message>
<message><source>Add persons…</source>
<translation>Aggiungi persone…</translation></message>
<message><source>Add the link, and restart.</source>
<translation>Aggiungere il collegamento e riavviare.</translation></message>
<message><source>Add the link, or set base_unit = "none" under [boat], and restart.</source>
<translation>Aggiungere il collegamento, o impostare base_unit = "none" in [boat], e riavviare.</translation></message>
<message><source>Add to the list</source>
<translation>Aggiungi alla lista</translation></message>
<message><source>Added the link {}</source>
<translation>Aggiunto il collegamento {}</translation></message>
<message><source>Adding the recordings</source>
<translation>Aggiunta delle registrazioni</translation></message>
<message><source>Address</source>
<translation>Indirizzo</translation></message>
<message><source>Addresses and subnets that may send here. Empty accepts all.</source>
<translation>Indirizzi e sottoreti che possono inviare qui. Vuoto li accetta tutti.</translation></message>
<message><source>Add…</source>
<translation>Aggiungi…</translation></message>
<message><source>Adrift nearby: %1</source>
<translation>Alla deriva nei pressi: %1</translation></message>
<message><source>Adélie Land</source>
<translation>Terra Adelia</translation></message>
<message><source>Afghanistan</source>
<translation>Afghanistan</translation></message>
<message><source>Afloat</source>
<translation>In acqua</translation></message>
<message><source>Africa</source>
<translation>Africa</translation></message>
<message><source>After a crossing, the next counts once the vessel has stayed
the margin clear of the line for the dwell time.</source>
<translation>Dopo un attraversamento, il successivo conta quando la nave è rimasta
oltre il margine dalla linea per il tempo di permanenza.</translation></message>
<message><source>After joining or splitting, check the phase, persons and drift</source>
<translation>Dopo un'unione o una separazione, verificare fase, persone e deriva</translation></message>
<message><source>After the start</source>
<translation>Dopo l'inizio</translation></message>
<message><source>Age</source>
<translation>Età</translation></message>
<message><source>Age of fix</source>
<translation>Età del punto</translation></message>
<message><source>Age of the position; ✕ is a lost target</source>
<translation>Età della posizione; ✕ è un bersaglio perso</translation></message>
<message><source>Agricultural trailer (R)</source>
<translation>Rimorchio agricolo (R)</translation></message>
<message><source>Aground</source>
<translation>Incagliata</translation></message>
<message><source>Aid to navigation</source>
<translation>Ausilio alla navigazione</translation></message>
<message><source>Aircraft</source>
<translation>Aeromobile</translation></message>
<message><source>Aircraft address</source>
<translation>Indirizzo aeromobile</translation></message>
<message><source>Alarm</source>
<translation>Allarme</translation></message>
<message><source>Alarm when silent for (s)</source>
<translation>Allarme se muto per (s)</translation></message>
<message><source>Alarms cannot be heard</source>
<translation>Gli allarmi non si sentono</translation></message>
<message><source>Alarms from a device name its wearer. A vessel that sends names of its own replaces these. An empty name frees the device.</source>
<translation>Gli allarmi di un dispositivo indicano chi lo indossa. Se la nave invia i propri nomi, sostituiscono questi. Un nome vuoto libera il dispositivo.</translation></message>
<message><source>Albania</source>
<translation>Albania</translation></message>
<message><source>Alert</source>
<translation>Allerta</translation></message>
<message><source>Alert %1: %2</source>
<translation>Allerta %1: %2</translation></message>
<message><source>Alert message cannot be read: {}</source>
<translation>Messaggio di allerta illeggibile: {}</translation></message>
<message><source>Alert search and rescue at once, and call the vessel.</source>
<translation>Allertare subito il soccorso e chiamare la nave.</translation></message>
<message><source>Alert {} is judged to be another casualty</source>
<translation>Si ritiene che l'allerta {} riguardi un altro sinistrato</translation></message>
<message><source>Alert {}: {}</source>
<translation>Allerta {}: {}</translation></message>
<message><source>Alerts</source>
<translation>Allerte</translation></message>
<message><source>Alerts and reports</source>
<translation>Allerte e rapporti</translation></message>
<message><source>Alerts on</source>
<translation>Allerta per</translation></message>
<message><source>Alerts · %1</source>
<translation>Allerte · %1</translation></message>
<message><source>Alerts · %1 of %2 waiting</source>
<translation>Allerte · %1 di %2 in attesa</translation></message>
<message><source>Algeria</source>
<translation>Algeria</translation></message>
<message><source>All alerts</source>
<translation>Tutte le allerte</translation></message>
<message><source>All attempts</source>
<translation>Tutti i tentativi</translation></message>
<message><source>All files (*)</source>
<translation>Tutti i file (*)</translation></message>
<message><source>All hands on deck</source>
<translation>Tutti in coperta</translation></message>
<message><source>All is well</source>
<translation>Tutto bene</translation></message>
<message><source>All is well on board. We are at {}.</source>
<translation>Tutto bene a bordo. Siamo in {}.</translation></message>
<message><source>All on board, or else one</source>
<translation>Tutte quelle a bordo, altrimenti una</translation></message>
<message><source>All read</source>
<translation>Tutti letti</translation></message>
<message><source>All ships</source>
<translation>Tutte le navi</translation></message>
<message><source>All; or links, cheapest first</source>
<translation>Tutti; o collegamenti, dal meno caro</translation></message>
<message><source>All; or names, MMSIs, own ship, with commas</source>
<translation>Tutte; o nomi, MMSI, propria nave, con virgole</translation></message>
<message><source>Also</source>
<translation>Inoltre</translation></message>
<message><source>Altitude</source>
<translation>Quota</translation></message>
<message><source>Ambulance (SC)</source>
<translation>Ambulanza (SC)</translation></message>
<message><source>American Samoa</source>
<translation>Samoa Americane</translation></message>
<message><source>An EPIRB in the Sound</source>
<translation>Un EPIRB nella rada</translation></message>
<message><source>An EPIRB transmits</source>
<translation>Un EPIRB trasmette</translation></message>
<message><source>An SMS cannot be used: %1</source>
<translation>Un SMS non è utilizzabile: %1</translation></message>
<message><source>An alarm input has tripped on board.</source>
<translation>A bordo è scattato un ingresso di allarme.</translation></message>
<message><source>An alert is sounding, so the test would add nothing.</source>
<translation>Un'allerta sta suonando, quindi la prova non aggiungerebbe nulla.</translation></message>
<message><source>An attempt cannot be read: %1</source>
<translation>Impossibile leggere un tentativo: %1</translation></message>
<message><source>An energy store of another kind</source>
<translation>Un accumulo di energia di altro tipo</translation></message>
<message><source>An event</source>
<translation>Un evento</translation></message>
<message><source>An event for %1…</source>
<translation>Un evento per %1…</translation></message>
<message><source>An event here…</source>
<translation>Un evento qui…</translation></message>
<message><source>An interferer is a bare carrier, with no burst and no message.</source>
<translation>Un'interferenza è una semplice portante, senza burst né messaggio.</translation></message>
<message><source>An objective</source>
<translation>Un obiettivo</translation></message>
<message><source>An officer ashore has acknowledged: {}</source>
<translation>Un ufficiale a terra ha confermato: {}</translation></message>
<message><source>An officer's acknowledgement of {}</source>
<translation>Conferma di un ufficiale: {}</translation></message>
<message><source>An open alert stays open.</source>
<translation>Un'allerta aperta resta aperta.</translation></message>
<message><source>An ordinary day off Plymouth</source>
<translation>Un giorno qualunque al largo di Plymouth</translation></message>
<message><source>An overdue report is uncertainty, and not yet distress. Poll, ring the boat and her owner, ask who has seen her, and write down each answer. Here a neighbour had her in sight all along: a wet tarpaulin over her aerial kept her from the satellite.</source>
<translation>Un rapporto in ritardo è incertezza, non ancora pericolo. Interroghi, chiami la barca e l'armatore, chieda chi l'ha vista e annoti ogni risposta. Qui un vicino l'ha sempre avuta in vista: un telone bagnato sull'antenna le impediva di raggiungere il satellite.</translation></message>
<message><source>And %1 more lines.</source>
<translation>E altre %1 righe.</translation></message>
<message><source>And final</source>
<translation>E finale</translation></message>
<message><source>And {} more problems</source>
<translation>E altri {} problemi</translation></message>
<message><source>Andorra</source>
<translation>Andorra</translation></message>
<message><source>Angola</source>
<translation>Angola</translation></message>
<message><source>Anguilla</source>
<translation>Anguilla</translation></message>
<message><source>Anonymous</source>
<translation>Anonimo</translation></message>
<message><source>Another</source>
<translation>Un altro</translation></message>
<message><source>Another centre has it</source>
<translation>Se ne occupa un'altra centrale</translation></message>
<message><source>Another step</source>
<translation>Un altro passo</translation></message>
<message><source>Another unit…</source>
<translation>Altra unità…</translation></message>
<message><source>Another vessel</source>
<translation>Un’altra nave</translation></message>
<message><source>Answer: {}</source>
<translation>Risposta: {}</translation></message>
<message><source>Answered…</source>
<translation>Ha risposto…</translation></message>
<message><source>Answers crashed vehicles, takes their data, and joins them to the headset.</source>
<translation>Risponde ai veicoli incidentati, ne riceve i dati e li collega alla cuffia.</translation></message>
<message><source>Antennas and insulators</source>
<translation>Antenne e isolatori</translation></message>
<message><source>Anti-pollution</source>
<translation>Antinquinamento</translation></message>
<message><source>Antigua and Barbuda</source>
<translation>Antigua e Barbuda</translation></message>
<message><source>Any time; or such as 5min</source>
<translation>Senza limite; o ad es. 5min</translation></message>
<message><source>Anyone whom only it can reach will be taken for a man overboard.</source>
<translation>Chi è raggiungibile solo tramite esso sarà preso per un uomo in mare.</translation></message>
<message><source>Anywhere along</source>
<translation>Ovunque lungo</translation></message>
<message><source>Anywhere along, line %1</source>
<translation>Ovunque lungo, riga %1</translation></message>
<message><source>Apart</source>
<translation>Scarto</translation></message>
<message><source>Apr</source>
<translation>apr</translation></message>
<message><source>Are you hurt?</source>
<translation>È ferito?</translation></message>
<message><source>Area</source>
<translation>Area</translation></message>
<message><source>Areas as GeoJSON</source>
<translation>Aree in GeoJSON</translation></message>
<message><source>Areas as KML</source>
<translation>Aree in KML</translation></message>
<message><source>Argentina</source>
<translation>Argentina</translation></message>
<message><source>Armenia</source>
<translation>Armenia</translation></message>
<message><source>Armoured vehicle (SB)</source>
<translation>Veicolo blindato (SB)</translation></message>
<message><source>Aruba</source>
<translation>Aruba</translation></message>
<message><source>As is usual for it</source>
<translation>Come di consueto</translation></message>
<message><source>As of</source>
<translation>Aggiornato al</translation></message>
<message><source>As received</source>
<translation>Come ricevuto</translation></message>
<message><source>As the unit is set.</source>
<translation>Come impostata sull'unità.</translation></message>
<message><source>Ashore</source><comment>stranded</comment>
<translation>Arenato</translation></message>
<message><source>Asia</source>
<translation>Asia</translation></message>
<message><source>Ask for its position, and to check the GNSS aerial.</source>
<translation>Chiedere la posizione e di controllare l'antenna GNSS.</translation></message>
<message><source>Ask for the vehicle's data</source>
<translation>Richiedi i dati del veicolo</translation></message>
<message><source>Ask the harbours that it left and was bound for</source>
<translation>Sentire i porti di partenza e di destinazione</translation></message>
<message><source>Ask the owner or reporter for its plans and the number on board</source>
<translation>Chiedere all'armatore o al segnalante i programmi e quanti sono a bordo</translation></message>
<message><source>Ask the vehicle to send its data again</source>
<translation>Chiedi al veicolo di inviare di nuovo i dati</translation></message>
<message><source>Ask the vessel whether it has the warning.</source>
<translation>Chieda alla nave se ha ricevuto l’avviso.</translation></message>
<message><source>Ask the vessel why. If the battery runs out, it will be overdue.</source>
<translation>Chiedere il motivo alla nave. Se la batteria si esaurisce, risulterà in ritardo.</translation></message>
<message><source>Ask vessels nearby to look out and report</source>
<translation>Chiedere alle navi vicine di vigilare e riferire</translation></message>
<message><source>At</source><comment>time</comment>
<translation>Quando</translation></message>
<message><source>At %1 °C. </source>
<translation>A %1 °C. </translation></message>
<message><source>At 7 kn the boat runs a cable each minute, and a head is lost among the waves in less. The alarm sends the position ashore by itself, but only you can turn the boat and say what help you need.</source>
<translation>A 7 kn la barca percorre un decimo di miglio al minuto, e una testa si perde tra le onde in meno. L'allarme invia da solo la posizione a terra, ma solo Lei può far virare la barca e dire quale aiuto serve.</translation></message>
<message><source>At anchor</source>
<translation>All’ancora</translation></message>
<message><source>At rest</source>
<translation>Ferma</translation></message>
<message><source>At risk</source>
<translation>In pericolo</translation></message>
<message><source>At sea</source>
<translation>In mare</translation></message>
<message><source>At sea with %1 on board</source>
<translation>In mare con %1 a bordo</translation></message>
<message><source>At the datum</source>
<translation>Sul datum</translation></message>
<message><source>At, UTC</source>
<translation>Ora, UTC</translation></message>
<message><source>Attempt {} of {}: {}.</source>
<translation>Tentativo {} di {}: {}.</translation></message>
<message><source>Attempts</source>
<translation>Tentativi</translation></message>
<message><source>Audio file for %1</source>
<translation>File audio per %1</translation></message>
<message><source>Aug</source>
<translation>ago</translation></message>
<message><source>Australia</source>
<translation>Australia</translation></message>
<message><source>Austria</source>
<translation>Austria</translation></message>
<message><source>Automatically</source>
<translation>Automaticamente</translation></message>
<message><source>Autonomous device, such as a buoy</source>
<translation>Dispositivo autonomo, come una boa</translation></message>
<message><source>Aviation user</source>
<translation>Utente aeronautico</translation></message>
<message><source>Azerbaijan</source>
<translation>Azerbaigian</translation></message>
<message><source>Azimuth</source>
<translation>Azimut</translation></message>
<message><source>BEARING</source>
<translation>RILEVAMENTO</translation></message>
<message><source>BOW</source>
<translation>PRORA</translation></message>
<message><source>Back</source>
<translation>Indietro</translation></message>
<message><source>Back or on a minute, ten with Shift; slower, faster</source>
<translation>Indietro o avanti di un minuto, dieci con Maiusc; più lento, più veloce</translation></message>
<message><source>Back to the desk ashore</source>
<translation>Torna alla postazione a terra</translation></message>
<message><source>Bad message {}: {}</source>
<translation>Messaggio errato {}: {}</translation></message>
<message><source>Bahamas</source>
<translation>Bahamas</translation></message>
<message><source>Bahrain</source>
<translation>Bahrein</translation></message>
<message><source>Bangladesh</source>
<translation>Bangladesh</translation></message>
<message><source>Barbados</source>
<translation>Barbados</translation></message>
<message><source>Base</source>
<translation>Base</translation></message>
<message><source>Base map</source>
<translation>Mappa di base</translation></message>
<message><source>Base map %1</source>
<translation>Mappa di base %1</translation></message>
<message><source>Base station</source>
<translation>Stazione base</translation></message>
<message><source>Base unit</source>
<translation>Unità base</translation></message>
<message><source>Base unit's IMEI</source>
<translation>IMEI dell'unità base</translation></message>
<message><source>Batteries: test, and charge if needed</source>
<translation>Batterie: prova e ricarica se serve</translation></message>
<message><source>Battery</source>
<translation>Batteria</translation></message>
<message><source>Battery connections and compartment</source>
<translation>Collegamenti e locale batterie</translation></message>
<message><source>Battery low: {}</source>
<translation>Batteria bassa: {}</translation></message>
<message><source>Battery: %1  %2</source>
<translation>Batteria: %1  %2</translation></message>
<message><source>Beacon</source>
<translation>Radiofaro</translation></message>
<message><source>Beacon ID</source>
<translation>ID radiofaro</translation></message>
<message><source>Beacon active</source>
<translation>Radiofaro attivo</translation></message>
<message><source>Beacon afloat: {}</source>
<translation>Radiofaro in acqua: {}</translation></message>
<message><source>Beacon earlier</source>
<translation>Radiofaro, prima</translation></message>
<message><source>Beacon hex or SIT 185…</source>
<translation>Hex di radiofaro o SIT 185…</translation></message>
<message><source>Beacon number</source>
<translation>N. radiofaro</translation></message>
<message><source>Beacon positions disagree: {}</source>
<translation>Posizioni del radiofaro discordanti: {}</translation></message>
<message><source>Beacon: </source>
<translation>Radiofaro: </translation></message>
<message><source>Beacons</source>
<translation>Radiofari</translation></message>
<message><source>Bearer token</source>
<translation>Token Bearer</translation></message>
<message><source>Bearers</source>
<translation>Vettori</translation></message>
<message><source>Bearing</source>
<translation>Rilevamento</translation></message>
<message><source>Bearing {} ±{:g}° from {} at {}.</source>
<translation>Rilevamento {} ±{:g}° da {} alle {}.</translation></message>
<message><source>Bearing, ° true</source>
<translation>Rilevamento, ° veri</translation></message>
<message><source>Bearing…</source>
<translation>Rilevamento…</translation></message>
<message><source>Before</source>
<translation>Prima</translation></message>
<message><source>Began to watch {}</source>
<translation>Iniziata la sorveglianza di {}</translation></message>
<message><source>Begin</source>
<translation>Inizia</translation></message>
<message><source>Belarus</source>
<translation>Bielorussia</translation></message>
<message><source>Belgium</source>
<translation>Belgio</translation></message>
<message><source>Belize</source>
<translation>Belize</translation></message>
<message><source>Benin</source>
<translation>Benin</translation></message>
<message><source>Bermuda</source>
<translation>Bermuda</translation></message>
<message><source>Best</source>
<translation>Migliore</translation></message>
<message><source>Bhutan</source>
<translation>Bhutan</translation></message>
<message><source>Bits corrected</source>
<translation>Bit corretti</translation></message>
<message><source>Blank for no answer</source>
<translation>Vuoto se non risponde</translation></message>
<message><source>Bluetooth</source>
<translation>Bluetooth</translation></message>
<message><source>Bluetooth device</source>
<translation>Dispositivo Bluetooth</translation></message>
<message><source>Bluetooth search beacons</source>
<translation>Radiofari di ricerca Bluetooth</translation></message>
<message><source>Bluetooth tag</source>
<translation>Tag Bluetooth</translation></message>
<message><source>Bluetooth tags</source>
<translation>Tag Bluetooth</translation></message>
<message><source>Body, face down</source>
<translation>Corpo, a faccia in giù</translation></message>
<message><source>Bolivia</source>
<translation>Bolivia</translation></message>
<message><source>Bosnia and Herzegovina</source>
<translation>Bosnia ed Erzegovina</translation></message>
<message><source>Both are own ship's</source>
<translation>Entrambi sono della propria nave</translation></message>
<message><source>Botswana</source>
<translation>Botswana</translation></message>
<message><source>Bound for</source>
<translation>Destinazione</translation></message>
<message><source>Brazil</source>
<translation>Brasile</translation></message>
<message><source>Bridge</source>
<translation>Plancia</translation></message>
<message><source>Bridge display</source>
<translation>Schermo di plancia</translation></message>
<message><source>Briefing</source>
<translation>Briefing</translation></message>
<message><source>Briefing as PDF</source>
<translation>Briefing in PDF</translation></message>
<message><source>Briefing for %1</source>
<translation>Briefing per %1</translation></message>
<message><source>Briefing: %1</source>
<translation>Briefing: %1</translation></message>
<message><source>British Virgin Islands</source>
<translation>Isole Vergini britanniche</translation></message>
<message><source>Broadcast PAN PAN</source>
<translation>Diffondere PAN PAN</translation></message>
<message><source>Browse…</source>
<translation>Sfoglia…</translation></message>
<message><source>Brunei</source>
<translation>Brunei</translation></message>
<message><source>Bulgaria</source>
<translation>Bulgaria</translation></message>
<message><source>Bulletin</source>
<translation>Bollettino</translation></message>
<message><source>Burkina Faso</source>
<translation>Burkina Faso</translation></message>
<message><source>Burst of %1</source>
<translation>Burst delle %1</translation></message>
<message><source>Burundi</source>
<translation>Burundi</translation></message>
<message><source>Bus (M3)</source>
<translation>Autobus (M3)</translation></message>
<message><source>By</source>
<translation>Da</translation></message>
<message><source>By</source><comment>means</comment>
<translation>Tramite</translation></message>
<message><source>By AIS, or at its base</source>
<translation>Da AIS, o alla sua base</translation></message>
<message><source>By DSC</source>
<translation>Via DSC</translation></message>
<message><source>By DSC on {}</source>
<translation>Via DSC su {}</translation></message>
<message><source>By default it is .watchdeck-read in the folder. Each station needs its own.</source>
<translation>Di norma è .watchdeck-read nella cartella. Ogni stazione deve avere il proprio.</translation></message>
<message><source>By hand</source>
<translation>A mano</translation></message>
<message><source>By impact</source>
<translation>Dall'impatto</translation></message>
<message><source>By its AIS track. </source>
<translation>Secondo la sua traccia AIS. </translation></message>
<message><source>By the avionics</source>
<translation>Dall'avionica</translation></message>
<message><source>By the beacon</source>
<translation>Dal radiofaro</translation></message>
<message><source>By the crew</source>
<translation>Dall'equipaggio</translation></message>
<message><source>By the user</source>
<translation>Dall'utente</translation></message>
<message><source>By voice: {}</source>
<translation>In fonia: {}</translation></message>
<message><source>C/N0
dB-Hz</source>
<translation>C/N0
dB-Hz</translation></message>
<message><source>C/N0, dB-Hz</source>
<translation>C/N0, dB-Hz</translation></message>
<message><source>CAP message</source>
<translation>Messaggio CAP</translation></message>
<message><source>CASE {}: {}
{}, for {}. {}. Persons: {}.
</source>
<translation>CASO {}: {}
{}, da {}. {}. Persone: {}.
</translation></message>
<message><source>CAUTION</source>
<translation>ATTENZIONE</translation></message>
<message><source>CNG</source>
<translation>metano</translation></message>
<message><source>COG %1  SOG %2</source>
<translation>COG %1  SOG %2</translation></message>
<message><source>CPA</source>
<translation>CPA</translation></message>
<message><source>CPA {} in {}.</source>
<translation>CPA {} tra {}.</translation></message>
<message><source>CSV (*.csv *.tsv *.txt);;All files (*)</source>
<translation>CSV (*.csv *.tsv *.txt);;Tutti i file (*)</translation></message>
<message><source>CUT OFF</source>
<translation>ISOLATA</translation></message>
<message><source>Cabo Verde</source>
<translation>Capo Verde</translation></message>
<message><source>Calibration</source>
<translation>Calibrazione</translation></message>
<message><source>Call</source><comment>eCall</comment>
<translation>Chiamata</translation></message>
<message><source>Call</source><comment>noun</comment>
<translation>Chiamata</translation></message>
<message><source>Call about %1</source>
<translation>Chiamata per %1</translation></message>
<message><source>Call back</source>
<translation>Richiama</translation></message>
<message><source>Call back through</source>
<translation>Richiama tramite</translation></message>
<message><source>Call sign</source>
<translation>Nominativo</translation></message>
<message><source>Call the craft by every means: VHF, DSC, telephone, satellite</source>
<translation>Chiamare l'unità con ogni mezzo: VHF, DSC, telefono, satellite</translation></message>
<message><source>Call the owner</source>
<translation>Chiamare il proprietario</translation></message>
<message><source>Call the vessel</source>
<translation>Chiamare la nave</translation></message>
<message><source>Call the vessel, then its owner. If neither shows it safe, hand over to search and rescue.</source>
<translation>Chiamare la nave, poi il proprietario. Se nessuno conferma che è al sicuro, passare il caso al soccorso.</translation></message>
<message><source>Call the vessel. If it does not answer, alert search and rescue.</source>
<translation>Chiamare la nave. Se non risponde, allertare il soccorso.</translation></message>
<message><source>Call the vessel: it needs help, or its transponder is set wrongly.</source>
<translation>Chiamare la nave: ha bisogno di aiuto o il suo transponder è mal impostato.</translation></message>
<message><source>Call vessels near it to ask whether they need help.</source>
<translation>Chiamare le navi vicine per chiedere se hanno bisogno di aiuto.</translation></message>
<message><source>Call-back</source>
<translation>Richiamata</translation></message>
<message><source>Called</source>
<translation>Chiamato</translation></message>
<message><source>Called off</source>
<translation>Annullato</translation></message>
<message><source>Called someone else</source>
<translation>Chiamata a terzi</translation></message>
<message><source>Called the owner</source>
<translation>Chiamata al proprietario</translation></message>
<message><source>Called the vessel</source>
<translation>Chiamata alla nave</translation></message>
<message><source>Caller</source>
<translation>Chiamante</translation></message>
<message><source>Calling back</source>
<translation>Richiamata</translation></message>
<message><source>Calling the shore. Not heard yet</source>
<translation>Chiamata a terra. Nessuna risposta</translation></message>
<message><source>Calls</source>
<translation>Chiamate</translation></message>
<message><source>Calls every beacon in reach that is only listening</source>
<translation>Chiama ogni radiofaro in portata che è solo in ascolto</translation></message>
<message><source>Calls may go unheard. Go to the station that has the links, or start the standby.</source>
<translation>Delle chiamate potrebbero non essere udite. Andare alla stazione che ha i collegamenti o avviare la riserva.</translation></message>
<message><source>Calls on this link cannot be heard. Check the receiver, its cable and the address. The link keeps trying by itself.</source>
<translation>Le chiamate su questo collegamento non vengono ricevute. Controllare il ricevitore, il cavo e l'indirizzo. Il collegamento continua a riprovare da sé.</translation></message>
<message><source>Calls on this link may be missed. Check the receiver and its aerial, and look at the raw lines under Links: noise means a wrong baud rate.</source>
<translation>Le chiamate su questo collegamento potrebbero andare perse. Controllare il ricevitore e l'antenna, e guardare le righe grezze in Collegamenti: il rumore indica una velocità in baud errata.</translation></message>
<message><source>Cambodia</source>
<translation>Cambogia</translation></message>
<message><source>Came as</source>
<translation>Provenienza</translation></message>
<message><source>Cameroon</source>
<translation>Camerun</translation></message>
<message><source>Canada</source>
<translation>Canada</translation></message>
<message><source>Cancel</source>
<translation>Annulla</translation></message>
<message><source>Cancel (%L1 written)</source>
<translation>Annulla (%L1 scritte)</translation></message>
<message><source>Cancel a false alert</source>
<translation>Annulla una falsa allerta</translation></message>
<message><source>Cancel it by voice on {} too.</source>
<translation>La annulli anche in fonia su {}.</translation></message>
<message><source>Cancel this one</source>
<translation>Annulla questa</translation></message>
<message><source>Cancellation</source>
<translation>Annullamento</translation></message>
<message><source>Cancellation from a beacon with no alert</source>
<translation>Annullamento da un radiofaro senza allerta</translation></message>
<message><source>Cancelled</source>
<translation>Annullato</translation></message>
<message><source>Cancelled</source><comment>beacon</comment>
<translation>Annullato</translation></message>
<message><source>Cancelled by its sender</source>
<translation>Annullata dal mittente</translation></message>
<message><source>Cancelled by its sender at {} UTC.</source>
<translation>Annullata dal mittente alle {} UTC.</translation></message>
<message><source>Canned messages 1 to 127, sent written out. $1, $2 and so on stand for values.</source>
<translation>Messaggi predefiniti da 1 a 127, inviati per esteso. $1, $2 ecc. stanno per dei valori.</translation></message>
<message><source>Canned messages 1 to 127. $1, $2 and so on stand for values.</source>
<translation>Messaggi predefiniti da 1 a 127. $1, $2 ecc. stanno per dei valori.</translation></message>
<message><source>Canned text</source>
<translation>Testo predefinito</translation></message>
<message><source>Cannot accept a connection: %1</source>
<translation>Impossibile accettare una connessione: %1</translation></message>
<message><source>Cannot listen on %1: %2</source>
<translation>Impossibile ascoltare su %1: %2</translation></message>
<message><source>Cannot send to {}</source>
<translation>Impossibile inviare a {}</translation></message>
<message><source>Car (M1)</source>
<translation>Autovettura (M1)</translation></message>
<message><source>Cargo</source>
<translation>Nave da carico</translation></message>
<message><source>Carrier</source>
<translation>Portante</translation></message>
<message><source>Case</source>
<translation>Caso</translation></message>
<message><source>Case %1: %2</source>
<translation>Caso %1: %2</translation></message>
<message><source>Case closed: {}</source>
<translation>Caso chiuso: {}</translation></message>
<message><source>Case file</source>
<translation>File di caso</translation></message>
<message><source>Case files (*.wdcase);;All files (*)</source>
<translation>File di caso (*.wdcase);;Tutti i file (*)</translation></message>
<message><source>Case opened</source>
<translation>Caso aperto</translation></message>
<message><source>Case opened {}, in the {}: {}</source>
<translation>Caso aperto {}, in {}: {}</translation></message>
<message><source>Case reopened: {}</source>
<translation>Caso riaperto: {}</translation></message>
<message><source>Case report as PDF</source>
<translation>Rapporto del caso in PDF</translation></message>
<message><source>Case report: %1</source>
<translation>Rapporto del caso: %1</translation></message>
<message><source>Case {}</source>
<translation>Caso {}</translation></message>
<message><source>Case {} is judged to be another casualty</source>
<translation>Si ritiene che il caso {} riguardi un altro sinistrato</translation></message>
<message><source>Case {} was reopened, and has its alerts back</source>
<translation>Il caso {} è stato riaperto e riprende le sue allerte</translation></message>
<message><source>Case {}, not ticked: {}</source>
<translation>Caso {}, non spuntato: {}</translation></message>
<message><source>Case {}: {}</source>
<translation>Caso {}: {}</translation></message>
<message><source>Cases</source>
<translation>Casi</translation></message>
<message><source>Cases · %1</source>
<translation>Casi · %1</translation></message>
<message><source>Casualty</source>
<translation>Sinistrato</translation></message>
<message><source>Casualty is safe</source>
<translation>Sinistrato in salvo</translation></message>
<message><source>Casualty: </source>
<translation>Sinistrato: </translation></message>
<message><source>Caution</source>
<translation>Attenzione</translation></message>
<message><source>Cayman Islands</source>
<translation>Isole Cayman</translation></message>
<message><source>Central African Republic</source>
<translation>Repubblica Centrafricana</translation></message>
<message><source>Centre</source>
<translation>Centro</translation></message>
<message><source>Centre</source><comment>middle</comment>
<translation>Centro</translation></message>
<message><source>Centre</source><comment>place</comment>
<translation>Centro</translation></message>
<message><source>Centre: %1</source>
<translation>Centro: %1</translation></message>
<message><source>Certificate</source>
<translation>Certificato</translation></message>
<message><source>Ch 16</source>
<translation>Ch 16</translation></message>
<message><source>Chad</source>
<translation>Ciad</translation></message>
<message><source>Chance that this plan succeeds: %1. </source>
<translation>Probabilità di successo del piano: %1. </translation></message>
<message><source>Change device</source>
<translation>Cambia disp.</translation></message>
<message><source>Change the report interval</source>
<translation>Cambia l'intervallo dei rapporti</translation></message>
<message><source>Changed the link {}</source>
<translation>Modificato il collegamento {}</translation></message>
<message><source>Changed the particulars of {}</source>
<translation>Modificati i dati di {}</translation></message>
<message><source>Change…</source>
<translation>Modifica…</translation></message>
<message><source>Channel 16: {}</source>
<translation>Canale 16: {}</translation></message>
<message><source>Channels</source>
<translation>Canali</translation></message>
<message><source>Channels calibrated by an earlier recording: %1</source>
<translation>Canali calibrati da una registrazione precedente: %1</translation></message>
<message><source>Charge it, or change its battery.</source>
<translation>Ricaricare o cambiare la batteria.</translation></message>
<message><source>Charge or replace the device.</source>
<translation>Caricare o sostituire il dispositivo.</translation></message>
<message><source>Chart</source>
<translation>Carta</translation></message>
<message><source>Chart, alerts, traffic, fences, details, log, links, fleet, beacons</source>
<translation>Carta, allerte, traffico, zone, dettagli, registro, collegamenti, flotta, radiofari</translation></message>
<message><source>Chased</source>
<translation>A vuoto</translation></message>
<message><source>Check [notify] in the configuration, and the network or modem.</source>
<translation>Controllare [notify] nella configurazione, e la rete o il modem.</translation></message>
<message><source>Check every (s)</source>
<translation>Controlla ogni (s)</translation></message>
<message><source>Check its power.</source>
<translation>Controllarne l'alimentazione.</translation></message>
<message><source>Check mailbox every (s)</source>
<translation>Controlla casella ogni (s)</translation></message>
<message><source>Check that no alert is missing from the time when this computer was cut off.</source>
<translation>Verificare che non manchi nessuna allerta del periodo in cui questo computer era isolato.</translation></message>
<message><source>Check that no open alert or fence is missing, and have the disk examined.</source>
<translation>Verificare che non manchi nessuna allerta aperta o zona e far controllare il disco.</translation></message>
<message><source>Check that no open alert or fence is missing, and that every computer runs the same Watchdeck. Then run "watchdeck-cli verify".</source>
<translation>Verificare che non manchi nessuna allerta aperta o zona e che tutti i computer usino lo stesso Watchdeck. Poi eseguire "watchdeck-cli verify".</translation></message>
<message><source>Check that the links are up, and bring the other station back as the standby.</source>
<translation>Verificare che i collegamenti siano attivi e ripristinare l'altra stazione come riserva.</translation></message>
<message><source>Check the device and the radio. If they are not on board, stop watching it.</source>
<translation>Controllare il dispositivo e la radio. Se la persona non è a bordo, smettere di sorvegliarlo.</translation></message>
<message><source>Check the modem and its aerial, and try again. Or call the station.</source>
<translation>Controllare il modem e l'antenna, e riprovare. Oppure chiamare la stazione.</translation></message>
<message><source>Check the vessel's identity and bearers, and the account with the gateway.</source>
<translation>Controllare l'identità e i vettori della nave, e l'account presso il gateway.</translation></message>
<message><source>Check whether it is the same as eCall {}. </source>
<translation>Verificare se è la stessa dell'eCall {}. </translation></message>
<message><source>Checklists and tasks</source>
<translation>Checklist e compiti</translation></message>
<message><source>Chile</source>
<translation>Cile</translation></message>
<message><source>China</source>
<translation>Cina</translation></message>
<message><source>Choose a message to read it.</source>
<translation>Scelga un messaggio per leggerlo.</translation></message>
<message><source>Choose or type</source>
<translation>Scegliere o digitare</translation></message>
<message><source>Choose the outcome.</source>
<translation>Scegliere l'esito.</translation></message>
<message><source>Choose…</source>
<translation>Scegli…</translation></message>
<message><source>Christmas Island</source>
<translation>Isola di Natale</translation></message>
<message><source>Circle</source>
<translation>Cerchio</translation></message>
<message><source>Claim</source><comment>eCall</comment>
<translation>Assumi</translation></message>
<message><source>Class A</source>
<translation>Classe A</translation></message>
<message><source>Class A vessel</source>
<translation>Nave di classe A</translation></message>
<message><source>Class B</source>
<translation>Classe B</translation></message>
<message><source>Class B vessel</source>
<translation>Nave di classe B</translation></message>
<message><source>Classic</source>
<translation>Classico</translation></message>
<message><source>Clear</source>
<translation>Cancella</translation></message>
<message><source>Clear the line. The session stays open</source>
<translation>Libera la linea. La sessione resta aperta</translation></message>
<message><source>Clear…</source>
<translation>Cancella…</translation></message>
<message><source>Click the alert in the list. The chart goes to it, and Details says what is known. Now press Open case there, or Ctrl+K.</source>
<translation>Faccia clic sull'allerta nell'elenco. La carta vi si porta, e Dettagli dice ciò che si sa. Ora prema lì Apri caso, o Ctrl+K.</translation></message>
<message><source>Click the chart for each waypoint, and press Draw her route again when it is done.</source>
<translation>Faccia clic sulla carta per ogni waypoint, e alla fine prema di nuovo Traccia percorso.</translation></message>
<message><source>Close</source>
<translation>Chiudi</translation></message>
<message><source>Close after (s)</source>
<translation>Chiudi dopo (s)</translation></message>
<message><source>Close alarm</source>
<translation>Chiudi allarme</translation></message>
<message><source>Close alert %1</source>
<translation>Chiudi l'allerta %1</translation></message>
<message><source>Close approach: {}</source>
<translation>Avvicinamento pericoloso: {}</translation></message>
<message><source>Close by. Slow down, and mind the propeller.</source>
<translation>Molto vicino. Rallentare, attenzione all'elica.</translation></message>
<message><source>Close case %1</source>
<translation>Chiudi il caso %1</translation></message>
<message><source>Close case…</source>
<translation>Chiudi caso…</translation></message>
<message><source>Close idle after (s)</source>
<translation>Chiudi inattive dopo (s)</translation></message>
<message><source>Close it only when you can see that everyone is safe.</source>
<translation>Chiudere solo dopo aver visto che tutti sono in salvo.</translation></message>
<message><source>Close it only when you can see that this person is safe.</source>
<translation>Chiudere solo dopo aver visto che questa persona è in salvo.</translation></message>
<message><source>Close it only when you know that no help is needed.</source>
<translation>Chiudere solo quando è certo che non serve aiuto.</translation></message>
<message><source>Close its acknowledged alerts too (%1)</source>
<translation>Chiudi anche le sue allerte confermate (%1)</translation></message>
<message><source>Close now. Slow down, follow the arrow and keep a lookout.</source>
<translation>Ormai vicino. Rallentare, seguire la freccia e stare di vedetta.</translation></message>
<message><source>Close some, or remove their cause. Distress alerts are always listed.</source>
<translation>Chiuderne alcune o rimuoverne la causa. Le allerte di soccorso sono sempre elencate.</translation></message>
<message><source>Close the alarm?</source>
<translation>Chiudere l'allarme?</translation></message>
<message><source>Close the alert</source>
<translation>Chiudi l'allerta</translation></message>
<message><source>Close the alert, with the reason</source>
<translation>Chiudere l'allerta, con il motivo</translation></message>
<message><source>Close the case</source>
<translation>Chiudi il caso</translation></message>
<message><source>Close the desk</source>
<translation>Chiudi la postazione</translation></message>
<message><source>Close the scenario that is being edited first.</source>
<translation>Chiudere prima lo scenario in modifica.</translation></message>
<message><source>Close this desk?</source>
<translation>Chiudere questa postazione?</translation></message>
<message><source>Close without saving?</source>
<translation>Chiudere senza salvare?</translation></message>
<message><source>Closed</source><comment>beacon</comment>
<translation>Chiuso</translation></message>
<message><source>Closed</source><comment>case</comment>
<translation>Chiuso</translation></message>
<message><source>Closed %1, which had sent nothing, to make room</source>
<translation>Chiuso %1, che non aveva inviato nulla, per fare posto</translation></message>
<message><source>Closed the idle connection from %1</source>
<translation>Chiusa la connessione inattiva da %1</translation></message>
<message><source>Closest-approach alarm</source>
<translation>Allarme di minima distanza</translation></message>
<message><source>Closest-approach alarm set to {} within {}</source>
<translation>Allarme di avvicinamento impostato a {} entro {}</translation></message>
<message><source>Closest-approach alarm turned off</source>
<translation>Allarme di avvicinamento disattivato</translation></message>
<message><source>Closest-approach alarms are off, and the MOB key marks the last known position. Check the GNSS receiver and its aerial.</source>
<translation>Gli allarmi di avvicinamento sono inattivi e il tasto MOB segna l’ultima posizione nota. Controlli il ricevitore GNSS e la sua antenna.</translation></message>
<message><source>Closest-approach alarm…</source>
<translation>Allarme di minima distanza…</translation></message>
<message><source>Close…</source>
<translation>Chiudi…</translation></message>
<message><source>Clothing, injuries, where landed</source>
<translation>Abiti, ferite, luogo di sbarco</translation></message>
<message><source>Coarse</source>
<translation>Appross.</translation></message>
<message><source>Coast station</source>
<translation>Stazione costiera</translation></message>
<message><source>Coast station, {}</source>
<translation>Stazione costiera, {}</translation></message>
<message><source>Coast stations</source>
<translation>Stazioni costiere</translation></message>
<message><source>Coast stations listed: {}</source>
<translation>Stazioni costiere in elenco: {}</translation></message>
<message><source>Coaster</source>
<translation>Nave di cabotaggio</translation></message>
<message><source>Coastline GSHHG (Wessel and Smith)</source>
<translation>Costa GSHHG (Wessel e Smith)</translation></message>
<message><source>Coastline data is missing. Install the packages gmt-gshhg-low, gmt-gshhg-high and gmt-gshhg-full, then start again.</source>
<translation>Mancano i dati della linea di costa. Installare i pacchetti gmt-gshhg-low, gmt-gshhg-high e gmt-gshhg-full, poi riavviare.</translation></message>
<message><source>Cocos Islands</source>
<translation>Isole Cocos</translation></message>
<message><source>Coded for tests and exercises</source>
<translation>Codificato per prove ed esercitazioni</translation></message>
<message><source>Cold water</source>
<translation>Acqua fredda</translation></message>
<message><source>Colder</source>
<translation>Più lontano</translation></message>
<message><source>Colombia</source>
<translation>Colombia</translation></message>
<message><source>Column {}</source>
<translation>Colonna {}</translation></message>
<message><source>Columns that are not read: %1</source>
<translation>Colonne non lette: %1</translation></message>
<message><source>Come to the bridge</source>
<translation>Venga in plancia</translation></message>
<message><source>Commence at</source>
<translation>Inizio in</translation></message>
<message><source>Commences, UTC</source>
<translation>Inizio, UTC</translation></message>
<message><source>Comoros</source>
<translation>Comore</translation></message>
<message><source>Compare with</source>
<translation>Confronta con</translation></message>
<message><source>Compare…</source>
<translation>Confronta…</translation></message>
<message><source>Compose…</source>
<translation>Componi…</translation></message>
<message><source>Compressed natural gas: jet fire or a burst tank</source>
<translation>Metano compresso: dardo di fuoco o scoppio della bombola</translation></message>
<message><source>Computed</source>
<translation>Calcolata</translation></message>
<message><source>Conclusion</source>
<translation>Conclusione</translation></message>
<message><source>Confirm each message</source>
<translation>Conferma ogni messaggio</translation></message>
<message><source>Confirm with the vessel that all is well, then close the alert.</source>
<translation>Verificare con la nave che vada tutto bene, poi chiudere l'allerta.</translation></message>
<message><source>Confirmed</source>
<translation>Confermata</translation></message>
<message><source>Congo</source>
<translation>Congo</translation></message>
<message><source>Connect</source>
<translation>Connetti</translation></message>
<message><source>Connect a receiver or gateway</source>
<translation>Connetti un ricevitore o un gateway</translation></message>
<message><source>Connect a receiver…</source>
<translation>Connetti un ricevitore…</translation></message>
<message><source>Connect my receiver…</source>
<translation>Connetti il mio ricevitore…</translation></message>
<message><source>Connect timeout (s)</source>
<translation>Timeout connessione (s)</translation></message>
<message><source>Connect to</source>
<translation>Connetti a</translation></message>
<message><source>Connected</source>
<translation>Connesso</translation></message>
<message><source>Connection refused</source>
<translation>Connessione rifiutata</translation></message>
<message><source>Constrained by draught</source>
<translation>Condizionata dall’immersione</translation></message>
<message><source>Contact</source>
<translation>Contatto</translation></message>
<message><source>Contacts</source>
<translation>Contatti</translation></message>
<message><source>Cook Islands</source>
<translation>Isole Cook</translation></message>
<message><source>Copy</source>
<translation>Copia</translation></message>
<message><source>Copy %1</source>
<translation>Copia %1</translation></message>
<message><source>Copy the MSD as hex</source>
<translation>Copia l'MSD in hex</translation></message>
<message><source>Copy the position in degrees</source>
<translation>Copia la posizione in gradi</translation></message>
<message><source>Corner {:c}</source>
<translation>Vertice {:c}</translation></message>
<message><source>Correct by</source>
<translation>Correggi con</translation></message>
<message><source>Correct entry %1</source>
<translation>Correggi la voce %1</translation></message>
<message><source>Corrects No. %1: %2</source>
<translation>Corregge il n. %1: %2</translation></message>
<message><source>Correct…</source>
<translation>Correggi…</translation></message>
<message><source>Cost</source>
<translation>Costo</translation></message>
<message><source>Costa Rica</source>
<translation>Costa Rica</translation></message>
<message><source>Could not notify {}</source>
<translation>Notifica a {} non riuscita</translation></message>
<message><source>Could not notify {}: {}. It is tried again</source>
<translation>Notifica a {} non riuscita: {}. Si riprova</translation></message>
<message><source>Count everyone, with a device or without. Devices heard now: %1.</source>
<translation>Contare tutti, con o senza dispositivo. Dispositivi ricevuti ora: %1.</translation></message>
<message><source>Count the crew by eye, and keep a lookout. Check the adapter or base unit.</source>
<translation>Contare l'equipaggio a vista e mettere una vedetta. Controllare l'adattatore o l'unità base.</translation></message>
<message><source>Count the crew by eye. Check the unit's power and its cable.</source>
<translation>Contare l'equipaggio a vista. Controllare l'alimentazione e il cavo dell'unità.</translation></message>
<message><source>Count the persons on board</source>
<translation>Conta le persone a bordo</translation></message>
<message><source>Country</source>
<translation>Paese</translation></message>
<message><source>Course</source>
<translation>Rotta</translation></message>
<message><source>Course, °T</source>
<translation>Rotta, °T</translation></message>
<message><source>Course…</source><comment>training</comment>
<translation>Corso…</translation></message>
<message><source>Craft of a parent ship</source>
<translation>Imbarcazione di una nave madre</translation></message>
<message><source>Crash</source>
<translation>Incidente</translation></message>
<message><source>Creeping line (CS)</source>
<translation>A greca (CS)</translation></message>
<message><source>Crew</source>
<translation>Equipaggio</translation></message>
<message><source>Crew not watched: the radio has failed</source>
<translation>Equipaggio non sorvegliato: radio guasta</translation></message>
<message><source>Crew of %1</source>
<translation>Equipaggio di %1</translation></message>
<message><source>Crew overboard</source>
<translation>Marinaio in mare</translation></message>
<message><source>Croatia</source>
<translation>Croazia</translation></message>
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
<translation>Corrente</translation></message>
<message><source>Current</source><comment>of the sea</comment>
<translation>Corrente</translation></message>
<message><source>Current + leeway</source>
<translation>Corrente + scarroccio</translation></message>
<message><source>Current TOWARDS, °T</source>
<translation>Corrente VERSO, °T</translation></message>
<message><source>Current towards</source>
<translation>Corrente verso</translation></message>
<message><source>Current, kn</source>
<translation>Corrente, kn</translation></message>
<message><source>Cut</source><comment>message</comment>
<translation>Troncato</translation></message>
<message><source>Cyprus</source>
<translation>Cipro</translation></message>
<message><source>Czechia</source>
<translation>Cechia</translation></message>
<message><source>Côte d’Ivoire</source>
<translation>Costa d’Avorio</translation></message>
<message><source>DEMONSTRATION</source>
<translation>DIMOSTRAZIONE</translation></message>
<message><source>DESK</source>
<translation>POSTAZIONE</translation></message>
<message><source>DISTRESS</source>
<translation>SOCCORSO</translation></message>
<message><source>DR Congo</source>
<translation>RD del Congo</translation></message>
<message><source>DSC</source>
<translation>DSC</translation></message>
<message><source>DSC calls</source>
<translation>Chiamate DSC</translation></message>
<message><source>DSC calls in the audio of a VHF, MF or HF receiver.</source>
<translation>Chiamate DSC nell'audio di un ricevitore VHF, MF o HF.</translation></message>
<message><source>DSC cancelled: {}, {}</source>
<translation>DSC annullato: {}, {}</translation></message>
<message><source>DSC distress, safety and calling; no voice</source>
<translation>soccorso, sicurezza e chiamata DSC; niente fonia</translation></message>
<message><source>DSC distress: {}, {}</source>
<translation>Soccorso DSC: {}, {}</translation></message>
<message><source>DSC receiver on a sound card</source>
<translation>Ricevitore DSC su scheda audio</translation></message>
<message><source>DSC routine calling, ship to ship and shore to ship</source>
<translation>chiamata DSC di routine, nave-nave e terra-nave</translation></message>
<message><source>DSC routine calling, ship to shore</source>
<translation>chiamata DSC di routine, nave-terra</translation></message>
<message><source>DSC self-test, without radiating</source>
<translation>Autotest DSC, senza emissione</translation></message>
<message><source>DSC test call to a coast station</source>
<translation>Chiamata di prova DSC a una costiera</translation></message>
<message><source>Daily</source>
<translation>Giornaliera</translation></message>
<message><source>Dangerous target heard again: {}</source>
<translation>Bersaglio pericoloso di nuovo ricevuto: {}</translation></message>
<message><source>Dangerous target lost: {}</source>
<translation>Bersaglio pericoloso perso: {}</translation></message>
<message><source>Date</source>
<translation>Data</translation></message>
<message><source>Datum</source>
<translation>Datum</translation></message>
<message><source>Datum %1Z</source>
<translation>Datum %1Z</translation></message>
<message><source>Datum error</source>
<translation>Errore datum</translation></message>
<message><source>Datum worksheet</source>
<translation>Foglio di calcolo del datum</translation></message>
<message><source>Datum worksheet: {} method, safety factor {:g}</source>
<translation>Foglio di calcolo del datum: metodo {}, fattore di sicurezza {:g}</translation></message>
<message><source>Day, dusk, night</source>
<translation>Giorno, crepuscolo, notte</translation></message>
<message><source>Day, dusk, night (F5)</source>
<translation>Giorno, crepuscolo, notte (F5)</translation></message>
<message><source>Days are in UTC.</source>
<translation>I giorni sono in UTC.</translation></message>
<message><source>Dead</source>
<translation>Deceduto</translation></message>
<message><source>Debrief</source>
<translation>Debriefing</translation></message>
<message><source>Debrief of "%1"</source>
<translation>Debriefing di "%1"</translation></message>
<message><source>Debrief – %1</source>
<translation>Debriefing – %1</translation></message>
<message><source>Dec</source>
<translation>dic</translation></message>
<message><source>Declare</source>
<translation>Dichiara</translation></message>
<message><source>Declare the phase</source>
<translation>Dichiara la fase</translation></message>
<message><source>Default input</source>
<translation>Ingresso predefinito</translation></message>
<message><source>Delete</source>
<translation>Cancella</translation></message>
<message><source>Demonstration</source>
<translation>Dimostrazione</translation></message>
<message><source>Denmark</source>
<translation>Danimarca</translation></message>
<message><source>Description</source>
<translation>Descrizione</translation></message>
<message><source>Details</source>
<translation>Dettagli</translation></message>
<message><source>Detection</source>
<translation>Scoperta</translation></message>
<message><source>Device</source>
<translation>Dispositivo</translation></message>
<message><source>Device %1</source>
<translation>Dispositivo %1</translation></message>
<message><source>Device address</source>
<translation>Indirizzo del dispositivo</translation></message>
<message><source>Device {}</source>
<translation>Dispositivo {}</translation></message>
<message><source>Device {} is not one that we watch.</source>
<translation>Il dispositivo {} non è tra quelli che sorvegliamo.</translation></message>
<message><source>Devices worn by</source>
<translation>Dispositivi indossati da</translation></message>
<message><source>Devices…</source>
<translation>Dispositivi…</translation></message>
<message><source>Dial %1</source>
<translation>Componi %1</translation></message>
<message><source>Dictionary</source>
<translation>Dizionario</translation></message>
<message><source>Dictionary words</source>
<translation>Parole del dizionario</translation></message>
<message><source>Diesel: spill and fire</source>
<translation>Gasolio: sversamento e incendio</translation></message>
<message><source>Direction</source>
<translation>Direzione</translation></message>
<message><source>Direction of the beacon</source>
<translation>Direzione del radiofaro</translation></message>
<message><source>Discard them</source>
<translation>Scartale</translation></message>
<message><source>Dismiss</source>
<translation>Chiudi</translation></message>
<message><source>Dispatch eCall %1</source>
<translation>Inoltra l'eCall %1</translation></message>
<message><source>Dispatch help</source>
<translation>Invia i soccorsi</translation></message>
<message><source>Dispatch help.</source>
<translation>Inviare i soccorsi.</translation></message>
<message><source>Dispatch…</source>
<translation>Inoltra…</translation></message>
<message><source>Distance</source>
<translation>Distanza</translation></message>
<message><source>Distance (CPA)</source>
<translation>Distanza (CPA)</translation></message>
<message><source>Distress</source>
<translation>Soccorso</translation></message>
<message><source>Distress acknowledgement</source>
<translation>Ricevuta di soccorso</translation></message>
<message><source>Distress alert</source>
<translation>Allerta di soccorso</translation></message>
<message><source>Distress beacon</source>
<translation>Radiofaro di soccorso</translation></message>
<message><source>Distress beacons in the audio of an FM receiver.</source>
<translation>Radiofari di soccorso nell'audio di un ricevitore FM.</translation></message>
<message><source>Distress call</source>
<translation>Chiamata di soccorso</translation></message>
<message><source>Distress message</source>
<translation>Messaggio di soccorso</translation></message>
<message><source>Distress of {} closed</source>
<translation>Soccorso di {} chiuso</translation></message>
<message><source>Distress relay</source>
<translation>Rilancio di soccorso</translation></message>
<message><source>Distress self-cancel</source>
<translation>Autoannullamento di soccorso</translation></message>
<message><source>Distress tracking location</source>
<translation>Localizzazione con tracciamento di soccorso</translation></message>
<message><source>Divergence</source>
<translation>Divergenza</translation></message>
<message><source>Diving</source>
<translation>Immersioni</translation></message>
<message><source>Djibouti</source>
<translation>Gibuti</translation></message>
<message><source>Do a step of the DSC procedure</source>
<translation>Esegui un passo della procedura DSC</translation></message>
<message><source>Do it</source>
<translation>Esegui</translation></message>
<message><source>Do not acknowledge an alert on HF, by DSC or by voice.</source>
<translation>Non accusi ricevuta di un’allerta in HF, né via DSC né in fonia.</translation></message>
<message><source>Do not acknowledge or relay by DSC: that is for the coast station.</source>
<translation>Non accusi ricevuta né rilanci via DSC: spetta alla stazione costiera.</translation></message>
<message><source>Do not contact the vessel</source>
<translation>Non contattare la nave</translation></message>
<message><source>Do not contact the vessel: a call may put its crew in danger. Tell the security authority of its flag state at once.</source>
<translation>Non contattare la nave: una chiamata può mettere in pericolo l'equipaggio. Avvisare subito l'autorità di security del suo Stato di bandiera.</translation></message>
<message><source>Do not restart this computer before the database is back.</source>
<translation>Non riavviare questo computer prima che torni il database.</translation></message>
<message><source>Do them, and sign them off under Radio, Tests.</source>
<translation>Le esegua e le firmi in Radio, Prove.</translation></message>
<message><source>Dominica</source>
<translation>Dominica</translation></message>
<message><source>Dominican Republic</source>
<translation>Repubblica Dominicana</translation></message>
<message><source>Done</source>
<translation>Fatto</translation></message>
<message><source>Done</source><comment>task</comment>
<translation>Fatto</translation></message>
<message><source>Done for {}: {}</source>
<translation>Fatto per {}: {}</translation></message>
<message><source>Done: %1</source>
<translation>Fatto: %1</translation></message>
<message><source>Done: {}</source>
<translation>Fatto: {}</translation></message>
<message><source>Doppler A</source>
<translation>Doppler A</translation></message>
<message><source>Doppler B</source>
<translation>Doppler B</translation></message>
<message><source>Dossier</source>
<translation>Fascicolo</translation></message>
<message><source>Dossier…</source>
<translation>Fascicolo…</translation></message>
<message><source>Doubtful, and not on the chart: %1%2</source>
<translation>Dubbio, e non riportato sulla carta: %1%2</translation></message>
<message><source>Down</source>
<translation>Interrotto</translation></message>
<message><source>Drag a corner, or the middle of an edge to add one. Right-click removes a corner.</source>
<translation>Trascinare un vertice, o il centro di un lato per aggiungerne uno. Il clic destro toglie un vertice.</translation></message>
<message><source>Drag the centre or the rim.</source>
<translation>Trascinare il centro o il bordo.</translation></message>
<message><source>Draught</source>
<translation>Pescaggio</translation></message>
<message><source>Draw a circle fence</source>
<translation>Disegna una zona circolare</translation></message>
<message><source>Draw a polygon fence</source>
<translation>Disegna una zona poligonale</translation></message>
<message><source>Draw her route</source>
<translation>Traccia percorso</translation></message>
<message><source>Draw one with the chart's circle or polygon.</source>
<translation>Ne disegni una con il cerchio o il poligono della carta.</translation></message>
<message><source>Dredging or underwater work</source>
<translation>Dragaggio o lavori subacquei</translation></message>
<message><source>Drift</source>
<translation>Deriva</translation></message>
<message><source>Drift error De</source>
<translation>Errore di deriva De</translation></message>
<message><source>Drift from</source>
<translation>Deriva da</translation></message>
<message><source>Drift of: {}, from {}{}</source>
<translation>Deriva di: {}, da {}{}</translation></message>
<message><source>Drill</source>
<translation>Esercitazione</translation></message>
<message><source>Drop after (s)</source>
<translation>Caduta dopo (s)</translation></message>
<message><source>Dropped</source><comment>eCall</comment>
<translation>Caduta</translation></message>
<message><source>Dropped %1 ago, and the vehicle has not called again</source>
<translation>Caduta %1 fa, e il veicolo non ha richiamato</translation></message>
<message><source>Dropped, waiting for the vehicle</source>
<translation>Caduta, in attesa del veicolo</translation></message>
<message><source>Due</source><comment>test</comment>
<translation>Da fare</translation></message>
<message><source>Due %1</source>
<translation>Attesi %1</translation></message>
<message><source>Due in minutes</source>
<translation>Scadenza in minuti</translation></message>
<message><source>Dutch Caribbean</source>
<translation>Caraibi olandesi</translation></message>
<message><source>Dwell</source>
<translation>Permanenza</translation></message>
<message><source>EPIRB active</source>
<translation>EPIRB attivo</translation></message>
<message><source>EPIRB battery</source>
<translation>Batteria dell’EPIRB</translation></message>
<message><source>EPIRB distress, to 406.1 MHz</source>
<translation>soccorso EPIRB, fino a 406.1 MHz</translation></message>
<message><source>EPIRB emission</source>
<translation>emissione EPIRB</translation></message>
<message><source>EPIRB hydrostatic release</source>
<translation>Sgancio idrostatico dell’EPIRB</translation></message>
<message><source>EPIRB with AIS</source>
<translation>EPIRB con AIS</translation></message>
<message><source>EPIRB, float-free</source>
<translation>EPIRB a sgancio automatico</translation></message>
<message><source>EPIRB-AIS</source>
<translation>EPIRB-AIS</translation></message>
<message><source>EPIRB: self-test, mounting and release</source>
<translation>EPIRB: autotest, supporto e sgancio</translation></message>
<message><source>ESCALATED</source>
<translation>AGGRAVATA</translation></message>
<message><source>ETA</source>
<translation>ETA</translation></message>
<message><source>EXERCISE</source>
<translation>ESERCITAZIONE</translation></message>
<message><source>EXERCISE – %1</source>
<translation>ESERCITAZIONE – %1</translation></message>
<message><source>EXERCISE: DO NOT TRANSMIT</source>
<translation>ESERCITAZIONE: NON TRASMETTERE</translation></message>
<message><source>Each receiver or feed appears here with its state, its rate and its last raw lines.
Connect one by USB or serial port, over the network, or from a file.</source>
<translation>Ogni ricevitore o flusso compare qui con stato, ritmo e ultime righe grezze.
Connetterne uno tramite porta USB o seriale, in rete o da un file.</translation></message>
<message><source>Earlier</source>
<translation>Prima</translation></message>
<message><source>Earlier</source><comment>eCall</comment>
<translation>Precedenti</translation></message>
<message><source>Earliest</source>
<translation>Meno recente</translation></message>
<message><source>East cardinal beacon</source>
<translation>Meda cardinale est</translation></message>
<message><source>East cardinal buoy</source>
<translation>Boa cardinale est</translation></message>
<message><source>Ecuador</source>
<translation>Ecuador</translation></message>
<message><source>Eddystone tag</source>
<translation>Tag Eddystone</translation></message>
<message><source>Edit</source>
<translation>Modifica</translation></message>
<message><source>Edit %1</source>
<translation>Modifica %1</translation></message>
<message><source>Edit fence</source>
<translation>Modifica zona</translation></message>
<message><source>Edit link %1</source>
<translation>Modifica il collegamento %1</translation></message>
<message><source>Edit…</source>
<translation>Modifica…</translation></message>
<message><source>Egypt</source>
<translation>Egitto</translation></message>
<message><source>El Salvador</source>
<translation>El Salvador</translation></message>
<message><source>Elevation</source>
<translation>Elevazione</translation></message>
<message><source>Emergency</source>
<translation>Emergenza</translation></message>
<message><source>Emergency call</source>
<translation>Chiamata di emergenza</translation></message>
<message><source>Emergency wreck buoy</source>
<translation>Boa di emergenza per relitto</translation></message>
<message><source>Empty for the default input.</source>
<translation>Vuoto per l'ingresso predefinito.</translation></message>
<message><source>Empty for the default output.</source>
<translation>Vuoto per l'uscita predefinita.</translation></message>
<message><source>Encoded</source>
<translation>Codificata</translation></message>
<message><source>Encoded position</source>
<translation>Posizione codificata</translation></message>
<message><source>End eCall %1</source>
<translation>Termina l'eCall %1</translation></message>
<message><source>End the session</source>
<translation>Termina la sessione</translation></message>
<message><source>End the session when help has arrived.</source>
<translation>Terminare la sessione all'arrivo dei soccorsi.</translation></message>
<message><source>End the sessions that are done with. The journal holds the data of each call.</source>
<translation>Terminare le sessioni concluse. Il giornale conserva i dati di ogni chiamata.</translation></message>
<message><source>Ended</source>
<translation>Terminata</translation></message>
<message><source>Ended</source><comment>eCall</comment>
<translation>Chiuse</translation></message>
<message><source>Ended %1: %2</source>
<translation>Terminata il %1: %2</translation></message>
<message><source>Ended and filtered</source>
<translation>Cessati e filtrati</translation></message>
<message><source>Ended sessions stay here until their data expires.</source>
<translation>Le sessioni terminate restano qui fino alla scadenza dei dati.</translation></message>
<message><source>Ended: %1</source>
<translation>Terminata: %1</translation></message>
<message><source>Endurance</source>
<translation>Autonomia</translation></message>
<message><source>End…</source>
<translation>Termina…</translation></message>
<message><source>Energy</source>
<translation>Energia</translation></message>
<message><source>Engine</source>
<translation>Motore</translation></message>
<message><source>Engine trouble</source>
<translation>Avaria al motore</translation></message>
<message><source>Enter</source><comment>in the log</comment>
<translation>Annota</translation></message>
<message><source>Enter</source><comment>key</comment>
<translation>Invio</translation></message>
<message><source>Enter a beacon's hex or a SIT 185; open a MEOSAR recording</source>
<translation>Inserisci hex di radiofaro o SIT 185; apri una registrazione MEOSAR</translation></message>
<message><source>Enter by hand</source>
<translation>Inserisci a mano</translation></message>
<message><source>Enter wind and current</source>
<translation>Inserisci vento e corrente</translation></message>
<message><source>Enter wind and current, and plan the search</source>
<translation>Inserire vento e corrente e pianificare la ricerca</translation></message>
<message><source>Enter wind and current, and work out the drift</source>
<translation>Inserire vento e corrente e calcolare la deriva</translation></message>
<message><source>Entered (UTC)</source>
<translation>Annotato (UTC)</translation></message>
<message><source>Entered by mistake: take off the list</source>
<translation>Inserito per errore: togli dall'elenco</translation></message>
<message><source>Entries printed to %1: %2</source>
<translation>Voci stampate in %1: %2</translation></message>
<message><source>Entries written to %1: %2.</source>
<translation>Voci scritte in %1: %2.</translation></message>
<message><source>Entry</source>
<translation>Voce</translation></message>
<message><source>Equatorial Guinea</source>
<translation>Guinea Equatoriale</translation></message>
<message><source>Eritrea</source>
<translation>Eritrea</translation></message>
<message><source>Error of the current</source>
<translation>Errore della corrente</translation></message>
<message><source>Error of the wind</source>
<translation>Errore del vento</translation></message>
<message><source>Errors</source>
<translation>Errori</translation></message>
<message><source>Esc</source>
<translation>Esc</translation></message>
<message><source>Estimate</source>
<translation>Stima</translation></message>
<message><source>Estonia</source>
<translation>Estonia</translation></message>
<message><source>Eswatini</source>
<translation>Eswatini</translation></message>
<message><source>Ethiopia</source>
<translation>Etiopia</translation></message>
<message><source>Europe</source>
<translation>Europa</translation></message>
<message><source>Events</source>
<translation>Eventi</translation></message>
<message><source>Event…</source>
<translation>Evento…</translation></message>
<message><source>Every (%1 to %2 min)</source>
<translation>Ogni (da %1 a %2 min)</translation></message>
<message><source>Every alert and action appears here, with its time and operator.</source>
<translation>Ogni allerta e ogni azione compare qui, con ora e operatore.</translation></message>
<message><source>Every alert is handled in the same order: acknowledge it, open a case, send help, and only then work out the details. A beacon on the casualty gives fresh positions, so a unit can go straight to it.</source>
<translation>Ogni allerta si tratta nello stesso ordine: confermarla, aprire un caso, inviare i soccorsi e solo dopo curare i dettagli. Un radiofaro sul sinistrato dà posizioni aggiornate, così un'unità può raggiungerlo direttamente.</translation></message>
<message><source>Every unit is sailing its pattern. Press Nothing found when one has done.</source>
<translation>Ogni unità sta percorrendo il suo schema. Premere Nulla trovato quando una ha finito.</translation></message>
<message><source>Every unit is still watched, but may lack its name and contacts. Mend the file, then import it under Fleet or start again.</source>
<translation>Ogni unità è ancora sorvegliata, ma potrebbero mancarne nome e contatti. Correggere il file, poi importarlo in Flotta o riavviare.</translation></message>
<message><source>Exercise on this…</source>
<translation>Esercitati su questo…</translation></message>
<message><source>Expanding square (SS)</source>
<translation>Quadrati crescenti (SS)</translation></message>
<message><source>Expired</source>
<translation>Scaduto</translation></message>
<message><source>Export</source>
<translation>Esporta</translation></message>
<message><source>Export CAP…</source>
<translation>Esporta CAP…</translation></message>
<message><source>Export CSV…</source>
<translation>Esporta…</translation></message>
<message><source>Export an incident</source>
<translation>Esporta un incidente</translation></message>
<message><source>Export an incident…</source>
<translation>Esporta un incidente…</translation></message>
<message><source>Export the dispatch as CAP 1.2</source>
<translation>Esporta l'inoltro come CAP 1.2</translation></message>
<message><source>Export the entries found</source>
<translation>Esporta le voci trovate</translation></message>
<message><source>Export the fleet</source>
<translation>Esporta la flotta</translation></message>
<message><source>Export the fleet…</source>
<translation>Esporta la flotta…</translation></message>
<message><source>Export the log</source>
<translation>Esporta il registro</translation></message>
<message><source>Export the log…</source>
<translation>Esporta il registro…</translation></message>
<message><source>Exported, with gaps</source>
<translation>Esportato, con lacune</translation></message>
<message><source>FAILED</source>
<translation>FALLITO</translation></message>
<message><source>Facts that this version cannot read are left out of the first state: {}.</source>
<translation>I fatti che questa versione non sa leggere sono esclusi dallo stato iniziale: {}.</translation></message>
<message><source>Failed</source><comment>test</comment>
<translation>Fallita</translation></message>
<message><source>Falkland Islands</source>
<translation>Isole Falkland</translation></message>
<message><source>False alarm</source>
<translation>Falso allarme</translation></message>
<message><source>False alarm, chased</source>
<translation>Falso allarme, con uscita</translation></message>
<message><source>False alert</source>
<translation>Falsa allerta</translation></message>
<message><source>Faroe Islands</source>
<translation>Isole Fær Øer</translation></message>
<message><source>Fast</source>
<translation>Rapido</translation></message>
<message><source>Fastest</source>
<translation>Massima</translation></message>
<message><source>Fate</source>
<translation>Sorte</translation></message>
<message><source>Fate…</source>
<translation>Sorte…</translation></message>
<message><source>Fault: a boat loses satellite coverage</source>
<translation>Guasto: una barca perde la copertura satellitare</translation></message>
<message><source>Fault: a link of the station fails</source>
<translation>Guasto: un collegamento della stazione</translation></message>
<message><source>Fault: a vessel's AIS fails</source>
<translation>Guasto: l'AIS di una nave</translation></message>
<message><source>Feb</source>
<translation>feb</translation></message>
<message><source>Fence</source>
<translation>Zona</translation></message>
<message><source>Fence round here…</source>
<translation>Zona attorno a questo punto…</translation></message>
<message><source>Fence {}</source>
<translation>Zona {}</translation></message>
<message><source>Fence {} removed</source>
<translation>Zona {} rimossa</translation></message>
<message><source>Fence {} set: {}; {}</source>
<translation>Zona {} impostata: {}; {}</translation></message>
<message><source>Fences</source>
<translation>Zone</translation></message>
<message><source>Fiji</source>
<translation>Figi</translation></message>
<message><source>File</source>
<translation>File</translation></message>
<message><source>Fill this in first.</source>
<translation>Compilare prima questo campo.</translation></message>
<message><source>Filled in from the case. An empty section is left out. Once issued it cannot be changed; copy or save it to send it.</source>
<translation>Compilato dal caso. Le sezioni vuote sono omesse. Una volta emesso non si può modificare; copiarlo o salvarlo per inviarlo.</translation></message>
<message><source>Filter the inbox</source>
<translation>Filtra i messaggi</translation></message>
<message><source>Filtered</source>
<translation>Filtrato</translation></message>
<message><source>Filter…</source>
<translation>Filtra…</translation></message>
<message><source>Find</source>
<translation>Trova</translation></message>
<message><source>Find a name, MMSI, IMEI, call sign, VIN, fence, position, channel or frequency (Ctrl+F)</source>
<translation>Cerca un nome, MMSI, IMEI, nominativo, VIN, zona, posizione, canale o frequenza (Ctrl+F)</translation></message>
<message><source>Find a vessel, or go to a position</source>
<translation>Trova una nave o vai a una posizione</translation></message>
<message><source>Find among %L1</source>
<translation>Cerca tra %L1</translation></message>
<message><source>Find in the fleet</source>
<translation>Cerca nella flotta</translation></message>
<message><source>Find it by eye or radar.</source>
<translation>Lo individui a vista o al radar.</translation></message>
<message><source>Find out how many are at risk</source>
<translation>Accertare quante persone sono in pericolo</translation></message>
<message><source>Find the casualty</source>
<translation>Trova il sinistrato</translation></message>
<message><source>Find the casualty: {0}</source>
<translation>Trovare il sinistrato: {0}</translation></message>
<message><source>Finish</source>
<translation>Termina</translation></message>
<message><source>Finish the exercise?</source>
<translation>Terminare l'esercitazione?</translation></message>
<message><source>Finish to have it scored, or go back on the timeline.</source>
<translation>Termini per avere il punteggio, o torni indietro sulla cronologia.</translation></message>
<message><source>Finland</source>
<translation>Finlandia</translation></message>
<message><source>First call</source>
<translation>Prima chiamata</translation></message>
<message><source>First leg</source>
<translation>Primo tratto</translation></message>
<message><source>First retry within (s)</source>
<translation>Primo nuovo tentativo entro (s)</translation></message>
<message><source>First waypoint</source>
<translation>Primo waypoint</translation></message>
<message><source>Fishing</source>
<translation>Pesca</translation></message>
<message><source>Fishing vessel</source>
<translation>Peschereccio</translation></message>
<message><source>Fit the chart</source>
<translation>Inquadra</translation></message>
<message><source>Fitted</source>
<translation>Presente</translation></message>
<message><source>Fix %1 ago</source>
<translation>Punto di %1 fa</translation></message>
<message><source>Fixed</source>
<translation>Ora punto</translation></message>
<message><source>Fleet</source>
<translation>Flotta</translation></message>
<message><source>Fleet register</source>
<translation>Registro della flotta</translation></message>
<message><source>Fleet vessel
AIS fix %1 ago</source>
<translation>Nave della flotta
Punto AIS di %1 fa</translation></message>
<message><source>Fleet vessel
Fix %1 ago</source>
<translation>Nave della flotta
Punto di %1 fa</translation></message>
<message><source>Float-free</source>
<translation>Sgancio aut.</translation></message>
<message><source>Float-free IMEI</source>
<translation>IMEI radiofaro</translation></message>
<message><source>Float-free beacon</source>
<translation>Radiofaro a sgancio automatico</translation></message>
<message><source>Folder</source>
<translation>Cartella</translation></message>
<message><source>Folder of SIT 185 alerts</source>
<translation>Cartella di allerte SIT 185</translation></message>
<message><source>Follow own ship</source>
<translation>Segui la propria nave</translation></message>
<message><source>Follow own ship (no position yet)</source>
<translation>Segui la propria nave (ancora senza posizione)</translation></message>
<message><source>For</source><comment>distance</comment>
<translation>Per</translation></message>
<message><source>For</source><comment>duration</comment>
<translation>Per</translation></message>
<message><source>For $1, $2 and so on, with commas</source>
<translation>Per $1, $2 ecc., con virgole</translation></message>
<message><source>For UDP and TCP. A bare port serves this computer alone; 0.0.0.0:5060 serves the network.</source>
<translation>Per UDP e TCP. La sola porta serve solo questo computer; 0.0.0.0:5060 serve la rete.</translation></message>
<message><source>For good; or such as 20min</source>
<translation>Per sempre; o ad es. 20min</translation></message>
<message><source>For sea area %1 it lacks %2.</source>
<translation>Per l’area %1 manca: %2.</translation></message>
<message><source>For the adapter to take a poll.</source>
<translation>Perché l'adattatore accetti un'interrogazione.</translation></message>
<message><source>For the debrief, such as: the kayaker</source>
<translation>Per il debriefing, ad es.: il kayakista</translation></message>
<message><source>For the fleet</source>
<translation>Per la flotta</translation></message>
<message><source>For the log; needed if it is overdue</source>
<translation>Per il registro; obbligatorio se è in ritardo</translation></message>
<message><source>For the network, and for messages that were not announced.</source>
<translation>La rete, e i messaggi che non sono stati annunciati.</translation></message>
<message><source>For the source, each as name=value.</source>
<translation>Per la fonte, ciascuno come nome=valore.</translation></message>
<message><source>Forecast</source>
<translation>Previsione</translation></message>
<message><source>Forecast of {}: {}</source>
<translation>Previsione di {}: {}</translation></message>
<message><source>Forecasts (*.grib2 *.grb2 *.grib *.grb *.nc *.nc4);;All files (*)</source>
<translation>Previsioni (*.grib2 *.grb2 *.grib *.grb *.nc *.nc4);;Tutti i file (*)</translation></message>
<message><source>Found</source><comment>time to find</comment>
<translation>Trovato</translation></message>
<message><source>Found after %1</source>
<translation>Trovato dopo %1</translation></message>
<message><source>Found safe</source>
<translation>Trovato in salvo</translation></message>
<message><source>Frames that could not be made anonymous are left out: {}.</source>
<translation>Le trame che non si sono potute rendere anonime sono escluse: {}.</translation></message>
<message><source>France</source>
<translation>Francia</translation></message>
<message><source>Free text</source>
<translation>Testo libero</translation></message>
<message><source>French Guiana</source>
<translation>Guyana francese</translation></message>
<message><source>French Polynesia</source>
<translation>Polinesia francese</translation></message>
<message><source>French Southern Lands</source>
<translation>Terre australi francesi</translation></message>
<message><source>Frequency</source>
<translation>Frequenza</translation></message>
<message><source>Frequency entered for the alert of {}</source>
<translation>Frequenza inserita per l’allerta di {}</translation></message>
<message><source>Frequency of the alert</source>
<translation>Frequenza dell’allerta</translation></message>
<message><source>Fresh MSD</source>
<translation>Nuovo MSD</translation></message>
<message><source>From</source>
<translation>Da</translation></message>
<message><source>From</source><comment>day</comment>
<translation>Dal</translation></message>
<message><source>From</source><comment>source</comment>
<translation>Fonte</translation></message>
<message><source>From</source><comment>station</comment>
<translation>Da</translation></message>
<message><source>From outside the beacon</source>
<translation>Dall'esterno del radiofaro</translation></message>
<message><source>From the shore</source>
<translation>Da terra</translation></message>
<message><source>From the shore, for %1</source>
<translation>Da terra, per %1</translation></message>
<message><source>From the tables, for eyes by day</source>
<translation>Dalle tabelle, a vista di giorno</translation></message>
<message><source>From us</source>
<translation>Da noi</translation></message>
<message><source>From vessels</source>
<translation>Dalle navi</translation></message>
<message><source>From, UTC</source>
<translation>Dalle, UTC</translation></message>
<message><source>Front leading light</source>
<translation>Fanale anteriore di allineamento</translation></message>
<message><source>Full screen</source>
<translation>Schermo intero</translation></message>
<message><source>Full screen on or off</source>
<translation>Schermo intero</translation></message>
<message><source>Further callers get the busy signal; their data is still taken.</source>
<translation>Gli altri chiamanti trovano occupato; i loro dati vengono comunque ricevuti.</translation></message>
<message><source>Further callers wait their turn.</source>
<translation>Le altre attendono il loro turno.</translation></message>
<message><source>Further positions of its route, one a line</source>
<translation>Altre posizioni del suo percorso, una per riga</translation></message>
<message><source>Further problems: %1.</source>
<translation>Altri problemi: %1.</translation></message>
<message><source>Fused</source>
<translation>Combinata</translation></message>
<message><source>GMDSS radio log</source>
<translation>Giornale radio GMDSS</translation></message>
<message><source>GRIB or CF NetCDF, with the wind at 10 m or the current at the surface. The part round the start is kept with the case.</source>
<translation>GRIB o NetCDF CF, con il vento a 10 m o la corrente in superficie. La parte attorno all'origine è conservata con il caso.</translation></message>
<message><source>Gabon</source>
<translation>Gabon</translation></message>
<message><source>Gambia</source>
<translation>Gambia</translation></message>
<message><source>Garbled DSC distress call, perhaps about {}</source>
<translation>Chiamata di soccorso DSC alterata, forse relativa a {}</translation></message>
<message><source>Gateway password</source>
<translation>Password gateway</translation></message>
<message><source>Gateway user</source>
<translation>Utente gateway</translation></message>
<message><source>Gateway's estimate</source>
<translation>Stima del gateway</translation></message>
<message><source>Gave up notifying {}: {}</source>
<translation>Notifica a {} abbandonata: {}</translation></message>
<message><source>GeoJSON, GPX or KML (*.geojson *.json *.gpx *.kml);;All files (*)</source>
<translation>GeoJSON, GPX o KML (*.geojson *.json *.gpx *.kml);;Tutti i file (*)</translation></message>
<message><source>Geofence</source>
<translation>Zona sorvegliata</translation></message>
<message><source>Georgia</source>
<translation>Georgia</translation></message>
<message><source>Germany</source>
<translation>Germania</translation></message>
<message><source>Get back to the person</source>
<translation>Tornare dalla persona</translation></message>
<message><source>Get the datum right</source>
<translation>Stima bene il datum</translation></message>
<message><source>Get the datum right: {0}</source>
<translation>Stimare bene il datum: {0}</translation></message>
<message><source>Ghana</source>
<translation>Ghana</translation></message>
<message><source>Gibraltar</source>
<translation>Gibilterra</translation></message>
<message><source>Give a name and a password.</source>
<translation>Indicare un nome e una password.</translation></message>
<message><source>Give a name.</source>
<translation>Indicare un nome.</translation></message>
<message><source>Give the date as 2028-03-14, or as 2028-03.</source>
<translation>Indicare la data come 2028-03-14 o come 2028-03.</translation></message>
<message><source>Give the drift a start first: the forecast is cut out round it.</source>
<translation>Dare prima un'origine alla deriva: la previsione viene ritagliata attorno ad essa.</translation></message>
<message><source>Give the route as 1 to {} positions.</source>
<translation>Indichi il percorso con un numero di posizioni da 1 a {}.</translation></message>
<message><source>Give the same name again, from a later time, for a new answer.</source>
<translation>Ripeta lo stesso nome, da un momento successivo, per una nuova risposta.</translation></message>
<message><source>Give the time as 14:05, or as 2026-03-14 14:05.</source>
<translation>Indicare l'ora come 14:05 o come 2026-03-14 14:05.</translation></message>
<message><source>Give the water's temperature under Weather for guidance.</source>
<translation>Inserire la temperatura dell'acqua in Meteo per avere un'indicazione.</translation></message>
<message><source>Give to the watch</source>
<translation>Passa alla guardia</translation></message>
<message><source>Give two days as 2026-03-14, the earlier first.</source>
<translation>Indichi due giorni come 2026-03-14, prima il meno recente.</translation></message>
<message><source>Go back to the strongest point, then move {} or its opposite.</source>
<translation>Tornare al punto di segnale più forte, poi dirigere per {} o per l'opposto.</translation></message>
<message><source>Go on</source>
<translation>Continua</translation></message>
<message><source>Go on with it</source>
<translation>Riprendi</translation></message>
<message><source>Go to %1</source>
<translation>Vai a %1</translation></message>
<message><source>Go to them. Acknowledging shows them that they have been heard.</source>
<translation>Raggiungere la persona. La conferma le mostra che è stata sentita.</translation></message>
<message><source>Graticule</source>
<translation>Reticolo</translation></message>
<message><source>Greece</source>
<translation>Grecia</translation></message>
<message><source>Greenland</source>
<translation>Groenlandia</translation></message>
<message><source>Grenada</source>
<translation>Grenada</translation></message>
<message><source>Group of ships</source>
<translation>Gruppo di navi</translation></message>
<message><source>Guadeloupe</source>
<translation>Guadalupa</translation></message>
<message><source>Guatemala</source>
<translation>Guatemala</translation></message>
<message><source>Guinea</source>
<translation>Guinea</translation></message>
<message><source>Guinea-Bissau</source>
<translation>Guinea-Bissau</translation></message>
<message><source>Guyana</source>
<translation>Guyana</translation></message>
<message><source>Haiti</source>
<translation>Haiti</translation></message>
<message><source>Hand over</source>
<translation>Passa</translation></message>
<message><source>Hand over %1</source>
<translation>Passa %1</translation></message>
<message><source>Hand over the watch</source>
<translation>Passa la guardia</translation></message>
<message><source>Hand over the watch…</source>
<translation>Passa la guardia…</translation></message>
<message><source>Hand over…</source>
<translation>Passa…</translation></message>
<message><source>Hand the call and its data to responders</source>
<translation>Passa la chiamata e i suoi dati ai soccorritori</translation></message>
<message><source>Handed over to %1</source>
<translation>Passato a %1</translation></message>
<message><source>Handed over to {}.
{}</source>
<translation>Passato a {}.
{}</translation></message>
<message><source>Handed to another centre</source>
<translation>Passato a un altro centro</translation></message>
<message><source>Handheld VHF</source>
<translation>VHF palmare</translation></message>
<message><source>Hang up</source>
<translation>Chiudi</translation></message>
<message><source>Hang up on eCall %1?</source>
<translation>Riagganciare l'eCall %1?</translation></message>
<message><source>Harbour, firing range, anchorage…</source>
<translation>Porto, poligono di tiro, ancoraggio…</translation></message>
<message><source>Have harbours and anchorages checked on the spot</source>
<translation>Far controllare sul posto porti e ancoraggi</translation></message>
<message><source>Have it replaced, and sign it off under Radio, Tests.</source>
<translation>Disponga la sostituzione e la firmi in Radio, Prove.</translation></message>
<message><source>He is in the water, and his boat steams on</source>
<translation>Lui è in acqua, e la sua barca prosegue</translation></message>
<message><source>He went out alone, in yellow oilskins and a lifejacket. She will run on the autopilot until the tank is dry.</source>
<translation>È uscito da solo, con la cerata gialla e il giubbotto di salvataggio. La barca andrà con il pilota automatico finché non resta a secco.</translation></message>
<message><source>Heading</source>
<translation>Prora</translation></message>
<message><source>Heard</source>
<translation>Ricevuto</translation></message>
<message><source>Heard</source><comment>beacon</comment>
<translation>Ricevuto</translation></message>
<message><source>Heard on %1</source>
<translation>Ricevuta su %1</translation></message>
<message><source>Heard {} times{}.</source>
<translation>Ricevuta {} volte{}.</translation></message>
<message><source>Heard{}.</source>
<translation>Ricevuta{}.</translation></message>
<message><source>Hears search beacons, and sends replies and texts to them.</source>
<translation>Riceve i radiofari di ricerca e invia loro risposte e testi.</translation></message>
<message><source>Hearse (SD)</source>
<translation>Autofunebre (SD)</translation></message>
<message><source>Heat map</source>
<translation>Mappa calore</translation></message>
<message><source>Heavy quadricycle (L7e)</source>
<translation>Quadriciclo pesante (L7e)</translation></message>
<message><source>Heavy truck (N3)</source>
<translation>Autocarro pesante (N3)</translation></message>
<message><source>Helicopter</source>
<translation>Elicottero</translation></message>
<message><source>Help</source><comment>rescue</comment>
<translation>Mezzi</translation></message>
<message><source>Help has arrived</source>
<translation>I soccorsi sono arrivati</translation></message>
<message><source>Help is coming</source>
<translation>Arrivano i soccorsi</translation></message>
<message><source>Help is coming. Stay where you are.</source>
<translation>Arrivano i soccorsi. Resti dove si trova.</translation></message>
<message><source>Help knows: an officer has the alarm</source>
<translation>Soccorsi avvisati: un ufficiale la segue</translation></message>
<message><source>Help sent</source>
<translation>Aiuto inviato</translation></message>
<message><source>Help was given</source>
<translation>Aiuto prestato</translation></message>
<message><source>Her AIS fails…</source>
<translation>Il suo AIS si guasta…</translation></message>
<message><source>Hex ID</source>
<translation>ID hex</translation></message>
<message><source>Hex or SIT 185</source>
<translation>Hex o SIT 185</translation></message>
<message><source>Hex or SIT 185…</source>
<translation>Hex o SIT 185…</translation></message>
<message><source>Hide stations</source>
<translation>Nascondi stazioni</translation></message>
<message><source>Hide; the menu brings it back</source>
<translation>Nascondi; si riapre dal menu</translation></message>
<message><source>High-speed craft</source>
<translation>Unità veloce</translation></message>
<message><source>High-voltage battery: shock, and fire that can start late</source>
<translation>Batteria ad alta tensione: folgorazione, e incendio anche tardivo</translation></message>
<message><source>Hold</source><comment>eCall</comment>
<translation>Attesa</translation></message>
<message><source>Hold the device or tag close to this computer</source>
<translation>Avvicinare il dispositivo o il tag al computer</translation></message>
<message><source>Hold {} until the signal falls.</source>
<translation>Mantenere {} finché il segnale non cala.</translation></message>
<message><source>Home port</source>
<translation>Porto base</translation></message>
<message><source>Homing</source>
<translation>Homing</translation></message>
<message><source>Homing in fog</source>
<translation>Homing nella nebbia</translation></message>
<message><source>Homing · %1</source>
<translation>Homing · %1</translation></message>
<message><source>Honduras</source>
<translation>Honduras</translation></message>
<message><source>Hong Kong</source>
<translation>Hong Kong</translation></message>
<message><source>Host not found</source>
<translation>Host non trovato</translation></message>
<message><source>How is it connected?</source>
<translation>Come è collegato?</translation></message>
<message><source>How it reads</source>
<translation>Lettura</translation></message>
<message><source>How it reads will be shown here.</source>
<translation>Qui ne comparirà la lettura.</translation></message>
<message><source>How long one attempt may take before it is begun again.</source>
<translation>Quanto può durare un tentativo prima di ricominciare.</translation></message>
<message><source>How long the gateway may take over one message.</source>
<translation>Quanto può impiegare il gateway per un messaggio.</translation></message>
<message><source>How many</source>
<translation>Quante</translation></message>
<message><source>How many are at risk is not known.</source>
<translation>Non si sa quante persone siano in pericolo.</translation></message>
<message><source>How many are on board?</source>
<translation>Quanti sono a bordo?</translation></message>
<message><source>How many are you?</source>
<translation>Quanti siete?</translation></message>
<message><source>However a call for help comes, it is one line in one list, and begins with the same key.</source>
<translation>Comunque arrivi, una richiesta di aiuto è una riga in un solo elenco, e si comincia con lo stesso tasto.</translation></message>
<message><source>Hungary</source>
<translation>Ungheria</translation></message>
<message><source>Hydrogen under high pressure: its flame is invisible</source>
<translation>Idrogeno ad alta pressione: la fiamma è invisibile</translation></message>
<message><source>Hz from the carrier</source>
<translation>Hz dalla portante</translation></message>
<message><source>I and Q seem to be swapped, or the spectrum inverted</source>
<translation>I e Q sembrano scambiati, o lo spettro invertito</translation></message>
<message><source>I have checked this call, and mean to send it</source>
<translation>Ho controllato questa chiamata e intendo inviarla</translation></message>
<message><source>I saw a red light in the sky to the south-east, a quarter of an hour ago, a long way out.</source>
<translation>Ho visto una luce rossa in cielo verso sud-est, un quarto d'ora fa, molto al largo.</translation></message>
<message><source>IAMSAR, errors by time</source>
<translation>IAMSAR, errori in base al tempo</translation></message>
<message><source>IMEI</source>
<translation>IMEI</translation></message>
<message><source>IMO</source>
<translation>IMO</translation></message>
<message><source>IN THE WATER</source>
<translation>IN ACQUA</translation></message>
<message><source>INSTRUCTOR</source>
<translation>ISTRUTTORE</translation></message>
<message><source>IQ has 2 channels, not {}</source>
<translation>l’IQ ha 2 canali, non {}</translation></message>
<message><source>Ice report</source>
<translation>Bollettino dei ghiacci</translation></message>
<message><source>Iceland</source>
<translation>Islanda</translation></message>
<message><source>Identity</source>
<translation>Identità</translation></message>
<message><source>If all is well, close the alert with the reason.</source>
<translation>Se è tutto a posto, chiuda l’allerta indicando il motivo.</translation></message>
<message><source>If it does not call again, call it back. </source>
<translation>Se non richiama, richiamarlo. </translation></message>
<message><source>If it has its own modem</source>
<translation>Se ha un proprio modem</translation></message>
<message><source>If it is known</source>
<translation>Se noto</translation></message>
<message><source>If it is not ticked in time, a warning sounds.</source>
<translation>Se non è spuntato in tempo, suona un avviso.</translation></message>
<message><source>If it is set, each request must show it in its Authorization header.</source>
<translation>Se impostato, ogni richiesta deve riportarlo nell'intestazione Authorization.</translation></message>
<message><source>If it was sent by mistake, stop it at the radio and cancel it by voice.</source>
<translation>Se è partita per errore, la interrompa sulla radio e la annulli in fonia.</translation></message>
<message><source>If ships nearby are needed, relay the alert by DSC and by voice.</source>
<translation>Se servono le navi vicine, rilanci l’allerta via DSC e in fonia.</translation></message>
<message><source>If the gateway asks for one.</source>
<translation>Se il gateway lo richiede.</translation></message>
<message><source>If the relay came from a ship, acknowledge it by DSC on {}.</source>
<translation>Se il rilancio proviene da una nave, accusi ricevuta via DSC su {}.</translation></message>
<message><source>If their device stays silent, this becomes a man overboard alarm.</source>
<translation>Se il dispositivo resta muto, questo diventa un allarme di uomo in mare.</translation></message>
<message><source>If you can help, acknowledge by voice on {}.</source>
<translation>Se può prestare aiuto, accusi ricevuta in fonia su {}.</translation></message>
<message><source>If you sent a MAYDAY, cancel it by radio.</source>
<translation>Se è stato lanciato un MAYDAY, annullarlo via radio.</translation></message>
<message><source>Ignored %1: it is not in the allow list</source>
<translation>Ignorato %1: non è tra gli indirizzi ammessi</translation></message>
<message><source>Import</source>
<translation>Importa</translation></message>
<message><source>Import %1</source>
<translation>Importa %1</translation></message>
<message><source>Import coast stations</source>
<translation>Importa stazioni costiere</translation></message>
<message><source>Import fences</source>
<translation>Importa zone</translation></message>
<message><source>Import fences…</source>
<translation>Importa zone…</translation></message>
<message><source>Import the fleet</source>
<translation>Importa la flotta</translation></message>
<message><source>Import the fleet…</source>
<translation>Importa la flotta…</translation></message>
<message><source>Import…</source>
<translation>Importa…</translation></message>
<message><source>In</source><comment>delay</comment>
<translation>Tra</translation></message>
<message><source>In %1: %2</source>
<translation>Tra %1: %2</translation></message>
<message><source>In case a ring is missed. Each check may be charged.</source>
<translation>Nel caso si perda uno squillo. Ogni controllo può essere addebitato.</translation></message>
<message><source>In distress</source>
<translation>In pericolo</translation></message>
<message><source>In doubt: %1.</source>
<translation>In dubbio: %1.</translation></message>
<message><source>In port</source>
<translation>In porto</translation></message>
<message><source>In port?</source>
<translation>In porto?</translation></message>
<message><source>In reach</source>
<translation>In portata</translation></message>
<message><source>In the MSD, {}.</source>
<translation>Nell'MSD, {}.</translation></message>
<message><source>In the case, declare another phase, or the same one again.</source>
<translation>Nel caso, dichiarare un'altra fase o di nuovo la stessa.</translation></message>
<message><source>In the fix</source>
<translation>Nel punto</translation></message>
<message><source>In the register: %1</source>
<translation>Nel registro: %1</translation></message>
<message><source>In the water</source>
<translation>In acqua</translation></message>
<message><source>In the water for %1. </source>
<translation>In acqua da %1. </translation></message>
<message><source>In the water since</source>
<translation>In acqua dalle</translation></message>
<message><source>In the water since {}Z at least.</source>
<translation>In acqua almeno dalle {}Z.</translation></message>
<message><source>In use by another program, or this login is not in the dialout group</source>
<translation>In uso da un altro programma, o questo utente non è nel gruppo dialout</translation></message>
<message><source>Inbox</source>
<translation>Messaggi</translation></message>
<message><source>Incident</source>
<translation>Incidente</translation></message>
<message><source>India</source>
<translation>India</translation></message>
<message><source>Indonesia</source>
<translation>Indonesia</translation></message>
<message><source>Inform a rescue centre by any means.</source>
<translation>Informi un centro di soccorso con qualsiasi mezzo.</translation></message>
<message><source>Inform the coast station or the rescue centre.</source>
<translation>Informi la stazione costiera o il centro di soccorso.</translation></message>
<message><source>Inform the rescue centre.</source>
<translation>Informi il centro di soccorso.</translation></message>
<message><source>Injuries, the road, what the caller said</source>
<translation>Feriti, la strada, ciò che ha detto il chiamante</translation></message>
<message><source>Inmarsat-C</source>
<translation>Inmarsat-C</translation></message>
<message><source>Inmarsat-C adapter</source>
<translation>Adattatore Inmarsat-C</translation></message>
<message><source>Inmarsat-C number</source>
<translation>Numero Inmarsat-C</translation></message>
<message><source>Input</source>
<translation>Ingresso</translation></message>
<message><source>Input {}</source>
<translation>Ingresso {}</translation></message>
<message><source>Inputs</source>
<translation>Ingressi</translation></message>
<message><source>Inquiry</source>
<translation>Accertamento</translation></message>
<message><source>Instead, on the track of %1 between those times</source>
<translation>Invece, sulla traccia di %1 tra questi orari</translation></message>
<message><source>Instructor</source>
<translation>Istruttore</translation></message>
<message><source>Instructor – %1</source>
<translation>Istruttore – %1</translation></message>
<message><source>Interferer %1</source>
<translation>Interferenza %1</translation></message>
<message><source>Interferer on {}, at {}</source>
<translation>Interferenza su {}, in {}</translation></message>
<message><source>Interferer on {}, not located</source>
<translation>Interferenza su {}, non localizzata</translation></message>
<message><source>Interval</source>
<translation>Intervallo</translation></message>
<message><source>Interval of the beacon of %1</source>
<translation>Intervallo del radiofaro di %1</translation></message>
<message><source>Interval {}</source>
<translation>Intervallo {}</translation></message>
<message><source>Interval…</source>
<translation>Intervallo…</translation></message>
<message><source>Iran</source>
<translation>Iran</translation></message>
<message><source>Iraq</source>
<translation>Iraq</translation></message>
<message><source>Ireland</source>
<translation>Irlanda</translation></message>
<message><source>Iridium DirectIP</source>
<translation>Iridium DirectIP</translation></message>
<message><source>Iridium modem</source>
<translation>Modem Iridium</translation></message>
<message><source>Iridium through Ground Control's web hook and send interface.</source>
<translation>Iridium tramite il webhook e l'interfaccia di invio di Ground Control.</translation></message>
<message><source>Iridium: %1</source>
<translation>Iridium: %1</translation></message>
<message><source>Is this the same casualty? %1. %2.</source>
<translation>È lo stesso sinistrato? %1. %2.</translation></message>
<message><source>Is this the same vehicle as eCall %1? In doubt: %2.</source>
<translation>È lo stesso veicolo dell'eCall %1? In dubbio: %2.</translation></message>
<message><source>Isolated danger beacon</source>
<translation>Meda di pericolo isolato</translation></message>
<message><source>Isolated danger buoy</source>
<translation>Boa di pericolo isolato</translation></message>
<message><source>Israel</source>
<translation>Israele</translation></message>
<message><source>Issue</source>
<translation>Emetti</translation></message>
<message><source>Issue a SIT 185</source>
<translation>Emetti un SIT 185</translation></message>
<message><source>Issue a SITREP</source>
<translation>Emetti un SITREP</translation></message>
<message><source>Issued</source>
<translation>Emesso</translation></message>
<message><source>It came where SIT 185 alerts come, but {}.</source>
<translation>È arrivato dove arrivano le allerte SIT 185, ma {}.</translation></message>
<message><source>It cannot be read: %1.</source>
<translation>Impossibile leggerlo: %1.</translation></message>
<message><source>It cannot be used: %1.</source>
<translation>Non è utilizzabile: %1.</translation></message>
<message><source>It cannot happen in the past.</source>
<translation>Non può accadere nel passato.</translation></message>
<message><source>It comes from the fleet file. An edit lasts until that file changes.</source>
<translation>Proviene dal file della flotta. Una modifica dura finché quel file non cambia.</translation></message>
<message><source>It crossed the fence.</source>
<translation>Ha attraversato il limite della zona.</translation></message>
<message><source>It gives no position</source>
<translation>Non dà la posizione</translation></message>
<message><source>It goes in straight lines, so put its base in open water.</source>
<translation>Procede in linea retta, quindi ne ponga la base in acque libere.</translation></message>
<message><source>It has been acknowledged. If you can help, tell the rescue centre.</source>
<translation>È già stata accusata ricevuta. Se può prestare aiuto, avvisi il centro di soccorso.</translation></message>
<message><source>It has been called off.</source>
<translation>La chiamata è stata annullata.</translation></message>
<message><source>It has been switched off by its wearer.</source>
<translation>Chi lo indossa lo ha spento.</translation></message>
<message><source>It has ended its monitoring, and gave no recent position.</source>
<translation>Ha terminato il monitoraggio senza dare una posizione recente.</translation></message>
<message><source>It has ended its monitoring, but not in any harbour that is known.</source>
<translation>Ha terminato il monitoraggio, ma non in un porto noto.</translation></message>
<message><source>It has gone silent. Go back to where it was last heard.</source>
<translation>Non trasmette più. Tornare dove è stato ricevuto l'ultima volta.</translation></message>
<message><source>It has gone silent. Make for the last fix, and allow for drift.</source>
<translation>Non trasmette più. Dirigere sull'ultimo punto, tenendo conto della deriva.</translation></message>
<message><source>It has no objectives</source>
<translation>Non ha obiettivi</translation></message>
<message><source>It is entered in the radio log, in your name.</source>
<translation>Viene annotato nel giornale radio, a suo nome.</translation></message>
<message><source>It is fitted for sea area %1.</source>
<translation>È equipaggiata per l’area %1.</translation></message>
<message><source>It is followed as it grows or is rotated.</source>
<translation>Viene seguito mentre cresce o viene ruotato.</translation></message>
<message><source>It is heard only through other beacons. Widen the search.</source>
<translation>È ricevuto solo tramite altri radiofari. Allargare la ricerca.</translation></message>
<message><source>It is not in the register</source>
<translation>Non è nel registro</translation></message>
<message><source>It is repeated until the unit answers. Each report is a paid message.</source>
<translation>Viene ripetuto finché l'unità non risponde. Ogni rapporto è un messaggio a pagamento.</translation></message>
<message><source>It is scored as it stands. To go on another day, close the window instead.</source>
<translation>Viene valutata così com'è. Per proseguire un altro giorno, chiuda invece la finestra.</translation></message>
<message><source>It is too long to be read here.</source>
<translation>È troppo lungo per essere letto qui.</translation></message>
<message><source>It is watched whenever it is on. Holding its button for 5 s calls for help, and again cancels. Switch it off before leaving the vessel.</source>
<translation>È sorvegliato finché è acceso. Tenere premuto il pulsante per 5 s chiede aiuto, e ripeterlo annulla. Spegnerlo prima di sbarcare.</translation></message>
<message><source>It is {} ahead.</source>
<translation>È a {} di prora.</translation></message>
<message><source>It leaves the chart, and no vessel is flagged for it. The radio log records this.</source>
<translation>Scompare dalla carta e nessuna nave viene più segnalata per esso. Il giornale radio lo annota.</translation></message>
<message><source>It may be a beacon that is too weak to read. Look for its next bursts, ask the mission control centre, and call vessels near it.</source>
<translation>Può essere un radiofaro troppo debole per essere letto. Cercarne i prossimi burst, consultare il centro di controllo missione e chiamare le navi vicine.</translation></message>
<message><source>It may belong to case %1, %2. %3.</source>
<translation>Potrebbe appartenere al caso %1, %2. %3.</translation></message>
<message><source>It may start a search when our reports stop.</source>
<translation>Potrebbero avviare una ricerca quando cessano i nostri rapporti.</translation></message>
<message><source>It moves what drifts, and limits what look-outs see. The trainee knows only what the briefing says.</source>
<translation>Sposta ciò che deriva e limita ciò che vedono le vedette. L'allievo sa solo quanto dice il briefing.</translation></message>
<message><source>It opened the case</source>
<translation>Ha aperto il caso</translation></message>
<message><source>It passed through between two reports.</source>
<translation>L'ha attraversata tra due rapporti.</translation></message>
<message><source>It reports, but has had no fix.</source>
<translation>Invia rapporti, ma non ha mai avuto un punto.</translation></message>
<message><source>It reports, but its last fix is at least {} h old.</source>
<translation>Invia rapporti, ma l'ultimo punto è di almeno {} h fa.</translation></message>
<message><source>It says neither that it is active nor that it is being tested.</source>
<translation>Non indica né di essere attivo né di essere in prova.</translation></message>
<message><source>It sends the status of an active SART, but its MMSI is not a beacon's.</source>
<translation>Invia lo stato di un SART attivo, ma il suo MMSI non è di un radiofaro.</translation></message>
<message><source>It starts from the beacon's fix of {}Z. </source>
<translation>Parte dal punto del radiofaro delle {}Z. </translation></message>
<message><source>It still hears, alarms and notifies, but no other desk sees that, and it sends nothing to vessels. Do not restart it. Mend the database or the network, and what is waiting is saved by itself.</source>
<translation>Continua ad ascoltare, dare allarmi e notificare, ma nessun'altra postazione lo vede, e non invia nulla alle navi. Non riavviarla. Riparare il database o la rete: ciò che è in attesa si salva da solo.</translation></message>
<message><source>It still repeats. Only after consulting the rescue centre or a coast station, end it with a DSC acknowledgement.</source>
<translation>Continua a ripetersi. Solo dopo aver consultato il centro di soccorso o una stazione costiera, la interrompa con una ricevuta DSC.</translation></message>
<message><source>It stops sending its position, and keeps listening. Wake makes it send again.</source>
<translation>Smette di inviare la posizione e resta in ascolto. Risveglia lo fa trasmettere di nuovo.</translation></message>
<message><source>It was opened from a file. An attempt's debrief can start it again.</source>
<translation>È stato aperto da un file. Si può riavviare dal debriefing di un tentativo.</translation></message>
<message><source>It was silent until a searcher woke it.</source>
<translation>Era muto finché un soccorritore non lo ha risvegliato.</translation></message>
<message><source>It will not come up again.</source>
<translation>Non ci saranno altri promemoria.</translation></message>
<message><source>Italy</source>
<translation>Italia</translation></message>
<message><source>Its IMEI or its telephone number, as in the fleet register.</source>
<translation>Il suo IMEI o numero di telefono, come nel registro della flotta.</translation></message>
<message><source>Its MMSI</source>
<translation>Il suo MMSI</translation></message>
<message><source>Its MMSI, such as 972990001; blank for none</source>
<translation>L'MMSI, come 972990001; vuoto se assente</translation></message>
<message><source>Its alerts end with it.</source>
<translation>Le sue allerte terminano con essa.</translation></message>
<message><source>Its base unit has lost the vessel's supply at sea.</source>
<translation>La sua unità base ha perso l'alimentazione di bordo in mare.</translation></message>
<message><source>Its files are read once, and left where they are.</source>
<translation>I file vengono letti una volta e lasciati dove sono.</translation></message>
<message><source>Its fix moves their man overboard alarm.</source>
<translation>Il suo punto sposta l'allarme di uomo in mare di quella persona.</translation></message>
<message><source>Its float-free beacon has left the vessel, which may have sunk.</source>
<translation>Il radiofaro a sgancio automatico ha lasciato la nave, che potrebbe essere affondata.</translation></message>
<message><source>Its message has not been read.</source>
<translation>Il suo messaggio non è stato letto.</translation></message>
<message><source>Its name and contacts go. Its unit is still watched, by its number.</source>
<translation>Nome e contatti vengono eliminati. La sua unità resta sorvegliata, con il suo numero.</translation></message>
<message><source>Its number; blank for free text</source>
<translation>Il numero; vuoto per testo libero</translation></message>
<message><source>Its own alert ends, and its fix moves the man overboard alarm.</source>
<translation>La sua allerta termina e il suo punto sposta l'allarme di uomo in mare.</translation></message>
<message><source>Its own alert was not heard here.</source>
<translation>La sua allerta non è stata ricevuta qui.</translation></message>
<message><source>Its own position and the bearings disagree. Check the compass, and both places.</source>
<translation>La sua posizione e i rilevamenti non concordano. Controllare la bussola ed entrambi i punti.</translation></message>
<message><source>Its position</source>
<translation>La sua posizione</translation></message>
<message><source>Its report named no satellite.</source>
<translation>Il suo rapporto non indicava alcun satellite.</translation></message>
<message><source>Its reports have had gaps, and may stop again.</source>
<translation>I suoi rapporti hanno avuto interruzioni e potrebbero cessare di nuovo.</translation></message>
<message><source>Its reports have stopped. Its approach is reckoned from the last one.</source>
<translation>I suoi rapporti sono cessati. L’avvicinamento è stimato dall’ultimo.</translation></message>
<message><source>Its sender has cancelled this alert.</source>
<translation>Il mittente ha annullato questa allerta.</translation></message>
<message><source>Its silence raises no alarm now. Ask whether it is safely moored; if not, start monitoring by hand.</source>
<translation>Il suo silenzio ora non dà allarme. Chiedere se è ormeggiata al sicuro; se no, avviare il monitoraggio a mano.</translation></message>
<message><source>Its silence will raise no alarm until it starts again. Distress still does.</source>
<translation>Il suo silenzio non darà allarme fino al prossimo avvio. Una chiamata di soccorso sì.</translation></message>
<message><source>Its start, its end or a part was not received.</source>
<translation>L’inizio, la fine o una parte non sono stati ricevuti.</translation></message>
<message><source>Its time runs from the first alert about the same thing.</source>
<translation>Il tempo decorre dalla prima allerta sullo stesso oggetto.</translation></message>
<message><source>Its wearer did not answer the dead-man warning.</source>
<translation>Chi lo indossa non ha risposto all'avviso di uomo morto.</translation></message>
<message><source>Its wearer is calling for help.</source>
<translation>Chi lo indossa chiede aiuto.</translation></message>
<message><source>JOINING</source>
<translation>CONNESSIONE</translation></message>
<message><source>Jamaica</source>
<translation>Giamaica</translation></message>
<message><source>Jan</source>
<translation>gen</translation></message>
<message><source>Japan</source>
<translation>Giappone</translation></message>
<message><source>Join</source>
<translation>Unisci</translation></message>
<message><source>Join case %1</source>
<translation>Unisci al caso %1</translation></message>
<message><source>Join the alerts into one case</source>
<translation>Unisci le allerte in un solo caso</translation></message>
<message><source>Joined alert {}: {}.</source>
<translation>Unito all'allerta {}: {}.</translation></message>
<message><source>Joined by %1</source>
<translation>Unita per %1</translation></message>
<message><source>Joined with {}. {}</source>
<translation>Unito con {}. {}</translation></message>
<message><source>Join…</source>
<translation>Unisci…</translation></message>
<message><source>Jordan</source>
<translation>Giordania</translation></message>
<message><source>Jul</source>
<translation>lug</translation></message>
<message><source>Jun</source>
<translation>giu</translation></message>
<message><source>Kayak with a person</source>
<translation>Kayak con una persona</translation></message>
<message><source>Kazakhstan</source>
<translation>Kazakistan</translation></message>
<message><source>Keep</source>
<translation>Mantieni</translation></message>
<message><source>Keep</source><comment>edits</comment>
<translation>Conferma</translation></message>
<message><source>Keep apart</source>
<translation>Tieni separati</translation></message>
<message><source>Keep recordings (h)</source>
<translation>Conserva audio (h)</translation></message>
<message><source>Keep the person in sight, throw a lifebuoy and turn back to the mark. Send MAYDAY on channel 16.</source>
<translation>Non perdere di vista la persona, lanciare un salvagente e tornare alla marca. Lanciare un MAYDAY sul canale 16.</translation></message>
<message><source>Keep the screen in sight. Connect or unmute the speakers, and run the sound test from the menu.</source>
<translation>Tenere d'occhio lo schermo. Collegare o riattivare gli altoparlanti ed eseguire la prova audio dal menu.</translation></message>
<message><source>Keep the watch, and deal with whatever comes.</source>
<translation>Tenga la guardia e affronti ciò che arriva.</translation></message>
<message><source>Keep watch on {}.</source>
<translation>Mantenga l’ascolto su {}.</translation></message>
<message><source>Kenya</source>
<translation>Kenya</translation></message>
<message><source>Keys</source>
<translation>Tasti</translation></message>
<message><source>Kilometres</source>
<translation>Chilometri</translation></message>
<message><source>Kilometres an hour</source>
<translation>Chilometri orari</translation></message>
<message><source>Kind</source>
<translation>Tipo</translation></message>
<message><source>Kiribati</source>
<translation>Kiribati</translation></message>
<message><source>Knots</source>
<translation>Nodi</translation></message>
<message><source>Knows of</source>
<translation>Sa di</translation></message>
<message><source>Kuwait</source>
<translation>Kuwait</translation></message>
<message><source>Kyrgyzstan</source>
<translation>Kirghizistan</translation></message>
<message><source>LATE since %1Z</source>
<translation>SCADUTO dalle %1Z</translation></message>
<message><source>LEADING</source>
<translation>PRINCIPALE</translation></message>
<message><source>LIVE WATCH</source>
<translation>GUARDIA REALE</translation></message>
<message><source>LOST</source>
<translation>PERSO</translation></message>
<message><source>LOST: </source>
<translation>PERSO: </translation></message>
<message><source>LPG</source>
<translation>GPL</translation></message>
<message><source>LPG: the gas is heavier than air, and the tank can explode</source>
<translation>GPL: il gas è più pesante dell'aria, e il serbatoio può esplodere</translation></message>
<message><source>Language</source>
<translation>Lingua</translation></message>
<message><source>Language and units</source>
<translation>Lingua e unità di misura</translation></message>
<message><source>Language and units…</source>
<translation>Lingua e unità di misura…</translation></message>
<message><source>Laos</source>
<translation>Laos</translation></message>
<message><source>Last SITREP</source>
<translation>Ultimo SITREP</translation></message>
<message><source>Last action, %1 by %2: %3</source>
<translation>Ultima azione, %1 di %2: %3</translation></message>
<message><source>Last error: %1</source>
<translation>Ultimo errore: %1</translation></message>
<message><source>Last heard</source>
<translation>Ultima ricezione</translation></message>
<message><source>Last heard on AIS</source>
<translation>Ultima ricezione AIS</translation></message>
<message><source>Last known</source>
<translation>Ultima posizione</translation></message>
<message><source>Last known position</source>
<translation>Ultima posizione nota</translation></message>
<message><source>Last lines</source>
<translation>Ultime righe</translation></message>
<message><source>Last lines from %1</source>
<translation>Ultime righe da %1</translation></message>
<message><source>Last position</source>
<translation>Ultima posizione</translation></message>
<message><source>Last raw lines</source>
<translation>Ultime righe grezze</translation></message>
<message><source>Last signed off</source>
<translation>Ultima firma</translation></message>
<message><source>Late</source>
<translation>Tardivo</translation></message>
<message><source>Late %1</source>
<translation>Tardivi %1</translation></message>
<message><source>Late by %1</source>
<translation>In ritardo di %1</translation></message>
<message><source>Late message about a closed alert</source>
<translation>Messaggio tardivo su un'allerta chiusa</translation></message>
<message><source>Later ones wait 6 and 60 times as long.</source>
<translation>I successivi attendono 6 e 60 volte tanto.</translation></message>
<message><source>Latvia</source>
<translation>Lettonia</translation></message>
<message><source>Law enforcement</source>
<translation>Forze dell’ordine</translation></message>
<message><source>Layers</source>
<translation>Livelli</translation></message>
<message><source>Leave empty to use the first that is switched on.</source>
<translation>Lasciare vuoto per usare il primo acceso.</translation></message>
<message><source>Leaving harbour: how many are on board?</source>
<translation>Uscita dal porto: quanti a bordo?</translation></message>
<message><source>Lebanon</source>
<translation>Libano</translation></message>
<message><source>Leeway modifier</source>
<translation>Correttivo scarroccio</translation></message>
<message><source>Leeway multiplier</source>
<translation>Moltiplicatore scarroccio</translation></message>
<message><source>Left datum</source>
<translation>Datum sinistro</translation></message>
<message><source>Left on board</source>
<translation>Rimasti a bordo</translation></message>
<message><source>Left out: %1</source>
<translation>Escluso: %1</translation></message>
<message><source>Length</source><comment>duration</comment>
<translation>Durata</translation></message>
<message><source>Length, colour, rig, survival gear</source>
<translation>Lunghezza, colore, armo, dotazioni di salvataggio</translation></message>
<message><source>Length, colour, type</source>
<translation>Lunghezza, colore, tipo</translation></message>
<message><source>Length, side or diameter</source>
<translation>Lunghezza, lato o diametro</translation></message>
<message><source>Lesotho</source>
<translation>Lesotho</translation></message>
<message><source>Lesson</source>
<translation>Lezione</translation></message>
<message><source>Liberia</source>
<translation>Liberia</translation></message>
<message><source>Libya</source>
<translation>Libia</translation></message>
<message><source>Liechtenstein</source>
<translation>Liechtenstein</translation></message>
<message><source>Light</source>
<translation>Fanale</translation></message>
<message><source>Light quadricycle (L6e)</source>
<translation>Quadriciclo leggero (L6e)</translation></message>
<message><source>Light vessel or rig</source>
<translation>Nave faro o piattaforma</translation></message>
<message><source>Likeliest</source>
<translation>Più probabile</translation></message>
<message><source>Line</source>
<translation>Riga</translation></message>
<message><source>Line {}: {}</source>
<translation>Riga {}: {}</translation></message>
<message><source>Lines a second</source>
<translation>Righe al secondo</translation></message>
<message><source>Lines/s</source>
<translation>Righe/s</translation></message>
<message><source>Link</source>
<translation>Collegamento</translation></message>
<message><source>Link {} cannot listen for personal devices.</source>
<translation>Il collegamento {} non può ricevere i dispositivi personali.</translation></message>
<message><source>Link {} is connected</source>
<translation>Collegamento {} connesso</translation></message>
<message><source>Link {} is connected but silent</source>
<translation>Collegamento {} connesso, ma muto</translation></message>
<message><source>Link {} is down</source>
<translation>Collegamento {} interrotto</translation></message>
<message><source>Link {} is listening</source>
<translation>Collegamento {} in ascolto</translation></message>
<message><source>Link {} is listening but silent</source>
<translation>Collegamento {} in ascolto, ma muto</translation></message>
<message><source>Link {} is off</source>
<translation>Collegamento {} spento</translation></message>
<message><source>Link {} is silent</source>
<translation>Collegamento {} muto</translation></message>
<message><source>Link {} is starting</source>
<translation>Collegamento {} in avvio</translation></message>
<message><source>Links</source>
<translation>Collegamenti</translation></message>
<message><source>Links and log</source>
<translation>Collegamenti e registro</translation></message>
<message><source>Links are changed at the station that leads, by a supervisor who is signed in.</source>
<translation>I collegamenti si modificano alla stazione principale, da parte di un supervisore che ha effettuato l'accesso.</translation></message>
<message><source>Links belong to the live watch, and cannot be changed from this window.</source>
<translation>I collegamenti appartengono alla guardia reale e non si possono modificare da questa finestra.</translation></message>
<message><source>Links cannot be changed here.</source>
<translation>Qui non si possono modificare i collegamenti.</translation></message>
<message><source>List of files read</source>
<translation>Elenco dei file letti</translation></message>
<message><source>Listed</source>
<translation>Inserito</translation></message>
<message><source>Listed callers</source>
<translation>Chiamanti in lista</translation></message>
<message><source>Listen on</source>
<translation>Ascolta su</translation></message>
<message><source>Listen on {} for 5 min, while a coast station answers.</source>
<translation>Ascolti su {} per 5 min, in attesa che risponda una stazione costiera.</translation></message>
<message><source>Listen on {} for the MAYDAY, and answer it.</source>
<translation>Ascolti il MAYDAY su {} e risponda.</translation></message>
<message><source>Listen on {} for the cancellation by voice, or call the vessel and ask.</source>
<translation>Ascolti su {} l’annullamento in fonia, oppure chiami la nave e chieda.</translation></message>
<message><source>Listen on {} for the distress traffic.</source>
<translation>Ascolti il traffico di soccorso su {}.</translation></message>
<message><source>Listen on {} for the message.</source>
<translation>Ascolti il messaggio su {}.</translation></message>
<message><source>Listen on {}. An alert repeats within 4½ min, and a sound copy takes the place of this one.</source>
<translation>Ascolti su {}. Un’allerta si ripete entro 4½ min, e una copia integra sostituirà questa.</translation></message>
<message><source>Listening</source>
<translation>In ascolto</translation></message>
<message><source>Listening. Ignored: {:.0f} foreign, {:.0f} malformed.</source>
<translation>In ascolto. Ignorati: {:.0f} estranei, {:.0f} malformati.</translation></message>
<message><source>Listening. Switch it on, and it appears here.</source>
<translation>In ascolto. Una volta acceso, compare qui.</translation></message>
<message><source>Listens for the Bluetooth LE tags and beacons within reach.</source>
<translation>Ascolta i tag e i radiofari Bluetooth LE a portata.</translation></message>
<message><source>Lithuania</source>
<translation>Lituania</translation></message>
<message><source>Lives lost</source>
<translation>Con vittime</translation></message>
<message><source>Local vessel</source>
<translation>Nave locale</translation></message>
<message><source>Located</source>
<translation>Localizzato</translation></message>
<message><source>Log</source>
<translation>Registro</translation></message>
<message><source>Log as spoken</source>
<translation>Annota come detto</translation></message>
<message><source>Log what was said on the radio</source>
<translation>Annota quanto detto via radio</translation></message>
<message><source>Logs (*.nmea *.nm4 *.ais *.log *.txt *.jsonl *.gz);;All files (*)</source>
<translation>Log (*.nmea *.nm4 *.ais *.log *.txt *.jsonl *.gz);;Tutti i file (*)</translation></message>
<message><source>Look around: it is within radio range.</source>
<translation>Guardarsi intorno: è a portata radio.</translation></message>
<message><source>Look at its AIS track</source>
<translation>Esaminare la sua traccia AIS</translation></message>
<message><source>Look for them now.</source>
<translation>Cercare subito la persona.</translation></message>
<message><source>Looks</source>
<translation>Aspetto</translation></message>
<message><source>Lost %1</source>
<translation>Persi %1</translation></message>
<message><source>Lost: last fix %1 ago</source>
<translation>Perso: ultimo punto %1 fa</translation></message>
<message><source>Luxembourg</source>
<translation>Lussemburgo</translation></message>
<message><source>MAYDAY by DSC</source>
<translation>MAYDAY via DSC</translation></message>
<message><source>MBTiles (*.mbtiles);;All files (*)</source>
<translation>MBTiles (*.mbtiles);;Tutti i file (*)</translation></message>
<message><source>MF with DSC</source>
<translation>MF con DSC</translation></message>
<message><source>MF/HF channel {}</source>
<translation>canale MF/HF {}</translation></message>
<message><source>MF/HF with DSC</source>
<translation>MF/HF con DSC</translation></message>
<message><source>MICROPHONE OFF</source>
<translation>MICROFONO SPENTO</translation></message>
<message><source>MMSI</source>
<translation>MMSI</translation></message>
<message><source>MMSI %1</source>
<translation>MMSI %1</translation></message>
<message><source>MMSI %1</source>
<translation>MMSI %1</translation></message>
<message><source>MOB</source>
<translation>MOB</translation></message>
<message><source>MOB key</source>
<translation>Tasto MOB</translation></message>
<message><source>MSD</source>
<translation>MSD</translation></message>
<message><source>MSD %1</source>
<translation>MSD %1</translation></message>
<message><source>MSD as hex</source>
<translation>MSD in hex</translation></message>
<message><source>Macao</source>
<translation>Macao</translation></message>
<message><source>Madagascar</source>
<translation>Madagascar</translation></message>
<message><source>Make skipper</source>
<translation>È il comandante</translation></message>
<message><source>Make something happen</source>
<translation>Fai accadere qualcosa</translation></message>
<message><source>Make sure that all is well, then close the alarm.</source>
<translation>Accertarsi che vada tutto bene, poi chiudere l'allarme.</translation></message>
<message><source>Make sure that they are on board or ashore. If not, press MOB.</source>
<translation>Accertarsi che sia a bordo o a terra. Altrimenti premere MOB.</translation></message>
<message><source>Make sure that they are safe before you close the alert.</source>
<translation>Accertarsi che la persona sia in salvo prima di chiudere l'allerta.</translation></message>
<message><source>Make sure with the vessel or its owner that all is well, then close the alert.</source>
<translation>Accertarsi con la nave o il proprietario che tutto sia a posto, poi chiudere l'allerta.</translation></message>
<message><source>Make the session yours, and acknowledge its alert</source>
<translation>Prendi in carico la sessione e conferma la sua allerta</translation></message>
<message><source>Maker</source>
<translation>Marca</translation></message>
<message><source>Malawi</source>
<translation>Malawi</translation></message>
<message><source>Malaysia</source>
<translation>Malaysia</translation></message>
<message><source>Maldives</source>
<translation>Maldive</translation></message>
<message><source>Mali</source>
<translation>Mali</translation></message>
<message><source>Malta</source>
<translation>Malta</translation></message>
<message><source>Man overboard</source>
<translation>Uomo in mare</translation></message>
<message><source>Man overboard device</source>
<translation>Dispositivo uomo in mare</translation></message>
<message><source>Man overboard: marks own position and raises the alarm (F12)</source>
<translation>Uomo in mare: segna la propria posizione e dà l'allarme (F12)</translation></message>
<message><source>Man overboard: {}</source>
<translation>Uomo in mare: {}</translation></message>
<message><source>Man overboard: {}{}{}</source>
<translation>Uomo in mare: {}{}{}</translation></message>
<message><source>Manual call</source>
<translation>Chiamata manuale</translation></message>
<message><source>Manual only</source>
<translation>Solo manuale</translation></message>
<message><source>Manual or automatic</source>
<translation>Manuale o automatica</translation></message>
<message><source>Many lines cannot be read (%1). Check the sender's format and speed</source>
<translation>Molte righe sono illeggibili (%1). Controllare formato e velocità del mittente</translation></message>
<message><source>Map for %1, %2</source>
<translation>Mappa del %1, %2</translation></message>
<message><source>Mar</source>
<translation>mar</translation></message>
<message><source>Margin</source>
<translation>Margine</translation></message>
<message><source>Margin, dwell</source>
<translation>Margine, permanenza</translation></message>
<message><source>Marina office</source>
<translation>Ufficio del porto turistico</translation></message>
<message><source>Maritime user</source>
<translation>Utente marittimo</translation></message>
<message><source>Mark %1</source>
<translation>Marca %1</translation></message>
<message><source>Mark, {}</source>
<translation>Marca, {}</translation></message>
<message><source>Marked by hand.</source>
<translation>Marcato a mano.</translation></message>
<message><source>Marshall Islands</source>
<translation>Isole Marshall</translation></message>
<message><source>Martinique</source>
<translation>Martinica</translation></message>
<message><source>Mauritania</source>
<translation>Mauritania</translation></message>
<message><source>Mauritius</source>
<translation>Mauritius</translation></message>
<message><source>May</source>
<translation>mag</translation></message>
<message><source>Measure to the nearest of the twelve dots. This raises a distress alert there.</source>
<translation>Misuri fino al più vicino dei dodici punti. Lì viene generata un’allerta di soccorso.</translation></message>
<message><source>Medical transport</source>
<translation>Trasporto sanitario</translation></message>
<message><source>Mend the file; it is read again when it is saved. Calls are answered all the same.</source>
<translation>Correggere il file; viene riletto al salvataggio. Le chiamate ricevono comunque risposta.</translation></message>
<message><source>Menu</source>
<translation>Menu</translation></message>
<message><source>Menu (F10)</source>
<translation>Menu (F10)</translation></message>
<message><source>Merchant ship</source>
<translation>Nave mercantile</translation></message>
<message><source>Merge</source>
<translation>Unisci</translation></message>
<message><source>Merge an alert or case into this…</source>
<translation>Unisci a questo un'allerta o un caso…</translation></message>
<message><source>Merge into case %1</source>
<translation>Unisci al caso %1</translation></message>
<message><source>Merge with another session…</source>
<translation>Unisci a un'altra sessione…</translation></message>
<message><source>Merged</source>
<translation>Unito</translation></message>
<message><source>Merged into case {}</source>
<translation>Unito al caso {}</translation></message>
<message><source>Merged, they are one session with one dispatch. Two vehicles of one pile-up should stay two.</source>
<translation>Unite, sono una sola sessione con un solo inoltro. Due veicoli di uno stesso tamponamento devono restare due.</translation></message>
<message><source>Message</source>
<translation>Messaggio</translation></message>
<message><source>Messages</source>
<translation>Messaggi</translation></message>
<message><source>Messages to it</source>
<translation>Messaggi inviati</translation></message>
<message><source>Met</source>
<translation>Riuscito</translation></message>
<message><source>Method</source>
<translation>Metodo</translation></message>
<message><source>Metres a second</source>
<translation>Metri al secondo</translation></message>
<message><source>Mexico</source>
<translation>Messico</translation></message>
<message><source>Micronesia</source>
<translation>Micronesia</translation></message>
<message><source>Microphone</source>
<translation>Microfono</translation></message>
<message><source>Miles an hour</source>
<translation>Miglia orarie</translation></message>
<message><source>Military</source>
<translation>Militare</translation></message>
<message><source>Minibus (M2)</source>
<translation>Minibus (M2)</translation></message>
<message><source>Missed</source><comment>objective</comment>
<translation>Mancato</translation></message>
<message><source>Missing</source><comment>eCall</comment>
<translation>Manca</translation></message>
<message><source>Mode</source>
<translation>Modo</translation></message>
<message><source>Moldova</source>
<translation>Moldavia</translation></message>
<message><source>Monaco</source>
<translation>Monaco</translation></message>
<message><source>Mongolia</source>
<translation>Mongolia</translation></message>
<message><source>Montenegro</source>
<translation>Montenegro</translation></message>
<message><source>Monthly</source>
<translation>Mensile</translation></message>
<message><source>Montserrat</source>
<translation>Montserrat</translation></message>
<message><source>Moored</source>
<translation>All’ormeggio</translation></message>
<message><source>Moped (L1e)</source>
<translation>Ciclomotore (L1e)</translation></message>
<message><source>More</source>
<translation>Altro</translation></message>
<message><source>More options</source>
<translation>Altre opzioni</translation></message>
<message><source>Morocco</source>
<translation>Marocco</translation></message>
<message><source>Most beacon alerts are false, and one call to the registered owner settles many. The position, in a sheltered harbour on a calm day, allowed two minutes for that call. At sea, or with no answer, launch first.</source>
<translation>La maggior parte delle allerte da radiofaro è falsa, e una telefonata all'armatore registrato ne risolve molte. La posizione, in un porto ridossato in un giorno di calma, concedeva due minuti per quella telefonata. In mare, o senza risposta, faccia prima uscire un'unità.</translation></message>
<message><source>Most calls</source>
<translation>Max chiamate</translation></message>
<message><source>Most connections</source>
<translation>Connessioni massime</translation></message>
<message><source>Most modems use 115200 or 9600.</source>
<translation>La maggior parte dei modem usa 115200 o 9600.</translation></message>
<message><source>Motion</source>
<translation>Moto</translation></message>
<message><source>Motor caravan (SA)</source>
<translation>Autocaravan (SA)</translation></message>
<message><source>Motorcycle (L3e)</source>
<translation>Motociclo (L3e)</translation></message>
<message><source>Motorcycle with sidecar (L4e)</source>
<translation>Motociclo con sidecar (L4e)</translation></message>
<message><source>Move on a straight line, and watch the signal.</source>
<translation>Procedere in linea retta e osservare il segnale.</translation></message>
<message><source>Move to a window of its own, or back</source>
<translation>Sposta in una finestra propria, o riporta</translation></message>
<message><source>Moves to</source>
<translation>Passa a</translation></message>
<message><source>Moving %1 at %2</source>
<translation>In moto per %1 a %2</translation></message>
<message><source>Mozambique</source>
<translation>Mozambico</translation></message>
<message><source>Mute</source><comment>eCall</comment>
<translation>Muto</translation></message>
<message><source>My scenario</source>
<translation>Il mio scenario</translation></message>
<message><source>Myanmar</source>
<translation>Myanmar</translation></message>
<message><source>N goes to the next handle, Space picks it up and puts it down, Delete removes a corner.</source>
<translation>N passa alla maniglia successiva, Spazio la prende e la posa, Canc toglie un vertice.</translation></message>
<message><source>NAVTEX and SafetyNET receivers, and paper</source>
<translation>Ricevitori NAVTEX e SafetyNET, e carta</translation></message>
<message><source>NAVTEX in the audio of an SSB receiver.</source>
<translation>NAVTEX nell'audio di un ricevitore SSB.</translation></message>
<message><source>NAVTEX on HF</source>
<translation>NAVTEX in HF</translation></message>
<message><source>NAVTEX receiver</source>
<translation>Ricevitore NAVTEX</translation></message>
<message><source>NAVTEX receiver on a sound card</source>
<translation>Ricevitore NAVTEX su scheda audio</translation></message>
<message><source>NAVTEX, international</source>
<translation>NAVTEX, internazionale</translation></message>
<message><source>NAVTEX, national language</source>
<translation>NAVTEX, lingua nazionale</translation></message>
<message><source>NEEDS HELP</source>
<translation>CHIEDE AIUTO</translation></message>
<message><source>NM</source>
<translation>NM</translation></message>
<message><source>NO
SOUND</source>
<translation>NO
AUDIO</translation></message>
<message><source>NO LEADER</source>
<translation>SENZA PRINCIPALE</translation></message>
<message><source>NOBODY</source>
<translation>NESSUNO</translation></message>
<message><source>NOBODY on board</source>
<translation>NESSUNO a bordo</translation></message>
<message><source>NORTH</source>
<translation>NORD</translation></message>
<message><source>NOT ACKNOWLEDGED</source>
<translation>NON CONFERMATA</translation></message>
<message><source>NOT LIVE: no new alert is shown here, and no action is passed on.</source>
<translation>NON IN DIRETTA: qui non compaiono nuove allerte e nessuna azione viene inoltrata.</translation></message>
<message><source>NOT LIVE: waiting for a station to take the links.</source>
<translation>NON IN DIRETTA: in attesa che una stazione prenda i collegamenti.</translation></message>
<message><source>NOT SAVED</source>
<translation>NON SALVATO</translation></message>
<message><source>NOT SAVED · </source>
<translation>NON SALVATO · </translation></message>
<message><source>Name</source>
<translation>Nome</translation></message>
<message><source>Name and telephone number</source>
<translation>Nome e numero di telefono</translation></message>
<message><source>Name or number</source>
<translation>Nome o numero</translation></message>
<message><source>Name the file.</source>
<translation>Indicare il nome del file.</translation></message>
<message><source>Name, MMSI or call sign</source>
<translation>Nome, MMSI o nominativo</translation></message>
<message><source>Name, MMSI, IMEI, call sign, beacon ID, owner or home port</source>
<translation>Nome, MMSI, IMEI, nominativo, ID del radiofaro, proprietario o porto base</translation></message>
<message><source>Name, or MMSI</source>
<translation>Nome o MMSI</translation></message>
<message><source>Names</source>
<translation>Nomi</translation></message>
<message><source>Namibia</source>
<translation>Namibia</translation></message>
<message><source>National location</source>
<translation>Localizzazione nazionale</translation></message>
<message><source>National user</source>
<translation>Utente nazionale</translation></message>
<message><source>Nature</source>
<translation>Natura</translation></message>
<message><source>Nature of distress</source>
<translation>Natura del pericolo</translation></message>
<message><source>Nauru</source>
<translation>Nauru</translation></message>
<message><source>Nautical miles</source>
<translation>Miglia nautiche</translation></message>
<message><source>Navigational warning</source>
<translation>Avviso ai naviganti</translation></message>
<message><source>Near, if no position</source>
<translation>Vicino a, se manca la posizione</translation></message>
<message><source>Need medical advice</source>
<translation>Serve consulto medico</translation></message>
<message><source>Neither a SIT 185 message nor a beacon's hex: %1</source>
<translation>Né un messaggio SIT 185 né l'hex di un radiofaro: %1</translation></message>
<message><source>Neither a file nor a named pipe</source>
<translation>Non è un file né una named pipe</translation></message>
<message><source>Neither its place nor own position is known.</source>
<translation>Non sono note né la sua posizione né la propria.</translation></message>
<message><source>Nepal</source>
<translation>Nepal</translation></message>
<message><source>Netherlands</source>
<translation>Paesi Bassi</translation></message>
<message><source>Network (TCP)</source>
<translation>Rete (TCP)</translation></message>
<message><source>Network (UDP)</source>
<translation>Rete (UDP)</translation></message>
<message><source>Network's estimate, not a fix</source>
<translation>Stima della rete, non un punto</translation></message>
<message><source>Never; or such as 12s</source>
<translation>Mai; o ad es. 12s</translation></message>
<message><source>New Caledonia</source>
<translation>Nuova Caledonia</translation></message>
<message><source>New SITREP…</source>
<translation>Nuovo SITREP…</translation></message>
<message><source>New Zealand</source>
<translation>Nuova Zelanda</translation></message>
<message><source>New case from a report</source>
<translation>Nuovo caso da segnalazione</translation></message>
<message><source>New case from a report…</source>
<translation>Nuovo caso da una segnalazione…</translation></message>
<message><source>New entry in the radio log</source>
<translation>Nuova voce nel giornale radio</translation></message>
<message><source>New entry…</source>
<translation>Nuova voce…</translation></message>
<message><source>New fence</source>
<translation>Nuova zona</translation></message>
<message><source>New fence: %1 each corner. Backspace takes one back.</source>
<translation>Nuova zona: %1 su ogni vertice. Backspace toglie l'ultimo.</translation></message>
<message><source>New fence: %1 the centre.</source>
<translation>Nuova zona: %1 sul centro.</translation></message>
<message><source>New fence: %1 the rim.</source>
<translation>Nuova zona: %1 sul bordo.</translation></message>
<message><source>New log entry</source>
<translation>Nuova voce di registro</translation></message>
<message><source>New man overboard here</source>
<translation>Nuovo uomo in mare qui</translation></message>
<message><source>New part's date</source>
<translation>Data del nuovo pezzo</translation></message>
<message><source>New scenario…</source>
<translation>Nuovo scenario…</translation></message>
<message><source>New vessel</source>
<translation>Nuova nave</translation></message>
<message><source>New…</source>
<translation>Nuovo…</translation></message>
<message><source>Next</source>
<translation>Avanti</translation></message>
<message><source>Next</source><comment>date</comment>
<translation>Prossima</translation></message>
<message><source>Next event (F8)</source>
<translation>Evento successivo (F8)</translation></message>
<message><source>Nicaragua</source>
<translation>Nicaragua</translation></message>
<message><source>Niger</source>
<translation>Niger</translation></message>
<message><source>Nigeria</source>
<translation>Nigeria</translation></message>
<message><source>Niue</source>
<translation>Niue</translation></message>
<message><source>No 406 MHz beacon has been heard.</source>
<translation>Nessun radiofaro 406 MHz ricevuto.</translation></message>
<message><source>No Bluetooth adapter. Is it plugged in?</source>
<translation>Nessun adattatore Bluetooth. È collegato?</translation></message>
<message><source>No DSC acknowledgement for {} within {}</source>
<translation>Nessuna ricevuta DSC per {} entro {}</translation></message>
<message><source>No DSC call has been heard.</source>
<translation>Non è stata ricevuta alcuna chiamata DSC.</translation></message>
<message><source>No MSD</source>
<translation>Nessun MSD</translation></message>
<message><source>No MSD has come.</source>
<translation>Non è arrivato alcun MSD.</translation></message>
<message><source>No NAVTEX or SafetyNET message is in force.</source>
<translation>Nessun messaggio NAVTEX o SafetyNET è in vigore.</translation></message>
<message><source>No SITREP has been issued.</source>
<translation>Nessun SITREP è stato emesso.</translation></message>
<message><source>No TLS: {} cannot be read as a certificate in PEM form</source>
<translation>Niente TLS: {} non è leggibile come certificato in formato PEM</translation></message>
<message><source>No TLS: {} does not hold the certificate's key, in PEM form with no password</source>
<translation>Niente TLS: {} non contiene la chiave del certificato, in formato PEM senza password</translation></message>
<message><source>No [[ecall.responder]] of the configuration has a SIP address</source>
<translation>Nessun [[ecall.responder]] della configurazione ha un indirizzo SIP</translation></message>
<message><source>No action by the officer so far</source>
<translation>Finora nessuna azione dell'ufficiale</translation></message>
<message><source>No adapter %1. Is it plugged in?</source>
<translation>Nessun adattatore %1. È collegato?</translation></message>
<message><source>No alarm is shown here while it is closed. The other desks go on.</source>
<translation>Finché è chiusa, qui non compare alcun allarme. Le altre postazioni proseguono.</translation></message>
<message><source>No alert is silenced or acknowledged by this.</source>
<translation>Questo non silenzia né conferma alcuna allerta.</translation></message>
<message><source>No alerts</source>
<translation>Nessuna allerta</translation></message>
<message><source>No alerts.
Calls for help, fence crossings and faults appear here.</source>
<translation>Nessuna allerta.
Qui compaiono richieste di aiuto, attraversamenti di zona e guasti.</translation></message>
<message><source>No answer</source>
<translation>Non risponde</translation></message>
<message><source>No answer (simulated)</source>
<translation>Nessuna risposta (simulato)</translation></message>
<message><source>No answer: {}</source>
<translation>Nessuna risposta: {}</translation></message>
<message><source>No attempt yet.</source>
<translation>Ancora nessun tentativo.</translation></message>
<message><source>No audio file is made outside the live watch.</source>
<translation>Fuori dalla guardia reale non si crea alcun file audio.</translation></message>
<message><source>No beacon</source>
<translation>Nessun radiofaro</translation></message>
<message><source>No call</source>
<translation>Senza chiamata</translation></message>
<message><source>No call can be recorded: {} is not a folder</source>
<translation>Impossibile registrare le chiamate: {} non è una cartella</translation></message>
<message><source>No call for help is heard while Watchdeck is closed. %1</source>
<translation>Finché Watchdeck è chiuso non si riceve alcuna richiesta di aiuto. %1</translation></message>
<message><source>No caller is listed.</source>
<translation>Nessun chiamante in lista.</translation></message>
<message><source>No case is open.
</source>
<translation>Nessun caso aperto.
</translation></message>
<message><source>No case is open.
Choose an alert and press Open case, or press New for a telephone report.</source>
<translation>Nessun caso aperto.
Scegliere un'allerta e premere Apri caso, o premere Nuovo per una segnalazione telefonica.</translation></message>
<message><source>No channel was left out</source>
<translation>Nessun canale è stato escluso</translation></message>
<message><source>No coast station covers you on this band. If you are close, acknowledge by voice on {} at once.</source>
<translation>Nessuna stazione costiera la copre su questa banda. Se è nelle vicinanze, accusi subito ricevuta in fonia su {}.</translation></message>
<message><source>No coast stations are listed, so none of it counts as A1 or A2.
</source>
<translation>Non ci sono stazioni costiere in elenco, quindi nessun tratto conta come A1 o A2.
</translation></message>
<message><source>No coast stations are listed, so sea areas are not known.
Import a CSV file with the columns name, mmsi, lat, lon, vhf_nm and mf_nm.</source>
<translation>Non ci sono stazioni costiere in elenco, quindi le aree non sono note.
Importi un file CSV con le colonne name, mmsi, lat, lon, vhf_nm e mf_nm.</translation></message>
<message><source>No configuration was given, so the station's settings are not known.</source>
<translation>Non è stata indicata una configurazione, quindi le impostazioni della stazione non sono note.</translation></message>
<message><source>No database. This station hears and alarms, but no other desk sees it, and nothing is sent to vessels.</source>
<translation>Nessun database. Questa stazione riceve e dà l'allarme, ma nessun'altra postazione lo vede e nulla è inviato alle navi.</translation></message>
<message><source>No device</source>
<translation>Senza disp.</translation></message>
<message><source>No direction</source>
<translation>Senza direzione</translation></message>
<message><source>No entry holds those words.</source>
<translation>Nessuna voce contiene queste parole.</translation></message>
<message><source>No fences.
Draw one on the chart, or import GeoJSON, GPX or KML, to be alerted when a vessel enters, leaves or speeds.</source>
<translation>Nessuna zona.
Disegnarne una sulla carta, o importare GeoJSON, GPX o KML, per essere avvisati quando una nave entra, esce o va troppo veloce.</translation></message>
<message><source>No fix</source><comment>beacon</comment>
<translation>Nessun punto</translation></message>
<message><source>No fix for %1, so no bearing or range. Steer by eye.</source>
<translation>Nessun punto da %1: né rilevamento né distanza. Governare a vista.</translation></message>
<message><source>No fix yet.</source>
<translation>Ancora nessun punto.</translation></message>
<message><source>No fleet yet.
Vessels that report by satellite appear here once a gateway under Links hears them. Press Register to add one, or to import a spreadsheet.</source>
<translation>Ancora nessuna flotta.
Le navi che inviano rapporti via satellite compaiono qui quando un gateway in Collegamenti le riceve. Premere Registro per aggiungerne una o importare un foglio di calcolo.</translation></message>
<message><source>No help is needed</source>
<translation>Non servono soccorsi</translation></message>
<message><source>No help sent</source>
<translation>Nessun aiuto inviato</translation></message>
<message><source>No link is listening for search beacons.</source>
<translation>Nessun collegamento ascolta i radiofari di ricerca.</translation></message>
<message><source>No link to shore</source>
<translation>Terra non collegata</translation></message>
<message><source>No link to shore: call by radio</source>
<translation>Terra non collegata: usare la radio</translation></message>
<message><source>No link to the base unit</source>
<translation>Nessun collegamento con l'unità base</translation></message>
<message><source>No links yet</source>
<translation>Ancora nessun collegamento</translation></message>
<message><source>No map</source>
<translation>Nessuna mappa</translation></message>
<message><source>No modem: alarms cannot reach the shore</source>
<translation>Nessun modem: gli allarmi non arrivano a terra</translation></message>
<message><source>No new alert is shown here, and no action is passed on. Go to the station that has the links. This desk keeps trying by itself.</source>
<translation>Qui non compare nessuna nuova allerta e nessuna azione viene inoltrata. Andare alla stazione che ha i collegamenti. Questa postazione continua a riprovare da sola.</translation></message>
<message><source>No number in the register</source>
<translation>Nessun numero nel registro</translation></message>
<message><source>No pattern for %1: no endurance is left on scene before the drift ends, or its sweep width is 0.</source>
<translation>Nessuno schema per %1: non resta autonomia in zona prima della fine della deriva, o l'ampiezza di ricerca è 0.</translation></message>
<message><source>No plugin provides the link type "{}"</source>
<translation>Nessun plugin fornisce il tipo di collegamento "{}"</translation></message>
<message><source>No plugin provides the type "%1"</source>
<translation>Nessun plugin fornisce il tipo "%1"</translation></message>
<message><source>No position</source>
<translation>Senza posizione</translation></message>
<message><source>No position is known. Give the drift a start.</source>
<translation>Nessuna posizione è nota. Dare un'origine alla deriva.</translation></message>
<message><source>No position yet.</source>
<translation>Ancora nessuna posizione.</translation></message>
<message><source>No position, so no bearing or range. Turn back, and steer by eye.</source>
<translation>Senza posizione, né rilevamento né distanza. Invertire la rotta e governare a vista.</translation></message>
<message><source>No program here plays WAV files. The recording is %1.</source>
<translation>Nessun programma qui riproduce file WAV. La registrazione è %1.</translation></message>
<message><source>No radio</source>
<translation>Senza radio</translation></message>
<message><source>No recording has been solved since the start.
Open one, or watch the folder where the ground station leaves them. Earlier ones are in the log.</source>
<translation>Nessuna registrazione elaborata dall'avvio.
Aprirne una, o sorvegliare la cartella dove le lascia la stazione di terra. Le precedenti sono nel registro.</translation></message>
<message><source>No satellite alone could read it</source>
<translation>Nessun satellite poteva leggerlo da solo</translation></message>
<message><source>No search beacon has been heard.
Bearing… plots a direction finder's.</source>
<translation>Nessun radiofaro di ricerca ricevuto.
Rilevamento… traccia quello di un radiogoniometro.</translation></message>
<message><source>No search beacon is heard</source>
<translation>Nessun radiofaro di ricerca ricevuto</translation></message>
<message><source>No sound server is running</source>
<translation>Nessun server audio è in esecuzione</translation></message>
<message><source>No station is keeping the watch</source>
<translation>Nessuna stazione tiene la guardia</translation></message>
<message><source>No step was missed</source>
<translation>Nessun passo omesso</translation></message>
<message><source>No such port. Is the receiver plugged in?</source>
<translation>La porta non esiste. Il ricevitore è collegato?</translation></message>
<message><source>No such position source is installed</source>
<translation>Questa fonte di posizione non è installata</translation></message>
<message><source>No target matches.</source>
<translation>Nessun bersaglio corrisponde.</translation></message>
<message><source>No tests are kept.
Choose Standard tests, and add the dates on batteries and releases.</source>
<translation>Non ci sono prove in elenco.
Scelga Prove standard e aggiunga le scadenze di batterie e sganci.</translation></message>
<message><source>No texts yet</source>
<translation>Ancora nessun testo</translation></message>
<message><source>No time</source>
<translation>Nessuna scadenza</translation></message>
<message><source>No traffic yet.
Vessels appear here when a link brings AIS. Add one under Links.</source>
<translation>Ancora nessun traffico.
Le navi compaiono qui quando un collegamento porta l’AIS. Ne aggiunga uno in Collegamenti.</translation></message>
<message><source>No unit</source>
<translation>Senza unità</translation></message>
<message><source>No valid fix is coming in.</source>
<translation>Non arriva alcun punto valido.</translation></message>
<message><source>No vehicle is calling.</source>
<translation>Nessun veicolo sta chiamando.</translation></message>
<message><source>No vessel matches.</source>
<translation>Nessuna nave corrisponde.</translation></message>
<message><source>No.</source>
<translation>N.</translation></message>
<message><source>No. {}{}{}{}{}{}: {}</source>
<translation>N. {}{}{}{}{}{}: {}</translation></message>
<message><source>Nobody in danger</source>
<translation>Nessuno in pericolo</translation></message>
<message><source>Nobody is adrift.</source>
<translation>Nessuno è alla deriva.</translation></message>
<message><source>Nobody is left on board: the relays are told to cut</source>
<translation>Nessuno è rimasto a bordo: ai relè è ordinato di staccare</translation></message>
<message><source>Nobody is signed in</source>
<translation>Nessuno ha effettuato l'accesso</translation></message>
<message><source>Nobody is watched yet.

Give each person a safety device or a Bluetooth tag, and press Add crew. The MOB key works without one.</source>
<translation>Nessuno è ancora sorvegliato.

Dare a ciascuno un dispositivo di sicurezza o un tag Bluetooth e premere Aggiungi. Il tasto MOB funziona anche senza.</translation></message>
<message><source>Nobody may be watching this voyage.</source>
<translation>Forse nessuno sorveglia questo viaggio.</translation></message>
<message><source>Non-combatant</source>
<translation>Non combattente</translation></message>
<message><source>None</source>
<translation>Nessuno</translation></message>
<message><source>None is listed yet.</source>
<translation>L'elenco è ancora vuoto.</translation></message>
<message><source>None on 121.5 MHz</source>
<translation>Nessuno su 121.5 MHz</translation></message>
<message><source>None to call back</source>
<translation>Nessuno da richiamare</translation></message>
<message><source>None working</source>
<translation>Nessuno in funzione</translation></message>
<message><source>None.</source>
<translation>Nulla.</translation></message>
<message><source>North America</source>
<translation>America del Nord</translation></message>
<message><source>North Korea</source>
<translation>Corea del Nord</translation></message>
<message><source>North Macedonia</source>
<translation>Macedonia del Nord</translation></message>
<message><source>North cardinal beacon</source>
<translation>Meda cardinale nord</translation></message>
<message><source>North cardinal buoy</source>
<translation>Boa cardinale nord</translation></message>
<message><source>Northern Mariana Islands</source>
<translation>Isole Marianne Settentrionali</translation></message>
<message><source>Norway</source>
<translation>Norvegia</translation></message>
<message><source>Not a distress</source>
<translation>Non è un soccorso</translation></message>
<message><source>Not a valid MMSI</source>
<translation>MMSI non valido</translation></message>
<message><source>Not acknowledged: %1</source>
<translation>Non confermato: %1</translation></message>
<message><source>Not acknowledged; now a continuous alarm.</source>
<translation>Non confermata; ora è un allarme continuo.</translation></message>
<message><source>Not acknowledged; now an alarm.</source>
<translation>Non confermata; ora è un allarme.</translation></message>
<message><source>Not all of {} could be read. It is kept as {}.</source>
<translation>Non è stato possibile leggere tutto {}. È conservato come {}.</translation></message>
<message><source>Not allocated</source>
<translation>Non assegnato</translation></message>
<message><source>Not done after all: {}</source>
<translation>In realtà non fatto: {}</translation></message>
<message><source>Not done. %1</source>
<translation>Non eseguito. %1</translation></message>
<message><source>Not finished</source>
<translation>Non concluso</translation></message>
<message><source>Not for navigation</source>
<translation>Non per la navigazione</translation></message>
<message><source>Not for navigation.</source>
<translation>Non usare per la navigazione.</translation></message>
<message><source>Not found</source>
<translation>Non trovato</translation></message>
<message><source>Not heard</source>
<translation>Non ricevuto</translation></message>
<message><source>Not in the register</source>
<translation>Non nel registro</translation></message>
<message><source>Not in the registry</source>
<translation>Non in archivio</translation></message>
<message><source>Not in the water, or not known</source>
<translation>Non in acqua, o non noto</translation></message>
<message><source>Not in use</source>
<translation>Non in uso</translation></message>
<message><source>Not known</source>
<translation>Non noto</translation></message>
<message><source>Not located</source>
<translation>Non localizzato</translation></message>
<message><source>Not met</source>
<translation>Mancati</translation></message>
<message><source>Not monitored</source>
<translation>Non monitorata</translation></message>
<message><source>Not passed</source>
<translation>Non superato</translation></message>
<message><source>Not read</source>
<translation>Non letto</translation></message>
<message><source>Not ready: %1.</source>
<translation>Non è pronta: %1.</translation></message>
<message><source>Not scored</source>
<translation>Non valutato</translation></message>
<message><source>Not signed in: {}.</source>
<translation>Accesso non riuscito: {}.</translation></message>
<message><source>Not the skipper</source>
<translation>Non comandante</translation></message>
<message><source>Not trusted by the vehicle</source>
<translation>Inattendibile per il veicolo</translation></message>
<message><source>Not under command</source>
<translation>Non governa</translation></message>
<message><source>Not watched</source>
<translation>Non sorvegliato</translation></message>
<message><source>Not yet a fence: %1.</source>
<translation>Non è ancora una zona: %1.</translation></message>
<message><source>Not yet a position</source>
<translation>Non è ancora una posizione</translation></message>
<message><source>Not yet a time</source>
<translation>Non è ancora un orario</translation></message>
<message><source>Note</source>
<translation>Nota</translation></message>
<message><source>Notes</source>
<translation>Note</translation></message>
<message><source>Nothing</source>
<translation>Nulla</translation></message>
<message><source>Nothing called for help while it ran.</source>
<translation>Nessuna richiesta di aiuto durante l'esercitazione.</translation></message>
<message><source>Nothing comes from the sound server</source>
<translation>Dal server audio non arriva nulla</translation></message>
<message><source>Nothing drifts: the casualty is ashore.</source>
<translation>Nulla deriva: il sinistrato è a terra.</translation></message>
<message><source>Nothing found</source><comment>at sea</comment>
<translation>Nulla trovato</translation></message>
<message><source>Nothing found. We wait here for orders.</source>
<translation>Esito negativo. Restiamo qui in attesa di ordini.</translation></message>
<message><source>Nothing happened.</source>
<translation>Non è successo nulla.</translation></message>
<message><source>Nothing happens yet. Add a sinking, a call or a fault.</source>
<translation>Non succede ancora nulla. Aggiunga un affondamento, una chiamata o un guasto.</translation></message>
<message><source>Nothing has been received.</source>
<translation>Non è stato ricevuto nulla.</translation></message>
<message><source>Nothing has come from a station that leads, or this desk cannot keep up with it.</source>
<translation>Non arriva nulla da una stazione principale, o questa postazione non riesce a starle dietro.</translation></message>
<message><source>Nothing has happened yet.</source>
<translation>Non è ancora successo nulla.</translation></message>
<message><source>Nothing has that name or number</source>
<translation>Nulla ha quel nome o numero</translation></message>
<message><source>Nothing in the scenario</source>
<translation>Nulla dello scenario</translation></message>
<message><source>Nothing is selected.
Choose an alert, a vessel or a fence, on the chart or in a list.</source>
<translation>Nessuna selezione.
Scelga un’allerta, una nave o una zona, sulla carta o in un elenco.</translation></message>
<message><source>Nothing is sent until the call is ready and the box is ticked.</source>
<translation>Non si invia nulla finché la chiamata non è pronta e la casella spuntata.</translation></message>
<message><source>Nothing is sent: read this out, or copy or save it. Handing over logs it, and transfers the vessel's alarms.</source>
<translation>Non viene inviato nulla: leggerlo a voce, copiarlo o salvarlo. Il passaggio lo registra e trasferisce gli allarmi della nave.</translation></message>
<message><source>Nothing is stored yet. Rows with an error are left out, an empty cell keeps what the register has, and no vessel is removed.</source>
<translation>Nulla è ancora salvato. Le righe con errori sono escluse, una cella vuota mantiene il dato del registro e nessuna nave viene rimossa.</translation></message>
<message><source>Nothing listens for devices. Add a Bluetooth scan under Menu, Links and log.</source>
<translation>Nulla ascolta i dispositivi. Aggiungere una scansione Bluetooth in Menu, Collegamenti e registro.</translation></message>
<message><source>Nothing more is scheduled.</source>
<translation>Non è previsto altro.</translation></message>
<message><source>Nothing on hand</source>
<translation>Nessun messaggio</translation></message>
<message><source>Nothing readable has come for {}.</source>
<translation>Non arriva nulla di leggibile da {}.</translation></message>
<message><source>Nothing strands, since the coastline cannot be read: {}.</source>
<translation>Nulla si arena, perché la linea di costa non è leggibile: {}.</translation></message>
<message><source>Nothing was saved: {}.</source>
<translation>Non è stato salvato nulla: {}.</translation></message>
<message><source>Nothing was sent on link {}</source>
<translation>Nulla è stato inviato sul collegamento {}</translation></message>
<message><source>Nothing: it is in the service queue, and ends by itself.</source>
<translation>Nulla: è nella coda di servizio e termina da sola.</translation></message>
<message><source>Notified {}</source>
<translation>Notifica a {} consegnata</translation></message>
<message><source>Notifying {}, attempt {}: {}</source>
<translation>Notifica a {}, tentativo {}: {}</translation></message>
<message><source>Nov</source>
<translation>nov</translation></message>
<message><source>Now</source>
<translation>Adesso</translation></message>
<message><source>Now at</source>
<translation>Ora in</translation></message>
<message><source>Now, or 14:05</source>
<translation>Ora, o 14:05</translation></message>
<message><source>Now; or 14:05, or with a date</source>
<translation>Adesso; o 14:05, o con la data</translation></message>
<message><source>Now; or such as 90s or 20min</source>
<translation>Ora; o ad es. 90s o 20min</translation></message>
<message><source>Nuisance</source>
<translation>Molesto</translation></message>
<message><source>Nuisance call</source>
<translation>Chiamata molesta</translation></message>
<message><source>Nuisance list</source>
<translation>Lista dei molesti</translation></message>
<message><source>Nuisance list…</source>
<translation>Molesti…</translation></message>
<message><source>Number</source>
<translation>Numero</translation></message>
<message><source>Number %1, which is in the log. Watchdeck sends it nowhere.</source>
<translation>Numero %1, che è nel registro. Watchdeck non lo invia a nessuno.</translation></message>
<message><source>OFF SERVICE: {}
</source>
<translation>FUORI SERVIZIO: {}
</translation></message>
<message><source>ON BATTERY</source>
<translation>A BATTERIA</translation></message>
<message><source>ONLY THIS DESK KNOWS. It is passed on when a station can be reached. {}</source>
<translation>LO SA SOLO QUESTA POSTAZIONE. Sarà inoltrato appena una stazione è raggiungibile. {}</translation></message>
<message><source>OVERBOARD</source>
<translation>IN MARE</translation></message>
<message><source>OVERDUE</source>
<translation>IN RITARDO</translation></message>
<message><source>Object</source>
<translation>Oggetto</translation></message>
<message><source>Objective</source>
<translation>Obiettivo</translation></message>
<message><source>Objectives</source>
<translation>Obiettivi</translation></message>
<message><source>Objectives on the timeline</source>
<translation>Obiettivi sulla cronologia</translation></message>
<message><source>Occupants</source>
<translation>Occupanti</translation></message>
<message><source>Oceania</source>
<translation>Oceania</translation></message>
<message><source>Oct</source>
<translation>ott</translation></message>
<message><source>Of</source>
<translation>Di</translation></message>
<message><source>Of</source><comment>forecast</comment>
<translation>Di</translation></message>
<message><source>Of %1</source>
<translation>Origine: %1</translation></message>
<message><source>Of the account, for sending.</source>
<translation>Dell'account, per l'invio.</translation></message>
<message><source>Of the base unit: +44…</source>
<translation>Dell'unità base: +39…</translation></message>
<message><source>Of the base unit: 15 digits</source>
<translation>Dell'unità base: 15 cifre</translation></message>
<message><source>Of the links that reach a vessel, the cheapest is tried first.</source>
<translation>Tra i collegamenti che raggiungono una nave si prova prima il più economico.</translation></message>
<message><source>Off</source>
<translation>Spento</translation></message>
<message><source>Off in port</source>
<translation>Pausa in porto</translation></message>
<message><source>Off service</source>
<translation>Fuori servizio</translation></message>
<message><source>Off-road vehicle (G)</source>
<translation>Fuoristrada (G)</translation></message>
<message><source>Officer</source>
<translation>Ufficiale</translation></message>
<message><source>Officer on watch</source>
<translation>Ufficiale di guardia</translation></message>
<message><source>Officer on watch…</source>
<translation>Ufficiale di guardia…</translation></message>
<message><source>Offshore structure</source>
<translation>Struttura offshore</translation></message>
<message><source>Often printed on the device.</source>
<translation>Spesso è stampato sul dispositivo.</translation></message>
<message><source>Oman</source>
<translation>Oman</translation></message>
<message><source>On</source><comment>frequency</comment>
<translation>Su</translation></message>
<message><source>On MF and HF, wait 1 min from the alert, so that all of it has been sent.</source>
<translation>In MF e HF, attenda 1 min dall’allerta, perché sia trasmessa per intero.</translation></message>
<message><source>On a bridge: psd for personal devices, unit-display for a hardware base unit, none for a link that is only written to.</source>
<translation>In plancia: psd per i dispositivi personali, unit-display per un'unità base fisica, none per un collegamento di sola scrittura.</translation></message>
<message><source>On battery since</source>
<translation>A batteria dal</translation></message>
<message><source>On board</source>
<translation>A bordo</translation></message>
<message><source>On hold</source>
<translation>In attesa</translation></message>
<message><source>On passage</source>
<translation>In trasferimento</translation></message>
<message><source>On the bridge of a crabber, when a hand goes over the side</source>
<translation>Nella plancia di una barca da nasse, quando un marinaio cade fuori bordo</translation></message>
<message><source>On the chart: pan and zoom; Space picks at the cross</source>
<translation>Sulla carta: sposta e ingrandisci; Spazio seleziona sulla croce</translation></message>
<message><source>On the line from the vehicle</source>
<translation>In linea dal veicolo</translation></message>
<message><source>One Bluetooth LE device that has the Nordic UART service.</source>
<translation>Un dispositivo Bluetooth LE con il servizio Nordic UART.</translation></message>
<message><source>One base unit, plugged into this computer.</source>
<translation>Un'unità base collegata a questo computer.</translation></message>
<message><source>One burst, and then silence, is what a beacon sends as it is pulled under. It is no reason to wait for a second. The ellipse, the drift and the time to get there set the size of the search.</source>
<translation>Un burst e poi il silenzio è ciò che trasmette un radiofaro mentre viene trascinato a fondo. Non c'è motivo di attenderne un secondo. L'ellisse, la deriva e il tempo per arrivare fissano l'estensione della ricerca.</translation></message>
<message><source>One entry a line: its number, then its text. The numbers must be those that the base units use.</source>
<translation>Una voce per riga: il numero, poi il testo. I numeri devono essere quelli usati dalle unità base.</translation></message>
<message><source>One file with all that was heard, shown and done, and the fleet, fences, settings and recordings that go with it, for review or training.</source>
<translation>Un solo file con tutto ciò che è stato ricevuto, mostrato e fatto, con flotta, zone, impostazioni e registrazioni relative, per revisione o addestramento.</translation></message>
<message><source>One item a line. They hold from the next time that a phase is declared. A timer of 0 never sounds.</source>
<translation>Una voce per riga. Valgono dalla prossima dichiarazione di una fase. Un timer a 0 non suona mai.</translation></message>
<message><source>One line, for the course</source>
<translation>Una riga, per il corso</translation></message>
<message><source>One of everything, within three minutes</source>
<translation>Un po' di tutto, in tre minuti</translation></message>
<message><source>One position on each line</source>
<translation>Una posizione per riga</translation></message>
<message><source>One search lasts</source>
<translation>Una ricerca dura</translation></message>
<message><source>One vehicle, or two?</source>
<translation>Un veicolo o due?</translation></message>
<message><source>One weak burst</source>
<translation>Un solo burst debole</translation></message>
<message><source>Only a name is needed now. What the register and AIS know of the vessel is added. Times are UTC.</source>
<translation>Per ora basta un nome. Si aggiunge ciò che il registro e l'AIS sanno della nave. Gli orari sono UTC.</translation></message>
<message><source>Only the first {} areas were read, and {} left out</source>
<translation>Sono state lette solo le prime {} aree, e {} escluse</translation></message>
<message><source>Only the first {} recordings are named.</source>
<translation>Sono nominate solo le prime {} registrazioni.</translation></message>
<message><source>Only their AIS beacon, or the MOB key, can raise an alarm for them.</source>
<translation>Solo il suo radiofaro AIS o il tasto MOB possono dare l'allarme per questa persona.</translation></message>
<message><source>Only this desk knows of it. Sign in as an officer, and enter it again.</source>
<translation>Lo sa solo questa postazione. Accedere come ufficiale e inserirlo di nuovo.</translation></message>
<message><source>Opel or Vauxhall</source>
<translation>Opel o Vauxhall</translation></message>
<message><source>Open Homing, reply so that they know they are found, and follow the arrow.</source>
<translation>Aprire Homing, rispondere perché la persona sappia di essere localizzata e seguire la freccia.</translation></message>
<message><source>Open a MEOSAR recording</source>
<translation>Apri una registrazione MEOSAR</translation></message>
<message><source>Open a MEOSAR recording, or watch the folder where the ground station leaves them.
Its bursts are found, read and located here.
A beacon's hex ID or a SIT 185 alert can be pasted.</source>
<translation>Aprire una registrazione MEOSAR, o sorvegliare la cartella dove le lascia la stazione di terra.
I burst vengono trovati, letti e localizzati qui.
Si può incollare l'ID hex di un radiofaro o un'allerta SIT 185.</translation></message>
<message><source>Open a MEOSAR recording…</source>
<translation>Apri una registrazione MEOSAR…</translation></message>
<message><source>Open a SIT 185 message</source>
<translation>Apri un messaggio SIT 185</translation></message>
<message><source>Open a case</source>
<translation>Apri un caso</translation></message>
<message><source>Open a case file</source>
<translation>Apri un file di caso</translation></message>
<message><source>Open a case file…</source>
<translation>Apri un file di caso…</translation></message>
<message><source>Open a case on the alert</source>
<translation>Apri un caso sull'allerta</translation></message>
<message><source>Open a case on the alert; from a report; the Cases panel</source>
<translation>Apri un caso sull'allerta; da una segnalazione; il pannello Casi</translation></message>
<message><source>Open a case on {0}</source>
<translation>Aprire un caso per {0}</translation></message>
<message><source>Open a file…</source>
<translation>Apri un file…</translation></message>
<message><source>Open a log</source>
<translation>Apri un log</translation></message>
<message><source>Open a log…</source>
<translation>Apri un log…</translation></message>
<message><source>Open a recording…</source>
<translation>Apri registrazione…</translation></message>
<message><source>Open a scenario or an incident</source>
<translation>Apri uno scenario o un incidente</translation></message>
<message><source>Open alerts come back at the next start.</source>
<translation>Le allerte aperte tornano al prossimo avvio.</translation></message>
<message><source>Open case</source>
<translation>Apri caso</translation></message>
<message><source>Open the case</source>
<translation>Apri il caso</translation></message>
<message><source>Opened</source><comment>case</comment>
<translation>Aperto</translation></message>
<message><source>Opens a case with all that is known (Ctrl+K)</source>
<translation>Apre un caso con tutto ciò che è noto (Ctrl+K)</translation></message>
<message><source>Operator</source>
<translation>Operatore</translation></message>
<message><source>Operator's serial</source>
<translation>Seriale operatore</translation></message>
<message><source>Or as late as</source>
<translation>O al più tardi</translation></message>
<message><source>Orbitography</source>
<translation>Orbitografia</translation></message>
<message><source>Other</source>
<translation>Altro</translation></message>
<message><source>Other aids to navigation</source>
<translation>Altri ausili alla navigazione</translation></message>
<message><source>Other units</source>
<translation>Altre unità</translation></message>
<message><source>Other vehicle</source>
<translation>Altro veicolo</translation></message>
<message><source>Otherwise each start reads all of it again, and its old calls alarm again.</source>
<translation>Altrimenti ogni avvio lo rilegge tutto, e le vecchie chiamate danno di nuovo l'allarme.</translation></message>
<message><source>Our crew is at the vehicle, and has taken over.</source>
<translation>La nostra squadra è presso il veicolo e ha preso in carico l'intervento.</translation></message>
<message><source>Outcome</source>
<translation>Esito</translation></message>
<message><source>Outcome and remarks</source>
<translation>Esito e note</translation></message>
<message><source>Outside the beacon</source>
<translation>Esterna al radiofaro</translation></message>
<message><source>Over {} %</source>
<translation>Oltre il {} %</translation></message>
<message><source>Over {} m</source>
<translation>Oltre {} m</translation></message>
<message><source>Over {} s</source>
<translation>Oltre {} s</translation></message>
<message><source>Overdue</source>
<translation>In ritardo</translation></message>
<message><source>Overdue: {}</source>
<translation>In ritardo: {}</translation></message>
<message><source>Overload on link {}</source>
<translation>Sovraccarico sul collegamento {}</translation></message>
<message><source>Overview</source>
<translation>Sintesi</translation></message>
<message><source>Own alert, cancelled</source>
<translation>Propria allerta, annullata</translation></message>
<message><source>Own number</source>
<translation>Numero proprio</translation></message>
<message><source>Own position</source>
<translation>Propria posizione</translation></message>
<message><source>Own position is back</source>
<translation>Propria posizione ripristinata</translation></message>
<message><source>Own position is not known. Follow the signal.</source>
<translation>La propria posizione non è nota. Seguire il segnale.</translation></message>
<message><source>Own position is not known. Right-click the chart to mark the place.</source>
<translation>La propria posizione non è nota. Fare clic destro sulla carta per marcare il punto.</translation></message>
<message><source>Own position lost</source>
<translation>Propria posizione persa</translation></message>
<message><source>Own position was not known.</source>
<translation>La propria posizione non era nota.</translation></message>
<message><source>Own position was not known. Keep them in sight.</source>
<translation>La propria posizione non era nota. Non perdere di vista la persona.</translation></message>
<message><source>Own ship</source>
<translation>Propria nave</translation></message>
<message><source>Own ship's alert</source>
<translation>Allerta della propria nave</translation></message>
<message><source>Own ship's last known position, {} old at the time.</source>
<translation>Ultima posizione nota della propria nave, di {} prima.</translation></message>
<message><source>Own ship's position at that moment.</source>
<translation>Posizione della propria nave in quel momento.</translation></message>
<message><source>Own ship's position from a Qt Positioning source.</source>
<translation>La posizione della propria nave da una fonte Qt Positioning.</translation></message>
<message><source>Owner</source>
<translation>Proprietario</translation></message>
<message><source>Owner of {}</source>
<translation>Armatore di {}</translation></message>
<message><source>Owner's phone</source>
<translation>Tel. proprietario</translation></message>
<message><source>Owner's telephone</source>
<translation>Telefono del proprietario</translation></message>
<message><source>PANIC</source>
<translation>PANICO</translation></message>
<message><source>PAPER HALIBUT went out this morning, and her berth is empty.</source>
<translation>La PAPER HALIBUT è uscita stamattina e il suo ormeggio è vuoto.</translation></message>
<message><source>PAPER HALIBUT? I can see her from here, hauling, with all three on deck. They have a tarpaulin over the wheelhouse roof. I will give them a shout.</source>
<translation>La PAPER HALIBUT? La vedo da qui, sta salpando la rete, con tutti e tre in coperta. Hanno un telone sul tetto della timoneria. Ora li avviso.</translation></message>
<message><source>POC</source>
<translation>POC</translation></message>
<message><source>POD</source>
<translation>POD</translation></message>
<message><source>POS</source>
<translation>POS</translation></message>
<message><source>PRIORITY: </source>
<translation>PRIORITÀ: </translation></message>
<message><source>Page %1</source>
<translation>Pagina %1</translation></message>
<message><source>Pages of the beacon</source>
<translation>Pagine del radiofaro</translation></message>
<message><source>Pages of the case</source>
<translation>Pagine del caso</translation></message>
<message><source>Pages of the radio desk</source>
<translation>Pagine della postazione radio</translation></message>
<message><source>Pakistan</source>
<translation>Pakistan</translation></message>
<message><source>Palau</source>
<translation>Palau</translation></message>
<message><source>Palestine</source>
<translation>Palestina</translation></message>
<message><source>Panama</source>
<translation>Panama</translation></message>
<message><source>Panels</source>
<translation>Pannelli</translation></message>
<message><source>Panic button</source>
<translation>Pulsante antipanico</translation></message>
<message><source>Panic button: {}</source>
<translation>Pulsante antipanico: {}</translation></message>
<message><source>Papua New Guinea</source>
<translation>Papua Nuova Guinea</translation></message>
<message><source>Paraguay</source>
<translation>Paraguay</translation></message>
<message><source>Parallel track (PS)</source>
<translation>Rotte parallele (PS)</translation></message>
<message><source>Parameters</source>
<translation>Parametri</translation></message>
<message><source>Parent</source>
<translation>Nave</translation></message>
<message><source>Park</source>
<translation>Parcheggia</translation></message>
<message><source>Parked</source>
<translation>Parcheggiata</translation></message>
<message><source>Part</source>
<translation>Separa</translation></message>
<message><source>Part of the chart %1 cannot be read (%2).</source>
<translation>Parte della carta %1 è illeggibile (%2).</translation></message>
<message><source>Part of the coastline cannot be read (%1). Install it again.</source>
<translation>Parte della linea di costa è illeggibile (%1). Reinstallarla.</translation></message>
<message><source>Parted from the man overboard alarm.</source>
<translation>Separato dall'allarme di uomo in mare.</translation></message>
<message><source>Particulars</source>
<translation>Dati</translation></message>
<message><source>Partly</source>
<translation>In parte</translation></message>
<message><source>Pass it to search and rescue</source>
<translation>Passare al soccorso</translation></message>
<message><source>Pass mark</source>
<translation>Soglia</translation></message>
<message><source>Pass the alert to the rescue co-ordination centre.</source>
<translation>Inoltri l’allerta al centro di coordinamento del soccorso.</translation></message>
<message><source>Pass the new pattern to {}</source>
<translation>Comunicare il nuovo schema a {}</translation></message>
<message><source>Passed</source><comment>exercise</comment>
<translation>Superato</translation></message>
<message><source>Passed on to the watch</source>
<translation>Inoltrata alla guardia</translation></message>
<message><source>Passed to</source>
<translation>Passato a</translation></message>
<message><source>Passenger</source>
<translation>Passeggeri</translation></message>
<message><source>Password</source>
<translation>Password</translation></message>
<message><source>Past positions</source>
<translation>Posizioni precedenti</translation></message>
<message><source>Past tracks</source>
<translation>Tracce passate</translation></message>
<message><source>Paste a beacon's hex ID or message, or SIT 185 messages. It is only read until you give it to the watch (Ctrl+Enter), which raises its alert.</source>
<translation>Incollare l'ID hex o il messaggio di un radiofaro, oppure messaggi SIT 185. Viene solo letto finché non lo si passa alla guardia (Ctrl+Enter), che ne genera l'allerta.</translation></message>
<message><source>Paste a vehicle's minimum set of data. It is only read until you give it to the watch (Ctrl+Enter), which opens a session or joins the vehicle's own.</source>
<translation>Incollare la serie minima di dati di un veicolo. Viene solo letta finché non la si passa alla guardia (Ctrl+Enter), che apre una sessione o la unisce a quella del veicolo.</translation></message>
<message><source>Paste an MSD…</source>
<translation>Incolla MSD…</translation></message>
<message><source>Pasted</source>
<translation>Incollato</translation></message>
<message><source>Pattern</source><comment>search</comment>
<translation>Schema</translation></message>
<message><source>Pattern for %1</source>
<translation>Schema per %1</translation></message>
<message><source>Patterns as GPX</source>
<translation>Schemi in GPX</translation></message>
<message><source>Patterns as NMEA</source>
<translation>Schemi in NMEA</translation></message>
<message><source>Pattern…</source>
<translation>Schema…</translation></message>
<message><source>Pause</source>
<translation>Pausa</translation></message>
<message><source>Pause (s)</source>
<translation>Pausa (s)</translation></message>
<message><source>Pause or play (Ctrl+P)</source>
<translation>Pausa o riproduci (Ctrl+P)</translation></message>
<message><source>Pause or play; previous and next event</source>
<translation>Pausa o riproduci; evento precedente e successivo</translation></message>
<message><source>Person</source>
<translation>Persona</translation></message>
<message><source>Person in a survival suit</source>
<translation>Persona in tuta di sopravvivenza</translation></message>
<message><source>Person in the water</source>
<translation>Persona in acqua</translation></message>
<message><source>Person recovered</source>
<translation>Persona recuperata</translation></message>
<message><source>Person sitting, lifejacket</source>
<translation>Persona seduta, giubbotto di salvataggio</translation></message>
<message><source>Person upright, buoyancy aid</source>
<translation>Persona verticale, aiuto al galleggiamento</translation></message>
<message><source>Personal alarm</source>
<translation>Allarme personale</translation></message>
<message><source>Personal data before {} left the journal ({} records)</source>
<translation>Dati personali anteriori al {} rimossi dal giornale ({} registrazioni)</translation></message>
<message><source>Personal device %1</source>
<translation>Dispositivo personale %1</translation></message>
<message><source>Personal devices in use</source>
<translation>Dispositivi personali in uso</translation></message>
<message><source>Persons</source>
<translation>Persone</translation></message>
<message><source>Persons at risk</source>
<translation>Persone in pericolo</translation></message>
<message><source>Persons on board</source>
<translation>Persone a bordo</translation></message>
<message><source>Persons on board: {}</source>
<translation>Persone a bordo: {}</translation></message>
<message><source>Persons: %1.</source>
<translation>Persone: %1.</translation></message>
<message><source>Peru</source>
<translation>Perù</translation></message>
<message><source>Petrol: fire</source>
<translation>Benzina: incendio</translation></message>
<message><source>Phase</source>
<translation>Fase</translation></message>
<message><source>Phase…</source>
<translation>Fase…</translation></message>
<message><source>Philippines</source>
<translation>Filippine</translation></message>
<message><source>Phone</source>
<translation>Telefono</translation></message>
<message><source>Phone on board</source>
<translation>Tel. di bordo</translation></message>
<message><source>Phrasebook</source>
<translation>Frasario</translation></message>
<message><source>Phrasebook set. Texts from vessels: {}; to vessels: {}; words: {}; inputs: {}</source>
<translation>Frasario impostato. Testi dalle navi: {}; alle navi: {}; parole: {}; ingressi: {}</translation></message>
<message><source>Phrasebook…</source>
<translation>Frasario…</translation></message>
<message><source>Pilot</source>
<translation>Pilotina</translation></message>
<message><source>Pilot service</source>
<translation>Pilotaggio</translation></message>
<message><source>Pitcairn Islands</source>
<translation>Isole Pitcairn</translation></message>
<message><source>Plain HTTP: put a proxy with a certificate in front of it.</source>
<translation>HTTP in chiaro: anteporre un proxy con un certificato.</translation></message>
<message><source>Plan for me</source>
<translation>Pianifica</translation></message>
<message><source>Planned for {}: {}</source>
<translation>Pianificato per {}: {}</translation></message>
<message><source>Plate</source>
<translation>Targa</translation></message>
<message><source>Play</source>
<translation>Riproduci</translation></message>
<message><source>Play the recording</source>
<translation>Riproduci la registrazione</translation></message>
<message><source>Pleasure craft</source>
<translation>Unità da diporto</translation></message>
<message><source>Plug the device in, then open the list.</source>
<translation>Collegare il dispositivo, poi aprire l'elenco.</translation></message>
<message><source>Point</source>
<translation>Punto</translation></message>
<message><source>Poland</source>
<translation>Polonia</translation></message>
<message><source>Poll</source>
<translation>Interroga</translation></message>
<message><source>Poll {0}</source>
<translation>Interrogare {0}</translation></message>
<message><source>Polled</source><comment>time to poll</comment>
<translation>Interrogata</translation></message>
<message><source>Polling %1</source>
<translation>Interrog. %1</translation></message>
<message><source>Polls and acknowledgements wait, and go when it returns. Check the gateway, its network and its account.</source>
<translation>Interrogazioni e conferme attendono e partiranno al suo ritorno. Controllare il gateway, la rete e l'account.</translation></message>
<message><source>Polygon</source>
<translation>Poligono</translation></message>
<message><source>Port</source>
<translation>Porta</translation></message>
<message><source>Port for TLS</source>
<translation>Porta TLS</translation></message>
<message><source>Port tender</source>
<translation>Unità di servizio portuale</translation></message>
<message><source>Port-hand beacon</source>
<translation>Meda laterale sinistra</translation></message>
<message><source>Port-hand buoy</source>
<translation>Boa laterale sinistra</translation></message>
<message><source>Portable VHF</source>
<translation>VHF portatile</translation></message>
<message><source>Portable VHF emergency battery</source>
<translation>Batteria di emergenza del VHF portatile</translation></message>
<message><source>Portable VHF: test, not on Ch 16</source>
<translation>VHF portatile: prova, non su Ch 16</translation></message>
<message><source>Ports for sound</source>
<translation>Porte audio</translation></message>
<message><source>Portugal</source>
<translation>Portogallo</translation></message>
<message><source>Position</source>
<translation>Posizione</translation></message>
<message><source>Position from</source>
<translation>Fonte posizione</translation></message>
<message><source>Position report</source>
<translation>Rapporto di posizione</translation></message>
<message><source>Position reports and polls, through an adapter to your service provider.</source>
<translation>Rapporti di posizione e interrogazioni, tramite un adattatore verso il fornitore del servizio.</translation></message>
<message><source>Position request</source>
<translation>Richiesta di posizione</translation></message>
<message><source>Positions and times stay, and so does a name that was
only ever typed in a text. Recordings are left out.</source>
<translation>Restano posizioni e orari, e ogni nome che sia stato solo
digitato in un testo. Le registrazioni sono escluse.</translation></message>
<message><source>Positions disagree</source>
<translation>Posizioni discordanti</translation></message>
<message><source>Positions may be late. Distress messages go first and are never dropped.</source>
<translation>Le posizioni possono arrivare in ritardo. I messaggi di soccorso hanno la precedenza e non sono mai scartati.</translation></message>
<message><source>Posted</source><comment>eCall</comment>
<translation>Inviato</translation></message>
<message><source>Power</source>
<translation>Energia</translation></message>
<message><source>Preferred channel port-hand beacon</source>
<translation>Meda sinistra di canale preferenziale</translation></message>
<message><source>Preferred channel port-hand buoy</source>
<translation>Boa sinistra di canale preferenziale</translation></message>
<message><source>Preferred channel starboard-hand beacon</source>
<translation>Meda dritta di canale preferenziale</translation></message>
<message><source>Preferred channel starboard-hand buoy</source>
<translation>Boa dritta di canale preferenziale</translation></message>
<message><source>Press MOB</source>
<translation>Premere MOB</translation></message>
<message><source>Press Plan for me, or task a unit under Help and give it a pattern.</source>
<translation>Premere Pianifica, o assegnare un'unità in Mezzi e darle uno schema.</translation></message>
<message><source>Press the panic button</source>
<translation>Premi il pulsante antipanico</translation></message>
<message><source>Pressed by accident</source>
<translation>Premuto per errore</translation></message>
<message><source>Preview</source>
<translation>Anteprima</translation></message>
<message><source>Previous event (F7)</source>
<translation>Evento precedente (F7)</translation></message>
<message><source>Print the radio log</source>
<translation>Stampa il giornale radio</translation></message>
<message><source>Print to PDF…</source>
<translation>Stampa in PDF…</translation></message>
<message><source>Priority</source>
<translation>Priorità</translation></message>
<message><source>Private key</source>
<translation>Chiave privata</translation></message>
<message><source>Probable error</source>
<translation>Errore probabile</translation></message>
<message><source>Progress</source>
<translation>Avanzamento</translation></message>
<message><source>Progress of the recording</source>
<translation>Avanzamento della registrazione</translation></message>
<message><source>Proposed</source>
<translation>Proposta</translation></message>
<message><source>Proposed, not yet told</source>
<translation>Proposta, non ancora avvisata</translation></message>
<message><source>Protocol</source>
<translation>Protocollo</translation></message>
<message><source>Puerto Rico</source>
<translation>Porto Rico</translation></message>
<message><source>Pushing or towing alongside</source>
<translation>Spinta o rimorchio di fianco</translation></message>
<message><source>Put alert %1 here: %2</source>
<translation>Colloca qui l'allerta %1: %2</translation></message>
<message><source>Put on the nuisance list: {}</source>
<translation>Messo nella lista dei molesti: {}</translation></message>
<message><source>Put the caller on the nuisance list…</source>
<translation>Metti il chiamante nella lista dei molesti…</translation></message>
<message><source>Puts her in the register</source>
<translation>La inserisce nel registro</translation></message>
<message><source>Qatar</source>
<translation>Qatar</translation></message>
<message><source>Quality</source>
<translation>Qualità</translation></message>
<message><source>Queues</source>
<translation>Code</translation></message>
<message><source>RANGE</source>
<translation>DISTANZA</translation></message>
<message><source>REPLAY</source>
<translation>RIPRODUZIONE</translation></message>
<message><source>Racon</source>
<translation>Racon</translation></message>
<message><source>Radar SART sighted</source>
<translation>SART radar avvistato</translation></message>
<message><source>Radar SART…</source>
<translation>SART radar…</translation></message>
<message><source>Radar's position</source>
<translation>Posizione del radar</translation></message>
<message><source>Radio</source>
<translation>Radio</translation></message>
<message><source>Radio %1 %2</source>
<translation>Radio %1 %2</translation></message>
<message><source>Radio call sign user</source>
<translation>Utente con nominativo radio</translation></message>
<message><source>Radio equipment of {}: {}</source>
<translation>Dotazione radio ({}): {}</translation></message>
<message><source>Radio log</source>
<translation>Giornale radio</translation></message>
<message><source>Radius</source>
<translation>Raggio</translation></message>
<message><source>Radius R</source>
<translation>Raggio R</translation></message>
<message><source>Raft for 15-50</source>
<translation>Zattera da 15-50</translation></message>
<message><source>Raft for 4-14, no drogue</source>
<translation>Zattera da 4-14, senza ancora galleggiante</translation></message>
<message><source>Raft for 4-14, with drogue</source>
<translation>Zattera da 4-14, con ancora galleggiante</translation></message>
<message><source>Raft, capsized</source>
<translation>Zattera capovolta</translation></message>
<message><source>Raft, deep ballast</source>
<translation>Zattera, zavorra profonda</translation></message>
<message><source>Raft, no ballast</source>
<translation>Zattera senza zavorra</translation></message>
<message><source>Raft, shallow ballast</source>
<translation>Zattera, zavorra poco profonda</translation></message>
<message><source>Raise</source>
<translation>Genera</translation></message>
<message><source>Raise it where traffic is thin. 0 lets the link stay silent.</source>
<translation>Aumentarlo dove il traffico è scarso. 0 consente al collegamento di restare muto.</translation></message>
<message><source>Raise max_targets in the configuration, or narrow the feed.</source>
<translation>Aumenti max_targets nella configurazione o restringa il flusso di dati.</translation></message>
<message><source>Raise the alert</source>
<translation>Genera l’allerta</translation></message>
<message><source>Raised</source>
<translation>Generata</translation></message>
<message><source>Raised at {} by a station that was cut off. {}</source>
<translation>Attivata il {} da una stazione che era isolata. {}</translation></message>
<message><source>Rang {}</source>
<translation>Telefonata: {}</translation></message>
<message><source>Range</source>
<translation>Distanza</translation></message>
<message><source>Range and bearing</source>
<translation>Distanza e rilevamento</translation></message>
<message><source>Range and bearing: %1 the far end.</source>
<translation>Distanza e rilevamento: %1 sul punto finale.</translation></message>
<message><source>Range and bearing: %1 the start.</source>
<translation>Distanza e rilevamento: %1 sul punto iniziale.</translation></message>
<message><source>Range and bearing; circular fence; polygon fence</source>
<translation>Distanza e rilevamento; zona circolare; zona poligonale</translation></message>
<message><source>Range from own ship</source>
<translation>Distanza dalla propria nave</translation></message>
<message><source>Rapid response, plain sum</source>
<translation>Risposta rapida, somma semplice</translation></message>
<message><source>Raster charts</source>
<translation>Carte raster</translation></message>
<message><source>Read</source>
<translation>Leggi</translation></message>
<message><source>Read a file…</source>
<translation>Leggi un file…</translation></message>
<message><source>Read a forecast</source>
<translation>Leggi una previsione</translation></message>
<message><source>Read as %1</source>
<translation>Letto come %1</translation></message>
<message><source>Read as %1, %2 ago</source>
<translation>Letto come %1, %2 fa</translation></message>
<message><source>Read as %1, in %2</source>
<translation>Letto come %1, tra %2</translation></message>
<message><source>Read from a case file: {}</source>
<translation>Letto da un file di caso: {}</translation></message>
<message><source>Read it in full under Radio, and decide whether you can help.</source>
<translation>Lo legga per intero in Radio e valuti se può prestare aiuto.</translation></message>
<message><source>Read it yourself, or ask the sender: it may be a distress alert.</source>
<translation>Leggerlo di persona o chiedere al mittente: può essere un'allerta di soccorso.</translation></message>
<message><source>Read the message</source>
<translation>Leggi il messaggio</translation></message>
<message><source>Read the warning, and keep clear as it says.</source>
<translation>Legga l’avviso e si tenga a distanza come indicato.</translation></message>
<message><source>Reading ahead: %1 %</source>
<translation>Lettura anticipata: %1 %</translation></message>
<message><source>Reading the journal</source>
<translation>Lettura del giornale</translation></message>
<message><source>Reading the state of the watch. Nothing is shown yet.</source>
<translation>Lettura dello stato della guardia. Non è ancora mostrato nulla.</translation></message>
<message><source>Reading…</source>
<translation>Lettura…</translation></message>
<message><source>Rear leading light</source>
<translation>Fanale posteriore di allineamento</translation></message>
<message><source>Reason</source>
<translation>Motivo</translation></message>
<message><source>Reason: {}</source>
<translation>Motivo: {}</translation></message>
<message><source>Received %1</source>
<translation>Ricevuti %1</translation></message>
<message><source>Received ashore. No officer yet</source>
<translation>Ricevuto a terra. Nessun ufficiale</translation></message>
<message><source>Receiver</source>
<translation>Ricevitore</translation></message>
<message><source>Receiver %1</source>
<translation>Ricevitore %1</translation></message>
<message><source>Record</source>
<translation>Registra</translation></message>
<message><source>Record an inquiry</source>
<translation>Registra un accertamento</translation></message>
<message><source>Record into</source>
<translation>Registra in</translation></message>
<message><source>Record the dispatch</source>
<translation>Registra l'inoltro</translation></message>
<message><source>Record the persons</source>
<translation>Registra le persone</translation></message>
<message><source>Recording %1: %2</source>
<translation>Registrazione %1: %2</translation></message>
<message><source>Recording %1: %2. %3</source>
<translation>Registrazione %1: %2. %3</translation></message>
<message><source>Recordings</source>
<translation>Registrazioni</translation></message>
<message><source>Recordings are not being watched</source>
<translation>Le registrazioni non sono sorvegliate</translation></message>
<message><source>Recordings cannot be made anonymous, and are left out: {}.</source>
<translation>Le registrazioni non si possono rendere anonime e sono escluse: {}.</translation></message>
<message><source>Recordings may be solved again. After a restart, check under Beacons that the folder is still watched.</source>
<translation>Le registrazioni potrebbero essere rielaborate. Dopo un riavvio, verificare in Radiofari che la cartella sia ancora sorvegliata.</translation></message>
<message><source>Recordings past the limit of {} MiB and {} files are only named, and can be put beside this file: {}.</source>
<translation>Le registrazioni oltre il limite di {} MiB e {} file sono solo nominate, e si possono mettere accanto a questo file: {}.</translation></message>
<message><source>Recordings that could not be found are only named: {}.</source>
<translation>Le registrazioni non trovate sono solo nominate: {}.</translation></message>
<message><source>Records of eCalls had been erased as personal data: {}.</source>
<translation>Record di eCall cancellati in quanto dati personali: {}.</translation></message>
<message><source>Recovered and on board</source>
<translation>Recuperato e a bordo</translation></message>
<message><source>Reference point</source>
<translation>Punto di riferimento</translation></message>
<message><source>Refused %1: it is not in the allow list</source>
<translation>Rifiutato %1: non è tra gli indirizzi ammessi</translation></message>
<message><source>Refused %1: it is not in the allow list (%2 refused so far)</source>
<translation>Rifiutato %1: non è tra gli indirizzi ammessi (%2 rifiuti finora)</translation></message>
<message><source>Refused %1: the limit of %2 connections is reached</source>
<translation>Rifiutato %1: raggiunto il limite di %2 connessioni</translation></message>
<message><source>Refused a call from {} with {}: {}</source>
<translation>Rifiutata una chiamata da {} con {}: {}</translation></message>
<message><source>Refused a delivery of over %1 bytes</source>
<translation>Rifiutata una consegna di oltre %1 byte</translation></message>
<message><source>Refused a post: %1</source>
<translation>Rifiutato un invio: %1</translation></message>
<message><source>Refused a request from {} with {}: {}</source>
<translation>Rifiutata una richiesta da {} con {}: {}</translation></message>
<message><source>Refused a request without the right secret (%1 refused so far)</source>
<translation>Rifiutata una richiesta senza il segreto corretto (%1 rifiuti finora)</translation></message>
<message><source>Refused a request without the right token (%1 refused so far)</source>
<translation>Rifiutata una richiesta senza il token giusto (%1 rifiutate finora)</translation></message>
<message><source>Register</source><comment>of vessels</comment>
<translation>Registro</translation></message>
<message><source>Register: {}</source>
<translation>Registro navi: {}</translation></message>
<message><source>Register: {} removed</source>
<translation>Registro navi: rimozione di {}</translation></message>
<message><source>Register…</source>
<translation>Registra…</translation></message>
<message><source>Registration</source>
<translation>Immatricolazione</translation></message>
<message><source>Relay acknowledgement</source>
<translation>Ricevuta di rilancio</translation></message>
<message><source>Relay the distress by DSC</source>
<translation>Rilanciare il soccorso via DSC</translation></message>
<message><source>Relayed by</source>
<translation>Rilanciato da</translation></message>
<message><source>Relayed by {} and {} more.</source>
<translation>Rilanciata da {} e da altre stazioni ({}).</translation></message>
<message><source>Relayed by {}.</source>
<translation>Rilanciata da {}.</translation></message>
<message><source>Release</source><comment>rescue unit</comment>
<translation>Svincola</translation></message>
<message><source>Release the unit</source>
<translation>Svincola l'unità</translation></message>
<message><source>Released</source>
<translation>Svincolata</translation></message>
<message><source>Remark</source>
<translation>Nota</translation></message>
<message><source>Remove</source>
<translation>Rimuovi</translation></message>
<message><source>Remove %1?</source>
<translation>Rimuovere %1?</translation></message>
<message><source>Remove %1? Calls on it will no longer be heard.</source>
<translation>Rimuovere %1? Le sue chiamate non saranno più ricevute.</translation></message>
<message><source>Remove added raster charts</source>
<translation>Rimuovi le carte raster aggiunte</translation></message>
<message><source>Remove the current forecast</source>
<translation>Rimuovi la previsione di corrente</translation></message>
<message><source>Remove the pattern</source>
<translation>Rimuovi lo schema</translation></message>
<message><source>Remove the wind forecast</source>
<translation>Rimuovi la previsione di vento</translation></message>
<message><source>Remove this waypoint</source>
<translation>Rimuovi questo waypoint</translation></message>
<message><source>Removed the link {}</source>
<translation>Rimosso il collegamento {}</translation></message>
<message><source>Remove…</source>
<translation>Rimuovi…</translation></message>
<message><source>Rename</source>
<translation>Rinomina</translation></message>
<message><source>Reopen</source>
<translation>Riapri</translation></message>
<message><source>Reopen after (s)</source>
<translation>Riapri dopo (s)</translation></message>
<message><source>Reopen case %1</source>
<translation>Riapri il caso %1</translation></message>
<message><source>Reopen…</source>
<translation>Riapri…</translation></message>
<message><source>Repeater {} is silent</source>
<translation>Il ripetitore {} è muto</translation></message>
<message><source>Replace by</source>
<translation>Scadenza</translation></message>
<message><source>Replace names, numbers and identities</source>
<translation>Sostituisci nomi, numeri e identità</translation></message>
<message><source>Reply</source>
<translation>Rispondi</translation></message>
<message><source>Reply first. It tells the person that they are heard, and makes the beacon call five times a second, which gives the bearings for a fix. Out of range, nothing more will be heard.</source>
<translation>Prima risponda. Così la persona sa di essere sentita, e il radiofaro chiama cinque volte al secondo, fornendo i rilevamenti per un punto. Fuori portata non si sentirà più nulla.</translation></message>
<message><source>Reply to the beacon</source>
<translation>Rispondi al radiofaro</translation></message>
<message><source>Replying: you are found.</source>
<translation>Risposta in corso: vi abbiamo localizzati.</translation></message>
<message><source>Replying; the beacon has not heard us yet.</source>
<translation>Risposta in corso; il radiofaro non ci ha ancora ricevuti.</translation></message>
<message><source>Report interval of %1</source>
<translation>Intervallo dei rapporti di %1</translation></message>
<message><source>Report missed</source>
<translation>Rapporto mancato</translation></message>
<message><source>Reported by</source>
<translation>Segnalato da</translation></message>
<message><source>Reported on board by {}.</source>
<translation>Segnalato a bordo da {}.</translation></message>
<message><source>Reported safe. If it is in port, choose Stop in its details.</source>
<translation>Risulta al sicuro. Se è in porto, scegliere Ferma nei suoi dettagli.</translation></message>
<message><source>Reports</source>
<translation>Rapporti</translation></message>
<message><source>Rescue unit</source>
<translation>Unità di soccorso</translation></message>
<message><source>Rescue units</source>
<translation>Unità di soccorso</translation></message>
<message><source>Rescue units…</source>
<translation>Unità di soccorso…</translation></message>
<message><source>Rescue vessel</source>
<translation>Nave di soccorso</translation></message>
<message><source>Rescued</source>
<translation>Salvato</translation></message>
<message><source>Reserve power, if it is not a battery</source>
<translation>Energia di riserva, se non è una batteria</translation></message>
<message><source>Reserved (10)</source>
<translation>Riservato (10)</translation></message>
<message><source>Reserved (13)</source>
<translation>Riservato (13)</translation></message>
<message><source>Reserved (9)</source>
<translation>Riservato (9)</translation></message>
<message><source>Reset the layout</source>
<translation>Ripristina la disposizione</translation></message>
<message><source>Reshape</source>
<translation>Ridisegna</translation></message>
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
<translation>Risoluzione</translation></message>
<message><source>Responders have it</source>
<translation>Se ne occupano i soccorritori</translation></message>
<message><source>Restricted manoeuvrability</source>
<translation>Manovrabilità limitata</translation></message>
<message><source>Result</source>
<translation>Risultato</translation></message>
<message><source>Resume</source>
<translation>Riprendi</translation></message>
<message><source>Resume</source><comment>eCall</comment>
<translation>Riprendi</translation></message>
<message><source>Retrieve</source>
<translation>Recupera</translation></message>
<message><source>Return link</source>
<translation>Canale di ritorno</translation></message>
<message><source>Return link location</source>
<translation>Localizzazione con canale di ritorno</translation></message>
<message><source>Returning to port</source>
<translation>Rientriamo in porto</translation></message>
<message><source>Review</source>
<translation>Riesame</translation></message>
<message><source>Right datum</source>
<translation>Datum destro</translation></message>
<message><source>Right-click the chart to place a vessel, a unit or an event. Drag a waypoint to move it.</source>
<translation>Clic destro sulla carta per porre una nave, un'unità o un evento. Trascini un waypoint per spostarlo.</translation></message>
<message><source>Ring</source><comment>telephone</comment>
<translation>Chiama</translation></message>
<message><source>Ring about {0}</source>
<translation>Telefonare per {0}</translation></message>
<message><source>Ring someone</source>
<translation>Chiama qualcuno</translation></message>
<message><source>Ringing</source>
<translation>Squilla</translation></message>
<message><source>Ring…</source>
<translation>Chiama…</translation></message>
<message><source>Road crash</source>
<translation>Incidente stradale</translation></message>
<message><source>RockBLOCK</source>
<translation>RockBLOCK</translation></message>
<message><source>Romania</source>
<translation>Romania</translation></message>
<message><source>Route</source>
<translation>Percorso</translation></message>
<message><source>Routine</source>
<translation>Routine</translation></message>
<message><source>Routine call</source>
<translation>Chiamata di routine</translation></message>
<message><source>Routine lines dropped under overload. Distress is never dropped.</source>
<translation>Righe ordinarie scartate per sovraccarico. Il soccorso non viene mai scartato.</translation></message>
<message><source>Routine traffic before {} left the journal ({} records)</source>
<translation>Traffico ordinario anteriore al {} rimosso dal giornale ({} registrazioni)</translation></message>
<message><source>Routine traffic up to {} had expired, so the first state lacks whatever was heard only before then.</source>
<translation>Il traffico ordinario fino a {} era scaduto, quindi allo stato iniziale manca ciò che è stato ricevuto solo prima.</translation></message>
<message><source>Routine traffic up to {} had expired. Alerts and actions are all there, but positions are not, and a replay of the inputs may differ.</source>
<translation>Il traffico ordinario fino a {} era scaduto. Allerte e azioni ci sono tutte, ma le posizioni no, e una riproduzione degli ingressi può differire.</translation></message>
<message><source>Rows left out: %1.</source>
<translation>Righe escluse: %1.</translation></message>
<message><source>Rows left out: %L1.</source>
<translation>Righe escluse: %L1.</translation></message>
<message><source>Rows of the coast station list were left out</source>
<translation>Righe dell'elenco delle stazioni costiere sono state omesse</translation></message>
<message><source>Rows of the fleet file were left out</source>
<translation>Righe del file della flotta sono state omesse</translation></message>
<message><source>Rule out neither. An encoded position may be old, and a computed one is thrown off by a beacon that moves.</source>
<translation>Non escluderne nessuna. Una posizione codificata può essere vecchia, e una calcolata è falsata da un radiofaro in movimento.</translation></message>
<message><source>Russia</source>
<translation>Russia</translation></message>
<message><source>Rwanda</source>
<translation>Ruanda</translation></message>
<message><source>Réunion</source>
<translation>Riunione</translation></message>
<message><source>SAR aircraft</source>
<translation>Aeromobile SAR</translation></message>
<message><source>SART active</source>
<translation>SART attivo</translation></message>
<message><source>SART battery</source>
<translation>Batteria del SART</translation></message>
<message><source>SART in {}. {}</source>
<translation>SART in {}. {}</translation></message>
<message><source>SART, radar or AIS</source>
<translation>SART, radar o AIS</translation></message>
<message><source>SART: self-test and mounting</source>
<translation>SART: autotest e supporto</translation></message>
<message><source>SCENARIO</source>
<translation>SCENARIO</translation></message>
<message><source>SILENT for %1</source>
<translation>MUTO da %1</translation></message>
<message><source>SIT 185 bulletin</source>
<translation>Bollettino SIT 185</translation></message>
<message><source>SIT 185 bulletin {} written for {}</source>
<translation>Bollettino SIT 185 {} redatto per {}</translation></message>
<message><source>SITREP</source>
<translation>SITREP</translation></message>
<message><source>SITREP %1</source>
<translation>SITREP %1</translation></message>
<message><source>SITREP as text</source>
<translation>SITREP come testo</translation></message>
<message><source>SITREP {}{} issued to {}</source>
<translation>SITREP {}{} emesso per {}</translation></message>
<message><source>SITREPs</source>
<translation>SITREP</translation></message>
<message><source>SMS</source>
<translation>SMS</translation></message>
<message><source>SMS modem</source>
<translation>Modem SMS</translation></message>
<message><source>SMS number</source>
<translation>Numero SMS</translation></message>
<message><source>STANDBY</source>
<translation>RISERVA</translation></message>
<message><source>SUSPENDED, OR CLOSED IN THE LAST 12 HOURS
</source>
<translation>SOSPESI, O CHIUSI NELLE ULTIME 12 ORE
</translation></message>
<message><source>Safe</source>
<translation>In salvo</translation></message>
<message><source>Safe on board: {}.</source>
<translation>In salvo a bordo: {}.</translation></message>
<message><source>Safe water beacon</source>
<translation>Meda di acque sicure</translation></message>
<message><source>Safe water buoy</source>
<translation>Boa di acque sicure</translation></message>
<message><source>Safety</source>
<translation>Sicurezza</translation></message>
<message><source>Safety call</source>
<translation>Chiamata di sicurezza</translation></message>
<message><source>Safety factor</source>
<translation>Fattore di sicurezza</translation></message>
<message><source>Safety message from {}</source>
<translation>Messaggio di sicurezza da {}</translation></message>
<message><source>Safety messages</source>
<translation>Messaggi di sicurezza</translation></message>
<message><source>Said to the vehicle now, and at each call that it makes</source>
<translation>Comunicato al veicolo ora e a ogni sua chiamata</translation></message>
<message><source>Sailed</source>
<translation>Partenza</translation></message>
<message><source>Sailing</source>
<translation>A vela</translation></message>
<message><source>Saint Helena and Ascension</source>
<translation>Sant’Elena e Ascensione</translation></message>
<message><source>Saint Kitts and Nevis</source>
<translation>Saint Kitts e Nevis</translation></message>
<message><source>Saint Lucia</source>
<translation>Santa Lucia</translation></message>
<message><source>Saint Pierre and Miquelon</source>
<translation>Saint-Pierre e Miquelon</translation></message>
<message><source>Saint Vincent and the Grenadines</source>
<translation>Saint Vincent e Grenadine</translation></message>
<message><source>Same as %1?</source>
<translation>Come la %1?</translation></message>
<message><source>Same casualty</source>
<translation>È lo stesso</translation></message>
<message><source>Samoa</source>
<translation>Samoa</translation></message>
<message><source>San Marino</source>
<translation>San Marino</translation></message>
<message><source>Satellite</source>
<translation>Satellite</translation></message>
<message><source>Satellite navigation</source>
<translation>Navigazione satellitare</translation></message>
<message><source>Satellite terminal</source>
<translation>Terminale satellitare</translation></message>
<message><source>Satellites</source>
<translation>Satelliti</translation></message>
<message><source>Satisfactory</source>
<translation>Regolare</translation></message>
<message><source>Saudi Arabia</source>
<translation>Arabia Saudita</translation></message>
<message><source>Save</source>
<translation>Salva</translation></message>
<message><source>Save GPX…</source>
<translation>Salva GPX…</translation></message>
<message><source>Save PDF…</source>
<translation>Salva PDF…</translation></message>
<message><source>Save as PDF…</source>
<translation>Salva come PDF…</translation></message>
<message><source>Save as…</source>
<translation>Salva come…</translation></message>
<message><source>Save equipment</source>
<translation>Salva le dotazioni</translation></message>
<message><source>Save the bulletin</source>
<translation>Salva il bollettino</translation></message>
<message><source>Save the call as audio</source>
<translation>Salva la chiamata come audio</translation></message>
<message><source>Save the debrief</source>
<translation>Salva il debriefing</translation></message>
<message><source>Save the dossier</source>
<translation>Salva il fascicolo</translation></message>
<message><source>Save the scenario</source>
<translation>Salva lo scenario</translation></message>
<message><source>Saved %1</source>
<translation>Salvato %1</translation></message>
<message><source>Saved %1 (%2): %3 from %4.</source>
<translation>Salvato %1 (%2): %3 da %4.</translation></message>
<message><source>Saved as %1</source>
<translation>Salvato come %1</translation></message>
<message><source>Saved as %1. Play it into the transmitter to send it.</source>
<translation>Salvata come %1. La riproduca nel trasmettitore per inviarla.</translation></message>
<message><source>Saved: %1, %2</source>
<translation>Salvato: %1, %2</translation></message>
<message><source>Save…</source>
<translation>Salva…</translation></message>
<message><source>Say who has taken it on.</source>
<translation>Indicare chi l'ha presa in carico.</translation></message>
<message><source>Says</source>
<translation>Contenuto</translation></message>
<message><source>Says whether the beacon belongs to a man overboard</source>
<translation>Indica se il radiofaro è di un uomo in mare</translation></message>
<message><source>Scenario</source>
<translation>Scenario</translation></message>
<message><source>Scenarios</source>
<translation>Scenari</translation></message>
<message><source>Scenarios and incidents (*.toml *.jsonl *.gz *.nmea *.log *.txt);;All files (*)</source>
<translation>Scenari e incidenti (*.toml *.jsonl *.gz *.nmea *.log *.txt);;Tutti i file (*)</translation></message>
<message><source>Score</source>
<translation>Punti</translation></message>
<message><source>Scores</source>
<translation>Punteggi</translation></message>
<message><source>Sea</source>
<translation>Mare</translation></message>
<message><source>Sea area {}</source>
<translation>Area {}</translation></message>
<message><source>Sea area {}, {} from {}</source>
<translation>Area {}, a {} da {}</translation></message>
<message><source>Sea areas</source>
<translation>Aree GMDSS</translation></message>
<message><source>Sea areas may be wrong. Mend the file, then import it under Radio or start again.</source>
<translation>Le aree di mare potrebbero essere errate. Correggere il file, poi importarlo in Radio o riavviare.</translation></message>
<message><source>Sea, metres</source>
<translation>Mare, metri</translation></message>
<message><source>Search</source><comment>at sea</comment>
<translation>Ricerca</translation></message>
<message><source>Search and rescue</source>
<translation>Ricerca e soccorso</translation></message>
<message><source>Search and rescue message</source>
<translation>Messaggio di ricerca e soccorso</translation></message>
<message><source>Search beacon {} calling</source>
<translation>Radiofaro di ricerca {} in chiamata</translation></message>
<message><source>Search beacon {} cancelled</source>
<translation>Radiofaro di ricerca {} annullato</translation></message>
<message><source>Search beacon {} woken</source>
<translation>Radiofaro di ricerca {} risvegliato</translation></message>
<message><source>Search beacons</source>
<translation>Radiofari di ricerca</translation></message>
<message><source>Search ended</source>
<translation>Ricerca conclusa</translation></message>
<message><source>Search for</source><comment>at sea</comment>
<translation>Si cerca</translation></message>
<message><source>Search object</source>
<translation>Oggetto della ricerca</translation></message>
<message><source>Search plan</source>
<translation>Piano di ricerca</translation></message>
<message><source>Search the log</source>
<translation>Cerca</translation></message>
<message><source>Searched</source>
<translation>Conclusa</translation></message>
<message><source>Searcher's error Y</source>
<translation>Errore dell'unità Y</translation></message>
<message><source>Searching</source><comment>speed</comment>
<translation>In ricerca</translation></message>
<message><source>Second generation</source>
<translation>Seconda generazione</translation></message>
<message><source>Sector (VS)</source>
<translation>A settori (VS)</translation></message>
<message><source>Sector light</source>
<translation>Fanale a settori</translation></message>
<message><source>Security</source><comment>beacon</comment>
<translation>Security</translation></message>
<message><source>See a boat's bridge</source>
<translation>Vedi una plancia</translation></message>
<message><source>Seeking…</source>
<translation>Ricerca…</translation></message>
<message><source>Seen by</source>
<translation>Visto da</translation></message>
<message><source>Seen on radar at {}, {} from {}</source>
<translation>Visto al radar per {}, a {} da {}</translation></message>
<message><source>Self-test</source>
<translation>Autotest</translation></message>
<message><source>Send</source>
<translation>Invia</translation></message>
<message><source>Send DSC…</source>
<translation>Invia DSC…</translation></message>
<message><source>Send MAYDAY on channel 16 as well.</source>
<translation>Lanciare anche un MAYDAY sul canale 16.</translation></message>
<message><source>Send a DSC call</source>
<translation>Invia una chiamata DSC</translation></message>
<message><source>Send a SITREP</source>
<translation>Inviare un SITREP</translation></message>
<message><source>Send a text</source>
<translation>Invia un testo</translation></message>
<message><source>Send a text from the bridge</source>
<translation>Invia un testo dalla plancia</translation></message>
<message><source>Send it from the equipment itself, or again when the database is back.</source>
<translation>Inviarlo dall'apparato stesso, o di nuovo quando torna il database.</translation></message>
<message><source>Send no unit</source>
<translation>Non inviare unità</translation></message>
<message><source>Send no unit for {0}</source>
<translation>Non inviare unità per {0}</translation></message>
<message><source>Send the MAYDAY by voice on {}.</source>
<translation>Trasmetta il MAYDAY in fonia su {}.</translation></message>
<message><source>Send the beacon a text</source>
<translation>Invia un testo al radiofaro</translation></message>
<message><source>Send the shore a text</source>
<translation>Inviare un testo a terra</translation></message>
<message><source>Send to</source>
<translation>Invia a</translation></message>
<message><source>Senegal</source>
<translation>Senegal</translation></message>
<message><source>Sent: {}</source>
<translation>Inviato: {}</translation></message>
<message><source>Sep</source>
<translation>set</translation></message>
<message><source>Serbia</source>
<translation>Serbia</translation></message>
<message><source>Serial number</source>
<translation>N. di serie</translation></message>
<message><source>Serial user</source>
<translation>Utente con numero di serie</translation></message>
<message><source>Service</source>
<translation>Servizio</translation></message>
<message><source>Session card</source>
<translation>Scheda della sessione</translation></message>
<message><source>Set</source>
<translation>Imposta</translation></message>
<message><source>Set base_unit = "watchdeck" under [boat], and restart.</source>
<translation>Impostare base_unit = "watchdeck" in [boat] e riavviare.</translation></message>
<message><source>Set the start of the drift</source>
<translation>Imposta l'inizio della deriva</translation></message>
<message><source>Several at once, three units, and a link that fails</source>
<translation>Più casi insieme, tre unità e un collegamento che cade</translation></message>
<message><source>Several boats of the fleet are worked by one person, who wears a device that the boat's base unit listens for.

If you have to search for a person, the drift decides it. Enter the weather, let the case plan the patterns, and task the units that you plan for. When one reports nothing found, tell the case, and plan again.

Forecast: wind from 300° 12 kn, current towards 100° 1.0 kn, visibility 10 NM, sea 0.6 m.</source>
<translation>Diverse barche della flotta sono condotte da una sola persona, che indossa un dispositivo ascoltato dall'unità base di bordo.

Se deve cercare una persona, è la deriva a decidere. Inserisca il meteo, lasci che il caso pianifichi gli schemi e assegni le unità per cui pianifica. Quando una riferisce esito negativo, lo indichi nel caso e pianifichi di nuovo.

Previsioni: vento da 300° 12 kn, corrente verso 100° 1.0 kn, visibilità 10 NM, mare 0.6 m.</translation></message>
<message><source>Several vessels are called "%1". Give the MMSI.</source>
<translation>Più navi si chiamano "%1". Indicare l'MMSI.</translation></message>
<message><source>Seychelles</source>
<translation>Seychelles</translation></message>
<message><source>Shape</source>
<translation>Forma</translation></message>
<message><source>Shared secret</source>
<translation>Segreto condiviso</translation></message>
<message><source>She has a float-free beacon</source>
<translation>Ha un radiofaro a sgancio automatico</translation></message>
<message><source>She has a registered EPIRB</source>
<translation>Ha un EPIRB registrato</translation></message>
<message><source>She has the person in sight. Units and callers speak to you through the alert list: acknowledge her report, and wait for the next.</source>
<translation>Ha la persona in vista. Unità e chiamanti Le parlano tramite l'elenco delle allerte: confermi il rapporto e attenda il prossimo.</translation></message>
<message><source>She is at sea with {} on board. I have had no word from her.</source>
<translation>È in mare con {} a bordo. Non ho avuto notizie.</translation></message>
<message><source>She is disabled…</source>
<translation>Va in avaria…</translation></message>
<message><source>She is laid up on a mooring off Cawsand, locked, with nobody on board. I can see her from my window, and the seas are going over her cockpit, where the beacon is.</source>
<translation>È in disarmo a un gavitello davanti a Cawsand, chiusa, senza nessuno a bordo. La vedo dalla finestra, e le onde spazzano il pozzetto, dove sta il radiofaro.</translation></message>
<message><source>She is on her mooring, and our own engineer is hosing her down. He has knocked the EPIRB out of its bracket, and says that it is flashing. Nobody is in danger. He will dry it off.</source>
<translation>È all'ormeggio, e il nostro motorista la sta lavando. Ha fatto cadere l'EPIRB dal supporto e dice che lampeggia. Nessuno è in pericolo. Ora lo asciuga.</translation></message>
<message><source>She is towing south of the Mewstone with three on board, due home at six. SILVER MEGRIM usually works near her.</source>
<translation>Sta pescando a strascico a sud del Mewstone con tre a bordo, rientro previsto alle sei. Di solito la SILVER MEGRIM lavora lì vicino.</translation></message>
<message><source>She left Fowey at nine for Salcombe, with two on board and a raft. They have not rung.</source>
<translation>È partita da Fowey alle nove per Salcombe, con due a bordo e una zattera. Non hanno telefonato.</translation></message>
<message><source>She sends a DSC alert…</source>
<translation>Invia un'allerta DSC…</translation></message>
<message><source>She sinks…</source>
<translation>Affonda…</translation></message>
<message><source>She stops at her last waypoint</source>
<translation>Si ferma all'ultimo waypoint</translation></message>
<message><source>Ship</source>
<translation>Nave</translation></message>
<message><source>Ship security</source>
<translation>Security della nave</translation></message>
<message><source>Ship security alert: do not contact the vessel.</source>
<translation>Allerta di security: non contattare la nave.</translation></message>
<message><source>Ship security beacon</source>
<translation>Radiofaro di security</translation></message>
<message><source>Ship security, do not contact the vessel: {}</source>
<translation>Allerta di security, non contattare la nave: {}</translation></message>
<message><source>Ship, {}, {}</source>
<translation>Nave, {}, {}</translation></message>
<message><source>Shore has acknowledged</source>
<translation>Terra ha confermato</translation></message>
<message><source>Shore has not answered</source>
<translation>Terra non risponde</translation></message>
<message><source>Short form: A to F only</source>
<translation>Forma breve: solo da A a F</translation></message>
<message><source>Show</source>
<translation>Mostra</translation></message>
<message><source>Show a light</source>
<translation>Mostri una luce</translation></message>
<message><source>Show a light or make a noise.</source>
<translation>Mostri una luce o faccia rumore.</translation></message>
<message><source>Show all traffic; follow own ship</source>
<translation>Mostra tutto il traffico; segui la propria nave</translation></message>
<message><source>Show case %1</source>
<translation>Mostra caso %1</translation></message>
<message><source>Show in the log</source>
<translation>Mostra nel registro</translation></message>
<message><source>Show its positions and ellipse on the chart</source>
<translation>Mostra posizioni ed ellisse sulla carta</translation></message>
<message><source>Show on the chart</source>
<translation>Mostra sulla carta</translation></message>
<message><source>Show on the chart where the solver looked, and how well each place fitted</source>
<translation>Mostra sulla carta dove ha cercato il risolutore e quanto corrispondeva ogni luogo</translation></message>
<message><source>Show subjects</source>
<translation>Mostra argomenti</translation></message>
<message><source>Show the alert in the banner on the chart</source>
<translation>Mostra sulla carta l'allerta nella barra</translation></message>
<message><source>Show the scene on the chart, with the two earlier positions</source>
<translation>Mostra il luogo sulla carta, con le due posizioni precedenti</translation></message>
<message><source>Show the traffic</source>
<translation>Mostra il traffico</translation></message>
<message><source>Show under Beacons</source>
<translation>Mostra in Radiofari</translation></message>
<message><source>Show under eCall</source>
<translation>Mostra in eCall</translation></message>
<message><source>Shown in alerts and the log.</source>
<translation>Compare nelle allerte e nel registro.</translation></message>
<message><source>Shown to those whom the centre calls.</source>
<translation>Mostrato a chi viene chiamato dalla centrale.</translation></message>
<message><source>Shut down</source>
<translation>Spegni</translation></message>
<message><source>Shut down the beacon of %1?</source>
<translation>Spegnere il radiofaro di %1?</translation></message>
<message><source>Shut down…</source>
<translation>Spegni…</translation></message>
<message><source>Shut the beacon down</source>
<translation>Spegni il radiofaro</translation></message>
<message><source>Sierra Leone</source>
<translation>Sierra Leone</translation></message>
<message><source>SigMF (*.sigmf-meta);;All files (*)</source>
<translation>SigMF (*.sigmf-meta);;Tutti i file (*)</translation></message>
<message><source>Sign in</source>
<translation>Accedi</translation></message>
<message><source>Sign in…</source>
<translation>Accedi…</translation></message>
<message><source>Sign off</source>
<translation>Firma</translation></message>
<message><source>Sign off…</source>
<translation>Firma…</translation></message>
<message><source>Sign out</source>
<translation>Disconnetti</translation></message>
<message><source>Signal</source>
<translation>Segnale</translation></message>
<message><source>Signal, last 2 min</source>
<translation>Segnale, ultimi 2 min</translation></message>
<message><source>Signal: %1</source>
<translation>Segnale: %1</translation></message>
<message><source>Signed in</source>
<translation>Accesso effettuato</translation></message>
<message><source>Signed in as %1.</source>
<translation>Accesso effettuato come %1.</translation></message>
<message><source>Signed out</source>
<translation>Uscita effettuata</translation></message>
<message><source>Signed: ______________________________</source>
<translation>Firma: ______________________________</translation></message>
<message><source>Silence</source>
<translation>Silenzia</translation></message>
<message><source>Silence every alert for a short while (F3)</source>
<translation>Silenzia per poco tutte le allerte (F3)</translation></message>
<message><source>Silent</source>
<translation>Muto</translation></message>
<message><source>Silent %1 s</source>
<translation>Muto %1 s</translation></message>
<message><source>Simulate a fall</source>
<translation>Simula caduta</translation></message>
<message><source>Simulate a run</source>
<translation>Simula</translation></message>
<message><source>Simulate the button</source>
<translation>Simula il pulsante</translation></message>
<message><source>Simulated</source>
<translation>Simulato</translation></message>
<message><source>Simulated ground station</source>
<translation>Stazione di terra simulata</translation></message>
<message><source>Simulated traffic off Plymouth. Nothing here is real, and nothing is kept.</source>
<translation>Traffico simulato al largo di Plymouth. Nulla è reale e nulla viene conservato.</translation></message>
<message><source>Singapore</source>
<translation>Singapore</translation></message>
<message><source>Single turn: hard to %1, then steer %2.</source>
<translation>Accostata singola: tutto a %1, poi rotta %2.</translation></message>
<message><source>Situation</source>
<translation>Situazione</translation></message>
<message><source>Size</source>
<translation>Dimensioni</translation></message>
<message><source>Skiff, V hull</source>
<translation>Barchino, carena a V</translation></message>
<message><source>Skiff, outboard runabout</source>
<translation>Barchino con fuoribordo</translation></message>
<message><source>Skiff, swamped or capsized</source>
<translation>Barchino allagato o capovolto</translation></message>
<message><source>Skip</source>
<translation>Salta</translation></message>
<message><source>Skip what the file already holds</source>
<translation>Salta ciò che il file già contiene</translation></message>
<message><source>Sky plot</source>
<translation>Mappa del cielo</translation></message>
<message><source>Slovakia</source>
<translation>Slovacchia</translation></message>
<message><source>Slovenia</source>
<translation>Slovenia</translation></message>
<message><source>Slow</source>
<translation>Lento</translation></message>
<message><source>Small boat</source>
<translation>Piccola imbarcazione</translation></message>
<message><source>So far</source>
<translation>Finora</translation></message>
<message><source>So many bits were corrected that the message may be wrong</source>
<translation>Sono stati corretti così tanti bit che il messaggio può essere errato</translation></message>
<message><source>Solomon Islands</source>
<translation>Isole Salomone</translation></message>
<message><source>Solved here</source>
<translation>Calcolata qui</translation></message>
<message><source>Solved here, %1 apart</source>
<translation>Calcolata qui, a %1</translation></message>
<message><source>Solved here: %1</source>
<translation>Calcolata qui: %1</translation></message>
<message><source>Solving %1</source>
<translation>Elaborazione di %1</translation></message>
<message><source>Somalia</source>
<translation>Somalia</translation></message>
<message><source>Some sources, such as geoclue2, may ask a service on the internet.</source>
<translation>Alcune fonti, come geoclue2, possono interrogare un servizio su internet.</translation></message>
<message><source>Somebody</source>
<translation>Qualcuno</translation></message>
<message><source>Somebody else</source>
<translation>Qualcun altro</translation></message>
<message><source>Somebody telephones about her…</source>
<translation>Qualcuno telefona per questa nave…</translation></message>
<message><source>Someone adrift here…</source>
<translation>Qualcuno alla deriva qui…</translation></message>
<message><source>Someone has been told</source>
<translation>Qualcuno è stato informato</translation></message>
<message><source>Someone is adrift, and cannot call</source>
<translation>Qualcuno è alla deriva e non può chiamare</translation></message>
<message><source>Someone is on board: the relays are told to let go</source>
<translation>C'è qualcuno a bordo: ai relè è ordinato di ripristinare</translation></message>
<message><source>Someone nearby is calling for help</source>
<translation>Qualcuno nelle vicinanze chiede aiuto</translation></message>
<message><source>Someone to ring</source>
<translation>Qualcuno da chiamare</translation></message>
<message><source>Something else needs it, and must be removed first.</source>
<translation>Serve a un altro elemento, che va rimosso prima.</translation></message>
<message><source>Sound test</source>
<translation>Prova audio</translation></message>
<message><source>Sound test played</source>
<translation>Prova audio eseguita</translation></message>
<message><source>Sound test: no audio output</source>
<translation>Prova audio: nessuna uscita audio</translation></message>
<message><source>Sound test: warning, alarm, distress. If you hear nothing, check the volume and the speakers.</source>
<translation>Prova audio: avviso, allarme, soccorso. Se non si sente nulla, controllare il volume e gli altoparlanti.</translation></message>
<message><source>Source</source>
<translation>Fonte</translation></message>
<message><source>South Africa</source>
<translation>Sudafrica</translation></message>
<message><source>South America</source>
<translation>America del Sud</translation></message>
<message><source>South Korea</source>
<translation>Corea del Sud</translation></message>
<message><source>South Sudan</source>
<translation>Sud Sudan</translation></message>
<message><source>South cardinal beacon</source>
<translation>Meda cardinale sud</translation></message>
<message><source>South cardinal buoy</source>
<translation>Boa cardinale sud</translation></message>
<message><source>Space</source>
<translation>Spazio</translation></message>
<message><source>Spain</source>
<translation>Spagna</translation></message>
<message><source>Speak with the caller. Your other call is put on hold</source>
<translation>Parla con il chiamante. L'altra chiamata va in attesa</translation></message>
<message><source>Speaker</source>
<translation>Altoparlante</translation></message>
<message><source>Special beacon</source>
<translation>Meda speciale</translation></message>
<message><source>Special buoy</source>
<translation>Boa speciale</translation></message>
<message><source>Special service</source>
<translation>Servizio speciale</translation></message>
<message><source>Spectrum and waterfall</source>
<translation>Spettro e spettrogramma</translation></message>
<message><source>Speed</source>
<translation>Velocità</translation></message>
<message><source>Speed (Alt+↓, Alt+↑)</source>
<translation>Velocità (Alt+↓, Alt+↑)</translation></message>
<message><source>Speed (baud)</source>
<translation>Velocità (baud)</translation></message>
<message><source>Speed and course</source>
<translation>Velocità e rotta</translation></message>
<message><source>Speed in search</source>
<translation>Velocità di ricerca</translation></message>
<message><source>Speed in transit</source>
<translation>Velocità di trasferimento</translation></message>
<message><source>Speed limit</source>
<translation>Limite di velocità</translation></message>
<message><source>Speed over ground</source>
<translation>Velocità rispetto al fondo</translation></message>
<message><source>Speed, %1</source>
<translation>Velocità, %1</translation></message>
<message><source>Speed, endurance and sweep width…</source>
<translation>Velocità, autonomia e ampiezza di ricerca…</translation></message>
<message><source>Split</source>
<translation>Separa</translation></message>
<message><source>Split</source><comment>eCall</comment>
<translation>Separa</translation></message>
<message><source>Split an alert off…</source>
<translation>Separa un'allerta…</translation></message>
<message><source>Split eCall %1</source>
<translation>Separa l'eCall %1</translation></message>
<message><source>Split off as case {}: {}</source>
<translation>Separato come caso {}: {}</translation></message>
<message><source>Split the case</source>
<translation>Separa il caso</translation></message>
<message><source>Split this call off: it is another vehicle</source>
<translation>Separa questa chiamata: è un altro veicolo</translation></message>
<message><source>Sport boat</source>
<translation>Motoscafo</translation></message>
<message><source>Sri Lanka</source>
<translation>Sri Lanka</translation></message>
<message><source>Standard location</source>
<translation>Localizzazione standard</translation></message>
<message><source>Standard tests</source>
<translation>Prove standard</translation></message>
<message><source>Starboard-hand beacon</source>
<translation>Meda laterale dritta</translation></message>
<message><source>Starboard-hand buoy</source>
<translation>Boa laterale dritta</translation></message>
<message><source>Start</source>
<translation>Avvia</translation></message>
<message><source>Start</source><comment>of a drift</comment>
<translation>Origine</translation></message>
<message><source>Start again at the end</source>
<translation>Ricomincia alla fine</translation></message>
<message><source>Start or stop expecting its reports. Nothing is sent to the vessel.</source>
<translation>Inizia o smette di attendere i suoi rapporti. Alla nave non viene inviato nulla.</translation></message>
<message><source>Starting</source>
<translation>In avvio</translation></message>
<message><source>Start…</source><comment>of a drift</comment>
<translation>Origine…</translation></message>
<message><source>State</source>
<translation>Stato</translation></message>
<message><source>Station</source>
<translation>Stazione</translation></message>
<message><source>Station %1 holds the links.</source>
<translation>La stazione %1 tiene i collegamenti.</translation></message>
<message><source>Station %1 holds the links. This one takes over if it stops.</source>
<translation>La stazione %1 tiene i collegamenti. Questa subentra se si ferma.</translation></message>
<message><source>Station {} has taken over</source>
<translation>La stazione {} è subentrata</translation></message>
<message><source>Station {} stopped answering.</source>
<translation>La stazione {} ha smesso di rispondere.</translation></message>
<message><source>Stations in %1: %2. They take the place of the present list.</source>
<translation>Stazioni in %1: %2. Sostituiscono l’elenco attuale.</translation></message>
<message><source>Status</source>
<translation>Stato</translation></message>
<message><source>Statute miles</source>
<translation>Miglia terrestri</translation></message>
<message><source>Stay where you are</source>
<translation>Resti dove si trova</translation></message>
<message><source>Stays on this vessel</source>
<translation>Resta su questa nave</translation></message>
<message><source>Steady</source>
<translation>Stabile</translation></message>
<message><source>Steer</source>
<translation>Rotta</translation></message>
<message><source>Steer %1.</source>
<translation>Governare per %1.</translation></message>
<message><source>Step</source>
<translation>Passo</translation></message>
<message><source>Step %1 of %2</source>
<translation>Passo %1 di %2</translation></message>
<message><source>Steps</source>
<translation>Passi</translation></message>
<message><source>Steps missed</source>
<translation>Passi omessi</translation></message>
<message><source>Still open: %1.</source>
<translation>Ancora da chiudere: %1.</translation></message>
<message><source>Stop</source>
<translation>Ferma</translation></message>
<message><source>Stop monitoring</source>
<translation>Ferma monitoraggio</translation></message>
<message><source>Stop monitoring %1?</source>
<translation>Fermare il monitoraggio di %1?</translation></message>
<message><source>Stop planning</source>
<translation>Interrompi</translation></message>
<message><source>Stop replying</source>
<translation>Non rispondere</translation></message>
<message><source>Stop the watch</source>
<translation>Termina la guardia</translation></message>
<message><source>Stop the watch?</source>
<translation>Terminare la guardia?</translation></message>
<message><source>Stop the watch…</source>
<translation>Ferma la guardia…</translation></message>
<message><source>Stop waking</source>
<translation>Non risvegliare</translation></message>
<message><source>Stop watching</source>
<translation>Non sorvegliare</translation></message>
<message><source>Stop watching the folder?</source>
<translation>Smettere di sorvegliare la cartella?</translation></message>
<message><source>Stop watching…</source>
<translation>Non sorvegliare…</translation></message>
<message><source>Stopped</source>
<translation>Fermato</translation></message>
<message><source>Stopped notifying {}: the alert has been taken</source>
<translation>Notifica a {} interrotta: l'allerta è stata presa in carico</translation></message>
<message><source>Stopped replying.</source>
<translation>Risposta interrotta.</translation></message>
<message><source>Stopped waking silent beacons.</source>
<translation>Risveglio dei radiofari muti interrotto.</translation></message>
<message><source>Stopped watching {}</source>
<translation>Terminata la sorveglianza di {}</translation></message>
<message><source>Stopping the vessel: nobody is on board</source>
<translation>Arresto della nave: nessuno a bordo</translation></message>
<message><source>Stops at {}</source>
<translation>Si ferma a {}</translation></message>
<message><source>Stop…</source>
<translation>Ferma…</translation></message>
<message><source>Strength and residuals of the channels</source>
<translation>Intensità e residui dei canali</translation></message>
<message><source>Subject</source>
<translation>Oggetto</translation></message>
<message><source>Such as 21, for the solver; blank if strong</source>
<translation>Ad es. 21, per il risolutore; vuoto se forte</translation></message>
<message><source>Such as 90s, 20min or 1h 30min</source>
<translation>Ad es. 90s, 20min o 1h 30min</translation></message>
<message><source>Such as: Harbour office</source>
<translation>Ad es.: Ufficio del porto</translation></message>
<message><source>Such as: Skipper, Mate</source>
<translation>Ad es.: Comandante, Secondo</translation></message>
<message><source>Sudan</source>
<translation>Sudan</translation></message>
<message><source>Summary</source>
<translation>Riepilogo</translation></message>
<message><source>Suriname</source>
<translation>Suriname</translation></message>
<message><source>Survival capsule</source>
<translation>Capsula di salvataggio</translation></message>
<message><source>Suspended</source>
<translation>Sospeso</translation></message>
<message><source>Sutton Harbour office</source>
<translation>Ufficio di Sutton Harbour</translation></message>
<message><source>Sweden</source>
<translation>Svezia</translation></message>
<message><source>Sweep</source><comment>width</comment>
<translation>Ampiezza</translation></message>
<message><source>Sweep width</source>
<translation>Ampiezza di ricerca</translation></message>
<message><source>Sweep width %1. </source>
<translation>Ampiezza di ricerca %1. </translation></message>
<message><source>Sweep width, NM</source>
<translation>Ampiezza di ricerca, NM</translation></message>
<message><source>Sweep width: %1. On the chart, drag its middle to move it and the handle ahead to turn it. A track line follows the route of the drift's start.</source>
<translation>Ampiezza di ricerca: %1. Sulla carta, trascinare il centro per spostarlo e la maniglia davanti per ruotarlo. La ricerca lungo la rotta segue il percorso dell'origine della deriva.</translation></message>
<message><source>Switch it off, and cancel the call on channel 16.</source>
<translation>Spegnerlo e annullare la chiamata sul canale 16.</translation></message>
<message><source>Switch off</source>
<translation>Spegni</translation></message>
<message><source>Switch on</source>
<translation>Accendi</translation></message>
<message><source>Switch the microphone off, or on again</source>
<translation>Spegni o riaccendi il microfono</translation></message>
<message><source>Switched off</source>
<translation>Spento</translation></message>
<message><source>Switched off the link {}</source>
<translation>Disattivato il collegamento {}</translation></message>
<message><source>Switched on the link {}</source>
<translation>Attivato il collegamento {}</translation></message>
<message><source>Switzerland</source>
<translation>Svizzera</translation></message>
<message><source>Syria</source>
<translation>Siria</translation></message>
<message><source>System beacon</source>
<translation>Radiofaro di sistema</translation></message>
<message><source>São Tomé and Príncipe</source>
<translation>São Tomé e Príncipe</translation></message>
<message><source>TASKED IN CASE {}</source>
<translation>ASSEGNATA AL CASO {}</translation></message>
<message><source>TEST %1</source>
<translation>PROVA %1</translation></message>
<message><source>TEST of search beacon {}</source>
<translation>PROVA del radiofaro di ricerca {}</translation></message>
<message><source>TEST of {}</source>
<translation>PROVA di {}</translation></message>
<message><source>TEST of {} {}</source>
<translation>PROVA di {} {}</translation></message>
<message><source>TEST · </source>
<translation>PROVA · </translation></message>
<message><source>TEST, </source>
<translation>PROVA, </translation></message>
<message><source>TEST: {}</source>
<translation>PROVA: {}</translation></message>
<message><source>TLS cannot start: {}</source>
<translation>Impossibile avviare TLS: {}</translation></message>
<message><source>Tag</source>
<translation>Tag</translation></message>
<message><source>Taiwan</source>
<translation>Taiwan</translation></message>
<message><source>Tajikistan</source>
<translation>Tagikistan</translation></message>
<message><source>Take</source><comment>eCall</comment>
<translation>Rispondi</translation></message>
<message><source>Take in</source>
<translation>Includi</translation></message>
<message><source>Take it off the list</source>
<translation>Togli dall'elenco</translation></message>
<message><source>Take its bearing by eye or radar, and act early under the collision rules.</source>
<translation>Ne prenda il rilevamento a vista o al radar e manovri per tempo secondo le regole anticollisione.</translation></message>
<message><source>Take off the list</source>
<translation>Togli dalla lista</translation></message>
<message><source>Take the call</source>
<translation>Prendi la chiamata</translation></message>
<message><source>Take the call  F6</source>
<translation>Rispondi  F6</translation></message>
<message><source>Take the call in the eCall panel. </source>
<translation>Rispondere alla chiamata nel pannello eCall. </translation></message>
<message><source>Take the eCall that is first in the queue</source>
<translation>Prendi la prima eCall in coda</translation></message>
<message><source>Take the next step of its procedure now.</source>
<translation>Esegua ora il passo successivo della procedura.</translation></message>
<message><source>Take the watch</source>
<translation>Assumi la guardia</translation></message>
<message><source>Take this case</source>
<translation>Prendi in carico il caso</translation></message>
<message><source>Take this message as no longer in force</source>
<translation>Considera questo messaggio non più in vigore</translation></message>
<message><source>Taken</source><comment>attempt</comment>
<translation>Data</translation></message>
<message><source>Taken at</source>
<translation>Preso alle</translation></message>
<message><source>Taken by {}</source>
<translation>Preso in carico da {}</translation></message>
<message><source>Taken from</source>
<translation>Preso da</translation></message>
<message><source>Taken off the list of persons: {}</source>
<translation>Tolto dall'elenco delle persone: {}</translation></message>
<message><source>Taken off the nuisance list</source>
<translation>Tolto dalla lista dei molesti</translation></message>
<message><source>Talking</source>
<translation>In linea</translation></message>
<message><source>Tanker</source>
<translation>Nave cisterna</translation></message>
<message><source>Tanzania</source>
<translation>Tanzania</translation></message>
<message><source>Target</source><comment>aim</comment>
<translation>Limite</translation></message>
<message><source>Task</source>
<translation>Assegna</translation></message>
<message><source>Task</source><comment>to do</comment>
<translation>Compito</translation></message>
<message><source>Task a unit</source>
<translation>Assegna un'unità</translation></message>
<message><source>Task a unit for {0}</source>
<translation>Assegnare un'unità per {0}</translation></message>
<message><source>Task another unit</source>
<translation>Assegna un'altra unità</translation></message>
<message><source>Task due: {}</source>
<translation>Compito scaduto: {}</translation></message>
<message><source>Task rescue units and vessels nearby</source>
<translation>Assegnare unità di soccorso e navi vicine</translation></message>
<message><source>Task: {}{}</source>
<translation>Compito: {}{}</translation></message>
<message><source>Tasked</source>
<translation>Assegnata</translation></message>
<message><source>Tasked %1Z</source>
<translation>Assegnata %1Z</translation></message>
<message><source>Tasked {}</source>
<translation>Assegnata: {}</translation></message>
<message><source>Task…</source><comment>to do</comment>
<translation>Compito…</translation></message>
<message><source>Telephone call</source>
<translation>Telefonata</translation></message>
<message><source>Telephone on board</source>
<translation>Telefono di bordo</translation></message>
<message><source>Telephone: {}</source>
<translation>Telefono: {}</translation></message>
<message><source>Telephone…</source>
<translation>Telefono…</translation></message>
<message><source>Tell</source><comment>eCall</comment>
<translation>Invia</translation></message>
<message><source>Tell of the end: %1.</source>
<translation>Informare della fine: %1.</translation></message>
<message><source>Tell responders</source>
<translation>Avvisare i soccorsi</translation></message>
<message><source>Tell the master.</source>
<translation>Avvisi il comandante.</translation></message>
<message><source>Tell the owner and the neighbouring centres</source>
<translation>Informare l'armatore e i centri limitrofi</translation></message>
<message><source>Tell the responders: {}.</source>
<translation>Avvisare i soccorritori: {}.</translation></message>
<message><source>Telling the shore…</source>
<translation>Avviso a terra…</translation></message>
<message><source>Tells them that they are found, and makes the beacon send five times a second</source>
<translation>Dice alla persona che è localizzata e fa trasmettere il radiofaro cinque volte al secondo</translation></message>
<message><source>Temporary, until the end</source>
<translation>Temporanea, fino al termine</translation></message>
<message><source>Test</source>
<translation>Prova</translation></message>
<message><source>Test acknowledgement</source>
<translation>Ricevuta di prova</translation></message>
<message><source>Test call</source>
<translation>Chiamata di prova</translation></message>
<message><source>Test calls wait here.
They do not ring, and end by themselves.</source>
<translation>Le chiamate di prova attendono qui.
Non squillano e terminano da sole.</translation></message>
<message><source>Test or part</source>
<translation>Prova o componente</translation></message>
<message><source>Test protocol</source>
<translation>Protocollo di prova</translation></message>
<message><source>Test user</source>
<translation>Utente di prova</translation></message>
<message><source>Tests</source>
<translation>Prove</translation></message>
<message><source>Tests and dates</source>
<translation>Prove e scadenze</translation></message>
<message><source>Text</source>
<translation>Testo</translation></message>
<message><source>Text "{}"</source>
<translation>Testo "{}"</translation></message>
<message><source>Text "{}" for device {}</source>
<translation>Testo "{}" per il dispositivo {}</translation></message>
<message><source>Text for {}</source>
<translation>Testo per {}</translation></message>
<message><source>Text from the beacon</source>
<translation>Testo dal radiofaro</translation></message>
<message><source>Text from the shore</source>
<translation>Testo da terra</translation></message>
<message><source>Text from the shore for {}</source>
<translation>Testo da terra per {}</translation></message>
<message><source>Text from {}</source>
<translation>Testo da {}</translation></message>
<message><source>Text of the SITREP</source>
<translation>Testo del SITREP</translation></message>
<message><source>Text of the message</source>
<translation>Testo del messaggio</translation></message>
<message><source>Text received: "{}"</source>
<translation>Testo ricevuto: "{}"</translation></message>
<message><source>Text the shore</source>
<translation>Scrivi a terra</translation></message>
<message><source>Text to %1</source>
<translation>Testo per %1</translation></message>
<message><source>Text to the beacon</source>
<translation>Testo al radiofaro</translation></message>
<message><source>Text to the shore</source>
<translation>Testo a terra</translation></message>
<message><source>Texts</source>
<translation>Testi</translation></message>
<message><source>Texts from it</source>
<translation>Testi ricevuti</translation></message>
<message><source>Texts not yet taken: %1</source>
<translation>Testi da consegnare: %1</translation></message>
<message><source>Text…</source>
<translation>Testo…</translation></message>
<message><source>Thailand</source>
<translation>Thailandia</translation></message>
<message><source>That file exists. Press Export again to replace it.</source>
<translation>Il file esiste già. Premere di nuovo Esporta per sostituirlo.</translation></message>
<message><source>That was a whole case. Press Finish to see your debrief.</source>
<translation>Questo era un caso completo. Prema Termina per vedere il debriefing.</translation></message>
<message><source>The AIS beacon of {} is still on</source>
<translation>Il radiofaro AIS di {} è ancora acceso</translation></message>
<message><source>The AIS of {0} fails</source>
<translation>L'AIS di {0} si guasta</translation></message>
<message><source>The Bluetooth scan is down: %1</source>
<translation>La scansione Bluetooth è ferma: %1</translation></message>
<message><source>The Bluetooth service (bluetoothd) does not answer</source>
<translation>Il servizio Bluetooth (bluetoothd) non risponde</translation></message>
<message><source>The Bluetooth service (bluetoothd) has stopped</source>
<translation>Il servizio Bluetooth (bluetoothd) si è fermato</translation></message>
<message><source>The Bluetooth service (bluetoothd) is not running</source>
<translation>Il servizio Bluetooth (bluetoothd) non è in esecuzione</translation></message>
<message><source>The CAP message is saved as %1.</source>
<translation>Il messaggio CAP è salvato come %1.</translation></message>
<message><source>The EPIRB of {0} transmits</source>
<translation>L'EPIRB di {0} trasmette</translation></message>
<message><source>The GMDSS fit of a SOLAS ship, with duplication. The flag state's rules decide.</source>
<translation>La dotazione GMDSS di una nave SOLAS, con duplicazione. Fanno fede le norme dello Stato di bandiera.</translation></message>
<message><source>The Homing panel</source>
<translation>Il pannello Homing</translation></message>
<message><source>The Iridium gateway, for base units that report by satellite.</source>
<translation>Il gateway Iridium, per le unità base che riportano via satellite.</translation></message>
<message><source>The MSD cannot be read.</source>
<translation>L'MSD è illeggibile.</translation></message>
<message><source>The MSD was cut, and lacks the {}.</source>
<translation>L'MSD è troncato, senza questi dati: {}.</translation></message>
<message><source>The Radio panel; words to read out</source>
<translation>Il pannello Radio; frasi da leggere</translation></message>
<message><source>The SIP gateway to the telephone network. Without one, no vehicle can be called.</source>
<translation>Il gateway SIP verso la rete telefonica. Senza, non si può chiamare alcun veicolo.</translation></message>
<message><source>The SIP library cannot start: {}</source>
<translation>Impossibile avviare la libreria SIP: {}</translation></message>
<message><source>The adapter did not answer</source>
<translation>L'adattatore non ha risposto</translation></message>
<message><source>The adapter is not connected</source>
<translation>L'adattatore non è connesso</translation></message>
<message><source>The adapter's address and port.</source>
<translation>Indirizzo e porta dell'adattatore.</translation></message>
<message><source>The address of the provider's send interface. Without it, nothing is sent.</source>
<translation>L'indirizzo dell'interfaccia di invio del fornitore. Senza, non viene inviato nulla.</translation></message>
<message><source>The alert gets a case of its own. A case that was merged comes back whole if it is reopened.</source>
<translation>L'allerta riceve un caso proprio. Un caso unito torna intero se viene riaperto.</translation></message>
<message><source>The alert is closed</source>
<translation>L'allerta è chiusa</translation></message>
<message><source>The answer (HTTP %1) is neither OK nor FAILED</source>
<translation>La risposta (HTTP %1) non è OK né FAILED</translation></message>
<message><source>The answer comes in the alert list, in 15 seconds.</source>
<translation>La risposta arriva nell'elenco delle allerte, in 15 secondi.</translation></message>
<message><source>The audio output is muted.</source>
<translation>L'uscita audio è disattivata.</translation></message>
<message><source>The audio output would not play.</source>
<translation>L'uscita audio non riproduce.</translation></message>
<message><source>The bands hold 25, 50, 75, 90 and 99 % of the probability at %1. </source>
<translation>Le fasce contengono il 25, 50, 75, 90 e 99 % della probabilità al %1. </translation></message>
<message><source>The base map address "%1" cannot be used. Give one like https://HOST/{z}/{x}/{y}.png or file:///FOLDER/.</source>
<translation>L'indirizzo della mappa di base "%1" non è utilizzabile. Indicarne uno come https://HOST/{z}/{x}/{y}.png o file:///CARTELLA/.</translation></message>
<message><source>The base map cannot be started. Install qml6-module-qtlocation and qt6-location-plugins. %1</source>
<translation>Impossibile avviare la mappa di base. Installare qml6-module-qtlocation e qt6-location-plugins. %1</translation></message>
<message><source>The base map folder %1 does not exist.</source>
<translation>La cartella della mappa di base %1 non esiste.</translation></message>
<message><source>The base map needs Qt Location, which this build's Qt does not have (Debian 13 has it). The coastline and raster charts work without it.</source>
<translation>La mappa di base richiede Qt Location, assente nel Qt di questa build (Debian 13 lo ha). La linea di costa e le carte raster funzionano anche senza.</translation></message>
<message><source>The base unit has refused a command</source>
<translation>L'unità base ha rifiutato un comando</translation></message>
<message><source>The base unit is not heard</source>
<translation>L'unità base non si sente</translation></message>
<message><source>The beacon cancels its alert</source>
<translation>Il radiofaro annulla l'allerta</translation></message>
<message><source>The beacon corrects nothing: {}.</source>
<translation>Il radiofaro non corregge nulla: {}.</translation></message>
<message><source>The beacon did not confirm the text</source>
<translation>Il radiofaro non ha confermato il testo</translation></message>
<message><source>The beacon has drifted {:.2f} kn towards {:03.0f}° for {}, which adds {:.2f} kn towards {:03.0f}° to the current.</source>
<translation>Il radiofaro ha derivato a {:.2f} kn verso {:03.0f}° per {}, il che aggiunge {:.2f} kn verso {:03.0f}° alla corrente.</translation></message>
<message><source>The beacon has had an acknowledgement</source>
<translation>Il radiofaro ha avuto conferma di ricezione</translation></message>
<message><source>The beacon has sent a cancellation</source>
<translation>Il radiofaro ha inviato un annullamento</translation></message>
<message><source>The beacon has the text</source>
<translation>Il radiofaro ha il testo</translation></message>
<message><source>The beacon has told its wearer that they are found.</source>
<translation>Il radiofaro ha detto a chi lo indossa che è stato localizzato.</translation></message>
<message><source>The beacon is giving its position: steer for it first.</source>
<translation>Il radiofaro sta dando la sua posizione: dirigere prima su di esso.</translation></message>
<message><source>The beacon was switched off by its wearer.</source>
<translation>Il radiofaro è stato spento da chi lo indossa.</translation></message>
<message><source>The beacon's receiver</source>
<translation>Il ricevitore del radiofaro</translation></message>
<message><source>The bearings and fix of %1</source>
<translation>I rilevamenti e il punto di %1</translation></message>
<message><source>The bearings do not cross well enough.</source>
<translation>I rilevamenti non si incrociano abbastanza.</translation></message>
<message><source>The boat is not the casualty: she reports and answers polls with nobody on board. The search starts where the link was lost, and the stream has carried him half a mile from there before any unit can arrive.</source>
<translation>Il sinistrato non è la barca: fa rapporto e risponde alle interrogazioni senza nessuno a bordo. La ricerca parte da dove si è perso il collegamento, e la corrente avrà portato l'uomo mezzo miglio più in là prima che arrivi un'unità.</translation></message>
<message><source>The bridge display cannot be shown: %1</source>
<translation>Impossibile mostrare lo schermo di plancia: %1</translation></message>
<message><source>The bulletin is on the clipboard.</source>
<translation>Il bollettino è negli appunti.</translation></message>
<message><source>The bulletin is saved as %1.</source>
<translation>Il bollettino è salvato come %1.</translation></message>
<message><source>The button has been pressed on board.</source>
<translation>Il pulsante è stato premuto a bordo.</translation></message>
<message><source>The call drops after</source>
<translation>La chiamata cade dopo</translation></message>
<message><source>The call gives {}.</source>
<translation>La chiamata indica: {}.</translation></message>
<message><source>The call that drops</source>
<translation>La chiamata che cade</translation></message>
<message><source>The caller hears the holding tone, and stays yours</source>
<translation>Il chiamante sente il tono di attesa e resta a Lei</translation></message>
<message><source>The caller hears the holding tone, until any officer retrieves the call</source>
<translation>Il chiamante sente il tono di attesa finché un ufficiale qualsiasi non riprende la chiamata</translation></message>
<message><source>The caller's number is {}.</source>
<translation>Il numero del chiamante è {}.</translation></message>
<message><source>The caller's, if it is known</source>
<translation>Quello del chiamante, se noto</translation></message>
<message><source>The case is below the chart. Help must not wait for the paperwork: open its Help page, choose PLYMOUTH LIFEBOAT, and press Task.</source>
<translation>Il caso è sotto la carta. I soccorsi non devono aspettare le scartoffie: apra la pagina Mezzi, scelga PLYMOUTH LIFEBOAT e prema Assegna.</translation></message>
<message><source>The casualty</source>
<translation>Il sinistrato</translation></message>
<message><source>The casualty…</source>
<translation>Il sinistrato…</translation></message>
<message><source>The change is not saved, as it would give: {}</source>
<translation>La modifica non viene salvata, perché darebbe: {}</translation></message>
<message><source>The changes to this scenario will be lost.</source>
<translation>Le modifiche a questo scenario andranno perse.</translation></message>
<message><source>The chart cannot be shown. Run installer/run to install what is missing.
%1</source>
<translation>Impossibile mostrare la carta. Eseguire installer/run per installare ciò che manca.
%1</translation></message>
<message><source>The chart is shown wherever it has tiles.</source>
<translation>La carta è mostrata ovunque abbia tasselli.</translation></message>
<message><source>The chart shows the traffic that you hear. Drag it to move it, turn the wheel to zoom, and click a vessel to see it under Details, on the right. Alerts come at the top left. Look round until one does.</source>
<translation>La carta mostra il traffico che riceve. La trascini per spostarla, giri la rotella per lo zoom e faccia clic su una nave per vederla in Dettagli, a destra. Le allerte arrivano in alto a sinistra. Esplori finché non ne arriva una.</translation></message>
<message><source>The classic safety factors for searches 1 to 5 are 1.1, 1.6, 2.0, 2.3 and 2.5. Leeway in knots is the multiplier times the wind, plus the modifier.</source>
<translation>I fattori di sicurezza classici per le ricerche da 1 a 5 sono 1.1, 1.6, 2.0, 2.3 e 2.5. Lo scarroccio in nodi è il moltiplicatore per il vento, più il correttivo.</translation></message>
<message><source>The clock was set back by {}; running timers keep their length</source>
<translation>L'orologio è stato portato indietro di {}; i timer in corso mantengono la loro durata</translation></message>
<message><source>The clock was set forward by {}; running timers keep their length</source>
<translation>L'orologio è stato portato avanti di {}; i timer in corso mantengono la loro durata</translation></message>
<message><source>The coast station list cannot be used</source>
<translation>Impossibile usare l'elenco delle stazioni costiere</translation></message>
<message><source>The coastline in %1 cannot be read (%2). Install it again.</source>
<translation>Impossibile leggere la linea di costa in %1 (%2). Reinstallarla.</translation></message>
<message><source>The coastline is shown in its place.</source>
<translation>Al suo posto è mostrata la linea di costa.</translation></message>
<message><source>The connection to the adapter was lost</source>
<translation>La connessione con l'adattatore è caduta</translation></message>
<message><source>The crew is tired</source>
<translation>L'equipaggio è stanco</translation></message>
<message><source>The database answers again</source>
<translation>Il database risponde di nuovo</translation></message>
<message><source>The datum's time must be within 10 days after the last known position's.</source>
<translation>L'ora del datum deve cadere nei 10 giorni successivi a quella dell'ultima posizione nota.</translation></message>
<message><source>The demonstration</source>
<translation>La dimostrazione</translation></message>
<message><source>The desk is on board</source>
<translation>La postazione è a bordo di</translation></message>
<message><source>The device has gone</source>
<translation>Il dispositivo non è più presente</translation></message>
<message><source>The device of {} does not hear us</source>
<translation>Il dispositivo di {} non ci riceve</translation></message>
<message><source>The device of {} {}</source>
<translation>Il dispositivo di {} {}</translation></message>
<message><source>The device was last heard {} before it.</source>
<translation>Il dispositivo è stato ricevuto l'ultima volta {} prima.</translation></message>
<message><source>The device will sign off when it is flat.</source>
<translation>Il dispositivo si scollegherà quando sarà scarico.</translation></message>
<message><source>The drift does not follow "{}", which is {:.1f} NM from its start. Split it off to search for both.</source>
<translation>La deriva non segue "{}", che è a {:.1f} NM dalla sua origine. Separarlo per cercare entrambi.</translation></message>
<message><source>The drift ends at %1. Read a later forecast, or type the weather in.</source>
<translation>La deriva termina il %1. Leggere una previsione successiva o inserire il meteo.</translation></message>
<message><source>The drift leaves the forecast's area after {}, and ends there.</source>
<translation>La deriva esce dall'area della previsione dopo il {} e termina lì.</translation></message>
<message><source>The drift leaves the forecast's area at once. Read a wider one, or type the wind and current in.</source>
<translation>La deriva esce subito dall'area della previsione. Leggerne una più ampia o inserire vento e corrente.</translation></message>
<message><source>The drift was cancelled.</source>
<translation>Il calcolo della deriva è stato annullato.</translation></message>
<message><source>The eCall panel; paste an MSD</source>
<translation>Il pannello eCall; incolla un MSD</translation></message>
<message><source>The effort so far had a chance of %1. </source>
<translation>Lo sforzo compiuto aveva una probabilità pari a %1. </translation></message>
<message><source>The effort so far had a probability of success of %1.</source>
<translation>Lo sforzo compiuto aveva una probabilità di successo pari a %1.</translation></message>
<message><source>The encoded and computed positions disagree by %1.</source>
<translation>Le posizioni codificata e calcolata differiscono di %1.</translation></message>
<message><source>The end of the web hook's address: https://your-host/SECRET.</source>
<translation>La parte finale dell'indirizzo del webhook: https://proprio-host/SEGRETO.</translation></message>
<message><source>The entry stays as it is, and this one is added.</source>
<translation>La voce resta com’è e viene aggiunta questa.</translation></message>
<message><source>The exercise has run out of time</source>
<translation>Il tempo dell'esercitazione è scaduto</translation></message>
<message><source>The export was cancelled.</source>
<translation>L'esportazione è stata annullata.</translation></message>
<message><source>The file has headings, and no rows under them.</source>
<translation>Il file ha le intestazioni, ma nessuna riga sotto.</translation></message>
<message><source>The first message was cut off before its position, and the second call completed it. Watchdeck knew the car again, so it was one crash and one dispatch. Ending the session is what tells the car to stop calling.</source>
<translation>Il primo messaggio si è interrotto prima della posizione, e la seconda chiamata lo ha completato. Watchdeck ha riconosciuto l'auto, quindi un solo incidente e un solo invio. È la fine della sessione a dire all'auto di non chiamare più.</translation></message>
<message><source>The first six work over any dialog or menu.</source>
<translation>I primi sei funzionano sopra qualsiasi finestra o menu.</translation></message>
<message><source>The fleet file cannot be used</source>
<translation>Impossibile usare il file della flotta</translation></message>
<message><source>The float-free beacon</source>
<translation>Il radiofaro a sgancio automatico</translation></message>
<message><source>The gateway hung up without confirming</source>
<translation>Il gateway ha chiuso senza confermare</translation></message>
<message><source>The gateway's address and port, from your reseller. Without it, nothing is sent.</source>
<translation>Indirizzo e porta del gateway, forniti dal rivenditore. Senza, non viene inviato nulla.</translation></message>
<message><source>The gateway's addresses. Whoever else reaches the port can forge any vessel.</source>
<translation>Gli indirizzi del gateway. Chiunque altro raggiunga la porta può spacciarsi per qualsiasi nave.</translation></message>
<message><source>The gateway's answer is no confirmation of the message</source>
<translation>La risposta del gateway non conferma il messaggio</translation></message>
<message><source>The ground covered</source>
<translation>L'area coperta</translation></message>
<message><source>The ground covered was cleared.</source>
<translation>L'area coperta è stata cancellata.</translation></message>
<message><source>The ground station sends you its recordings, and Watchdeck's solver adds the signals of all the satellites. It can read a burst that none of them could alone. The Beacons panel shows its work.

Such a burst may never come again, and its position is an ellipse. Plan a search for it.

Forecast: wind from 270° 14 kn, current towards 080° 0.4 kn, visibility 10 NM, sea 0.9 m.</source>
<translation>La stazione di terra Le invia le sue registrazioni, e il risolutore di Watchdeck somma i segnali di tutti i satelliti. Può leggere un burst che nessuno di loro leggerebbe da solo. Il pannello Radiofari ne mostra il lavoro.

Un burst così potrebbe non ripetersi, e la sua posizione è un'ellisse. Pianifichi una ricerca.

Previsioni: vento da 270° 14 kn, corrente verso 080° 0.4 kn, visibilità 10 NM, mare 0.9 m.</translation></message>
<message><source>The heading is not known, so bearings cannot be plotted. Get under way.</source>
<translation>La prora non è nota, quindi non si possono tracciare rilevamenti. Mettersi in moto.</translation></message>
<message><source>The help that is needed, or the warning</source>
<translation>L’aiuto necessario, o l’avviso</translation></message>
<message><source>The inbox hides stations: {}; subjects: {}</source>
<translation>Filtro dei messaggi, stazioni nascoste: {}; argomenti nascosti: {}</translation></message>
<message><source>The input has gone</source>
<translation>L'ingresso non è più presente</translation></message>
<message><source>The input is muted</source>
<translation>L'ingresso è disattivato</translation></message>
<message><source>The journal is damaged</source>
<translation>Il giornale è danneggiato</translation></message>
<message><source>The journal is damaged ({}). What could not be read is left out.</source>
<translation>Il giornale è danneggiato ({}). Ciò che non si è potuto leggere è escluso.</translation></message>
<message><source>The journal is not being saved</source>
<translation>Il giornale non viene salvato</translation></message>
<message><source>The journal is not being saved: what is marked NOT SAVED will be lost.</source>
<translation>Il giornale non viene salvato: ciò che è segnato NON SALVATO andrà perso.</translation></message>
<message><source>The journal was damaged</source>
<translation>Il giornale era danneggiato</translation></message>
<message><source>The last %1 hours</source>
<translation>Le ultime %1 ore</translation></message>
<message><source>The last hour</source>
<translation>L'ultima ora</translation></message>
<message><source>The last sign-in has not been answered yet.</source>
<translation>L'ultimo accesso non ha ancora avuto risposta.</translation></message>
<message><source>The lifeboat needs 8 minutes to launch. Meanwhile open the Drift page and press Weather…: wind from 240° 10 kn, current towards 090° 0.4 kn. The coloured cloud is where the person may be.</source>
<translation>La motovedetta impiega 8 minuti a partire. Intanto apra la pagina Deriva e prema Meteo…: vento da 240° 10 kn, corrente verso 090° 0.4 kn. La nuvola colorata indica dove può essere la persona.</translation></message>
<message><source>The link is still read. Its raw lines are under Links.</source>
<translation>Il collegamento viene ancora letto. Le righe grezze sono in Collegamenti.</translation></message>
<message><source>The link {0} fails</source>
<translation>Il collegamento {0} cade</translation></message>
<message><source>The list has changed meanwhile. Open this again.</source>
<translation>Nel frattempo l'elenco è cambiato. Riaprire questa finestra.</translation></message>
<message><source>The list of files read cannot be kept; set "ledger". %1</source>
<translation>Impossibile conservare l'elenco dei file letti; impostare "ledger". %1</translation></message>
<message><source>The list of solved recordings is not kept</source>
<translation>L'elenco delle registrazioni elaborate non viene salvato</translation></message>
<message><source>The log may be incomplete: %1</source>
<translation>Il registro potrebbe essere incompleto: %1</translation></message>
<message><source>The lone skipper</source>
<translation>Solo a bordo</translation></message>
<message><source>The modem comes set to 19200.</source>
<translation>Il modem è impostato di fabbrica a 19200.</translation></message>
<message><source>The modem does not answer %1. Check its power, cable and speed</source>
<translation>Il modem non risponde a %1. Controllare alimentazione, cavo e velocità</translation></message>
<message><source>The modem does not call the shore</source>
<translation>Il modem non chiama terra</translation></message>
<message><source>The modem does not clear its buffer</source>
<translation>Il modem non svuota il buffer</translation></message>
<message><source>The modem does not delete message %1, and may fill up</source>
<translation>Il modem non elimina il messaggio %1 e potrebbe riempirsi</translation></message>
<message><source>The modem does not enter PDU mode. Is its SIM in, and free of a PIN?</source>
<translation>Il modem non entra in modalità PDU. La SIM è inserita e senza PIN?</translation></message>
<message><source>The modem does not list its messages (%1)</source>
<translation>Il modem non elenca i suoi messaggi (%1)</translation></message>
<message><source>The modem has no mobile network</source>
<translation>Il modem non ha rete mobile</translation></message>
<message><source>The names of a base unit's inputs 0 to 31.</source>
<translation>I nomi degli ingressi da 0 a 31 di un'unità base.</translation></message>
<message><source>The network's estimate</source>
<translation>Stima della rete</translation></message>
<message><source>The nine digits on their AIS MOB beacon</source>
<translation>Le nove cifre del suo radiofaro AIS MOB</translation></message>
<message><source>The number dialled and the MSD, which says {}, disagree: it is taken as the graver.</source>
<translation>Il numero composto e l'MSD, che indica «{}», discordano: vale il caso più grave.</translation></message>
<message><source>The officer who takes the watch</source>
<translation>L'ufficiale che subentra</translation></message>
<message><source>The officer's judgement</source>
<translation>A giudizio dell'ufficiale</translation></message>
<message><source>The old recording {} cannot be erased: {}</source>
<translation>Impossibile cancellare la vecchia registrazione {}: {}</translation></message>
<message><source>The panic button is pressed</source>
<translation>Viene premuto il pulsante antipanico</translation></message>
<message><source>The pattern is fixed to the ground, and takes no account of land or shoals.</source>
<translation>Lo schema è fisso rispetto al fondo e non tiene conto di terra o secche.</translation></message>
<message><source>The pattern of %1 outlasts the drift, and the rest does not count.</source>
<translation>Lo schema di %1 dura più della deriva, e il resto non conta.</translation></message>
<message><source>The pattern outlasts the endurance of %1.</source>
<translation>Lo schema supera l'autonomia di %1.</translation></message>
<message><source>The phases' timers and checklists were changed</source>
<translation>Modificati i timer e le checklist delle fasi</translation></message>
<message><source>The plot was cleared.</source>
<translation>Il tracciato è stato cancellato.</translation></message>
<message><source>The plugin %1 is refused: %2</source>
<translation>Il plugin %1 è rifiutato: %2</translation></message>
<message><source>The plugin could not make the link</source>
<translation>Il plugin non ha potuto creare il collegamento</translation></message>
<message><source>The plugin folder %1 does not exist</source>
<translation>La cartella dei plugin %1 non esiste</translation></message>
<message><source>The position is from AIS.</source>
<translation>La posizione proviene dall’AIS.</translation></message>
<message><source>The position is from their AIS beacon.</source>
<translation>La posizione viene dal suo radiofaro AIS.</translation></message>
<message><source>The position is from their search beacon.</source>
<translation>La posizione viene dal suo radiofaro di ricerca.</translation></message>
<message><source>The position is not known</source>
<translation>La posizione non è nota</translation></message>
<message><source>The position is of a search beacon that is not theirs.</source>
<translation>La posizione è di un radiofaro di ricerca che non è il suo.</translation></message>
<message><source>The position is own ship's last known one, {} old at the time.</source>
<translation>La posizione è l'ultima nota della propria nave, di {} prima.</translation></message>
<message><source>The position is where their device was last heard.</source>
<translation>La posizione è quella dell'ultima ricezione del suo dispositivo.</translation></message>
<message><source>The radio log is empty. DSC calls, warnings, steps and tests enter it by themselves.</source>
<translation>Il giornale radio è vuoto. Chiamate DSC, avvisi, passi e prove vi sono annotati automaticamente.</translation></message>
<message><source>The range is uncertain.</source>
<translation>La distanza è incerta.</translation></message>
<message><source>The receiver's address and port, from its manual or its settings page.</source>
<translation>Indirizzo e porta del ricevitore, dal manuale o dalla pagina delle impostazioni.</translation></message>
<message><source>The recording is still being opened.</source>
<translation>La registrazione è ancora in apertura.</translation></message>
<message><source>The recording stops at %1. All before that can be played.</source>
<translation>La registrazione si ferma alle %1. Tutto ciò che precede è riproducibile.</translation></message>
<message><source>The register has another MMSI, %1.</source>
<translation>Nel registro c'è un altro MMSI, %1.</translation></message>
<message><source>The report due at {}Z has not come, and polls have brought no position.</source>
<translation>Il rapporto atteso alle {}Z non è arrivato e le interrogazioni non hanno dato una posizione.</translation></message>
<message><source>The rescue centre, and who took the call</source>
<translation>Il centro di soccorso e chi ha risposto</translation></message>
<message><source>The same base unit {}</source>
<translation>Stessa unità base {}</translation></message>
<message><source>The same beacon {}</source>
<translation>Stesso radiofaro {}</translation></message>
<message><source>The same call sign {}</source>
<translation>Stesso nominativo {}</translation></message>
<message><source>The same name {}</source>
<translation>Stesso nome {}</translation></message>
<message><source>The same {}</source>
<translation>Stesso {}</translation></message>
<message><source>The scan on %1 was stopped</source>
<translation>La scansione su %1 è stata fermata</translation></message>
<message><source>The search beacon of {0} calls</source>
<translation>Chiama un radiofaro di ricerca: {0}</translation></message>
<message><source>The secure connection failed; check the server's certificate</source>
<translation>La connessione sicura è fallita; controllare il certificato del server</translation></message>
<message><source>The ship is under threat: do not contact the vessel</source>
<translation>La nave è sotto minaccia: non contattarla</translation></message>
<message><source>The shore does not acknowledge a text. To call for help, use MOB or PANIC.

To text a device, press its wearer's tile.</source>
<translation>Da terra i testi non vengono confermati. Per chiedere aiuto usare MOB o PANICO.

Per scrivere a un dispositivo, premere il riquadro di chi lo indossa.</translation></message>
<message><source>The shore has not heard that we are at sea</source>
<translation>A terra non sanno che siamo in mare</translation></message>
<message><source>The shore has not heard that we are in port</source>
<translation>A terra non sanno che siamo in porto</translation></message>
<message><source>The shore is told that it is over.</source>
<translation>A terra viene comunicato il cessato allarme.</translation></message>
<message><source>The shore knows that we are at sea</source>
<translation>A terra sanno che siamo in mare</translation></message>
<message><source>The shore knows that we are in port</source>
<translation>A terra sanno che siamo in porto</translation></message>
<message><source>The shore station has received: {}</source>
<translation>La stazione di terra ha ricevuto: {}</translation></message>
<message><source>The shore stops expecting reports. Tags are not watched in port, so that the crew can go ashore; two-way devices are watched until they are switched off.</source>
<translation>A terra non si attendono più rapporti. In porto i tag non sono sorvegliati, così l'equipaggio può sbarcare; i dispositivi bidirezionali lo sono finché non vengono spenti.</translation></message>
<message><source>The skipper</source>
<translation>Il comandante</translation></message>
<message><source>The sky as the beacon sees it. %1.</source>
<translation>Il cielo visto dal radiofaro. %1.</translation></message>
<message><source>The sky as the ground station sees it. %1.</source>
<translation>Il cielo visto dalla stazione di terra. %1.</translation></message>
<message><source>The solver made no waterfall of this burst.</source>
<translation>Il risolutore non ha prodotto lo spettrogramma di questo burst.</translation></message>
<message><source>The sound library could not start</source>
<translation>Impossibile avviare la libreria audio</translation></message>
<message><source>The sound server has stopped</source>
<translation>Il server audio si è fermato</translation></message>
<message><source>The source cannot be opened; check its parameters</source>
<translation>Impossibile aprire la fonte; controllarne i parametri</translation></message>
<message><source>The source has stopped</source>
<translation>La fonte si è fermata</translation></message>
<message><source>The start</source>
<translation>L'inizio</translation></message>
<message><source>The start is on land, by the coastline. Check the position.</source>
<translation>Secondo la linea di costa, l'origine è a terra. Verificare la posizione.</translation></message>
<message><source>The start; or such as 20min</source>
<translation>L'inizio; o ad es. 20min</translation></message>
<message><source>The station is cut off from the database</source>
<translation>La stazione è isolata dal database</translation></message>
<message><source>The station's</source>
<translation>Della stazione</translation></message>
<message><source>The station's own rescue units, beyond those of the area.</source>
<translation>Le unità di soccorso della stazione, oltre a quelle dell'area.</translation></message>
<message><source>The station's rescue units</source>
<translation>Unità di soccorso della stazione</translation></message>
<message><source>The station's rescue units were changed: {} listed</source>
<translation>Modificate le unità di soccorso della stazione: {} in elenco</translation></message>
<message><source>The system bus (D-Bus) cannot be reached</source>
<translation>Il bus di sistema (D-Bus) non è raggiungibile</translation></message>
<message><source>The system bus (D-Bus) was lost. Start this program again</source>
<translation>Il bus di sistema (D-Bus) è stato perso. Riavviare questo programma</translation></message>
<message><source>The target table is full</source>
<translation>La tabella dei bersagli è piena</translation></message>
<message><source>The time is certain</source>
<translation>L'ora è certa</translation></message>
<message><source>The tour's step</source>
<translation>Passo della visita</translation></message>
<message><source>The trainee does not see this. Right-click the chart to make something happen there.</source>
<translation>L'allievo non vede questa finestra. Clic destro sulla carta per farvi accadere qualcosa.</translation></message>
<message><source>The trainee is on the bridge that runs Watchdeck</source>
<translation>L'allievo è nella plancia dotata di Watchdeck</translation></message>
<message><source>The true weather</source>
<translation>Il meteo reale</translation></message>
<message><source>The truth</source>
<translation>La realtà</translation></message>
<message><source>The unit in this case</source>
<translation>L'unità in questo caso</translation></message>
<message><source>The usual</source>
<translation>Quella consueta</translation></message>
<message><source>The vehicle calls again</source>
<translation>Il veicolo richiama</translation></message>
<message><source>The vehicle has no number, so you cannot call it back, and it will not redial. The session stays open.</source>
<translation>Il veicolo non ha numero, quindi non può essere richiamato, e non richiamerà. La sessione resta aperta.</translation></message>
<message><source>The vehicle is not on the line</source>
<translation>Il veicolo non è in linea</translation></message>
<message><source>The vehicle registry cannot be read</source>
<translation>Impossibile leggere l'archivio dei veicoli</translation></message>
<message><source>The vehicle registry has bad rows</source>
<translation>L'archivio dei veicoli ha righe errate</translation></message>
<message><source>The vehicle's call drops</source>
<translation>La chiamata del veicolo cade</translation></message>
<message><source>The watch goes on in memory: do not restart it. Free space or mend the disk, and what is waiting is saved by itself.</source>
<translation>La guardia prosegue in memoria: non riavviarla. Liberare spazio o riparare il disco: ciò che è in attesa si salva da solo.</translation></message>
<message><source>The watch was not told of a beacon in a recording</source>
<translation>La guardia non è stata informata di un radiofaro in una registrazione</translation></message>
<message><source>The watch was not told of the alert {}</source>
<translation>La guardia non è stata informata dell'allerta {}</translation></message>
<message><source>The waterfall and the heat map are not kept in the journal. They are there only for the last %1 bursts that were solved in this window since it opened.
To see them, open the recording%2 again. That raises no second alert.</source>
<translation>Lo spettrogramma e la mappa di calore non sono conservati nel giornale. Esistono solo per gli ultimi %1 burst elaborati in questa finestra dalla sua apertura.
Per vederli, riaprire la registrazione%2. Ciò non genera una seconda allerta.</translation></message>
<message><source>The wearer has pressed its button.</source>
<translation>Chi lo indossa ha premuto il pulsante.</translation></message>
<message><source>The weather changes</source>
<translation>Il meteo cambia</translation></message>
<message><source>The weather was not recorded: take it as calm and clear.</source>
<translation>Il meteo non è stato registrato: lo consideri calmo e sereno.</translation></message>
<message><source>The web server cannot be started</source>
<translation>Impossibile avviare il server web</translation></message>
<message><source>The whole journal</source>
<translation>Tutto il giornale</translation></message>
<message><source>The worksheet needs the {}. Type it in, even if it is 0 kn.</source>
<translation>Il foglio di calcolo richiede i dati di {}. Inserirli, anche se sono 0 kn.</translation></message>
<message><source>The {} forecast ({}) does not cover {} at {}. Read it again, or type the {} in.</source>
<translation>La previsione di {} ({}) non copre {} il {}. Rileggerla o inserire i dati di {}.</translation></message>
<message><source>The {} forecast does not cover {} at {}.</source>
<translation>La previsione di {} non copre {} il {}.</translation></message>
<message><source>The {} forecast ends at {}, and so does the drift.</source>
<translation>La previsione di {} termina il {}, e con essa la deriva.</translation></message>
<message><source>The {} forecast was removed</source>
<translation>La previsione di {} è stata rimossa</translation></message>
<message><source>The {} is due for review</source>
<translation>La {} è da riesaminare</translation></message>
<message><source>The {} is not known. It is taken as from any side, and about {:g} kn.</source>
<translation>Mancano i dati di {}. Si assume una direzione qualsiasi e circa {:g} kn.</translation></message>
<message><source>Their data show two vehicles. I am sure that it is one</source>
<translation>I dati indicano due veicoli. Confermo che è uno solo</translation></message>
<message><source>Their device has signed off with a flat battery. A fall would raise no alarm.</source>
<translation>Il suo dispositivo si è scollegato con la batteria scarica. Una caduta non darebbe l'allarme.</translation></message>
<message><source>Their device is not heard, is off, or is with another vessel. A fall would raise no alarm.</source>
<translation>Il suo dispositivo non si sente, è spento o è con un'altra nave. Una caduta non darebbe l'allarme.</translation></message>
<message><source>Their fate</source>
<translation>La loro sorte</translation></message>
<message><source>Their letters, such as A K</source>
<translation>Le loro lettere, come A K</translation></message>
<message><source>Then it tries again.</source>
<translation>Poi riprova.</translation></message>
<message><source>Then steer</source>
<translation>Poi rotta</translation></message>
<message><source>There is already a link named "{}"</source>
<translation>Esiste già un collegamento di nome "{}"</translation></message>
<message><source>There is no bulletin: %1.</source>
<translation>Nessun bollettino: %1.</translation></message>
<message><source>There is no folder %1.</source>
<translation>La cartella %1 non esiste.</translation></message>
<message><source>There is no number to call back. </source>
<translation>Non c'è un numero da richiamare. </translation></message>
<message><source>There is no number: the vehicle may have no SIM</source>
<translation>Non c'è numero: il veicolo potrebbe non avere SIM</translation></message>
<message><source>There is no other open case, and no alert without one.</source>
<translation>Non ci sono altri casi aperti né allerte senza caso.</translation></message>
<message><source>There is no pattern yet. Press Plan for me, or give a unit one under Search.</source>
<translation>Non c'è ancora uno schema. Premere Pianifica, o darne uno a un'unità in Ricerca.</translation></message>
<message><source>There is no permission to read %1.</source>
<translation>Manca il permesso di leggere %1.</translation></message>
<message><source>There is no protocol "%1"</source>
<translation>Il protocollo "%1" non esiste</translation></message>
<message><source>There is no recording at %1. It may have expired.</source>
<translation>Nessuna registrazione in %1. Potrebbe essere scaduta.</translation></message>
<message><source>There is no such input</source>
<translation>Questo ingresso non esiste</translation></message>
<message><source>There is no unit to plan for. Task one under Help, or list the station's own.</source>
<translation>Non c'è un'unità per cui pianificare. Assegnarne una in Mezzi, o elencare quelle della stazione.</translation></message>
<message><source>They are %1 km apart.</source>
<translation>Distano %1 km.</translation></message>
<message><source>They are %1 m apart.</source>
<translation>Distano %1 m.</translation></message>
<message><source>They are listed again when the case ends, and are in the next SITREP's TO.</source>
<translation>Sono rielencati alla fine del caso e figurano nel TO del prossimo SITREP.</translation></message>
<message><source>They are offered in every case. One with an MMSI is followed by AIS.</source>
<translation>Sono proposte in ogni caso. Quelle con un MMSI sono seguite via AIS.</translation></message>
<message><source>They are safe. On the case's Overview, press Fate… and choose Rescued. Then close the case.</source>
<translation>La persona è in salvo. Nella Sintesi del caso, prema Sorte… e scelga Salvato. Poi chiuda il caso.</translation></message>
<message><source>They are watched, but get no texts or acknowledgements.</source>
<translation>Resta sotto sorveglianza, ma non riceve testi né conferme.</translation></message>
<message><source>They are {} apart. {}</source>
<translation>Distano {}. {}</translation></message>
<message><source>They do not know that they are heard.</source>
<translation>La persona non sa di essere ricevuta.</translation></message>
<message><source>They have held the button of their device.</source>
<translation>Ha tenuto premuto il pulsante del dispositivo.</translation></message>
<message><source>They know that they are found.</source>
<translation>La persona sa di essere localizzata.</translation></message>
<message><source>They may be alongside. Close the alarm only when you see them on board.</source>
<translation>Potrebbe essere sottobordo. Chiudere l'allarme solo dopo aver visto la persona a bordo.</translation></message>
<message><source>Thinned</source>
<translation>Scartate</translation></message>
<message><source>This %1.</source>
<translation>Questo campo %1.</translation></message>
<message><source>This attempt is not being kept: %1</source>
<translation>Questo tentativo non viene salvato: %1</translation></message>
<message><source>This attempt is over, and can only be looked at. Start another under Training.</source>
<translation>Questo tentativo è concluso e si può solo guardare. Ne inizi un altro da Addestramento.</translation></message>
<message><source>This attempt is over.</source>
<translation>Questo tentativo è concluso.</translation></message>
<message><source>This beacon was reported to us, and was in no recording that was solved here. Open one that holds its burst.</source>
<translation>Questo radiofaro ci è stato segnalato e non era in alcuna registrazione elaborata qui. Aprirne una che contenga il suo burst.</translation></message>
<message><source>This closes only the panic alarm.</source>
<translation>Così si chiude solo l'allarme antipanico.</translation></message>
<message><source>This computer has no audio input</source>
<translation>Questo computer non ha ingressi audio</translation></message>
<message><source>This computer has no audio output.</source>
<translation>Questo computer non ha uscite audio.</translation></message>
<message><source>This computer has no such address</source>
<translation>Questo computer non ha tale indirizzo</translation></message>
<message><source>This computer's position</source>
<translation>Posizione di questo computer</translation></message>
<message><source>This desk is cut off</source>
<translation>Questa postazione è isolata</translation></message>
<message><source>This display knows nothing of the crew, and cannot reach the shore.</source>
<translation>Questo schermo non sa nulla dell'equipaggio e non può comunicare con terra.</translation></message>
<message><source>This ends after {} of steady fixes.</source>
<translation>Termina dopo {} di punti regolari.</translation></message>
<message><source>This evening your centre also answers eCalls. F6 takes the next call, and the eCall panel shows what the vehicle has sent.

A car with no SIM cannot be rung back. If its call drops it calls again, until you end its session. Send help to each crash, and only once.</source>
<translation>Questa sera il Suo centro risponde anche alle eCall. F6 prende la chiamata successiva, e il pannello eCall mostra ciò che il veicolo ha inviato.

Un'auto senza SIM non si può richiamare. Se la chiamata cade, chiama di nuovo finché Lei non ne termina la sessione. Invii i soccorsi a ogni incidente, e una volta sola.</translation></message>
<message><source>This is not the live watch: nothing reaches a radio.</source>
<translation>Questa non è la guardia reale: nulla arriva a una radio.</translation></message>
<message><source>This is the watch of {} again, without what its officer did. Boats, beacons and vehicles answer you, and the units that you task will sail. The recording ends after {}; the exercise goes on, so that you can finish a search.

{}</source>
<translation>Questa è di nuovo la guardia del {}, senza ciò che fece il suo ufficiale. Barche, radiofari e veicoli Le rispondono, e le unità che assegna partiranno. La registrazione finisce dopo {}; l'esercitazione prosegue, così può concludere una ricerca.

{}</translation></message>
<message><source>This is what Watchdeck shows when it has no receiver: six calls for help in three minutes, each by another way. Your desk is on board a patrol boat, which homes on a search beacon by herself.

See how many you can take in time.

Forecast: wind from 240° 14 kn, current towards 170° 0.3 kn, visibility 10 NM, sea 0.8 m.</source>
<translation>Questo è ciò che Watchdeck mostra quando non ha ricevitori: sei richieste di aiuto in tre minuti, ognuna per una via diversa. La Sua postazione è a bordo di una motovedetta, che dirige da sola su un radiofaro di ricerca.

Veda quante riesce a prenderne in tempo.

Previsioni: vento da 240° 14 kn, corrente verso 170° 0.3 kn, visibilità 10 NM, mare 0.8 m.</translation></message>
<message><source>This link carries only the protocol "ecall"</source>
<translation>Questo collegamento trasporta solo il protocollo "ecall"</translation></message>
<message><source>This login may not use Bluetooth. Is it in the bluetooth group?</source>
<translation>Questo utente non può usare il Bluetooth. È nel gruppo bluetooth?</translation></message>
<message><source>This much quiet ends a message, either way.</source>
<translation>Un silenzio di questa durata chiude un messaggio, in entrambi i sensi.</translation></message>
<message><source>This name is written beside each action in the log.</source>
<translation>Questo nome è scritto accanto a ogni azione nel registro.</translation></message>
<message><source>This review shows what the officer saw and did, and cannot be changed. To act on it yourself, press “Exercise on this…”.</source>
<translation>Questa revisione mostra ciò che l'ufficiale ha visto e fatto, e non si può modificare. Per agire di persona, prema «Esercitati su questo…».</translation></message>
<message><source>This scenario has no objectives.</source>
<translation>Questo scenario non ha obiettivi.</translation></message>
<message><source>This sounds the alarm on every ship in range.</source>
<translation>Questo fa suonare l’allarme su ogni nave in portata.</translation></message>
<message><source>This station holds the links.</source>
<translation>Questa stazione tiene i collegamenti.</translation></message>
<message><source>This station is cut off from the database, and another may be leading.</source>
<translation>Questa stazione è isolata dal database e la principale potrebbe essere un'altra.</translation></message>
<message><source>This stops the alert from repeating.</source>
<translation>Questo interrompe la ripetizione dell’allerta.</translation></message>
<message><source>This stops the alert, perhaps before the shore has heard it. A ship sends it only after consulting the rescue centre or a coast station.</source>
<translation>Questo interrompe l’allerta, forse prima che sia stata ricevuta a terra. Una nave lo invia solo dopo aver consultato il centro di soccorso o una stazione costiera.</translation></message>
<message><source>This summary goes into the log. From then on, actions carry the new officer's name.</source>
<translation>Questo riepilogo va nel registro. Da quel momento le azioni portano il nome del nuovo ufficiale.</translation></message>
<message><source>This vessel</source>
<translation>Questa nave</translation></message>
<message><source>This vessel has no base unit, so its alarms stay on board.</source>
<translation>Questa nave non ha un'unità base, quindi i suoi allarmi restano a bordo.</translation></message>
<message><source>This vessel is calling for help.</source>
<translation>Questa nave chiede aiuto.</translation></message>
<message><source>Those whom the trainee can ring, beyond the register's boats and owners.</source>
<translation>Chi l'allievo può chiamare, oltre alle barche e agli armatori del registro.</translation></message>
<message><source>Three-wheeled moped (L2e)</source>
<translation>Ciclomotore a tre ruote (L2e)</translation></message>
<message><source>Tick a task</source>
<translation>Spunta un compito</translation></message>
<message><source>Time</source>
<translation>Ora</translation></message>
<message><source>Time (TCPA)</source>
<translation>Tempo (TCPA)</translation></message>
<message><source>Time (UTC)</source>
<translation>Ora (UTC)</translation></message>
<message><source>Time of fix</source>
<translation>Ora del punto</translation></message>
<message><source>Time of the map</source>
<translation>Ora della mappa</translation></message>
<message><source>Time shown</source>
<translation>Istante mostrato</translation></message>
<message><source>Time, s</source>
<translation>Tempo, s</translation></message>
<message><source>Timeline</source>
<translation>Cronologia</translation></message>
<message><source>Timeline and debrief</source>
<translation>Cronologia e debriefing</translation></message>
<message><source>Timeline, less %1 entries that are only in the log</source>
<translation>Cronologia, tranne %1 voci presenti solo nel registro</translation></message>
<message><source>Timers and checklists</source>
<translation>Timer e checklist</translation></message>
<message><source>Timers and checklists…</source>
<translation>Timer e checklist…</translation></message>
<message><source>Times</source>
<translation>Tempi</translation></message>
<message><source>Times from the first alert</source>
<translation>Tempi dalla prima allerta</translation></message>
<message><source>Timor-Leste</source>
<translation>Timor Est</translation></message>
<message><source>Title</source>
<translation>Titolo</translation></message>
<message><source>Title and briefing…</source>
<translation>Titolo e briefing…</translation></message>
<message><source>To</source>
<translation>A</translation></message>
<message><source>To</source><comment>day</comment>
<translation>Al</translation></message>
<message><source>To</source><comment>eCall</comment>
<translation>A</translation></message>
<message><source>To</source><comment>recipient</comment>
<translation>A</translation></message>
<message><source>To</source><comment>station</comment>
<translation>A</translation></message>
<message><source>To %1</source>
<translation>Per %1</translation></message>
<message><source>To %1. %2.
%3</source>
<translation>A %1. %2.
%3</translation></message>
<message><source>To (MMSI)</source>
<translation>A (MMSI)</translation></message>
<message><source>To be told: {}</source>
<translation>Da informare: {}</translation></message>
<message><source>To come</source>
<translation>In arrivo</translation></message>
<message><source>To do</source>
<translation>Da fare</translation></message>
<message><source>To each side</source>
<translation>Per lato</translation></message>
<message><source>To the beginning; as far as can be gone</source>
<translation>All'inizio; il più avanti possibile</translation></message>
<message><source>To the fleet it is</source>
<translation>Per la flotta è</translation></message>
<message><source>To the shore</source>
<translation>A terra</translation></message>
<message><source>To vessels</source>
<translation>Alle navi</translation></message>
<message><source>To {}: </source>
<translation>Per {}: </translation></message>
<message><source>Togo</source>
<translation>Togo</translation></message>
<message><source>Told</source>
<translation>Informati</translation></message>
<message><source>Told</source><comment>eCall</comment>
<translation>Inviato</translation></message>
<message><source>Told {}</source>
<translation>Informato {}</translation></message>
<message><source>Told…</source>
<translation>Informato…</translation></message>
<message><source>Tone</source>
<translation>Tono</translation></message>
<message><source>Tone off</source>
<translation>Senza tono</translation></message>
<message><source>Tonga</source>
<translation>Tonga</translation></message>
<message><source>Too close to turn. Stand on, then hard to %1.</source>
<translation>Troppo vicino per accostare. Proseguire, poi tutto a %1.</translation></message>
<message><source>Too many eCall sessions</source>
<translation>Troppe sessioni eCall</translation></message>
<message><source>Too many {} alerts</source>
<translation>Troppe allerte {}</translation></message>
<message><source>Took over the watch from {}</source>
<translation>Rilevata la guardia da {}</translation></message>
<message><source>Total drift</source>
<translation>Deriva totale</translation></message>
<message><source>Total error E</source>
<translation>Errore totale E</translation></message>
<message><source>Towed agricultural machine (S)</source>
<translation>Macchina agricola trainata (S)</translation></message>
<message><source>Towing</source>
<translation>Rimorchio</translation></message>
<message><source>Towing astern</source>
<translation>Rimorchio di poppa</translation></message>
<message><source>Towing, long or wide</source>
<translation>Rimorchio lungo o largo</translation></message>
<message><source>Track</source><comment>to sail</comment>
<translation>Percorso</translation></message>
<message><source>Track line (TS)</source>
<translation>Lungo la rotta (TS)</translation></message>
<message><source>Track spacing</source>
<translation>Spaziatura</translation></message>
<message><source>Tractor (T)</source>
<translation>Trattore (T)</translation></message>
<message><source>Traffic</source>
<translation>Traffico</translation></message>
<message><source>Trailer (O)</source>
<translation>Rimorchio (O)</translation></message>
<message><source>Trainee</source>
<translation>Allievo</translation></message>
<message><source>Training</source>
<translation>Addestramento</translation></message>
<message><source>Training – Watchdeck</source>
<translation>Addestramento – Watchdeck</translation></message>
<message><source>Training…</source>
<translation>Addestramento…</translation></message>
<message><source>Transfer</source>
<translation>Trasferisci</translation></message>
<message><source>Transfer</source><comment>eCall</comment>
<translation>Trasferisci</translation></message>
<message><source>Transfer alert %1</source>
<translation>Trasferisci l'allerta %1</translation></message>
<message><source>Transfer the call</source>
<translation>Trasferisci la chiamata</translation></message>
<message><source>Transferring</source>
<translation>Trasferimento</translation></message>
<message><source>Transfer…</source>
<translation>Trasferisci…</translation></message>
<message><source>Treat it as distress. Call the vessel and its owner, alert the rescue centre and vessels nearby, and listen on 121.5 MHz.</source>
<translation>Trattarlo come un soccorso. Chiamare la nave e il proprietario, allertare il centro di soccorso e le navi vicine, e ascoltare su 121.5 MHz.</translation></message>
<message><source>Tricycle (L5e)</source>
<translation>Triciclo (L5e)</translation></message>
<message><source>Trinidad and Tobago</source>
<translation>Trinidad e Tobago</translation></message>
<message><source>Trouble on link {}</source>
<translation>Problemi sul collegamento {}</translation></message>
<message><source>Truck (N2)</source>
<translation>Autocarro (N2)</translation></message>
<message><source>Truly</source>
<translation>In realtà</translation></message>
<message><source>Trust</source>
<translation>Affidabilità</translation></message>
<message><source>Trusted: within 150 m</source>
<translation>Attendibile: entro 150 m</translation></message>
<message><source>Truth</source>
<translation>Realtà</translation></message>
<message><source>Try again</source>
<translation>Riprova</translation></message>
<message><source>Try it</source>
<translation>Prova</translation></message>
<message><source>Tug</source>
<translation>Rimorchiatore</translation></message>
<message><source>Tunisia</source>
<translation>Tunisia</translation></message>
<message><source>Turkmenistan</source>
<translation>Turkmenistan</translation></message>
<message><source>Turks and Caicos Islands</source>
<translation>Isole Turks e Caicos</translation></message>
<message><source>Turn back, keep a lookout, and send MAYDAY on channel 16.</source>
<translation>Invertire la rotta, mettere una vedetta e lanciare un MAYDAY sul canale 16.</translation></message>
<message><source>Tuvalu</source>
<translation>Tuvalu</translation></message>
<message><source>Two-way device</source>
<translation>Disp. bidirezionale</translation></message>
<message><source>Type</source>
<translation>Tipo</translation></message>
<message><source>Type approval</source>
<translation>Omologazione</translation></message>
<message><source>Type of link</source>
<translation>Tipo di collegamento</translation></message>
<message><source>Typed bearings</source>
<translation>Rilev. manuali</translation></message>
<message><source>Türkiye</source>
<translation>Turchia</translation></message>
<message><source>UDP. Leave at least four for each call.</source>
<translation>UDP. Lasciarne almeno quattro per chiamata.</translation></message>
<message><source>US Virgin Islands</source>
<translation>Isole Vergini americane</translation></message>
<message><source>USB or serial port</source>
<translation>Porta USB o seriale</translation></message>
<message><source>UTC</source>
<translation>UTC</translation></message>
<message><source>UTC, as 14:05 or 2026-03-14 14:05</source>
<translation>UTC, come 14:05 o 2026-03-14 14:05</translation></message>
<message><source>Uganda</source>
<translation>Uganda</translation></message>
<message><source>Ukraine</source>
<translation>Ucraina</translation></message>
<message><source>Uncertainty</source>
<translation>Incertezza</translation></message>
<message><source>Uncertainty: someone is missing or overdue. Alert: inquiries gave nothing. Distress: help is needed now. The same phase again starts its timer anew.</source>
<translation>Incertezza: qualcuno manca o è in ritardo. Allerta: le indagini non hanno dato esito. Soccorso: serve aiuto subito. Ripetere la stessa fase ne riavvia il timer.</translation></message>
<message><source>Undefined</source>
<translation>Non definito</translation></message>
<message><source>Under 500 GT</source>
<translation>Sotto 500 GT</translation></message>
<message><source>Under way in</source>
<translation>Pronta in</translation></message>
<message><source>Under way sailing</source>
<translation>In navigazione a vela</translation></message>
<message><source>Under way using engine</source>
<translation>In navigazione a motore</translation></message>
<message><source>Under way: how many are on board?</source>
<translation>In navigazione: quanti a bordo?</translation></message>
<message><source>Undo</source>
<translation>Annulla</translation></message>
<message><source>Unit</source>
<translation>Unità</translation></message>
<message><source>Unit</source><comment>rescue</comment>
<translation>Unità</translation></message>
<message><source>United Arab Emirates</source>
<translation>Emirati Arabi Uniti</translation></message>
<message><source>United Kingdom</source>
<translation>Regno Unito</translation></message>
<message><source>United States</source>
<translation>Stati Uniti</translation></message>
<message><source>Units</source><comment>rescue</comment>
<translation>Unità</translation></message>
<message><source>Units and searches</source>
<translation>Unità e ricerche</translation></message>
<message><source>Units change at once, and the language at the next start. What is already in the log stays as it was written. Words for the radio and SITREPs are always in English, nautical miles and knots.

The translations are model-translated.</source>
<translation>Le unità cambiano subito, la lingua al prossimo avvio. Ciò che è già nel registro resta com'è stato scritto. I testi per la radio e i SITREP sono sempre in inglese, miglia nautiche e nodi.

Le traduzioni sono opera di un modello linguistico.</translation></message>
<message><source>Unknown canned text {}</source>
<translation>Testo predefinito sconosciuto {}</translation></message>
<message><source>Unknown vehicle</source>
<translation>Veicolo sconosciuto</translation></message>
<message><source>Unprotected</source>
<translation>Non protetto</translation></message>
<message><source>Unprotected: exhausted in {}; survival {}{}. Guidance only: with a suit, a large body or partly out of the water, people have lived 75 h. It is never a reason to stop.</source>
<translation>Senza protezione: sfinimento in {}; sopravvivenza {}{}. Solo indicativo: con una tuta, una corporatura robusta o in parte fuori dall'acqua, c'è chi è sopravvissuto 75 h. Non è mai un motivo per fermarsi.</translation></message>
<message><source>Unsaved alerts are only in memory</source>
<translation>Le allerte non salvate sono solo in memoria</translation></message>
<message><source>Unsaved alerts may be lost</source>
<translation>Possibile perdita di allerte non salvate</translation></message>
<message><source>Up to 48 letters. It is repeated until the beacon confirms it, or for 10 minutes.</source>
<translation>Fino a 48 lettere. Viene ripetuto finché il radiofaro non lo conferma, o per 10 minuti.</translation></message>
<message><source>Up to {} %</source>
<translation>Fino al {} %</translation></message>
<message><source>Up to {} m</source>
<translation>Fino a {} m</translation></message>
<message><source>Up to {} s</source>
<translation>Fino a {} s</translation></message>
<message><source>Urgency</source>
<translation>Urgenza</translation></message>
<message><source>Urgency call</source>
<translation>Chiamata di urgenza</translation></message>
<message><source>Urgency message</source>
<translation>Messaggio di urgenza</translation></message>
<message><source>Urgent text from {}</source>
<translation>Testo urgente da {}</translation></message>
<message><source>Uruguay</source>
<translation>Uruguay</translation></message>
<message><source>Used</source>
<translation>Usato</translation></message>
<message><source>User name</source>
<translation>Nome utente</translation></message>
<message><source>Usual error</source>
<translation>Errore tipico</translation></message>
<message><source>Uzbekistan</source>
<translation>Uzbekistan</translation></message>
<message><source>VHF 16</source>
<translation>VHF 16</translation></message>
<message><source>VHF CHANNEL 16: READ OUT SLOWLY</source>
<translation>VHF CANALE 16: LEGGERE LENTAMENTE</translation></message>
<message><source>VHF with DSC</source>
<translation>VHF con DSC</translation></message>
<message><source>VIN</source>
<translation>VIN</translation></message>
<message><source>Values</source>
<translation>Valori</translation></message>
<message><source>Van (N1)</source>
<translation>Furgone (N1)</translation></message>
<message><source>Vanuatu</source>
<translation>Vanuatu</translation></message>
<message><source>Vatican City</source>
<translation>Città del Vaticano</translation></message>
<message><source>Vectors (6 min)</source>
<translation>Vettori (6 min)</translation></message>
<message><source>Vehicle</source>
<translation>Veicolo</translation></message>
<message><source>Vehicles in the registry: %L1</source>
<translation>Veicoli in archivio: %L1</translation></message>
<message><source>Venezuela</source>
<translation>Venezuela</translation></message>
<message><source>Verdict</source>
<translation>Giudizio</translation></message>
<message><source>Vessel</source>
<translation>Nave</translation></message>
<message><source>Vessel or position</source>
<translation>Nave o posizione</translation></message>
<message><source>Vessel {}</source>
<translation>Nave {}</translation></message>
<message><source>Vessels</source>
<translation>Navi</translation></message>
<message><source>Vessels added or changed: %L1.</source>
<translation>Navi aggiunte o modificate: %L1.</translation></message>
<message><source>Vessels at</source>
<translation>Navi a</translation></message>
<message><source>Vessels within %1 and the station's own units appear here, once a position is known.</source>
<translation>Quando è nota una posizione, qui compaiono le navi entro %1 e le unità della stazione.</translation></message>
<message><source>Vietnam</source>
<translation>Vietnam</translation></message>
<message><source>Virtual aid</source>
<translation>Ausilio virtuale</translation></message>
<message><source>Visibility</source>
<translation>Visibilità</translation></message>
<message><source>Visibility, NM</source>
<translation>Visibilità, NM</translation></message>
<message><source>Voyage and equipment</source>
<translation>Viaggio e dotazioni</translation></message>
<message><source>Voyage and equipment…</source>
<translation>Viaggio e dotazioni…</translation></message>
<message><source>WARNING</source>
<translation>AVVISO</translation></message>
<message><source>WINTER SANDERLING is on her mooring. I can see one person washing her decks.</source>
<translation>La WINTER SANDERLING è all'ormeggio. Vedo una persona che lava la coperta.</translation></message>
<message><source>Wait %1</source>
<translation>Attendere %1</translation></message>
<message><source>Wait for an answer (s)</source>
<translation>Attesa risposta (s)</translation></message>
<message><source>Wait for an unfinished file (s)</source>
<translation>Attesa per file incompleto (s)</translation></message>
<message><source>Wait for answer (s)</source>
<translation>Attesa risposta (s)</translation></message>
<message><source>Wait to connect (s)</source>
<translation>Attesa connessione (s)</translation></message>
<message><source>Wake</source>
<translation>Risveglia</translation></message>
<message><source>Waking silent beacons.</source>
<translation>Risveglio dei radiofari muti in corso.</translation></message>
<message><source>Wallis and Futuna Islands</source>
<translation>Wallis e Futuna</translation></message>
<message><source>Warmer</source>
<translation>Più vicino</translation></message>
<message><source>Warn of a vessel that enters</source>
<translation>Avvisa se una nave entra</translation></message>
<message><source>Warn of a vessel that leaves</source>
<translation>Avvisa se una nave esce</translation></message>
<message><source>Warn the rescue units</source>
<translation>Preallertare le unità di soccorso</translation></message>
<message><source>Warning</source>
<translation>Avviso</translation></message>
<message><source>Warning: the encoded and computed positions disagree by {}</source>
<translation>Avviso: le posizioni codificata e calcolata differiscono di {}</translation></message>
<message><source>Warnings</source>
<translation>Avvisi</translation></message>
<message><source>Warnings, search and rescue, and messages numbered 00 always show, from every station.</source>
<translation>Avvisi, ricerca e soccorso e messaggi con numero 00 sono sempre mostrati, da ogni stazione.</translation></message>
<message><source>Watch</source><comment>a device</comment>
<translation>Sorveglia</translation></message>
<message><source>Watch a folder: every recording in it will be solved</source>
<translation>Sorveglia una cartella: ogni sua registrazione sarà elaborata</translation></message>
<message><source>Watch a folder…</source>
<translation>Sorveglia cartella…</translation></message>
<message><source>Watch from {} {}Z</source>
<translation>Guardia dal {} {}Z</translation></message>
<message><source>Watch handed over to {}</source>
<translation>Guardia passata a {}</translation></message>
<message><source>Watch handed over to {}.
{}</source>
<translation>Guardia passata a {}.
{}</translation></message>
<message><source>Watch it again</source>
<translation>Rivedi</translation></message>
<message><source>Watch started (Watchdeck {})</source>
<translation>Guardia iniziata (Watchdeck {})</translation></message>
<message><source>Watch started (Watchdeck {}) after a crash or power cut{}</source>
<translation>Guardia iniziata (Watchdeck {}) dopo un arresto anomalo o un'interruzione di corrente{}</translation></message>
<message><source>Watch stopped</source>
<translation>Guardia terminata</translation></message>
<message><source>Watchdeck %1</source>
<translation>Watchdeck %1</translation></message>
<message><source>Watchdeck cannot start</source>
<translation>Impossibile avviare Watchdeck</translation></message>
<message><source>Watchdeck on her bridge</source>
<translation>Watchdeck in plancia</translation></message>
<message><source>Watches</source><comment>verb</comment>
<translation>Sorveglia</translation></message>
<message><source>Watching %1</source>
<translation>Sorveglianza di %1</translation></message>
<message><source>Watching %1 · %2 waiting · %3 still being written</source>
<translation>Sorveglianza di %1 · %2 in attesa · %3 ancora in scrittura</translation></message>
<message><source>Water, °C</source>
<translation>Acqua, °C</translation></message>
<message><source>Waypoints</source>
<translation>Punti di rotta</translation></message>
<message><source>We are at the end of our endurance, and must go back.</source>
<translation>Siamo al limite dell'autonomia e dobbiamo rientrare.</translation></message>
<message><source>We are at the last known position, and have no pattern.</source>
<translation>Siamo sull'ultima posizione nota e non abbiamo uno schema di ricerca.</translation></message>
<message><source>We are coming for you</source>
<translation>Veniamo a prenderla</translation></message>
<message><source>We are in port</source>
<translation>Siamo in porto</translation></message>
<message><source>We have gone into a wall on the bend. There are three of us, and the driver cannot get out.</source>
<translation>Siamo finiti contro un muro in curva. Siamo in tre, e il conducente non riesce a uscire.</translation></message>
<message><source>Weak, in dB-Hz</source>
<translation>Debole, in dB-Hz</translation></message>
<message><source>Weather</source>
<translation>Meteo</translation></message>
<message><source>Weather on scene</source>
<translation>Meteo in zona</translation></message>
<message><source>Weather typed in: {}</source>
<translation>Meteo inserito: {}</translation></message>
<message><source>Weather warning</source>
<translation>Avviso meteo</translation></message>
<message><source>Weather…</source>
<translation>Meteo…</translation></message>
<message><source>Weekly</source>
<translation>Settimanale</translation></message>
<message><source>Weight</source>
<translation>Peso</translation></message>
<message><source>West cardinal beacon</source>
<translation>Meda cardinale ovest</translation></message>
<message><source>West cardinal buoy</source>
<translation>Boa cardinale ovest</translation></message>
<message><source>What</source>
<translation>Cosa</translation></message>
<message><source>What %1 sent cannot be used: %2</source>
<translation>Ciò che %1 ha inviato non è utilizzabile: %2</translation></message>
<message><source>What drifts</source>
<translation>Cosa deriva</translation></message>
<message><source>What drifts, from where and when</source>
<translation>Cosa deriva, da dove e da quando</translation></message>
<message><source>What eCall kept up to {} is forgotten</source>
<translation>I dati eCall conservati fino a {} sono stati cancellati</translation></message>
<message><source>What has happened</source>
<translation>Cosa è successo</translation></message>
<message><source>What is said or sent</source>
<translation>Ciò che viene detto o inviato</translation></message>
<message><source>What the debrief adds</source>
<translation>Ciò che aggiunge il debriefing</translation></message>
<message><source>What the trainee did</source>
<translation>Ciò che ha fatto l'allievo</translation></message>
<message><source>What the trainee is told first, with the forecast</source>
<translation>Ciò che l'allievo legge per primo, con le previsioni</translation></message>
<message><source>What to do</source>
<translation>Che cosa fare</translation></message>
<message><source>What truly happened</source>
<translation>Ciò che è successo davvero</translation></message>
<message><source>When</source>
<translation>Quando</translation></message>
<message><source>When a vessel</source>
<translation>Quando una nave</translation></message>
<message><source>When connecting.</source>
<translation>Durante la connessione.</translation></message>
<message><source>When it is over, close the alert with the outcome.</source>
<translation>Al termine, chiuda l’allerta indicando l’esito.</translation></message>
<message><source>When listening.</source>
<translation>In ascolto.</translation></message>
<message><source>When listening. 0 keeps a silent connection open.</source>
<translation>In ascolto. 0 tiene aperta una connessione muta.</translation></message>
<message><source>When sending.</source>
<translation>Durante l'invio.</translation></message>
<message><source>When the unit can be there</source>
<translation>Quando l'unità può arrivare</translation></message>
<message><source>Where it waits, and must get back to</source>
<translation>Dove attende e deve rientrare</translation></message>
<message><source>Where the receiver is plugged in. Empty for the default input.</source>
<translation>Dove è collegato il ricevitore. Vuoto per l'ingresso predefinito.</translation></message>
<message><source>Which frequency was it on?</source>
<translation>Su quale frequenza era?</translation></message>
<message><source>Which of the crew</source>
<translation>Chi dell'equipaggio</translation></message>
<message><source>While cut off, at {} by {}: {}</source>
<translation>Durante l'isolamento, alle {} da {}: {}</translation></message>
<message><source>While cut off, at {}: {}</source>
<translation>Durante l'isolamento, alle {}: {}</translation></message>
<message><source>While cut off: {} more entries, which are not kept</source>
<translation>Durante l'isolamento: altre {} voci, che non sono conservate</translation></message>
<message><source>While somebody was still adrift: {}</source>
<translation>Con qualcuno ancora alla deriva: {}</translation></message>
<message><source>Who</source>
<translation>Chi</translation></message>
<message><source>Who can help</source>
<translation>Chi può aiutare</translation></message>
<message><source>Who spoke, and what was said</source>
<translation>Chi ha parlato e che cosa ha detto</translation></message>
<message><source>Who wears it?</source>
<translation>Chi lo indossa?</translation></message>
<message><source>Whom</source>
<translation>Chi</translation></message>
<message><source>Whose beacon is it?</source>
<translation>Di chi è il radiofaro?</translation></message>
<message><source>Whose is %1?</source>
<translation>Di chi è %1?</translation></message>
<message><source>Whose?</source>
<translation>Di chi?</translation></message>
<message><source>Why</source>
<translation>Motivo</translation></message>
<message><source>Why it is in this case</source>
<translation>Perché è in questo caso</translation></message>
<message><source>Width of a rectangle</source>
<translation>Larghezza di un rettangolo</translation></message>
<message><source>Williamson turn: hard to %1 for 60°, then hard over the other way to %2.</source>
<translation>Manovra di Williamson: tutto a %1 per 60°, poi tutto dal lato opposto fino a %2.</translation></message>
<message><source>Wind</source>
<translation>Vento</translation></message>
<message><source>Wind FROM, °T</source>
<translation>Vento DA, °T</translation></message>
<message><source>Wind from</source>
<translation>Vento da</translation></message>
<message><source>Wind from {:03.0f}° {}, {}, visibility {}, sea {:g} m</source>
<translation>Vento da {:03.0f}° {}, {}, visibilità {}, mare {:g} m</translation></message>
<message><source>Wind is named for where it comes FROM, current for where it goes TOWARDS. Leave blank what is not known: 0 kn means calm.</source>
<translation>Il vento si indica DA dove viene, la corrente VERSO dove va. Lasciare vuoto ciò che non è noto: 0 kn significa calma.</translation></message>
<message><source>Wind, kn</source>
<translation>Vento, kn</translation></message>
<message><source>Wing in ground</source>
<translation>Unità a effetto suolo</translation></message>
<message><source>Wired base unit</source>
<translation>Unità base via cavo</translation></message>
<message><source>With another fate and a smaller number, the rest keep theirs.</source>
<translation>Con un'altra sorte e un numero minore, gli altri mantengono la propria.</translation></message>
<message><source>With no acknowledgement and no distress traffic by then, relay by DSC to one coast station.</source>
<translation>Se per allora non ci sono ricevuta né traffico di soccorso, rilanci via DSC a una sola stazione costiera.</translation></message>
<message><source>With no objective, the debrief gives times but no score.</source>
<translation>Senza obiettivi, il debriefing dà i tempi ma non il punteggio.</translation></message>
<message><source>With no pattern, the lifeboat makes for the beacon. Choose a higher speed on the timeline, and watch her go. The clock slows by itself when something sounds.</source>
<translation>Senza schema di ricerca, la motovedetta dirige sul radiofaro. Scelga una velocità maggiore sulla cronologia e la osservi. L'orologio rallenta da solo quando qualcosa suona.</translation></message>
<message><source>With no position for this long, the source is opened again.</source>
<translation>Senza posizione per questo tempo, la fonte viene riaperta.</translation></message>
<message><source>With responders</source>
<translation>Ai soccorritori</translation></message>
<message><source>With the casualty: %1</source>
<translation>Con il sinistrato: %1</translation></message>
<message><source>With the traffic, fleet and units off Plymouth</source>
<translation>Con traffico, flotta e unità al largo di Plymouth</translation></message>
<message><source>Withdraw</source>
<translation>Ritira</translation></message>
<message><source>Withdraw %1?</source>
<translation>Ritirare %1?</translation></message>
<message><source>Withdraw…</source>
<translation>Ritira…</translation></message>
<message><source>Withheld</source>
<translation>Omesso</translation></message>
<message><source>Within</source><comment>time limit</comment>
<translation>Entro</translation></message>
<message><source>Within %1</source>
<translation>Entro %1</translation></message>
<message><source>Within, in NM</source>
<translation>Entro, in NM</translation></message>
<message><source>Wording</source>
<translation>Dicitura</translation></message>
<message><source>Words</source>
<translation>Testo</translation></message>
<message><source>Words 1 to 4095.</source>
<translation>Parole da 1 a 4095.</translation></message>
<message><source>Words of the dictionary, with commas</source>
<translation>Parole del dizionario, con virgole</translation></message>
<message><source>Words to read out</source>
<translation>Frasi da leggere</translation></message>
<message><source>Words to read out…</source>
<translation>Frasi da leggere alla radio…</translation></message>
<message><source>Words…</source>
<translation>Frasi…</translation></message>
<message><source>Work through the checklist</source>
<translation>Completa la lista di controllo</translation></message>
<message><source>Work through the checklist for {0}</source>
<translation>Completare la lista di controllo: {0}</translation></message>
<message><source>Working</source>
<translation>In funzione</translation></message>
<message><source>Working</source><comment>arithmetic</comment>
<translation>Calcolo</translation></message>
<message><source>Working out the drift…</source>
<translation>Calcolo della deriva…</translation></message>
<message><source>Worksheet</source>
<translation>Foglio di calcolo</translation></message>
<message><source>Worksheet…</source>
<translation>Calcolo…</translation></message>
<message><source>Worn by</source>
<translation>Indossato da</translation></message>
<message><source>Write in the case</source>
<translation>Scrivi nel caso</translation></message>
<message><source>Write in the log</source>
<translation>Scrivi nel registro</translation></message>
<message><source>Write in the log, then Enter (Ctrl+L)</source>
<translation>Annotare, poi Invio (Ctrl+L)</translation></message>
<message><source>Write in the timeline</source>
<translation>Scrivi nella cronologia</translation></message>
<message><source>Write in the timeline, and press Enter</source>
<translation>Scrivere nella cronologia e premere Invio</translation></message>
<message><source>Writing</source>
<translation>Scrittura</translation></message>
<message><source>Yacht</source>
<translation>Barca a vela</translation></message>
<message><source>Yacht, shallow fin keel</source>
<translation>Barca a vela, pinna corta</translation></message>
<message><source>Yemen</source>
<translation>Yemen</translation></message>
<message><source>You are at the desk on board HARBOUR PATROL, at 10 kn in thick fog. She has a Bluetooth scanner and a direction-finding array.

Selecting a search beacon's alert opens the Homing panel. Once you have acknowledged it, your helmsman stands on for a minute to open the angle, and then steers for the fix that the panel shows.</source>
<translation>È alla postazione a bordo della HARBOUR PATROL, a 10 kn in nebbia fitta. La motovedetta ha uno scanner Bluetooth e un'antenna radiogoniometrica.

Selezionando l'allerta di un radiofaro di ricerca si apre il pannello Homing. Dopo la Sua conferma, il timoniere mantiene la rotta per un minuto per aprire l'angolo, poi dirige sul punto indicato dal pannello.</translation></message>
<message><source>You are the skipper of BRASS LIMPET, steaming between strings off Rame Head with three crew. Each wears a device or a tag, and the bridge display shows them all.

If someone goes over, take the alarm. Your helmsman then turns back, and steers for the place that the display shows. Tell the shore what you are doing, and close the alarm once they are on board.</source>
<translation>Lei è il comandante della BRASS LIMPET, in navigazione tra due file di nasse al largo di Rame Head con tre marinai. Ognuno indossa un dispositivo o un tag, e lo schermo di plancia li mostra tutti.

Se qualcuno cade in mare, prenda in carico l'allarme. Il timoniere allora inverte la rotta e dirige sul punto indicato dallo schermo. Comunichi a terra che cosa sta facendo, e chiuda l'allarme quando la persona è a bordo.</translation></message>
<message><source>You have the watch at a small rescue centre on Plymouth Sound. It is a fine morning.

You need know nothing yet. A strip above the chart tells you each step, and moves on when you have done it. Nothing here is real, and nothing that you do can reach anyone.

Forecast: wind from 240° 10 kn, current towards 090° 0.4 kn, visibility 10 NM, sea 0.5 m.</source>
<translation>È di guardia in un piccolo centro di soccorso sul Plymouth Sound. È una bella mattina.

Per ora non deve sapere nulla. Una striscia sopra la carta Le indica ogni passo, e avanza quando lo ha compiuto. Qui nulla è reale, e nulla di ciò che fa può raggiungere qualcuno.

Previsioni: vento da 240° 10 kn, corrente verso 090° 0.4 kn, visibilità 10 NM, mare 0.5 m.</translation></message>
<message><source>You keep the watch on channel 70 and channel 16 for the coast station on Rame Head. Your radio can send.

Details gives the steps for a DSC alert. Acknowledging on screen transmits nothing: use Compose… for that. A DSC position is good to a mile.

Forecast: wind from 220° 14 kn, current towards 090° 0.5 kn, visibility 5 NM, sea 1 m.</source>
<translation>Tiene l'ascolto sui canali 70 e 16 per la stazione costiera di Rame Head. La Sua radio può trasmettere.

Dettagli indica i passi per un'allerta DSC. Confermare sullo schermo non trasmette nulla: per farlo usi Componi… Una posizione DSC è precisa entro un miglio.

Previsioni: vento da 220° 14 kn, corrente verso 090° 0.5 kn, visibilità 5 NM, mare 1 m.</translation></message>
<message><source>Your first watch</source>
<translation>La prima guardia</translation></message>
<message><source>Your name is written beside each action. Alarms sound even if nobody is signed in.</source>
<translation>Il Suo nome è scritto accanto a ogni azione. Gli allarmi suonano anche se nessuno ha effettuato l'accesso.</translation></message>
<message><source>Your own words</source>
<translation>Testo libero</translation></message>
<message><source>Zambia</source>
<translation>Zambia</translation></message>
<message><source>Zimbabwe</source>
<translation>Zimbabwe</translation></message>
<message><source>Zone</source><comment>kind of fence</comment>
<translation>Tipo</translation></message>
<message><source>Zoom</source>
<translation>Zoom</translation></message>
<message><source>Zoom in</source>
<translation>Ingrandisci</translation></message>
<message><source>Zoom out</source>
<translation>Riduci</translation></message>
<message><source>[word {}]</source>
<translation>[parola {}]</translation></message>
<message><source>a +UUDF line must have 9 fields or more</source>
<translation>una riga +UUDF deve avere almeno 9 campi</translation></message>
<message><source>a DSC call has more than {} symbols</source>
<translation>una chiamata DSC ha più di {} simboli</translation></message>
<message><source>a HEARD line must have a signal and the bytes in hexadecimal</source>
<translation>una riga HEARD deve avere un segnale e i byte in esadecimale</translation></message>
<message><source>a SCAN line must have two counts</source>
<translation>una riga SCAN deve avere due conteggi</translation></message>
<message><source>a SITREP needs FROM, TO and from 1 to {} sections</source>
<translation>un SITREP richiede FROM, TO e da 1 a {} sezioni</translation></message>
<message><source>a VIN has 17 digits and capitals, with no I, O or Q</source>
<translation>un VIN ha 17 cifre e maiuscole, senza I, O né Q</translation></message>
<message><source>a backup is written to a file, and not to a URL</source>
<translation>un backup si scrive in un file, non in un URL</translation></message>
<message><source>a base unit raises panic, psd or mob 0 to 15, or input_alert 0 to 31</source>
<translation>un'unità base emette panic, psd o mob da 0 a 15, o input_alert da 0 a 31</translation></message>
<message><source>a beacon shows no text</source>
<translation>un radiofaro non mostra testi</translation></message>
<message><source>a beacon that is being tested cannot join an alarm</source>
<translation>un radiofaro in prova non può essere unito a un allarme</translation></message>
<message><source>a beacon's name must be one line of 1 to {} bytes</source>
<translation>il nome di un radiofaro deve essere una riga da 1 a {} byte</translation></message>
<message><source>a bridge needs an imei</source>
<translation>una plancia richiede un imei</translation></message>
<message><source>a burst fits no place</source>
<translation>un burst non corrisponde ad alcun luogo</translation></message>
<message><source>a burst is cut short by the end of the recording</source>
<translation>la fine della registrazione tronca un burst</translation></message>
<message><source>a burst is cut short by the start of the recording</source>
<translation>l'inizio della registrazione tronca un burst</translation></message>
<message><source>a burst is strong enough to read, but its bits fit no message</source>
<translation>un burst è abbastanza forte da leggersi, ma i suoi bit non formano alcun messaggio</translation></message>
<message><source>a burst reads only with its phase reversed</source>
<translation>un burst si legge solo con la fase invertita</translation></message>
<message><source>a call with {}</source>
<translation>una chiamata con {}</translation></message>
<message><source>a canned text's number must be from 0 to {}</source>
<translation>il numero di un testo predefinito deve essere da 0 a {}</translation></message>
<message><source>a case can have {} SITREPs</source>
<translation>un caso ammette {} SITREP</translation></message>
<message><source>a case can have {} each of alerts, persons, tasks and parties, and {} units</source>
<translation>un caso ammette {} allerte e altrettante persone, compiti e informati, e {} unità</translation></message>
<message><source>a case can hold {} searches</source>
<translation>un caso ammette {} ricerche</translation></message>
<message><source>a case cannot be merged with itself</source>
<translation>un caso non può essere unito a se stesso</translation></message>
<message><source>a case is merged by joining it to another</source>
<translation>un caso si fonde unendolo a un altro</translation></message>
<message><source>a case needs a name, and particulars of at most {} bytes</source>
<translation>un caso richiede un nome, e dati di non oltre {} byte</translation></message>
<message><source>a caution, with no sound</source>
<translation>un'attenzione, senza suono</translation></message>
<message><source>a checklist can have {} items</source>
<translation>una checklist ammette {} voci</translation></message>
<message><source>a circle needs a radius from 1 m to {}</source>
<translation>un cerchio richiede un raggio da 1 m a {}</translation></message>
<message><source>a coast station needs a name of at most 100 bytes</source>
<translation>una stazione costiera richiede un nome di al massimo 100 byte</translation></message>
<message><source>a crew may list 16</source>
<translation>un equipaggio può elencarne 16</translation></message>
<message><source>a cut MSD</source>
<translation>un MSD troncato</translation></message>
<message><source>a dash on its own is ambiguous: put a minus sign right before its number</source>
<translation>un trattino isolato è ambiguo: mettere il segno meno subito prima del numero</translation></message>
<message><source>a device's number is from 0 to {}</source>
<translation>il numero di un dispositivo va da 0 a {}</translation></message>
<message><source>a dictionary text has a number to {}, and up to six words from 1 to 4095</source>
<translation>un testo da dizionario ha un numero fino a {} e fino a sei parole da 1 a 4095</translation></message>
<message><source>a fact is cut short</source>
<translation>un fatto è troncato</translation></message>
<message><source>a fact of kind "{}" is unknown or has no time</source>
<translation>un fatto di tipo "{}" è sconosciuto o privo di ora</translation></message>
<message><source>a fact was lost from the index: {}</source>
<translation>un fatto è andato perso dall'indice: {}</translation></message>
<message><source>a failed test needs a remark, and a remark has at most {} bytes</source>
<translation>una prova fallita richiede una nota, e una nota ha al massimo {} byte</translation></message>
<message><source>a fault of this computer has no place in a review</source>
<translation>un guasto di questo computer non rientra in una revisione</translation></message>
<message><source>a fault of this computer has no place in an exercise</source>
<translation>un guasto di questo computer non rientra in un'esercitazione</translation></message>
<message><source>a fence cannot have holes, so this one covers them as well</source>
<translation>una zona non può avere buchi, quindi questa copre anche quelli</translation></message>
<message><source>a fence has a name of at most {} bytes, and at most {} vessels</source>
<translation>una zona ha un nome di al massimo {} byte, e al massimo {} navi</translation></message>
<message><source>a fence raises an alarm, a warning or a caution, not distress</source>
<translation>una zona genera un allarme, un avviso o un'attenzione, non un soccorso</translation></message>
<message><source>a folder carries only the protocol "sit185"</source>
<translation>una cartella trasporta solo il protocollo "sit185"</translation></message>
<message><source>a forecast needs two rows, columns and times, and at most {} vectors</source>
<translation>una previsione richiede due righe, due colonne e due istanti, e al massimo {} vettori</translation></message>
<message><source>a frame has from {} to {} bytes; this is noise, or the speed is wrong</source>
<translation>una trama ha da {} a {} byte; questo è rumore, o la velocità è errata</translation></message>
<message><source>a frame needs "text", or "hex" in pairs of hexadecimal digits</source>
<translation>una trama richiede "text", o "hex" in coppie di cifre esadecimali</translation></message>
<message><source>a fresh MSD was asked for</source>
<translation>richiesto un nuovo MSD</translation></message>
<message><source>a geo: address must be in WGS 84</source>
<translation>un indirizzo geo: deve essere in WGS 84</translation></message>
<message><source>a geo: address needs a latitude and a longitude, as geo:54.62,8.3</source>
<translation>un indirizzo geo: richiede latitudine e longitudine, come geo:54.62,8.3</translation></message>
<message><source>a harbour: a stop in it is no news</source>
<translation>un porto: sostarvi è normale</translation></message>
<message><source>a hardware base unit hears only its own devices, and no tags</source>
<translation>un'unità base hardware riceve solo i propri dispositivi, e nessun tag</translation></message>
<message><source>a journal is restored from a file, and not from a URL</source>
<translation>un giornale si ripristina da un file, non da un URL</translation></message>
<message><source>a journal that desks share cannot be set aside</source>
<translation>un giornale condiviso tra postazioni non può essere messo da parte</translation></message>
<message><source>a line of the solver needs a "kind"</source>
<translation>una riga del risolutore richiede un "kind"</translation></message>
<message><source>a man overboard needs a device from 0 to 15, and a position on the globe</source>
<translation>un uomo in mare richiede un dispositivo da 0 a 15 e una posizione valida</translation></message>
<message><source>a message has fewer values than its grid has points</source>
<translation>un messaggio ha meno valori dei punti della sua griglia</translation></message>
<message><source>a message has {} bytes, and this has {}</source>
<translation>un messaggio ha {} byte, e questo ne ha {}</translation></message>
<message><source>a message of type {:02X} is too short at {} bytes</source>
<translation>un messaggio di tipo {:02X} è troppo corto con {} byte</translation></message>
<message><source>a message waits at the gateway and cannot be fetched</source>
<translation>un messaggio attende al gateway e non può essere prelevato</translation></message>
<message><source>a move has one of "give", "ring", "event" and "tour"</source>
<translation>un'azione ha uno solo tra "give", "ring", "event" e "tour"</translation></message>
<message><source>a name is one line of 1 to {} bytes</source>
<translation>un nome è una riga da 1 a {} byte</translation></message>
<message><source>a name is one line of up to {} bytes</source>
<translation>un nome è una riga di al massimo {} byte</translation></message>
<message><source>a number</source>
<translation>un numero</translation></message>
<message><source>a number of seconds</source>
<translation>un numero di secondi</translation></message>
<message><source>a numeric address and port, such as "192.168.1.20:10110"</source>
<translation>un indirizzo numerico e una porta, come "192.168.1.20:10110"</translation></message>
<message><source>a packet has at most {} samples</source>
<translation>un pacchetto ha al massimo {} campioni</translation></message>
<message><source>a packet needs a signal on two elements at least</source>
<translation>un pacchetto richiede un segnale su almeno due elementi</translation></message>
<message><source>a packet needs a usable array before it</source>
<translation>un pacchetto deve essere preceduto da una schiera utilizzabile</translation></message>
<message><source>a packet's samples must lie within one second</source>
<translation>i campioni di un pacchetto devono rientrare in un secondo</translation></message>
<message><source>a pattern must lie below latitude 85, and head from 0 to 360</source>
<translation>uno schema deve trovarsi sotto la latitudine 85 e avere una rotta da 0 a 360</translation></message>
<message><source>a pattern needs the time at which it commences</source>
<translation>uno schema richiede l'ora di inizio</translation></message>
<message><source>a pattern's sides and spacing must be from {} to {} NM</source>
<translation>lati e spaziatura di uno schema devono essere tra {} e {} NM</translation></message>
<message><source>a period is negative</source>
<translation>un periodo è negativo</translation></message>
<message><source>a point is not an area; give it a radius_m to make a circle</source>
<translation>un punto non è un'area; assegnargli un radius_m per farne un cerchio</translation></message>
<message><source>a polygon may not enclose a pole; use a circle there</source>
<translation>un poligono non può racchiudere un polo; usare un cerchio</translation></message>
<message><source>a polygon needs 3 to {} corners, and this has {}</source>
<translation>un poligono richiede da 3 a {} vertici, e questo ne ha {}</translation></message>
<message><source>a position has come</source>
<translation>è arrivata una posizione</translation></message>
<message><source>a position is not on earth</source>
<translation>una posizione non è sul globo</translation></message>
<message><source>a position is outside latitude ±90 or longitude ±180</source>
<translation>una posizione è oltre ±90 di latitudine o ±180 di longitudine</translation></message>
<message><source>a quote is not closed</source>
<translation>ci sono virgolette non chiuse</translation></message>
<message><source>a relay needs the MMSI of the vessel in distress, or a valid position</source>
<translation>un rilancio richiede l’MMSI della nave in pericolo o una posizione valida</translation></message>
<message><source>a route needs a speed_kn from 0.1 to 400</source>
<translation>un percorso richiede uno speed_kn da 0.1 a 400</translation></message>
<message><source>a safe zone: silence is first a warning</source>
<translation>una zona sicura: il silenzio è dapprima un avviso</translation></message>
<message><source>a safety message has an impossible part number: "{}" of "{}"</source>
<translation>un messaggio di sicurezza ha un numero di parte impossibile: "{}" di "{}"</translation></message>
<message><source>a sample names element {}, and the array has 0 to {}</source>
<translation>un campione indica l'elemento {}, e la schiera va da 0 a {}</translation></message>
<message><source>a scenario may be {} MiB long</source>
<translation>uno scenario può occupare {} MiB</translation></message>
<message><source>a segment has a bad size</source>
<translation>un segmento ha una dimensione errata</translation></message>
<message><source>a self-test or a calibration beacon has no alert bulletin</source>
<translation>un autotest o un radiofaro di calibrazione non ha bollettino di allerta</translation></message>
<message><source>a session cannot be kept apart from itself</source>
<translation>una sessione non può essere separata da sé stessa</translation></message>
<message><source>a session cannot be merged with itself</source>
<translation>una sessione non può essere unita a sé stessa</translation></message>
<message><source>a shape has a centre or corners, not both</source>
<translation>una figura ha un centro o dei vertici, non entrambi</translation></message>
<message><source>a slight sea</source>
<translation>mare poco mosso</translation></message>
<message><source>a snapshot: {}</source>
<translation>un'istantanea: {}</translation></message>
<message><source>a spreadsheet has turned it into the number {}, and its last digits are lost. Format the column as text, and type it again</source>
<translation>un foglio di calcolo lo ha trasformato nel numero {} e le ultime cifre sono perse. Formattare la colonna come testo e ridigitarlo</translation></message>
<message><source>a square of side 2R, along the drift</source>
<translation>un quadrato di lato 2R, lungo la deriva</translation></message>
<message><source>a station is using it; stop that first</source>
<translation>una stazione lo sta usando; prima fermarla</translation></message>
<message><source>a station or a frequency has at most {} bytes</source>
<translation>una stazione o una frequenza ha al massimo {} byte</translation></message>
<message><source>a sweep width in NM</source>
<translation>un'ampiezza di ricerca in NM</translation></message>
<message><source>a task is due</source>
<translation>un compito è scaduto</translation></message>
<message><source>a task needs words</source>
<translation>un compito richiede un testo</translation></message>
<message><source>a telephone number such as "+447700900123"</source>
<translation>un numero di telefono come "+447700900123"</translation></message>
<message><source>a text has from 1 to {} bytes</source>
<translation>un testo ha da 1 a {} byte</translation></message>
<message><source>a text has from 1 to {} bytes, and this has {}</source>
<translation>un testo ha da 1 a {} byte, e questo ne ha {}</translation></message>
<message><source>a text has up to 12 characters, and a canned number up to 127</source>
<translation>un testo ha fino a 12 caratteri, e il numero di un predefinito arriva a 127</translation></message>
<message><source>a text is longer than {} bytes</source>
<translation>un testo supera i {} byte</translation></message>
<message><source>a text message from {}, which is not the shore's number, is ignored</source>
<translation>un SMS da {}, che non è il numero di terra, viene ignorato</translation></message>
<message><source>a tile is damaged</source>
<translation>un tassello è danneggiato</translation></message>
<message><source>a time such as 2026-03-14T03:00:00Z</source>
<translation>una data e ora come 2026-03-14T03:00:00Z</translation></message>
<message><source>a timer must be 0, or from 1 minute to 48 hours</source>
<translation>un timer deve essere 0, o da 1 minuto a 48 ore</translation></message>
<message><source>a track can have {} points, in the order of time</source>
<translation>una traccia ammette {} punti, in ordine di tempo</translation></message>
<message><source>a track line needs a route that is longer than its spacing: give the drift a track to start from</source>
<translation>la ricerca lungo la rotta richiede un percorso più lungo della spaziatura: dare alla deriva una traccia come origine</translation></message>
<message><source>a two-way device is watched for as long as it is switched on</source>
<translation>un dispositivo bidirezionale è sorvegliato finché è acceso</translation></message>
<message><source>a unit needs a base or an MMSI, or nobody knows where it is</source>
<translation>un'unità richiede una base o un MMSI, altrimenti nessuno sa dov'è</translation></message>
<message><source>a unit needs a name</source>
<translation>un'unità richiede un nome</translation></message>
<message><source>a vessel has at most {} bearers</source>
<translation>una nave ha al massimo {} vettori</translation></message>
<message><source>a vessel needs a name or an identity</source>
<translation>una nave richiede un nome o un'identità</translation></message>
<message><source>a walker on Rame Head</source>
<translation>un escursionista a Rame Head</translation></message>
<message><source>a warning</source>
<translation>un avviso</translation></message>
<message><source>a whole number</source>
<translation>un numero intero</translation></message>
<message><source>abandoning ship</source>
<translation>abbandono nave</translation></message>
<message><source>about {}</source>
<translation>riguardo a {}</translation></message>
<message><source>accepted, with no payload</source>
<translation>accettato, senza carico utile</translation></message>
<message><source>access is denied</source>
<translation>accesso negato</translation></message>
<message><source>acknowledged</source>
<translation>confermata</translation></message>
<message><source>acknowledged by %1</source>
<translation>confermata da %1</translation></message>
<message><source>actions while paused: %1</source>
<translation>azioni in pausa: %1</translation></message>
<message><source>active</source>
<translation>attiva</translation></message>
<message><source>active again</source>
<translation>di nuovo attiva</translation></message>
<message><source>adrift for {}</source>
<translation>alla deriva da {}</translation></message>
<message><source>after {}</source>
<translation>dopo {}</translation></message>
<message><source>ahead</source>
<translation>di prora</translation></message>
<message><source>alarm</source>
<translation>allarme</translation></message>
<message><source>alarm in %1</source>
<translation>allarme tra %1</translation></message>
<message><source>alert</source>
<translation>allerta</translation></message>
<message><source>alert on {}</source>
<translation>allerta su {}</translation></message>
<message><source>alert phase</source>
<translation>fase di allerta</translation></message>
<message><source>alert {}</source>
<translation>allerta {}</translation></message>
<message><source>alert {} does not exist</source>
<translation>l'allerta {} non esiste</translation></message>
<message><source>alert {} ends by itself when its cause does</source>
<translation>l'allerta {} termina da sé quando ne cessa la causa</translation></message>
<message><source>alert {} has ended</source>
<translation>l'allerta {} è terminata</translation></message>
<message><source>alert {} has not been acknowledged</source>
<translation>l'allerta {} non è stata confermata</translation></message>
<message><source>alert {} is a caution or its cause has ended</source>
<translation>l'allerta {} è di attenzione o la sua causa è cessata</translation></message>
<message><source>alert {} is a caution, which has nothing to acknowledge</source>
<translation>l'allerta {} è di attenzione e non richiede conferma</translation></message>
<message><source>alert {} is in case {} already</source>
<translation>l'allerta {} è già nel caso {}</translation></message>
<message><source>alert {} is not an open distress alert with no position</source>
<translation>l'allerta {} non è un'allerta di soccorso aperta e senza posizione</translation></message>
<message><source>alert {} is not an open man overboard alarm of this vessel</source>
<translation>l'allerta {} non è un allarme aperto di uomo in mare di questa nave</translation></message>
<message><source>alert {} is not open</source>
<translation>l'allerta {} non è aperta</translation></message>
<message><source>all ships</source>
<translation>tutte le navi</translation></message>
<message><source>all_clear</source>
<translation>cessato allarme</translation></message>
<message><source>an AIS beacon's MMSI has nine digits and begins with 972, 970 or 974</source>
<translation>l'MMSI di un radiofaro AIS ha nove cifre e inizia con 972, 970 o 974</translation></message>
<message><source>an Inmarsat-C terminal cannot be shut down or woken</source>
<translation>un terminale Inmarsat-C non può essere spento né riattivato</translation></message>
<message><source>an MMSI has nine digits</source>
<translation>un MMSI ha nove cifre</translation></message>
<message><source>an MMSI has nine digits, and "{}" has not</source>
<translation>un MMSI ha nove cifre, e "{}" no</translation></message>
<message><source>an MSD that cannot be read ({})</source>
<translation>un MSD illeggibile ({})</translation></message>
<message><source>an alarm</source>
<translation>un allarme</translation></message>
<message><source>an alert's error in NM</source>
<translation>l'errore di un'allerta in NM</translation></message>
<message><source>an area</source>
<translation>un’area</translation></message>
<message><source>an eCall entry</source>
<translation>una voce eCall</translation></message>
<message><source>an entry needs a text of at most {} bytes</source>
<translation>una voce richiede un testo di al massimo {} byte</translation></message>
<message><source>an entry needs from 1 to {} bytes of text</source>
<translation>una voce richiede da 1 a {} byte di testo</translation></message>
<message><source>an exercise can keep {} moves</source>
<translation>un'esercitazione può conservare {} azioni</translation></message>
<message><source>an impossible position, {}</source>
<translation>una posizione impossibile, {}</translation></message>
<message><source>an incident has one object a line, with no brackets or commas around them</source>
<translation>un incidente ha un oggetto per riga, senza parentesi né virgole intorno</translation></message>
<message><source>an input needs "protocol" or "command"</source>
<translation>un dato in ingresso richiede "protocol" o "command"</translation></message>
<message><source>an input {}</source>
<translation>un dato in ingresso {}</translation></message>
<message><source>an input's number must be from 0 to 31, not {}</source>
<translation>il numero di un ingresso deve essere da 0 a 31, non {}</translation></message>
<message><source>an interval of {} s is not from 30 s to 3 hours</source>
<translation>un intervallo di {} s non è tra 30 s e 3 ore</translation></message>
<message><source>an interval of {} s is not from 5 minutes to 3 hours</source>
<translation>un intervallo di {} s non è tra 5 minuti e 3 ore</translation></message>
<message><source>an officer's judgement</source>
<translation>decisione di un ufficiale</translation></message>
<message><source>an open line is not an area; it ends {} from its start</source>
<translation>una linea aperta non è un'area; termina a {} dal suo inizio</translation></message>
<message><source>an unknown frequency</source>
<translation>una frequenza sconosciuta</translation></message>
<message><source>an unknown vessel</source>
<translation>una nave sconosciuta</translation></message>
<message><source>and %1 more</source>
<translation>e altri %1</translation></message>
<message><source>and %L1 more</source>
<translation>e altri %L1</translation></message>
<message><source>another IMEI</source>
<translation>un altro IMEI</translation></message>
<message><source>another VIN</source>
<translation>un altro VIN</translation></message>
<message><source>another beacon has joined that alarm: part it first, or mark a second person</source>
<translation>un altro radiofaro è unito a quell'allarme: separarlo prima, o marcare una seconda persona</translation></message>
<message><source>another fuel</source>
<translation>un altro carburante</translation></message>
<message><source>another number</source>
<translation>un altro numero</translation></message>
<message><source>another person</source>
<translation>altra persona</translation></message>
<message><source>another plugin already provides the type "%1"</source>
<translation>un altro plugin fornisce già il tipo "%1"</translation></message>
<message><source>another temporary identity</source>
<translation>un'altra identità temporanea</translation></message>
<message><source>another type of vehicle</source>
<translation>un altro tipo di veicolo</translation></message>
<message><source>answered</source>
<translation>con risposta</translation></message>
<message><source>anywhere from {} to {}</source>
<translation>un punto qualsiasi tra {} e {}</translation></message>
<message><source>as planned</source>
<translation>come pianificato</translation></message>
<message><source>as the officer saw it</source>
<translation>come l'ha visto l'ufficiale</translation></message>
<message><source>astern</source>
<translation>di poppa</translation></message>
<message><source>at 10 m</source>
<translation>a 10 m</translation></message>
<message><source>at the desk</source>
<translation>alla postazione</translation></message>
<message><source>at {}Z</source>
<translation>alle {}Z</translation></message>
<message><source>audio must have 6,000 to 384,000 samples a second, not {}</source>
<translation>l’audio deve avere da 6000 a 384 000 campioni al secondo, non {}</translation></message>
<message><source>automatic</source>
<translation>automatico</translation></message>
<message><source>band violation</source>
<translation>violazione di banda</translation></message>
<message><source>base unit</source>
<translation>unità base</translation></message>
<message><source>base unit, by %1</source>
<translation>unità base, via %1</translation></message>
<message><source>base_unit is "hardware", but no "unit-display" link is enabled.</source>
<translation>base_unit è "hardware", ma nessun collegamento "unit-display" è attivo.</translation></message>
<message><source>base_unit is "watchdeck", but no "iridium-modem" or "sms" link is enabled.</source>
<translation>base_unit è "watchdeck", ma nessun collegamento "iridium-modem" o "sms" è attivo.</translation></message>
<message><source>battery</source>
<translation>batteria</translation></message>
<message><source>beacon</source>
<translation>radiofaro</translation></message>
<message><source>beacon ID</source>
<translation>ID del radiofaro</translation></message>
<message><source>beacon IMEI</source>
<translation>IMEI del radiofaro</translation></message>
<message><source>below the beacon's horizon</source>
<translation>sotto l'orizzonte del radiofaro</translation></message>
<message><source>best of %1 copies</source>
<translation>la migliore di %1 copie</translation></message>
<message><source>between ships; on scene, with SAR aircraft</source>
<translation>tra navi; in zona operazioni, con aeromobili SAR</translation></message>
<message><source>between {} and {}Z</source>
<translation>tra il {} e le {}Z</translation></message>
<message><source>bin {} is damaged</source>
<translation>la cella {} è danneggiata</translation></message>
<message><source>bits 1 to 202 are all zero, which is no beacon's message</source>
<translation>i bit da 1 a 202 sono tutti zero: non è il messaggio di un radiofaro</translation></message>
<message><source>bits 141 to 154 are not all ones or all zeros, and 51 digits have no parity to correct them; check the digits</source>
<translation>i bit da 141 a 154 non sono tutti uno o tutti zero, e 51 cifre non hanno parità per correggerli; controllare le cifre</translation></message>
<message><source>bits 25 to 106 are all zero, which is no beacon's message</source>
<translation>i bit da 25 a 106 sono tutti zero: non è il messaggio di un radiofaro</translation></message>
<message><source>bits 25 to 106 have more than 3 errors, so identity and position are withheld; check the digits</source>
<translation>i bit da 25 a 106 hanno più di 3 errori, perciò identità e posizione sono omesse; controllare le cifre</translation></message>
<message><source>boat</source>
<translation>barca</translation></message>
<message><source>both are on the line, and one call would go unheard; hang up on one first</source>
<translation>sono entrambi in linea, e una chiamata resterebbe inascoltata; riagganciarne prima una</translation></message>
<message><source>both are on the line, as through a service centre</source>
<translation>sono entrambi in linea, come tramite un centro servizi</translation></message>
<message><source>bridge to bridge, safety of navigation</source>
<translation>da plancia a plancia, sicurezza della navigazione</translation></message>
<message><source>burst of {}</source>
<translation>burst del {}</translation></message>
<message><source>by %1Z</source>
<translation>entro le %1Z</translation></message>
<message><source>by a split from case {}</source>
<translation>per separazione dal caso {}</translation></message>
<message><source>by its AIS track</source>
<translation>secondo la sua traccia AIS</translation></message>
<message><source>calibrate them, or {}</source>
<translation>calibrarli, oppure {}</translation></message>
<message><source>calling back {}</source>
<translation>richiamata al {}</translation></message>
<message><source>calls go out over UDP or TCP only</source>
<translation>le chiamate escono solo su UDP o TCP</translation></message>
<message><source>cancellation of {}</source>
<translation>annullamento del {}</translation></message>
<message><source>cancelled at %1 %</source>
<translation>annullata al %1 %</translation></message>
<message><source>cancelled by %1</source>
<translation>annullato da %1</translation></message>
<message><source>cancelled by vessel</source>
<translation>annullata dalla nave</translation></message>
<message><source>cannot be %1; %2</source>
<translation>non può essere %1; %2</translation></message>
<message><source>cannot be combined with skipping what the file holds</source>
<translation>non è compatibile con il salto di ciò che il file contiene</translation></message>
<message><source>cannot be given together with "%1"</source>
<translation>non può essere indicato insieme a "%1"</translation></message>
<message><source>cannot be given with khz</source>
<translation>non può essere indicato insieme a khz</translation></message>
<message><source>cannot be heard: the radio has failed</source>
<translation>non si può ricevere: la radio è guasta</translation></message>
<message><source>cannot be opened (%1)</source>
<translation>non si può aprire (%1)</translation></message>
<message><source>cannot be read: {}</source>
<translation>impossibile leggerlo: {}</translation></message>
<message><source>cannot be used: %1</source>
<translation>non è utilizzabile: %1</translation></message>
<message><source>cannot carry both a relay's commands and another output, which the relay might take for one</source>
<translation>non può trasportare sia i comandi di un relè sia un'altra uscita, che il relè potrebbe scambiare per un comando</translation></message>
<message><source>cannot open {}: {}</source>
<translation>impossibile aprire {}: {}</translation></message>
<message><source>cannot read all of {}: the gzip data is cut short</source>
<translation>impossibile leggere tutto {}: i dati gzip sono troncati</translation></message>
<message><source>cannot read all of {}: the gzip data is damaged ({})</source>
<translation>impossibile leggere tutto {}: i dati gzip sono danneggiati ({})</translation></message>
<message><source>cannot read all of {}: {}</source>
<translation>impossibile leggere tutto {}: {}</translation></message>
<message><source>cannot read {} as sound: {}</source>
<translation>impossibile leggere {} come audio: {}</translation></message>
<message><source>cannot read {}: it is a directory; name the files in it</source>
<translation>impossibile leggere {}: è una cartella; indicare i file che contiene</translation></message>
<message><source>cannot read {}: there is no memory to unpack it</source>
<translation>impossibile leggere {}: manca la memoria per decomprimerlo</translation></message>
<message><source>cannot read {}: {}</source>
<translation>impossibile leggere {}: {}</translation></message>
<message><source>cannot write {}: {}</source>
<translation>impossibile scrivere {}: {}</translation></message>
<message><source>case</source>
<translation>caso</translation></message>
<message><source>case {} has no such alert</source>
<translation>nel caso {} non c'è questa allerta</translation></message>
<message><source>case {} has no such person</source>
<translation>nel caso {} non c'è questa persona</translation></message>
<message><source>case {} has no such task</source>
<translation>nel caso {} non c'è questo compito</translation></message>
<message><source>case {} has no such unit</source>
<translation>nel caso {} non c'è questa unità</translation></message>
<message><source>case {} is closed: reopen it first</source>
<translation>il caso {} è chiuso: prima riaprirlo</translation></message>
<message><source>case {} of {}</source>
<translation>caso {} di {}</translation></message>
<message><source>case {}, {}</source>
<translation>caso {}, {}</translation></message>
<message><source>case-%1</source>
<translation>caso-%1</translation></message>
<message><source>casualty in sight</source>
<translation>sinistrato in vista</translation></message>
<message><source>cause ended</source>
<translation>causa cessata</translation></message>
<message><source>cause has ended</source>
<translation>la causa è cessata</translation></message>
<message><source>caution</source>
<translation>attenzione</translation></message>
<message><source>cell {} has no heading. A cell that holds the separator needs quotes</source>
<translation>la cella {} non ha intestazione. Una cella che contiene il separatore va tra virgolette</translation></message>
<message><source>changed</source>
<translation>modificata</translation></message>
<message><source>check the station's position, the count and order of the channels, and that I and Q are not swapped</source>
<translation>controllare la posizione della stazione, il numero e l'ordine dei canali, e che I e Q non siano scambiati</translation></message>
<message><source>circle, radius %1</source>
<translation>cerchio, raggio %1</translation></message>
<message><source>classic</source>
<translation>classico</translation></message>
<message><source>click</source>
<translation>fare clic</translation></message>
<message><source>closed</source>
<translation>chiusa</translation></message>
<message><source>closing a distress alert needs a reason</source>
<translation>per chiudere un'allerta di soccorso serve un motivo</translation></message>
<message><source>cn0_dbhz must be from 5 to 60</source>
<translation>cn0_dbhz deve essere da 5 a 60</translation></message>
<message><source>collision</source>
<translation>collisione</translation></message>
<message><source>column {}</source>
<translation>colonna {}</translation></message>
<message><source>column {} ({})</source>
<translation>colonna {} ({})</translation></message>
<message><source>command_done</source>
<translation>comando eseguito</translation></message>
<message><source>completed</source>
<translation>completata</translation></message>
<message><source>completed, but the message for the modem is too large</source>
<translation>completata, ma il messaggio per il modem è troppo grande</translation></message>
<message><source>completed, with a location of poor quality</source>
<translation>completata, con una localizzazione di scarsa qualità</translation></message>
<message><source>crew</source>
<translation>equipaggio</translation></message>
<message><source>current</source>
<translation>corrente</translation></message>
<message><source>current at the surface</source>
<translation>corrente in superficie</translation></message>
<message><source>current towards {:03.0f}° {}</source>
<translation>corrente verso {:03.0f}° {}</translation></message>
<message><source>current {}</source>
<translation>corrente {}</translation></message>
<message><source>cut MSD</source>
<translation>MSD troncato</translation></message>
<message><source>dB</source>
<translation>dB</translation></message>
<message><source>dB over noise</source>
<translation>dB sul rumore</translation></message>
<message><source>device {}</source>
<translation>dispositivo {}</translation></message>
<message><source>devices are numbered from 0 to {}</source>
<translation>i dispositivi sono numerati da 0 a {}</translation></message>
<message><source>did you mean %1?</source>
<translation>si intendeva %1?</translation></message>
<message><source>diesel</source>
<translation>gasolio</translation></message>
<message><source>direction</source>
<translation>direzione</translation></message>
<message><source>disabled</source>
<translation>in avaria</translation></message>
<message><source>disabled and adrift</source>
<translation>in avaria e alla deriva</translation></message>
<message><source>dispatched to {}</source>
<translation>inoltrata a {}</translation></message>
<message><source>distress</source>
<translation>soccorso</translation></message>
<message><source>distress phase</source>
<translation>fase di soccorso</translation></message>
<message><source>distress, safety and calling by voice</source>
<translation>soccorso, sicurezza e chiamata in fonia</translation></message>
<message><source>done without its fields, since {}</source>
<translation>eseguito senza i suoi campi, poiché {}</translation></message>
<message><source>drift by current, wind unknown</source>
<translation>deriva da corrente, vento ignoto</translation></message>
<message><source>drift by wind and current</source>
<translation>deriva da vento e corrente</translation></message>
<message><source>drift by wind, current unknown</source>
<translation>deriva da vento, corrente ignota</translation></message>
<message><source>eCall</source>
<translation>eCall</translation></message>
<message><source>eCall %1 · %2</source>
<translation>eCall %1 · %2</translation></message>
<message><source>eCall %1, which has ended</source>
<translation>eCall %1, già terminata</translation></message>
<message><source>eCall MSD as hex…</source>
<translation>MSD eCall in hex…</translation></message>
<message><source>eCall data from a telephone system</source>
<translation>Dati eCall da un centralino</translation></message>
<message><source>eCall over SIP</source>
<translation>eCall via SIP</translation></message>
<message><source>eCall queue</source>
<translation>Coda eCall</translation></message>
<message><source>eCall {} has a call already</source>
<translation>l'eCall {} ha già una chiamata</translation></message>
<message><source>eCall {} has ended: {}</source>
<translation>l'eCall {} è terminata: {}</translation></message>
<message><source>eCall {} has expired</source>
<translation>l'eCall {} è scaduta</translation></message>
<message><source>eCall {} has no call {}</source>
<translation>l'eCall {} non ha la chiamata {}</translation></message>
<message><source>eCall {} has no number: a vehicle with no SIM cannot be called</source>
<translation>l'eCall {} non ha numero: un veicolo senza SIM non può essere chiamato</translation></message>
<message><source>eCall {} has not been dispatched</source>
<translation>l'eCall {} non è stata inoltrata</translation></message>
<message><source>eCall {} has {}; confirm that they are one vehicle all the same</source>
<translation>l'eCall {} ha {}; confermare che si tratta comunque di un solo veicolo</translation></message>
<message><source>eCall {} is ringing; take it first</source>
<translation>l'eCall {} sta squillando; rispondere prima</translation></message>
<message><source>eCall {} is with {}; take it back first</source>
<translation>l'eCall {} è con {}; riprenderla prima</translation></message>
<message><source>eCall {} was dispatched already, to {} at {}Z</source>
<translation>l'eCall {} è già stata inoltrata, a {} alle {}Z</translation></message>
<message><source>eCall {}: CAP message made for {}</source>
<translation>eCall {}: messaggio CAP creato per {}</translation></message>
<message><source>eCall · %1</source>
<translation>eCall · %1</translation></message>
<message><source>eCall · %1 ringing</source>
<translation>eCall · %1 in arrivo</translation></message>
<message><source>earlier positions</source>
<translation>posizioni precedenti</translation></message>
<message><source>electric</source>
<translation>elettrico</translation></message>
<message><source>element 0x{:02X} claims {} bytes, and {} are left</source>
<translation>l'elemento 0x{:02X} dichiara {} byte e ne restano {}</translation></message>
<message><source>element {} must be [east, north, up] in metres</source>
<translation>l'elemento {} deve essere [est, nord, altezza] in metri</translation></message>
<message><source>ended</source>
<translation>terminata</translation></message>
<message><source>ended, and its identity erased: {}</source>
<translation>terminata, e identità cancellata: {}</translation></message>
<message><source>ending a session for which no help was sent needs a reason</source>
<translation>per terminare una sessione senza soccorsi inviati serve un motivo</translation></message>
<message><source>ends %1</source>
<translation>termina il %1</translation></message>
<message><source>enter</source>
<translation>ingresso</translation></message>
<message><source>enters</source>
<translation>entra</translation></message>
<message><source>error</source>
<translation>errore</translation></message>
<message><source>escalated</source>
<translation>aggravata</translation></message>
<message><source>escalates in %1</source>
<translation>si aggrava tra %1</translation></message>
<message><source>event</source>
<translation>evento</translation></message>
<message><source>every digit is {}, which is no beacon's message</source>
<translation>tutte le cifre sono {}: non è il messaggio di un radiofaro</translation></message>
<message><source>every task</source>
<translation>tutti i compiti</translation></message>
<message><source>every vessel</source>
<translation>tutte le navi</translation></message>
<message><source>exceeds</source>
<translation>supera</translation></message>
<message><source>expired</source>
<translation>scaduto</translation></message>
<message><source>failed its error check</source>
<translation>controllo errori non superato</translation></message>
<message><source>false alarms chased: %1</source>
<translation>uscite per falsi allarmi: %1</translation></message>
<message><source>fatigue</source>
<translation>fatica</translation></message>
<message><source>fence</source>
<translation>zona</translation></message>
<message><source>fetched by the unit</source>
<translation>ritirato dall'unità</translation></message>
<message><source>figures run together need their leading zeros, as 5437.25N 00818.10E</source>
<translation>le cifre unite richiedono gli zeri iniziali, come 5437.25N 00818.10E</translation></message>
<message><source>finished: it can be watched, and not changed</source>
<translation>concluso: si può rivedere, non modificare</translation></message>
<message><source>fire</source>
<translation>incendio</translation></message>
<message><source>fire or explosion</source>
<translation>incendio o esplosione</translation></message>
<message><source>fix %1</source>
<translation>punto %1</translation></message>
<message><source>fleet</source>
<translation>flotta</translation></message>
<message><source>flooding</source>
<translation>allagamento</translation></message>
<message><source>from 3 h, with no upper limit</source>
<translation>da 3 h, senza limite superiore</translation></message>
<message><source>from {:03.0f}°</source>
<translation>da {:03.0f}°</translation></message>
<message><source>fuel</source>
<translation>carburante</translation></message>
<message><source>gateway down</source>
<translation>gateway fuori servizio</translation></message>
<message><source>give N or S for the latitude, and E or W for the longitude</source>
<translation>indicare N o S per la latitudine, ed E o W per la longitudine</translation></message>
<message><source>give a plain number.</source>
<translation>indicare solo un numero.</translation></message>
<message><source>give a time in the last 10 days.</source>
<translation>indicare un orario degli ultimi 10 giorni.</translation></message>
<message><source>give a time with its unit, such as 90s, 20min or 1h 30min.</source>
<translation>indicare un tempo con la sua unità, come 90s, 20min o 1h 30min.</translation></message>
<message><source>give both direction and speed.</source>
<translation>indicare direzione e velocità.</translation></message>
<message><source>give degrees, then minutes, then seconds</source>
<translation>indicare i gradi, poi i primi, poi i secondi</translation></message>
<message><source>give more than 0, and up to a week.</source>
<translation>indicare più di 0, fino a una settimana.</translation></message>
<message><source>give nine digits.</source>
<translation>indicare nove cifre.</translation></message>
<message><source>give one latitude (N or S) and one longitude (E or W)</source>
<translation>indicare una latitudine (N o S) e una longitudine (E o W)</translation></message>
<message><source>give the date on the new part, which must be in the future</source>
<translation>indichi la data del nuovo componente, che deve essere futura</translation></message>
<message><source>give the last time at which it can have happened, after the first.</source>
<translation>indicare l'ultima ora in cui può essere accaduto, successiva alla prima.</translation></message>
<message><source>give the position of the radar, since own position is not known</source>
<translation>indichi la posizione del radar, perché la propria non è nota</translation></message>
<message><source>give the time of the change.</source>
<translation>indicare l'ora del cambiamento.</translation></message>
<message><source>give this, its base or its MMSI.</source>
<translation>indicare questo, la sua base o il suo MMSI.</translation></message>
<message><source>grounding</source>
<translation>incaglio</translation></message>
<message><source>h at most</source>
<translation>h al massimo</translation></message>
<message><source>harbour</source>
<translation>porto</translation></message>
<message><source>has external power</source>
<translation>ha alimentazione esterna</translation></message>
<message><source>has its beacon back on board</source>
<translation>ha di nuovo il radiofaro a bordo</translation></message>
<message><source>has its beacon calling every {}</source>
<translation>ha il radiofaro che chiama ogni {}</translation></message>
<message><source>has its beacon shut down and listening</source>
<translation>ha il radiofaro spento e in ascolto</translation></message>
<message><source>has its beacon transmitting, though it was told to shut down</source>
<translation>ha il radiofaro in trasmissione, nonostante l'ordine di spegnersi</translation></message>
<message><source>has signed off with a flat battery</source>
<translation>si è scollegato con la batteria scarica</translation></message>
<message><source>has {} on board</source>
<translation>ha {} a bordo</translation></message>
<message><source>has {} personal devices in use</source>
<translation>ha {} dispositivi personali in uso</translation></message>
<message><source>heard on AIS %1 ago</source>
<translation>ricevuta in AIS %1 fa</translation></message>
<message><source>help was sent</source>
<translation>soccorsi inviati</translation></message>
<message><source>hold 2 s</source>
<translation>tieni 2 s</translation></message>
<message><source>holds "%1", which is neither an IP address nor a subnet such as 10.0.0.0/24</source>
<translation>contiene "%1", che non è un indirizzo IP né una sottorete come 10.0.0.0/24</translation></message>
<message><source>holds "%1", which is not name=value</source>
<translation>contiene "%1", che non è nome=valore</translation></message>
<message><source>holds "%1", which looks like an IMEI or a phone number; list the IP addresses that may connect, such as the gateway's</source>
<translation>contiene "%1", che sembra un IMEI o un numero di telefono; elencare gli indirizzi IP che possono connettersi, come quello del gateway</translation></message>
<message><source>holds %1 tiles, which this Qt cannot read; install qt6-image-formats-plugins</source>
<translation>contiene tasselli %1, che questo Qt non può leggere; installare qt6-image-formats-plugins</translation></message>
<message><source>holds no tiles</source>
<translation>non contiene tasselli</translation></message>
<message><source>holds vector tiles; only raster charts (PNG, JPEG, WebP) can be shown</source>
<translation>contiene tasselli vettoriali; si possono mostrare solo carte raster (PNG, JPEG, WebP)</translation></message>
<message><source>homing</source>
<translation>homing</translation></message>
<message><source>homing on an EPIRB, aeronautical distress</source>
<translation>homing su un EPIRB, soccorso aeronautico</translation></message>
<message><source>hydrogen</source>
<translation>idrogeno</translation></message>
<message><source>iBeacon tag</source>
<translation>Tag iBeacon</translation></message>
<message><source>identity and position: the protocol code is not in use</source>
<translation>identità e posizione: il codice di protocollo non è in uso</translation></message>
<message><source>in %1</source>
<translation>tra %1</translation></message>
<message><source>in sea area {}</source>
<translation>in area {}</translation></message>
<message><source>in sight</source>
<translation>in vista</translation></message>
<message><source>incident</source>
<translation>incidente</translation></message>
<message><source>incidents {} apart</source>
<translation>{} tra gli incidenti</translation></message>
<message><source>input</source>
<translation>ingresso</translation></message>
<message><source>input_alert</source>
<translation>allerta di ingresso</translation></message>
<message><source>is "hardware", which hears the devices itself; remove the link "%1"</source>
<translation>è "hardware", che riceve da sé i dispositivi; rimuovere il collegamento "%1"</translation></message>
<message><source>is an unknown key here; keys belong under a header such as [station] or [[link]]</source>
<translation>qui è una chiave sconosciuta; le chiavi vanno sotto un'intestazione come [station] o [[link]]</translation></message>
<message><source>is an unknown key in %1</source>
<translation>è una chiave sconosciuta in %1</translation></message>
<message><source>is an unknown section</source>
<translation>è una sezione sconosciuta</translation></message>
<message><source>is at sea and monitored{}</source>
<translation>è in mare e sotto monitoraggio{}</translation></message>
<message><source>is for a vessel, and needs role = "bridge" under [station]</source>
<translation>è per una nave, e richiede role = "bridge" in [station]</translation></message>
<message><source>is given twice, in different letter case</source>
<translation>compare due volte, con maiuscole diverse</translation></message>
<message><source>is in reach</source>
<translation>è in portata</translation></message>
<message><source>is in reach, with the alarm open</source>
<translation>è in portata, con l'allarme aperto</translation></message>
<message><source>is lost</source>
<translation>è perso</translation></message>
<message><source>is missing</source>
<translation>manca</translation></message>
<message><source>is named by an earlier radio</source>
<translation>è già indicato da una radio precedente</translation></message>
<message><source>is needed for the link "%1" to reach the shore</source>
<translation>serve perché il collegamento "%1" raggiunga terra</translation></message>
<message><source>is needed on a UDP link</source>
<translation>è necessario su un collegamento UDP</translation></message>
<message><source>is needed, since the channels are calibrated by it</source>
<translation>è necessario, poiché serve a calibrare i canali</translation></message>
<message><source>is no longer monitored{}</source>
<translation>non è più sotto monitoraggio{}</translation></message>
<message><source>is no position: {}</source>
<translation>non è una posizione: {}</translation></message>
<message><source>is not a file</source>
<translation>non è un file</translation></message>
<message><source>is not a key here. These are: {}</source>
<translation>non è una chiave valida qui. Lo sono: {}</translation></message>
<message><source>is not a sound URL: write postgresql://USER:PASSWORD@HOST:PORT/DATABASE, with %40 for @, %2F for /, %3F for ? and %25 for % in a name or a password</source>
<translation>non è un URL valido: scrivere postgresql://USER:PASSWORD@HOST:PORT/DATABASE, con %40 per @, %2F per /, %3F per ? e %25 per % in un nome o in una password</translation></message>
<message><source>is not an MBTiles chart (%1)</source>
<translation>non è una carta MBTiles (%1)</translation></message>
<message><source>is not heard</source>
<translation>non si sente</translation></message>
<message><source>is not watched</source>
<translation>non è sorvegliato</translation></message>
<message><source>is not watched in port</source>
<translation>non è sorvegliato in porto</translation></message>
<message><source>is on battery</source>
<translation>va a batteria</translation></message>
<message><source>is only for a UDP link</source>
<translation>vale solo per un collegamento UDP</translation></message>
<message><source>is that of an earlier beacon</source>
<translation>è quello di un radiofaro precedente</translation></message>
<message><source>is written as key=value pairs, which are not read: write postgresql://USER@HOST:PORT/DATABASE</source>
<translation>ha la forma di coppie chiave=valore, che non vengono lette: scrivere postgresql://USER@HOST:PORT/DATABASE</translation></message>
<message><source>it answered HTTP {}</source>
<translation>ha risposto HTTP {}</translation></message>
<message><source>it breaks the hash chain</source>
<translation>interrompe la catena di impronte</translation></message>
<message><source>it cannot be opened as NetCDF: {}</source>
<translation>impossibile aprirlo come NetCDF: {}</translation></message>
<message><source>it cannot be opened or read: %1</source>
<translation>non si può aprire o leggere: %1</translation></message>
<message><source>it cannot be read: {}</source>
<translation>impossibile leggerlo: {}</translation></message>
<message><source>it cannot be unpacked</source>
<translation>non si può decomprimere</translation></message>
<message><source>it cannot be unpacked: {}</source>
<translation>impossibile decomprimerlo: {}</translation></message>
<message><source>it cannot be written: {}</source>
<translation>impossibile scriverlo: {}</translation></message>
<message><source>it changed while it was read</source>
<translation>è cambiato durante la lettura</translation></message>
<message><source>it claims {} bytes and has {}</source>
<translation>dichiara {} byte e ne ha {}</translation></message>
<message><source>it claims {} bytes, and the limit is {}</source>
<translation>dichiara {} byte e il limite è {}</translation></message>
<message><source>it contributes nothing: it heard no transmission that the others did, of {} in its view</source>
<translation>non contribuisce: non ha ricevuto alcuna trasmissione ricevuta dagli altri, su {} in vista</translation></message>
<message><source>it contributes nothing: its samples are all 0</source>
<translation>non contribuisce: i suoi campioni sono tutti 0</translation></message>
<message><source>it could not be read when the watch started</source>
<translation>non è stato possibile leggerlo all'avvio della guardia</translation></message>
<message><source>it did not answer</source>
<translation>non ha risposto</translation></message>
<message><source>it does not answer</source>
<translation>non risponde</translation></message>
<message><source>it does not cover {}, when the drift starts: it runs from {} to {}</source>
<translation>non copre il {}, quando inizia la deriva: va dal {} al {}</translation></message>
<message><source>it does not cover {}: it lies between latitudes {:.2f} and {:.2f}, and longitudes {:.2f} and {:.2f}</source>
<translation>non copre {}: va dalla latitudine {:.2f} a {:.2f} e dalla longitudine {:.2f} a {:.2f}</translation></message>
<message><source>it does not fit the others</source>
<translation>non concorda con gli altri</translation></message>
<message><source>it does not implement LinkPlugin</source>
<translation>non implementa LinkPlugin</translation></message>
<message><source>it does not match its digest</source>
<translation>non corrisponde alla sua impronta</translation></message>
<message><source>it ends after {} bytes, within its preamble</source>
<translation>termina dopo {} byte, nel preambolo</translation></message>
<message><source>it follows the connection's one message</source>
<translation>segue l'unico messaggio della connessione</translation></message>
<message><source>it gives a {} of {:.4g} m/s, so its units or its land mask are wrong</source>
<translation>dà un valore di {} di {:.4g} m/s, quindi le unità o la maschera di terra sono errate</translation></message>
<message><source>it gives no station{}</source>
<translation>non contiene alcuna stazione{}</translation></message>
<message><source>it has "{}", but lacks {}</source>
<translation>ha "{}", ma manca {}</translation></message>
<message><source>it has a steady line that too few others have for a fix; that is cut out</source>
<translation>ha una riga stabile presente in troppo pochi altri per un punto; viene eliminata</translation></message>
<message><source>it has format version {}, and this Watchdeck reads up to {}; use the later Watchdeck that wrote it</source>
<translation>ha la versione di formato {}, e questo Watchdeck legge fino alla {}; usare il Watchdeck più recente che lo ha scritto</translation></message>
<message><source>it has lasted over {} hours</source>
<translation>dura da oltre {} ore</translation></message>
<message><source>it has made {} hops with a limit of {}; the limit must be from its hops to {}</source>
<translation>ha fatto {} salti con un limite di {}; il limite deve essere tra i suoi salti e {}</translation></message>
<message><source>it has more entries, searches, SITREPs or forecasts than a case can, or is closed with no outcome</source>
<translation>ha più voci, ricerche, SITREP o previsioni di quanti ne ammetta un caso, o è chiuso senza esito</translation></message>
<message><source>it has more than {} rows</source>
<translation>ha più di {} righe</translation></message>
<message><source>it has neither a header nor a confirmation</source>
<translation>non ha né intestazione né conferma</translation></message>
<message><source>it has no VIN</source>
<translation>non ha VIN</translation></message>
<message><source>it has no coordinates</source>
<translation>non ha coordinate</translation></message>
<message><source>it has no hex ID of 15 or 23 digits</source>
<translation>non ha un ID hex di 15 o 23 cifre</translation></message>
<message><source>it has no time of detection that can be read</source>
<translation>non ha un'ora di rilevamento leggibile</translation></message>
<message><source>it has no values at {}: its model takes that for land, or ends before it</source>
<translation>non ha valori in {}: il suo modello lo considera terra o termina prima</translation></message>
<message><source>it has only one of the two components of the {} for {}</source>
<translation>ha solo una delle due componenti di {} per {}</translation></message>
<message><source>it has {} bytes, and must have {}</source>
<translation>ha {} byte e deve averne {}</translation></message>
<message><source>it has {} bytes, and the limit is {}</source>
<translation>ha {} byte, e il limite è {}</translation></message>
<message><source>it has {} channels, and may have from 1 to {}</source>
<translation>ha {} canali e può averne da 1 a {}</translation></message>
<message><source>it holds 1 time, and a drift needs at least two</source>
<translation>contiene 1 solo istante, e una deriva ne richiede almeno due</translation></message>
<message><source>it holds a journal, and nothing is overwritten</source>
<translation>contiene un giornale, e nulla viene sovrascritto</translation></message>
<message><source>it holds more than {} identities; export a shorter stretch</source>
<translation>contiene più di {} identità; esportare un periodo più breve</translation></message>
<message><source>it holds no SIT 185 message; it starts "{}"</source>
<translation>non contiene messaggi SIT 185; inizia con "{}"</translation></message>
<message><source>it holds no journal</source>
<translation>non contiene un giornale</translation></message>
<message><source>it holds no {} over time, only: {}</source>
<translation>non contiene {} nel tempo, solo: {}</translation></message>
<message><source>it holds no {}, only: {}</source>
<translation>non contiene {}, solo: {}</translation></message>
<message><source>it holds nothing that was heard</source>
<translation>non contiene nulla di ricevuto</translation></message>
<message><source>it holds {} times, and a drift needs at least two</source>
<translation>contiene {} istanti, e una deriva ne richiede almeno due</translation></message>
<message><source>it is a spreadsheet's own file. Save it as CSV</source>
<translation>è un file nativo di un foglio di calcolo. Salvarlo come CSV</translation></message>
<message><source>it is a spreadsheet's own file; save it as CSV</source>
<translation>è un file nativo di foglio di calcolo; lo salvi come CSV</translation></message>
<message><source>it is a text from {}, not 8-bit data</source>
<translation>è un testo da {}, non dati a 8 bit</translation></message>
<message><source>it is another</source>
<translation>è un'altra</translation></message>
<message><source>it is another program's database; name another file as the journal</source>
<translation>è il database di un altro programma; indicare un altro file come giornale</translation></message>
<message><source>it is cut off or garbled</source>
<translation>è troncata o illeggibile</translation></message>
<message><source>it is cut short</source>
<translation>è troncato</translation></message>
<message><source>it is cut short at {} bytes</source>
<translation>è troncato a {} byte</translation></message>
<message><source>it is cut short: fetch it again</source>
<translation>è troncato: scaricarlo di nuovo</translation></message>
<message><source>it is damaged and cannot be moved: {}</source>
<translation>è danneggiato e non può essere spostato: {}</translation></message>
<message><source>it is damaged or not a Qt 6 plugin (%1)</source>
<translation>è danneggiato o non è un plugin Qt 6 (%1)</translation></message>
<message><source>it is empty</source>
<translation>è vuoto</translation></message>
<message><source>it is in trouble</source>
<translation>è in difficoltà</translation></message>
<message><source>it is in use by another Watchdeck, and a journal has one writer; stop that one, or name another journal</source>
<translation>è usato da un altro Watchdeck, e in un giornale scrive uno solo; fermare quello o indicare un altro giornale</translation></message>
<message><source>it is larger than 1 MiB</source>
<translation>supera 1 MiB</translation></message>
<message><source>it is larger than {} MB</source>
<translation>supera {} MB</translation></message>
<message><source>it is larger than {} MiB</source>
<translation>supera i {} MiB</translation></message>
<message><source>it is larger than {} bytes</source>
<translation>supera {} byte</translation></message>
<message><source>it is missing</source>
<translation>manca</translation></message>
<message><source>it is neither GRIB nor NetCDF</source>
<translation>non è né GRIB né NetCDF</translation></message>
<message><source>it is no attempt, or one of a later Watchdeck</source>
<translation>non è un tentativo, o è di un Watchdeck più recente</translation></message>
<message><source>it is not DirectIP: the first byte is 0x{:02X}, not 0x01</source>
<translation>non è DirectIP: il primo byte è 0x{:02X}, non 0x01</translation></message>
<message><source>it is not a SIP address such as sip:desk@192.168.1.20:5060</source>
<translation>non è un indirizzo SIP come sip:desk@192.168.1.20:5060</translation></message>
<message><source>it is not a Watchdeck case file</source>
<translation>non è un file di caso di Watchdeck</translation></message>
<message><source>it is not a case file, or is damaged: {}</source>
<translation>non è un file di caso, o è danneggiato: {}</translation></message>
<message><source>it is not a file</source>
<translation>non è un file</translation></message>
<message><source>it is not a file that can be read</source>
<translation>non è un file leggibile</translation></message>
<message><source>it is not a message from a modem</source>
<translation>non è un messaggio di un modem</translation></message>
<message><source>it is not a search beacon's advertisement</source>
<translation>non è l'annuncio di un radiofaro di ricerca</translation></message>
<message><source>it is not an incoming message</source>
<translation>non è un messaggio in arrivo</translation></message>
<message><source>it is not clear where the latitude ends: add N or S, and E or W</source>
<translation>non è chiaro dove finisca la latitudine: aggiungere N o S, ed E o W</translation></message>
<message><source>it is not clear which is the decimal mark: write it as 54 37.25N 8 18.1E</source>
<translation>non è chiaro quale sia il separatore decimale: scrivere come 54 37.25N 8 18.1E</translation></message>
<message><source>it is not hexadecimal</source>
<translation>non è esadecimale</translation></message>
<message><source>it is not in the incident; put {} beside it</source>
<translation>non è nell'incidente; mettere {} accanto al file</translation></message>
<message><source>it is not installed</source>
<translation>manca dall'installazione</translation></message>
<message><source>it is of format {}, and needs a later Watchdeck</source>
<translation>è del formato {} e richiede un Watchdeck più recente</translation></message>
<message><source>it is of version {}, and needs a later Watchdeck</source>
<translation>è della versione {} e richiede un Watchdeck più recente</translation></message>
<message><source>it is of version {}, and this Watchdeck reads version {}</source>
<translation>è della versione {}, e questo Watchdeck legge la versione {}</translation></message>
<message><source>it is over 64 MiB, or 2000 commands wait</source>
<translation>supera 64 MiB, o ci sono 2000 comandi in attesa</translation></message>
<message><source>it is packed: unpack it first</source>
<translation>è compresso: prima decomprimerlo</translation></message>
<message><source>it is safe</source>
<translation>è al sicuro</translation></message>
<message><source>it is too soon after the last registration</source>
<translation>è troppo presto dopo l'ultima registrazione</translation></message>
<message><source>it is too weak for a fix of its own</source>
<translation>è troppo debole per un punto proprio</translation></message>
<message><source>it lies outside the incident's folder</source>
<translation>si trova fuori dalla cartella dell'incidente</translation></message>
<message><source>it lists more than {} stations</source>
<translation>elenca più di {} stazioni</translation></message>
<message><source>it makes {:.0f} kn, which is no drift</source>
<translation>fa {:.0f} kn, che non è deriva</translation></message>
<message><source>it may have sailed up to 24 h before the start</source>
<translation>può essere partita fino a 24 h prima dell'inizio</translation></message>
<message><source>it may include {} files</source>
<translation>può includere {} file</translation></message>
<message><source>it may not be read</source>
<translation>manca il permesso di lettura</translation></message>
<message><source>it names no host</source>
<translation>non indica alcun host</translation></message>
<message><source>it needs "burst" or "interferer"</source>
<translation>richiede "burst" o "interferer"</translation></message>
<message><source>it needs "lat" and "lon"</source>
<translation>richiede "lat" e "lon"</translation></message>
<message><source>it needs "weather"</source>
<translation>serve "weather"</translation></message>
<message><source>it needs a base</source>
<translation>serve una base</translation></message>
<message><source>it needs a name</source>
<translation>serve un nome</translation></message>
<message><source>it needs a name as "who"</source>
<translation>serve un nome in "who"</translation></message>
<message><source>it needs a name of at most {} bytes</source>
<translation>serve un nome di al massimo {} byte</translation></message>
<message><source>it needs a position</source>
<translation>serve una posizione</translation></message>
<message><source>it needs a position, or as "by" the vessel that it is near</source>
<translation>serve una posizione o, in "by", la nave vicina</translation></message>
<message><source>it needs a reason of 1 to {} bytes</source>
<translation>serve un motivo da 1 a {} byte</translation></message>
<message><source>it needs a route, of at least one position</source>
<translation>serve un percorso, di almeno una posizione</translation></message>
<message><source>it needs a text</source>
<translation>serve un testo</translation></message>
<message><source>it needs a title</source>
<translation>serve un titolo</translation></message>
<message><source>it needs a vessel as "who"</source>
<translation>serve una nave in "who"</translation></message>
<message><source>it needs interface version %1, and this program has version %2</source>
<translation>richiede la versione %1 dell'interfaccia, e questo programma ha la versione %2</translation></message>
<message><source>it needs within_nm</source>
<translation>serve within_nm</translation></message>
<message><source>it needs {} minutes of fixes</source>
<translation>servono {} minuti di punti</translation></message>
<message><source>it no longer ends where this station left it</source>
<translation>non termina più dove l'ha lasciato questa stazione</translation></message>
<message><source>it or its -wal file exists, and nothing is overwritten</source>
<translation>esiste già, o esiste il suo file -wal, e nulla viene sovrascritto</translation></message>
<message><source>it shares an identity with {}, earlier in the list</source>
<translation>condivide un'identità con {}, più in alto nell'elenco</translation></message>
<message><source>it stops before END OF MESSAGE</source>
<translation>si interrompe prima di END OF MESSAGE</translation></message>
<message><source>it was an open line, so its ends, {} apart, were joined</source>
<translation>era una linea aperta, quindi i suoi estremi, distanti {}, sono stati uniti</translation></message>
<message><source>it was built for the interface %1, and this program has %2</source>
<translation>è stato compilato per l'interfaccia %1, e questo programma ha %2</translation></message>
<message><source>it was cancelled</source>
<translation>operazione annullata</translation></message>
<message><source>it was refused with {}: {}</source>
<translation>è stata rifiutata con {}: {}</translation></message>
<message><source>it was removed or replaced while in use</source>
<translation>è stato rimosso o sostituito mentre era in uso</translation></message>
<message><source>it would come after the scenario's end, at {}</source>
<translation>avverrebbe dopo la fine dello scenario, a {}</translation></message>
<message><source>it {}</source>
<translation>il valore {}</translation></message>
<message><source>item {} {}</source>
<translation>elemento {} {}</translation></message>
<message><source>item {}: {}</source>
<translation>elemento {}: {}</translation></message>
<message><source>its AIS track</source>
<translation>la sua traccia AIS</translation></message>
<message><source>its SDP cannot be read</source>
<translation>il suo SDP è illeggibile</translation></message>
<message><source>its SDP has no G.711 voice over plain RTP</source>
<translation>il suo SDP non ha voce G.711 su RTP in chiaro</translation></message>
<message><source>its VIN is on line {} too, which is used</source>
<translation>il suo VIN è anche alla riga {}, che viene usata</translation></message>
<message><source>its VIN was not found</source>
<translation>il suo VIN non è stato trovato</translation></message>
<message><source>its alert was closed</source>
<translation>la sua allerta è stata chiusa</translation></message>
<message><source>its alerts, persons, tasks or units are wrongly numbered</source>
<translation>le sue allerte, persone, compiti o unità sono numerati male</translation></message>
<message><source>its band does not hold the second generation's, 406.020 to 406.080 MHz</source>
<translation>la sua banda non contiene quella della seconda generazione, da 406.020 a 406.080 MHz</translation></message>
<message><source>its band, around {:.0f} Hz, misses 406.015 to 406.085 MHz</source>
<translation>la sua banda, intorno a {:.0f} Hz, è fuori da 406.015-406.085 MHz</translation></message>
<message><source>its bins of {} minutes do not divide the world</source>
<translation>le sue celle di {} primi non dividono esattamente il mondo</translation></message>
<message><source>its bytes from {} on are damaged or missing</source>
<translation>i suoi byte da {} in poi sono danneggiati o mancanti</translation></message>
<message><source>its caller is off the nuisance list</source>
<translation>il chiamante è stato tolto dalla lista dei molesti</translation></message>
<message><source>its caller is on the nuisance list</source>
<translation>il chiamante è nella lista dei molesti</translation></message>
<message><source>its channel count is {}, but the level of its data repeats as if there were {} channels: check "core:num_channels" and "core:datatype"</source>
<translation>dichiara {} canali, ma il livello dei dati si ripete come se fossero {}: controllare "core:num_channels" e "core:datatype"</translation></message>
<message><source>its checksum is wrong</source>
<translation>il suo checksum è errato</translation></message>
<message><source>its coordinates are in {}, which is projected or on another datum; export it in WGS 84 (EPSG:4326)</source>
<translation>le coordinate sono in {}, che è proiettato o su un altro datum; esportarlo in WGS 84 (EPSG:4326)</translation></message>
<message><source>its data is empty or truncated: {} bytes are {:.2f} s, less than one burst</source>
<translation>i dati sono vuoti o troncati: {} byte sono {:.2f} s, meno di un burst</translation></message>
<message><source>its grid has more than {} points: cut it down first</source>
<translation>la sua griglia ha più di {} punti: prima ritagliarla</translation></message>
<message><source>its host is neither a name nor an IP address</source>
<translation>il suo host non è né un nome né un indirizzo IP</translation></message>
<message><source>its host was not found</source>
<translation>il suo host non è stato trovato</translation></message>
<message><source>its index cannot be written in {}: {}</source>
<translation>impossibile scrivere il suo indice in {}: {}</translation></message>
<message><source>its index in {} cannot be read</source>
<translation>impossibile leggere il suo indice in {}</translation></message>
<message><source>its index would take more than the {} MB that it may have in {}</source>
<translation>il suo indice occuperebbe più dei {} MB consentiti in {}</translation></message>
<message><source>its key "%1" is one that every link has</source>
<translation>la sua chiave "%1" è una di quelle comuni a ogni collegamento</translation></message>
<message><source>its kind is unknown</source>
<translation>il suo tipo è sconosciuto</translation></message>
<message><source>its link was restarted</source>
<translation>il suo collegamento è stato riavviato</translation></message>
<message><source>its log cannot be written to {}: {}</source>
<translation>impossibile scrivere il suo registro in {}: {}</translation></message>
<message><source>its login has lost its role</source>
<translation>il suo utente ha perso il ruolo</translation></message>
<message><source>its name must end in {}</source>
<translation>il nome deve terminare con {}</translation></message>
<message><source>its officer signed out before the answer</source>
<translation>il suo ufficiale è uscito prima della risposta</translation></message>
<message><source>its only positions are a centre's; pass that centre's message on instead</source>
<translation>le sue uniche posizioni sono di un centro; inoltrare invece il messaggio di quel centro</translation></message>
<message><source>its own position</source>
<translation>la sua posizione</translation></message>
<message><source>its pattern up to now</source>
<translation>il suo schema finora</translation></message>
<message><source>its port is not from 1 to 65535</source>
<translation>la sua porta non è tra 1 e 65535</translation></message>
<message><source>its position is not known</source>
<translation>la sua posizione non è nota</translation></message>
<message><source>its rate is {} Hz, and must be from {:.0f} to {:.0f}</source>
<translation>la frequenza di campionamento è {} Hz e deve essere tra {:.0f} e {:.0f}</translation></message>
<message><source>its route has the same position twice in a row</source>
<translation>il percorso ha la stessa posizione due volte di seguito</translation></message>
<message><source>its route must stay within 85° of the equator, with no negative speed</source>
<translation>il percorso deve restare entro 85° dall'equatore, senza velocità negative</translation></message>
<message><source>its sample rate of {} is not from {} to {}, with at most {} for all channels together</source>
<translation>la frequenza di campionamento, {}, non è tra {} e {}, con al massimo {} per tutti i canali insieme</translation></message>
<message><source>its samples are all 0</source>
<translation>i suoi campioni sono tutti 0</translation></message>
<message><source>its samples are all NaN or 0</source>
<translation>i suoi campioni sono tutti NaN o 0</translation></message>
<message><source>its sender is not a telephone number</source>
<translation>il mittente non è un numero di telefono</translation></message>
<message><source>its text may be 48 bytes long</source>
<translation>il testo può essere lungo 48 byte</translation></message>
<message><source>its tiles are not PNG, JPEG or WebP pictures of at most %1 pixels</source>
<translation>i suoi tasselli non sono immagini PNG, JPEG o WebP di al massimo %1 pixel</translation></message>
<message><source>its tiles cannot be listed (%1)</source>
<translation>impossibile elencarne i tasselli (%1)</translation></message>
<message><source>its time number {} is missing or out of order</source>
<translation>il suo istante numero {} manca o è fuori ordine</translation></message>
<message><source>its times have unknown units or calendar: "{}"</source>
<translation>i suoi orari hanno unità o calendario sconosciuti: "{}"</translation></message>
<message><source>its type must be a name in lower case</source>
<translation>il suo tipo deve essere un nome in minuscolo</translation></message>
<message><source>its vectors follow a {} grid in an order that cannot be turned to north</source>
<translation>i suoi vettori seguono una griglia {} in un ordine non orientabile a nord</translation></message>
<message><source>its zoom levels are not within 0 to %1</source>
<translation>i suoi livelli di zoom non sono tra 0 e %1</translation></message>
<message><source>its {} cannot be read: {}</source>
<translation>impossibile leggere il suo campo {}: {}</translation></message>
<message><source>joined by {}, with {}</source>
<translation>si aggiunge {}, con {}</translation></message>
<message><source>kept until %1</source>
<translation>conservato fino al %1</translation></message>
<message><source>kn</source>
<translation>kn</translation></message>
<message><source>last heard {} ago</source>
<translation>ultima ricezione {} fa</translation></message>
<message><source>latitude</source>
<translation>latitudine</translation></message>
<message><source>leave</source>
<translation>uscita</translation></message>
<message><source>leaves</source>
<translation>esce</translation></message>
<message><source>leaving the scene</source>
<translation>lascia la zona</translation></message>
<message><source>leeway {:g}° off downwind</source>
<translation>scarroccio a {:g}° dal sottovento</translation></message>
<message><source>leeway's modifier</source>
<translation>il correttivo dello scarroccio</translation></message>
<message><source>leeway's multiplier</source>
<translation>il moltiplicatore dello scarroccio</translation></message>
<message><source>left out: %1</source>
<translation>escluso: %1</translation></message>
<message><source>left out: it has no polygon, line or point</source>
<translation>esclusa: non ha poligoni, linee né punti</translation></message>
<message><source>left out: {}</source>
<translation>esclusa: {}</translation></message>
<message><source>length_m must be from 0 to 500</source>
<translation>length_m deve essere da 0 a 500</translation></message>
<message><source>line 1: {}</source>
<translation>riga 1: {}</translation></message>
<message><source>line {} is neither part of a SIT 185 message nor a beacon's hex: {}</source>
<translation>la riga {} non è parte di un messaggio SIT 185 né l'hex di un radiofaro: {}</translation></message>
<message><source>line {}: there are more than {} columns</source>
<translation>riga {}: ci sono più di {} colonne</translation></message>
<message><source>line {}: there are more than {} vehicles</source>
<translation>riga {}: ci sono più di {} veicoli</translation></message>
<message><source>line {}: two columns are both "{}". Rename or remove one</source>
<translation>riga {}: due colonne sono entrambe "{}". Rinominarne o toglierne una</translation></message>
<message><source>line {}: {}</source>
<translation>riga {}: {}</translation></message>
<message><source>link</source>
<translation>collegam.</translation></message>
<message><source>listing</source>
<translation>sbandamento</translation></message>
<message><source>listing, in danger of capsizing</source>
<translation>sbandamento, pericolo di capovolgimento</translation></message>
<message><source>longitude</source>
<translation>longitudine</translation></message>
<message><source>loop_to must be a waypoint before the last, counted from 0</source>
<translation>loop_to deve essere un waypoint prima dell'ultimo, contando da 0</translation></message>
<message><source>man overboard</source>
<translation>uomo in mare</translation></message>
<message><source>manual</source>
<translation>manuale</translation></message>
<message><source>medical help needed</source>
<translation>serve assistenza medica</translation></message>
<message><source>merged into eCall {}</source>
<translation>unita all'eCall {}</translation></message>
<message><source>message of {}</source>
<translation>messaggio del {}</translation></message>
<message><source>message {} is damaged or cut short: {}</source>
<translation>il messaggio {} è danneggiato o troncato: {}</translation></message>
<message><source>message {} is on another grid than those before it</source>
<translation>il messaggio {} usa una griglia diversa dai precedenti</translation></message>
<message><source>microphone off</source>
<translation>microfono spento</translation></message>
<message><source>microphone on</source>
<translation>microfono acceso</translation></message>
<message><source>min</source>
<translation>min</translation></message>
<message><source>mob</source>
<translation>uomo in mare</translation></message>
<message><source>monitoring was stopped</source>
<translation>il monitoraggio è stato fermato</translation></message>
<message><source>more than 12 h</source>
<translation>più di 12 h</translation></message>
<message><source>must be "hardware", since the link "%1" is one's display line</source>
<translation>deve essere "hardware", poiché il collegamento "%1" è la linea display di un'unità fisica</translation></message>
<message><source>must be %1</source>
<translation>deve essere %1</translation></message>
<message><source>must be 12 to 200 letters, digits or any of ._~+/=-</source>
<translation>deve avere da 12 a 200 lettere, cifre o segni tra ._~+/=-</translation></message>
<message><source>must be 12 to 200 letters, digits, dots, dashes or underscores</source>
<translation>deve avere da 12 a 200 lettere, cifre, punti, trattini o trattini bassi</translation></message>
<message><source>must be 15 or 23 hexadecimal digits</source>
<translation>deve essere di 15 o 23 cifre esadecimali</translation></message>
<message><source>must be 8 hexadecimal digits</source>
<translation>deve essere di 8 cifre esadecimali</translation></message>
<message><source>must be [latitude, longitude] in degrees, or text such as "50 12.5N 4 08W"</source>
<translation>deve essere [latitudine, longitudine] in gradi, o un testo come "50 12.5N 4 08W"</translation></message>
<message><source>must be a DSC symbol, not "{}"</source>
<translation>deve essere un simbolo DSC, non "{}"</translation></message>
<message><source>must be a SIP address, such as sip:fire@192.0.2.7</source>
<translation>deve essere un indirizzo SIP, come sip:fire@192.0.2.7</translation></message>
<message><source>must be a host and a port from 1 to 65535, such as 192.0.2.1:10800</source>
<translation>deve essere un host e una porta da 1 a 65535, come 192.0.2.1:10800</translation></message>
<message><source>must be a host and a port from 1 to 65535, such as 192.168.1.20:10110</source>
<translation>deve essere un host e una porta da 1 a 65535, come 192.168.1.20:10110</translation></message>
<message><source>must be a link whose protocol is "nmea" or "none"</source>
<translation>deve essere un collegamento con protocollo "nmea" o "none"</translation></message>
<message><source>must be a list</source>
<translation>deve essere un elenco</translation></message>
<message><source>must be a list of MMSIs</source>
<translation>deve essere un elenco di MMSI</translation></message>
<message><source>must be a list of at most {}, as [[two brackets]] make</source>
<translation>deve essere un elenco di {} al massimo, come quelli creati dalle [[doppie parentesi]]</translation></message>
<message><source>must be a list of texts in quotes</source>
<translation>deve essere un elenco di testi tra virgolette</translation></message>
<message><source>must be a number</source>
<translation>deve essere un numero</translation></message>
<message><source>must be a number from 0 to {}</source>
<translation>deve essere un numero da 0 a {}</translation></message>
<message><source>must be a number from {} to {}</source>
<translation>deve essere un numero da {} a {}</translation></message>
<message><source>must be a number from {} to {}, without quotes</source>
<translation>deve essere un numero da {} a {}, senza virgolette</translation></message>
<message><source>must be a number of seconds, up to 30 days</source>
<translation>deve essere un numero di secondi, fino a 30 giorni</translation></message>
<message><source>must be a number or a user name, with no blanks</source>
<translation>deve essere un numero o un nome utente, senza spazi</translation></message>
<message><source>must be a packed track</source>
<translation>deve essere una traccia compressa</translation></message>
<message><source>must be a port from 1 to 65535, or an address of this computer and a port, such as 0.0.0.0:5060</source>
<translation>deve essere una porta da 1 a 65535, o un indirizzo di questo computer e una porta, come 0.0.0.0:5060</translation></message>
<message><source>must be a port up to 65535, or an address of this computer and a port, such as 0.0.0.0:10110</source>
<translation>deve essere una porta fino a 65535, o un indirizzo di questo computer e una porta, come 0.0.0.0:10110</translation></message>
<message><source>must be a range of ports from 1024 to 65535, such as 16384-32767</source>
<translation>deve essere un intervallo di porte da 1024 a 65535, come 16384-32767</translation></message>
<message><source>must be a section, written %1</source>
<translation>deve essere una sezione, scritta %1</translation></message>
<message><source>must be a table</source>
<translation>deve essere una tabella</translation></message>
<message><source>must be a time such as "90s", "20min" or "-1h 30min"</source>
<translation>deve essere un tempo come "90s", "20min" o "-1h 30min"</translation></message>
<message><source>must be a whole number</source>
<translation>deve essere un numero intero</translation></message>
<message><source>must be a whole number from 50 to 4000000, such as 38400</source>
<translation>deve essere un numero intero da 50 a 4000000, come 38400</translation></message>
<message><source>must be alarm, warning or caution</source>
<translation>deve essere alarm, warning o caution</translation></message>
<message><source>must be an IMEI of 15 digits</source>
<translation>deve essere un IMEI di 15 cifre</translation></message>
<message><source>must be an IMEI of 15 digits, or a telephone number such as "+447700900123"</source>
<translation>deve essere un IMEI di 15 cifre o un numero di telefono come "+447700900123"</translation></message>
<message><source>must be an MMSI of nine digits, not "{}"</source>
<translation>deve essere un MMSI di nove cifre, non "{}"</translation></message>
<message><source>must be an address that starts http:// or https://</source>
<translation>deve essere un indirizzo che inizia con http:// o https://</translation></message>
<message><source>must be an https:// address with no login in it; http:// is for this computer only</source>
<translation>deve essere un indirizzo https:// senza credenziali; http:// vale solo per questo computer</translation></message>
<message><source>must be an object</source>
<translation>deve essere un oggetto</translation></message>
<message><source>must be at least %1</source>
<translation>deve essere almeno %1</translation></message>
<message><source>must be at most %1</source>
<translation>deve essere al massimo %1</translation></message>
<message><source>must be base 64</source>
<translation>deve essere in base 64</translation></message>
<message><source>must be empty or an adapter's name, such as hci0</source>
<translation>deve essere vuoto o il nome di un adattatore, come hci0</translation></message>
<message><source>must be given</source>
<translation>è obbligatorio</translation></message>
<message><source>must be given with "send_url"</source>
<translation>va indicato insieme a "send_url"</translation></message>
<message><source>must be harbour, safe or none</source>
<translation>deve essere harbour, safe o none</translation></message>
<message><source>must be nine digits</source>
<translation>deve essere di nove cifre</translation></message>
<message><source>must be one line of 1 to 64 characters</source>
<translation>deve essere una riga da 1 a 64 caratteri</translation></message>
<message><source>must be one line of up to 64 characters</source>
<translation>deve essere una riga di al massimo 64 caratteri</translation></message>
<message><source>must be one of: {}</source>
<translation>deve essere uno tra: {}</translation></message>
<message><source>must be six pairs of hex digits, such as C0:12:34:56:78:9A</source>
<translation>deve avere sei coppie di cifre esadecimali, come C0:12:34:56:78:9A</translation></message>
<message><source>must be text in quotes</source>
<translation>deve essere un testo tra virgolette</translation></message>
<message><source>must be text in quotes, of at most {} bytes</source>
<translation>deve essere un testo tra virgolette, di {} byte al massimo</translation></message>
<message><source>must be text in quotes, or a list of such</source>
<translation>deve essere un testo tra virgolette, o un elenco di testi</translation></message>
<message><source>must be the name of a [[link]]</source>
<translation>deve essere il nome di un [[link]]</translation></message>
<message><source>must be the path of a file on a bridge, whose alarms and engine stop must not depend on a server</source>
<translation>in plancia deve essere il percorso di un file, perché allarmi e arresto motore non devono dipendere da un server</translation></message>
<message><source>must be the path of a file, or start with postgresql://</source>
<translation>deve essere il percorso di un file o iniziare con postgresql://</translation></message>
<message><source>must be true or false</source>
<translation>deve essere true o false</translation></message>
<message><source>must be true or false, without quotes</source>
<translation>deve essere true o false, senza virgolette</translation></message>
<message><source>must be up to 10 numbers such as "+447700900123"</source>
<translation>deve contenere fino a 10 numeri come "+447700900123"</translation></message>
<message><source>must be up to 64 letters, digits or any of _.+@-</source>
<translation>deve avere fino a 64 lettere, cifre o segni tra _.+@-</translation></message>
<message><source>must be written [[beacons.reference]], with double brackets, at most 32 times</source>
<translation>va scritto [[beacons.reference]], con doppie parentesi quadre, al massimo 32 volte</translation></message>
<message><source>must be written [[ecall.responder]], with double brackets, at most 100 times</source>
<translation>va scritto [[ecall.responder]], con doppie parentesi quadre, al massimo 100 volte</translation></message>
<message><source>must be written [[gmdss.radio]], with double brackets, at most 32 times</source>
<translation>va scritto [[gmdss.radio]], con doppie parentesi quadre, al massimo 32 volte</translation></message>
<message><source>must be written [[homing.beacon]], with double brackets, at most 100 times</source>
<translation>va scritto [[homing.beacon]], con doppie parentesi quadre, al massimo 100 volte</translation></message>
<message><source>must be written [[link]], with double brackets</source>
<translation>va scritto [[link]], con doppie parentesi quadre</translation></message>
<message><source>must be written [[output]], with double brackets, at most 16 times</source>
<translation>va scritto [[output]], con doppie parentesi quadre, al massimo 16 volte</translation></message>
<message><source>must be {}</source>
<translation>deve essere {}</translation></message>
<message><source>must differ from the command that cuts</source>
<translation>deve differire dal comando di arresto</translation></message>
<message><source>must differ from the port of UDP and TCP</source>
<translation>deve essere diversa dalla porta di UDP e TCP</translation></message>
<message><source>must give the relay's command of 1 to 256 bytes, as in %1</source>
<translation>deve indicare il comando del relè, da 1 a 256 byte, come in %1</translation></message>
<message><source>must name the link on which the radio is</source>
<translation>deve indicare il collegamento su cui si trova la radio</translation></message>
<message><source>must start with http://, https:// or file://</source>
<translation>deve iniziare con http://, https:// o file://</translation></message>
<message><source>name either an alert or another case</source>
<translation>indicare un'allerta oppure un altro caso</translation></message>
<message><source>name the officer who takes the watch</source>
<translation>indicare l'ufficiale che subentra nella guardia</translation></message>
<message><source>navigation only, 1 W</source>
<translation>solo navigazione, 1 W</translation></message>
<message><source>needs a certificate</source>
<translation>richiede un certificato</translation></message>
<message><source>never</source>
<translation>mai</translation></message>
<message><source>new</source>
<translation>nuova</translation></message>
<message><source>newest %L1</source>
<translation>ultime %L1</translation></message>
<message><source>nine digits</source>
<translation>un numero di nove cifre</translation></message>
<message><source>no MSD</source>
<translation>nessun MSD</translation></message>
<message><source>no [[ecall.responder]] with a SIP address is named "{}"</source>
<translation>nessun [[ecall.responder]] con indirizzo SIP si chiama "{}"</translation></message>
<message><source>no alerts</source>
<translation>nessuna allerta</translation></message>
<message><source>no answer</source>
<translation>nessuna risposta</translation></message>
<message><source>no answer in {} s</source>
<translation>nessuna risposta in {} s</translation></message>
<message><source>no beacon "{}" has been heard</source>
<translation>nessun radiofaro "{}" è stato ricevuto</translation></message>
<message><source>no burst</source>
<translation>nessun burst</translation></message>
<message><source>no case</source>
<translation>nessun caso</translation></message>
<message><source>no current</source>
<translation>corrente assente</translation></message>
<message><source>no fix</source>
<translation>nessun punto</translation></message>
<message><source>no fix yet</source>
<translation>ancora nessun punto</translation></message>
<message><source>no fix: %1</source>
<translation>nessun punto: %1</translation></message>
<message><source>no float-free beacon has been heard from {}</source>
<translation>nessun radiofaro a sgancio automatico ricevuto da {}</translation></message>
<message><source>no gateway took it</source>
<translation>nessun gateway lo ha accettato</translation></message>
<message><source>no link can make calls; add one of type ecall-sip</source>
<translation>nessun collegamento può fare chiamate; aggiungerne uno di tipo ecall-sip</translation></message>
<message><source>no link can reach a beacon: add or mend a "Bluetooth search beacons" link</source>
<translation>nessun collegamento raggiunge un radiofaro: aggiungere o riparare un collegamento "Radiofari di ricerca Bluetooth"</translation></message>
<message><source>no link can send to this address</source>
<translation>nessun collegamento può inviare a questo indirizzo</translation></message>
<message><source>no link of type sms is switched on</source>
<translation>nessun collegamento di tipo sms è attivo</translation></message>
<message><source>no longer in the configuration</source>
<translation>non è più nella configurazione</translation></message>
<message><source>no news of it</source>
<translation>nessuna notizia</translation></message>
<message><source>no number is free; a vessel can have {} devices</source>
<translation>nessun numero è libero; una nave può avere {} dispositivi</translation></message>
<message><source>no port for its sound can be opened: {}</source>
<translation>impossibile aprire una porta per l'audio: {}</translation></message>
<message><source>no position</source>
<translation>senza posizione</translation></message>
<message><source>no row has the headings name, lat, lon, and vhf_nm or mf_nm</source>
<translation>nessuna riga ha le intestazioni name, lat, lon e vhf_nm o mf_nm</translation></message>
<message><source>no row of headings was found. One of the first {} rows must name a column VIN</source>
<translation>riga di intestazione non trovata. Una delle prime {} righe deve avere una colonna VIN</translation></message>
<message><source>no row of headings was found. One of the first {} rows must name columns such as name, mmsi and imei</source>
<translation>nessuna riga di intestazioni trovata. Una delle prime {} righe deve indicare colonne come name, mmsi e imei</translation></message>
<message><source>no sound server is running</source>
<translation>nessun server audio è in esecuzione</translation></message>
<message><source>no station has answered</source>
<translation>nessuna stazione ha risposto</translation></message>
<message><source>no unit</source>
<translation>nessuna unità</translation></message>
<message><source>no unit was sent to a datum</source>
<translation>nessuna unità inviata a un datum</translation></message>
<message><source>no vessel or event is about "{}"</source>
<translation>nessuna nave o evento riguarda "{}"</translation></message>
<message><source>no wind or current known</source>
<translation>vento e corrente non noti</translation></message>
<message><source>nobody has device {}</source>
<translation>nessuno ha il dispositivo {}</translation></message>
<message><source>nobody has device {} on that vessel</source>
<translation>nessuno ha il dispositivo {} su quella nave</translation></message>
<message><source>nobody is listed: add the persons, or say in the conclusion what became of them</source>
<translation>nessuno è in elenco: aggiungere le persone o dire nella conclusione che ne è stato</translation></message>
<message><source>nobody is talking to eCall {}</source>
<translation>nessuno sta parlando con l'eCall {}</translation></message>
<message><source>none</source>
<translation>nessuno</translation></message>
<message><source>none by satellite</source>
<translation>nessuna via satellite</translation></message>
<message><source>none of the vessel's bearers is a link that can send to it</source>
<translation>nessuno dei canali della nave è un collegamento in grado di raggiungerla</translation></message>
<message><source>none received</source>
<translation>nessuna ricevuta</translation></message>
<message><source>none sent</source>
<translation>nessuna inviata</translation></message>
<message><source>none set</source>
<translation>non impostato</translation></message>
<message><source>none was recorded for this burst</source>
<translation>nessuna registrata per questo burst</translation></message>
<message><source>normal</source>
<translation>normale</translation></message>
<message><source>north,north-east,east,south-east,south,south-west,west,north-west</source>
<translation>nord,nord-est,est,sud-est,sud,sud-ovest,ovest,nord-ovest</translation></message>
<message><source>not JSON: {}</source>
<translation>non è JSON: {}</translation></message>
<message><source>not a position: give latitude and longitude, as 54 37.25N 008 18.10E or 54.62, 8.3</source>
<translation>non è una posizione: indicare latitudine e longitudine, come 54 37.25N 008 18.10E o 54.62, 8.3</translation></message>
<message><source>not acknowledged</source>
<translation>non confermata</translation></message>
<message><source>not an NMEA sentence: "{}"</source>
<translation>non è una stringa NMEA: "{}"</translation></message>
<message><source>not done</source>
<translation>non fatto</translation></message>
<message><source>not finished</source>
<translation>non concluso</translation></message>
<message><source>not forecast for {}Z</source>
<translation>nessuna previsione per le {}Z</translation></message>
<message><source>not found</source>
<translation>non trovato</translation></message>
<message><source>not in the register</source>
<translation>non è nel registro</translation></message>
<message><source>not known</source>
<translation>non noto</translation></message>
<message><source>not limited by cold</source>
<translation>non limitata dal freddo</translation></message>
<message><source>not live</source>
<translation>non in diretta</translation></message>
<message><source>not on AIS: reckoned</source>
<translation>senza AIS: stimata</translation></message>
<message><source>not ours</source>
<translation>non nostra</translation></message>
<message><source>not read</source>
<translation>non letto</translation></message>
<message><source>not registered</source>
<translation>non registrata</translation></message>
<message><source>not reported</source>
<translation>non comunicata</translation></message>
<message><source>not solved: %1</source>
<translation>non elaborata: %1</translation></message>
<message><source>not the same as eCall {}</source>
<translation>non è la stessa dell'eCall {}</translation></message>
<message><source>not trusted by the vehicle</source>
<translation>inattendibile secondo il veicolo</translation></message>
<message><source>not usable JSON: nested more than {} deep</source>
<translation>JSON inutilizzabile: più di {} livelli di annidamento</translation></message>
<message><source>not well-formed XML at line {}: {}</source>
<translation>XML non ben formato alla riga {}: {}</translation></message>
<message><source>note</source>
<translation>nota</translation></message>
<message><source>nothing</source>
<translation>nulla</translation></message>
<message><source>nothing came from {} for {:g} s</source>
<translation>{} non ha inviato nulla per {:g} s</translation></message>
<message><source>nothing comes from the microphone</source>
<translation>dal microfono non arriva nulla</translation></message>
<message><source>nothing heard</source>
<translation>nessuna ricezione</translation></message>
<message><source>nothing is sent without "confirmed": true</source>
<translation>non si invia nulla senza "confirmed": true</translation></message>
<message><source>nothing was copied to {}: {}</source>
<translation>nulla è stato copiato in {}: {}</translation></message>
<message><source>notify</source>
<translation>notifica</translation></message>
<message><source>now</source>
<translation>adesso</translation></message>
<message><source>now at {}</source>
<translation>ora in {}</translation></message>
<message><source>now reports every {}</source>
<translation>ora invia un rapporto ogni {}</translation></message>
<message><source>number not known</source>
<translation>numero non noto</translation></message>
<message><source>objective</source>
<translation>obiettivo</translation></message>
<message><source>occupants</source>
<translation>occupanti</translation></message>
<message><source>of 100</source>
<translation>su 100</translation></message>
<message><source>of 100; %1 passes</source>
<translation>su 100; soglia %1</translation></message>
<message><source>officer</source>
<translation>ufficiale</translation></message>
<message><source>on a bridge</source>
<translation>in plancia</translation></message>
<message><source>on a report</source>
<translation>su segnalazione</translation></message>
<message><source>on a report from {}</source>
<translation>su segnalazione di {}</translation></message>
<message><source>on alert {}</source>
<translation>sull'allerta {}</translation></message>
<message><source>on board</source>
<translation>a bordo</translation></message>
<message><source>on board, 1 W</source>
<translation>a bordo, 1 W</translation></message>
<message><source>on hold, for eCall {}</source>
<translation>in attesa, per l'eCall {}</translation></message>
<message><source>on scene</source>
<translation>sul posto</translation></message>
<message><source>on scene, with SAR aircraft</source>
<translation>in zona operazioni, con aeromobili SAR</translation></message>
<message><source>one call dropped, and nothing tells them apart</source>
<translation>una chiamata è caduta, e nulla li distingue</translation></message>
<message><source>one call is now eCall {}{}</source>
<translation>una chiamata è ora l'eCall {}{}</translation></message>
<message><source>one line of up to 100 characters</source>
<translation>una riga di al massimo 100 caratteri</translation></message>
<message><source>one session</source>
<translation>una sola sessione</translation></message>
<message><source>only a beacon can be shut down</source>
<translation>si può spegnere solo un radiofaro</translation></message>
<message><source>only a closed case can be reopened, and it needs a reason</source>
<translation>si può riaprire solo un caso chiuso, e serve un motivo</translation></message>
<message><source>only a login with the role station may write</source>
<translation>può scrivere solo un utente con il ruolo stazione</translation></message>
<message><source>only a reply may name every beacon</source>
<translation>solo una risposta può rivolgersi a tutti i radiofari</translation></message>
<message><source>only a tasked unit can have searched</source>
<translation>solo un'unità assegnata può aver cercato</translation></message>
<message><source>only a vessel has a crew; set role = "bridge" under [station]</source>
<translation>solo una nave ha un equipaggio; impostare role = "bridge" in [station]</translation></message>
<message><source>only one vessel may have a bridge</source>
<translation>una sola nave può avere una plancia</translation></message>
<message><source>only the last of degrees, minutes and seconds may have decimals</source>
<translation>tra gradi, primi e secondi solo l'ultimo può avere decimali</translation></message>
<message><source>only the station itself gives the command "{}"</source>
<translation>solo la stazione stessa dà il comando "{}"</translation></message>
<message><source>only the station that leads may write</source>
<translation>può scrivere solo la stazione principale</translation></message>
<message><source>only {} of the {} satellites in view of that place heard it</source>
<translation>l'hanno ricevuto solo {} dei {} satelliti in vista di quel luogo</translation></message>
<message><source>open water</source>
<translation>mare aperto</translation></message>
<message><source>opened by {}</source>
<translation>aperta da {}</translation></message>
<message><source>opening</source><comment>range</comment>
<translation>in allontanamento</translation></message>
<message><source>optional</source>
<translation>facoltativo</translation></message>
<message><source>other</source>
<translation>altro</translation></message>
<message><source>out of coverage</source>
<translation>fuori copertura</translation></message>
<message><source>over {}</source>
<translation>oltre {}</translation></message>
<message><source>own MMSI is not known; set mmsi under [gmdss] in the configuration</source>
<translation>il proprio MMSI non è noto; imposti mmsi sotto [gmdss] nella configurazione</translation></message>
<message><source>own position is not known: say where the bearing was taken</source>
<translation>la propria posizione non è nota: indicare dove è stato preso il rilevamento</translation></message>
<message><source>own ship</source>
<translation>propria nave</translation></message>
<message><source>own_ship: there is no vessel "{}"</source>
<translation>own_ship: la nave "{}" non esiste</translation></message>
<message><source>panic</source>
<translation>panico</translation></message>
<message><source>pass %1</source>
<translation>soglia %1</translation></message>
<message><source>password authentication failed for user "{}"</source>
<translation>password non accettata per l'utente "{}"</translation></message>
<message><source>pattern complete</source>
<translation>schema completato</translation></message>
<message><source>paused</source>
<translation>in pausa</translation></message>
<message><source>perhaps %1</source>
<translation>forse del %1</translation></message>
<message><source>persons</source>
<translation>persone</translation></message>
<message><source>persons must be from 1 to 250</source>
<translation>persons deve essere da 1 a 250</translation></message>
<message><source>petrol</source>
<translation>benzina</translation></message>
<message><source>piracy</source>
<translation>pirateria</translation></message>
<message><source>played for %1</source>
<translation>durata: %1</translation></message>
<message><source>point {} is not [longitude, latitude]: {}</source>
<translation>il punto {} non è [longitudine, latitudine]: {}</translation></message>
<message><source>point {} is not longitude,latitude: "{}"</source>
<translation>il punto {} non è longitudine,latitudine: "{}"</translation></message>
<message><source>point {} needs lat and lon in decimal degrees</source>
<translation>il punto {} richiede lat e lon in gradi decimali</translation></message>
<message><source>poll in %1</source>
<translation>interrog. tra %1</translation></message>
<message><source>poll_response</source>
<translation>risposta all'interrogazione</translation></message>
<message><source>polygon, %1 corners</source>
<translation>poligono, %1 vertici</translation></message>
<message><source>port</source><comment>side</comment>
<translation>sinistra</translation></message>
<message><source>position</source>
<translation>posizione</translation></message>
<message><source>power_off</source>
<translation>spegnimento</translation></message>
<message><source>power_on</source>
<translation>accensione</translation></message>
<message><source>press Space at</source>
<translation>premere Spazio</translation></message>
<message><source>priority {}, type {} and data {} mean nothing</source>
<translation>priorità {}, tipo {} e dato {} non hanno significato</translation></message>
<message><source>proposed</source>
<translation>proposta</translation></message>
<message><source>psd</source>
<translation>dispositivo personale</translation></message>
<message><source>queued</source>
<translation>in coda</translation></message>
<message><source>queued as %1</source>
<translation>in coda come %1</translation></message>
<message><source>queued at position {}</source>
<translation>in coda, al posto {}</translation></message>
<message><source>radio</source>
<translation>radio</translation></message>
<message><source>raised</source>
<translation>attivata</translation></message>
<message><source>range steady</source>
<translation>distanza costante</translation></message>
<message><source>rapid</source>
<translation>rapido</translation></message>
<message><source>received {}</source>
<translation>ricevuto {}</translation></message>
<message><source>record {} does not match the anchor: it, or one before it, has been rewritten</source>
<translation>il record {} non corrisponde all'ancora: è stato riscritto quello o uno precedente</translation></message>
<message><source>record {}: {}</source>
<translation>record {}: {}</translation></message>
<message><source>records {} to {} are missing</source>
<translation>mancano i record da {} a {}</translation></message>
<message><source>recovered</source>
<translation>recuperato</translation></message>
<message><source>rectified</source>
<translation>rientrata</translation></message>
<message><source>refused with status {}</source>
<translation>rifiutato con stato {}</translation></message>
<message><source>released</source><comment>rescue unit</comment>
<translation>svincolata</translation></message>
<message><source>repeater %1</source>
<translation>ripetitore %1</translation></message>
<message><source>repeats "%1"; each link needs its own</source>
<translation>ripete "%1"; ogni collegamento deve avere il proprio</translation></message>
<message><source>repeats "%1"; each responder needs its own</source>
<translation>ripete "%1"; ogni servizio di intervento deve avere il proprio</translation></message>
<message><source>replaced by a later order</source>
<translation>sostituito da un ordine successivo</translation></message>
<message><source>replaced, good until {}</source>
<translation>sostituzione fatta, valida fino al {}</translation></message>
<message><source>reply wanted</source>
<translation>risposta richiesta</translation></message>
<message><source>report</source>
<translation>rapporto</translation></message>
<message><source>report in %1</source>
<translation>rapporto tra %1</translation></message>
<message><source>reports every {}, whatever it was told</source>
<translation>invia un rapporto ogni {}, nonostante l'ordine</translation></message>
<message><source>reports input {}{}</source>
<translation>segnala l'ingresso {}{}</translation></message>
<message><source>restored</source>
<translation>ripristinata</translation></message>
<message><source>returned</source>
<translation>ricomparsa</translation></message>
<message><source>review the {}</source>
<translation>riesaminare la {}</translation></message>
<message><source>right ahead</source>
<translation>dritto di prora</translation></message>
<message><source>right astern</source>
<translation>dritto di poppa</translation></message>
<message><source>ring alerts are disabled for the IMEI</source>
<translation>gli avvisi di chiamata sono disattivati per l'IMEI</translation></message>
<message><source>safe zone</source>
<translation>zona sicura</translation></message>
<message><source>safety</source>
<translation>sicurezza</translation></message>
<message><source>safety information by telex</source>
<translation>informazioni di sicurezza via telex</translation></message>
<message><source>sample {} must be [microseconds, element, i, q]</source>
<translation>il campione {} deve essere [microsecondi, elemento, i, q]</translation></message>
<message><source>samples may have been dropped in it, or another may overlap it</source>
<translation>può aver perso dei campioni, o un altro può esservi sovrapposto</translation></message>
<message><source>samples may have been dropped in the one at {:.2f} s, another may overlap it, or its beacon may be faulty</source>
<translation>quello a {:.2f} s può aver perso campioni, essere sovrapposto a un altro o venire da un radiofaro guasto</translation></message>
<message><source>samples seem to have been dropped, or the times of the states are wrong</source>
<translation>sembra che siano andati persi dei campioni, o i tempi degli stati sono errati</translation></message>
<message><source>satisfactory</source>
<translation>regolare</translation></message>
<message><source>say in the conclusion why, or to whom</source>
<translation>dire nella conclusione perché, o a chi</translation></message>
<message><source>say to whom it is dispatched</source>
<translation>indicare a chi viene inoltrata</translation></message>
<message><source>say to whom, in at most {} bytes</source>
<translation>indicare a chi, in al massimo {} byte</translation></message>
<message><source>say where an earlier bearing was taken</source>
<translation>indicare dove è stato preso un rilevamento precedente</translation></message>
<message><source>says that no alert remains on board</source>
<translation>comunica che a bordo non resta alcuna allerta</translation></message>
<message><source>scanning on %1</source>
<translation>scansione su %1</translation></message>
<message><source>scanning, but %1</source>
<translation>scansione in corso, ma %1</translation></message>
<message><source>sea</source>
<translation>mare</translation></message>
<message><source>sea area not known</source>
<translation>area non nota</translation></message>
<message><source>search commenced</source>
<translation>ricerca iniziata</translation></message>
<message><source>search left and right apart</source>
<translation>cercare i due lati separatamente</translation></message>
<message><source>searched until %1</source>
<translation>ha cercato fino al %1</translation></message>
<message><source>searching…</source>
<translation>ricerca…</translation></message>
<message><source>sends every %1</source>
<translation>trasmette ogni %1</translation></message>
<message><source>sends until acknowledged</source>
<translation>trasmette fino alla conferma</translation></message>
<message><source>sent</source>
<translation>inviato</translation></message>
<message><source>sent a stop that a later message has overtaken; it is ignored</source>
<translation>ha inviato un arresto superato da un messaggio successivo; viene ignorato</translation></message>
<message><source>sent after {}</source>
<translation>inviata dopo {}</translation></message>
<message><source>sent an all clear before its latest call for help; it is ignored</source>
<translation>ha inviato un cessato allarme prima dell'ultima richiesta di aiuto; viene ignorato</translation></message>
<message><source>sent as MOMSN %1</source>
<translation>inviato come MOMSN %1</translation></message>
<message><source>sent with reference %1</source>
<translation>inviato con riferimento %1</translation></message>
<message><source>session status {}</source>
<translation>stato della sessione {}</translation></message>
<message><source>setting</source>
<translation>impostaz.</translation></message>
<message><source>several channels have a carrier that fits no place</source>
<translation>più canali hanno una portante che non corrisponde ad alcun luogo</translation></message>
<message><source>shut down, listening</source>
<translation>spento, in ascolto</translation></message>
<message><source>signal lost</source>
<translation>segnale perso</translation></message>
<message><source>signal strength</source>
<translation>l'intensità del segnale</translation></message>
<message><source>silenced</source>
<translation>silenziata</translation></message>
<message><source>silenced for %1</source>
<translation>silenziata per %1</translation></message>
<message><source>silent for %1</source>
<translation>tace da %1</translation></message>
<message><source>sinking</source>
<translation>affondamento</translation></message>
<message><source>some of its latitudes or longitudes are missing</source>
<translation>mancano alcune latitudini o longitudini</translation></message>
<message><source>someone else</source>
<translation>qualcun altro</translation></message>
<message><source>something failed</source>
<translation>si è verificato un errore</translation></message>
<message><source>sounding</source>
<translation>suona</translation></message>
<message><source>sounding again</source>
<translation>suona di nuovo</translation></message>
<message><source>speed</source>
<translation>velocità</translation></message>
<message><source>speed assumed</source>
<translation>velocità presunta</translation></message>
<message><source>split from eCall {}{}</source>
<translation>separata dall'eCall {}{}</translation></message>
<message><source>standard input</source>
<translation>standard input</translation></message>
<message><source>starboard</source><comment>side</comment>
<translation>dritta</translation></message>
<message><source>start</source>
<translation>partenza</translation></message>
<message><source>start_leg must be a leg of its route, counted from 0</source>
<translation>start_leg deve essere una tratta del percorso, contando da 0</translation></message>
<message><source>station</source>
<translation>stazione</translation></message>
<message><source>stop</source>
<translation>arresto</translation></message>
<message><source>stopped</source>
<translation>fermo</translation></message>
<message><source>stopping an overdue vessel needs a reason</source>
<translation>per fermare il monitoraggio di una nave in ritardo serve un motivo</translation></message>
<message><source>stops at %1</source>
<translation>si ferma alle %1</translation></message>
<message><source>subjects A, B, D and L cannot be hidden</source>
<translation>gli argomenti A, B, D e L non si possono nascondere</translation></message>
<message><source>such as %1</source>
<translation>ad es. %1</translation></message>
<message><source>sunk</source>
<translation>affondata</translation></message>
<message><source>supervisor</source>
<translation>supervisore</translation></message>
<message><source>sweep width {:.2f} NM</source>
<translation>ampiezza di ricerca {:.2f} NM</translation></message>
<message><source>taken by the gateway</source>
<translation>accettato dal gateway</translation></message>
<message><source>taken in hand</source>
<translation>presa in carico</translation></message>
<message><source>talk on {}</source>
<translation>fonia su {}</translation></message>
<message><source>tasked</source>
<translation>assegnata</translation></message>
<message><source>test</source>
<translation>prova</translation></message>
<message><source>test done</source>
<translation>prova eseguita</translation></message>
<message><source>text</source>
<translation>testo</translation></message>
<message><source>text from vessels</source>
<translation>testo dalle navi</translation></message>
<message><source>text to vessels</source>
<translation>testo alle navi</translation></message>
<message><source>that case is open here already, as case {}</source>
<translation>questo caso è già aperto qui, come caso {}</translation></message>
<message><source>that forecast is not of the {}</source>
<translation>questa non è una previsione di {}</translation></message>
<message><source>that is the only call of eCall {}</source>
<translation>è l'unica chiamata dell'eCall {}</translation></message>
<message><source>that login has no role</source>
<translation>quell'utente non ha un ruolo</translation></message>
<message><source>that makes {} legs, and a pattern can have {}: widen the spacing</source>
<translation>risultano {} tratti e uno schema ne ammette {}: aumentare la spaziatura</translation></message>
<message><source>that message has been received already</source>
<translation>quel messaggio è già stato ricevuto</translation></message>
<message><source>that vessel's track does not reach back so far.</source>
<translation>la traccia di quella nave non risale così indietro.</translation></message>
<message><source>the AIS payload holds a character outside the six-bit alphabet</source>
<translation>il contenuto AIS ha un carattere estraneo all’alfabeto a sei bit</translation></message>
<message><source>the AIS payload is longer than {} characters</source>
<translation>il contenuto AIS supera {} caratteri</translation></message>
<message><source>the AIS payload is too short: {} bits</source>
<translation>il contenuto AIS è troppo corto: {} bit</translation></message>
<message><source>the IMEI "{}" is not 15 digits</source>
<translation>l'IMEI "{}" non è di 15 cifre</translation></message>
<message><source>the IMEI is barred</source>
<translation>l'IMEI è bloccato</translation></message>
<message><source>the IMEI is malformed</source>
<translation>l'IMEI non è ben formato</translation></message>
<message><source>the IMEI is not on this account</source>
<translation>l'IMEI non è su questo account</translation></message>
<message><source>the IMEI is not provisioned</source>
<translation>l'IMEI non è attivato</translation></message>
<message><source>the Inmarsat-C number "{}" is not nine digits that start with 4</source>
<translation>il numero Inmarsat-C "{}" non è di nove cifre con un 4 iniziale</translation></message>
<message><source>the MMSI "{}" is not nine digits</source>
<translation>l’MMSI "{}" non ha nove cifre</translation></message>
<message><source>the MMSI of an AIS beacon begins with 970, 972 or 974</source>
<translation>l'MMSI di un radiofaro AIS inizia con 970, 972 o 974</translation></message>
<message><source>the MMSI of the station to call is missing</source>
<translation>manca l’MMSI della stazione da chiamare</translation></message>
<message><source>the MMSI to call is not nine digits</source>
<translation>l’MMSI da chiamare non ha nove cifre</translation></message>
<message><source>the MMSI: the beacon is coded with too many digits</source>
<translation>l'MMSI: il radiofaro è codificato con troppe cifre</translation></message>
<message><source>the MSD is empty</source>
<translation>l'MSD è vuoto</translation></message>
<message><source>the MSD: {}</source>
<translation>l'MSD: {}</translation></message>
<message><source>the MTMSN is out of range</source>
<translation>l'MTMSN è fuori intervallo</translation></message>
<message><source>the SMS number "{}" is not + and a country code, as in +447700900123</source>
<translation>il numero SMS "{}" non ha + e prefisso internazionale, come +447700900123</translation></message>
<message><source>the VIN has {} characters, not 17</source>
<translation>il VIN ha {} caratteri, non 17</translation></message>
<message><source>the VIN holds "{}". It may hold only digits, and letters other than I, O and Q</source>
<translation>il VIN contiene "{}". Sono ammesse solo cifre e lettere diverse da I, O e Q</translation></message>
<message><source>the VIN holds codes that are no characters</source>
<translation>il VIN contiene codici che non sono caratteri</translation></message>
<message><source>the account has no credit</source>
<translation>l'account non ha credito</translation></message>
<message><source>the additional data or extensions are cut short or damaged</source>
<translation>i dati aggiuntivi o le estensioni sono troncati o danneggiati</translation></message>
<message><source>the alarm is raised, but its position is outside latitude ±90 or longitude ±180 and was not used</source>
<translation>l'allarme è scattato, ma la posizione è fuori da latitudine ±90 o longitudine ±180 e non è stata usata</translation></message>
<message><source>the angles of a +UUDF line must be whole degrees from -90 to 90</source>
<translation>gli angoli di una riga +UUDF devono essere gradi interi da -90 a 90</translation></message>
<message><source>the answer was {} {}</source>
<translation>la risposta è stata {} {}</translation></message>
<message><source>the antenna is faulty</source>
<translation>l'antenna è guasta</translation></message>
<message><source>the array is more than {} wavelengths across: "elements_m" is in metres</source>
<translation>la schiera è larga più di {} lunghezze d'onda: "elements_m" è in metri</translation></message>
<message><source>the beacon ID "{}" is not 15 or 23 hexadecimal digits</source>
<translation>l'ID del radiofaro "{}" non è di 15 o 23 cifre esadecimali</translation></message>
<message><source>the beacon is in its bracket</source>
<translation>il radiofaro è nel suo supporto</translation></message>
<message><source>the bearing must be a number of degrees</source>
<translation>il rilevamento deve essere un numero di gradi</translation></message>
<message><source>the bearing must be from 0 to 360 degrees</source>
<translation>il rilevamento deve essere da 0 a 360 gradi</translation></message>
<message><source>the bearing must be less than {} minutes old</source>
<translation>il rilevamento deve risalire a meno di {} minuti fa</translation></message>
<message><source>the blue estate</source>
<translation>la familiare blu</translation></message>
<message><source>the call dropped</source>
<translation>la chiamata è caduta</translation></message>
<message><source>the call dropped: {}</source>
<translation>la chiamata è caduta: {}</translation></message>
<message><source>the call has no sound: {}</source>
<translation>la chiamata non ha audio: {}</translation></message>
<message><source>the call is back from {}</source>
<translation>la chiamata è tornata da {}</translation></message>
<message><source>the call is being recorded</source>
<translation>la chiamata viene registrata</translation></message>
<message><source>the call is not recorded: {}</source>
<translation>la chiamata non viene registrata: {}</translation></message>
<message><source>the call is over</source>
<translation>la chiamata è finita</translation></message>
<message><source>the call took too long</source>
<translation>la chiamata è durata troppo</translation></message>
<message><source>the call was answered, but {}</source>
<translation>la chiamata ha avuto risposta, ma {}</translation></message>
<message><source>the call was taken</source>
<translation>chiamata presa</translation></message>
<message><source>the call-back failed</source>
<translation>la richiamata non è riuscita</translation></message>
<message><source>the call-back got no answer</source>
<translation>la richiamata non ha avuto risposta</translation></message>
<message><source>the capture's "core:datetime" is missing or is no time</source>
<translation>il "core:datetime" della cattura manca o non è un orario</translation></message>
<message><source>the centre hung up</source>
<translation>la centrale ha riagganciato</translation></message>
<message><source>the channels agree if it is moved by about {:.1f} km</source>
<translation>i canali concordano se la si sposta di circa {:.1f} km</translation></message>
<message><source>the channels agree if the burst came about {:.1f} s earlier</source>
<translation>i canali concordano se il burst è arrivato circa {:.1f} s prima</translation></message>
<message><source>the channels agree if the burst came about {:.1f} s later</source>
<translation>i canali concordano se il burst è arrivato circa {:.1f} s dopo</translation></message>
<message><source>the channels disagree by far more than their noise</source>
<translation>i canali discordano molto più del loro rumore</translation></message>
<message><source>the channels fit no one place</source>
<translation>i canali non concordano su un unico luogo</translation></message>
<message><source>the choices are: %1</source>
<translation>le scelte sono: %1</translation></message>
<message><source>the commas are ambiguous: this could be {} or {}</source>
<translation>le virgole sono ambigue: potrebbe essere {} o {}</translation></message>
<message><source>the configuration says that {} wears {}</source>
<translation>la configurazione indica che {} indossa {}</translation></message>
<message><source>the connection ended after %1 bytes</source>
<translation>la connessione è terminata dopo %1 byte</translation></message>
<message><source>the connection fell idle after %1 bytes</source>
<translation>la connessione è rimasta inattiva dopo %1 byte</translation></message>
<message><source>the connection was lost</source>
<translation>la connessione è caduta</translation></message>
<message><source>the connection was refused</source>
<translation>la connessione è stata rifiutata</translation></message>
<message><source>the control code {} is unknown</source>
<translation>il codice di controllo {} è sconosciuto</translation></message>
<message><source>the course is out of range: {} degrees</source>
<translation>la rotta è fuori intervallo: {} gradi</translation></message>
<message><source>the crash of {}</source>
<translation>l'incidente delle {}</translation></message>
<message><source>the current must be from 0 to 15 kn</source>
<translation>la corrente deve essere da 0 a 15 kn</translation></message>
<message><source>the data ends {} bytes into a sample of {} channels: it is truncated, samples were dropped, or the channel count is wrong</source>
<translation>i dati finiscono dopo {} byte di un campione di {} canali: sono troncati, mancano campioni o il numero di canali è errato</translation></message>
<message><source>the data is not hexadecimal</source>
<translation>i dati non sono esadecimali</translation></message>
<message><source>the database cannot be reached</source>
<translation>il database non è raggiungibile</translation></message>
<message><source>the database does not answer</source>
<translation>il database non risponde</translation></message>
<message><source>the date is missing</source>
<translation>manca la data</translation></message>
<message><source>the descriptor is {}, not {}</source>
<translation>il descrittore è {}, non {}</translation></message>
<message><source>the devices in use must be from 0 to {}, not {}</source>
<translation>i dispositivi in uso devono essere da 0 a {}, non {}</translation></message>
<message><source>the dictionary has no word {}</source>
<translation>il dizionario non ha la parola {}</translation></message>
<message><source>the direction is out of range</source>
<translation>la direzione è fuori intervallo</translation></message>
<message><source>the directions of wind and current must be from 0 to 360</source>
<translation>le direzioni di vento e corrente devono essere da 0 a 360</translation></message>
<message><source>the disk does not answer</source>
<translation>il disco non risponde</translation></message>
<message><source>the disk is full</source>
<translation>il disco è pieno</translation></message>
<message><source>the divergence</source>
<translation>la divergenza</translation></message>
<message><source>the downlink of {} is {} Hz, which no repeater uses</source>
<translation>il downlink di {} è a {} Hz, che nessun ripetitore usa</translation></message>
<message><source>the drift needs from 1 to {} starting points</source>
<translation>la deriva richiede da 1 a {} punti di origine</translation></message>
<message><source>the drift needs one.</source>
<translation>la deriva ne richiede una.</translation></message>
<message><source>the element of sample {} must be a whole number</source>
<translation>l'elemento del campione {} deve essere un numero intero</translation></message>
<message><source>the elements stand in one place or above one another, which gives no bearing</source>
<translation>gli elementi sono in un solo punto o uno sopra l'altro, e non danno rilevamento</translation></message>
<message><source>the error must be from 0.1 to 90 degrees</source>
<translation>l'errore deve essere da 0.1 a 90 gradi</translation></message>
<message><source>the errors can be at most 100 NM, 30 kn of wind and 5 kn of current</source>
<translation>gli errori non possono superare 100 NM, 30 kn di vento e 5 kn di corrente</translation></message>
<message><source>the export was cancelled</source>
<translation>l'esportazione è stata annullata</translation></message>
<message><source>the file has been cut short</source>
<translation>il file è stato troncato</translation></message>
<message><source>the file has no areas, routes or points</source>
<translation>il file non ha aree, rotte né punti</translation></message>
<message><source>the file is empty</source>
<translation>il file è vuoto</translation></message>
<message><source>the file is over {} MiB; export only the areas that are needed</source>
<translation>il file supera i {} MiB; esportare solo le aree necessarie</translation></message>
<message><source>the fine position: bits 107 to 144 have more than 2 errors</source>
<translation>la posizione fine: i bit da 107 a 144 hanno più di 2 errori</translation></message>
<message><source>the fine position: bits 113 to 144 are missing</source>
<translation>la posizione fine: mancano i bit da 113 a 144</translation></message>
<message><source>the first byte gives MSD version {}, and only 1, 2 and 3 exist</source>
<translation>il primo byte indica la versione {} dell'MSD, ma esistono solo 1, 2 e 3</translation></message>
<message><source>the first is at about {:.1f} s; {}</source>
<translation>la prima è a circa {:.1f} s; {}</translation></message>
<message><source>the forecast does not cover the beacon's track</source>
<translation>la previsione non copre la traccia del radiofaro</translation></message>
<message><source>the forecast's grid or times are out of order</source>
<translation>la griglia o gli orari della previsione non sono in ordine</translation></message>
<message><source>the forecast's name is too long</source>
<translation>il nome della previsione è troppo lungo</translation></message>
<message><source>the forecast's samples do not fill its grid</source>
<translation>i valori della previsione non riempiono la sua griglia</translation></message>
<message><source>the frame is of version {}, and this program speaks version {}</source>
<translation>la trama è della versione {} e questo programma usa la versione {}</translation></message>
<message><source>the frame's checksum is wrong</source>
<translation>il checksum della trama è errato</translation></message>
<message><source>the frequency of the alert</source>
<translation>frequenza dell’allerta</translation></message>
<message><source>the fresh MSD</source>
<translation>il nuovo MSD</translation></message>
<message><source>the gateway does not answer</source>
<translation>il gateway non risponde</translation></message>
<message><source>the gateway has no resources</source>
<translation>il gateway non ha risorse</translation></message>
<message><source>the gateway rejects this station's address</source>
<translation>il gateway rifiuta l'indirizzo di questa stazione</translation></message>
<message><source>the gateway saw a protocol violation</source>
<translation>il gateway ha rilevato una violazione del protocollo</translation></message>
<message><source>the gateway's queue is full</source>
<translation>la coda del gateway è piena</translation></message>
<message><source>the headset: {}</source>
<translation>la cuffia: {}</translation></message>
<message><source>the hours of endurance</source>
<translation>le ore di autonomia</translation></message>
<message><source>the hours of one search</source>
<translation>le ore di una ricerca</translation></message>
<message><source>the hours to get under way</source>
<translation>le ore di approntamento</translation></message>
<message><source>the identifier of the additional data is damaged</source>
<translation>l'identificatore dei dati aggiuntivi è danneggiato</translation></message>
<message><source>the interval must be from {} to {}</source>
<translation>l'intervallo deve essere da {} a {}</translation></message>
<message><source>the journal cannot be read: {}</source>
<translation>impossibile leggere il giornale: {}</translation></message>
<message><source>the journal has no case {}</source>
<translation>il giornale non contiene il caso {}</translation></message>
<message><source>the journal has nothing of that time: it runs from {} to {}</source>
<translation>il giornale non ha nulla di quel periodo: va da {} a {}</translation></message>
<message><source>the journal holds nothing yet</source>
<translation>il giornale è ancora vuoto</translation></message>
<message><source>the journal {} cannot be used: {}</source>
<translation>impossibile usare il giornale {}: {}</translation></message>
<message><source>the journal's URL</source>
<translation>l'URL del giornale</translation></message>
<message><source>the journal's beginning</source>
<translation>l'inizio del giornale</translation></message>
<message><source>the kayaker</source>
<translation>il kayakista</translation></message>
<message><source>the latitude {} is impossible; are latitude and longitude swapped?</source>
<translation>la latitudine {} è impossibile; latitudine e longitudine sono invertite?</translation></message>
<message><source>the latitude, which comes first, is over 90°: {:g}</source>
<translation>la latitudine, che viene per prima, supera i 90°: {:g}</translation></message>
<message><source>the limits must be from 0 to {} NM, and up to {}</source>
<translation>i limiti devono essere da 0 a {} NM, e fino a {}</translation></message>
<message><source>the link has been removed</source>
<translation>il collegamento è stato rimosso</translation></message>
<message><source>the link has no "gateway" to call through</source>
<translation>il collegamento non ha un "gateway" con cui chiamare</translation></message>
<message><source>the link is not running</source>
<translation>il collegamento non è in funzione</translation></message>
<message><source>the link protocol failed</source>
<translation>il protocollo di collegamento è fallito</translation></message>
<message><source>the link was closed</source>
<translation>il collegamento è stato chiuso</translation></message>
<message><source>the list holds {} callers, and is full</source>
<translation>la lista contiene {} chiamanti ed è piena</translation></message>
<message><source>the log cannot be read in full: {}</source>
<translation>impossibile leggere il registro per intero: {}</translation></message>
<message><source>the log has no entry {} to correct</source>
<translation>il giornale non ha una voce {} da correggere</translation></message>
<message><source>the longitude is over 180°: {:g}</source>
<translation>la longitudine supera i 180°: {:g}</translation></message>
<message><source>the margin must be 0 to 100 km, the dwell time 0 to 24 h, and the speed limit not negative</source>
<translation>il margine deve essere da 0 a 100 km, la permanenza da 0 a 24 h e il limite di velocità non negativo</translation></message>
<message><source>the message "{}"</source>
<translation>il messaggio "{}"</translation></message>
<message><source>the message has more than 6 errors, so identity and position are withheld; check the digits</source>
<translation>il messaggio ha più di 6 errori, perciò identità e posizione sono omesse; controllare le cifre</translation></message>
<message><source>the message has too many segments</source>
<translation>il messaggio ha troppi segmenti</translation></message>
<message><source>the message is cut short: with its sync it has 28 or 36 digits, not {}</source>
<translation>il messaggio è troncato: con il sincronismo ha 28 o 36 cifre, non {}</translation></message>
<message><source>the message is empty</source>
<translation>il messaggio è vuoto</translation></message>
<message><source>the message is too large</source>
<translation>il messaggio è troppo grande</translation></message>
<message><source>the message is too long</source>
<translation>il messaggio è troppo lungo</translation></message>
<message><source>the microphone {}</source>
<translation>microfono: {}</translation></message>
<message><source>the minutes of {} must be under 60, not {:g}</source>
<translation>i primi di {} devono essere meno di 60, non {:g}</translation></message>
<message><source>the modem answered %1</source>
<translation>il modem ha risposto %1</translation></message>
<message><source>the modem broke the protocol</source>
<translation>il modem ha violato il protocollo</translation></message>
<message><source>the modem does not store the message; check its cable</source>
<translation>il modem non memorizza il messaggio; controllare il cavo</translation></message>
<message><source>the modem has no line rental</source>
<translation>il modem non ha un canone attivo</translation></message>
<message><source>the modem is busy</source>
<translation>il modem è occupato</translation></message>
<message><source>the modem is locked</source>
<translation>il modem è bloccato</translation></message>
<message><source>the modem is not attached</source>
<translation>il modem non è registrato in rete</translation></message>
<message><source>the modem is not ready</source>
<translation>il modem non è pronto</translation></message>
<message><source>the modem takes 1 to %1 bytes</source>
<translation>il modem accetta da 1 a %1 byte</translation></message>
<message><source>the modem's queue is full</source>
<translation>la coda del modem è piena</translation></message>
<message><source>the name is longer than {} bytes</source>
<translation>il nome supera i {} byte</translation></message>
<message><source>the network is managing its traffic</source>
<translation>la rete sta regolando il traffico</translation></message>
<message><source>the network's estimate</source>
<translation>una stima della rete</translation></message>
<message><source>the note is longer than {} bytes</source>
<translation>la nota supera {} byte</translation></message>
<message><source>the number must be one of its crew, counted from 0</source>
<translation>il numero deve indicare un membro dell'equipaggio, contando da 0</translation></message>
<message><source>the number must be up to 20 digits, with or without +</source>
<translation>il numero deve avere fino a 20 cifre, con o senza +</translation></message>
<message><source>the number of "{}" must be from 0 to {}</source>
<translation>il numero di "{}" deve essere da 0 a {}</translation></message>
<message><source>the number of a DSC alert is its nature, from 0 to 10</source>
<translation>il numero di un'allerta DSC è la sua natura, da 0 a 10</translation></message>
<message><source>the number of persons</source>
<translation>il numero di persone</translation></message>
<message><source>the observer's name has at most {} bytes</source>
<translation>il nome dell’osservatore ha al massimo {} byte</translation></message>
<message><source>the officer</source>
<translation>ufficiale di guardia</translation></message>
<message><source>the one at {:.2f} s could not be read</source>
<translation>non è stato possibile leggere quello a {:.2f} s</translation></message>
<message><source>the open cases can have {} forecasts in all: remove one</source>
<translation>i casi aperti ammettono {} previsioni in tutto: rimuoverne una</translation></message>
<message><source>the order {} has the wrong length</source>
<translation>l'ordine {} ha una lunghezza errata</translation></message>
<message><source>the owner</source>
<translation>il proprietario</translation></message>
<message><source>the panic alarm</source>
<translation>l'allarme antipanico</translation></message>
<message><source>the payload is longer than {} bytes</source>
<translation>il carico utile supera {} byte</translation></message>
<message><source>the payload is missing</source>
<translation>manca il carico utile</translation></message>
<message><source>the payload is too large</source>
<translation>il carico utile è troppo grande</translation></message>
<message><source>the person from {}</source>
<translation>la persona di {}</translation></message>
<message><source>the persons on board must be from 0 to {}, not {}</source>
<translation>le persone a bordo devono essere da 0 a {}, non {}</translation></message>
<message><source>the persons on board must be from 1 to {}</source>
<translation>le persone a bordo devono essere da 1 a {}</translation></message>
<message><source>the phase of a burst jumps, which widens its ellipse</source>
<translation>la fase di un burst salta, il che ne allarga l'ellisse</translation></message>
<message><source>the phrasebook has no text {} for vessels</source>
<translation>il frasario non ha un testo {} per le navi</translation></message>
<message><source>the polygon has no coordinates</source>
<translation>il poligono non ha coordinate</translation></message>
<message><source>the port is not open</source>
<translation>la porta non è aperta</translation></message>
<message><source>the position cannot be read: {}</source>
<translation>impossibile leggere la posizione: {}</translation></message>
<message><source>the position has moved by {:.1f} km</source>
<translation>la posizione si è spostata di {:.1f} km</translation></message>
<message><source>the position is not decimal degrees of latitude and longitude</source>
<translation>la posizione non è in gradi decimali di latitudine e longitudine</translation></message>
<message><source>the position is not on the earth</source>
<translation>la posizione non è sulla Terra</translation></message>
<message><source>the position is out of range, or exactly 0, 0</source>
<translation>la posizione è fuori intervallo o esattamente 0, 0</translation></message>
<message><source>the position is outside latitude ±90 or longitude ±180</source>
<translation>la posizione è fuori da latitudine ±90 o longitudine ±180</translation></message>
<message><source>the position must be within 85° of the equator</source>
<translation>la posizione deve essere entro 85° dall'equatore</translation></message>
<message><source>the position of {} is not on Earth</source>
<translation>la posizione di {} non è sulla Terra</translation></message>
<message><source>the position: bits 107 to 144 have more than 2 errors</source>
<translation>la posizione: i bit da 107 a 144 hanno più di 2 errori</translation></message>
<message><source>the position: bits 113 to 144 are missing</source>
<translation>la posizione: mancano i bit da 113 a 144</translation></message>
<message><source>the procedure has no step "{}" still to do</source>
<translation>la procedura non ha un passo "{}" ancora da fare</translation></message>
<message><source>the radio "{}" is not connected; send the call at the radio itself</source>
<translation>la radio "{}" non è collegata; invii la chiamata dalla radio stessa</translation></message>
<message><source>the radio cannot lock</source>
<translation>la radio non riesce ad agganciarsi</translation></message>
<message><source>the radio is disabled</source>
<translation>la radio è disattivata</translation></message>
<message><source>the radio link was lost</source>
<translation>il collegamento radio è caduto</translation></message>
<message><source>the radius must be a number of metres, not "{}"</source>
<translation>il raggio deve essere un numero di metri, non "{}"</translation></message>
<message><source>the range "{}" is not a number</source>
<translation>la portata "{}" non è un numero</translation></message>
<message><source>the range must be from 0 to {} NM, and the bearing from 0 to 360</source>
<translation>la distanza deve essere da 0 a {} NM, e il rilevamento da 0 a 360</translation></message>
<message><source>the range of {} must be from 0 to {} NM on VHF, and to {} NM on MF</source>
<translation>la portata di {} deve essere da 0 a {} NM in VHF, e fino a {} NM in MF</translation></message>
<message><source>the reason is longer than {} bytes</source>
<translation>il motivo supera {} byte</translation></message>
<message><source>the recording has a gap: the disk is too slow</source>
<translation>la registrazione ha un buco: il disco è troppo lento</translation></message>
<message><source>the recording seems to be mirrored</source>
<translation>la registrazione sembra speculare</translation></message>
<message><source>the recordings are larger than {} MiB</source>
<translation>le registrazioni superano {} MiB</translation></message>
<message><source>the register has no vessel {}</source>
<translation>il registro non ha una nave {}</translation></message>
<message><source>the register holds {} vessels, which is the limit</source>
<translation>il registro contiene {} navi, che è il limite</translation></message>
<message><source>the report interval, round trip and turning radius must be above 0</source>
<translation>l'intervallo di rapporto, il tempo di andata e ritorno e il raggio di evoluzione devono essere maggiori di 0</translation></message>
<message><source>the request for an MSD</source>
<translation>la richiesta di un MSD</translation></message>
<message><source>the responders</source>
<translation>il servizio di soccorso</translation></message>
<message><source>the responders could not read the MSD</source>
<translation>i soccorritori non hanno potuto leggere l'MSD</translation></message>
<message><source>the safety factor</source>
<translation>il fattore di sicurezza</translation></message>
<message><source>the same IMEI</source>
<translation>lo stesso IMEI</translation></message>
<message><source>the same VIN</source>
<translation>lo stesso VIN</translation></message>
<message><source>the same VIN and time of incident</source>
<translation>lo stesso VIN e la stessa ora dell'incidente</translation></message>
<message><source>the same number</source>
<translation>lo stesso numero</translation></message>
<message><source>the same temporary identity</source>
<translation>la stessa identità temporanea</translation></message>
<message><source>the satellites that heard it lie too nearly in line for a fix</source>
<translation>i satelliti che l'hanno ricevuto sono troppo allineati per un punto</translation></message>
<message><source>the sea in metres</source>
<translation>l'altezza d'onda in metri</translation></message>
<message><source>the sea must be from 0 to 30 m</source>
<translation>il mare deve essere da 0 a 30 m</translation></message>
<message><source>the searcher's error in NM</source>
<translation>l'errore dell'unità di ricerca in NM</translation></message>
<message><source>the second byte, {:02X}, is not the start of an MSD's length</source>
<translation>il secondo byte, {:02X}, non è l'inizio della lunghezza di un MSD</translation></message>
<message><source>the seconds of {} must be under 60, not {:g}</source>
<translation>i secondi di {} devono essere meno di 60, non {:g}</translation></message>
<message><source>the secure connection failed</source>
<translation>la connessione sicura non è riuscita</translation></message>
<message><source>the server has no such login; make it with "createuser -P"</source>
<translation>il server non ha questo utente; crearlo con "createuser -P"</translation></message>
<message><source>the service failed with code %1</source>
<translation>il servizio ha dato errore con codice %1</translation></message>
<message><source>the service is suspended</source>
<translation>il servizio è sospeso</translation></message>
<message><source>the session failed</source>
<translation>la sessione è fallita</translation></message>
<message><source>the session timed out</source>
<translation>la sessione è scaduta</translation></message>
<message><source>the session was not completed</source>
<translation>la sessione non è stata completata</translation></message>
<message><source>the shore</source>
<translation>terra</translation></message>
<message><source>the signal of a +UUDF line must be a whole number of dBm</source>
<translation>il segnale di una riga +UUDF deve essere un numero intero di dBm</translation></message>
<message><source>the snapshot after record {} cannot be read</source>
<translation>impossibile leggere l'istantanea dopo il record {}</translation></message>
<message><source>the snapshot after record {} is damaged</source>
<translation>l'istantanea dopo il record {} è danneggiata</translation></message>
<message><source>the solver failed: {}</source>
<translation>il risolutore ha fallito: {}</translation></message>
<message><source>the sound library could not start</source>
<translation>impossibile avviare la libreria audio</translation></message>
<message><source>the source must be one line of at most {} bytes</source>
<translation>la fonte deve essere una riga di al massimo {} byte</translation></message>
<message><source>the speaker {}</source>
<translation>altoparlante: {}</translation></message>
<message><source>the speed in search</source>
<translation>la velocità di ricerca</translation></message>
<message><source>the speed in transit</source>
<translation>la velocità di trasferimento</translation></message>
<message><source>the start must lie below latitude 85, and within 600 NM</source>
<translation>l'origine deve trovarsi sotto la latitudine 85 ed entro 600 NM</translation></message>
<message><source>the states of {} are no medium or high orbit in metres; see row {}</source>
<translation>gli stati di {} non sono un'orbita media o alta in metri; vedere la riga {}</translation></message>
<message><source>the states of {} do not cover the recording, which runs from 0 to {:.1f} s</source>
<translation>gli stati di {} non coprono la registrazione, che va da 0 a {:.1f} s</translation></message>
<message><source>the states of {} have velocities that do not fit their positions; see row {}</source>
<translation>gli stati di {} hanno velocità incoerenti con le posizioni; vedere la riga {}</translation></message>
<message><source>the states of {} must be in order and at most {} s apart; see row {}</source>
<translation>gli stati di {} devono essere in ordine e distare al massimo {} s; vedere la riga {}</translation></message>
<message><source>the station can list {} units</source>
<translation>la stazione può elencare {} unità</translation></message>
<message><source>the station was restarted</source>
<translation>la stazione è stata riavviata</translation></message>
<message><source>the station's position, "core:geolocation", seems to be wrong</source>
<translation>la posizione della stazione, "core:geolocation", sembra errata</translation></message>
<message><source>the stretch ends at {}, before it begins</source>
<translation>il periodo finisce a {}, prima di iniziare</translation></message>
<message><source>the sum of the intervals</source>
<translation>la somma degli intervalli</translation></message>
<message><source>the survivors of {}</source>
<translation>i superstiti di {}</translation></message>
<message><source>the sweep width in NM</source>
<translation>l'ampiezza di ricerca in NM</translation></message>
<message><source>the system bus cannot be reached</source>
<translation>il bus di sistema non è raggiungibile</translation></message>
<message><source>the tag block has a bad or missing checksum</source>
<translation>il checksum del tag block è errato o mancante</translation></message>
<message><source>the tag of a +UUDF line must be 12 hexadecimal digits</source>
<translation>il tag di una riga +UUDF deve avere 12 cifre esadecimali</translation></message>
<message><source>the terminal's number "{}" is not nine digits</source>
<translation>il numero del terminale "{}" non è di nove cifre</translation></message>
<message><source>the text has {} bytes, and a beacon carries {}: shorten it</source>
<translation>il testo ha {} byte e un radiofaro ne porta {}: accorciarlo</translation></message>
<message><source>the text is empty</source>
<translation>il testo è vuoto</translation></message>
<message><source>the text is longer than {} bytes, too long for a beacon message</source>
<translation>il testo supera i {} byte, troppo per il messaggio di un radiofaro</translation></message>
<message><source>the text needs a value for ${}</source>
<translation>il testo richiede un valore per ${}</translation></message>
<message><source>the time "{}" is not like 2026-03-14T03:00:00Z</source>
<translation>l'ora "{}" non è nella forma 2026-03-14T03:00:00Z</translation></message>
<message><source>the time {} is in the future</source>
<translation>l’ora {} è nel futuro</translation></message>
<message><source>the times of the start must be in order, and within 10 days</source>
<translation>gli orari dell'origine devono essere in ordine ed entro 10 giorni</translation></message>
<message><source>the title is longer than {} bytes</source>
<translation>il titolo supera {} byte</translation></message>
<message><source>the user name or password is wrong</source>
<translation>il nome utente o la password sono errati</translation></message>
<message><source>the van</source>
<translation>il furgone</translation></message>
<message><source>the vehicle</source>
<translation>il veicolo</translation></message>
<message><source>the vehicle answered</source>
<translation>il veicolo ha risposto</translation></message>
<message><source>the vehicle cannot send an MSD: {}</source>
<translation>il veicolo non può inviare un MSD: {}</translation></message>
<message><source>the vehicle gave up before the answer</source>
<translation>il veicolo ha rinunciato prima della risposta</translation></message>
<message><source>the vehicle has not called again in {}</source>
<translation>il veicolo non ha richiamato entro {}</translation></message>
<message><source>the vehicle is calling again; take that call first</source>
<translation>il veicolo sta richiamando; rispondere prima a quella chiamata</translation></message>
<message><source>the vehicle of eCall {} is not on the line</source>
<translation>il veicolo dell'eCall {} non è in linea</translation></message>
<message><source>the vehicle sent no MSD in {} s</source>
<translation>il veicolo non ha inviato alcun MSD in {} s</translation></message>
<message><source>the vehicle told more of itself</source>
<translation>il veicolo ha fornito altri dati</translation></message>
<message><source>the vehicle was told {}</source>
<translation>al veicolo è stato comunicato {}</translation></message>
<message><source>the vehicle will be told {}</source>
<translation>al veicolo sarà comunicato {}</translation></message>
<message><source>the vessel</source>
<translation>la nave</translation></message>
<message><source>the vessel is already at sea</source>
<translation>la nave è già in mare</translation></message>
<message><source>the vessel is already in port</source>
<translation>la nave è già in porto</translation></message>
<message><source>the vessel is safe</source>
<translation>la nave è al sicuro</translation></message>
<message><source>the vessel's identity: it needs all 23 digits of the ID</source>
<translation>l'identità della nave: servono tutte le 23 cifre dell'ID</translation></message>
<message><source>the visibility in NM</source>
<translation>la visibilità in NM</translation></message>
<message><source>the visibility must be from 0.01 to 50 NM</source>
<translation>la visibilità deve essere da 0.01 a 50 NM</translation></message>
<message><source>the voice frequency of the alert's band</source>
<translation>frequenza in fonia della banda dell’allerta</translation></message>
<message><source>the water's temperature in °C</source>
<translation>la temperatura dell'acqua in °C</translation></message>
<message><source>the web hook</source>
<translation>webhook</translation></message>
<message><source>the weight must be from 1 to 100</source>
<translation>il peso deve essere da 1 a 100</translation></message>
<message><source>the wind must be from 0 to 120 kn</source>
<translation>il vento deve essere da 0 a 120 kn</translation></message>
<message><source>the {} "{}" has been rounded by a spreadsheet, and its last digits are lost; format the column as text and type it again</source>
<translation>{} "{}": un foglio di calcolo lo ha arrotondato e le ultime cifre sono perse; formattare la colonna come testo e ridigitarlo</translation></message>
<message><source>the {} "{}" is not 15 digits</source>
<translation>{} "{}": non è di 15 cifre</translation></message>
<message><source>the {} can have {} values, each later than the one before</source>
<translation>i dati di {} ammettono {} valori, ciascuno successivo al precedente</translation></message>
<message><source>the {} comes twice</source>
<translation>l'elemento {} compare due volte</translation></message>
<message><source>the {} has both a minus sign and {}: give only one</source>
<translation>la {} ha sia il segno meno sia {}: indicarne uno solo</translation></message>
<message><source>the {} has {} bytes, and must have at most {}</source>
<translation>l'elemento {} ha {} byte e deve averne al massimo {}</translation></message>
<message><source>the {} has {} bytes, and must have {}</source>
<translation>l'elemento {} ha {} byte e deve averne {}</translation></message>
<message><source>the {} is out of range: {} degrees, {} minutes, {} hundredths</source>
<translation>la {} è fuori intervallo: {} gradi, {} primi, {} centesimi</translation></message>
<message><source>the {}'s direction</source>
<translation>la direzione ({})</translation></message>
<message><source>the {}'s knots</source>
<translation>i nodi di {}</translation></message>
<message><source>there are more than {} entries since that day</source>
<translation>ci sono più di {} voci da quel giorno</translation></message>
<message><source>there are more than {} stations</source>
<translation>ci sono più di {} stazioni</translation></message>
<message><source>there are no hexadecimal digits</source>
<translation>non ci sono cifre esadecimali</translation></message>
<message><source>there are two beacons here, {} and {}; give one at a time</source>
<translation>qui ci sono due radiofari, {} e {}; indicarne uno alla volta</translation></message>
<message><source>there are {} digits, and a byte has two; one is lost or extra</source>
<translation>ci sono {} cifre, e un byte ne ha due; ne manca o ne avanza una</translation></message>
<message><source>there are {} fences already, which is the limit</source>
<translation>ci sono già {} zone, che è il limite</translation></message>
<message><source>there are {} occupants, not {}</source>
<translation>gli occupanti sono {}, non {}</translation></message>
<message><source>there are {} tests and dates already</source>
<translation>ci sono già {} prove e scadenze</translation></message>
<message><source>there can be at most 100 links</source>
<translation>possono esserci al massimo 100 collegamenti</translation></message>
<message><source>there is more interference than can be searched, and weak bursts may have been missed</source>
<translation>ci sono più interferenze di quante se ne possano esaminare, e possono essere sfuggiti burst deboli</translation></message>
<message><source>there is no AIS message type {}</source>
<translation>il tipo di messaggio AIS {} non esiste</translation></message>
<message><source>there is no case {}</source>
<translation>il caso {} non esiste</translation></message>
<message><source>there is no command "{}"</source>
<translation>il comando "{}" non esiste</translation></message>
<message><source>there is no eCall {}</source>
<translation>l'eCall {} non esiste</translation></message>
<message><source>there is no fence {}</source>
<translation>la zona {} non esiste</translation></message>
<message><source>there is no memory to pack {}</source>
<translation>memoria insufficiente per comprimere {}</translation></message>
<message><source>there is no network service</source>
<translation>non c'è servizio di rete</translation></message>
<message><source>there is no open DSC alert about "{}"</source>
<translation>non c’è alcuna allerta DSC aperta per "{}"</translation></message>
<message><source>there is no part {} of text {}</source>
<translation>non esiste la parte {} del testo {}</translation></message>
<message><source>there is no safety message {}</source>
<translation>il messaggio di sicurezza {} non esiste</translation></message>
<message><source>there is no such file</source>
<translation>il file non esiste</translation></message>
<message><source>there is no such folder</source>
<translation>la cartella non esiste</translation></message>
<message><source>there is no such search object</source>
<translation>questo oggetto di ricerca non esiste</translation></message>
<message><source>there is no test or date {}</source>
<translation>la prova o scadenza {} non esiste</translation></message>
<message><source>there is no vehicle type {}</source>
<translation>il tipo di veicolo {} non esiste</translation></message>
<message><source>there is no vessel "{}"</source>
<translation>la nave "{}" non esiste</translation></message>
<message><source>there is no vessel {}</source>
<translation>non esiste la nave {}</translation></message>
<message><source>there is nothing to write</source>
<translation>non c'è nulla da scrivere</translation></message>
<message><source>there was no outcome</source>
<translation>non c'è stato esito</translation></message>
<message><source>this is JSON but not GeoJSON: it has no "features" or "geometry"</source>
<translation>è JSON ma non GeoJSON: non ha "features" né "geometry"</translation></message>
<message><source>this is XML but not GPX or KML: it starts with &lt;{}&gt;</source>
<translation>è XML ma non GPX né KML: inizia con &lt;{}&gt;</translation></message>
<message><source>this is a KMZ or other zip archive; unzip it, and import the KML inside</source>
<translation>è un KMZ o un altro archivio zip; estrarlo e importare il KML che contiene</translation></message>
<message><source>this is not GeoJSON, GPX or KML: it starts "{}"</source>
<translation>non è GeoJSON, GPX né KML: inizia con "{}"</translation></message>
<message><source>this needs the role {}, and {} has none</source>
<translation>serve il ruolo {}, e {} non ne ha nessuno</translation></message>
<message><source>this needs the role {}, and {} has the role {}</source>
<translation>serve il ruolo {}, e {} ha il ruolo {}</translation></message>
<message><source>this scenario has no other seat</source>
<translation>questo scenario non ha un'altra postazione</translation></message>
<message><source>this version does not know the protocol "{}"</source>
<translation>questa versione non conosce il protocollo "{}"</translation></message>
<message><source>this vessel has no base unit to reach the shore</source>
<translation>questa nave non ha un'unità base per comunicare con terra</translation></message>
<message><source>this was not confirmed, since {}; look whether it was done</source>
<translation>non è stato confermato, perché {}; controllare se è stato eseguito</translation></message>
<message><source>time</source>
<translation>ora</translation></message>
<message><source>times gone back: %1</source>
<translation>ritorni indietro: %1</translation></message>
<message><source>to be aboard, a vessel needs bridge = true</source>
<translation>per essere a bordo, una nave deve avere bridge = true</translation></message>
<message><source>to show a hardware base unit, set base_unit = "hardware" under [boat]</source>
<translation>per mostrare un'unità base hardware, impostare base_unit = "hardware" in [boat]</translation></message>
<message><source>to {}{}{}</source>
<translation>a {}{}{}</translation></message>
<message><source>told to shut down</source>
<translation>spegnimento ordinato</translation></message>
<message><source>told to wake</source>
<translation>risveglio ordinato</translation></message>
<message><source>too few satellites for a fix: {} heard it, and {} are needed</source>
<translation>troppo pochi satelliti per un punto: l'hanno ricevuto in {}, e ne servono {}</translation></message>
<message><source>too many commands wait for the database</source>
<translation>troppi comandi attendono il database</translation></message>
<message><source>too many messages wait for this unit</source>
<translation>troppi messaggi attendono questa unità</translation></message>
<message><source>too much waits for the base unit, which does not answer</source>
<translation>troppi messaggi attendono l'unità base, che non risponde</translation></message>
<message><source>took in eCall {}: {}{}</source>
<translation>ha assorbito l'eCall {}: {}{}</translation></message>
<message><source>tour step</source>
<translation>passo della visita</translation></message>
<message><source>towards {:03.0f}°</source>
<translation>verso {:03.0f}°</translation></message>
<message><source>trainee</source>
<translation>allievo</translation></message>
<message><source>transferred</source>
<translation>trasferita</translation></message>
<message><source>transferred to %1</source>
<translation>trasferita a %1</translation></message>
<message><source>transferred to {}</source>
<translation>trasferita a {}</translation></message>
<message><source>transferring to {}</source>
<translation>trasferimento a {}</translation></message>
<message><source>tried to send, and failed: {}</source>
<translation>ha tentato un invio, senza riuscirci: {}</translation></message>
<message><source>true or false</source>
<translation>true o false</translation></message>
<message><source>trusted</source>
<translation>attendibile</translation></message>
<message><source>try %1</source>
<translation>tentativo %1</translation></message>
<message><source>two places fit the satellites that heard it</source>
<translation>due luoghi corrispondono ai satelliti che l'hanno ricevuto</translation></message>
<message><source>two units have the name or the MMSI of {}</source>
<translation>due unità hanno il nome o l'MMSI di {}</translation></message>
<message><source>type must be from 0 to 99, and status from 0 to 15</source>
<translation>type deve essere da 0 a 99, e status da 0 a 15</translation></message>
<message><source>type of vehicle</source>
<translation>tipo di veicolo</translation></message>
<message><source>uncertainty phase</source>
<translation>fase di incertezza</translation></message>
<message><source>unchanged</source>
<translation>invariata</translation></message>
<message><source>under 15 min</source>
<translation>meno di 15 min</translation></message>
<message><source>under {} MiB are free in {}</source>
<translation>restano meno di {} MiB liberi in {}</translation></message>
<message><source>undesignated distress</source>
<translation>pericolo non specificato</translation></message>
<message><source>unit</source>
<translation>unità</translation></message>
<message><source>units are released one at a time</source>
<translation>le unità si svincolano una alla volta</translation></message>
<message><source>unknown distress</source>
<translation>pericolo sconosciuto</translation></message>
<message><source>unreadable MSD</source>
<translation>MSD illeggibile</translation></message>
<message><source>unreadable lines: %L1</source>
<translation>righe illeggibili: %L1</translation></message>
<message><source>unspecified distress</source>
<translation>pericolo non specificato</translation></message>
<message><source>up to %1 on its clock</source>
<translation>fino a %1 del suo orologio</translation></message>
<message><source>up to 45 min</source>
<translation>fino a 45 min</translation></message>
<message><source>updated</source>
<translation>aggiornata</translation></message>
<message><source>verified</source>
<translation>verificato</translation></message>
<message><source>verified from %1 bursts together</source>
<translation>verificato combinando %1 burst</translation></message>
<message><source>version {} type {} is not known</source>
<translation>la versione {} tipo {} non è nota</translation></message>
<message><source>vessel</source>
<translation>nave</translation></message>
<message><source>vessel {}</source>
<translation>nave {}</translation></message>
<message><source>vessel's supply</source>
<translation>rete di bordo</translation></message>
<message><source>viewer</source>
<translation>osservatore</translation></message>
<message><source>visibility</source>
<translation>visibilità</translation></message>
<message><source>visibility {:g} NM</source>
<translation>visibilità {:g} NM</translation></message>
<message><source>waiting</source>
<translation>in attesa</translation></message>
<message><source>waiting for %1</source>
<translation>in attesa di %1</translation></message>
<message><source>warning</source>
<translation>avviso</translation></message>
<message><source>water</source>
<translation>acqua</translation></message>
<message><source>weather</source>
<translation>meteo</translation></message>
<message><source>whether it is a self-test: the sync is damaged</source>
<translation>se è un autotest: il sincronismo è danneggiato</translation></message>
<message><source>will be watched once it is heard</source>
<translation>sarà sorvegliato appena ricevuto</translation></message>
<message><source>wind</source>
<translation>vento</translation></message>
<message><source>wind at 10 m</source>
<translation>vento a 10 m</translation></message>
<message><source>wind {}</source>
<translation>vento {}</translation></message>
<message><source>within 5 m of the surface</source>
<translation>entro 5 m dalla superficie</translation></message>
<message><source>within {}</source>
<translation>entro {}</translation></message>
<message><source>word</source>
<translation>parola</translation></message>
<message><source>word of a distress on {}</source>
<translation>notizia di un soccorso su {}</translation></message>
<message><source>working, between ships</source>
<translation>lavoro, tra navi</translation></message>
<message><source>working, between ships and port operations</source>
<translation>lavoro, tra navi e operazioni portuali</translation></message>
<message><source>working, port operations</source>
<translation>lavoro, operazioni portuali</translation></message>
<message><source>working, port operations and public correspondence</source>
<translation>lavoro, operazioni portuali e corrispondenza pubblica</translation></message>
<message><source>working, ship to shore</source>
<translation>lavoro, nave-terra</translation></message>
<message><source>working, simplex voice</source>
<translation>lavoro, fonia simplex</translation></message>
<message><source>written to the port</source>
<translation>scritto sulla porta</translation></message>
<message><source>{0} at {1}</source>
<translation>{0} il {1}</translation></message>
<message><source>{0} cancels its DSC alert</source>
<translation>{0} annulla la sua allerta DSC</translation></message>
<message><source>{0} crashes</source>
<translation>{0} ha un incidente</translation></message>
<message><source>{0} for {1}</source>
<translation>{0} per {1}</translation></message>
<message><source>{0} is adrift, and cannot call</source>
<translation>{0} è alla deriva e non può chiamare</translation></message>
<message><source>{0} is disabled, and drifts</source>
<translation>{0} è in avaria e va alla deriva</translation></message>
<message><source>{0} loses satellite coverage</source>
<translation>{0} perde la copertura satellitare</translation></message>
<message><source>{0} presses the panic button</source>
<translation>{0} preme il pulsante antipanico</translation></message>
<message><source>{0} sends a DSC alert</source>
<translation>{0} invia un'allerta DSC</translation></message>
<message><source>{0} sends a text</source>
<translation>{0} invia un testo</translation></message>
<message><source>{0} sinks</source>
<translation>{0} affonda</translation></message>
<message><source>{0} stops reporting, in harbour</source>
<translation>{0} cessa i rapporti, in porto</translation></message>
<message><source>{0} to {1}</source>
<translation>{0} – {1}</translation></message>
<message><source>{1} relays a distress by DSC, for {0}</source>
<translation>{1} rilancia via DSC un soccorso per {0}</translation></message>
<message><source>{1} telephones</source>
<translation>{1} telefona</translation></message>
<message><source>{:.0f}° to port</source>
<translation>{:.0f}° a sinistra</translation></message>
<message><source>{:.0f}° to starboard</source>
<translation>{:.0f}° a dritta</translation></message>
<message><source>{:.1f} NM is more than 4E</source>
<translation>{:.1f} NM è più di 4E</translation></message>
<message><source>{:.1f} NM², holds {:.0f} %</source>
<translation>{:.1f} NM², contiene il {:.0f} %</translation></message>
<message><source>{:.1f} km apart</source>
<translation>a {:.1f} km di distanza</translation></message>
<message><source>{:.2f} NM, as typed</source>
<translation>{:.2f} NM, come inserita</translation></message>
<message><source>{:.3f} {} towards {:05.1f}°</source>
<translation>{:.3f} {} verso {:05.1f}°</translation></message>
<message><source>{:g} × E, by the {} method</source>
<translation>{:g} × E, con il metodo {}</translation></message>
<message><source>{:g} × {:.1f} kn {:+g}; wind from {:03.0f}°</source>
<translation>{:g} × {:.1f} kn {:+g}; vento da {:03.0f}°</translation></message>
<message><source>{} (failed)</source>
<translation>{} (fallita)</translation></message>
<message><source>{} (my copy)</source>
<translation>{} (mia copia)</translation></message>
<message><source>{} (status {})</source>
<translation>{} (stato {})</translation></message>
<message><source>{} ({} ago)</source>
<translation>{} ({} fa)</translation></message>
<message><source>{} At {}.</source>
<translation>{} In posizione {}.</translation></message>
<message><source>{} From them: "{}"</source>
<translation>{} Ricevuto: "{}"</translation></message>
<message><source>{} Move {} to open the angle.</source>
<translation>{} Dirigere per {} per aprire l'angolo.</translation></message>
<message><source>{} To them: "{}"</source>
<translation>{} Inviato: "{}"</translation></message>
<message><source>{} active: {}</source>
<translation>{} attivo: {}</translation></message>
<message><source>{} already has that beacon</source>
<translation>{} ha già quel radiofaro</translation></message>
<message><source>{} already has that device</source>
<translation>{} ha già quel dispositivo</translation></message>
<message><source>{} and its own position</source>
<translation>{} e la sua posizione</translation></message>
<message><source>{} and {} apart{}</source>
<translation>{} e {} di distanza{}</translation></message>
<message><source>{} and {} more</source>
<translation>{} e altri {}</translation></message>
<message><source>{} are open, and a new call got none: {} {}. {}</source>
<translation>Ne sono aperte {}, e una nuova chiamata è rimasta senza: {} {}. {}</translation></message>
<message><source>{} are open, and new ones are not listed. The latest: {}.</source>
<translation>Ne sono aperte {}, e le nuove non vengono elencate. L'ultima: {}.</translation></message>
<message><source>{} at risk</source>
<translation>{} in pericolo</translation></message>
<message><source>{} at {}</source>
<translation>{}, {}</translation></message>
<message><source>{} at {} UTC</source>
<translation>{} alle {} UTC</translation></message>
<message><source>{} at {}, {} {:.1f} kn</source>
<translation>{} il {}, {} {:.1f} kn</translation></message>
<message><source>{} beacons are plotted already</source>
<translation>sono già tracciati {} radiofari</translation></message>
<message><source>{} bearings</source>
<translation>{} rilevamenti</translation></message>
<message><source>{} belongs to {} already</source>
<translation>{} appartiene già a {}</translation></message>
<message><source>{} between the calls</source>
<translation>{} tra le chiamate</translation></message>
<message><source>{} by DSC{}{}</source>
<translation>{} via DSC{}{}</translation></message>
<message><source>{} bytes are left over after the last element</source>
<translation>avanzano {} byte dopo l'ultimo elemento</translation></message>
<message><source>{} bytes do not fit an SMS, which holds {}</source>
<translation>{} byte non entrano in un SMS, che ne contiene {}</translation></message>
<message><source>{} cancelled: {}</source>
<translation>{} annullato: {}</translation></message>
<message><source>{} cannot be dialled</source>
<translation>impossibile comporre {}</translation></message>
<message><source>{} cannot be reached from {}: {}</source>
<translation>{} non è raggiungibile da {}: {}</translation></message>
<message><source>{} cannot be read as a journal: {}</source>
<translation>impossibile leggere {} come giornale: {}</translation></message>
<message><source>{} cannot be read at byte {}; it may have been written anew</source>
<translation>impossibile leggere {} al byte {}; potrebbe essere stato riscritto</translation></message>
<message><source>{} cannot be read: {}</source>
<translation>impossibile leggere {}: {}</translation></message>
<message><source>{} cannot be started: {}</source>
<translation>Impossibile avviare {}: {}</translation></message>
<message><source>{} cannot be used: {}.</source>
<translation>Impossibile usare {}: {}.</translation></message>
<message><source>{} cannot be written: {}</source>
<translation>Impossibile scrivere {}: {}</translation></message>
<message><source>{} cannot be written: {}.</source>
<translation>Impossibile scrivere su {}: {}.</translation></message>
<message><source>{} cases are open, which is the most: close one first</source>
<translation>sono aperti {} casi, che è il massimo: prima chiuderne uno</translation></message>
<message><source>{} corners</source>
<translation>{} vertici</translation></message>
<message><source>{} dead</source>
<translation>{} deceduta/e</translation></message>
<message><source>{} did not confirm our answer</source>
<translation>{} non ha confermato la nostra risposta</translation></message>
<message><source>{} did not reach {}: {}</source>
<translation>{1} non ha ricevuto {0}: {2}</translation></message>
<message><source>{} entered {}</source>
<translation>{} è entrata in {}</translation></message>
<message><source>{} events can be added</source>
<translation>si possono aggiungere {} eventi</translation></message>
<message><source>{} expired on {}</source>
<translation>{}: scadenza superata il {}</translation></message>
<message><source>{} expires on {}</source>
<translation>{} scade il {}</translation></message>
<message><source>{} found nothing. Counted: {}, with a sweep width of {:.2f} NM</source>
<translation>{} non ha trovato nulla. Si conta: {}, con un'ampiezza di ricerca di {:.2f} NM</translation></message>
<message><source>{} from here</source>
<translation>a {} da qui</translation></message>
<message><source>{} from us</source>
<translation>a {} da noi</translation></message>
<message><source>{} from {}</source>
<translation>{} da {}</translation></message>
<message><source>{} from {}: {}</source>
<translation>{} da {}: {}</translation></message>
<message><source>{} has 23 digits but lacks the fixed bits of a second-generation ID</source>
<translation>{} ha 23 cifre ma non i bit fissi di un ID di seconda generazione</translation></message>
<message><source>{} has an alarm open; close that first</source>
<translation>{} ha un allarme aperto; chiuderlo prima</translation></message>
<message><source>{} has an impossible part number: "{}" of "{}"</source>
<translation>{} ha un numero di parte impossibile: "{}" di "{}"</translation></message>
<message><source>{} has an impossible position: {}</source>
<translation>{} ha una posizione impossibile: {}</translation></message>
<message><source>{} has checksum {:02X}, but its contents give {:02X}</source>
<translation>{} ha checksum {:02X}, ma il contenuto dà {:02X}</translation></message>
<message><source>{} has device {}</source>
<translation>{} ha il dispositivo {}</translation></message>
<message><source>{} has device {} on the other vessel</source>
<translation>{} ha il dispositivo {} sull'altra nave</translation></message>
<message><source>{} has joined no alarm</source>
<translation>{} non è unito ad alcun allarme</translation></message>
<message><source>{} has no AIS track, and no pattern that has commenced</source>
<translation>{} non ha una traccia AIS né uno schema già iniziato</translation></message>
<message><source>{} has no EPIRB: give it epirb = true</source>
<translation>{} non ha un EPIRB: impostare epirb = true</translation></message>
<message><source>{} has no IMEI or SMS number in the register</source>
<translation>{} non ha IMEI né numero SMS nel registro</translation></message>
<message><source>{} has no address that this link can reach</source>
<translation>{} non ha indirizzi raggiungibili da questo collegamento</translation></message>
<message><source>{} has no base unit: give it an imei</source>
<translation>{} non ha un'unità base: assegnare un imei</translation></message>
<message><source>{} has no device that can show a text</source>
<translation>{} non ha un dispositivo che mostri testi</translation></message>
<message><source>{} has no fix</source>
<translation>{} non ha un punto</translation></message>
<message><source>{} has no format, but "{}"</source>
<translation>{} non ha un formato, ma "{}"</translation></message>
<message><source>{} has no pattern now</source>
<translation>{} non ha più uno schema</translation></message>
<message><source>{} has no role in this centre; its owner gives one with "watchdeck-cli member"</source>
<translation>{} non ha un ruolo in questo centro; il proprietario ne assegna uno con "watchdeck-cli member"</translation></message>
<message><source>{} has not been heard since the restart</source>
<translation>Nessun segnale da {} dopo il riavvio</translation></message>
<message><source>{} has the call and its data</source>
<translation>{} ha la chiamata e i suoi dati</translation></message>
<message><source>{} hung up</source>
<translation>{} ha riagganciato</translation></message>
<message><source>{} in sight at {}. Going to them.</source>
<translation>In vista: {}, in {}. Ci dirigiamo sul punto.</translation></message>
<message><source>{} is a file, which one desk uses with no sign-in; roles need PostgreSQL</source>
<translation>{} è un file, che una sola postazione usa senza accesso; i ruoli richiedono PostgreSQL</translation></message>
<message><source>{} is beacon {}</source>
<translation>{} è il radiofaro {}</translation></message>
<message><source>{} is binary and has no WAV header; if it is IQ, give its sample rate with --rate</source>
<translation>{} è binario e non ha intestazione WAV; se è IQ, indicare la frequenza di campionamento con --rate</translation></message>
<message><source>{} is calling for help</source>
<translation>{} chiede aiuto</translation></message>
<message><source>{} is corrupt ({}). It is kept as {}, and a new one has begun with all that could be read.</source>
<translation>{} è corrotto ({}). È conservato come {}, e ne è stato iniziato uno nuovo con tutto ciò che si è potuto leggere.</translation></message>
<message><source>{} is cut short or has no checksum</source>
<translation>{} è troncata o priva di checksum</translation></message>
<message><source>{} is damaged: {}</source>
<translation>{} è danneggiato: {}</translation></message>
<message><source>{} is empty</source>
<translation>{} è vuoto</translation></message>
<message><source>{} is gone ({}). A new one has begun with the present state of the watch.</source>
<translation>{} è scomparso ({}). Ne è stato iniziato uno nuovo con lo stato attuale della guardia.</translation></message>
<message><source>{} is heading into the area of warning {}</source>
<translation>{} dirige verso l’area dell’avviso {}</translation></message>
<message><source>{} is in the area of warning {}</source>
<translation>{} è nell’area dell’avviso {}</translation></message>
<message><source>{} is in use by a station; stop that first</source>
<translation>{} è usato da una stazione; prima fermarla</translation></message>
<message><source>{} is included, and so cannot include others</source>
<translation>{} è incluso, quindi non può includerne altri</translation></message>
<message><source>{} is known only by its bearings, and cannot hear us</source>
<translation>{} è noto solo dai rilevamenti e non può riceverci</translation></message>
<message><source>{} is longer than {} KiB.</source>
<translation>{} supera i {} KiB.</translation></message>
<message><source>{} is missing</source>
<translation>manca {}</translation></message>
<message><source>{} is monitored already</source>
<translation>{} è già sotto monitoraggio</translation></message>
<message><source>{} is neither an NMEA log nor an incident file ({})</source>
<translation>{} non è né un log NMEA né un file di incidente ({})</translation></message>
<message><source>{} is no format of a DSC call</source>
<translation>{} non è un formato di chiamata DSC</translation></message>
<message><source>{} is no order</source>
<translation>{} non è un ordine</translation></message>
<message><source>{} is not a beacon's ID: its protocol code is not in use</source>
<translation>{} non è l'ID di un radiofaro: il suo codice di protocollo non è in uso</translation></message>
<message><source>{} is not a plain file; choose another name</source>
<translation>{} non è un file ordinario; scegliere un altro nome</translation></message>
<message><source>{} is not heard</source>
<translation>Nessun segnale da {}</translation></message>
<message><source>{} is not monitored</source>
<translation>{} non è sotto monitoraggio</translation></message>
<message><source>{} is not saved, since it would not be marked {}</source>
<translation>{} non viene salvato, perché non sarebbe contrassegnato {}</translation></message>
<message><source>{} is not watched</source>
<translation>{} è senza sorveglianza</translation></message>
<message><source>{} is off the crew list</source>
<translation>{} non è più nella lista dell'equipaggio</translation></message>
<message><source>{} is on battery</source>
<translation>{} va a batteria</translation></message>
<message><source>{} is out of range</source>
<translation>{} è fuori intervallo</translation></message>
<message><source>{} is the station's own file; choose another name</source>
<translation>{} è un file della stazione stessa; scegliere un altro nome</translation></message>
<message><source>{} is unprotected</source>
<translation>{} è senza protezione</translation></message>
<message><source>{} is used twice</source>
<translation>{} è usato due volte</translation></message>
<message><source>{} kHz is not a DSC distress frequency</source>
<translation>{} kHz non è una frequenza di soccorso DSC</translation></message>
<message><source>{} left {}</source>
<translation>{} ha lasciato {}</translation></message>
<message><source>{} located</source>
<translation>{} localizzata/e</translation></message>
<message><source>{} must be from {:g} to {:g}</source>
<translation>{}: il valore deve essere tra {:g} e {:g}</translation></message>
<message><source>{} must have 0 to 5 fill bits, not "{}"</source>
<translation>{} deve avere da 0 a 5 bit di riempimento, non "{}"</translation></message>
<message><source>{} needs an imei, and no bridge</source>
<translation>{} richiede un imei, e nessuna plancia</translation></message>
<message><source>{} needs an mmsi for DSC</source>
<translation>{} richiede un mmsi per il DSC</translation></message>
<message><source>{} no longer had the call</source>
<translation>{} non aveva più la chiamata</translation></message>
<message><source>{} not found</source>
<translation>{} dispersa/e</translation></message>
<message><source>{} of its samples are NaN or infinite, and were taken as 0</source>
<translation>{} dei suoi campioni sono NaN o infiniti, e sono stati presi come 0</translation></message>
<message><source>{} of {} ticked</source>
<translation>{} su {} spuntati</translation></message>
<message><source>{} of {} vessels were not taken{}</source>
<translation>{} navi su {} non sono state accettate{}</translation></message>
<message><source>{} off</source>
<translation>errore di {}</translation></message>
<message><source>{} on board.</source>
<translation>{} a bordo.</translation></message>
<message><source>{} pasted</source>
<translation>{} incollato</translation></message>
<message><source>{} persons</source>
<translation>{} persone</translation></message>
<message><source>{} persons are still at risk: give each person's fate first, or suspend the case</source>
<translation>{} persone sono ancora in pericolo: indicare prima la sorte di ciascuna, o sospendere il caso</translation></message>
<message><source>{} persons recovered</source>
<translation>{} persone recuperate</translation></message>
<message><source>{} phase declared</source>
<translation>Fase di {} dichiarata</translation></message>
<message><source>{} phase reviewed, and kept</source>
<translation>Fase di {} riesaminata e mantenuta</translation></message>
<message><source>{} posted</source>
<translation>{} inviato</translation></message>
<message><source>{} radio tests are due</source>
<translation>Ci sono {} prove radio da fare</translation></message>
<message><source>{} recordings are waiting already. Cancel one, or try again later.</source>
<translation>Ci sono già {} registrazioni in attesa. Annullarne una o riprovare più tardi.</translation></message>
<message><source>{} recovers {}</source>
<translation>{} recupera {}</translation></message>
<message><source>{} refused {}: {} {}</source>
<translation>{} ha rifiutato {}: {} {}</translation></message>
<message><source>{} reports "beacon active"</source>
<translation>{} segnala "radiofaro attivo"</translation></message>
<message><source>{} rescued</source>
<translation>{} soccorsa/e</translation></message>
<message><source>{} round {}</source>
<translation>{} attorno a {}</translation></message>
<message><source>{} routine lines were dropped, since more come than can be handled.</source>
<translation>Sono state scartate {} righe di routine, perché ne arrivano più di quante se ne possano trattare.</translation></message>
<message><source>{} safe</source>
<translation>{} in salvo</translation></message>
<message><source>{} sights {}</source>
<translation>{} avvista {}</translation></message>
<message><source>{} stopped outside a harbour</source>
<translation>{} ha chiuso il monitoraggio fuori porto</translation></message>
<message><source>{} taken as no longer in force</source>
<translation>{} considerato non più in vigore</translation></message>
<message><source>{} targets are held, and new vessels are not shown. Distress beacons always are.</source>
<translation>Sono presenti {} bersagli e le nuove navi non vengono mostrate. I radiofari di soccorso lo sono sempre.</translation></message>
<message><source>{} texts already wait for {}</source>
<translation>ci sono già {} testi in attesa per {}</translation></message>
<message><source>{} texts are still waiting for a searcher</source>
<translation>{} testi attendono ancora un soccorritore</translation></message>
<message><source>{} to {} %</source>
<translation>Dal {} al {} %</translation></message>
<message><source>{} to {} m</source>
<translation>Da {} a {} m</translation></message>
<message><source>{} too fast in {}</source>
<translation>{} troppo veloce in {}</translation></message>
<message><source>{} transmitting, with no position yet.</source>
<translation>{} in trasmissione, ancora senza posizione.</translation></message>
<message><source>{} transmitting.</source>
<translation>{} in trasmissione.</translation></message>
<message><source>{} units are known, which is the limit</source>
<translation>sono note {} unità, che è il limite</translation></message>
<message><source>{} where the limit is {}.</source>
<translation>{} dove il limite è {}.</translation></message>
<message><source>{} within about {:g} km at {}</source>
<translation>{} entro circa {:g} km il {}</translation></message>
<message><source>{} {:.1f} kn, forecast for {}Z</source>
<translation>{} {:.1f} kn, previsione per le {}Z</translation></message>
<message><source>{} {} heard</source>
<translation>Ricevuto {} {}</translation></message>
<message><source>{} {} needs from 1 to {} bytes of text</source>
<translation>{} {} richiede da 1 a {} byte di testo</translation></message>
<message><source>{} {}, cancelled</source>
<translation>{} {}, annullato</translation></message>
<message><source>{} {}, so "{}" was ignored</source>
<translation>{} {}, quindi "{}" è stato ignorato</translation></message>
<message><source>{} {}: numbers run from {} to {}, each once</source>
<translation>{} {}: i numeri vanno da {} a {}, senza ripetizioni</translation></message>
<message><source>{} ±{} by {} (95 %), from {}{}{}.</source>
<translation>{} ±{} per {} (95 %), secondo {}{}{}.</translation></message>
<message><source>{}, but {}</source>
<translation>{}, ma {}</translation></message>
<message><source>{}, byte {}: {}</source>
<translation>{}, byte {}: {}</translation></message>
<message><source>{}, casualty in sea area {}</source>
<translation>{}, sinistrato in area {}</translation></message>
<message><source>{}, line {}: its head is damaged</source>
<translation>{}, riga {}: l'intestazione è danneggiata</translation></message>
<message><source>{}, line {}: this is not valid TOML. {}</source>
<translation>{}, riga {}: non è TOML valido. {}</translation></message>
<message><source>{}, line {}: {}</source>
<translation>{}, riga {}: {}</translation></message>
<message><source>{}, of no known country</source>
<translation>{}, di paese sconosciuto</translation></message>
<message><source>{}, radius {:.2f} NM, first leg {}</source>
<translation>{}, raggio {:.2f} NM, primo tratto {}</translation></message>
<message><source>{}, raised {}{}. {}</source>
<translation>{}, attivata il {}{}. {}</translation></message>
<message><source>{}, the skipper, has device {}</source>
<translation>{}, il comandante, ha il dispositivo {}</translation></message>
<message><source>{}, {:.1f} NM out and back, spacing {:.2f} NM</source>
<translation>{}, {:.1f} NM andata e ritorno, spaziatura {:.2f} NM</translation></message>
<message><source>{}, {:.1f} × {:.1f} NM, first leg {}, spacing {:.2f} NM</source>
<translation>{}, {:.1f} × {:.1f} NM, primo tratto {}, spaziatura {:.2f} NM</translation></message>
<message><source>{}, {} is not in degrees and looks projected; export it in WGS 84 (EPSG:4326)</source>
<translation>{}, {} non è in gradi e sembra proiettato; esportarlo in WGS 84 (EPSG:4326)</translation></message>
<message><source>{}, {} to {}, a point every {:.1f} km</source>
<translation>{}, dal {} al {}, un punto ogni {:.1f} km</translation></message>
<message><source>{}. Passed to radio {}</source>
<translation>{}. Passato alla radio {}</translation></message>
<message><source>{}. Saved as audio</source>
<translation>{}. Salvato come audio</translation></message>
<message><source>{}. {} phase for {}.</source>
<translation>{}. Fase di {} da {}.</translation></message>
<message><source>{}: DSC distress and safety; talk on {}</source>
<translation>{}: soccorso e sicurezza DSC; fonia su {}</translation></message>
<message><source>{}: NOT cut, its link is down.</source>
<translation>{}: NON staccato, il collegamento è interrotto.</translation></message>
<message><source>{}: a recording's name ends in {} or {}</source>
<translation>{}: il nome di una registrazione termina in {} o {}</translation></message>
<message><source>{}: cannot be read: {}</source>
<translation>{}: impossibile leggerlo: {}</translation></message>
<message><source>{}: cannot be written: {}</source>
<translation>{}: impossibile scriverlo: {}</translation></message>
<message><source>{}: cut.</source>
<translation>{}: staccato.</translation></message>
<message><source>{}: date entered, {}</source>
<translation>{}: data inserita, {}</translation></message>
<message><source>{}: device {} is free</source>
<translation>{}: il dispositivo {} è libero</translation></message>
<message><source>{}: device {} is worn by {}</source>
<translation>{}: il dispositivo {} è indossato da {}</translation></message>
<message><source>{}: distress and safety by voice; its DSC is on {}</source>
<translation>{}: soccorso e sicurezza in fonia; il suo DSC è su {}</translation></message>
<message><source>{}: has no link named "{}"</source>
<translation>{}: non ha alcun collegamento di nome "{}"</translation></message>
<message><source>{}: is too large for a configuration (the limit is 256 KiB)</source>
<translation>{}: è troppo grande per una configurazione (il limite è 256 KiB)</translation></message>
<message><source>{}: it has no heading. A cell that holds the separator needs quotes</source>
<translation>{}: non ha intestazione. Una cella che contiene il separatore va tra virgolette</translation></message>
<message><source>{}: it is damaged, or too large to be read</source>
<translation>{}: è danneggiato o troppo grande per essere letto</translation></message>
<message><source>{}: it is larger than 64 MiB</source>
<translation>{}: supera i 64 MiB</translation></message>
<message><source>{}: it was not read in {:g} s, so it is damaged or too large</source>
<translation>{}: non è stato letto in {:g} s, quindi è danneggiato o troppo grande</translation></message>
<message><source>{}: its links are written as one list; write each as a [[link]] block to edit them here</source>
<translation>{}: i collegamenti sono scritti come un unico elenco; scrivere ciascuno come blocco [[link]] per modificarli qui</translation></message>
<message><source>{}: its opening quote is not closed</source>
<translation>{}: le virgolette aperte non sono chiuse</translation></message>
<message><source>{}: row {} of "states" is not seven numbers</source>
<translation>{}: la riga {} di "states" non è di sette numeri</translation></message>
<message><source>{}: sign in first</source>
<translation>{}: prima occorre accedere</translation></message>
<message><source>{}: taken off the list of tests and dates</source>
<translation>{}: voce tolta dall’elenco di prove e scadenze</translation></message>
<message><source>{}: the change did not read back as meant; edit the file by hand</source>
<translation>{}: alla rilettura la modifica non risulta quella voluta; modificare il file a mano</translation></message>
<message><source>{}: the change is not saved, as it would not be valid TOML. {}</source>
<translation>{}: la modifica non viene salvata, perché non sarebbe TOML valido. {}</translation></message>
<message><source>{}: the folder cannot be made</source>
<translation>{}: impossibile creare la cartella</translation></message>
<message><source>{}: the role {} does not allow this</source>
<translation>{}: il ruolo {} non lo consente</translation></message>
<message><source>{}: the samples cannot be opened: {}</source>
<translation>{}: impossibile aprire i campioni: {}</translation></message>
<message><source>{}: the samples must be a plain file</source>
<translation>{}: i campioni devono essere un file normale</translation></message>
<message><source>{}: there is no such file</source>
<translation>{}: il file non esiste</translation></message>
<message><source>{}: this alert is about this desk only</source>
<translation>{}: questa allerta riguarda solo questa postazione</translation></message>
<message><source>{}: this looks like a row of totals. Remove it</source>
<translation>{}: sembra una riga di totali. Toglierla</translation></message>
<message><source>{}: this was NOT done, since the desk is cut off</source>
<translation>{}: NON è stato eseguito, perché la postazione è isolata</translation></message>
<message><source>{}: would grow beyond the limit of 256 KiB</source>
<translation>{}: supererebbe il limite di 256 KiB</translation></message>
<message><source>{}: {} is on line {} too</source>
<translation>{}: {} è anche alla riga {}</translation></message>
<message><source>{}: {}. Any part of it may be wrong.</source>
<translation>{}: {}. Qualsiasi dato può essere errato.</translation></message>
<message><source>{}: {}. The rest has been read.</source>
<translation>{}: {}. Il resto è stato letto.</translation></message>
<message><source>{}; the search has had a {:.0f} % chance</source>
<translation>{}; la ricerca ha avuto una probabilità del {:.0f} %</translation></message>
<message><source>{}{} on {}, {} ago</source>
<translation>{}{} per {}, {} fa</translation></message>
<message><source>{}–{} leeway</source>
<translation>{}–{} scarroccio</translation></message>
<message><source>° true</source>
<translation>° veri</translation></message>
<message><source>“Do not call again”</source>
<translation>«Non richiamare»</translation></message>
<message><source>“Received”</source>
<translation>«Ricevuto»</translation></message>
<message><source>▲ %1. The datum is only the mean: go by the map</source>
<translation>▲ %1. Il datum è solo la media: seguire la mappa</translation></message>
<message><source>▲ Links unknown</source>
<translation>▲ Colleg. ignoti</translation></message>
<message><source>▲ No help has been sent.</source>
<translation>▲ Non sono stati inviati soccorsi.</translation></message>
<message><source>▲ No links</source>
<translation>▲ Nessun colleg.</translation></message>
<message><source>▲ Registry: %1</source>
<translation>▲ Archivio: %1</translation></message>
<message><source>▲ To the datum of %1Z, where the drift ends</source>
<translation>▲ Al datum delle %1Z, dove termina la deriva</translation></message>
</context>
</TS>
