# A liquid in finned tubes, cooled by fans. What is given is kept; what is left out is chosen.
format: 1
family: finned-cooler
project: {title: Oil cooler 150 kW, number: OC150}
duty: 150 kW                    # give two of duty, liquid.outlet and liquid.flow
liquid:
  fluid: transformer-oil        # water, MEG-30%, MPG-40%, ISO-VG-46, a CoolProp liquid, or a mapping of properties
  inlet: 85 °C
  outlet: 78 °C
  # flow: 42 m3/h
  design_pressure: 2.5 bar
  # design_temperature: 105 °C  # left out, the inlet temperature
  # max_pressure_drop: 50 kPa
  # fouling: 0.00018 m2K/W
air:
  inlet: 40 °C
  outlet: 65 °C                 # or flow; with neither, the air flow is chosen
  # pressure: 0.9 bara          # at altitude
  # fouling: 0.00035 m2K/W
# material: 1.4404              # of the wetted parts; P235GH when left out
# objective: cost               # or power; mass when left out
# overdesign: 10 %              # surface beyond what the duty needs; 5 % when a size is chosen
# turndown: 40 %                # if both flows are turned down with the load
# max_size: {length: 4 m, height: 1600 mm}
# geometry:                     # with the first three given, the block is rated as it is
#   sections_high: 5
#   sections_deep: 6
#   finned_length: 2600 mm
#   fin_pitch: 10 mm
#   fan: AX710-8
#   fan_count: 2
