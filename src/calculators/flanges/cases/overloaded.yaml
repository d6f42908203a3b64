calc: flange
title: The Annex 4 joint at 1.6 MPa is overstressed
pressure: 1.6 MPa
temperature: 200 °C
insulated: true # flange at 200 °C, bolts at 194 °C
axialForce: 15 kN
moment: 8.3 kN·m
flange:
  type: flat
  innerDiameter: 400 mm
  outerDiameter: 535 mm
  thickness: 30 mm
  shellThickness: 8 mm
  corrosion: 2 mm
  material: 20К
bolts:
  count: 20
  thread: M20
  circleDiameter: 495 mm
  assemblyFactor: 1 # the example compares with 130 MPa as it stands
  material: # the example's own figures for steel 35
    grade: "35"
    modulus20: 210 GPa
    modulus: 201 GPa
    expansion: 0.0000119
    allowable: 120 MPa
gasket:
  material: paronite
  meanDiameter: 445 mm
  width: 12 mm
  thickness: 2 mm
