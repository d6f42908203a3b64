# The meaning of an accuracy designation, guaranteed and required backlash, and the contact pattern.
# Run: zapas check FILE -o note.html. Every field: zapas list gear-accuracy
calc: gear-accuracy
designation: 8-7-7-Ba           # Designation of accuracy
centreDistance: 200 mm          # Centre distance
module: 4 mm                    # Module
gears:                          # Gears
  temperature: 75 °C            # Working temperature
housing:                        # Housing
  temperature: 50 °C            # Working temperature
