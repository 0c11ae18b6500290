# A drilled pipe with end plates, nozzle, vent and drain. What is given is kept; what is left out is chosen.
format: 1
family: header
project: {title: Inlet header, number: H168}
design_pressure: 2.5 bar
design_temperature: 85 °C
# material: 1.4404              # P235GH when left out
geometry:
  hole_diameter: 25.5 mm        # the tube and its clearance
  hole_rows: 2                  # staggered by half a pitch
  holes_per_row: 15
  hole_pitch: 92 mm
  diameter: 168.3 mm
  # wall: 4.5 mm
  # length: 1450 mm
  # row_angle: 32 °
  # nozzle_dn: 80
