format: 1
family: shell-and-tube
project:
  title: Glycol cooler
  number: ST1
  language: en
  projection: first
shell_side:
  design_pressure: 6 bar
  design_temperature: 80 °C
  max_pressure_drop: 50 kPa
  fouling: 0.0002 m²K/W
  fluid: MEG-30%
  flow: 4 kg/s
  inlet: 70 °C
  outlet: 50 °C
tube_side:
  design_pressure: 10 bar
  design_temperature: 50 °C
  max_pressure_drop: 50 kPa
  fouling: 0.0002 m²K/W
  fluid: water
  inlet: 25 °C
  outlet: 35 °C
corrosion_allowance: 1 mm
materials:
  shell: P265GH
  heads: P265GH
  tubesheets: P265GH
  tubes: P235GH
geometry:
  shell_bore: 206.5 mm
  shell_wall: 6.3 mm
  tube_diameter: 16 mm
  tube_wall: 1.5 mm
  tube_length: 3100 mm
  tube_pitch: 20 mm
  tube_layout: triangular
  tube_limit: 194 mm
  tube_count: 56
  tube_passes: 2
  baffle_spacing: 79 mm
  baffle_count: 36
  baffle_cut: 24.8370343826 %
  baffle_diameter: 203 mm
  baffle_hole: 16.6 mm
  sealing_strips: 0
  shell_nozzle_dn: 65
  tube_nozzle_dn: 65
  heads: dished
  head_wall: 6.3 mm
  end_thickness: 6 mm
  tubesheet_thickness: 25 mm
  expansion_joint: false
