# Converts among the scatter measures of life and strength, and gives the life at a survival probability.
# Run: zapas check FILE -o note.html. Every field: zapas list scatter
calc: scatter
life:                           # Scatter of life
  lgDeviation: 0.2              # Deviation of the decimal logarithm
slope: 5                        # Slope of the S-N curve
singleLife: 840000              # Life of the only part tested
