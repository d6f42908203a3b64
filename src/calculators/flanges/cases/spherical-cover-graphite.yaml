calc: flange
title: Dished cover on a graphite gasket (Annex 6)
pressure: 1.6 MPa
temperature: 280 °C
flange:
  {
    type: weld-neck,
    innerDiameter: 600 mm,
    outerDiameter: 740 mm,
    thickness: 45 mm,
    shellThickness: 10 mm,
    hubThickness: 22 mm,
    hubLength: 36 mm,
    material: "20",
  }
cover: { type: spherical, thickness: 12 mm, rimThickness: 50 mm, radius: 600 mm }
bolts: { type: stud, count: 32, thread: M20, circleDiameter: 700 mm, material: 40Х }
gasket: { material: graphite-obturator, meanDiameter: 650 mm, width: 14 mm, thickness: 4 mm }
