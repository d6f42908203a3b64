calc: chain
allocate: equal-influence
closing: { min: 19.9 mm, max: 20.1 mm }
links:
  - { size: 60 mm, angle: 60°, kind: hole }
  - { size: 10 mm, direction: decreasing, kind: shaft }
