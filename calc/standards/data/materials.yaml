# Stresses in MPa, thickness in mm, temperature in °C, modulus in GPa, expansion in µm/(m K).
# NOT CONFIRMED against the standards: the values are third-party transcriptions.
#
# `proof` is Rp0.2 (Rp1.0 for austenitic steel and copper) at each of `temperatures`, keyed by the greatest
# thickness for which the row holds. `tensile` is the least Rm at 20 °C, or one value per temperature.
# `kind` selects the rule for the design stress. A grade without `forms` may not hold pressure.
# `needs_appraisal` marks a grade that no harmonised standard for pressure equipment covers.

P195GH:
  <<: &carbon-steel
    kind: ferritic
    density: 7850
    conductivity: 50
    expansion: 12.5
    lowest_temperature: -10
    modulus: {20: 212, 100: 207, 200: 199, 300: 192, 400: 184}
  forms:
    tube:
      standard: EN 10216-2
      tensile: 320
      temperatures: &tube-steps [20, 100, 150, 200, 250, 300, 350, 400]
      proof: {16: [195, 175, 165, 150, 130, 113, 102, 94]}
P235GH:
  <<: *carbon-steel
  forms:
    plate:
      standard: EN 10028-2
      tensile: 360
      temperatures: &plate-steps [20, 50, 100, 150, 200, 250, 300, 350, 400]
      proof:
        16: [235, 227, 214, 198, 182, 167, 153, 142, 133]
        40: [225, 218, 205, 190, 174, 160, 147, 136, 128]
        60: [215, 208, 196, 181, 167, 153, 140, 130, 122]
        100: [200, 193, 182, 169, 155, 142, 130, 121, 114]
    tube:
      standard: EN 10216-2
      tensile: 360
      temperatures: *tube-steps
      proof:
        16: [235, 198, 187, 170, 150, 132, 120, 112]
        40: [225, 198, 187, 170, 150, 132, 120, 112]
P265GH:
  <<: *carbon-steel
  forms:
    plate:
      standard: EN 10028-2
      tensile: 410
      temperatures: *plate-steps
      proof:
        16: [265, 256, 241, 223, 205, 188, 173, 160, 150]
        40: [255, 247, 232, 215, 197, 181, 166, 154, 145]
        60: [245, 237, 223, 206, 190, 174, 160, 148, 139]
        100: [215, 208, 196, 181, 167, 153, 140, 130, 122]
        150: [200, 193, 182, 169, 155, 142, 130, 121, 114]
    tube:
      standard: EN 10216-2
      tensile: 410
      temperatures: *tube-steps
      proof:
        16: [265, 226, 213, 192, 171, 154, 141, 134]
        40: [255, 226, 213, 192, 171, 154, 141, 134]
P355GH:
  <<: *carbon-steel
  forms:
    plate:
      standard: EN 10028-2
      tensile: 510
      temperatures: *plate-steps
      proof:
        16: [355, 343, 323, 299, 275, 252, 232, 214, 202]
        40: [345, 334, 314, 291, 267, 245, 225, 208, 196]
        60: [335, 324, 305, 282, 259, 238, 219, 202, 190]
P245GH: *carbon-steel  # forged flanges, which are chosen by their rating
P235TR1:
  <<: *carbon-steel
  needs_appraisal: true
  forms:
    tube: {standard: EN 10216-1, tensile: 360, temperatures: [20, 50], proof: {16: [235, 235]}}
# EN 10025-2 gives no hot values. Those above 50 °C are AD 2000 W1's.
S235JR:
  <<: *carbon-steel
  needs_appraisal: true
  forms:
    plate:
      standard: EN 10025-2
      tensile: 360
      temperatures: &structural-steps [20, 50, 100, 200, 250, 300]
      proof:
        16: [235, 235, 187, 161, 143, 122]
        40: [225, 225, 180, 155, 136, 117]
S275JR:
  <<: *carbon-steel
  needs_appraisal: true
  forms:
    plate:
      standard: EN 10025-2
      tensile: 410
      temperatures: *structural-steps
      proof:
        16: [275, 275, 220, 190, 180, 150]
        40: [265, 265, 210, 180, 170, 140]
S355J2: *carbon-steel
DC01: *carbon-steel
DX51D+Z: *carbon-steel
"1.4301":
  <<: &stainless-steel
    kind: austenitic
    density: 7900
    conductivity: 15
    expansion: 16.5
    lowest_temperature: -196
    modulus: {20: 200, 100: 194, 200: 186, 300: 179, 400: 172}
  forms:
    plate:
      standard: EN 10028-7
      tensile: 520
      temperatures: *plate-steps
      proof: {75: [250, 228, 191, 172, 157, 145, 135, 129, 125]}
    tube:
      standard: EN 10216-5
      tensile: 500
      temperatures: *plate-steps
      proof: {60: [230, 218, 190, 170, 155, 145, 135, 129, 125]}
"1.4404":
  <<: *stainless-steel
  density: 8000
  forms:
    plate:
      standard: EN 10028-7
      tensile: 520
      temperatures: *plate-steps
      proof: {75: [260, 237, 199, 181, 167, 157, 145, 139, 135]}
    tube:
      standard: EN 10216-5
      tensile: 490
      temperatures: *plate-steps
      proof: {60: [225, 217, 200, 180, 165, 153, 145, 139, 135]}
Cu-DHP:  # annealed (R200), the state that brazing leaves
  kind: copper
  density: 8940
  conductivity: 330
  expansion: 17.0
  lowest_temperature: -196
  modulus: {20: 120, 150: 113}
  forms:
    tube:
      standard: EN 12451
      tensile: [200, 200, 200, 175]
      temperatures: [20, 50, 100, 150]
      proof: {10: [60, 60, 55, 55]}
EN AW-1050A:
  <<: &aluminium
    kind: aluminium
    density: 2700
    conductivity: 220
    expansion: 23.5
    lowest_temperature: -196
    modulus: {20: 69, 200: 62}
EN AW-5754:
  <<: *aluminium
  density: 2670
  conductivity: 135
