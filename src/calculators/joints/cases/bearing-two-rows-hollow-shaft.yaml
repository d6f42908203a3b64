calc: bearing-fit
bearing:
  designation: 5-3520
  contactAngle: 10
load:
  radial: 20 kN
  rotating: 5 kN
  axial: 2 kN
  duty: calm
shaft:
  bore: 70
