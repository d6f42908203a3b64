# Limits of size of a metric or trapezoidal thread, sizes over wires, and acceptance of a measured thread.
# Run: zapas check FILE -o note.html. Every field: zapas list thread
calc: thread
designation: M8x1-6H/7g6g       # Designation
