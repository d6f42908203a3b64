# Section and limits of a parallel key and its slots, and its crushing stress.
# Run: zapas check FILE -o note.html. Every field: zapas list key
calc: key
shaftDiameter: 36 mm            # Shaft diameter
key:                            # Key
  length: 70 mm                 # Length
joint: normal                   # Kind of joint: free | normal | tight
torque: 250 N·m                 # Torque
allowableStress: 100 MPa        # Allowable crushing stress
