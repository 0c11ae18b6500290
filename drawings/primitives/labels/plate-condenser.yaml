Plate condenser: {hr: Pločasti kondenzator, de: Plattenverflüssiger}
Chevron plate: {hr: Orebrena ploča, de: Winkelprägeplatte}
End plate without ports: {hr: Završna ploča bez otvora, de: Endplatte ohne Öffnungen}
Gasket of a water channel: {hr: Brtva vodenog kanala, de: Dichtung eines Wasserkanals}
Weld and port rings of a refrigerant channel: {hr: Zavar i brtveni prstenovi kanala radne tvari, de: Schweißnaht und Dichtringe eines Kältemittelkanals}
Fixed plate: {hr: Nepomična ploča, de: Festplatte}
Fixed plate with nozzles: {hr: Nepomična ploča s priključcima, de: Festplatte mit Stutzen}
Pressure plate: {hr: Pritisna ploča, de: Druckplatte}
Column: {hr: Stup, de: Stütze}
Column with foot: {hr: Stup sa stopom, de: Stütze mit Fuß}
Foot: {hr: Stopa, de: Fuß}
Guide bar: {hr: Vodilica, de: Führungsstange}
Tie bolt, threaded rod: {hr: 'Stezni vijak, navojna šipka', de: 'Spannbolzen, Gewindestange'}
Hot water inlet: {hr: Ulaz tople vode, de: Warmwassereintritt}
Hot water outlet: {hr: Izlaz tople vode, de: Warmwasseraustritt}
Water side: {hr: Vodena strana, de: Wasserseite}
Order of the channels: {hr: Redoslijed kanala, de: Kanalfolge}
for lifting: {hr: za podizanje, de: zum Anheben}
The face towards the pack is to be flat within 0.3 mm.:
  hr: Ploha prema paketu mora biti ravna unutar 0,3 mm.
  de: Die Fläche zum Paket muss auf 0,3 mm eben sein.
Grind the nozzle welds flush on the face towards the pack, and check its flatness afterwards.:
  hr: Zavare priključaka na plohi prema paketu izbrusiti u ravninu i zatim provjeriti ravnost.
  de: Stutzennähte an der Fläche zum Paket bündig schleifen und danach die Ebenheit prüfen.
Stack {count} plates with the chevrons up and down in turn; the first and last channels carry water.:
  hr: Složiti {count} ploča s orebrenjem naizmjence gore i dolje; u prvom i zadnjem kanalu je voda.
  de: '{count} Platten mit der Prägung abwechselnd nach oben und unten einlegen; der erste und letzte Kanal führt Wasser.'
Tighten the tie bolts crosswise until the pack measures {depth} mm. The plate maker's figure prevails.:
  hr: Stezne vijke pritezati unakrsno do mjere paketa {depth} mm. Mjerodavan je podatak proizvođača ploča.
  de: Spannbolzen über Kreuz bis zum Paketmaß {depth} mm anziehen. Die Angabe des Plattenherstellers geht vor.
Test each side with the other open. Protect the water side with a relief valve.:
  hr: Svaku stranu ispitati dok je druga otvorena. Vodenu stranu zaštititi sigurnosnim ventilom.
  de: Jede Seite bei offener Gegenseite prüfen. Die Wasserseite mit einem Sicherheitsventil absichern.
"First plate, with four ring gaskets":
  hr: "Prva ploča, s četiri prstenaste brtve"
  de: "Anfangsplatte mit vier Ringdichtungen"
"The ring gaskets of the first plate face the fixed plate. Order the whole pack from one maker.":
  hr: "Prstenaste brtve prve ploče okrenute su prema nepomičnoj ploči. Cijeli paket naručiti od jednog proizvođača."
  de: "Die Ringdichtungen der Anfangsplatte zeigen zur Festplatte. Das ganze Paket bei einem Hersteller bestellen."
"Lift by the holes in both frame plates, with the pack tightened. Fix the feet with four bolts M16.":
  hr: "Podizati za rupe u objema pločama okvira, sa stegnutim paketom. Stope pričvrstiti s četiri vijka M16."
  de: "Bei gespanntem Paket an den Löchern beider Gestellplatten anheben. Die Füße mit vier Schrauben M16 befestigen."
"Seen from the pack. On this face, bevel the nozzle holes at 50° to these depths: {size}.":
  hr: "Pogled od paketa. Na ovoj strani otvore priključaka skositi pod 50° do ovih dubina: {size}."
  de: "Vom Paket aus gesehen. Auf dieser Seite die Stutzenlöcher unter 50° auf diese Tiefen anfasen: {size}."
"No shackle spans the frame plates: pass a bolt M27, class 8.8, through each hole and sling it on both sides.":
  hr: "Škopac ne obuhvaća ploče okvira: kroz svaku rupu provući vijak M27, razreda 8.8, i zahvatiti ga s obje strane."
  de: "Kein Schäkel umgreift die Gestellplatten: durch jedes Loch eine Schraube M27, 8.8, stecken und beidseitig anschlagen."
