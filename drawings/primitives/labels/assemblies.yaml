Isometric view: {hr: Izometrijski prikaz, de: Isometrische Ansicht}
"{views}: see sheet {index}": {hr: "{views}: vidi list {index}", de: "{views}: siehe Blatt {index}"}
Exploded view: {hr: Rastavljeni prikaz, de: Explosionsdarstellung}
Item: {hr: Poz., de: Pos.}
Qty: {hr: Kom., de: Menge}
Name: {hr: Naziv, de: Benennung}
Part number: {hr: Broj dijela, de: Sachnummer}
Size, standard: {hr: "Mjere, norma", de: "Abmessung, Norm"}
kg each: {hr: kg/kom., de: kg/Stk.}
Sub-assembly: {hr: Podsklop, de: Baugruppe}
Connections: {hr: Priključci, de: Anschlüsse}
Mark: {hr: Oznaka, de: Kennung}
Service: {hr: Namjena, de: Verwendung}
Size: {hr: Veličina, de: Größe}
Rating: {hr: Nazivni tlak, de: Druckstufe}
Standard: {hr: Norma, de: Norm}
Welds: {hr: Zavari, de: Schweißnähte}
Weld: {hr: Zavar, de: Naht}
Items: {hr: Pozicije, de: Positionen}
Seam: {hr: Vrsta spoja, de: Nahtart}
Process: {hr: Postupak, de: Prozess}
Length each: {hr: Duljina jednog, de: Länge je Naht}
fillet: {hr: kutni, de: Kehlnaht}
square butt: {hr: I-spoj, de: I-Naht}
single-V butt: {hr: V-spoj, de: V-Naht}
single-bevel butt: {hr: polu-V-spoj, de: HV-Naht}
resistance seam: {hr: šavni elektrootporni, de: Rollennaht}
brazed: {hr: tvrdo lemljeni, de: Hartlötnaht}
manual metal arc: {hr: REL, de: Lichtbogenhandschweißen}
submerged arc: {hr: EPP, de: Unterpulverschweißen}
MIG: {hr: MIG, de: MIG}
MAG: {hr: MAG, de: MAG}
MAG, flux-cored: {hr: MAG punjenom žicom, de: MAG mit Fülldraht}
TIG: {hr: TIG, de: WIG}
flame brazing: {hr: tvrdo plameno lemljenje, de: Flammhartlöten}
"Weld symbols to ISO 2553, system A. Processes to ISO 4063: {processes}.":
  hr: "Oznake zavara prema ISO 2553, sustav A. Postupci prema ISO 4063: {processes}."
  de: "Schweißsymbole nach ISO 2553, System A. Prozesse nach ISO 4063: {processes}."
