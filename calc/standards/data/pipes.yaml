# Steel pipe to EN 10220, mm. NOT CONFIRMED against the standard.
walls: [1, 1.2, 1.4, 1.6, 1.8, 2, 2.3, 2.6, 2.9, 3.2, 3.6, 4, 4.5, 5, 5.6, 6.3, 7.1, 8, 8.8, 10, 11, 12.5, 14.2, 16,
        17.5, 20, 22.2, 25, 28, 30, 32, 36, 40]
sizes:  # DN: outside diameter and the wall usually stocked
  6: {diameter: 10.2, wall: 1.6}
  8: {diameter: 13.5, wall: 1.8}
  10: {diameter: 17.2, wall: 1.8}
  15: {diameter: 21.3, wall: 2}
  20: {diameter: 26.9, wall: 2.3}
  25: {diameter: 33.7, wall: 2.6}
  32: {diameter: 42.4, wall: 2.6}
  40: {diameter: 48.3, wall: 2.6}
  50: {diameter: 60.3, wall: 2.9}
  65: {diameter: 76.1, wall: 2.9}
  80: {diameter: 88.9, wall: 3.2}
  100: {diameter: 114.3, wall: 3.6}
  125: {diameter: 139.7, wall: 4}
  150: {diameter: 168.3, wall: 4.5}
  200: {diameter: 219.1, wall: 6.3}
  250: {diameter: 273, wall: 6.3}
  300: {diameter: 323.9, wall: 7.1}
  350: {diameter: 355.6, wall: 7.1}
  400: {diameter: 406.4, wall: 7.1}
  450: {diameter: 457, wall: 7.1}
  500: {diameter: 508, wall: 7.1}
  600: {diameter: 610, wall: 7.1}
  700: {diameter: 711, wall: 8}
  800: {diameter: 813, wall: 8}
  900: {diameter: 914, wall: 10}
  1000: {diameter: 1016, wall: 10}
  1200: {diameter: 1219, wall: 10}
# Centre-line radius of a welding elbow, EN 10253-2 type 3D, by DN.
elbows: {15: 38, 20: 38, 25: 38, 32: 48, 40: 57, 50: 76, 65: 95, 80: 114, 100: 152, 125: 190, 150: 229, 200: 305,
         250: 381, 300: 457, 350: 533, 400: 610, 450: 686, 500: 762, 600: 914, 700: 1067, 800: 1219}
