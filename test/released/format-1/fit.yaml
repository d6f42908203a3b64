# Limits of a size or a fit to ISO 286, or the standard fits for a required clearance.
# Run: zapas check FILE -o note.html. Every field: zapas list fit
calc: fit
designation: Ø60 H7/k6          # Designation
required:                       # Required
  minClearance: -25 µm          # Least clearance
  maxClearance: 35 µm           # Greatest clearance
