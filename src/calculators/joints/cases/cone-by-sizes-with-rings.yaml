calc: cone
largeDiameter: 60
smallDiameter: 40
length: 60
angleTolerance: 2 arcmin
disposition: plus
rings:
  large: 55
  small: 45
  distance: 30.01
