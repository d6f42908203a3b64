calc: chain
method: monte-carlo
monteCarlo: { samples: 50000 }
closing: { expression: "hypot(x, y)", max: 0.05 mm }
links:
  - { name: x, dimension: 0 ±0.03 }
  - { name: y, dimension: 0 ±0.03 }
