calc: chain
allocate: equal-grade
closing: { min: 0 mm, max: 0.01 mm }
links:
  - { size: 50 mm, direction: increasing }
  - { size: 50 mm, direction: decreasing, adjusting: true }
