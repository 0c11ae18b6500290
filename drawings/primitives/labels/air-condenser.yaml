Air-cooled condenser: {hr: Zrakom hlađeni kondenzator, de: Luftgekühlter Verflüssiger}
Condenser unit: {hr: Jedinica kondenzatora, de: Verflüssigereinheit}
Condenser coil: {hr: Lamelni blok kondenzatora, de: Verflüssigerblock}
Return bend within a row: {hr: Povratni luk unutar reda, de: Umlenkbogen in der Reihe}
Return bend between rows: {hr: Povratni luk između redova, de: Umlenkbogen zwischen Reihen}
Coil tube: {hr: Cijev bloka, de: Kernrohr}
End plate, far end: {hr: 'Čeona stranica, strana lukova', de: 'Endblech, Umlenkseite'}
End plate, header end: {hr: 'Čeona stranica, strana sabirnika', de: 'Endblech, Sammlerseite'}
Intermediate tube plate: {hr: Međustranica, de: Zwischenblech}
Side wall, front: {hr: 'Bočna stranica, prednja', de: 'Seitenwand, vorn'}
Side wall, back: {hr: 'Bočna stranica, stražnja', de: 'Seitenwand, hinten'}
Hot-gas manifold: {hr: Razdjelnik vruće pare, de: Heißgasverteiler}
Condensate manifold: {hr: Sabirnik kondenzata, de: Kondensatsammler}
Stand: {hr: Postolje, de: Untergestell}
Cross tie: {hr: Poprečna spona, de: Querriegel}
Each coil: {hr: Svaki blok, de: Je Block}
Condensing / air inlet, °C: {hr: 'Kondenzacija / ulaz zraka, °C', de: 'Verflüssigung / Lufteintritt, °C'}
Header end: {hr: Strana sabirnika, de: Sammlerseite}
Far end: {hr: Strana lukova, de: Umlenkseite}
Circuiting diagram, seen from the header end: {hr: 'Shema spajanja cijevi, pogled sa strane sabirnika', de: 'Rohrschaltplan, von der Sammlerseite gesehen'}
Return bend at the header end: {hr: Luk na strani sabirnika, de: Umlenkbogen auf der Sammlerseite}
Return bend at the far end: {hr: Luk na suprotnoj strani, de: Umlenkbogen auf der Gegenseite}
'{circuits} equal circuits of {tubes} tubes, numbered from the front side wall. Row A is on top.':
  hr: 'Jednakih krugova: {circuits}, cijevi u svakom: {tubes}; broje se od prednje bočne stranice. Red A je gore.'
  de: '{circuits} gleiche Stränge mit je {tubes} Rohren, von der vorderen Seitenwand aus gezählt. Reihe A liegt oben.'
Blow through every circuit before the headers are fitted.:
  hr: Prije ugradnje sabirnika propuhati svaki krug.
  de: Vor dem Anbau der Sammler jeden Strang durchblasen.
Holes are shown as formed. Draw each into a collar {height} mm high, which spaces the fins.:
  hr: Rupe su prikazane nakon oblikovanja. Svaku izvući u ovratnik visine {height} mm, koji drži razmak lamela.
  de: Löcher sind fertig geformt dargestellt. Jedes zu einem {height} mm hohen Kragen ziehen, der den Lamellenabstand hält.
Lace the tubes through tube plates and fins, at a fin pitch of {pitch} mm, and expand them.:
  hr: Cijevi provući kroz stranice i lamele, s korakom lamela {pitch} mm, i proširiti ih.
  de: Rohre durch Bleche und Lamellen stecken, Lamellenteilung {pitch} mm, und aufweiten.
Fit the return bends by the circuiting diagram, purging with nitrogen; then headers, then side walls.:
  hr: Lukove ugraditi prema shemi spajanja uz ispiranje dušikom; zatim sabirnike, pa bočne stranice.
  de: Umlenkbögen nach Rohrschaltplan unter Stickstoffspülung anbringen; dann Sammler, dann Seitenwände.
Line the holes for the headers with an elastomer strip.:
  hr: Otvore za sabirnike obložiti elastomernom trakom.
  de: Die Öffnungen für die Sammler mit einem Elastomerstreifen auskleiden.
Weld the nameplate bracket to the side wall before fitting it, and repair the zinc.:
  hr: Nosač natpisne pločice zavariti na bočnu stranicu prije ugradnje i popraviti pocinčanje.
  de: Schildbrücke vor dem Einbau an die Seitenwand schweißen und die Verzinkung ausbessern.
Braze copper to steel with a silver alloy free of phosphorus, after all welding.:
  hr: Bakar na čelik lemiti srebrnim lemom bez fosfora, nakon svih zavarivanja.
  de: Kupfer an Stahl nach allen Schweißarbeiten mit phosphorfreiem Silberlot hartlöten.
Ties, lugs and foot plates are centred on the legs. The diagonals may differ by 3 mm.:
  hr: Spone, uške i stope su u osi nogu. Dijagonale se smiju razlikovati za 3 mm.
  de: Riegel, Ösen und Fußplatten sitzen mittig zu den Beinen. Die Diagonalen dürfen um 3 mm abweichen.
Seal the plenum to the coil with foam tape.: {hr: Komoru zabrtviti prema bloku pjenastom trakom., de: Die Luftkammer mit Schaumband gegen den Block abdichten.}
Lift by the four lugs with a spreader beam, never by the headers.:
  hr: Podizati za četiri uške pomoću traverze, nikada za sabirnike.
  de: Mit einer Traverse an den vier Ösen anheben, nie an den Sammlern.
"Return bend": {hr: "Povratni luk", de: "Umlenkbogen"}
"Coil manifold": {hr: "Sabirnik blokova", de: "Blocksammelleitung"}
"This is the length after expanding: add for shrinkage.":
  hr: "Ovo je duljina nakon proširivanja: dodati za skraćenje."
  de: "Dies ist die Länge nach dem Aufweiten: Zugabe für Schrumpfung vorsehen."
"Beyond it, form a socket at each end: ⌀{bore} inside, {depth} deep.":
  hr: "Izvan nje na svakom kraju oblikovati naglavak: ⌀{bore} iznutra, dubine {depth}."
  de: "Zusätzlich an jedem Ende eine Muffe formen: ⌀{bore} innen, {depth} tief."
"Braze copper to copper with a copper-phosphorus filler, ISO 17672.":
  hr: "Bakar na bakar lemiti bakreno-fosfornim lemom, ISO 17672."
  de: "Kupfer an Kupfer mit Kupfer-Phosphor-Lot nach ISO 17672 hartlöten."
"Level the units and fix every foot with two anchors M16, before any line is welded on.":
  hr: "Prije zavarivanja vodova jedinice nivelirati i svaku stopu pričvrstiti s dva sidra M16."
  de: "Vor dem Anschweißen der Leitungen die Einheiten ausrichten und jeden Fuß mit zwei Ankern M16 befestigen."
"Keep a strip of {width} mm free all round, for the air.":
  hr: "Uokolo ostaviti slobodan pojas od {width} mm za dotok zraka."
  de: "Ringsum einen Streifen von {width} mm für die Luft freihalten."
"After the leak test, coat the steel headers and lines to ISO 12944, category C4.":
  hr: "Nakon ispitivanja nepropusnosti čelične sabirnike i vodove zaštititi prema ISO 12944, kategorija C4."
  de: "Nach der Dichtheitsprüfung Stahlsammler und Leitungen nach ISO 12944, Kategorie C4, beschichten."
