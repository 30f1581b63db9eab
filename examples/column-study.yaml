# How much load does a square column carry as it grows taller?
# Two sizes, five lengths, and one design load with a moment at its head.
sweep:
  size: [350, 450]
  L: {from: 3000, to: 11000, step: 2000}
materials:
  concrete: {law: parabola-rectangle, fc: 20, eps_c: 0.002, eps_cu: 0.0035}
  rebar: {law: elastic-plastic, fy: 435, E: 200000, eps_u: 0.025}
section:
  shape: rectangle
  b: =size
  h: =size
  bars: [{diameter: 20, perimeter: {ny: 3, nz: 3, edge: 50}}]
analysis:
  kind: column
  method: general
  length: =L
  supports: pinned
  imperfection: {y: =L / 400, z: =L / 400}
  curves: true
  phi_ef: 0                               # short-term loads
  loads: [{name: ULS, N: -1800, My_top: 90}]
