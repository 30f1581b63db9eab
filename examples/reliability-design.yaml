# Designs the columns of column-reliability.yaml: the least steel by each method, for a load that falls with the length.
code: EN1992-1-1:2004
sweep:
  L: [3000, 4500, 6000, 7500, 9000]
  approach: [nominal-curvature, general]
materials: {concrete: C25/30, rebar: B500B}
section: {shape: rectangle, b: 300, h: 300, bars: [{diameter: 20, perimeter: {ny: 2, nz: 2, edge: 50}}]}
analysis:
  kind: required-steel
  column: {method: =approach, length: =L, supports: pinned, axes: y, phi_ef: 1.2}
  loads: [{N: =-(1800 - 0.13 * L), My: =0.03 * (1800 - 0.13 * L)}]
