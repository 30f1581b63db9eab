# The N-M diagram of a round column, for three bar sizes. Its points are in the table `curves`.
sweep:
  bar: [16, 20, 25]
materials:
  concrete: {law: parabola-rectangle, fc: 20, eps_c: 0.002, eps_cu: 0.0035}
  rebar: {law: elastic-plastic, fy: 435, E: 200000, eps_u: 0.025}
section:
  shape: circle
  d: 500
  bars: [{diameter: =bar, ring: {count: 8, radius: 200}}]
analysis:
  kind: interaction
  limits: {centric: 0.002}
