calc: flange
title: Manhole with a flat cover, full vacuum
pressure: -0.1 MPa
temperature: 80 °C
flange:
  {
    type: flat,
    innerDiameter: 500 mm,
    outerDiameter: 620 mm,
    thickness: 25 mm,
    shellThickness: 8 mm,
    corrosion: 1 mm,
    material: Ст3,
  }
cover: { type: flat, thickness: 24 mm, rimThickness: 20 mm }
bolts: { count: 20, thread: M20, circleDiameter: 580 mm, material: "35", lubricated: true }
gasket: { material: rubber-hard, meanDiameter: 536 mm, width: 15 mm, thickness: 3 mm }
