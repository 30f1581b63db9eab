# A million rectangular columns about one axis, each with a section and materials of its own.
random:
  samples: 1000000
  seed: 1
  variables:
    fc: {distribution: lognormal, mean: 38, cov: 0.15}
    fy: {distribution: normal, mean: 560, sd: 30}
    b: {distribution: normal, mean: 301, sd: 6}
    h: {distribution: normal, mean: 401, sd: 6}
    edge: {distribution: normal, mean: 52, sd: 7, min: 20}
    S: {distribution: gumbel, mean: 1500, cov: 0.2}
materials:
  concrete: {law: parabola-rectangle, fc: =fc, eps_c: 0.002, eps_cu: 0.0035}
  rebar: {law: elastic-plastic, fy: =fy, E: 200000}
section: {shape: rectangle, b: =b, h: =h, bars: [{diameter: 20, perimeter: {ny: 2, nz: 2, edge: =edge}}]}
analysis: {kind: column, method: general, length: 6000, supports: pinned, axes: y, phi_ef: 0, loads: [{N: =-S, My: =0.05 * S}]}
