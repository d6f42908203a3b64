# The type of test, the number of parts and the machine's range, and the mean life from the results.
# Run: zapas check FILE -o note.html. Every field: zapas list test-plan
calc: test-plan
quantity: force                 # Kind of load: stress | force | moment | strain
purpose: life                   # Purpose of the test
testType: block                 # Type of test
relativeError: 0.25             # Relative error of the mean life
specimens: 6                    # Planned number of parts
machine:                        # Test machine
  ranges: [50 kN, 100 kN, 250 kN]  # Measuring ranges
  loads: [72 kN, 45 kN, 24 kN]  # Peak load of each level
frequency: 25 Hz                # Test frequency
