calc: key
shaftDiameter: 6
key:
  form: 2
  length: 10
torque: 3
allowableStress: 100
