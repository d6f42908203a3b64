calc: gear-accuracy
designation: 7-9-9-Dd-40 ГОСТ 3675-81
centreDistance: 80
module: 8
