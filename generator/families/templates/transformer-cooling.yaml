# Cooling for an oil-filled power transformer. What you give is kept; what you leave out is chosen.
# Every rise is above the cooling air.
format: 1
family: transformer-cooling
project: {title: Radiator bank for a 40 MVA transformer, number: TC180}

cooling: ODAF                # ONAN, ONAF, OFAF or ODAF
oil: transformer-oil         # synthetic-ester, natural-ester, or a mapping of properties
# ambient: 20 °C
# limits: {top_oil: 60 K, mean_winding: 70 K, hot_spot: 78 K}    # IEC 60076-2 if left out
# oil_rise: 7 K              # through a winding: 7 K for ODAF, otherwise 20 K
# hot_spot_factor: 1.3
# objective: mass            # or cost, or power
# overdesign: 5 %            # surface beyond what the limits need; or margin: 1 K
# max_size: {height: 3.2 m}

core_loss: 24 kW
windings:                    # each with all its phases; ducts and pressure_drop are needed for ODAF only
  - name: LV
    loss: 70 kW
    heat_flux: 2000 W/m2
    insulation: {paper: 0.45 mm}
    ducts: {count: 6, width: 5 mm, circumference: 1.6 m}
    pressure_drop: 2800 Pa   # winding and end insulation, at the winding's design flow
    radial_ducts: false      # true for a disc winding
  - name: HV
    loss: 86 kW
    conductor: {height: 12 mm, width: 8 mm, loss: 45 W/m, wetted: 70 %}    # in place of heat_flux
    insulation: {paper: 0.9 mm}
    ducts: {count: 6, width: 4 mm, circumference: 2.4 m}
    pressure_drop: 2900 Pa
    radial_ducts: true

radiators:                   # or, for finned coolers in their place:  coolers: {units: 2}
  length: 1.9 m              # left out, length and plates are chosen within the maker's tables
  plates: 14
  fan_factor: 2.0            # an example: ask the radiators' maker. Needed whenever there are fans
  # count: 10                # give it to rate an existing bank
  # shortened: {plates: 4, length: 1.5 m}           # outermost plates, to clear a transport profile
  # length_factors: [[1.9 m, 1.0], [2.5 m, 0.95]]   # the maker's tables; likewise plate_factors, height_factors

pipework: {length: 12 m, loss_coefficient: 8}
# pumps:                     # left out, the report states the duty to order
#   - {name: P1, curve: [[0 m3/h, 18 kPa], [40 m3/h, 15 kPa], [80 m3/h, 6 kPa]]}

# heat_run:
#   total_loss: {air: 24 °C, top_oil: 76 °C, bottom_oil: 69 °C}
#   rated_current:
#     top_oil: 74 °C
#     bottom_oil: 68 °C
#     windings: [{name: LV, temperature: 85 °C}, {name: HV, temperature: 86 °C}]

# load_profile:              # by IEC 60076-7; it repeats unless initial_oil_rise is given
#   steps:
#     - {until: 7 h, load: 0.6, ambient: 15 °C}
#     - {until: 17 h, load: 0.9, ambient: 25 °C}
#     - {until: 20 h, load: 1.2, ambient: 22 °C}
#     - {until: 24 h, load: 0.7, ambient: 18 °C}
