family: transformer-cooling
cooling: ONAF
core_loss: 10 kW
windings:
- {name: HV, loss: 100 kW, heat_flux: 1000 W/m2, insulation: {paper: 0.5 mm}}
oil: water
ambient: 45 C
radiators: {fan_factor: 2}
