calc: flange
title: Contacting flanges with two gasket belts (section 12)
pressure: 0.25 MPa
temperature: 100 °C
axialForce: -20 kN
flange:
  {
    type: flat,
    innerDiameter: 1000 mm,
    outerDiameter: 1135 mm,
    thickness: 20 mm,
    shellThickness: 6 mm,
    corrosion: 1 mm,
    material: "20",
  }
bolts: { count: 44, thread: M20, circleDiameter: 1080 mm, material: "35" }
gasket: { material: paronite, meanDiameter: 1042 mm, width: 14 mm, thickness: 1 mm }
contact: { meanDiameter: 1120 mm, width: 14 mm }
