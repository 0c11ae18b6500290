format: 1
family: water-chiller
project:
  title: Water chiller 60 kW
  number: WC60
  language: en
  projection: first
duty: 60 kW
cycle:
  refrigerant: R290
  evaporating: 1 °C
  condensing: 47 °C
  superheat: 5 K
  subcooling: 3 K
  isentropic_efficiency: 0.7
  highest_ambient: 43 °C
  low_design_pressure: 14 bar
  high_design_pressure: 22 bar
chilled_water:
  fluid: water
  inlet: 12 °C
  outlet: 7 °C
  design_pressure: 6 bar
  fouling: 4.4e-05 m²K/W
air:
  inlet: 35 °C
  fouling: 0.0005 m²K/W
compressors:
  count: 1
evaporator:
  shell_bore: 206.5 mm
  shell_wall: 6.3 mm
  tube_diameter: 12 mm
  tube_wall: 1 mm
  tube_length: 1900 mm
  tube_pitch: 16 mm
  tube_layout: triangular
  tube_limit: 194 mm
  tube_count: 86
  tube_passes: 4
  baffle_spacing: 55 mm
  baffle_count: 29
  baffle_cut: 23.1595031477 %
  baffle_diameter: 203 mm
  baffle_hole: 12.6 mm
  sealing_strips: 0
  shell_nozzle_dn: 65
  tube_nozzle_dn: 32
  heads: dished
  head_wall: 6.3 mm
  end_thickness: 6 mm
  tubesheet_thickness: 25 mm
  expansion_joint: false
evaporator_materials:
  shell: P265GH
  heads: P265GH
  tubesheets: P265GH
  tubes: Cu-DHP
air_condenser:
  coil_count: 1
  finned_length: 2750 mm
  tubes_per_row: 30
  rows: 4
  circuits: 10
  tube_diameter: 16 mm
  tube_wall: 0.7 mm
  tube_material: Cu-DHP
  pitch_across: 40 mm
  pitch_along: 35 mm
  fin_pitch: 2.1 mm
  fin_thickness: 0.2 mm
  fin_material: EN AW-1050A
  fan: AX900-8
  fan_count: 2
receiver:
  shell_dn: 250
  length: 700 mm
lines:
  suction_dn: 50
  discharge_dn: 25
  liquid_dn: 25
