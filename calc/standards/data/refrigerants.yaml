# Safety class to ISO 817, fluid group to 2014/68/EU, and 100-year global warming potential as EN 378-1:2016
# Annex E lists them. NOT CONFIRMED against those documents. Velocities are usual upper values for lines, m/s.
R134a: {coolprop: R134a, safety_class: A1, ped_group: 2, gwp: 1430, suction: 12, discharge: 15}
R1234ze(E): {coolprop: R1234ze(E), safety_class: A2L, ped_group: 2, gwp: 7, suction: 12, discharge: 15}
R290: {coolprop: R290, safety_class: A3, ped_group: 1, gwp: 3, suction: 14, discharge: 15}
R32: {coolprop: R32, safety_class: A2L, ped_group: 1, gwp: 675, suction: 12, discharge: 13}
R410A: {coolprop: R410A, safety_class: A1, ped_group: 2, gwp: 2088, suction: 12, discharge: 12}
R407C: {coolprop: R407C, safety_class: A1, ped_group: 2, gwp: 1774, suction: 12, discharge: 14}
R717: {coolprop: Ammonia, safety_class: B2L, ped_group: 1, gwp: 0, suction: 20, discharge: 20, attacks_copper: true}
