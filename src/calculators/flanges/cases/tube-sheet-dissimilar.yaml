calc: flange
title: Tube sheet between a stainless channel flange and a carbon steel shell flange
pressure: 1.6 MPa
temperature: 220 °C
temperatures: { mate: 180 °C }
flange:
  {
    type: weld-neck,
    innerDiameter: 600 mm,
    outerDiameter: 740 mm,
    thickness: 48 mm,
    shellThickness: 8 mm,
    hubThickness: 20 mm,
    hubLength: 36 mm,
    material: 12Х18Н10Т,
  }
mate: { thickness: 52 mm, corrosion: 1 mm, material: 16ГС } # the rest as the first flange
tubeSheet: { thickness: 45 mm, material: 12Х18Н10Т }
bolts: { type: stud, count: 28, thread: M20, circleDiameter: 700 mm, material: 30ХМА }
gasket: { material: jacketed-stainless, meanDiameter: 650 mm, width: 13 mm, thickness: 4 mm }
