# Taper and angle of a cone, the angle's tolerance, the axial play of a conical joint, and a measured angle.
# Run: zapas check FILE -o note.html. Every field: zapas list cone
calc: cone
largeDiameter: 40 mm            # Large diameter
length: 100 mm                  # Length
taper: 1:20                     # Taper
grade: AT8                      # Accuracy grade of the angle
sineBar:                        # Sine bar
  length: 200 mm                # Distance between the rollers
  span: 90 mm                   # Distance between the readings
  difference: 12 µm             # Difference of the readings
