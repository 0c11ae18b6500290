# Horizontal finned coils with fans. What is given is kept; what is left out is chosen.
format: 1
family: air-condenser
project: {title: Air-cooled condenser 120 kW, number: AC120}
duty: 120 kW                    # heat given to the air
cycle:
  refrigerant: R134a            # R134a, R1234ze(E), R290, R32, R410A, R407C or R717
  evaporating: 1 °C             # with the efficiency, this sets how hot the gas arrives
  condensing: 47 °C             # dew point
  superheat: 4 K
  subcooling: 5 K
  isentropic_efficiency: 0.7
  # highest_ambient: 43 °C      # sets the design pressure
air:
  inlet: 35 °C
  # flow: 60000 m3/h            # left out, what the chosen fans deliver
# overdesign: 10 %              # surface beyond the need; 5 % unless given
# max_size: {length: 3 m}
# geometry:
#   coil_count: 1
#   finned_length: 3000 mm
#   tubes_per_row: 48
#   rows: 4
#   fin_pitch: 2.1 mm
#   fan: AX800-6
