calc: key
key:
  width: 45
