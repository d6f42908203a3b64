calc: gear-accuracy
centreDistance: 100
module: 3
housing:
  temperature: 60
contact:
  length: 30
  gaps: 2
  toothLength: 40
  height: 3
  activeHeight: 6
