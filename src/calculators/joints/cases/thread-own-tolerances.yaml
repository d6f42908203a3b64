calc: thread
designation: M56x1-7G/6d
external:
  fundamentalDeviation: -90
  pitchTolerance: 140
internal:
  pitchTolerance: 212
measured:
  part: external
  pitchError: 10
