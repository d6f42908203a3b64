calc: fit
size: 100 mm
hole: { upper: 35, lower: 0, temperature: 60 °C, expansion: 12e-6, measured: 100.04 mm }
shaft: { class: u7, measured: 100.159 mm }
required: { minInterference: 30 µm, maxInterference: 130 µm }
