# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  laid_width: {title: Width that the sheets cover as laid, symbol: a, unit: mm, above: 0}
  nominal_width: {title: Nominal width of the same sheets, symbol: a_nom, unit: mm, above: 0}
  gauge:
    title: Distance over which the laid width is measured
    choices: {one_metre: One metre, ten_metres: Ten metres, five_waves: Five waves, fifty_waves: Fifty waves}
  profile_height: {title: Height of the profile, symbol: h, unit: mm, above: 0}
  dent_interval: {title: "Waves from one dented wave to the next, within one metre of length", type: integer, min: 1}
  position_deviation: {title: Deviation of a member from its planned position, unit: mm}
  spacing_deviation: {title: Deviation of the distance between neighbouring members, unit: mm}
  quality_agreement: {title: The maker has a quality control agreement with the state research centre, type: boolean}
  delivery_mass: {title: Total delivery to the same project, unit: kg, min: 0}

clauses:
  - clause: "6.1"
    title: Preparing for erection
    original_title: Förberedande av monteringsarbete
    terms: [asennus]
    summary: >-
      Work may start once there is an erection plan, and base, materials, products and conditions have been found fit.
      The documents of 1.3 and the approved drawings bind the erector.

  - clause: "6.2"
    title: Handling
    original_title: Hantering av material och varor
    terms: [käsittely]
    summary: >-
      Transport, store, move and erect materials and products with enough care not to damage them.

  - clause: "6.3.1"
    title: Erection in general
    original_title: Allmänt
    terms: [montering, asennus]
    summary: >-
      Erection needs a supervisor who understands the structure, skilled labour, suitable methods and tools, and
      precautions against damage, then or later, from temperature, corrosion and other site conditions.

  - clause: "6.3.2"
    title: Erection tolerances
    original_title: Tillåtna måttavvikelser vid montering
    terms: [tolerans, asennus, mittapoikkeama]
    summary: >-
      Erect so accurately that capacity, deformations and the other demands of the design are kept. Unless the design
      says otherwise, profiled sheets cover at most 1.05 times their nominal width over one metre, and 1.02 times over
      ten metres. The excess is also at most 0.6 times the profile's height over five waves, and twice that height over
      fifty. Within one metre of length, compressed corners and stiffeners are dented in at most every fifth wave.
      Members lie within 20 mm of their planned position, and neighbours within 30 mm of their nominal distance.
    rules:
      erection.max_laid_width:
        title: Largest width that the sheets may cover
        symbol: a_max
        unit: mm
        above: 0
        cases:
          - {when: "gauge == 'one_metre'", then: 1.05 * nominal_width}
          - {when: "gauge == 'ten_metres'", then: 1.02 * nominal_width}
          - {when: "gauge == 'five_waves'", then: nominal_width + 0.6 * profile_height}
          - {when: otherwise, then: nominal_width + 2 * profile_height}
        reading: {status: interpreted, reason: The text speaks of the advance of erection. That is read as the width covered.}
        caveat: All four gauges must be met.
        examples:
          - {given: {gauge: one_metre, nominal_width: 1000}, expect: 1050}
          - {given: {gauge: ten_metres, nominal_width: 10000}, expect: 10200}
          - {given: {gauge: five_waves, nominal_width: 750, profile_height: 45}, expect: 777}
          - {given: {gauge: fifty_waves, nominal_width: 7500, profile_height: 45}, expect: 7590}
      erection.laid_width_check:
        title: The sheets are not spread too wide
        type: boolean
        check: true
        formula: laid_width <= erection.max_laid_width
        examples:
          - {given: {gauge: one_metre, nominal_width: 1000, laid_width: 1050}, expect: true}
          - {given: {gauge: one_metre, nominal_width: 1000, laid_width: 1051}, expect: false}
      erection.dent_check:
        title: At most every fifth wave is dented
        type: boolean
        check: true
        formula: dent_interval >= 5
        examples:
          - {given: {dent_interval: 5}, expect: true}
          - {given: {dent_interval: 4}, expect: false}
      erection.position_check:
        title: The member is within 20 mm of its position
        type: boolean
        check: true
        formula: abs(position_deviation) <= 20
        reading:
          status: reconstructed
          reason: >-
            The sign before the figure is garbled. It is read as ±, so both ways are limited.
        examples:
          - {given: {position_deviation: 20}, expect: true}
          - {given: {position_deviation: -21}, expect: false}
      erection.spacing_check:
        title: Neighbouring members are within 30 mm of their distance
        type: boolean
        check: true
        formula: abs(spacing_deviation) <= 30
        reading:
          status: reconstructed
          reason: >-
            The sign before the figure is garbled. It is read as ±, so both ways are limited.
        examples:
          - {given: {spacing_deviation: -30}, expect: true}
          - {given: {spacing_deviation: 31}, expect: false}

  - clause: "7.1"
    title: Inspection in general
    original_title: Allmänt
    terms: [kontroll, besiktning, tarkastus]
    summary: >-
      Conformity is verified at three points: the material (chapter 2), the products at the factory (7.2), and products
      and workmanship on site (7.3).

  - clause: "7.2.1"
    title: Control in manufacture
    original_title: Allmänt
    terms: [tillverkningskontroll, laadunvalvonta]
    summary: >-
      The maker has the first responsibility for verifying that sheets, members and prefabricated parts conform.

  - clause: "7.2.2"
    title: Showing that products are fit
    original_title: Konstaterande av varornas duglighet
    terms: [kelpoisuus]
    summary: >-
      Every lot needs a material certificate, product data and evidence of fitness. That evidence is either the data
      required by a quality control agreement with the state technical research centre, or tests on samples of the lot;
      a project that takes less than 1000 kg needs no such tests. The Ministry of the Interior regulates and lists the
      agreements. The maker also keeps shape, size and coating within tolerance by continuous control, and marks
      products or packages with its name and a designation that traces lot, grade, dimensions and other properties.
    reading: {status: interpreted, reason: "The text points to a 2.1.6, which does not exist. The certificate is that of 2.1.5."}
    rules:
      inspection.lot_tests_required:
        title: Whether samples from every lot must be tested
        type: boolean
        formula: not quality_agreement and delivery_mass >= 1000
        examples:
          - {given: {quality_agreement: false, delivery_mass: 1000}, expect: true}
          - {given: {quality_agreement: false, delivery_mass: 999}, expect: false}
          - {given: {quality_agreement: true}, expect: false}

  - clause: "7.3"
    title: Inspection at erection
    original_title: Kontroll och besiktning i monteringsfaset
    terms: [asennus, tarkastus]
    summary: >-
      Inspection on site has three stages. Beforehand: markings, certificates, the base, the conditions, and samples of
      thickness, coating, size and shape. During erection: supervision and a visual check, normally no more, but joints
      are checked against chapter 5 while still visible, and samples against 6.3.2, dents included. After a fault beyond
      the tolerances: a new calculation as built, then replacement, strengthening or straightening if needed. Load tests
      may be called for.
