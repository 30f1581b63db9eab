# A braced column under characteristic loads, after the Betonbau 1 exercise of the University of Innsbruck (April 2017).
# The head moment of 1.35 G + 1.5 Q governs, and four bars of 30 mm are not enough.
code: EN1992-1-1:2004
annex: AT
time: {phi: 2.5}
materials: {concrete: C30/37, rebar: B550B}
section:
  shape: rectangle
  b: 300
  h: 300
  net: false
  bars: [{diameter: 30, perimeter: {ny: 2, nz: 2, cover: 30, link: 8}}]
analysis:
  kind: column
  method: nominal-curvature
  length: 6000
  supports: {braced: true, k_bottom: 0.2, k_top: .inf}
  axes: y
  actions: {G: permanent, Q: {psi2: 0.3}}
  loads:
    - {name: G, N: -600, My_top: -90, My_bottom: 45}
    - {name: Q, N: -300, My_top: -45, My_bottom: 22.5}
