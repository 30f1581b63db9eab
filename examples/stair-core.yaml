# A stair core with a lift shaft, a round end and a door, drawn in CAD. Does its foot carry wind from every side?
code: EN1992-1-1:2004
materials: {concrete: C30/37, rebar: B500B}
section:
  drawing: stair-core.dxf
  layers: {Walls: concrete, Bars: rebar}
analysis:
  kind: resistance
  loads:
    - {name: gravity, N: -21000, My: 2500, Mz: -1800}
    - {name: wind to the north, N: -9000, My: 30000, Mz: 6000}
    - {name: wind to the south, N: -9000, My: -30000, Mz: -6000}
    - {name: wind to the east, N: -9000, My: -6000, Mz: 32000}
    - {name: wind to the west, N: -9000, My: 6000, Mz: -32000}
    - {name: wind to the north-east, N: -9000, My: 24000, Mz: 25000}
