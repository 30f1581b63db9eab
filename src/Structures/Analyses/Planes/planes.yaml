# The forces of given strain planes.

sweep:                          # Each value is a variant. A value below that starts with = is a formula of these.
  curvature: {from: 0, to: 0.01, count: 6}
code: EN1992-1-1:2004           # Add "annex: DE" or "annex: AT" for national values.
materials:
  concrete: C30/37
  rebar: B500B
section:                        # In mm. y points right and z down.
  shape: rectangle
  b: 350
  h: 500
  bars:                         # ny on the top and bottom faces, nz on the sides; edge runs to the bars' centres.
    - {diameter: 20, perimeter: {ny: 3, nz: 3, edge: 50}}
analysis:
  kind: planes
  planes:                       # strain = eps0 + chi_y z - chi_z y. Strains are plain numbers, curvatures in 1/m.
    - {eps0: -0.0005, chi_y: =curvature}
