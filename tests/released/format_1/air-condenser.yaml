format: 1
family: air-condenser
project:
  title: Air-cooled condenser 120 kW
  number: AC120
  language: en
  projection: first
duty: 120 kW
cycle:
  refrigerant: R134a
  evaporating: 1 °C
  condensing: 47 °C
  superheat: 4 K
  subcooling: 5 K
  isentropic_efficiency: 0.7
  highest_ambient: 43 °C
  low_design_pressure: 10 bar
  high_design_pressure: 18 bar
air:
  inlet: 35 °C
  fouling: 0.0005 m²K/W
geometry:
  coil_count: 1
  finned_length: 2750 mm
  tubes_per_row: 48
  rows: 4
  circuits: 16
  tube_diameter: 16 mm
  tube_wall: 0.6 mm
  tube_material: Cu-DHP
  pitch_across: 40 mm
  pitch_along: 35 mm
  fin_pitch: 2.1 mm
  fin_thickness: 0.2 mm
  fin_material: EN AW-1050A
  fan: AX1000-8
  fan_count: 2
