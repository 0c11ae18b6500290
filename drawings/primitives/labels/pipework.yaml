Connection elbow: {hr: Priključno koljeno, de: Anschlussbogen}
Manifold pipe: {hr: Cijev sabirnika, de: Sammlerrohr}
Clean and dry inside; cap the open ends until assembly.:
  hr: Iznutra očistiti i osušiti; otvorene krajeve začepiti do ugradnje.
  de: Innen reinigen und trocknen; offene Enden bis zum Einbau verschließen.
"Welding elbows: {count} × {size}, 90°, EN 10253-2 type 3D. The cut length includes them.":
  hr: "Koljena za zavarivanje: {count} × {size}, 90°, EN 10253-2 tip 3D. Uračunata su u duljinu rezanja."
  de: "Einschweißbögen: {count} × {size}, 90°, EN 10253-2 Bauart 3D. Die Zuschnittlänge schließt sie ein."
Fluid: {hr: Medij, de: Medium}
water: {hr: voda, de: Wasser}
Refrigerant: {hr: Radna tvar, de: Kältemittel}
Refrigerant inlet: {hr: Ulaz radne tvari, de: Kältemitteleintritt}
Refrigerant outlet: {hr: Izlaz radne tvari, de: Kältemittelaustritt}
Design pressure PS, bar: {hr: 'Najveći dopušteni tlak PS, bar', de: 'Zulässiger Druck PS, bar'}
Design temperature TS, °C: {hr: 'Dopuštena temperatura TS, °C', de: 'Zulässige Temperatur TS, °C'}
Test pressure PT, bar: {hr: 'Ispitni tlak PT, bar', de: 'Prüfdruck PT, bar'}
Volume V, l: {hr: 'Volumen V, l', de: 'Volumen V, l'}
Serial number / year: {hr: Tvornički broj / godina, de: Fabriknummer / Baujahr}
Inlet / outlet, °C: {hr: 'Ulaz / izlaz, °C', de: 'Eintritt / Austritt, °C'}
'Refrigerant side: strength test at {pressure} bar, then leak test with tracer gas. Dry and seal.':
  hr: 'Strana radne tvari: ispitati čvrstoću na {pressure} bar, zatim nepropusnost ispitnim plinom. Osušiti i zatvoriti.'
  de: 'Kältemittelseite: Festigkeitsprüfung mit {pressure} bar, dann Dichtheitsprüfung mit Prüfgas. Trocknen und verschließen.'
Butt-weld the elbows right through, process 141. Where the wall is 3 mm or more, bevel every end at 30°.:
  hr: Koljena sučeljeno zavariti s punim provarom, postupak 141. Kod stijenke od 3 mm naviše sve krajeve skositi pod 30°.
  de: Bögen durchgeschweißt stumpf verbinden, Prozess 141. Ab 3 mm Wand alle Enden mit 30° anfasen.
"Leave 20 mm extra at each open end and trim it on assembly.":
  hr: "Na svakom otvorenom kraju ostaviti 20 mm dodatka i prilagoditi pri montaži."
  de: "An jedem offenen Ende 20 mm Zugabe lassen und bei der Montage anpassen."
"Welds that hold refrigerant: ISO 5817 level B, under a purge of argon or nitrogen, tested to EN 14276.":
  hr: "Zavari pod tlakom radne tvari: ISO 5817 razina B, uz ispiranje argonom ili dušikom, ispitati prema EN 14276."
  de: "Kältemittelführende Nähte: ISO 5817 Gruppe B, unter Argon- oder Stickstoffspülung, Prüfung nach EN 14276."
"Tube {size} with {count} × elbow":
  hr: "Cijev {size} s {count} × koljeno"
  de: "Rohr {size} mit {count} × Bogen"
"Welding elbows to buy": {hr: "Koljena za nabavu", de: "Zu beschaffende Rohrbögen"}
"For lines": {hr: "Za vodove", de: "Für Leitungen"}
