# One drilled plate, with a table of its holes. What is given is kept; what is left out is chosen.
format: 1
family: tube-sheet
project: {title: Tubesheet, number: TS1}
# material: 1.4404              # P265GH when left out
geometry:
  diameter: 565 mm
  thickness: 35 mm
  tube_diameter: 20 mm
  tube_pitch: 26 mm
  tube_layout: triangular       # rotated-triangular, square or rotated-square
  tube_limit: 380 mm            # the circle that encloses the tubes
  tube_passes: 4                # 1, 2, 4, 6 or 8
  bolts: {count: 16, circle: 515 mm, hole: 26 mm}
  # tube_count: 120             # as many as fit when left out
  # lanes: ribbon               # all lanes horizontal; quadrant when left out
  # tube_hole: 20.3 mm
