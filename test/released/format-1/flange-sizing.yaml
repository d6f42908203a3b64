# The lightest flange, bolting and gasket for a shell and its loads.
# Run: zapas check FILE -o note.html. Every field: zapas list flange-sizing
calc: flange-sizing
pressure: 0.6 MPa               # Design pressure
temperature: 150 °C             # Temperature of the medium
insulated: true                 # The joint is insulated
flange:                         # Flange
  innerDiameter: 600 mm         # Inside diameter
  shellThickness: 8 mm          # Shell thickness
  corrosion: 1 mm               # Corrosion allowance
  material: "20"                # Material
bolts:                          # Bolts
  material: "35"                # Material
gasket:                         # Gasket
  material: paronite            # Material
  thickness: 2 mm               # Thickness
