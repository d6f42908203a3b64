# The result and error of repeated readings, or the capability of a batch.
# Run: zapas check FILE -o note.html. Every field: zapas list measurement
calc: measurement
readings:                       # Readings: reading, mm
  [25.012, 25.009, 25.011, 25.014, 25.01, 25.031, 25.012, 25.008, 25.013, 25.011]
correction: -2 µm               # Correction
systematicErrors: [2, 1]        # Bounds of the uncorrected errors, µm
size: 25 mm                     # Nominal size
class: k6                       # Tolerance class
