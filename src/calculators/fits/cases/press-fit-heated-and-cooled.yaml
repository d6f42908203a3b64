calc: press-fit
diameter: 20 mm
length: 30 mm
interference: { min: 60 µm, max: 100 µm }
friction: 0.1
hub: { outerDiameter: 30 mm, material: сч 28-48, roughness: 3 µm }
shaft: { material: "45", roughness: 2 µm }
assembly: { method: heat-hub, cooledShaft: -60 °C, clearance: 10 µm }
