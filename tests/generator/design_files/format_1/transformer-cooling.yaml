format: 1
family: transformer-cooling
project: {title: ODAF radiator bank 320 kW, number: TC320}
cooling: ODAF
limits: {top_oil: 50 K, mean_winding: 60 K, hot_spot: 68 K}
oil:
  name: mineral oil
  density: 840 kg/m3
  specific_heat: 2100 J/kgK
  conductivity: 0.12 W/mK
  viscosity: 4.2 mPa s
oil_rise: 7 K
hot_spot_factor: 1.3
margin: 1.09 K
core_loss: 48 kW
windings:
  - name: LV
    loss: 110 kW
    heat_flux: 2400 W/m2
    ducts: {count: 6, width: 6 mm, circumference: 2.0 m}
    insulation: {enamel: 0.05 mm, paper: 0.45 mm}
    pressure_drop: 3000 Pa
  - name: HV
    loss: 150 kW
    heat_flux: 1621.9 W/m2
    ducts: {count: 6, width: 5 mm, circumference: 3.0 m}
    insulation: {enamel: 0.05 mm, paper: 1.30 mm}
    pressure_drop: 3200 Pa
  - name: Tap
    loss: 12 kW
    heat_flux: 1500 W/m2
    ducts: {count: 3, width: 4 mm, circumference: 2.5 m}
    insulation: {enamel: 0.05 mm, paper: 1.00 mm}
    pressure_drop: 2850 Pa
radiators: {length: 1.9 m, plates: 14, fan_factor: 2.0}
pipework: {bore: 160 mm, length: 20 m, loss_coefficient: 8}
pumps:
  - {name: A, curve: [[0 m3/h, 12 kPa], [50 m3/h, 10.5 kPa], [100 m3/h, 6 kPa]]}
  - {name: B, curve: [[0 m3/h, 16 kPa], [50 m3/h, 14.5 kPa], [100 m3/h, 10 kPa]]}
