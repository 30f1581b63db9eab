# A deck on two piers and a leaning prop. The shorter the prop, the more it drives the sway.
code: SIA262:2013
sweep:
  prop: [6000, 3000, 1500]
materials: {concrete: C35/45, rebar: B500B}
section: {shape: rectangle, b: 1200, h: 700, bars: [{diameter: 26, perimeter: {ny: 9, nz: 3, edge: 70}}]}
analysis:
  kind: sway-system
  curvature: actual
  eps_c_inf: 0.001
  columns:
    - {name: west, length: 9000, head: pinned, N: -3000}
    - {name: east, length: 12000, head: spring, spring: 150000, N: -3400}
    - name: prop
      length: =prop
      head: leaning
      N: -1200
      section: {shape: circle, d: 450, bars: [{diameter: 18, ring: {count: 8, radius: 165}}]}
  loads:
    - {name: braking, H: 140}
    - {name: traffic, H: 60, N_east: -4200}
