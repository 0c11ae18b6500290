# The two plugged sockets are 2 % of this header's volume.
family: header
project: {number: H1}
design_pressure: 10 bar
design_temperature: 90 C
geometry: {hole_diameter: 16 mm, holes_per_row: 4, hole_pitch: 50 mm}
