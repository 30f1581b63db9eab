# The strain plane that carries each load, and its stresses.

materials:                      # Explicit laws are used as written, with no safety factor.
  concrete: {law: elastic, E: 33000, tension: false, role: concrete}
  rebar: {law: elastic, E: 200000}
section:                        # In mm. y points right and z down.
  shape: rectangle
  b: 350
  h: 500
  bars:                         # ny on the top and bottom faces, nz on the sides; edge runs to the bars' centres.
    - {diameter: 20, perimeter: {ny: 3, nz: 3, edge: 50}}
analysis:
  kind: stresses
  loads:                        # In kN and kNm; compression is negative. The path of a table works too.
    - {name: service, N: -300, My: 110}
