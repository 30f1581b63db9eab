# A column as a designer enters it: grades, the code's imperfection, both axes, unequal end moments.
sweep:
  width: {from: 300, to: 450, count: 4}
  depth: {from: 350, to: 750, count: 5}
  grade: [C25/30, C35/45, C50/60]
  height: {from: 2800, to: 8000, count: 14}
  about_y: {from: 20, to: 300, count: 12}
  about_z: {from: 0, to: 60, count: 5}
code: EN1992-1-1:2004
materials: {concrete: =grade, rebar: B500B}
section:
  shape: rectangle
  b: =width
  h: =depth
  bars: [{diameter: 20, perimeter: {ny: 3, nz: 3, edge: 50}}]
analysis:
  kind: column
  method: general
  length: =height
  supports: pinned
  phi_ef: 0
  loads: [{N: -1800, My_top: =about_y, My_bottom: =-about_y / 4, Mz_top: =about_z, Mz_bottom: =about_z / 2}]
