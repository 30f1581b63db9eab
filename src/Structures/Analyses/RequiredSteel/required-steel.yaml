# The least area of bars that carries every load of each member. The bars keep their places.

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
  kind: required-steel
  # For a slender column, add: column: {method: nominal-curvature, length: 5000, supports: pinned, phi_ef: 1.2}
  loads:                        # In kN and kNm; compression is negative. The path of a table works too.
    - {member: A1, N: -2400, My: 220, Mz: 60}
    - {member: A1, N: -500, My: 260}
    - {member: B1, N: -1800, My: 240}
