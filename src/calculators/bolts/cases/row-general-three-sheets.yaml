calc: bolt-row
title: A long pack with its own end forces, cracked right across sheet 3
layout: general
width: 30 mm
bolts: { count: 60, diameter: 6 mm, pitch: 24 mm, flexibility: huth }
sheets:
  - { thickness: 3 mm, rightForce: 12 kN }
  - { thickness: 5 mm, leftForce: 9 kN, rightForce: -3 kN }
  - { thickness: 2 mm }
crack: { sheet: 3, afterBolt: 10 }
