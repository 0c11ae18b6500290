# A fixed-tubesheet exchanger. What is given is kept; what is left out is chosen.
# To size: leave out one of the two flows and four temperatures.
# To rate: leave out both outlets and give at least shell_bore and tube_length.
format: 1
family: shell-and-tube
project: {title: Glycol cooler, number: ST1}
shell_side:
  fluid: MEG-30%                # water, an oil, any CoolProp fluid, humid-air, or a mapping of properties
  flow: 4 kg/s
  inlet: 70 °C
  outlet: 50 °C
  design_pressure: 6 bar
  max_pressure_drop: 50 kPa
  fouling: 0.0002 m2K/W
  # pressure: 5 bara            # a gas needs it
  # moisture: 27 g/kg           # humid-air needs it
tube_side:
  fluid: water
  inlet: 25 °C
  outlet: 35 °C
  design_pressure: 10 bar
  max_pressure_drop: 50 kPa
  fouling: 0.0002 m2K/W
# overdesign: 10 %              # 5 % when left out
# turndown: 40 %                # the outlets are reached down to this share of the flows
# objective: cost               # or power; mass when left out
# max_size: {length: 5 m}
# materials:
#   tubes: Cu-DHP               # also shell, heads and tubesheets
# geometry:
#   shell_bore: 260.4 mm
#   tube_length: 2200 mm        # between the tubesheets
#   tube_diameter: 16 mm
#   tube_layout: square
#   tube_passes: 2
#   baffle_spacing: 100 mm
#   heads: flat                 # dished, flat or cone
