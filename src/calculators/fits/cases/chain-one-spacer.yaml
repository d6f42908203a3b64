calc: chain
closing: { min: 1 mm, max: 2 mm }
compensator: { direction: decreasing }
links:
  - { dimension: 1 ±0.1, direction: increasing }
