# Generic short-cased axial fans, named by size and motor poles at 50 Hz. NOT CONFIRMED against any maker's data.
# Each curve is one typical impeller scaled by the fan laws: psi_static = 0.22 (1 - (phi/0.36)^2) from phi = 0.16,
# with phi and psi on the tip speed. Motors cover the highest shaft power on the curve in air of 1.3 kg/m3.
# Flange drillings follow the usual R20 duct series.
- name: AX315-2
  diameter: 321 mm
  length: 200 mm
  flange_diameter: 400 mm
  bolt_circle: 366 mm
  hole_count: 8
  hole_diameter: 10 mm
  speed: 2850 rpm
  motor_power: 0.55 kW
  mass: 18 kg
  curve:
    - {flow: 2110 m3/h, pressure: 234 Pa}
    - {flow: 2770 m3/h, pressure: 192 Pa}
    - {flow: 3430 m3/h, pressure: 140 Pa}
    - {flow: 4090 m3/h, pressure: 75 Pa}
    - {flow: 4750 m3/h, pressure: 0 Pa}
- name: AX315-4
  diameter: 321 mm
  length: 200 mm
  flange_diameter: 400 mm
  bolt_circle: 366 mm
  hole_count: 8
  hole_diameter: 10 mm
  speed: 1420 rpm
  motor_power: 0.09 kW
  mass: 15 kg
  curve:
    - {flow: 1050 m3/h, pressure: 58 Pa}
    - {flow: 1380 m3/h, pressure: 48 Pa}
    - {flow: 1710 m3/h, pressure: 35 Pa}
    - {flow: 2040 m3/h, pressure: 19 Pa}
    - {flow: 2370 m3/h, pressure: 0 Pa}
- name: AX400-2
  diameter: 406 mm
  length: 220 mm
  flange_diameter: 484 mm
  bolt_circle: 448 mm
  hole_count: 12
  hole_diameter: 10 mm
  speed: 2850 rpm
  motor_power: 1.5 kW
  mass: 34 kg
  curve:
    - {flow: 4320 m3/h, pressure: 377 Pa}
    - {flow: 5670 m3/h, pressure: 310 Pa}
    - {flow: 7020 m3/h, pressure: 225 Pa}
    - {flow: 8370 m3/h, pressure: 122 Pa}
    - {flow: 9720 m3/h, pressure: 0 Pa}
- name: AX400-4
  diameter: 406 mm
  length: 220 mm
  flange_diameter: 484 mm
  bolt_circle: 448 mm
  hole_count: 12
  hole_diameter: 10 mm
  speed: 1420 rpm
  motor_power: 0.18 kW
  mass: 25 kg
  curve:
    - {flow: 2150 m3/h, pressure: 94 Pa}
    - {flow: 2830 m3/h, pressure: 77 Pa}
    - {flow: 3500 m3/h, pressure: 56 Pa}
    - {flow: 4170 m3/h, pressure: 30 Pa}
    - {flow: 4840 m3/h, pressure: 0 Pa}
- name: AX450-2
  diameter: 456 mm
  length: 230 mm
  flange_diameter: 534 mm
  bolt_circle: 497 mm
  hole_count: 12
  hole_diameter: 10 mm
  speed: 2850 rpm
  motor_power: 3 kW
  mass: 53 kg
  curve:
    - {flow: 6150 m3/h, pressure: 478 Pa}
    - {flow: 8070 m3/h, pressure: 393 Pa}
    - {flow: 10000 m3/h, pressure: 285 Pa}
    - {flow: 11900 m3/h, pressure: 154 Pa}
    - {flow: 13800 m3/h, pressure: 0 Pa}
- name: AX450-4
  diameter: 456 mm
  length: 230 mm
  flange_diameter: 534 mm
  bolt_circle: 497 mm
  hole_count: 12
  hole_diameter: 10 mm
  speed: 1420 rpm
  motor_power: 0.37 kW
  mass: 35 kg
  curve:
    - {flow: 3070 m3/h, pressure: 119 Pa}
    - {flow: 4020 m3/h, pressure: 97 Pa}
    - {flow: 4980 m3/h, pressure: 71 Pa}
    - {flow: 5940 m3/h, pressure: 38 Pa}
    - {flow: 6900 m3/h, pressure: 0 Pa}
- name: AX450-6
  diameter: 456 mm
  length: 230 mm
  flange_diameter: 534 mm
  bolt_circle: 497 mm
  hole_count: 12
  hole_diameter: 10 mm
  speed: 950 rpm
  motor_power: 0.09 kW
  mass: 33 kg
  curve:
    - {flow: 2050 m3/h, pressure: 53 Pa}
    - {flow: 2690 m3/h, pressure: 44 Pa}
    - {flow: 3330 m3/h, pressure: 32 Pa}
    - {flow: 3970 m3/h, pressure: 17 Pa}
    - {flow: 4610 m3/h, pressure: 0 Pa}
- name: AX500-2
  diameter: 506 mm
  length: 250 mm
  flange_diameter: 588 mm
  bolt_circle: 551 mm
  hole_count: 12
  hole_diameter: 10 mm
  speed: 2850 rpm
  motor_power: 4 kW
  mass: 73 kg
  curve:
    - {flow: 8440 m3/h, pressure: 590 Pa}
    - {flow: 11100 m3/h, pressure: 485 Pa}
    - {flow: 13700 m3/h, pressure: 352 Pa}
    - {flow: 16300 m3/h, pressure: 190 Pa}
    - {flow: 19000 m3/h, pressure: 0 Pa}
- name: AX500-4
  diameter: 506 mm
  length: 250 mm
  flange_diameter: 588 mm
  bolt_circle: 551 mm
  hole_count: 12
  hole_diameter: 10 mm
  speed: 1420 rpm
  motor_power: 0.55 kW
  mass: 49 kg
  curve:
    - {flow: 4200 m3/h, pressure: 146 Pa}
    - {flow: 5520 m3/h, pressure: 120 Pa}
    - {flow: 6830 m3/h, pressure: 87 Pa}
    - {flow: 8150 m3/h, pressure: 47 Pa}
    - {flow: 9460 m3/h, pressure: 0 Pa}
- name: AX500-6
  diameter: 506 mm
  length: 250 mm
  flange_diameter: 588 mm
  bolt_circle: 551 mm
  hole_count: 12
  hole_diameter: 10 mm
  speed: 950 rpm
  motor_power: 0.18 kW
  mass: 46 kg
  curve:
    - {flow: 2810 m3/h, pressure: 66 Pa}
    - {flow: 3690 m3/h, pressure: 54 Pa}
    - {flow: 4570 m3/h, pressure: 39 Pa}
    - {flow: 5450 m3/h, pressure: 21 Pa}
    - {flow: 6330 m3/h, pressure: 0 Pa}
- name: AX560-4
  diameter: 566 mm
  length: 260 mm
  flange_diameter: 672 mm
  bolt_circle: 629 mm
  hole_count: 16
  hole_diameter: 14 mm
  speed: 1420 rpm
  motor_power: 1.1 kW
  mass: 68 kg
  curve:
    - {flow: 5910 m3/h, pressure: 184 Pa}
    - {flow: 7750 m3/h, pressure: 151 Pa}
    - {flow: 9600 m3/h, pressure: 109 Pa}
    - {flow: 11400 m3/h, pressure: 59 Pa}
    - {flow: 13300 m3/h, pressure: 0 Pa}
- name: AX560-6
  diameter: 566 mm
  length: 260 mm
  flange_diameter: 672 mm
  bolt_circle: 629 mm
  hole_count: 16
  hole_diameter: 14 mm
  speed: 950 rpm
  motor_power: 0.37 kW
  mass: 63 kg
  curve:
    - {flow: 3950 m3/h, pressure: 82 Pa}
    - {flow: 5190 m3/h, pressure: 68 Pa}
    - {flow: 6420 m3/h, pressure: 49 Pa}
    - {flow: 7660 m3/h, pressure: 26 Pa}
    - {flow: 8890 m3/h, pressure: 0 Pa}
- name: AX630-4
  diameter: 636 mm
  length: 300 mm
  flange_diameter: 742 mm
  bolt_circle: 698 mm
  hole_count: 16
  hole_diameter: 14 mm
  speed: 1420 rpm
  motor_power: 2.2 kW
  mass: 85 kg
  curve:
    - {flow: 8410 m3/h, pressure: 232 Pa}
    - {flow: 11000 m3/h, pressure: 191 Pa}
    - {flow: 13700 m3/h, pressure: 139 Pa}
    - {flow: 16300 m3/h, pressure: 75 Pa}
    - {flow: 18900 m3/h, pressure: 0 Pa}
- name: AX630-6
  diameter: 636 mm
  length: 300 mm
  flange_diameter: 742 mm
  bolt_circle: 698 mm
  hole_count: 16
  hole_diameter: 14 mm
  speed: 950 rpm
  motor_power: 0.55 kW
  mass: 74 kg
  curve:
    - {flow: 5630 m3/h, pressure: 104 Pa}
    - {flow: 7390 m3/h, pressure: 86 Pa}
    - {flow: 9140 m3/h, pressure: 62 Pa}
    - {flow: 10900 m3/h, pressure: 34 Pa}
    - {flow: 12700 m3/h, pressure: 0 Pa}
- name: AX630-8
  diameter: 636 mm
  length: 300 mm
  flange_diameter: 742 mm
  bolt_circle: 698 mm
  hole_count: 16
  hole_diameter: 14 mm
  speed: 710 rpm
  motor_power: 0.25 kW
  mass: 72 kg
  curve:
    - {flow: 4210 m3/h, pressure: 58 Pa}
    - {flow: 5520 m3/h, pressure: 48 Pa}
    - {flow: 6830 m3/h, pressure: 35 Pa}
    - {flow: 8150 m3/h, pressure: 19 Pa}
    - {flow: 9460 m3/h, pressure: 0 Pa}
- name: AX710-4
  diameter: 716 mm
  length: 330 mm
  flange_diameter: 820 mm
  bolt_circle: 775 mm
  hole_count: 16
  hole_diameter: 14 mm
  speed: 1420 rpm
  motor_power: 3 kW
  mass: 103 kg
  curve:
    - {flow: 12000 m3/h, pressure: 295 Pa}
    - {flow: 15800 m3/h, pressure: 243 Pa}
    - {flow: 19600 m3/h, pressure: 176 Pa}
    - {flow: 23300 m3/h, pressure: 95 Pa}
    - {flow: 27100 m3/h, pressure: 0 Pa}
- name: AX710-6
  diameter: 716 mm
  length: 330 mm
  flange_diameter: 820 mm
  bolt_circle: 775 mm
  hole_count: 16
  hole_diameter: 14 mm
  speed: 950 rpm
  motor_power: 1.1 kW
  mass: 90 kg
  curve:
    - {flow: 8050 m3/h, pressure: 132 Pa}
    - {flow: 10600 m3/h, pressure: 109 Pa}
    - {flow: 13100 m3/h, pressure: 79 Pa}
    - {flow: 15600 m3/h, pressure: 43 Pa}
    - {flow: 18100 m3/h, pressure: 0 Pa}
- name: AX710-8
  diameter: 716 mm
  length: 330 mm
  flange_diameter: 820 mm
  bolt_circle: 775 mm
  hole_count: 16
  hole_diameter: 14 mm
  speed: 710 rpm
  motor_power: 0.37 kW
  mass: 85 kg
  curve:
    - {flow: 6020 m3/h, pressure: 74 Pa}
    - {flow: 7900 m3/h, pressure: 61 Pa}
    - {flow: 9780 m3/h, pressure: 44 Pa}
    - {flow: 11700 m3/h, pressure: 24 Pa}
    - {flow: 13500 m3/h, pressure: 0 Pa}
- name: AX800-4
  diameter: 806 mm
  length: 360 mm
  flange_diameter: 906 mm
  bolt_circle: 861 mm
  hole_count: 24
  hole_diameter: 14 mm
  speed: 1420 rpm
  motor_power: 5.5 kW
  mass: 136 kg
  curve:
    - {flow: 17200 m3/h, pressure: 375 Pa}
    - {flow: 22600 m3/h, pressure: 308 Pa}
    - {flow: 28000 m3/h, pressure: 223 Pa}
    - {flow: 33400 m3/h, pressure: 121 Pa}
    - {flow: 38700 m3/h, pressure: 0 Pa}
- name: AX800-6
  diameter: 806 mm
  length: 360 mm
  flange_diameter: 906 mm
  bolt_circle: 861 mm
  hole_count: 24
  hole_diameter: 14 mm
  speed: 950 rpm
  motor_power: 2.2 kW
  mass: 113 kg
  curve:
    - {flow: 11500 m3/h, pressure: 168 Pa}
    - {flow: 15100 m3/h, pressure: 138 Pa}
    - {flow: 18700 m3/h, pressure: 100 Pa}
    - {flow: 22300 m3/h, pressure: 54 Pa}
    - {flow: 25900 m3/h, pressure: 0 Pa}
- name: AX800-8
  diameter: 806 mm
  length: 360 mm
  flange_diameter: 906 mm
  bolt_circle: 861 mm
  hole_count: 24
  hole_diameter: 14 mm
  speed: 710 rpm
  motor_power: 0.75 kW
  mass: 103 kg
  curve:
    - {flow: 8610 m3/h, pressure: 94 Pa}
    - {flow: 11300 m3/h, pressure: 77 Pa}
    - {flow: 14000 m3/h, pressure: 56 Pa}
    - {flow: 16700 m3/h, pressure: 30 Pa}
    - {flow: 19400 m3/h, pressure: 0 Pa}
- name: AX900-4
  diameter: 906 mm
  length: 400 mm
  flange_diameter: 1004 mm
  bolt_circle: 958 mm
  hole_count: 24
  hole_diameter: 14 mm
  speed: 1420 rpm
  motor_power: 11 kW
  mass: 202 kg
  curve:
    - {flow: 24500 m3/h, pressure: 474 Pa}
    - {flow: 32200 m3/h, pressure: 390 Pa}
    - {flow: 39800 m3/h, pressure: 283 Pa}
    - {flow: 47500 m3/h, pressure: 153 Pa}
    - {flow: 55200 m3/h, pressure: 0 Pa}
- name: AX900-6
  diameter: 906 mm
  length: 400 mm
  flange_diameter: 1004 mm
  bolt_circle: 958 mm
  hole_count: 24
  hole_diameter: 14 mm
  speed: 950 rpm
  motor_power: 3 kW
  mass: 146 kg
  curve:
    - {flow: 16400 m3/h, pressure: 212 Pa}
    - {flow: 21500 m3/h, pressure: 175 Pa}
    - {flow: 26700 m3/h, pressure: 127 Pa}
    - {flow: 31800 m3/h, pressure: 68 Pa}
    - {flow: 36900 m3/h, pressure: 0 Pa}
- name: AX900-8
  diameter: 906 mm
  length: 400 mm
  flange_diameter: 1004 mm
  bolt_circle: 958 mm
  hole_count: 24
  hole_diameter: 14 mm
  speed: 710 rpm
  motor_power: 1.5 kW
  mass: 136 kg
  curve:
    - {flow: 12300 m3/h, pressure: 119 Pa}
    - {flow: 16100 m3/h, pressure: 97 Pa}
    - {flow: 19900 m3/h, pressure: 71 Pa}
    - {flow: 23800 m3/h, pressure: 38 Pa}
    - {flow: 27600 m3/h, pressure: 0 Pa}
- name: AX900-12
  diameter: 906 mm
  length: 400 mm
  flange_diameter: 1004 mm
  bolt_circle: 958 mm
  hole_count: 24
  hole_diameter: 14 mm
  speed: 470 rpm
  motor_power: 0.37 kW
  mass: 128 kg
  curve:
    - {flow: 8120 m3/h, pressure: 52 Pa}
    - {flow: 10700 m3/h, pressure: 43 Pa}
    - {flow: 13200 m3/h, pressure: 31 Pa}
    - {flow: 15700 m3/h, pressure: 17 Pa}
    - {flow: 18300 m3/h, pressure: 0 Pa}
- name: AX1000-4
  diameter: 1006 mm
  length: 450 mm
  flange_diameter: 1112 mm
  bolt_circle: 1067 mm
  hole_count: 24
  hole_diameter: 14 mm
  speed: 1420 rpm
  motor_power: 18.5 kW
  mass: 280 kg
  curve:
    - {flow: 33600 m3/h, pressure: 586 Pa}
    - {flow: 44100 m3/h, pressure: 481 Pa}
    - {flow: 54700 m3/h, pressure: 349 Pa}
    - {flow: 65200 m3/h, pressure: 189 Pa}
    - {flow: 75700 m3/h, pressure: 0 Pa}
- name: AX1000-6
  diameter: 1006 mm
  length: 450 mm
  flange_diameter: 1112 mm
  bolt_circle: 1067 mm
  hole_count: 24
  hole_diameter: 14 mm
  speed: 950 rpm
  motor_power: 5.5 kW
  mass: 188 kg
  curve:
    - {flow: 22500 m3/h, pressure: 262 Pa}
    - {flow: 29500 m3/h, pressure: 215 Pa}
    - {flow: 36600 m3/h, pressure: 156 Pa}
    - {flow: 43600 m3/h, pressure: 84 Pa}
    - {flow: 50600 m3/h, pressure: 0 Pa}
- name: AX1000-8
  diameter: 1006 mm
  length: 450 mm
  flange_diameter: 1112 mm
  bolt_circle: 1067 mm
  hole_count: 24
  hole_diameter: 14 mm
  speed: 710 rpm
  motor_power: 2.2 kW
  mass: 165 kg
  curve:
    - {flow: 16800 m3/h, pressure: 146 Pa}
    - {flow: 22100 m3/h, pressure: 120 Pa}
    - {flow: 27300 m3/h, pressure: 87 Pa}
    - {flow: 32600 m3/h, pressure: 47 Pa}
    - {flow: 37800 m3/h, pressure: 0 Pa}
- name: AX1000-12
  diameter: 1006 mm
  length: 450 mm
  flange_diameter: 1112 mm
  bolt_circle: 1067 mm
  hole_count: 24
  hole_diameter: 14 mm
  speed: 470 rpm
  motor_power: 0.75 kW
  mass: 155 kg
  curve:
    - {flow: 11100 m3/h, pressure: 64 Pa}
    - {flow: 14600 m3/h, pressure: 53 Pa}
    - {flow: 18100 m3/h, pressure: 38 Pa}
    - {flow: 21600 m3/h, pressure: 21 Pa}
    - {flow: 25000 m3/h, pressure: 0 Pa}
- name: AX1120-6
  diameter: 1126 mm
  length: 500 mm
  flange_diameter: 1256 mm
  bolt_circle: 1200 mm
  hole_count: 32
  hole_diameter: 18 mm
  speed: 950 rpm
  motor_power: 11 kW
  mass: 277 kg
  curve:
    - {flow: 31600 m3/h, pressure: 329 Pa}
    - {flow: 41500 m3/h, pressure: 270 Pa}
    - {flow: 51400 m3/h, pressure: 196 Pa}
    - {flow: 61300 m3/h, pressure: 106 Pa}
    - {flow: 71100 m3/h, pressure: 0 Pa}
- name: AX1120-8
  diameter: 1126 mm
  length: 500 mm
  flange_diameter: 1256 mm
  bolt_circle: 1200 mm
  hole_count: 32
  hole_diameter: 18 mm
  speed: 710 rpm
  motor_power: 4 kW
  mass: 228 kg
  curve:
    - {flow: 23600 m3/h, pressure: 184 Pa}
    - {flow: 31000 m3/h, pressure: 151 Pa}
    - {flow: 38400 m3/h, pressure: 109 Pa}
    - {flow: 45800 m3/h, pressure: 59 Pa}
    - {flow: 53200 m3/h, pressure: 0 Pa}
- name: AX1120-12
  diameter: 1126 mm
  length: 500 mm
  flange_diameter: 1256 mm
  bolt_circle: 1200 mm
  hole_count: 32
  hole_diameter: 18 mm
  speed: 470 rpm
  motor_power: 1.1 kW
  mass: 208 kg
  curve:
    - {flow: 15600 m3/h, pressure: 80 Pa}
    - {flow: 20500 m3/h, pressure: 66 Pa}
    - {flow: 25400 m3/h, pressure: 48 Pa}
    - {flow: 30300 m3/h, pressure: 26 Pa}
    - {flow: 35200 m3/h, pressure: 0 Pa}
- name: AX1250-6
  diameter: 1256 mm
  length: 560 mm
  flange_diameter: 1392 mm
  bolt_circle: 1337 mm
  hole_count: 32
  hole_diameter: 18 mm
  speed: 950 rpm
  motor_power: 15 kW
  mass: 355 kg
  curve:
    - {flow: 44000 m3/h, pressure: 410 Pa}
    - {flow: 57700 m3/h, pressure: 337 Pa}
    - {flow: 71400 m3/h, pressure: 244 Pa}
    - {flow: 85200 m3/h, pressure: 132 Pa}
    - {flow: 98900 m3/h, pressure: 0 Pa}
- name: AX1250-8
  diameter: 1256 mm
  length: 560 mm
  flange_diameter: 1392 mm
  bolt_circle: 1337 mm
  hole_count: 32
  hole_diameter: 18 mm
  speed: 710 rpm
  motor_power: 7.5 kW
  mass: 302 kg
  curve:
    - {flow: 32800 m3/h, pressure: 229 Pa}
    - {flow: 43100 m3/h, pressure: 188 Pa}
    - {flow: 53400 m3/h, pressure: 136 Pa}
    - {flow: 63600 m3/h, pressure: 74 Pa}
    - {flow: 73900 m3/h, pressure: 0 Pa}
- name: AX1250-12
  diameter: 1256 mm
  length: 560 mm
  flange_diameter: 1392 mm
  bolt_circle: 1337 mm
  hole_count: 32
  hole_diameter: 18 mm
  speed: 470 rpm
  motor_power: 2.2 kW
  mass: 265 kg
  curve:
    - {flow: 21700 m3/h, pressure: 100 Pa}
    - {flow: 28500 m3/h, pressure: 82 Pa}
    - {flow: 35300 m3/h, pressure: 60 Pa}
    - {flow: 42100 m3/h, pressure: 32 Pa}
    - {flow: 48900 m3/h, pressure: 0 Pa}
