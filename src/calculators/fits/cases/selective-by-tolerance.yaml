calc: selective-assembly
size: 20 mm
hole: { upper: 30, lower: 0, distribution: triangular }
shaft: { upper: 60, lower: 30, distribution: uniform }
groupTolerance: 10 µm
required: { minInterference: 20 µm }
