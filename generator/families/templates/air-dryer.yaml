# A compressed-air dryer: an air-to-air precooler and a water-cooled condenser.
# What is given is kept; what is left out is chosen.
format: 1
family: air-dryer
project: {title: Compressed-air dryer, number: AD1}
air:
  flow: 3000 Nm3/h              # of dry air
  moisture: 15 g/kg             # per kg of dry air
  inlet: 110 °C
  pressure: 8 bara
  design_pressure: 9 bar
  dew_point: 20 °C              # wanted, at pressure
  outlet: 55 °C                 # wanted, after reheating
  max_pressure_drop: 40 kPa
water:
  inlet: 15 °C
  outlet: 22 °C                 # or give the flow
  design_pressure: 6 bar
  fouling: 0.0001 m2K/W
# overdesign: 10 %              # 5 % when left out
# turndown: 40 %                # the outlets are reached down to this share of the flows
# objective: cost               # or power; mass when left out
# max_size: {length: 5 m}
# materials:
#   tubes: Cu-DHP               # 1.4404 when left out
# geometry:                     # the keys of shell-and-tube; with bore and length of both stages, the dryer is rated
#   precooler: {shell_bore: 309.7 mm, tube_length: 1500 mm}
#   cooler: {shell_bore: 309.7 mm, tube_length: 3000 mm, tube_passes: 2}
