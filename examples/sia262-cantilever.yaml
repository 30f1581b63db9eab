# The cantilever of W. Kaufmann, Stahlbeton I (ETH Zurich, 2024), chapter 3.3, with the code's curve for the concrete.
# The table `curves` holds its load-increment curve with a constant stiffness, beside that of the general method.
code: SIA262:2013
sweep:
  approach: [sia262, general]
materials: {concrete: C30/37, rebar: B500B}
section: {shape: rectangle, b: 400, h: 400, bars: [{diameter: 26, perimeter: {ny: 3, nz: 3, edge: 62}}]}
analysis:
  kind: column
  method: =approach
  curvature: actual
  length: 4000
  supports: cantilever
  axes: y
  curves: true
  phi_ef: 0                               # short-term loads
  loads: [{N: -2000, Hz: 28}]
