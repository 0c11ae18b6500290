format: 1
family: plenum
project:
  title: Plenum with two fans
  number: PL21
  language: en
  projection: first
air:
  flow: 19000 m³/h
  pressure_drop: 0.05 kPa
  temperature: 40 °C
geometry:
  length: 2100 mm
  height: 1380 mm
  depth: 350 mm
  thickness: 3 mm
  fan: AX800-8
  fan_count: 2
