# The life of a part under a load spectrum, by linear damage summation.
# Run: zapas check FILE -o note.html. Every field: zapas list fatigue-life
calc: fatigue-life
spectrum:                       # Spectrum of one block
  standard: br                  # Standard spectrum: bb-0 | bb-1-3 | bb-2-3 | br | be
  maxAmplitude: 220 MPa         # Largest amplitude
  mean: 60 MPa                  # Mean
meanStress:                     # Mean-stress correction
  method: linear                # Method: none | linear | goodman | gerber | swt | fkm-goodman
  sensitivity: 0.1              # Mean-stress sensitivity
curve:                          # S-N curve of the part
  enduranceLimit: 120 MPa       # Endurance limit
  slope: 6                      # Slope of the S-N curve
rule: haibach                   # Rule of damage summation
requiredCycles: 5000000         # Required life in cycles
