# Rolled profiles with concrete between their flanges, with fillets and residual stresses.
sweep:
  size: [HEA240, HEB200, HEB280, HEB360, HEM300]
  grade: [C30/37, C40/50]
  height: {from: 2800, to: 8500, count: 15}
  about_y: {from: 20, to: 240, count: 12}
  about_z: {from: 0, to: 40, count: 5}
code: EN1994-1-1:2004
materials: {concrete: =grade, steel: S355}
section: {shape: I, profile: =size, fill: concrete}
analysis:
  kind: column
  method: general
  length: =height
  supports: pinned
  phi_ef: 0
  loads: [{N: -1800, My_top: =about_y, My_bottom: =about_y / 2, Mz: =about_z}]
