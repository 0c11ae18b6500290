format: 1
family: dx-evaporator
project:
  title: Evaporator 150 kW
  number: DX150
  language: en
  projection: first
duty: 150 kW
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
materials:
  shell: P265GH
  heads: P265GH
  tubesheets: P265GH
  tubes: Cu-DHP
geometry:
  shell_bore: 260.4 mm
  shell_wall: 6.3 mm
  tube_diameter: 12 mm
  tube_wall: 1 mm
  tube_length: 3000 mm
  tube_pitch: 16 mm
  tube_layout: triangular
  tube_limit: 248 mm
  tube_count: 170
  tube_passes: 2
  baffle_spacing: 95 mm
  baffle_count: 27
  baffle_cut: 23.3939969278 %
  baffle_diameter: 257 mm
  baffle_hole: 12.6 mm
  sealing_strips: 0
  shell_nozzle_dn: 100
  tube_nozzle_dn: 65
  heads: dished
  head_wall: 6.3 mm
  end_thickness: 6 mm
  tubesheet_thickness: 30 mm
  expansion_joint: false
