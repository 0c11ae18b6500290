# The finned cooler, and the header, fin section, plenum and fan that other machines share.
Air cooler: {hr: Zračni hladnjak, de: Luftkühler}
Air coolers in parallel: {hr: Paralelno spojeni zračni hladnjaci, de: Parallel geschaltete Luftkühler}
Axial fan with motor: {hr: Aksijalni ventilator s motorom, de: Axialventilator mit Motor}
Base: {hr: Postolje, de: Grundrahmen}
Base cross member: {hr: Poprečni nosač postolja, de: Querträger}
Base end plate: {hr: Čeona ploča postolja, de: Stirnplatte des Grundrahmens}
Base joint: {hr: Spoj s postoljem, de: Anschluss Grundrahmen}
Bevel 45° outside: {hr: Izvana zakositi 45°, de: Außen 45° anfasen}
Connecting tube: {hr: Spojna cijev, de: Anschlussrohr}
Cooler tube: {hr: Rashladna cijev, de: Kühlrohr}
Corner seam: {hr: Kutni spoj, de: Ecknaht}
Cover: {hr: Pokrovni lim, de: Abdeckblech}
Fan guard: {hr: Zaštitna mreža ventilatora, de: Schutzgitter}
Fan joint: {hr: Spoj ventilatora, de: Anschluss Ventilator}
Fan panel: {hr: Ploča ventilatora, de: Ventilatorplatte}
Fin: {hr: Lamela, de: Lamelle}
Fin section: {hr: Lamelna sekcija, de: Lamellenelement}
For lifting: {hr: Za dizanje, de: Zum Heben}
Frame cross bar: {hr: Poprečni profil okvira, de: Rahmenquerstab}
Front frame bar: {hr: Prednji profil okvira, de: Vorderer Rahmenstab}
Front runner: {hr: Prednji uzdužni nosač, de: Vorderer Längsträger}
Header: {hr: Kolektor, de: Sammler}
Header end plate: {hr: Čeona ploča kolektora, de: Sammlerboden}
Header pipe: {hr: Cijev kolektora, de: Sammlerrohr}
Inlet: {hr: Ulaz, de: Eintritt}
Inlet header: {hr: Ulazni kolektor, de: Eintrittssammler}
Liquid: {hr: Kapljevina, de: Flüssigkeit}
Outlet: {hr: Izlaz, de: Austritt}
Outlet header: {hr: Izlazni kolektor, de: Austrittssammler}
Plenum: {hr: Zračna komora, de: Luftkammer}
Plenum end wall: {hr: Bočna stijenka komore, de: Stirnwand der Luftkammer}
Plenum joint: {hr: Spoj s komorom, de: Anschluss Luftkammer}
Plenum long wall: {hr: Uzdužna stijenka komore, de: Längswand der Luftkammer}
Plenum partition: {hr: Pregrada komore, de: Trennwand der Luftkammer}
Plenum shelf: {hr: Uzdužna pregrada komore, de: Zwischenboden der Luftkammer}
Plenum with fans: {hr: Zračna komora s ventilatorima, de: Luftkammer mit Ventilatoren}
Rainwater drain: {hr: Odvod kišnice, de: Regenwasserablauf}
Rear frame bar: {hr: Stražnji profil okvira, de: Hinterer Rahmenstab}
Rear runner: {hr: Stražnji uzdužni nosač, de: Hinterer Längsträger}
Return bend: {hr: Povratno koljeno, de: Umlenkbogen}
Skid: {hr: Oslonac, de: Kufe}
Support plate: {hr: Potporna ploča, de: Stützblech}
Top frame: {hr: Gornji okvir, de: Oberrahmen}
Tube end: {hr: Kraj cijevi, de: Rohrende}
Tube side: {hr: Strana cijevi, de: Rohrseite}
Tubes: {hr: Cijevi, de: Rohre}
Vent or drain: {hr: Odzračivanje ili ispust, de: Entlüftung oder Entleerung}
"{name}, {power} kW, {speed} rpm": {hr: "{name}, {power} kW, {speed} o/min", de: "{name}, {power} kW, {speed} U/min"}

"Air flow, m³/h": {hr: "Protok zraka, m³/h", de: "Luftstrom, m³/h"}
"Air in / out, °C": {hr: "Zrak ulaz / izlaz, °C", de: "Luft ein / aus, °C"}
"Each fan, m³/h / Pa static": {hr: "Po ventilatoru, m³/h / Pa statički", de: "Je Ventilator, m³/h / Pa statisch"}
"Air-side surface, m²": {hr: "Površina na strani zraka, m²", de: "Luftseitige Fläche, m²"}
"Duty, kW": {hr: "Toplinski učin, kW", de: "Leistung, kW"}
Fluid group / PED category: {hr: Skupina fluida / kategorija PED, de: Fluidgruppe / DGRL-Kategorie}
"Liquid flow, m³/h": {hr: "Protok kapljevine, m³/h", de: "Flüssigkeitsstrom, m³/h"}
"Liquid in / out, °C": {hr: "Kapljevina ulaz / izlaz, °C", de: "Flüssigkeit ein / aus, °C"}
"Liquid pressure drop, kPa": {hr: "Pad tlaka kapljevine, kPa", de: "Druckverlust Flüssigkeit, kPa"}
"Mass empty / full, kg": {hr: "Masa prazan / pun, kg", de: "Masse leer / gefüllt, kg"}
Units in parallel: {hr: Broj paralelnih jedinica, de: Parallele Einheiten}

"Anchor holes ⌀{hole} for M16. Support the connected pipes so that the headers can move.":
  hr: "Rupe ⌀{hole} za sidrene vijke M16. Priključne cjevovode osloniti tako da se kolektori mogu pomicati."
  de: "Ankerlöcher ⌀{hole} für M16. Anschlussleitungen so lagern, dass sich die Sammler bewegen können."
Bolt the walls to the mating frame or to a flat table before tacking; the flange must be flat within 2 mm.:
  hr: Prije pripajanja stijenke vijcima pričvrstiti na protuokvir ili ravan stol; ravnost prirubnice 2 mm.
  de: Wände vor dem Heften auf den Gegenrahmen oder einen ebenen Tisch schrauben; Ebenheit des Flansches 2 mm.
Deburr the holes and clean the pipe inside before the end plates go on.:
  hr: Prije zavarivanja čeonih ploča skinuti srh s provrta i očistiti cijev iznutra.
  de: Vor dem Anschweißen der Böden die Bohrungen entgraten und das Rohr innen reinigen.
"Distance between the ends {pitch} ±0.5.":
  hr: "Razmak osi krajeva {pitch} ±0,5."
  de: "Mittenabstand der Enden {pitch} ±0,5."
"Do not weld or expand the tubes into the tubesheets: they must slide as they warm up.":
  hr: "Cijevi ne zavarivati niti uvaljavati u cijevne stijene: pri zagrijavanju moraju kliziti."
  de: "Rohre nicht in die Rohrböden einschweißen oder einwalzen: Sie müssen bei Erwärmung gleiten."
Each partition stands centred behind the seam between two fan panels.:
  hr: Svaku pregradu postaviti po sredini iza spoja dviju ploča ventilatora.
  de: Jede Trennwand steht mittig hinter dem Stoß zweier Ventilatorplatten.
Each cross member stands flush with the web of the skid below it.:
  hr: Svaki poprečni nosač poravnati s hrptom oslonca ispod njega.
  de: Jeder Querträger steht bündig mit dem Steg der Kufe darunter.
"First fin {distance} mm from the end plate.":
  hr: "Prva lamela {distance} mm od krajnje ploče."
  de: "Erste Lamelle {distance} mm vom Endblech."
Fix each end plate with one weld 10 mm long on every tube. The inner support plates are not welded.:
  hr: Krajnje ploče pričvrstiti na svaku cijev jednim zavarom duljine 10 mm. Unutarnje ploče ne zavaruju se.
  de: Endbleche an jedem Rohr mit einer 10 mm langen Naht befestigen. Innere Stützbleche nicht schweißen.
Hold the free tube ends in a tubesheet, used as a jig, while welding the tubes in.:
  hr: Pri zavarivanju slobodne krajeve cijevi držati u cijevnoj stijeni kao u napravi.
  de: Beim Einschweißen die freien Rohrenden in einem Rohrboden als Lehre halten.
Lift empty, by all four holes in the tubesheets, with a spreader beam and vertical slings.:
  hr: Dizati prazno, za sve četiri rupe u cijevnim stijenama, s traverzom i okomitom užadi.
  de: Nur leer, an allen vier Löchern der Rohrböden, mit Traverse und senkrechten Strängen heben.
"Outline -0.2/-0.7, so that no fin stands proud of the support plates: cut 0.2 inside the contour of the cut file.":
  hr: "Vanjske mjere -0,2/-0,7, da lamele ne strše preko potpornih ploča: rezati 0,2 unutar konture iz datoteke."
  de: "Außenmaße -0,2/-0,7, damit keine Lamelle über die Stützbleche steht: 0,2 innerhalb der Kontur der Schneiddatei schneiden."
"Outline ±0.2: the sections stand on each other's support plates.":
  hr: "Vanjske mjere ±0,2: sekcije se oslanjaju jedna na drugu potpornim pločama."
  de: "Außenmaße ±0,2: Die Elemente stehen mit ihren Stützblechen aufeinander."
After the pressure test, coat all carbon steel that is still bare like the base, except for flange faces.:
  hr: Nakon tlačne probe sav još nezaštićeni ugljični čelik zaštititi kao postolje, osim brtvenih površina.
  de: Nach der Druckprüfung allen noch blanken unlegierten Stahl wie den Grundrahmen beschichten, außer Dichtflächen.
Leave it unpainted until then, with the holes and the flange face oiled and covered.:
  hr: Dotad ne bojiti; rupe i brtvenu površinu nauljiti i pokriti.
  de: Bis dahin nicht beschichten; Bohrungen und Dichtfläche einölen und abdecken.
"The fins have no collars: set their pitch with spacer combs.":
  hr: "Lamele nemaju ovratnike: korak namjestiti razmačnim češljevima."
  de: "Die Lamellen haben keine Kragen: Teilung mit Distanzkämmen einstellen."
Each return bend lies level and joins a tube to the same tube of the next section.:
  hr: Svako koljeno leži vodoravno i spaja cijev s istom cijevi sljedeće sekcije.
  de: Jeder Umlenkbogen liegt waagerecht und verbindet ein Rohr mit dem gleichen Rohr des nächsten Elements.
Each return bend joins the nth tube from the bottom of one row to the nth of the next.:
  hr: Svako koljeno spaja n-tu cijev odozdo jednog reda s n-tom cijevi sljedećeg.
  de: Jeder Umlenkbogen verbindet das n-te Rohr von unten einer Reihe mit dem n-ten der nächsten.
Press the fins and the inner support plates onto the tubes, then the end plates.:
  hr: Na cijevi naprešati lamele i unutarnje potporne ploče, zatim krajnje ploče.
  de: Lamellen und innere Stützbleche auf die Rohre pressen, danach die Endbleche.
Hot-dip galvanise the outside to bond the fins. Cap the tubes, vented, and keep 30 mm of each end bare.:
  hr: Izvana vruće pocinčati radi spoja lamela. Cijevi začepiti uz odušak, a 30 mm svakog kraja ostaviti bez cinka.
  de: Zur Bindung der Lamellen außen feuerverzinken. Rohre mit Entlüftung verschließen, 30 mm jedes Endes zinkfrei halten.
First tack-weld the nuts and washers inside the base; they cannot be reached later.:
  hr: Najprije pripojiti matice i podloške unutar postolja; poslije nisu dostupne.
  de: Zuerst Muttern und Scheiben im Grundrahmen anheften; später sind sie nicht erreichbar.
The inlet header has its nozzle at the top; the outlet header is turned over.:
  hr: Priključak ulaznog kolektora je gore; izlazni kolektor okrenut je naopako.
  de: Der Stutzen des Eintrittssammlers liegt oben; der Austrittssammler ist umgedreht.
Push fins and plates on, then expand the tubes into them. Leave the bare ends as they are.:
  hr: Lamele i ploče navući, zatim cijevi u njima proširiti. Slobodne krajeve ne proširivati.
  de: Lamellen und Stützbleche aufschieben, dann die Rohre aufweiten. Die freien Enden nicht aufweiten.
? "Stack the sections on the base, all the same way round, {margin} mm behind its front edge and {gap} mm short of each end. Lay the top frame on, push the tubesheets over the tubes and bolt them."
: hr: "Sekcije složiti na postolje, sve jednako okrenute, {margin} mm od prednjeg ruba i {gap} mm od svakog kraja. Položiti gornji okvir, navući cijevne stijene na cijevi i pritegnuti ih vijcima."
  de: "Elemente gleich ausgerichtet auf den Grundrahmen stapeln, {margin} mm hinter der Vorderkante und {gap} mm vor jedem Ende. Oberrahmen auflegen, Rohrböden über die Rohre schieben und verschrauben."
Tack-weld nuts and washers inside the plenum, so that a fan can be changed from outside.:
  hr: Matice i podloške u komori pripojiti, da se ventilator može zamijeniti izvana.
  de: Muttern und Scheiben in der Luftkammer anheften, damit sich ein Ventilator von außen wechseln lässt.
"Test with water at {pressure} bar for 30 minutes; then drain and dry.":
  hr: "Ispitati vodom na {pressure} bar tijekom 30 minuta, zatim isprazniti i osušiti."
  de: "30 Minuten mit Wasser bei {pressure} bar prüfen, danach entleeren und trocknen."
The bars are flush with the edges of the cover. Weld the rear bar like the front one.:
  hr: Profile poravnati s rubovima pokrovnog lima. Stražnji profil zavariti kao prednji.
  de: Die Stäbe sind bündig mit den Kanten des Abdeckblechs. Hinteren Stab wie den vorderen schweißen.
The bolt holes of the flange straddle the axis of the header.:
  hr: Rupe prirubnice leže simetrično, izvan osi kolektora.
  de: Die Flanschlöcher liegen symmetrisch außerhalb der Sammlerachse.
"The circuits rise and fall: fill them under vacuum and blow them out to drain.":
  hr: "Cijevni krugovi se dižu i spuštaju: puniti ih pod vakuumom, a prazniti propuhivanjem."
  de: "Die Stränge steigen und fallen: unter Vakuum füllen und zum Entleeren ausblasen."
"The {count} units are built, lifted and anchored one by one.":
  hr: "Jedinice ({count} kom.) izrađuju se, dižu i sidre pojedinačno."
  de: "Die {count} Einheiten werden einzeln gebaut, gehoben und verankert."
The pipework between them is not supplied. Lay it so that every unit gets the same flow.:
  hr: Cjevovod između njih nije u opsegu isporuke. Izvesti ga tako da svaka jedinica dobije jednak protok.
  de: Die verbindenden Rohrleitungen gehören nicht zum Lieferumfang. Jede Einheit muss denselben Durchfluss erhalten.
The pressure test follows when the tubes have been welded in.:
  hr: Tlačna proba slijedi nakon zavarivanja cijevi.
  de: Die Druckprüfung folgt nach dem Einschweißen der Rohre.
The walls and panels meet at their inner edges; fill the open corners from outside.:
  hr: Stijenke i ploče dodiruju se unutarnjim bridovima; otvorene kutove zavariti izvana.
  de: Wände und Platten stoßen an den Innenkanten zusammen; Ecknähte von außen schweißen.
Weld the rear runner like the front one. The top must be flat within 2 mm.:
  hr: Stražnji nosač zavariti kao prednji. Ravnost gornje površine 2 mm.
  de: Hinteren Längsträger wie den vorderen schweißen. Ebenheit der Oberseite 2 mm.
"Weld the return bends from the bottom up, then the headers, to ISO 5817 level B. Fit posts and plenum last, the fans blowing towards the fins.":
  hr: "Povratna koljena zavariti odozdo prema gore, zatim kolektore, prema ISO 5817 razina B. Stupove i komoru ugraditi na kraju, tako da ventilatori pušu prema lamelama."
  de: "Umlenkbögen von unten nach oben, dann die Sammler schweißen, nach ISO 5817 Bewertungsgruppe B. Pfosten und Luftkammer zuletzt montieren; die Ventilatoren blasen zu den Lamellen."
"All welds hold pressure: ISO 5817 level B, butt welds with full penetration.":
  hr: "Svi zavari su pod tlakom: ISO 5817 razina B, sučeljeni s potpunim provarom."
  de: "Alle Nähte sind drucktragend: ISO 5817 Bewertungsgruppe B, Stumpfnähte durchgeschweißt."
"Lengths are taken to the inner faces of the end plates.":
  hr: "Duljine se mjere do unutarnjih ploha krajnjih ploča."
  de: "Die Längen gelten bis zu den Innenflächen der Endbleche."
"Weld the end members from inside the channels of the runners.":
  hr: "Krajnje nosače zavariti s unutarnje strane U-profila uzdužnih nosača."
  de: "Die Endträger von der Innenseite der U-Profile der Längsträger schweißen."
"Test with clean oil of the kind it will cool at {pressure} bar for 30 minutes. No water inside.":
  hr: "Ispitati čistim uljem one vrste koju će hladiti, na {pressure} bar tijekom 30 minuta. Unutra ne smije biti vode."
  de: "30 Minuten mit sauberem Öl der späteren Sorte bei {pressure} bar prüfen. Kein Wasser im Inneren."
