# Limits and drawing sizes of plug gauges, snap gauges and their counter-gauges.
# Run: zapas check FILE -o note.html. Every field: zapas list gauge
calc: gauge
designation: Ø60 H7/h6          # Designation
