# An air-cooled water chiller of 30 kW to 1 MW. What is given is kept; what is left out is chosen.
format: 1
family: water-chiller
project: {title: Water chiller 60 kW, number: WC60}
duty: 60 kW                     # cooling
cycle:
  refrigerant: R290             # R134a, R1234ze(E), R290, R32, R410A, R407C or R717
  evaporating: 1 °C             # dew points at the compressor
  condensing: 47 °C
  superheat: 5 K
  subcooling: 3 K
  isentropic_efficiency: 0.7
  # highest_ambient: 43 °C      # sets the design pressures
chilled_water:
  inlet: 12 °C
  outlet: 7 °C
  # fluid: MEG-30%
air:
  inlet: 35 °C
# heat_recovery:                # a plate condenser ahead of the coils
#   duty: 30 kW
#   inlet: 40 °C
#   outlet: 50 °C
#   condensing: 52 °C
# overdesign: 10 %              # of each exchanger; 5 % unless given
# max_size: {length: 6 m, width: 5 m}
# compressors: {count: 2}
# evaporator: {tube_length: 2000 mm}
# air_condenser: {coil_count: 1, fin_pitch: 2.5 mm}
