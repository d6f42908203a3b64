calc: bearing-fit
bearing:
  designation: "7203"
  bore: 17
  outerDiameter: 40
  width: 12
  chamfer: 1.5
load:
  rotating: 1 kN
housing:
  class: R7
inner:
  lower: -12
outer:
  lower: -14
