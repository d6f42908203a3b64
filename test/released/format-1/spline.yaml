# Limits, fits and drawing designations of a straight-sided spline; the meaning of an involute one's designation.
# Run: zapas check FILE -o note.html. Every field: zapas list spline
calc: spline
designation: d-8x36H7/f7x40H12/a11x7D9/h9  # Designation
