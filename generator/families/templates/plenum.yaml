# A bent-sheet plenum with fans and guards. What is given is kept; what is left out is chosen.
format: 1
family: plenum
project: {title: Plenum with two fans, number: PL21}
air:                            # left out, the fans are chosen by size alone
  flow: 19000 m3/h
  pressure_drop: 50 Pa          # of the coil behind the plenum
  temperature: 40 °C
geometry:
  length: 2100 mm               # of the opening
  height: 1380 mm
  fan_count: 2
  # fan: AX560-4
  # depth: 450 mm
  # thickness: 3 mm
