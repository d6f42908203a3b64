calc: flange
title: ГОСТ 28759.3 weld-neck pair, 1000 mm, PN 2.5 MPa, at its rating
pressure: 2.5 MPa
temperature: 100 °C
flange:
  {
    type: weld-neck,
    innerDiameter: 1000 mm,
    outerDiameter: 1175 mm,
    thickness: 60 mm,
    shellThickness: 18 mm,
    hubThickness: 33 mm,
    hubLength: 45 mm,
    material: "20",
  }
bolts: { type: stud, count: 52, thread: M24, circleDiameter: 1125 mm, material: 35Х }
gasket: { material: paronite, meanDiameter: 1065 mm, width: 13 mm, thickness: 2 mm } # tongue and groove
