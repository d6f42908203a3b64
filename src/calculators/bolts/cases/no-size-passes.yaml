calc: bolted-joint
title: A fixed torque too small for any thread
bolts: { material: "8.8", rectangle: { countX: 3, countY: 1, width: 60 mm } }
parts: [{ thickness: 30 mm }, { thickness: 30 mm }]
loads: { forceZ: 9 kN, momentY: 60 N·m }
tightening: { torque: 2 N·m, lubricant: dry }
