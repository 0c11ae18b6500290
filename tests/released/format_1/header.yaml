format: 1
family: header
project:
  title: Inlet header
  number: H168
  language: en
  projection: first
design_pressure: 2.5 bar
design_temperature: 85 °C
material: P235GH
corrosion_allowance: 1 mm
geometry:
  diameter: 168.3 mm
  wall: 4.5 mm
  length: 1460 mm
  hole_diameter: 25.5 mm
  hole_rows: 2
  holes_per_row: 15
  hole_pitch: 92 mm
  row_angle: 32 °
  end_plate: 5 mm
  nozzle_dn: 80
  flange_pn: 6
