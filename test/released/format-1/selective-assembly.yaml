# Sorting holes and shafts into groups to narrow the clearance of a fit.
# Run: zapas check FILE -o note.html. Every field: zapas list selective-assembly
calc: selective-assembly
designation: Ø30 H8/h8          # Designation
required:                       # Required
  minClearance: 20 µm           # Least clearance
  maxClearance: 45 µm           # Greatest clearance
