calc: flange
title: Under slight vacuum the wind moment still sets the tightening load, and the bolts fail
pressure: -0.02 MPa
temperature: 100 °C
axialForce: -100 kN
moment: 900 kN·m
flange:
  {
    type: weld-neck,
    innerDiameter: 1200 mm,
    outerDiameter: 1350 mm,
    thickness: 60 mm,
    shellThickness: 12 mm,
    hubThickness: 28 mm,
    hubLength: 50 mm,
    material: 09Г2С,
  }
bolts: { type: stud, count: 56, thread: M20, circleDiameter: 1310 mm, material: "35" }
gasket: { material: paronite, meanDiameter: 1253 mm, width: 13 mm, thickness: 2 mm }
