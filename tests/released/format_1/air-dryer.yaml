format: 1
family: air-dryer
project:
  title: Compressed-air dryer
  number: AD1
  language: en
  projection: first
air:
  pressure: 8 bara
  design_pressure: 9 bar
  design_temperature: 120 °C
  max_pressure_drop: 40 kPa
  fouling: 0 m²K/W
  flow: 3000 Nm³/h
  moisture: 15 g/kg
  inlet: 110 °C
  dew_point: 20 °C
  outlet: 55 °C
water:
  design_pressure: 6 bar
  design_temperature: 50 °C
  max_pressure_drop: 70 kPa
  fouling: 0.0001 m²K/W
  fluid: water
  inlet: 15 °C
  outlet: 22 °C
corrosion_allowance: 1 mm
materials:
  shell: P265GH
  heads: P265GH
  tubesheets: P265GH
  tubes: 1.4404
geometry:
  precooler:
    shell_bore: 260.4 mm
    shell_wall: 6.3 mm
    tube_diameter: 16 mm
    tube_wall: 1 mm
    tube_length: 1400 mm
    tube_pitch: 24 mm
    tube_layout: triangular
    tube_limit: 248 mm
    tube_count: 73
    tube_passes: 1
    baffle_spacing: 160 mm
    baffle_count: 7
    baffle_cut: 26.0545971582 %
    baffle_diameter: 257 mm
    baffle_hole: 16.6 mm
    sealing_strips: 0
    shell_nozzle_dn: 125
    tube_nozzle_dn: 125
    heads: cone
    head_wall: 6.3 mm
    end_thickness: 6 mm
    tubesheet_thickness: 30 mm
    expansion_joint: false
  cooler:
    shell_bore: 260.4 mm
    shell_wall: 6.3 mm
    tube_diameter: 16 mm
    tube_wall: 1 mm
    tube_length: 5300 mm
    tube_pitch: 24 mm
    tube_layout: triangular
    tube_limit: 248 mm
    tube_count: 66
    tube_passes: 1
    baffle_spacing: 265 mm
    baffle_count: 19
    baffle_cut: 34.0363982335 %
    baffle_diameter: 257 mm
    baffle_hole: 16.6 mm
    sealing_strips: 0
    shell_nozzle_dn: 125
    tube_nozzle_dn: 50
    heads: dished
    head_wall: 6.3 mm
    end_thickness: 6 mm
    tubesheet_thickness: 30 mm
    expansion_joint: false
