calc: chain
method: probabilistic
allocate: equal-tolerance
closing: { expression: "c * cos(atan2(b, a))", min: 79.9 mm, max: 80.1 mm }
links:
  - { name: a, dimension: 40 ±0 }
  - { name: b, dimension: 30 ±0 }
  - { name: c, size: 100 mm, adjusting: true }
