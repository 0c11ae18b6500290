format: 1
family: finned-cooler
project:
  title: Existing oil cooler
  number: OC150R
  language: en
  projection: first
duty: 150 kW
liquid:
  fluid:
    density: 830 kg/m³
    specific_heat: 2198 J/kgK
    conductivity: 0.119 W/mK
    viscosity: 4.32 mPa s
    name: mineral oil
    ped_group: 1
  inlet: 85 °C
  outlet: 78 °C
  design_pressure: 2.5 bar
  design_temperature: 85 °C
  fouling: 0 m²K/W
air:
  inlet: 40 °C
  outlet: 65 °C
  pressure: 1.01325 bara
  fouling: 0 m²K/W
material: P235GH
corrosion_allowance: 1 mm
method:
  air_side: vdi
  tube_side: gnielinski-simple
geometry:
  units: 1
  section: S25
  sections_high: 5
  sections_deep: 6
  passes: 6
  finned_length: 2100 mm
  fin_pitch: 10 mm
  tube_wall: 2 mm
  fan: AX800-8
  fan_count: 2
  header_diameter: 139.7 mm
  header_wall: 4 mm
  end_plate: 4 mm
  nozzle_dn: 80
  flange_pn: 6
  tube_sheet: 8 mm
