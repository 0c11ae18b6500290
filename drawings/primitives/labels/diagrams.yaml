Legend: {hr: Legenda, de: Legende}
Main line: {hr: Glavni vod, de: Hauptleitung}
Secondary line: {hr: Sporedni vod, de: Nebenleitung}
Concealed line: {hr: Skriveni vod, de: Verdeckte Leitung}
Signal line: {hr: Signalni vod, de: Signalleitung}
Auxiliary line: {hr: Pomoćni vod, de: Hilfsleitung}
Compressor: {hr: Kompresor, de: Verdichter}
Pump: {hr: Pumpa, de: Pumpe}
Fan: {hr: Ventilator, de: Ventilator}
Plate exchanger: {hr: Pločasti izmjenjivač, de: Plattenwärmeübertrager}
Finned coil: {hr: Lamelni izmjenjivač, de: Lamellenblock}
Vessel: {hr: Posuda, de: Behälter}
Oil separator: {hr: Odvajač ulja, de: Ölabscheider}
Stop valve: {hr: Zaporni ventil, de: Absperrventil}
Check valve: {hr: Nepovratni ventil, de: Rückschlagventil}
Solenoid valve: {hr: Elektromagnetski ventil, de: Magnetventil}
Expansion valve: {hr: Ekspanzijski ventil, de: Expansionsventil}
Relief valve: {hr: Sigurnosni ventil, de: Sicherheitsventil}
Filter or drier: {hr: Filtar ili sušač, de: Filter oder Trockner}
Sight glass: {hr: Kontrolno staklo, de: Schauglas}
Switch or sensor: {hr: Sklopka ili osjetnik, de: Schalter oder Fühler}
Tube joined to the inlet header: {hr: Cijev spojena na ulazni sabirnik, de: Rohr am Eintrittssammler}
Tube joined to the outlet header: {hr: Cijev spojena na izlazni sabirnik, de: Rohr am Austrittssammler}
