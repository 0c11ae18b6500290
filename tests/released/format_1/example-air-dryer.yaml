format: 1
family: air-dryer
project:
  title: Two-stage compressed-air dryer
  number: AD33
  language: en
  projection: first
air:
  pressure: 5 bara
  design_pressure: 5 bar
  design_temperature: 115 °C
  max_pressure_drop: 30 kPa
  fouling: 0 m²K/W
  flow: 33000 Nm³/h
  moisture: 27 g/kg
  inlet: 104 °C
  dew_point: 30 °C
  outlet: 60 °C
water:
  design_pressure: 5 bar
  design_temperature: 50 °C
  max_pressure_drop: 70 kPa
  fouling: 0 m²K/W
  fluid: water
  flow: 70.5 kg/s
  inlet: 26 °C
corrosion_allowance: 1 mm
materials:
  shell: P265GH
  heads: P265GH
  tubesheets: P265GH
  tubes: 1.4404
geometry:
  precooler:
    shell_bore: 900 mm
    shell_wall: 8 mm
    tube_diameter: 32 mm
    tube_wall: 1.5 mm
    tube_length: 3300 mm
    tube_pitch: 48 mm
    tube_layout: triangular
    tube_limit: 884 mm
    tube_count: 261
    tube_passes: 1
    baffle_spacing: 825 mm
    baffle_count: 3
    baffle_cut: 31.5247913333 %
    baffle_diameter: 895 mm
    baffle_hole: 32.6 mm
    sealing_strips: 0
    shell_nozzle_dn: 500
    tube_nozzle_dn: 500
    heads: cone
    head_wall: 8 mm
    end_thickness: 8 mm
    tubesheet_thickness: 40 mm
    expansion_joint: false
  cooler:
    shell_bore: 1200 mm
    shell_wall: 10 mm
    tube_diameter: 25 mm
    tube_wall: 1.5 mm
    tube_length: 3000 mm
    tube_pitch: 38 mm
    tube_layout: triangular
    tube_limit: 1183 mm
    tube_count: 629
    tube_passes: 6
    baffle_spacing: 430 mm
    baffle_count: 5
    baffle_cut: 25.318276 %
    baffle_diameter: 1194 mm
    baffle_hole: 25.6 mm
    sealing_strips: 0
    shell_nozzle_dn: 500
    tube_nozzle_dn: 250
    heads: dished
    head_wall: 10 mm
    end_thickness: 10 mm
    tubesheet_thickness: 55 mm
    expansion_joint: false
