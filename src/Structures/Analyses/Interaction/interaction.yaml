# The curve of the forces that a section resists. "gpusections report" draws it.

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
  kind: interaction
  diagram: N-M                  # Or My-Mz at a row's N, or the whole surface.
  loads:                        # One curve for each row, in the direction of its moments.
    - {name: about y, My: 1}
    - {name: skew, My: 1, Mz: 1}
