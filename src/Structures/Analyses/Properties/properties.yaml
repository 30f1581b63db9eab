# Areas, second moments, moduli, kerns and cracking moments.

sweep:                          # Each value is a variant. A value below that starts with = is a formula of these.
  h: {from: 400, to: 600, step: 100}
code: EN1992-1-1:2004           # Add "annex: DE" or "annex: AT" for national values.
materials:
  concrete: C30/37
  rebar: B500B
section:                        # In mm. y points right and z down.
  shape: rectangle
  b: 350
  h: =h
  bars:                         # ny on the top and bottom faces, nz on the sides; edge runs to the bars' centres.
    - {diameter: 20, perimeter: {ny: 3, nz: 3, edge: 50}}
analysis:
  kind: properties
  loads:                        # N in kN, for the cracking and decompression moments.
    - {N: -800}
