calc: flange
title: Passes the RD, but the shell is too thin, the cover bows and the gasket is off the table
pressure: 1.6 MPa
temperature: 100 °C
flange:
  {
    type: weld-neck,
    innerDiameter: 800 mm,
    outerDiameter: 945 mm,
    thickness: 62 mm,
    shellThickness: 6 mm,
    hubThickness: 24 mm,
    hubLength: 60 mm,
    corrosion: 2 mm,
    material: "20",
  }
cover: { type: flat, thickness: 50 mm }
bolts: { type: stud, count: 40, thread: M20, circleDiameter: 905 mm, material: 35Х }
gasket: { material: paronite, meanDiameter: 853 mm, width: 12 mm, thickness: 3 mm }
