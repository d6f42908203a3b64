calc: cone
taper: 0.1
largeDiameter: 30
smallDiameter: 20
