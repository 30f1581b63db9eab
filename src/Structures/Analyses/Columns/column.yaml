# A slender column with second-order effects.

sweep:                          # Each value is a variant. A value below that starts with = is a formula of these.
  L: {from: 3000, to: 9000, step: 2000}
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
  kind: column
  method: general               # Or nominal-curvature, or nominal-stiffness.
  length: =L                    # In mm.
  supports: pinned              # Or cantilever, fixed-pinned, fixed. By axis: {about_y: cantilever, about_z: pinned}
  phi_ef: 1.2                   # Creep.
  loads:                        # In kN and kNm; compression is negative. The path of a table works too.
    - {name: ULS, N: -1500, My_top: 140, My_bottom: 60}     # Equal signs are single curvature.
