calc: spline
designation: 8x36x40
centringAccuracy: medium
