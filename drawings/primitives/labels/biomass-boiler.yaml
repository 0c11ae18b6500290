Air pipe: {hr: Cijev za zrak, de: Luftrohr}
As cut: {hr: Izrezano, de: Zuschnitt}
Ash door: {hr: Vrata pepeljare, de: Aschetür}
Ash drawer: {hr: Ladica za pepeo, de: Aschekasten}
Ash screw: {hr: Puž za pepeo, de: Ascheschnecke}
Ash trough: {hr: Korito za pepeo, de: Aschetrog}
Baffle slab: {hr: Ploča svoda, de: Umlenkstein}
Baffle strip: {hr: Traka uz svod, de: Dichtleiste der Umlenkung}
Bed the board in refractory adhesive, pack its edges with fibre and glue the tape on.: {hr: 'Ploču položiti u vatrostalno ljepilo, rubove ispuniti vlaknima i nalijepiti traku.', de: 'Platte in Feuerfestkleber setzen, Ränder mit Faser ausstopfen und das Band aufkleben.'}
Bevel the upper edge 45° from the face shown, leaving a land of 1.: {hr: 'Gornji rub skositi 45° s prikazane strane, uz zatupljenje 1.', de: 'Oberkante von der gezeigten Seite 45° anfasen, Steghöhe 1.'}
Biomass boiler: {hr: Kotao na biomasu, de: Biomassekessel}
Board {size}: {hr: 'Izolacijska ploča {size}', de: 'Dämmplatte {size}'}
Boiler body: {hr: Tijelo kotla, de: Kesselkörper}
Boiler class, subject to type test: {hr: 'Klasa kotla, uz ispitivanje tipa', de: 'Kesselklasse, vorbehaltlich Typprüfung'}
Both side plates are welded alike. Rear stays are welded like side stays.: {hr: Obje bočne ploče zavaruju se jednako. Stražnje ukrute zavaruju se kao bočne., de: 'Beide Seitenbleche werden gleich geschweißt, die hinteren Stehbolzen wie die seitlichen.'}
Bottom plate: {hr: Donja ploča, de: Bodenblech}
Brace: {hr: Spona, de: Strebe}
Butt-weld the turns to each other and grind the outer edge smooth.: {hr: 'Zavoje međusobno sučeono zavariti, a vanjski rub glatko izbrusiti.', de: Flügel stumpf miteinander verschweißen und die Außenkante glatt schleifen.}
Calculated efficiency: {hr: Izračunani stupanj djelovanja, de: Berechneter Wirkungsgrad}
Casing with insulation: {hr: Oplata s izolacijom, de: Verkleidung mit Dämmung}
Chute flange: {hr: Prirubnica usipa, de: Fallschachtflansch}
Combustion air fan: {hr: Ventilator zraka za izgaranje, de: Verbrennungsluftgebläse}
Corrosion allowance: {hr: Dodatak na koroziju, de: Korrosionszuschlag}
Countersink the stay holes 2 × 45° on the face shown.: {hr: Provrte za ukrute upustiti 2 × 45° s prikazane strane., de: Stehbolzenlöcher auf der gezeigten Seite 2 × 45° ansenken.}
Countersink the stay holes 2 × 45° on the far face.: {hr: Provrte za ukrute upustiti 2 × 45° sa suprotne strane., de: Stehbolzenlöcher auf der Rückseite 2 × 45° ansenken.}
Countersinks and the bevels of the tubesheets face the gas. Stays and upright bars end flush there.: {hr: Upusti i skošenja cijevnih stijena okrenuti su dimnim plinovima. Ukrute i uspravna sidra ondje završavaju u ravnini ploče., de: Senkungen und die Fasen der Rohrböden zeigen zur Gasseite. Stehbolzen und senkrechte Anker enden dort bündig.}
Cross tie bar: {hr: Poprečno sidro, de: Queranker}
Cut the wool to the openings of its panel.: {hr: Vunu izrezati prema otvorima pripadnog lima., de: Wolle nach den Öffnungen des zugehörigen Blechs zuschneiden.}
Design data: {hr: Projektni podaci, de: Auslegungsdaten}
Divider board: {hr: Izolacija pregrade, de: Dämmplatte des Trennblechs}
Door board: {hr: Izolacija vrata, de: Türdämmplatte}
Door clamp with plastic knob: {hr: Zatvarač s plastičnom ručicom, de: Türverschluss mit Kunststoffgriff}
Door tray: {hr: Kaseta vrata, de: Türkasten}
Drain cock with extension: {hr: Slavina za pražnjenje s produžetkom, de: Entleerhahn mit Verlängerung}
Drawer runner: {hr: Vodilica ladice, de: Gleitschiene}
Drive plate: {hr: Ploča pogona, de: Antriebsplatte}
Fill and drain: {hr: Punjenje i pražnjenje, de: Füllen und Entleeren}
? Fit through the front door, from the rear forwards. Bed the side slabs against the plates in refractory mortar; lay the baffle slabs and the grate dry.
: {hr: 'Ugraditi kroz prednja vrata, odostraga prema naprijed. Bočne ploče položiti uz limove u vatrostalni mort, a svod i rešetku na suho.', de: 'Durch die Vordertür von hinten nach vorn einbauen. Seitensteine mit Feuerfestmörtel an die Bleche setzen, Umlenksteine und Rost trocken auflegen.'}
Floor of the jacket: {hr: Dno vodenog plašta, de: Boden des Wassermantels}
Floor of the rear jacket: {hr: Dno stražnjeg plašta, de: Boden des hinteren Mantels}
Floor of the side jacket: {hr: Dno bočnog plašta, de: Boden des Seitenmantels}
Flue fan for 250 °C: {hr: Dimni ventilator za 250 °C, de: Saugzuggebläse für 250 °C}
Flue stub: {hr: Dimnjački nastavak, de: Abgasstutzen}
Flue: {hr: Dimovod, de: Abgas}
Front and rear, left and right are welded alike. Every stay and tie bar has the same weld at its outer end.: {hr: 'Sprijeda i straga, lijevo i desno zavaruje se jednako. Sve ukrute i sidra imaju isti zavar na vanjskom kraju.', de: 'Vorn und hinten, links und rechts wird gleich geschweißt. Alle Stehbolzen und Anker haben außen dieselbe Naht.'}
Front block: {hr: Prednji izolacijski blok, de: Vorderer Dämmblock}
Front door: {hr: Prednja vrata, de: Vordertür}
Front panel: {hr: Prednji lim oplate, de: Vordere Verkleidung}
Front plate: {hr: Prednja ploča, de: Vorderblech}
Fuel hopper: {hr: Spremnik goriva, de: Brennstoffbehälter}
Fuel screw: {hr: Puž za gorivo, de: Stokerschnecke}
Fuel: {hr: Gorivo, de: Brennstoff}
Funnel plate: {hr: Lim lijevka, de: Trichterblech}
Furnace rear wall: {hr: Stražnja stijena ložišta, de: Feuerraumrückwand}
Furnace roof: {hr: Strop ložišta, de: Feuerraumdecke}
Furnace with tube bundle: {hr: Ložište s cijevnim snopom, de: Feuerraum mit Rohrbündel}
Gas-side loss: {hr: Pad tlaka dimnih plinova, de: Heizgasseitiger Widerstand}
Gear motor with torque limit: {hr: Motoreduktor s graničnikom momenta, de: Getriebemotor mit Drehmomentbegrenzung}
Glass-fibre tape: {hr: Traka od staklenih vlakana, de: Glasfaserband}
Grate and furnace lining: {hr: Rešetka i obloga ložišta, de: Rost und Ausmauerung}
Grate: {hr: Rešetka, de: Rost}
Hearth: {hr: Ognjište, de: Rostunterbau}
Heating flow: {hr: Polaz, de: Vorlauf}
Heating return: {hr: Povrat, de: Rücklauf}
Hood cover: {hr: Plašt dimnjače, de: Mantel des Abgassammlers}
Hood end plate: {hr: Čelna ploča dimnjače, de: Stirnblech des Abgassammlers}
Hopper lid: {hr: Poklopac spremnika, de: Behälterdeckel}
Hopper wall: {hr: Stijenka spremnika, de: Behälterwand}
Hot-air igniter: {hr: Upaljač na vrući zrak, de: Heißluftzünder}
Immersion pocket: {hr: Uronska čahura, de: Tauchhülse}
Inlet box: {hr: Usipna kutija, de: Einlaufkasten}
Inner side plate, left: {hr: 'Unutarnja bočna ploča, lijeva', de: 'Inneres Seitenblech, links'}
Inner side plate, right: {hr: 'Unutarnja bočna ploča, desna', de: 'Inneres Seitenblech, rechts'}
Join heat-resisting steel to carbon steel with filler ISO 14343-A W 23 12 L.: {hr: Vatrootporni čelik zavariti na ugljični dodatnim materijalom ISO 14343-A W 23 12 L., de: Hitzebeständigen und unlegierten Stahl mit Zusatz ISO 14343-A W 23 12 L verbinden.}
Ledge for the fireclay: {hr: Nosač šamota, de: Auflageleiste für Schamotte}
Lift empty, by all four lugs, with a spreader.: {hr: 'Dizati prazno, za sve četiri ušice, s poprečnom gredom.', de: 'Nur leer, an allen vier Tragösen und mit Traverse heben.'}
Lifting lug: {hr: Ušica za dizanje, de: Tragöse}
Manufacturer: {hr: Proizvođač, de: Hersteller}
Maximum allowable pressure PS: {hr: Najveći dopušteni tlak PS, de: Maximal zulässiger Druck PS}
Maximum allowable temperature TS: {hr: Najviša dopuštena temperatura TS, de: Maximal zulässige Temperatur TS}
Motors: {hr: Motori, de: Motoren}
Nameplate: {hr: Natpisna pločica, de: Typenschild}
Nominal heat output: {hr: Nazivni toplinski učin, de: Nennwärmeleistung}
'Order of welding: side plates, rear wall and roof; upright bars; tubesheets; tubes; stays.': {hr: 'Redoslijed zavarivanja: bočne ploče, stražnja stijena i strop; uspravna sidra; cijevne stijene; cijevi; ukrute.', de: 'Schweißfolge: Seitenbleche, Rückwand und Decke; senkrechte Anker; Rohrböden; Rohre; Stehbolzen.'}
Outer side plate, left: {hr: 'Vanjska bočna ploča, lijeva', de: 'Äußeres Seitenblech, links'}
Outer side plate, right: {hr: 'Vanjska bočna ploča, desna', de: 'Äußeres Seitenblech, rechts'}
PED category: {hr: Kategorija prema PED-u, de: Kategorie nach DGRL}
Pass divider: {hr: Pregrada prolaza, de: Zugtrennblech}
Plates and stays: {hr: Ploče i ukrute, de: Bleche und Stehbolzen}
Pocket for sensor and limiter: {hr: Čahura osjetnika i graničnika, de: Tauchhülse für Fühler und Begrenzer}
Prepare bevel welds at holes and at the feet of the lugs on fitting. Weld the air boxes gas-tight.: {hr: Žljebove polu-V zavara na provrtima i stopama ušica pripremiti pri sastavljanju. Zračne komore zavariti plinotijesno., de: HV-Nähte an Bohrungen und an den Füßen der Tragösen beim Zusammenbau vorbereiten. Luftkästen gasdicht schweißen.}
Primary air box: {hr: Komora primarnog zraka, de: Primärluftkasten}
Pull out to one right-handed turn of pitch {pitch}.: {hr: 'Razvući u jedan desni zavoj koraka {pitch}.', de: 'Zu einem rechtsgängigen Gang mit Steigung {pitch} ausziehen.'}
Rear door: {hr: Stražnja vrata, de: Hintertür}
Rear panel: {hr: Stražnji lim oplate, de: Hintere Verkleidung}
Rear plate: {hr: Stražnja ploča, de: Rückblech}
Rotary valve with drive: {hr: Ćelijski dozator s pogonom, de: Zellenradschleuse mit Antrieb}
Screw flight: {hr: Zavoj puža, de: Schneckenflügel}
Screw shaft: {hr: Vratilo puža, de: Schneckenwelle}
Secondary air box: {hr: Komora sekundarnog zraka, de: Sekundärluftkasten}
Secondary air plate: {hr: Ploča sekundarnog zraka, de: Sekundärluftplatte}
Serial number and year: {hr: Serijski broj i godina, de: Herstellnummer und Baujahr}
Side panel, left: {hr: 'Bočni lim oplate, lijevi', de: 'Seitenverkleidung, links'}
Side panel, right: {hr: 'Bočni lim oplate, desni', de: 'Seitenverkleidung, rechts'}
Side slab: {hr: Bočna vatrostalna ploča, de: Seitenstein}
Sight glass with shutter: {hr: Kontrolno staklo sa zaslonom, de: Schauglas mit Klappe}
Smoke hood: {hr: Dimnjača, de: Abgassammler}
Smoke tube: {hr: Dimna cijev, de: Rauchrohr}
Stand the boiler on a non-combustible floor.: {hr: Kotao postaviti na negorivu podlogu., de: Kessel auf nicht brennbaren Boden stellen.}
Stay: {hr: Ukruta, de: Stehbolzen}
Stoker flange: {hr: Prirubnica dodavača, de: Stokerflansch}
Stoker housing: {hr: Kućište dodavača, de: Stokergehäuse}
Stoker tube: {hr: Cijev dodavača, de: Stokerrohr}
Stoker: {hr: Pužni dodavač, de: Stoker}
Stone wool, front: {hr: 'Kamena vuna, sprijeda', de: 'Steinwolle, vorn'}
Stone wool, left: {hr: 'Kamena vuna, lijevo', de: 'Steinwolle, links'}
Stone wool, rear: {hr: 'Kamena vuna, straga', de: 'Steinwolle, hinten'}
Stone wool, right: {hr: 'Kamena vuna, desno', de: 'Steinwolle, rechts'}
Stone wool, top: {hr: 'Kamena vuna, gore', de: 'Steinwolle, oben'}
Take the hopper, the stoker and the top of the casing off before lifting.: {hr: 'Prije dizanja skinuti spremnik, dodavač i gornju oplatu.', de: 'Vor dem Heben Behälter, Stoker und obere Verkleidung abbauen.'}
Test pressure PT: {hr: Ispitni tlak PT, de: Prüfdruck PT}
The flange's holes straddle the upright plane. Drill the drive plate to suit the gear motor.: {hr: Provrti prirubnice simetrični su na uspravnu ravninu. Ploču pogona izbušiti prema motoreduktoru., de: Die Flanschlöcher liegen symmetrisch zur senkrechten Ebene. Antriebsplatte passend zum Getriebemotor bohren.}
The upper bolts take the hopper; the screws at the flange go into the front plate.: {hr: Gornji vijci drže spremnik; vijci na prirubnici uvrću se u prednju ploču., de: Die oberen Schrauben halten den Behälter; die Schrauben am Flansch greifen in das Vorderblech.}
Top panel: {hr: Gornji lim oplate, de: Obere Verkleidung}
Top plate: {hr: Gornja ploča, de: Deckblech}
Tube end plate: {hr: Čelna ploča cijevi, de: Rohrstirnplatte}
Type: {hr: Tip, de: Typ}
Upright tie bar: {hr: Uspravno sidro, de: Senkrechter Anker}
Water content: {hr: Sadržaj vode, de: Wasserinhalt}
Weld the four corners tight.: {hr: Sva četiri kuta nepropusno zavariti., de: Die vier Ecken dicht schweißen.}
Weld-on hinge: {hr: Šarka za zavarivanje, de: Anschweißband}
Welding process and filler: {hr: Postupak zavarivanja i dodatni materijal, de: Schweißprozess und Zusatz}
Wood chips: {hr: Drvna sječka, de: Hackgut}
Wood pellets: {hr: Drvni peleti, de: Holzpellets}
'{flow} m³/h, {pressure} Pa': {hr: '{flow} m³/h, {pressure} Pa', de: '{flow} m³/h, {pressure} Pa'}
'{fuel}, moisture up to {moisture} %': {hr: '{fuel}, vlaga do {moisture} %', de: '{fuel}, Wassergehalt bis {moisture} %'}
"Weld the corners of the bin before the legs cover them.":
  hr: "Kutove spremnika zavariti prije nego što ih prekriju noge."
  de: "Die Ecken des Behälters schweißen, bevor die Beine sie verdecken."
"Each foot plate stands out 10 mm beyond both faces of its leg, with its hole inwards.":
  hr: "Svaka stopa viri 10 mm preko oba kraka noge, s provrtom prema unutra."
  de: "Jede Fußplatte steht 10 mm über beide Schenkel ihres Beins vor, Bohrung nach innen."
"Seal every flange and the gear motor's face with heat-resisting sealant: a leak lets the fire burn back.":
  hr: "Sve prirubnice i dosjed motoreduktora zabrtviti vatrootpornim brtvilom: propuštanje omogućuje povrat plamena."
  de: "Alle Flansche und die Anlagefläche des Getriebemotors hitzebeständig abdichten: Falschluft führt zu Rückbrand."
"The undrilled end of the grate lies under the front block.":
  hr: "Nebušeni kraj rešetke leži ispod prednjeg bloka."
  de: "Das ungebohrte Ende des Rosts liegt unter dem vorderen Block."
"The installer fits a safety valve, set to PS at most, to the flow pipe, ahead of any stop valve.":
  hr: "Instalater ugrađuje sigurnosni ventil, podešen najviše na PS, u polazni vod, ispred svakog zapornog ventila."
  de: "Bauseits ein Sicherheitsventil, höchstens auf PS eingestellt, vor jeder Absperrung in den Vorlauf einbauen."
"Ash drive plate":
  hr: "Ploča pogona puža za pepeo"
  de: "Antriebsplatte der Ascheschnecke"
"Drill the tray to suit the sight glass, and screw that on before the board goes in.":
  hr: "Kasetu vrata izbušiti prema kontrolnom staklu i pričvrstiti ga prije ugradnje ploče."
  de: "Türkasten passend zum Schauglas bohren und dieses vor dem Einsetzen der Platte anschrauben."
"Drill to suit the gear motor. Bed on the front plate in heat-resisting sealant.":
  hr: "Izbušiti prema motoreduktoru. Na prednju ploču postaviti s vatrootpornim brtvilom."
  de: "Passend zum Getriebemotor bohren. Mit hitzebeständigem Dichtstoff auf das Vorderblech setzen."
"Each hinge is level with a clamp. Both reach to the face of the tape.":
  hr: "Svaka je šarka u visini jednog zatvarača. Oboje sežu do plohe trake."
  de: "Jedes Band liegt auf Höhe eines Verschlusses. Beide reichen bis zur Fläche des Dichtbands."
"Fix each divider board under its divider with refractory adhesive and two M6 stainless screws, drilled on fitting.":
  hr: "Svaku ploču pričvrstiti ispod pregrade vatrostalnim ljepilom i dvama nehrđajućim vijcima M6; bušiti pri ugradnji."
  de: "Jede Dämmplatte mit feuerfestem Kleber und zwei nichtrostenden Schrauben M6 unter ihrem Trennblech befestigen; bei Montage bohren."
"Fix the baffle strip with refractory adhesive and three heat-resisting screws.":
  hr: "Traku uz svod pričvrstiti vatrostalnim ljepilom i trima vatrootpornim vijcima."
  de: "Dichtleiste mit feuerfestem Kleber und drei hitzebeständigen Schrauben befestigen."
"Hearth and trough butt against the front plate, the runners against the rear plate. Trim what goes between the inner side plates to fit, and snipe its corners clear of the fillets.":
  hr: "Ognjište i korito naliježu na prednju ploču, a vodilice na stražnju. Dijelove između unutarnjih bočnih ploča prilagoditi, a kutove im odrezati uz kutne zavare."
  de: "Rostunterbau und Trog stoßen an das Vorderblech, die Schienen an das Rückblech. Teile zwischen den inneren Seitenblechen einpassen und ihre Ecken an den Kehlnähten ausklinken."
"Heights are to the undersides of the top plate, the dividers and the trough, and to the top of the jacket floors and the hearth.":
  hr: "Visine vrijede do donje strane gornje ploče, pregrada i korita te do gornje strane dna plašta i ognjišta."
  de: "Höhen gelten bis Unterseite von Deckblech, Trennblechen und Trog und bis Oberseite von Mantelböden und Rostunterbau."
"Hold each door centred on its opening and weld its hinges and clamps to the body, fillet a3.":
  hr: "Svaka vrata držati po sredini otvora te šarke i zatvarače zavariti na tijelo, kutni zavar a3."
  de: "Jede Tür mittig auf ihrer Öffnung halten und Bänder und Verschlüsse an den Körper schweißen, Kehlnaht a3."
"Join each fan to its pipe with a sleeve and two clips. Fix the igniter as its maker says, and seal its hole.":
  hr: "Svaki ventilator spojiti s cijevi manžetom i dvjema obujmicama. Upaljač pričvrstiti prema uputi proizvođača i zabrtviti mu provrt."
  de: "Jedes Gebläse mit Manschette und zwei Schellen an sein Rohr anschließen. Zünder nach Herstellerangabe befestigen und seine Bohrung abdichten."
"Join the panels through the lips of the side panels with {count} self-drilling screws ISO 15480 ST4.2 × 16, about 250 mm apart.":
  hr: "Limove spojiti kroz rubove bočnih limova samobušećim vijcima ISO 15480 ST4,2 × 16, {count} kom., na razmaku oko 250 mm."
  de: "Bleche durch die Kanten der Seitenbleche mit {count} Bohrschrauben ISO 15480 ST4,2 × 16 verbinden, Abstand etwa 250 mm."
"Key the drilled end to suit the hollow shaft of the gear motor. The hole takes its retaining pin.":
  hr: "Na bušenom kraju izraditi utor za pero prema šupljem vratilu motoreduktora. Provrt je za sigurnosni zatik."
  de: "Passfedernut am gebohrten Ende passend zur Hohlwelle des Getriebemotors fertigen. Die Bohrung nimmt den Sicherungsstift auf."
"Order of fitting: hood and doors; lining and divider boards; casing; ash screw; stoker; hopper; the rest.":
  hr: "Redoslijed ugradnje: dimnjača i vrata; obloga i ploče pregrada; oplata; puž za pepeo; dodavač; spremnik; ostalo."
  de: "Montagefolge: Abgassammler und Türen; Ausmauerung und Dämmplatten; Verkleidung; Ascheschnecke; Stoker; Behälter; Rest."
"Order of welding: top plate; front and rear plates; jacket floors; outer side plates; cross bars and the outer ends of all stays; connections; lugs. Test with water at PT. Then hearth, trough, dividers, bottom plate and runners.":
  hr: "Redoslijed zavarivanja: gornja ploča; prednja i stražnja ploča; dna plašta; vanjske bočne ploče; poprečna sidra i vanjski krajevi svih ukruta; priključci; ušice. Ispitati vodom na PT. Zatim ognjište, korito, pregrade, donja ploča i vodilice."
  de: "Schweißfolge: Deckblech; Vorder- und Rückblech; Mantelböden; äußere Seitenbleche; Queranker und äußere Enden aller Stehbolzen; Anschlüsse; Ösen. Mit Wasser bei PT prüfen. Dann Rostunterbau, Trog, Trennbleche, Bodenblech und Schienen."
"Pack the gaps beside the front block with fibre. The block may be built up from layers.":
  hr: "Zazore uz prednji blok ispuniti vlaknima. Blok se smije složiti od slojeva."
  de: "Spalte neben dem vorderen Block mit Faser stopfen. Der Block darf aus Lagen bestehen."
"Paint the body, hood, doors and stoker outside for 200 °C, and the hopper. Keep joint faces and threads bare.":
  hr: "Tijelo, dimnjaču, vrata i dodavač izvana obojiti bojom za 200 °C; obojiti i spremnik. Brtvene plohe i navoje ne bojiti."
  de: "Körper, Abgassammler, Türen und Stoker außen für 200 °C beschichten, ebenso den Behälter. Dichtflächen und Gewinde frei lassen."
"Push the screw in from the open end of the tube. Buy the valve first: its height sets that of the hopper.":
  hr: "Puž ugurati s otvorenog kraja cijevi. Najprije nabaviti dozator: njegova visina određuje visinu spremnika."
  de: "Schnecke vom offenen Rohrende einschieben. Zuerst die Schleuse beschaffen: ihre Höhe bestimmt die des Behälters."
"Right-handed: it conveys when it turns anticlockwise, seen from the drilled end.":
  hr: "Desnovojni: transportira pri vrtnji suprotno od kazaljke na satu, gledano s bušenog kraja."
  de: "Rechtsgängig: fördert bei Drehung gegen den Uhrzeigersinn, vom gebohrten Ende gesehen."
"Tack the stays and upright bars with the outer plates of the body slid on as jigs, or those will not fit.":
  hr: "Ukrute i uspravna sidra pripojiti s navučenim vanjskim pločama tijela kao šablonom, inače one poslije neće pristajati."
  de: "Stehbolzen und senkrechte Anker mit den aufgeschobenen Außenblechen als Lehre heften, sonst passen diese später nicht."
"The casing stands on the floor. Put up the end panels, then the top, then the sides.":
  hr: "Oplata stoji na podu. Postaviti čelne limove, zatim gornji, zatim bočne."
  de: "Die Verkleidung steht auf dem Boden. Erst die Stirnbleche, dann das obere Blech, dann die Seiten anbringen."
"The lid lies loose. Pack the feet until the hopper carries the outer end of the stoker, level.":
  hr: "Poklopac leži slobodno. Stope podložiti dok spremnik ne nosi vanjski kraj dodavača vodoravno."
  de: "Der Deckel liegt lose auf. Füße unterlegen, bis der Behälter das äußere Ende des Stokers waagerecht trägt."
"The roof and the rear wall are dimensioned to the faces towards the fire.":
  hr: "Strop i stražnja stijena kotirani su do ploha okrenutih vatri."
  de: "Decke und Rückwand sind bis zu ihren Feuerseiten bemaßt."
"The tubes stand out {length} mm at both ends.":
  hr: "Cijevi vire {length} mm na oba kraja."
  de: "Die Rohre stehen an beiden Enden {length} mm über."
"{power} kW, {speed} rpm, {torque} N m, bore ⌀{bore}":
  hr: "{power} kW, {speed} okr/min, {torque} N m, provrt ⌀{bore}"
  de: "{power} kW, {speed} 1/min, {torque} N m, Bohrung ⌀{bore}"
