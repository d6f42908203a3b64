calc: flange
title: Stainless stub ends with carbon steel loose rings
pressure: 0.6 MPa
temperature: 150 °C
insulated: false
moment: 2 kN·m
flange:
  type: loose
  innerDiameter: 500 mm
  outerDiameter: 572 mm # of the stub end
  thickness: 22 mm
  shellThickness: 8 mm
  material: 12Х18Н10Т
  ring: { innerDiameter: 522 mm, outerDiameter: 640 mm, thickness: 34 mm, chamfer: 4 mm, material: "20" }
bolts: { count: 20, thread: M20, circleDiameter: 600 mm, material: "35" }
gasket: { material: ptfe, meanDiameter: 545 mm, width: 14 mm, thickness: 2 mm }
