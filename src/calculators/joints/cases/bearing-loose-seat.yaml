calc: bearing-fit
bearing: "6205"
load:
  radial: 1 kN
shaft:
  class: h6
housing:
  split: true
