# Builds a multi-step fatigue test from a spectrum, shortens it, and turns its outcome into a life.
# Run: zapas check FILE -o note.html. Every field: zapas list block-program
calc: block-program
spectrum:                       # Service spectrum
  standard: br                  # Standard spectrum: bb-0 | bb-1-3 | bb-2-3 | br | be
  maxAmplitude: 240 MPa         # Largest amplitude
blockCycles: 500000             # Cycles in a block
enduranceLimit: 130 MPa         # Endurance limit
omission:                       # Omission of small steps
  below: 50 MPa                 # Omit the steps below
frequency: 30 Hz                # Test frequency
serviceFrequency: 5 Hz          # Service frequency
expectedLife: 20000000          # Expected life in service cycles
