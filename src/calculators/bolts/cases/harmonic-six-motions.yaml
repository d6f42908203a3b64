calc: bolted-joint
title: Studs under all six harmonic loads, one near resonance
bolts: { kind: stud, thread: M20, material: { grade: ВТ16, yieldStrength: 1000, tensileStrength: 1250 }, rectangle: { width: 300 mm, length: 160 mm } }
parts: [{ thickness: 30 mm }]
face: { width: 360 mm, length: 220 mm }
loads: { kind: harmonic, frequency: 900 Hz, forceX: 500, forceY: -400, forceZ: 2 kN, momentX: 50, momentY: -60, momentZ: 40 }
dynamics: { mass: 100 kg, inertiaX: 1.0e5, inertiaY: 2.0e5, inertiaZ: 3.0e5, holeFactor: 1 }
tightening: { preload: 60 kN, trialStress: 100 MPa }
fatigue: { method: no-test-data, headConcentration: 2 }
