calc: flange
title: Weld-neck girth joint to ГОСТ 34233.4
standard: gost-34233.4
pressure: 2.5 MPa
temperature: 250 °C
otherRegimes:
  - { pressure: 1.0 MPa, temperature: 340 °C, moment: 40 kN·m } # regeneration
test: { pressure: 4.5 MPa }
flange:
  type: weld-neck
  innerDiameter: 800 mm
  outerDiameter: 965 mm
  thickness: 72 mm
  shellThickness: 12 mm
  hubThickness: 28 mm
  hubLength: 48 mm
  corrosion: 1 mm
  material: 09Г2С
bolts: { type: stud, count: 44, thread: M24, circleDiameter: 915 mm, material: 35Х, tightening: torque }
gasket: { material: paronite, meanDiameter: 858 mm, width: 18 mm, thickness: 2 mm }
