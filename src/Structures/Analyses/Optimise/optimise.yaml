# The cheapest section for each member, and a schedule. Without "bars", layouts are generated.

sweep:                          # The candidates.
  size: {from: 300, to: 500, step: 50}
code: EN1992-1-1:2004           # Add "annex: DE" or "annex: AT" for national values.
materials:
  concrete: C30/37
  rebar: B500B
section:                        # In mm.
  shape: rectangle
  b: =size
  h: =size
analysis:
  kind: optimise
  column:
    method: nominal-curvature
    length: 3500                # In mm. Leave it out if a table of loads has the lengths.
    supports: pinned
    phi_ef: 1.2                 # Creep. Without it there is none.
  detailing: {exposure: XC1}
  rates:                        # Put in your own: for 1 m³ of concrete, 1 kg of steel and 1 m² of formwork.
    concrete: {cost: 150, co2: 250}
    rebar: {cost: 1.5, co2: 0.7}
    formwork: {cost: 55, co2: 4}
  minimise: cost                # Or steel, co2, or a formula.
  # types: 2                    # The most section types in the building.
  loads:                        # In kN and kNm; compression is negative. The path of a table works too.
    - {member: A1, N: -2600, My: 90, Mz: 40}
    - {member: A1, N: -900, My: 140}
    - {member: B1, N: -1300, My: 60}
