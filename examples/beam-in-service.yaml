# Stresses and crack widths of an office beam, at first loading and after creep, for three bar sizes.
code: EN1992-1-1:2004
sweep:
  bar: [16, 20, 25]
time: {humidity: 50, loaded_at: 28}
materials: {concrete: C30/37, rebar: B500B}
section:
  shape: rectangle
  b: 300
  h: 550
  bars: [{diameter: =bar, line: {from: [-100, 225], to: [100, 225], count: 4}}]
analysis:
  kind: service
  exposure: XC3
  actions: {G: permanent, Q: B}
  loads:
    - {name: G, My: 100}
    - {name: Q, My: 60}
