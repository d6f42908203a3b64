# Tolerance classes of the shaft and the housing for a radial rolling bearing.
# Run: zapas check FILE -o note.html. Every field: zapas list bearing-fit
calc: bearing-fit
bearing:                        # Bearing
  designation: "210"            # Designation
rotating: shaft                 # What rotates: shaft | housing
load:                           # Load
  radial: 3 kN                  # Radial load of fixed direction
  duty: shock                   # Duty: shock | calm
