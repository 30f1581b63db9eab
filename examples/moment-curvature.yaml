# How compression trades a wall strip's ductility for strength.
sweep:
  n: [0, 500, 1000, 2000]
materials:
  concrete: {law: sargin, fc: 38, E: 33000, eps_c: 0.0022, eps_cu: 0.0035, fct: 2.9}
  rebar: {law: elastic-plastic, fy: 550, E: 200000, eps_u: 0.05, ft: 594}
section:
  shape: rectangle
  b: 1000
  h: 250
  bars:
    - {diameter: 14, line: {from: [-420, -85], to: [420, -85], count: 7}}
    - {diameter: 14, line: {from: [-420, 85], to: [420, 85], count: 7}}
analysis:
  kind: moment-curvature
  loads: [{N: =-n}]
