# Safety factors at a crankshaft's hot spots, from two stress tensors each.
# Run: zapas check FILE -o note.html. Every field: zapas list stress-fatigue
calc: stress-fatigue
material:                       # Material
  type: alloy-steel             # Kind of material: carbon-steel | alloy-steel | ductile-iron
  tensileStrength: 900 MPa      # Tensile strength
  yieldStrength: 720 MPa        # Yield strength
surface:                        # Surface
  finish: fine-ground           # Finish: polished | fine-ground | fine-turned | rough | scaled
spots:                          # Hot spots: name; diameter, mm; max.xx, MPa; max.yy, MPa; max.zz, MPa; max.xy, MPa; max.yz, MPa; max.zx, MPa; min.xx, MPa; min.yy, MPa; min.zz, MPa; min.xy, MPa; min.yz, MPa; min.zx, MPa; notchFactor; hardeningFactor
  - { name: A, diameter: 155 mm, max: [150, 45, 0, 30, 0, -15], min: [-60, -20, 0, -25, 0, 5] }
  - { name: B, diameter: 155 mm, max: [70, -80, 0, 55, 0, 0], min: [-60, 55, 0, -45, 0, 0] }
