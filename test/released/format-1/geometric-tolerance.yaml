# A tolerance of form or position, and the deviation of a measured part.
# Run: zapas check FILE -o note.html. Every field: zapas list geometric-tolerance
calc: geometric-tolerance
characteristic: roundness       # Characteristic
feature:                        # Feature
  size: 40 mm                   # Nominal size
  class: h7                     # Tolerance class
level: A                        # Relative geometric accuracy: A | B | C
measured:                       # Measured
  readings: [4.1, 6.3, 5, 1.2, 0.4, 1.9, 0.8, -2.6, -4.4, -1.5, 1.7, 2.2]  # Indicator readings: reading, µm
