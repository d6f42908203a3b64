# Thread, preload, torque and strength of a group of bolts under any load.
# Run: zapas check FILE -o note.html. Every field: zapas list bolted-joint
calc: bolted-joint
bolts:                          # Bolts
  material: "8.8"               # Material
  circle:                       # On a circle
    count: 8                    # Number of bolts
    diameter: 200 mm            # Diameter of the circle
parts:                          # Clamped parts, from the head down
  - thickness: 20 mm            # Thickness
  - thickness: 20 mm
loads:                          # Loads on the whole joint
  kind: static                  # Kind: static | variable | harmonic | impact
  forceZ: 60 kN                 # Force along z
  forceX: 5 kN                  # Force along x
  momentX: 1.5 kN·m             # Moment about x
tightening:                     # Tightening
  controlled: true              # Tightening is controlled
  lubricant: machine-oil        # Lubricant: dry | machine-oil | grease | oil-mos2
