# An encased steel profile under the loads of a table, with two profiles to choose from.
sweep:
  profile: [HEA240, HEB240]
materials:
  concrete: {law: parabola-rectangle, fc: 17, eps_c: 0.002, eps_cu: 0.0035}
  steel: {law: elastic-plastic, fy: 355, E: 210000}
  rebar: {law: elastic-plastic, fy: 435, E: 200000}
section:
  parts:
    - {shape: rectangle, b: 400, h: 400}
    - {shape: I, profile: =profile}
  bars: [{diameter: 20, perimeter: {ny: 2, nz: 2, edge: 45}}]
analysis:
  kind: resistance
  loads: section-loads.csv
