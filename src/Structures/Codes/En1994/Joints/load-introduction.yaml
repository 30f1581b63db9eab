# The joint between the steel and the concrete of a composite column.

code: EN1994-1-1:2004
materials:
  concrete: C30/37
  steel: S355
section:                        # In mm. Also try {shape: I, profile: HEB240, fill: concrete}.
  shape: tube
  d: 273
  t: 8
  fill: concrete
analysis:
  kind: load-introduction
  length: 3500                  # Of the column, in mm.
  onto: steel                   # Or concrete, or both.
  loads:                        # What enters here, and the column's shear force, in kN.
    - {name: beam, N: -450, Vz: 15}
