calc: bolted-joint
title: Untightened fitted bolts struck in the plane of the face
bolts: { fit: fitted, thread: M10, material: "8.8", circle: { count: 4, diameter: 100 mm }, shearCompliance: 1.0e-6 }
parts: [{ thickness: 10 mm }, { thickness: 20 mm }, { thickness: 10 mm }]
face: { count: 2 }
loads: { kind: impact }
dynamics: { mass: 10 kg }
impact: { mass: 2 kg, velocityX: -0.5 m/s }
