format: 1
family: finned-cooler
project: {title: Existing oil cooler, number: OC150R}
duty: 150 kW
liquid:
  fluid:
    name: mineral oil
    density: 830 kg/m3
    specific_heat: 2.198 kJ/kgK
    conductivity: 0.119 W/mK
    viscosity: 4.32 mPa s
    ped_group: 1
  inlet: 85 °C
  outlet: 78 °C
  design_pressure: 2.5 bar
  fouling: 0 m2K/W
air:
  inlet: 40 °C
  outlet: 65 °C
  fouling: 0 m2K/W
method:
  air_side: vdi
  tube_side: gnielinski-simple
geometry:
  sections_high: 5
  sections_deep: 6
  finned_length: 2100 mm
  fin_pitch: 10 mm
  fan_count: 2
