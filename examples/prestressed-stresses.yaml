# A prestressed T-beam, from transfer to well past decompression.
materials:
  concrete: {law: elastic, E: 35000, tension: false, role: concrete}
  rebar: {law: elastic-plastic, fy: 500, E: 200000}
  tendon: {law: elastic-plastic, fy: 1600, E: 195000, free_strain: -0.0058}
section:
  shape: T
  b: 1200
  h: 900
  bw: 300
  hf: 180
  bars:
    - {diameter: 16, line: {from: [-100, 400], to: [100, 400], count: 3}}
    - {area: 1050, material: tendon, at: [[0, 300]]}
analysis:
  kind: stresses
  loads:
    - {name: self-weight, My: 350}
    - {name: frequent, My: 750}
    - {name: characteristic, My: 1000}
