format: 1
family: biomass-boiler
project:
  title: Wood-chip boiler 50 kW
  number: BB50
  language: en
  projection: first
output: 50 kW
water:
  flow_temperature: 80 °C
  return_temperature: 60 °C
  design_temperature: 90 °C
  design_pressure: 3 bar
  connection_dn: 32
materials:
  plate: P265GH
  tubes: P235GH
  corrosion_allowance: 1 mm
geometry:
  furnace_width: 560 mm
  furnace_height: 690 mm
  passes: 3
  tube_columns: 8
  tube_rows: 3
  tube_length: 1140 mm
  tube_diameter: 38 mm
  tube_wall: 3.2 mm
  plate_thickness: 6 mm
  stay_pitch: 170 mm
  stay_diameter: 20 mm
boiler_class: 5
fuel:
  kind: wood-chips
  moisture: 30 %
  analysis:
    carbon: 49.6 %
    hydrogen: 6 %
    oxygen: 43.6 %
    nitrogen: 0.1 %
    sulphur: 0 %
    ash: 0.7 %
  bulk_density: 329 kg/m³
  hopper_time: 6 h
excess_air: 1.5
room_temperature: 20 °C
fouling: 0.003 m²K/W
draught_limit: 34 Pa
flue_fan: false
insulation:
  wool: 80 mm
  front_door: 130 mm
  rear_doors: 80 mm
