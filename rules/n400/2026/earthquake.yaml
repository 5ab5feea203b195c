# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  seismic_category_0: {title: Table NA.2(904) of NS-EN 1998-2 puts the bridge in category 0, type: boolean}
  soil_class:
    title: Ground type by NS-EN 1998
    choices: {A: Type A, B: Type B, C: Type C, D: Type D, E: Type E, other: Any other type}
    note: These are not the three ground types of hb184.
  site_acceleration:
    title: Design ground acceleration times the soil factor
    symbol: a_gS
    unit: m/s^2
    min: 0
    note: By NS-EN 1998, from 475-year values. The ground_acceleration of hb184 is on bedrock, and for 10,000 years.

clauses:
  - clause: "5.13-2"
    title: When no seismic analysis is needed
    original_title: Seismiske påvirkninger
    terms: [jordskjelv, seismisk analyse, kategori 0, jordtype, grunntype]
    change: replace
    earlier: not_held
    page: 172
    summary: >-
      No seismic analysis is required of a bridge that table NA.2(904) of NS-EN 1998-2, with its national annex of 2025,
      classes as category 0, on ground type A to E, with a_g·S at most 0.50 m/s².
    rules:
      seismic.exemption_limit:
        title: Greatest acceleration that needs no analysis
        symbol: "a_gS,max"
        unit: m/s^2
        min: 0
        value: 0.50
      seismic.analysis_required:
        title: Whether a seismic analysis is required
        type: boolean
        succeeds: hb184:seismic.analysis_required
        formula: site_acceleration > seismic.exemption_limit or soil_class == 'other' or not seismic_category_0
        reading:
          status: interpreted
          reason: The table is not held. The exemption is taken to need all three conditions, which is the safe side.
        examples:
          - {given: {site_acceleration: 0.5, soil_class: C, seismic_category_0: true}, expect: false}
          - {given: {site_acceleration: 0.6}, expect: true}
          - {given: {soil_class: other}, expect: true}
          - {given: {seismic_category_0: false}, expect: true}

  - clause: "5.13-3"
    title: Ground acceleration and spectra
    original_title: Seismiske påvirkninger
    terms: [jordskjelv, berggrunnens akselerasjon, referansespissverdi, responsspektrum, analysemetode]
    change: replace
    earlier: not_held
    page: 172
    summary: >-
      Take the reference peak acceleration of the bedrock from NS-EN 1998-1 with its national annex of 2021, and use it
      to choose the method of analysis by table NA.2(904) of NS-EN 1998-2. The analysis may then use a uniform hazard
      spectrum for the site, but with no value below 75 % of the horizontal elastic spectrum of NA.3.2.2.2(2) in NS-EN
      1998-1.
    advice: >-
      The action is the bedrock's motion at one point, with a peak acceleration for a return period of 475 years. Allow
      for how soil between the rock and the structure changes it. The annex of 2021 has a value for each municipality,
      lower than before, and those are used to keep the needed reliability. The floor on a site's spectrum follows the
      prestandard SN-EN 1998-1-1:2024, and NORSAR's maps are a tool for drawing one up.
    rules:
      seismic.return_period:
        title: Return period of the reference acceleration
        unit: year
        force: information
        succeeds: "hb184:seismic.return_period"
        value: 475
      seismic.reference_acceleration:
        title: Reference peak acceleration of the bedrock
        symbol: a_gR
        unit: m/s^2
        min: 0
        succeeds: hb184:seismic.mapped_acceleration
        missing: It is in the national annex to NS-EN 1998-1, which is not held. The maps of hb184 are for another return period.
      seismic.elastic_spectrum:
        title: Horizontal elastic spectrum of NS-EN 1998-1
        symbol: S_e
        unit: m/s^2
        min: 0
        succeeds: hb184:seismic.horizontal_acceleration
        missing: It is in the national annex to NS-EN 1998-1, which is not held.
      seismic.least_site_spectrum:
        title: Least value of a spectrum for the site
        symbol: S_min
        unit: m/s^2
        formula: 0.75 * seismic.elastic_spectrum
        examples:
          - {given: {seismic.elastic_spectrum: 1.2}, expect: 0.9}
          - {error: not_in_source}
