calc: flange
title: Weld-neck girth joint with a second regime, a hydraulic test and cycling
pressure: 2.5 MPa
temperature: 250 °C
otherRegimes:
  - { pressure: 1.0 MPa, temperature: 340 °C, moment: 40 kN·m, cycles: 500 } # regeneration
test: { pressure: 4.5 MPa }
fatigue: { assemblies: 60, cycles: 20000 }
flange:
  type: weld-neck
  innerDiameter: 800 mm
  outerDiameter: 965 mm
  thickness: 62 mm
  shellThickness: 12 mm
  hubThickness: 28 mm
  hubLength: 48 mm
  filletRadius: 7 mm
  corrosion: 1 mm
  material: 09Г2С
bolts: { type: stud, count: 44, thread: M24, circleDiameter: 915 mm, material: 35Х }
gasket: { material: paronite, meanDiameter: 858 mm, width: 18 mm, thickness: 2 mm }
