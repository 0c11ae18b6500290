format: 1
family: plate-condenser
project:
  title: Plate condenser 193 kW
  number: PC193
  language: en
  projection: first
duty: 193 kW
cycle:
  refrigerant: R134a
  evaporating: 1 °C
  condensing: 52 °C
  superheat: 4 K
  subcooling: 5 K
  isentropic_efficiency: 0.7
  highest_ambient: 43 °C
  low_design_pressure: 10 bar
  high_design_pressure: 18 bar
water:
  fluid: water
  inlet: 40 °C
  outlet: 50 °C
  design_pressure: 6 bar
  fouling: 4.4e-05 m²K/W
geometry:
  plate_width: 380 mm
  plate_length: 1400 mm
  plate_count: 28
  plate_thickness: 0.6 mm
  plate_material: 1.4404
  gap: 2.5 mm
  enlargement: 1.2
  chevron_angle: 60 °
  correlation: wanniarachchi
