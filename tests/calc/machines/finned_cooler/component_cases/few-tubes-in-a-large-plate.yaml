# More holes would fit than are drawn, but only some are asked for.
family: tube-sheet
geometry: {diameter: 1300 mm, tube_diameter: 5 mm, tube_pitch: 7 mm, tube_count: 100}
