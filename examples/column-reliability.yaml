# How safe are columns that meet EN 1992 exactly? The designs come from reliability-design.yaml, and the general method
# with sampled properties is the truth. docs/theory/reliability-study.md gives the sources of the distributions.
variants: reliability-designs.csv
random:
  samples: 20000
  seed: 1
  method: importance
  results: [utilisation]
  variables:
    fc: {distribution: lognormal, mean: 28.6, cov: 0.17}            # in place, under lasting load
    stiffness: {distribution: lognormal, mean: 1, cov: 0.15}        # on Ec = 10500 fc^(1/3)
    fy: {distribution: normal, mean: 560, sd: 30}
    area: {distribution: normal, mean: =As / 4, cov: 0.02}
    h: {distribution: normal, mean: 300.9, sd: 5.8}
    edge: {distribution: normal, mean: 52.5, sd: 7.5, min: 20}
    e: {distribution: normal, mean: 30, sd: =L / 1000}
    bow: {distribution: normal, mean: 0, sd: =L / 1000}
    G: {distribution: normal, mean: =N_Ed / 2.1, cov: 0.1}          # N_Ed = 1.35 Gk + 1.5 Qk, with Qk = Gk / 2
    Q: {distribution: gumbel, mean: =N_Ed / 4.2 / 1.35, cov: 0.26}  # the largest in 50 years
    effect: {distribution: lognormal, mean: 1, cov: 0.05}           # model uncertainties
    model: {distribution: lognormal, mean: 1.2, cov: 0.15}
materials:
  concrete:
    law: parabola-rectangle
    fc: =fc
    eps_c: =2 * fc ^ (2 / 3) / (10500 * stiffness)
    eps_cu: =max(0.0035; 2 * fc ^ (2 / 3) / (10500 * stiffness))
  rebar: {law: elastic-plastic, fy: =fy, E: 200000}
section: {shape: rectangle, b: 300, h: =h, bars: [{area: =area, perimeter: {ny: 2, nz: 2, edge: =edge}}]}
analysis:
  kind: column
  method: general
  length: =L
  supports: pinned
  axes: y
  phi_ef: 1.2
  imperfection: {z: =abs(bow)}
  loads: [{N: =-(G + Q) * effect / model, My: =(G + Q) * effect / model * e / 1000}]
