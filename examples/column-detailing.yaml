# Which bar layouts of a 450 mm column meet the detailing rules of the German annex?
code: EN1992-1-1:2004
annex: DE
sweep:
  bar: [12, 20, 28]
  per_face: [2, 3, 4]
materials: {concrete: C30/37, rebar: B500B}
section:
  shape: rectangle
  b: 450
  h: 450
  bars: [{diameter: =bar, perimeter: {ny: =per_face, nz: =per_face, cover: 35, link: 8}}]
analysis:
  kind: detailing
  exposure: XC3
  aggregate: 16
  links: {diameter: 8, spacing: 200, holds: alternate}
  loads: [{N: -3000}]
