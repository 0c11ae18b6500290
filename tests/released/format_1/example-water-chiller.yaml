format: 1
family: water-chiller
project:
  title: Water chiller 380 kW
  number: WC380
  language: en
  projection: first
duty: 380 kW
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
chilled_water:
  fluid: water
  inlet: 12 °C
  outlet: 7 °C
  design_pressure: 6 bar
  fouling: 4.4e-05 m²K/W
air:
  inlet: 35 °C
  fouling: 0.0005 m²K/W
heat_recovery:
  fluid: water
  inlet: 40 °C
  outlet: 50 °C
  design_pressure: 6 bar
  fouling: 4.4e-05 m²K/W
  duty: 193 kW
  condensing: 52 °C
compressors:
  count: 3
evaporator:
  shell_bore: 392.2 mm
  shell_wall: 7.1 mm
  tube_diameter: 16 mm
  tube_wall: 1 mm
  tube_length: 3750 mm
  tube_pitch: 20 mm
  tube_layout: triangular
  tube_limit: 379 mm
  tube_count: 266
  tube_passes: 2
  baffle_spacing: 155 mm
  baffle_count: 21
  baffle_cut: 23.5025374809 %
  baffle_diameter: 389 mm
  baffle_hole: 16.6 mm
  sealing_strips: 0
  shell_nozzle_dn: 150
  tube_nozzle_dn: 100
  heads: dished
  head_wall: 7.1 mm
  end_thickness: 8 mm
  tubesheet_thickness: 30 mm
  expansion_joint: false
evaporator_materials:
  shell: P265GH
  heads: P265GH
  tubesheets: P265GH
  tubes: Cu-DHP
air_condenser:
  coil_count: 2
  finned_length: 5150 mm
  tubes_per_row: 54
  rows: 4
  circuits: 27
  tube_diameter: 16 mm
  tube_wall: 0.6 mm
  tube_material: Cu-DHP
  pitch_across: 40 mm
  pitch_along: 35 mm
  fin_pitch: 2.1 mm
  fin_thickness: 0.2 mm
  fin_material: EN AW-1050A
  fan: AX1120-8
  fan_count: 3
plate_condenser:
  plate_width: 280 mm
  plate_length: 550 mm
  plate_count: 72
  plate_thickness: 0.6 mm
  plate_material: 1.4404
  gap: 2.5 mm
  enlargement: 1.2
  chevron_angle: 60 °
  correlation: wanniarachchi
receiver:
  shell_dn: 450
  length: 1800 mm
lines:
  suction_dn: 150
  discharge_dn: 65
  liquid_dn: 65
  hot_water_dn: 80
