# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  environment:
    title: Environment class
    choices_from: {table: 1-corrosion-protection.csv, key: class, title: environment}
  nominal_thickness: {title: Nominal thickness, symbol: t_nom, unit: mm, above: 0}
  coating_thickness: {title: "Coatings within the nominal thickness, both faces together", symbol: t_c, unit: mm, min: 0}
  thickness_tolerance: {title: "Minus tolerance on the thickness, as a magnitude", symbol: Δ_t, unit: mm, min: 0}
  nominal_dimension: {title: Nominal height or width, symbol: a_nom, unit: mm, above: 0}
  measured_dimension: {title: Measured height or width, symbol: a, unit: mm, above: 0}
  dimension_kind:
    title: What is measured
    choices: {profile: A height or width of the profile, edge_stiffener: The width of an edge stiffener}
    default: profile
  corner_deviation: {title: Deviation of a corner's angle, symbol: Δ_θ, unit: deg, min: -180, max: 180}
  second_moment: {title: Effective second moment at the working stress, symbol: I_ef, unit: mm^4, above: 0}
  deflection: {title: Deflection in normal use, symbol: w, unit: mm}
  deflection_limit: {title: Largest deflection that can be accepted, symbol: w_max, unit: mm, above: 0}

clauses:
  - clause: "3.1"
    title: Basis of design
    original_title: Allmänt
    terms: [dimensionering, mitoitus]
    summary: >-
      Analysis is elastic, includes slip in joints, and follows ordinary steel practice where nothing else is said. Two
      allowances are made: strength after local buckling, through effective dimensions, and a continuous beam's moments
      without regard to the stiffness that buckling takes away. Strength gained in cold forming counts only on the
      evidence of a special study, with tests if needed.

  - clause: "3.2"
    title: Corrosion protection
    original_title: Skyddssystem
    terms: [korrosionsskydd, förzinkning, korroosio, sinkitys]
    summary: >-
      Protect materials and products adequately, in view of how corrosive the environment is, the intended life and the
      chances of maintenance.
    advice: >-
      Table 1 suggests a system for each of the classes M0 to M4, with zinc masses as defined in SFS 650 and SFS 670.
      In M0, sheet thicker than 1 mm may be left bare. M4 needs a study of its own.
    rules:
      corrosion.protection:
        title: Suggested protection
        type: text
        force: advice
        lookup: {table: 1-corrosion-protection.csv, title: Table 1, result: protection, match: {class: environment}}
        examples:
          - {given: {environment: M0}, expect: Paint or hot-dip zinc}
          - {given: {environment: M2}, expect: Hot-dip zinc 350 g/m² or anti-corrosion paint}
      corrosion.severity:
        title: Corrosive effect of the environment
        type: text
        force: advice
        lookup: {table: 1-corrosion-protection.csv, title: Table 1, result: severity, match: {class: environment}}
        examples:
          - {given: {environment: M3}, expect: Severe}
      corrosion.may_be_bare:
        title: Whether uncoated sheet may be used
        type: boolean
        force: advice
        formula: environment == 'M0' and thickness > 1
        examples:
          - {given: {environment: M0, thickness: 1.2}, expect: true}
          - {given: {environment: M0, thickness: 1}, expect: false}
          - {given: {environment: M1}, expect: false}

  - clause: "3.3"
    title: Material constants
    original_title: Materialkonstanter
    terms: [elasticitetsmodul, kimmokerroin]
    summary: Take E = 210 000 N/mm², G = 81 000 N/mm², and a thermal expansion of 1.2·10⁻⁵ per °C.
    rules:
      steel.elastic_modulus:
        title: Modulus of elasticity
        symbol: E
        unit: N/mm^2
        above: 0
        value: 210000
        reading:
          status: reconstructed
          reason: The scan drops the decimal comma and flattens the exponent. The notation in 1.5 has 2.1, as steel does.
      steel.shear_modulus:
        title: Shear modulus
        symbol: G
        unit: N/mm^2
        above: 0
        value: 81000
        reading: {status: reconstructed, reason: "The exponent is flattened. E / (2 · 1.3) is 80 800, which settles it."}
      steel.thermal_expansion:
        title: Coefficient of thermal expansion
        symbol: α
        unit: 1/delta_degC
        above: 0
        value: 1.2e-5
        reading: {status: reconstructed, reason: The exponent is garbled. Only −5 fits steel.}

  - clause: "3.4"
    title: Tolerances and design thickness
    original_title: Tillåtna måttavvikelser
    terms: [tolerans, tjocklek, mittapoikkeama, paksuus]
    summary: >-
      Section properties may be found from nominal dimensions if heights and widths fall short by at most 1 mm (up to
      50 mm) or 2 % (above), edge stiffeners by at most 5 %, and corners are within 3°. The tolerance on the bend radius
      is illegible. Correct the properties, unfavourably, for whatever exceeds these. The design thickness is the nominal
      one less zinc or other coatings within it, and less the minus tolerance.
    rules:
      sheet.design_thickness:
        title: Design thickness
        symbol: t
        unit: mm
        above: 0
        formula: nominal_thickness - coating_thickness - thickness_tolerance
        valid:
          - when: coating_thickness + thickness_tolerance < nominal_thickness
            reason: Coatings and tolerance leave no steel.
        note: Give the result as the input thickness.
        examples:
          - {given: {nominal_thickness: 0.8, coating_thickness: 0.04, thickness_tolerance: 0.06}, expect: 0.7}
      tolerance.dimension:
        title: Largest shortfall of a dimension
        symbol: Δ_a
        unit: mm
        above: 0
        cases:
          - {when: "dimension_kind == 'edge_stiffener'", then: 0.05 * nominal_dimension}
          - {when: nominal_dimension <= 50, then: 1}
          - {when: otherwise, then: 0.02 * nominal_dimension}
        reading:
          status: interpreted
          reason: The dash before each figure is read as a minus sign, since it is a shortfall that weakens the section.
        cautions:
          - when: not given(dimension_kind) and nominal_dimension < 20
            kind: assumed
            message: dimension_kind is taken as profile. An edge_stiffener of this size may fall short by less, only 5 %.
        examples:
          - {given: {nominal_dimension: 40}, expect: 1}
          - {given: {nominal_dimension: 150}, expect: 3}
          - {given: {nominal_dimension: 15, dimension_kind: edge_stiffener}, expect: 0.75}
      tolerance.dimension_correction:
        title: Amount to take off the nominal dimension
        unit: mm
        min: 0
        formula: max(nominal_dimension - measured_dimension - tolerance.dimension, 0)
        examples:
          - {given: {nominal_dimension: 150, measured_dimension: 145}, expect: 2}
          - {given: {nominal_dimension: 150, measured_dimension: 148}, expect: 0}
      tolerance.dimension_check:
        title: The nominal dimension may be used
        type: boolean
        check: true
        formula: measured_dimension >= nominal_dimension - tolerance.dimension
        examples:
          - {given: {nominal_dimension: 150, measured_dimension: 147}, expect: true}
          - {given: {nominal_dimension: 40, measured_dimension: 38.5}, expect: false}
      tolerance.bend_radius:
        title: Tolerance on the bend radius
        unit: mm
        min: 0
        missing: This line of the table is illegible.
      tolerance.corner_check:
        title: The nominal corner angle may be used
        type: boolean
        check: true
        formula: abs(corner_deviation) <= 3
        reading: {status: interpreted, reason: "The scan has +3°. It shows ± as + in 6.3.2 too, so both ways are limited."}
        examples:
          - {given: {corner_deviation: 3}, expect: true}
          - {given: {corner_deviation: -4}, expect: false}

  - clause: "3.5"
    title: Deflections
    original_title: Nedböjningar
    terms: [taipuma]
    summary: >-
      Make the structure so stiff that its movements in normal use neither impair its function nor damage what adjoins
      it. Consider ponding and harmful vibration. No figures are given.
    rules:
      section.bending_stiffness:
        title: Bending stiffness
        symbol: EI
        unit: N*mm^2
        above: 0
        formula: steel.elastic_modulus * second_moment
        reading:
          status: interpreted
          reason: No formula is printed. Elastic theory is used with effective dimensions (4.1.1), at the stress that acts (4.1.2).
        examples:
          - {given: {second_moment: 500000}, expect: 1.05e+11}
      deflection.utilisation:
        title: Deflection against the limit that was chosen
        check: true
        formula: abs(deflection) / deflection_limit
        caveat: The guidance gives no limit for deflection. Ponding and vibration are judged apart.
        reading: {status: interpreted, reason: The text asks for enough stiffness and leaves the limit to the designer.}
        cautions:
          - when: 0 < abs(deflection) < 0.2 and deflection_limit >= 1
            kind: range
            message: deflection is under 0.2 mm. If you meant m, write that unit after the number.
        examples:
          - {given: {deflection: -12, deflection_limit: 20}, expect: 0.6}
          - {given: {deflection: 0.03, deflection_limit: 20}, expect: 0.0015, warns: [range]}

  - clause: "3.6"
    title: Slenderness
    original_title: Tillåtna slankhetstal
    terms: [hoikkuus]
    summary: A compression member's slenderness, from its real dimensions, is as a rule at most 200.
    rules:
      column.slenderness:
        title: Slenderness
        symbol: λ_c
        above: 0
        formula: >-
          max(buckling_length / radius_of_gyration,
          column.slenderness_x if given(buckling_length_x) or given(radius_of_gyration_x) else 0,
          column.slenderness_y if given(buckling_length_y) or given(radius_of_gyration_y) else 0)
        note: Where an axis has a buckling length of its own, the largest slenderness counts.
        cautions:
          - when: 0 < buckling_length < 30
            kind: range
            message: buckling_length is under 30 mm. If you meant m, write that unit after the number.
        examples:
          - {given: {buckling_length: 2400, radius_of_gyration: 30}, expect: 80}
          - {given: {buckling_length: 1000, radius_of_gyration: 20, buckling_length_x: 9000, radius_of_gyration_x: 50}, expect: 180}
          - {given: {buckling_length: 1000, radius_of_gyration: 20, buckling_length_y: 3000, radius_of_gyration_y: 20}, expect: 150}
          - {given: {buckling_length: 1000, radius_of_gyration: 20, buckling_length_x: 9000}, error: missing_input}
      column.slenderness_x:
        title: Slenderness about x
        symbol: λ_cx
        above: 0
        formula: (buckling_length_x if given(buckling_length_x) else buckling_length) / radius_of_gyration_x
        cautions:
          - when: given(buckling_length_x) and buckling_length_x < 30
            kind: range
            message: buckling_length_x is under 30 mm. If you meant m, write that unit after the number.
        examples:
          - {given: {buckling_length: 3000, radius_of_gyration_x: 50}, expect: 60}
      column.slenderness_y:
        title: Slenderness about y
        symbol: λ_cy
        above: 0
        formula: (buckling_length_y if given(buckling_length_y) else buckling_length) / radius_of_gyration_y
        cautions:
          - when: given(buckling_length_y) and buckling_length_y < 30
            kind: range
            message: buckling_length_y is under 30 mm. If you meant m, write that unit after the number.
        examples:
          - {given: {buckling_length: 3000, radius_of_gyration_y: 50}, expect: 60}
      column.max_slenderness: {title: Largest slenderness, symbol: "λ_c,max", above: 0, value: 200}
      column.slenderness_check:
        title: Slenderness against its limit
        check: true
        formula: column.slenderness / column.max_slenderness
        examples:
          - {given: {buckling_length: 4400, radius_of_gyration: 20}, expect: 1.1}
