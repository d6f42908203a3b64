calc: gauge
designation: 5 H7/h6
