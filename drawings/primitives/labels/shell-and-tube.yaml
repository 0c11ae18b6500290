# Shell-and-tube exchangers, the air dryer, tubesheets, saddles and lugs. Model-translated.
Shell-and-tube exchanger: {hr: Cijevni izmjenjivač topline, de: Rohrbündelwärmeübertrager}
Compressed-air dryer: {hr: Sušač stlačenog zraka, de: Drucklufttrockner}
Precooler: {hr: Predhladnjak, de: Vorkühler}
Cooler: {hr: Hladnjak, de: Kühler}
Crossover pipe: {hr: Spojni cjevovod, de: Überströmleitung}
Return pipe: {hr: Povratni cjevovod, de: Rückleitung}
Pipe: {hr: Cijev, de: Rohr}
Tube: {hr: Cijev, de: Rohr}
Elbow: {hr: Koljeno, de: Rohrbogen}
Shell: {hr: Plašt, de: Mantel}
Shell course: {hr: Segment plašta, de: Mantelschuss}
Shell cylinder: {hr: Cilindar plašta, de: Mantelzylinder}
Expansion joint with sleeve: {hr: Kompenzator s vodećom cijevi, de: Kompensator mit Leitrohr}
Head: {hr: Komora, de: Haube}
Front head: {hr: Prednja komora, de: Vordere Haube}
Rear head: {hr: Stražnja komora, de: Hintere Haube}
Head cylinder: {hr: Cilindar komore, de: Haubenzylinder}
Dished end: {hr: Podnica, de: Klöpperboden}
Flat end: {hr: Ravna podnica, de: Ebener Boden}
Cone: {hr: Konus, de: Kegel}
Pass partition: {hr: Pregrada prolaza, de: Gangtrennblech}
Gasket with ribs: {hr: Brtva s rebrima, de: Dichtung mit Stegen}
Tubesheet: {hr: Cijevna stijena, de: Rohrboden}
Front tubesheet: {hr: Prednja cijevna stijena, de: Vorderer Rohrboden}
Rear tubesheet: {hr: Stražnja cijevna stijena, de: Hinterer Rohrboden}
Baffle arrangement: {hr: Sklop pregrada, de: Umlenkblechgerüst}
Baffle: {hr: Segmentna pregrada, de: Umlenkblech}
"Baffle, window up": {hr: "Pregrada, okno gore", de: "Umlenkblech, Fenster oben"}
"Baffle, window down": {hr: "Pregrada, okno dolje", de: "Umlenkblech, Fenster unten"}
"Tie rod, threaded": {hr: Navojna zatezna šipka, de: Zugstange mit Gewinde}
First spacer: {hr: Prvi odstojnik, de: Erstes Distanzrohr}
Spacer: {hr: Odstojnik, de: Distanzrohr}
Impingement plate: {hr: Udarna ploča, de: Prallblech}
Sealing strip: {hr: Brtvena letva, de: Dichtleiste}
Wear plate: {hr: Podložni lim sedla, de: Sattelblech}
Saddle web: {hr: Hrbat sedla, de: Sattelsteg}
Saddle rib: {hr: Rebro sedla, de: Sattelrippe}
Base plate: {hr: Temeljna ploča, de: Fußplatte}
Pad: {hr: Podložni lim, de: Verstärkungsblech}

Shell inlet: {hr: Ulaz u plašt, de: Eintritt Mantelseite}
Shell outlet: {hr: Izlaz iz plašta, de: Austritt Mantelseite}
Shell vent: {hr: Odzračivanje plašta, de: Entlüftung Mantel}
Shell drain: {hr: Ispust plašta, de: Entleerung Mantel}
Tube inlet: {hr: Ulaz u cijevi, de: Eintritt Rohrseite}
Tube outlet: {hr: Izlaz iz cijevi, de: Austritt Rohrseite}
Head vent: {hr: Odzračivanje komore, de: Entlüftung Haube}
Head drain: {hr: Ispust komore, de: Entleerung Haube}
Condensate: {hr: Kondenzat, de: Kondensat}
Wet air inlet: {hr: Ulaz vlažnog zraka, de: Eintritt feuchte Luft}
Dry air outlet: {hr: Izlaz suhog zraka, de: Austritt trockene Luft}
Water inlet: {hr: Ulaz vode, de: Wassereintritt}
Water outlet: {hr: Izlaz vode, de: Wasseraustritt}

Shell side: {hr: Strana plašta, de: Mantelseite}
Water: {hr: Voda, de: Wasser}
air: {hr: zrak, de: Luft}
humid air: {hr: vlažni zrak, de: feuchte Luft}
Passes: {hr: Broj prolaza, de: Gänge}
"Corrosion allowance, mm": {hr: "Dodatak na koroziju, mm", de: "Korrosionszuschlag, mm"}
"Surface, m²": {hr: "Površina, m²", de: "Fläche, m²"}
"Mass empty / full of water, kg": {hr: "Masa prazno / s vodom, kg", de: "Masse leer / mit Wasser, kg"}
"Flow, kg/s": {hr: "Protok, kg/s", de: "Massenstrom, kg/s"}
"Inlet temperature, °C": {hr: "Ulazna temperatura, °C", de: "Eintrittstemperatur, °C"}
"Outlet temperature, °C": {hr: "Izlazna temperatura, °C", de: "Austrittstemperatur, °C"}
"Pressure dew point, °C": {hr: "Tlačno rosište, °C", de: "Drucktaupunkt, °C"}
"Pressure drop, kPa": {hr: "Pad tlaka, kPa", de: "Druckverlust, kPa"}
Tube joint: {hr: Spoj cijevi, de: Rohrbefestigung}
"Shell, tubesheet and flange": {hr: "Plašt, cijevna stijena i prirubnica", de: "Mantel, Rohrboden und Flansch"}
"{size}, PS {pressure} bar, ±{travel} mm":
  hr: "{size}, PS {pressure} bar, ±{travel} mm"
  de: "{size}, PS {pressure} bar, ±{travel} mm"

"The cut file has the finished tube holes. Drill them 0.2 smaller and ream to Ra 6.3, free of lengthwise scores.":
  hr: "Datoteka za rezanje ima gotove provrte za cijevi. Bušiti ih 0,2 manje i razvrtati na Ra 6,3, bez uzdužnih brazda."
  de: "Die Schneiddatei enthält die fertigen Rohrlöcher. 0,2 kleiner bohren und auf Ra 6,3 reiben, ohne Längsriefen."
"Seen from the shell side. Mark the top. The far face takes the gasket: machine it to Ra 3.2 to 12.5.":
  hr: "Pogled sa strane plašta. Označiti gornju stranu. Na suprotnu plohu naliježe brtva: obraditi je na Ra 3,2 do 12,5."
  de: "Ansicht von der Mantelseite. Oben kennzeichnen. Die Rückseite ist Dichtfläche: auf Ra 3,2 bis 12,5 bearbeiten."
"Test the plate for laminations where the shell is welded on.":
  hr: "Lim ispitati na dvoplatnost ondje gdje se zavaruje plašt."
  de: "Blech im Bereich der Mantelnaht auf Dopplungen prüfen."
"The windows alternate, as shown. Drill all baffles in one stack, each turned as it is fitted, with a tubesheet as the template.":
  hr: "Okna se izmjenjuju kako je prikazano. Sve pregrade bušiti u paketu, svaku okrenutu kako se ugrađuje, s cijevnom stijenom kao šablonom."
  de: "Die Fenster wechseln wie dargestellt. Alle Umlenkbleche im Paket bohren, jedes in Einbaulage, mit einem Rohrboden als Schablone."
"Line up the holes with a few tubes before the nuts are tightened and locked.":
  hr: "Prije pritezanja i osiguranja matica provrte poravnati s nekoliko cijevi."
  de: "Vor dem Anziehen und Kontern der Muttern die Löcher mit einigen Rohren ausrichten."
"Deburr every hole on both faces.":
  hr: "Skinuti srh sa svih provrta s obje strane."
  de: "Alle Löcher beidseitig entgraten."
"The outer edges of the sealing strips are flush with the baffles.":
  hr: "Vanjski rubovi brtvenih letvi u ravnini su s pregradama."
  de: "Die Außenkanten der Dichtleisten sind bündig mit den Umlenkblechen."
"All plates are centred on the base.":
  hr: "Svi limovi centrirani su na temeljnoj ploči."
  de: "Alle Bleche stehen mittig auf der Fußplatte."
"Lifting lugs stand above the saddles, and drains opposite the nozzles.":
  hr: "Ušice za dizanje stoje iznad sedala, a ispusti nasuprot priključcima."
  de: "Die Tragösen stehen über den Sätteln, die Entleerungen gegenüber den Stutzen."
"Grind all welds flush inside, so that the baffles slide in. Flange holes straddle the centre lines.":
  hr: "Sve zavare iznutra izbrusiti da pregrade mogu ući. Provrti prirubnica leže izvan glavnih osi."
  de: "Alle Nähte innen blecheben schleifen, damit die Umlenkbleche hineingleiten. Flanschlöcher achsfrei."
"Flange holes straddle the centre lines.":
  hr: "Provrti prirubnica leže izvan glavnih osi."
  de: "Flanschlöcher achsfrei."
"Keep the transport bars on the expansion joint until the tubes are fixed at both ends.":
  hr: "Transportne ukrute kompenzatora ostaviti dok cijevi nisu učvršćene na oba kraja."
  de: "Transportsicherung des Kompensators erst entfernen, wenn die Rohre beidseitig befestigt sind."
"Bevel the openings for nozzle pipes at 50° from outside, leaving a root face of 1.5.":
  hr: "Otvore za cijevi priključaka izvana skositi pod 50°, s visinom korijena 1,5."
  de: "Ausschnitte für Stutzenrohre von außen unter 50° anfasen, Steghöhe 1,5."
"Open the bevel to 50° where the edge meets a tubesheet or a flat end.":
  hr: "Rub uz cijevnu stijenu ili ravnu podnicu skositi pod 50°."
  de: "Die Kante am Rohrboden oder ebenen Boden unter 50° anfasen."
"Taper the straight edge from both faces to {width} wide.":
  hr: "Ravni rub obostrano skositi na širinu {width}."
  de: "Die gerade Kante beidseitig auf {width} Breite abschrägen."
"After welding, machine the partitions and the flange face to one plane.":
  hr: "Nakon zavarivanja pregrade i brtvenu plohu prirubnice obraditi u jednu ravninu."
  de: "Nach dem Schweißen Trennbleche und Dichtfläche auf eine Ebene bearbeiten."
"Slide the shell over the baffles. Centre both tubesheets on it, top marks up, and line them up with a few tubes before welding. Then insert the rest.":
  hr: "Plašt navući preko pregrada. Obje cijevne stijene centrirati na plašt, oznakama prema gore, i prije zavarivanja poravnati s nekoliko cijevi. Zatim uvući ostale."
  de: "Mantel über die Umlenkbleche schieben. Beide Rohrböden zentrieren, Markierung oben, und vor dem Schweißen mit einigen Rohren ausrichten. Dann die übrigen einziehen."
"Weld both ends of every tube, then expand it lightly over {depth} mm.":
  hr: "Oba kraja svake cijevi zavariti, zatim lagano uvaljati na duljini {depth} mm."
  de: "Jedes Rohr beidseitig einschweißen, dann auf {depth} mm leicht anwalzen."
"Expand both ends of every tube over {depth} mm, to a wall reduction of 6 to 8 %.":
  hr: "Oba kraja svake cijevi uvaljati na duljini {depth} mm, uz stanjenje stijenke od 6 do 8 %."
  de: "Jedes Rohr beidseitig auf {depth} mm einwalzen, Haftaufweitung 6 bis 8 %."
"Welds that hold pressure: ISO 5817 level B, testing group 3 of EN 13445-5, butt welds with full penetration.":
  hr: "Zavari pod tlakom: ISO 5817 razina B, ispitna skupina 3 prema EN 13445-5, sučeljeni s potpunim provarom."
  de: "Drucktragende Nähte: ISO 5817 Bewertungsgruppe B, Prüfgruppe 3 nach EN 13445-5, Stumpfnähte durchgeschweißt."
"Test with water for 30 minutes: the shell side at {shell} bar with the heads off, then the tube side at {tube} bar.":
  hr: "Ispitati vodom 30 minuta: stranu plašta na {shell} bar bez komora, zatim stranu cijevi na {tube} bar."
  de: "30 Minuten mit Wasser prüfen: Mantelseite ohne Hauben mit {shell} bar, danach die Rohrseite mit {tube} bar."
"Lift empty, by both lugs. Anchors {thread}: tight at the front head, free to slide at the rear.":
  hr: "Dizati prazno, za obje ušice. Sidra {thread}: uz prednju komoru pritegnuta, uz stražnju klizna."
  de: "Nur leer an beiden Tragösen heben. Anker {thread}: an der vorderen Haube fest, an der hinteren gleitend."
"Bolt both flanges to the finished exchangers, with gaskets, and tack the pipe to them there.":
  hr: "Obje prirubnice s brtvama pričvrstiti na gotove izmjenjivače i ondje na njih pripojiti cijev."
  de: "Beide Flansche mit Dichtungen an die fertigen Apparate schrauben und das Rohr dort anheften."
"Mark the top. Fitted upside down, it misses the lanes between the tubes.":
  hr: "Označiti gornju stranu. Ugrađeno naopako, ne poklapa se s prolazima između cijevi."
  de: "Oben kennzeichnen. Verkehrt eingebaut trifft das Teil die Gassen zwischen den Rohren nicht."
"Set the cone's long seam at least 100 mm from that of the cylinder.":
  hr: "Uzdužni zavar konusa odmaknuti najmanje 100 mm od zavara cilindra."
  de: "Die Längsnaht des Kegels mindestens 100 mm gegen die des Zylinders versetzen."
"Test the pipes at {pressure} bar. Each stage has its own design data and nameplate.":
  hr: "Cjevovode ispitati na {pressure} bar. Svaki stupanj ima svoje projektne podatke i natpisnu pločicu."
  de: "Leitungen mit {pressure} bar prüfen. Jede Stufe hat eigene Auslegungsdaten und ein eigenes Typenschild."
"Fit a trap to every condensate connection, and protect the air side with a safety valve.":
  hr: "Na svaki priključak kondenzata ugraditi odvajač, a stranu zraka zaštititi sigurnosnim ventilom."
  de: "An jedem Kondensatanschluss einen Ableiter einbauen und die Luftseite mit einem Sicherheitsventil absichern."
"Lift the stages one at a time, with the pipes taken off.":
  hr: "Stupnjeve dizati pojedinačno, bez cjevovoda."
  de: "Die Stufen einzeln und ohne Leitungen heben."
"Oil the head bolts and tighten them crosswise, in three steps, to {torque} N m.":
  hr: "Vijke komora nauljiti i pritegnuti unakrsno, u tri koraka, na {torque} N m."
  de: "Haubenschrauben ölen und über Kreuz in drei Stufen mit {torque} N m anziehen."
"Drain and dry. Paint carbon steel outside, except for flange faces.":
  hr: "Isprazniti i osušiti. Ugljični čelik obojiti izvana, osim brtvenih površina."
  de: "Entleeren und trocknen. Unlegierten Stahl außen beschichten, außer Dichtflächen."
"Length +4/0. Trim the ends once the tubes are in the tubesheets.":
  hr: "Duljina +4/0. Krajeve skratiti na mjeru kad su cijevi u cijevnim stijenama."
  de: "Länge +4/0. Enden nach dem Einziehen in die Rohrböden auf Maß kürzen."
"Tube holes lie within 0.2 of their true positions.":
  hr: "Provrti za cijevi odstupaju najviše 0,2 od točnog položaja."
  de: "Rohrlöcher weichen höchstens 0,2 von der Solllage ab."
"Drawn upside down: it is fitted with the cut edge below.":
  hr: "Nacrtano naopako: ugrađuje se odrezanim rubom prema dolje."
  de: "Kopfstehend gezeichnet: Einbau mit der Schnittkante nach unten."
"Leave 10 mm of the weld round each wear plate and pad open at its lowest point, as a vent.":
  hr: "Zavar oko svakog podložnog lima ostaviti na najnižem mjestu 10 mm otvoren, kao odušak."
  de: "Die Naht um jedes Sattel- und Verstärkungsblech an der tiefsten Stelle zur Entlüftung 10 mm offen lassen."
"The length includes the root gaps. Trim 2 mm for each butt weld at fit-up, to the assembly's dimensions.":
  hr: "Duljina uključuje razmake u korijenu. Pri sastavljanju skratiti 2 mm po sučeljenom zavaru, na mjere sklopa."
  de: "Die Länge enthält die Wurzelspalte. Beim Anpassen je Stumpfnaht 2 mm kürzen, auf die Maße der Baugruppe."
"Screw the tie rods {depth} mm into the tubesheet.":
  hr: "Zatezne šipke uviti {depth} mm u cijevnu stijenu."
  de: "Die Zugstangen {depth} mm in den Rohrboden einschrauben."
"Pass one baffle through the finished shell first, and dress the rims if it binds.":
  hr: "Najprije jednu pregradu provući kroz gotov plašt; ako zapinje, doraditi rubove."
  de: "Zuerst ein Umlenkblech durch den fertigen Mantel führen; klemmt es, die Ränder nacharbeiten."
"An elbow on the lowest nozzle reaches {depth} mm below the saddles: provide plinths or a trench.":
  hr: "Koljeno na najnižem priključku seže {depth} mm ispod sedala: predvidjeti postolja ili kanal."
  de: "Ein Bogen am untersten Stutzen reicht {depth} mm unter die Sättel: Sockel oder Rohrkanal vorsehen."
"Oil the bolts of the {flange} joints and tighten them crosswise, in three steps, to {torque} N m.":
  hr: "Vijke spojeva {flange} nauljiti i pritegnuti unakrsno, u tri koraka, na {torque} N m."
  de: "Schrauben der Verbindungen {flange} ölen und über Kreuz in drei Stufen mit {torque} N m anziehen."
"Shim the pipe's saddle once the flanges are tight. Anchors {thread}, free to slide.":
  hr: "Sedlo cjevovoda podložiti nakon pritezanja prirubnica. Sidra {thread}, klizna."
  de: "Den Rohrsattel nach dem Anziehen der Flansche unterfüttern. Anker {thread}, gleitend."
"Test the shell side with water at {shell} bar for 30 minutes, with the heads off. Test the tube side with dry nitrogen at {tube} bar, then for leaks with tracer gas, and seal it.":
  hr: "Stranu plašta ispitati vodom na {shell} bar 30 minuta, bez komora. Stranu cijevi ispitati suhim dušikom na {tube} bar, zatim na propuštanje ispitnim plinom, i zatvoriti."
  de: "Mantelseite ohne Hauben 30 Minuten mit Wasser bei {shell} bar prüfen. Rohrseite mit trockenem Stickstoff bei {tube} bar und danach mit Prüfgas auf Dichtheit prüfen, dann verschließen."
"The stock size is that after machining: order the plate at least 3 mm thicker.":
  hr: "Mjera poluproizvoda vrijedi nakon obrade: naručiti lim deblji najmanje 3 mm."
  de: "Das Halbzeugmaß gilt nach der Bearbeitung: das Blech mindestens 3 mm dicker bestellen."
"Partitions are dimensioned to their upper faces. Off the axis they leave a wedge at the wall: fill it with weld before the fillet.":
  hr: "Pregrade prolaza kotirane su do gornje plohe. Izvan osi ostavljaju klin uz stijenku: ispuniti ga zavarom prije kutnog zavara."
  de: "Die Trennbleche sind bis zur Oberseite bemaßt. Außerhalb der Achse bleibt ein Keil zur Wand: vor der Kehlnaht zuschweißen."
"Weld the partitions in from both ends of the cylinder before closing it. Finish their seams from the side nearer the axis.":
  hr: "Pregrade prolaza zavariti s oba kraja cilindra prije zatvaranja. Zavare dovršiti sa strane bliže osi."
  de: "Die Trennbleche vor dem Schließen von beiden Enden des Zylinders einschweißen. Die Nähte von der achsnahen Seite fertigstellen."
"Lift the head by soft slings round its cylinder, never by the partitions or the sockets.":
  hr: "Komoru podizati mekim priveznicama oko cilindra, nikada za pregrade ili kolčake."
  de: "Die Haube mit Rundschlingen um den Zylinder heben, nie an Trennblechen oder Muffen."
"Pressure parts of {grades} need a particular material appraisal (2014/68/EU, Annex I, 4.2).":
  hr: "Za tlačne dijelove od {grades} potrebna je posebna procjena materijala (2014/68/EU, Prilog I., 4.2)."
  de: "Drucktragende Teile aus {grades} erfordern ein Werkstoff-Einzelgutachten (2014/68/EU, Anhang I, 4.2)."
