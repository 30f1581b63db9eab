# Moment against curvature at a given N. "gpusections report" draws it.

code: EN1992-1-1:2004           # Add "annex: DE" or "annex: AT" for national values.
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
  kind: moment-curvature
  loads:                        # One curve for each row: at its N in kN, in the direction of its moments.
    - {N: 0, My: 1}
    - {N: -1200, My: 1}
