# The utilisation of a section under N, My and Mz.

sweep:                          # Each value is a variant. A value below that starts with = is a formula of these.
  h: {from: 400, to: 600, step: 100}
code: EN1992-1-1:2004           # Add "annex: DE" or "annex: AT" for national values.
materials:
  concrete: C30/37
  rebar: B500B
section:                        # In mm. y points right and z down.
  shape: rectangle
  b: 350
  h: =h
  bars:                         # ny on the top and bottom faces, nz on the sides; edge runs to the bars' centres.
    - {diameter: 20, perimeter: {ny: 3, nz: 3, edge: 50}}
analysis:
  kind: resistance
  loads:                        # In kN and kNm; compression is negative. The path of a table works too.
    - {name: ULS 1, N: -1500, My: 190, Mz: 60}
    - {name: ULS 2, N: -400, My: -210}
