calc: flange
title: Clamped cover joint of a reactor
pressure: 0.3 MPa
temperature: 120 °C
flange:
  {
    type: clamped,
    innerDiameter: 1000 mm,
    outerDiameter: 1110 mm,
    thickness: 38 mm,
    shellThickness: 12 mm,
    beadRadius: 8 mm,
    beadHeight: 6 mm,
    material: "20",
  }
bolts:
  count: 40
  thread: M20
  material: "35"
  clampCompliance: 0.000006 # mm/N for one clamp: an assumed figure, take yours from ОСТ 26-01-64
gasket: { material: paronite, meanDiameter: 1045 mm, width: 15 mm, thickness: 2 mm }
