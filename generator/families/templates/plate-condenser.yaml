# A semi-welded plate condenser that heats water. What is given is kept; what is left out is chosen.
format: 1
family: plate-condenser
project: {title: Plate condenser 193 kW, number: PC193}
duty: 193 kW                    # heat given to the water
cycle:
  refrigerant: R134a            # R134a, R1234ze(E), R290, R32, R410A, R407C or R717
  evaporating: 1 °C             # with the efficiency, this sets how hot the gas arrives
  condensing: 52 °C             # dew point
  superheat: 4 K
  subcooling: 5 K
  isentropic_efficiency: 0.7
# refrigerant_flow: 2.8 kg/s    # only if another condenser follows and takes the rest
water:
  inlet: 40 °C
  outlet: 50 °C
  # fluid: MEG-30%
  # design_pressure: 6 bar
# overdesign: 10 %              # surface beyond the need; 5 % unless given
# geometry:                     # a maker's plate
#   plate_width: 280 mm
#   plate_length: 1100 mm
#   plate_count: 80
#   chevron_angle: 60 °         # from the direction of flow
