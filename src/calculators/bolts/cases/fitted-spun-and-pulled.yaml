calc: bolted-joint
title: Fitted bolts in double shear, spun and pulled by an impact
bolts: { fit: fitted, thread: M24, material: "10.9", circle: { count: 6, diameter: 200 mm }, temperature: -60 °C }
parts: [{ thickness: 20 mm }, { thickness: 40 mm }, { thickness: 20 mm }]
face: { count: 2, outerDiameter: 260 mm }
loads: { kind: impact }
dynamics: { mass: 30 kg, inertiaZ: 2.0e5, inertiaY: 1.0e5 }
impact: { mass: 1 kg, inertiaZ: 1.0e4, inertiaY: 1.0e4, spinZ: 5, spinY: 2, velocityZ: 1 }
tightening: { controlled: true, lubricant: grease }
