# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  special_wind_conditions: {title: Local conditions call for wind measurements in particular, type: boolean}
  shown_not_simultaneous:
    title: Records or other evidence show that the worst natural loads do not coincide
    type: boolean
    default: false

clauses:
  - clause: "1.3"
    title: Deviations
    original_title: Fravik
    terms: [dispensasjon, myndighet, avvik, riksveg, fylkesveg, kommunal veg]
    change: replace
    page: 8
    summary: >-
      The regulations may be departed from, in writing, when special reasons make it necessary or reasonable.
      For traffic load, Vegdirektoratet decides on national and county roads, and the roads office on municipal ones.
      For anything else, Vegdirektoratet decides on national roads, the county on county roads, and the municipality
      on municipal roads.
    rules:
      deviation.authority:
        title: Who may grant a deviation
        type: text
        cases:
          - {when: "road_class == 'national'", value: Vegdirektoratet}
          - {when: "road_class == 'county' and load_kind == 'traffic'", value: Vegdirektoratet}
          - {when: "road_class == 'county'", value: fylkeskommunen}
          - {when: "load_kind == 'traffic'", value: Vegkontoret}
          - {when: otherwise, value: kommunen}
        examples:
          - {given: {road_class: municipal, load_kind: traffic}, expect: Vegkontoret}
          - {given: {road_class: county, load_kind: traffic}, expect: Vegdirektoratet}
          - {given: {road_class: municipal, load_kind: other}, expect: kommunen}

  - clause: "2.3.2.5"
    change: amend
    summary: >-
      On a permanent structure, the characteristic value of a variable natural load is the load that has a probability
      of 0.98 of not being exceeded in any one year, which is a return period of 50 years.
      Only this first paragraph is held.
    reading:
      status: reconstructed
      reason: >-
        The strike-through runs on over the new wording. That is taken to start at "som har en sannsynlighet", where
        the sentence begins its definition a second time.

  - clause: "2.3.4.2"
    change: amend
    summary: >-
      A bridge and a structure that falls under other regulations, such as those for buildings, may affect each other.
      The designer must then establish whose safety level governs, and tell the other approving authorities, state or
      municipal, if the handbook's is the lower. The paragraphs before this one are not held.

  - clause: "2.4.2"
    title: Natural loads that act together
    original_title: Kombinasjon av laster
    terms: [lastkombinasjon, naturlast, vindlast, strømlast, bølgelast, tidevann]
    change: replace
    page: 13
    summary: >-
      Wind, current, waves and tide count as one load in combinations, usually with each at its worst. To depart from
      that takes evidence, such as records, that their worst values do not coincide, and a documented account of how
      they do combine, with each other and with other loads.
    rules:
      natural.act_together:
        title: Whether the worst wind, current, wave and tidal loads act at the same time
        type: boolean
        formula: not shown_not_simultaneous
        examples:
          - {expect: true}
          - {given: {shown_not_simultaneous: true}, expect: false}

  - clause: "5.2.1"
    change: amend
    summary: >-
      Wind is normally to be measured for a bridge that is large or sensitive to vibration, and for one where local
      conditions call for it in particular. Only this last sentence of the clause is held.
    rules:
      wind.measurements_required:
        title: Whether wind measurements are normally required
        type: boolean
        formula: large_or_sensitive or special_wind_conditions
        examples:
          - {given: {large_or_sensitive: false, special_wind_conditions: true}, expect: true}
