# The fewest gauge blocks that make a size.
# Run: zapas check FILE -o note.html. Every field: zapas list gauge-blocks
calc: gauge-blocks
size: 59.935 mm                 # Size
sets: [1]                       # Sets
