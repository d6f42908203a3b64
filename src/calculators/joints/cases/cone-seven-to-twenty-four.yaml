calc: cone
taper: 7:24
smallDiameter: 20
length: 48
grade: 6
disposition: minus
joint:
  interference: 35
