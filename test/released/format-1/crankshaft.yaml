# Forces, static strength and fatigue of an in-line or V engine's crankshaft, from its indicator diagram.
# Run: zapas check FILE -o note.html. Every field: zapas list crankshaft
calc: crankshaft
engine:                         # Engine
  throws: 6                     # Number of throws
  bore: 230 mm                  # Cylinder bore
  stroke: 300 mm                # Stroke
  speed: 1000 rpm               # Speed
  rodRatio: 0.265               # Crank radius over rod length
  firingOrder: [1, 4, 2, 6, 3, 5]  # Firing order
indicator:                      # Cylinder pressure
  diagram:                      # Indicator diagram: angle, °; pressure, MPa
    [[0, 5.75], [5, 6.3], [10, 6.35], [15, 5.65], [20, 4.31], [25, 4.28], [30, 3.35], [35, 3.39],
     [40, 2.25], [45, 1.92], [50, 1.62], [55, 1.38], [60, 1.16], [65, 0.95], [70, 0.82], [75, 0.72],
     [80, 0.65], [85, 0.56], [90, 0.48], [95, 0.45], [100, 0.4], [105, 0.36], [110, 0.35],
     [115, 0.33], [120, 0.29], [125, 0.27], [130, 0.25], [135, 0.23], [140, 0.21], [145, 0.18],
     [150, 0.15], [155, 0.17], [160, 0.16], [165, 0.16], [170, 0.16], [175, 0.16], [180, 0.15],
     [185, 0.14], [190, 0.12], [195, 0.11], [200, 0.11], [205, 0.07], [210, 0.07], [215, 0.06],
     [220, 0.04], [225, 0.02], [230, 0.02], [235, 0.02], [240, 0.02], [245, 0.02], [250, 0.02],
     [255, 0.02], [260, 0.02], [265, 0.02], [270, 0.02], [275, 0.02], [280, 0.02], [285, 0.02],
     [290, 0.02], [295, 0.02], [300, 0.02], [305, 0.02], [310, 0.02], [315, 0.02], [320, 0.02],
     [325, 0.02], [330, 0.02], [335, 0.02], [340, 0.02], [345, 0.02], [350, 0.02], [355, 0.01],
     [360, 0.01], [365, 0.01], [370, 0.01], [375, 0], [380, -0.01], [385, -0.01], [390, -0.01],
     [395, -0.01], [400, -0.01], [405, -0.01], [410, -0.01], [415, -0.01], [420, -0.01],
     [425, -0.01], [430, -0.01], [435, -0.01], [440, -0.01], [445, -0.01], [450, -0.01],
     [455, -0.01], [460, -0.01], [465, -0.01], [470, -0.01], [475, -0.01], [480, -0.01],
     [485, -0.01], [490, -0.01], [495, -0.01], [500, -0.01], [505, -0.01], [510, -0.01],
     [515, -0.01], [520, -0.01], [525, -0.01], [530, -0.01], [535, -0.01], [540, 0], [545, 0],
     [550, 0], [555, 0], [560, 0], [565, 0], [570, 0], [575, 0.01], [580, 0.01], [585, 0.01],
     [590, 0.02], [595, 0.02], [600, 0.03], [605, 0.03], [610, 0.05], [615, 0.06], [620, 0.08],
     [625, 0.1], [630, 0.11], [635, 0.13], [640, 0.15], [645, 0.18], [650, 0.21], [655, 0.24],
     [660, 0.31], [665, 0.41], [670, 0.46], [675, 0.62], [680, 0.77], [685, 0.99], [690, 1.25],
     [695, 1.58], [700, 2.08], [705, 2.62], [710, 3.14], [715, 4.24]]
masses:                         # Masses
  reciprocating: 34.62 kg       # Reciprocating mass
  rodRotating: 19 kg            # Rotating share of one rod
  pin: 13 kg                    # Crankpin
  web: 6 kg                     # One web, at the crank radius
  counterweight: 12 kg          # One counterweight, at the crank radius
throw:                          # Throw
  span: 300 mm                  # Span between bearing centres
journal:                        # Main journal
  diameter: 180 mm              # Diameter
  length: 95 mm                 # Length
  filletRadius: 12 mm           # Fillet radius
  oilHole: 12 mm                # Diameter of the oil hole
pin:                            # Crankpin
  diameter: 165 mm              # Diameter
  length: 97 mm                 # Length
  filletRadius: 12 mm           # Fillet radius
  oilHole: 12 mm                # Diameter of the oil hole
  oilHoleAngle: 90 deg          # Angle of the oil hole
web:                            # Web
  width: 250 mm                 # Width
  thickness: 54 mm              # Thickness
material:                       # Material
  type: alloy-steel             # Kind of material: carbon-steel | alloy-steel | ductile-iron
  manufacture: die-forged       # Manufacture: die-forged | free-forged | cast
  tensileStrength: 900 MPa      # Tensile strength
surface:                        # Surface
  finish: fine-ground           # Finish: polished | fine-ground | fine-turned | rough | scaled
