format: 1
family: fin-section
project:
  title: Fin section 2100 mm
  number: FS21
  language: en
  projection: first
design_pressure: 2.5 bar
design_temperature: 85 °C
material: P235GH
corrosion_allowance: 1 mm
geometry:
  section: S25
  finned_length: 2100 mm
  fin_pitch: 10 mm
  tube_wall: 2 mm
