calc: chain
closing: { min: 0.1 mm, max: 0.22 mm }
compensator: { direction: increasing, tolerance: 20 µm, shim: 0.1 mm }
links:
  - { dimension: 20 +0.4, direction: increasing }
  - { dimension: 22 ±0, direction: decreasing }
