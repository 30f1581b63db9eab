# Cover, spacing, least and most steel, and links.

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
  kind: detailing
  exposure: XC1
  links: {diameter: 8, spacing: 200}
  loads:                        # N in kN, for the least steel.
    - {N: -1800}
