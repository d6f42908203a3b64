calc: flange
title: Stub ends with loose rings to ГОСТ 34233.4
standard: gost-34233.4
pressure: 0.6 MPa
temperature: 150 °C
insulated: false
moment: 2 kN·m
flange:
  shellAllowableFactor: 1.5
  type: loose
  innerDiameter: 500 mm
  outerDiameter: 572 mm # of the stub end
  thickness: 32 mm
  shellThickness: 8 mm
  material: 12Х18Н10Т
  ring: { innerDiameter: 522 mm, outerDiameter: 640 mm, thickness: 40 mm, chamfer: 4 mm, material: "20" }
bolts: { count: 20, thread: M20, circleDiameter: 600 mm, material: "35" }
gasket: { material: ptfe, meanDiameter: 545 mm, width: 14 mm, thickness: 2 mm }
