# Typical values for each class of oil, NOT CONFIRMED against a standard or a maker's data sheet.
# Density, specific heat and conductivity are straight lines through the values at 40 and 100 °C.
- name: transformer-oil
  flash_point: 135 °C
  pour_point: -30 °C
  at_40: {density: 853 kg/m3, specific_heat: 1993 J/kgK, conductivity: 0.123 W/mK, viscosity: 14.2 mPa s}
  at_100: {density: 818 kg/m3, specific_heat: 2294 J/kgK, conductivity: 0.118 W/mK, viscosity: 2.85 mPa s}
- name: synthetic-ester
  flash_point: 250 °C
  pour_point: -45 °C
  at_40: {density: 956 kg/m3, specific_heat: 1930 J/kgK, conductivity: 0.143 W/mK, viscosity: 27.5 mPa s}
  at_100: {density: 912 kg/m3, specific_heat: 2060 J/kgK, conductivity: 0.136 W/mK, viscosity: 4.8 mPa s}
- name: natural-ester
  flash_point: 250 °C
  pour_point: -15 °C
  at_40: {density: 908 kg/m3, specific_heat: 1940 J/kgK, conductivity: 0.165 W/mK, viscosity: 31 mPa s}
  at_100: {density: 868 kg/m3, specific_heat: 2140 J/kgK, conductivity: 0.155 W/mK, viscosity: 7 mPa s}
- name: ISO-VG-32
  flash_point: 190 °C
  pour_point: -20 °C
  at_40: {density: 854 kg/m3, specific_heat: 1950 J/kgK, conductivity: 0.132 W/mK, viscosity: 27.3 mPa s}
  at_100: {density: 816 kg/m3, specific_heat: 2170 J/kgK, conductivity: 0.127 W/mK, viscosity: 4.4 mPa s}
- name: ISO-VG-46
  flash_point: 200 °C
  pour_point: -20 °C
  at_40: {density: 860 kg/m3, specific_heat: 1945 J/kgK, conductivity: 0.131 W/mK, viscosity: 39.6 mPa s}
  at_100: {density: 822 kg/m3, specific_heat: 2165 J/kgK, conductivity: 0.126 W/mK, viscosity: 5.6 mPa s}
- name: ISO-VG-68
  flash_point: 210 °C
  pour_point: -15 °C
  at_40: {density: 865 kg/m3, specific_heat: 1940 J/kgK, conductivity: 0.130 W/mK, viscosity: 58.8 mPa s}
  at_100: {density: 827 kg/m3, specific_heat: 2160 J/kgK, conductivity: 0.126 W/mK, viscosity: 7.2 mPa s}
- name: ISO-VG-150
  flash_point: 220 °C
  pour_point: -10 °C
  at_40: {density: 875 kg/m3, specific_heat: 1930 J/kgK, conductivity: 0.129 W/mK, viscosity: 131 mPa s}
  at_100: {density: 838 kg/m3, specific_heat: 2150 J/kgK, conductivity: 0.125 W/mK, viscosity: 12.3 mPa s}
- name: ISO-VG-320
  flash_point: 230 °C
  pour_point: -5 °C
  at_40: {density: 884 kg/m3, specific_heat: 1920 J/kgK, conductivity: 0.128 W/mK, viscosity: 283 mPa s}
  at_100: {density: 847 kg/m3, specific_heat: 2140 J/kgK, conductivity: 0.124 W/mK, viscosity: 20.3 mPa s}
