# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  road_class:
    title: Class of the road
    choices: {national: National road (riksveg), county: County road (fylkesveg), municipal: Municipal road}
  load_kind:
    title: What the deviation concerns
    choices: {traffic: Traffic load, other: Any other load or provision}
  large_or_sensitive: {title: The bridge is large or sensitive to vibration, type: boolean}

clauses:
  - clause: "1.3"
    title: Deviations
    original_title: Fravik
    terms: [dispensasjon, myndighet, avvik, riksveg, fylkesveg, kommunal veg]
    page: 8
    summary: >-
      The regulations may be departed from, in writing, when special reasons make it necessary or reasonable.
      For traffic load, Vegdirektoratet decides on national and county roads, and the head of the roads office on
      municipal ones. For anything else, Vegdirektoratet decides on national roads, the county executive board on
      county roads, and the municipal executive board on municipal roads.
    rules:
      deviation.authority:
        title: Who may grant a deviation
        type: text
        cases:
          - {when: "road_class == 'national'", value: Vegdirektoratet}
          - {when: "road_class == 'county' and load_kind == 'traffic'", value: Vegdirektoratet}
          - {when: "road_class == 'county'", value: fylkesutvalget}
          - {when: "load_kind == 'traffic'", value: Vegsjefen}
          - {when: otherwise, value: formannskapet}
        examples:
          - {given: {road_class: municipal, load_kind: traffic}, expect: Vegsjefen}
          - {given: {road_class: county, load_kind: other}, expect: fylkesutvalget}

  - clause: "1.5"
    title: References
    original_title: Referanser
    terms: [litteratur, henvisninger, håndbok]
    force: information
    page: 8
    summary: The handbook's list of references. Its entries, numbered up to /5/, are not held.

  - clause: "2.3.2.5"
    title: Characteristic value of a variable natural load
    original_title: Variable laster
    terms: [naturlast, karakteristisk verdi, returperiode]
    page: 12
    summary: >-
      On a permanent structure, the characteristic value of a variable natural load is the load that gives the most
      probable largest effect over a return period of 50 years (p = 0.98). Only this first paragraph is held.
    rules:
      natural.return_period:
        title: Return period of a characteristic natural load
        unit: year
        value: 50
      natural.non_exceedance_probability:
        title: Probability that goes with the return period
        symbol: p
        value: 0.98

  - clause: "2.3.4.2"
    title: Accidental loads
    original_title: Ulykkeslaster
    terms: [ulykkeslast, sikkerhetsnivå, bygningsforskrifter]
    page: 13
    summary: A provision on accidental loads. Its text is not held; only a paragraph that was added later is.

  - clause: "2.4.2"
    title: Natural loads that act together
    original_title: Kombinasjon av laster
    terms: [lastkombinasjon, naturlast, vindlast, strømlast, bølgelast, tidevann]
    page: 13
    summary: >-
      Unless a more exact method is used, the worst wind, current, wave and tidal loads act at the same time.
      In a combination with other loads they count as one load.
    rules:
      natural.act_together:
        title: Whether the worst wind, current, wave and tidal loads act at the same time
        type: boolean
        value: true
        note: A more exact method may be used instead.

  - clause: "5.2.1"
    title: Wind measurements
    original_title: Vindlaster
    terms: [vindlast, vindmåling, svingning]
    page: 34
    summary: >-
      Wind is normally to be measured for a bridge that is large or sensitive to vibration.
      Only this last sentence of the clause is held.
    rules:
      wind.measurements_required:
        title: Whether wind measurements are normally required
        type: boolean
        formula: large_or_sensitive
        examples:
          - {given: {large_or_sensitive: false}, expect: false}
