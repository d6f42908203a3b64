# The endurance limit from a staircase, Locati or Prot test.
# Run: zapas check FILE -o note.html. Every field: zapas list endurance-limit
calc: endurance-limit
method: staircase               # Method: staircase | locati | prot
tests:                          # Test results: amplitude, MPa; runout; rate
  - { amplitude: 500, runout: true }
  - { amplitude: 520, runout: false }
  - { amplitude: 500, runout: false }
  - { amplitude: 480, runout: true }
  - { amplitude: 500, runout: true }
  - { amplitude: 520, runout: false }
  - { amplitude: 500, runout: false }
  - { amplitude: 480, runout: true }
  - { amplitude: 500, runout: true }
  - { amplitude: 520, runout: true }
  - { amplitude: 540, runout: false }
  - { amplitude: 520, runout: true }
  - { amplitude: 540, runout: false }
  - { amplitude: 520, runout: false }
  - { amplitude: 500, runout: true }
required: 440 MPa               # Required endurance limit
