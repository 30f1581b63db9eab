# The code methods of EN 1992-1-1 against the general method, on 57,600 columns.
# docs/theory/column-comparison.md has the query and the findings.
code: EN1992-1-1:2004
sweep:
  method: [general, nominal-curvature, nominal-stiffness]
  supports: [pinned, cantilever, fixed-pinned, fixed]
  slenderness: [20, 35, 50, 70, 100, 140]  # l0 / i
  bar: [12, 20, 28]
  creep: [0, 2]
  n: {from: 0.05, to: 1, step: 0.05}       # N / (Ac fcd)
  e: [0.01, 0.1, 0.2, 0.4, 1]                # eccentricity over depth
materials: {concrete: C30/37, rebar: B500B}
section: {shape: rectangle, b: 350, h: 350, bars: [{diameter: =bar, perimeter: {ny: 3, nz: 3, edge: 50}}]}
analysis:
  kind: column
  method: =method
  axes: y
  supports: =supports
  length: "=101 * slenderness / (1 + (supports == 'cantilever') - 0.3 * (supports == 'fixed-pinned') - 0.5 * (supports == 'fixed'))"
  phi_ef: =creep
  loads:
    - {name: constant, N: =-2450 * n, My: =857 * n * e}
    - {name: triangular, N: =-2450 * n, My_bottom: =857 * n * e, My_top: 0}
    - {name: double, N: =-2450 * n, My_bottom: =857 * n * e, My_top: =-857 * n * e}
    - {name: span, N: =-2450 * n, My_span: =857 * n * e}
