# The wall that holds the pressure brings the holes closer on the inside.
family: header
design_pressure: 40 bar
design_temperature: 200 °C
geometry: {hole_diameter: 6 mm, hole_rows: 2, holes_per_row: 2, hole_pitch: 20 mm, nozzle_dn: 25}
