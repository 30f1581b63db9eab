# A million columns on 500 sections, each traced to its limit load.
sweep:
  b: {from: 250, to: 450, step: 50}
  h: {from: 350, to: 800, step: 50}
  bar: [12, 16, 20, 25, 32]
  fc: [17, 23]
  L: {from: 2500, to: 12250, step: 250}
  e: {from: 10, to: 500, step: 10}        # eccentricity in mm
materials:
  concrete: {law: parabola-rectangle, fc: =fc, eps_c: 0.002, eps_cu: 0.0035}
  rebar: {law: elastic-plastic, fy: 435, E: 200000, eps_u: 0.025}
section:
  shape: rectangle
  b: =b
  h: =h
  net: false
  bars: [{diameter: =bar, perimeter: {ny: 3, nz: 3, edge: 55}}]
analysis:
  kind: column
  method: general
  length: =L
  supports: pinned
  axes: y
  imperfection: {z: =L / 400}
  phi_ef: 0                               # short-term loads
  loads: [{N: -1000, My: =e}]
