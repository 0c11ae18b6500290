format: 1
family: boiler-body
project:
  title: Boiler body 30 kW
  number: BD30
  language: en
  projection: first
output: 30 kW
water:
  flow_temperature: 80 °C
  return_temperature: 60 °C
  design_temperature: 90 °C
  design_pressure: 2.5 bar
  connection_dn: 25
materials:
  plate: P265GH
  tubes: P235GH
  corrosion_allowance: 1 mm
geometry:
  furnace_width: 500 mm
  furnace_height: 600 mm
  passes: 2
  tube_columns: 5
  tube_rows: 2
  tube_length: 830 mm
  tube_diameter: 38 mm
  tube_wall: 3.2 mm
  plate_thickness: 6 mm
  stay_pitch: 185 mm
  stay_diameter: 20 mm
