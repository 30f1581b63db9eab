# Every key of a job with its hint, from which the JSON Schema is made. A hint may end in [words, to, offer].
# In a map, _ is its own hint and * stands for any key. A list of such maps is allowed wherever the map is.
parts:
  range: &range
    _: One value, a list, or a range with both ends.
    from: The first value.
    to: The last value.
    step: The distance between values.
    count: The number of values.
  table: &table
    file: A CSV, xlsx, xls or Parquet file, relative to the job.
    files: Several paths, which may hold * and ?.
    sheet: The name of a workbook's sheet.
    sheets: Several names, which may hold * and ?.
    encoding: The code page of text that is not Unicode. [windows-1250, windows-1251, windows-1252]
    decimal: The decimal sign. [point, comma]
  rows: &rows
    <<: *table
    columns: The header that gives each key.
    units: For headers without a unit.
    compression: The sign of compression in the table. [negative, positive]
    members: The members to keep.
    cases: The load cases to keep.
    member_data: A table with one row for each member, whose columns become parameters.
    model: Whether to read storeys, lengths and sizes from the export's workbook, or the path of another. [true, false]
    envelopes: Whether rows of Max and Min are checked as they stand, or in every crossing. [as-given, crossed]
    foot: Which end of a member is its foot. [start, end, heavier]
    name: Of this row.
    member: To which this row belongs.
  loads: &loads
    <<: *rows
    _: A list of rows, the path of a table, or a map that says how to read tables.
    N: In kN. Compression is negative.
    My: In kNm. It stretches the bottom. In a column it sets both ends.
    Mz: In kNm. It stretches the left side. In a column it sets both ends.
  column_loads: &column_loads
    <<: *loads
    My_top: The first-order moment at the head in kNm.
    My_bottom: At the foot. Equal signs are single curvature.
    Mz_top: The first-order moment at the head in kNm.
    Mz_bottom: At the foot. Equal signs are single curvature.
    My_span: What a line load adds at mid-height, in kNm.
    Mz_span: What a line load adds at mid-height, in kNm.
    Hy: A force at the head in kN.
    Hz: A force at the head in kN.
    qy: A line load in kN/m.
    qz: A line load in kN/m.
  loaded: &loaded
    loads: *loads
    actions:
      _: Makes the loads characteristic. Each row is named for one of these.
      "*":
        _: The kind of action. [permanent, accidental, variable, A, B, C, D, E, F, G, H, snow, snow-high, wind, temperature]
        type: The kind of action.
        psi0: The combination factor.
        psi1: The frequent factor.
        psi2: The quasi-permanent factor.
        group: Actions of one group never act together.
    combination: By EN 1990. [6.10, 6.10ab, 6.11, characteristic, frequent, quasi-permanent]
  limited: &limited
    limits:
      _: The strain limits, as plain positive numbers. [plastic, i, iiA, iiB]
      concrete: The largest compression.
      centric: At the pivot of a fully compressed section.
      rebar: Of either sign.
      steel: Of either sign.
  creeping: &creeping
    phi_ef: The effective creep coefficient.
  directions: &directions
    y: Along y, which is to the right.
    z: Along z, which is down.
  axes: &axes
    y: About y.
    z: About z.
  imperfect: &imperfect
    imperfection: {<<: *directions, _: The amplitudes of the first buckling mode in mm.}
  sia: &sia
    curvature: Of SIA 262. [yield, actual]
    eps_c_inf: The strain from creep and shrinkage, for SIA 262.
  nominal: &nominal
    c: The factor for the shape of the curvature, from 8 to 10.
    c0: The factor for the shape of the first-order moment, from 8 to 12.
    stiffness: Of the nominal stiffness method. [detailed, simplified]
  methods: &methods
    method: How second order is found. [general, nominal-curvature, nominal-stiffness, sia262, en1994-simplified]
  composite: &composite
    intermediate_supports: {<<: *directions, _: How many equally spaced supports hold a pinned column.}
    residual_stress: The peak in MPa.
    second_order: Of EN 1994's simplified method. [exact, factor]
    interaction: The plastic curve, or the points A to D. [exact, polygon]
    independent: Whether N and M come from independent actions. [true, false]
    confinement: Whether a round tube confines its concrete. [true, false]
    buckling_curve: {<<: *axes, _: "In place of the section type's. [a, b, c, d]"}
    bow_ratio: {<<: *axes, _: L / e0.}
    strengths: Of EN 1994's general method. [mean, characteristic]
    concrete_tension: With softening after cracking. [true, false]
    crack_spacing: In mm.
    descending_branch: For concrete in a hollow section. [true, false]
    creep_limit: Whether creep stretches the ultimate strain. [stretched, fixed]
  ends: &ends
    _: How the ends are held. [pinned, cantilever, fixed-pinned, fixed]
    braced: Whether the head is kept from swaying. [true, false]
    k_bottom: The flexibility of the foot, from 0 for fixed to .inf for a pin.
    k_top: That of the head.
  column: &column
    <<: [*methods, *limited, *creeping, *imperfect, *sia, *nominal, *composite]
    _: The keys of a column.
    length: In mm.
    supports: {<<: *ends, about_y: *ends, about_z: *ends}
    l0:
      _: The effective length in mm for a code method, in place of that of the supports.
      about_y: For bending about y.
      about_z: For bending about z.
    axes: About which the column may bend. [both, y, z]
    curves: Also write the load-increment curve. [true, false]
    load_path: Of the general method. [proportional, axial-first]
    biaxial: How both moments are checked together. [surface, formula]
    centric: How EN 1994 checks a row without moments. [curve, bow]
    shear: What carries the shear force in a composite column. [steel, shared]
    imposed:
      _: A displacement of the head, for SIA 262.
      uy: In mm.
      uz: In mm.
      service_share: Of the loads that act in service.
      concrete_stress: The limit in MPa.
      rebar_stress: The limit in MPa.
  detailing: &detailing
    _: What the detailing rules need to know. [none]
    rules: Which rules apply. [column, beam, bars]
    exposure: One class or several. [X0, XC1, XC2, XC3, XC4, XD1, XD2, XD3, XS1, XS2, XS3]
    c_nom: The cover that is needed, in mm.
    structural_class: From 1 to 6.
    aggregate: The largest grain in mm.
    zone: Where along the column. [middle, end, lap]
    precast: Whether it is precast. [true, false]
    seismic: SIA's rules for a plastic zone. [true, false]
    fire: Whether bars count for resistance to fire. [true, false]
    links:
      diameter: In mm.
      spacing: In mm.
      legs: The fewest that a cut along y or z meets.
      holds: The bars that links hold. [corners, alternate, all]
  part: &part
    _: Later parts displace earlier ones.
    shape: Centred on its bounding box. [rectangle, circle, T, polygon, I, tube, box]
    material: A name under materials. [concrete, steel, void]
    fill: The material in the chambers or the hollow. [concrete, void, none]
    rotate: In degrees, from +y toward +z.
    at: Moves the part to y and z.
    b: The width along y in mm.
    h: The depth along z in mm.
    d: The outer diameter in mm.
    t: The wall's thickness in mm.
    bw: The web's width in mm.
    hf: The flange's depth in mm.
    tw: The web's thickness in mm.
    tf: The flanges' thickness in mm.
    r: The radius of the fillets, or of a box's outer corners.
    r_inner: The radius of a box's inner corners.
    profile: HEA, HEB, HEM or IPE. [HEA200, HEB300, HEM240, IPE400]
    points: The corners of a polygon, as pairs of y and z.
    holes: A list of such polygons.
  covered: &covered
    cover: To the link, in mm.
    link: The link's diameter in mm.
  section: &section
    <<: *part
    _: In mm. y points right and z down.
    parts: *part
    reference: The y and z to which moments refer. The default is the gross centroid.
    net: Whether bars displace what surrounds them. [true, false]
    bars:
      _: Groups of bars, each with a size and one layout.
      diameter: In mm.
      area: Of one bar, in mm².
      material: A name under materials. [rebar]
      at: The bars' centres, as pairs of y and z.
      line: {from: The first bar's y and z., to: The last one's., count: Of bars.}
      ring: {<<: *covered, count: Of bars., radius: To their centres.}
      perimeter: {<<: *covered, ny: Bars on the top and bottom faces., nz: Bars on the sides., edge: From the face to their centres.}

job:
  sweep: {_: Parameters and their values. They are crossed., "*": *range}
  variants: {<<: *table, _: A table with one variant a row.}
  where: A condition that a variant must meet.
  code: The design code. [EN1992-1-1:2004, EN1992-1-1:2023, EN1994-1-1:2004, SIA262:2013, SIA262:2025]
  annex: The national annex. [DE, AT]
  situation: The design situation. [persistent, accidental]
  national: Overrides of national values, such as alpha_cc.
  precision: Single is for strain planes only. [double, single]
  envelope: {_: "Keep only the rows that govern. [true, false]", over: The last parameters of the sweep.}
  section: *section
  time:
    _: Creep and shrinkage by EN 1992-1-1 annex B.
    humidity: Relative, in %.
    loaded_at: In days.
    drying_from: In days.
    age: In days.
    cement: Its class. [S, N, R]
    h0: The notional size in mm.
    k_sigma: The stress over the strength at loading.
    shrinkage: Whether the concrete shrinks. [true, false]
    phi: The creep coefficient, given.
    sustained: The quasi-permanent share of design loads.
  materials:
    _: Names of your choice. Sections look for concrete, rebar and steel.
    "*":
      _: A grade, a grade with overrides, or a law. [C25/30, C30/37, C35/45, C40/50, C50/60, B500B, B550B, S235, S355, S460]
      grade: Which the code turns into a law. [C25/30, C30/37, C35/45, C40/50, C50/60, B500B, B550B, S235, S355, S460]
      law: Of stress and strain. [parabola-rectangle, bilinear, block, sargin, elastic-plastic, elastic, points, sia262]
      role: For strain limits and creep. [concrete, rebar, steel]
      free_strain: At which it has no stress. Negative for shrinkage and prestress.
      E: The modulus in MPa.
      fc: The compressive strength in MPa.
      fcd: In place of the grade's design strength.
      fct: The tensile strength, which only locates cracking.
      eps_c: The strain at the peak, such as 0.002.
      eps_cu: The ultimate strain, such as 0.0035.
      n: The parabola's exponent.
      depth: The block's share of the compression zone.
      narrows: Whether that zone narrows toward its edge. [true, false]
      fy: The yield strength in MPa.
      fyd: In place of the grade's design strength.
      fym: The mean yield strength in MPa.
      ft: The stress at eps_u.
      eps_u: The ultimate strain.
      branch: Beyond yield. [flat, rising]
      tension: Whether it carries any. [true, false]
      points: Pairs of strain and stress.

kinds:
  properties:
    <<: *loaded
    E_ref: The modulus of the transformed section.
    kerns: Whether to write them. [true, false]
  planes:
    <<: *limited
    planes: {<<: *rows, _: A list of rows or a table., eps0: A plain strain., chi_y: In 1/m., chi_z: In 1/m.}
  stresses: {<<: [*loaded, *limited], radius: Of a curved elastic member in mm.}
  resistance:
    <<: [*loaded, *limited]
    axes: With y or z the neutral axis is held parallel to that axis. [both, y, z]
  interaction:
    <<: [*loaded, *limited]
    diagram: Which cut of the surface. [N-M, My-Mz, surface]
    points: On a closed curve.
    angles: Meridians of the surface.
  moment-curvature: {<<: [*loaded, *limited], points: Steps along the curve.}
  service:
    <<: [*loaded, *creeping]
    exposure: One class or several. [X0, XC1, XC2, XC3, XC4, XD1, XD2, XD3, XS1, XS2, XS3]
    w_max: The limit of the crack width in mm.
    strip: The direction in which a slab or wall goes on beyond the section. [none, y, z]
    duration: Of the load. [long, short]
    imposed: Whether the stress comes from imposed deformation. [true, false]
  detailing: {<<: [*loaded, *detailing], loads: *column_loads}
  column: {<<: [*loaded, *column], loads: *column_loads}
  column-curves:
    <<: [*methods, *limited, *creeping, *composite]
    lambda_bar: The relative slenderness.
    creep_in_slenderness: Whether creep shortens the column of that slenderness. [true, false]
    axis: Of the moments. [y, z]
    out_of_plane: Also with the bow about the other axis. [true, false]
    points: Of the curve.
  load-introduction:
    <<: [*loaded, *creeping]
    loads: {<<: *loads, Vy: A shear force in kN., Vz: A shear force in kN.}
    length: Of the column, in mm.
    onto: Where the load enters. [steel, concrete, both]
    loaded_area: In mm².
    studs: {count: Within the length of introduction., P_Rd: Of one stud in kN., in_row: From 1 to 3.}
  sway-system:
    <<: [*loaded, *limited, *creeping, *sia]
    loads: {<<: *rows, _: A list of rows or a table., H: The force on the deck in kN., "*": N_ and a column's name gives its N.}
    axes: About which the columns bend. [y, z]
    inclination: Of all columns.
    columns:
      name: Of this column.
      count: How many are alike.
      length: In mm.
      N: In kN. Compression is negative.
      head: How it is joined to the deck. [pinned, fixed, spring, leaning]
      spring: In kNm/rad.
      EI: In kNm².
      section: *section
  required-steel:
    <<: [*loaded, *limited]
    loads: *column_loads
    column: *column
    groups: How the groups of bars are sized. [together, independent]
    rules: For the code's least and most steel. [column, beam]
  optimise:
    <<: [*loaded, *limited]
    loads: *column_loads
    column: *column
    detailing: *detailing
    minimise: One of these, or a formula. [steel, cost, co2]
    types: The most section types in the building.
    rates: {_: By grade or material; also formwork., "*": {cost: Of 1 m³ or kg or m²., co2: In kg for the same.}}
    layouts: {_: How bars are generated., diameters: In mm., per_face: The most bars on a face., cover: To the links in mm.}
  chart:
    <<: [*methods, *limited, *creeping, *imperfect, *sia, *nominal, *composite]
    diagram: Which chart. [N-M, My-Mz, slender-column, column-curves, buckling-curves, bending-table]
    title: Of the page.
    axis: Of the moment. [y, z]
    form: Of the axes. [relative, stress]
    omega: *range
    rho_percent: *range
    nu: *range
    mu: *range
    lambda_bar: *range
    slenderness: l0 / i.
    end_ratio: The smaller end moment over the larger.
    creep_in_slenderness: Whether creep shortens the column of that slenderness. [true, false]
    out_of_plane: Also with the bow about the other axis. [true, false]
    points: Of a curve.
