calc: press-fit
diameter: 50 mm
length: 50 mm
fit: H7/u7
friction: 0.14
load: { axialForce: -20 kN }
hub: { outerDiameter: 100 mm, material: Сталь 45, roughness: 3.2 µm }
shaft: { material: "45", roughness: 1.6 µm, temperature: 40 °C }
assembly: { method: cool-shaft }
