# Refrigerant boils in the tubes and cools water in the shell. What is given is kept; what is left out is chosen.
format: 1
family: dx-evaporator
project: {title: Evaporator 150 kW, number: DX150}
duty: 150 kW                    # heat taken from the water
cycle:
  refrigerant: R134a            # R134a, R1234ze(E), R290, R32, R410A, R407C or R717
  evaporating: 1 °C             # dew point at the outlet
  condensing: 47 °C             # with the subcooling, this sets how much vapour enters
  superheat: 4 K
  subcooling: 5 K
  # highest_ambient: 43 °C      # sets the design pressure
chilled_water:
  inlet: 12 °C
  outlet: 7 °C
  # fluid: MEG-30%
  # design_pressure: 6 bar
# overdesign: 10 %              # surface beyond the need; 5 % unless given
# turndown: 50 %                # the duty is then also met with half the flows
# materials:
#   tubes: Cu-DHP
# geometry:
#   shell_bore: 400 mm
#   tube_length: 2500 mm
#   tube_passes: 4
