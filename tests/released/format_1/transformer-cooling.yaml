format: 1
family: transformer-cooling
project:
  title: Radiator bank for a 40 MVA transformer
  number: TC180
  language: en
  projection: first
cooling: ODAF
limits:
  top_oil: 60 K
  mean_winding: 70 K
  hot_spot: 78 K
ambient: 20 °C
oil: transformer-oil
oil_rise: 7 K
hot_spot_factor: 1.3
margin: 1 K
core_loss: 24 kW
windings:
- name: LV
  loss: 70 kW
  heat_flux: 2000 W/m²
  insulation:
    enamel: 0.05 mm
    paper: 0.45 mm
    enamel_conductivity: 0.25 W/mK
    paper_conductivity: 0.2 W/mK
  ducts:
    count: 6
    width: 5 mm
    circumference: 1600 mm
  radial_ducts: false
  pressure_drop: 2.8 kPa
  balancing_hole: 67 mm
- name: HV
  loss: 86 kW
  conductor:
    height: 12 mm
    width: 8 mm
    loss: 45 W/m
    wetted: 70 %
  insulation:
    enamel: 0.05 mm
    paper: 0.9 mm
    enamel_conductivity: 0.25 W/mK
    paper_conductivity: 0.2 W/mK
  ducts:
    count: 6
    width: 4 mm
    circumference: 2400 mm
  radial_ducts: true
  pressure_drop: 2.9 kPa
  balancing_hole: 120 mm
design_pressure: 1 bar
radiators:
  length: 1900 mm
  plates: 14
  count: 10
  rated_flux: 320 W/m²
  height_ratio: 0.5
  fan_factor: 2
  fan: AX500-4
  fans_per_row: 3
pipework:
  bore: 107.1 mm
  length: 12000 mm
  loss_coefficient: 8
  roughness: 0.05 mm
