# Two staggered rows of tubes through plate fins. What is given is kept; what is left out is chosen.
format: 1
family: fin-section
project: {title: Fin section 2100 mm, number: FS21}
design_pressure: 2.5 bar
design_temperature: 85 °C
# material: 1.4404              # of the tubes; P235GH when left out
geometry:
  finned_length: 2100 mm        # 650 to 5600 mm
  fin_pitch: 10 mm              # 10, 12, 15 or 20 mm
  # tube_wall: 2.6 mm
