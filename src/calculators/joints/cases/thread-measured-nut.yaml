calc: thread
designation: M12-6H/6g
measured:
  part: internal
  pitchDiameter: 10.95
  pitchError: -10
  crestDiameter: 10.2
