format: 1
family: finned-cooler
project:
  title: Oil cooler 150 kW
  number: OC150
  language: en
  projection: first
duty: 150 kW
liquid:
  fluid: transformer-oil
  inlet: 85 °C
  outlet: 78 °C
  design_pressure: 2.5 bar
  design_temperature: 85 °C
  fouling: 0.00018 m²K/W
air:
  inlet: 40 °C
  outlet: 65 °C
  pressure: 1.01325 bara
  fouling: 0.00035 m²K/W
material: P235GH
corrosion_allowance: 1 mm
method:
  air_side: vdi
  tube_side: gnielinski
geometry:
  units: 1
  section: S25
  sections_high: 4
  sections_deep: 6
  passes: 6
  finned_length: 3500 mm
  fin_pitch: 10 mm
  tube_wall: 2 mm
  fan: AX900-12
  fan_count: 2
  header_diameter: 139.7 mm
  header_wall: 4 mm
  end_plate: 4 mm
  nozzle_dn: 80
  flange_pn: 6
  tube_sheet: 10 mm
