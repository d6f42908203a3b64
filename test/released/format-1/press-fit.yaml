# Whether a hub pressed or shrunk on a shaft holds its load without yielding, and which fit to take.
# Run: zapas check FILE -o note.html. Every field: zapas list press-fit
calc: press-fit
diameter: 80 mm                 # Diameter of the joint
length: 100 mm                  # Length of the joint
load:                           # Load
  torque: 1 kN·m                # Torque
  axialForce: 5 kN              # Axial force
friction: 0.1                   # Coefficient of friction
safety: 1.5                     # Safety factor against slip
hub:                            # Hub
  outerDiameter: 140 mm         # Outer diameter
  material: "45"                # Material
  roughness: 6.3 µm             # Roughness Rz
shaft:                          # Shaft
  bore: 30 mm                   # Bore
  material: "45"                # Material
  roughness: 3.2 µm             # Roughness Rz
assembly:                       # Assembly
  method: press-lubricated      # Method: press-dry | press-lubricated | heat-hub | cool-shaft
