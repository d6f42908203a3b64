calc: gauge
size: 2 mm
hole: H6
shaft: { upper: 0.3 µm, lower: -420 µm }
