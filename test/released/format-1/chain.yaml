# Limits of a closing link by worst case, probability or Monte Carlo; allocation of tolerances; shims.
# Run: zapas check FILE -o note.html. Every field: zapas list chain
calc: chain
closing:                        # Closing link
  min: 1 mm                     # Smallest allowed
  max: 1.75 mm                  # Largest allowed
links:                          # Links
  - name: A1                    # Name
    dimension: 101 H11          # Dimension
    direction: increasing       # Direction: increasing | decreasing
  - name: A2
    dimension: 50 +0.16
    direction: increasing
  - name: A3
    dimension: 5 -0.075
    direction: decreasing
  - name: A4
    dimension: 140 -0.03/-0.19
    direction: decreasing
  - name: A5
    dimension: 5 h11
    direction: decreasing
