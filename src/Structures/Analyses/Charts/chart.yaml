# A design chart for this section, as PDF, SVG and PNG.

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
  kind: chart
  diagram: N-M                  # Or My-Mz, bending-table, or slender-column with a slenderness.
  omega: {from: 0, to: 1.5, step: 0.1}    # The bars keep their places, and are scaled to these ratios.
