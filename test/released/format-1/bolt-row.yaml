# How a row of fitted bolts shares a load between two or three sheets.
# Run: zapas check FILE -o note.html. Every field: zapas list bolt-row
calc: bolt-row
layout: lap                     # Layout: lap | doubler | butt | general
force: 40 kN                    # Force on one strip
width: 50 mm                    # Width of the strip
bolts:                          # Bolts
  count: 5                      # Number in the row
  diameter: 12 mm               # Diameter of the shank
  pitch: 40 mm                  # Pitch along the row
  allowableShear: 160 MPa       # Allowable shear stress
sheets:                         # Sheets
  - thickness: 12 mm            # Thickness
    allowableBearing: 250 MPa   # Allowable bearing stress
  - thickness: 16 mm
    allowableBearing: 250 MPa
