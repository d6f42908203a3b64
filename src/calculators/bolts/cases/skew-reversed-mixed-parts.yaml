calc: bolted-joint
title: Three bolts under a reversing load, through steel and aluminium
model: rigid-base
bolts:
  thread: М16х1,5
  material: { grade: 40ХН2МА, yieldStrength: 950 MPa, tensileStrength: 1100 MPa }
  positions: [[0, 0], [120, 0], [0, 90]]
  shank: [{ diameter: 13 mm, length: 25 mm }, { length: 8 mm }]
  threadMaking: rolled
  bearingFinish: { coefficient: 5, exponent: 0.3 }
nut: { tensileStrength: 600 MPa }
parts: [{ thickness: 3 mm }, { thickness: 12 mm, elasticModulus: 70 GPa }, { thickness: 30 mm }]
face: { outerDiameter: 220 mm, innerDiameter: 40 mm }
clamp: { outerDiameter: 36 mm, washerCompliance: 1.0e-7, gasketCompliance: 2.0e-7, coneTangent: 0.6 }
loads: { kind: variable, ratio: -0.5, forceX: 1 kN, forceZ: -12 kN, momentZ: 50 N·m, point: [0, 0, 0] }
slip: { model: face }
tightening: { controlled: true, lubricant: grease, torsion: false }
fatigue: { method: computed, headConcentration: 3, sizeFactor: 0.8, designFactor: 1.5 }
