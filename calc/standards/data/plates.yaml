# Generic semi-welded plates, mm: the width between the gaskets and the length between the port centres.
# NOT any maker's sizes. Give those of a real plate in the design file.
sizes:
  - {width: 140, length: 350}
  - {width: 140, length: 550}
  - {width: 200, length: 450}
  - {width: 200, length: 700}
  - {width: 280, length: 550}
  - {width: 280, length: 800}
  - {width: 280, length: 1100}
  - {width: 380, length: 700}
  - {width: 380, length: 1050}
  - {width: 380, length: 1400}
  - {width: 500, length: 900}
  - {width: 500, length: 1350}
  - {width: 500, length: 1800}
  - {width: 650, length: 1150}
  - {width: 650, length: 1700}
  - {width: 850, length: 1500}
  - {width: 850, length: 2100}
