calc: flange
title: Nozzle with a blind cover to ГОСТ 34233.4
standard: gost-34233.4
pressure: 4 MPa
temperature: 200 °C
flange:
  {
    type: weld-neck,
    innerDiameter: 200 mm,
    outerDiameter: 375 mm,
    thickness: 38 mm,
    shellThickness: 10 mm,
    hubThickness: 25 mm,
    hubLength: 48 mm,
    corrosion: 1 mm,
    material: "20",
  }
cover: { type: flat, thickness: 36 mm }
bolts: { type: stud, count: 12, thread: M27, circleDiameter: 320 mm, material: "35" }
gasket: { material: spiral-wound-stainless, meanDiameter: 245 mm, width: 13 mm, thickness: 3.2 mm }
