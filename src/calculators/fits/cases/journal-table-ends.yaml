calc: journal-fit
diameter: 50 mm
length: 50 mm
load: 10 N
speed: 3000 rpm
fit: H7/h6
oil: { viscosity: 0.1 Pa·s }
bush: { roughness: 1 µm }
shaft: { roughness: 1 µm }
