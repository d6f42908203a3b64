calc: key
shaftDiameter: 25
key: Шпонка 3-6х6х75 ГОСТ 23360-78
torque: 100
