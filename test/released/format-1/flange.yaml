# Strength and tightness of a vessel's bolted flange joint, and its tightening load.
# Run: zapas check FILE -o note.html. Every field: zapas list flange
calc: flange
pressure: 0.6 MPa               # Design pressure
temperature: 200 °C             # Temperature of the medium
axialForce: 15 kN               # External axial force
moment: 8.3 kN·m                # External bending moment
insulated: true                 # The joint is insulated
flange:                         # Flange
  type: flat                    # Type: weld-neck | flat | loose | clamped
  innerDiameter: 400 mm         # Inside diameter
  outerDiameter: 535 mm         # Outside diameter
  thickness: 30 mm              # Thickness
  shellThickness: 8 mm          # Shell thickness
  corrosion: 2 mm               # Corrosion allowance
  material: 20К                 # Material
bolts:                          # Bolts
  count: 20                     # Number
  thread: M20                   # Thread
  circleDiameter: 495 mm        # Bolt circle diameter
  material: "35"                # Material
gasket:                         # Gasket
  material: paronite            # Material
  meanDiameter: 445 mm          # Mean diameter
  width: 12 mm                  # Width
  thickness: 2 mm               # Thickness
