# Fits an S-N curve to fatigue tests with run-outs, and gives its bounds and the endurance limit.
# Run: zapas check FILE -o note.html. Every field: zapas list sn-curve
calc: sn-curve
tests:                          # Test results: amplitude, MPa; cycles; runout
  - { amplitude: 340, cycles: 61000 }
  - { amplitude: 340, cycles: 98000 }
  - { amplitude: 300, cycles: 150000 }
  - { amplitude: 300, cycles: 265000 }
  - { amplitude: 260, cycles: 390000 }
  - { amplitude: 260, cycles: 760000 }
  - { amplitude: 230, cycles: 1100000 }
  - { amplitude: 230, cycles: 2000000, runout: true }
  - { amplitude: 210, cycles: 1800000 }
  - { amplitude: 210, cycles: 2000000, runout: true }
  - { amplitude: 190, cycles: 2000000, runout: true }
atAmplitudes: [280 MPa]         # Amplitudes at which to give the life
required:                       # Requirement
  amplitude: 260 MPa            # Amplitude
  cycles: 150000                # Cycles
