# A reproducible sequence of extrema for a random fatigue test, and its signal for the machine.
# Run: zapas check FILE -o note.html. Every field: zapas list random-sequence
calc: random-sequence
standard: c7                    # Standard sequence: c9 | c7 | c3
maxAmplitude: 200 MPa           # Largest amplitude
maxima: 100000                  # Maxima in the sequence
mean: 50 MPa                    # Mean-load level
gate: 20 MPa                    # Gate
frequency: 20 Hz                # Test frequency
