calc: fit
size: 40 mm
system: shaft
required: { minClearance: 9 µm, maxClearance: 20 µm }
