Water chiller: {hr: Rashladnik vode, de: Kaltwassersatz}
Machine skid: {hr: Strojni sklop, de: Maschinensatz}
Base frame: {hr: Temeljni okvir, de: Grundrahmen}
Long beam: {hr: Uzdužni nosač, de: Längsträger}
End beam: {hr: Čeoni nosač, de: Stirnträger}
Bearers: {hr: Poprečni nosači, de: Querträger}
Part: {hr: Dio, de: Teil}
Web from the left: {hr: Hrbat od lijevog kraja, de: Steg von links}
First hole from the front: {hr: Prva rupa od prednjeg ruba, de: Erstes Loch von vorn}
Bearer: {hr: Poprečni nosač, de: Querträger}
Anchor plate: {hr: Sidrena pločica, de: Ankerlasche}
Compressor with stop valves: {hr: Kompresor sa zapornim ventilima, de: Verdichter mit Absperrventilen}
C, {volume} m³/h, {power} kW: {hr: 'C, {volume} m³/h, {power} kW', de: 'C, {volume} m³/h, {power} kW'}
Filter-drier: {hr: Filtar-sušač, de: Filtertrockner}
Liquid receiver: {hr: Sakupljač kapljevine, de: Flüssigkeitssammler}
Receiver shell: {hr: Plašt sakupljača, de: Sammlermantel}
Liquid valve train: {hr: Armatura kapljevinskog voda, de: Armaturenstrecke der Flüssigkeitsleitung}
Pipe nipple: {hr: Cijevni umetak, de: Rohrstück}
Pipe support with lined clamp: {hr: Oslonac cijevi s obloženom obujmicom, de: Rohrstütze mit ausgekleideter Schelle}
Suction line: {hr: Usisni vod, de: Saugleitung}
Suction manifold: {hr: Usisni razdjelnik, de: Saugverteiler}
Discharge manifold: {hr: Tlačni sabirnik, de: Drucksammler}
Discharge line to the separator: {hr: Tlačni vod do odvajača, de: Druckleitung zum Abscheider}
Discharge line to the plate condenser: {hr: Tlačni vod do pločastog kondenzatora, de: Druckleitung zum Plattenverflüssiger}
Hot-gas line to the coils: {hr: Vod vruće pare do kondenzatora, de: Heißgasleitung zum Verflüssiger}
Condensate line to the receiver: {hr: Vod kondenzata do sakupljača, de: Kondensatleitung zum Sammler}
Liquid line from the receiver: {hr: Kapljevinski vod od sakupljača, de: Flüssigkeitsleitung vom Sammler}
Feed line to the evaporator: {hr: Dovod u isparivač, de: Einspritzleitung zum Verdampfer}
Chilled water inlet: {hr: Ulaz hlađene vode, de: Kaltwassereintritt}
Chilled water outlet: {hr: Izlaz hlađene vode, de: Kaltwasseraustritt}
Hot gas to the coils: {hr: Vruća para prema kondenzatoru, de: Heißgas zum Verflüssiger}
Liquid from the coils: {hr: Kapljevina iz kondenzatora, de: Flüssigkeit vom Verflüssiger}
Liquid inlet: {hr: Ulaz kapljevine, de: Flüssigkeitseintritt}
Liquid outlet, dip tube: {hr: 'Izlaz kapljevine, uronjena cijev', de: 'Flüssigkeitsaustritt, Tauchrohr'}
Low side: {hr: Niski tlak, de: Niederdruck}
High side: {hr: Visoki tlak, de: Hochdruck}
Saturation temperature, °C: {hr: 'Temperatura zasićenja, °C', de: 'Sättigungstemperatur, °C'}
Water in and out / air in, °C: {hr: 'Voda ulaz i izlaz / zrak ulaz, °C', de: 'Wasser ein und aus / Luft ein, °C'}
Estimated charge, kg: {hr: 'Procijenjeno punjenje, kg', de: 'Geschätzte Füllmenge, kg'}
Safety class / GWP: {hr: Sigurnosna klasa / GWP, de: Sicherheitsklasse / GWP}
Piping diagram: {hr: Shema cjevovoda, de: Rohrleitungsschema}
Equipment schedule: {hr: Popis opreme, de: Geräteliste}
Tag: {hr: Oznaka, de: Kennzeichen}
Duty of each: {hr: Podaci po komadu, de: Daten je Stück}
Oil return: {hr: Povrat ulja, de: Ölrückführung}
Water, on site: {hr: 'Voda, na mjestu ugradnje', de: 'Wasser, bauseits'}
High-pressure limiter: {hr: Presostat visokog tlaka, de: Hochdruckbegrenzer}
Low-pressure switch: {hr: Presostat niskog tlaka, de: Niederdruckschalter}
Frost thermostat: {hr: Protusmrzavajući termostat, de: Frostschutzthermostat}
Flow switch: {hr: Sklopka protoka, de: Strömungswächter}
Chilled-water pump, on site: {hr: 'Pumpa hlađene vode, na mjestu ugradnje', de: 'Kaltwasserpumpe, bauseits'}
Hot-water pump, on site: {hr: 'Pumpa tople vode, na mjestu ugradnje', de: 'Warmwasserpumpe, bauseits'}
from the plant: {hr: iz postrojenja, de: von der Anlage}
to the plant: {hr: u postrojenje, de: zur Anlage}
from the tank: {hr: iz spremnika, de: vom Speicher}
to the tank: {hr: u spremnik, de: zum Speicher}
A stands for {count} coils in parallel.: {hr: 'A označava paralelno spojene blokove, ukupno {count}.', de: 'A steht für {count} parallele Blöcke.'}
Symbols after EN 1861. Lines are seamless P235GH, with outside diameter and wall in mm.:
  hr: Simboli prema EN 1861. Vodovi su od bešavnih cijevi P235GH; vanjski promjer i stijenka u mm.
  de: Symbole nach EN 1861. Leitungen nahtlos aus P235GH; Außendurchmesser und Wanddicke in mm.
Before drilling the bearers, compare their holes with the machines that were bought.:
  hr: Prije bušenja poprečnih nosača usporediti rupe s kupljenim strojevima.
  de: Vor dem Bohren der Querträger die Lochbilder mit den gekauften Maschinen vergleichen.
The lugs stand in the middle of the outer beams, flush with their ends.:
  hr: Uške stoje u sredini vanjskih nosača, poravnate s njihovim krajevima.
  de: Die Ösen stehen mittig auf den äußeren Trägern, bündig mit deren Enden.
The flow is from the stop valve to the expansion valve. Take out seals and cores before welding.:
  hr: Smjer strujanja je od zapornog prema ekspanzijskom ventilu. Prije zavarivanja izvaditi brtve i uloške.
  de: Die Strömung geht vom Absperr- zum Expansionsventil. Vor dem Schweißen Dichtungen und Einsätze ausbauen.
Lift by the four lugs with a spreader beam.: {hr: Podizati za četiri uške pomoću traverze., de: Mit einer Traverse an den vier Ösen anheben.}
'Test the lines with dry nitrogen: low side {low} bar, high side {high} bar.':
  hr: 'Vodove ispitati suhim dušikom: niskotlačna strana {low} bar, visokotlačna {high} bar.'
  de: 'Leitungen mit trockenem Stickstoff prüfen: Niederdruckseite {low} bar, Hochdruckseite {high} bar.'
For that test, blank off the compressors and the relief valves.:
  hr: Za to ispitivanje odvojiti kompresore i sigurnosne ventile.
  de: Für diese Prüfung Verdichter und Sicherheitsventile absperren.
Leak test, evacuate and charge to EN 378-2. Insulate the evaporator and the low-side lines vapour-tight.:
  hr: Ispitati nepropusnost, vakuumirati i napuniti prema EN 378-2. Isparivač i niskotlačne vodove paronepropusno izolirati.
  de: Dichtheit prüfen, evakuieren und füllen nach EN 378-2. Verdampfer und Niederdruckleitungen dampfdicht dämmen.
Lead the relief valves to a safe place in the open.:
  hr: Ispuhe sigurnosnih ventila odvesti na sigurno mjesto na otvorenom.
  de: Die Abblaseleitungen an eine sichere Stelle im Freien führen.
"Between the leak test and insulating, coat the steel lines and vessels to ISO 12944, category C4.":
  hr: "Nakon ispitivanja nepropusnosti, a prije izoliranja, čelične vodove i posude zaštititi prema ISO 12944, kategorija C4."
  de: "Zwischen Dichtheitsprüfung und Dämmung Stahlleitungen und Behälter nach ISO 12944, Kategorie C4, beschichten."
"Anchor the pipe supports under their lines, {distance} mm behind the skid's frame.":
  hr: "Oslonce cijevi usidriti ispod njihovih vodova, {distance} mm iza okvira postolja."
  de: "Rohrstützen unter ihren Leitungen verankern, {distance} mm hinter dem Grundrahmen."
"Bevel the ends of the long beams at 50° on fitting.":
  hr: "Krajeve uzdužnih nosača skositi pod 50° pri sastavljanju."
  de: "Die Enden der Längsträger beim Anpassen unter 50° anfasen."
"End cap": {hr: "Završni poklopac", de: "Enddeckel"}
"Service valve": {hr: "Servisni ventil", de: "Serviceventil"}
"Oil level regulator": {hr: "Regulator razine ulja", de: "Ölspiegelregulator"}
"Oil return with stop valve and strainer":
  hr: "Povrat ulja sa zapornim ventilom i hvatačem nečistoća"
  de: "Ölrückführung mit Absperrventil und Sieb"
"Suction pipe with tappings": {hr: "Usisna cijev s odvojcima", de: "Saugrohr mit Stutzen"}
"OS, DN {dn}, branch DN {branch} for RV3":
  hr: "OS, DN {dn}, odvojak DN {branch} za RV3"
  de: "OS, DN {dn}, Stutzen DN {branch} für RV3"
"The top is to be flat within 3 mm, with the bearers flush with it.":
  hr: "Gornja ploha mora biti ravna unutar 3 mm, a poprečni nosači u ravnini s njom."
  de: "Die Oberseite muss auf 3 mm eben sein; die Querträger liegen bündig mit ihr."
"Bolt the machines down first, the compressors on their maker's mounts. Then fit the lines to them.":
  hr: "Najprije pričvrstiti strojeve, kompresore na oslonce proizvođača. Zatim im prilagoditi vodove."
  de: "Zuerst die Maschinen verschrauben, die Verdichter auf den Lagern des Herstellers. Dann die Leitungen anpassen."
"Clamp the valve train in line with the evaporator.":
  hr: "Armaturu kapljevinskog voda stegnuti u osi isparivača."
  de: "Die Armaturenstrecke in der Flucht des Verdampfers befestigen."
"Screw PZH and PSL to each compressor and pipe them to its service ports, on its side of the stop valves.":
  hr: "PZH i PSL pričvrstiti na svaki kompresor i spojiti na njegove servisne priključke, s njegove strane zapornih ventila."
  de: "PZH und PSL an jeden Verdichter schrauben und verdichterseitig der Absperrventile an dessen Serviceanschlüsse legen."
"Fit a regulator OL to each crankcase and tee it into the oil return OR, which starts at the separator's oil outlet with its stop valve and strainer.":
  hr: "Na svaki karter ugraditi regulator OL i T-komadom ga spojiti na povrat ulja OR, koji počinje zapornim ventilom i hvatačem nečistoća na izlazu ulja iz odvajača."
  de: "An jedes Kurbelgehäuse einen Regulator OL bauen und mit einem T-Stück an die Ölrückführung OR anschließen, die mit Absperrventil und Sieb am Ölaustritt des Abscheiders beginnt."
"Screw TSL and FSL to the front beam. V3 is for charging and for the pressure line of EV; strap the sensor of EV to the suction line ahead of it.":
  hr: "TSL i FSL pričvrstiti na prednji nosač. V3 služi za punjenje i za tlačni vod ventila EV; osjetnik ventila EV pričvrstiti na usisni vod ispred njega."
  de: "TSL und FSL an den vorderen Träger schrauben. V3 dient zum Füllen und für die Druckleitung von EV; den Fühler von EV davor an der Saugleitung befestigen."
"The skid and each condenser unit travel separately. Level them and anchor them with M16 before welding.":
  hr: "Strojni sklop i jedinice kondenzatora prevoze se odvojeno. Prije zavarivanja ih nivelirati i usidriti sidrima M16."
  de: "Maschinensatz und Verflüssigereinheiten werden getrennt transportiert. Vor dem Schweißen ausrichten und mit M16 verankern."
"Keep a strip of {width} mm free round the condenser, for the air.":
  hr: "Oko kondenzatora ostaviti slobodan pojas od {width} mm za dotok zraka."
  de: "Um den Verflüssiger einen Streifen von {width} mm für die Luft freihalten."
"In the water lines provide a pocket at N2 for the sensor of TSL, and a tapping at N1 and at N2 for FSL.":
  hr: "U vodovima vode predvidjeti čahuru uz N2 za osjetnik TSL te po jedan odvojak uz N1 i N2 za FSL."
  de: "In den Wasserleitungen bei N2 eine Tauchhülse für den Fühler von TSL und bei N1 und N2 je einen Anschluss für FSL vorsehen."
"Each compressor has its own PZH, PSL and OL.":
  hr: "Svaki kompresor ima svoj PZH, PSL i OL."
  de: "Jeder Verdichter hat eigene PZH, PSL und OL."
