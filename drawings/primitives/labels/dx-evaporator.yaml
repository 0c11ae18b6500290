Evaporator: {hr: Isparivač, de: Verdampfer}
Use gaskets that the maker approves for the refrigerant and its oil. Insulate vapour-tight after testing.:
  hr: Ugraditi brtve koje proizvođač odobrava za radnu tvar i njezino ulje. Nakon ispitivanja paronepropusno izolirati.
  de: Nur vom Hersteller für Kältemittel und Öl freigegebene Dichtungen verwenden. Nach der Prüfung dampfdicht dämmen.
