# Which instrument is accurate enough for a tolerance, and how many parts it sorts wrongly.
# Run: zapas check FILE -o note.html. Every field: zapas list instrument
calc: instrument
size: 60 mm                     # Nominal size
class: f8                       # Tolerance class
processSigma: 14 µm             # Standard deviation of the process
guardBand: standard             # Guard band: none | standard
