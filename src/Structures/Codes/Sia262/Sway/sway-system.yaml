# A deck that floats on its columns, to SIA 262.

code: SIA262:2013
materials:
  concrete: C30/37
  rebar: B500B
section:                        # In mm. y points right and z down.
  shape: rectangle
  b: 350
  h: 500
  bars:                         # ny on the top and bottom faces, nz on the sides; edge runs to the bars' centres.
    - {diameter: 20, perimeter: {ny: 3, nz: 3, edge: 50}}
analysis:
  kind: sway-system
  eps_c_inf: 0.001              # Creep and shrinkage.
  columns:                      # Feet are fixed. A leaning column has two pins. In mm and kN.
    - {name: core, count: 2, length: 4000, head: fixed, N: -900}
    - {name: edge, count: 4, length: 4000, head: leaning, N: -500}
  loads:                        # The force on the deck in kN.
    - {name: wind, H: 70}
