# Radiator banks, their pumps and the balancing sets. Model-translated.
Transformer cooling plant: {hr: Rashladni uređaj transformatora, de: Transformatorkühlanlage}
Radiator bank: {hr: Baterija radijatora, de: Radiatorenbatterie}
Panel radiator: {hr: Pločasti radijator, de: Plattenradiator}
Radiator plate: {hr: Članak radijatora, de: Radiatorglied}
Shortened plate: {hr: Skraćeni članak, de: Gekürztes Glied}
Pressed sheet: {hr: Prešani lim, de: Halbschale}
Radiator header: {hr: Sabirna cijev radijatora, de: Radiator-Sammelrohr}
Drop pipe: {hr: Silazna cijev, de: Fallrohr}
Elbow 90°: {hr: Koljeno 90°, de: Rohrbogen 90°}
Bracing rod: {hr: Šipka za ukrutu, de: Aussteifungsstab}
End plate: {hr: Čeona ploča, de: Endplatte}
Saddle: {hr: Sedlo, de: Sattel}
Sole plate: {hr: Podložna ploča, de: Sohlplatte}
Lifting eye: {hr: Uška za dizanje, de: Hebeöse}
Collectors: {hr: Kolektori, de: Sammler}
Collector pipe: {hr: Cijev kolektora, de: Sammlerrohr}
Bearing plate: {hr: Ležajna ploča, de: Auflagerplatte}
Post: {hr: Stup, de: Pfosten}
Post cap: {hr: Kapa stupa, de: Kopfplatte}
Support frame: {hr: Nosivi okvir, de: Traggestell}
Leg: {hr: Noga, de: Stütze}
Leg cap: {hr: Poklopac noge, de: Stützendeckel}
Cross beam: {hr: Poprečna greda, de: Querträger}
Rail: {hr: Uzdužni nosač, de: Längsträger}
Foot plate: {hr: Stopa, de: Fußplatte}
Fan deck: {hr: Ploča ventilatora, de: Ventilatorplatte}
Earthing lug: {hr: Uška za uzemljenje, de: Erdungslasche}
"Butterfly valve, lugged": {hr: Leptirasti zatvarač s navojnim ušicama, de: Absperrklappe mit Gewindeaugen}
"{size}, {length} long, for oil": {hr: "{size}, duljina {length}, za ulje", de: "{size}, Baulänge {length}, für Öl"}
In-line oil pump: {hr: Cijevna uljna pumpa, de: Inline-Ölpumpe}
Pump stand: {hr: Postolje pumpe, de: Pumpenstütze}
"Balancing set, winding {name}": {hr: "Regulacijski sklop, namot {name}", de: "Drosselsatz, Wicklung {name}"}
Balancing sets on their carrier: {hr: Regulacijski sklopovi na nosaču, de: Drosselsätze auf Transportträger}
Balancing sleeve: {hr: Regulacijska čahura, de: Drosselhülse}
Sleeve plate: {hr: Ploča čahura, de: Hülsenplatte}
Carrier: {hr: Transportni nosač, de: Transportträger}
Air: {hr: Zrak, de: Luft}
Vent: {hr: Odzračivanje, de: Entlüftung}
Drain: {hr: Ispust, de: Entleerung}
Oil inlet: {hr: Ulaz ulja, de: Öleintritt}
Oil outlet: {hr: Izlaz ulja, de: Ölaustritt}
Oil from the tank: {hr: Ulje iz kotla, de: Öl vom Kessel}
Oil to the tank: {hr: Ulje u kotao, de: Öl zum Kessel}
Oil side: {hr: Uljna strana, de: Ölseite}
Kind of cooling: {hr: Vrsta hlađenja, de: Kühlungsart}
"Loss given off, kW": {hr: "Odvedeni gubici, kW", de: "Abgeführte Verluste, kW"}
"Top-oil rise, K": {hr: "Zagrijanje gornjeg ulja, K", de: "Übertemperatur Öl oben, K"}
"Hot-spot rise, K": {hr: "Zagrijanje najtoplije točke, K", de: "Heißpunkt-Übertemperatur, K"}
"Oil flow, m³/h": {hr: "Protok ulja, m³/h", de: "Ölstrom, m³/h"}
"Cooling surface, m²": {hr: "Rashladna površina, m²", de: "Kühlfläche, m²"}
Shown from the raised side. Both ends are alike.:
  hr: Prikazano s ispupčene strane. Oba su kraja jednaka.
  de: Ansicht auf die erhabene Seite. Beide Enden sind gleich.
"Cut the blank to its finished size and hold the rim while pressing, so that only the slopes stretch.":
  hr: "Lim izrezati na gotovu mjeru i pri prešanju držati rub, tako da se rastežu samo kosine."
  de: "Zuschnitt auf Fertigmaß; Rand beim Pressen festhalten, sodass sich nur die Schrägen dehnen."
"All slopes are as in A-A, those at the ends too.":
  hr: "Sve su kosine kao u presjeku A-A, pa i one na krajevima."
  de: "Alle Schrägen wie in A-A, auch die an den Enden."
Round every pressed edge to R2.: {hr: Sve prešane bridove zaobliti na R2., de: Alle gepressten Kanten mit R2 runden.}
"Lay the two sheets rim to rim, channels outward. Seam weld the whole rim and the full length of every land.":
  hr: "Dva lima složiti rub na rub, kanalima prema van. Šavno zavariti cijeli rub i svaki žlijeb po cijeloj duljini."
  de: "Beide Halbschalen Rand auf Rand legen, Kanäle nach außen. Den ganzen Rand und jeden Steg auf voller Länge rollennahtschweißen."
"Both notches stay open: the oil passes through them.":
  hr: "Oba izreza ostaju otvorena: kroz njih teče ulje."
  de: "Beide Ausschnitte bleiben offen: Durch sie fließt das Öl."
"Centre each plate over its slot and weld it oil-tight all round its notch, one plate after the other.":
  hr: "Svaki članak centrirati nad prorezom i nepropusno zavariti oko cijelog izreza, jedan za drugim."
  de: "Jedes Glied mittig über seinen Schlitz setzen und rund um den Ausschnitt öldicht schweißen, eines nach dem anderen."
"The two flange faces lie in one plane within 0.5 mm, with their bolt holes straddling the vertical.":
  hr: "Brtvene plohe obiju prirubnica leže u istoj ravnini unutar 0,5 mm, s rupama simetrično oko okomice."
  de: "Beide Dichtflächen liegen auf 0,5 mm in einer Ebene, die Schraubenlöcher symmetrisch zur Senkrechten."
"Leak test under oil at {pressure} bar for 30 min. No water inside.":
  hr: "Ispitati nepropusnost uljem na {pressure} bar, 30 min. Unutra ne smije biti vode."
  de: "Dichtheitsprüfung mit Öl bei {pressure} bar, 30 min. Kein Wasser im Inneren."
"Inside: free of scale, spatter and swarf; flush with warm transformer oil, then seal.":
  hr: "Iznutra: bez okujine, prskotina i strugotine; isprati toplim transformatorskim uljem i zatvoriti."
  de: "Innen: frei von Zunder, Spritzern und Spänen; mit warmem Transformatorenöl spülen, dann verschließen."
"Outside: blast to Sa 2½ and coat to ISO 12944, category C4. Keep gasket faces and threads bare.":
  hr: "Izvana: pjeskariti do Sa 2½ i zaštititi prema ISO 12944, kategorija C4. Brtvene plohe i navoje ne bojiti."
  de: "Außen: auf Sa 2½ strahlen und nach ISO 12944, Kategorie C4, beschichten. Dichtflächen und Gewinde freihalten."
"Blast to Sa 2½ and coat to ISO 12944, category C4.":
  hr: "Pjeskariti do Sa 2½ i zaštititi prema ISO 12944, kategorija C4."
  de: "Auf Sa 2½ strahlen und nach ISO 12944, Kategorie C4, beschichten."
"Weld the branch flanges in a jig: each pair lies in one plane within 0.5 mm, holes straddling the vertical.":
  hr: "Prirubnice ogranaka zavariti u napravi: svaki par u istoj ravnini unutar 0,5 mm, rupe simetrično oko okomice."
  de: "Stutzenflansche in einer Vorrichtung schweißen: jedes Paar auf 0,5 mm in einer Ebene, Löcher symmetrisch zur Senkrechten."
"Caps, saddles and bearing plates are centred on the posts; the eyes are over the end posts.":
  hr: "Kape, sedla i ležajne ploče centrirani su na stupove; uške su iznad krajnjih stupova."
  de: "Kopfplatten, Sättel und Auflagerplatten mittig zu den Pfosten; die Ösen über den Endpfosten."
The eyes lift the empty collectors alone.:
  hr: Uške služe samo za dizanje praznih kolektora.
  de: Die Ösen heben nur die leeren Sammler.
The frame is symmetrical about its long axis. The tops of the four rails lie in one plane within 2 mm.:
  hr: Okvir je simetričan oko uzdužne osi. Gornje plohe četiriju uzdužnih nosača leže u istoj ravnini unutar 2 mm.
  de: Das Gestell ist symmetrisch zur Längsachse. Die Oberkanten der vier Längsträger liegen auf 2 mm in einer Ebene.
"Cross beams and leg caps lie flush with the tops of the legs, and the rails end flush with the end legs.":
  hr: "Poprečne grede i poklopci u ravnini su s vrhom nogu, a uzdužni nosači završavaju u ravnini s krajnjim nogama."
  de: Querträger und Deckel bündig mit der Stützenoberkante; die Längsträger enden bündig mit den Endstützen.
The webs of each pair of rails face each other. Bearing plates and fan decks are centred between the rails.:
  hr: Hrptovi svakog para nosača okrenuti su jedan prema drugom. Ležajne ploče i ploče ventilatora centrirane su između nosača.
  de: Die Stege jedes Trägerpaars zeigen zueinander. Auflager- und Ventilatorplatten mittig zwischen den Trägern.
"Four anchors M20 to each foot; greatest dead load on a foot {load} kN.":
  hr: "Četiri sidra M20 po stopi; najveće stalno opterećenje stope {load} kN."
  de: "Vier Anker M20 je Fuß; größte ständige Last je Fuß {load} kN."
"Weld the earthing lugs with filler 23 12 L, and keep them bare.":
  hr: Uške za uzemljenje zavariti dodatnim materijalom 23 12 L i ne bojiti.
  de: Erdungslaschen mit Zusatz 23 12 L schweißen und blank lassen.
All parts are centred on the foot plate. Pack under it until the pump rests without strain.:
  hr: Svi su dijelovi centrirani na stopi. Podložiti je tako da pumpa nalegne bez naprezanja.
  de: "Alle Teile mittig auf der Fußplatte. Unterlegen, bis die Pumpe spannungsfrei aufliegt."
"The bore sets the oil flow: tolerance +0.2/0, Ra 3.2. Deburr its edges, but do not chamfer them.":
  hr: "Provrt određuje protok ulja: tolerancija +0,2/0, Ra 3,2. Skinuti srh, bridove ne skošavati."
  de: "Die Bohrung bestimmt den Ölstrom: Toleranz +0,2/0, Ra 3,2. Kanten entgraten, nicht anfasen."
The sleeves end flush with the underside of the plate.:
  hr: Čahure završavaju u ravnini s donjom stranom ploče.
  de: Die Hülsen enden bündig mit der Plattenunterseite.
"Goes into the oil duct to winding {name}: {count} holes of ⌀{bore} for {flow} m³/h.":
  hr: "Ugrađuje se u dovod ulja namotu {name}: {count} otvora ⌀{bore} za {flow} m³/h."
  de: "Einbau in den Ölkanal zur Wicklung {name}: {count} Bohrungen ⌀{bore} für {flow} m³/h."
Stamp the winding's name on the plate. No paint or zinc; oil it and wrap it. Earth it in the tank.:
  hr: Na ploču utisnuti naziv namota. Bez boje i cinka; nauljiti i zamotati. U kotlu uzemljiti.
  de: Namen der Wicklung einschlagen. Weder Farbe noch Zink; einölen und verpacken. Im Kessel erden.
For delivery only. The transformer's maker unbolts the sets and fits them inside the tank.:
  hr: Samo za isporuku. Proizvođač transformatora skida sklopove i ugrađuje ih u kotao.
  de: Nur für die Lieferung. Der Transformatorhersteller schraubt die Sätze ab und baut sie in den Kessel ein.
"The carrier of the balancing sets laps {lap} mm onto the middle of the pump stand's foot. Prop its free end for the journey, and cut it off on site.":
  hr: "Nosač regulacijskih sklopova preklapa sredinu stope postolja pumpe za {lap} mm. Slobodni kraj poduprijeti za prijevoz, a nosač odrezati na gradilištu."
  de: "Der Träger der Drosselsätze liegt {lap} mm weit mittig auf dem Fuß der Pumpenstütze. Freies Ende für den Transport unterbauen, den Träger auf der Baustelle abtrennen."
Do not machine the outside.: {hr: Vanjsku površinu ne obrađivati., de: Außenfläche nicht bearbeiten.}
Four anchors M16.: {hr: Četiri sidra M16., de: Vier Anker M16.}
"Foot plates, cross beams and earthing lugs are centred on the legs.":
  hr: "Stope, poprečne grede i uške za uzemljenje centrirane su na noge."
  de: "Fußplatten, Querträger und Erdungslaschen mittig zu den Stützen."
"Anchor and level the frame, bolt the collectors on, then fit the radiators one by one.":
  hr: "Okvir usidriti i nivelirati, pričvrstiti kolektore, zatim ugraditi radijatore jedan po jedan."
  de: "Gestell verankern und ausrichten, Sammler anschrauben, dann die Radiatoren einzeln anbauen."
Screw each radiator to its valves first; then pack under its feet and bolt them to the rails.:
  hr: Svaki radijator najprije pričvrstiti na zatvarače; zatim podložiti stope i pritegnuti ih na nosače.
  de: Jeden Radiator zuerst an seine Klappen schrauben; dann die Füße unterlegen und mit den Trägern verschrauben.
Fill from below with the vents open. In service every valve is open and locked.:
  hr: "Puniti odozdo, s otvorenim odzračnicima. U pogonu su svi zatvarači otvoreni i osigurani."
  de: Von unten bei offenen Entlüftungen füllen. Im Betrieb sind alle Klappen offen und gesichert.
Dimensions on the floor run to the middle of anchor holes.:
  hr: Mjere na podu odnose se na središta rupa za sidra.
  de: Maße am Boden gelten bis Mitte Ankerloch.
"Anchor each cooler first, then fit its valves and its pump. The pump must be free to slide in its saddle.":
  hr: "Najprije usidriti svaki hladnjak, zatim ugraditi zatvarače i pumpu. Pumpa mora moći kliziti u sedlu."
  de: "Zuerst jeden Kühler verankern, dann Klappen und Pumpe anbauen. Die Pumpe muss im Sattel gleiten können."
"Flush each cooler with warm transformer oil. One that has held water is first dried with hot air.":
  hr: "Svaki hladnjak isprati toplim transformatorskim uljem. Ako je u njemu bila voda, prvo ga osušiti vrućim zrakom."
  de: "Jeden Kühler mit warmem Transformatorenöl spülen. War Wasser darin, zuerst mit Heißluft trocknen."
"Saddles are centred on their sole plates, and the bracing rods on the plates that they tie.":
  hr: "Sedla su na sredini svojih podložnih ploča, a šipke za ukrutu na sredini članaka koje povezuju."
  de: "Die Sättel stehen mittig auf ihren Sohlplatten, die Aussteifungsstäbe liegen mittig zu ihren Gliedern."
