# Reduces a measured load history to cycles, matrices and a spectrum.
# Run: zapas check FILE -o note.html. Every field: zapas list load-record
calc: load-record
record:                         # Load record: sample, MPa
  [0, 40, 38, 90, -60, -55, -70, 30, 10, 70, -20, 120, -100, 50, 48, 50, -10, 20]
sampleRate: 10 Hz               # Sample rate
gate: 5 MPa                     # Gate
classes:                        # Classes of the matrices
  count: 12                     # Number of classes
slope: 5                        # Slope of the S-N curve
