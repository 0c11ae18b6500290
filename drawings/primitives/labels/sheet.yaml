# The frame, stock names and part sheets. Model-translated.
Owner: {hr: Vlasnik, de: Eigentümer}
Title: {hr: Naziv, de: Benennung}
Customer: {hr: Naručitelj, de: Kunde}
Drawing number: {hr: Broj crteža, de: Zeichnungsnummer}
Rev.: {hr: Izm., de: Änd.}
Date of issue: {hr: Datum izdavanja, de: Ausgabedatum}
Date: {hr: Datum, de: Datum}
Change: {hr: Opis izmjene, de: Änderung}
Sheet: {hr: List, de: Blatt}
Drawn by: {hr: Crtao, de: Erstellt von}
Checked by: {hr: Pregledao, de: Geprüft von}
Approved by: {hr: Odobrio, de: Genehmigt von}
Document type: {hr: Vrsta dokumenta, de: Dokumentenart}
General tolerances: {hr: Opće tolerancije, de: Allgemeintoleranzen}
Dimensions in: {hr: Mjere u, de: Maße in}
Scale: {hr: Mjerilo, de: Maßstab}
Per machine: {hr: Po stroju, de: Je Maschine}
Material: {hr: Materijal, de: Werkstoff}
Stock: {hr: Sirove mjere, de: Halbzeug}
"Mass, kg": {hr: "Masa, kg", de: "Masse, kg"}
Projection: {hr: Projiciranje, de: Projektion}
Diagram: {hr: Shema, de: Schema}
Part drawing: {hr: Radionički crtež, de: Einzelteilzeichnung}
Assembly drawing: {hr: Sklopni crtež, de: Baugruppenzeichnung}
General arrangement: {hr: Glavni sklopni crtež, de: Gesamtzeichnung}
NOT FOR MANUFACTURE: {hr: NIJE ZA IZRADU, de: NICHT ZUR FERTIGUNG}

"Plate {size}": {hr: "Lim {size}", de: "Blech {size}"}
"Sheet {size}": {hr: "Lim {size}", de: "Blech {size}"}
"Tube {size}": {hr: "Cijev {size}", de: "Rohr {size}"}
"Round {size}": {hr: "Šipka {size}", de: "Rund {size}"}
"Flat {size}": {hr: "Plosnati profil {size}", de: "Flach {size}"}
"Square {size}": {hr: "Kvadratna šipka {size}", de: "Vierkant {size}"}
"Angle {size}": {hr: "L-profil {size}", de: "Winkel {size}"}
"Channel {size}": {hr: "U-profil {size}", de: "U-Profil {size}"}
"Hollow section {size}": {hr: "Šuplji profil {size}", de: "Hohlprofil {size}"}
"Dished end {size}": {hr: "Podnica {size}", de: "Gewölbter Boden {size}"}

"on ⌀{circle}": {hr: "na ⌀{circle}", de: "auf ⌀{circle}"}
"equally spaced, first at {angle}°": {hr: "jednoliko, prvi na {angle}°", de: "gleich geteilt, erste bei {angle}°"}
"tap {thread}": {hr: "narezati {thread}", de: "Gewinde {thread}"}
"{depth} deep, from this face": {hr: "dubina {depth}, s ove strane", de: "{depth} tief, von dieser Seite"}
"slot {width} × {length}": {hr: "utor {width} × {length}", de: "Langloch {width} × {length}"}
"slot {width} wide": {hr: "prorez širine {width}", de: "Schlitz {width} breit"}
"{count} equal cut-outs": {hr: "jednakih izreza: {count}", de: "{count} gleiche Ausschnitte"}
see table: {hr: vidi tablicu, de: siehe Tabelle}
"x, y from the centre": {hr: "x, y od središta", de: "x, y ab Mitte"}
"x, y from the left and lower edge": {hr: "x, y od lijevog i donjeg ruba", de: "x, y ab linker und unterer Kante"}
Hole patterns: {hr: Rasporedi provrta, de: Lochbilder}
First y: {hr: Prvi y, de: Erstes y}
Along x: {hr: Duž x, de: Entlang x}
Along y: {hr: Duž y, de: Entlang y}
"Rows of holes ⌀{diameter}": {hr: "Redovi provrta ⌀{diameter}", de: "Lochreihen ⌀{diameter}"}
Row: {hr: Red, de: Reihe}
First x: {hr: Prvi x, de: Erstes x}
Holes: {hr: Provrti, de: Löcher}
Pitch: {hr: Korak, de: Teilung}
Hole pitch: {hr: Korak provrta, de: Lochteilung}
Tube hole: {hr: Provrt za cijev, de: Rohrloch}
tube limit: {hr: granica snopa, de: Rohrhüllkreis}
through: {hr: prolazno, de: durchgehend}
near wall only: {hr: samo bliža stijenka, de: nur vordere Wand}
far wall only: {hr: samo dalja stijenka, de: nur hintere Wand}
lower wall only: {hr: samo donja stijenka, de: nur untere Wand}
upper wall only: {hr: samo gornja stijenka, de: nur obere Wand}
inside: {hr: iznutra, de: innen}
outside: {hr: izvana, de: außen}
on the face shown: {hr: na prikazanoj strani, de: auf der dargestellten Seite}
"{width} wide in the flat": {hr: "razvijena širina {width}", de: "abgewickelt {width} breit"}
seam: {hr: šav, de: Naht}
start: {hr: početak, de: Anfang}

"Edge, all round": {hr: "Rub, po obodu", de: "Kante, umlaufend"}
The bevel opens towards the face shown.:
  hr: Skošenje je otvoreno prema prikazanoj strani.
  de: Die Fase öffnet sich zur gezeigten Seite.
Left end: {hr: Lijevi kraj, de: Linkes Ende}
Right end: {hr: Desni kraj, de: Rechtes Ende}
Both ends: {hr: Oba kraja, de: Beide Enden}
"Ends square, deburred.": {hr: "Krajeve rezati okomito, skinuti srh.", de: "Enden rechtwinklig, entgratet."}
"Other end square, deburred.": {hr: "Drugi kraj rezati okomito, skinuti srh.", de: "Anderes Ende rechtwinklig, entgratet."}
A-A shows every row of holes in one plane.:
  hr: A-A prikazuje sve redove provrta u jednoj ravnini.
  de: A-A zeigt alle Lochreihen in einer Ebene.
"The wall must be at least {wall} after forming.":
  hr: "Stijenka nakon oblikovanja najmanje {wall}."
  de: "Wanddicke nach dem Umformen mindestens {wall}."

Development: {hr: Razvijeni plašt, de: Abwicklung}
As formed: {hr: Oblikovano, de: Umgeformt}
"Developed at mid-thickness and seen from outside. The girth allows nothing for the long seam or for pre-bending.":
  hr: "Razvijeno po sredini debljine i gledano izvana. Opseg je bez dodatka za uzdužni šav i predsavijanje."
  de: "Abgewickelt in Blechmitte und von außen gesehen. Der Umfang enthält keine Zugabe für Längsnaht oder Anbiegen."
"Close the seam with a full-penetration butt weld. Outside girth {girth}.":
  hr: "Šav zavariti sučeljeno s punim provarom. Vanjski opseg {girth}."
  de: "Längsnaht als durchgeschweißte Stumpfnaht. Außenumfang {girth}."
"The development is a sector of {angle}°, {slant} wide.":
  hr: "Razvijeni plašt je isječak od {angle}°, širine {slant}."
  de: "Die Abwicklung ist ein Sektor von {angle}°, {slant} breit."
Openings are round when seen along their axes; the cut file has their developed contours.:
  hr: Otvori su kružni gledano duž svoje osi; razvijene konture su u datoteci za rezanje.
  de: Öffnungen sind in Achsrichtung gesehen rund; die Schneiddatei enthält ihre abgewickelten Konturen.

Flat pattern: {hr: Razvijeni oblik, de: Abwicklung}
"{letter}-{letter}, formed": {hr: "{letter}-{letter}, savijeno", de: "{letter}-{letter}, gekantet"}
"UP {angle}° R{radius}": {hr: "GORE {angle}° R{radius}", de: "OBEN {angle}° R{radius}"}
"DOWN {angle}° R{radius}": {hr: "DOLJE {angle}° R{radius}", de: "UNTEN {angle}° R{radius}"}
"Inside radius {radius}, K-factor {k}. Bend lines are the middles of the bends.":
  hr: "Unutarnji polumjer {radius}, K-faktor {k}. Linije savijanja su sredine pregiba."
  de: "Innenradius {radius}, K-Faktor {k}. Biegelinien liegen in der Mitte der Biegung."
Formed sizes are outside ones. UP is towards the viewer of the flat pattern.:
  hr: Mjere savijenog dijela su vanjske. GORE znači prema promatraču razvijenog oblika.
  de: Maße des gekanteten Teils sind Außenmaße. OBEN heißt zum Betrachter der Abwicklung hin.

Bending table: {hr: Tablica savijanja, de: Biegetabelle}
Step: {hr: Korak, de: Schritt}
Straight: {hr: Ravni dio, de: Gerade}
Rotation: {hr: Zakret, de: Drehung}
Bend: {hr: Kut savijanja, de: Biegewinkel}
Radius: {hr: Polumjer, de: Radius}
"Cut length {length}.": {hr: "Duljina rezanja {length}.", de: "Zuschnittlänge {length}."}
Radius and cut length are on the centre line. Cut the ends square and deburr them.:
  hr: Polumjer i duljina rezanja odnose se na os cijevi. Krajeve rezati okomito, skinuti srh.
  de: Radius und Zuschnittlänge gelten für die Mittellinie. Enden rechtwinklig, entgratet.
"A positive rotation turns the plane of bending clockwise, looking along the tube from its start.":
  hr: "Pozitivan zakret okreće ravninu savijanja u smjeru kazaljke na satu, gledano od početka cijevi."
  de: "Eine positive Drehung dreht die Biegeebene im Uhrzeigersinn, vom Rohranfang aus gesehen."
"The bend lines lie {size} from the edges of the blank. At each corner the walls reach {ear} past their bends, to meet for welding.":
  hr: "Linije savijanja udaljene su {size} od rubova razvijenog lima. U svakom kutu stranice sežu {ear} preko savijanja, da se sastanu za zavarivanje."
  de: "Die Biegelinien liegen {size} von den Kanten des Zuschnitts. An jeder Ecke reichen die Wände {ear} über die Biegung hinaus, damit sie zum Schweißen zusammentreffen."
