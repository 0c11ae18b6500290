# A section is two staggered rows of tubes through common plate fins. Sections stack into a block.
- name: S25
  tube_diameter: 25 mm
  tube_wall: 2 mm
  tubes_per_row: 3
  pitch_across: 92 mm
  pitch_along: 79 mm
  fin_thickness: 0.5 mm
  fin_material: DC01
  fin_conductivity: 60 W/mK
  fin_pitches: [10 mm, 12 mm, 15 mm, 20 mm]
  shortest: 650 mm
  longest: 5600 mm
  most_high: 5
  most_deep: 6
