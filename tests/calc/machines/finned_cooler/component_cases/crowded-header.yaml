# The usual pipe and angle leave no room between the rows.
family: header
design_pressure: 10 bar
design_temperature: 350 °C
geometry: {hole_diameter: 7 mm, hole_rows: 2, holes_per_row: 2, hole_pitch: 16 mm}
