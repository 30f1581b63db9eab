# The largest end moment against N, for composite columns of given slenderness.

sweep:                          # Each value is a variant. A value below that starts with = is a formula of these.
  slender: [0.5, 1, 1.5]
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
  kind: column-curves
  method: en1994-simplified     # Or general.
  lambda_bar: =slender
  points: 11                    # Of each curve, in the table "curves".
