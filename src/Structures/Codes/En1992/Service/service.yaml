# Stress limits and crack widths.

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
  kind: service
  exposure: XC3
  actions: {G: permanent, Q: B} # The loads are characteristic, and are combined by EN 1990. B is for offices.
  loads:                        # In kNm, each named for its action.
    - {name: G, My: 60}
    - {name: Q, My: 35}
