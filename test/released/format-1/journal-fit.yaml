# The clearances between which a plain bearing keeps a full oil film, and a fit inside them.
# Run: zapas check FILE -o note.html. Every field: zapas list journal-fit
calc: journal-fit
diameter: 75 mm                 # Diameter of the journal
length: 75 mm                   # Length of the bearing
load: 8.3 kN                    # Radial load
speed: 1500 rpm                 # Speed
oil:                            # Oil
  viscosity: 0.019 Pa·s         # Dynamic viscosity
bush:                           # Bush
  roughness: 3.2 µm             # Roughness Rz
shaft:                          # Journal
  roughness: 1.6 µm             # Roughness Rz
