# The nearest normal linear size or preferred number.
# Run: zapas check FILE -o note.html. Every field: zapas list preferred-number
calc: preferred-number
value: 117.3 mm                 # Value
series: Ra40                    # Series: R5 | R10 | R20 | R40 | Ra5 | Ra10 | Ra20 | Ra40
