Hexagon screw: {hr: Vijak sa šesterokutnom glavom, de: Sechskantschraube}
Hexagon nut: {hr: Šesterokutna matica, de: Sechskantmutter}
Washer: {hr: Podloška, de: Scheibe}
Weld-neck flange: {hr: Prirubnica s grlom, de: Vorschweißflansch}
Blind flange: {hr: Slijepa prirubnica, de: Blindflansch}
Gasket: {hr: Brtva, de: Dichtung}
Nozzle pipe: {hr: Cijev priključka, de: Stutzenrohr}
Threaded socket: {hr: Navojni kolčak, de: Gewindemuffe}
Screw plug with seal: {hr: Navojni čep s brtvom, de: Verschlussschraube mit Dichtring}
Nameplate bracket: {hr: Nosač natpisne pločice, de: Schildbrücke}
Nameplate with rivets: {hr: Natpisna pločica sa zakovicama, de: Typenschild mit Nieten}
