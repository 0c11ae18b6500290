# The search for the tube limit passes sizes that would hold more holes than are drawn.
family: tube-sheet
geometry: {tube_diameter: 5 mm, tube_pitch: 7 mm, tube_count: 20000, tube_passes: 8}
