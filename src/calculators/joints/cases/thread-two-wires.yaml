calc: thread
designation: M12-7e-R-30
wires:
  diameter: 1.008
  reading: 12.3
  count: 2
