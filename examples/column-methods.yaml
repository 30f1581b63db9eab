# One slender column by the three methods of EN 1992-1-1, on foundations of three stiffnesses.
code: EN1992-1-1:2004
sweep:
  k: [0.1, 0.4, 1]
  approach: [nominal-curvature, nominal-stiffness, general]
materials: {concrete: C35/45, rebar: B500B}
section: {shape: rectangle, b: 400, h: 500, bars: [{diameter: 25, perimeter: {ny: 4, nz: 2, edge: 55}}]}
analysis:
  kind: column
  method: =approach
  length: 5000
  supports: {braced: false, k_bottom: =k, k_top: .inf}
  axes: y
  phi_ef: 0.8
  loads: [{N: -900, Hz: 30}]
