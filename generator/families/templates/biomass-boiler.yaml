# A hot-water boiler for wood chips or pellets. What is left out is chosen; what is given is kept and checked.
format: 1
family: biomass-boiler
project: {title: Wood-chip boiler 50 kW, number: BB50}

output: 50 kW                 # 15 to 300 kW
boiler_class: 5               # 3, 4 or 5: the EN 303-5 efficiency to be met
water:
  flow_temperature: 80 °C
  return_temperature: 60 °C
  design_pressure: 3 bar      # up to 6 bar
fuel:
  kind: wood-chips            # or pellets
  moisture: 30 %              # of the wet mass
  # analysis: {carbon: 49.6 %, hydrogen: 6 %, oxygen: 43.6 %, nitrogen: 0.1 %, ash: 0.7 %}   # dry
  # heating_value: 11.9 MJ/kg # net, as fired; overrides the one from the analysis
excess_air: 1.5

# objective: mass             # or cost, or power
# overdesign: 5 %             # tube surface beyond what the class needs
# max_size: {height: 2.2 m}
# draught_limit: 35 Pa        # what the chimney gives
# flue_fan: false             # left out, a fan is fitted only where it is needed

# geometry:                   # fix any of these
#   passes: 3
#   tube_rows: 3              # in each pass
#   tube_length: 1300 mm
#   plate_thickness: 6 mm
#   stay_pitch: 160 mm
