calc: spline
designation: b-8x36x40x7e8
