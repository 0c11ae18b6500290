# A dryer whose expected results come from an independent recomputation.
family: air-dryer
project: {title: Reference dryer, number: REF}
air: {flow: 33000 Nm3/h, moisture: 27 g/kg, inlet: 104 °C, pressure: 5 bara, design_pressure: 5 bar}
water: {flow: 70.5 kg/s, inlet: 26 °C, design_pressure: 5 bar}
materials: {tubes: Cu-DHP}
geometry:
  precooler:
    shell_bore: 700 mm
    baffle_diameter: 698 mm
    tube_limit: 672 mm
    tube_count: 379
    tube_length: 2400 mm
    baffle_count: 2
    baffle_spacing: 706 mm
    baffle_cut: 34.1429 %
    tube_diameter: 22 mm
    tube_wall: 1 mm
    tube_pitch: 32 mm
    baffle_hole: 23 mm
    shell_nozzle_dn: 500
  cooler:
    shell_bore: 1200 mm
    baffle_diameter: 1194 mm
    tube_limit: 1148 mm
    tube_count: 1135
    tube_length: 5600 mm
    tube_passes: 1
    baffle_count: 5
    baffle_spacing: 900 mm
    baffle_cut: 21.9167 %
    tube_diameter: 22 mm
    tube_wall: 1 mm
    tube_pitch: 32 mm
    baffle_hole: 23 mm
    tube_nozzle_dn: 300
