# The welded body of a solid-fuel boiler, from its dimensions. Heat transfer is not calculated here.
format: 1
family: boiler-body
project: {title: Boiler body 30 kW, number: BD30}

output: 30 kW                 # sets the least walls, the connections and the firing openings
# objective: cost             # mass unless given; cost also counts the welds of the stays
water:
  design_pressure: 2.5 bar
  design_temperature: 90 °C
geometry:
  passes: 2                   # passes, tube_rows and tube_length must be given
  tube_rows: 2                # in each pass
  tube_length: 830 mm         # over the tubesheets
  tube_columns: 5
  furnace_width: 500 mm
  furnace_height: 600 mm
  # tube_diameter: 38 mm      # left out, these are chosen
  # plate_thickness: 6 mm
  # stay_pitch: 180 mm
