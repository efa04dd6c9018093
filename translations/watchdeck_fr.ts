<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated. No native speaker has reviewed it. -->
<TS version="2.1" language="fr_FR" sourcelanguage="en_GB">
<context><name>watchdeck</name>
<message><source>
%1 · %2 from its last position</source>
<translation>
%1 · %2 de sa dernière position</translation></message>
<message><source>
and {} more</source>
<translation>
et {} de plus</translation></message>
<message><source>  Case {}: {}. {}, {}
</source>
<translation>  Dossier {} : {}. {}, {}
</translation></message>
<message><source> (And %1 more.)</source>
<translation> (Et %1 de plus.)</translation></message>
<message><source> (More under Recordings.)</source>
<translation> (La suite sous Captures.)</translation></message>
<message><source> (delivered)</source>
<translation> (remis)</translation></message>
<message><source> (gateway down)</source>
<translation> (passerelle en panne)</translation></message>
<message><source> (it holds NaN)</source>
<translation> (il contient NaN)</translation></message>
<message><source> (joined)</source>
<translation> (liée)</translation></message>
<message><source> (not confirmed)</source>
<translation> (non confirmé)</translation></message>
<message><source> (off service)</source>
<translation> (indisponible)</translation></message>
<message><source> (on board {})</source>
<translation> (à bord {})</translation></message>
<message><source> (sending)</source>
<translation> (envoi)</translation></message>
<message><source> (skipper)</source>
<translation> (patron)</translation></message>
<message><source> (tell them)</source>
<translation> (à lui dire)</translation></message>
<message><source> 1 occupant.</source>
<translation> 1 occupant.</translation></message>
<message><source> Already here: %1.</source>
<translation> Déjà présentes : %1.</translation></message>
<message><source> Cancelled by vessel.</source>
<translation> Annulée par le navire.</translation></message>
<message><source> Dispatched to {} at {}Z.</source>
<translation> Transmis à {} à {}Z.</translation></message>
<message><source> Energy: {}.</source>
<translation> Énergie : {}.</translation></message>
<message><source> Heard on AIS at {}Z.</source>
<translation> Reçu en AIS à {}Z.</translation></message>
<message><source> It has no fix: this is its last known position.</source>
<translation> Il n'a pas de point : c'est sa dernière position connue.</translation></message>
<message><source> It is heard through other beacons.</source>
<translation> Elle est reçue par l'intermédiaire d'autres balises.</translation></message>
<message><source> It is marked EXERCISE.</source>
<translation> Il porte la mention EXERCISE.</translation></message>
<message><source> It was last in the safe zone {}.</source>
<translation> Il était en dernier lieu dans la zone sûre {}.</translation></message>
<message><source> Its unit has been heard since, with no fresh position.</source>
<translation> Son unité a été reçue depuis, sans nouvelle position.</translation></message>
<message><source> Left on board: {}.</source>
<translation> Restent à bord : {}.</translation></message>
<message><source> No position.</source>
<translation> Pas de position.</translation></message>
<message><source> Nobody is left on board.</source>
<translation> Il ne reste personne à bord.</translation></message>
<message><source> On the nuisance list: {}.</source>
<translation> Sur la liste des abusifs : {}.</translation></message>
<message><source> Open alerts recovered: {}.</source>
<translation> Alertes ouvertes récupérées : {}.</translation></message>
<message><source> Text at {}: "{}"</source>
<translation> Texte à {} : "{}"</translation></message>
<message><source> That is NOTHING: every alert and fence that it held is lost.</source>
<translation> C'est-à-dire RIEN : toutes les alertes et zones qu'il contenait sont perdues.</translation></message>
<message><source> The alert is at “%1”.</source>
<translation> L'alerte est à la position « %1 ».</translation></message>
<message><source> The message is damaged.</source>
<translation> Le message est endommagé.</translation></message>
<message><source> The position is only the network's estimate, within about {:g} km.</source>
<translation> La position n'est qu'une estimation du réseau, à environ {:g} km près.</translation></message>
<message><source> The position is {}.</source>
<translation> La position est {}.</translation></message>
<message><source> This is the vessel's last good position.</source>
<translation> C'est la dernière position valide du navire.</translation></message>
<message><source> after {}Z</source>
<translation> après {}Z</translation></message>
<message><source> and </source>
<translation> et </translation></message>
<message><source> and final</source>
<translation> et final</translation></message>
<message><source> and {} more</source>
<translation> et {} de plus</translation></message>
<message><source> at {:s}</source>
<translation> en date du {:s}</translation></message>
<message><source> at {}</source>
<translation> à {}</translation></message>
<message><source> failed: {}</source>
<translation> en échec : {}</translation></message>
<message><source> for %1</source>
<translation> depuis %1</translation></message>
<message><source> from {}</source>
<translation> de {}</translation></message>
<message><source> from {} bursts</source>
<translation> d'après {} salves</translation></message>
<message><source> h or more</source>
<translation> h ou plus</translation></message>
<message><source> min or more</source>
<translation> min ou plus</translation></message>
<message><source> on {}</source>
<translation> sur {}</translation></message>
<message><source> since %1</source>
<translation> depuis %1</translation></message>
<message><source> to {}</source>
<translation> à {}</translation></message>
<message><source> {} occupants.</source>
<translation> {} occupants.</translation></message>
<message><source> · %1 more waiting</source>
<translation> · %1 de plus en attente</translation></message>
<message><source> · %1 waiting</source>
<translation> · %1 en attente</translation></message>
<message><source> · NOT SAVED</source>
<translation> · NON ENREGISTRÉE</translation></message>
<message><source> · REVIEW NOW</source>
<translation> · À RÉEXAMINER</translation></message>
<message><source> · battery {} %</source>
<translation> · batterie {} %</translation></message>
<message><source> · closed %1</source>
<translation> · clos le %1</translation></message>
<message><source> · devices in use: %1</source>
<translation> · appareils en service : %1</translation></message>
<message><source> · harbour</source>
<translation> · port</translation></message>
<message><source> · it is calling again</source>
<translation> · il rappelle</translation></message>
<message><source> · no voice, as this is not live</source>
<translation> · pas de voix, car ce n'est pas du direct</translation></message>
<message><source> · review in %1</source>
<translation> · réexamen dans %1</translation></message>
<message><source> · safe zone</source>
<translation> · zone sûre</translation></message>
<message><source> · skipper</source>
<translation> · patron</translation></message>
<message><source> · taking it puts eCall %1 on hold</source>
<translation> · le prendre met l'eCall %1 en attente</translation></message>
<message><source> · {} ago</source>
<translation> · il y a {}</translation></message>
<message><source>"%1" is neither a vessel on the chart nor an MMSI of nine digits.</source>
<translation>"%1" n'est ni un navire de la carte ni un MMSI de neuf chiffres.</translation></message>
<message><source>"%1" is not in the dictionary.</source>
<translation>"%1" n'est pas dans le dictionnaire.</translation></message>
<message><source>"at" must be from -24h to 72h</source>
<translation>"at" doit être entre -24h et 72h</translation></message>
<message><source>"beacon" must be a name of 1 to {} bytes</source>
<translation>"beacon" doit être un nom de 1 à {} octets</translation></message>
<message><source>"bearing_deg" must be within 360, and "elevation_deg" within 90</source>
<translation>"bearing_deg" ne doit pas dépasser 360, ni "elevation_deg" 90</translation></message>
<message><source>"by" must be a vessel with an mmsi</source>
<translation>"by" doit être un navire doté d'un mmsi</translation></message>
<message><source>"call" is missing</source>
<translation>"call" manque</translation></message>
<message><source>"captures" has {} entries; there must be one</source>
<translation>"captures" a {} entrées ; il en faut une seule</translation></message>
<message><source>"core:datatype" is "{}", and must be ci16_le or cf32_le</source>
<translation>"core:datatype" vaut "{}", et doit être ci16_le ou cf32_le</translation></message>
<message><source>"core:geolocation" must give the station's longitude, latitude and height</source>
<translation>"core:geolocation" doit donner la longitude, la latitude et l'altitude de la station</translation></message>
<message><source>"core:num_channels" is {}, but "meosar:channels" lists {} channels</source>
<translation>"core:num_channels" vaut {}, mais "meosar:channels" liste {} canaux</translation></message>
<message><source>"do not call again"</source>
<translation>« ne rappelez pas »</translation></message>
<message><source>"elements_m" must list from 2 to {} elements</source>
<translation>"elements_m" doit compter de 2 à {} éléments</translation></message>
<message><source>"for" must be more than 0</source>
<translation>"for" doit être supérieur à 0</translation></message>
<message><source>"frequency_hz" must be from 1e6 to 1e11, such as 2.44e9</source>
<translation>"frequency_hz" doit aller de 1e6 à 1e11, par exemple 2.44e9</translation></message>
<message><source>"give" needs a "command"</source>
<translation>"give" exige un "command"</translation></message>
<message><source>"kind" must be "array" or "packet"</source>
<translation>"kind" doit être "array" ou "packet"</translation></message>
<message><source>"length" must be from 10s to 72h</source>
<translation>"length" doit être entre 10s et 72h</translation></message>
<message><source>"meosar:channels" is missing or empty, so the satellites are not known</source>
<translation>"meosar:channels" manque ou est vide, les satellites sont donc inconnus</translation></message>
<message><source>"msd" is missing</source>
<translation>"msd" manque</translation></message>
<message><source>"pass_mark" must be from 0 to 100</source>
<translation>"pass_mark" doit être entre 0 et 100</translation></message>
<message><source>"received"</source>
<translation>« reçu »</translation></message>
<message><source>"report_interval" must be from 5min to 3h</source>
<translation>"report_interval" doit être entre 5min et 3h</translation></message>
<message><source>"settings": {}</source>
<translation>"settings" : {}</translation></message>
<message><source>"step" must be one that docs/scenarios.md lists, and "{}" is none</source>
<translation>"step" doit figurer dans docs/scenarios.md, et "{}" n'y est pas</translation></message>
<message><source>"t" is missing</source>
<translation>"t" est absent</translation></message>
<message><source>"until" must be alert, task, plan, ring, found, recovered or a step</source>
<translation>"until" doit être alert, task, plan, ring, found, recovered ou une étape</translation></message>
<message><source>"who" must be a link: ais, satellite, vhf or ecall</source>
<translation>"who" doit être une liaison : ais, satellite, vhf ou ecall</translation></message>
<message><source>"width_nm" must be from 0.1 to 5000</source>
<translation>"width_nm" doit être entre 0.1 et 5000</translation></message>
<message><source>"within" must be more than 0</source>
<translation>"within" doit être supérieur à 0</translation></message>
<message><source>"{}" and "{}" are on different grids</source>
<translation>« {} » et « {} » sont sur des grilles différentes</translation></message>
<message><source>"{}" at character {} is not a hexadecimal digit</source>
<translation>"{}" au caractère {} n'est pas un chiffre hexadécimal</translation></message>
<message><source>"{}" at {}</source>
<translation>"{}" le {}</translation></message>
<message><source>"{}" cannot be read: {}</source>
<translation>« {} » est illisible : {}</translation></message>
<message><source>"{}" has a minus sign as well as south or west</source>
<translation>"{}" porte un signe moins en plus de sud ou ouest</translation></message>
<message><source>"{}" has more than {} points: cut it down first</source>
<translation>« {} » a plus de {} points : découpez-le d'abord</translation></message>
<message><source>"{}" has no level {} on its axis "{}"</source>
<translation>« {} » n'a pas de niveau {} sur son axe « {} »</translation></message>
<message><source>"{}" has no time axis with units such as "hours since 2026-01-01"</source>
<translation>« {} » n'a pas d'axe de temps avec une unité telle que "hours since 2026-01-01"</translation></message>
<message><source>"{}" has the letter {}, which is not a hexadecimal digit</source>
<translation>"{}" contient la lettre {}, qui n'est pas un chiffre hexadécimal</translation></message>
<message><source>"{}" has unknown units: "{}"</source>
<translation>« {} » a une unité inconnue : « {} »</translation></message>
<message><source>"{}" has {} hexadecimal digits together; a beacon ID has 15 or 23, and a message 22, 28, 30, 36, 51 or 63</source>
<translation>"{}" a {} chiffres hexadécimaux à la suite ; un identifiant de balise en a 15 ou 23, un message 22, 28, 30, 36, 51 ou 63</translation></message>
<message><source>"{}" is longer than {} bytes</source>
<translation>"{}" dépasse {} octets</translation></message>
<message><source>"{}" is missing</source>
<translation>"{}" manque</translation></message>
<message><source>"{}" is neither an IMEI nor in the register</source>
<translation>"{}" n'est pas un IMEI et ne figure pas au registre</translation></message>
<message><source>"{}" is no VIN, IMEI or whole telephone number</source>
<translation>"{}" n'est ni un VIN, ni un IMEI, ni un numéro de téléphone complet</translation></message>
<message><source>"{}" is no vessel with a base unit in the register</source>
<translation>"{}" n'est pas un navire du registre doté d'une unité de base</translation></message>
<message><source>"{}" is not ADV, an address, its kind, a signal and data</source>
<translation>"{}" n'est pas ADV, une adresse, son type, un signal et des données</translation></message>
<message><source>"{}" is not POS, ANSWER, DISTRESS, OK or FAIL</source>
<translation>"{}" n'est ni POS, ni ANSWER, ni DISTRESS, ni OK, ni FAIL</translation></message>
<message><source>"{}" is not a Bluetooth address, ibeacon:UUID:MAJOR:MINOR, eddystone:NAMESPACE:INSTANCE or psd:SERIAL</source>
<translation>"{}" n'est ni une adresse Bluetooth, ni ibeacon:UUID:MAJOR:MINOR, eddystone:NAMESPACE:INSTANCE ou psd:SERIAL</translation></message>
<message><source>"{}" is not a DSC symbol from 0 to 127</source>
<translation>"{}" n’est pas un symbole DSC de 0 à 127</translation></message>
<message><source>"{}" is not a GeoJSON geometry</source>
<translation>"{}" n'est pas une géométrie GeoJSON</translation></message>
<message><source>"{}" is not a line of the homing protocol</source>
<translation>"{}" n'est pas une ligne du protocole de radioralliement</translation></message>
<message><source>"{}" is not a number</source>
<translation>"{}" n'est pas un nombre</translation></message>
<message><source>"{}" is not a radio that sends; see [[gmdss.radio]] in the configuration</source>
<translation>"{}" n’est pas une radio qui émet ; voir [[gmdss.radio]] dans la configuration</translation></message>
<message><source>"{}" is not an international telephone number</source>
<translation>"{}" n'est pas un numéro de téléphone international</translation></message>
<message><source>"{}" is not an object that drifts, as PIW-1 is</source>
<translation>"{}" n'est pas un objet dérivant, comme PIW-1</translation></message>
<message><source>"{}" is not hexadecimal</source>
<translation>"{}" n'est pas de l'hexadécimal</translation></message>
<message><source>"{}" is not in the directory</source>
<translation>"{}" n'est pas dans l'annuaire</translation></message>
<message><source>"{}" is not letters from A to Z</source>
<translation>"{}" n’est pas composé de lettres de A à Z</translation></message>
<message><source>"{}" is not on a grid with latitudes and longitudes</source>
<translation>« {} » n'est pas sur une grille de latitudes et de longitudes</translation></message>
<message><source>"{}" is not on the nuisance list</source>
<translation>"{}" n'est pas sur la liste des abusifs</translation></message>
<message><source>"{}" is not the address of a sentence</source>
<translation>"{}" n’est pas l’adresse d’une phrase</translation></message>
<message><source>"{}" is not up to {} plain letters, digits and signs</source>
<translation>"{}" n'est pas fait d'au plus {} lettres sans accent, chiffres et signes</translation></message>
<message><source>"{}" must be a number within ten million</source>
<translation>"{}" doit être un nombre ne dépassant pas dix millions</translation></message>
<message><source>"{}" must be an object</source>
<translation>"{}" doit être un objet</translation></message>
<message><source>"{}", line {}</source>
<translation>"{}", ligne {}</translation></message>
<message><source>%1
A vehicle on the line is told not to call again, and the line is cleared. The alert closes, and the temporary identity is erased.</source>
<translation>%1
Un véhicule en ligne est avisé de ne pas rappeler, et la ligne est libérée. L'alerte se ferme et l'identité temporaire est effacée.</translation></message>
<message><source>%1
Records that someone else has taken it on. Nothing is sent: tell them yourself.</source>
<translation>%1
Consigne qu'un autre l'a prise en charge. Rien n'est envoyé : prévenez-le vous-même.</translation></message>
<message><source>%1
Records, once, that help is sent, and makes the CAP message. Nothing is sent from here: call the responders, transfer the call, or export the message.</source>
<translation>%1
Consigne, une seule fois, l'envoi des secours et crée le message CAP. Rien n'est envoyé d'ici : appelez les secours, transférez l'appel ou exportez le message.</translation></message>
<message><source>%1
The reason goes into the log. A beacon that is still transmitting raises a new alert.</source>
<translation>%1
Le motif est inscrit à la main courante. Une balise qui émet encore déclenche une nouvelle alerte.</translation></message>
<message><source>%1
This call gets a session and an alert of its own, and needs its own dispatch. The two will not be joined again unless you merge them.</source>
<translation>%1
Cet appel aura sa propre session et sa propre alerte, et demande son propre envoi de secours. Les deux ne seront plus réunis, sauf si vous les fusionnez.</translation></message>
<message><source>%1
gateway's estimate, not a fix
± %2 km · %3 ago</source>
<translation>%1
estimation de la passerelle, pas un point
± %2 km · il y a %3</translation></message>
<message><source>%1 % errors</source>
<translation>%1 % d’erreurs</translation></message>
<message><source>%1 % likely</source>
<translation>probable à %1 %</translation></message>
<message><source>%1 % lost</source>
<translation>%1 % perdu</translation></message>
<message><source>%1 (no. %2)</source>
<translation>%1 (n° %2)</translation></message>
<message><source>%1 (virtual)</source>
<translation>%1 (aide virtuelle)</translation></message>
<message><source>%1 Links %2/%3</source>
<translation>%1 Liaisons %2/%3</translation></message>
<message><source>%1 NM</source>
<translation>%1 NM</translation></message>
<message><source>%1 NM at %2 kn, until about %3</source>
<translation>%1 NM à %2 kn, jusqu'au %3 environ</translation></message>
<message><source>%1 POB</source>
<translation>%1 POB</translation></message>
<message><source>%1 Without it: %2</source>
<translation>%1 Sans lui : %2</translation></message>
<message><source>%1 ago</source>
<translation>il y a %1</translation></message>
<message><source>%1 alone</source>
<translation>%1 seul</translation></message>
<message><source>%1 at %2Z</source>
<translation>%1 à %2Z</translation></message>
<message><source>%1 belongs to the live watch. Choose another name.</source>
<translation>%1 appartient à la veille réelle. Choisissez un autre nom.</translation></message>
<message><source>%1 burst not read</source>
<translation>%1 salve non lue</translation></message>
<message><source>%1 burst read</source>
<translation>%1 salve lue</translation></message>
<message><source>%1 bursts</source>
<translation>%1 salves</translation></message>
<message><source>%1 bursts not read</source>
<translation>%1 salves non lues</translation></message>
<message><source>%1 bursts read</source>
<translation>%1 salves lues</translation></message>
<message><source>%1 bytes are no message. Check the cable and the speed</source>
<translation>%1 octets ne forment pas un message. Vérifiez le câble et le débit</translation></message>
<message><source>%1 bytes were not sent to %2</source>
<translation>%1 octets n'ont pas été envoyés à %2</translation></message>
<message><source>%1 cannot advertise: %2</source>
<translation>%1 ne peut pas émettre : %2</translation></message>
<message><source>%1 cannot be decoded.</source>
<translation>Impossible de décoder %1.</translation></message>
<message><source>%1 channel calibrated</source>
<translation>%1 canal étalonné</translation></message>
<message><source>%1 channels calibrated</source>
<translation>%1 canaux étalonnés</translation></message>
<message><source>%1 channels in phase</source>
<translation>%1 canaux en phase</translation></message>
<message><source>%1 dB-Hz</source>
<translation>%1 dB-Hz</translation></message>
<message><source>%1 dB-Hz from %2 of %3 satellites</source>
<translation>%1 dB-Hz par %2 satellites sur %3</translation></message>
<message><source>%1 dBm</source>
<translation>%1 dBm</translation></message>
<message><source>%1 failed: %2 (%3)</source>
<translation>Échec de %1 : %2 (%3)</translation></message>
<message><source>%1 from own ship</source>
<translation>%1 du navire porteur</translation></message>
<message><source>%1 from the centre</source>
<translation>%1 du centre</translation></message>
<message><source>%1 from the recorded position (%2)</source>
<translation>à %1 de la position enregistrée (%2)</translation></message>
<message><source>%1 has no Nordic UART service</source>
<translation>%1 n'a pas de service Nordic UART</translation></message>
<message><source>%1 holds 50 %, %2 holds 90 %</source>
<translation>%1 contient 50 %, %2 contient 90 %</translation></message>
<message><source>%1 holds more than %L2 recordings, and the rest are not looked at.</source>
<translation>%1 contient plus de %L2 enregistrements, et les autres ne sont pas examinés.</translation></message>
<message><source>%1 in %2</source>
<translation>%1 dans %2</translation></message>
<message><source>%1 in %2</source><comment>sea area</comment>
<translation>%1 en %2</translation></message>
<message><source>%1 in the water</source>
<translation>%1 à l'eau</translation></message>
<message><source>%1 interferer</source>
<translation>%1 brouilleur</translation></message>
<message><source>%1 interferers</source>
<translation>%1 brouilleurs</translation></message>
<message><source>%1 is switched off</source>
<translation>%1 est éteint</translation></message>
<message><source>%1 left on board</source>
<translation>%1 encore à bord</translation></message>
<message><source>%1 limit</source>
<translation>Limite %1</translation></message>
<message><source>%1 m back</source>
<translation>%1 m en amont</translation></message>
<message><source>%1 min</source>
<translation>%1 min</translation></message>
<message><source>%1 of %2</source>
<translation>%1 sur %2</translation></message>
<message><source>%1 of %2 bytes</source>
<translation>%1 octets sur %2</translation></message>
<message><source>%1 of 100</source>
<translation>%1 sur 100</translation></message>
<message><source>%1 on %2</source>
<translation>%1 sur %2</translation></message>
<message><source>%1 or %2</source>
<translation>%1 ou %2</translation></message>
<message><source>%1 other alarms stay open.</source>
<translation>%1 autres alarmes restent ouvertes.</translation></message>
<message><source>%1 refused notifications. Must it be paired?</source>
<translation>%1 a refusé les notifications. Faut-il l'appairer ?</translation></message>
<message><source>%1 required</source>
<translation>%1 requis</translation></message>
<message><source>%1 to %2   %3</source>
<translation>Du %1 au %2   %3</translation></message>
<message><source>%1 to go</source>
<translation>Encore %1</translation></message>
<message><source>%1 was unplugged</source>
<translation>%1 a été débranché</translation></message>
<message><source>%1 watched</source>
<translation>Surveillés : %1</translation></message>
<message><source>%1 watched, %2 not</source>
<translation>%1 surveillés, %2 non</translation></message>
<message><source>%1 waypoints, %2</source>
<translation>%1 points, %2</translation></message>
<message><source>%1 · %2 ago</source>
<translation>%1 · il y a %2</translation></message>
<message><source>%1 · %2 dB-Hz</source>
<translation>%1 · %2 dB-Hz</translation></message>
<message><source>%1 · %2 left</source>
<translation>%1 · encore %2</translation></message>
<message><source>%1 · alert %2</source>
<translation>%1 · alerte %2</translation></message>
<message><source>%1 · case %2 · printed %3 · times are UTC</source>
<translation>%1 · dossier %2 · imprimé le %3 · heures UTC</translation></message>
<message><source>%1 · fence</source>
<translation>%1 · zone</translation></message>
<message><source>%1 · fleet</source>
<translation>%1 · flotte</translation></message>
<message><source>%1 – Watchdeck</source>
<translation>%1 – Watchdeck</translation></message>
<message><source>%1 – Watchdeck bridge</source>
<translation>%1 – Passerelle Watchdeck</translation></message>
<message><source>%1 – Watchdeck scenario</source>
<translation>%1 – scénario Watchdeck</translation></message>
<message><source>%1, %2 ago</source>
<translation>%1, il y a %2</translation></message>
<message><source>%1, %2 baud</source>
<translation>%1, %2 bauds</translation></message>
<message><source>%1, %2 off</source>
<translation>%1, %2 à l'arrêt</translation></message>
<message><source>%1, %2° up</source>
<translation>%1, élévation %2°</translation></message>
<message><source>%1, at a coverage of %2</source>
<translation>%1, pour une couverture de %2</translation></message>
<message><source>%1, line %2: write a number, a blank and the text.</source>
<translation>%1, ligne %2 : écrivez un numéro, un espace et le texte.</translation></message>
<message><source>%1, number %2</source>
<translation>%1, numéro %2</translation></message>
<message><source>%1, one-way</source>
<translation>%1, unidir.</translation></message>
<message><source>%1, passed</source>
<translation>%1, réussi</translation></message>
<message><source>%1: %2 of 100, where %3 passes</source>
<translation>%1 : %2 sur 100, pour un seuil de %3</translation></message>
<message><source>%1: answered</source>
<translation>%1 : a répondu</translation></message>
<message><source>%1: at most %2 charts can be open</source>
<translation>%1 : %2 cartes au plus peuvent être ouvertes</translation></message>
<message><source>%1: checklist</source>
<translation>%1 : check-list</translation></message>
<message><source>%1: fences added: %2.</source>
<translation>%1 : zones ajoutées : %2.</translation></message>
<message><source>%1: no answer</source>
<translation>%1 : sans réponse</translation></message>
<message><source>%1: review after</source>
<translation>%1 : réexamen après</translation></message>
<message><source>%1; aim %2</source>
<translation>%1 ; objectif %2</translation></message>
<message><source>%1; see the remarks</source>
<translation>%1 ; voir les remarques</translation></message>
<message><source>%1Z, in %2</source>
<translation>%1Z, dans %2</translation></message>
<message><source>%1° to port</source>
<translation>%1° sur bâbord</translation></message>
<message><source>%1° to starboard</source>
<translation>%1° sur tribord</translation></message>
<message><source>%1… Channels has them all</source>
<translation>%1… Ils sont tous sous Canaux</translation></message>
<message><source>%1… cut</source>
<translation>%1… tronqué</translation></message>
<message><source>%L1 new · %L2 changed · %L3 unchanged · %L4 with an error</source>
<translation>%L1 nouveaux · %L2 modifiés · %L3 inchangés · %L4 en erreur</translation></message>
<message><source>%L1 sent · %L2 received</source>
<translation>%L1 envoyés · %L2 reçus</translation></message>
<message><source>%L1 shown</source>
<translation>%L1 affichées</translation></message>
<message><source>%L1 targets</source>
<translation>%L1 cibles</translation></message>
<message><source>(Say what is wrong)</source>
<translation>(Dites ce qui se passe)</translation></message>
<message><source>(See No. %1) %2</source>
<translation>(Voir n° %1) %2</translation></message>
<message><source>(case {}) {}</source>
<translation>(dossier {}) {}</translation></message>
<message><source>(say where you are)</source>
<translation>(dites où vous êtes)</translation></message>
<message><source>(vessel's name)</source>
<translation>(nom du navire)</translation></message>
<message><source>({:.2f} kn to {:03.0f}° + leeway) × {:.2f} h</source>
<translation>({:.2f} kn au {:03.0f}° + dérive vent) × {:.2f} h</translation></message>
<message><source>, ASSUMING {}</source>
<translation>, EN SUPPOSANT {}</translation></message>
<message><source>, a better copy</source>
<translation>, une meilleure copie</translation></message>
<message><source>, aircraft {}</source>
<translation>, aéronef {}</translation></message>
<message><source>, and AIS beacon {}</source>
<translation>, et la balise AIS {}</translation></message>
<message><source>, and about {:.0f} h is on record</source>
<translation>, et environ {:.0f} h sont attestées</translation></message>
<message><source>, at the limit: confirm by another burst</source>
<translation>, à la limite : confirmez par une autre salve</translation></message>
<message><source>, at {}</source>
<translation>, en {}</translation></message>
<message><source>, but the alert was not taken</source>
<translation>, mais l'alerte n'a pas été prise en compte</translation></message>
<message><source>, but they are two vessels</source>
<translation>, mais ce sont deux navires</translation></message>
<message><source>, by day</source>
<translation>, de jour</translation></message>
<message><source>, by hand</source>
<translation>, à la main</translation></message>
<message><source>, by hand. Reason: {}</source>
<translation>, à la main. Motif : {}</translation></message>
<message><source>, by {}Z</source>
<translation>, avant {}Z</translation></message>
<message><source>, call sign {}</source>
<translation>, indicatif {}</translation></message>
<message><source>, closed</source>
<translation>, fermée</translation></message>
<message><source>, coast {}</source>
<translation>, côtière {}</translation></message>
<message><source>, corrected by {}</source>
<translation>, corrigée par {}</translation></message>
<message><source>, correcting No. {}</source>
<translation>, corrigeant le n° {}</translation></message>
<message><source>, country {}</source>
<translation>, pays {}</translation></message>
<message><source>, dead man</source>
<translation>, homme mort</translation></message>
<message><source>, emergency: {}</source>
<translation>, urgence : {}</translation></message>
<message><source>, from {}</source>
<translation>, source : {}</translation></message>
<message><source>, joined to MOB</source>
<translation>, liée au MOB</translation></message>
<message><source>, lost</source>
<translation>, perdu</translation></message>
<message><source>, nobody left on board</source>
<translation>, plus personne à bord</translation></message>
<message><source>, of {}</source>
<translation>, de {}</translation></message>
<message><source>, on board {}</source>
<translation>, à bord {}</translation></message>
<message><source>, on {}</source>
<translation>, sur {}</translation></message>
<message><source>, owner {}</source>
<translation>, propriétaire {}</translation></message>
<message><source>, registered with another MMSI, {}</source>
<translation>, enregistré avec un autre MMSI, {}</translation></message>
<message><source>, relayed ×{}</source>
<translation>, relayée ×{}</translation></message>
<message><source>, the skipper</source>
<translation>, le patron</translation></message>
<message><source>, then </source>
<translation>, puis </translation></message>
<message><source>, try {}</source>
<translation>, essai {}</translation></message>
<message><source>, woken</source>
<translation>, réveillée</translation></message>
<message><source>, {} off</source>
<translation>, à {}</translation></message>
<message><source>-anonymous</source>
<translation>-anonyme</translation></message>
<message><source>. Device in reach</source>
<translation>. Appareil à portée</translation></message>
<message><source>. Its beacon now corrects the drift</source>
<translation>. Sa balise corrige désormais la dérive</translation></message>
<message><source>. Persons: {}</source>
<translation>. Personnes : {}</translation></message>
<message><source>. Still {}: {}</source>
<translation>. Toujours {} : {}</translation></message>
<message><source>. The drift is now of: {}, from {}</source>
<translation>. La dérive est désormais celle de : {}, depuis {}</translation></message>
<message><source>. The drift now starts from its beacon</source>
<translation>. La dérive part désormais de sa balise</translation></message>
<message><source>. The phase is now {}</source>
<translation>. Nouvelle phase : {}</translation></message>
<message><source>. These vessels cannot be heard: {}.</source>
<translation>. Ces navires ne peuvent pas être reçus : {}.</translation></message>
<message><source>. {}, about {}</source>
<translation>. {}, autour de {}</translation></message>
<message><source>0 Bilge level</source>
<translation>0 Niveau de cale</translation></message>
<message><source>0 is the skipper</source>
<translation>0 est le patron</translation></message>
<message><source>0 reads as fast as the watch can take them.</source>
<translation>0 lit aussi vite que la veille peut les traiter.</translation></message>
<message><source>1 Gale warning for $1</source>
<translation>1 Avis de coup de vent pour $1</translation></message>
<message><source>1 Landing $1 boxes at $2</source>
<translation>1 Débarquons $1 caisses à $2</translation></message>
<message><source>1 engine</source>
<translation>1 moteur</translation></message>
<message><source>1 of %1. </source>
<translation>1 sur %1. </translation></message>
<message><source>1 person</source>
<translation>1 personne</translation></message>
<message><source>1 person is still at risk: give each person's fate first, or suspend the case</source>
<translation>1 personne est toujours en danger : indiquez d'abord le sort de chacune, ou suspendez le dossier</translation></message>
<message><source>1 person recovered</source>
<translation>1 personne récupérée</translation></message>
<message><source>1 target</source>
<translation>1 cible</translation></message>
<message><source>15 or 23 hex digits</source>
<translation>15 ou 23 chiffres hexa</translation></message>
<message><source>2028-03-14, or 2028-03</source>
<translation>2028-03-14 ou 2028-03</translation></message>
<message><source>23-digit ID</source>
<translation>ID à 23 chiffres</translation></message>
<message><source>406 MHz EPIRB</source>
<translation>EPIRB 406 MHz</translation></message>
<message><source>406 MHz beacon</source>
<translation>Balise 406 MHz</translation></message>
<message><source>406 MHz burst heard but not read</source>
<translation>Salve 406 MHz reçue mais non lue</translation></message>
<message><source>406 MHz burst located but not read</source>
<translation>Salve 406 MHz localisée mais non lue</translation></message>
<message><source>406 MHz receiver on a sound card</source>
<translation>Récepteur 406 MHz sur carte son</translation></message>
<message><source>406 beacon ID</source>
<translation>ID de balise 406</translation></message>
<message><source>8 hexadecimal digits</source>
<translation>un nombre de 8 chiffres hexadécimaux</translation></message>
<message><source>9 GHz SART</source>
<translation>SART 9 GHz</translation></message>
<message><source>9 GHz radar</source>
<translation>radar 9 GHz</translation></message>
<message><source>9 digits</source>
<translation>9 chiffres</translation></message>
<message><source>9 digits, the first a 4</source>
<translation>9 chiffres, le premier un 4</translation></message>
<message><source>: it has left its harbour, though no start was heard</source>
<translation>, car il a quitté son port, bien qu'aucun départ n'ait été reçu</translation></message>
<message><source>: it reports, though no start was heard</source>
<translation>, car il émet ses rapports, bien qu'aucun départ n'ait été reçu</translation></message>
<message><source>: {} at sea</source>
<translation>, {} en mer</translation></message>
<message><source>; as of {}</source>
<translation>, à {}</translation></message>
<message><source>; chance of error %1</source>
<translation>; probabilité d'erreur %1</translation></message>
<message><source>; help was sent for each</source>
<translation>; des secours ont été envoyés pour chacun</translation></message>
<message><source>; nothing was recorded after {}</source>
<translation>; rien n'a été enregistré après le {}</translation></message>
<message><source>; remarks: {}</source>
<translation>; remarques : {}</translation></message>
<message><source>; {} rejected</source>
<translation>, rejetés : {}</translation></message>
<message><source>A 406 MHz beacon may be missed. The folder is tried again twice a second.</source>
<translation>Une balise 406 MHz peut être manquée. Le dossier est réessayé deux fois par seconde.</translation></message>
<message><source>A 406 MHz burst was heard but could not be read</source>
<translation>Une salve 406 MHz a été reçue mais n'a pas pu être lue</translation></message>
<message><source>A 9602 or 9603 on a serial port, paired with one base unit.</source>
<translation>Un 9602 ou 9603 sur un port série, associé à une unité de base.</translation></message>
<message><source>A Bluetooth search beacon calls</source>
<translation>Une balise de recherche Bluetooth appelle</translation></message>
<message><source>A DSC alert is cancelled</source>
<translation>Une alerte DSC est annulée</translation></message>
<message><source>A DSC distress alert</source>
<translation>Une alerte de détresse DSC</translation></message>
<message><source>A DSC relay by another ship</source>
<translation>Un relais DSC par un autre navire</translation></message>
<message><source>A GSM modem on a serial port, for base units near the coast.</source>
<translation>Un modem GSM sur un port série, pour les unités de base proches de la côte.</translation></message>
<message><source>A NAVTEX message</source>
<translation>Un message NAVTEX</translation></message>
<message><source>A PEM file with its chain. It switches TLS on.</source>
<translation>Un fichier PEM avec sa chaîne. Il active TLS.</translation></message>
<message><source>A PEM file. Empty if the key is in the certificate's file.</source>
<translation>Un fichier PEM. Vide si la clé est dans le fichier du certificat.</translation></message>
<message><source>A Saturday at the start of the season, with many boats fitting out.

A beacon is distress until you know otherwise, and the register says whom to ask. Ring… on the timeline reaches boats, owners and neighbours. Leave a record of how each alert ended.

Forecast: light airs, visibility 10 NM, sea calm.</source>
<translation>Un samedi de début de saison, où beaucoup de bateaux réarment.

Une balise signifie détresse jusqu'à preuve du contraire, et le registre dit à qui s'adresser. Appeler…, sur la chronologie, permet de joindre bateaux, armateurs et voisins. Gardez trace de l'issue de chaque alerte.

Prévisions : très légère brise, visibilité 10 NM, mer calme.</translation></message>
<message><source>A VIN, IMEI or telephone number</source>
<translation>Un VIN, un IMEI ou un numéro de téléphone</translation></message>
<message><source>A bar runs from the alert to when it was done. The tick is the aim.</source>
<translation>Chaque barre va de l'alerte au moment de l'action. Le trait marque le délai visé.</translation></message>
<message><source>A base unit</source>
<translation>Une unité de base</translation></message>
<message><source>A beacon calls from close to the marina</source>
<translation>Une balise appelle tout près du port de plaisance</translation></message>
<message><source>A beacon in a recording that comes into %1 will raise no alert.</source>
<translation>Une balise dans un enregistrement arrivant dans %1 ne déclenchera aucune alerte.</translation></message>
<message><source>A boat sends a text</source>
<translation>Un bateau envoie un texte</translation></message>
<message><source>A boat stops reporting, in harbour</source>
<translation>Un bateau cesse ses rapports, au port</translation></message>
<message><source>A burst like a beacon's</source>
<translation>Une salve semblable à celle d'une balise</translation></message>
<message><source>A call for help is a false one unless somebody has also sunk, fallen or been disabled.</source>
<translation>Un appel à l'aide est une fausse alerte, sauf si quelqu'un a aussi coulé, est tombé à la mer ou est en avarie.</translation></message>
<message><source>A call from a vehicle shows here, with its position, occupants and hazards.
Calls come by a link of the type ecall-sip, and an MSD can be pasted as hex.</source>
<translation>L'appel d'un véhicule s'affiche ici, avec sa position, ses occupants et ses dangers.
Les appels arrivent par une liaison de type ecall-sip, et un MSD peut être collé en hexa.</translation></message>
<message><source>A call from which no packet comes for this long has dropped. 0 never drops one.</source>
<translation>Un appel dont aucun paquet n'arrive pendant ce délai est considéré comme coupé. Avec 0, jamais.</translation></message>
<message><source>A cancellation by DSC alone does not end it.</source>
<translation>Une annulation par DSC seul n’y met pas fin.</translation></message>
<message><source>A car crashes</source>
<translation>Une voiture a un accident</translation></message>
<message><source>A car crashes here…</source>
<translation>Un accident de voiture ici…</translation></message>
<message><source>A chart cannot be shown</source>
<translation>Une carte ne peut pas être affichée</translation></message>
<message><source>A coast station acknowledges a VHF alert at once, which stops it repeating and brings the casualty to channel 16. A relay reaches ships that are nearer than any lifeboat. When a ship's relay of the same distress comes in, it is one casualty and one case.</source>
<translation>Une station côtière accuse aussitôt réception d'une alerte VHF, ce qui en arrête la répétition et amène le sinistré sur le canal 16. Un relais atteint des navires plus proches que tout canot de sauvetage. Quand un navire relaie la même détresse, il n'y a qu'un sinistré et qu'un dossier.</translation></message>
<message><source>A console for search and rescue.

It is not type-approved equipment, and its chart is not for navigation. Keep the watch that the law requires on approved equipment as well.

Free software under the GNU GPL, version 3 or later, with no warranty. Coastline: GSHHG, by Paul Wessel and Walter H. F. Smith.</source>
<translation>Une console de recherche et de sauvetage.

Ce n'est pas un équipement homologué, et sa carte est impropre à la navigation. Assurez aussi, sur un équipement homologué, la veille qu'exige la loi.

Logiciel libre sous GNU GPL, version 3 ou ultérieure, sans garantie. Trait de côte : GSHHG, de Paul Wessel et Walter H. F. Smith.</translation></message>
<message><source>A crashed car with no SIM, at the edge of coverage</source>
<translation>Une voiture accidentée sans SIM, en limite de couverture</translation></message>
<message><source>A datagram from {} cannot be read as SIP</source>
<translation>Un datagramme de {} n'est pas lisible comme du SIP</translation></message>
<message><source>A date comes up 30 days before it.</source>
<translation>Une échéance est rappelée 30 jours avant.</translation></message>
<message><source>A delivery has no "imei" of 15 digits</source>
<translation>Un envoi n'a pas d'"imei" de 15 chiffres</translation></message>
<message><source>A delivery's "data" is not hexadecimal</source>
<translation>Le champ "data" d'un envoi n'est pas hexadécimal</translation></message>
<message><source>A distress alert is closed only with a reason.</source>
<translation>Une alerte de détresse ne se ferme qu'avec un motif.</translation></message>
<message><source>A distress beacon in it would be missed. Have the recorder checked. The log names each recording that failed.</source>
<translation>Une balise de détresse qui s'y trouverait serait manquée. Faites vérifier l'enregistreur. La main courante nomme chaque enregistrement en échec.</translation></message>
<message><source>A draft of number %1. It goes into the log when it is copied or saved.</source>
<translation>Brouillon du numéro %1. Il est inscrit à la main courante une fois copié ou enregistré.</translation></message>
<message><source>A fall will raise no alarm here. The device is free to be enrolled on another vessel.</source>
<translation>Une chute ne déclenchera aucune alarme ici. L'appareil pourra être inscrit sur un autre navire.</translation></message>
<message><source>A fence</source>
<translation>Une zone</translation></message>
<message><source>A fence is drawn at the trainee's desk, or in the editor.</source>
<translation>Une zone se trace au poste du stagiaire ou dans l'éditeur.</translation></message>
<message><source>A file with no END OF MESSAGE is read as it is after this long.</source>
<translation>Un fichier sans END OF MESSAGE est lu tel quel après ce délai.</translation></message>
<message><source>A fire on board: acknowledge, relay, and send help</source>
<translation>Feu à bord : accuser réception, relayer et envoyer les secours</translation></message>
<message><source>A float-free beacon is distress from its first message: send a unit before you make inquiries. Its fixes show the real drift, and the case can start its cloud from them. Shut it down once everyone is accounted for.</source>
<translation>Une balise à largage automatique signifie détresse dès son premier message : envoyez un moyen avant d'enquêter. Ses points montrent la dérive réelle, et le dossier peut en faire partir son nuage. Arrêtez-la une fois tout le monde retrouvé.</translation></message>
<message><source>A folder for the sound of each call. If it is empty, none is recorded.</source>
<translation>Un dossier pour le son de chaque appel. Si le champ est vide, rien n'est enregistré.</translation></message>
<message><source>A folder into which alerts from a mission control centre are dropped as files.</source>
<translation>Un dossier où les alertes d'un centre de contrôle de mission sont déposées sous forme de fichiers.</translation></message>
<message><source>A forecast that has been read takes the place of what is typed here.</source>
<translation>Une prévision lue remplace ce qui est saisi ici.</translation></message>
<message><source>A fresh autumn morning, and the fleet is out. Some boats carry a beacon that floats free if they sink, and reports by satellite every two minutes.

Take each alert through to the end: a case, a unit, the drift, and a SITREP for the neighbouring centre.

Forecast: wind from 250° 18 kn, current towards 100° 0.6 kn, visibility 5 NM, sea 1.2 m.</source>
<translation>Un frais matin d'automne, et la flotte est en mer. Certains bateaux portent une balise qui se libère s'ils coulent et émet par satellite toutes les deux minutes.

Menez chaque alerte jusqu'au bout : un dossier, un moyen, la dérive et un SITREP pour le centre voisin.

Prévisions : vent du 250° 18 kn, courant portant au 100° 0.6 kn, visibilité 5 NM, mer 1.2 m.</translation></message>
<message><source>A gateway must deliver whole messages</source>
<translation>Une passerelle doit livrer des messages entiers</translation></message>
<message><source>A gateway that is not set up for confirmations ignores them.</source>
<translation>Une passerelle non configurée pour les confirmations les ignore.</translation></message>
<message><source>A guided tour of the desk, through one man overboard</source>
<translation>Une visite guidée du poste, autour d'un homme à la mer</translation></message>
<message><source>A harbour</source>
<translation>Un port</translation></message>
<message><source>A kayaker's Bluetooth beacon, with no position</source>
<translation>La balise Bluetooth d'un kayakiste, sans position</translation></message>
<message><source>A line is longer than %1 bytes; only the whole messages in it are kept. Check the sender's format and speed</source>
<translation>Une ligne dépasse %1 octets ; seuls ses messages entiers sont conservés. Vérifiez le format et le débit de l'émetteur</translation></message>
<message><source>A link needs a name</source>
<translation>Une liaison doit avoir un nom</translation></message>
<message><source>A link plugin was not loaded</source>
<translation>Un module de liaison n'a pas été chargé</translation></message>
<message><source>A listed caller waits behind the others, and its alert is less loud. Its calls are still answered, and never hidden.</source>
<translation>Un appelant inscrit attend derrière les autres, et son alerte est moins forte. Ses appels sont toujours décrochés, et jamais masqués.</translation></message>
<message><source>A log that another program is writing. Its lines count as live traffic.</source>
<translation>Un journal écrit par un autre programme. Ses lignes comptent comme du trafic en direct.</translation></message>
<message><source>A man overboard beacon is calling. The banner at the top says what is wrong, and since when. Press Acknowledge, or F2: it stops the sound, and tells everyone that you have it.</source>
<translation>Une balise d'homme à la mer appelle. Le bandeau du haut dit ce qui se passe, et depuis quand. Appuyez sur Acquitter, ou F2 : cela coupe le son et dit à tous que vous vous en chargez.</translation></message>
<message><source>A message could not be sent</source>
<translation>Un message n'a pas pu être envoyé</translation></message>
<message><source>A message from %1 is not confirmed, as the disk is too slow</source>
<translation>Un message de %1 n'est pas confirmé, car le disque est trop lent</translation></message>
<message><source>A message from the modem has a wrong checksum</source>
<translation>Un message du modem a une somme de contrôle erronée</translation></message>
<message><source>A message names no sender, so all are taken to be this unit's.</source>
<translation>Un message n'indique pas son expéditeur : tous sont donc attribués à cette unité.</translation></message>
<message><source>A person falls from {0}</source>
<translation>Une personne tombe de {0}</translation></message>
<message><source>A person falls overboard</source>
<translation>Une personne tombe à la mer</translation></message>
<message><source>A person falls…</source>
<translation>Une personne tombe…</translation></message>
<message><source>A person is in the water. Call the nearest vessels on channel 16, alert the rescue centre and keep the beacon's position before them.</source>
<translation>Une personne est à l'eau. Appelez les navires les plus proches sur le canal 16, alertez le centre de sauvetage et tenez-les informés de la position de la balise.</translation></message>
<message><source>A personal device calls</source>
<translation>Un appareil individuel appelle</translation></message>
<message><source>A personal device calls on {0}</source>
<translation>Un appareil individuel appelle sur {0}</translation></message>
<message><source>A polygon needs at least three corners.</source>
<translation>Un polygone demande au moins trois sommets.</translation></message>
<message><source>A port alone serves this computer only; 0.0.0.0:10110 serves the network.</source>
<translation>Un port seul ne dessert que cet ordinateur ; 0.0.0.0:10110 dessert le réseau.</translation></message>
<message><source>A port alone serves this computer only; 0.0.0.0:10800 serves the network.</source>
<translation>Un port seul ne dessert que cet ordinateur ; 0.0.0.0:10800 dessert le réseau.</translation></message>
<message><source>A quiet afternoon. Five boats of the monitored fleet report by satellite once an hour. When one is late Watchdeck polls her three times by itself, and then raises an alarm.

Deal with whatever comes. Ring… on the timeline reaches boats, owners and neighbours. A launch for nothing leaves the coast uncovered, but so does waiting too long.

Forecast: wind from 200° 8 kn, little current, visibility 10 NM, sea 0.5 m.</source>
<translation>Un après-midi calme. Cinq bateaux de la flotte suivie font leur rapport par satellite toutes les heures. Quand l'un est en retard, Watchdeck l'interroge trois fois de lui-même, puis déclenche une alarme.

Traitez ce qui se présente. Appeler…, sur la chronologie, permet de joindre bateaux, armateurs et voisins. Une sortie pour rien laisse la côte sans couverture, mais trop attendre aussi.

Prévisions : vent du 200° 8 kn, courant faible, visibilité 10 NM, mer 0.5 m.</translation></message>
<message><source>A radio test is due</source>
<translation>Un essai radio est à faire</translation></message>
<message><source>A receiver or program that sends datagrams to this computer.</source>
<translation>Un récepteur ou un programme qui envoie des datagrammes à cet ordinateur.</translation></message>
<message><source>A receiver plugged into this computer.</source>
<translation>Un récepteur branché sur cet ordinateur.</translation></message>
<message><source>A receiver, multiplexer or AIS feed with a network address.</source>
<translation>Un récepteur, multiplexeur ou flux AIS doté d'une adresse réseau.</translation></message>
<message><source>A recorded incident</source>
<translation>Un incident enregistré</translation></message>
<message><source>A recording could not be solved</source>
<translation>Un enregistrement n'a pas pu être traité</translation></message>
<message><source>A recording is erased this long after its call.</source>
<translation>Un enregistrement est effacé ce délai après son appel.</translation></message>
<message><source>A rectangle advances to port of the first leg</source>
<translation>Le rectangle progresse sur bâbord de la première branche</translation></message>
<message><source>A request from {} has no Via</source>
<translation>Une requête de {} n'a pas de Via</translation></message>
<message><source>A rescue centre, vessel or person</source>
<translation>Un centre de sauvetage, un navire ou une personne</translation></message>
<message><source>A rescue unit</source>
<translation>Un moyen de sauvetage</translation></message>
<message><source>A rescue unit here…</source>
<translation>Un moyen de sauvetage ici…</translation></message>
<message><source>A safe zone</source>
<translation>Une zone sûre</translation></message>
<message><source>A search beacon here…</source>
<translation>Une balise de recherche ici…</translation></message>
<message><source>A search needs to know how many to look for.</source>
<translation>Les secours doivent savoir combien de personnes chercher.</translation></message>
<message><source>A self-test, not a call for help</source>
<translation>Un autotest, pas un appel à l'aide</translation></message>
<message><source>A ship does not relay by DSC an alert that it heard on VHF or MF.</source>
<translation>Un navire ne relaie pas par DSC une alerte reçue en VHF ou MF.</translation></message>
<message><source>A ship may have sunk. Alert the rescue centre and vessels nearby, and ask for the 406 MHz alert that names the ship.</source>
<translation>Un navire a peut-être coulé. Alertez le centre de sauvetage et les navires proches, et demandez l'alerte 406 MHz qui identifie le navire.</translation></message>
<message><source>A ship relays to all ships only for a vessel that cannot call by itself, and on the master's decision.</source>
<translation>Un navire ne relaie à tous les navires que pour un navire incapable d’appeler lui-même, et sur décision du commandant.</translation></message>
<message><source>A south-westerly gale, and you are alone on watch. Your three units are all that the coast has, though ships at sea can be tasked too.

Take each alert as it comes, and give the units to those who need them most. Not all that sounds is distress.

Forecast: wind from 225° 34 kn, current towards 060° 0.8 kn, visibility 3 NM, sea 4 m.</source>
<translation>Coup de vent de sud-ouest, et personne d'autre que vous n'est de veille. Vos trois moyens sont tout ce dont dispose la côte, mais les navires en mer peuvent aussi être engagés.

Prenez chaque alerte comme elle vient, et donnez les moyens à ceux qui en ont le plus besoin. Tout ce qui sonne n'est pas une détresse.

Prévisions : vent du 225° 34 kn, courant portant au 060° 0.8 kn, visibilité 3 NM, mer 4 m.</translation></message>
<message><source>A storm night</source>
<translation>Une nuit de tempête</translation></message>
<message><source>A survival craft is at the nearest of the twelve dots. Tell the rescue centre, and enter further sightings as you close.</source>
<translation>Un engin de sauvetage se trouve au plus proche des douze points. Prévenez le centre de sauvetage, et saisissez d’autres observations en approchant.</translation></message>
<message><source>A survival craft or ship is calling for help. Alert the rescue centre and vessels nearby, and listen on channel 16.</source>
<translation>Un engin de sauvetage ou un navire appelle à l'aide. Alertez le centre de sauvetage et les navires proches, et veillez le canal 16.</translation></message>
<message><source>A system beacon, not a distress</source>
<translation>Balise du système, pas une détresse</translation></message>
<message><source>A tag is one-way. %1 s of silence raises the alarm. It has no button, shows no acknowledgement or text, does not warn its wearer, and cannot sign off: a flat battery looks like a fall. Press Stop watching before they leave the vessel.</source>
<translation>Un badge est unidirectionnel. %1 s de silence donnent l'alarme. Il n'a pas de bouton, n'affiche ni acquittement ni texte, n'avertit pas son porteur et n'annonce pas son arrêt : une pile vide passe pour une chute. Appuyez sur Ne plus surveiller avant le débarquement.</translation></message>
<message><source>A tag is one-way. It raises the alarm when it falls silent, but has no button, shows no acknowledgement or text, does not warn its wearer, and cannot sign off: a flat battery looks like a fall. A telephone changes its address and cannot be used.</source>
<translation>Un badge est unidirectionnel. Il donne l'alarme quand il se tait, mais n'a pas de bouton, n'affiche ni acquittement ni texte, n'avertit pas son porteur et n'annonce pas son arrêt : une pile vide passe pour une chute. Un téléphone change d'adresse et ne convient pas.</translation></message>
<message><source>A tag that runs flat raises a man overboard alarm.</source>
<translation>Un badge à plat déclenche une alarme d'homme à la mer.</translation></message>
<message><source>A telephone report</source>
<translation>Un signalement par téléphone</translation></message>
<message><source>A telephone system with its own in-band modem posts each vehicle's data here.</source>
<translation>Un autocommutateur doté de son modem intrabande dépose ici les données de chaque véhicule.</translation></message>
<message><source>A test protocol, not a call for help</source>
<translation>Un protocole de test, pas un appel à l'aide</translation></message>
<message><source>A test transmission, not a call for help.</source>
<translation>C'est une émission de test, pas un appel à l'aide.</translation></message>
<message><source>A trawler misses her report. Is she in trouble?</source>
<translation>Un chalutier manque son rapport. Est-il en difficulté ?</translation></message>
<message><source>A trawler sinks with no time to call</source>
<translation>Un chalutier coule sans avoir le temps d'appeler</translation></message>
<message><source>A tree has come down on us. I think that my leg is broken.</source>
<translation>Un arbre nous est tombé dessus. Je crois que j'ai la jambe cassée.</translation></message>
<message><source>A trial from the editor is not kept.</source>
<translation>Un essai lancé depuis l'éditeur n'est pas conservé.</translation></message>
<message><source>A true bearing from a direction finder. It joins the fix of the beacon that you choose; a new name starts a plot of its own.</source>
<translation>Un relèvement vrai pris au radiogoniomètre. Il s'ajoute au point de la balise choisie ; un nouveau nom ouvre son propre tracé.</translation></message>
<message><source>A vessel</source>
<translation>Un navire</translation></message>
<message><source>A vessel here…</source>
<translation>Un navire ici…</translation></message>
<message><source>A vessel is disabled, and drifts</source>
<translation>Un navire est en avarie et dérive</translation></message>
<message><source>A vessel sinks</source>
<translation>Un navire coule</translation></message>
<message><source>A vessel that sent no DSC alert</source>
<translation>Un navire sans alerte DSC</translation></message>
<message><source>A vessel that will pass own ship within both limits raises an alarm. A distance of 0 turns it off.</source>
<translation>Un navire qui passera du navire porteur en deçà des deux limites déclenche une alarme. Une distance de 0 la désactive.</translation></message>
<message><source>A vessel's or a person's name</source>
<translation>Nom d'un navire ou d'une personne</translation></message>
<message><source>A {} link has no key "{}"</source>
<translation>Une liaison {} n'a pas de clé "{}"</translation></message>
<message><source>A1: VHF</source>
<translation>A1 : VHF</translation></message>
<message><source>A2: MF</source>
<translation>A2 : MF</translation></message>
<message><source>A3 limit; A4 beyond</source>
<translation>Limite A3 ; A4 au-delà</translation></message>
<message><source>AIS</source>
<translation>AIS</translation></message>
<message><source>AIS </source>
<translation>AIS </translation></message>
<message><source>AIS 1, also AIS-SART</source>
<translation>AIS 1, aussi AIS-SART</translation></message>
<message><source>AIS 2, also AIS-SART</source>
<translation>AIS 2, aussi AIS-SART</translation></message>
<message><source>AIS MOB beacon</source>
<translation>Balise AIS MOB</translation></message>
<message><source>AIS and an EPIRB need an mmsi</source>
<translation>l'AIS et l'EPIRB exigent un mmsi</translation></message>
<message><source>AIS beacon</source>
<translation>Balise AIS</translation></message>
<message><source>AIS beacon only</source>
<translation>Balise AIS seule</translation></message>
<message><source>AIS beacon: %1</source>
<translation>Balise AIS : %1</translation></message>
<message><source>AIS identity</source>
<translation>Identité AIS</translation></message>
<message><source>AIS off</source>
<translation>AIS éteint</translation></message>
<message><source>AIS part {} of {} does not follow its part {}</source>
<translation>la partie AIS {} sur {} ne suit pas sa partie {}</translation></message>
<message><source>AIS receivers use 38400; most GPS receivers and radios 4800.</source>
<translation>Les récepteurs AIS utilisent 38400 ; la plupart des GPS et des radios, 4800.</translation></message>
<message><source>AIS type 24 has no part {}</source>
<translation>le type AIS 24 n’a pas de partie {}</translation></message>
<message><source>AIS type {} is too short for its header: {} bits</source>
<translation>le type AIS {} est trop court pour son en-tête : {} bits</translation></message>
<message><source>AIS type {} is too short: {} bits</source>
<translation>le type AIS {} est trop court : {} bits</translation></message>
<message><source>AIS-SART</source>
<translation>AIS-SART</translation></message>
<message><source>ALARM</source>
<translation>ALARME</translation></message>
<message><source>ALERTS WITH NO CASE: {}
</source>
<translation>ALERTES SANS DOSSIER : {}
</translation></message>
<message><source>ALONE</source>
<translation>SEULE</translation></message>
<message><source>About</source><comment>casualty</comment>
<translation>Concerne</translation></message>
<message><source>About</source><comment>subject</comment>
<translation>Objet</translation></message>
<message><source>About Watchdeck</source>
<translation>À propos de Watchdeck</translation></message>
<message><source>About this scenario</source>
<translation>À propos de ce scénario</translation></message>
<message><source>Accept only</source>
<translation>Accepter seulement</translation></message>
<message><source>Access was refused</source>
<translation>L'accès a été refusé</translation></message>
<message><source>Ack</source>
<translation>Acq.</translation></message>
<message><source>Acknowledge</source>
<translation>Acquitter</translation></message>
<message><source>Acknowledge POLLACK CHASER by DSC</source>
<translation>Accuser réception par DSC à POLLACK CHASER</translation></message>
<message><source>Acknowledge by DSC</source>
<translation>Accuser réception par DSC</translation></message>
<message><source>Acknowledge by DSC to all ships on Ch 70, as soon as you can.</source>
<translation>Accusez réception par DSC à tous les navires sur Ch 70, dès que possible.</translation></message>
<message><source>Acknowledge by DSC to all ships on the frequency of the alert: on VHF at once, on MF or HF after 1 min and within 2 min 45 s.</source>
<translation>Accusez réception par DSC à tous les navires sur la fréquence de l’alerte : en VHF aussitôt, en MF ou HF après 1 min et avant 2 min 45 s.</translation></message>
<message><source>Acknowledge by DSC to all ships on {}: after 1 min and within 2 min 45 s.</source>
<translation>Accusez réception par DSC à tous les navires sur {} : après 1 min et avant 2 min 45 s.</translation></message>
<message><source>Acknowledge everything first, so that nothing new is lost in the noise. Then a person in the water comes before people in a raft, and they before a boat that still floats. When the gateway fails, silence from the fleet says nothing about the fleet.</source>
<translation>Acquittez tout d'abord l'ensemble des alertes, pour que rien de nouveau ne se perde dans le bruit. Ensuite, une personne à l'eau passe avant les occupants d'un radeau, et ceux-ci avant un bateau qui flotte encore. Quand la passerelle satellite tombe en panne, le silence de la flotte ne dit rien de la flotte.</translation></message>
<message><source>Acknowledge the alert</source>
<translation>Acquitter l'alerte</translation></message>
<message><source>Acknowledge the alert about {0}</source>
<translation>Acquitter l'alerte : {0}</translation></message>
<message><source>Acknowledge the alert in the banner</source>
<translation>Acquitter l'alerte du bandeau</translation></message>
<message><source>Acknowledge the man overboard alarms to let the relays go.</source>
<translation>Acquittez les alarmes d'homme à la mer pour libérer les relais.</translation></message>
<message><source>Acknowledge this alert (F2)</source>
<translation>Acquitter cette alerte (F2)</translation></message>
<message><source>Acknowledge, and broadcast MAYDAY RELAY</source>
<translation>Accuser réception et diffuser un MAYDAY RELAY</translation></message>
<message><source>Acknowledged</source><comment>time to acknowledge</comment>
<translation>Acquittée</translation></message>
<message><source>Acknowledged by {}.</source>
<translation>Accusé de réception de {}.</translation></message>
<message><source>Acknowledged: {}</source>
<translation>Acquittée : {}</translation></message>
<message><source>Acknowledgement of {}</source>
<translation>Accusé de réception : {}</translation></message>
<message><source>Activated</source>
<translation>Déclenchée</translation></message>
<message><source>Activated by accident</source>
<translation>Déclenchement accidentel</translation></message>
<message><source>Activation</source>
<translation>Déclenchement</translation></message>
<message><source>Active for</source>
<translation>Active depuis</translation></message>
<message><source>Adapter</source>
<translation>Adaptateur</translation></message>
<message><source>Add</source>
<translation>Ajouter</translation></message>
<message><source>Add a bearing</source>
<translation>Ajouter un relèvement</translation></message>
<message><source>Add a bearing that crosses at 15° or more.</source>
<translation>Ajoutez un relèvement qui coupe à 15° ou plus.</translation></message>
<message><source>Add a change</source>
<translation>Ajouter un changement</translation></message>
<message><source>Add a date or a test</source>
<translation>Ajouter une échéance ou un essai</translation></message>
<message><source>Add a raster chart</source>
<translation>Ajouter une carte raster</translation></message>
<message><source>Add a raster chart…</source>
<translation>Ajouter une carte raster…</translation></message>
<message><source>Add a task</source>
<translation>Ajouter une tâche</translation></message>
<message><source>Add a vessel…</source>
<translation>Ajouter un navire…</translation></message>
<message><source>Add a waypoint here</source>
<translation>Ajouter un point de route ici</translation></message>
<message><source>Add a word</source>
<translation>Ajouter un mot</translation></message>
<message><source>Add crew</source>
<translation>Ajouter</translation></message>
<message><source>Add one, or right-click the chart. The faint ones come with the area.</source>
<translation>Ajoutez-en un, ou faites un clic droit sur la carte. Les navires estompés viennent du secteur.</translation></message>
<message><source>Add persons</source>
<translation>Ajouter des personnes</translation></message>
<message><source>Add persons…</source>
<translation>Ajouter des personnes…</translation></message>
<message><source>Add the link, and restart.</source>
<translation>Ajoutez la liaison, puis redémarrez.</translation></message>
<message><source>Add the link, or set base_unit = "none" under [boat], and restart.</source>
<translation>Ajoutez la liaison, ou mettez base_unit = "none" sous [boat], puis redémarrez.</translation></message>
<message><source>Add to the list</source>
<translation>Ajouter à la liste</translation></message>
<message><source>Added the link {}</source>
<translation>Liaison {} ajoutée</translation></message>
<message><source>Adding the recordings</source>
<translation>Ajout des enregistrements</translation></message>
<message><source>Address</source>
<translation>Adresse</translation></message>
<message><source>Addresses and subnets that may send here. Empty accepts all.</source>
<translation>Adresses et sous-réseaux autorisés à envoyer ici. Vide les accepte tous.</translation></message>
<message><source>Add…</source>
<translation>Ajouter…</translation></message>
<message><source>Adrift nearby: %1</source>
<translation>À la dérive à proximité : %1</translation></message>
<message><source>Adélie Land</source>
<translation>Terre Adélie</translation></message>
<message><source>Afghanistan</source>
<translation>Afghanistan</translation></message>
<message><source>Afloat</source>
<translation>À l'eau</translation></message>
<message><source>Africa</source>
<translation>Afrique</translation></message>
<message><source>After a crossing, the next counts once the vessel has stayed
the margin clear of the line for the dwell time.</source>
<translation>Après un franchissement, le suivant compte une fois le navire resté
au-delà de la marge pendant tout le délai.</translation></message>
<message><source>After joining or splitting, check the phase, persons and drift</source>
<translation>Après une fusion ou une scission, vérifier la phase, les personnes et la dérive</translation></message>
<message><source>After the start</source>
<translation>Après le début</translation></message>
<message><source>Age</source>
<translation>Âge</translation></message>
<message><source>Age of fix</source>
<translation>Âge du point</translation></message>
<message><source>Age of the position; ✕ is a lost target</source>
<translation>Âge de la position ; ✕ signale une cible perdue</translation></message>
<message><source>Agricultural trailer (R)</source>
<translation>Remorque agricole (R)</translation></message>
<message><source>Aground</source>
<translation>Échoué</translation></message>
<message><source>Aid to navigation</source>
<translation>Aide à la navigation</translation></message>
<message><source>Aircraft</source>
<translation>Aéronef</translation></message>
<message><source>Aircraft address</source>
<translation>Adresse d'aéronef</translation></message>
<message><source>Alarm</source>
<translation>Alarme</translation></message>
<message><source>Alarm when silent for (s)</source>
<translation>Alarme si muette pendant (s)</translation></message>
<message><source>Alarms cannot be heard</source>
<translation>Les alarmes sont inaudibles</translation></message>
<message><source>Alarms from a device name its wearer. A vessel that sends names of its own replaces these. An empty name frees the device.</source>
<translation>Les alarmes d'un appareil nomment son porteur. Si le navire envoie ses propres noms, ils remplacent ceux-ci. Un nom vide libère l'appareil.</translation></message>
<message><source>Albania</source>
<translation>Albanie</translation></message>
<message><source>Alert</source>
<translation>Alerte</translation></message>
<message><source>Alert %1: %2</source>
<translation>Alerte %1 : %2</translation></message>
<message><source>Alert message cannot be read: {}</source>
<translation>Message d'alerte illisible : {}</translation></message>
<message><source>Alert search and rescue at once, and call the vessel.</source>
<translation>Alertez immédiatement le sauvetage et appelez le navire.</translation></message>
<message><source>Alert {} is judged to be another casualty</source>
<translation>L'alerte {} est jugée concerner un autre sinistré</translation></message>
<message><source>Alert {}: {}</source>
<translation>Alerte {} : {}</translation></message>
<message><source>Alerts</source>
<translation>Alertes</translation></message>
<message><source>Alerts and reports</source>
<translation>Alertes et rapports</translation></message>
<message><source>Alerts on</source>
<translation>Alerte sur</translation></message>
<message><source>Alerts · %1</source>
<translation>Alertes · %1</translation></message>
<message><source>Alerts · %1 of %2 waiting</source>
<translation>Alertes · %1 sur %2 en attente</translation></message>
<message><source>Algeria</source>
<translation>Algérie</translation></message>
<message><source>All alerts</source>
<translation>Toutes les alertes</translation></message>
<message><source>All attempts</source>
<translation>Toutes les tentatives</translation></message>
<message><source>All files (*)</source>
<translation>Tous les fichiers (*)</translation></message>
<message><source>All hands on deck</source>
<translation>Tous sur le pont</translation></message>
<message><source>All is well</source>
<translation>Tout va bien</translation></message>
<message><source>All is well on board. We are at {}.</source>
<translation>Tout va bien à bord. Notre position : {}.</translation></message>
<message><source>All on board, or else one</source>
<translation>Toutes celles à bord, sinon une</translation></message>
<message><source>All read</source>
<translation>Tout lu</translation></message>
<message><source>All ships</source>
<translation>Tous les navires</translation></message>
<message><source>All; or links, cheapest first</source>
<translation>Tous ; ou liaisons, la moins chère d'abord</translation></message>
<message><source>All; or names, MMSIs, own ship, with commas</source>
<translation>Tous ; ou noms, MMSI, navire porteur, avec virgules</translation></message>
<message><source>Also</source>
<translation>Aussi</translation></message>
<message><source>Altitude</source>
<translation>Altitude</translation></message>
<message><source>Ambulance (SC)</source>
<translation>Ambulance (SC)</translation></message>
<message><source>American Samoa</source>
<translation>Samoa américaines</translation></message>
<message><source>An EPIRB in the Sound</source>
<translation>Une EPIRB dans la rade</translation></message>
<message><source>An EPIRB transmits</source>
<translation>Une EPIRB émet</translation></message>
<message><source>An SMS cannot be used: %1</source>
<translation>Un SMS est inutilisable : %1</translation></message>
<message><source>An alarm input has tripped on board.</source>
<translation>Une entrée d'alarme s'est déclenchée à bord.</translation></message>
<message><source>An alert is sounding, so the test would add nothing.</source>
<translation>Une alerte sonne déjà : le test n'apporterait rien.</translation></message>
<message><source>An attempt cannot be read: %1</source>
<translation>Une tentative est illisible : %1</translation></message>
<message><source>An energy store of another kind</source>
<translation>Un stockage d'énergie d'un autre type</translation></message>
<message><source>An event</source>
<translation>Un événement</translation></message>
<message><source>An event for %1…</source>
<translation>Un événement pour %1…</translation></message>
<message><source>An event here…</source>
<translation>Un événement ici…</translation></message>
<message><source>An interferer is a bare carrier, with no burst and no message.</source>
<translation>Un brouilleur est une simple porteuse, sans salve ni message.</translation></message>
<message><source>An objective</source>
<translation>Un objectif</translation></message>
<message><source>An officer ashore has acknowledged: {}</source>
<translation>Un officier à terre a acquitté : {}</translation></message>
<message><source>An officer's acknowledgement of {}</source>
<translation>Acquitté par un officier : {}</translation></message>
<message><source>An open alert stays open.</source>
<translation>Une alerte ouverte reste ouverte.</translation></message>
<message><source>An ordinary day off Plymouth</source>
<translation>Une journée ordinaire au large de Plymouth</translation></message>
<message><source>An overdue report is uncertainty, and not yet distress. Poll, ring the boat and her owner, ask who has seen her, and write down each answer. Here a neighbour had her in sight all along: a wet tarpaulin over her aerial kept her from the satellite.</source>
<translation>Un rapport en retard relève de l'incertitude, pas encore de la détresse. Interrogez, appelez le bateau et son armateur, demandez qui l'a vu et notez chaque réponse. Ici, un voisin l'avait en vue depuis le début : une bâche mouillée sur son antenne le coupait du satellite.</translation></message>
<message><source>And %1 more lines.</source>
<translation>Et %1 autres lignes.</translation></message>
<message><source>And final</source>
<translation>Et final</translation></message>
<message><source>And {} more problems</source>
<translation>Et {} autres problèmes</translation></message>
<message><source>Andorra</source>
<translation>Andorre</translation></message>
<message><source>Angola</source>
<translation>Angola</translation></message>
<message><source>Anguilla</source>
<translation>Anguilla</translation></message>
<message><source>Anonymous</source>
<translation>Anonyme</translation></message>
<message><source>Another</source>
<translation>Un autre</translation></message>
<message><source>Another centre has it</source>
<translation>Un autre centre s'en charge</translation></message>
<message><source>Another step</source>
<translation>Une autre étape</translation></message>
<message><source>Another unit…</source>
<translation>Autre moyen…</translation></message>
<message><source>Another vessel</source>
<translation>Un autre navire</translation></message>
<message><source>Answer: {}</source>
<translation>Réponse : {}</translation></message>
<message><source>Answered…</source>
<translation>A répondu…</translation></message>
<message><source>Answers crashed vehicles, takes their data, and joins them to the headset.</source>
<translation>Répond aux véhicules accidentés, reçoit leurs données et les relie au casque.</translation></message>
<message><source>Antennas and insulators</source>
<translation>Antennes et isolateurs</translation></message>
<message><source>Anti-pollution</source>
<translation>Antipollution</translation></message>
<message><source>Antigua and Barbuda</source>
<translation>Antigua-et-Barbuda</translation></message>
<message><source>Any time; or such as 5min</source>
<translation>Sans délai fixé ; ou p. ex. 5min</translation></message>
<message><source>Anyone whom only it can reach will be taken for a man overboard.</source>
<translation>Toute personne qu'il est seul à capter sera prise pour un homme à la mer.</translation></message>
<message><source>Anywhere along</source>
<translation>Le long de</translation></message>
<message><source>Anywhere along, line %1</source>
<translation>Le long de, ligne %1</translation></message>
<message><source>Apart</source>
<translation>Écart</translation></message>
<message><source>Apr</source>
<translation>avr</translation></message>
<message><source>Are you hurt?</source>
<translation>Êtes-vous blessé ?</translation></message>
<message><source>Area</source>
<translation>Zone</translation></message>
<message><source>Areas as GeoJSON</source>
<translation>Zones en GeoJSON</translation></message>
<message><source>Areas as KML</source>
<translation>Zones en KML</translation></message>
<message><source>Argentina</source>
<translation>Argentine</translation></message>
<message><source>Armenia</source>
<translation>Arménie</translation></message>
<message><source>Armoured vehicle (SB)</source>
<translation>Véhicule blindé (SB)</translation></message>
<message><source>Aruba</source>
<translation>Aruba</translation></message>
<message><source>As is usual for it</source>
<translation>Selon l'usage</translation></message>
<message><source>As of</source>
<translation>Situation au</translation></message>
<message><source>As received</source>
<translation>Tel que reçu</translation></message>
<message><source>As the unit is set.</source>
<translation>Selon le réglage de l'unité.</translation></message>
<message><source>Ashore</source><comment>stranded</comment>
<translation>Échoué</translation></message>
<message><source>Asia</source>
<translation>Asie</translation></message>
<message><source>Ask for its position, and to check the GNSS aerial.</source>
<translation>Demandez-lui sa position, et de vérifier l'antenne GNSS.</translation></message>
<message><source>Ask for the vehicle's data</source>
<translation>Demander les données du véhicule</translation></message>
<message><source>Ask the harbours that it left and was bound for</source>
<translation>Interroger les ports de départ et de destination</translation></message>
<message><source>Ask the owner or reporter for its plans and the number on board</source>
<translation>Demander à l'armateur ou au requérant ses intentions et le nombre de personnes à bord</translation></message>
<message><source>Ask the vehicle to send its data again</source>
<translation>Demander au véhicule de renvoyer ses données</translation></message>
<message><source>Ask the vessel whether it has the warning.</source>
<translation>Demandez au navire s’il a reçu l’avertissement.</translation></message>
<message><source>Ask the vessel why. If the battery runs out, it will be overdue.</source>
<translation>Demandez pourquoi au navire. Si la batterie s'épuise, il sera déclaré en retard.</translation></message>
<message><source>Ask vessels nearby to look out and report</source>
<translation>Demander aux navires proches de veiller et de rendre compte</translation></message>
<message><source>At</source><comment>time</comment>
<translation>Quand</translation></message>
<message><source>At %1 °C. </source>
<translation>À %1 °C. </translation></message>
<message><source>At 7 kn the boat runs a cable each minute, and a head is lost among the waves in less. The alarm sends the position ashore by itself, but only you can turn the boat and say what help you need.</source>
<translation>À 7 kn, le bateau parcourt une encablure par minute, et il en faut moins pour perdre une tête dans les vagues. L'alarme envoie d'elle-même la position à terre, mais vous seul pouvez faire demi-tour et dire de quelle aide vous avez besoin.</translation></message>
<message><source>At anchor</source>
<translation>Au mouillage</translation></message>
<message><source>At rest</source>
<translation>À l'arrêt</translation></message>
<message><source>At risk</source>
<translation>En danger</translation></message>
<message><source>At sea</source>
<translation>En mer</translation></message>
<message><source>At sea with %1 on board</source>
<translation>En mer avec %1 à bord</translation></message>
<message><source>At the datum</source>
<translation>Au datum</translation></message>
<message><source>At, UTC</source>
<translation>Heure, UTC</translation></message>
<message><source>Attempt {} of {}: {}.</source>
<translation>Essai {} sur {} : {}.</translation></message>
<message><source>Attempts</source>
<translation>Tentatives</translation></message>
<message><source>Audio file for %1</source>
<translation>Fichier audio pour %1</translation></message>
<message><source>Aug</source>
<translation>août</translation></message>
<message><source>Australia</source>
<translation>Australie</translation></message>
<message><source>Austria</source>
<translation>Autriche</translation></message>
<message><source>Automatically</source>
<translation>Automatiquement</translation></message>
<message><source>Autonomous device, such as a buoy</source>
<translation>Dispositif autonome, tel qu’une bouée</translation></message>
<message><source>Aviation user</source>
<translation>Utilisateur aéronautique</translation></message>
<message><source>Azerbaijan</source>
<translation>Azerbaïdjan</translation></message>
<message><source>Azimuth</source>
<translation>Azimut</translation></message>
<message><source>BEARING</source>
<translation>RELÈVEMENT</translation></message>
<message><source>BOW</source>
<translation>AVANT</translation></message>
<message><source>Back</source>
<translation>Retour</translation></message>
<message><source>Back or on a minute, ten with Shift; slower, faster</source>
<translation>Une minute en arrière ou en avant, dix avec Maj ; plus lent, plus rapide</translation></message>
<message><source>Back to the desk ashore</source>
<translation>Retour au poste à terre</translation></message>
<message><source>Bad message {}: {}</source>
<translation>Message invalide {} : {}</translation></message>
<message><source>Bahamas</source>
<translation>Bahamas</translation></message>
<message><source>Bahrain</source>
<translation>Bahreïn</translation></message>
<message><source>Bangladesh</source>
<translation>Bangladesh</translation></message>
<message><source>Barbados</source>
<translation>Barbade</translation></message>
<message><source>Base</source>
<translation>Base</translation></message>
<message><source>Base map</source>
<translation>Fond de carte</translation></message>
<message><source>Base map %1</source>
<translation>Fond de carte %1</translation></message>
<message><source>Base station</source>
<translation>Station de base</translation></message>
<message><source>Base unit</source>
<translation>Unité de base</translation></message>
<message><source>Base unit's IMEI</source>
<translation>IMEI de l'unité de base</translation></message>
<message><source>Batteries: test, and charge if needed</source>
<translation>Batteries : essai, et charge au besoin</translation></message>
<message><source>Battery</source>
<translation>Batterie</translation></message>
<message><source>Battery connections and compartment</source>
<translation>Connexions et local des batteries</translation></message>
<message><source>Battery low: {}</source>
<translation>Batterie faible : {}</translation></message>
<message><source>Battery: %1  %2</source>
<translation>Batterie : %1  %2</translation></message>
<message><source>Beacon</source>
<translation>Balise</translation></message>
<message><source>Beacon ID</source>
<translation>ID de balise</translation></message>
<message><source>Beacon active</source>
<translation>Balise active</translation></message>
<message><source>Beacon afloat: {}</source>
<translation>Balise à l'eau : {}</translation></message>
<message><source>Beacon earlier</source>
<translation>Balise, auparavant</translation></message>
<message><source>Beacon hex or SIT 185…</source>
<translation>Hex de balise ou SIT 185…</translation></message>
<message><source>Beacon number</source>
<translation>N° de balise</translation></message>
<message><source>Beacon positions disagree: {}</source>
<translation>Positions de balise discordantes : {}</translation></message>
<message><source>Beacon: </source>
<translation>Balise : </translation></message>
<message><source>Beacons</source>
<translation>Balises</translation></message>
<message><source>Bearer token</source>
<translation>Jeton Bearer</translation></message>
<message><source>Bearers</source>
<translation>Supports</translation></message>
<message><source>Bearing</source>
<translation>Relèvement</translation></message>
<message><source>Bearing {} ±{:g}° from {} at {}.</source>
<translation>Relèvement {} ±{:g}° depuis {} à {}.</translation></message>
<message><source>Bearing, ° true</source>
<translation>Relèvement, ° vrais</translation></message>
<message><source>Bearing…</source>
<translation>Relèvement…</translation></message>
<message><source>Before</source>
<translation>Avant</translation></message>
<message><source>Began to watch {}</source>
<translation>Début de la surveillance de {}</translation></message>
<message><source>Begin</source>
<translation>Commencer</translation></message>
<message><source>Belarus</source>
<translation>Biélorussie</translation></message>
<message><source>Belgium</source>
<translation>Belgique</translation></message>
<message><source>Belize</source>
<translation>Belize</translation></message>
<message><source>Benin</source>
<translation>Bénin</translation></message>
<message><source>Bermuda</source>
<translation>Bermudes</translation></message>
<message><source>Best</source>
<translation>Meilleur</translation></message>
<message><source>Bhutan</source>
<translation>Bhoutan</translation></message>
<message><source>Bits corrected</source>
<translation>Bits corrigés</translation></message>
<message><source>Blank for no answer</source>
<translation>Vide si pas de réponse</translation></message>
<message><source>Bluetooth</source>
<translation>Bluetooth</translation></message>
<message><source>Bluetooth device</source>
<translation>Appareil Bluetooth</translation></message>
<message><source>Bluetooth search beacons</source>
<translation>Balises de recherche Bluetooth</translation></message>
<message><source>Bluetooth tag</source>
<translation>Badge Bluetooth</translation></message>
<message><source>Bluetooth tags</source>
<translation>Badges Bluetooth</translation></message>
<message><source>Body, face down</source>
<translation>Corps, face dans l'eau</translation></message>
<message><source>Bolivia</source>
<translation>Bolivie</translation></message>
<message><source>Bosnia and Herzegovina</source>
<translation>Bosnie-Herzégovine</translation></message>
<message><source>Both are own ship's</source>
<translation>Les deux viennent du navire porteur</translation></message>
<message><source>Botswana</source>
<translation>Botswana</translation></message>
<message><source>Bound for</source>
<translation>Destination</translation></message>
<message><source>Brazil</source>
<translation>Brésil</translation></message>
<message><source>Bridge</source>
<translation>Passerelle</translation></message>
<message><source>Bridge display</source>
<translation>Écran de passerelle</translation></message>
<message><source>Briefing</source>
<translation>Briefing</translation></message>
<message><source>Briefing as PDF</source>
<translation>Briefing en PDF</translation></message>
<message><source>Briefing for %1</source>
<translation>Briefing pour %1</translation></message>
<message><source>Briefing: %1</source>
<translation>Briefing : %1</translation></message>
<message><source>British Virgin Islands</source>
<translation>Îles Vierges britanniques</translation></message>
<message><source>Broadcast PAN PAN</source>
<translation>Diffuser un PAN PAN</translation></message>
<message><source>Browse…</source>
<translation>Parcourir…</translation></message>
<message><source>Brunei</source>
<translation>Brunéi</translation></message>
<message><source>Bulgaria</source>
<translation>Bulgarie</translation></message>
<message><source>Bulletin</source>
<translation>Bulletin</translation></message>
<message><source>Burkina Faso</source>
<translation>Burkina Faso</translation></message>
<message><source>Burst of %1</source>
<translation>Salve de %1</translation></message>
<message><source>Burundi</source>
<translation>Burundi</translation></message>
<message><source>Bus (M3)</source>
<translation>Autobus (M3)</translation></message>
<message><source>By</source>
<translation>Par</translation></message>
<message><source>By</source><comment>means</comment>
<translation>Par</translation></message>
<message><source>By AIS, or at its base</source>
<translation>Par AIS, ou à sa base</translation></message>
<message><source>By DSC</source>
<translation>Par DSC</translation></message>
<message><source>By DSC on {}</source>
<translation>Par DSC sur {}</translation></message>
<message><source>By default it is .watchdeck-read in the folder. Each station needs its own.</source>
<translation>Par défaut, .watchdeck-read dans le dossier. Chaque station doit avoir la sienne.</translation></message>
<message><source>By hand</source>
<translation>À la main</translation></message>
<message><source>By impact</source>
<translation>Par un choc</translation></message>
<message><source>By its AIS track. </source>
<translation>D'après sa trace AIS. </translation></message>
<message><source>By the avionics</source>
<translation>Par l'avionique</translation></message>
<message><source>By the beacon</source>
<translation>Par la balise</translation></message>
<message><source>By the crew</source>
<translation>Par l'équipage</translation></message>
<message><source>By the user</source>
<translation>Par l'utilisateur</translation></message>
<message><source>By voice: {}</source>
<translation>En phonie : {}</translation></message>
<message><source>C/N0
dB-Hz</source>
<translation>C/N0
dB-Hz</translation></message>
<message><source>C/N0, dB-Hz</source>
<translation>C/N0, dB-Hz</translation></message>
<message><source>CAP message</source>
<translation>Message CAP</translation></message>
<message><source>CASE {}: {}
{}, for {}. {}. Persons: {}.
</source>
<translation>DOSSIER {} : {}
{}, depuis {}. {}. Personnes : {}.
</translation></message>
<message><source>CAUTION</source>
<translation>ATTENTION</translation></message>
<message><source>CNG</source>
<translation>GNV</translation></message>
<message><source>COG %1  SOG %2</source>
<translation>COG %1  SOG %2</translation></message>
<message><source>CPA</source>
<translation>CPA</translation></message>
<message><source>CPA {} in {}.</source>
<translation>CPA {} dans {}.</translation></message>
<message><source>CSV (*.csv *.tsv *.txt);;All files (*)</source>
<translation>CSV (*.csv *.tsv *.txt);;Tous les fichiers (*)</translation></message>
<message><source>CUT OFF</source>
<translation>ISOLÉ</translation></message>
<message><source>Cabo Verde</source>
<translation>Cap-Vert</translation></message>
<message><source>Calibration</source>
<translation>Étalonnage</translation></message>
<message><source>Call</source><comment>eCall</comment>
<translation>Appel</translation></message>
<message><source>Call</source><comment>noun</comment>
<translation>Appel</translation></message>
<message><source>Call about %1</source>
<translation>Appel au sujet de %1</translation></message>
<message><source>Call back</source>
<translation>Rappeler</translation></message>
<message><source>Call back through</source>
<translation>Rappeler via</translation></message>
<message><source>Call sign</source>
<translation>Indicatif</translation></message>
<message><source>Call the craft by every means: VHF, DSC, telephone, satellite</source>
<translation>Appeler le navire par tous les moyens : VHF, DSC, téléphone, satellite</translation></message>
<message><source>Call the owner</source>
<translation>Appeler le propriétaire</translation></message>
<message><source>Call the vessel</source>
<translation>Appeler le navire</translation></message>
<message><source>Call the vessel, then its owner. If neither shows it safe, hand over to search and rescue.</source>
<translation>Appelez le navire, puis son propriétaire. Si rien ne confirme qu'il est en sécurité, transmettez au sauvetage.</translation></message>
<message><source>Call the vessel. If it does not answer, alert search and rescue.</source>
<translation>Appelez le navire. S'il ne répond pas, alertez le sauvetage.</translation></message>
<message><source>Call the vessel: it needs help, or its transponder is set wrongly.</source>
<translation>Appelez le navire : il a besoin d'aide, ou son transpondeur est mal réglé.</translation></message>
<message><source>Call vessels near it to ask whether they need help.</source>
<translation>Appelez les navires proches pour leur demander s'ils ont besoin d'aide.</translation></message>
<message><source>Call-back</source>
<translation>Rappel</translation></message>
<message><source>Called</source>
<translation>Appelé</translation></message>
<message><source>Called off</source>
<translation>Annulée</translation></message>
<message><source>Called someone else</source>
<translation>Appel à un tiers</translation></message>
<message><source>Called the owner</source>
<translation>Appel au propriétaire</translation></message>
<message><source>Called the vessel</source>
<translation>Appel au navire</translation></message>
<message><source>Caller</source>
<translation>Appelant</translation></message>
<message><source>Calling back</source>
<translation>Rappel</translation></message>
<message><source>Calling the shore. Not heard yet</source>
<translation>Appel vers la terre. Sans réponse</translation></message>
<message><source>Calls</source>
<translation>Appels</translation></message>
<message><source>Calls every beacon in reach that is only listening</source>
<translation>Appelle toutes les balises à portée qui ne font qu'écouter</translation></message>
<message><source>Calls may go unheard. Go to the station that has the links, or start the standby.</source>
<translation>Des appels peuvent rester sans écoute. Allez à la station qui tient les liaisons, ou démarrez celle de secours.</translation></message>
<message><source>Calls on this link cannot be heard. Check the receiver, its cable and the address. The link keeps trying by itself.</source>
<translation>Les appels sur cette liaison ne sont pas reçus. Vérifiez le récepteur, son câble et l'adresse. La liaison réessaie d'elle-même.</translation></message>
<message><source>Calls on this link may be missed. Check the receiver and its aerial, and look at the raw lines under Links: noise means a wrong baud rate.</source>
<translation>Des appels peuvent être manqués sur cette liaison. Vérifiez le récepteur et son antenne, et regardez les lignes brutes sous Liaisons : du bruit signale un mauvais débit en bauds.</translation></message>
<message><source>Cambodia</source>
<translation>Cambodge</translation></message>
<message><source>Came as</source>
<translation>Provenance</translation></message>
<message><source>Cameroon</source>
<translation>Cameroun</translation></message>
<message><source>Canada</source>
<translation>Canada</translation></message>
<message><source>Cancel</source>
<translation>Annuler</translation></message>
<message><source>Cancel (%L1 written)</source>
<translation>Annuler (%L1 écrites)</translation></message>
<message><source>Cancel a false alert</source>
<translation>Annuler une fausse alerte</translation></message>
<message><source>Cancel it by voice on {} too.</source>
<translation>Annulez-la aussi en phonie sur {}.</translation></message>
<message><source>Cancel this one</source>
<translation>Annuler celui-ci</translation></message>
<message><source>Cancellation</source>
<translation>Annulation</translation></message>
<message><source>Cancellation from a beacon with no alert</source>
<translation>Annulation d'une balise sans alerte</translation></message>
<message><source>Cancelled</source>
<translation>Annulée</translation></message>
<message><source>Cancelled</source><comment>beacon</comment>
<translation>Annulée</translation></message>
<message><source>Cancelled by its sender</source>
<translation>Annulée par son émetteur</translation></message>
<message><source>Cancelled by its sender at {} UTC.</source>
<translation>Annulée par son émetteur à {} UTC.</translation></message>
<message><source>Canned messages 1 to 127, sent written out. $1, $2 and so on stand for values.</source>
<translation>Messages prédéfinis 1 à 127, envoyés en toutes lettres. $1, $2, etc. représentent des valeurs.</translation></message>
<message><source>Canned messages 1 to 127. $1, $2 and so on stand for values.</source>
<translation>Messages prédéfinis 1 à 127. $1, $2, etc. représentent des valeurs.</translation></message>
<message><source>Canned text</source>
<translation>Texte prédéfini</translation></message>
<message><source>Cannot accept a connection: %1</source>
<translation>Impossible d'accepter une connexion : %1</translation></message>
<message><source>Cannot listen on %1: %2</source>
<translation>Impossible d'écouter sur %1 : %2</translation></message>
<message><source>Cannot send to {}</source>
<translation>Envoi impossible vers {}</translation></message>
<message><source>Car (M1)</source>
<translation>Voiture (M1)</translation></message>
<message><source>Cargo</source>
<translation>Cargo</translation></message>
<message><source>Carrier</source>
<translation>Porteuse</translation></message>
<message><source>Case</source>
<translation>Dossier</translation></message>
<message><source>Case %1: %2</source>
<translation>Dossier %1 : %2</translation></message>
<message><source>Case closed: {}</source>
<translation>Dossier clos : {}</translation></message>
<message><source>Case file</source>
<translation>Fichier de dossier</translation></message>
<message><source>Case files (*.wdcase);;All files (*)</source>
<translation>Fichiers de dossier (*.wdcase);;Tous les fichiers (*)</translation></message>
<message><source>Case opened</source>
<translation>Dossier ouvert</translation></message>
<message><source>Case opened {}, in the {}: {}</source>
<translation>Dossier ouvert {}, en {} : {}</translation></message>
<message><source>Case reopened: {}</source>
<translation>Dossier rouvert : {}</translation></message>
<message><source>Case report as PDF</source>
<translation>Rapport du dossier en PDF</translation></message>
<message><source>Case report: %1</source>
<translation>Rapport du dossier : %1</translation></message>
<message><source>Case {}</source>
<translation>Dossier {}</translation></message>
<message><source>Case {} is judged to be another casualty</source>
<translation>Le dossier {} est jugé concerner un autre sinistré</translation></message>
<message><source>Case {} was reopened, and has its alerts back</source>
<translation>Le dossier {} a été rouvert et reprend ses alertes</translation></message>
<message><source>Case {}, not ticked: {}</source>
<translation>Dossier {}, non coché : {}</translation></message>
<message><source>Case {}: {}</source>
<translation>Dossier {} : {}</translation></message>
<message><source>Cases</source>
<translation>Dossiers</translation></message>
<message><source>Cases · %1</source>
<translation>Dossiers · %1</translation></message>
<message><source>Casualty</source>
<translation>Sinistré</translation></message>
<message><source>Casualty is safe</source>
<translation>Sinistré en sécurité</translation></message>
<message><source>Casualty: </source>
<translation>Sinistré : </translation></message>
<message><source>Caution</source>
<translation>Attention</translation></message>
<message><source>Cayman Islands</source>
<translation>Îles Caïmans</translation></message>
<message><source>Central African Republic</source>
<translation>République centrafricaine</translation></message>
<message><source>Centre</source>
<translation>Centre</translation></message>
<message><source>Centre</source><comment>middle</comment>
<translation>Centre</translation></message>
<message><source>Centre</source><comment>place</comment>
<translation>Centre</translation></message>
<message><source>Centre: %1</source>
<translation>Centre : %1</translation></message>
<message><source>Certificate</source>
<translation>Certificat</translation></message>
<message><source>Ch 16</source>
<translation>Ch 16</translation></message>
<message><source>Chad</source>
<translation>Tchad</translation></message>
<message><source>Chance that this plan succeeds: %1. </source>
<translation>Chances de succès de ce plan : %1. </translation></message>
<message><source>Change device</source>
<translation>Autre appareil</translation></message>
<message><source>Change the report interval</source>
<translation>Changer l'intervalle des rapports</translation></message>
<message><source>Changed the link {}</source>
<translation>Liaison {} modifiée</translation></message>
<message><source>Changed the particulars of {}</source>
<translation>Caractéristiques de {} modifiées</translation></message>
<message><source>Change…</source>
<translation>Modifier…</translation></message>
<message><source>Channel 16: {}</source>
<translation>Canal 16 : {}</translation></message>
<message><source>Channels</source>
<translation>Canaux</translation></message>
<message><source>Channels calibrated by an earlier recording: %1</source>
<translation>Canaux étalonnés par un enregistrement antérieur : %1</translation></message>
<message><source>Charge it, or change its battery.</source>
<translation>Rechargez-le ou changez sa pile.</translation></message>
<message><source>Charge or replace the device.</source>
<translation>Rechargez ou remplacez l'appareil.</translation></message>
<message><source>Chart</source>
<translation>Carte</translation></message>
<message><source>Chart, alerts, traffic, fences, details, log, links, fleet, beacons</source>
<translation>Carte, alertes, trafic, zones, détails, main courante, liaisons, flotte, balises</translation></message>
<message><source>Chased</source>
<translation>À tort</translation></message>
<message><source>Check [notify] in the configuration, and the network or modem.</source>
<translation>Vérifiez [notify] dans la configuration, ainsi que le réseau ou le modem.</translation></message>
<message><source>Check every (s)</source>
<translation>Vérifier toutes les (s)</translation></message>
<message><source>Check its power.</source>
<translation>Vérifiez son alimentation.</translation></message>
<message><source>Check mailbox every (s)</source>
<translation>Relever la boîte toutes les (s)</translation></message>
<message><source>Check that no alert is missing from the time when this computer was cut off.</source>
<translation>Vérifiez qu'il ne manque aucune alerte de la période où cet ordinateur était isolé.</translation></message>
<message><source>Check that no open alert or fence is missing, and have the disk examined.</source>
<translation>Vérifiez qu'il ne manque aucune alerte ouverte ni aucune zone, et faites examiner le disque.</translation></message>
<message><source>Check that no open alert or fence is missing, and that every computer runs the same Watchdeck. Then run "watchdeck-cli verify".</source>
<translation>Vérifiez qu'il ne manque aucune alerte ouverte ni aucune zone, et que tous les ordinateurs ont le même Watchdeck. Lancez ensuite "watchdeck-cli verify".</translation></message>
<message><source>Check that the links are up, and bring the other station back as the standby.</source>
<translation>Vérifiez que les liaisons fonctionnent, et remettez l'autre station en secours.</translation></message>
<message><source>Check the device and the radio. If they are not on board, stop watching it.</source>
<translation>Vérifiez l'appareil et la radio. Si la personne n'est pas à bord, cessez de le surveiller.</translation></message>
<message><source>Check the modem and its aerial, and try again. Or call the station.</source>
<translation>Vérifiez le modem et son antenne, puis réessayez. Ou appelez la station.</translation></message>
<message><source>Check the vessel's identity and bearers, and the account with the gateway.</source>
<translation>Vérifiez l'identité et les supports du navire, ainsi que le compte auprès de la passerelle.</translation></message>
<message><source>Check whether it is the same as eCall {}. </source>
<translation>Vérifiez si c'est le même que l'eCall {}. </translation></message>
<message><source>Checklists and tasks</source>
<translation>Check-lists et tâches</translation></message>
<message><source>Chile</source>
<translation>Chili</translation></message>
<message><source>China</source>
<translation>Chine</translation></message>
<message><source>Choose a message to read it.</source>
<translation>Choisissez un message pour le lire.</translation></message>
<message><source>Choose or type</source>
<translation>Choisissez ou saisissez</translation></message>
<message><source>Choose the outcome.</source>
<translation>Choisissez l'issue.</translation></message>
<message><source>Choose…</source>
<translation>Choisir…</translation></message>
<message><source>Christmas Island</source>
<translation>Île Christmas</translation></message>
<message><source>Circle</source>
<translation>Cercle</translation></message>
<message><source>Claim</source><comment>eCall</comment>
<translation>Assumer</translation></message>
<message><source>Class A</source>
<translation>Classe A</translation></message>
<message><source>Class A vessel</source>
<translation>Navire de classe A</translation></message>
<message><source>Class B</source>
<translation>Classe B</translation></message>
<message><source>Class B vessel</source>
<translation>Navire de classe B</translation></message>
<message><source>Classic</source>
<translation>Classique</translation></message>
<message><source>Clear</source>
<translation>Effacer</translation></message>
<message><source>Clear the line. The session stays open</source>
<translation>Libérer la ligne. La session reste ouverte</translation></message>
<message><source>Clear…</source>
<translation>Effacer…</translation></message>
<message><source>Click the alert in the list. The chart goes to it, and Details says what is known. Now press Open case there, or Ctrl+K.</source>
<translation>Cliquez sur l'alerte dans la liste. La carte s'y place, et Détails dit ce que l'on sait. Appuyez-y maintenant sur Ouvrir dossier, ou Ctrl+K.</translation></message>
<message><source>Click the chart for each waypoint, and press Draw her route again when it is done.</source>
<translation>Cliquez sur la carte pour chaque point, puis appuyez de nouveau sur Tracer la route.</translation></message>
<message><source>Close</source>
<translation>Fermer</translation></message>
<message><source>Close after (s)</source>
<translation>Fermer après (s)</translation></message>
<message><source>Close alarm</source>
<translation>Fermer l'alarme</translation></message>
<message><source>Close alert %1</source>
<translation>Fermer l'alerte %1</translation></message>
<message><source>Close approach: {}</source>
<translation>Rapprochement dangereux : {}</translation></message>
<message><source>Close by. Slow down, and mind the propeller.</source>
<translation>Tout près. Ralentissez, attention à l'hélice.</translation></message>
<message><source>Close case %1</source>
<translation>Clore le dossier %1</translation></message>
<message><source>Close case…</source>
<translation>Clore…</translation></message>
<message><source>Close idle after (s)</source>
<translation>Fermer si inactif après (s)</translation></message>
<message><source>Close it only when you can see that everyone is safe.</source>
<translation>Ne la fermez qu'en voyant que tout le monde est en sécurité.</translation></message>
<message><source>Close it only when you can see that this person is safe.</source>
<translation>Ne la fermez qu'en voyant que cette personne est en sécurité.</translation></message>
<message><source>Close it only when you know that no help is needed.</source>
<translation>Ne la fermez qu'en sachant qu'aucune aide n'est nécessaire.</translation></message>
<message><source>Close its acknowledged alerts too (%1)</source>
<translation>Fermer aussi ses alertes acquittées (%1)</translation></message>
<message><source>Close now. Slow down, follow the arrow and keep a lookout.</source>
<translation>Tout près. Ralentissez, suivez la flèche et assurez la veille.</translation></message>
<message><source>Close some, or remove their cause. Distress alerts are always listed.</source>
<translation>Fermez-en quelques-unes ou supprimez leur cause. Les alertes de détresse sont toujours affichées.</translation></message>
<message><source>Close the alarm?</source>
<translation>Fermer l'alarme ?</translation></message>
<message><source>Close the alert</source>
<translation>Fermer l'alerte</translation></message>
<message><source>Close the alert, with the reason</source>
<translation>Fermer l'alerte, avec le motif</translation></message>
<message><source>Close the case</source>
<translation>Clore le dossier</translation></message>
<message><source>Close the desk</source>
<translation>Fermer le poste</translation></message>
<message><source>Close the scenario that is being edited first.</source>
<translation>Fermez d'abord le scénario en cours de modification.</translation></message>
<message><source>Close this desk?</source>
<translation>Fermer ce poste ?</translation></message>
<message><source>Close without saving?</source>
<translation>Fermer sans enregistrer ?</translation></message>
<message><source>Closed</source><comment>beacon</comment>
<translation>Fermée</translation></message>
<message><source>Closed</source><comment>case</comment>
<translation>Clos</translation></message>
<message><source>Closed %1, which had sent nothing, to make room</source>
<translation>%1, qui n'avait rien envoyé, a été fermé pour faire de la place</translation></message>
<message><source>Closed the idle connection from %1</source>
<translation>Connexion inactive de %1 fermée</translation></message>
<message><source>Closest-approach alarm</source>
<translation>Alarme de rapprochement</translation></message>
<message><source>Closest-approach alarm set to {} within {}</source>
<translation>Alarme de rapprochement réglée à {} sous {}</translation></message>
<message><source>Closest-approach alarm turned off</source>
<translation>Alarme de rapprochement désactivée</translation></message>
<message><source>Closest-approach alarms are off, and the MOB key marks the last known position. Check the GNSS receiver and its aerial.</source>
<translation>Les alarmes de rapprochement sont inactives, et la touche MOB marque la dernière position connue. Vérifiez le récepteur GNSS et son antenne.</translation></message>
<message><source>Closest-approach alarm…</source>
<translation>Alarme de rapprochement…</translation></message>
<message><source>Close…</source>
<translation>Fermer…</translation></message>
<message><source>Clothing, injuries, where landed</source>
<translation>Vêtements, blessures, lieu de débarquement</translation></message>
<message><source>Coarse</source>
<translation>Approx.</translation></message>
<message><source>Coast station</source>
<translation>Station côtière</translation></message>
<message><source>Coast station, {}</source>
<translation>Station côtière, {}</translation></message>
<message><source>Coast stations</source>
<translation>Stations côtières</translation></message>
<message><source>Coast stations listed: {}</source>
<translation>Stations côtières répertoriées : {}</translation></message>
<message><source>Coaster</source>
<translation>Caboteur</translation></message>
<message><source>Coastline GSHHG (Wessel and Smith)</source>
<translation>Trait de côte GSHHG (Wessel et Smith)</translation></message>
<message><source>Coastline data is missing. Install the packages gmt-gshhg-low, gmt-gshhg-high and gmt-gshhg-full, then start again.</source>
<translation>Les données du trait de côte sont absentes. Installez les paquets gmt-gshhg-low, gmt-gshhg-high et gmt-gshhg-full, puis relancez.</translation></message>
<message><source>Cocos Islands</source>
<translation>Îles Cocos</translation></message>
<message><source>Coded for tests and exercises</source>
<translation>Codée pour les tests et exercices</translation></message>
<message><source>Cold water</source>
<translation>Eau froide</translation></message>
<message><source>Colder</source>
<translation>Plus loin</translation></message>
<message><source>Colombia</source>
<translation>Colombie</translation></message>
<message><source>Column {}</source>
<translation>Colonne {}</translation></message>
<message><source>Columns that are not read: %1</source>
<translation>Colonnes non lues : %1</translation></message>
<message><source>Come to the bridge</source>
<translation>Venez en passerelle</translation></message>
<message><source>Commence at</source>
<translation>Début en</translation></message>
<message><source>Commences, UTC</source>
<translation>Début, UTC</translation></message>
<message><source>Comoros</source>
<translation>Comores</translation></message>
<message><source>Compare with</source>
<translation>Comparer avec</translation></message>
<message><source>Compare…</source>
<translation>Comparer…</translation></message>
<message><source>Compose…</source>
<translation>Préparer…</translation></message>
<message><source>Compressed natural gas: jet fire or a burst tank</source>
<translation>Gaz naturel comprimé : feu torche ou éclatement du réservoir</translation></message>
<message><source>Computed</source>
<translation>Calculée</translation></message>
<message><source>Conclusion</source>
<translation>Conclusion</translation></message>
<message><source>Confirm each message</source>
<translation>Confirmer chaque message</translation></message>
<message><source>Confirm with the vessel that all is well, then close the alert.</source>
<translation>Confirmez auprès du navire que tout va bien, puis fermez l'alerte.</translation></message>
<message><source>Confirmed</source>
<translation>Confirmée</translation></message>
<message><source>Congo</source>
<translation>Congo</translation></message>
<message><source>Connect</source>
<translation>Connecter</translation></message>
<message><source>Connect a receiver or gateway</source>
<translation>Connecter un récepteur ou une passerelle</translation></message>
<message><source>Connect a receiver…</source>
<translation>Connecter un récepteur…</translation></message>
<message><source>Connect my receiver…</source>
<translation>Connecter mon récepteur…</translation></message>
<message><source>Connect timeout (s)</source>
<translation>Délai de connexion (s)</translation></message>
<message><source>Connect to</source>
<translation>Se connecter à</translation></message>
<message><source>Connected</source>
<translation>Connectée</translation></message>
<message><source>Connection refused</source>
<translation>Connexion refusée</translation></message>
<message><source>Constrained by draught</source>
<translation>Handicapé par son tirant d’eau</translation></message>
<message><source>Contact</source>
<translation>Contact</translation></message>
<message><source>Contacts</source>
<translation>Contacts</translation></message>
<message><source>Cook Islands</source>
<translation>Îles Cook</translation></message>
<message><source>Copy</source>
<translation>Copier</translation></message>
<message><source>Copy %1</source>
<translation>Copier %1</translation></message>
<message><source>Copy the MSD as hex</source>
<translation>Copier le MSD en hexa</translation></message>
<message><source>Copy the position in degrees</source>
<translation>Copier la position en degrés</translation></message>
<message><source>Corner {:c}</source>
<translation>Coin {:c}</translation></message>
<message><source>Correct by</source>
<translation>Corriger par</translation></message>
<message><source>Correct entry %1</source>
<translation>Corriger l’entrée %1</translation></message>
<message><source>Corrects No. %1: %2</source>
<translation>Corrige le n° %1 : %2</translation></message>
<message><source>Correct…</source>
<translation>Corriger…</translation></message>
<message><source>Cost</source>
<translation>Coût</translation></message>
<message><source>Costa Rica</source>
<translation>Costa Rica</translation></message>
<message><source>Could not notify {}</source>
<translation>Échec de la notification vers {}</translation></message>
<message><source>Could not notify {}: {}. It is tried again</source>
<translation>Échec de la notification vers {} : {}. Nouvel essai à venir</translation></message>
<message><source>Count everyone, with a device or without. Devices heard now: %1.</source>
<translation>Comptez tout le monde, avec ou sans appareil. Appareils reçus : %1.</translation></message>
<message><source>Count the crew by eye, and keep a lookout. Check the adapter or base unit.</source>
<translation>Comptez l'équipage à vue et assurez la veille. Vérifiez l'adaptateur ou l'unité de base.</translation></message>
<message><source>Count the crew by eye. Check the unit's power and its cable.</source>
<translation>Comptez l'équipage à vue. Vérifiez l'alimentation et le câble de l'unité.</translation></message>
<message><source>Count the persons on board</source>
<translation>Compter les personnes à bord</translation></message>
<message><source>Country</source>
<translation>Pays</translation></message>
<message><source>Course</source>
<translation>Route</translation></message>
<message><source>Course, °T</source>
<translation>Route, °T</translation></message>
<message><source>Course…</source><comment>training</comment>
<translation>Cours…</translation></message>
<message><source>Craft of a parent ship</source>
<translation>Annexe d’un navire</translation></message>
<message><source>Crash</source>
<translation>Accident</translation></message>
<message><source>Creeping line (CS)</source>
<translation>En lacets (CS)</translation></message>
<message><source>Crew</source>
<translation>Équipage</translation></message>
<message><source>Crew not watched: the radio has failed</source>
<translation>Équipage non surveillé : radio en panne</translation></message>
<message><source>Crew of %1</source>
<translation>Équipage de %1</translation></message>
<message><source>Crew overboard</source>
<translation>Équipier à la mer</translation></message>
<message><source>Croatia</source>
<translation>Croatie</translation></message>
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
<translation>Courant</translation></message>
<message><source>Current</source><comment>of the sea</comment>
<translation>Courant</translation></message>
<message><source>Current + leeway</source>
<translation>Courant + dérive vent</translation></message>
<message><source>Current TOWARDS, °T</source>
<translation>Courant VERS, °T</translation></message>
<message><source>Current towards</source>
<translation>Courant portant au</translation></message>
<message><source>Current, kn</source>
<translation>Courant, kn</translation></message>
<message><source>Cut</source><comment>message</comment>
<translation>Tronqué</translation></message>
<message><source>Cyprus</source>
<translation>Chypre</translation></message>
<message><source>Czechia</source>
<translation>Tchéquie</translation></message>
<message><source>Côte d’Ivoire</source>
<translation>Côte d’Ivoire</translation></message>
<message><source>DEMONSTRATION</source>
<translation>DÉMONSTRATION</translation></message>
<message><source>DESK</source>
<translation>POSTE</translation></message>
<message><source>DISTRESS</source>
<translation>DÉTRESSE</translation></message>
<message><source>DR Congo</source>
<translation>RD Congo</translation></message>
<message><source>DSC</source>
<translation>DSC</translation></message>
<message><source>DSC calls</source>
<translation>Appels DSC</translation></message>
<message><source>DSC calls in the audio of a VHF, MF or HF receiver.</source>
<translation>Appels DSC dans l'audio d'un récepteur VHF, MF ou HF.</translation></message>
<message><source>DSC cancelled: {}, {}</source>
<translation>DSC annulé : {}, {}</translation></message>
<message><source>DSC distress, safety and calling; no voice</source>
<translation>détresse, sécurité et appel DSC ; pas de phonie</translation></message>
<message><source>DSC distress: {}, {}</source>
<translation>Détresse DSC : {}, {}</translation></message>
<message><source>DSC receiver on a sound card</source>
<translation>Récepteur DSC sur carte son</translation></message>
<message><source>DSC routine calling, ship to ship and shore to ship</source>
<translation>appel DSC de routine, navire-navire et terre-navire</translation></message>
<message><source>DSC routine calling, ship to shore</source>
<translation>appel DSC de routine, navire-terre</translation></message>
<message><source>DSC self-test, without radiating</source>
<translation>Autotest DSC, sans émission</translation></message>
<message><source>DSC test call to a coast station</source>
<translation>Appel d’essai DSC à une station côtière</translation></message>
<message><source>Daily</source>
<translation>Quotidien</translation></message>
<message><source>Dangerous target heard again: {}</source>
<translation>Cible dangereuse de nouveau reçue : {}</translation></message>
<message><source>Dangerous target lost: {}</source>
<translation>Cible dangereuse perdue : {}</translation></message>
<message><source>Date</source>
<translation>Date</translation></message>
<message><source>Datum</source>
<translation>Datum</translation></message>
<message><source>Datum %1Z</source>
<translation>Datum %1Z</translation></message>
<message><source>Datum error</source>
<translation>Écart datum</translation></message>
<message><source>Datum worksheet</source>
<translation>Feuille de calcul du datum</translation></message>
<message><source>Datum worksheet: {} method, safety factor {:g}</source>
<translation>Feuille de calcul du datum : méthode {}, facteur de sécurité {:g}</translation></message>
<message><source>Day, dusk, night</source>
<translation>Jour, crépuscule, nuit</translation></message>
<message><source>Day, dusk, night (F5)</source>
<translation>Jour, crépuscule, nuit (F5)</translation></message>
<message><source>Days are in UTC.</source>
<translation>Les jours sont en UTC.</translation></message>
<message><source>Dead</source>
<translation>Décédé</translation></message>
<message><source>Debrief</source>
<translation>Débriefing</translation></message>
<message><source>Debrief of "%1"</source>
<translation>Débriefing de "%1"</translation></message>
<message><source>Debrief – %1</source>
<translation>Débriefing – %1</translation></message>
<message><source>Dec</source>
<translation>déc</translation></message>
<message><source>Declare</source>
<translation>Déclarer</translation></message>
<message><source>Declare the phase</source>
<translation>Déclarer la phase</translation></message>
<message><source>Default input</source>
<translation>Entrée par défaut</translation></message>
<message><source>Delete</source>
<translation>Effacer</translation></message>
<message><source>Demonstration</source>
<translation>Démonstration</translation></message>
<message><source>Denmark</source>
<translation>Danemark</translation></message>
<message><source>Description</source>
<translation>Description</translation></message>
<message><source>Details</source>
<translation>Détails</translation></message>
<message><source>Detection</source>
<translation>Détection</translation></message>
<message><source>Device</source>
<translation>Appareil</translation></message>
<message><source>Device %1</source>
<translation>Appareil %1</translation></message>
<message><source>Device address</source>
<translation>Adresse de l'appareil</translation></message>
<message><source>Device {}</source>
<translation>Appareil {}</translation></message>
<message><source>Device {} is not one that we watch.</source>
<translation>L'appareil {} n'est pas de ceux que nous surveillons.</translation></message>
<message><source>Devices worn by</source>
<translation>Appareils portés par</translation></message>
<message><source>Devices…</source>
<translation>Appareils…</translation></message>
<message><source>Dial %1</source>
<translation>Composer le %1</translation></message>
<message><source>Dictionary</source>
<translation>Dictionnaire</translation></message>
<message><source>Dictionary words</source>
<translation>Mots du dictionnaire</translation></message>
<message><source>Diesel: spill and fire</source>
<translation>Gazole : fuite et incendie</translation></message>
<message><source>Direction</source>
<translation>Direction</translation></message>
<message><source>Direction of the beacon</source>
<translation>Direction de la balise</translation></message>
<message><source>Discard them</source>
<translation>Les abandonner</translation></message>
<message><source>Dismiss</source>
<translation>Fermer</translation></message>
<message><source>Dispatch eCall %1</source>
<translation>Transmettre l'eCall %1</translation></message>
<message><source>Dispatch help</source>
<translation>Envoyer les secours</translation></message>
<message><source>Dispatch help.</source>
<translation>Envoyez les secours.</translation></message>
<message><source>Dispatch…</source>
<translation>Transmettre…</translation></message>
<message><source>Distance</source>
<translation>Distance</translation></message>
<message><source>Distance (CPA)</source>
<translation>Distance (CPA)</translation></message>
<message><source>Distress</source>
<translation>Détresse</translation></message>
<message><source>Distress acknowledgement</source>
<translation>Accusé de détresse</translation></message>
<message><source>Distress alert</source>
<translation>Alerte de détresse</translation></message>
<message><source>Distress beacon</source>
<translation>Balise de détresse</translation></message>
<message><source>Distress beacons in the audio of an FM receiver.</source>
<translation>Balises de détresse dans l'audio d'un récepteur FM.</translation></message>
<message><source>Distress call</source>
<translation>Appel de détresse</translation></message>
<message><source>Distress message</source>
<translation>Message de détresse</translation></message>
<message><source>Distress of {} closed</source>
<translation>Détresse de {} close</translation></message>
<message><source>Distress relay</source>
<translation>Relais de détresse</translation></message>
<message><source>Distress self-cancel</source>
<translation>Auto-annulation de détresse</translation></message>
<message><source>Distress tracking location</source>
<translation>Localisation avec suivi de détresse</translation></message>
<message><source>Divergence</source>
<translation>Divergence</translation></message>
<message><source>Diving</source>
<translation>Plongée</translation></message>
<message><source>Djibouti</source>
<translation>Djibouti</translation></message>
<message><source>Do a step of the DSC procedure</source>
<translation>Effectuer une étape de la procédure DSC</translation></message>
<message><source>Do it</source>
<translation>Déclencher</translation></message>
<message><source>Do not acknowledge an alert on HF, by DSC or by voice.</source>
<translation>N’accusez pas réception d’une alerte en HF, ni par DSC ni en phonie.</translation></message>
<message><source>Do not acknowledge or relay by DSC: that is for the coast station.</source>
<translation>Ni accusé de réception ni relais par DSC : c’est le rôle de la station côtière.</translation></message>
<message><source>Do not contact the vessel</source>
<translation>Ne contactez pas le navire</translation></message>
<message><source>Do not contact the vessel: a call may put its crew in danger. Tell the security authority of its flag state at once.</source>
<translation>Ne contactez pas le navire : un appel peut mettre son équipage en danger. Prévenez immédiatement l'autorité de sûreté de l'État du pavillon.</translation></message>
<message><source>Do not restart this computer before the database is back.</source>
<translation>Ne redémarrez pas cet ordinateur avant le retour de la base de données.</translation></message>
<message><source>Do them, and sign them off under Radio, Tests.</source>
<translation>Faites-les, puis visez-les dans Radio, Essais.</translation></message>
<message><source>Dominica</source>
<translation>Dominique</translation></message>
<message><source>Dominican Republic</source>
<translation>République dominicaine</translation></message>
<message><source>Done</source>
<translation>Fait</translation></message>
<message><source>Done</source><comment>task</comment>
<translation>Faite</translation></message>
<message><source>Done for {}: {}</source>
<translation>Fait pour {} : {}</translation></message>
<message><source>Done: %1</source>
<translation>Fait : %1</translation></message>
<message><source>Done: {}</source>
<translation>Fait : {}</translation></message>
<message><source>Doppler A</source>
<translation>Doppler A</translation></message>
<message><source>Doppler B</source>
<translation>Doppler B</translation></message>
<message><source>Dossier</source>
<translation>Fiche</translation></message>
<message><source>Dossier…</source>
<translation>Fiche…</translation></message>
<message><source>Doubtful, and not on the chart: %1%2</source>
<translation>Douteux, et absent de la carte : %1%2</translation></message>
<message><source>Down</source>
<translation>Coupée</translation></message>
<message><source>Drag a corner, or the middle of an edge to add one. Right-click removes a corner.</source>
<translation>Faites glisser un sommet, ou le milieu d'un côté pour en ajouter un. Le clic droit retire un sommet.</translation></message>
<message><source>Drag the centre or the rim.</source>
<translation>Faites glisser le centre ou le bord.</translation></message>
<message><source>Draught</source>
<translation>Tirant d’eau</translation></message>
<message><source>Draw a circle fence</source>
<translation>Tracer une zone circulaire</translation></message>
<message><source>Draw a polygon fence</source>
<translation>Tracer une zone polygonale</translation></message>
<message><source>Draw her route</source>
<translation>Tracer la route</translation></message>
<message><source>Draw one with the chart's circle or polygon.</source>
<translation>Tracez-en une avec le cercle ou le polygone de la carte.</translation></message>
<message><source>Dredging or underwater work</source>
<translation>Dragage ou travaux sous-marins</translation></message>
<message><source>Drift</source>
<translation>Dérive</translation></message>
<message><source>Drift error De</source>
<translation>Erreur de dérive De</translation></message>
<message><source>Drift from</source>
<translation>Dérive depuis</translation></message>
<message><source>Drift of: {}, from {}{}</source>
<translation>Dérive de : {}, depuis {}{}</translation></message>
<message><source>Drill</source>
<translation>Exercice</translation></message>
<message><source>Drop after (s)</source>
<translation>Couper après (s)</translation></message>
<message><source>Dropped</source><comment>eCall</comment>
<translation>Coupé</translation></message>
<message><source>Dropped %1 ago, and the vehicle has not called again</source>
<translation>Coupé il y a %1, et le véhicule n'a pas rappelé</translation></message>
<message><source>Dropped, waiting for the vehicle</source>
<translation>Coupé, en attente du véhicule</translation></message>
<message><source>Due</source><comment>test</comment>
<translation>À faire</translation></message>
<message><source>Due %1</source>
<translation>Attendus %1</translation></message>
<message><source>Due in minutes</source>
<translation>Délai en minutes</translation></message>
<message><source>Dutch Caribbean</source>
<translation>Caraïbes néerlandaises</translation></message>
<message><source>Dwell</source>
<translation>Délai</translation></message>
<message><source>EPIRB active</source>
<translation>EPIRB active</translation></message>
<message><source>EPIRB battery</source>
<translation>Batterie de l’EPIRB</translation></message>
<message><source>EPIRB distress, to 406.1 MHz</source>
<translation>détresse EPIRB, jusqu’à 406.1 MHz</translation></message>
<message><source>EPIRB emission</source>
<translation>émission EPIRB</translation></message>
<message><source>EPIRB hydrostatic release</source>
<translation>Largueur hydrostatique de l’EPIRB</translation></message>
<message><source>EPIRB with AIS</source>
<translation>EPIRB avec AIS</translation></message>
<message><source>EPIRB, float-free</source>
<translation>EPIRB à largage automatique</translation></message>
<message><source>EPIRB-AIS</source>
<translation>EPIRB-AIS</translation></message>
<message><source>EPIRB: self-test, mounting and release</source>
<translation>EPIRB : autotest, support et largueur</translation></message>
<message><source>ESCALATED</source>
<translation>AGGRAVÉE</translation></message>
<message><source>ETA</source>
<translation>ETA</translation></message>
<message><source>EXERCISE</source>
<translation>EXERCICE</translation></message>
<message><source>EXERCISE – %1</source>
<translation>EXERCICE – %1</translation></message>
<message><source>EXERCISE: DO NOT TRANSMIT</source>
<translation>EXERCICE : NE PAS ÉMETTRE</translation></message>
<message><source>Each receiver or feed appears here with its state, its rate and its last raw lines.
Connect one by USB or serial port, over the network, or from a file.</source>
<translation>Chaque récepteur ou flux apparaît ici avec son état, son débit et ses dernières lignes brutes.
Connectez-en un par port USB ou série, par le réseau ou depuis un fichier.</translation></message>
<message><source>Earlier</source>
<translation>Auparavant</translation></message>
<message><source>Earlier</source><comment>eCall</comment>
<translation>Avant</translation></message>
<message><source>Earliest</source>
<translation>Plus ancienne</translation></message>
<message><source>East cardinal beacon</source>
<translation>Balise cardinale est</translation></message>
<message><source>East cardinal buoy</source>
<translation>Bouée cardinale est</translation></message>
<message><source>Ecuador</source>
<translation>Équateur</translation></message>
<message><source>Eddystone tag</source>
<translation>Badge Eddystone</translation></message>
<message><source>Edit</source>
<translation>Modifier</translation></message>
<message><source>Edit %1</source>
<translation>Modifier %1</translation></message>
<message><source>Edit fence</source>
<translation>Modifier la zone</translation></message>
<message><source>Edit link %1</source>
<translation>Modifier la liaison %1</translation></message>
<message><source>Edit…</source>
<translation>Modifier…</translation></message>
<message><source>Egypt</source>
<translation>Égypte</translation></message>
<message><source>El Salvador</source>
<translation>Salvador</translation></message>
<message><source>Elevation</source>
<translation>Élévation</translation></message>
<message><source>Emergency</source>
<translation>Urgence</translation></message>
<message><source>Emergency call</source>
<translation>Appel d'urgence</translation></message>
<message><source>Emergency wreck buoy</source>
<translation>Bouée d’épave d’urgence</translation></message>
<message><source>Empty for the default input.</source>
<translation>Vide pour l'entrée par défaut.</translation></message>
<message><source>Empty for the default output.</source>
<translation>Vide pour la sortie par défaut.</translation></message>
<message><source>Encoded</source>
<translation>Codée</translation></message>
<message><source>Encoded position</source>
<translation>Position codée</translation></message>
<message><source>End eCall %1</source>
<translation>Terminer l'eCall %1</translation></message>
<message><source>End the session</source>
<translation>Terminer la session</translation></message>
<message><source>End the session when help has arrived.</source>
<translation>Terminez la session à l'arrivée des secours.</translation></message>
<message><source>End the sessions that are done with. The journal holds the data of each call.</source>
<translation>Terminez les sessions traitées. Le journal conserve les données de chaque appel.</translation></message>
<message><source>Ended</source>
<translation>Terminé</translation></message>
<message><source>Ended</source><comment>eCall</comment>
<translation>Terminés</translation></message>
<message><source>Ended %1: %2</source>
<translation>Terminé le %1 : %2</translation></message>
<message><source>Ended and filtered</source>
<translation>Échus et filtrés</translation></message>
<message><source>Ended sessions stay here until their data expires.</source>
<translation>Les sessions terminées restent ici jusqu'à l'expiration de leurs données.</translation></message>
<message><source>Ended: %1</source>
<translation>Terminée : %1</translation></message>
<message><source>Endurance</source>
<translation>Autonomie</translation></message>
<message><source>End…</source>
<translation>Terminer…</translation></message>
<message><source>Energy</source>
<translation>Énergie</translation></message>
<message><source>Engine</source>
<translation>Moteur</translation></message>
<message><source>Engine trouble</source>
<translation>Avarie moteur</translation></message>
<message><source>Enter</source><comment>in the log</comment>
<translation>Inscrire</translation></message>
<message><source>Enter</source><comment>key</comment>
<translation>Entrée</translation></message>
<message><source>Enter a beacon's hex or a SIT 185; open a MEOSAR recording</source>
<translation>Saisir un hex de balise ou un SIT 185 ; ouvrir un enregistrement MEOSAR</translation></message>
<message><source>Enter by hand</source>
<translation>Saisir à la main</translation></message>
<message><source>Enter wind and current</source>
<translation>Saisir le vent et le courant</translation></message>
<message><source>Enter wind and current, and plan the search</source>
<translation>Saisir le vent et le courant, et planifier la recherche</translation></message>
<message><source>Enter wind and current, and work out the drift</source>
<translation>Saisir le vent et le courant, et calculer la dérive</translation></message>
<message><source>Entered (UTC)</source>
<translation>Inscrit (UTC)</translation></message>
<message><source>Entered by mistake: take off the list</source>
<translation>Saisi par erreur : retirer de la liste</translation></message>
<message><source>Entries printed to %1: %2</source>
<translation>Entrées imprimées dans %1 : %2</translation></message>
<message><source>Entries written to %1: %2.</source>
<translation>Entrées écrites dans %1 : %2.</translation></message>
<message><source>Entry</source>
<translation>Entrée</translation></message>
<message><source>Equatorial Guinea</source>
<translation>Guinée équatoriale</translation></message>
<message><source>Eritrea</source>
<translation>Érythrée</translation></message>
<message><source>Error of the current</source>
<translation>Erreur sur le courant</translation></message>
<message><source>Error of the wind</source>
<translation>Erreur sur le vent</translation></message>
<message><source>Errors</source>
<translation>Erreurs</translation></message>
<message><source>Esc</source>
<translation>Échap</translation></message>
<message><source>Estimate</source>
<translation>Estime</translation></message>
<message><source>Estonia</source>
<translation>Estonie</translation></message>
<message><source>Eswatini</source>
<translation>Eswatini</translation></message>
<message><source>Ethiopia</source>
<translation>Éthiopie</translation></message>
<message><source>Europe</source>
<translation>Europe</translation></message>
<message><source>Events</source>
<translation>Événements</translation></message>
<message><source>Event…</source>
<translation>Événement…</translation></message>
<message><source>Every (%1 to %2 min)</source>
<translation>Toutes les (%1 à %2 min)</translation></message>
<message><source>Every alert and action appears here, with its time and operator.</source>
<translation>Chaque alerte et chaque action apparaît ici, avec son heure et son opérateur.</translation></message>
<message><source>Every alert is handled in the same order: acknowledge it, open a case, send help, and only then work out the details. A beacon on the casualty gives fresh positions, so a unit can go straight to it.</source>
<translation>Toute alerte se traite dans le même ordre : l'acquitter, ouvrir un dossier, envoyer les secours, et seulement ensuite régler les détails. Une balise sur le sinistré donne des positions récentes : un moyen peut donc aller droit dessus.</translation></message>
<message><source>Every unit is sailing its pattern. Press Nothing found when one has done.</source>
<translation>Tous les moyens suivent leur circuit. Appuyez sur Rien trouvé quand l'un a terminé.</translation></message>
<message><source>Every unit is still watched, but may lack its name and contacts. Mend the file, then import it under Fleet or start again.</source>
<translation>Toutes les unités restent surveillées, mais leur nom et leurs contacts peuvent manquer. Corrigez le fichier, puis importez-le sous Flotte ou redémarrez.</translation></message>
<message><source>Exercise on this…</source>
<translation>En faire un exercice…</translation></message>
<message><source>Expanding square (SS)</source>
<translation>Carrés croissants (SS)</translation></message>
<message><source>Expired</source>
<translation>Expiré</translation></message>
<message><source>Export</source>
<translation>Exporter</translation></message>
<message><source>Export CAP…</source>
<translation>Exporter CAP…</translation></message>
<message><source>Export CSV…</source>
<translation>Exporter…</translation></message>
<message><source>Export an incident</source>
<translation>Exporter un incident</translation></message>
<message><source>Export an incident…</source>
<translation>Exporter un incident…</translation></message>
<message><source>Export the dispatch as CAP 1.2</source>
<translation>Exporter l'envoi en CAP 1.2</translation></message>
<message><source>Export the entries found</source>
<translation>Exporter les entrées trouvées</translation></message>
<message><source>Export the fleet</source>
<translation>Exporter la flotte</translation></message>
<message><source>Export the fleet…</source>
<translation>Exporter la flotte…</translation></message>
<message><source>Export the log</source>
<translation>Exporter la main courante</translation></message>
<message><source>Export the log…</source>
<translation>Exporter la main courante…</translation></message>
<message><source>Exported, with gaps</source>
<translation>Exporté, avec des lacunes</translation></message>
<message><source>FAILED</source>
<translation>ÉCHEC</translation></message>
<message><source>Facts that this version cannot read are left out of the first state: {}.</source>
<translation>Les faits que cette version ne sait pas lire sont omis de l'état initial : {}.</translation></message>
<message><source>Failed</source><comment>test</comment>
<translation>Échec</translation></message>
<message><source>Falkland Islands</source>
<translation>Îles Malouines</translation></message>
<message><source>False alarm</source>
<translation>Fausse alarme</translation></message>
<message><source>False alarm, chased</source>
<translation>Fausse alerte, avec sortie</translation></message>
<message><source>False alert</source>
<translation>Fausse alerte</translation></message>
<message><source>Faroe Islands</source>
<translation>Îles Féroé</translation></message>
<message><source>Fast</source>
<translation>Rapide</translation></message>
<message><source>Fastest</source>
<translation>Maximale</translation></message>
<message><source>Fate</source>
<translation>Sort</translation></message>
<message><source>Fate…</source>
<translation>Sort…</translation></message>
<message><source>Fault: a boat loses satellite coverage</source>
<translation>Panne : un bateau perd la couverture satellite</translation></message>
<message><source>Fault: a link of the station fails</source>
<translation>Panne : une liaison de la station</translation></message>
<message><source>Fault: a vessel's AIS fails</source>
<translation>Panne : l'AIS d'un navire</translation></message>
<message><source>Feb</source>
<translation>févr</translation></message>
<message><source>Fence</source>
<translation>Zone</translation></message>
<message><source>Fence round here…</source>
<translation>Zone autour de ce point…</translation></message>
<message><source>Fence {}</source>
<translation>Zone {}</translation></message>
<message><source>Fence {} removed</source>
<translation>Zone {} supprimée</translation></message>
<message><source>Fence {} set: {}; {}</source>
<translation>Zone {} définie : {} ; {}</translation></message>
<message><source>Fences</source>
<translation>Zones</translation></message>
<message><source>Fiji</source>
<translation>Fidji</translation></message>
<message><source>File</source>
<translation>Fichier</translation></message>
<message><source>Fill this in first.</source>
<translation>Remplissez d'abord ce champ.</translation></message>
<message><source>Filled in from the case. An empty section is left out. Once issued it cannot be changed; copy or save it to send it.</source>
<translation>Rempli d'après le dossier. Une rubrique vide est omise. Une fois émis, il n'est plus modifiable ; copiez-le ou enregistrez-le pour l'envoyer.</translation></message>
<message><source>Filter the inbox</source>
<translation>Filtrer les messages</translation></message>
<message><source>Filtered</source>
<translation>Filtré</translation></message>
<message><source>Filter…</source>
<translation>Filtrer…</translation></message>
<message><source>Find</source>
<translation>Rechercher</translation></message>
<message><source>Find a name, MMSI, IMEI, call sign, VIN, fence, position, channel or frequency (Ctrl+F)</source>
<translation>Chercher un nom, MMSI, IMEI, indicatif, VIN, une zone, une position, un canal ou une fréquence (Ctrl+F)</translation></message>
<message><source>Find a vessel, or go to a position</source>
<translation>Rechercher un navire ou aller à une position</translation></message>
<message><source>Find among %L1</source>
<translation>Chercher parmi %L1</translation></message>
<message><source>Find in the fleet</source>
<translation>Chercher dans la flotte</translation></message>
<message><source>Find it by eye or radar.</source>
<translation>Repérez-la à vue ou au radar.</translation></message>
<message><source>Find out how many are at risk</source>
<translation>Établir le nombre de personnes en danger</translation></message>
<message><source>Find the casualty</source>
<translation>Retrouver le sinistré</translation></message>
<message><source>Find the casualty: {0}</source>
<translation>Retrouver le sinistré : {0}</translation></message>
<message><source>Finish</source>
<translation>Terminer</translation></message>
<message><source>Finish the exercise?</source>
<translation>Terminer l'exercice ?</translation></message>
<message><source>Finish to have it scored, or go back on the timeline.</source>
<translation>Terminez pour obtenir la note, ou revenez en arrière sur la chronologie.</translation></message>
<message><source>Finland</source>
<translation>Finlande</translation></message>
<message><source>First call</source>
<translation>Premier appel</translation></message>
<message><source>First leg</source>
<translation>Première branche</translation></message>
<message><source>First retry within (s)</source>
<translation>Premier nouvel essai sous (s)</translation></message>
<message><source>First waypoint</source>
<translation>Premier point de route</translation></message>
<message><source>Fishing</source>
<translation>Pêche</translation></message>
<message><source>Fishing vessel</source>
<translation>Navire de pêche</translation></message>
<message><source>Fit the chart</source>
<translation>Cadrer la carte</translation></message>
<message><source>Fitted</source>
<translation>Présente</translation></message>
<message><source>Fix %1 ago</source>
<translation>Point il y a %1</translation></message>
<message><source>Fixed</source>
<translation>Point à</translation></message>
<message><source>Fleet</source>
<translation>Flotte</translation></message>
<message><source>Fleet register</source>
<translation>Registre de la flotte</translation></message>
<message><source>Fleet vessel
AIS fix %1 ago</source>
<translation>Navire de la flotte
Point AIS il y a %1</translation></message>
<message><source>Fleet vessel
Fix %1 ago</source>
<translation>Navire de la flotte
Point il y a %1</translation></message>
<message><source>Float-free</source>
<translation>Largage auto</translation></message>
<message><source>Float-free IMEI</source>
<translation>IMEI de la balise</translation></message>
<message><source>Float-free beacon</source>
<translation>Balise à largage automatique</translation></message>
<message><source>Folder</source>
<translation>Dossier</translation></message>
<message><source>Folder of SIT 185 alerts</source>
<translation>Dossier d'alertes SIT 185</translation></message>
<message><source>Follow own ship</source>
<translation>Suivre le navire porteur</translation></message>
<message><source>Follow own ship (no position yet)</source>
<translation>Suivre le navire porteur (pas encore de position)</translation></message>
<message><source>For</source><comment>distance</comment>
<translation>Sur</translation></message>
<message><source>For</source><comment>duration</comment>
<translation>Pendant</translation></message>
<message><source>For $1, $2 and so on, with commas</source>
<translation>Pour $1, $2, etc., avec des virgules</translation></message>
<message><source>For UDP and TCP. A bare port serves this computer alone; 0.0.0.0:5060 serves the network.</source>
<translation>Pour UDP et TCP. Un port seul ne dessert que cet ordinateur ; 0.0.0.0:5060 dessert le réseau.</translation></message>
<message><source>For good; or such as 20min</source>
<translation>Sans fin ; ou p. ex. 20min</translation></message>
<message><source>For sea area %1 it lacks %2.</source>
<translation>Pour la zone océanique %1, il lui manque %2.</translation></message>
<message><source>For the adapter to take a poll.</source>
<translation>Pour que l'adaptateur accepte une interrogation.</translation></message>
<message><source>For the debrief, such as: the kayaker</source>
<translation>Pour le débriefing, p. ex. : le kayakiste</translation></message>
<message><source>For the fleet</source>
<translation>Pour la flotte</translation></message>
<message><source>For the log; needed if it is overdue</source>
<translation>Pour la main courante ; requis s'il est en retard</translation></message>
<message><source>For the network, and for messages that were not announced.</source>
<translation>Le réseau, et les messages qui n'ont pas été annoncés.</translation></message>
<message><source>For the source, each as name=value.</source>
<translation>Pour la source, chacun sous la forme nom=valeur.</translation></message>
<message><source>Forecast</source>
<translation>Prévision</translation></message>
<message><source>Forecast of {}: {}</source>
<translation>Prévision de {} : {}</translation></message>
<message><source>Forecasts (*.grib2 *.grb2 *.grib *.grb *.nc *.nc4);;All files (*)</source>
<translation>Prévisions (*.grib2 *.grb2 *.grib *.grb *.nc *.nc4);;Tous les fichiers (*)</translation></message>
<message><source>Found</source><comment>time to find</comment>
<translation>Retrouvé</translation></message>
<message><source>Found after %1</source>
<translation>Retrouvé après %1</translation></message>
<message><source>Found safe</source>
<translation>Retrouvé sain et sauf</translation></message>
<message><source>Frames that could not be made anonymous are left out: {}.</source>
<translation>Les trames qui n'ont pas pu être anonymisées sont omises : {}.</translation></message>
<message><source>France</source>
<translation>France</translation></message>
<message><source>Free text</source>
<translation>Texte libre</translation></message>
<message><source>French Guiana</source>
<translation>Guyane française</translation></message>
<message><source>French Polynesia</source>
<translation>Polynésie française</translation></message>
<message><source>French Southern Lands</source>
<translation>Terres australes françaises</translation></message>
<message><source>Frequency</source>
<translation>Fréquence</translation></message>
<message><source>Frequency entered for the alert of {}</source>
<translation>Fréquence saisie pour l’alerte de {}</translation></message>
<message><source>Frequency of the alert</source>
<translation>Fréquence de l’alerte</translation></message>
<message><source>Fresh MSD</source>
<translation>Nouv. MSD</translation></message>
<message><source>From</source>
<translation>De</translation></message>
<message><source>From</source><comment>day</comment>
<translation>Du</translation></message>
<message><source>From</source><comment>source</comment>
<translation>Source</translation></message>
<message><source>From</source><comment>station</comment>
<translation>De</translation></message>
<message><source>From outside the beacon</source>
<translation>De l'extérieur de la balise</translation></message>
<message><source>From the shore</source>
<translation>De la terre</translation></message>
<message><source>From the shore, for %1</source>
<translation>De la terre, pour %1</translation></message>
<message><source>From the tables, for eyes by day</source>
<translation>D'après les tables, à vue de jour</translation></message>
<message><source>From us</source>
<translation>Depuis nous</translation></message>
<message><source>From vessels</source>
<translation>Des navires</translation></message>
<message><source>From, UTC</source>
<translation>Depuis, UTC</translation></message>
<message><source>Front leading light</source>
<translation>Feu d’alignement antérieur</translation></message>
<message><source>Full screen</source>
<translation>Plein écran</translation></message>
<message><source>Full screen on or off</source>
<translation>Plein écran</translation></message>
<message><source>Further callers get the busy signal; their data is still taken.</source>
<translation>Les appelants suivants entendent la tonalité d'occupation ; leurs données sont quand même reçues.</translation></message>
<message><source>Further callers wait their turn.</source>
<translation>Les suivantes attendent leur tour.</translation></message>
<message><source>Further positions of its route, one a line</source>
<translation>Autres positions de sa route, une par ligne</translation></message>
<message><source>Further problems: %1.</source>
<translation>Autres problèmes : %1.</translation></message>
<message><source>Fused</source>
<translation>Fusionnée</translation></message>
<message><source>GMDSS radio log</source>
<translation>Journal radio GMDSS</translation></message>
<message><source>GRIB or CF NetCDF, with the wind at 10 m or the current at the surface. The part round the start is kept with the case.</source>
<translation>GRIB ou NetCDF CF, avec le vent à 10 m ou le courant de surface. La partie autour de l'origine est conservée avec le dossier.</translation></message>
<message><source>Gabon</source>
<translation>Gabon</translation></message>
<message><source>Gambia</source>
<translation>Gambie</translation></message>
<message><source>Garbled DSC distress call, perhaps about {}</source>
<translation>Appel de détresse DSC altéré, concernant peut-être {}</translation></message>
<message><source>Gateway password</source>
<translation>Mot de passe passerelle</translation></message>
<message><source>Gateway user</source>
<translation>Compte passerelle</translation></message>
<message><source>Gateway's estimate</source>
<translation>Estimation de la passerelle</translation></message>
<message><source>Gave up notifying {}: {}</source>
<translation>Notification vers {} abandonnée : {}</translation></message>
<message><source>GeoJSON, GPX or KML (*.geojson *.json *.gpx *.kml);;All files (*)</source>
<translation>GeoJSON, GPX ou KML (*.geojson *.json *.gpx *.kml);;Tous les fichiers (*)</translation></message>
<message><source>Geofence</source>
<translation>Zone surveillée</translation></message>
<message><source>Georgia</source>
<translation>Géorgie</translation></message>
<message><source>Germany</source>
<translation>Allemagne</translation></message>
<message><source>Get back to the person</source>
<translation>Revenir sur la personne</translation></message>
<message><source>Get the datum right</source>
<translation>Bien placer le datum</translation></message>
<message><source>Get the datum right: {0}</source>
<translation>Bien placer le datum : {0}</translation></message>
<message><source>Ghana</source>
<translation>Ghana</translation></message>
<message><source>Gibraltar</source>
<translation>Gibraltar</translation></message>
<message><source>Give a name and a password.</source>
<translation>Indiquez un nom et un mot de passe.</translation></message>
<message><source>Give a name.</source>
<translation>Indiquez un nom.</translation></message>
<message><source>Give the date as 2028-03-14, or as 2028-03.</source>
<translation>Indiquez la date sous la forme 2028-03-14 ou 2028-03.</translation></message>
<message><source>Give the drift a start first: the forecast is cut out round it.</source>
<translation>Donnez d'abord une origine à la dérive : la prévision est découpée autour d'elle.</translation></message>
<message><source>Give the route as 1 to {} positions.</source>
<translation>Indiquez l’itinéraire en 1 à {} positions.</translation></message>
<message><source>Give the same name again, from a later time, for a new answer.</source>
<translation>Reprenez le même nom, à partir d'un instant ultérieur, pour une nouvelle réponse.</translation></message>
<message><source>Give the time as 14:05, or as 2026-03-14 14:05.</source>
<translation>Indiquez l'heure sous la forme 14:05 ou 2026-03-14 14:05.</translation></message>
<message><source>Give the water's temperature under Weather for guidance.</source>
<translation>Donnez la température de l'eau sous Météo pour avoir une indication.</translation></message>
<message><source>Give to the watch</source>
<translation>Transmettre à la veille</translation></message>
<message><source>Give two days as 2026-03-14, the earlier first.</source>
<translation>Indiquez deux jours sous la forme 2026-03-14, le plus ancien d’abord.</translation></message>
<message><source>Go back to the strongest point, then move {} or its opposite.</source>
<translation>Revenez au point le plus fort, puis faites route au {} ou à l'opposé.</translation></message>
<message><source>Go on</source>
<translation>Continuer</translation></message>
<message><source>Go on with it</source>
<translation>Reprendre</translation></message>
<message><source>Go to %1</source>
<translation>Aller à %1</translation></message>
<message><source>Go to them. Acknowledging shows them that they have been heard.</source>
<translation>Allez la voir. L'acquittement lui montre qu'elle a été entendue.</translation></message>
<message><source>Graticule</source>
<translation>Carroyage</translation></message>
<message><source>Greece</source>
<translation>Grèce</translation></message>
<message><source>Greenland</source>
<translation>Groenland</translation></message>
<message><source>Grenada</source>
<translation>Grenade</translation></message>
<message><source>Group of ships</source>
<translation>Groupe de navires</translation></message>
<message><source>Guadeloupe</source>
<translation>Guadeloupe</translation></message>
<message><source>Guatemala</source>
<translation>Guatemala</translation></message>
<message><source>Guinea</source>
<translation>Guinée</translation></message>
<message><source>Guinea-Bissau</source>
<translation>Guinée-Bissau</translation></message>
<message><source>Guyana</source>
<translation>Guyana</translation></message>
<message><source>Haiti</source>
<translation>Haïti</translation></message>
<message><source>Hand over</source>
<translation>Transmettre</translation></message>
<message><source>Hand over %1</source>
<translation>Transmettre %1</translation></message>
<message><source>Hand over the watch</source>
<translation>Transmettre la veille</translation></message>
<message><source>Hand over the watch…</source>
<translation>Transmettre la veille…</translation></message>
<message><source>Hand over…</source>
<translation>Transmettre…</translation></message>
<message><source>Hand the call and its data to responders</source>
<translation>Passer l'appel et ses données aux secours</translation></message>
<message><source>Handed over to %1</source>
<translation>Transmis à %1</translation></message>
<message><source>Handed over to {}.
{}</source>
<translation>Transmis à {}.
{}</translation></message>
<message><source>Handed to another centre</source>
<translation>Transféré à un autre centre</translation></message>
<message><source>Handheld VHF</source>
<translation>VHF portative</translation></message>
<message><source>Hang up</source>
<translation>Raccrocher</translation></message>
<message><source>Hang up on eCall %1?</source>
<translation>Raccrocher l'eCall %1 ?</translation></message>
<message><source>Harbour, firing range, anchorage…</source>
<translation>Port, champ de tir, mouillage…</translation></message>
<message><source>Have harbours and anchorages checked on the spot</source>
<translation>Faire vérifier sur place les ports et les mouillages</translation></message>
<message><source>Have it replaced, and sign it off under Radio, Tests.</source>
<translation>Faites le remplacement, puis visez-le dans Radio, Essais.</translation></message>
<message><source>He is in the water, and his boat steams on</source>
<translation>Il est à l'eau, et son bateau poursuit sa route</translation></message>
<message><source>He went out alone, in yellow oilskins and a lifejacket. She will run on the autopilot until the tank is dry.</source>
<translation>Il est sorti seul, en ciré jaune et gilet de sauvetage. Le bateau continuera sous pilote automatique jusqu'à la panne sèche.</translation></message>
<message><source>Heading</source>
<translation>Cap</translation></message>
<message><source>Heard</source>
<translation>Reçu</translation></message>
<message><source>Heard</source><comment>beacon</comment>
<translation>Reçue</translation></message>
<message><source>Heard on %1</source>
<translation>Reçue sur %1</translation></message>
<message><source>Heard {} times{}.</source>
<translation>Reçue {} fois{}.</translation></message>
<message><source>Heard{}.</source>
<translation>Reçue{}.</translation></message>
<message><source>Hears search beacons, and sends replies and texts to them.</source>
<translation>Reçoit les balises de recherche et leur envoie réponses et textes.</translation></message>
<message><source>Hearse (SD)</source>
<translation>Corbillard (SD)</translation></message>
<message><source>Heat map</source>
<translation>Carte de chaleur</translation></message>
<message><source>Heavy quadricycle (L7e)</source>
<translation>Quadricycle lourd (L7e)</translation></message>
<message><source>Heavy truck (N3)</source>
<translation>Poids lourd (N3)</translation></message>
<message><source>Helicopter</source>
<translation>Hélicoptère</translation></message>
<message><source>Help</source><comment>rescue</comment>
<translation>Moyens</translation></message>
<message><source>Help has arrived</source>
<translation>Les secours sont arrivés</translation></message>
<message><source>Help is coming</source>
<translation>Les secours arrivent</translation></message>
<message><source>Help is coming. Stay where you are.</source>
<translation>Les secours arrivent. Restez sur place.</translation></message>
<message><source>Help knows: an officer has the alarm</source>
<translation>Secours avisés : un officier s'en charge</translation></message>
<message><source>Help sent</source>
<translation>Aide envoyée</translation></message>
<message><source>Help was given</source>
<translation>Aide apportée</translation></message>
<message><source>Her AIS fails…</source>
<translation>Son AIS tombe en panne…</translation></message>
<message><source>Hex ID</source>
<translation>ID hexa</translation></message>
<message><source>Hex or SIT 185</source>
<translation>Hexa ou SIT 185</translation></message>
<message><source>Hex or SIT 185…</source>
<translation>Hexa ou SIT 185…</translation></message>
<message><source>Hide stations</source>
<translation>Stations masquées</translation></message>
<message><source>Hide; the menu brings it back</source>
<translation>Masquer ; le menu le rétablit</translation></message>
<message><source>High-speed craft</source>
<translation>Engin à grande vitesse</translation></message>
<message><source>High-voltage battery: shock, and fire that can start late</source>
<translation>Batterie haute tension : électrisation, et feu parfois tardif</translation></message>
<message><source>Hold</source><comment>eCall</comment>
<translation>Attente</translation></message>
<message><source>Hold the device or tag close to this computer</source>
<translation>Approchez l'appareil ou le badge de l'ordinateur</translation></message>
<message><source>Hold {} until the signal falls.</source>
<translation>Tenez le {} jusqu'à ce que le signal baisse.</translation></message>
<message><source>Home port</source>
<translation>Port d'attache</translation></message>
<message><source>Homing</source>
<translation>Homing</translation></message>
<message><source>Homing in fog</source>
<translation>Radioralliement dans la brume</translation></message>
<message><source>Homing · %1</source>
<translation>Homing · %1</translation></message>
<message><source>Honduras</source>
<translation>Honduras</translation></message>
<message><source>Hong Kong</source>
<translation>Hong Kong</translation></message>
<message><source>Host not found</source>
<translation>Hôte introuvable</translation></message>
<message><source>How is it connected?</source>
<translation>Comment est-il raccordé ?</translation></message>
<message><source>How it reads</source>
<translation>Lecture</translation></message>
<message><source>How it reads will be shown here.</source>
<translation>Sa lecture s'affichera ici.</translation></message>
<message><source>How long one attempt may take before it is begun again.</source>
<translation>Durée maximale d'une tentative avant de recommencer.</translation></message>
<message><source>How long the gateway may take over one message.</source>
<translation>Temps laissé à la passerelle pour un message.</translation></message>
<message><source>How many</source>
<translation>Combien</translation></message>
<message><source>How many are at risk is not known.</source>
<translation>Le nombre de personnes en danger est inconnu.</translation></message>
<message><source>How many are on board?</source>
<translation>Combien à bord ?</translation></message>
<message><source>How many are you?</source>
<translation>Combien êtes-vous ?</translation></message>
<message><source>However a call for help comes, it is one line in one list, and begins with the same key.</source>
<translation>Quelle que soit sa voie, un appel à l'aide est une ligne dans une seule liste, et commence par la même touche.</translation></message>
<message><source>Hungary</source>
<translation>Hongrie</translation></message>
<message><source>Hydrogen under high pressure: its flame is invisible</source>
<translation>Hydrogène sous haute pression : sa flamme est invisible</translation></message>
<message><source>Hz from the carrier</source>
<translation>Hz depuis la porteuse</translation></message>
<message><source>I and Q seem to be swapped, or the spectrum inverted</source>
<translation>I et Q semblent permutés, ou le spectre inversé</translation></message>
<message><source>I have checked this call, and mean to send it</source>
<translation>J’ai vérifié cet appel et je veux l’envoyer</translation></message>
<message><source>I saw a red light in the sky to the south-east, a quarter of an hour ago, a long way out.</source>
<translation>J'ai vu une lumière rouge dans le ciel au sud-est, il y a un quart d'heure, loin au large.</translation></message>
<message><source>IAMSAR, errors by time</source>
<translation>IAMSAR, erreurs selon la durée</translation></message>
<message><source>IMEI</source>
<translation>IMEI</translation></message>
<message><source>IMO</source>
<translation>OMI</translation></message>
<message><source>IN THE WATER</source>
<translation>À L'EAU</translation></message>
<message><source>INSTRUCTOR</source>
<translation>INSTRUCTEUR</translation></message>
<message><source>IQ has 2 channels, not {}</source>
<translation>l’IQ a 2 canaux, et non {}</translation></message>
<message><source>Ice report</source>
<translation>Bulletin des glaces</translation></message>
<message><source>Iceland</source>
<translation>Islande</translation></message>
<message><source>Identity</source>
<translation>Identité</translation></message>
<message><source>If all is well, close the alert with the reason.</source>
<translation>Si tout va bien, fermez l’alerte en indiquant le motif.</translation></message>
<message><source>If it does not call again, call it back. </source>
<translation>S'il ne rappelle pas, rappelez-le. </translation></message>
<message><source>If it has its own modem</source>
<translation>Si elle a son propre modem</translation></message>
<message><source>If it is known</source>
<translation>S’il est connu</translation></message>
<message><source>If it is not ticked in time, a warning sounds.</source>
<translation>Si elle n'est pas cochée à temps, un avertissement sonne.</translation></message>
<message><source>If it is set, each request must show it in its Authorization header.</source>
<translation>S'il est défini, chaque requête doit le présenter dans son en-tête Authorization.</translation></message>
<message><source>If it was sent by mistake, stop it at the radio and cancel it by voice.</source>
<translation>Si elle est partie par erreur, arrêtez-la sur la radio et annulez-la en phonie.</translation></message>
<message><source>If ships nearby are needed, relay the alert by DSC and by voice.</source>
<translation>S’il faut l’aide des navires proches, relayez l’alerte par DSC et en phonie.</translation></message>
<message><source>If the gateway asks for one.</source>
<translation>Si la passerelle en demande un.</translation></message>
<message><source>If the relay came from a ship, acknowledge it by DSC on {}.</source>
<translation>Si le relais vient d’un navire, accusez-en réception par DSC sur {}.</translation></message>
<message><source>If their device stays silent, this becomes a man overboard alarm.</source>
<translation>Si son appareil reste muet, ceci deviendra une alarme d'homme à la mer.</translation></message>
<message><source>If you can help, acknowledge by voice on {}.</source>
<translation>Si vous pouvez aider, accusez réception en phonie sur {}.</translation></message>
<message><source>If you sent a MAYDAY, cancel it by radio.</source>
<translation>Si vous avez lancé un MAYDAY, annulez-le par radio.</translation></message>
<message><source>Ignored %1: it is not in the allow list</source>
<translation>%1 ignoré : absent de la liste autorisée</translation></message>
<message><source>Import</source>
<translation>Importer</translation></message>
<message><source>Import %1</source>
<translation>Importer %1</translation></message>
<message><source>Import coast stations</source>
<translation>Importer des stations côtières</translation></message>
<message><source>Import fences</source>
<translation>Importer des zones</translation></message>
<message><source>Import fences…</source>
<translation>Importer des zones…</translation></message>
<message><source>Import the fleet</source>
<translation>Importer la flotte</translation></message>
<message><source>Import the fleet…</source>
<translation>Importer la flotte…</translation></message>
<message><source>Import…</source>
<translation>Importer…</translation></message>
<message><source>In</source><comment>delay</comment>
<translation>Dans</translation></message>
<message><source>In %1: %2</source>
<translation>Dans %1 : %2</translation></message>
<message><source>In case a ring is missed. Each check may be charged.</source>
<translation>Au cas où une sonnerie serait manquée. Chaque relève peut être facturée.</translation></message>
<message><source>In distress</source>
<translation>En détresse</translation></message>
<message><source>In doubt: %1.</source>
<translation>Doute : %1.</translation></message>
<message><source>In port</source>
<translation>Au port</translation></message>
<message><source>In port?</source>
<translation>Au port ?</translation></message>
<message><source>In reach</source>
<translation>À portée</translation></message>
<message><source>In the MSD, {}.</source>
<translation>Dans le MSD, {}.</translation></message>
<message><source>In the case, declare another phase, or the same one again.</source>
<translation>Dans le dossier, déclarez une autre phase, ou de nouveau la même.</translation></message>
<message><source>In the fix</source>
<translation>Dans le point</translation></message>
<message><source>In the register: %1</source>
<translation>Au registre : %1</translation></message>
<message><source>In the water</source>
<translation>À l’eau</translation></message>
<message><source>In the water for %1. </source>
<translation>À l'eau depuis %1. </translation></message>
<message><source>In the water since</source>
<translation>À l'eau depuis</translation></message>
<message><source>In the water since {}Z at least.</source>
<translation>À l'eau depuis {}Z au moins.</translation></message>
<message><source>In use by another program, or this login is not in the dialout group</source>
<translation>Utilisé par un autre programme, ou ce compte n'est pas dans le groupe dialout</translation></message>
<message><source>Inbox</source>
<translation>Messages</translation></message>
<message><source>Incident</source>
<translation>Incident</translation></message>
<message><source>India</source>
<translation>Inde</translation></message>
<message><source>Indonesia</source>
<translation>Indonésie</translation></message>
<message><source>Inform a rescue centre by any means.</source>
<translation>Informez un centre de sauvetage par tout moyen.</translation></message>
<message><source>Inform the coast station or the rescue centre.</source>
<translation>Informez la station côtière ou le centre de sauvetage.</translation></message>
<message><source>Inform the rescue centre.</source>
<translation>Informez le centre de sauvetage.</translation></message>
<message><source>Injuries, the road, what the caller said</source>
<translation>Blessés, la route, ce qu'a dit l'appelant</translation></message>
<message><source>Inmarsat-C</source>
<translation>Inmarsat-C</translation></message>
<message><source>Inmarsat-C adapter</source>
<translation>Adaptateur Inmarsat-C</translation></message>
<message><source>Inmarsat-C number</source>
<translation>Numéro Inmarsat-C</translation></message>
<message><source>Input</source>
<translation>Entrée</translation></message>
<message><source>Input {}</source>
<translation>Entrée {}</translation></message>
<message><source>Inputs</source>
<translation>Entrées</translation></message>
<message><source>Inquiry</source>
<translation>Enquête</translation></message>
<message><source>Instead, on the track of %1 between those times</source>
<translation>Plutôt sur la trace de %1 entre ces heures</translation></message>
<message><source>Instructor</source>
<translation>Instructeur</translation></message>
<message><source>Instructor – %1</source>
<translation>Instructeur – %1</translation></message>
<message><source>Interferer %1</source>
<translation>Brouilleur %1</translation></message>
<message><source>Interferer on {}, at {}</source>
<translation>Brouilleur sur {}, en {}</translation></message>
<message><source>Interferer on {}, not located</source>
<translation>Brouilleur sur {}, non localisé</translation></message>
<message><source>Interval</source>
<translation>Intervalle</translation></message>
<message><source>Interval of the beacon of %1</source>
<translation>Intervalle de la balise de %1</translation></message>
<message><source>Interval {}</source>
<translation>Intervalle {}</translation></message>
<message><source>Interval…</source>
<translation>Intervalle…</translation></message>
<message><source>Iran</source>
<translation>Iran</translation></message>
<message><source>Iraq</source>
<translation>Irak</translation></message>
<message><source>Ireland</source>
<translation>Irlande</translation></message>
<message><source>Iridium DirectIP</source>
<translation>Iridium DirectIP</translation></message>
<message><source>Iridium modem</source>
<translation>Modem Iridium</translation></message>
<message><source>Iridium through Ground Control's web hook and send interface.</source>
<translation>Iridium par le webhook et l'interface d'envoi de Ground Control.</translation></message>
<message><source>Iridium: %1</source>
<translation>Iridium : %1</translation></message>
<message><source>Is this the same casualty? %1. %2.</source>
<translation>Est-ce le même sinistré ? %1. %2.</translation></message>
<message><source>Is this the same vehicle as eCall %1? In doubt: %2.</source>
<translation>Est-ce le même véhicule que l'eCall %1 ? Doute : %2.</translation></message>
<message><source>Isolated danger beacon</source>
<translation>Balise de danger isolé</translation></message>
<message><source>Isolated danger buoy</source>
<translation>Bouée de danger isolé</translation></message>
<message><source>Israel</source>
<translation>Israël</translation></message>
<message><source>Issue</source>
<translation>Émettre</translation></message>
<message><source>Issue a SIT 185</source>
<translation>Émettre un SIT 185</translation></message>
<message><source>Issue a SITREP</source>
<translation>Émettre un SITREP</translation></message>
<message><source>Issued</source>
<translation>Émis</translation></message>
<message><source>It came where SIT 185 alerts come, but {}.</source>
<translation>Il est arrivé là où arrivent les alertes SIT 185, mais {}.</translation></message>
<message><source>It cannot be read: %1.</source>
<translation>Lecture impossible : %1.</translation></message>
<message><source>It cannot be used: %1.</source>
<translation>Inutilisable : %1.</translation></message>
<message><source>It cannot happen in the past.</source>
<translation>Cela ne peut pas se produire dans le passé.</translation></message>
<message><source>It comes from the fleet file. An edit lasts until that file changes.</source>
<translation>Il provient du fichier de la flotte. Une modification dure jusqu'à ce que ce fichier change.</translation></message>
<message><source>It crossed the fence.</source>
<translation>Il a franchi la limite de la zone.</translation></message>
<message><source>It gives no position</source>
<translation>Sans position</translation></message>
<message><source>It goes in straight lines, so put its base in open water.</source>
<translation>Il va en ligne droite : placez donc sa base en eau libre.</translation></message>
<message><source>It has been acknowledged. If you can help, tell the rescue centre.</source>
<translation>Il en a été accusé réception. Si vous pouvez aider, prévenez le centre de sauvetage.</translation></message>
<message><source>It has been called off.</source>
<translation>L'appel a été annulé.</translation></message>
<message><source>It has been switched off by its wearer.</source>
<translation>Son porteur l'a éteinte.</translation></message>
<message><source>It has ended its monitoring, and gave no recent position.</source>
<translation>Il a mis fin à son suivi sans donner de position récente.</translation></message>
<message><source>It has ended its monitoring, but not in any harbour that is known.</source>
<translation>Il a mis fin à son suivi, mais hors de tout port connu.</translation></message>
<message><source>It has gone silent. Go back to where it was last heard.</source>
<translation>Elle s'est tue. Retournez là où elle a été reçue en dernier.</translation></message>
<message><source>It has gone silent. Make for the last fix, and allow for drift.</source>
<translation>Elle s'est tue. Ralliez le dernier point en tenant compte de la dérive.</translation></message>
<message><source>It has no objectives</source>
<translation>Aucun objectif</translation></message>
<message><source>It is entered in the radio log, in your name.</source>
<translation>Il est inscrit au journal radio, à votre nom.</translation></message>
<message><source>It is fitted for sea area %1.</source>
<translation>Il est équipé pour la zone océanique %1.</translation></message>
<message><source>It is followed as it grows or is rotated.</source>
<translation>Il est suivi quand il grandit ou change par rotation.</translation></message>
<message><source>It is heard only through other beacons. Widen the search.</source>
<translation>Elle n'est reçue que par d'autres balises. Élargissez la recherche.</translation></message>
<message><source>It is not in the register</source>
<translation>Elle n'est pas au registre</translation></message>
<message><source>It is repeated until the unit answers. Each report is a paid message.</source>
<translation>L'ordre est répété jusqu'à ce que l'unité réponde. Chaque rapport est un message payant.</translation></message>
<message><source>It is scored as it stands. To go on another day, close the window instead.</source>
<translation>Il est noté en l'état. Pour continuer un autre jour, fermez plutôt la fenêtre.</translation></message>
<message><source>It is too long to be read here.</source>
<translation>Il est trop long pour être lu ici.</translation></message>
<message><source>It is watched whenever it is on. Holding its button for 5 s calls for help, and again cancels. Switch it off before leaving the vessel.</source>
<translation>Il est surveillé dès qu'il est allumé. Un appui de 5 s sur son bouton appelle à l'aide, un second annule. Éteignez-le avant de débarquer.</translation></message>
<message><source>It is {} ahead.</source>
<translation>Elle est à {} sur l’avant.</translation></message>
<message><source>It leaves the chart, and no vessel is flagged for it. The radio log records this.</source>
<translation>Il quitte la carte, et aucun navire n’est plus signalé à son titre. Le journal radio le consigne.</translation></message>
<message><source>It may be a beacon that is too weak to read. Look for its next bursts, ask the mission control centre, and call vessels near it.</source>
<translation>C'est peut-être une balise trop faible pour être lue. Guettez ses prochaines salves, interrogez le centre de contrôle de mission et appelez les navires proches.</translation></message>
<message><source>It may belong to case %1, %2. %3.</source>
<translation>Elle relève peut-être du dossier %1, %2. %3.</translation></message>
<message><source>It may start a search when our reports stop.</source>
<translation>Elle risque de lancer une recherche quand nos rapports cesseront.</translation></message>
<message><source>It moves what drifts, and limits what look-outs see. The trainee knows only what the briefing says.</source>
<translation>Elle déplace ce qui dérive et limite ce que voient les veilleurs. Le stagiaire ne sait que ce que dit le briefing.</translation></message>
<message><source>It opened the case</source>
<translation>Elle a ouvert le dossier</translation></message>
<message><source>It passed through between two reports.</source>
<translation>Il l'a traversée entre deux rapports.</translation></message>
<message><source>It reports, but has had no fix.</source>
<translation>Il émet ses rapports, mais n'a obtenu aucun point.</translation></message>
<message><source>It reports, but its last fix is at least {} h old.</source>
<translation>Il émet ses rapports, mais son dernier point date d'au moins {} h.</translation></message>
<message><source>It says neither that it is active nor that it is being tested.</source>
<translation>L'émission n'indique ni activation ni test.</translation></message>
<message><source>It sends the status of an active SART, but its MMSI is not a beacon's.</source>
<translation>Il émet l'état d'un SART actif, mais son MMSI n'est pas celui d'une balise.</translation></message>
<message><source>It starts from the beacon's fix of {}Z. </source>
<translation>Elle part du point de la balise de {}Z. </translation></message>
<message><source>It still hears, alarms and notifies, but no other desk sees that, and it sends nothing to vessels. Do not restart it. Mend the database or the network, and what is waiting is saved by itself.</source>
<translation>Elle écoute, alarme et notifie toujours, mais aucun autre poste ne le voit, et elle n'envoie rien aux navires. Ne la redémarrez pas. Réparez la base de données ou le réseau : ce qui attend s'enregistrera tout seul.</translation></message>
<message><source>It still repeats. Only after consulting the rescue centre or a coast station, end it with a DSC acknowledgement.</source>
<translation>Elle se répète encore. Seulement après avoir consulté le centre de sauvetage ou une station côtière, mettez-y fin par un accusé de réception DSC.</translation></message>
<message><source>It stops sending its position, and keeps listening. Wake makes it send again.</source>
<translation>Elle cesse d'envoyer sa position et reste à l'écoute. Réveiller la fait émettre à nouveau.</translation></message>
<message><source>It was opened from a file. An attempt's debrief can start it again.</source>
<translation>Il a été ouvert depuis un fichier. Le débriefing d'une tentative permet de le relancer.</translation></message>
<message><source>It was silent until a searcher woke it.</source>
<translation>Elle était muette avant qu'un sauveteur la réveille.</translation></message>
<message><source>It will not come up again.</source>
<translation>Il n’y aura plus de rappel.</translation></message>
<message><source>Italy</source>
<translation>Italie</translation></message>
<message><source>Its IMEI or its telephone number, as in the fleet register.</source>
<translation>Son IMEI ou son numéro de téléphone, comme au registre de la flotte.</translation></message>
<message><source>Its MMSI</source>
<translation>Son MMSI</translation></message>
<message><source>Its MMSI, such as 972990001; blank for none</source>
<translation>Son MMSI, comme 972990001 ; vide sinon</translation></message>
<message><source>Its alerts end with it.</source>
<translation>Ses alertes prennent fin avec elle.</translation></message>
<message><source>Its base unit has lost the vessel's supply at sea.</source>
<translation>Son unité de base a perdu l'alimentation du bord en mer.</translation></message>
<message><source>Its files are read once, and left where they are.</source>
<translation>Ses fichiers sont lus une fois et laissés en place.</translation></message>
<message><source>Its fix moves their man overboard alarm.</source>
<translation>Son point déplace l'alarme d'homme à la mer de cette personne.</translation></message>
<message><source>Its float-free beacon has left the vessel, which may have sunk.</source>
<translation>Sa balise à largage automatique a quitté le navire, qui a peut-être coulé.</translation></message>
<message><source>Its message has not been read.</source>
<translation>Son message n'a pas été lu.</translation></message>
<message><source>Its name and contacts go. Its unit is still watched, by its number.</source>
<translation>Son nom et ses contacts sont effacés. Son unité reste surveillée, sous son numéro.</translation></message>
<message><source>Its number; blank for free text</source>
<translation>Son numéro ; vide pour un texte libre</translation></message>
<message><source>Its own alert ends, and its fix moves the man overboard alarm.</source>
<translation>Sa propre alerte prend fin, et son point déplace l'alarme d'homme à la mer.</translation></message>
<message><source>Its own alert was not heard here.</source>
<translation>Sa propre alerte n’a pas été reçue ici.</translation></message>
<message><source>Its own position and the bearings disagree. Check the compass, and both places.</source>
<translation>Sa position et les relèvements divergent. Vérifiez le compas, et les deux endroits.</translation></message>
<message><source>Its position</source>
<translation>Sa position</translation></message>
<message><source>Its report named no satellite.</source>
<translation>Son rapport ne citait aucun satellite.</translation></message>
<message><source>Its reports have had gaps, and may stop again.</source>
<translation>Ses rapports ont connu des interruptions et peuvent cesser de nouveau.</translation></message>
<message><source>Its reports have stopped. Its approach is reckoned from the last one.</source>
<translation>Ses rapports ont cessé. Son rapprochement est estimé d’après le dernier.</translation></message>
<message><source>Its sender has cancelled this alert.</source>
<translation>Son émetteur a annulé cette alerte.</translation></message>
<message><source>Its silence raises no alarm now. Ask whether it is safely moored; if not, start monitoring by hand.</source>
<translation>Son silence ne déclenche plus d'alarme. Demandez s'il est bien amarré ; sinon, lancez le suivi à la main.</translation></message>
<message><source>Its silence will raise no alarm until it starts again. Distress still does.</source>
<translation>Son silence ne déclenchera aucune alarme jusqu'à la reprise du suivi. Une détresse, si.</translation></message>
<message><source>Its start, its end or a part was not received.</source>
<translation>Son début, sa fin ou une partie n’a pas été reçu.</translation></message>
<message><source>Its time runs from the first alert about the same thing.</source>
<translation>Son délai court depuis la première alerte sur le même sujet.</translation></message>
<message><source>Its wearer did not answer the dead-man warning.</source>
<translation>Son porteur n'a pas répondu à l'avertissement d'homme mort.</translation></message>
<message><source>Its wearer is calling for help.</source>
<translation>Son porteur appelle à l'aide.</translation></message>
<message><source>JOINING</source>
<translation>CONNEXION</translation></message>
<message><source>Jamaica</source>
<translation>Jamaïque</translation></message>
<message><source>Jan</source>
<translation>janv</translation></message>
<message><source>Japan</source>
<translation>Japon</translation></message>
<message><source>Join</source>
<translation>Lier</translation></message>
<message><source>Join case %1</source>
<translation>Joindre au dossier %1</translation></message>
<message><source>Join the alerts into one case</source>
<translation>Réunir les alertes en un dossier</translation></message>
<message><source>Joined alert {}: {}.</source>
<translation>Liée à l'alerte {} : {}.</translation></message>
<message><source>Joined by %1</source>
<translation>Rattaché par %1</translation></message>
<message><source>Joined with {}. {}</source>
<translation>Fusion avec : {}. {}</translation></message>
<message><source>Join…</source>
<translation>Lier…</translation></message>
<message><source>Jordan</source>
<translation>Jordanie</translation></message>
<message><source>Jul</source>
<translation>juil</translation></message>
<message><source>Jun</source>
<translation>juin</translation></message>
<message><source>Kayak with a person</source>
<translation>Kayak avec une personne</translation></message>
<message><source>Kazakhstan</source>
<translation>Kazakhstan</translation></message>
<message><source>Keep</source>
<translation>Garder</translation></message>
<message><source>Keep</source><comment>edits</comment>
<translation>Valider</translation></message>
<message><source>Keep apart</source>
<translation>Garder distincts</translation></message>
<message><source>Keep recordings (h)</source>
<translation>Conserver le son (h)</translation></message>
<message><source>Keep the person in sight, throw a lifebuoy and turn back to the mark. Send MAYDAY on channel 16.</source>
<translation>Gardez la personne en vue, lancez une bouée et revenez sur la marque. Lancez un MAYDAY sur le canal 16.</translation></message>
<message><source>Keep the screen in sight. Connect or unmute the speakers, and run the sound test from the menu.</source>
<translation>Gardez l'écran en vue. Branchez ou réactivez les haut-parleurs, puis lancez le test sonore depuis le menu.</translation></message>
<message><source>Keep the watch, and deal with whatever comes.</source>
<translation>Assurez la veille et traitez ce qui se présente.</translation></message>
<message><source>Keep watch on {}.</source>
<translation>Gardez la veille sur {}.</translation></message>
<message><source>Kenya</source>
<translation>Kenya</translation></message>
<message><source>Keys</source>
<translation>Raccourcis</translation></message>
<message><source>Kilometres</source>
<translation>Kilomètres</translation></message>
<message><source>Kilometres an hour</source>
<translation>Kilomètres par heure</translation></message>
<message><source>Kind</source>
<translation>Type</translation></message>
<message><source>Kiribati</source>
<translation>Kiribati</translation></message>
<message><source>Knots</source>
<translation>Nœuds</translation></message>
<message><source>Knows of</source>
<translation>Renseigne sur</translation></message>
<message><source>Kuwait</source>
<translation>Koweït</translation></message>
<message><source>Kyrgyzstan</source>
<translation>Kirghizistan</translation></message>
<message><source>LATE since %1Z</source>
<translation>EN RETARD depuis %1Z</translation></message>
<message><source>LEADING</source>
<translation>PRINCIPALE</translation></message>
<message><source>LIVE WATCH</source>
<translation>VEILLE RÉELLE</translation></message>
<message><source>LOST</source>
<translation>PERDU</translation></message>
<message><source>LOST: </source>
<translation>PERDU : </translation></message>
<message><source>LPG</source>
<translation>GPL</translation></message>
<message><source>LPG: the gas is heavier than air, and the tank can explode</source>
<translation>GPL : le gaz est plus lourd que l'air, et le réservoir peut exploser</translation></message>
<message><source>Language</source>
<translation>Langue</translation></message>
<message><source>Language and units</source>
<translation>Langue et unités</translation></message>
<message><source>Language and units…</source>
<translation>Langue et unités…</translation></message>
<message><source>Laos</source>
<translation>Laos</translation></message>
<message><source>Last SITREP</source>
<translation>Dernier SITREP</translation></message>
<message><source>Last action, %1 by %2: %3</source>
<translation>Dernière action, %1 par %2 : %3</translation></message>
<message><source>Last error: %1</source>
<translation>Dernière erreur : %1</translation></message>
<message><source>Last heard</source>
<translation>Dernière réception</translation></message>
<message><source>Last heard on AIS</source>
<translation>Dernière réception AIS</translation></message>
<message><source>Last known</source>
<translation>Dernière position</translation></message>
<message><source>Last known position</source>
<translation>Dernière position connue</translation></message>
<message><source>Last lines</source>
<translation>Dernières lignes</translation></message>
<message><source>Last lines from %1</source>
<translation>Dernières lignes de %1</translation></message>
<message><source>Last position</source>
<translation>Dernière position</translation></message>
<message><source>Last raw lines</source>
<translation>Dernières lignes brutes</translation></message>
<message><source>Last signed off</source>
<translation>Dernier visa</translation></message>
<message><source>Late</source>
<translation>Tardif</translation></message>
<message><source>Late %1</source>
<translation>Tardifs %1</translation></message>
<message><source>Late by %1</source>
<translation>En retard de %1</translation></message>
<message><source>Late message about a closed alert</source>
<translation>Message tardif sur une alerte fermée</translation></message>
<message><source>Later ones wait 6 and 60 times as long.</source>
<translation>Les suivants attendent 6 et 60 fois plus longtemps.</translation></message>
<message><source>Latvia</source>
<translation>Lettonie</translation></message>
<message><source>Law enforcement</source>
<translation>Forces de l’ordre</translation></message>
<message><source>Layers</source>
<translation>Couches</translation></message>
<message><source>Leave empty to use the first that is switched on.</source>
<translation>Laissez vide pour utiliser le premier qui est allumé.</translation></message>
<message><source>Leaving harbour: how many are on board?</source>
<translation>Appareillage : combien à bord ?</translation></message>
<message><source>Lebanon</source>
<translation>Liban</translation></message>
<message><source>Leeway modifier</source>
<translation>Correctif dérive vent</translation></message>
<message><source>Leeway multiplier</source>
<translation>Multiplicateur dérive vent</translation></message>
<message><source>Left datum</source>
<translation>Datum gauche</translation></message>
<message><source>Left on board</source>
<translation>Restent à bord</translation></message>
<message><source>Left out: %1</source>
<translation>Écarté : %1</translation></message>
<message><source>Length</source><comment>duration</comment>
<translation>Durée</translation></message>
<message><source>Length, colour, rig, survival gear</source>
<translation>Longueur, couleur, gréement, matériel de survie</translation></message>
<message><source>Length, colour, type</source>
<translation>Longueur, couleur, type</translation></message>
<message><source>Length, side or diameter</source>
<translation>Longueur, côté ou diamètre</translation></message>
<message><source>Lesotho</source>
<translation>Lesotho</translation></message>
<message><source>Lesson</source>
<translation>Leçon</translation></message>
<message><source>Liberia</source>
<translation>Libéria</translation></message>
<message><source>Libya</source>
<translation>Libye</translation></message>
<message><source>Liechtenstein</source>
<translation>Liechtenstein</translation></message>
<message><source>Light</source>
<translation>Feu</translation></message>
<message><source>Light quadricycle (L6e)</source>
<translation>Quadricycle léger (L6e)</translation></message>
<message><source>Light vessel or rig</source>
<translation>Bateau-feu ou plate-forme</translation></message>
<message><source>Likeliest</source>
<translation>Plus probable</translation></message>
<message><source>Line</source>
<translation>Ligne</translation></message>
<message><source>Line {}: {}</source>
<translation>Ligne {} : {}</translation></message>
<message><source>Lines a second</source>
<translation>Lignes par seconde</translation></message>
<message><source>Lines/s</source>
<translation>Lignes/s</translation></message>
<message><source>Link</source>
<translation>Liaison</translation></message>
<message><source>Link {} cannot listen for personal devices.</source>
<translation>La liaison {} ne peut pas recevoir les appareils individuels.</translation></message>
<message><source>Link {} is connected</source>
<translation>Liaison {} connectée</translation></message>
<message><source>Link {} is connected but silent</source>
<translation>Liaison {} connectée, mais muette</translation></message>
<message><source>Link {} is down</source>
<translation>Liaison {} coupée</translation></message>
<message><source>Link {} is listening</source>
<translation>Liaison {} à l'écoute</translation></message>
<message><source>Link {} is listening but silent</source>
<translation>Liaison {} à l'écoute, mais muette</translation></message>
<message><source>Link {} is off</source>
<translation>Liaison {} désactivée</translation></message>
<message><source>Link {} is silent</source>
<translation>Liaison {} muette</translation></message>
<message><source>Link {} is starting</source>
<translation>Liaison {} en cours de démarrage</translation></message>
<message><source>Links</source>
<translation>Liaisons</translation></message>
<message><source>Links and log</source>
<translation>Liaisons et main courante</translation></message>
<message><source>Links are changed at the station that leads, by a supervisor who is signed in.</source>
<translation>Les liaisons se modifient à la station principale, par un superviseur connecté.</translation></message>
<message><source>Links belong to the live watch, and cannot be changed from this window.</source>
<translation>Les liaisons appartiennent à la veille réelle et ne peuvent pas être modifiées depuis cette fenêtre.</translation></message>
<message><source>Links cannot be changed here.</source>
<translation>Les liaisons ne sont pas modifiables ici.</translation></message>
<message><source>List of files read</source>
<translation>Liste des fichiers lus</translation></message>
<message><source>Listed</source>
<translation>Inscrit</translation></message>
<message><source>Listed callers</source>
<translation>Appelants inscrits</translation></message>
<message><source>Listen on</source>
<translation>Écouter sur</translation></message>
<message><source>Listen on {} for 5 min, while a coast station answers.</source>
<translation>Écoutez sur {} pendant 5 min, le temps qu’une station côtière réponde.</translation></message>
<message><source>Listen on {} for the MAYDAY, and answer it.</source>
<translation>Écoutez le MAYDAY sur {}, et répondez-y.</translation></message>
<message><source>Listen on {} for the cancellation by voice, or call the vessel and ask.</source>
<translation>Écoutez sur {} l’annulation en phonie, ou appelez le navire pour vérifier.</translation></message>
<message><source>Listen on {} for the distress traffic.</source>
<translation>Écoutez le trafic de détresse sur {}.</translation></message>
<message><source>Listen on {} for the message.</source>
<translation>Écoutez le message sur {}.</translation></message>
<message><source>Listen on {}. An alert repeats within 4½ min, and a sound copy takes the place of this one.</source>
<translation>Écoutez sur {}. Une alerte se répète sous 4½ min, et une copie correcte remplacera celle-ci.</translation></message>
<message><source>Listening</source>
<translation>À l'écoute</translation></message>
<message><source>Listening. Ignored: {:.0f} foreign, {:.0f} malformed.</source>
<translation>À l'écoute. Ignorés : {:.0f} étrangers, {:.0f} mal formés.</translation></message>
<message><source>Listening. Switch it on, and it appears here.</source>
<translation>À l'écoute. Allumez-le et il apparaîtra ici.</translation></message>
<message><source>Listens for the Bluetooth LE tags and beacons within reach.</source>
<translation>Écoute les badges et balises Bluetooth LE à portée.</translation></message>
<message><source>Lithuania</source>
<translation>Lituanie</translation></message>
<message><source>Lives lost</source>
<translation>Pertes humaines</translation></message>
<message><source>Local vessel</source>
<translation>Navire local</translation></message>
<message><source>Located</source>
<translation>Localisé</translation></message>
<message><source>Log</source>
<translation>Main courante</translation></message>
<message><source>Log as spoken</source>
<translation>Inscrire comme lu</translation></message>
<message><source>Log what was said on the radio</source>
<translation>Consigner les échanges radio</translation></message>
<message><source>Logs (*.nmea *.nm4 *.ais *.log *.txt *.jsonl *.gz);;All files (*)</source>
<translation>Journaux (*.nmea *.nm4 *.ais *.log *.txt *.jsonl *.gz);;Tous les fichiers (*)</translation></message>
<message><source>Look around: it is within radio range.</source>
<translation>Regardez autour de vous : il est à portée radio.</translation></message>
<message><source>Look at its AIS track</source>
<translation>Examiner sa trace AIS</translation></message>
<message><source>Look for them now.</source>
<translation>Cherchez cette personne tout de suite.</translation></message>
<message><source>Looks</source>
<translation>Aspect</translation></message>
<message><source>Lost %1</source>
<translation>Perdus %1</translation></message>
<message><source>Lost: last fix %1 ago</source>
<translation>Perdue : dernier point il y a %1</translation></message>
<message><source>Luxembourg</source>
<translation>Luxembourg</translation></message>
<message><source>MAYDAY by DSC</source>
<translation>MAYDAY par DSC</translation></message>
<message><source>MBTiles (*.mbtiles);;All files (*)</source>
<translation>MBTiles (*.mbtiles);;Tous les fichiers (*)</translation></message>
<message><source>MF with DSC</source>
<translation>MF avec DSC</translation></message>
<message><source>MF/HF channel {}</source>
<translation>voie MF/HF {}</translation></message>
<message><source>MF/HF with DSC</source>
<translation>MF/HF avec DSC</translation></message>
<message><source>MICROPHONE OFF</source>
<translation>MICRO COUPÉ</translation></message>
<message><source>MMSI</source>
<translation>MMSI</translation></message>
<message><source>MMSI %1</source>
<translation>MMSI %1</translation></message>
<message><source>MMSI %1</source>
<translation>MMSI %1</translation></message>
<message><source>MOB</source>
<translation>MOB</translation></message>
<message><source>MOB key</source>
<translation>Touche MOB</translation></message>
<message><source>MSD</source>
<translation>MSD</translation></message>
<message><source>MSD %1</source>
<translation>MSD %1</translation></message>
<message><source>MSD as hex</source>
<translation>MSD en hexa</translation></message>
<message><source>Macao</source>
<translation>Macao</translation></message>
<message><source>Madagascar</source>
<translation>Madagascar</translation></message>
<message><source>Make skipper</source>
<translation>C'est le patron</translation></message>
<message><source>Make something happen</source>
<translation>Déclencher un événement</translation></message>
<message><source>Make sure that all is well, then close the alarm.</source>
<translation>Assurez-vous que tout va bien, puis fermez l'alarme.</translation></message>
<message><source>Make sure that they are on board or ashore. If not, press MOB.</source>
<translation>Assurez-vous que la personne est à bord ou à terre. Sinon, appuyez sur MOB.</translation></message>
<message><source>Make sure that they are safe before you close the alert.</source>
<translation>Assurez-vous que la personne est en sécurité avant de fermer l'alerte.</translation></message>
<message><source>Make sure with the vessel or its owner that all is well, then close the alert.</source>
<translation>Assurez-vous auprès du navire ou de son propriétaire que tout va bien, puis fermez l'alerte.</translation></message>
<message><source>Make the session yours, and acknowledge its alert</source>
<translation>Prendre la session en charge et acquitter son alerte</translation></message>
<message><source>Maker</source>
<translation>Marque</translation></message>
<message><source>Malawi</source>
<translation>Malawi</translation></message>
<message><source>Malaysia</source>
<translation>Malaisie</translation></message>
<message><source>Maldives</source>
<translation>Maldives</translation></message>
<message><source>Mali</source>
<translation>Mali</translation></message>
<message><source>Malta</source>
<translation>Malte</translation></message>
<message><source>Man overboard</source>
<translation>Homme à la mer</translation></message>
<message><source>Man overboard device</source>
<translation>Dispositif homme à la mer</translation></message>
<message><source>Man overboard: marks own position and raises the alarm (F12)</source>
<translation>Homme à la mer : marque notre position et donne l'alarme (F12)</translation></message>
<message><source>Man overboard: {}</source>
<translation>Homme à la mer : {}</translation></message>
<message><source>Man overboard: {}{}{}</source>
<translation>Homme à la mer : {}{}{}</translation></message>
<message><source>Manual call</source>
<translation>Appel manuel</translation></message>
<message><source>Manual only</source>
<translation>Manuel seulement</translation></message>
<message><source>Manual or automatic</source>
<translation>Manuel ou automatique</translation></message>
<message><source>Many lines cannot be read (%1). Check the sender's format and speed</source>
<translation>De nombreuses lignes sont illisibles (%1). Vérifiez le format et le débit de l'émetteur</translation></message>
<message><source>Map for %1, %2</source>
<translation>Carte du %1, %2</translation></message>
<message><source>Mar</source>
<translation>mars</translation></message>
<message><source>Margin</source>
<translation>Marge</translation></message>
<message><source>Margin, dwell</source>
<translation>Marge, délai</translation></message>
<message><source>Marina office</source>
<translation>Bureau du port de plaisance</translation></message>
<message><source>Maritime user</source>
<translation>Utilisateur maritime</translation></message>
<message><source>Mark %1</source>
<translation>Marque %1</translation></message>
<message><source>Mark, {}</source>
<translation>Marque, {}</translation></message>
<message><source>Marked by hand.</source>
<translation>Marqué à la main.</translation></message>
<message><source>Marshall Islands</source>
<translation>Îles Marshall</translation></message>
<message><source>Martinique</source>
<translation>Martinique</translation></message>
<message><source>Mauritania</source>
<translation>Mauritanie</translation></message>
<message><source>Mauritius</source>
<translation>Maurice</translation></message>
<message><source>May</source>
<translation>mai</translation></message>
<message><source>Measure to the nearest of the twelve dots. This raises a distress alert there.</source>
<translation>Mesurez jusqu’au plus proche des douze points. Cela y déclenche une alerte de détresse.</translation></message>
<message><source>Medical transport</source>
<translation>Transport sanitaire</translation></message>
<message><source>Mend the file; it is read again when it is saved. Calls are answered all the same.</source>
<translation>Corrigez le fichier ; il est relu dès son enregistrement. Les appels sont décrochés malgré tout.</translation></message>
<message><source>Menu</source>
<translation>Menu</translation></message>
<message><source>Menu (F10)</source>
<translation>Menu (F10)</translation></message>
<message><source>Merchant ship</source>
<translation>Navire de commerce</translation></message>
<message><source>Merge</source>
<translation>Fusionner</translation></message>
<message><source>Merge an alert or case into this…</source>
<translation>Y fusionner une alerte ou un dossier…</translation></message>
<message><source>Merge into case %1</source>
<translation>Fusionner dans le dossier %1</translation></message>
<message><source>Merge with another session…</source>
<translation>Fusionner avec une autre session…</translation></message>
<message><source>Merged</source>
<translation>Fusionné</translation></message>
<message><source>Merged into case {}</source>
<translation>Fusionné dans le dossier {}</translation></message>
<message><source>Merged, they are one session with one dispatch. Two vehicles of one pile-up should stay two.</source>
<translation>Fusionnées, elles forment une seule session avec un seul envoi de secours. Deux véhicules d'un même carambolage doivent rester distincts.</translation></message>
<message><source>Message</source>
<translation>Message</translation></message>
<message><source>Messages</source>
<translation>Messages</translation></message>
<message><source>Messages to it</source>
<translation>Messages envoyés</translation></message>
<message><source>Met</source>
<translation>Atteint</translation></message>
<message><source>Method</source>
<translation>Méthode</translation></message>
<message><source>Metres a second</source>
<translation>Mètres par seconde</translation></message>
<message><source>Mexico</source>
<translation>Mexique</translation></message>
<message><source>Micronesia</source>
<translation>Micronésie</translation></message>
<message><source>Microphone</source>
<translation>Microphone</translation></message>
<message><source>Miles an hour</source>
<translation>Milles terrestres par heure</translation></message>
<message><source>Military</source>
<translation>Militaire</translation></message>
<message><source>Minibus (M2)</source>
<translation>Minibus (M2)</translation></message>
<message><source>Missed</source><comment>objective</comment>
<translation>Manqué</translation></message>
<message><source>Missing</source><comment>eCall</comment>
<translation>Manquant</translation></message>
<message><source>Mode</source>
<translation>Mode</translation></message>
<message><source>Moldova</source>
<translation>Moldavie</translation></message>
<message><source>Monaco</source>
<translation>Monaco</translation></message>
<message><source>Mongolia</source>
<translation>Mongolie</translation></message>
<message><source>Montenegro</source>
<translation>Monténégro</translation></message>
<message><source>Monthly</source>
<translation>Mensuel</translation></message>
<message><source>Montserrat</source>
<translation>Montserrat</translation></message>
<message><source>Moored</source>
<translation>Amarré</translation></message>
<message><source>Moped (L1e)</source>
<translation>Cyclomoteur (L1e)</translation></message>
<message><source>More</source>
<translation>Plus</translation></message>
<message><source>More options</source>
<translation>Plus d'options</translation></message>
<message><source>Morocco</source>
<translation>Maroc</translation></message>
<message><source>Most beacon alerts are false, and one call to the registered owner settles many. The position, in a sheltered harbour on a calm day, allowed two minutes for that call. At sea, or with no answer, launch first.</source>
<translation>La plupart des alertes de balise sont fausses, et un appel à l'armateur enregistré en règle beaucoup. La position, dans un port abrité par temps calme, laissait deux minutes pour cet appel. En mer, ou sans réponse, engagez d'abord un moyen.</translation></message>
<message><source>Most calls</source>
<translation>Appels max.</translation></message>
<message><source>Most connections</source>
<translation>Connexions au plus</translation></message>
<message><source>Most modems use 115200 or 9600.</source>
<translation>La plupart des modems utilisent 115200 ou 9600.</translation></message>
<message><source>Motion</source>
<translation>Mouvement</translation></message>
<message><source>Motor caravan (SA)</source>
<translation>Camping-car (SA)</translation></message>
<message><source>Motorcycle (L3e)</source>
<translation>Moto (L3e)</translation></message>
<message><source>Motorcycle with sidecar (L4e)</source>
<translation>Moto avec side-car (L4e)</translation></message>
<message><source>Move on a straight line, and watch the signal.</source>
<translation>Avancez en ligne droite et surveillez le signal.</translation></message>
<message><source>Move to a window of its own, or back</source>
<translation>Détacher dans sa propre fenêtre, ou rattacher</translation></message>
<message><source>Moves to</source>
<translation>Passe sur</translation></message>
<message><source>Moving %1 at %2</source>
<translation>Fait route au %1 à %2</translation></message>
<message><source>Mozambique</source>
<translation>Mozambique</translation></message>
<message><source>Mute</source><comment>eCall</comment>
<translation>Muet</translation></message>
<message><source>My scenario</source>
<translation>Mon scénario</translation></message>
<message><source>Myanmar</source>
<translation>Myanmar</translation></message>
<message><source>N goes to the next handle, Space picks it up and puts it down, Delete removes a corner.</source>
<translation>N passe à la poignée suivante, Espace la saisit et la pose, Suppr retire un sommet.</translation></message>
<message><source>NAVTEX and SafetyNET receivers, and paper</source>
<translation>Récepteurs NAVTEX et SafetyNET, et papier</translation></message>
<message><source>NAVTEX in the audio of an SSB receiver.</source>
<translation>NAVTEX dans l'audio d'un récepteur BLU.</translation></message>
<message><source>NAVTEX on HF</source>
<translation>NAVTEX en HF</translation></message>
<message><source>NAVTEX receiver</source>
<translation>Récepteur NAVTEX</translation></message>
<message><source>NAVTEX receiver on a sound card</source>
<translation>Récepteur NAVTEX sur carte son</translation></message>
<message><source>NAVTEX, international</source>
<translation>NAVTEX, international</translation></message>
<message><source>NAVTEX, national language</source>
<translation>NAVTEX, langue nationale</translation></message>
<message><source>NEEDS HELP</source>
<translation>À L'AIDE</translation></message>
<message><source>NM</source>
<translation>NM</translation></message>
<message><source>NO
SOUND</source>
<translation>PAS DE
SON</translation></message>
<message><source>NO LEADER</source>
<translation>SANS PRINCIPALE</translation></message>
<message><source>NOBODY</source>
<translation>PERSONNE</translation></message>
<message><source>NOBODY on board</source>
<translation>PERSONNE à bord</translation></message>
<message><source>NORTH</source>
<translation>NORD</translation></message>
<message><source>NOT ACKNOWLEDGED</source>
<translation>NON ACQUITTÉE</translation></message>
<message><source>NOT LIVE: no new alert is shown here, and no action is passed on.</source>
<translation>PAS EN DIRECT : aucune nouvelle alerte n'apparaît ici, et aucune action n'est transmise.</translation></message>
<message><source>NOT LIVE: waiting for a station to take the links.</source>
<translation>PAS EN DIRECT : en attente d'une station pour prendre les liaisons.</translation></message>
<message><source>NOT SAVED</source>
<translation>NON ENREGISTRÉ</translation></message>
<message><source>NOT SAVED · </source>
<translation>NON ENREGISTRÉ · </translation></message>
<message><source>Name</source>
<translation>Nom</translation></message>
<message><source>Name and telephone number</source>
<translation>Nom et numéro de téléphone</translation></message>
<message><source>Name or number</source>
<translation>Nom ou numéro</translation></message>
<message><source>Name the file.</source>
<translation>Nommez le fichier.</translation></message>
<message><source>Name, MMSI or call sign</source>
<translation>Nom, MMSI ou indicatif</translation></message>
<message><source>Name, MMSI, IMEI, call sign, beacon ID, owner or home port</source>
<translation>Nom, MMSI, IMEI, indicatif, ID de balise, propriétaire ou port d'attache</translation></message>
<message><source>Name, or MMSI</source>
<translation>Nom ou MMSI</translation></message>
<message><source>Names</source>
<translation>Noms</translation></message>
<message><source>Namibia</source>
<translation>Namibie</translation></message>
<message><source>National location</source>
<translation>Localisation nationale</translation></message>
<message><source>National user</source>
<translation>Utilisateur national</translation></message>
<message><source>Nature</source>
<translation>Nature</translation></message>
<message><source>Nature of distress</source>
<translation>Nature de la détresse</translation></message>
<message><source>Nauru</source>
<translation>Nauru</translation></message>
<message><source>Nautical miles</source>
<translation>Milles marins</translation></message>
<message><source>Navigational warning</source>
<translation>Avertissement de navigation</translation></message>
<message><source>Near, if no position</source>
<translation>Près de, sans position</translation></message>
<message><source>Need medical advice</source>
<translation>Besoin d'avis médical</translation></message>
<message><source>Neither a SIT 185 message nor a beacon's hex: %1</source>
<translation>Ni un message SIT 185 ni l'hexa d'une balise : %1</translation></message>
<message><source>Neither a file nor a named pipe</source>
<translation>Ni un fichier ni un tube nommé</translation></message>
<message><source>Neither its place nor own position is known.</source>
<translation>Ni sa position ni la nôtre ne sont connues.</translation></message>
<message><source>Nepal</source>
<translation>Népal</translation></message>
<message><source>Netherlands</source>
<translation>Pays-Bas</translation></message>
<message><source>Network (TCP)</source>
<translation>Réseau (TCP)</translation></message>
<message><source>Network (UDP)</source>
<translation>Réseau (UDP)</translation></message>
<message><source>Network's estimate, not a fix</source>
<translation>Estimation du réseau, pas un point</translation></message>
<message><source>Never; or such as 12s</source>
<translation>Jamais ; ou p. ex. 12s</translation></message>
<message><source>New Caledonia</source>
<translation>Nouvelle-Calédonie</translation></message>
<message><source>New SITREP…</source>
<translation>Nouveau SITREP…</translation></message>
<message><source>New Zealand</source>
<translation>Nouvelle-Zélande</translation></message>
<message><source>New case from a report</source>
<translation>Nouveau dossier sur signalement</translation></message>
<message><source>New case from a report…</source>
<translation>Nouveau dossier sur signalement…</translation></message>
<message><source>New entry in the radio log</source>
<translation>Nouvelle entrée au journal radio</translation></message>
<message><source>New entry…</source>
<translation>Inscrire…</translation></message>
<message><source>New fence</source>
<translation>Nouvelle zone</translation></message>
<message><source>New fence: %1 each corner. Backspace takes one back.</source>
<translation>Nouvelle zone : %1 à chaque sommet. Retour arrière retire le dernier.</translation></message>
<message><source>New fence: %1 the centre.</source>
<translation>Nouvelle zone : %1 au centre.</translation></message>
<message><source>New fence: %1 the rim.</source>
<translation>Nouvelle zone : %1 au bord.</translation></message>
<message><source>New log entry</source>
<translation>Nouvelle entrée de main courante</translation></message>
<message><source>New man overboard here</source>
<translation>Nouvel homme à la mer ici</translation></message>
<message><source>New part's date</source>
<translation>Date de la pièce neuve</translation></message>
<message><source>New scenario…</source>
<translation>Nouveau scénario…</translation></message>
<message><source>New vessel</source>
<translation>Nouveau navire</translation></message>
<message><source>New…</source>
<translation>Nouveau…</translation></message>
<message><source>Next</source>
<translation>Suivant</translation></message>
<message><source>Next</source><comment>date</comment>
<translation>Prochain</translation></message>
<message><source>Next event (F8)</source>
<translation>Événement suivant (F8)</translation></message>
<message><source>Nicaragua</source>
<translation>Nicaragua</translation></message>
<message><source>Niger</source>
<translation>Niger</translation></message>
<message><source>Nigeria</source>
<translation>Nigéria</translation></message>
<message><source>Niue</source>
<translation>Niue</translation></message>
<message><source>No 406 MHz beacon has been heard.</source>
<translation>Aucune balise 406 MHz n'a été reçue.</translation></message>
<message><source>No Bluetooth adapter. Is it plugged in?</source>
<translation>Aucun adaptateur Bluetooth. Est-il branché ?</translation></message>
<message><source>No DSC acknowledgement for {} within {}</source>
<translation>Aucun accusé de réception DSC pour {} en {}</translation></message>
<message><source>No DSC call has been heard.</source>
<translation>Aucun appel DSC n’a été reçu.</translation></message>
<message><source>No MSD</source>
<translation>Pas de MSD</translation></message>
<message><source>No MSD has come.</source>
<translation>Aucun MSD n'est arrivé.</translation></message>
<message><source>No NAVTEX or SafetyNET message is in force.</source>
<translation>Aucun message NAVTEX ou SafetyNET n’est en vigueur.</translation></message>
<message><source>No SITREP has been issued.</source>
<translation>Aucun SITREP n'a été émis.</translation></message>
<message><source>No TLS: {} cannot be read as a certificate in PEM form</source>
<translation>Pas de TLS : {} n'est pas lisible comme certificat au format PEM</translation></message>
<message><source>No TLS: {} does not hold the certificate's key, in PEM form with no password</source>
<translation>Pas de TLS : {} ne contient pas la clé du certificat, au format PEM sans mot de passe</translation></message>
<message><source>No [[ecall.responder]] of the configuration has a SIP address</source>
<translation>Aucun [[ecall.responder]] de la configuration n'a d'adresse SIP</translation></message>
<message><source>No action by the officer so far</source>
<translation>Aucune action de l'officier jusqu'ici</translation></message>
<message><source>No adapter %1. Is it plugged in?</source>
<translation>Aucun adaptateur %1. Est-il branché ?</translation></message>
<message><source>No alarm is shown here while it is closed. The other desks go on.</source>
<translation>Aucune alarme n'apparaît ici tant qu'il est fermé. Les autres postes continuent.</translation></message>
<message><source>No alert is silenced or acknowledged by this.</source>
<translation>Aucune alerte n'est ainsi mise en silence ni acquittée.</translation></message>
<message><source>No alerts</source>
<translation>Aucune alerte</translation></message>
<message><source>No alerts.
Calls for help, fence crossings and faults appear here.</source>
<translation>Aucune alerte.
Les appels à l'aide, franchissements de zone et pannes apparaissent ici.</translation></message>
<message><source>No answer</source>
<translation>Sans réponse</translation></message>
<message><source>No answer (simulated)</source>
<translation>Pas de réponse (simulé)</translation></message>
<message><source>No answer: {}</source>
<translation>Pas de réponse : {}</translation></message>
<message><source>No attempt yet.</source>
<translation>Aucune tentative.</translation></message>
<message><source>No audio file is made outside the live watch.</source>
<translation>Aucun fichier audio n’est créé hors de la veille réelle.</translation></message>
<message><source>No beacon</source>
<translation>Aucune balise</translation></message>
<message><source>No call</source>
<translation>Pas d'appel</translation></message>
<message><source>No call can be recorded: {} is not a folder</source>
<translation>Aucun appel ne peut être enregistré : {} n'est pas un dossier</translation></message>
<message><source>No call for help is heard while Watchdeck is closed. %1</source>
<translation>Aucun appel à l'aide n'est reçu tant que Watchdeck est fermé. %1</translation></message>
<message><source>No caller is listed.</source>
<translation>Aucun appelant n'est inscrit.</translation></message>
<message><source>No case is open.
</source>
<translation>Aucun dossier n'est ouvert.
</translation></message>
<message><source>No case is open.
Choose an alert and press Open case, or press New for a telephone report.</source>
<translation>Aucun dossier n'est ouvert.
Choisissez une alerte et appuyez sur Ouvrir dossier, ou sur Nouveau pour un signalement par téléphone.</translation></message>
<message><source>No channel was left out</source>
<translation>Aucun canal n'a été écarté</translation></message>
<message><source>No coast station covers you on this band. If you are close, acknowledge by voice on {} at once.</source>
<translation>Aucune station côtière ne vous couvre dans cette bande. Si vous êtes proche, accusez réception aussitôt en phonie sur {}.</translation></message>
<message><source>No coast stations are listed, so none of it counts as A1 or A2.
</source>
<translation>Aucune station côtière n’est répertoriée : aucun tronçon ne compte en A1 ou A2.
</translation></message>
<message><source>No coast stations are listed, so sea areas are not known.
Import a CSV file with the columns name, mmsi, lat, lon, vhf_nm and mf_nm.</source>
<translation>Aucune station côtière n’est répertoriée : les zones océaniques sont inconnues.
Importez un fichier CSV avec les colonnes name, mmsi, lat, lon, vhf_nm et mf_nm.</translation></message>
<message><source>No configuration was given, so the station's settings are not known.</source>
<translation>Aucune configuration n'a été fournie : les réglages de la station sont donc inconnus.</translation></message>
<message><source>No database. This station hears and alarms, but no other desk sees it, and nothing is sent to vessels.</source>
<translation>Pas de base de données. Cette station reçoit et alarme, mais aucun autre poste ne le voit, et rien n'est envoyé aux navires.</translation></message>
<message><source>No device</source>
<translation>Sans appareil</translation></message>
<message><source>No direction</source>
<translation>Sans direction</translation></message>
<message><source>No entry holds those words.</source>
<translation>Aucune entrée ne contient ces mots.</translation></message>
<message><source>No fences.
Draw one on the chart, or import GeoJSON, GPX or KML, to be alerted when a vessel enters, leaves or speeds.</source>
<translation>Aucune zone.
Tracez-en une sur la carte, ou importez du GeoJSON, GPX ou KML, pour être alerté quand un navire entre, sort ou va trop vite.</translation></message>
<message><source>No fix</source><comment>beacon</comment>
<translation>Pas de point</translation></message>
<message><source>No fix for %1, so no bearing or range. Steer by eye.</source>
<translation>Pas de point depuis %1 : ni relèvement ni distance. Gouvernez à vue.</translation></message>
<message><source>No fix yet.</source>
<translation>Pas encore de point.</translation></message>
<message><source>No fleet yet.
Vessels that report by satellite appear here once a gateway under Links hears them. Press Register to add one, or to import a spreadsheet.</source>
<translation>Pas encore de flotte.
Les navires qui émettent par satellite apparaissent ici dès qu'une passerelle, sous Liaisons, les reçoit. Appuyez sur Registre pour en ajouter un ou importer un tableau.</translation></message>
<message><source>No help is needed</source>
<translation>Aucun secours nécessaire</translation></message>
<message><source>No help sent</source>
<translation>Aucune aide envoyée</translation></message>
<message><source>No link is listening for search beacons.</source>
<translation>Aucune liaison n'écoute les balises de recherche.</translation></message>
<message><source>No link to shore</source>
<translation>Sans liaison terre</translation></message>
<message><source>No link to shore: call by radio</source>
<translation>Sans liaison terre : appelez par radio</translation></message>
<message><source>No link to the base unit</source>
<translation>Pas de liaison avec l'unité de base</translation></message>
<message><source>No links yet</source>
<translation>Pas encore de liaison</translation></message>
<message><source>No map</source>
<translation>Pas de carte</translation></message>
<message><source>No modem: alarms cannot reach the shore</source>
<translation>Pas de modem : les alarmes n'atteignent pas la terre</translation></message>
<message><source>No new alert is shown here, and no action is passed on. Go to the station that has the links. This desk keeps trying by itself.</source>
<translation>Aucune nouvelle alerte ne s'affiche ici et aucune action n'est transmise. Allez à la station qui tient les liaisons. Ce poste réessaie de lui-même.</translation></message>
<message><source>No number in the register</source>
<translation>Aucun numéro au registre</translation></message>
<message><source>No pattern for %1: no endurance is left on scene before the drift ends, or its sweep width is 0.</source>
<translation>Pas de circuit pour %1 : il ne reste pas d'autonomie sur zone avant la fin de la dérive, ou sa largeur de ratissage est 0.</translation></message>
<message><source>No plugin provides the link type "{}"</source>
<translation>Aucun module ne fournit le type de liaison "{}"</translation></message>
<message><source>No plugin provides the type "%1"</source>
<translation>Aucun module ne fournit le type "%1"</translation></message>
<message><source>No position</source>
<translation>Sans position</translation></message>
<message><source>No position is known. Give the drift a start.</source>
<translation>Aucune position n'est connue. Donnez une origine à la dérive.</translation></message>
<message><source>No position yet.</source>
<translation>Pas encore de position.</translation></message>
<message><source>No position, so no bearing or range. Turn back, and steer by eye.</source>
<translation>Sans position, ni relèvement ni distance. Faites demi-tour et gouvernez à vue.</translation></message>
<message><source>No program here plays WAV files. The recording is %1.</source>
<translation>Aucun programme ici ne lit les fichiers WAV. L'enregistrement est %1.</translation></message>
<message><source>No radio</source>
<translation>Sans radio</translation></message>
<message><source>No recording has been solved since the start.
Open one, or watch the folder where the ground station leaves them. Earlier ones are in the log.</source>
<translation>Aucun enregistrement n'a été traité depuis le démarrage.
Ouvrez-en un, ou surveillez le dossier où la station au sol les dépose. Les précédents sont dans la main courante.</translation></message>
<message><source>No satellite alone could read it</source>
<translation>Aucun satellite ne pouvait la lire seul</translation></message>
<message><source>No search beacon has been heard.
Bearing… plots a direction finder's.</source>
<translation>Aucune balise de recherche n'a été reçue.
Relèvement… trace celui d'un radiogoniomètre.</translation></message>
<message><source>No search beacon is heard</source>
<translation>Aucune balise de recherche reçue</translation></message>
<message><source>No sound server is running</source>
<translation>Aucun serveur de son n'est lancé</translation></message>
<message><source>No station is keeping the watch</source>
<translation>Aucune station n'assure la veille</translation></message>
<message><source>No step was missed</source>
<translation>Aucune étape omise</translation></message>
<message><source>No such port. Is the receiver plugged in?</source>
<translation>Ce port n'existe pas. Le récepteur est-il branché ?</translation></message>
<message><source>No such position source is installed</source>
<translation>Cette source de position n'est pas installée</translation></message>
<message><source>No target matches.</source>
<translation>Aucune cible ne correspond.</translation></message>
<message><source>No tests are kept.
Choose Standard tests, and add the dates on batteries and releases.</source>
<translation>Aucun essai n’est suivi.
Choisissez Essais types, et ajoutez les dates des batteries et des largueurs.</translation></message>
<message><source>No texts yet</source>
<translation>Aucun texte</translation></message>
<message><source>No time</source>
<translation>Sans délai</translation></message>
<message><source>No traffic yet.
Vessels appear here when a link brings AIS. Add one under Links.</source>
<translation>Pas encore de trafic.
Les navires apparaissent ici quand une liaison apporte l’AIS. Ajoutez-en une dans Liaisons.</translation></message>
<message><source>No unit</source>
<translation>Sans unité</translation></message>
<message><source>No valid fix is coming in.</source>
<translation>Aucun point valide n’arrive.</translation></message>
<message><source>No vehicle is calling.</source>
<translation>Aucun véhicule n'appelle.</translation></message>
<message><source>No vessel matches.</source>
<translation>Aucun navire ne correspond.</translation></message>
<message><source>No.</source>
<translation>N°</translation></message>
<message><source>No. {}{}{}{}{}{}: {}</source>
<translation>N° {}{}{}{}{}{} : {}</translation></message>
<message><source>Nobody in danger</source>
<translation>Aucune personne en danger</translation></message>
<message><source>Nobody is adrift.</source>
<translation>Personne n'est à la dérive.</translation></message>
<message><source>Nobody is left on board: the relays are told to cut</source>
<translation>Plus personne à bord : ordre aux relais de couper</translation></message>
<message><source>Nobody is signed in</source>
<translation>Personne n'est connecté</translation></message>
<message><source>Nobody is watched yet.

Give each person a safety device or a Bluetooth tag, and press Add crew. The MOB key works without one.</source>
<translation>Personne n'est encore surveillé.

Donnez à chacun un appareil de sécurité ou un badge Bluetooth, puis appuyez sur Ajouter. La touche MOB fonctionne sans.</translation></message>
<message><source>Nobody may be watching this voyage.</source>
<translation>Il se peut que personne ne suive ce voyage.</translation></message>
<message><source>Non-combatant</source>
<translation>Non-combattant</translation></message>
<message><source>None</source>
<translation>Aucun</translation></message>
<message><source>None is listed yet.</source>
<translation>La liste est encore vide.</translation></message>
<message><source>None on 121.5 MHz</source>
<translation>Aucun sur 121.5 MHz</translation></message>
<message><source>None to call back</source>
<translation>Aucun à rappeler</translation></message>
<message><source>None working</source>
<translation>Aucun en marche</translation></message>
<message><source>None.</source>
<translation>Néant.</translation></message>
<message><source>North America</source>
<translation>Amérique du Nord</translation></message>
<message><source>North Korea</source>
<translation>Corée du Nord</translation></message>
<message><source>North Macedonia</source>
<translation>Macédoine du Nord</translation></message>
<message><source>North cardinal beacon</source>
<translation>Balise cardinale nord</translation></message>
<message><source>North cardinal buoy</source>
<translation>Bouée cardinale nord</translation></message>
<message><source>Northern Mariana Islands</source>
<translation>Îles Mariannes du Nord</translation></message>
<message><source>Norway</source>
<translation>Norvège</translation></message>
<message><source>Not a distress</source>
<translation>Pas une détresse</translation></message>
<message><source>Not a valid MMSI</source>
<translation>MMSI non valide</translation></message>
<message><source>Not acknowledged: %1</source>
<translation>Non acquitté : %1</translation></message>
<message><source>Not acknowledged; now a continuous alarm.</source>
<translation>Non acquittée ; c'est désormais une alarme continue.</translation></message>
<message><source>Not acknowledged; now an alarm.</source>
<translation>Non acquittée ; c'est désormais une alarme.</translation></message>
<message><source>Not all of {} could be read. It is kept as {}.</source>
<translation>{} n'a pas pu être lu en entier. Il est conservé sous le nom {}.</translation></message>
<message><source>Not allocated</source>
<translation>Non attribué</translation></message>
<message><source>Not done after all: {}</source>
<translation>Finalement pas fait : {}</translation></message>
<message><source>Not done. %1</source>
<translation>Non effectué. %1</translation></message>
<message><source>Not finished</source>
<translation>Non terminé</translation></message>
<message><source>Not for navigation</source>
<translation>Impropre à la navigation</translation></message>
<message><source>Not for navigation.</source>
<translation>Ne pas utiliser pour la navigation.</translation></message>
<message><source>Not found</source>
<translation>Non retrouvé</translation></message>
<message><source>Not heard</source>
<translation>Non reçu</translation></message>
<message><source>Not in the register</source>
<translation>Absent du registre</translation></message>
<message><source>Not in the registry</source>
<translation>Absent du fichier</translation></message>
<message><source>Not in the water, or not known</source>
<translation>Pas à l'eau, ou inconnu</translation></message>
<message><source>Not in use</source>
<translation>Non utilisé</translation></message>
<message><source>Not known</source>
<translation>Inconnu</translation></message>
<message><source>Not located</source>
<translation>Non localisé</translation></message>
<message><source>Not met</source>
<translation>Manqués</translation></message>
<message><source>Not monitored</source>
<translation>Non suivi</translation></message>
<message><source>Not passed</source>
<translation>Non réussi</translation></message>
<message><source>Not read</source>
<translation>Non lue</translation></message>
<message><source>Not ready: %1.</source>
<translation>Pas prêt : %1.</translation></message>
<message><source>Not scored</source>
<translation>Non noté</translation></message>
<message><source>Not signed in: {}.</source>
<translation>Connexion refusée : {}.</translation></message>
<message><source>Not the skipper</source>
<translation>Pas le patron</translation></message>
<message><source>Not trusted by the vehicle</source>
<translation>Peu fiable selon le véhicule</translation></message>
<message><source>Not under command</source>
<translation>Non maître de sa manœuvre</translation></message>
<message><source>Not watched</source>
<translation>Non surveillé</translation></message>
<message><source>Not yet a fence: %1.</source>
<translation>Pas encore une zone : %1.</translation></message>
<message><source>Not yet a position</source>
<translation>Pas encore une position</translation></message>
<message><source>Not yet a time</source>
<translation>Pas encore une heure</translation></message>
<message><source>Note</source>
<translation>Note</translation></message>
<message><source>Notes</source>
<translation>Notes</translation></message>
<message><source>Nothing</source>
<translation>Rien</translation></message>
<message><source>Nothing called for help while it ran.</source>
<translation>Aucun appel à l'aide pendant l'exercice.</translation></message>
<message><source>Nothing comes from the sound server</source>
<translation>Rien n'arrive du serveur de son</translation></message>
<message><source>Nothing drifts: the casualty is ashore.</source>
<translation>Rien ne dérive : le sinistré est à terre.</translation></message>
<message><source>Nothing found</source><comment>at sea</comment>
<translation>Rien trouvé</translation></message>
<message><source>Nothing found. We wait here for orders.</source>
<translation>Rien trouvé. Nous attendons les ordres sur place.</translation></message>
<message><source>Nothing happened.</source>
<translation>Il ne s'est rien passé.</translation></message>
<message><source>Nothing happens yet. Add a sinking, a call or a fault.</source>
<translation>Il ne se passe encore rien. Ajoutez un naufrage, un appel ou une panne.</translation></message>
<message><source>Nothing has been received.</source>
<translation>Rien n'a été reçu.</translation></message>
<message><source>Nothing has come from a station that leads, or this desk cannot keep up with it.</source>
<translation>Rien ne vient d'une station principale, ou ce poste n'arrive pas à la suivre.</translation></message>
<message><source>Nothing has happened yet.</source>
<translation>Il ne s'est encore rien passé.</translation></message>
<message><source>Nothing has that name or number</source>
<translation>Rien ne porte ce nom ou ce numéro</translation></message>
<message><source>Nothing in the scenario</source>
<translation>Rien du scénario</translation></message>
<message><source>Nothing is selected.
Choose an alert, a vessel or a fence, on the chart or in a list.</source>
<translation>Rien n’est sélectionné.
Choisissez une alerte, un navire ou une zone, sur la carte ou dans une liste.</translation></message>
<message><source>Nothing is sent until the call is ready and the box is ticked.</source>
<translation>Rien n’est envoyé tant que l’appel n’est pas prêt et la case cochée.</translation></message>
<message><source>Nothing is sent: read this out, or copy or save it. Handing over logs it, and transfers the vessel's alarms.</source>
<translation>Rien n'est envoyé : lisez ce texte, copiez-le ou enregistrez-le. La transmission le consigne et transfère les alarmes du navire.</translation></message>
<message><source>Nothing is stored yet. Rows with an error are left out, an empty cell keeps what the register has, and no vessel is removed.</source>
<translation>Rien n'est encore enregistré. Les lignes en erreur sont écartées, une cellule vide conserve la valeur du registre et aucun navire n'est retiré.</translation></message>
<message><source>Nothing listens for devices. Add a Bluetooth scan under Menu, Links and log.</source>
<translation>Rien n'écoute les appareils. Ajoutez un balayage Bluetooth sous Menu, Liaisons et main courante.</translation></message>
<message><source>Nothing more is scheduled.</source>
<translation>Plus rien n'est prévu.</translation></message>
<message><source>Nothing on hand</source>
<translation>Aucun message</translation></message>
<message><source>Nothing readable has come for {}.</source>
<translation>Rien de lisible n'est arrivé depuis {}.</translation></message>
<message><source>Nothing strands, since the coastline cannot be read: {}.</source>
<translation>Rien ne s'échoue, car le trait de côte est illisible : {}.</translation></message>
<message><source>Nothing was saved: {}.</source>
<translation>Rien n'a été enregistré : {}.</translation></message>
<message><source>Nothing was sent on link {}</source>
<translation>Rien n'a été envoyé sur la liaison {}</translation></message>
<message><source>Nothing: it is in the service queue, and ends by itself.</source>
<translation>Rien : il est dans la file de service et se termine seul.</translation></message>
<message><source>Notified {}</source>
<translation>Notification envoyée vers {}</translation></message>
<message><source>Notifying {}, attempt {}: {}</source>
<translation>Notification vers {}, essai {} : {}</translation></message>
<message><source>Nov</source>
<translation>nov</translation></message>
<message><source>Now</source>
<translation>Maintenant</translation></message>
<message><source>Now at</source>
<translation>Position actuelle</translation></message>
<message><source>Now, or 14:05</source>
<translation>Maintenant, ou 14:05</translation></message>
<message><source>Now; or 14:05, or with a date</source>
<translation>Maintenant ; ou 14:05, ou avec une date</translation></message>
<message><source>Now; or such as 90s or 20min</source>
<translation>Maintenant ; ou p. ex. 90s ou 20min</translation></message>
<message><source>Nuisance</source>
<translation>Abusif</translation></message>
<message><source>Nuisance call</source>
<translation>Appel abusif</translation></message>
<message><source>Nuisance list</source>
<translation>Liste des abusifs</translation></message>
<message><source>Nuisance list…</source>
<translation>Appels abusifs…</translation></message>
<message><source>Number</source>
<translation>Numéro</translation></message>
<message><source>Number %1, which is in the log. Watchdeck sends it nowhere.</source>
<translation>Numéro %1, inscrit à la main courante. Watchdeck ne l'envoie nulle part.</translation></message>
<message><source>OFF SERVICE: {}
</source>
<translation>INDISPONIBLE : {}
</translation></message>
<message><source>ON BATTERY</source>
<translation>SUR BATTERIE</translation></message>
<message><source>ONLY THIS DESK KNOWS. It is passed on when a station can be reached. {}</source>
<translation>SEUL CE POSTE LE SAIT. Ce sera transmis dès qu'une station sera joignable. {}</translation></message>
<message><source>OVERBOARD</source>
<translation>À LA MER</translation></message>
<message><source>OVERDUE</source>
<translation>EN RETARD</translation></message>
<message><source>Object</source>
<translation>Objet</translation></message>
<message><source>Objective</source>
<translation>Objectif</translation></message>
<message><source>Objectives</source>
<translation>Objectifs</translation></message>
<message><source>Objectives on the timeline</source>
<translation>Objectifs sur la chronologie</translation></message>
<message><source>Occupants</source>
<translation>Occupants</translation></message>
<message><source>Oceania</source>
<translation>Océanie</translation></message>
<message><source>Oct</source>
<translation>oct</translation></message>
<message><source>Of</source>
<translation>De</translation></message>
<message><source>Of</source><comment>forecast</comment>
<translation>De</translation></message>
<message><source>Of %1</source>
<translation>Origine : %1</translation></message>
<message><source>Of the account, for sending.</source>
<translation>Du compte, pour l'envoi.</translation></message>
<message><source>Of the base unit: +44…</source>
<translation>De l'unité de base : +33…</translation></message>
<message><source>Of the base unit: 15 digits</source>
<translation>De l'unité de base : 15 chiffres</translation></message>
<message><source>Of the links that reach a vessel, the cheapest is tried first.</source>
<translation>Parmi les liaisons qui joignent un navire, la moins chère est essayée d'abord.</translation></message>
<message><source>Off</source>
<translation>Arrêt</translation></message>
<message><source>Off in port</source>
<translation>Inactif au port</translation></message>
<message><source>Off service</source>
<translation>Indisponible</translation></message>
<message><source>Off-road vehicle (G)</source>
<translation>Tout-terrain (G)</translation></message>
<message><source>Officer</source>
<translation>Officier</translation></message>
<message><source>Officer on watch</source>
<translation>Officier de quart</translation></message>
<message><source>Officer on watch…</source>
<translation>Officier de quart…</translation></message>
<message><source>Offshore structure</source>
<translation>Structure en mer</translation></message>
<message><source>Often printed on the device.</source>
<translation>Souvent imprimée sur l'appareil.</translation></message>
<message><source>Oman</source>
<translation>Oman</translation></message>
<message><source>On</source><comment>frequency</comment>
<translation>Sur</translation></message>
<message><source>On MF and HF, wait 1 min from the alert, so that all of it has been sent.</source>
<translation>En MF et HF, attendez 1 min après l’alerte, pour qu’elle soit émise en entier.</translation></message>
<message><source>On a bridge: psd for personal devices, unit-display for a hardware base unit, none for a link that is only written to.</source>
<translation>En passerelle : psd pour les appareils individuels, unit-display pour une unité de base matérielle, none pour une liaison en écriture seule.</translation></message>
<message><source>On battery since</source>
<translation>Sur batterie depuis</translation></message>
<message><source>On board</source>
<translation>À bord</translation></message>
<message><source>On hold</source>
<translation>En attente</translation></message>
<message><source>On passage</source>
<translation>En transit</translation></message>
<message><source>On the bridge of a crabber, when a hand goes over the side</source>
<translation>À la passerelle d'un caseyeur, quand un matelot passe par-dessus bord</translation></message>
<message><source>On the chart: pan and zoom; Space picks at the cross</source>
<translation>Sur la carte : déplacer et zoomer ; Espace sélectionne sous la croix</translation></message>
<message><source>On the line from the vehicle</source>
<translation>En ligne depuis le véhicule</translation></message>
<message><source>One Bluetooth LE device that has the Nordic UART service.</source>
<translation>Un appareil Bluetooth LE doté du service Nordic UART.</translation></message>
<message><source>One base unit, plugged into this computer.</source>
<translation>Une unité de base branchée sur cet ordinateur.</translation></message>
<message><source>One burst, and then silence, is what a beacon sends as it is pulled under. It is no reason to wait for a second. The ellipse, the drift and the time to get there set the size of the search.</source>
<translation>Une salve, puis le silence : c'est ce qu'émet une balise entraînée par le fond. Ce n'est pas une raison d'en attendre une seconde. L'ellipse, la dérive et le temps de ralliement fixent l'étendue de la recherche.</translation></message>
<message><source>One entry a line: its number, then its text. The numbers must be those that the base units use.</source>
<translation>Une entrée par ligne : son numéro, puis son texte. Les numéros doivent être ceux des unités de base.</translation></message>
<message><source>One file with all that was heard, shown and done, and the fleet, fences, settings and recordings that go with it, for review or training.</source>
<translation>Un seul fichier avec tout ce qui a été reçu, affiché et fait, ainsi que la flotte, les zones, les réglages et les enregistrements associés, pour revue ou formation.</translation></message>
<message><source>One item a line. They hold from the next time that a phase is declared. A timer of 0 never sounds.</source>
<translation>Un point par ligne. Ils valent dès la prochaine déclaration de phase. Un délai de 0 ne sonne jamais.</translation></message>
<message><source>One line, for the course</source>
<translation>Une ligne, pour le cours</translation></message>
<message><source>One of everything, within three minutes</source>
<translation>Un peu de tout, en trois minutes</translation></message>
<message><source>One position on each line</source>
<translation>Une position par ligne</translation></message>
<message><source>One search lasts</source>
<translation>Une recherche dure</translation></message>
<message><source>One vehicle, or two?</source>
<translation>Un véhicule ou deux ?</translation></message>
<message><source>One weak burst</source>
<translation>Une seule salve faible</translation></message>
<message><source>Only a name is needed now. What the register and AIS know of the vessel is added. Times are UTC.</source>
<translation>Un nom suffit pour l'instant. Ce que le registre et l'AIS savent du navire est ajouté. Les heures sont UTC.</translation></message>
<message><source>Only the first {} areas were read, and {} left out</source>
<translation>Seules les {} premières zones ont été lues, et {} ignorées</translation></message>
<message><source>Only the first {} recordings are named.</source>
<translation>Seuls les {} premiers enregistrements sont nommés.</translation></message>
<message><source>Only their AIS beacon, or the MOB key, can raise an alarm for them.</source>
<translation>Seules sa balise AIS et la touche MOB peuvent donner l'alarme pour cette personne.</translation></message>
<message><source>Only this desk knows of it. Sign in as an officer, and enter it again.</source>
<translation>Seul ce poste en a connaissance. Connectez-vous comme officier et saisissez-le de nouveau.</translation></message>
<message><source>Opel or Vauxhall</source>
<translation>Opel ou Vauxhall</translation></message>
<message><source>Open Homing, reply so that they know they are found, and follow the arrow.</source>
<translation>Ouvrez Homing, répondez pour que la personne se sache repérée, et suivez la flèche.</translation></message>
<message><source>Open a MEOSAR recording</source>
<translation>Ouvrir un enregistrement MEOSAR</translation></message>
<message><source>Open a MEOSAR recording, or watch the folder where the ground station leaves them.
Its bursts are found, read and located here.
A beacon's hex ID or a SIT 185 alert can be pasted.</source>
<translation>Ouvrez un enregistrement MEOSAR, ou surveillez le dossier où la station au sol les dépose.
Ses salves sont détectées, lues et localisées ici.
L'ID hexa d'une balise ou une alerte SIT 185 peut être collé.</translation></message>
<message><source>Open a MEOSAR recording…</source>
<translation>Ouvrir un enregistrement MEOSAR…</translation></message>
<message><source>Open a SIT 185 message</source>
<translation>Ouvrir un message SIT 185</translation></message>
<message><source>Open a case</source>
<translation>Ouvrir un dossier</translation></message>
<message><source>Open a case file</source>
<translation>Ouvrir un fichier de dossier</translation></message>
<message><source>Open a case file…</source>
<translation>Ouvrir un fichier de dossier…</translation></message>
<message><source>Open a case on the alert</source>
<translation>Ouvrir un dossier sur l'alerte</translation></message>
<message><source>Open a case on the alert; from a report; the Cases panel</source>
<translation>Ouvrir un dossier sur l'alerte ; sur signalement ; le panneau Dossiers</translation></message>
<message><source>Open a case on {0}</source>
<translation>Ouvrir un dossier sur {0}</translation></message>
<message><source>Open a file…</source>
<translation>Ouvrir un fichier…</translation></message>
<message><source>Open a log</source>
<translation>Ouvrir un journal</translation></message>
<message><source>Open a log…</source>
<translation>Ouvrir un journal…</translation></message>
<message><source>Open a recording…</source>
<translation>Ouvrir une capture…</translation></message>
<message><source>Open a scenario or an incident</source>
<translation>Ouvrir un scénario ou un incident</translation></message>
<message><source>Open alerts come back at the next start.</source>
<translation>Les alertes ouvertes reviennent au prochain démarrage.</translation></message>
<message><source>Open case</source>
<translation>Ouvrir dossier</translation></message>
<message><source>Open the case</source>
<translation>Ouvrir le dossier</translation></message>
<message><source>Opened</source><comment>case</comment>
<translation>Ouvert</translation></message>
<message><source>Opens a case with all that is known (Ctrl+K)</source>
<translation>Ouvre un dossier avec tout ce qui est connu (Ctrl+K)</translation></message>
<message><source>Operator</source>
<translation>Opérateur</translation></message>
<message><source>Operator's serial</source>
<translation>Série de l'exploitant</translation></message>
<message><source>Or as late as</source>
<translation>Ou au plus tard</translation></message>
<message><source>Orbitography</source>
<translation>Orbitographie</translation></message>
<message><source>Other</source>
<translation>Autre</translation></message>
<message><source>Other aids to navigation</source>
<translation>Autres aides à la navigation</translation></message>
<message><source>Other units</source>
<translation>Autres moyens</translation></message>
<message><source>Other vehicle</source>
<translation>Autre véhicule</translation></message>
<message><source>Otherwise each start reads all of it again, and its old calls alarm again.</source>
<translation>Sinon, chaque démarrage le relit en entier, et ses anciens appels redonnent l'alarme.</translation></message>
<message><source>Our crew is at the vehicle, and has taken over.</source>
<translation>Notre équipe est auprès du véhicule et a pris le relais.</translation></message>
<message><source>Outcome</source>
<translation>Issue</translation></message>
<message><source>Outcome and remarks</source>
<translation>Résultat et remarques</translation></message>
<message><source>Outside the beacon</source>
<translation>Extérieure à la balise</translation></message>
<message><source>Over {} %</source>
<translation>Plus de {} %</translation></message>
<message><source>Over {} m</source>
<translation>Plus de {} m</translation></message>
<message><source>Over {} s</source>
<translation>Plus de {} s</translation></message>
<message><source>Overdue</source>
<translation>En retard</translation></message>
<message><source>Overdue: {}</source>
<translation>En retard : {}</translation></message>
<message><source>Overload on link {}</source>
<translation>Surcharge sur la liaison {}</translation></message>
<message><source>Overview</source>
<translation>Aperçu</translation></message>
<message><source>Own alert, cancelled</source>
<translation>Notre alerte, annulée</translation></message>
<message><source>Own number</source>
<translation>Numéro du centre</translation></message>
<message><source>Own position</source>
<translation>Notre position</translation></message>
<message><source>Own position is back</source>
<translation>Position du navire rétablie</translation></message>
<message><source>Own position is not known. Follow the signal.</source>
<translation>Notre position est inconnue. Suivez le signal.</translation></message>
<message><source>Own position is not known. Right-click the chart to mark the place.</source>
<translation>Notre position est inconnue. Faites un clic droit sur la carte pour marquer l'endroit.</translation></message>
<message><source>Own position lost</source>
<translation>Position du navire perdue</translation></message>
<message><source>Own position was not known.</source>
<translation>Notre position n'était pas connue.</translation></message>
<message><source>Own position was not known. Keep them in sight.</source>
<translation>Notre position n'était pas connue. Gardez la personne en vue.</translation></message>
<message><source>Own ship</source>
<translation>Navire porteur</translation></message>
<message><source>Own ship's alert</source>
<translation>Alerte du navire porteur</translation></message>
<message><source>Own ship's last known position, {} old at the time.</source>
<translation>Dernière position connue du navire porteur, alors vieille de {}.</translation></message>
<message><source>Own ship's position at that moment.</source>
<translation>Position du navire porteur à cet instant.</translation></message>
<message><source>Own ship's position from a Qt Positioning source.</source>
<translation>La position du navire porteur, issue d'une source Qt Positioning.</translation></message>
<message><source>Owner</source>
<translation>Propriétaire</translation></message>
<message><source>Owner of {}</source>
<translation>Armateur de {}</translation></message>
<message><source>Owner's phone</source>
<translation>Tél. propriétaire</translation></message>
<message><source>Owner's telephone</source>
<translation>Téléphone du propriétaire</translation></message>
<message><source>PANIC</source>
<translation>PANIQUE</translation></message>
<message><source>PAPER HALIBUT went out this morning, and her berth is empty.</source>
<translation>Le PAPER HALIBUT est sorti ce matin et sa place est vide.</translation></message>
<message><source>PAPER HALIBUT? I can see her from here, hauling, with all three on deck. They have a tarpaulin over the wheelhouse roof. I will give them a shout.</source>
<translation>Le PAPER HALIBUT ? Je le vois d'ici, il vire son chalut, les trois sont sur le pont. Ils ont une bâche sur le toit de la timonerie. Je vais les prévenir.</translation></message>
<message><source>POC</source>
<translation>POC</translation></message>
<message><source>POD</source>
<translation>POD</translation></message>
<message><source>POS</source>
<translation>POS</translation></message>
<message><source>PRIORITY: </source>
<translation>PRIORITÉ : </translation></message>
<message><source>Page %1</source>
<translation>Page %1</translation></message>
<message><source>Pages of the beacon</source>
<translation>Pages de la balise</translation></message>
<message><source>Pages of the case</source>
<translation>Pages du dossier</translation></message>
<message><source>Pages of the radio desk</source>
<translation>Pages du poste radio</translation></message>
<message><source>Pakistan</source>
<translation>Pakistan</translation></message>
<message><source>Palau</source>
<translation>Palaos</translation></message>
<message><source>Palestine</source>
<translation>Palestine</translation></message>
<message><source>Panama</source>
<translation>Panama</translation></message>
<message><source>Panels</source>
<translation>Panneaux</translation></message>
<message><source>Panic button</source>
<translation>Bouton panique</translation></message>
<message><source>Panic button: {}</source>
<translation>Bouton panique : {}</translation></message>
<message><source>Papua New Guinea</source>
<translation>Papouasie-Nouvelle-Guinée</translation></message>
<message><source>Paraguay</source>
<translation>Paraguay</translation></message>
<message><source>Parallel track (PS)</source>
<translation>Passages parallèles (PS)</translation></message>
<message><source>Parameters</source>
<translation>Paramètres</translation></message>
<message><source>Parent</source>
<translation>Navire</translation></message>
<message><source>Park</source>
<translation>Parquer</translation></message>
<message><source>Parked</source>
<translation>Parqué</translation></message>
<message><source>Part</source>
<translation>Délier</translation></message>
<message><source>Part of the chart %1 cannot be read (%2).</source>
<translation>Une partie de la carte %1 est illisible (%2).</translation></message>
<message><source>Part of the coastline cannot be read (%1). Install it again.</source>
<translation>Une partie du trait de côte est illisible (%1). Réinstallez-le.</translation></message>
<message><source>Parted from the man overboard alarm.</source>
<translation>Déliée de l'alarme d'homme à la mer.</translation></message>
<message><source>Particulars</source>
<translation>Détails</translation></message>
<message><source>Partly</source>
<translation>Partiel</translation></message>
<message><source>Pass it to search and rescue</source>
<translation>Transmettre au sauvetage</translation></message>
<message><source>Pass mark</source>
<translation>Seuil de réussite</translation></message>
<message><source>Pass the alert to the rescue co-ordination centre.</source>
<translation>Transmettez l’alerte au centre de coordination du sauvetage.</translation></message>
<message><source>Pass the new pattern to {}</source>
<translation>Transmettre le nouveau circuit à {}</translation></message>
<message><source>Passed</source><comment>exercise</comment>
<translation>Réussi</translation></message>
<message><source>Passed on to the watch</source>
<translation>Transmise à la veille</translation></message>
<message><source>Passed to</source>
<translation>Transmis à</translation></message>
<message><source>Passenger</source>
<translation>Navire à passagers</translation></message>
<message><source>Password</source>
<translation>Mot de passe</translation></message>
<message><source>Past positions</source>
<translation>Positions passées</translation></message>
<message><source>Past tracks</source>
<translation>Traces passées</translation></message>
<message><source>Paste a beacon's hex ID or message, or SIT 185 messages. It is only read until you give it to the watch (Ctrl+Enter), which raises its alert.</source>
<translation>Collez l'ID hexa ou le message d'une balise, ou des messages SIT 185. Il est seulement décodé tant que vous ne le transmettez pas à la veille (Ctrl+Entrée), qui déclenche son alerte.</translation></message>
<message><source>Paste a vehicle's minimum set of data. It is only read until you give it to the watch (Ctrl+Enter), which opens a session or joins the vehicle's own.</source>
<translation>Collez l'ensemble minimal de données d'un véhicule. Il est seulement décodé tant que vous ne le transmettez pas à la veille (Ctrl+Entrée), qui ouvre une session ou le rattache à celle du véhicule.</translation></message>
<message><source>Paste an MSD…</source>
<translation>Coller un MSD…</translation></message>
<message><source>Pasted</source>
<translation>Collé</translation></message>
<message><source>Pattern</source><comment>search</comment>
<translation>Circuit</translation></message>
<message><source>Pattern for %1</source>
<translation>Circuit pour %1</translation></message>
<message><source>Patterns as GPX</source>
<translation>Circuits en GPX</translation></message>
<message><source>Patterns as NMEA</source>
<translation>Circuits en NMEA</translation></message>
<message><source>Pattern…</source>
<translation>Circuit…</translation></message>
<message><source>Pause</source>
<translation>Pause</translation></message>
<message><source>Pause (s)</source>
<translation>Pause (s)</translation></message>
<message><source>Pause or play (Ctrl+P)</source>
<translation>Pause ou lecture (Ctrl+P)</translation></message>
<message><source>Pause or play; previous and next event</source>
<translation>Pause ou lecture ; événement précédent et suivant</translation></message>
<message><source>Person</source>
<translation>Personne</translation></message>
<message><source>Person in a survival suit</source>
<translation>Personne en combinaison de survie</translation></message>
<message><source>Person in the water</source>
<translation>Personne à l'eau</translation></message>
<message><source>Person recovered</source>
<translation>Personne récupérée</translation></message>
<message><source>Person sitting, lifejacket</source>
<translation>Personne assise, gilet de sauvetage</translation></message>
<message><source>Person upright, buoyancy aid</source>
<translation>Personne verticale, aide à la flottabilité</translation></message>
<message><source>Personal alarm</source>
<translation>Alarme individuelle</translation></message>
<message><source>Personal data before {} left the journal ({} records)</source>
<translation>Données personnelles antérieures au {} retirées du journal ({} enregistrements)</translation></message>
<message><source>Personal device %1</source>
<translation>Appareil individuel %1</translation></message>
<message><source>Personal devices in use</source>
<translation>Appareils individuels en service</translation></message>
<message><source>Persons</source>
<translation>Personnes</translation></message>
<message><source>Persons at risk</source>
<translation>Personnes en danger</translation></message>
<message><source>Persons on board</source>
<translation>Personnes à bord</translation></message>
<message><source>Persons on board: {}</source>
<translation>Personnes à bord : {}</translation></message>
<message><source>Persons: %1.</source>
<translation>Personnes : %1.</translation></message>
<message><source>Peru</source>
<translation>Pérou</translation></message>
<message><source>Petrol: fire</source>
<translation>Essence : incendie</translation></message>
<message><source>Phase</source>
<translation>Phase</translation></message>
<message><source>Phase…</source>
<translation>Phase…</translation></message>
<message><source>Philippines</source>
<translation>Philippines</translation></message>
<message><source>Phone</source>
<translation>Téléphone</translation></message>
<message><source>Phone on board</source>
<translation>Tél. du bord</translation></message>
<message><source>Phrasebook</source>
<translation>Recueil de phrases</translation></message>
<message><source>Phrasebook set. Texts from vessels: {}; to vessels: {}; words: {}; inputs: {}</source>
<translation>Recueil de phrases défini. Textes des navires : {} ; aux navires : {} ; mots : {} ; entrées : {}</translation></message>
<message><source>Phrasebook…</source>
<translation>Recueil de phrases…</translation></message>
<message><source>Pilot</source>
<translation>Pilote</translation></message>
<message><source>Pilot service</source>
<translation>Pilotage</translation></message>
<message><source>Pitcairn Islands</source>
<translation>Îles Pitcairn</translation></message>
<message><source>Plain HTTP: put a proxy with a certificate in front of it.</source>
<translation>HTTP en clair : placez devant un proxy muni d'un certificat.</translation></message>
<message><source>Plan for me</source>
<translation>Planifier</translation></message>
<message><source>Planned for {}: {}</source>
<translation>Planifié pour {} : {}</translation></message>
<message><source>Plate</source>
<translation>Plaque</translation></message>
<message><source>Play</source>
<translation>Lecture</translation></message>
<message><source>Play the recording</source>
<translation>Écouter l'enregistrement</translation></message>
<message><source>Pleasure craft</source>
<translation>Navire de plaisance</translation></message>
<message><source>Plug the device in, then open the list.</source>
<translation>Branchez l'appareil, puis ouvrez la liste.</translation></message>
<message><source>Point</source>
<translation>Point</translation></message>
<message><source>Poland</source>
<translation>Pologne</translation></message>
<message><source>Poll</source>
<translation>Interroger</translation></message>
<message><source>Poll {0}</source>
<translation>Interroger {0}</translation></message>
<message><source>Polled</source><comment>time to poll</comment>
<translation>Interrogé</translation></message>
<message><source>Polling %1</source>
<translation>Interrog. %1</translation></message>
<message><source>Polls and acknowledgements wait, and go when it returns. Check the gateway, its network and its account.</source>
<translation>Les interrogations et accusés attendent et partiront à son retour. Vérifiez la passerelle, son réseau et son compte.</translation></message>
<message><source>Polygon</source>
<translation>Polygone</translation></message>
<message><source>Port</source>
<translation>Port</translation></message>
<message><source>Port for TLS</source>
<translation>Port TLS</translation></message>
<message><source>Port tender</source>
<translation>Navire de servitude</translation></message>
<message><source>Port-hand beacon</source>
<translation>Balise bâbord</translation></message>
<message><source>Port-hand buoy</source>
<translation>Bouée bâbord</translation></message>
<message><source>Portable VHF</source>
<translation>VHF portative</translation></message>
<message><source>Portable VHF emergency battery</source>
<translation>Batterie de secours de la VHF portative</translation></message>
<message><source>Portable VHF: test, not on Ch 16</source>
<translation>VHF portative : essai, hors Ch 16</translation></message>
<message><source>Ports for sound</source>
<translation>Ports audio</translation></message>
<message><source>Portugal</source>
<translation>Portugal</translation></message>
<message><source>Position</source>
<translation>Position</translation></message>
<message><source>Position from</source>
<translation>Source du point</translation></message>
<message><source>Position report</source>
<translation>Rapport de position</translation></message>
<message><source>Position reports and polls, through an adapter to your service provider.</source>
<translation>Rapports de position et interrogations, par un adaptateur vers votre fournisseur de service.</translation></message>
<message><source>Position request</source>
<translation>Demande de position</translation></message>
<message><source>Positions and times stay, and so does a name that was
only ever typed in a text. Recordings are left out.</source>
<translation>Positions et heures restent, tout comme un nom seulement
saisi dans un texte. Les enregistrements sont omis.</translation></message>
<message><source>Positions disagree</source>
<translation>Positions discordantes</translation></message>
<message><source>Positions may be late. Distress messages go first and are never dropped.</source>
<translation>Les positions peuvent être en retard. Les messages de détresse passent en premier et ne sont jamais écartés.</translation></message>
<message><source>Posted</source><comment>eCall</comment>
<translation>Déposé</translation></message>
<message><source>Power</source>
<translation>Énergie</translation></message>
<message><source>Preferred channel port-hand beacon</source>
<translation>Balise bâbord de chenal préféré</translation></message>
<message><source>Preferred channel port-hand buoy</source>
<translation>Bouée bâbord de chenal préféré</translation></message>
<message><source>Preferred channel starboard-hand beacon</source>
<translation>Balise tribord de chenal préféré</translation></message>
<message><source>Preferred channel starboard-hand buoy</source>
<translation>Bouée tribord de chenal préféré</translation></message>
<message><source>Press MOB</source>
<translation>Appuyer sur MOB</translation></message>
<message><source>Press Plan for me, or task a unit under Help and give it a pattern.</source>
<translation>Appuyez sur Planifier, ou engagez un moyen sous Moyens et donnez-lui un circuit.</translation></message>
<message><source>Press the panic button</source>
<translation>Appuyer sur le bouton panique</translation></message>
<message><source>Pressed by accident</source>
<translation>Appui par erreur</translation></message>
<message><source>Preview</source>
<translation>Aperçu</translation></message>
<message><source>Previous event (F7)</source>
<translation>Événement précédent (F7)</translation></message>
<message><source>Print the radio log</source>
<translation>Imprimer le journal radio</translation></message>
<message><source>Print to PDF…</source>
<translation>Imprimer en PDF…</translation></message>
<message><source>Priority</source>
<translation>Priorité</translation></message>
<message><source>Private key</source>
<translation>Clé privée</translation></message>
<message><source>Probable error</source>
<translation>Erreur probable</translation></message>
<message><source>Progress</source>
<translation>Progression</translation></message>
<message><source>Progress of the recording</source>
<translation>Progression de l'enregistrement</translation></message>
<message><source>Proposed</source>
<translation>Proposé</translation></message>
<message><source>Proposed, not yet told</source>
<translation>Proposé, pas encore prévenu</translation></message>
<message><source>Protocol</source>
<translation>Protocole</translation></message>
<message><source>Puerto Rico</source>
<translation>Porto Rico</translation></message>
<message><source>Pushing or towing alongside</source>
<translation>Poussage ou remorquage à couple</translation></message>
<message><source>Put alert %1 here: %2</source>
<translation>Placer ici l'alerte %1 : %2</translation></message>
<message><source>Put on the nuisance list: {}</source>
<translation>Mis sur la liste des abusifs : {}</translation></message>
<message><source>Put the caller on the nuisance list…</source>
<translation>Mettre l'appelant sur la liste des abusifs…</translation></message>
<message><source>Puts her in the register</source>
<translation>L'inscrit au registre</translation></message>
<message><source>Qatar</source>
<translation>Qatar</translation></message>
<message><source>Quality</source>
<translation>Qualité</translation></message>
<message><source>Queues</source>
<translation>Files</translation></message>
<message><source>RANGE</source>
<translation>DISTANCE</translation></message>
<message><source>REPLAY</source>
<translation>RELECTURE</translation></message>
<message><source>Racon</source>
<translation>Racon</translation></message>
<message><source>Radar SART sighted</source>
<translation>SART radar repéré</translation></message>
<message><source>Radar SART…</source>
<translation>SART radar…</translation></message>
<message><source>Radar's position</source>
<translation>Position du radar</translation></message>
<message><source>Radio</source>
<translation>Radio</translation></message>
<message><source>Radio %1 %2</source>
<translation>Radio %1 %2</translation></message>
<message><source>Radio call sign user</source>
<translation>Utilisateur à indicatif radio</translation></message>
<message><source>Radio equipment of {}: {}</source>
<translation>Équipement radio du {} : {}</translation></message>
<message><source>Radio log</source>
<translation>Journal radio</translation></message>
<message><source>Radius</source>
<translation>Rayon</translation></message>
<message><source>Radius R</source>
<translation>Rayon R</translation></message>
<message><source>Raft for 15-50</source>
<translation>Radeau 15-50 places</translation></message>
<message><source>Raft for 4-14, no drogue</source>
<translation>Radeau 4-14 places, sans ancre flottante</translation></message>
<message><source>Raft for 4-14, with drogue</source>
<translation>Radeau 4-14 places, avec ancre flottante</translation></message>
<message><source>Raft, capsized</source>
<translation>Radeau chaviré</translation></message>
<message><source>Raft, deep ballast</source>
<translation>Radeau, lest profond</translation></message>
<message><source>Raft, no ballast</source>
<translation>Radeau sans lest</translation></message>
<message><source>Raft, shallow ballast</source>
<translation>Radeau, lest peu profond</translation></message>
<message><source>Raise</source>
<translation>Déclencher</translation></message>
<message><source>Raise it where traffic is thin. 0 lets the link stay silent.</source>
<translation>À augmenter là où le trafic est faible. 0 permet à la liaison de rester muette.</translation></message>
<message><source>Raise max_targets in the configuration, or narrow the feed.</source>
<translation>Augmentez max_targets dans la configuration, ou restreignez le flux.</translation></message>
<message><source>Raise the alert</source>
<translation>Déclencher l’alerte</translation></message>
<message><source>Raised</source>
<translation>Déclenchée</translation></message>
<message><source>Raised at {} by a station that was cut off. {}</source>
<translation>Déclenchée le {} par une station qui était isolée. {}</translation></message>
<message><source>Rang {}</source>
<translation>Appel passé : {}</translation></message>
<message><source>Range</source>
<translation>Distance</translation></message>
<message><source>Range and bearing</source>
<translation>Distance et relèvement</translation></message>
<message><source>Range and bearing: %1 the far end.</source>
<translation>Distance et relèvement : %1 au point d'arrivée.</translation></message>
<message><source>Range and bearing: %1 the start.</source>
<translation>Distance et relèvement : %1 au point de départ.</translation></message>
<message><source>Range and bearing; circular fence; polygon fence</source>
<translation>Distance et relèvement ; zone circulaire ; zone polygonale</translation></message>
<message><source>Range from own ship</source>
<translation>Distance au navire porteur</translation></message>
<message><source>Rapid response, plain sum</source>
<translation>Réponse rapide, somme simple</translation></message>
<message><source>Raster charts</source>
<translation>Cartes raster</translation></message>
<message><source>Read</source>
<translation>Lire</translation></message>
<message><source>Read a file…</source>
<translation>Lire un fichier…</translation></message>
<message><source>Read a forecast</source>
<translation>Lire une prévision</translation></message>
<message><source>Read as %1</source>
<translation>Lu comme %1</translation></message>
<message><source>Read as %1, %2 ago</source>
<translation>Lu comme %1, il y a %2</translation></message>
<message><source>Read as %1, in %2</source>
<translation>Lu comme %1, dans %2</translation></message>
<message><source>Read from a case file: {}</source>
<translation>Lu depuis un fichier de dossier : {}</translation></message>
<message><source>Read it in full under Radio, and decide whether you can help.</source>
<translation>Lisez-le en entier dans Radio, et décidez si vous pouvez aider.</translation></message>
<message><source>Read it yourself, or ask the sender: it may be a distress alert.</source>
<translation>Lisez-le vous-même ou interrogez l'expéditeur : ce peut être une alerte de détresse.</translation></message>
<message><source>Read the message</source>
<translation>Lire le message</translation></message>
<message><source>Read the warning, and keep clear as it says.</source>
<translation>Lisez l’avertissement, et tenez-vous à l’écart comme il l’indique.</translation></message>
<message><source>Reading ahead: %1 %</source>
<translation>Lecture anticipée : %1 %</translation></message>
<message><source>Reading the journal</source>
<translation>Lecture du journal</translation></message>
<message><source>Reading the state of the watch. Nothing is shown yet.</source>
<translation>Lecture de l'état de la veille. Rien n'est encore affiché.</translation></message>
<message><source>Reading…</source>
<translation>Lecture…</translation></message>
<message><source>Rear leading light</source>
<translation>Feu d’alignement postérieur</translation></message>
<message><source>Reason</source>
<translation>Motif</translation></message>
<message><source>Reason: {}</source>
<translation>Motif : {}</translation></message>
<message><source>Received %1</source>
<translation>Reçus %1</translation></message>
<message><source>Received ashore. No officer yet</source>
<translation>Reçue à terre. Pas encore d'officier</translation></message>
<message><source>Receiver</source>
<translation>Récepteur</translation></message>
<message><source>Receiver %1</source>
<translation>Récepteur %1</translation></message>
<message><source>Record</source>
<translation>Consigner</translation></message>
<message><source>Record an inquiry</source>
<translation>Consigner une enquête</translation></message>
<message><source>Record into</source>
<translation>Enregistrer dans</translation></message>
<message><source>Record the dispatch</source>
<translation>Consigner l'envoi</translation></message>
<message><source>Record the persons</source>
<translation>Enregistrer les personnes</translation></message>
<message><source>Recording %1: %2</source>
<translation>Enregistrement %1 : %2</translation></message>
<message><source>Recording %1: %2. %3</source>
<translation>Enregistrement %1 : %2. %3</translation></message>
<message><source>Recordings</source>
<translation>Captures</translation></message>
<message><source>Recordings are not being watched</source>
<translation>Les enregistrements ne sont pas surveillés</translation></message>
<message><source>Recordings cannot be made anonymous, and are left out: {}.</source>
<translation>Les enregistrements ne peuvent pas être anonymisés et sont omis : {}.</translation></message>
<message><source>Recordings may be solved again. After a restart, check under Beacons that the folder is still watched.</source>
<translation>Des enregistrements peuvent être retraités. Après un redémarrage, vérifiez sous Balises que le dossier est toujours surveillé.</translation></message>
<message><source>Recordings past the limit of {} MiB and {} files are only named, and can be put beside this file: {}.</source>
<translation>Les enregistrements au-delà de la limite de {} MiB et {} fichiers sont seulement nommés, et peuvent être placés à côté de ce fichier : {}.</translation></message>
<message><source>Recordings that could not be found are only named: {}.</source>
<translation>Les enregistrements introuvables sont seulement nommés : {}.</translation></message>
<message><source>Records of eCalls had been erased as personal data: {}.</source>
<translation>Enregistrements d'eCall effacés en tant que données personnelles : {}.</translation></message>
<message><source>Recovered and on board</source>
<translation>Récupéré et à bord</translation></message>
<message><source>Reference point</source>
<translation>Point de référence</translation></message>
<message><source>Refused %1: it is not in the allow list</source>
<translation>%1 refusé : absent de la liste autorisée</translation></message>
<message><source>Refused %1: it is not in the allow list (%2 refused so far)</source>
<translation>%1 refusé : absent de la liste autorisée (%2 refus jusqu'ici)</translation></message>
<message><source>Refused %1: the limit of %2 connections is reached</source>
<translation>%1 refusé : la limite de %2 connexions est atteinte</translation></message>
<message><source>Refused a call from {} with {}: {}</source>
<translation>Appel de {} refusé avec {} : {}</translation></message>
<message><source>Refused a delivery of over %1 bytes</source>
<translation>Envoi de plus de %1 octets refusé</translation></message>
<message><source>Refused a post: %1</source>
<translation>Envoi refusé : %1</translation></message>
<message><source>Refused a request from {} with {}: {}</source>
<translation>Requête de {} refusée avec {} : {}</translation></message>
<message><source>Refused a request without the right secret (%1 refused so far)</source>
<translation>Requête sans le bon secret refusée (%1 refus jusqu'ici)</translation></message>
<message><source>Refused a request without the right token (%1 refused so far)</source>
<translation>Requête sans le bon jeton refusée (%1 refusées jusqu'ici)</translation></message>
<message><source>Register</source><comment>of vessels</comment>
<translation>Registre</translation></message>
<message><source>Register: {}</source>
<translation>Registre : {}</translation></message>
<message><source>Register: {} removed</source>
<translation>Registre : retrait de {}</translation></message>
<message><source>Register…</source>
<translation>Inscrire…</translation></message>
<message><source>Registration</source>
<translation>Immatriculation</translation></message>
<message><source>Relay acknowledgement</source>
<translation>Accusé de relais</translation></message>
<message><source>Relay the distress by DSC</source>
<translation>Relayer la détresse par DSC</translation></message>
<message><source>Relayed by</source>
<translation>Relayé par</translation></message>
<message><source>Relayed by {} and {} more.</source>
<translation>Relayée par {} et {} de plus.</translation></message>
<message><source>Relayed by {}.</source>
<translation>Relayée par {}.</translation></message>
<message><source>Release</source><comment>rescue unit</comment>
<translation>Libérer</translation></message>
<message><source>Release the unit</source>
<translation>Libérer le moyen</translation></message>
<message><source>Released</source>
<translation>Libéré</translation></message>
<message><source>Remark</source>
<translation>Remarque</translation></message>
<message><source>Remove</source>
<translation>Retirer</translation></message>
<message><source>Remove %1?</source>
<translation>Retirer %1 ?</translation></message>
<message><source>Remove %1? Calls on it will no longer be heard.</source>
<translation>Supprimer %1 ? Ses appels ne seront plus reçus.</translation></message>
<message><source>Remove added raster charts</source>
<translation>Retirer les cartes raster ajoutées</translation></message>
<message><source>Remove the current forecast</source>
<translation>Retirer la prévision de courant</translation></message>
<message><source>Remove the pattern</source>
<translation>Retirer le circuit</translation></message>
<message><source>Remove the wind forecast</source>
<translation>Retirer la prévision de vent</translation></message>
<message><source>Remove this waypoint</source>
<translation>Retirer ce point de route</translation></message>
<message><source>Removed the link {}</source>
<translation>Liaison {} supprimée</translation></message>
<message><source>Remove…</source>
<translation>Retirer…</translation></message>
<message><source>Rename</source>
<translation>Renommer</translation></message>
<message><source>Reopen</source>
<translation>Rouvrir</translation></message>
<message><source>Reopen after (s)</source>
<translation>Rouvrir après (s)</translation></message>
<message><source>Reopen case %1</source>
<translation>Rouvrir le dossier %1</translation></message>
<message><source>Reopen…</source>
<translation>Rouvrir…</translation></message>
<message><source>Repeater {} is silent</source>
<translation>Le répéteur {} est muet</translation></message>
<message><source>Replace by</source>
<translation>Péremption</translation></message>
<message><source>Replace names, numbers and identities</source>
<translation>Remplacer noms, numéros et identités</translation></message>
<message><source>Reply</source>
<translation>Répondre</translation></message>
<message><source>Reply first. It tells the person that they are heard, and makes the beacon call five times a second, which gives the bearings for a fix. Out of range, nothing more will be heard.</source>
<translation>Répondez d'abord. La personne sait ainsi qu'on l'entend, et la balise appelle cinq fois par seconde, ce qui donne les relèvements pour un point. Hors de portée, on n'entendra plus rien.</translation></message>
<message><source>Reply to the beacon</source>
<translation>Répondre à la balise</translation></message>
<message><source>Replying: you are found.</source>
<translation>Réponse en cours : vous êtes repéré.</translation></message>
<message><source>Replying; the beacon has not heard us yet.</source>
<translation>Réponse en cours ; la balise ne nous a pas encore reçus.</translation></message>
<message><source>Report interval of %1</source>
<translation>Intervalle des rapports de %1</translation></message>
<message><source>Report missed</source>
<translation>Rapport manqué</translation></message>
<message><source>Reported by</source>
<translation>Signalé par</translation></message>
<message><source>Reported on board by {}.</source>
<translation>Signalé à bord par {}.</translation></message>
<message><source>Reported safe. If it is in port, choose Stop in its details.</source>
<translation>Signalé en sécurité. S'il est au port, choisissez Arrêter dans ses détails.</translation></message>
<message><source>Reports</source>
<translation>Rapports</translation></message>
<message><source>Rescue unit</source>
<translation>Moyen de sauvetage</translation></message>
<message><source>Rescue units</source>
<translation>Moyens de sauvetage</translation></message>
<message><source>Rescue units…</source>
<translation>Moyens de sauvetage…</translation></message>
<message><source>Rescue vessel</source>
<translation>Navire de sauvetage</translation></message>
<message><source>Rescued</source>
<translation>Secouru</translation></message>
<message><source>Reserve power, if it is not a battery</source>
<translation>Source de réserve, si ce n’est pas une batterie</translation></message>
<message><source>Reserved (10)</source>
<translation>Réservé (10)</translation></message>
<message><source>Reserved (13)</source>
<translation>Réservé (13)</translation></message>
<message><source>Reserved (9)</source>
<translation>Réservé (9)</translation></message>
<message><source>Reset the layout</source>
<translation>Rétablir la disposition</translation></message>
<message><source>Reshape</source>
<translation>Retracer</translation></message>
<message><source>Residual
Hz</source>
<translation>Résidu
Hz</translation></message>
<message><source>Residual
µs</source>
<translation>Résidu
µs</translation></message>
<message><source>Residual, Hz</source>
<translation>Résidu, Hz</translation></message>
<message><source>Residual, µs</source>
<translation>Résidu, µs</translation></message>
<message><source>Resolution</source>
<translation>Résolution</translation></message>
<message><source>Responders have it</source>
<translation>Les secours s'en chargent</translation></message>
<message><source>Restricted manoeuvrability</source>
<translation>Capacité de manœuvre restreinte</translation></message>
<message><source>Result</source>
<translation>Résultat</translation></message>
<message><source>Resume</source>
<translation>Reprendre</translation></message>
<message><source>Resume</source><comment>eCall</comment>
<translation>Reprendre</translation></message>
<message><source>Retrieve</source>
<translation>Récupérer</translation></message>
<message><source>Return link</source>
<translation>Voie retour</translation></message>
<message><source>Return link location</source>
<translation>Localisation avec voie retour</translation></message>
<message><source>Returning to port</source>
<translation>Retour au port</translation></message>
<message><source>Review</source>
<translation>Réexamen</translation></message>
<message><source>Right datum</source>
<translation>Datum droit</translation></message>
<message><source>Right-click the chart to place a vessel, a unit or an event. Drag a waypoint to move it.</source>
<translation>Clic droit sur la carte pour placer un navire, un moyen ou un événement. Faites glisser un point pour le déplacer.</translation></message>
<message><source>Ring</source><comment>telephone</comment>
<translation>Appeler</translation></message>
<message><source>Ring about {0}</source>
<translation>Se renseigner par téléphone sur {0}</translation></message>
<message><source>Ring someone</source>
<translation>Appeler quelqu'un</translation></message>
<message><source>Ringing</source>
<translation>Sonne</translation></message>
<message><source>Ring…</source>
<translation>Appeler…</translation></message>
<message><source>Road crash</source>
<translation>Accident de la route</translation></message>
<message><source>RockBLOCK</source>
<translation>RockBLOCK</translation></message>
<message><source>Romania</source>
<translation>Roumanie</translation></message>
<message><source>Route</source>
<translation>Itinéraire</translation></message>
<message><source>Routine</source>
<translation>Routine</translation></message>
<message><source>Routine call</source>
<translation>Appel de routine</translation></message>
<message><source>Routine lines dropped under overload. Distress is never dropped.</source>
<translation>Lignes de routine écartées en surcharge. La détresse n'est jamais écartée.</translation></message>
<message><source>Routine traffic before {} left the journal ({} records)</source>
<translation>Trafic de routine antérieur au {} retiré du journal ({} enregistrements)</translation></message>
<message><source>Routine traffic up to {} had expired, so the first state lacks whatever was heard only before then.</source>
<translation>Le trafic de routine jusqu'à {} avait expiré : il manque donc à l'état initial ce qui n'a été reçu qu'avant.</translation></message>
<message><source>Routine traffic up to {} had expired. Alerts and actions are all there, but positions are not, and a replay of the inputs may differ.</source>
<translation>Le trafic de routine jusqu'à {} avait expiré. Les alertes et les actions sont toutes là, mais pas les positions, et une relecture des entrées peut différer.</translation></message>
<message><source>Rows left out: %1.</source>
<translation>Lignes écartées : %1.</translation></message>
<message><source>Rows left out: %L1.</source>
<translation>Lignes écartées : %L1.</translation></message>
<message><source>Rows of the coast station list were left out</source>
<translation>Des lignes de la liste des stations côtières ont été ignorées</translation></message>
<message><source>Rows of the fleet file were left out</source>
<translation>Des lignes du fichier de flotte ont été ignorées</translation></message>
<message><source>Rule out neither. An encoded position may be old, and a computed one is thrown off by a beacon that moves.</source>
<translation>N'écartez ni l'une ni l'autre. Une position codée peut être ancienne, et une position calculée est faussée par une balise en mouvement.</translation></message>
<message><source>Russia</source>
<translation>Russie</translation></message>
<message><source>Rwanda</source>
<translation>Rwanda</translation></message>
<message><source>Réunion</source>
<translation>La Réunion</translation></message>
<message><source>SAR aircraft</source>
<translation>Aéronef SAR</translation></message>
<message><source>SART active</source>
<translation>SART actif</translation></message>
<message><source>SART battery</source>
<translation>Batterie du SART</translation></message>
<message><source>SART in {}. {}</source>
<translation>SART en {}. {}</translation></message>
<message><source>SART, radar or AIS</source>
<translation>SART, radar ou AIS</translation></message>
<message><source>SART: self-test and mounting</source>
<translation>SART : autotest et support</translation></message>
<message><source>SCENARIO</source>
<translation>SCÉNARIO</translation></message>
<message><source>SILENT for %1</source>
<translation>MUETTE depuis %1</translation></message>
<message><source>SIT 185 bulletin</source>
<translation>Bulletin SIT 185</translation></message>
<message><source>SIT 185 bulletin {} written for {}</source>
<translation>Bulletin SIT 185 {} rédigé pour {}</translation></message>
<message><source>SITREP</source>
<translation>SITREP</translation></message>
<message><source>SITREP %1</source>
<translation>SITREP %1</translation></message>
<message><source>SITREP as text</source>
<translation>SITREP en texte</translation></message>
<message><source>SITREP {}{} issued to {}</source>
<translation>SITREP {}{} émis vers {}</translation></message>
<message><source>SITREPs</source>
<translation>SITREP</translation></message>
<message><source>SMS</source>
<translation>SMS</translation></message>
<message><source>SMS modem</source>
<translation>Modem SMS</translation></message>
<message><source>SMS number</source>
<translation>Numéro SMS</translation></message>
<message><source>STANDBY</source>
<translation>SECOURS</translation></message>
<message><source>SUSPENDED, OR CLOSED IN THE LAST 12 HOURS
</source>
<translation>SUSPENDUS, OU CLOS DANS LES 12 DERNIÈRES HEURES
</translation></message>
<message><source>Safe</source>
<translation>En sécurité</translation></message>
<message><source>Safe on board: {}.</source>
<translation>En sécurité à bord : {}.</translation></message>
<message><source>Safe water beacon</source>
<translation>Balise d’eaux saines</translation></message>
<message><source>Safe water buoy</source>
<translation>Bouée d’eaux saines</translation></message>
<message><source>Safety</source>
<translation>Sécurité</translation></message>
<message><source>Safety call</source>
<translation>Appel de sécurité</translation></message>
<message><source>Safety factor</source>
<translation>Facteur de sécurité</translation></message>
<message><source>Safety message from {}</source>
<translation>Message de sécurité de {}</translation></message>
<message><source>Safety messages</source>
<translation>Messages de sécurité</translation></message>
<message><source>Said to the vehicle now, and at each call that it makes</source>
<translation>Transmis au véhicule maintenant, et à chacun de ses appels</translation></message>
<message><source>Sailed</source>
<translation>Appareillage</translation></message>
<message><source>Sailing</source>
<translation>Voilier</translation></message>
<message><source>Saint Helena and Ascension</source>
<translation>Sainte-Hélène et Ascension</translation></message>
<message><source>Saint Kitts and Nevis</source>
<translation>Saint-Kitts-et-Nevis</translation></message>
<message><source>Saint Lucia</source>
<translation>Sainte-Lucie</translation></message>
<message><source>Saint Pierre and Miquelon</source>
<translation>Saint-Pierre-et-Miquelon</translation></message>
<message><source>Saint Vincent and the Grenadines</source>
<translation>Saint-Vincent-et-les-Grenadines</translation></message>
<message><source>Same as %1?</source>
<translation>Même que %1 ?</translation></message>
<message><source>Same casualty</source>
<translation>Même sinistré</translation></message>
<message><source>Samoa</source>
<translation>Samoa</translation></message>
<message><source>San Marino</source>
<translation>Saint-Marin</translation></message>
<message><source>Satellite</source>
<translation>Satellite</translation></message>
<message><source>Satellite navigation</source>
<translation>Navigation par satellite</translation></message>
<message><source>Satellite terminal</source>
<translation>Terminal satellite</translation></message>
<message><source>Satellites</source>
<translation>Satellites</translation></message>
<message><source>Satisfactory</source>
<translation>Satisfaisant</translation></message>
<message><source>Saudi Arabia</source>
<translation>Arabie saoudite</translation></message>
<message><source>Save</source>
<translation>Enregistrer</translation></message>
<message><source>Save GPX…</source>
<translation>Export GPX…</translation></message>
<message><source>Save PDF…</source>
<translation>Enregistrer le PDF…</translation></message>
<message><source>Save as PDF…</source>
<translation>Enregistrer en PDF…</translation></message>
<message><source>Save as…</source>
<translation>Enregistrer sous…</translation></message>
<message><source>Save equipment</source>
<translation>Enregistrer le matériel</translation></message>
<message><source>Save the bulletin</source>
<translation>Enregistrer le bulletin</translation></message>
<message><source>Save the call as audio</source>
<translation>Enregistrer l’appel en audio</translation></message>
<message><source>Save the debrief</source>
<translation>Enregistrer le débriefing</translation></message>
<message><source>Save the dossier</source>
<translation>Enregistrer la fiche</translation></message>
<message><source>Save the scenario</source>
<translation>Enregistrer le scénario</translation></message>
<message><source>Saved %1</source>
<translation>%1 enregistré</translation></message>
<message><source>Saved %1 (%2): %3 from %4.</source>
<translation>%1 enregistré (%2) : %3 à partir du %4.</translation></message>
<message><source>Saved as %1</source>
<translation>Enregistré sous %1</translation></message>
<message><source>Saved as %1. Play it into the transmitter to send it.</source>
<translation>Enregistré sous %1. Diffusez-le dans l’émetteur pour l’envoyer.</translation></message>
<message><source>Saved: %1, %2</source>
<translation>Enregistré : %1, %2</translation></message>
<message><source>Save…</source>
<translation>Enregistrer…</translation></message>
<message><source>Say who has taken it on.</source>
<translation>Indiquez qui l'a prise en charge.</translation></message>
<message><source>Says</source>
<translation>Contenu</translation></message>
<message><source>Says whether the beacon belongs to a man overboard</source>
<translation>Indique si la balise est celle d'un homme à la mer</translation></message>
<message><source>Scenario</source>
<translation>Scénario</translation></message>
<message><source>Scenarios</source>
<translation>Scénarios</translation></message>
<message><source>Scenarios and incidents (*.toml *.jsonl *.gz *.nmea *.log *.txt);;All files (*)</source>
<translation>Scénarios et incidents (*.toml *.jsonl *.gz *.nmea *.log *.txt);;Tous les fichiers (*)</translation></message>
<message><source>Score</source>
<translation>Note</translation></message>
<message><source>Scores</source>
<translation>Notes</translation></message>
<message><source>Sea</source>
<translation>Mer</translation></message>
<message><source>Sea area {}</source>
<translation>Zone océanique {}</translation></message>
<message><source>Sea area {}, {} from {}</source>
<translation>Zone océanique {}, à {} de {}</translation></message>
<message><source>Sea areas</source>
<translation>Zones GMDSS</translation></message>
<message><source>Sea areas may be wrong. Mend the file, then import it under Radio or start again.</source>
<translation>Les zones océaniques peuvent être fausses. Corrigez le fichier, puis importez-le sous Radio ou redémarrez.</translation></message>
<message><source>Sea, metres</source>
<translation>Mer, mètres</translation></message>
<message><source>Search</source><comment>at sea</comment>
<translation>Recherche</translation></message>
<message><source>Search and rescue</source>
<translation>Recherche et sauvetage</translation></message>
<message><source>Search and rescue message</source>
<translation>Message de recherche et sauvetage</translation></message>
<message><source>Search beacon {} calling</source>
<translation>Balise de recherche {} en appel</translation></message>
<message><source>Search beacon {} cancelled</source>
<translation>Balise de recherche {} annulée</translation></message>
<message><source>Search beacon {} woken</source>
<translation>Balise de recherche {} réveillée</translation></message>
<message><source>Search beacons</source>
<translation>Balises de recherche</translation></message>
<message><source>Search ended</source>
<translation>Recherches terminées</translation></message>
<message><source>Search for</source><comment>at sea</comment>
<translation>Objet recherché</translation></message>
<message><source>Search object</source>
<translation>Objet recherché</translation></message>
<message><source>Search plan</source>
<translation>Plan de recherche</translation></message>
<message><source>Search the log</source>
<translation>Rechercher</translation></message>
<message><source>Searched</source>
<translation>Effectué</translation></message>
<message><source>Searcher's error Y</source>
<translation>Erreur du moyen Y</translation></message>
<message><source>Searching</source><comment>speed</comment>
<translation>En recherche</translation></message>
<message><source>Second generation</source>
<translation>Deuxième génération</translation></message>
<message><source>Sector (VS)</source>
<translation>Par secteurs (VS)</translation></message>
<message><source>Sector light</source>
<translation>Feu à secteurs</translation></message>
<message><source>Security</source><comment>beacon</comment>
<translation>Sûreté</translation></message>
<message><source>See a boat's bridge</source>
<translation>Voir une passerelle</translation></message>
<message><source>Seeking…</source>
<translation>Recherche…</translation></message>
<message><source>Seen by</source>
<translation>Vu par</translation></message>
<message><source>Seen on radar at {}, {} from {}</source>
<translation>Vu au radar dans le {}, à {} de {}</translation></message>
<message><source>Self-test</source>
<translation>Autotest</translation></message>
<message><source>Send</source>
<translation>Envoyer</translation></message>
<message><source>Send DSC…</source>
<translation>Émettre DSC…</translation></message>
<message><source>Send MAYDAY on channel 16 as well.</source>
<translation>Lancez aussi un MAYDAY sur le canal 16.</translation></message>
<message><source>Send a DSC call</source>
<translation>Émettre un appel DSC</translation></message>
<message><source>Send a SITREP</source>
<translation>Envoyer un SITREP</translation></message>
<message><source>Send a text</source>
<translation>Envoyer un texte</translation></message>
<message><source>Send a text from the bridge</source>
<translation>Envoyer un texte depuis la passerelle</translation></message>
<message><source>Send it from the equipment itself, or again when the database is back.</source>
<translation>Envoyez-le depuis l'équipement lui-même, ou de nouveau au retour de la base de données.</translation></message>
<message><source>Send no unit</source>
<translation>N'envoyer aucun moyen</translation></message>
<message><source>Send no unit for {0}</source>
<translation>N'envoyer aucun moyen pour {0}</translation></message>
<message><source>Send the MAYDAY by voice on {}.</source>
<translation>Émettez le MAYDAY en phonie sur {}.</translation></message>
<message><source>Send the beacon a text</source>
<translation>Envoyer un texte à la balise</translation></message>
<message><source>Send the shore a text</source>
<translation>Envoyer un texte à terre</translation></message>
<message><source>Send to</source>
<translation>Envoyer à</translation></message>
<message><source>Senegal</source>
<translation>Sénégal</translation></message>
<message><source>Sent: {}</source>
<translation>Envoyé : {}</translation></message>
<message><source>Sep</source>
<translation>sept</translation></message>
<message><source>Serbia</source>
<translation>Serbie</translation></message>
<message><source>Serial number</source>
<translation>N° de série</translation></message>
<message><source>Serial user</source>
<translation>Utilisateur à numéro de série</translation></message>
<message><source>Service</source>
<translation>Service</translation></message>
<message><source>Session card</source>
<translation>Fiche de la session</translation></message>
<message><source>Set</source>
<translation>Appliquer</translation></message>
<message><source>Set base_unit = "watchdeck" under [boat], and restart.</source>
<translation>Mettez base_unit = "watchdeck" sous [boat], puis redémarrez.</translation></message>
<message><source>Set the start of the drift</source>
<translation>Fixer le début de la dérive</translation></message>
<message><source>Several at once, three units, and a link that fails</source>
<translation>Plusieurs cas à la fois, trois moyens et une liaison qui tombe</translation></message>
<message><source>Several boats of the fleet are worked by one person, who wears a device that the boat's base unit listens for.

If you have to search for a person, the drift decides it. Enter the weather, let the case plan the patterns, and task the units that you plan for. When one reports nothing found, tell the case, and plan again.

Forecast: wind from 300° 12 kn, current towards 100° 1.0 kn, visibility 10 NM, sea 0.6 m.</source>
<translation>Plusieurs bateaux de la flotte sont menés par une seule personne, qui porte un appareil dont l'unité de base du bord guette le signal.

Si vous devez rechercher une personne, c'est la dérive qui décide. Saisissez la météo, laissez le dossier planifier les circuits et engagez les moyens prévus. Quand l'un signale n'avoir rien trouvé, indiquez-le dans le dossier et planifiez de nouveau.

Prévisions : vent du 300° 12 kn, courant portant au 100° 1.0 kn, visibilité 10 NM, mer 0.6 m.</translation></message>
<message><source>Several vessels are called "%1". Give the MMSI.</source>
<translation>Plusieurs navires s'appellent "%1". Indiquez le MMSI.</translation></message>
<message><source>Seychelles</source>
<translation>Seychelles</translation></message>
<message><source>Shape</source>
<translation>Forme</translation></message>
<message><source>Shared secret</source>
<translation>Secret partagé</translation></message>
<message><source>She has a float-free beacon</source>
<translation>Il a une balise à largage automatique</translation></message>
<message><source>She has a registered EPIRB</source>
<translation>Il a une EPIRB enregistrée</translation></message>
<message><source>She has the person in sight. Units and callers speak to you through the alert list: acknowledge her report, and wait for the next.</source>
<translation>Il a la personne en vue. Les moyens et les appelants vous parlent par la liste des alertes : acquittez son rapport et attendez le suivant.</translation></message>
<message><source>She is at sea with {} on board. I have had no word from her.</source>
<translation>Il est en mer avec {} à bord. Je n'ai pas eu de nouvelles.</translation></message>
<message><source>She is disabled…</source>
<translation>Il est en avarie…</translation></message>
<message><source>She is laid up on a mooring off Cawsand, locked, with nobody on board. I can see her from my window, and the seas are going over her cockpit, where the beacon is.</source>
<translation>Il est désarmé sur un corps-mort devant Cawsand, fermé, sans personne à bord. Je le vois de ma fenêtre, et les paquets de mer passent sur le cockpit, où se trouve la balise.</translation></message>
<message><source>She is on her mooring, and our own engineer is hosing her down. He has knocked the EPIRB out of its bracket, and says that it is flashing. Nobody is in danger. He will dry it off.</source>
<translation>Il est à son mouillage, et notre mécanicien le lave au jet. Il a fait tomber l'EPIRB de son support et dit qu'elle clignote. Personne n'est en danger. Il va la sécher.</translation></message>
<message><source>She is towing south of the Mewstone with three on board, due home at six. SILVER MEGRIM usually works near her.</source>
<translation>Il chalute au sud du Mewstone avec trois hommes à bord, retour prévu à six heures. Le SILVER MEGRIM travaille d'habitude près de lui.</translation></message>
<message><source>She left Fowey at nine for Salcombe, with two on board and a raft. They have not rung.</source>
<translation>Il a quitté Fowey à neuf heures pour Salcombe, avec deux personnes à bord et un radeau. Ils n'ont pas appelé.</translation></message>
<message><source>She sends a DSC alert…</source>
<translation>Il émet une alerte DSC…</translation></message>
<message><source>She sinks…</source>
<translation>Il coule…</translation></message>
<message><source>She stops at her last waypoint</source>
<translation>Il s'arrête à son dernier point</translation></message>
<message><source>Ship</source>
<translation>Navire</translation></message>
<message><source>Ship security</source>
<translation>Sûreté du navire</translation></message>
<message><source>Ship security alert: do not contact the vessel.</source>
<translation>Alerte de sûreté : ne contactez pas le navire.</translation></message>
<message><source>Ship security beacon</source>
<translation>Balise de sûreté du navire</translation></message>
<message><source>Ship security, do not contact the vessel: {}</source>
<translation>Sûreté du navire, ne contactez pas le navire : {}</translation></message>
<message><source>Ship, {}, {}</source>
<translation>Navire, {}, {}</translation></message>
<message><source>Shore has acknowledged</source>
<translation>La terre a bien reçu</translation></message>
<message><source>Shore has not answered</source>
<translation>La terre ne répond pas</translation></message>
<message><source>Short form: A to F only</source>
<translation>Forme courte : A à F seulement</translation></message>
<message><source>Show</source>
<translation>Afficher</translation></message>
<message><source>Show a light</source>
<translation>Montrez une lumière</translation></message>
<message><source>Show a light or make a noise.</source>
<translation>Montrez une lumière ou faites du bruit.</translation></message>
<message><source>Show all traffic; follow own ship</source>
<translation>Afficher tout le trafic ; suivre le navire porteur</translation></message>
<message><source>Show case %1</source>
<translation>Voir dossier %1</translation></message>
<message><source>Show in the log</source>
<translation>Voir la main courante</translation></message>
<message><source>Show its positions and ellipse on the chart</source>
<translation>Montrer ses positions et son ellipse sur la carte</translation></message>
<message><source>Show on the chart</source>
<translation>Voir sur la carte</translation></message>
<message><source>Show on the chart where the solver looked, and how well each place fitted</source>
<translation>Montrer sur la carte où le solveur a cherché, et la concordance de chaque lieu</translation></message>
<message><source>Show subjects</source>
<translation>Sujets affichés</translation></message>
<message><source>Show the alert in the banner on the chart</source>
<translation>Montrer sur la carte l'alerte du bandeau</translation></message>
<message><source>Show the scene on the chart, with the two earlier positions</source>
<translation>Montrer le lieu sur la carte, avec les deux positions précédentes</translation></message>
<message><source>Show the traffic</source>
<translation>Afficher le trafic</translation></message>
<message><source>Show under Beacons</source>
<translation>Voir sous Balises</translation></message>
<message><source>Show under eCall</source>
<translation>Voir sous eCall</translation></message>
<message><source>Shown in alerts and the log.</source>
<translation>Affiché dans les alertes et la main courante.</translation></message>
<message><source>Shown to those whom the centre calls.</source>
<translation>Présenté à ceux que le centre appelle.</translation></message>
<message><source>Shut down</source>
<translation>Arrêter</translation></message>
<message><source>Shut down the beacon of %1?</source>
<translation>Arrêter la balise de %1 ?</translation></message>
<message><source>Shut down…</source>
<translation>Arrêter…</translation></message>
<message><source>Shut the beacon down</source>
<translation>Arrêter la balise</translation></message>
<message><source>Sierra Leone</source>
<translation>Sierra Leone</translation></message>
<message><source>SigMF (*.sigmf-meta);;All files (*)</source>
<translation>SigMF (*.sigmf-meta);;Tous les fichiers (*)</translation></message>
<message><source>Sign in</source>
<translation>Se connecter</translation></message>
<message><source>Sign in…</source>
<translation>Se connecter…</translation></message>
<message><source>Sign off</source>
<translation>Viser</translation></message>
<message><source>Sign off…</source>
<translation>Viser…</translation></message>
<message><source>Sign out</source>
<translation>Se déconnecter</translation></message>
<message><source>Signal</source>
<translation>Signal</translation></message>
<message><source>Signal, last 2 min</source>
<translation>Signal, 2 dernières min</translation></message>
<message><source>Signal: %1</source>
<translation>Signal : %1</translation></message>
<message><source>Signed in</source>
<translation>Connexion</translation></message>
<message><source>Signed in as %1.</source>
<translation>Connecté en tant que %1.</translation></message>
<message><source>Signed out</source>
<translation>Déconnexion</translation></message>
<message><source>Signed: ______________________________</source>
<translation>Signature : ______________________________</translation></message>
<message><source>Silence</source>
<translation>Silence</translation></message>
<message><source>Silence every alert for a short while (F3)</source>
<translation>Faire taire un instant toutes les alertes (F3)</translation></message>
<message><source>Silent</source>
<translation>Muette</translation></message>
<message><source>Silent %1 s</source>
<translation>Muet %1 s</translation></message>
<message><source>Simulate a fall</source>
<translation>Simuler une chute</translation></message>
<message><source>Simulate a run</source>
<translation>Simuler</translation></message>
<message><source>Simulate the button</source>
<translation>Simuler le bouton</translation></message>
<message><source>Simulated</source>
<translation>Simulé</translation></message>
<message><source>Simulated ground station</source>
<translation>Station sol simulée</translation></message>
<message><source>Simulated traffic off Plymouth. Nothing here is real, and nothing is kept.</source>
<translation>Trafic simulé au large de Plymouth. Rien n'est réel, et rien n'est conservé.</translation></message>
<message><source>Singapore</source>
<translation>Singapour</translation></message>
<message><source>Single turn: hard to %1, then steer %2.</source>
<translation>Virage simple : %1 toute, puis gouvernez au %2.</translation></message>
<message><source>Situation</source>
<translation>Situation</translation></message>
<message><source>Size</source>
<translation>Taille</translation></message>
<message><source>Skiff, V hull</source>
<translation>Canot, coque en V</translation></message>
<message><source>Skiff, outboard runabout</source>
<translation>Canot à moteur hors-bord</translation></message>
<message><source>Skiff, swamped or capsized</source>
<translation>Canot envahi ou chaviré</translation></message>
<message><source>Skip</source>
<translation>Passer</translation></message>
<message><source>Skip what the file already holds</source>
<translation>Ignorer le contenu actuel du fichier</translation></message>
<message><source>Sky plot</source>
<translation>Vue du ciel</translation></message>
<message><source>Slovakia</source>
<translation>Slovaquie</translation></message>
<message><source>Slovenia</source>
<translation>Slovénie</translation></message>
<message><source>Slow</source>
<translation>Lent</translation></message>
<message><source>Small boat</source>
<translation>Petite embarcation</translation></message>
<message><source>So far</source>
<translation>Jusqu'ici</translation></message>
<message><source>So many bits were corrected that the message may be wrong</source>
<translation>Tant de bits ont été corrigés que le message peut être faux</translation></message>
<message><source>Solomon Islands</source>
<translation>Îles Salomon</translation></message>
<message><source>Solved here</source>
<translation>Calculée ici</translation></message>
<message><source>Solved here, %1 apart</source>
<translation>Calculée ici, à %1</translation></message>
<message><source>Solved here: %1</source>
<translation>Calculée ici : %1</translation></message>
<message><source>Solving %1</source>
<translation>Traitement de %1</translation></message>
<message><source>Somalia</source>
<translation>Somalie</translation></message>
<message><source>Some sources, such as geoclue2, may ask a service on the internet.</source>
<translation>Certaines sources, comme geoclue2, peuvent interroger un service sur internet.</translation></message>
<message><source>Somebody</source>
<translation>Quelqu'un</translation></message>
<message><source>Somebody else</source>
<translation>Quelqu'un d'autre</translation></message>
<message><source>Somebody telephones about her…</source>
<translation>Quelqu'un téléphone à son sujet…</translation></message>
<message><source>Someone adrift here…</source>
<translation>Quelqu'un à la dérive ici…</translation></message>
<message><source>Someone has been told</source>
<translation>Quelqu'un a été informé</translation></message>
<message><source>Someone is adrift, and cannot call</source>
<translation>Quelqu'un dérive et ne peut pas appeler</translation></message>
<message><source>Someone is on board: the relays are told to let go</source>
<translation>Quelqu'un est à bord : ordre aux relais de rétablir</translation></message>
<message><source>Someone nearby is calling for help</source>
<translation>Quelqu'un appelle à l'aide à proximité</translation></message>
<message><source>Someone to ring</source>
<translation>Quelqu'un à appeler</translation></message>
<message><source>Something else needs it, and must be removed first.</source>
<translation>Un autre élément en dépend et doit être retiré d'abord.</translation></message>
<message><source>Sound test</source>
<translation>Test sonore</translation></message>
<message><source>Sound test played</source>
<translation>Test sonore effectué</translation></message>
<message><source>Sound test: no audio output</source>
<translation>Test sonore : pas de sortie audio</translation></message>
<message><source>Sound test: warning, alarm, distress. If you hear nothing, check the volume and the speakers.</source>
<translation>Test sonore : avertissement, alarme, détresse. Si vous n'entendez rien, vérifiez le volume et les haut-parleurs.</translation></message>
<message><source>Source</source>
<translation>Source</translation></message>
<message><source>South Africa</source>
<translation>Afrique du Sud</translation></message>
<message><source>South America</source>
<translation>Amérique du Sud</translation></message>
<message><source>South Korea</source>
<translation>Corée du Sud</translation></message>
<message><source>South Sudan</source>
<translation>Soudan du Sud</translation></message>
<message><source>South cardinal beacon</source>
<translation>Balise cardinale sud</translation></message>
<message><source>South cardinal buoy</source>
<translation>Bouée cardinale sud</translation></message>
<message><source>Space</source>
<translation>Espace</translation></message>
<message><source>Spain</source>
<translation>Espagne</translation></message>
<message><source>Speak with the caller. Your other call is put on hold</source>
<translation>Parler à l'appelant. Votre autre appel est mis en attente</translation></message>
<message><source>Speaker</source>
<translation>Haut-parleur</translation></message>
<message><source>Special beacon</source>
<translation>Balise spéciale</translation></message>
<message><source>Special buoy</source>
<translation>Bouée spéciale</translation></message>
<message><source>Special service</source>
<translation>Service spécial</translation></message>
<message><source>Spectrum and waterfall</source>
<translation>Spectre et spectrogramme</translation></message>
<message><source>Speed</source>
<translation>Vitesse</translation></message>
<message><source>Speed (Alt+↓, Alt+↑)</source>
<translation>Vitesse (Alt+↓, Alt+↑)</translation></message>
<message><source>Speed (baud)</source>
<translation>Débit (bauds)</translation></message>
<message><source>Speed and course</source>
<translation>Vitesse et route</translation></message>
<message><source>Speed in search</source>
<translation>Vitesse de recherche</translation></message>
<message><source>Speed in transit</source>
<translation>Vitesse de transit</translation></message>
<message><source>Speed limit</source>
<translation>Vitesse limite</translation></message>
<message><source>Speed over ground</source>
<translation>Vitesse fond</translation></message>
<message><source>Speed, %1</source>
<translation>Vitesse, %1</translation></message>
<message><source>Speed, endurance and sweep width…</source>
<translation>Vitesse, autonomie et largeur de ratissage…</translation></message>
<message><source>Split</source>
<translation>Scinder</translation></message>
<message><source>Split</source><comment>eCall</comment>
<translation>Scinder</translation></message>
<message><source>Split an alert off…</source>
<translation>Détacher une alerte…</translation></message>
<message><source>Split eCall %1</source>
<translation>Scinder l'eCall %1</translation></message>
<message><source>Split off as case {}: {}</source>
<translation>Détaché en dossier {} : {}</translation></message>
<message><source>Split the case</source>
<translation>Scinder le dossier</translation></message>
<message><source>Split this call off: it is another vehicle</source>
<translation>Détacher cet appel : c'est un autre véhicule</translation></message>
<message><source>Sport boat</source>
<translation>Vedette de plaisance</translation></message>
<message><source>Sri Lanka</source>
<translation>Sri Lanka</translation></message>
<message><source>Standard location</source>
<translation>Localisation standard</translation></message>
<message><source>Standard tests</source>
<translation>Essais types</translation></message>
<message><source>Starboard-hand beacon</source>
<translation>Balise tribord</translation></message>
<message><source>Starboard-hand buoy</source>
<translation>Bouée tribord</translation></message>
<message><source>Start</source>
<translation>Démarrer</translation></message>
<message><source>Start</source><comment>of a drift</comment>
<translation>Origine</translation></message>
<message><source>Start again at the end</source>
<translation>Recommencer à la fin</translation></message>
<message><source>Start or stop expecting its reports. Nothing is sent to the vessel.</source>
<translation>Commencer ou cesser d'attendre ses rapports. Rien n'est envoyé au navire.</translation></message>
<message><source>Starting</source>
<translation>Démarrage</translation></message>
<message><source>Start…</source><comment>of a drift</comment>
<translation>Origine…</translation></message>
<message><source>State</source>
<translation>État</translation></message>
<message><source>Station</source>
<translation>Station</translation></message>
<message><source>Station %1 holds the links.</source>
<translation>La station %1 tient les liaisons.</translation></message>
<message><source>Station %1 holds the links. This one takes over if it stops.</source>
<translation>La station %1 tient les liaisons. Celle-ci prend le relais si elle s'arrête.</translation></message>
<message><source>Station {} has taken over</source>
<translation>La station {} a pris le relais</translation></message>
<message><source>Station {} stopped answering.</source>
<translation>La station {} a cessé de répondre.</translation></message>
<message><source>Stations in %1: %2. They take the place of the present list.</source>
<translation>Stations dans %1 : %2. Elles remplacent la liste actuelle.</translation></message>
<message><source>Status</source>
<translation>Statut</translation></message>
<message><source>Statute miles</source>
<translation>Milles terrestres</translation></message>
<message><source>Stay where you are</source>
<translation>Restez sur place</translation></message>
<message><source>Stays on this vessel</source>
<translation>Reste sur ce navire</translation></message>
<message><source>Steady</source>
<translation>Stable</translation></message>
<message><source>Steer</source>
<translation>Route</translation></message>
<message><source>Steer %1.</source>
<translation>Gouvernez au %1.</translation></message>
<message><source>Step</source>
<translation>Étape</translation></message>
<message><source>Step %1 of %2</source>
<translation>Étape %1 sur %2</translation></message>
<message><source>Steps</source>
<translation>Étapes</translation></message>
<message><source>Steps missed</source>
<translation>Étapes omises</translation></message>
<message><source>Still open: %1.</source>
<translation>Reste à fermer : %1.</translation></message>
<message><source>Stop</source>
<translation>Arrêter</translation></message>
<message><source>Stop monitoring</source>
<translation>Arrêter le suivi</translation></message>
<message><source>Stop monitoring %1?</source>
<translation>Arrêter le suivi de %1 ?</translation></message>
<message><source>Stop planning</source>
<translation>Arrêter le calcul</translation></message>
<message><source>Stop replying</source>
<translation>Cesser réponse</translation></message>
<message><source>Stop the watch</source>
<translation>Arrêter la veille</translation></message>
<message><source>Stop the watch?</source>
<translation>Arrêter la veille ?</translation></message>
<message><source>Stop the watch…</source>
<translation>Arrêter la veille…</translation></message>
<message><source>Stop waking</source>
<translation>Fin du réveil</translation></message>
<message><source>Stop watching</source>
<translation>Ne plus surveiller</translation></message>
<message><source>Stop watching the folder?</source>
<translation>Cesser de surveiller le dossier ?</translation></message>
<message><source>Stop watching…</source>
<translation>Ne plus surveiller…</translation></message>
<message><source>Stopped</source>
<translation>Arrêté</translation></message>
<message><source>Stopped notifying {}: the alert has been taken</source>
<translation>Notification vers {} arrêtée : l'alerte est prise en charge</translation></message>
<message><source>Stopped replying.</source>
<translation>Réponse arrêtée.</translation></message>
<message><source>Stopped waking silent beacons.</source>
<translation>Réveil des balises muettes arrêté.</translation></message>
<message><source>Stopped watching {}</source>
<translation>Fin de la surveillance de {}</translation></message>
<message><source>Stopping the vessel: nobody is on board</source>
<translation>Arrêt du navire : personne à bord</translation></message>
<message><source>Stops at {}</source>
<translation>S'arrête à la {}</translation></message>
<message><source>Stop…</source>
<translation>Arrêter…</translation></message>
<message><source>Strength and residuals of the channels</source>
<translation>Niveau et résidus des canaux</translation></message>
<message><source>Subject</source>
<translation>Objet</translation></message>
<message><source>Such as 21, for the solver; blank if strong</source>
<translation>P. ex. 21, pour le solveur ; vide si fort</translation></message>
<message><source>Such as 90s, 20min or 1h 30min</source>
<translation>P. ex. 90s, 20min ou 1h 30min</translation></message>
<message><source>Such as: Harbour office</source>
<translation>P. ex. : Capitainerie</translation></message>
<message><source>Such as: Skipper, Mate</source>
<translation>P. ex. : Patron, Second</translation></message>
<message><source>Sudan</source>
<translation>Soudan</translation></message>
<message><source>Summary</source>
<translation>Résumé</translation></message>
<message><source>Suriname</source>
<translation>Suriname</translation></message>
<message><source>Survival capsule</source>
<translation>Capsule de survie</translation></message>
<message><source>Suspended</source>
<translation>Suspendu</translation></message>
<message><source>Sutton Harbour office</source>
<translation>Capitainerie de Sutton Harbour</translation></message>
<message><source>Sweden</source>
<translation>Suède</translation></message>
<message><source>Sweep</source><comment>width</comment>
<translation>Largeur</translation></message>
<message><source>Sweep width</source>
<translation>Largeur de ratissage</translation></message>
<message><source>Sweep width %1. </source>
<translation>Largeur de ratissage %1. </translation></message>
<message><source>Sweep width, NM</source>
<translation>Largeur de ratissage, NM</translation></message>
<message><source>Sweep width: %1. On the chart, drag its middle to move it and the handle ahead to turn it. A track line follows the route of the drift's start.</source>
<translation>Largeur de ratissage : %1. Sur la carte, faites glisser son centre pour le déplacer et la poignée avant pour le tourner. La recherche le long de la route suit celle de l'origine de la dérive.</translation></message>
<message><source>Switch it off, and cancel the call on channel 16.</source>
<translation>Éteignez-la et annulez l'appel sur le canal 16.</translation></message>
<message><source>Switch off</source>
<translation>Désactiver</translation></message>
<message><source>Switch on</source>
<translation>Activer</translation></message>
<message><source>Switch the microphone off, or on again</source>
<translation>Couper ou rouvrir le micro</translation></message>
<message><source>Switched off</source>
<translation>Éteinte</translation></message>
<message><source>Switched off the link {}</source>
<translation>Liaison {} désactivée</translation></message>
<message><source>Switched on the link {}</source>
<translation>Liaison {} activée</translation></message>
<message><source>Switzerland</source>
<translation>Suisse</translation></message>
<message><source>Syria</source>
<translation>Syrie</translation></message>
<message><source>System beacon</source>
<translation>Balise du système</translation></message>
<message><source>São Tomé and Príncipe</source>
<translation>Sao Tomé-et-Principe</translation></message>
<message><source>TASKED IN CASE {}</source>
<translation>ENGAGÉ SUR LE DOSSIER {}</translation></message>
<message><source>TEST %1</source>
<translation>TEST %1</translation></message>
<message><source>TEST of search beacon {}</source>
<translation>TEST de la balise de recherche {}</translation></message>
<message><source>TEST of {}</source>
<translation>TEST de {}</translation></message>
<message><source>TEST of {} {}</source>
<translation>TEST : {} {}</translation></message>
<message><source>TEST · </source>
<translation>TEST · </translation></message>
<message><source>TEST, </source>
<translation>TEST, </translation></message>
<message><source>TEST: {}</source>
<translation>TEST : {}</translation></message>
<message><source>TLS cannot start: {}</source>
<translation>TLS ne peut pas démarrer : {}</translation></message>
<message><source>Tag</source>
<translation>Badge</translation></message>
<message><source>Taiwan</source>
<translation>Taïwan</translation></message>
<message><source>Tajikistan</source>
<translation>Tadjikistan</translation></message>
<message><source>Take</source><comment>eCall</comment>
<translation>Prendre</translation></message>
<message><source>Take in</source>
<translation>Intégrer</translation></message>
<message><source>Take it off the list</source>
<translation>Retirer de la liste</translation></message>
<message><source>Take its bearing by eye or radar, and act early under the collision rules.</source>
<translation>Prenez son relèvement à vue ou au radar, et manœuvrez tôt selon les règles de barre.</translation></message>
<message><source>Take off the list</source>
<translation>Retirer de la liste</translation></message>
<message><source>Take the call</source>
<translation>Prendre l'appel</translation></message>
<message><source>Take the call  F6</source>
<translation>Prendre l'appel  F6</translation></message>
<message><source>Take the call in the eCall panel. </source>
<translation>Prenez l'appel dans le panneau eCall. </translation></message>
<message><source>Take the eCall that is first in the queue</source>
<translation>Prendre le premier eCall de la file</translation></message>
<message><source>Take the next step of its procedure now.</source>
<translation>Passez maintenant à l’étape suivante de sa procédure.</translation></message>
<message><source>Take the watch</source>
<translation>Prendre le quart</translation></message>
<message><source>Take this case</source>
<translation>Prendre ce dossier</translation></message>
<message><source>Take this message as no longer in force</source>
<translation>Considérer que ce message n’est plus en vigueur</translation></message>
<message><source>Taken</source><comment>attempt</comment>
<translation>Date</translation></message>
<message><source>Taken at</source>
<translation>Pris à</translation></message>
<message><source>Taken by {}</source>
<translation>Pris en charge par {}</translation></message>
<message><source>Taken from</source>
<translation>Pris depuis</translation></message>
<message><source>Taken off the list of persons: {}</source>
<translation>Retiré de la liste des personnes : {}</translation></message>
<message><source>Taken off the nuisance list</source>
<translation>Retiré de la liste des abusifs</translation></message>
<message><source>Talking</source>
<translation>En ligne</translation></message>
<message><source>Tanker</source>
<translation>Navire-citerne</translation></message>
<message><source>Tanzania</source>
<translation>Tanzanie</translation></message>
<message><source>Target</source><comment>aim</comment>
<translation>Visé</translation></message>
<message><source>Task</source>
<translation>Engager</translation></message>
<message><source>Task</source><comment>to do</comment>
<translation>Tâche</translation></message>
<message><source>Task a unit</source>
<translation>Engager un moyen</translation></message>
<message><source>Task a unit for {0}</source>
<translation>Engager un moyen pour {0}</translation></message>
<message><source>Task another unit</source>
<translation>Engager un autre moyen</translation></message>
<message><source>Task due: {}</source>
<translation>Tâche échue : {}</translation></message>
<message><source>Task rescue units and vessels nearby</source>
<translation>Engager les moyens de sauvetage et les navires proches</translation></message>
<message><source>Task: {}{}</source>
<translation>Tâche : {}{}</translation></message>
<message><source>Tasked</source>
<translation>Engagé</translation></message>
<message><source>Tasked %1Z</source>
<translation>Engagé %1Z</translation></message>
<message><source>Tasked {}</source>
<translation>Engagé : {}</translation></message>
<message><source>Task…</source><comment>to do</comment>
<translation>Tâche…</translation></message>
<message><source>Telephone call</source>
<translation>Appel téléphonique</translation></message>
<message><source>Telephone on board</source>
<translation>Téléphone du bord</translation></message>
<message><source>Telephone: {}</source>
<translation>Téléphone : {}</translation></message>
<message><source>Telephone…</source>
<translation>Téléphone…</translation></message>
<message><source>Tell</source><comment>eCall</comment>
<translation>Aviser</translation></message>
<message><source>Tell of the end: %1.</source>
<translation>À informer de la fin : %1.</translation></message>
<message><source>Tell responders</source>
<translation>Prévenir les secours</translation></message>
<message><source>Tell the master.</source>
<translation>Prévenez le commandant.</translation></message>
<message><source>Tell the owner and the neighbouring centres</source>
<translation>Informer l'armateur et les centres voisins</translation></message>
<message><source>Tell the responders: {}.</source>
<translation>Prévenez les secours : {}.</translation></message>
<message><source>Telling the shore…</source>
<translation>Envoi à la terre…</translation></message>
<message><source>Tells them that they are found, and makes the beacon send five times a second</source>
<translation>Indique à la personne qu'elle est repérée et fait émettre la balise cinq fois par seconde</translation></message>
<message><source>Temporary, until the end</source>
<translation>Temporaire, jusqu'à la fin</translation></message>
<message><source>Test</source>
<translation>Test</translation></message>
<message><source>Test acknowledgement</source>
<translation>Accusé d’essai</translation></message>
<message><source>Test call</source>
<translation>Appel d’essai</translation></message>
<message><source>Test calls wait here.
They do not ring, and end by themselves.</source>
<translation>Les appels de test attendent ici.
Ils ne sonnent pas et se terminent seuls.</translation></message>
<message><source>Test or part</source>
<translation>Essai ou pièce</translation></message>
<message><source>Test protocol</source>
<translation>Protocole de test</translation></message>
<message><source>Test user</source>
<translation>Utilisateur de test</translation></message>
<message><source>Tests</source>
<translation>Essais</translation></message>
<message><source>Tests and dates</source>
<translation>Essais et échéances</translation></message>
<message><source>Text</source>
<translation>Texte</translation></message>
<message><source>Text "{}"</source>
<translation>Texte "{}"</translation></message>
<message><source>Text "{}" for device {}</source>
<translation>Texte "{}" pour l'appareil {}</translation></message>
<message><source>Text for {}</source>
<translation>Texte pour {}</translation></message>
<message><source>Text from the beacon</source>
<translation>Texte de la balise</translation></message>
<message><source>Text from the shore</source>
<translation>Texte de la terre</translation></message>
<message><source>Text from the shore for {}</source>
<translation>Texte de la terre pour {}</translation></message>
<message><source>Text from {}</source>
<translation>Texte de {}</translation></message>
<message><source>Text of the SITREP</source>
<translation>Texte du SITREP</translation></message>
<message><source>Text of the message</source>
<translation>Texte du message</translation></message>
<message><source>Text received: "{}"</source>
<translation>Texte reçu : "{}"</translation></message>
<message><source>Text the shore</source>
<translation>Écrire à la terre</translation></message>
<message><source>Text to %1</source>
<translation>Texte pour %1</translation></message>
<message><source>Text to the beacon</source>
<translation>Texte pour la balise</translation></message>
<message><source>Text to the shore</source>
<translation>Texte pour la terre</translation></message>
<message><source>Texts</source>
<translation>Textes</translation></message>
<message><source>Texts from it</source>
<translation>Textes reçus</translation></message>
<message><source>Texts not yet taken: %1</source>
<translation>Textes non remis : %1</translation></message>
<message><source>Text…</source>
<translation>Texte…</translation></message>
<message><source>Thailand</source>
<translation>Thaïlande</translation></message>
<message><source>That file exists. Press Export again to replace it.</source>
<translation>Ce fichier existe. Appuyez de nouveau sur Exporter pour le remplacer.</translation></message>
<message><source>That was a whole case. Press Finish to see your debrief.</source>
<translation>Voilà un dossier complet. Appuyez sur Terminer pour voir votre débriefing.</translation></message>
<message><source>The AIS beacon of {} is still on</source>
<translation>La balise AIS de {} émet toujours</translation></message>
<message><source>The AIS of {0} fails</source>
<translation>L'AIS de {0} tombe en panne</translation></message>
<message><source>The Bluetooth scan is down: %1</source>
<translation>Le balayage Bluetooth est en panne : %1</translation></message>
<message><source>The Bluetooth service (bluetoothd) does not answer</source>
<translation>Le service Bluetooth (bluetoothd) ne répond pas</translation></message>
<message><source>The Bluetooth service (bluetoothd) has stopped</source>
<translation>Le service Bluetooth (bluetoothd) s'est arrêté</translation></message>
<message><source>The Bluetooth service (bluetoothd) is not running</source>
<translation>Le service Bluetooth (bluetoothd) n'est pas lancé</translation></message>
<message><source>The CAP message is saved as %1.</source>
<translation>Le message CAP est enregistré sous %1.</translation></message>
<message><source>The EPIRB of {0} transmits</source>
<translation>L'EPIRB de {0} émet</translation></message>
<message><source>The GMDSS fit of a SOLAS ship, with duplication. The flag state's rules decide.</source>
<translation>L’équipement GMDSS d’un navire SOLAS, avec installation en double. Les règles de l’État du pavillon priment.</translation></message>
<message><source>The Homing panel</source>
<translation>Le panneau Homing</translation></message>
<message><source>The Iridium gateway, for base units that report by satellite.</source>
<translation>La passerelle Iridium, pour les unités de base qui émettent par satellite.</translation></message>
<message><source>The MSD cannot be read.</source>
<translation>Le MSD est illisible.</translation></message>
<message><source>The MSD was cut, and lacks the {}.</source>
<translation>Le MSD est tronqué, il manque : {}.</translation></message>
<message><source>The Radio panel; words to read out</source>
<translation>Le panneau Radio ; phrases à lire</translation></message>
<message><source>The SIP gateway to the telephone network. Without one, no vehicle can be called.</source>
<translation>La passerelle SIP vers le réseau téléphonique. Sans elle, aucun véhicule ne peut être appelé.</translation></message>
<message><source>The SIP library cannot start: {}</source>
<translation>La bibliothèque SIP ne peut pas démarrer : {}</translation></message>
<message><source>The adapter did not answer</source>
<translation>L'adaptateur n'a pas répondu</translation></message>
<message><source>The adapter is not connected</source>
<translation>L'adaptateur n'est pas connecté</translation></message>
<message><source>The adapter's address and port.</source>
<translation>L'adresse et le port de l'adaptateur.</translation></message>
<message><source>The address of the provider's send interface. Without it, nothing is sent.</source>
<translation>L'adresse de l'interface d'envoi du fournisseur. Sans elle, rien n'est envoyé.</translation></message>
<message><source>The alert gets a case of its own. A case that was merged comes back whole if it is reopened.</source>
<translation>L'alerte reçoit son propre dossier. Un dossier fusionné revient entier s'il est rouvert.</translation></message>
<message><source>The alert is closed</source>
<translation>L'alerte est fermée</translation></message>
<message><source>The answer (HTTP %1) is neither OK nor FAILED</source>
<translation>La réponse (HTTP %1) n'est ni OK ni FAILED</translation></message>
<message><source>The answer comes in the alert list, in 15 seconds.</source>
<translation>La réponse arrive dans la liste des alertes, sous 15 secondes.</translation></message>
<message><source>The audio output is muted.</source>
<translation>La sortie audio est en sourdine.</translation></message>
<message><source>The audio output would not play.</source>
<translation>La sortie audio ne fonctionne pas.</translation></message>
<message><source>The bands hold 25, 50, 75, 90 and 99 % of the probability at %1. </source>
<translation>Les bandes contiennent 25, 50, 75, 90 et 99 % de la probabilité le %1. </translation></message>
<message><source>The base map address "%1" cannot be used. Give one like https://HOST/{z}/{x}/{y}.png or file:///FOLDER/.</source>
<translation>L'adresse du fond de carte "%1" est inutilisable. Indiquez-en une comme https://HOTE/{z}/{x}/{y}.png ou file:///DOSSIER/.</translation></message>
<message><source>The base map cannot be started. Install qml6-module-qtlocation and qt6-location-plugins. %1</source>
<translation>Impossible de démarrer le fond de carte. Installez qml6-module-qtlocation et qt6-location-plugins. %1</translation></message>
<message><source>The base map folder %1 does not exist.</source>
<translation>Le dossier du fond de carte %1 n'existe pas.</translation></message>
<message><source>The base map needs Qt Location, which this build's Qt does not have (Debian 13 has it). The coastline and raster charts work without it.</source>
<translation>Le fond de carte demande Qt Location, absent du Qt de cette version (Debian 13 le fournit). Le trait de côte et les cartes raster fonctionnent sans lui.</translation></message>
<message><source>The base unit has refused a command</source>
<translation>L'unité de base a refusé une commande</translation></message>
<message><source>The base unit is not heard</source>
<translation>L'unité de base est muette</translation></message>
<message><source>The beacon cancels its alert</source>
<translation>La balise annule son alerte</translation></message>
<message><source>The beacon corrects nothing: {}.</source>
<translation>La balise ne corrige rien : {}.</translation></message>
<message><source>The beacon did not confirm the text</source>
<translation>La balise n'a pas confirmé le texte</translation></message>
<message><source>The beacon has drifted {:.2f} kn towards {:03.0f}° for {}, which adds {:.2f} kn towards {:03.0f}° to the current.</source>
<translation>La balise a dérivé à {:.2f} kn au {:03.0f}° pendant {}, ce qui ajoute {:.2f} kn au {:03.0f}° au courant.</translation></message>
<message><source>The beacon has had an acknowledgement</source>
<translation>La balise a reçu un accusé de réception</translation></message>
<message><source>The beacon has sent a cancellation</source>
<translation>La balise a émis une annulation</translation></message>
<message><source>The beacon has the text</source>
<translation>La balise a reçu le texte</translation></message>
<message><source>The beacon has told its wearer that they are found.</source>
<translation>La balise a indiqué à son porteur qu'il est repéré.</translation></message>
<message><source>The beacon is giving its position: steer for it first.</source>
<translation>La balise donne sa position : faites d'abord route sur elle.</translation></message>
<message><source>The beacon was switched off by its wearer.</source>
<translation>La balise a été éteinte par son porteur.</translation></message>
<message><source>The beacon's receiver</source>
<translation>Le récepteur de la balise</translation></message>
<message><source>The bearings and fix of %1</source>
<translation>Les relèvements et le point de %1</translation></message>
<message><source>The bearings do not cross well enough.</source>
<translation>Les relèvements se coupent mal.</translation></message>
<message><source>The boat is not the casualty: she reports and answers polls with nobody on board. The search starts where the link was lost, and the stream has carried him half a mile from there before any unit can arrive.</source>
<translation>Le sinistré n'est pas le bateau : il fait ses rapports et répond aux interrogations sans personne à bord. La recherche part de l'endroit où la liaison a été perdue, et le courant en aura éloigné l'homme d'un demi-mille avant l'arrivée du premier moyen.</translation></message>
<message><source>The bridge display cannot be shown: %1</source>
<translation>Impossible d'afficher l'écran de passerelle : %1</translation></message>
<message><source>The bulletin is on the clipboard.</source>
<translation>Le bulletin est dans le presse-papiers.</translation></message>
<message><source>The bulletin is saved as %1.</source>
<translation>Le bulletin est enregistré sous %1.</translation></message>
<message><source>The button has been pressed on board.</source>
<translation>Le bouton a été actionné à bord.</translation></message>
<message><source>The call drops after</source>
<translation>L'appel est coupé après</translation></message>
<message><source>The call gives {}.</source>
<translation>L’appel indique : {}.</translation></message>
<message><source>The call that drops</source>
<translation>L'appel qui coupe</translation></message>
<message><source>The caller hears the holding tone, and stays yours</source>
<translation>L'appelant entend la tonalité d'attente et reste le vôtre</translation></message>
<message><source>The caller hears the holding tone, until any officer retrieves the call</source>
<translation>L'appelant entend la tonalité d'attente jusqu'à ce qu'un officier reprenne l'appel</translation></message>
<message><source>The caller's number is {}.</source>
<translation>Le numéro de l'appelant est {}.</translation></message>
<message><source>The caller's, if it is known</source>
<translation>Celui de l'appelant, s'il est connu</translation></message>
<message><source>The case is below the chart. Help must not wait for the paperwork: open its Help page, choose PLYMOUTH LIFEBOAT, and press Task.</source>
<translation>Le dossier est sous la carte. Les secours ne doivent pas attendre la paperasse : ouvrez sa page Moyens, choisissez PLYMOUTH LIFEBOAT et appuyez sur Engager.</translation></message>
<message><source>The casualty</source>
<translation>Le sinistré</translation></message>
<message><source>The casualty…</source>
<translation>Le sinistré…</translation></message>
<message><source>The change is not saved, as it would give: {}</source>
<translation>La modification n'est pas enregistrée, car elle donnerait : {}</translation></message>
<message><source>The changes to this scenario will be lost.</source>
<translation>Les modifications de ce scénario seront perdues.</translation></message>
<message><source>The chart cannot be shown. Run installer/run to install what is missing.
%1</source>
<translation>Impossible d'afficher la carte. Lancez installer/run pour installer ce qui manque.
%1</translation></message>
<message><source>The chart is shown wherever it has tiles.</source>
<translation>La carte s'affiche partout où elle a des tuiles.</translation></message>
<message><source>The chart shows the traffic that you hear. Drag it to move it, turn the wheel to zoom, and click a vessel to see it under Details, on the right. Alerts come at the top left. Look round until one does.</source>
<translation>La carte montre le trafic reçu. Faites-la glisser pour la déplacer, zoomez à la molette et cliquez sur un navire pour le voir dans Détails, à droite. Les alertes arrivent en haut à gauche. Explorez jusqu'à la première.</translation></message>
<message><source>The classic safety factors for searches 1 to 5 are 1.1, 1.6, 2.0, 2.3 and 2.5. Leeway in knots is the multiplier times the wind, plus the modifier.</source>
<translation>Les facteurs de sécurité classiques des recherches 1 à 5 sont 1.1, 1.6, 2.0, 2.3 et 2.5. La dérive due au vent, en nœuds, est le multiplicateur fois le vent, plus le correctif.</translation></message>
<message><source>The clock was set back by {}; running timers keep their length</source>
<translation>L'horloge a été retardée de {} ; les minuteries en cours gardent leur durée</translation></message>
<message><source>The clock was set forward by {}; running timers keep their length</source>
<translation>L'horloge a été avancée de {} ; les minuteries en cours gardent leur durée</translation></message>
<message><source>The coast station list cannot be used</source>
<translation>La liste des stations côtières est inutilisable</translation></message>
<message><source>The coastline in %1 cannot be read (%2). Install it again.</source>
<translation>Le trait de côte dans %1 est illisible (%2). Réinstallez-le.</translation></message>
<message><source>The coastline is shown in its place.</source>
<translation>Le trait de côte est affiché à sa place.</translation></message>
<message><source>The connection to the adapter was lost</source>
<translation>La connexion à l'adaptateur a été perdue</translation></message>
<message><source>The crew is tired</source>
<translation>L'équipage est fatigué</translation></message>
<message><source>The database answers again</source>
<translation>La base de données répond de nouveau</translation></message>
<message><source>The datum's time must be within 10 days after the last known position's.</source>
<translation>L'heure du datum doit se situer dans les 10 jours suivant celle de la dernière position connue.</translation></message>
<message><source>The demonstration</source>
<translation>La démonstration</translation></message>
<message><source>The desk is on board</source>
<translation>Le poste est à bord de</translation></message>
<message><source>The device has gone</source>
<translation>L'appareil a disparu</translation></message>
<message><source>The device of {} does not hear us</source>
<translation>L'appareil de {} ne nous reçoit pas</translation></message>
<message><source>The device of {} {}</source>
<translation>L'appareil de {} {}</translation></message>
<message><source>The device was last heard {} before it.</source>
<translation>L'appareil a été reçu pour la dernière fois {} auparavant.</translation></message>
<message><source>The device will sign off when it is flat.</source>
<translation>L'appareil se déconnectera une fois à plat.</translation></message>
<message><source>The drift does not follow "{}", which is {:.1f} NM from its start. Split it off to search for both.</source>
<translation>La dérive ne suit pas « {} », qui est à {:.1f} NM de son origine. Détachez-le pour rechercher les deux.</translation></message>
<message><source>The drift ends at %1. Read a later forecast, or type the weather in.</source>
<translation>La dérive s'arrête le %1. Lisez une prévision plus récente ou saisissez la météo.</translation></message>
<message><source>The drift leaves the forecast's area after {}, and ends there.</source>
<translation>La dérive sort de la zone de la prévision après le {} et s'arrête là.</translation></message>
<message><source>The drift leaves the forecast's area at once. Read a wider one, or type the wind and current in.</source>
<translation>La dérive sort aussitôt de la zone de la prévision. Lisez-en une plus large ou saisissez le vent et le courant.</translation></message>
<message><source>The drift was cancelled.</source>
<translation>Le calcul de dérive a été annulé.</translation></message>
<message><source>The eCall panel; paste an MSD</source>
<translation>Le panneau eCall ; coller un MSD</translation></message>
<message><source>The effort so far had a chance of %1. </source>
<translation>L'effort accompli avait %1 de chances. </translation></message>
<message><source>The effort so far had a probability of success of %1.</source>
<translation>L'effort accompli avait une probabilité de succès de %1.</translation></message>
<message><source>The encoded and computed positions disagree by %1.</source>
<translation>Les positions codée et calculée diffèrent de %1.</translation></message>
<message><source>The end of the web hook's address: https://your-host/SECRET.</source>
<translation>La fin de l'adresse du webhook : https://votre-hote/SECRET.</translation></message>
<message><source>The entry stays as it is, and this one is added.</source>
<translation>L’entrée reste telle quelle, et celle-ci s’y ajoute.</translation></message>
<message><source>The exercise has run out of time</source>
<translation>Le temps de l'exercice est écoulé</translation></message>
<message><source>The export was cancelled.</source>
<translation>L'export a été annulé.</translation></message>
<message><source>The file has headings, and no rows under them.</source>
<translation>Le fichier a des en-têtes, mais aucune ligne en dessous.</translation></message>
<message><source>The first message was cut off before its position, and the second call completed it. Watchdeck knew the car again, so it was one crash and one dispatch. Ending the session is what tells the car to stop calling.</source>
<translation>Le premier message a été coupé avant la position, et le second appel l'a complété. Watchdeck a reconnu la voiture : un seul accident, donc, et un seul envoi de secours. C'est la fin de la session qui dit à la voiture de ne plus appeler.</translation></message>
<message><source>The first six work over any dialog or menu.</source>
<translation>Les six premiers agissent par-dessus tout dialogue ou menu.</translation></message>
<message><source>The fleet file cannot be used</source>
<translation>Le fichier de flotte est inutilisable</translation></message>
<message><source>The float-free beacon</source>
<translation>La balise à largage automatique</translation></message>
<message><source>The gateway hung up without confirming</source>
<translation>La passerelle a raccroché sans confirmer</translation></message>
<message><source>The gateway's address and port, from your reseller. Without it, nothing is sent.</source>
<translation>L'adresse et le port de la passerelle, fournis par votre revendeur. Sans eux, rien n'est envoyé.</translation></message>
<message><source>The gateway's addresses. Whoever else reaches the port can forge any vessel.</source>
<translation>Les adresses de la passerelle. Quiconque d'autre atteint le port peut se faire passer pour n'importe quel navire.</translation></message>
<message><source>The gateway's answer is no confirmation of the message</source>
<translation>La réponse de la passerelle ne confirme pas le message</translation></message>
<message><source>The ground covered</source>
<translation>La zone couverte</translation></message>
<message><source>The ground covered was cleared.</source>
<translation>La zone couverte a été effacée.</translation></message>
<message><source>The ground station sends you its recordings, and Watchdeck's solver adds the signals of all the satellites. It can read a burst that none of them could alone. The Beacons panel shows its work.

Such a burst may never come again, and its position is an ellipse. Plan a search for it.

Forecast: wind from 270° 14 kn, current towards 080° 0.4 kn, visibility 10 NM, sea 0.9 m.</source>
<translation>La station sol vous envoie ses enregistrements, et le solveur de Watchdeck additionne les signaux de tous les satellites. Il peut lire une salve qu'aucun d'eux ne lirait seul. Le panneau Balises montre son travail.

Une telle salve peut ne jamais revenir, et sa position est une ellipse. Planifiez une recherche.

Prévisions : vent du 270° 14 kn, courant portant au 080° 0.4 kn, visibilité 10 NM, mer 0.9 m.</translation></message>
<message><source>The heading is not known, so bearings cannot be plotted. Get under way.</source>
<translation>Le cap est inconnu : impossible de tracer les relèvements. Mettez-vous en route.</translation></message>
<message><source>The help that is needed, or the warning</source>
<translation>L’aide demandée, ou l’avertissement</translation></message>
<message><source>The inbox hides stations: {}; subjects: {}</source>
<translation>Filtre des messages, stations masquées : {} ; sujets masqués : {}</translation></message>
<message><source>The input has gone</source>
<translation>L'entrée a disparu</translation></message>
<message><source>The input is muted</source>
<translation>L'entrée est en sourdine</translation></message>
<message><source>The journal is damaged</source>
<translation>Le journal est endommagé</translation></message>
<message><source>The journal is damaged ({}). What could not be read is left out.</source>
<translation>Le journal est endommagé ({}). Ce qui n'a pas pu être lu est omis.</translation></message>
<message><source>The journal is not being saved</source>
<translation>Le journal n'est plus enregistré</translation></message>
<message><source>The journal is not being saved: what is marked NOT SAVED will be lost.</source>
<translation>Le journal n'est pas enregistré : ce qui est marqué NON ENREGISTRÉ sera perdu.</translation></message>
<message><source>The journal was damaged</source>
<translation>Le journal était endommagé</translation></message>
<message><source>The last %1 hours</source>
<translation>Les %1 dernières heures</translation></message>
<message><source>The last hour</source>
<translation>La dernière heure</translation></message>
<message><source>The last sign-in has not been answered yet.</source>
<translation>La dernière connexion n'a pas encore reçu de réponse.</translation></message>
<message><source>The lifeboat needs 8 minutes to launch. Meanwhile open the Drift page and press Weather…: wind from 240° 10 kn, current towards 090° 0.4 kn. The coloured cloud is where the person may be.</source>
<translation>Le canot met 8 minutes à appareiller. Pendant ce temps, ouvrez la page Dérive et appuyez sur Météo… : vent du 240° 10 kn, courant portant au 090° 0.4 kn. Le nuage coloré montre où peut être la personne.</translation></message>
<message><source>The link is still read. Its raw lines are under Links.</source>
<translation>La liaison est toujours lue. Ses lignes brutes sont sous Liaisons.</translation></message>
<message><source>The link {0} fails</source>
<translation>La liaison {0} tombe en panne</translation></message>
<message><source>The list has changed meanwhile. Open this again.</source>
<translation>La liste a changé entre-temps. Rouvrez cette fenêtre.</translation></message>
<message><source>The list of files read cannot be kept; set "ledger". %1</source>
<translation>La liste des fichiers lus ne peut pas être conservée ; définissez "ledger". %1</translation></message>
<message><source>The list of solved recordings is not kept</source>
<translation>La liste des enregistrements traités n'est pas conservée</translation></message>
<message><source>The log may be incomplete: %1</source>
<translation>La main courante est peut-être incomplète : %1</translation></message>
<message><source>The lone skipper</source>
<translation>Le patron solitaire</translation></message>
<message><source>The modem comes set to 19200.</source>
<translation>Le modem est réglé d'origine sur 19200.</translation></message>
<message><source>The modem does not answer %1. Check its power, cable and speed</source>
<translation>Le modem ne répond pas à %1. Vérifiez son alimentation, son câble et son débit</translation></message>
<message><source>The modem does not call the shore</source>
<translation>Le modem n'appelle pas la terre</translation></message>
<message><source>The modem does not clear its buffer</source>
<translation>Le modem ne vide pas sa mémoire tampon</translation></message>
<message><source>The modem does not delete message %1, and may fill up</source>
<translation>Le modem n'efface pas le message %1 et risque de saturer</translation></message>
<message><source>The modem does not enter PDU mode. Is its SIM in, and free of a PIN?</source>
<translation>Le modem ne passe pas en mode PDU. Sa SIM est-elle en place, et sans code PIN ?</translation></message>
<message><source>The modem does not list its messages (%1)</source>
<translation>Le modem ne liste pas ses messages (%1)</translation></message>
<message><source>The modem has no mobile network</source>
<translation>Le modem n'a pas de réseau mobile</translation></message>
<message><source>The names of a base unit's inputs 0 to 31.</source>
<translation>Les noms des entrées 0 à 31 d'une unité de base.</translation></message>
<message><source>The network's estimate</source>
<translation>Estimation du réseau</translation></message>
<message><source>The nine digits on their AIS MOB beacon</source>
<translation>Les neuf chiffres de sa balise AIS MOB</translation></message>
<message><source>The number dialled and the MSD, which says {}, disagree: it is taken as the graver.</source>
<translation>Le numéro composé et le MSD, qui indique « {} », divergent : le cas le plus grave est retenu.</translation></message>
<message><source>The officer who takes the watch</source>
<translation>L'officier qui prend la veille</translation></message>
<message><source>The officer's judgement</source>
<translation>Sur appréciation de l'officier</translation></message>
<message><source>The old recording {} cannot be erased: {}</source>
<translation>Impossible d'effacer l'ancien enregistrement {} : {}</translation></message>
<message><source>The panic button is pressed</source>
<translation>Le bouton panique est actionné</translation></message>
<message><source>The pattern is fixed to the ground, and takes no account of land or shoals.</source>
<translation>Le circuit est fixe par rapport au fond et ne tient compte ni de la terre ni des hauts-fonds.</translation></message>
<message><source>The pattern of %1 outlasts the drift, and the rest does not count.</source>
<translation>Le circuit de %1 dure plus que la dérive, et le reste ne compte pas.</translation></message>
<message><source>The pattern outlasts the endurance of %1.</source>
<translation>Le circuit dépasse l'autonomie de %1.</translation></message>
<message><source>The phases' timers and checklists were changed</source>
<translation>Les délais et les check-lists des phases ont été modifiés</translation></message>
<message><source>The plot was cleared.</source>
<translation>Le tracé a été effacé.</translation></message>
<message><source>The plugin %1 is refused: %2</source>
<translation>Le module %1 est refusé : %2</translation></message>
<message><source>The plugin could not make the link</source>
<translation>Le module n'a pas pu créer la liaison</translation></message>
<message><source>The plugin folder %1 does not exist</source>
<translation>Le dossier de modules %1 n'existe pas</translation></message>
<message><source>The position is from AIS.</source>
<translation>La position provient de l’AIS.</translation></message>
<message><source>The position is from their AIS beacon.</source>
<translation>La position vient de sa balise AIS.</translation></message>
<message><source>The position is from their search beacon.</source>
<translation>La position vient de sa balise de recherche.</translation></message>
<message><source>The position is not known</source>
<translation>La position est inconnue</translation></message>
<message><source>The position is of a search beacon that is not theirs.</source>
<translation>La position est celle d'une balise de recherche qui n'est pas la sienne.</translation></message>
<message><source>The position is own ship's last known one, {} old at the time.</source>
<translation>La position est la dernière connue du navire porteur, alors vieille de {}.</translation></message>
<message><source>The position is where their device was last heard.</source>
<translation>La position est celle de la dernière réception de son appareil.</translation></message>
<message><source>The radio log is empty. DSC calls, warnings, steps and tests enter it by themselves.</source>
<translation>Le journal radio est vide. Appels DSC, avertissements, étapes et essais s’y inscrivent d’eux-mêmes.</translation></message>
<message><source>The range is uncertain.</source>
<translation>La distance est incertaine.</translation></message>
<message><source>The receiver's address and port, from its manual or its settings page.</source>
<translation>L'adresse et le port du récepteur, d'après son manuel ou sa page de réglages.</translation></message>
<message><source>The recording is still being opened.</source>
<translation>L'enregistrement est encore en cours d'ouverture.</translation></message>
<message><source>The recording stops at %1. All before that can be played.</source>
<translation>L'enregistrement s'arrête à %1. Tout ce qui précède peut être relu.</translation></message>
<message><source>The register has another MMSI, %1.</source>
<translation>Le registre indique un autre MMSI, %1.</translation></message>
<message><source>The report due at {}Z has not come, and polls have brought no position.</source>
<translation>Le rapport attendu à {}Z n'est pas arrivé et les interrogations n'ont donné aucune position.</translation></message>
<message><source>The rescue centre, and who took the call</source>
<translation>Le centre de sauvetage, et qui a répondu</translation></message>
<message><source>The same base unit {}</source>
<translation>Même unité de base {}</translation></message>
<message><source>The same beacon {}</source>
<translation>Même balise {}</translation></message>
<message><source>The same call sign {}</source>
<translation>Même indicatif {}</translation></message>
<message><source>The same name {}</source>
<translation>Même nom {}</translation></message>
<message><source>The same {}</source>
<translation>Même {}</translation></message>
<message><source>The scan on %1 was stopped</source>
<translation>Le balayage sur %1 a été arrêté</translation></message>
<message><source>The search beacon of {0} calls</source>
<translation>Une balise de recherche appelle : {0}</translation></message>
<message><source>The secure connection failed; check the server's certificate</source>
<translation>La connexion sécurisée a échoué ; vérifiez le certificat du serveur</translation></message>
<message><source>The ship is under threat: do not contact the vessel</source>
<translation>Le navire est menacé : ne le contactez pas</translation></message>
<message><source>The shore does not acknowledge a text. To call for help, use MOB or PANIC.

To text a device, press its wearer's tile.</source>
<translation>La terre n'accuse pas réception des textes. Pour appeler à l'aide, utilisez MOB ou PANIQUE.

Pour écrire à un appareil, appuyez sur la vignette de son porteur.</translation></message>
<message><source>The shore has not heard that we are at sea</source>
<translation>La terre ignore que nous sommes en mer</translation></message>
<message><source>The shore has not heard that we are in port</source>
<translation>La terre ignore que nous sommes au port</translation></message>
<message><source>The shore is told that it is over.</source>
<translation>La terre est avisée que c'est terminé.</translation></message>
<message><source>The shore knows that we are at sea</source>
<translation>La terre sait que nous sommes en mer</translation></message>
<message><source>The shore knows that we are in port</source>
<translation>La terre sait que nous sommes au port</translation></message>
<message><source>The shore station has received: {}</source>
<translation>La station à terre a reçu : {}</translation></message>
<message><source>The shore stops expecting reports. Tags are not watched in port, so that the crew can go ashore; two-way devices are watched until they are switched off.</source>
<translation>La terre n'attend plus de rapports. Les badges ne sont pas surveillés au port, pour que l'équipage puisse débarquer ; les appareils bidirectionnels le sont jusqu'à leur extinction.</translation></message>
<message><source>The skipper</source>
<translation>Le patron</translation></message>
<message><source>The sky as the beacon sees it. %1.</source>
<translation>Le ciel vu de la balise. %1.</translation></message>
<message><source>The sky as the ground station sees it. %1.</source>
<translation>Le ciel vu de la station au sol. %1.</translation></message>
<message><source>The solver made no waterfall of this burst.</source>
<translation>Le solveur n'a pas produit de spectrogramme de cette salve.</translation></message>
<message><source>The sound library could not start</source>
<translation>La bibliothèque audio n'a pas pu démarrer</translation></message>
<message><source>The sound server has stopped</source>
<translation>Le serveur de son s'est arrêté</translation></message>
<message><source>The source cannot be opened; check its parameters</source>
<translation>Impossible d'ouvrir la source ; vérifiez ses paramètres</translation></message>
<message><source>The source has stopped</source>
<translation>La source s'est arrêtée</translation></message>
<message><source>The start</source>
<translation>Le début</translation></message>
<message><source>The start is on land, by the coastline. Check the position.</source>
<translation>D'après le trait de côte, l'origine est à terre. Vérifiez la position.</translation></message>
<message><source>The start; or such as 20min</source>
<translation>Le début ; ou p. ex. 20min</translation></message>
<message><source>The station is cut off from the database</source>
<translation>La station est coupée de la base de données</translation></message>
<message><source>The station's</source>
<translation>De la station</translation></message>
<message><source>The station's own rescue units, beyond those of the area.</source>
<translation>Les moyens de sauvetage de la station, en plus de ceux du secteur.</translation></message>
<message><source>The station's rescue units</source>
<translation>Moyens de sauvetage de la station</translation></message>
<message><source>The station's rescue units were changed: {} listed</source>
<translation>Les moyens de sauvetage de la station ont été modifiés : {} sur la liste</translation></message>
<message><source>The system bus (D-Bus) cannot be reached</source>
<translation>Le bus système (D-Bus) est injoignable</translation></message>
<message><source>The system bus (D-Bus) was lost. Start this program again</source>
<translation>Le bus système (D-Bus) a été perdu. Relancez ce programme</translation></message>
<message><source>The target table is full</source>
<translation>La table des cibles est pleine</translation></message>
<message><source>The time is certain</source>
<translation>L'heure est certaine</translation></message>
<message><source>The tour's step</source>
<translation>Étape de la visite</translation></message>
<message><source>The trainee does not see this. Right-click the chart to make something happen there.</source>
<translation>Le stagiaire ne voit pas ceci. Clic droit sur la carte pour y déclencher un événement.</translation></message>
<message><source>The trainee is on the bridge that runs Watchdeck</source>
<translation>Le stagiaire est à la passerelle équipée de Watchdeck</translation></message>
<message><source>The true weather</source>
<translation>La météo réelle</translation></message>
<message><source>The truth</source>
<translation>La réalité</translation></message>
<message><source>The unit in this case</source>
<translation>Le moyen dans ce dossier</translation></message>
<message><source>The usual</source>
<translation>Le libellé habituel</translation></message>
<message><source>The vehicle calls again</source>
<translation>Le véhicule rappelle</translation></message>
<message><source>The vehicle has no number, so you cannot call it back, and it will not redial. The session stays open.</source>
<translation>Le véhicule n'a pas de numéro : vous ne pourrez pas le rappeler, et il ne rappellera pas. La session reste ouverte.</translation></message>
<message><source>The vehicle is not on the line</source>
<translation>Le véhicule n'est pas en ligne</translation></message>
<message><source>The vehicle registry cannot be read</source>
<translation>Le fichier des véhicules est illisible</translation></message>
<message><source>The vehicle registry has bad rows</source>
<translation>Le fichier des véhicules a des lignes erronées</translation></message>
<message><source>The vehicle's call drops</source>
<translation>L'appel du véhicule est coupé</translation></message>
<message><source>The watch goes on in memory: do not restart it. Free space or mend the disk, and what is waiting is saved by itself.</source>
<translation>La veille continue en mémoire : ne la redémarrez pas. Libérez de la place ou réparez le disque : ce qui attend s'enregistrera tout seul.</translation></message>
<message><source>The watch was not told of a beacon in a recording</source>
<translation>La veille n'a pas été informée d'une balise dans un enregistrement</translation></message>
<message><source>The watch was not told of the alert {}</source>
<translation>La veille n'a pas été informée de l'alerte {}</translation></message>
<message><source>The waterfall and the heat map are not kept in the journal. They are there only for the last %1 bursts that were solved in this window since it opened.
To see them, open the recording%2 again. That raises no second alert.</source>
<translation>Le spectrogramme et la carte de chaleur ne sont pas conservés dans le journal. Ils n'existent que pour les %1 dernières salves traitées dans cette fenêtre depuis son ouverture.
Pour les voir, rouvrez l'enregistrement%2. Cela ne déclenche pas de seconde alerte.</translation></message>
<message><source>The wearer has pressed its button.</source>
<translation>Le porteur a appuyé sur son bouton.</translation></message>
<message><source>The weather changes</source>
<translation>La météo change</translation></message>
<message><source>The weather was not recorded: take it as calm and clear.</source>
<translation>La météo n'a pas été enregistrée : considérez le temps calme et clair.</translation></message>
<message><source>The web server cannot be started</source>
<translation>Impossible de démarrer le serveur web</translation></message>
<message><source>The whole journal</source>
<translation>Tout le journal</translation></message>
<message><source>The worksheet needs the {}. Type it in, even if it is 0 kn.</source>
<translation>La feuille de calcul a besoin du {}. Saisissez-le, même s'il est de 0 kn.</translation></message>
<message><source>The {} forecast ({}) does not cover {} at {}. Read it again, or type the {} in.</source>
<translation>La prévision de {} ({}) ne couvre pas {} le {}. Relisez-la ou saisissez le {}.</translation></message>
<message><source>The {} forecast does not cover {} at {}.</source>
<translation>La prévision de {} ne couvre pas {} le {}.</translation></message>
<message><source>The {} forecast ends at {}, and so does the drift.</source>
<translation>La prévision de {} s'arrête le {}, et la dérive aussi.</translation></message>
<message><source>The {} forecast was removed</source>
<translation>La prévision de {} a été retirée</translation></message>
<message><source>The {} is due for review</source>
<translation>La {} est à réexaminer</translation></message>
<message><source>The {} is not known. It is taken as from any side, and about {:g} kn.</source>
<translation>Le {} est inconnu. Il est supposé de direction quelconque, d'environ {:g} kn.</translation></message>
<message><source>Their data show two vehicles. I am sure that it is one</source>
<translation>Leurs données indiquent deux véhicules. Je confirme que c'est le même</translation></message>
<message><source>Their device has signed off with a flat battery. A fall would raise no alarm.</source>
<translation>Son appareil s'est déconnecté, batterie vide. Une chute ne déclencherait aucune alarme.</translation></message>
<message><source>Their device is not heard, is off, or is with another vessel. A fall would raise no alarm.</source>
<translation>Son appareil n'est pas reçu, est éteint ou est lié à un autre navire. Une chute ne déclencherait aucune alarme.</translation></message>
<message><source>Their fate</source>
<translation>Leur sort</translation></message>
<message><source>Their letters, such as A K</source>
<translation>Leurs lettres, par exemple A K</translation></message>
<message><source>Then it tries again.</source>
<translation>Ensuite, nouvel essai.</translation></message>
<message><source>Then steer</source>
<translation>Puis route</translation></message>
<message><source>There is already a link named "{}"</source>
<translation>Une liaison nommée "{}" existe déjà</translation></message>
<message><source>There is no bulletin: %1.</source>
<translation>Pas de bulletin : %1.</translation></message>
<message><source>There is no folder %1.</source>
<translation>Le dossier %1 n'existe pas.</translation></message>
<message><source>There is no number to call back. </source>
<translation>Il n'y a pas de numéro à rappeler. </translation></message>
<message><source>There is no number: the vehicle may have no SIM</source>
<translation>Pas de numéro : le véhicule n'a peut-être pas de SIM</translation></message>
<message><source>There is no other open case, and no alert without one.</source>
<translation>Il n'y a ni autre dossier ouvert ni alerte sans dossier.</translation></message>
<message><source>There is no pattern yet. Press Plan for me, or give a unit one under Search.</source>
<translation>Il n'y a pas encore de circuit. Appuyez sur Planifier, ou donnez-en un à un moyen sous Recherche.</translation></message>
<message><source>There is no permission to read %1.</source>
<translation>La lecture de %1 n'est pas autorisée.</translation></message>
<message><source>There is no protocol "%1"</source>
<translation>Le protocole "%1" n'existe pas</translation></message>
<message><source>There is no recording at %1. It may have expired.</source>
<translation>Il n'y a pas d'enregistrement à %1. Il a peut-être expiré.</translation></message>
<message><source>There is no such input</source>
<translation>Cette entrée n'existe pas</translation></message>
<message><source>There is no unit to plan for. Task one under Help, or list the station's own.</source>
<translation>Il n'y a aucun moyen à planifier. Engagez-en un sous Moyens, ou inscrivez ceux de la station.</translation></message>
<message><source>They are %1 km apart.</source>
<translation>Ils sont distants de %1 km.</translation></message>
<message><source>They are %1 m apart.</source>
<translation>Ils sont distants de %1 m.</translation></message>
<message><source>They are listed again when the case ends, and are in the next SITREP's TO.</source>
<translation>Ils sont rappelés à la fin du dossier et figurent dans le TO du prochain SITREP.</translation></message>
<message><source>They are offered in every case. One with an MMSI is followed by AIS.</source>
<translation>Ils sont proposés dans chaque dossier. Ceux qui ont un MMSI sont suivis par AIS.</translation></message>
<message><source>They are safe. On the case's Overview, press Fate… and choose Rescued. Then close the case.</source>
<translation>La personne est sauve. Dans l'Aperçu du dossier, appuyez sur Sort… et choisissez Secouru. Il reste à clore le dossier.</translation></message>
<message><source>They are watched, but get no texts or acknowledgements.</source>
<translation>La personne est surveillée, mais ne reçoit ni textes ni acquittements.</translation></message>
<message><source>They are {} apart. {}</source>
<translation>Elles sont distantes de {}. {}</translation></message>
<message><source>They do not know that they are heard.</source>
<translation>La personne ignore qu'elle est entendue.</translation></message>
<message><source>They have held the button of their device.</source>
<translation>Cette personne a maintenu le bouton de son appareil.</translation></message>
<message><source>They know that they are found.</source>
<translation>La personne se sait repérée.</translation></message>
<message><source>They may be alongside. Close the alarm only when you see them on board.</source>
<translation>La personne est peut-être le long du bord. Ne fermez l'alarme qu'en la voyant à bord.</translation></message>
<message><source>Thinned</source>
<translation>Écartées</translation></message>
<message><source>This %1.</source>
<translation>Ce champ %1.</translation></message>
<message><source>This attempt is not being kept: %1</source>
<translation>Cette tentative n'est pas enregistrée : %1</translation></message>
<message><source>This attempt is over, and can only be looked at. Start another under Training.</source>
<translation>Cette tentative est terminée et ne peut qu'être consultée. Commencez-en une autre dans Formation.</translation></message>
<message><source>This attempt is over.</source>
<translation>Cette tentative est terminée.</translation></message>
<message><source>This beacon was reported to us, and was in no recording that was solved here. Open one that holds its burst.</source>
<translation>Cette balise nous a été signalée et ne figurait dans aucun enregistrement traité ici. Ouvrez-en un qui contient sa salve.</translation></message>
<message><source>This closes only the panic alarm.</source>
<translation>Ceci ne ferme que l'alarme panique.</translation></message>
<message><source>This computer has no audio input</source>
<translation>Cet ordinateur n'a pas d'entrée audio</translation></message>
<message><source>This computer has no audio output.</source>
<translation>Cet ordinateur n'a pas de sortie audio.</translation></message>
<message><source>This computer has no such address</source>
<translation>Cet ordinateur n'a pas cette adresse</translation></message>
<message><source>This computer's position</source>
<translation>Position de cet ordinateur</translation></message>
<message><source>This desk is cut off</source>
<translation>Ce poste est isolé</translation></message>
<message><source>This display knows nothing of the crew, and cannot reach the shore.</source>
<translation>Cet écran ne sait rien de l'équipage et ne peut pas joindre la terre.</translation></message>
<message><source>This ends after {} of steady fixes.</source>
<translation>Cela prend fin après {} de points réguliers.</translation></message>
<message><source>This evening your centre also answers eCalls. F6 takes the next call, and the eCall panel shows what the vehicle has sent.

A car with no SIM cannot be rung back. If its call drops it calls again, until you end its session. Send help to each crash, and only once.</source>
<translation>Ce soir, votre centre répond aussi aux eCall. F6 prend l'appel suivant, et le panneau eCall montre ce que le véhicule a envoyé.

Une voiture sans SIM ne peut pas être rappelée. Si son appel est coupé, elle rappelle jusqu'à ce que vous terminiez sa session. Envoyez les secours sur chaque accident, et une seule fois.</translation></message>
<message><source>This is not the live watch: nothing reaches a radio.</source>
<translation>Ce n’est pas la veille réelle : rien ne parvient à une radio.</translation></message>
<message><source>This is the watch of {} again, without what its officer did. Boats, beacons and vehicles answer you, and the units that you task will sail. The recording ends after {}; the exercise goes on, so that you can finish a search.

{}</source>
<translation>Voici de nouveau la veille du {}, sans ce qu'a fait son officier. Les bateaux, les balises et les véhicules vous répondent, et les moyens que vous engagez appareilleront. L'enregistrement s'arrête après {} ; l'exercice continue, pour que vous puissiez terminer une recherche.

{}</translation></message>
<message><source>This is what Watchdeck shows when it has no receiver: six calls for help in three minutes, each by another way. Your desk is on board a patrol boat, which homes on a search beacon by herself.

See how many you can take in time.

Forecast: wind from 240° 14 kn, current towards 170° 0.3 kn, visibility 10 NM, sea 0.8 m.</source>
<translation>Voici ce que montre Watchdeck quand il n'a pas de récepteur : six appels à l'aide en trois minutes, chacun par une voie différente. Votre poste est à bord d'un patrouilleur, qui rallie de lui-même une balise de recherche.

Voyez combien vous pouvez en prendre à temps.

Prévisions : vent du 240° 14 kn, courant portant au 170° 0.3 kn, visibilité 10 NM, mer 0.8 m.</translation></message>
<message><source>This link carries only the protocol "ecall"</source>
<translation>Cette liaison ne porte que le protocole "ecall"</translation></message>
<message><source>This login may not use Bluetooth. Is it in the bluetooth group?</source>
<translation>Ce compte ne peut pas utiliser le Bluetooth. Est-il dans le groupe bluetooth ?</translation></message>
<message><source>This much quiet ends a message, either way.</source>
<translation>Un silence de cette durée termine un message, dans les deux sens.</translation></message>
<message><source>This name is written beside each action in the log.</source>
<translation>Ce nom est inscrit à côté de chaque action dans la main courante.</translation></message>
<message><source>This review shows what the officer saw and did, and cannot be changed. To act on it yourself, press “Exercise on this…”.</source>
<translation>Cette revue montre ce que l'officier a vu et fait, et ne peut pas être modifiée. Pour agir vous-même, appuyez sur « En faire un exercice… ».</translation></message>
<message><source>This scenario has no objectives.</source>
<translation>Ce scénario n'a pas d'objectif.</translation></message>
<message><source>This sounds the alarm on every ship in range.</source>
<translation>Cela déclenche l’alarme sur tous les navires à portée.</translation></message>
<message><source>This station holds the links.</source>
<translation>Cette station tient les liaisons.</translation></message>
<message><source>This station is cut off from the database, and another may be leading.</source>
<translation>Cette station est coupée de la base de données, et une autre est peut-être la principale.</translation></message>
<message><source>This stops the alert from repeating.</source>
<translation>Cela arrête la répétition de l’alerte.</translation></message>
<message><source>This stops the alert, perhaps before the shore has heard it. A ship sends it only after consulting the rescue centre or a coast station.</source>
<translation>Cela arrête l’alerte, peut-être avant qu’elle ait été reçue à terre. Un navire ne l’envoie qu’après avoir consulté le centre de sauvetage ou une station côtière.</translation></message>
<message><source>This summary goes into the log. From then on, actions carry the new officer's name.</source>
<translation>Ce résumé va dans la main courante. Ensuite, les actions portent le nom du nouvel officier.</translation></message>
<message><source>This vessel</source>
<translation>Ce navire</translation></message>
<message><source>This vessel has no base unit, so its alarms stay on board.</source>
<translation>Ce navire n'a pas d'unité de base : ses alarmes restent donc à bord.</translation></message>
<message><source>This vessel is calling for help.</source>
<translation>Ce navire appelle à l'aide.</translation></message>
<message><source>Those whom the trainee can ring, beyond the register's boats and owners.</source>
<translation>Ceux que le stagiaire peut appeler, en plus des bateaux et armateurs du registre.</translation></message>
<message><source>Three-wheeled moped (L2e)</source>
<translation>Cyclomoteur à trois roues (L2e)</translation></message>
<message><source>Tick a task</source>
<translation>Cocher une tâche</translation></message>
<message><source>Time</source>
<translation>Heure</translation></message>
<message><source>Time (TCPA)</source>
<translation>Temps (TCPA)</translation></message>
<message><source>Time (UTC)</source>
<translation>Heure (UTC)</translation></message>
<message><source>Time of fix</source>
<translation>Heure du point</translation></message>
<message><source>Time of the map</source>
<translation>Heure de la carte</translation></message>
<message><source>Time shown</source>
<translation>Instant affiché</translation></message>
<message><source>Time, s</source>
<translation>Temps, s</translation></message>
<message><source>Timeline</source>
<translation>Chronologie</translation></message>
<message><source>Timeline and debrief</source>
<translation>Chronologie et débriefing</translation></message>
<message><source>Timeline, less %1 entries that are only in the log</source>
<translation>Chronologie, moins %1 entrées qui ne sont que dans la main courante</translation></message>
<message><source>Timers and checklists</source>
<translation>Délais et check-lists</translation></message>
<message><source>Timers and checklists…</source>
<translation>Délais et check-lists…</translation></message>
<message><source>Times</source>
<translation>Délais</translation></message>
<message><source>Times from the first alert</source>
<translation>Délais depuis la première alerte</translation></message>
<message><source>Timor-Leste</source>
<translation>Timor oriental</translation></message>
<message><source>Title</source>
<translation>Titre</translation></message>
<message><source>Title and briefing…</source>
<translation>Titre et briefing…</translation></message>
<message><source>To</source>
<translation>À</translation></message>
<message><source>To</source><comment>day</comment>
<translation>Au</translation></message>
<message><source>To</source><comment>eCall</comment>
<translation>À</translation></message>
<message><source>To</source><comment>recipient</comment>
<translation>À</translation></message>
<message><source>To</source><comment>station</comment>
<translation>À</translation></message>
<message><source>To %1</source>
<translation>Pour %1</translation></message>
<message><source>To %1. %2.
%3</source>
<translation>À %1. %2.
%3</translation></message>
<message><source>To (MMSI)</source>
<translation>À (MMSI)</translation></message>
<message><source>To be told: {}</source>
<translation>À informer : {}</translation></message>
<message><source>To come</source>
<translation>À venir</translation></message>
<message><source>To do</source>
<translation>À faire</translation></message>
<message><source>To each side</source>
<translation>De chaque côté</translation></message>
<message><source>To the beginning; as far as can be gone</source>
<translation>Au début ; le plus loin possible</translation></message>
<message><source>To the fleet it is</source>
<translation>Pour la flotte, c'est</translation></message>
<message><source>To the shore</source>
<translation>Pour la terre</translation></message>
<message><source>To vessels</source>
<translation>Aux navires</translation></message>
<message><source>To {}: </source>
<translation>Pour {} : </translation></message>
<message><source>Togo</source>
<translation>Togo</translation></message>
<message><source>Told</source>
<translation>Informés</translation></message>
<message><source>Told</source><comment>eCall</comment>
<translation>Avisé</translation></message>
<message><source>Told {}</source>
<translation>{} informé</translation></message>
<message><source>Told…</source>
<translation>Informé…</translation></message>
<message><source>Tone</source>
<translation>Son</translation></message>
<message><source>Tone off</source>
<translation>Sans son</translation></message>
<message><source>Tonga</source>
<translation>Tonga</translation></message>
<message><source>Too close to turn. Stand on, then hard to %1.</source>
<translation>Trop près pour virer. Continuez, puis %1 toute.</translation></message>
<message><source>Too many eCall sessions</source>
<translation>Trop de sessions eCall</translation></message>
<message><source>Too many {} alerts</source>
<translation>Trop d'alertes {}</translation></message>
<message><source>Took over the watch from {}</source>
<translation>A pris le quart à la suite de {}</translation></message>
<message><source>Total drift</source>
<translation>Dérive totale</translation></message>
<message><source>Total error E</source>
<translation>Erreur totale E</translation></message>
<message><source>Towed agricultural machine (S)</source>
<translation>Machine agricole tractée (S)</translation></message>
<message><source>Towing</source>
<translation>Remorquage</translation></message>
<message><source>Towing astern</source>
<translation>Remorquage en flèche</translation></message>
<message><source>Towing, long or wide</source>
<translation>Remorquage long ou large</translation></message>
<message><source>Track</source><comment>to sail</comment>
<translation>Parcours</translation></message>
<message><source>Track line (TS)</source>
<translation>Le long de la route (TS)</translation></message>
<message><source>Track spacing</source>
<translation>Espacement</translation></message>
<message><source>Tractor (T)</source>
<translation>Tracteur (T)</translation></message>
<message><source>Traffic</source>
<translation>Trafic</translation></message>
<message><source>Trailer (O)</source>
<translation>Remorque (O)</translation></message>
<message><source>Trainee</source>
<translation>Stagiaire</translation></message>
<message><source>Training</source>
<translation>Formation</translation></message>
<message><source>Training – Watchdeck</source>
<translation>Formation – Watchdeck</translation></message>
<message><source>Training…</source>
<translation>Formation…</translation></message>
<message><source>Transfer</source>
<translation>Transférer</translation></message>
<message><source>Transfer</source><comment>eCall</comment>
<translation>Transférer</translation></message>
<message><source>Transfer alert %1</source>
<translation>Transférer l'alerte %1</translation></message>
<message><source>Transfer the call</source>
<translation>Transférer l'appel</translation></message>
<message><source>Transferring</source>
<translation>Transfert</translation></message>
<message><source>Transfer…</source>
<translation>Transférer…</translation></message>
<message><source>Treat it as distress. Call the vessel and its owner, alert the rescue centre and vessels nearby, and listen on 121.5 MHz.</source>
<translation>Traitez-la comme une détresse. Appelez le navire et son propriétaire, alertez le centre de sauvetage et les navires proches, et veillez 121.5 MHz.</translation></message>
<message><source>Tricycle (L5e)</source>
<translation>Tricycle (L5e)</translation></message>
<message><source>Trinidad and Tobago</source>
<translation>Trinité-et-Tobago</translation></message>
<message><source>Trouble on link {}</source>
<translation>Anomalie sur la liaison {}</translation></message>
<message><source>Truck (N2)</source>
<translation>Camion (N2)</translation></message>
<message><source>Truly</source>
<translation>En réalité</translation></message>
<message><source>Trust</source>
<translation>Fiabilité</translation></message>
<message><source>Trusted: within 150 m</source>
<translation>Fiable : à 150 m près</translation></message>
<message><source>Truth</source>
<translation>Réalité</translation></message>
<message><source>Try again</source>
<translation>Réessayer</translation></message>
<message><source>Try it</source>
<translation>Essayer</translation></message>
<message><source>Tug</source>
<translation>Remorqueur</translation></message>
<message><source>Tunisia</source>
<translation>Tunisie</translation></message>
<message><source>Turkmenistan</source>
<translation>Turkménistan</translation></message>
<message><source>Turks and Caicos Islands</source>
<translation>Îles Turques-et-Caïques</translation></message>
<message><source>Turn back, keep a lookout, and send MAYDAY on channel 16.</source>
<translation>Faites demi-tour, assurez la veille et lancez un MAYDAY sur le canal 16.</translation></message>
<message><source>Tuvalu</source>
<translation>Tuvalu</translation></message>
<message><source>Two-way device</source>
<translation>App. bidirectionnel</translation></message>
<message><source>Type</source>
<translation>Type</translation></message>
<message><source>Type approval</source>
<translation>Homologation</translation></message>
<message><source>Type of link</source>
<translation>Type de liaison</translation></message>
<message><source>Typed bearings</source>
<translation>Relèv. saisis</translation></message>
<message><source>Türkiye</source>
<translation>Turquie</translation></message>
<message><source>UDP. Leave at least four for each call.</source>
<translation>UDP. Prévoyez-en au moins quatre par appel.</translation></message>
<message><source>US Virgin Islands</source>
<translation>Îles Vierges américaines</translation></message>
<message><source>USB or serial port</source>
<translation>Port USB ou série</translation></message>
<message><source>UTC</source>
<translation>UTC</translation></message>
<message><source>UTC, as 14:05 or 2026-03-14 14:05</source>
<translation>UTC, comme 14:05 ou 2026-03-14 14:05</translation></message>
<message><source>Uganda</source>
<translation>Ouganda</translation></message>
<message><source>Ukraine</source>
<translation>Ukraine</translation></message>
<message><source>Uncertainty</source>
<translation>Incertitude</translation></message>
<message><source>Uncertainty: someone is missing or overdue. Alert: inquiries gave nothing. Distress: help is needed now. The same phase again starts its timer anew.</source>
<translation>Incertitude : quelqu'un manque ou est en retard. Alerte : l'enquête n'a rien donné. Détresse : il faut des secours immédiats. Redéclarer la même phase relance son délai.</translation></message>
<message><source>Undefined</source>
<translation>Non défini</translation></message>
<message><source>Under 500 GT</source>
<translation>Moins de 500 GT</translation></message>
<message><source>Under way in</source>
<translation>Appareille en</translation></message>
<message><source>Under way sailing</source>
<translation>En route à la voile</translation></message>
<message><source>Under way using engine</source>
<translation>En route au moteur</translation></message>
<message><source>Under way: how many are on board?</source>
<translation>En route : combien à bord ?</translation></message>
<message><source>Undo</source>
<translation>Annuler</translation></message>
<message><source>Unit</source>
<translation>Moyen</translation></message>
<message><source>Unit</source><comment>rescue</comment>
<translation>Moyen</translation></message>
<message><source>United Arab Emirates</source>
<translation>Émirats arabes unis</translation></message>
<message><source>United Kingdom</source>
<translation>Royaume-Uni</translation></message>
<message><source>United States</source>
<translation>États-Unis</translation></message>
<message><source>Units</source><comment>rescue</comment>
<translation>Moyens</translation></message>
<message><source>Units and searches</source>
<translation>Moyens et recherches</translation></message>
<message><source>Units change at once, and the language at the next start. What is already in the log stays as it was written. Words for the radio and SITREPs are always in English, nautical miles and knots.

The translations are model-translated.</source>
<translation>Les unités changent aussitôt, et la langue au prochain démarrage. Ce qui est déjà dans la main courante reste tel quel. Les textes pour la radio et les SITREP sont toujours en anglais, en milles marins et en nœuds.

Les traductions sont faites par un modèle de langage.</translation></message>
<message><source>Unknown canned text {}</source>
<translation>Texte prédéfini inconnu {}</translation></message>
<message><source>Unknown vehicle</source>
<translation>Véhicule inconnu</translation></message>
<message><source>Unprotected</source>
<translation>Non protégé</translation></message>
<message><source>Unprotected: exhausted in {}; survival {}{}. Guidance only: with a suit, a large body or partly out of the water, people have lived 75 h. It is never a reason to stop.</source>
<translation>Sans protection : épuisement en {} ; survie {}{}. À titre indicatif : avec une combinaison, une forte corpulence ou en partie hors de l'eau, des personnes ont survécu 75 h. Ce n'est jamais une raison d'arrêter.</translation></message>
<message><source>Unsaved alerts are only in memory</source>
<translation>Les alertes non enregistrées ne sont qu'en mémoire</translation></message>
<message><source>Unsaved alerts may be lost</source>
<translation>Des alertes non enregistrées sont peut-être perdues</translation></message>
<message><source>Up to 48 letters. It is repeated until the beacon confirms it, or for 10 minutes.</source>
<translation>Jusqu'à 48 lettres. Il est répété jusqu'à confirmation par la balise, ou pendant 10 minutes.</translation></message>
<message><source>Up to {} %</source>
<translation>Jusqu'à {} %</translation></message>
<message><source>Up to {} m</source>
<translation>Jusqu'à {} m</translation></message>
<message><source>Up to {} s</source>
<translation>Jusqu'à {} s</translation></message>
<message><source>Urgency</source>
<translation>Urgence</translation></message>
<message><source>Urgency call</source>
<translation>Appel d’urgence</translation></message>
<message><source>Urgency message</source>
<translation>Message d’urgence</translation></message>
<message><source>Urgent text from {}</source>
<translation>Texte urgent de {}</translation></message>
<message><source>Uruguay</source>
<translation>Uruguay</translation></message>
<message><source>Used</source>
<translation>Utilisé</translation></message>
<message><source>User name</source>
<translation>Nom d'utilisateur</translation></message>
<message><source>Usual error</source>
<translation>Erreur habituelle</translation></message>
<message><source>Uzbekistan</source>
<translation>Ouzbékistan</translation></message>
<message><source>VHF 16</source>
<translation>VHF 16</translation></message>
<message><source>VHF CHANNEL 16: READ OUT SLOWLY</source>
<translation>VHF CANAL 16 : LISEZ LENTEMENT</translation></message>
<message><source>VHF with DSC</source>
<translation>VHF avec DSC</translation></message>
<message><source>VIN</source>
<translation>VIN</translation></message>
<message><source>Values</source>
<translation>Valeurs</translation></message>
<message><source>Van (N1)</source>
<translation>Camionnette (N1)</translation></message>
<message><source>Vanuatu</source>
<translation>Vanuatu</translation></message>
<message><source>Vatican City</source>
<translation>Cité du Vatican</translation></message>
<message><source>Vectors (6 min)</source>
<translation>Vecteurs (6 min)</translation></message>
<message><source>Vehicle</source>
<translation>Véhicule</translation></message>
<message><source>Vehicles in the registry: %L1</source>
<translation>Véhicules au fichier : %L1</translation></message>
<message><source>Venezuela</source>
<translation>Venezuela</translation></message>
<message><source>Verdict</source>
<translation>Verdict</translation></message>
<message><source>Vessel</source>
<translation>Navire</translation></message>
<message><source>Vessel or position</source>
<translation>Navire ou position</translation></message>
<message><source>Vessel {}</source>
<translation>Navire {}</translation></message>
<message><source>Vessels</source>
<translation>Navires</translation></message>
<message><source>Vessels added or changed: %L1.</source>
<translation>Navires ajoutés ou modifiés : %L1.</translation></message>
<message><source>Vessels at</source>
<translation>Navires à</translation></message>
<message><source>Vessels within %1 and the station's own units appear here, once a position is known.</source>
<translation>Les navires à moins de %1 et les moyens de la station apparaissent ici dès qu'une position est connue.</translation></message>
<message><source>Vietnam</source>
<translation>Viêt Nam</translation></message>
<message><source>Virtual aid</source>
<translation>Aide virtuelle</translation></message>
<message><source>Visibility</source>
<translation>Visibilité</translation></message>
<message><source>Visibility, NM</source>
<translation>Visibilité, NM</translation></message>
<message><source>Voyage and equipment</source>
<translation>Voyage et matériel</translation></message>
<message><source>Voyage and equipment…</source>
<translation>Voyage et matériel…</translation></message>
<message><source>WARNING</source>
<translation>AVERTISSEMENT</translation></message>
<message><source>WINTER SANDERLING is on her mooring. I can see one person washing her decks.</source>
<translation>Le WINTER SANDERLING est à son mouillage. Je vois une personne qui lave le pont.</translation></message>
<message><source>Wait %1</source>
<translation>Attendez %1</translation></message>
<message><source>Wait for an answer (s)</source>
<translation>Attente de réponse (s)</translation></message>
<message><source>Wait for an unfinished file (s)</source>
<translation>Attente d'un fichier inachevé (s)</translation></message>
<message><source>Wait for answer (s)</source>
<translation>Attente de réponse (s)</translation></message>
<message><source>Wait to connect (s)</source>
<translation>Attente de connexion (s)</translation></message>
<message><source>Wake</source>
<translation>Réveiller</translation></message>
<message><source>Waking silent beacons.</source>
<translation>Réveil des balises muettes en cours.</translation></message>
<message><source>Wallis and Futuna Islands</source>
<translation>Wallis-et-Futuna</translation></message>
<message><source>Warmer</source>
<translation>Plus près</translation></message>
<message><source>Warn of a vessel that enters</source>
<translation>Avertir si un navire entre</translation></message>
<message><source>Warn of a vessel that leaves</source>
<translation>Avertir si un navire sort</translation></message>
<message><source>Warn the rescue units</source>
<translation>Préalerter les moyens de sauvetage</translation></message>
<message><source>Warning</source>
<translation>Avertissement</translation></message>
<message><source>Warning: the encoded and computed positions disagree by {}</source>
<translation>Avertissement : les positions codée et calculée diffèrent de {}</translation></message>
<message><source>Warnings</source>
<translation>Avertissements</translation></message>
<message><source>Warnings, search and rescue, and messages numbered 00 always show, from every station.</source>
<translation>Les avertissements, la recherche et le sauvetage, et les messages numérotés 00 s’affichent toujours, de toute station.</translation></message>
<message><source>Watch</source><comment>a device</comment>
<translation>Surveiller</translation></message>
<message><source>Watch a folder: every recording in it will be solved</source>
<translation>Surveiller un dossier : tous ses enregistrements seront traités</translation></message>
<message><source>Watch a folder…</source>
<translation>Surveiller un dossier…</translation></message>
<message><source>Watch from {} {}Z</source>
<translation>Veille à partir du {} {}Z</translation></message>
<message><source>Watch handed over to {}</source>
<translation>Veille transmise à {}</translation></message>
<message><source>Watch handed over to {}.
{}</source>
<translation>Veille transmise à {}.
{}</translation></message>
<message><source>Watch it again</source>
<translation>Revoir</translation></message>
<message><source>Watch started (Watchdeck {})</source>
<translation>Veille commencée (Watchdeck {})</translation></message>
<message><source>Watch started (Watchdeck {}) after a crash or power cut{}</source>
<translation>Veille commencée (Watchdeck {}) après un plantage ou une coupure de courant{}</translation></message>
<message><source>Watch stopped</source>
<translation>Veille arrêtée</translation></message>
<message><source>Watchdeck %1</source>
<translation>Watchdeck %1</translation></message>
<message><source>Watchdeck cannot start</source>
<translation>Watchdeck ne peut pas démarrer</translation></message>
<message><source>Watchdeck on her bridge</source>
<translation>Watchdeck en passerelle</translation></message>
<message><source>Watches</source><comment>verb</comment>
<translation>Surveille</translation></message>
<message><source>Watching %1</source>
<translation>Surveillance de %1</translation></message>
<message><source>Watching %1 · %2 waiting · %3 still being written</source>
<translation>Surveillance de %1 · %2 en attente · %3 en cours d'écriture</translation></message>
<message><source>Water, °C</source>
<translation>Eau, °C</translation></message>
<message><source>Waypoints</source>
<translation>Points de route</translation></message>
<message><source>We are at the end of our endurance, and must go back.</source>
<translation>Nous sommes en limite d'autonomie et devons rentrer.</translation></message>
<message><source>We are at the last known position, and have no pattern.</source>
<translation>Nous sommes sur la dernière position connue, sans circuit de recherche.</translation></message>
<message><source>We are coming for you</source>
<translation>Nous venons vous chercher</translation></message>
<message><source>We are in port</source>
<translation>Nous sommes au port</translation></message>
<message><source>We have gone into a wall on the bend. There are three of us, and the driver cannot get out.</source>
<translation>Nous avons percuté un mur dans le virage. Nous sommes trois, et le conducteur ne peut pas sortir.</translation></message>
<message><source>Weak, in dB-Hz</source>
<translation>Faible, en dB-Hz</translation></message>
<message><source>Weather</source>
<translation>Météo</translation></message>
<message><source>Weather on scene</source>
<translation>Météo sur zone</translation></message>
<message><source>Weather typed in: {}</source>
<translation>Météo saisie : {}</translation></message>
<message><source>Weather warning</source>
<translation>Avertissement météo</translation></message>
<message><source>Weather…</source>
<translation>Météo…</translation></message>
<message><source>Weekly</source>
<translation>Hebdo.</translation></message>
<message><source>Weight</source>
<translation>Poids</translation></message>
<message><source>West cardinal beacon</source>
<translation>Balise cardinale ouest</translation></message>
<message><source>West cardinal buoy</source>
<translation>Bouée cardinale ouest</translation></message>
<message><source>What</source>
<translation>Quoi</translation></message>
<message><source>What %1 sent cannot be used: %2</source>
<translation>Ce que %1 a envoyé est inutilisable : %2</translation></message>
<message><source>What drifts</source>
<translation>Ce qui dérive</translation></message>
<message><source>What drifts, from where and when</source>
<translation>Ce qui dérive, d'où et depuis quand</translation></message>
<message><source>What eCall kept up to {} is forgotten</source>
<translation>Les données eCall conservées jusqu'à {} sont effacées</translation></message>
<message><source>What has happened</source>
<translation>Ce qui s'est passé</translation></message>
<message><source>What is said or sent</source>
<translation>Ce qui est dit ou envoyé</translation></message>
<message><source>What the debrief adds</source>
<translation>Ce qu'ajoute le débriefing</translation></message>
<message><source>What the trainee did</source>
<translation>Ce qu'a fait le stagiaire</translation></message>
<message><source>What the trainee is told first, with the forecast</source>
<translation>Ce que le stagiaire lit d'abord, avec les prévisions</translation></message>
<message><source>What to do</source>
<translation>Que faire</translation></message>
<message><source>What truly happened</source>
<translation>Ce qui s'est vraiment passé</translation></message>
<message><source>When</source>
<translation>Quand</translation></message>
<message><source>When a vessel</source>
<translation>Quand un navire</translation></message>
<message><source>When connecting.</source>
<translation>À la connexion.</translation></message>
<message><source>When it is over, close the alert with the outcome.</source>
<translation>Une fois terminé, fermez l’alerte en indiquant l’issue.</translation></message>
<message><source>When listening.</source>
<translation>En écoute.</translation></message>
<message><source>When listening. 0 keeps a silent connection open.</source>
<translation>En écoute. 0 garde ouverte une connexion muette.</translation></message>
<message><source>When sending.</source>
<translation>À l'envoi.</translation></message>
<message><source>When the unit can be there</source>
<translation>Dès que le moyen peut y être</translation></message>
<message><source>Where it waits, and must get back to</source>
<translation>Là où il attend et doit revenir</translation></message>
<message><source>Where the receiver is plugged in. Empty for the default input.</source>
<translation>Là où le récepteur est branché. Vide pour l'entrée par défaut.</translation></message>
<message><source>Which frequency was it on?</source>
<translation>Sur quelle fréquence ?</translation></message>
<message><source>Which of the crew</source>
<translation>Membre d'équipage</translation></message>
<message><source>While cut off, at {} by {}: {}</source>
<translation>Pendant l'isolement, à {} par {} : {}</translation></message>
<message><source>While cut off, at {}: {}</source>
<translation>Pendant l'isolement, à {} : {}</translation></message>
<message><source>While cut off: {} more entries, which are not kept</source>
<translation>Pendant l'isolement : {} autres entrées, non conservées</translation></message>
<message><source>While somebody was still adrift: {}</source>
<translation>Alors que quelqu'un dérivait encore : {}</translation></message>
<message><source>Who</source>
<translation>Qui</translation></message>
<message><source>Who can help</source>
<translation>Qui peut aider</translation></message>
<message><source>Who spoke, and what was said</source>
<translation>Qui a parlé, et ce qui a été dit</translation></message>
<message><source>Who wears it?</source>
<translation>Qui le porte ?</translation></message>
<message><source>Whom</source>
<translation>Qui</translation></message>
<message><source>Whose beacon is it?</source>
<translation>À qui est cette balise ?</translation></message>
<message><source>Whose is %1?</source>
<translation>À qui est %1 ?</translation></message>
<message><source>Whose?</source>
<translation>À qui ?</translation></message>
<message><source>Why</source>
<translation>Motif</translation></message>
<message><source>Why it is in this case</source>
<translation>Pourquoi dans ce dossier</translation></message>
<message><source>Width of a rectangle</source>
<translation>Largeur d'un rectangle</translation></message>
<message><source>Williamson turn: hard to %1 for 60°, then hard over the other way to %2.</source>
<translation>Manœuvre de Williamson : %1 toute sur 60°, puis toute de l'autre bord jusqu'au %2.</translation></message>
<message><source>Wind</source>
<translation>Vent</translation></message>
<message><source>Wind FROM, °T</source>
<translation>Vent DU, °T</translation></message>
<message><source>Wind from</source>
<translation>Vent du</translation></message>
<message><source>Wind from {:03.0f}° {}, {}, visibility {}, sea {:g} m</source>
<translation>Vent du {:03.0f}° {}, {}, visibilité {}, mer {:g} m</translation></message>
<message><source>Wind is named for where it comes FROM, current for where it goes TOWARDS. Leave blank what is not known: 0 kn means calm.</source>
<translation>Le vent se donne par D'OÙ il vient, le courant par VERS OÙ il porte. Laissez vide ce qui est inconnu : 0 kn signifie calme.</translation></message>
<message><source>Wind, kn</source>
<translation>Vent, kn</translation></message>
<message><source>Wing in ground</source>
<translation>Navion</translation></message>
<message><source>Wired base unit</source>
<translation>Unité de base filaire</translation></message>
<message><source>With another fate and a smaller number, the rest keep theirs.</source>
<translation>Avec un autre sort et un nombre plus petit, les autres gardent le leur.</translation></message>
<message><source>With no acknowledgement and no distress traffic by then, relay by DSC to one coast station.</source>
<translation>Sans accusé de réception ni trafic de détresse d’ici là, relayez par DSC vers une seule station côtière.</translation></message>
<message><source>With no objective, the debrief gives times but no score.</source>
<translation>Sans objectif, le débriefing donne les délais mais pas de note.</translation></message>
<message><source>With no pattern, the lifeboat makes for the beacon. Choose a higher speed on the timeline, and watch her go. The clock slows by itself when something sounds.</source>
<translation>Sans circuit de recherche, le canot fait route sur la balise. Choisissez une vitesse plus élevée sur la chronologie et suivez-le. L'horloge ralentit d'elle-même dès qu'une alarme sonne.</translation></message>
<message><source>With no position for this long, the source is opened again.</source>
<translation>Sans position pendant ce délai, la source est rouverte.</translation></message>
<message><source>With responders</source>
<translation>Aux secours</translation></message>
<message><source>With the casualty: %1</source>
<translation>Avec le sinistré : %1</translation></message>
<message><source>With the traffic, fleet and units off Plymouth</source>
<translation>Avec le trafic, la flotte et les moyens de Plymouth</translation></message>
<message><source>Withdraw</source>
<translation>Retirer</translation></message>
<message><source>Withdraw %1?</source>
<translation>Retirer %1 ?</translation></message>
<message><source>Withdraw…</source>
<translation>Retirer…</translation></message>
<message><source>Withheld</source>
<translation>Omis</translation></message>
<message><source>Within</source><comment>time limit</comment>
<translation>Limite</translation></message>
<message><source>Within %1</source>
<translation>Sous %1</translation></message>
<message><source>Within, in NM</source>
<translation>Écart admis, en NM</translation></message>
<message><source>Wording</source>
<translation>Libellé</translation></message>
<message><source>Words</source>
<translation>Texte</translation></message>
<message><source>Words 1 to 4095.</source>
<translation>Mots 1 à 4095.</translation></message>
<message><source>Words of the dictionary, with commas</source>
<translation>Mots du dictionnaire, avec des virgules</translation></message>
<message><source>Words to read out</source>
<translation>Phrases à lire</translation></message>
<message><source>Words to read out…</source>
<translation>Phrases à lire à la radio…</translation></message>
<message><source>Words…</source>
<translation>Phrases…</translation></message>
<message><source>Work through the checklist</source>
<translation>Dérouler la liste de contrôle</translation></message>
<message><source>Work through the checklist for {0}</source>
<translation>Dérouler la liste de contrôle : {0}</translation></message>
<message><source>Working</source>
<translation>En marche</translation></message>
<message><source>Working</source><comment>arithmetic</comment>
<translation>Calcul</translation></message>
<message><source>Working out the drift…</source>
<translation>Calcul de la dérive…</translation></message>
<message><source>Worksheet</source>
<translation>Feuille de calcul</translation></message>
<message><source>Worksheet…</source>
<translation>Calcul…</translation></message>
<message><source>Worn by</source>
<translation>Porté par</translation></message>
<message><source>Write in the case</source>
<translation>Écrire dans le dossier</translation></message>
<message><source>Write in the log</source>
<translation>Écrire dans la main courante</translation></message>
<message><source>Write in the log, then Enter (Ctrl+L)</source>
<translation>Noter, puis Entrée (Ctrl+L)</translation></message>
<message><source>Write in the timeline</source>
<translation>Écrire dans la chronologie</translation></message>
<message><source>Write in the timeline, and press Enter</source>
<translation>Écrivez dans la chronologie, puis Entrée</translation></message>
<message><source>Writing</source>
<translation>Écriture</translation></message>
<message><source>Yacht</source>
<translation>Voilier</translation></message>
<message><source>Yacht, shallow fin keel</source>
<translation>Voilier, quille à aileron court</translation></message>
<message><source>Yemen</source>
<translation>Yémen</translation></message>
<message><source>You are at the desk on board HARBOUR PATROL, at 10 kn in thick fog. She has a Bluetooth scanner and a direction-finding array.

Selecting a search beacon's alert opens the Homing panel. Once you have acknowledged it, your helmsman stands on for a minute to open the angle, and then steers for the fix that the panel shows.</source>
<translation>Vous êtes au poste à bord du HARBOUR PATROL, à 10 kn dans une brume épaisse. Il dispose d'un scanner Bluetooth et d'une antenne de radiogoniométrie.

Sélectionner l'alerte d'une balise de recherche ouvre le panneau Ralliement. Une fois l'alerte acquittée, votre barreur garde son cap une minute pour ouvrir l'angle, puis gouverne sur le point qu'indique le panneau.</translation></message>
<message><source>You are the skipper of BRASS LIMPET, steaming between strings off Rame Head with three crew. Each wears a device or a tag, and the bridge display shows them all.

If someone goes over, take the alarm. Your helmsman then turns back, and steers for the place that the display shows. Tell the shore what you are doing, and close the alarm once they are on board.</source>
<translation>Vous êtes le patron du BRASS LIMPET, en route entre deux filières au large de Rame Head avec trois matelots. Chacun porte un appareil ou un badge, et l'écran de passerelle les montre tous.

Si quelqu'un tombe à l'eau, prenez l'alarme. Votre barreur fait alors demi-tour et gouverne sur le point qu'indique l'écran. Dites à la terre ce que vous faites, et fermez l'alarme une fois la personne à bord.</translation></message>
<message><source>You have the watch at a small rescue centre on Plymouth Sound. It is a fine morning.

You need know nothing yet. A strip above the chart tells you each step, and moves on when you have done it. Nothing here is real, and nothing that you do can reach anyone.

Forecast: wind from 240° 10 kn, current towards 090° 0.4 kn, visibility 10 NM, sea 0.5 m.</source>
<translation>Vous êtes de veille dans un petit centre de sauvetage du Plymouth Sound. La matinée est belle.

Vous n'avez encore rien à savoir. Un bandeau au-dessus de la carte vous indique chaque étape et avance quand vous l'avez faite. Rien ici n'est réel, et rien de ce que vous faites ne peut atteindre quiconque.

Prévisions : vent du 240° 10 kn, courant portant au 090° 0.4 kn, visibilité 10 NM, mer 0.5 m.</translation></message>
<message><source>You keep the watch on channel 70 and channel 16 for the coast station on Rame Head. Your radio can send.

Details gives the steps for a DSC alert. Acknowledging on screen transmits nothing: use Compose… for that. A DSC position is good to a mile.

Forecast: wind from 220° 14 kn, current towards 090° 0.5 kn, visibility 5 NM, sea 1 m.</source>
<translation>Vous assurez la veille des canaux 70 et 16 pour la station côtière de Rame Head. Votre radio peut émettre.

Détails donne les étapes à suivre pour une alerte DSC. Acquitter à l'écran n'émet rien : pour cela, utilisez Préparer… Une position DSC est précise à un mille près.

Prévisions : vent du 220° 14 kn, courant portant au 090° 0.5 kn, visibilité 5 NM, mer 1 m.</translation></message>
<message><source>Your first watch</source>
<translation>Votre première veille</translation></message>
<message><source>Your name is written beside each action. Alarms sound even if nobody is signed in.</source>
<translation>Votre nom est inscrit à côté de chaque action. Les alarmes sonnent même si personne n'est connecté.</translation></message>
<message><source>Your own words</source>
<translation>Texte libre</translation></message>
<message><source>Zambia</source>
<translation>Zambie</translation></message>
<message><source>Zimbabwe</source>
<translation>Zimbabwe</translation></message>
<message><source>Zone</source><comment>kind of fence</comment>
<translation>Type</translation></message>
<message><source>Zoom</source>
<translation>Zoom</translation></message>
<message><source>Zoom in</source>
<translation>Zoom avant</translation></message>
<message><source>Zoom out</source>
<translation>Zoom arrière</translation></message>
<message><source>[word {}]</source>
<translation>[mot {}]</translation></message>
<message><source>a +UUDF line must have 9 fields or more</source>
<translation>une ligne +UUDF doit avoir au moins 9 champs</translation></message>
<message><source>a DSC call has more than {} symbols</source>
<translation>un appel DSC compte plus de {} symboles</translation></message>
<message><source>a HEARD line must have a signal and the bytes in hexadecimal</source>
<translation>une ligne HEARD doit avoir un signal et les octets en hexadécimal</translation></message>
<message><source>a SCAN line must have two counts</source>
<translation>une ligne SCAN doit avoir deux compteurs</translation></message>
<message><source>a SITREP needs FROM, TO and from 1 to {} sections</source>
<translation>un SITREP demande FROM, TO et de 1 à {} rubriques</translation></message>
<message><source>a VIN has 17 digits and capitals, with no I, O or Q</source>
<translation>un VIN compte 17 chiffres et majuscules, sans I, O ni Q</translation></message>
<message><source>a backup is written to a file, and not to a URL</source>
<translation>une sauvegarde s'écrit dans un fichier, et non vers une URL</translation></message>
<message><source>a base unit raises panic, psd or mob 0 to 15, or input_alert 0 to 31</source>
<translation>une unité de base émet panic, psd ou mob de 0 à 15, ou input_alert de 0 à 31</translation></message>
<message><source>a beacon shows no text</source>
<translation>une balise n'affiche pas de texte</translation></message>
<message><source>a beacon that is being tested cannot join an alarm</source>
<translation>une balise en test ne peut pas être liée à une alarme</translation></message>
<message><source>a beacon's name must be one line of 1 to {} bytes</source>
<translation>le nom d'une balise doit être une ligne de 1 à {} octets</translation></message>
<message><source>a bridge needs an imei</source>
<translation>une passerelle exige un imei</translation></message>
<message><source>a burst fits no place</source>
<translation>une salve ne correspond à aucun lieu</translation></message>
<message><source>a burst is cut short by the end of the recording</source>
<translation>la fin de l'enregistrement coupe une salve</translation></message>
<message><source>a burst is cut short by the start of the recording</source>
<translation>le début de l'enregistrement coupe une salve</translation></message>
<message><source>a burst is strong enough to read, but its bits fit no message</source>
<translation>une salve est assez forte pour être lue, mais ses bits ne forment aucun message</translation></message>
<message><source>a burst reads only with its phase reversed</source>
<translation>une salve ne se lit qu'avec sa phase inversée</translation></message>
<message><source>a call with {}</source>
<translation>un appel avec {}</translation></message>
<message><source>a canned text's number must be from 0 to {}</source>
<translation>le numéro d'un texte prédéfini doit aller de 0 à {}</translation></message>
<message><source>a case can have {} SITREPs</source>
<translation>un dossier admet {} SITREP</translation></message>
<message><source>a case can have {} each of alerts, persons, tasks and parties, and {} units</source>
<translation>un dossier admet {} alertes et autant de personnes, de tâches et de correspondants, et {} moyens</translation></message>
<message><source>a case can hold {} searches</source>
<translation>un dossier admet {} recherches</translation></message>
<message><source>a case cannot be merged with itself</source>
<translation>un dossier ne peut pas être fusionné avec lui-même</translation></message>
<message><source>a case is merged by joining it to another</source>
<translation>un dossier se fusionne en le joignant à un autre</translation></message>
<message><source>a case needs a name, and particulars of at most {} bytes</source>
<translation>un dossier demande un nom, et des détails de {} octets au plus</translation></message>
<message><source>a caution, with no sound</source>
<translation>une attention, sans son</translation></message>
<message><source>a checklist can have {} items</source>
<translation>une check-list admet {} points</translation></message>
<message><source>a circle needs a radius from 1 m to {}</source>
<translation>un cercle demande un rayon de 1 m à {}</translation></message>
<message><source>a coast station needs a name of at most 100 bytes</source>
<translation>une station côtière exige un nom de 100 octets au plus</translation></message>
<message><source>a crew may list 16</source>
<translation>un équipage peut en compter 16</translation></message>
<message><source>a cut MSD</source>
<translation>un MSD tronqué</translation></message>
<message><source>a dash on its own is ambiguous: put a minus sign right before its number</source>
<translation>un tiret isolé est ambigu : placez le signe moins juste devant son nombre</translation></message>
<message><source>a device's number is from 0 to {}</source>
<translation>le numéro d'un appareil va de 0 à {}</translation></message>
<message><source>a dictionary text has a number to {}, and up to six words from 1 to 4095</source>
<translation>un texte du dictionnaire a un numéro jusqu'à {} et au plus six mots de 1 à 4095</translation></message>
<message><source>a fact is cut short</source>
<translation>un fait est tronqué</translation></message>
<message><source>a fact of kind "{}" is unknown or has no time</source>
<translation>un fait de type "{}" est inconnu ou sans heure</translation></message>
<message><source>a fact was lost from the index: {}</source>
<translation>un fait a disparu de l'index : {}</translation></message>
<message><source>a failed test needs a remark, and a remark has at most {} bytes</source>
<translation>un essai en échec exige une remarque, et une remarque compte {} octets au plus</translation></message>
<message><source>a fault of this computer has no place in a review</source>
<translation>une panne de cet ordinateur n'a pas sa place dans une revue</translation></message>
<message><source>a fault of this computer has no place in an exercise</source>
<translation>une panne de cet ordinateur n'a pas sa place dans un exercice</translation></message>
<message><source>a fence cannot have holes, so this one covers them as well</source>
<translation>une zone ne peut pas avoir de trous : celle-ci les couvre donc aussi</translation></message>
<message><source>a fence has a name of at most {} bytes, and at most {} vessels</source>
<translation>une zone a un nom de {} octets au plus, et {} navires au plus</translation></message>
<message><source>a fence raises an alarm, a warning or a caution, not distress</source>
<translation>une zone déclenche une alarme, un avertissement ou une attention, pas une détresse</translation></message>
<message><source>a folder carries only the protocol "sit185"</source>
<translation>un dossier ne porte que le protocole "sit185"</translation></message>
<message><source>a forecast needs two rows, columns and times, and at most {} vectors</source>
<translation>une prévision demande deux lignes, deux colonnes et deux échéances, et au plus {} vecteurs</translation></message>
<message><source>a frame has from {} to {} bytes; this is noise, or the speed is wrong</source>
<translation>une trame fait de {} à {} octets ; c'est du bruit, ou le débit est mauvais</translation></message>
<message><source>a frame needs "text", or "hex" in pairs of hexadecimal digits</source>
<translation>une trame demande "text", ou "hex" en paires de chiffres hexadécimaux</translation></message>
<message><source>a fresh MSD was asked for</source>
<translation>un nouveau MSD a été demandé</translation></message>
<message><source>a geo: address must be in WGS 84</source>
<translation>une adresse geo: doit être en WGS 84</translation></message>
<message><source>a geo: address needs a latitude and a longitude, as geo:54.62,8.3</source>
<translation>une adresse geo: demande une latitude et une longitude, comme geo:54.62,8.3</translation></message>
<message><source>a harbour: a stop in it is no news</source>
<translation>un port : s'y arrêter est normal</translation></message>
<message><source>a hardware base unit hears only its own devices, and no tags</source>
<translation>une unité de base matérielle ne reçoit que ses propres appareils, et aucun badge</translation></message>
<message><source>a journal is restored from a file, and not from a URL</source>
<translation>un journal se restaure depuis un fichier, et non depuis une URL</translation></message>
<message><source>a journal that desks share cannot be set aside</source>
<translation>un journal partagé entre postes ne peut pas être mis de côté</translation></message>
<message><source>a line of the solver needs a "kind"</source>
<translation>une ligne du solveur doit avoir un "kind"</translation></message>
<message><source>a man overboard needs a device from 0 to 15, and a position on the globe</source>
<translation>un homme à la mer exige un appareil de 0 à 15 et une position valide</translation></message>
<message><source>a message has fewer values than its grid has points</source>
<translation>un message a moins de valeurs que sa grille n'a de points</translation></message>
<message><source>a message has {} bytes, and this has {}</source>
<translation>un message fait {} octets, et celui-ci en fait {}</translation></message>
<message><source>a message of type {:02X} is too short at {} bytes</source>
<translation>un message de type {:02X} est trop court avec {} octets</translation></message>
<message><source>a message waits at the gateway and cannot be fetched</source>
<translation>un message attend à la passerelle et ne peut pas être relevé</translation></message>
<message><source>a move has one of "give", "ring", "event" and "tour"</source>
<translation>une action comporte un seul de "give", "ring", "event" et "tour"</translation></message>
<message><source>a name is one line of 1 to {} bytes</source>
<translation>un nom est une ligne de 1 à {} octets</translation></message>
<message><source>a name is one line of up to {} bytes</source>
<translation>un nom est une ligne d'au plus {} octets</translation></message>
<message><source>a number</source>
<translation>un nombre</translation></message>
<message><source>a number of seconds</source>
<translation>un nombre de secondes</translation></message>
<message><source>a numeric address and port, such as "192.168.1.20:10110"</source>
<translation>une adresse numérique et un port, comme "192.168.1.20:10110"</translation></message>
<message><source>a packet has at most {} samples</source>
<translation>un paquet a au plus {} échantillons</translation></message>
<message><source>a packet needs a signal on two elements at least</source>
<translation>un paquet exige un signal sur au moins deux éléments</translation></message>
<message><source>a packet needs a usable array before it</source>
<translation>un paquet doit être précédé d'un réseau utilisable</translation></message>
<message><source>a packet's samples must lie within one second</source>
<translation>les échantillons d'un paquet doivent tenir dans une seconde</translation></message>
<message><source>a pattern must lie below latitude 85, and head from 0 to 360</source>
<translation>un circuit doit être sous la latitude 85 et orienté de 0 à 360</translation></message>
<message><source>a pattern needs the time at which it commences</source>
<translation>un circuit demande son heure de début</translation></message>
<message><source>a pattern's sides and spacing must be from {} to {} NM</source>
<translation>les côtés et l'espacement d'un circuit doivent être compris entre {} et {} NM</translation></message>
<message><source>a period is negative</source>
<translation>une durée est négative</translation></message>
<message><source>a point is not an area; give it a radius_m to make a circle</source>
<translation>un point n'est pas une surface ; donnez-lui un radius_m pour en faire un cercle</translation></message>
<message><source>a polygon may not enclose a pole; use a circle there</source>
<translation>un polygone ne peut pas entourer un pôle ; utilisez un cercle</translation></message>
<message><source>a polygon needs 3 to {} corners, and this has {}</source>
<translation>un polygone demande de 3 à {} sommets, et celui-ci en a {}</translation></message>
<message><source>a position has come</source>
<translation>une position est arrivée</translation></message>
<message><source>a position is not on earth</source>
<translation>une position n'est pas sur le globe</translation></message>
<message><source>a position is outside latitude ±90 or longitude ±180</source>
<translation>une position dépasse ±90 en latitude ou ±180 en longitude</translation></message>
<message><source>a quote is not closed</source>
<translation>un guillemet n’est pas fermé</translation></message>
<message><source>a relay needs the MMSI of the vessel in distress, or a valid position</source>
<translation>un relais exige le MMSI du navire en détresse, ou une position valide</translation></message>
<message><source>a route needs a speed_kn from 0.1 to 400</source>
<translation>une route exige un speed_kn entre 0.1 et 400</translation></message>
<message><source>a safe zone: silence is first a warning</source>
<translation>une zone sûre : le silence est d'abord un avertissement</translation></message>
<message><source>a safety message has an impossible part number: "{}" of "{}"</source>
<translation>un message de sécurité a un numéro de partie impossible : "{}" sur "{}"</translation></message>
<message><source>a sample names element {}, and the array has 0 to {}</source>
<translation>un échantillon désigne l'élément {}, et le réseau va de 0 à {}</translation></message>
<message><source>a scenario may be {} MiB long</source>
<translation>un scénario peut faire {} MiB</translation></message>
<message><source>a segment has a bad size</source>
<translation>un segment a une taille incorrecte</translation></message>
<message><source>a self-test or a calibration beacon has no alert bulletin</source>
<translation>un autotest ou une balise d'étalonnage n'a pas de bulletin d'alerte</translation></message>
<message><source>a session cannot be kept apart from itself</source>
<translation>une session ne peut pas être séparée d'elle-même</translation></message>
<message><source>a session cannot be merged with itself</source>
<translation>une session ne peut pas être fusionnée avec elle-même</translation></message>
<message><source>a shape has a centre or corners, not both</source>
<translation>une forme a un centre ou des sommets, pas les deux</translation></message>
<message><source>a slight sea</source>
<translation>mer peu agitée</translation></message>
<message><source>a snapshot: {}</source>
<translation>un instantané : {}</translation></message>
<message><source>a spreadsheet has turned it into the number {}, and its last digits are lost. Format the column as text, and type it again</source>
<translation>un tableur en a fait le nombre {}, et ses derniers chiffres sont perdus. Mettez la colonne au format texte et ressaisissez-le</translation></message>
<message><source>a square of side 2R, along the drift</source>
<translation>un carré de côté 2R, dans l'axe de la dérive</translation></message>
<message><source>a station is using it; stop that first</source>
<translation>une station l'utilise ; arrêtez-la d'abord</translation></message>
<message><source>a station or a frequency has at most {} bytes</source>
<translation>une station ou une fréquence compte {} octets au plus</translation></message>
<message><source>a sweep width in NM</source>
<translation>une largeur de ratissage en NM</translation></message>
<message><source>a task is due</source>
<translation>une tâche est échue</translation></message>
<message><source>a task needs words</source>
<translation>une tâche demande un texte</translation></message>
<message><source>a telephone number such as "+447700900123"</source>
<translation>un numéro de téléphone comme "+447700900123"</translation></message>
<message><source>a text has from 1 to {} bytes</source>
<translation>un texte fait de 1 à {} octets</translation></message>
<message><source>a text has from 1 to {} bytes, and this has {}</source>
<translation>un texte fait de 1 à {} octets, et celui-ci en fait {}</translation></message>
<message><source>a text has up to 12 characters, and a canned number up to 127</source>
<translation>un texte compte au plus 12 caractères, et un numéro de texte prédéfini va jusqu'à 127</translation></message>
<message><source>a text is longer than {} bytes</source>
<translation>un texte dépasse {} octets</translation></message>
<message><source>a text message from {}, which is not the shore's number, is ignored</source>
<translation>un SMS de {}, qui n'est pas le numéro de la terre, est ignoré</translation></message>
<message><source>a tile is damaged</source>
<translation>une tuile est endommagée</translation></message>
<message><source>a time such as 2026-03-14T03:00:00Z</source>
<translation>une date et heure comme 2026-03-14T03:00:00Z</translation></message>
<message><source>a timer must be 0, or from 1 minute to 48 hours</source>
<translation>un délai doit valoir 0, ou de 1 minute à 48 heures</translation></message>
<message><source>a track can have {} points, in the order of time</source>
<translation>une trace admet {} points, dans l'ordre chronologique</translation></message>
<message><source>a track line needs a route that is longer than its spacing: give the drift a track to start from</source>
<translation>la recherche le long de la route demande une route plus longue que son espacement : donnez à la dérive une trace pour origine</translation></message>
<message><source>a two-way device is watched for as long as it is switched on</source>
<translation>un appareil bidirectionnel est surveillé tant qu'il est allumé</translation></message>
<message><source>a unit needs a base or an MMSI, or nobody knows where it is</source>
<translation>un moyen doit avoir une base ou un MMSI, sinon personne ne sait où il est</translation></message>
<message><source>a unit needs a name</source>
<translation>un moyen doit avoir un nom</translation></message>
<message><source>a vessel has at most {} bearers</source>
<translation>un navire a au plus {} supports</translation></message>
<message><source>a vessel needs a name or an identity</source>
<translation>un navire doit avoir un nom ou une identité</translation></message>
<message><source>a walker on Rame Head</source>
<translation>un promeneur à Rame Head</translation></message>
<message><source>a warning</source>
<translation>un avertissement</translation></message>
<message><source>a whole number</source>
<translation>un nombre entier</translation></message>
<message><source>abandoning ship</source>
<translation>abandon du navire</translation></message>
<message><source>about {}</source>
<translation>concernant {}</translation></message>
<message><source>accepted, with no payload</source>
<translation>accepté, sans charge utile</translation></message>
<message><source>access is denied</source>
<translation>l'accès est refusé</translation></message>
<message><source>acknowledged</source>
<translation>acquittée</translation></message>
<message><source>acknowledged by %1</source>
<translation>acquittée par %1</translation></message>
<message><source>actions while paused: %1</source>
<translation>actions en pause : %1</translation></message>
<message><source>active</source>
<translation>active</translation></message>
<message><source>active again</source>
<translation>de nouveau active</translation></message>
<message><source>adrift for {}</source>
<translation>à la dérive depuis {}</translation></message>
<message><source>after {}</source>
<translation>après {}</translation></message>
<message><source>ahead</source>
<translation>devant</translation></message>
<message><source>alarm</source>
<translation>alarme</translation></message>
<message><source>alarm in %1</source>
<translation>alarme dans %1</translation></message>
<message><source>alert</source>
<translation>alerte</translation></message>
<message><source>alert on {}</source>
<translation>alerte sur {}</translation></message>
<message><source>alert phase</source>
<translation>phase d'alerte</translation></message>
<message><source>alert {}</source>
<translation>alerte {}</translation></message>
<message><source>alert {} does not exist</source>
<translation>l'alerte {} n'existe pas</translation></message>
<message><source>alert {} ends by itself when its cause does</source>
<translation>l'alerte {} prend fin d'elle-même avec sa cause</translation></message>
<message><source>alert {} has ended</source>
<translation>l'alerte {} est terminée</translation></message>
<message><source>alert {} has not been acknowledged</source>
<translation>l'alerte {} n'a pas été acquittée</translation></message>
<message><source>alert {} is a caution or its cause has ended</source>
<translation>l'alerte {} est de niveau attention ou sa cause a disparu</translation></message>
<message><source>alert {} is a caution, which has nothing to acknowledge</source>
<translation>l'alerte {} est de niveau attention : il n'y a rien à acquitter</translation></message>
<message><source>alert {} is in case {} already</source>
<translation>l'alerte {} est déjà dans le dossier {}</translation></message>
<message><source>alert {} is not an open distress alert with no position</source>
<translation>l'alerte {} n'est pas une alerte de détresse ouverte et sans position</translation></message>
<message><source>alert {} is not an open man overboard alarm of this vessel</source>
<translation>l'alerte {} n'est pas une alarme d'homme à la mer ouverte de ce navire</translation></message>
<message><source>alert {} is not open</source>
<translation>l'alerte {} n'est pas ouverte</translation></message>
<message><source>all ships</source>
<translation>tous les navires</translation></message>
<message><source>all_clear</source>
<translation>fin d'alerte</translation></message>
<message><source>an AIS beacon's MMSI has nine digits and begins with 972, 970 or 974</source>
<translation>le MMSI d'une balise AIS a neuf chiffres et commence par 972, 970 ou 974</translation></message>
<message><source>an Inmarsat-C terminal cannot be shut down or woken</source>
<translation>un terminal Inmarsat-C ne peut être ni arrêté ni réveillé</translation></message>
<message><source>an MMSI has nine digits</source>
<translation>un MMSI a neuf chiffres</translation></message>
<message><source>an MMSI has nine digits, and "{}" has not</source>
<translation>un MMSI a neuf chiffres, ce qui n'est pas le cas de "{}"</translation></message>
<message><source>an MSD that cannot be read ({})</source>
<translation>un MSD illisible ({})</translation></message>
<message><source>an alarm</source>
<translation>une alarme</translation></message>
<message><source>an alert's error in NM</source>
<translation>l'erreur d'une alerte en NM</translation></message>
<message><source>an area</source>
<translation>une zone</translation></message>
<message><source>an eCall entry</source>
<translation>une entrée eCall</translation></message>
<message><source>an entry needs a text of at most {} bytes</source>
<translation>une entrée exige un texte de {} octets au plus</translation></message>
<message><source>an entry needs from 1 to {} bytes of text</source>
<translation>une entrée demande de 1 à {} octets de texte</translation></message>
<message><source>an exercise can keep {} moves</source>
<translation>un exercice peut conserver {} actions</translation></message>
<message><source>an impossible position, {}</source>
<translation>une position impossible, {}</translation></message>
<message><source>an incident has one object a line, with no brackets or commas around them</source>
<translation>un incident a un objet par ligne, sans crochets ni virgules autour</translation></message>
<message><source>an input needs "protocol" or "command"</source>
<translation>une entrée demande "protocol" ou "command"</translation></message>
<message><source>an input {}</source>
<translation>une entrée {}</translation></message>
<message><source>an input's number must be from 0 to 31, not {}</source>
<translation>le numéro d'une entrée doit aller de 0 à 31, et non {}</translation></message>
<message><source>an interval of {} s is not from 30 s to 3 hours</source>
<translation>un intervalle de {} s n'est pas compris entre 30 s et 3 heures</translation></message>
<message><source>an interval of {} s is not from 5 minutes to 3 hours</source>
<translation>un intervalle de {} s n'est pas compris entre 5 minutes et 3 heures</translation></message>
<message><source>an officer's judgement</source>
<translation>décision d'un officier</translation></message>
<message><source>an open line is not an area; it ends {} from its start</source>
<translation>une ligne ouverte n'est pas une surface ; elle finit à {} de son début</translation></message>
<message><source>an unknown frequency</source>
<translation>une fréquence inconnue</translation></message>
<message><source>an unknown vessel</source>
<translation>un navire inconnu</translation></message>
<message><source>and %1 more</source>
<translation>et %1 de plus</translation></message>
<message><source>and %L1 more</source>
<translation>et %L1 de plus</translation></message>
<message><source>another IMEI</source>
<translation>un autre IMEI</translation></message>
<message><source>another VIN</source>
<translation>un autre VIN</translation></message>
<message><source>another beacon has joined that alarm: part it first, or mark a second person</source>
<translation>une autre balise est liée à cette alarme : déliez-la d'abord, ou marquez une seconde personne</translation></message>
<message><source>another fuel</source>
<translation>un autre carburant</translation></message>
<message><source>another number</source>
<translation>un autre numéro</translation></message>
<message><source>another person</source>
<translation>autre personne</translation></message>
<message><source>another plugin already provides the type "%1"</source>
<translation>un autre module fournit déjà le type "%1"</translation></message>
<message><source>another temporary identity</source>
<translation>une autre identité temporaire</translation></message>
<message><source>another type of vehicle</source>
<translation>un autre type de véhicule</translation></message>
<message><source>answered</source>
<translation>réponse reçue</translation></message>
<message><source>anywhere from {} to {}</source>
<translation>tout point entre {} et {}</translation></message>
<message><source>as planned</source>
<translation>comme prévu</translation></message>
<message><source>as the officer saw it</source>
<translation>tel que l'officier l'a vu</translation></message>
<message><source>astern</source>
<translation>derrière</translation></message>
<message><source>at 10 m</source>
<translation>à 10 m</translation></message>
<message><source>at the desk</source>
<translation>au poste</translation></message>
<message><source>at {}Z</source>
<translation>à {}Z</translation></message>
<message><source>audio must have 6,000 to 384,000 samples a second, not {}</source>
<translation>l’audio doit avoir de 6 000 à 384 000 échantillons par seconde, et non {}</translation></message>
<message><source>automatic</source>
<translation>automatique</translation></message>
<message><source>band violation</source>
<translation>violation de bande</translation></message>
<message><source>base unit</source>
<translation>unité de base</translation></message>
<message><source>base unit, by %1</source>
<translation>unité de base, par %1</translation></message>
<message><source>base_unit is "hardware", but no "unit-display" link is enabled.</source>
<translation>base_unit vaut "hardware", mais aucune liaison "unit-display" n'est activée.</translation></message>
<message><source>base_unit is "watchdeck", but no "iridium-modem" or "sms" link is enabled.</source>
<translation>base_unit vaut "watchdeck", mais aucune liaison "iridium-modem" ou "sms" n'est activée.</translation></message>
<message><source>battery</source>
<translation>batterie</translation></message>
<message><source>beacon</source>
<translation>balise</translation></message>
<message><source>beacon ID</source>
<translation>ID de balise</translation></message>
<message><source>beacon IMEI</source>
<translation>IMEI de la balise</translation></message>
<message><source>below the beacon's horizon</source>
<translation>sous l'horizon de la balise</translation></message>
<message><source>best of %1 copies</source>
<translation>meilleure de %1 copies</translation></message>
<message><source>between ships; on scene, with SAR aircraft</source>
<translation>entre navires ; sur zone, avec les aéronefs SAR</translation></message>
<message><source>between {} and {}Z</source>
<translation>entre le {} et {}Z</translation></message>
<message><source>bin {} is damaged</source>
<translation>la cellule {} est endommagée</translation></message>
<message><source>bits 1 to 202 are all zero, which is no beacon's message</source>
<translation>les bits 1 à 202 sont tous nuls : ce n'est pas un message de balise</translation></message>
<message><source>bits 141 to 154 are not all ones or all zeros, and 51 digits have no parity to correct them; check the digits</source>
<translation>les bits 141 à 154 ne sont ni tous à un ni tous à zéro, et 51 chiffres n'ont pas de parité pour les corriger ; vérifiez les chiffres</translation></message>
<message><source>bits 25 to 106 are all zero, which is no beacon's message</source>
<translation>les bits 25 à 106 sont tous nuls : ce n'est pas un message de balise</translation></message>
<message><source>bits 25 to 106 have more than 3 errors, so identity and position are withheld; check the digits</source>
<translation>les bits 25 à 106 ont plus de 3 erreurs, l'identité et la position sont donc omises ; vérifiez les chiffres</translation></message>
<message><source>boat</source>
<translation>bateau</translation></message>
<message><source>both are on the line, and one call would go unheard; hang up on one first</source>
<translation>les deux sont en ligne, et un appel ne serait pas entendu ; raccrochez-en un d'abord</translation></message>
<message><source>both are on the line, as through a service centre</source>
<translation>les deux sont en ligne, comme via un centre de services</translation></message>
<message><source>bridge to bridge, safety of navigation</source>
<translation>de passerelle à passerelle, sécurité de la navigation</translation></message>
<message><source>burst of {}</source>
<translation>salve du {}</translation></message>
<message><source>by %1Z</source>
<translation>avant %1Z</translation></message>
<message><source>by a split from case {}</source>
<translation>par scission du dossier {}</translation></message>
<message><source>by its AIS track</source>
<translation>d'après sa trace AIS</translation></message>
<message><source>calibrate them, or {}</source>
<translation>étalonnez-les, ou {}</translation></message>
<message><source>calling back {}</source>
<translation>rappel du {}</translation></message>
<message><source>calls go out over UDP or TCP only</source>
<translation>les appels ne sortent que par UDP ou TCP</translation></message>
<message><source>cancellation of {}</source>
<translation>annulation du {}</translation></message>
<message><source>cancelled at %1 %</source>
<translation>annulé à %1 %</translation></message>
<message><source>cancelled by %1</source>
<translation>annulé par %1</translation></message>
<message><source>cancelled by vessel</source>
<translation>annulée par le navire</translation></message>
<message><source>cannot be %1; %2</source>
<translation>ne peut pas valoir %1 ; %2</translation></message>
<message><source>cannot be combined with skipping what the file holds</source>
<translation>est incompatible avec le fait d'ignorer le contenu du fichier</translation></message>
<message><source>cannot be given together with "%1"</source>
<translation>ne peut pas être indiqué avec "%1"</translation></message>
<message><source>cannot be given with khz</source>
<translation>ne peut pas être indiqué avec khz</translation></message>
<message><source>cannot be heard: the radio has failed</source>
<translation>ne peut pas être reçu : la radio est en panne</translation></message>
<message><source>cannot be opened (%1)</source>
<translation>ne peut pas être ouvert (%1)</translation></message>
<message><source>cannot be read: {}</source>
<translation>lecture impossible : {}</translation></message>
<message><source>cannot be used: %1</source>
<translation>est inutilisable : %1</translation></message>
<message><source>cannot carry both a relay's commands and another output, which the relay might take for one</source>
<translation>ne peut pas porter à la fois les commandes d'un relais et une autre sortie, que le relais pourrait prendre pour une commande</translation></message>
<message><source>cannot open {}: {}</source>
<translation>impossible d'ouvrir {} : {}</translation></message>
<message><source>cannot read all of {}: the gzip data is cut short</source>
<translation>impossible de lire {} en entier : les données gzip sont tronquées</translation></message>
<message><source>cannot read all of {}: the gzip data is damaged ({})</source>
<translation>impossible de lire {} en entier : les données gzip sont endommagées ({})</translation></message>
<message><source>cannot read all of {}: {}</source>
<translation>impossible de lire {} en entier : {}</translation></message>
<message><source>cannot read {} as sound: {}</source>
<translation>impossible de lire {} comme du son : {}</translation></message>
<message><source>cannot read {}: it is a directory; name the files in it</source>
<translation>impossible de lire {} : c'est un répertoire ; nommez les fichiers qu'il contient</translation></message>
<message><source>cannot read {}: there is no memory to unpack it</source>
<translation>impossible de lire {} : la mémoire manque pour le décompresser</translation></message>
<message><source>cannot read {}: {}</source>
<translation>impossible de lire {} : {}</translation></message>
<message><source>cannot write {}: {}</source>
<translation>impossible d'écrire {} : {}</translation></message>
<message><source>case</source>
<translation>dossier</translation></message>
<message><source>case {} has no such alert</source>
<translation>le dossier {} ne contient pas cette alerte</translation></message>
<message><source>case {} has no such person</source>
<translation>le dossier {} ne contient pas cette personne</translation></message>
<message><source>case {} has no such task</source>
<translation>le dossier {} ne contient pas cette tâche</translation></message>
<message><source>case {} has no such unit</source>
<translation>le dossier {} ne contient pas ce moyen</translation></message>
<message><source>case {} is closed: reopen it first</source>
<translation>le dossier {} est clos : rouvrez-le d'abord</translation></message>
<message><source>case {} of {}</source>
<translation>dossier {} de {}</translation></message>
<message><source>case {}, {}</source>
<translation>dossier {}, {}</translation></message>
<message><source>case-%1</source>
<translation>dossier-%1</translation></message>
<message><source>casualty in sight</source>
<translation>sinistré en vue</translation></message>
<message><source>cause ended</source>
<translation>cause disparue</translation></message>
<message><source>cause has ended</source>
<translation>la cause a disparu</translation></message>
<message><source>caution</source>
<translation>attention</translation></message>
<message><source>cell {} has no heading. A cell that holds the separator needs quotes</source>
<translation>la cellule {} n'a pas d'en-tête. Une cellule qui contient le séparateur doit être entre guillemets</translation></message>
<message><source>changed</source>
<translation>modifié</translation></message>
<message><source>check the station's position, the count and order of the channels, and that I and Q are not swapped</source>
<translation>vérifiez la position de la station, le nombre et l'ordre des canaux, et que I et Q ne sont pas permutés</translation></message>
<message><source>circle, radius %1</source>
<translation>cercle, rayon %1</translation></message>
<message><source>classic</source>
<translation>classique</translation></message>
<message><source>click</source>
<translation>cliquez</translation></message>
<message><source>closed</source>
<translation>fermée</translation></message>
<message><source>closing a distress alert needs a reason</source>
<translation>il faut un motif pour fermer une alerte de détresse</translation></message>
<message><source>cn0_dbhz must be from 5 to 60</source>
<translation>cn0_dbhz doit être entre 5 et 60</translation></message>
<message><source>collision</source>
<translation>abordage</translation></message>
<message><source>column {}</source>
<translation>colonne {}</translation></message>
<message><source>column {} ({})</source>
<translation>colonne {} ({})</translation></message>
<message><source>command_done</source>
<translation>commande exécutée</translation></message>
<message><source>completed</source>
<translation>terminée</translation></message>
<message><source>completed, but the message for the modem is too large</source>
<translation>terminée, mais le message pour le modem est trop grand</translation></message>
<message><source>completed, with a location of poor quality</source>
<translation>terminée, avec une localisation de mauvaise qualité</translation></message>
<message><source>crew</source>
<translation>équipage</translation></message>
<message><source>current</source>
<translation>courant</translation></message>
<message><source>current at the surface</source>
<translation>courant de surface</translation></message>
<message><source>current towards {:03.0f}° {}</source>
<translation>courant portant au {:03.0f}° {}</translation></message>
<message><source>current {}</source>
<translation>courant {}</translation></message>
<message><source>cut MSD</source>
<translation>MSD tronqué</translation></message>
<message><source>dB</source>
<translation>dB</translation></message>
<message><source>dB over noise</source>
<translation>dB sur le bruit</translation></message>
<message><source>device {}</source>
<translation>appareil {}</translation></message>
<message><source>devices are numbered from 0 to {}</source>
<translation>les appareils sont numérotés de 0 à {}</translation></message>
<message><source>did you mean %1?</source>
<translation>vouliez-vous dire %1 ?</translation></message>
<message><source>diesel</source>
<translation>gazole</translation></message>
<message><source>direction</source>
<translation>direction</translation></message>
<message><source>disabled</source>
<translation>en avarie</translation></message>
<message><source>disabled and adrift</source>
<translation>désemparé et à la dérive</translation></message>
<message><source>dispatched to {}</source>
<translation>transmis à {}</translation></message>
<message><source>distress</source>
<translation>détresse</translation></message>
<message><source>distress phase</source>
<translation>phase de détresse</translation></message>
<message><source>distress, safety and calling by voice</source>
<translation>détresse, sécurité et appel en phonie</translation></message>
<message><source>done without its fields, since {}</source>
<translation>exécuté sans ses champs, car {}</translation></message>
<message><source>drift by current, wind unknown</source>
<translation>dérive au courant, vent inconnu</translation></message>
<message><source>drift by wind and current</source>
<translation>dérive au vent et au courant</translation></message>
<message><source>drift by wind, current unknown</source>
<translation>dérive au vent, courant inconnu</translation></message>
<message><source>eCall</source>
<translation>eCall</translation></message>
<message><source>eCall %1 · %2</source>
<translation>eCall %1 · %2</translation></message>
<message><source>eCall %1, which has ended</source>
<translation>eCall %1, déjà terminé</translation></message>
<message><source>eCall MSD as hex…</source>
<translation>MSD eCall en hex…</translation></message>
<message><source>eCall data from a telephone system</source>
<translation>Données eCall d'un autocommutateur</translation></message>
<message><source>eCall over SIP</source>
<translation>eCall par SIP</translation></message>
<message><source>eCall queue</source>
<translation>File eCall</translation></message>
<message><source>eCall {} has a call already</source>
<translation>l'eCall {} a déjà un appel</translation></message>
<message><source>eCall {} has ended: {}</source>
<translation>l'eCall {} est terminé : {}</translation></message>
<message><source>eCall {} has expired</source>
<translation>l'eCall {} a expiré</translation></message>
<message><source>eCall {} has no call {}</source>
<translation>l'eCall {} n'a pas d'appel {}</translation></message>
<message><source>eCall {} has no number: a vehicle with no SIM cannot be called</source>
<translation>l'eCall {} n'a pas de numéro : un véhicule sans SIM ne peut pas être appelé</translation></message>
<message><source>eCall {} has not been dispatched</source>
<translation>l'eCall {} n'a pas été transmis</translation></message>
<message><source>eCall {} has {}; confirm that they are one vehicle all the same</source>
<translation>l'eCall {} a {} ; confirmez qu'il s'agit malgré tout d'un seul véhicule</translation></message>
<message><source>eCall {} is ringing; take it first</source>
<translation>l'eCall {} sonne ; prenez-le d'abord</translation></message>
<message><source>eCall {} is with {}; take it back first</source>
<translation>l'eCall {} est chez {} ; reprenez-le d'abord</translation></message>
<message><source>eCall {} was dispatched already, to {} at {}Z</source>
<translation>l'eCall {} a déjà été transmis, à {} à {}Z</translation></message>
<message><source>eCall {}: CAP message made for {}</source>
<translation>eCall {} : message CAP créé pour {}</translation></message>
<message><source>eCall · %1</source>
<translation>eCall · %1</translation></message>
<message><source>eCall · %1 ringing</source>
<translation>eCall · %1 à prendre</translation></message>
<message><source>earlier positions</source>
<translation>positions précédentes</translation></message>
<message><source>electric</source>
<translation>électrique</translation></message>
<message><source>element 0x{:02X} claims {} bytes, and {} are left</source>
<translation>l'élément 0x{:02X} annonce {} octets et il en reste {}</translation></message>
<message><source>element {} must be [east, north, up] in metres</source>
<translation>l'élément {} doit être [est, nord, hauteur] en mètres</translation></message>
<message><source>ended</source>
<translation>terminée</translation></message>
<message><source>ended, and its identity erased: {}</source>
<translation>terminé, et son identité effacée : {}</translation></message>
<message><source>ending a session for which no help was sent needs a reason</source>
<translation>il faut un motif pour terminer une session sans secours envoyés</translation></message>
<message><source>ends %1</source>
<translation>prend fin le %1</translation></message>
<message><source>enter</source>
<translation>entrée</translation></message>
<message><source>enters</source>
<translation>entre</translation></message>
<message><source>error</source>
<translation>erreur</translation></message>
<message><source>escalated</source>
<translation>aggravée</translation></message>
<message><source>escalates in %1</source>
<translation>s'aggrave dans %1</translation></message>
<message><source>event</source>
<translation>événement</translation></message>
<message><source>every digit is {}, which is no beacon's message</source>
<translation>tous les chiffres sont des {} : ce n'est pas un message de balise</translation></message>
<message><source>every task</source>
<translation>toutes les tâches</translation></message>
<message><source>every vessel</source>
<translation>tous les navires</translation></message>
<message><source>exceeds</source>
<translation>dépasse</translation></message>
<message><source>expired</source>
<translation>expiré</translation></message>
<message><source>failed its error check</source>
<translation>contrôle d’erreur en échec</translation></message>
<message><source>false alarms chased: %1</source>
<translation>sorties sur fausse alerte : %1</translation></message>
<message><source>fatigue</source>
<translation>fatigue</translation></message>
<message><source>fence</source>
<translation>zone</translation></message>
<message><source>fetched by the unit</source>
<translation>relevé par l'unité</translation></message>
<message><source>figures run together need their leading zeros, as 5437.25N 00818.10E</source>
<translation>les chiffres accolés doivent garder leurs zéros de tête, comme 5437.25N 00818.10E</translation></message>
<message><source>finished: it can be watched, and not changed</source>
<translation>terminé : peut être revu, pas modifié</translation></message>
<message><source>fire</source>
<translation>incendie</translation></message>
<message><source>fire or explosion</source>
<translation>incendie ou explosion</translation></message>
<message><source>fix %1</source>
<translation>point %1</translation></message>
<message><source>fleet</source>
<translation>flotte</translation></message>
<message><source>flooding</source>
<translation>voie d’eau</translation></message>
<message><source>from 3 h, with no upper limit</source>
<translation>à partir de 3 h, sans limite supérieure</translation></message>
<message><source>from {:03.0f}°</source>
<translation>du {:03.0f}°</translation></message>
<message><source>fuel</source>
<translation>carburant</translation></message>
<message><source>gateway down</source>
<translation>passerelle en panne</translation></message>
<message><source>give N or S for the latitude, and E or W for the longitude</source>
<translation>indiquez N ou S pour la latitude, et E ou W pour la longitude</translation></message>
<message><source>give a plain number.</source>
<translation>indiquez un simple nombre.</translation></message>
<message><source>give a time in the last 10 days.</source>
<translation>donnez une heure dans les 10 derniers jours.</translation></message>
<message><source>give a time with its unit, such as 90s, 20min or 1h 30min.</source>
<translation>saisissez une durée avec son unité, comme 90s, 20min ou 1h 30min.</translation></message>
<message><source>give both direction and speed.</source>
<translation>donnez la direction et la vitesse.</translation></message>
<message><source>give degrees, then minutes, then seconds</source>
<translation>indiquez les degrés, puis les minutes, puis les secondes</translation></message>
<message><source>give more than 0, and up to a week.</source>
<translation>donnez plus de 0, et jusqu'à une semaine.</translation></message>
<message><source>give nine digits.</source>
<translation>indiquez neuf chiffres.</translation></message>
<message><source>give one latitude (N or S) and one longitude (E or W)</source>
<translation>indiquez une latitude (N ou S) et une longitude (E ou W)</translation></message>
<message><source>give the date on the new part, which must be in the future</source>
<translation>indiquez la date de la pièce neuve, qui doit être future</translation></message>
<message><source>give the last time at which it can have happened, after the first.</source>
<translation>donnez la dernière heure à laquelle cela a pu arriver, après la première.</translation></message>
<message><source>give the position of the radar, since own position is not known</source>
<translation>indiquez la position du radar, car la nôtre est inconnue</translation></message>
<message><source>give the time of the change.</source>
<translation>donnez l'heure du changement.</translation></message>
<message><source>give this, its base or its MMSI.</source>
<translation>donnez ceci, sa base ou son MMSI.</translation></message>
<message><source>grounding</source>
<translation>échouement</translation></message>
<message><source>h at most</source>
<translation>h au plus</translation></message>
<message><source>harbour</source>
<translation>port</translation></message>
<message><source>has external power</source>
<translation>est sur alimentation externe</translation></message>
<message><source>has its beacon back on board</source>
<translation>a de nouveau sa balise à bord</translation></message>
<message><source>has its beacon calling every {}</source>
<translation>a sa balise qui appelle à intervalles de {}</translation></message>
<message><source>has its beacon shut down and listening</source>
<translation>a sa balise arrêtée et à l'écoute</translation></message>
<message><source>has its beacon transmitting, though it was told to shut down</source>
<translation>a sa balise en émission, malgré l'ordre d'arrêt</translation></message>
<message><source>has signed off with a flat battery</source>
<translation>s'est déconnecté, batterie vide</translation></message>
<message><source>has {} on board</source>
<translation>a {} à bord</translation></message>
<message><source>has {} personal devices in use</source>
<translation>a {} appareils individuels en service</translation></message>
<message><source>heard on AIS %1 ago</source>
<translation>reçu en AIS il y a %1</translation></message>
<message><source>help was sent</source>
<translation>secours envoyés</translation></message>
<message><source>hold 2 s</source>
<translation>tenir 2 s</translation></message>
<message><source>holds "%1", which is neither an IP address nor a subnet such as 10.0.0.0/24</source>
<translation>contient "%1", qui n'est ni une adresse IP ni un sous-réseau comme 10.0.0.0/24</translation></message>
<message><source>holds "%1", which is not name=value</source>
<translation>contient "%1", qui n'est pas nom=valeur</translation></message>
<message><source>holds "%1", which looks like an IMEI or a phone number; list the IP addresses that may connect, such as the gateway's</source>
<translation>contient "%1", qui ressemble à un IMEI ou à un numéro de téléphone ; indiquez les adresses IP autorisées à se connecter, comme celle de la passerelle</translation></message>
<message><source>holds %1 tiles, which this Qt cannot read; install qt6-image-formats-plugins</source>
<translation>contient des tuiles %1, que ce Qt ne sait pas lire ; installez qt6-image-formats-plugins</translation></message>
<message><source>holds no tiles</source>
<translation>ne contient aucune tuile</translation></message>
<message><source>holds vector tiles; only raster charts (PNG, JPEG, WebP) can be shown</source>
<translation>contient des tuiles vectorielles ; seules les cartes raster (PNG, JPEG, WebP) peuvent être affichées</translation></message>
<message><source>homing</source>
<translation>homing</translation></message>
<message><source>homing on an EPIRB, aeronautical distress</source>
<translation>radioralliement sur une EPIRB, détresse aéronautique</translation></message>
<message><source>hydrogen</source>
<translation>hydrogène</translation></message>
<message><source>iBeacon tag</source>
<translation>Badge iBeacon</translation></message>
<message><source>identity and position: the protocol code is not in use</source>
<translation>identité et position : le code de protocole n'est pas utilisé</translation></message>
<message><source>in %1</source>
<translation>dans %1</translation></message>
<message><source>in sea area {}</source>
<translation>en zone océanique {}</translation></message>
<message><source>in sight</source>
<translation>en vue</translation></message>
<message><source>incident</source>
<translation>incident</translation></message>
<message><source>incidents {} apart</source>
<translation>{} entre les incidents</translation></message>
<message><source>input</source>
<translation>entrée</translation></message>
<message><source>input_alert</source>
<translation>alerte d'entrée</translation></message>
<message><source>is "hardware", which hears the devices itself; remove the link "%1"</source>
<translation>vaut "hardware", qui reçoit elle-même les appareils ; supprimez la liaison "%1"</translation></message>
<message><source>is an unknown key here; keys belong under a header such as [station] or [[link]]</source>
<translation>est ici une clé inconnue ; les clés se placent sous un en-tête comme [station] ou [[link]]</translation></message>
<message><source>is an unknown key in %1</source>
<translation>est une clé inconnue dans %1</translation></message>
<message><source>is an unknown section</source>
<translation>est une section inconnue</translation></message>
<message><source>is at sea and monitored{}</source>
<translation>est en mer et suivi{}</translation></message>
<message><source>is for a vessel, and needs role = "bridge" under [station]</source>
<translation>est destiné à un navire, et demande role = "bridge" sous [station]</translation></message>
<message><source>is given twice, in different letter case</source>
<translation>figure deux fois, avec une casse différente</translation></message>
<message><source>is in reach</source>
<translation>est à portée</translation></message>
<message><source>is in reach, with the alarm open</source>
<translation>est à portée, l'alarme restant ouverte</translation></message>
<message><source>is lost</source>
<translation>est perdu</translation></message>
<message><source>is missing</source>
<translation>est absent</translation></message>
<message><source>is named by an earlier radio</source>
<translation>est déjà nommé par une radio précédente</translation></message>
<message><source>is needed for the link "%1" to reach the shore</source>
<translation>est nécessaire pour que la liaison "%1" joigne la terre</translation></message>
<message><source>is needed on a UDP link</source>
<translation>est nécessaire sur une liaison UDP</translation></message>
<message><source>is needed, since the channels are calibrated by it</source>
<translation>est nécessaire, car il sert à étalonner les canaux</translation></message>
<message><source>is no longer monitored{}</source>
<translation>n'est plus suivi{}</translation></message>
<message><source>is no position: {}</source>
<translation>n'est pas une position : {}</translation></message>
<message><source>is not a file</source>
<translation>n'est pas un fichier</translation></message>
<message><source>is not a key here. These are: {}</source>
<translation>n'est pas une clé admise ici. Clés admises : {}</translation></message>
<message><source>is not a sound URL: write postgresql://USER:PASSWORD@HOST:PORT/DATABASE, with %40 for @, %2F for /, %3F for ? and %25 for % in a name or a password</source>
<translation>n'est pas une URL valide : écrivez postgresql://USER:PASSWORD@HOST:PORT/DATABASE, avec %40 pour @, %2F pour /, %3F pour ? et %25 pour % dans un nom ou un mot de passe</translation></message>
<message><source>is not an MBTiles chart (%1)</source>
<translation>n'est pas une carte MBTiles (%1)</translation></message>
<message><source>is not heard</source>
<translation>n'est pas reçu</translation></message>
<message><source>is not watched</source>
<translation>n'est pas surveillé</translation></message>
<message><source>is not watched in port</source>
<translation>n'est pas surveillé au port</translation></message>
<message><source>is on battery</source>
<translation>est sur batterie</translation></message>
<message><source>is only for a UDP link</source>
<translation>ne vaut que pour une liaison UDP</translation></message>
<message><source>is that of an earlier beacon</source>
<translation>est celui d'une balise précédente</translation></message>
<message><source>is written as key=value pairs, which are not read: write postgresql://USER@HOST:PORT/DATABASE</source>
<translation>a la forme de paires clé=valeur, qui ne sont pas lues : écrivez postgresql://USER@HOST:PORT/DATABASE</translation></message>
<message><source>it answered HTTP {}</source>
<translation>il a répondu HTTP {}</translation></message>
<message><source>it breaks the hash chain</source>
<translation>il rompt la chaîne d'empreintes</translation></message>
<message><source>it cannot be opened as NetCDF: {}</source>
<translation>il ne s'ouvre pas comme NetCDF : {}</translation></message>
<message><source>it cannot be opened or read: %1</source>
<translation>impossible de l'ouvrir ou de le lire : %1</translation></message>
<message><source>it cannot be read: {}</source>
<translation>il est illisible : {}</translation></message>
<message><source>it cannot be unpacked</source>
<translation>il ne peut pas être décompressé</translation></message>
<message><source>it cannot be unpacked: {}</source>
<translation>décompression impossible : {}</translation></message>
<message><source>it cannot be written: {}</source>
<translation>écriture impossible : {}</translation></message>
<message><source>it changed while it was read</source>
<translation>il a changé pendant la lecture</translation></message>
<message><source>it claims {} bytes and has {}</source>
<translation>il annonce {} octets et en compte {}</translation></message>
<message><source>it claims {} bytes, and the limit is {}</source>
<translation>il annonce {} octets et la limite est de {}</translation></message>
<message><source>it contributes nothing: it heard no transmission that the others did, of {} in its view</source>
<translation>il n'apporte rien : il n'a reçu aucune des émissions reçues par les autres, sur {} en vue</translation></message>
<message><source>it contributes nothing: its samples are all 0</source>
<translation>il n'apporte rien : ses échantillons sont tous nuls</translation></message>
<message><source>it could not be read when the watch started</source>
<translation>il n'a pas pu être lu au début de la veille</translation></message>
<message><source>it did not answer</source>
<translation>il n'a pas répondu</translation></message>
<message><source>it does not answer</source>
<translation>il ne répond pas</translation></message>
<message><source>it does not cover {}, when the drift starts: it runs from {} to {}</source>
<translation>il ne couvre pas le {}, début de la dérive : il va du {} au {}</translation></message>
<message><source>it does not cover {}: it lies between latitudes {:.2f} and {:.2f}, and longitudes {:.2f} and {:.2f}</source>
<translation>il ne couvre pas {} : il s'étend entre les latitudes {:.2f} et {:.2f}, et les longitudes {:.2f} et {:.2f}</translation></message>
<message><source>it does not fit the others</source>
<translation>ne concorde pas avec les autres</translation></message>
<message><source>it does not implement LinkPlugin</source>
<translation>il n'implémente pas LinkPlugin</translation></message>
<message><source>it does not match its digest</source>
<translation>il ne correspond pas à son empreinte</translation></message>
<message><source>it ends after {} bytes, within its preamble</source>
<translation>il s'arrête après {} octets, dans son préambule</translation></message>
<message><source>it follows the connection's one message</source>
<translation>cela suit l'unique message de la connexion</translation></message>
<message><source>it gives a {} of {:.4g} m/s, so its units or its land mask are wrong</source>
<translation>il donne un {} de {:.4g} m/s : ses unités ou son masque terrestre sont faux</translation></message>
<message><source>it gives no station{}</source>
<translation>il ne contient aucune station{}</translation></message>
<message><source>it has "{}", but lacks {}</source>
<translation>il contient « {} », mais il manque {}</translation></message>
<message><source>it has a steady line that too few others have for a fix; that is cut out</source>
<translation>il a une raie stable que trop peu d'autres ont pour un point ; elle est supprimée</translation></message>
<message><source>it has format version {}, and this Watchdeck reads up to {}; use the later Watchdeck that wrote it</source>
<translation>son format est en version {}, et ce Watchdeck lit jusqu'à la {} ; utilisez le Watchdeck plus récent qui l'a écrit</translation></message>
<message><source>it has lasted over {} hours</source>
<translation>il dure depuis plus de {} heures</translation></message>
<message><source>it has made {} hops with a limit of {}; the limit must be from its hops to {}</source>
<translation>{} sauts ont été faits pour une limite de {} ; la limite doit aller du nombre de sauts à {}</translation></message>
<message><source>it has more entries, searches, SITREPs or forecasts than a case can, or is closed with no outcome</source>
<translation>il a plus d'entrées, de recherches, de SITREP ou de prévisions qu'un dossier n'en admet, ou il est clos sans issue</translation></message>
<message><source>it has more than {} rows</source>
<translation>il compte plus de {} lignes</translation></message>
<message><source>it has neither a header nor a confirmation</source>
<translation>il n'a ni en-tête ni confirmation</translation></message>
<message><source>it has no VIN</source>
<translation>elle n'a pas de VIN</translation></message>
<message><source>it has no coordinates</source>
<translation>elle n'a pas de coordonnées</translation></message>
<message><source>it has no hex ID of 15 or 23 digits</source>
<translation>il n'a pas d'ID hexa de 15 ou 23 chiffres</translation></message>
<message><source>it has no time of detection that can be read</source>
<translation>il n'a pas d'heure de détection lisible</translation></message>
<message><source>it has no values at {}: its model takes that for land, or ends before it</source>
<translation>il n'a pas de valeurs en {} : son modèle y voit la terre, ou s'arrête avant</translation></message>
<message><source>it has only one of the two components of the {} for {}</source>
<translation>il n'a qu'une des deux composantes du {} pour {}</translation></message>
<message><source>it has {} bytes, and must have {}</source>
<translation>sa taille est de {} octets au lieu de {}</translation></message>
<message><source>it has {} bytes, and the limit is {}</source>
<translation>il fait {} octets, et la limite est de {}</translation></message>
<message><source>it has {} channels, and may have from 1 to {}</source>
<translation>il a {} canaux et peut en avoir de 1 à {}</translation></message>
<message><source>it holds 1 time, and a drift needs at least two</source>
<translation>il contient 1 échéance, et une dérive en demande au moins deux</translation></message>
<message><source>it holds a journal, and nothing is overwritten</source>
<translation>un journal s'y trouve, et rien n'est écrasé</translation></message>
<message><source>it holds more than {} identities; export a shorter stretch</source>
<translation>il contient plus de {} identités ; exportez une période plus courte</translation></message>
<message><source>it holds no SIT 185 message; it starts "{}"</source>
<translation>il ne contient aucun message SIT 185 ; il commence par "{}"</translation></message>
<message><source>it holds no journal</source>
<translation>aucun journal ne s'y trouve</translation></message>
<message><source>it holds no {} over time, only: {}</source>
<translation>il ne contient pas de {} dans le temps, seulement : {}</translation></message>
<message><source>it holds no {}, only: {}</source>
<translation>il ne contient pas de {}, seulement : {}</translation></message>
<message><source>it holds nothing that was heard</source>
<translation>il ne contient rien de reçu</translation></message>
<message><source>it holds {} times, and a drift needs at least two</source>
<translation>il contient {} échéances, et une dérive en demande au moins deux</translation></message>
<message><source>it is a spreadsheet's own file. Save it as CSV</source>
<translation>c'est un fichier propre à un tableur. Enregistrez-le en CSV</translation></message>
<message><source>it is a spreadsheet's own file; save it as CSV</source>
<translation>c’est un fichier de tableur ; enregistrez-le en CSV</translation></message>
<message><source>it is a text from {}, not 8-bit data</source>
<translation>c'est un texte de {}, et non des données 8 bits</translation></message>
<message><source>it is another</source>
<translation>c'en est une autre</translation></message>
<message><source>it is another program's database; name another file as the journal</source>
<translation>c'est la base de données d'un autre programme ; indiquez un autre fichier comme journal</translation></message>
<message><source>it is cut off or garbled</source>
<translation>elle est tronquée ou illisible</translation></message>
<message><source>it is cut short</source>
<translation>il est tronqué</translation></message>
<message><source>it is cut short at {} bytes</source>
<translation>il est tronqué à {} octets</translation></message>
<message><source>it is cut short: fetch it again</source>
<translation>il est tronqué : téléchargez-le de nouveau</translation></message>
<message><source>it is damaged and cannot be moved: {}</source>
<translation>il est endommagé et ne peut pas être déplacé : {}</translation></message>
<message><source>it is damaged or not a Qt 6 plugin (%1)</source>
<translation>il est endommagé ou n'est pas un module Qt 6 (%1)</translation></message>
<message><source>it is empty</source>
<translation>il est vide</translation></message>
<message><source>it is in trouble</source>
<translation>il est en difficulté</translation></message>
<message><source>it is in use by another Watchdeck, and a journal has one writer; stop that one, or name another journal</source>
<translation>il est utilisé par un autre Watchdeck, et un seul peut écrire dans un journal ; arrêtez celui-là, ou indiquez un autre journal</translation></message>
<message><source>it is larger than 1 MiB</source>
<translation>il dépasse 1 MiB</translation></message>
<message><source>it is larger than {} MB</source>
<translation>sa taille dépasse {} MB</translation></message>
<message><source>it is larger than {} MiB</source>
<translation>il dépasse {} MiB</translation></message>
<message><source>it is larger than {} bytes</source>
<translation>il dépasse {} octets</translation></message>
<message><source>it is missing</source>
<translation>il manque</translation></message>
<message><source>it is neither GRIB nor NetCDF</source>
<translation>ce n'est ni du GRIB ni du NetCDF</translation></message>
<message><source>it is no attempt, or one of a later Watchdeck</source>
<translation>ce n'est pas une tentative, ou elle vient d'un Watchdeck plus récent</translation></message>
<message><source>it is not DirectIP: the first byte is 0x{:02X}, not 0x01</source>
<translation>ce n'est pas du DirectIP : le premier octet est 0x{:02X}, et non 0x01</translation></message>
<message><source>it is not a SIP address such as sip:desk@192.168.1.20:5060</source>
<translation>ce n'est pas une adresse SIP telle que sip:desk@192.168.1.20:5060</translation></message>
<message><source>it is not a Watchdeck case file</source>
<translation>ce n'est pas un fichier de dossier Watchdeck</translation></message>
<message><source>it is not a case file, or is damaged: {}</source>
<translation>ce n'est pas un fichier de dossier, ou il est endommagé : {}</translation></message>
<message><source>it is not a file</source>
<translation>ce n'est pas un fichier</translation></message>
<message><source>it is not a file that can be read</source>
<translation>ce n'est pas un fichier lisible</translation></message>
<message><source>it is not a message from a modem</source>
<translation>ce n'est pas un message de modem</translation></message>
<message><source>it is not a search beacon's advertisement</source>
<translation>ce n'est pas l'annonce d'une balise de recherche</translation></message>
<message><source>it is not an incoming message</source>
<translation>ce n'est pas un message entrant</translation></message>
<message><source>it is not clear where the latitude ends: add N or S, and E or W</source>
<translation>on ne sait pas où finit la latitude : ajoutez N ou S, et E ou W</translation></message>
<message><source>it is not clear which is the decimal mark: write it as 54 37.25N 8 18.1E</source>
<translation>le séparateur décimal est ambigu : écrivez sous la forme 54 37.25N 8 18.1E</translation></message>
<message><source>it is not hexadecimal</source>
<translation>ce n'est pas de l'hexadécimal</translation></message>
<message><source>it is not in the incident; put {} beside it</source>
<translation>il n'est pas dans l'incident ; placez {} à côté</translation></message>
<message><source>it is not installed</source>
<translation>il n'est pas installé</translation></message>
<message><source>it is of format {}, and needs a later Watchdeck</source>
<translation>il est au format {} et exige un Watchdeck plus récent</translation></message>
<message><source>it is of version {}, and needs a later Watchdeck</source>
<translation>il est en version {} et demande un Watchdeck plus récent</translation></message>
<message><source>it is of version {}, and this Watchdeck reads version {}</source>
<translation>il est en version {}, et ce Watchdeck lit la version {}</translation></message>
<message><source>it is over 64 MiB, or 2000 commands wait</source>
<translation>cela dépasse 64 MiB, ou 2000 commandes attendent</translation></message>
<message><source>it is packed: unpack it first</source>
<translation>il est compressé : décompressez-le d'abord</translation></message>
<message><source>it is safe</source>
<translation>il est en sécurité</translation></message>
<message><source>it is too soon after the last registration</source>
<translation>il est trop tôt après le dernier enregistrement</translation></message>
<message><source>it is too weak for a fix of its own</source>
<translation>elle est trop faible pour donner un point à elle seule</translation></message>
<message><source>it lies outside the incident's folder</source>
<translation>il se trouve hors du répertoire de l'incident</translation></message>
<message><source>it lists more than {} stations</source>
<translation>il contient plus de {} stations</translation></message>
<message><source>it makes {:.0f} kn, which is no drift</source>
<translation>elle file {:.0f} kn, ce qui n'est pas une dérive</translation></message>
<message><source>it may have sailed up to 24 h before the start</source>
<translation>il peut avoir appareillé jusqu'à 24 h avant le début</translation></message>
<message><source>it may include {} files</source>
<translation>il peut inclure {} fichiers</translation></message>
<message><source>it may not be read</source>
<translation>sa lecture n'est pas autorisée</translation></message>
<message><source>it names no host</source>
<translation>aucun hôte n'est indiqué</translation></message>
<message><source>it needs "burst" or "interferer"</source>
<translation>il faut "burst" ou "interferer"</translation></message>
<message><source>it needs "lat" and "lon"</source>
<translation>il faut "lat" et "lon"</translation></message>
<message><source>it needs "weather"</source>
<translation>il faut "weather"</translation></message>
<message><source>it needs a base</source>
<translation>il faut une base</translation></message>
<message><source>it needs a name</source>
<translation>il faut un nom</translation></message>
<message><source>it needs a name as "who"</source>
<translation>il faut un nom dans "who"</translation></message>
<message><source>it needs a name of at most {} bytes</source>
<translation>il faut un nom de {} octets au plus</translation></message>
<message><source>it needs a position</source>
<translation>il faut une position</translation></message>
<message><source>it needs a position, or as "by" the vessel that it is near</source>
<translation>il faut une position ou, dans "by", le navire proche</translation></message>
<message><source>it needs a reason of 1 to {} bytes</source>
<translation>il faut un motif de 1 à {} octets</translation></message>
<message><source>it needs a route, of at least one position</source>
<translation>il faut une route, d'au moins une position</translation></message>
<message><source>it needs a text</source>
<translation>il faut un texte</translation></message>
<message><source>it needs a title</source>
<translation>il faut un titre</translation></message>
<message><source>it needs a vessel as "who"</source>
<translation>il faut un navire dans "who"</translation></message>
<message><source>it needs interface version %1, and this program has version %2</source>
<translation>il demande la version %1 de l'interface, et ce programme a la version %2</translation></message>
<message><source>it needs within_nm</source>
<translation>il faut within_nm</translation></message>
<message><source>it needs {} minutes of fixes</source>
<translation>il faut {} minutes de points</translation></message>
<message><source>it no longer ends where this station left it</source>
<translation>il ne se termine plus là où cette station l'a laissé</translation></message>
<message><source>it or its -wal file exists, and nothing is overwritten</source>
<translation>il existe déjà, ou son fichier -wal existe, et rien n'est écrasé</translation></message>
<message><source>it shares an identity with {}, earlier in the list</source>
<translation>il partage une identité avec {}, plus haut dans la liste</translation></message>
<message><source>it stops before END OF MESSAGE</source>
<translation>il s'arrête avant END OF MESSAGE</translation></message>
<message><source>it was an open line, so its ends, {} apart, were joined</source>
<translation>c'était une ligne ouverte : ses extrémités, distantes de {}, ont été reliées</translation></message>
<message><source>it was built for the interface %1, and this program has %2</source>
<translation>il a été compilé pour l'interface %1, et ce programme a %2</translation></message>
<message><source>it was cancelled</source>
<translation>opération annulée</translation></message>
<message><source>it was refused with {}: {}</source>
<translation>il a été refusé avec {} : {}</translation></message>
<message><source>it was removed or replaced while in use</source>
<translation>il a été supprimé ou remplacé en cours d'utilisation</translation></message>
<message><source>it would come after the scenario's end, at {}</source>
<translation>il surviendrait après la fin du scénario, à {}</translation></message>
<message><source>it {}</source>
<translation>la valeur {}</translation></message>
<message><source>item {} {}</source>
<translation>élément {} {}</translation></message>
<message><source>item {}: {}</source>
<translation>élément {} : {}</translation></message>
<message><source>its AIS track</source>
<translation>sa trace AIS</translation></message>
<message><source>its SDP cannot be read</source>
<translation>son SDP est illisible</translation></message>
<message><source>its SDP has no G.711 voice over plain RTP</source>
<translation>son SDP n'a pas de voix G.711 en RTP non chiffré</translation></message>
<message><source>its VIN is on line {} too, which is used</source>
<translation>son VIN est aussi à la ligne {}, qui est retenue</translation></message>
<message><source>its VIN was not found</source>
<translation>son VIN est introuvable</translation></message>
<message><source>its alert was closed</source>
<translation>son alerte a été fermée</translation></message>
<message><source>its alerts, persons, tasks or units are wrongly numbered</source>
<translation>ses alertes, personnes, tâches ou moyens sont mal numérotés</translation></message>
<message><source>its band does not hold the second generation's, 406.020 to 406.080 MHz</source>
<translation>sa bande ne contient pas celle de la deuxième génération, de 406.020 à 406.080 MHz</translation></message>
<message><source>its band, around {:.0f} Hz, misses 406.015 to 406.085 MHz</source>
<translation>sa bande, autour de {:.0f} Hz, est hors de 406.015 à 406.085 MHz</translation></message>
<message><source>its bins of {} minutes do not divide the world</source>
<translation>ses cellules de {} minutes ne divisent pas exactement le monde</translation></message>
<message><source>its bytes from {} on are damaged or missing</source>
<translation>ses octets à partir de {} sont endommagés ou absents</translation></message>
<message><source>its caller is off the nuisance list</source>
<translation>son appelant est retiré de la liste des abusifs</translation></message>
<message><source>its caller is on the nuisance list</source>
<translation>son appelant est sur la liste des abusifs</translation></message>
<message><source>its channel count is {}, but the level of its data repeats as if there were {} channels: check "core:num_channels" and "core:datatype"</source>
<translation>il déclare {} canaux, mais le niveau de ses données se répète comme s'il y en avait {} : vérifiez "core:num_channels" et "core:datatype"</translation></message>
<message><source>its checksum is wrong</source>
<translation>sa somme de contrôle est fausse</translation></message>
<message><source>its coordinates are in {}, which is projected or on another datum; export it in WGS 84 (EPSG:4326)</source>
<translation>ses coordonnées sont en {}, qui est projeté ou dans un autre système géodésique ; exportez en WGS 84 (EPSG:4326)</translation></message>
<message><source>its data is empty or truncated: {} bytes are {:.2f} s, less than one burst</source>
<translation>ses données sont vides ou tronquées : {} octets font {:.2f} s, moins d'une salve</translation></message>
<message><source>its grid has more than {} points: cut it down first</source>
<translation>sa grille a plus de {} points : découpez-la d'abord</translation></message>
<message><source>its host is neither a name nor an IP address</source>
<translation>son hôte n'est ni un nom ni une adresse IP</translation></message>
<message><source>its host was not found</source>
<translation>son hôte est introuvable</translation></message>
<message><source>its index cannot be written in {}: {}</source>
<translation>impossible d'écrire son index dans {} : {}</translation></message>
<message><source>its index in {} cannot be read</source>
<translation>impossible de lire son index dans {}</translation></message>
<message><source>its index would take more than the {} MB that it may have in {}</source>
<translation>son index dépasserait les {} MB dont il dispose dans {}</translation></message>
<message><source>its key "%1" is one that every link has</source>
<translation>sa clé "%1" est de celles que possède toute liaison</translation></message>
<message><source>its kind is unknown</source>
<translation>son type est inconnu</translation></message>
<message><source>its link was restarted</source>
<translation>sa liaison a redémarré</translation></message>
<message><source>its log cannot be written to {}: {}</source>
<translation>impossible d'écrire sa main courante dans {} : {}</translation></message>
<message><source>its login has lost its role</source>
<translation>son identifiant a perdu son rôle</translation></message>
<message><source>its name must end in {}</source>
<translation>son nom doit se terminer par {}</translation></message>
<message><source>its officer signed out before the answer</source>
<translation>son officier s'est déconnecté avant la réponse</translation></message>
<message><source>its only positions are a centre's; pass that centre's message on instead</source>
<translation>ses seules positions viennent d'un centre ; retransmettez plutôt le message de ce centre</translation></message>
<message><source>its own position</source>
<translation>sa propre position</translation></message>
<message><source>its pattern up to now</source>
<translation>son circuit jusqu'ici</translation></message>
<message><source>its port is not from 1 to 65535</source>
<translation>son port n'est pas entre 1 et 65535</translation></message>
<message><source>its position is not known</source>
<translation>sa position est inconnue</translation></message>
<message><source>its rate is {} Hz, and must be from {:.0f} to {:.0f}</source>
<translation>sa fréquence d’échantillonnage est de {} Hz et doit être comprise entre {:.0f} et {:.0f}</translation></message>
<message><source>its route has the same position twice in a row</source>
<translation>sa route comporte deux fois de suite la même position</translation></message>
<message><source>its route must stay within 85° of the equator, with no negative speed</source>
<translation>sa route doit rester à moins de 85° de l'équateur, sans vitesse négative</translation></message>
<message><source>its sample rate of {} is not from {} to {}, with at most {} for all channels together</source>
<translation>sa fréquence d'échantillonnage, {}, n'est pas entre {} et {}, avec au plus {} pour l'ensemble des canaux</translation></message>
<message><source>its samples are all 0</source>
<translation>ses échantillons sont tous nuls</translation></message>
<message><source>its samples are all NaN or 0</source>
<translation>ses échantillons sont tous NaN ou nuls</translation></message>
<message><source>its sender is not a telephone number</source>
<translation>son expéditeur n'est pas un numéro de téléphone</translation></message>
<message><source>its text may be 48 bytes long</source>
<translation>son texte peut compter 48 octets</translation></message>
<message><source>its tiles are not PNG, JPEG or WebP pictures of at most %1 pixels</source>
<translation>ses tuiles ne sont pas des images PNG, JPEG ou WebP de %1 pixels au plus</translation></message>
<message><source>its tiles cannot be listed (%1)</source>
<translation>ses tuiles ne peuvent pas être listées (%1)</translation></message>
<message><source>its time number {} is missing or out of order</source>
<translation>son échéance numéro {} manque ou n'est pas dans l'ordre</translation></message>
<message><source>its times have unknown units or calendar: "{}"</source>
<translation>ses échéances ont une unité ou un calendrier inconnus : « {} »</translation></message>
<message><source>its type must be a name in lower case</source>
<translation>son type doit être un nom en minuscules</translation></message>
<message><source>its vectors follow a {} grid in an order that cannot be turned to north</source>
<translation>ses vecteurs suivent une grille {} dans un ordre qui ne peut pas être ramené au nord</translation></message>
<message><source>its zoom levels are not within 0 to %1</source>
<translation>ses niveaux de zoom ne sont pas compris entre 0 et %1</translation></message>
<message><source>its {} cannot be read: {}</source>
<translation>son champ {} est illisible : {}</translation></message>
<message><source>joined by {}, with {}</source>
<translation>rejoint par {}, avec {}</translation></message>
<message><source>kept until %1</source>
<translation>conservé jusqu’au %1</translation></message>
<message><source>kn</source>
<translation>kn</translation></message>
<message><source>last heard {} ago</source>
<translation>dernière réception il y a {}</translation></message>
<message><source>latitude</source>
<translation>latitude</translation></message>
<message><source>leave</source>
<translation>sortie</translation></message>
<message><source>leaves</source>
<translation>sort</translation></message>
<message><source>leaving the scene</source>
<translation>quitte la zone</translation></message>
<message><source>leeway {:g}° off downwind</source>
<translation>dérive à {:g}° du lit du vent</translation></message>
<message><source>leeway's modifier</source>
<translation>le correctif de la dérive due au vent</translation></message>
<message><source>leeway's multiplier</source>
<translation>le multiplicateur de la dérive due au vent</translation></message>
<message><source>left out: %1</source>
<translation>écarté : %1</translation></message>
<message><source>left out: it has no polygon, line or point</source>
<translation>ignorée : elle n'a ni polygone, ni ligne, ni point</translation></message>
<message><source>left out: {}</source>
<translation>ignorée : {}</translation></message>
<message><source>length_m must be from 0 to 500</source>
<translation>length_m doit être entre 0 et 500</translation></message>
<message><source>line 1: {}</source>
<translation>ligne 1 : {}</translation></message>
<message><source>line {} is neither part of a SIT 185 message nor a beacon's hex: {}</source>
<translation>la ligne {} n'est ni une partie d'un message SIT 185 ni l'hexa d'une balise : {}</translation></message>
<message><source>line {}: there are more than {} columns</source>
<translation>ligne {} : il y a plus de {} colonnes</translation></message>
<message><source>line {}: there are more than {} vehicles</source>
<translation>ligne {} : il y a plus de {} véhicules</translation></message>
<message><source>line {}: two columns are both "{}". Rename or remove one</source>
<translation>ligne {} : deux colonnes s'appellent "{}". Renommez-en ou supprimez-en une</translation></message>
<message><source>line {}: {}</source>
<translation>ligne {} : {}</translation></message>
<message><source>link</source>
<translation>liaison</translation></message>
<message><source>listing</source>
<translation>gîte</translation></message>
<message><source>listing, in danger of capsizing</source>
<translation>gîte, risque de chavirement</translation></message>
<message><source>longitude</source>
<translation>longitude</translation></message>
<message><source>loop_to must be a waypoint before the last, counted from 0</source>
<translation>loop_to doit être un point de route avant le dernier, compté à partir de 0</translation></message>
<message><source>man overboard</source>
<translation>homme à la mer</translation></message>
<message><source>manual</source>
<translation>manuel</translation></message>
<message><source>medical help needed</source>
<translation>aide médicale requise</translation></message>
<message><source>merged into eCall {}</source>
<translation>fusionné dans l'eCall {}</translation></message>
<message><source>message of {}</source>
<translation>message du {}</translation></message>
<message><source>message {} is damaged or cut short: {}</source>
<translation>le message {} est endommagé ou tronqué : {}</translation></message>
<message><source>message {} is on another grid than those before it</source>
<translation>le message {} est sur une autre grille que les précédents</translation></message>
<message><source>microphone off</source>
<translation>micro coupé</translation></message>
<message><source>microphone on</source>
<translation>micro ouvert</translation></message>
<message><source>min</source>
<translation>min</translation></message>
<message><source>mob</source>
<translation>homme à la mer</translation></message>
<message><source>monitoring was stopped</source>
<translation>le suivi a été arrêté</translation></message>
<message><source>more than 12 h</source>
<translation>plus de 12 h</translation></message>
<message><source>must be "hardware", since the link "%1" is one's display line</source>
<translation>doit être "hardware", car la liaison "%1" est la ligne d'affichage d'une unité matérielle</translation></message>
<message><source>must be %1</source>
<translation>doit être %1</translation></message>
<message><source>must be 12 to 200 letters, digits or any of ._~+/=-</source>
<translation>doit compter de 12 à 200 lettres, chiffres ou signes parmi ._~+/=-</translation></message>
<message><source>must be 12 to 200 letters, digits, dots, dashes or underscores</source>
<translation>doit compter de 12 à 200 lettres, chiffres, points, tirets ou tirets bas</translation></message>
<message><source>must be 15 or 23 hexadecimal digits</source>
<translation>doit compter 15 ou 23 chiffres hexadécimaux</translation></message>
<message><source>must be 8 hexadecimal digits</source>
<translation>doit compter 8 chiffres hexadécimaux</translation></message>
<message><source>must be [latitude, longitude] in degrees, or text such as "50 12.5N 4 08W"</source>
<translation>doit être [latitude, longitude] en degrés, ou un texte comme "50 12.5N 4 08W"</translation></message>
<message><source>must be a DSC symbol, not "{}"</source>
<translation>doit être un symbole DSC, et non "{}"</translation></message>
<message><source>must be a SIP address, such as sip:fire@192.0.2.7</source>
<translation>doit être une adresse SIP, comme sip:fire@192.0.2.7</translation></message>
<message><source>must be a host and a port from 1 to 65535, such as 192.0.2.1:10800</source>
<translation>doit être un hôte et un port de 1 à 65535, comme 192.0.2.1:10800</translation></message>
<message><source>must be a host and a port from 1 to 65535, such as 192.168.1.20:10110</source>
<translation>doit être un hôte et un port de 1 à 65535, comme 192.168.1.20:10110</translation></message>
<message><source>must be a link whose protocol is "nmea" or "none"</source>
<translation>doit être une liaison dont le protocole est "nmea" ou "none"</translation></message>
<message><source>must be a list</source>
<translation>doit être une liste</translation></message>
<message><source>must be a list of MMSIs</source>
<translation>doit être une liste de MMSI</translation></message>
<message><source>must be a list of at most {}, as [[two brackets]] make</source>
<translation>doit être une liste de {} au plus, comme en créent les [[doubles crochets]]</translation></message>
<message><source>must be a list of texts in quotes</source>
<translation>doit être une liste de textes entre guillemets</translation></message>
<message><source>must be a number</source>
<translation>doit être un nombre</translation></message>
<message><source>must be a number from 0 to {}</source>
<translation>doit être un nombre de 0 à {}</translation></message>
<message><source>must be a number from {} to {}</source>
<translation>doit être un nombre de {} à {}</translation></message>
<message><source>must be a number from {} to {}, without quotes</source>
<translation>doit être un nombre de {} à {}, sans guillemets</translation></message>
<message><source>must be a number of seconds, up to 30 days</source>
<translation>doit être un nombre de secondes, jusqu'à 30 jours</translation></message>
<message><source>must be a number or a user name, with no blanks</source>
<translation>doit être un numéro ou un nom d'utilisateur, sans espace</translation></message>
<message><source>must be a packed track</source>
<translation>doit être une trace compactée</translation></message>
<message><source>must be a port from 1 to 65535, or an address of this computer and a port, such as 0.0.0.0:5060</source>
<translation>doit être un port de 1 à 65535, ou une adresse de cet ordinateur et un port, comme 0.0.0.0:5060</translation></message>
<message><source>must be a port up to 65535, or an address of this computer and a port, such as 0.0.0.0:10110</source>
<translation>doit être un port jusqu'à 65535, ou une adresse de cet ordinateur et un port, comme 0.0.0.0:10110</translation></message>
<message><source>must be a range of ports from 1024 to 65535, such as 16384-32767</source>
<translation>doit être une plage de ports de 1024 à 65535, comme 16384-32767</translation></message>
<message><source>must be a section, written %1</source>
<translation>doit être une section, écrite %1</translation></message>
<message><source>must be a table</source>
<translation>doit être une table</translation></message>
<message><source>must be a time such as "90s", "20min" or "-1h 30min"</source>
<translation>doit être une durée comme "90s", "20min" ou "-1h 30min"</translation></message>
<message><source>must be a whole number</source>
<translation>doit être un nombre entier</translation></message>
<message><source>must be a whole number from 50 to 4000000, such as 38400</source>
<translation>doit être un nombre entier de 50 à 4000000, comme 38400</translation></message>
<message><source>must be alarm, warning or caution</source>
<translation>doit être alarm, warning ou caution</translation></message>
<message><source>must be an IMEI of 15 digits</source>
<translation>doit être un IMEI de 15 chiffres</translation></message>
<message><source>must be an IMEI of 15 digits, or a telephone number such as "+447700900123"</source>
<translation>doit être un IMEI de 15 chiffres ou un numéro de téléphone comme "+447700900123"</translation></message>
<message><source>must be an MMSI of nine digits, not "{}"</source>
<translation>doit être un MMSI à neuf chiffres, et non "{}"</translation></message>
<message><source>must be an address that starts http:// or https://</source>
<translation>doit être une adresse commençant par http:// ou https://</translation></message>
<message><source>must be an https:// address with no login in it; http:// is for this computer only</source>
<translation>doit être une adresse https:// sans identifiants ; http:// est réservé à cet ordinateur</translation></message>
<message><source>must be an object</source>
<translation>doit être un objet</translation></message>
<message><source>must be at least %1</source>
<translation>doit valoir au moins %1</translation></message>
<message><source>must be at most %1</source>
<translation>doit valoir au plus %1</translation></message>
<message><source>must be base 64</source>
<translation>doit être en base 64</translation></message>
<message><source>must be empty or an adapter's name, such as hci0</source>
<translation>doit être vide ou le nom d'un adaptateur, comme hci0</translation></message>
<message><source>must be given</source>
<translation>est obligatoire</translation></message>
<message><source>must be given with "send_url"</source>
<translation>doit être indiqué avec "send_url"</translation></message>
<message><source>must be harbour, safe or none</source>
<translation>doit être harbour, safe ou none</translation></message>
<message><source>must be nine digits</source>
<translation>doit compter neuf chiffres</translation></message>
<message><source>must be one line of 1 to 64 characters</source>
<translation>doit être une ligne de 1 à 64 caractères</translation></message>
<message><source>must be one line of up to 64 characters</source>
<translation>doit être une ligne de 64 caractères au plus</translation></message>
<message><source>must be one of: {}</source>
<translation>doit être au choix : {}</translation></message>
<message><source>must be six pairs of hex digits, such as C0:12:34:56:78:9A</source>
<translation>doit compter six paires de chiffres hexadécimaux, comme C0:12:34:56:78:9A</translation></message>
<message><source>must be text in quotes</source>
<translation>doit être un texte entre guillemets</translation></message>
<message><source>must be text in quotes, of at most {} bytes</source>
<translation>doit être un texte entre guillemets, de {} octets au plus</translation></message>
<message><source>must be text in quotes, or a list of such</source>
<translation>doit être un texte entre guillemets, ou une liste de tels textes</translation></message>
<message><source>must be the name of a [[link]]</source>
<translation>doit être le nom d'un [[link]]</translation></message>
<message><source>must be the path of a file on a bridge, whose alarms and engine stop must not depend on a server</source>
<translation>doit être le chemin d'un fichier en passerelle, où les alarmes et l'arrêt moteur ne doivent pas dépendre d'un serveur</translation></message>
<message><source>must be the path of a file, or start with postgresql://</source>
<translation>doit être le chemin d'un fichier ou commencer par postgresql://</translation></message>
<message><source>must be true or false</source>
<translation>doit être true ou false</translation></message>
<message><source>must be true or false, without quotes</source>
<translation>doit être true ou false, sans guillemets</translation></message>
<message><source>must be up to 10 numbers such as "+447700900123"</source>
<translation>doit compter jusqu'à 10 numéros comme "+447700900123"</translation></message>
<message><source>must be up to 64 letters, digits or any of _.+@-</source>
<translation>doit compter au plus 64 lettres, chiffres ou signes parmi _.+@-</translation></message>
<message><source>must be written [[beacons.reference]], with double brackets, at most 32 times</source>
<translation>doit s'écrire [[beacons.reference]], entre doubles crochets, 32 fois au plus</translation></message>
<message><source>must be written [[ecall.responder]], with double brackets, at most 100 times</source>
<translation>doit s'écrire [[ecall.responder]], entre doubles crochets, 100 fois au plus</translation></message>
<message><source>must be written [[gmdss.radio]], with double brackets, at most 32 times</source>
<translation>doit s'écrire [[gmdss.radio]], entre doubles crochets, 32 fois au plus</translation></message>
<message><source>must be written [[homing.beacon]], with double brackets, at most 100 times</source>
<translation>doit s'écrire [[homing.beacon]], entre doubles crochets, 100 fois au plus</translation></message>
<message><source>must be written [[link]], with double brackets</source>
<translation>doit s'écrire [[link]], entre doubles crochets</translation></message>
<message><source>must be written [[output]], with double brackets, at most 16 times</source>
<translation>doit s'écrire [[output]], entre doubles crochets, 16 fois au plus</translation></message>
<message><source>must be {}</source>
<translation>doit être {}</translation></message>
<message><source>must differ from the command that cuts</source>
<translation>doit différer de la commande de coupure</translation></message>
<message><source>must differ from the port of UDP and TCP</source>
<translation>doit différer du port UDP et TCP</translation></message>
<message><source>must give the relay's command of 1 to 256 bytes, as in %1</source>
<translation>doit donner la commande du relais, de 1 à 256 octets, comme dans %1</translation></message>
<message><source>must name the link on which the radio is</source>
<translation>doit nommer la liaison sur laquelle se trouve la radio</translation></message>
<message><source>must start with http://, https:// or file://</source>
<translation>doit commencer par http://, https:// ou file://</translation></message>
<message><source>name either an alert or another case</source>
<translation>désignez soit une alerte, soit un autre dossier</translation></message>
<message><source>name the officer who takes the watch</source>
<translation>nommez l'officier qui prend la veille</translation></message>
<message><source>navigation only, 1 W</source>
<translation>navigation seulement, 1 W</translation></message>
<message><source>needs a certificate</source>
<translation>nécessite un certificat</translation></message>
<message><source>never</source>
<translation>jamais</translation></message>
<message><source>new</source>
<translation>nouveau</translation></message>
<message><source>newest %L1</source>
<translation>%L1 dernières</translation></message>
<message><source>nine digits</source>
<translation>un nombre de neuf chiffres</translation></message>
<message><source>no MSD</source>
<translation>aucun MSD</translation></message>
<message><source>no [[ecall.responder]] with a SIP address is named "{}"</source>
<translation>aucun [[ecall.responder]] ayant une adresse SIP ne s'appelle "{}"</translation></message>
<message><source>no alerts</source>
<translation>aucune alerte</translation></message>
<message><source>no answer</source>
<translation>pas de réponse</translation></message>
<message><source>no answer in {} s</source>
<translation>pas de réponse en {} s</translation></message>
<message><source>no beacon "{}" has been heard</source>
<translation>aucune balise "{}" n'a été reçue</translation></message>
<message><source>no burst</source>
<translation>aucune salve</translation></message>
<message><source>no case</source>
<translation>aucun dossier</translation></message>
<message><source>no current</source>
<translation>pas de courant</translation></message>
<message><source>no fix</source>
<translation>sans point</translation></message>
<message><source>no fix yet</source>
<translation>pas encore de point</translation></message>
<message><source>no fix: %1</source>
<translation>pas de point : %1</translation></message>
<message><source>no float-free beacon has been heard from {}</source>
<translation>aucune balise à largage automatique de {} n'a été reçue</translation></message>
<message><source>no gateway took it</source>
<translation>aucune passerelle ne l'a accepté</translation></message>
<message><source>no link can make calls; add one of type ecall-sip</source>
<translation>aucune liaison ne peut appeler ; ajoutez-en une de type ecall-sip</translation></message>
<message><source>no link can reach a beacon: add or mend a "Bluetooth search beacons" link</source>
<translation>aucune liaison ne peut joindre une balise : ajoutez ou réparez une liaison "Balises de recherche Bluetooth"</translation></message>
<message><source>no link can send to this address</source>
<translation>aucune liaison ne peut envoyer à cette adresse</translation></message>
<message><source>no link of type sms is switched on</source>
<translation>aucune liaison de type sms n'est activée</translation></message>
<message><source>no longer in the configuration</source>
<translation>ne figure plus dans la configuration</translation></message>
<message><source>no news of it</source>
<translation>aucune nouvelle</translation></message>
<message><source>no number is free; a vessel can have {} devices</source>
<translation>aucun numéro n'est libre ; un navire peut avoir {} appareils</translation></message>
<message><source>no port for its sound can be opened: {}</source>
<translation>aucun port ne peut être ouvert pour le son : {}</translation></message>
<message><source>no position</source>
<translation>sans position</translation></message>
<message><source>no row has the headings name, lat, lon, and vhf_nm or mf_nm</source>
<translation>aucune ligne ne porte les en-têtes name, lat, lon, et vhf_nm ou mf_nm</translation></message>
<message><source>no row of headings was found. One of the first {} rows must name a column VIN</source>
<translation>aucune ligne d'en-têtes trouvée. L'une des {} premières lignes doit nommer une colonne VIN</translation></message>
<message><source>no row of headings was found. One of the first {} rows must name columns such as name, mmsi and imei</source>
<translation>aucune ligne d'en-têtes n'a été trouvée. L'une des {} premières lignes doit nommer des colonnes telles que name, mmsi et imei</translation></message>
<message><source>no sound server is running</source>
<translation>aucun serveur de son n'est lancé</translation></message>
<message><source>no station has answered</source>
<translation>aucune station n'a répondu</translation></message>
<message><source>no unit</source>
<translation>aucun moyen</translation></message>
<message><source>no unit was sent to a datum</source>
<translation>aucun moyen envoyé vers un datum</translation></message>
<message><source>no vessel or event is about "{}"</source>
<translation>aucun navire ni événement ne concerne "{}"</translation></message>
<message><source>no wind or current known</source>
<translation>vent et courant inconnus</translation></message>
<message><source>nobody has device {}</source>
<translation>personne n'a l'appareil {}</translation></message>
<message><source>nobody has device {} on that vessel</source>
<translation>personne n'a l'appareil {} sur ce navire</translation></message>
<message><source>nobody is listed: add the persons, or say in the conclusion what became of them</source>
<translation>personne n'est inscrit : ajoutez les personnes, ou dites dans la conclusion ce qu'elles sont devenues</translation></message>
<message><source>nobody is talking to eCall {}</source>
<translation>personne ne parle à l'eCall {}</translation></message>
<message><source>none</source>
<translation>néant</translation></message>
<message><source>none by satellite</source>
<translation>aucune par satellite</translation></message>
<message><source>none of the vessel's bearers is a link that can send to it</source>
<translation>aucun des supports du navire n'est une liaison capable de le joindre</translation></message>
<message><source>none received</source>
<translation>aucune reçue</translation></message>
<message><source>none sent</source>
<translation>aucun envoyé</translation></message>
<message><source>none set</source>
<translation>non défini</translation></message>
<message><source>none was recorded for this burst</source>
<translation>aucune n'a été enregistrée pour cette salve</translation></message>
<message><source>normal</source>
<translation>normale</translation></message>
<message><source>north,north-east,east,south-east,south,south-west,west,north-west</source>
<translation>nord,nord-est,est,sud-est,sud,sud-ouest,ouest,nord-ouest</translation></message>
<message><source>not JSON: {}</source>
<translation>ce n'est pas du JSON : {}</translation></message>
<message><source>not a position: give latitude and longitude, as 54 37.25N 008 18.10E or 54.62, 8.3</source>
<translation>ce n'est pas une position : indiquez latitude et longitude, comme 54 37.25N 008 18.10E ou 54.62, 8.3</translation></message>
<message><source>not acknowledged</source>
<translation>non acquittée</translation></message>
<message><source>not an NMEA sentence: "{}"</source>
<translation>ce n’est pas une phrase NMEA : "{}"</translation></message>
<message><source>not done</source>
<translation>non fait</translation></message>
<message><source>not finished</source>
<translation>non terminé</translation></message>
<message><source>not forecast for {}Z</source>
<translation>pas de prévision pour {}Z</translation></message>
<message><source>not found</source>
<translation>non trouvé</translation></message>
<message><source>not in the register</source>
<translation>absent du registre</translation></message>
<message><source>not known</source>
<translation>inconnu</translation></message>
<message><source>not limited by cold</source>
<translation>non limitée par le froid</translation></message>
<message><source>not live</source>
<translation>pas en direct</translation></message>
<message><source>not on AIS: reckoned</source>
<translation>sans AIS : à l'estime</translation></message>
<message><source>not ours</source>
<translation>externe</translation></message>
<message><source>not read</source>
<translation>non lu</translation></message>
<message><source>not registered</source>
<translation>non inscrit</translation></message>
<message><source>not reported</source>
<translation>non indiquée</translation></message>
<message><source>not solved: %1</source>
<translation>non traité : %1</translation></message>
<message><source>not the same as eCall {}</source>
<translation>distinct de l'eCall {}</translation></message>
<message><source>not trusted by the vehicle</source>
<translation>peu fiable selon le véhicule</translation></message>
<message><source>not usable JSON: nested more than {} deep</source>
<translation>JSON inutilisable : plus de {} niveaux d'imbrication</translation></message>
<message><source>not well-formed XML at line {}: {}</source>
<translation>XML mal formé à la ligne {} : {}</translation></message>
<message><source>note</source>
<translation>note</translation></message>
<message><source>nothing</source>
<translation>rien</translation></message>
<message><source>nothing came from {} for {:g} s</source>
<translation>{} n'a rien envoyé pendant {:g} s</translation></message>
<message><source>nothing comes from the microphone</source>
<translation>rien ne vient du microphone</translation></message>
<message><source>nothing heard</source>
<translation>rien reçu</translation></message>
<message><source>nothing is sent without "confirmed": true</source>
<translation>rien n’est envoyé sans "confirmed": true</translation></message>
<message><source>nothing was copied to {}: {}</source>
<translation>rien n'a été copié vers {} : {}</translation></message>
<message><source>notify</source>
<translation>avis</translation></message>
<message><source>now</source>
<translation>maintenant</translation></message>
<message><source>now at {}</source>
<translation>désormais en {}</translation></message>
<message><source>now reports every {}</source>
<translation>émet désormais ses rapports à intervalles de {}</translation></message>
<message><source>number not known</source>
<translation>nombre inconnu</translation></message>
<message><source>objective</source>
<translation>objectif</translation></message>
<message><source>occupants</source>
<translation>occupants</translation></message>
<message><source>of 100</source>
<translation>sur 100</translation></message>
<message><source>of 100; %1 passes</source>
<translation>sur 100 ; seuil %1</translation></message>
<message><source>officer</source>
<translation>officier</translation></message>
<message><source>on a bridge</source>
<translation>en passerelle</translation></message>
<message><source>on a report</source>
<translation>sur signalement</translation></message>
<message><source>on a report from {}</source>
<translation>sur signalement de {}</translation></message>
<message><source>on alert {}</source>
<translation>sur l'alerte {}</translation></message>
<message><source>on board</source>
<translation>à bord</translation></message>
<message><source>on board, 1 W</source>
<translation>à bord, 1 W</translation></message>
<message><source>on hold, for eCall {}</source>
<translation>en attente, pour l'eCall {}</translation></message>
<message><source>on scene</source>
<translation>sur place</translation></message>
<message><source>on scene, with SAR aircraft</source>
<translation>sur zone, avec les aéronefs SAR</translation></message>
<message><source>one call dropped, and nothing tells them apart</source>
<translation>un appel a été coupé, et rien ne les distingue</translation></message>
<message><source>one call is now eCall {}{}</source>
<translation>un appel est désormais l'eCall {}{}</translation></message>
<message><source>one line of up to 100 characters</source>
<translation>une ligne de 100 caractères au plus</translation></message>
<message><source>one session</source>
<translation>une même session</translation></message>
<message><source>only a beacon can be shut down</source>
<translation>seule une balise peut être arrêtée</translation></message>
<message><source>only a closed case can be reopened, and it needs a reason</source>
<translation>seul un dossier clos peut être rouvert, et il faut un motif</translation></message>
<message><source>only a login with the role station may write</source>
<translation>seul un identifiant ayant le rôle station peut écrire</translation></message>
<message><source>only a reply may name every beacon</source>
<translation>seule une réponse peut s'adresser à toutes les balises</translation></message>
<message><source>only a tasked unit can have searched</source>
<translation>seul un moyen engagé peut avoir cherché</translation></message>
<message><source>only a vessel has a crew; set role = "bridge" under [station]</source>
<translation>seul un navire a un équipage ; mettez role = "bridge" sous [station]</translation></message>
<message><source>only one vessel may have a bridge</source>
<translation>un seul navire peut avoir une passerelle</translation></message>
<message><source>only the last of degrees, minutes and seconds may have decimals</source>
<translation>des degrés, minutes et secondes, seul le dernier peut avoir des décimales</translation></message>
<message><source>only the station itself gives the command "{}"</source>
<translation>seule la station elle-même donne la commande "{}"</translation></message>
<message><source>only the station that leads may write</source>
<translation>seule la station principale peut écrire</translation></message>
<message><source>only {} of the {} satellites in view of that place heard it</source>
<translation>seuls {} des {} satellites en vue de ce lieu l'ont reçue</translation></message>
<message><source>open water</source>
<translation>le large</translation></message>
<message><source>opened by {}</source>
<translation>ouvert par {}</translation></message>
<message><source>opening</source><comment>range</comment>
<translation>s’éloigne</translation></message>
<message><source>optional</source>
<translation>facultatif</translation></message>
<message><source>other</source>
<translation>autre</translation></message>
<message><source>out of coverage</source>
<translation>hors couverture</translation></message>
<message><source>over {}</source>
<translation>plus de {}</translation></message>
<message><source>own MMSI is not known; set mmsi under [gmdss] in the configuration</source>
<translation>notre MMSI est inconnu ; définissez mmsi sous [gmdss] dans la configuration</translation></message>
<message><source>own position is not known: say where the bearing was taken</source>
<translation>notre position est inconnue : indiquez où le relèvement a été pris</translation></message>
<message><source>own ship</source>
<translation>navire porteur</translation></message>
<message><source>own_ship: there is no vessel "{}"</source>
<translation>own_ship : le navire "{}" n'existe pas</translation></message>
<message><source>panic</source>
<translation>panique</translation></message>
<message><source>pass %1</source>
<translation>seuil %1</translation></message>
<message><source>password authentication failed for user "{}"</source>
<translation>mot de passe refusé pour l'utilisateur "{}"</translation></message>
<message><source>pattern complete</source>
<translation>circuit terminé</translation></message>
<message><source>paused</source>
<translation>en pause</translation></message>
<message><source>perhaps %1</source>
<translation>peut-être de %1</translation></message>
<message><source>persons</source>
<translation>personnes</translation></message>
<message><source>persons must be from 1 to 250</source>
<translation>persons doit être entre 1 et 250</translation></message>
<message><source>petrol</source>
<translation>essence</translation></message>
<message><source>piracy</source>
<translation>piraterie</translation></message>
<message><source>played for %1</source>
<translation>durée : %1</translation></message>
<message><source>point {} is not [longitude, latitude]: {}</source>
<translation>le point {} n'est pas [longitude, latitude] : {}</translation></message>
<message><source>point {} is not longitude,latitude: "{}"</source>
<translation>le point {} n'est pas longitude,latitude : "{}"</translation></message>
<message><source>point {} needs lat and lon in decimal degrees</source>
<translation>le point {} demande lat et lon en degrés décimaux</translation></message>
<message><source>poll in %1</source>
<translation>interrog. dans %1</translation></message>
<message><source>poll_response</source>
<translation>réponse à l'interrogation</translation></message>
<message><source>polygon, %1 corners</source>
<translation>polygone, %1 sommets</translation></message>
<message><source>port</source><comment>side</comment>
<translation>bâbord</translation></message>
<message><source>position</source>
<translation>position</translation></message>
<message><source>power_off</source>
<translation>extinction</translation></message>
<message><source>power_on</source>
<translation>mise sous tension</translation></message>
<message><source>press Space at</source>
<translation>appuyez sur Espace</translation></message>
<message><source>priority {}, type {} and data {} mean nothing</source>
<translation>la priorité {}, le type {} et la donnée {} ne signifient rien</translation></message>
<message><source>proposed</source>
<translation>proposé</translation></message>
<message><source>psd</source>
<translation>appareil individuel</translation></message>
<message><source>queued</source>
<translation>en file</translation></message>
<message><source>queued as %1</source>
<translation>mis en file sous %1</translation></message>
<message><source>queued at position {}</source>
<translation>en file, au rang {}</translation></message>
<message><source>radio</source>
<translation>radio</translation></message>
<message><source>raised</source>
<translation>déclenchée</translation></message>
<message><source>range steady</source>
<translation>distance constante</translation></message>
<message><source>rapid</source>
<translation>rapide</translation></message>
<message><source>received {}</source>
<translation>reçu {}</translation></message>
<message><source>record {} does not match the anchor: it, or one before it, has been rewritten</source>
<translation>l'enregistrement {} ne correspond pas à l'ancre : lui ou un précédent a été réécrit</translation></message>
<message><source>record {}: {}</source>
<translation>enregistrement {} : {}</translation></message>
<message><source>records {} to {} are missing</source>
<translation>les enregistrements {} à {} manquent</translation></message>
<message><source>recovered</source>
<translation>récupéré</translation></message>
<message><source>rectified</source>
<translation>corrigée</translation></message>
<message><source>refused with status {}</source>
<translation>refusé avec l'état {}</translation></message>
<message><source>released</source><comment>rescue unit</comment>
<translation>libéré</translation></message>
<message><source>repeater %1</source>
<translation>répéteur %1</translation></message>
<message><source>repeats "%1"; each link needs its own</source>
<translation>répète "%1" ; chaque liaison doit avoir le sien</translation></message>
<message><source>repeats "%1"; each responder needs its own</source>
<translation>répète "%1" ; chaque service d'intervention doit avoir le sien</translation></message>
<message><source>replaced by a later order</source>
<translation>remplacé par un ordre plus récent</translation></message>
<message><source>replaced, good until {}</source>
<translation>remplacement fait, valable jusqu’au {}</translation></message>
<message><source>reply wanted</source>
<translation>réponse demandée</translation></message>
<message><source>report</source>
<translation>rapport</translation></message>
<message><source>report in %1</source>
<translation>rapport dans %1</translation></message>
<message><source>reports every {}, whatever it was told</source>
<translation>émet ses rapports à intervalles de {}, malgré la consigne</translation></message>
<message><source>reports input {}{}</source>
<translation>signale l'entrée {}{}</translation></message>
<message><source>restored</source>
<translation>rétablie</translation></message>
<message><source>returned</source>
<translation>revenue</translation></message>
<message><source>review the {}</source>
<translation>réexaminez la {}</translation></message>
<message><source>right ahead</source>
<translation>droit devant</translation></message>
<message><source>right astern</source>
<translation>droit derrière</translation></message>
<message><source>ring alerts are disabled for the IMEI</source>
<translation>les avis d'appel sont désactivés pour cet IMEI</translation></message>
<message><source>safe zone</source>
<translation>zone sûre</translation></message>
<message><source>safety</source>
<translation>sécurité</translation></message>
<message><source>safety information by telex</source>
<translation>renseignements de sécurité par télex</translation></message>
<message><source>sample {} must be [microseconds, element, i, q]</source>
<translation>l'échantillon {} doit être [microsecondes, élément, i, q]</translation></message>
<message><source>samples may have been dropped in it, or another may overlap it</source>
<translation>elle a pu perdre des échantillons, ou une autre la chevauche</translation></message>
<message><source>samples may have been dropped in the one at {:.2f} s, another may overlap it, or its beacon may be faulty</source>
<translation>celle de {:.2f} s a pu perdre des échantillons, en chevaucher une autre ou venir d'une balise défectueuse</translation></message>
<message><source>samples seem to have been dropped, or the times of the states are wrong</source>
<translation>des échantillons semblent perdus, ou les instants des états sont faux</translation></message>
<message><source>satisfactory</source>
<translation>satisfaisant</translation></message>
<message><source>say in the conclusion why, or to whom</source>
<translation>dites dans la conclusion pourquoi, ou à qui</translation></message>
<message><source>say to whom it is dispatched</source>
<translation>indiquez à qui il est transmis</translation></message>
<message><source>say to whom, in at most {} bytes</source>
<translation>indiquez à qui, en {} octets au plus</translation></message>
<message><source>say where an earlier bearing was taken</source>
<translation>pour un relèvement antérieur, indiquez où il a été pris</translation></message>
<message><source>says that no alert remains on board</source>
<translation>indique qu'il ne reste aucune alerte à bord</translation></message>
<message><source>scanning on %1</source>
<translation>balayage sur %1</translation></message>
<message><source>scanning, but %1</source>
<translation>balayage en cours, mais %1</translation></message>
<message><source>sea</source>
<translation>mer</translation></message>
<message><source>sea area not known</source>
<translation>zone océanique inconnue</translation></message>
<message><source>search commenced</source>
<translation>recherche commencée</translation></message>
<message><source>search left and right apart</source>
<translation>chercher chaque côté séparément</translation></message>
<message><source>searched until %1</source>
<translation>a cherché jusqu'au %1</translation></message>
<message><source>searching…</source>
<translation>recherche…</translation></message>
<message><source>sends every %1</source>
<translation>émet à intervalles de %1</translation></message>
<message><source>sends until acknowledged</source>
<translation>émet jusqu'à l'accusé de réception</translation></message>
<message><source>sent</source>
<translation>envoyé</translation></message>
<message><source>sent a stop that a later message has overtaken; it is ignored</source>
<translation>a envoyé un arrêt dépassé par un message plus récent ; il est ignoré</translation></message>
<message><source>sent after {}</source>
<translation>envoyé après {}</translation></message>
<message><source>sent an all clear before its latest call for help; it is ignored</source>
<translation>a envoyé une fin d'alerte avant son dernier appel à l'aide ; elle est ignorée</translation></message>
<message><source>sent as MOMSN %1</source>
<translation>envoyé sous le MOMSN %1</translation></message>
<message><source>sent with reference %1</source>
<translation>envoyé avec la référence %1</translation></message>
<message><source>session status {}</source>
<translation>état de session {}</translation></message>
<message><source>setting</source>
<translation>réglage</translation></message>
<message><source>several channels have a carrier that fits no place</source>
<translation>plusieurs canaux ont une porteuse qui ne correspond à aucun lieu</translation></message>
<message><source>shut down, listening</source>
<translation>arrêtée, à l'écoute</translation></message>
<message><source>signal lost</source>
<translation>signal perdu</translation></message>
<message><source>signal strength</source>
<translation>la force du signal</translation></message>
<message><source>silenced</source>
<translation>en silence</translation></message>
<message><source>silenced for %1</source>
<translation>en silence pour %1</translation></message>
<message><source>silent for %1</source>
<translation>muet depuis %1</translation></message>
<message><source>sinking</source>
<translation>navire en train de couler</translation></message>
<message><source>some of its latitudes or longitudes are missing</source>
<translation>certaines de ses latitudes ou longitudes manquent</translation></message>
<message><source>someone else</source>
<translation>un tiers</translation></message>
<message><source>something failed</source>
<translation>une erreur est survenue</translation></message>
<message><source>sounding</source>
<translation>sonne</translation></message>
<message><source>sounding again</source>
<translation>sonne de nouveau</translation></message>
<message><source>speed</source>
<translation>vitesse</translation></message>
<message><source>speed assumed</source>
<translation>vitesse supposée</translation></message>
<message><source>split from eCall {}{}</source>
<translation>détaché de l'eCall {}{}</translation></message>
<message><source>standard input</source>
<translation>entrée standard</translation></message>
<message><source>starboard</source><comment>side</comment>
<translation>tribord</translation></message>
<message><source>start</source>
<translation>départ</translation></message>
<message><source>start_leg must be a leg of its route, counted from 0</source>
<translation>start_leg doit être un segment de sa route, compté à partir de 0</translation></message>
<message><source>station</source>
<translation>station</translation></message>
<message><source>stop</source>
<translation>arrêt</translation></message>
<message><source>stopped</source>
<translation>arrêté</translation></message>
<message><source>stopping an overdue vessel needs a reason</source>
<translation>il faut un motif pour cesser de suivre un navire en retard</translation></message>
<message><source>stops at %1</source>
<translation>s'arrête à %1</translation></message>
<message><source>subjects A, B, D and L cannot be hidden</source>
<translation>les sujets A, B, D et L ne peuvent pas être masqués</translation></message>
<message><source>such as %1</source>
<translation>p. ex. %1</translation></message>
<message><source>sunk</source>
<translation>coulé</translation></message>
<message><source>supervisor</source>
<translation>superviseur</translation></message>
<message><source>sweep width {:.2f} NM</source>
<translation>largeur de ratissage {:.2f} NM</translation></message>
<message><source>taken by the gateway</source>
<translation>pris par la passerelle</translation></message>
<message><source>taken in hand</source>
<translation>pris en charge</translation></message>
<message><source>talk on {}</source>
<translation>phonie sur {}</translation></message>
<message><source>tasked</source>
<translation>engagé</translation></message>
<message><source>test</source>
<translation>test</translation></message>
<message><source>test done</source>
<translation>essai effectué</translation></message>
<message><source>text</source>
<translation>texte</translation></message>
<message><source>text from vessels</source>
<translation>texte des navires</translation></message>
<message><source>text to vessels</source>
<translation>texte aux navires</translation></message>
<message><source>that case is open here already, as case {}</source>
<translation>ce dossier est déjà ouvert ici, sous le numéro {}</translation></message>
<message><source>that forecast is not of the {}</source>
<translation>ce n'est pas une prévision de {}</translation></message>
<message><source>that is the only call of eCall {}</source>
<translation>c'est le seul appel de l'eCall {}</translation></message>
<message><source>that login has no role</source>
<translation>cet identifiant n'a pas de rôle</translation></message>
<message><source>that makes {} legs, and a pattern can have {}: widen the spacing</source>
<translation>cela fait {} branches, et un circuit en admet {} : augmentez l'espacement</translation></message>
<message><source>that message has been received already</source>
<translation>ce message a déjà été reçu</translation></message>
<message><source>that vessel's track does not reach back so far.</source>
<translation>la trace de ce navire ne remonte pas si loin.</translation></message>
<message><source>the AIS payload holds a character outside the six-bit alphabet</source>
<translation>la charge utile AIS contient un caractère hors de l’alphabet à six bits</translation></message>
<message><source>the AIS payload is longer than {} characters</source>
<translation>la charge utile AIS dépasse {} caractères</translation></message>
<message><source>the AIS payload is too short: {} bits</source>
<translation>la charge utile AIS est trop courte : {} bits</translation></message>
<message><source>the IMEI "{}" is not 15 digits</source>
<translation>l'IMEI "{}" n'a pas 15 chiffres</translation></message>
<message><source>the IMEI is barred</source>
<translation>l'IMEI est bloqué</translation></message>
<message><source>the IMEI is malformed</source>
<translation>l'IMEI est mal formé</translation></message>
<message><source>the IMEI is not on this account</source>
<translation>l'IMEI n'est pas sur ce compte</translation></message>
<message><source>the IMEI is not provisioned</source>
<translation>l'IMEI n'est pas activé</translation></message>
<message><source>the Inmarsat-C number "{}" is not nine digits that start with 4</source>
<translation>le numéro Inmarsat-C "{}" n'a pas neuf chiffres commençant par 4</translation></message>
<message><source>the MMSI "{}" is not nine digits</source>
<translation>le MMSI "{}" n’a pas neuf chiffres</translation></message>
<message><source>the MMSI of an AIS beacon begins with 970, 972 or 974</source>
<translation>le MMSI d'une balise AIS commence par 970, 972 ou 974</translation></message>
<message><source>the MMSI of the station to call is missing</source>
<translation>le MMSI de la station à appeler manque</translation></message>
<message><source>the MMSI to call is not nine digits</source>
<translation>le MMSI à appeler n’a pas neuf chiffres</translation></message>
<message><source>the MMSI: the beacon is coded with too many digits</source>
<translation>le MMSI : la balise est codée avec trop de chiffres</translation></message>
<message><source>the MSD is empty</source>
<translation>le MSD est vide</translation></message>
<message><source>the MSD: {}</source>
<translation>le MSD : {}</translation></message>
<message><source>the MTMSN is out of range</source>
<translation>le MTMSN est hors limites</translation></message>
<message><source>the SMS number "{}" is not + and a country code, as in +447700900123</source>
<translation>le numéro SMS "{}" n'a pas le + et l'indicatif du pays, comme +447700900123</translation></message>
<message><source>the VIN has {} characters, not 17</source>
<translation>le VIN a {} caractères, et non 17</translation></message>
<message><source>the VIN holds "{}". It may hold only digits, and letters other than I, O and Q</source>
<translation>le VIN contient "{}". Il n'admet que des chiffres et des lettres autres que I, O et Q</translation></message>
<message><source>the VIN holds codes that are no characters</source>
<translation>le VIN contient des codes qui ne sont pas des caractères</translation></message>
<message><source>the account has no credit</source>
<translation>le compte n'a plus de crédit</translation></message>
<message><source>the additional data or extensions are cut short or damaged</source>
<translation>les données additionnelles ou les extensions sont tronquées ou altérées</translation></message>
<message><source>the alarm is raised, but its position is outside latitude ±90 or longitude ±180 and was not used</source>
<translation>l'alarme est déclenchée, mais sa position sort de la latitude ±90 ou de la longitude ±180 et n'a pas été utilisée</translation></message>
<message><source>the angles of a +UUDF line must be whole degrees from -90 to 90</source>
<translation>les angles d'une ligne +UUDF doivent être des degrés entiers de -90 à 90</translation></message>
<message><source>the answer was {} {}</source>
<translation>la réponse a été {} {}</translation></message>
<message><source>the antenna is faulty</source>
<translation>l'antenne est défectueuse</translation></message>
<message><source>the array is more than {} wavelengths across: "elements_m" is in metres</source>
<translation>le réseau mesure plus de {} longueurs d'onde : "elements_m" est en mètres</translation></message>
<message><source>the beacon ID "{}" is not 15 or 23 hexadecimal digits</source>
<translation>l'ID de balise "{}" n'a pas 15 ou 23 chiffres hexadécimaux</translation></message>
<message><source>the beacon is in its bracket</source>
<translation>la balise est dans son support</translation></message>
<message><source>the bearing must be a number of degrees</source>
<translation>le relèvement doit être un nombre de degrés</translation></message>
<message><source>the bearing must be from 0 to 360 degrees</source>
<translation>le relèvement doit aller de 0 à 360 degrés</translation></message>
<message><source>the bearing must be less than {} minutes old</source>
<translation>le relèvement doit dater de moins de {} minutes</translation></message>
<message><source>the blue estate</source>
<translation>le break bleu</translation></message>
<message><source>the call dropped</source>
<translation>l'appel a été coupé</translation></message>
<message><source>the call dropped: {}</source>
<translation>l'appel a été coupé : {}</translation></message>
<message><source>the call has no sound: {}</source>
<translation>l'appel n'a pas de son : {}</translation></message>
<message><source>the call is back from {}</source>
<translation>l'appel est revenu de {}</translation></message>
<message><source>the call is being recorded</source>
<translation>l'appel est enregistré</translation></message>
<message><source>the call is not recorded: {}</source>
<translation>l'appel n'est pas enregistré : {}</translation></message>
<message><source>the call is over</source>
<translation>l'appel est terminé</translation></message>
<message><source>the call took too long</source>
<translation>l'appel a duré trop longtemps</translation></message>
<message><source>the call was answered, but {}</source>
<translation>l'appel a été décroché, mais {}</translation></message>
<message><source>the call was taken</source>
<translation>appel pris</translation></message>
<message><source>the call-back failed</source>
<translation>le rappel a échoué</translation></message>
<message><source>the call-back got no answer</source>
<translation>le rappel est resté sans réponse</translation></message>
<message><source>the capture's "core:datetime" is missing or is no time</source>
<translation>le "core:datetime" de la capture manque ou n'est pas une date</translation></message>
<message><source>the centre hung up</source>
<translation>le centre a raccroché</translation></message>
<message><source>the channels agree if it is moved by about {:.1f} km</source>
<translation>les canaux concordent si on la déplace d'environ {:.1f} km</translation></message>
<message><source>the channels agree if the burst came about {:.1f} s earlier</source>
<translation>les canaux concordent si la salve est arrivée environ {:.1f} s plus tôt</translation></message>
<message><source>the channels agree if the burst came about {:.1f} s later</source>
<translation>les canaux concordent si la salve est arrivée environ {:.1f} s plus tard</translation></message>
<message><source>the channels disagree by far more than their noise</source>
<translation>les canaux divergent bien au-delà de leur bruit</translation></message>
<message><source>the channels fit no one place</source>
<translation>les canaux ne s'accordent sur aucun lieu</translation></message>
<message><source>the choices are: %1</source>
<translation>les choix sont : %1</translation></message>
<message><source>the commas are ambiguous: this could be {} or {}</source>
<translation>les virgules sont ambiguës : il peut s'agir de {} ou de {}</translation></message>
<message><source>the configuration says that {} wears {}</source>
<translation>la configuration indique que {} porte {}</translation></message>
<message><source>the connection ended after %1 bytes</source>
<translation>la connexion a pris fin après %1 octets</translation></message>
<message><source>the connection fell idle after %1 bytes</source>
<translation>la connexion est devenue inactive après %1 octets</translation></message>
<message><source>the connection was lost</source>
<translation>la connexion a été perdue</translation></message>
<message><source>the connection was refused</source>
<translation>la connexion a été refusée</translation></message>
<message><source>the control code {} is unknown</source>
<translation>le code de contrôle {} est inconnu</translation></message>
<message><source>the course is out of range: {} degrees</source>
<translation>la route est hors limites : {} degrés</translation></message>
<message><source>the crash of {}</source>
<translation>l'accident de {}</translation></message>
<message><source>the current must be from 0 to 15 kn</source>
<translation>le courant doit être entre 0 et 15 kn</translation></message>
<message><source>the data ends {} bytes into a sample of {} channels: it is truncated, samples were dropped, or the channel count is wrong</source>
<translation>les données s'arrêtent après {} octets d'un échantillon de {} canaux : elles sont tronquées, des échantillons sont perdus ou le nombre de canaux est faux</translation></message>
<message><source>the data is not hexadecimal</source>
<translation>les données ne sont pas hexadécimales</translation></message>
<message><source>the database cannot be reached</source>
<translation>la base de données est injoignable</translation></message>
<message><source>the database does not answer</source>
<translation>la base de données ne répond pas</translation></message>
<message><source>the date is missing</source>
<translation>la date manque</translation></message>
<message><source>the descriptor is {}, not {}</source>
<translation>le descripteur est {}, et non {}</translation></message>
<message><source>the devices in use must be from 0 to {}, not {}</source>
<translation>le nombre d'appareils en service doit aller de 0 à {}, et non {}</translation></message>
<message><source>the dictionary has no word {}</source>
<translation>le dictionnaire n'a pas de mot {}</translation></message>
<message><source>the direction is out of range</source>
<translation>la direction est hors limites</translation></message>
<message><source>the directions of wind and current must be from 0 to 360</source>
<translation>les directions du vent et du courant doivent être entre 0 et 360</translation></message>
<message><source>the disk does not answer</source>
<translation>le disque ne répond pas</translation></message>
<message><source>the disk is full</source>
<translation>le disque est plein</translation></message>
<message><source>the divergence</source>
<translation>la divergence</translation></message>
<message><source>the downlink of {} is {} Hz, which no repeater uses</source>
<translation>la liaison descendante de {} est à {} Hz, ce qu'aucun répéteur n'utilise</translation></message>
<message><source>the drift needs from 1 to {} starting points</source>
<translation>la dérive demande de 1 à {} points d'origine</translation></message>
<message><source>the drift needs one.</source>
<translation>la dérive en a besoin.</translation></message>
<message><source>the element of sample {} must be a whole number</source>
<translation>l'élément de l'échantillon {} doit être un nombre entier</translation></message>
<message><source>the elements stand in one place or above one another, which gives no bearing</source>
<translation>les éléments sont confondus ou superposés, ce qui ne donne aucun relèvement</translation></message>
<message><source>the error must be from 0.1 to 90 degrees</source>
<translation>l'erreur doit aller de 0.1 à 90 degrés</translation></message>
<message><source>the errors can be at most 100 NM, 30 kn of wind and 5 kn of current</source>
<translation>les erreurs ne peuvent dépasser 100 NM, 30 kn de vent et 5 kn de courant</translation></message>
<message><source>the export was cancelled</source>
<translation>l'export a été annulé</translation></message>
<message><source>the file has been cut short</source>
<translation>le fichier a été tronqué</translation></message>
<message><source>the file has no areas, routes or points</source>
<translation>le fichier n'a ni zones, ni routes, ni points</translation></message>
<message><source>the file is empty</source>
<translation>le fichier est vide</translation></message>
<message><source>the file is over {} MiB; export only the areas that are needed</source>
<translation>le fichier dépasse {} MiB ; n'exportez que les zones nécessaires</translation></message>
<message><source>the fine position: bits 107 to 144 have more than 2 errors</source>
<translation>la position fine : les bits 107 à 144 ont plus de 2 erreurs</translation></message>
<message><source>the fine position: bits 113 to 144 are missing</source>
<translation>la position fine : les bits 113 à 144 manquent</translation></message>
<message><source>the first byte gives MSD version {}, and only 1, 2 and 3 exist</source>
<translation>le premier octet indique la version {} du MSD, or seules 1, 2 et 3 existent</translation></message>
<message><source>the first is at about {:.1f} s; {}</source>
<translation>la première est vers {:.1f} s ; {}</translation></message>
<message><source>the forecast does not cover the beacon's track</source>
<translation>la prévision ne couvre pas la trace de la balise</translation></message>
<message><source>the forecast's grid or times are out of order</source>
<translation>la grille ou les échéances de la prévision sont en désordre</translation></message>
<message><source>the forecast's name is too long</source>
<translation>le nom de la prévision est trop long</translation></message>
<message><source>the forecast's samples do not fill its grid</source>
<translation>les valeurs de la prévision ne remplissent pas sa grille</translation></message>
<message><source>the frame is of version {}, and this program speaks version {}</source>
<translation>la trame est en version {} et ce programme utilise la version {}</translation></message>
<message><source>the frame's checksum is wrong</source>
<translation>la somme de contrôle de la trame est fausse</translation></message>
<message><source>the frequency of the alert</source>
<translation>la fréquence de l’alerte</translation></message>
<message><source>the fresh MSD</source>
<translation>le nouveau MSD</translation></message>
<message><source>the gateway does not answer</source>
<translation>la passerelle ne répond pas</translation></message>
<message><source>the gateway has no resources</source>
<translation>la passerelle n'a plus de ressources</translation></message>
<message><source>the gateway rejects this station's address</source>
<translation>la passerelle rejette l'adresse de cette station</translation></message>
<message><source>the gateway saw a protocol violation</source>
<translation>la passerelle a constaté une violation du protocole</translation></message>
<message><source>the gateway's queue is full</source>
<translation>la file de la passerelle est pleine</translation></message>
<message><source>the headset: {}</source>
<translation>le casque : {}</translation></message>
<message><source>the hours of endurance</source>
<translation>les heures d'autonomie</translation></message>
<message><source>the hours of one search</source>
<translation>les heures d'une recherche</translation></message>
<message><source>the hours to get under way</source>
<translation>les heures avant l'appareillage</translation></message>
<message><source>the identifier of the additional data is damaged</source>
<translation>l'identifiant des données additionnelles est altéré</translation></message>
<message><source>the interval must be from {} to {}</source>
<translation>l'intervalle doit aller de {} à {}</translation></message>
<message><source>the journal cannot be read: {}</source>
<translation>impossible de lire le journal : {}</translation></message>
<message><source>the journal has no case {}</source>
<translation>le journal ne contient pas de dossier {}</translation></message>
<message><source>the journal has nothing of that time: it runs from {} to {}</source>
<translation>le journal n'a rien sur cette période : il va de {} à {}</translation></message>
<message><source>the journal holds nothing yet</source>
<translation>le journal est encore vide</translation></message>
<message><source>the journal {} cannot be used: {}</source>
<translation>le journal {} est inutilisable : {}</translation></message>
<message><source>the journal's URL</source>
<translation>l'URL du journal</translation></message>
<message><source>the journal's beginning</source>
<translation>le début du journal</translation></message>
<message><source>the kayaker</source>
<translation>le kayakiste</translation></message>
<message><source>the latitude {} is impossible; are latitude and longitude swapped?</source>
<translation>la latitude {} est impossible ; latitude et longitude sont-elles inversées ?</translation></message>
<message><source>the latitude, which comes first, is over 90°: {:g}</source>
<translation>la latitude, qui vient en premier, dépasse 90° : {:g}</translation></message>
<message><source>the limits must be from 0 to {} NM, and up to {}</source>
<translation>les limites doivent aller de 0 à {} NM, et jusqu’à {}</translation></message>
<message><source>the link has been removed</source>
<translation>la liaison a été supprimée</translation></message>
<message><source>the link has no "gateway" to call through</source>
<translation>la liaison n'a pas de "gateway" pour appeler</translation></message>
<message><source>the link is not running</source>
<translation>la liaison n'est pas en service</translation></message>
<message><source>the link protocol failed</source>
<translation>le protocole de liaison a échoué</translation></message>
<message><source>the link was closed</source>
<translation>la liaison a été fermée</translation></message>
<message><source>the list holds {} callers, and is full</source>
<translation>la liste contient {} appelants et est pleine</translation></message>
<message><source>the log cannot be read in full: {}</source>
<translation>la main courante ne peut pas être lue en entier : {}</translation></message>
<message><source>the log has no entry {} to correct</source>
<translation>le journal n’a pas d’entrée {} à corriger</translation></message>
<message><source>the longitude is over 180°: {:g}</source>
<translation>la longitude dépasse 180° : {:g}</translation></message>
<message><source>the margin must be 0 to 100 km, the dwell time 0 to 24 h, and the speed limit not negative</source>
<translation>la marge doit être de 0 à 100 km, le délai de 0 à 24 h, et la limite de vitesse non négative</translation></message>
<message><source>the message "{}"</source>
<translation>le message "{}"</translation></message>
<message><source>the message has more than 6 errors, so identity and position are withheld; check the digits</source>
<translation>le message a plus de 6 erreurs, l'identité et la position sont donc omises ; vérifiez les chiffres</translation></message>
<message><source>the message has too many segments</source>
<translation>le message a trop de segments</translation></message>
<message><source>the message is cut short: with its sync it has 28 or 36 digits, not {}</source>
<translation>le message est tronqué : avec sa synchronisation il a 28 ou 36 chiffres, et non {}</translation></message>
<message><source>the message is empty</source>
<translation>le message est vide</translation></message>
<message><source>the message is too large</source>
<translation>le message est trop grand</translation></message>
<message><source>the message is too long</source>
<translation>le message est trop long</translation></message>
<message><source>the microphone {}</source>
<translation>microphone : {}</translation></message>
<message><source>the minutes of {} must be under 60, not {:g}</source>
<translation>les minutes de {} doivent être inférieures à 60, et non {:g}</translation></message>
<message><source>the modem answered %1</source>
<translation>le modem a répondu %1</translation></message>
<message><source>the modem broke the protocol</source>
<translation>le modem a enfreint le protocole</translation></message>
<message><source>the modem does not store the message; check its cable</source>
<translation>le modem ne mémorise pas le message ; vérifiez son câble</translation></message>
<message><source>the modem has no line rental</source>
<translation>le modem n'a pas d'abonnement</translation></message>
<message><source>the modem is busy</source>
<translation>le modem est occupé</translation></message>
<message><source>the modem is locked</source>
<translation>le modem est verrouillé</translation></message>
<message><source>the modem is not attached</source>
<translation>le modem n'est pas inscrit sur le réseau</translation></message>
<message><source>the modem is not ready</source>
<translation>le modem n'est pas prêt</translation></message>
<message><source>the modem takes 1 to %1 bytes</source>
<translation>le modem accepte de 1 à %1 octets</translation></message>
<message><source>the modem's queue is full</source>
<translation>la file du modem est pleine</translation></message>
<message><source>the name is longer than {} bytes</source>
<translation>le nom dépasse {} octets</translation></message>
<message><source>the network is managing its traffic</source>
<translation>le réseau régule son trafic</translation></message>
<message><source>the network's estimate</source>
<translation>une estimation du réseau</translation></message>
<message><source>the note is longer than {} bytes</source>
<translation>la note dépasse {} octets</translation></message>
<message><source>the number must be one of its crew, counted from 0</source>
<translation>le numéro doit désigner un membre d'équipage, compté à partir de 0</translation></message>
<message><source>the number must be up to 20 digits, with or without +</source>
<translation>le numéro doit avoir 20 chiffres au plus, avec ou sans +</translation></message>
<message><source>the number of "{}" must be from 0 to {}</source>
<translation>le nombre de "{}" doit aller de 0 à {}</translation></message>
<message><source>the number of a DSC alert is its nature, from 0 to 10</source>
<translation>le numéro d'une alerte DSC est sa nature, de 0 à 10</translation></message>
<message><source>the number of persons</source>
<translation>le nombre de personnes</translation></message>
<message><source>the observer's name has at most {} bytes</source>
<translation>le nom de l’observateur compte {} octets au plus</translation></message>
<message><source>the officer</source>
<translation>l’officier</translation></message>
<message><source>the one at {:.2f} s could not be read</source>
<translation>celle de {:.2f} s n'a pas pu être lue</translation></message>
<message><source>the open cases can have {} forecasts in all: remove one</source>
<translation>les dossiers ouverts admettent {} prévisions en tout : retirez-en une</translation></message>
<message><source>the order {} has the wrong length</source>
<translation>l'ordre {} n'a pas la bonne longueur</translation></message>
<message><source>the owner</source>
<translation>le propriétaire</translation></message>
<message><source>the panic alarm</source>
<translation>l'alarme panique</translation></message>
<message><source>the payload is longer than {} bytes</source>
<translation>la charge utile dépasse {} octets</translation></message>
<message><source>the payload is missing</source>
<translation>la charge utile manque</translation></message>
<message><source>the payload is too large</source>
<translation>la charge utile est trop grande</translation></message>
<message><source>the person from {}</source>
<translation>la personne tombée de {}</translation></message>
<message><source>the persons on board must be from 0 to {}, not {}</source>
<translation>le nombre de personnes à bord doit aller de 0 à {}, et non {}</translation></message>
<message><source>the persons on board must be from 1 to {}</source>
<translation>le nombre de personnes à bord doit aller de 1 à {}</translation></message>
<message><source>the phase of a burst jumps, which widens its ellipse</source>
<translation>la phase d'une salve saute, ce qui élargit son ellipse</translation></message>
<message><source>the phrasebook has no text {} for vessels</source>
<translation>le recueil n'a pas de texte {} pour les navires</translation></message>
<message><source>the polygon has no coordinates</source>
<translation>le polygone n'a pas de coordonnées</translation></message>
<message><source>the port is not open</source>
<translation>le port n'est pas ouvert</translation></message>
<message><source>the position cannot be read: {}</source>
<translation>la position est illisible : {}</translation></message>
<message><source>the position has moved by {:.1f} km</source>
<translation>la position s'est déplacée de {:.1f} km</translation></message>
<message><source>the position is not decimal degrees of latitude and longitude</source>
<translation>la position n'est pas en degrés décimaux de latitude et de longitude</translation></message>
<message><source>the position is not on the earth</source>
<translation>la position n'est pas sur la Terre</translation></message>
<message><source>the position is out of range, or exactly 0, 0</source>
<translation>la position est hors limites ou vaut exactement 0, 0</translation></message>
<message><source>the position is outside latitude ±90 or longitude ±180</source>
<translation>la position sort de la latitude ±90 ou de la longitude ±180</translation></message>
<message><source>the position must be within 85° of the equator</source>
<translation>la position doit être à moins de 85° de l'équateur</translation></message>
<message><source>the position of {} is not on Earth</source>
<translation>la position de {} n’est pas sur Terre</translation></message>
<message><source>the position: bits 107 to 144 have more than 2 errors</source>
<translation>la position : les bits 107 à 144 ont plus de 2 erreurs</translation></message>
<message><source>the position: bits 113 to 144 are missing</source>
<translation>la position : les bits 113 à 144 manquent</translation></message>
<message><source>the procedure has no step "{}" still to do</source>
<translation>la procédure n’a pas d’étape "{}" restant à faire</translation></message>
<message><source>the radio "{}" is not connected; send the call at the radio itself</source>
<translation>la radio "{}" n’est pas connectée ; envoyez l’appel depuis la radio elle-même</translation></message>
<message><source>the radio cannot lock</source>
<translation>la radio ne parvient pas à se verrouiller</translation></message>
<message><source>the radio is disabled</source>
<translation>la radio est désactivée</translation></message>
<message><source>the radio link was lost</source>
<translation>la liaison radio a été perdue</translation></message>
<message><source>the radius must be a number of metres, not "{}"</source>
<translation>le rayon doit être un nombre de mètres, et non "{}"</translation></message>
<message><source>the range "{}" is not a number</source>
<translation>la portée "{}" n’est pas un nombre</translation></message>
<message><source>the range must be from 0 to {} NM, and the bearing from 0 to 360</source>
<translation>la distance doit aller de 0 à {} NM, et le relèvement de 0 à 360</translation></message>
<message><source>the range of {} must be from 0 to {} NM on VHF, and to {} NM on MF</source>
<translation>la portée de {} doit aller de 0 à {} NM en VHF, et jusqu’à {} NM en MF</translation></message>
<message><source>the reason is longer than {} bytes</source>
<translation>le motif dépasse {} octets</translation></message>
<message><source>the recording has a gap: the disk is too slow</source>
<translation>l'enregistrement a un trou : le disque est trop lent</translation></message>
<message><source>the recording seems to be mirrored</source>
<translation>l'enregistrement semble en miroir</translation></message>
<message><source>the recordings are larger than {} MiB</source>
<translation>les enregistrements dépassent {} MiB</translation></message>
<message><source>the register has no vessel {}</source>
<translation>le registre n’a pas de navire {}</translation></message>
<message><source>the register holds {} vessels, which is the limit</source>
<translation>le registre compte {} navires, ce qui est la limite</translation></message>
<message><source>the report interval, round trip and turning radius must be above 0</source>
<translation>l'intervalle de rapport, le délai aller-retour et le rayon de giration doivent être supérieurs à 0</translation></message>
<message><source>the request for an MSD</source>
<translation>la demande de MSD</translation></message>
<message><source>the responders</source>
<translation>le service de secours</translation></message>
<message><source>the responders could not read the MSD</source>
<translation>les secours n'ont pas pu lire le MSD</translation></message>
<message><source>the safety factor</source>
<translation>le facteur de sécurité</translation></message>
<message><source>the same IMEI</source>
<translation>le même IMEI</translation></message>
<message><source>the same VIN</source>
<translation>le même VIN</translation></message>
<message><source>the same VIN and time of incident</source>
<translation>le même VIN et la même heure d'incident</translation></message>
<message><source>the same number</source>
<translation>le même numéro</translation></message>
<message><source>the same temporary identity</source>
<translation>la même identité temporaire</translation></message>
<message><source>the satellites that heard it lie too nearly in line for a fix</source>
<translation>les satellites qui l'ont reçue sont trop alignés pour un point</translation></message>
<message><source>the sea in metres</source>
<translation>la hauteur de mer en mètres</translation></message>
<message><source>the sea must be from 0 to 30 m</source>
<translation>la mer doit être entre 0 et 30 m</translation></message>
<message><source>the searcher's error in NM</source>
<translation>l'erreur du moyen de recherche en NM</translation></message>
<message><source>the second byte, {:02X}, is not the start of an MSD's length</source>
<translation>le deuxième octet, {:02X}, n'est pas le début de la longueur d'un MSD</translation></message>
<message><source>the seconds of {} must be under 60, not {:g}</source>
<translation>les secondes de {} doivent être inférieures à 60, et non {:g}</translation></message>
<message><source>the secure connection failed</source>
<translation>la connexion sécurisée a échoué</translation></message>
<message><source>the server has no such login; make it with "createuser -P"</source>
<translation>le serveur n'a pas cet identifiant ; créez-le avec "createuser -P"</translation></message>
<message><source>the service failed with code %1</source>
<translation>le service a échoué avec le code %1</translation></message>
<message><source>the service is suspended</source>
<translation>le service est suspendu</translation></message>
<message><source>the session failed</source>
<translation>la session a échoué</translation></message>
<message><source>the session timed out</source>
<translation>la session a expiré</translation></message>
<message><source>the session was not completed</source>
<translation>la session n'a pas abouti</translation></message>
<message><source>the shore</source>
<translation>la terre</translation></message>
<message><source>the signal of a +UUDF line must be a whole number of dBm</source>
<translation>le signal d'une ligne +UUDF doit être un nombre entier de dBm</translation></message>
<message><source>the snapshot after record {} cannot be read</source>
<translation>l'instantané après l'enregistrement {} est illisible</translation></message>
<message><source>the snapshot after record {} is damaged</source>
<translation>l'instantané après l'enregistrement {} est endommagé</translation></message>
<message><source>the solver failed: {}</source>
<translation>le solveur a échoué : {}</translation></message>
<message><source>the sound library could not start</source>
<translation>la bibliothèque audio n'a pas pu démarrer</translation></message>
<message><source>the source must be one line of at most {} bytes</source>
<translation>la source doit être une ligne d'au plus {} octets</translation></message>
<message><source>the speaker {}</source>
<translation>haut-parleur : {}</translation></message>
<message><source>the speed in search</source>
<translation>la vitesse de recherche</translation></message>
<message><source>the speed in transit</source>
<translation>la vitesse de transit</translation></message>
<message><source>the start must lie below latitude 85, and within 600 NM</source>
<translation>l'origine doit être sous la latitude 85 et tenir en 600 NM</translation></message>
<message><source>the states of {} are no medium or high orbit in metres; see row {}</source>
<translation>les états de {} ne sont pas une orbite moyenne ou haute en mètres ; voir la ligne {}</translation></message>
<message><source>the states of {} do not cover the recording, which runs from 0 to {:.1f} s</source>
<translation>les états de {} ne couvrent pas l'enregistrement, qui va de 0 à {:.1f} s</translation></message>
<message><source>the states of {} have velocities that do not fit their positions; see row {}</source>
<translation>les états de {} ont des vitesses incompatibles avec leurs positions ; voir la ligne {}</translation></message>
<message><source>the states of {} must be in order and at most {} s apart; see row {}</source>
<translation>les états de {} doivent être dans l'ordre et espacés de {} s au plus ; voir la ligne {}</translation></message>
<message><source>the station can list {} units</source>
<translation>la station peut inscrire {} moyens</translation></message>
<message><source>the station was restarted</source>
<translation>la station a redémarré</translation></message>
<message><source>the station's position, "core:geolocation", seems to be wrong</source>
<translation>la position de la station, "core:geolocation", semble fausse</translation></message>
<message><source>the stretch ends at {}, before it begins</source>
<translation>la période se termine à {}, avant de commencer</translation></message>
<message><source>the sum of the intervals</source>
<translation>la somme des intervalles</translation></message>
<message><source>the survivors of {}</source>
<translation>les survivants de {}</translation></message>
<message><source>the sweep width in NM</source>
<translation>la largeur de ratissage en NM</translation></message>
<message><source>the system bus cannot be reached</source>
<translation>le bus système est injoignable</translation></message>
<message><source>the tag block has a bad or missing checksum</source>
<translation>la somme de contrôle du bloc d’étiquettes est fausse ou absente</translation></message>
<message><source>the tag of a +UUDF line must be 12 hexadecimal digits</source>
<translation>le badge d'une ligne +UUDF doit compter 12 chiffres hexadécimaux</translation></message>
<message><source>the terminal's number "{}" is not nine digits</source>
<translation>le numéro de terminal "{}" n'a pas neuf chiffres</translation></message>
<message><source>the text has {} bytes, and a beacon carries {}: shorten it</source>
<translation>le texte fait {} octets et une balise en porte {} : raccourcissez-le</translation></message>
<message><source>the text is empty</source>
<translation>le texte est vide</translation></message>
<message><source>the text is longer than {} bytes, too long for a beacon message</source>
<translation>le texte dépasse {} octets, c'est trop pour un message de balise</translation></message>
<message><source>the text needs a value for ${}</source>
<translation>le texte exige une valeur pour ${}</translation></message>
<message><source>the time "{}" is not like 2026-03-14T03:00:00Z</source>
<translation>l'heure "{}" n'est pas de la forme 2026-03-14T03:00:00Z</translation></message>
<message><source>the time {} is in the future</source>
<translation>l’heure {} est dans le futur</translation></message>
<message><source>the times of the start must be in order, and within 10 days</source>
<translation>les heures de l'origine doivent être dans l'ordre et tenir en 10 jours</translation></message>
<message><source>the title is longer than {} bytes</source>
<translation>le titre dépasse {} octets</translation></message>
<message><source>the user name or password is wrong</source>
<translation>le nom d'utilisateur ou le mot de passe est incorrect</translation></message>
<message><source>the van</source>
<translation>la camionnette</translation></message>
<message><source>the vehicle</source>
<translation>le véhicule</translation></message>
<message><source>the vehicle answered</source>
<translation>le véhicule a répondu</translation></message>
<message><source>the vehicle cannot send an MSD: {}</source>
<translation>le véhicule ne peut pas envoyer de MSD : {}</translation></message>
<message><source>the vehicle gave up before the answer</source>
<translation>le véhicule a abandonné avant la réponse</translation></message>
<message><source>the vehicle has not called again in {}</source>
<translation>le véhicule n'a pas rappelé en {}</translation></message>
<message><source>the vehicle is calling again; take that call first</source>
<translation>le véhicule rappelle ; prenez d'abord cet appel</translation></message>
<message><source>the vehicle of eCall {} is not on the line</source>
<translation>le véhicule de l'eCall {} n'est pas en ligne</translation></message>
<message><source>the vehicle sent no MSD in {} s</source>
<translation>le véhicule n'a envoyé aucun MSD en {} s</translation></message>
<message><source>the vehicle told more of itself</source>
<translation>le véhicule a donné d'autres données</translation></message>
<message><source>the vehicle was told {}</source>
<translation>le véhicule a été avisé : {}</translation></message>
<message><source>the vehicle will be told {}</source>
<translation>le véhicule sera avisé : {}</translation></message>
<message><source>the vessel</source>
<translation>le navire</translation></message>
<message><source>the vessel is already at sea</source>
<translation>le navire est déjà en mer</translation></message>
<message><source>the vessel is already in port</source>
<translation>le navire est déjà au port</translation></message>
<message><source>the vessel is safe</source>
<translation>le navire est en sécurité</translation></message>
<message><source>the vessel's identity: it needs all 23 digits of the ID</source>
<translation>l'identité du navire : il faut les 23 chiffres de l'identifiant</translation></message>
<message><source>the visibility in NM</source>
<translation>la visibilité en NM</translation></message>
<message><source>the visibility must be from 0.01 to 50 NM</source>
<translation>la visibilité doit être entre 0.01 et 50 NM</translation></message>
<message><source>the voice frequency of the alert's band</source>
<translation>la fréquence phonie de la bande de l’alerte</translation></message>
<message><source>the water's temperature in °C</source>
<translation>la température de l'eau en °C</translation></message>
<message><source>the web hook</source>
<translation>le webhook</translation></message>
<message><source>the weight must be from 1 to 100</source>
<translation>le poids doit être entre 1 et 100</translation></message>
<message><source>the wind must be from 0 to 120 kn</source>
<translation>le vent doit être entre 0 et 120 kn</translation></message>
<message><source>the {} "{}" has been rounded by a spreadsheet, and its last digits are lost; format the column as text and type it again</source>
<translation>{} "{}" : un tableur l'a arrondi et ses derniers chiffres sont perdus ; mettez la colonne au format texte et ressaisissez-le</translation></message>
<message><source>the {} "{}" is not 15 digits</source>
<translation>{} "{}" : il faut 15 chiffres</translation></message>
<message><source>the {} can have {} values, each later than the one before</source>
<translation>le {} admet {} valeurs, chacune postérieure à la précédente</translation></message>
<message><source>the {} comes twice</source>
<translation>l'élément {} figure deux fois</translation></message>
<message><source>the {} has both a minus sign and {}: give only one</source>
<translation>la {} porte à la fois un signe moins et {} : n'en gardez qu'un</translation></message>
<message><source>the {} has {} bytes, and must have at most {}</source>
<translation>l'élément {} fait {} octets, pour un maximum de {}</translation></message>
<message><source>the {} has {} bytes, and must have {}</source>
<translation>l'élément {} fait {} octets au lieu de {}</translation></message>
<message><source>the {} is out of range: {} degrees, {} minutes, {} hundredths</source>
<translation>la {} est hors limites : {} degrés, {} minutes, {} centièmes</translation></message>
<message><source>the {}'s direction</source>
<translation>la direction du {}</translation></message>
<message><source>the {}'s knots</source>
<translation>la vitesse du {} en nœuds</translation></message>
<message><source>there are more than {} entries since that day</source>
<translation>il y a plus de {} entrées depuis ce jour</translation></message>
<message><source>there are more than {} stations</source>
<translation>il y a plus de {} stations</translation></message>
<message><source>there are no hexadecimal digits</source>
<translation>il n'y a aucun chiffre hexadécimal</translation></message>
<message><source>there are two beacons here, {} and {}; give one at a time</source>
<translation>il y a ici deux balises, {} et {} ; donnez-en une à la fois</translation></message>
<message><source>there are {} digits, and a byte has two; one is lost or extra</source>
<translation>il y a {} chiffres, et un octet en a deux ; il en manque un ou il y en a un de trop</translation></message>
<message><source>there are {} fences already, which is the limit</source>
<translation>il y a déjà {} zones, ce qui est la limite</translation></message>
<message><source>there are {} occupants, not {}</source>
<translation>il y a {} occupants, et non {}</translation></message>
<message><source>there are {} tests and dates already</source>
<translation>il y a déjà {} essais et échéances</translation></message>
<message><source>there can be at most 100 links</source>
<translation>il peut y avoir 100 liaisons au plus</translation></message>
<message><source>there is more interference than can be searched, and weak bursts may have been missed</source>
<translation>il y a trop de brouillage pour tout examiner, et des salves faibles ont pu être manquées</translation></message>
<message><source>there is no AIS message type {}</source>
<translation>le type de message AIS {} n’existe pas</translation></message>
<message><source>there is no case {}</source>
<translation>le dossier {} n'existe pas</translation></message>
<message><source>there is no command "{}"</source>
<translation>la commande "{}" n'existe pas</translation></message>
<message><source>there is no eCall {}</source>
<translation>il n'y a pas d'eCall {}</translation></message>
<message><source>there is no fence {}</source>
<translation>la zone {} n'existe pas</translation></message>
<message><source>there is no memory to pack {}</source>
<translation>mémoire insuffisante pour compresser {}</translation></message>
<message><source>there is no network service</source>
<translation>il n'y a pas de service réseau</translation></message>
<message><source>there is no open DSC alert about "{}"</source>
<translation>aucune alerte DSC n’est ouverte pour "{}"</translation></message>
<message><source>there is no part {} of text {}</source>
<translation>il n'y a pas de partie {} du texte {}</translation></message>
<message><source>there is no safety message {}</source>
<translation>le message de sécurité {} n’existe pas</translation></message>
<message><source>there is no such file</source>
<translation>ce fichier n'existe pas</translation></message>
<message><source>there is no such folder</source>
<translation>ce dossier n'existe pas</translation></message>
<message><source>there is no such search object</source>
<translation>cet objet de recherche n'existe pas</translation></message>
<message><source>there is no test or date {}</source>
<translation>l’essai ou l’échéance {} n’existe pas</translation></message>
<message><source>there is no vehicle type {}</source>
<translation>le type de véhicule {} n'existe pas</translation></message>
<message><source>there is no vessel "{}"</source>
<translation>le navire "{}" n'existe pas</translation></message>
<message><source>there is no vessel {}</source>
<translation>il n'y a pas de navire {}</translation></message>
<message><source>there is nothing to write</source>
<translation>il n'y a rien à écrire</translation></message>
<message><source>there was no outcome</source>
<translation>aucun résultat n'est revenu</translation></message>
<message><source>this is JSON but not GeoJSON: it has no "features" or "geometry"</source>
<translation>c'est du JSON mais pas du GeoJSON : il n'a ni "features" ni "geometry"</translation></message>
<message><source>this is XML but not GPX or KML: it starts with &lt;{}&gt;</source>
<translation>c'est du XML mais ni du GPX ni du KML : il commence par &lt;{}&gt;</translation></message>
<message><source>this is a KMZ or other zip archive; unzip it, and import the KML inside</source>
<translation>c'est un KMZ ou une autre archive zip ; décompressez-la et importez le KML qu'elle contient</translation></message>
<message><source>this is not GeoJSON, GPX or KML: it starts "{}"</source>
<translation>ce n'est ni du GeoJSON, ni du GPX, ni du KML : il commence par "{}"</translation></message>
<message><source>this needs the role {}, and {} has none</source>
<translation>il faut le rôle {}, et {} n'en a aucun</translation></message>
<message><source>this needs the role {}, and {} has the role {}</source>
<translation>il faut le rôle {}, et {} a le rôle {}</translation></message>
<message><source>this scenario has no other seat</source>
<translation>ce scénario n'a pas d'autre poste</translation></message>
<message><source>this version does not know the protocol "{}"</source>
<translation>cette version ne connaît pas le protocole "{}"</translation></message>
<message><source>this vessel has no base unit to reach the shore</source>
<translation>ce navire n'a pas d'unité de base pour joindre la terre</translation></message>
<message><source>this was not confirmed, since {}; look whether it was done</source>
<translation>cela n'a pas été confirmé, car {} ; vérifiez si cela a été fait</translation></message>
<message><source>time</source>
<translation>heure</translation></message>
<message><source>times gone back: %1</source>
<translation>retours en arrière : %1</translation></message>
<message><source>to be aboard, a vessel needs bridge = true</source>
<translation>pour être à bord, un navire doit avoir bridge = true</translation></message>
<message><source>to show a hardware base unit, set base_unit = "hardware" under [boat]</source>
<translation>pour afficher une unité de base matérielle, mettez base_unit = "hardware" sous [boat]</translation></message>
<message><source>to {}{}{}</source>
<translation>à {}{}{}</translation></message>
<message><source>told to shut down</source>
<translation>arrêt demandé</translation></message>
<message><source>told to wake</source>
<translation>réveil demandé</translation></message>
<message><source>too few satellites for a fix: {} heard it, and {} are needed</source>
<translation>trop peu de satellites pour un point : reçue par {}, il en faut {}</translation></message>
<message><source>too many commands wait for the database</source>
<translation>trop de commandes attendent la base de données</translation></message>
<message><source>too many messages wait for this unit</source>
<translation>trop de messages attendent cette unité</translation></message>
<message><source>too much waits for the base unit, which does not answer</source>
<translation>trop de messages attendent l'unité de base, qui ne répond pas</translation></message>
<message><source>took in eCall {}: {}{}</source>
<translation>a absorbé l'eCall {} : {}{}</translation></message>
<message><source>tour step</source>
<translation>étape de la visite</translation></message>
<message><source>towards {:03.0f}°</source>
<translation>vers le {:03.0f}°</translation></message>
<message><source>trainee</source>
<translation>stagiaire</translation></message>
<message><source>transferred</source>
<translation>transférée</translation></message>
<message><source>transferred to %1</source>
<translation>transférée à %1</translation></message>
<message><source>transferred to {}</source>
<translation>transférée à {}</translation></message>
<message><source>transferring to {}</source>
<translation>transfert vers {}</translation></message>
<message><source>tried to send, and failed: {}</source>
<translation>a tenté d'émettre, sans succès : {}</translation></message>
<message><source>true or false</source>
<translation>true ou false</translation></message>
<message><source>trusted</source>
<translation>fiable</translation></message>
<message><source>try %1</source>
<translation>essai %1</translation></message>
<message><source>two places fit the satellites that heard it</source>
<translation>deux lieux correspondent aux satellites qui l'ont reçue</translation></message>
<message><source>two units have the name or the MMSI of {}</source>
<translation>deux moyens ont le nom ou le MMSI de {}</translation></message>
<message><source>type must be from 0 to 99, and status from 0 to 15</source>
<translation>type doit être entre 0 et 99, et status entre 0 et 15</translation></message>
<message><source>type of vehicle</source>
<translation>type de véhicule</translation></message>
<message><source>uncertainty phase</source>
<translation>phase d'incertitude</translation></message>
<message><source>unchanged</source>
<translation>inchangé</translation></message>
<message><source>under 15 min</source>
<translation>moins de 15 min</translation></message>
<message><source>under {} MiB are free in {}</source>
<translation>il reste moins de {} MiB libres dans {}</translation></message>
<message><source>undesignated distress</source>
<translation>détresse non spécifiée</translation></message>
<message><source>unit</source>
<translation>moyen</translation></message>
<message><source>units are released one at a time</source>
<translation>les moyens se libèrent un par un</translation></message>
<message><source>unknown distress</source>
<translation>détresse inconnue</translation></message>
<message><source>unreadable MSD</source>
<translation>MSD illisible</translation></message>
<message><source>unreadable lines: %L1</source>
<translation>lignes illisibles : %L1</translation></message>
<message><source>unspecified distress</source>
<translation>détresse non précisée</translation></message>
<message><source>up to %1 on its clock</source>
<translation>jusqu'à %1 à son horloge</translation></message>
<message><source>up to 45 min</source>
<translation>jusqu'à 45 min</translation></message>
<message><source>updated</source>
<translation>mise à jour</translation></message>
<message><source>verified</source>
<translation>vérifié</translation></message>
<message><source>verified from %1 bursts together</source>
<translation>vérifié en combinant %1 salves</translation></message>
<message><source>version {} type {} is not known</source>
<translation>la version {} type {} est inconnue</translation></message>
<message><source>vessel</source>
<translation>navire</translation></message>
<message><source>vessel {}</source>
<translation>navire {}</translation></message>
<message><source>vessel's supply</source>
<translation>réseau du bord</translation></message>
<message><source>viewer</source>
<translation>observateur</translation></message>
<message><source>visibility</source>
<translation>visibilité</translation></message>
<message><source>visibility {:g} NM</source>
<translation>visibilité {:g} NM</translation></message>
<message><source>waiting</source>
<translation>en attente</translation></message>
<message><source>waiting for %1</source>
<translation>en attente de %1</translation></message>
<message><source>warning</source>
<translation>avertissement</translation></message>
<message><source>water</source>
<translation>eau</translation></message>
<message><source>weather</source>
<translation>météo</translation></message>
<message><source>whether it is a self-test: the sync is damaged</source>
<translation>s'il s'agit d'un autotest : la synchronisation est altérée</translation></message>
<message><source>will be watched once it is heard</source>
<translation>sera surveillé dès qu'il sera reçu</translation></message>
<message><source>wind</source>
<translation>vent</translation></message>
<message><source>wind at 10 m</source>
<translation>vent à 10 m</translation></message>
<message><source>wind {}</source>
<translation>vent {}</translation></message>
<message><source>within 5 m of the surface</source>
<translation>à moins de 5 m de la surface</translation></message>
<message><source>within {}</source>
<translation>au plus {}</translation></message>
<message><source>word</source>
<translation>mot</translation></message>
<message><source>word of a distress on {}</source>
<translation>détresse signalée sur {}</translation></message>
<message><source>working, between ships</source>
<translation>travail, entre navires</translation></message>
<message><source>working, between ships and port operations</source>
<translation>travail, entre navires et opérations portuaires</translation></message>
<message><source>working, port operations</source>
<translation>travail, opérations portuaires</translation></message>
<message><source>working, port operations and public correspondence</source>
<translation>travail, opérations portuaires et correspondance publique</translation></message>
<message><source>working, ship to shore</source>
<translation>travail, navire-terre</translation></message>
<message><source>working, simplex voice</source>
<translation>travail, phonie simplex</translation></message>
<message><source>written to the port</source>
<translation>écrit sur le port</translation></message>
<message><source>{0} at {1}</source>
<translation>{0} le {1}</translation></message>
<message><source>{0} cancels its DSC alert</source>
<translation>{0} annule son alerte DSC</translation></message>
<message><source>{0} crashes</source>
<translation>{0} a un accident</translation></message>
<message><source>{0} for {1}</source>
<translation>{0} pendant {1}</translation></message>
<message><source>{0} is adrift, and cannot call</source>
<translation>{0} dérive et ne peut pas appeler</translation></message>
<message><source>{0} is disabled, and drifts</source>
<translation>{0} est en avarie et dérive</translation></message>
<message><source>{0} loses satellite coverage</source>
<translation>{0} perd la couverture satellite</translation></message>
<message><source>{0} presses the panic button</source>
<translation>{0} appuie sur le bouton panique</translation></message>
<message><source>{0} sends a DSC alert</source>
<translation>{0} émet une alerte DSC</translation></message>
<message><source>{0} sends a text</source>
<translation>{0} envoie un texte</translation></message>
<message><source>{0} sinks</source>
<translation>{0} coule</translation></message>
<message><source>{0} stops reporting, in harbour</source>
<translation>{0} cesse ses rapports, au port</translation></message>
<message><source>{0} to {1}</source>
<translation>{0} à {1}</translation></message>
<message><source>{1} relays a distress by DSC, for {0}</source>
<translation>{1} relaie par DSC une détresse pour {0}</translation></message>
<message><source>{1} telephones</source>
<translation>{1} téléphone</translation></message>
<message><source>{:.0f}° to port</source>
<translation>{:.0f}° sur bâbord</translation></message>
<message><source>{:.0f}° to starboard</source>
<translation>{:.0f}° sur tribord</translation></message>
<message><source>{:.1f} NM is more than 4E</source>
<translation>{:.1f} NM dépasse 4E</translation></message>
<message><source>{:.1f} NM², holds {:.0f} %</source>
<translation>{:.1f} NM², contient {:.0f} %</translation></message>
<message><source>{:.1f} km apart</source>
<translation>à {:.1f} km l'un de l'autre</translation></message>
<message><source>{:.2f} NM, as typed</source>
<translation>{:.2f} NM, valeur saisie</translation></message>
<message><source>{:.3f} {} towards {:05.1f}°</source>
<translation>{:.3f} {} au {:05.1f}°</translation></message>
<message><source>{:g} × E, by the {} method</source>
<translation>{:g} × E, par la méthode {}</translation></message>
<message><source>{:g} × {:.1f} kn {:+g}; wind from {:03.0f}°</source>
<translation>{:g} × {:.1f} kn {:+g} ; vent du {:03.0f}°</translation></message>
<message><source>{} (failed)</source>
<translation>{} (échec)</translation></message>
<message><source>{} (my copy)</source>
<translation>{} (ma copie)</translation></message>
<message><source>{} (status {})</source>
<translation>{} (état {})</translation></message>
<message><source>{} ({} ago)</source>
<translation>{} (il y a {})</translation></message>
<message><source>{} At {}.</source>
<translation>{} Position {}.</translation></message>
<message><source>{} From them: "{}"</source>
<translation>{} Reçu : "{}"</translation></message>
<message><source>{} Move {} to open the angle.</source>
<translation>{} Faites route au {} pour ouvrir l'angle.</translation></message>
<message><source>{} To them: "{}"</source>
<translation>{} Envoyé : "{}"</translation></message>
<message><source>{} active: {}</source>
<translation>{} active : {}</translation></message>
<message><source>{} already has that beacon</source>
<translation>{} a déjà cette balise</translation></message>
<message><source>{} already has that device</source>
<translation>{} a déjà cet appareil</translation></message>
<message><source>{} and its own position</source>
<translation>{} et sa propre position</translation></message>
<message><source>{} and {} apart{}</source>
<translation>{} et {} d'écart{}</translation></message>
<message><source>{} and {} more</source>
<translation>{} et {} de plus</translation></message>
<message><source>{} are open, and a new call got none: {} {}. {}</source>
<translation>{} sont ouvertes, et un nouvel appel n'en a pas eu : {} {}. {}</translation></message>
<message><source>{} are open, and new ones are not listed. The latest: {}.</source>
<translation>{} sont ouvertes, et les nouvelles ne sont pas affichées. La dernière : {}.</translation></message>
<message><source>{} at risk</source>
<translation>{} en danger</translation></message>
<message><source>{} at {}</source>
<translation>{}, {}</translation></message>
<message><source>{} at {} UTC</source>
<translation>{} à {} UTC</translation></message>
<message><source>{} at {}, {} {:.1f} kn</source>
<translation>{} le {}, {} {:.1f} kn</translation></message>
<message><source>{} beacons are plotted already</source>
<translation>{} balises sont déjà tracées</translation></message>
<message><source>{} bearings</source>
<translation>{} relèvements</translation></message>
<message><source>{} belongs to {} already</source>
<translation>{} appartient déjà à {}</translation></message>
<message><source>{} between the calls</source>
<translation>{} entre les appels</translation></message>
<message><source>{} by DSC{}{}</source>
<translation>{} par DSC{}{}</translation></message>
<message><source>{} bytes are left over after the last element</source>
<translation>il reste {} octets après le dernier élément</translation></message>
<message><source>{} bytes do not fit an SMS, which holds {}</source>
<translation>{} octets ne tiennent pas dans un SMS, qui en contient {}</translation></message>
<message><source>{} cancelled: {}</source>
<translation>{} annulée : {}</translation></message>
<message><source>{} cannot be dialled</source>
<translation>impossible de composer {}</translation></message>
<message><source>{} cannot be reached from {}: {}</source>
<translation>{} est injoignable depuis {} : {}</translation></message>
<message><source>{} cannot be read as a journal: {}</source>
<translation>{} ne peut pas être lu comme un journal : {}</translation></message>
<message><source>{} cannot be read at byte {}; it may have been written anew</source>
<translation>impossible de lire {} à l'octet {} ; il a peut-être été réécrit</translation></message>
<message><source>{} cannot be read: {}</source>
<translation>impossible de lire {} : {}</translation></message>
<message><source>{} cannot be started: {}</source>
<translation>Impossible de démarrer {} : {}</translation></message>
<message><source>{} cannot be used: {}.</source>
<translation>Impossible d'utiliser {} : {}.</translation></message>
<message><source>{} cannot be written: {}</source>
<translation>Impossible d'écrire {} : {}</translation></message>
<message><source>{} cannot be written: {}.</source>
<translation>Impossible d'écrire dans {} : {}.</translation></message>
<message><source>{} cases are open, which is the most: close one first</source>
<translation>{} dossiers sont ouverts, c'est le maximum : il faut d'abord en clore un</translation></message>
<message><source>{} corners</source>
<translation>{} sommets</translation></message>
<message><source>{} dead</source>
<translation>{} décédée(s)</translation></message>
<message><source>{} did not confirm our answer</source>
<translation>{} n'a pas confirmé notre réponse</translation></message>
<message><source>{} did not reach {}: {}</source>
<translation>{1} n'a pas reçu {0} : {2}</translation></message>
<message><source>{} entered {}</source>
<translation>{} est entré dans {}</translation></message>
<message><source>{} events can be added</source>
<translation>on peut ajouter {} événements</translation></message>
<message><source>{} expired on {}</source>
<translation>{} a expiré le {}</translation></message>
<message><source>{} expires on {}</source>
<translation>{} expire le {}</translation></message>
<message><source>{} found nothing. Counted: {}, with a sweep width of {:.2f} NM</source>
<translation>{} n'a rien trouvé. Pris en compte : {}, avec une largeur de ratissage de {:.2f} NM</translation></message>
<message><source>{} from here</source>
<translation>à {} d'ici</translation></message>
<message><source>{} from us</source>
<translation>à {} de nous</translation></message>
<message><source>{} from {}</source>
<translation>{} de {}</translation></message>
<message><source>{} from {}: {}</source>
<translation>{} de {} : {}</translation></message>
<message><source>{} has 23 digits but lacks the fixed bits of a second-generation ID</source>
<translation>{} a 23 chiffres mais pas les bits fixes d'un identifiant de deuxième génération</translation></message>
<message><source>{} has an alarm open; close that first</source>
<translation>{} a une alarme ouverte ; fermez-la d'abord</translation></message>
<message><source>{} has an impossible part number: "{}" of "{}"</source>
<translation>{} a un numéro de partie impossible : "{}" sur "{}"</translation></message>
<message><source>{} has an impossible position: {}</source>
<translation>{} a une position impossible : {}</translation></message>
<message><source>{} has checksum {:02X}, but its contents give {:02X}</source>
<translation>{} a pour somme de contrôle {:02X}, mais son contenu donne {:02X}</translation></message>
<message><source>{} has device {}</source>
<translation>{} a l'appareil {}</translation></message>
<message><source>{} has device {} on the other vessel</source>
<translation>{} a l'appareil {} sur l'autre navire</translation></message>
<message><source>{} has joined no alarm</source>
<translation>{} n'est liée à aucune alarme</translation></message>
<message><source>{} has no AIS track, and no pattern that has commenced</source>
<translation>{} n'a ni trace AIS ni circuit commencé</translation></message>
<message><source>{} has no EPIRB: give it epirb = true</source>
<translation>{} n'a pas d'EPIRB : indiquez epirb = true</translation></message>
<message><source>{} has no IMEI or SMS number in the register</source>
<translation>{} n'a ni IMEI ni numéro SMS dans le registre</translation></message>
<message><source>{} has no address that this link can reach</source>
<translation>{} n'a aucune adresse joignable par cette liaison</translation></message>
<message><source>{} has no base unit: give it an imei</source>
<translation>{} n'a pas d'unité de base : donnez-lui un imei</translation></message>
<message><source>{} has no device that can show a text</source>
<translation>{} n'a pas d'appareil capable d'afficher un texte</translation></message>
<message><source>{} has no fix</source>
<translation>{} n'a pas de point</translation></message>
<message><source>{} has no format, but "{}"</source>
<translation>{} n’a pas de format, mais "{}"</translation></message>
<message><source>{} has no pattern now</source>
<translation>{} n'a plus de circuit</translation></message>
<message><source>{} has no role in this centre; its owner gives one with "watchdeck-cli member"</source>
<translation>{} n'a pas de rôle dans ce centre ; son propriétaire en donne un avec "watchdeck-cli member"</translation></message>
<message><source>{} has not been heard since the restart</source>
<translation>Aucun signal de {} depuis le redémarrage</translation></message>
<message><source>{} has the call and its data</source>
<translation>{} a l'appel et ses données</translation></message>
<message><source>{} hung up</source>
<translation>{} a raccroché</translation></message>
<message><source>{} in sight at {}. Going to them.</source>
<translation>En vue : {}, par {}. Nous faisons route dessus.</translation></message>
<message><source>{} is a file, which one desk uses with no sign-in; roles need PostgreSQL</source>
<translation>{} est un fichier, qu'un seul poste utilise sans connexion ; les rôles exigent PostgreSQL</translation></message>
<message><source>{} is beacon {}</source>
<translation>{} est la balise {}</translation></message>
<message><source>{} is binary and has no WAV header; if it is IQ, give its sample rate with --rate</source>
<translation>{} est binaire et sans en-tête WAV ; si c'est de l'IQ, donnez sa fréquence d'échantillonnage avec --rate</translation></message>
<message><source>{} is calling for help</source>
<translation>{} appelle à l'aide</translation></message>
<message><source>{} is corrupt ({}). It is kept as {}, and a new one has begun with all that could be read.</source>
<translation>{} est corrompu ({}). Il est conservé sous le nom {}, et un nouveau a été commencé avec tout ce qui a pu être lu.</translation></message>
<message><source>{} is cut short or has no checksum</source>
<translation>{} est tronquée ou sans somme de contrôle</translation></message>
<message><source>{} is damaged: {}</source>
<translation>{} est endommagé : {}</translation></message>
<message><source>{} is empty</source>
<translation>{} est vide</translation></message>
<message><source>{} is gone ({}). A new one has begun with the present state of the watch.</source>
<translation>{} a disparu ({}). Un nouveau a été commencé avec l'état actuel de la veille.</translation></message>
<message><source>{} is heading into the area of warning {}</source>
<translation>{} fait route vers la zone de l’avertissement {}</translation></message>
<message><source>{} is in the area of warning {}</source>
<translation>{} est dans la zone de l’avertissement {}</translation></message>
<message><source>{} is in use by a station; stop that first</source>
<translation>{} est utilisé par une station ; arrêtez-la d'abord</translation></message>
<message><source>{} is included, and so cannot include others</source>
<translation>{} est inclus, et ne peut donc pas en inclure d'autres</translation></message>
<message><source>{} is known only by its bearings, and cannot hear us</source>
<translation>{} n'est connue que par ses relèvements et ne peut pas nous recevoir</translation></message>
<message><source>{} is longer than {} KiB.</source>
<translation>{} dépasse {} KiB.</translation></message>
<message><source>{} is missing</source>
<translation>{} manque</translation></message>
<message><source>{} is monitored already</source>
<translation>{} est déjà suivi</translation></message>
<message><source>{} is neither an NMEA log nor an incident file ({})</source>
<translation>{} n'est ni un journal NMEA ni un fichier d'incident ({})</translation></message>
<message><source>{} is no format of a DSC call</source>
<translation>{} n’est pas un format d’appel DSC</translation></message>
<message><source>{} is no order</source>
<translation>{} n'est pas un ordre</translation></message>
<message><source>{} is not a beacon's ID: its protocol code is not in use</source>
<translation>{} n'est pas un identifiant de balise : son code de protocole n'est pas utilisé</translation></message>
<message><source>{} is not a plain file; choose another name</source>
<translation>{} n'est pas un fichier ordinaire ; choisissez un autre nom</translation></message>
<message><source>{} is not heard</source>
<translation>Aucun signal de {}</translation></message>
<message><source>{} is not monitored</source>
<translation>{} n'est pas suivi</translation></message>
<message><source>{} is not saved, since it would not be marked {}</source>
<translation>{} n'est pas enregistré, car il ne porterait pas la mention {}</translation></message>
<message><source>{} is not watched</source>
<translation>{} est sans surveillance</translation></message>
<message><source>{} is off the crew list</source>
<translation>{} ne figure plus sur la liste d'équipage</translation></message>
<message><source>{} is on battery</source>
<translation>{} est sur batterie</translation></message>
<message><source>{} is out of range</source>
<translation>{} est hors limites</translation></message>
<message><source>{} is the station's own file; choose another name</source>
<translation>{} est un fichier de la station ; choisissez un autre nom</translation></message>
<message><source>{} is unprotected</source>
<translation>{} est sans protection</translation></message>
<message><source>{} is used twice</source>
<translation>{} est utilisé deux fois</translation></message>
<message><source>{} kHz is not a DSC distress frequency</source>
<translation>{} kHz n’est pas une fréquence de détresse DSC</translation></message>
<message><source>{} left {}</source>
<translation>{} a quitté {}</translation></message>
<message><source>{} located</source>
<translation>{} localisée(s)</translation></message>
<message><source>{} must be from {:g} to {:g}</source>
<translation>{} : la valeur doit être comprise entre {:g} et {:g}</translation></message>
<message><source>{} must have 0 to 5 fill bits, not "{}"</source>
<translation>{} doit avoir de 0 à 5 bits de remplissage, et non "{}"</translation></message>
<message><source>{} needs an imei, and no bridge</source>
<translation>{} doit avoir un imei, et pas de passerelle</translation></message>
<message><source>{} needs an mmsi for DSC</source>
<translation>{} doit avoir un mmsi pour le DSC</translation></message>
<message><source>{} no longer had the call</source>
<translation>{} n'avait plus l'appel</translation></message>
<message><source>{} not found</source>
<translation>{} disparue(s)</translation></message>
<message><source>{} of its samples are NaN or infinite, and were taken as 0</source>
<translation>{} de ses échantillons sont NaN ou infinis, et ont été pris pour 0</translation></message>
<message><source>{} of {} ticked</source>
<translation>{} sur {} cochées</translation></message>
<message><source>{} of {} vessels were not taken{}</source>
<translation>{} navires sur {} n'ont pas été acceptés{}</translation></message>
<message><source>{} off</source>
<translation>écart de {}</translation></message>
<message><source>{} on board.</source>
<translation>{} à bord.</translation></message>
<message><source>{} pasted</source>
<translation>{} collé</translation></message>
<message><source>{} persons</source>
<translation>{} personnes</translation></message>
<message><source>{} persons are still at risk: give each person's fate first, or suspend the case</source>
<translation>{} personnes sont toujours en danger : indiquez d'abord le sort de chacune, ou suspendez le dossier</translation></message>
<message><source>{} persons recovered</source>
<translation>{} personnes récupérées</translation></message>
<message><source>{} phase declared</source>
<translation>Phase {} déclarée</translation></message>
<message><source>{} phase reviewed, and kept</source>
<translation>Phase {} réexaminée et maintenue</translation></message>
<message><source>{} posted</source>
<translation>{} déposé</translation></message>
<message><source>{} radio tests are due</source>
<translation>{} essais radio sont à faire</translation></message>
<message><source>{} recordings are waiting already. Cancel one, or try again later.</source>
<translation>{} enregistrements attendent déjà. Annulez-en un ou réessayez plus tard.</translation></message>
<message><source>{} recovers {}</source>
<translation>{} récupère {}</translation></message>
<message><source>{} refused {}: {} {}</source>
<translation>{} a refusé {} : {} {}</translation></message>
<message><source>{} reports "beacon active"</source>
<translation>{} signale "balise active"</translation></message>
<message><source>{} rescued</source>
<translation>{} secourue(s)</translation></message>
<message><source>{} round {}</source>
<translation>{} autour de {}</translation></message>
<message><source>{} routine lines were dropped, since more come than can be handled.</source>
<translation>{} lignes de routine ont été écartées, car il en arrive plus qu'on ne peut en traiter.</translation></message>
<message><source>{} safe</source>
<translation>{} en sécurité</translation></message>
<message><source>{} sights {}</source>
<translation>{} aperçoit {}</translation></message>
<message><source>{} stopped outside a harbour</source>
<translation>{} a arrêté son suivi hors d'un port</translation></message>
<message><source>{} taken as no longer in force</source>
<translation>{} considéré comme n’étant plus en vigueur</translation></message>
<message><source>{} targets are held, and new vessels are not shown. Distress beacons always are.</source>
<translation>{} cibles sont suivies, et les nouveaux navires ne sont pas affichés. Les balises de détresse le sont toujours.</translation></message>
<message><source>{} texts already wait for {}</source>
<translation>{} textes attendent déjà {}</translation></message>
<message><source>{} texts are still waiting for a searcher</source>
<translation>{} textes attendent encore un sauveteur</translation></message>
<message><source>{} to {} %</source>
<translation>De {} à {} %</translation></message>
<message><source>{} to {} m</source>
<translation>De {} à {} m</translation></message>
<message><source>{} too fast in {}</source>
<translation>{} trop rapide dans {}</translation></message>
<message><source>{} transmitting, with no position yet.</source>
<translation>{} en émission, encore sans position.</translation></message>
<message><source>{} transmitting.</source>
<translation>{} en émission.</translation></message>
<message><source>{} units are known, which is the limit</source>
<translation>{} unités sont connues, ce qui est la limite</translation></message>
<message><source>{} where the limit is {}.</source>
<translation>{} alors que la limite est de {}.</translation></message>
<message><source>{} within about {:g} km at {}</source>
<translation>{} à environ {:g} km près le {}</translation></message>
<message><source>{} {:.1f} kn, forecast for {}Z</source>
<translation>{} {:.1f} kn, prévu pour {}Z</translation></message>
<message><source>{} {} heard</source>
<translation>Réception : {} {}</translation></message>
<message><source>{} {} needs from 1 to {} bytes of text</source>
<translation>{} {} : il faut de 1 à {} octets de texte</translation></message>
<message><source>{} {}, cancelled</source>
<translation>{} {}, annulé</translation></message>
<message><source>{} {}, so "{}" was ignored</source>
<translation>{} {} : "{}" a donc été ignoré</translation></message>
<message><source>{} {}: numbers run from {} to {}, each once</source>
<translation>{} {} : les numéros vont de {} à {}, sans doublon</translation></message>
<message><source>{} ±{} by {} (95 %), from {}{}{}.</source>
<translation>{} ±{} sur {} (95 %), d'après {}{}{}.</translation></message>
<message><source>{}, but {}</source>
<translation>{}, mais {}</translation></message>
<message><source>{}, byte {}: {}</source>
<translation>{}, octet {} : {}</translation></message>
<message><source>{}, casualty in sea area {}</source>
<translation>{}, sinistré en zone océanique {}</translation></message>
<message><source>{}, line {}: its head is damaged</source>
<translation>{}, ligne {} : son en-tête est endommagé</translation></message>
<message><source>{}, line {}: this is not valid TOML. {}</source>
<translation>{}, ligne {} : ce n'est pas du TOML valide. {}</translation></message>
<message><source>{}, line {}: {}</source>
<translation>{}, ligne {} : {}</translation></message>
<message><source>{}, of no known country</source>
<translation>{}, de pays inconnu</translation></message>
<message><source>{}, radius {:.2f} NM, first leg {}</source>
<translation>{}, rayon {:.2f} NM, première branche {}</translation></message>
<message><source>{}, raised {}{}. {}</source>
<translation>{}, déclenchée le {}{}. {}</translation></message>
<message><source>{}, the skipper, has device {}</source>
<translation>{}, le patron, a l'appareil {}</translation></message>
<message><source>{}, {:.1f} NM out and back, spacing {:.2f} NM</source>
<translation>{}, {:.1f} NM aller-retour, espacement {:.2f} NM</translation></message>
<message><source>{}, {:.1f} × {:.1f} NM, first leg {}, spacing {:.2f} NM</source>
<translation>{}, {:.1f} × {:.1f} NM, première branche {}, espacement {:.2f} NM</translation></message>
<message><source>{}, {} is not in degrees and looks projected; export it in WGS 84 (EPSG:4326)</source>
<translation>{}, {} n'est pas en degrés et semble projeté ; exportez en WGS 84 (EPSG:4326)</translation></message>
<message><source>{}, {} to {}, a point every {:.1f} km</source>
<translation>{}, du {} au {}, un point tous les {:.1f} km</translation></message>
<message><source>{}. Passed to radio {}</source>
<translation>{}. Transmis à la radio {}</translation></message>
<message><source>{}. Saved as audio</source>
<translation>{}. Enregistré en audio</translation></message>
<message><source>{}. {} phase for {}.</source>
<translation>{}. Phase {} depuis {}.</translation></message>
<message><source>{}: DSC distress and safety; talk on {}</source>
<translation>{} : détresse et sécurité DSC ; phonie sur {}</translation></message>
<message><source>{}: NOT cut, its link is down.</source>
<translation>{} : NON coupé, sa liaison est en panne.</translation></message>
<message><source>{}: a recording's name ends in {} or {}</source>
<translation>{} : le nom d'un enregistrement se termine par {} ou {}</translation></message>
<message><source>{}: cannot be read: {}</source>
<translation>{} : lecture impossible : {}</translation></message>
<message><source>{}: cannot be written: {}</source>
<translation>{} : écriture impossible : {}</translation></message>
<message><source>{}: cut.</source>
<translation>{} : coupé.</translation></message>
<message><source>{}: date entered, {}</source>
<translation>{} : date saisie, {}</translation></message>
<message><source>{}: device {} is free</source>
<translation>{} : l'appareil {} est libre</translation></message>
<message><source>{}: device {} is worn by {}</source>
<translation>{} : l'appareil {} est porté par {}</translation></message>
<message><source>{}: distress and safety by voice; its DSC is on {}</source>
<translation>{} : détresse et sécurité en phonie ; son DSC est sur {}</translation></message>
<message><source>{}: has no link named "{}"</source>
<translation>{} : n'a aucune liaison nommée "{}"</translation></message>
<message><source>{}: is too large for a configuration (the limit is 256 KiB)</source>
<translation>{} : trop volumineux pour une configuration (la limite est de 256 KiB)</translation></message>
<message><source>{}: it has no heading. A cell that holds the separator needs quotes</source>
<translation>{} : elle n'a pas d'en-tête. Une cellule contenant le séparateur doit être entre guillemets</translation></message>
<message><source>{}: it is damaged, or too large to be read</source>
<translation>{} : il est endommagé ou trop volumineux pour être lu</translation></message>
<message><source>{}: it is larger than 64 MiB</source>
<translation>{} : il dépasse 64 MiB</translation></message>
<message><source>{}: it was not read in {:g} s, so it is damaged or too large</source>
<translation>{} : il n'a pas été lu en {:g} s, il est donc endommagé ou trop volumineux</translation></message>
<message><source>{}: its links are written as one list; write each as a [[link]] block to edit them here</source>
<translation>{} : ses liaisons sont écrites en une seule liste ; écrivez chacune dans un bloc [[link]] pour les modifier ici</translation></message>
<message><source>{}: its opening quote is not closed</source>
<translation>{} : le guillemet ouvrant n'est pas fermé</translation></message>
<message><source>{}: row {} of "states" is not seven numbers</source>
<translation>{} : la ligne {} de "states" n'est pas faite de sept nombres</translation></message>
<message><source>{}: sign in first</source>
<translation>{} : connectez-vous d'abord</translation></message>
<message><source>{}: taken off the list of tests and dates</source>
<translation>{} : retrait de la liste des essais et échéances</translation></message>
<message><source>{}: the change did not read back as meant; edit the file by hand</source>
<translation>{} : à la relecture, la modification n'est pas celle voulue ; modifiez le fichier à la main</translation></message>
<message><source>{}: the change is not saved, as it would not be valid TOML. {}</source>
<translation>{} : la modification n'est pas enregistrée, car ce ne serait pas du TOML valide. {}</translation></message>
<message><source>{}: the folder cannot be made</source>
<translation>{} : impossible de créer le dossier</translation></message>
<message><source>{}: the role {} does not allow this</source>
<translation>{} : le rôle {} ne le permet pas</translation></message>
<message><source>{}: the samples cannot be opened: {}</source>
<translation>{} : impossible d'ouvrir les échantillons : {}</translation></message>
<message><source>{}: the samples must be a plain file</source>
<translation>{} : les échantillons doivent être un fichier ordinaire</translation></message>
<message><source>{}: there is no such file</source>
<translation>{} : ce fichier n'existe pas</translation></message>
<message><source>{}: this alert is about this desk only</source>
<translation>{} : cette alerte ne concerne que ce poste</translation></message>
<message><source>{}: this looks like a row of totals. Remove it</source>
<translation>{} : cela ressemble à une ligne de totaux. Supprimez-la</translation></message>
<message><source>{}: this was NOT done, since the desk is cut off</source>
<translation>{} : cela n'a PAS été fait, car le poste est isolé</translation></message>
<message><source>{}: would grow beyond the limit of 256 KiB</source>
<translation>{} : dépasserait la limite de 256 KiB</translation></message>
<message><source>{}: {} is on line {} too</source>
<translation>{} : {} figure aussi à la ligne {}</translation></message>
<message><source>{}: {}. Any part of it may be wrong.</source>
<translation>{} : {}. Tout élément peut être faux.</translation></message>
<message><source>{}: {}. The rest has been read.</source>
<translation>{} : {}. Le reste a été lu.</translation></message>
<message><source>{}; the search has had a {:.0f} % chance</source>
<translation>{} ; la recherche a eu {:.0f} % de chances</translation></message>
<message><source>{}{} on {}, {} ago</source>
<translation>{}{} au {}, il y a {}</translation></message>
<message><source>{}–{} leeway</source>
<translation>{}–{} dérive vent</translation></message>
<message><source>° true</source>
<translation>° vrais</translation></message>
<message><source>“Do not call again”</source>
<translation>« Ne rappelez pas »</translation></message>
<message><source>“Received”</source>
<translation>« Reçu »</translation></message>
<message><source>▲ %1. The datum is only the mean: go by the map</source>
<translation>▲ %1. Le datum n'est que la moyenne : fiez-vous à la carte</translation></message>
<message><source>▲ Links unknown</source>
<translation>▲ Liaisons inconnues</translation></message>
<message><source>▲ No help has been sent.</source>
<translation>▲ Aucun secours n'a été envoyé.</translation></message>
<message><source>▲ No links</source>
<translation>▲ Aucune liaison</translation></message>
<message><source>▲ Registry: %1</source>
<translation>▲ Fichier : %1</translation></message>
<message><source>▲ To the datum of %1Z, where the drift ends</source>
<translation>▲ Vers le datum de %1Z, où la dérive s'arrête</translation></message>
</context>
</TS>
