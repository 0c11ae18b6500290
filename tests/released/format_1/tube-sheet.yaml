format: 1
family: tube-sheet
project:
  title: Tube sheet
  number: TS1
  language: en
  projection: first
material: P265GH
geometry:
  diameter: 565 mm
  thickness: 35 mm
  tube_diameter: 20 mm
  tube_hole: 20.2 mm
  tube_pitch: 26 mm
  tube_layout: triangular
  tube_limit: 380 mm
  tube_count: 128
  tube_passes: 4
  lanes: quadrant
  lane_width: 12 mm
  bolts:
    count: 16
    circle: 515 mm
    hole: 26 mm
