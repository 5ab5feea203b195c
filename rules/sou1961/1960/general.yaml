# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  load_type:
    title: Type of load
    choices_from: {table: load-types.csv, key: load, aliases: [aliases], title: description}

clauses:
  - clause: "1:1"
    title: General
    original_title: Allmänt
    terms: [belastningsantaganden, rörlig last, lastställning]
    page: 7
    summary: >-
      These loads govern the design of buildings, bridges and hydraulic works; any other load is decided case by case. A
      load that can vary in place, direction or size is taken at its worst for stress, deformation or stability. Movable
      loads are split up in any reasonable way that increases their effect. Simpler assumptions are allowed if they are
      shown to give no worse a structure. Weights come from table 6:1, unless other values are shown to be more correct.

  - clause: "1:2"
    title: Ordinary and exceptional loads
    original_title: Vanliga och exceptionella belastningar
    terms: [lasttyp, vanlig last, exceptionell last]
    page: 7
    summary: >-
      A load is ordinary if it can occur often, and exceptional if it reaches full intensity seldom or with low
      probability. Clauses 1:21 and 1:22 list the main ones, and later chapters class some more.
    rules:
      load.classification:
        title: Whether a load is ordinary or exceptional
        type: text
        cases:
          - when: "load_type == 'heavy_group' and road.heavy_group_is_ordinary"
            value: ordinary
          - when: otherwise
            lookup: {table: load-types.csv, title: The list of loads, result: classification, match: {load: load_type}}
        examples:
          - {given: {load_type: snow}, expect: ordinary}
          - {given: {load_type: uneven_snow}, expect: exceptional}
          - {given: {load_type: heavy_group}, expect: exceptional}
          - {given: {load_type: heavy_group, heavy_group_variant: b2}, expect: ordinary}

  - clause: "1:21"
    title: Ordinary loads
    original_title: Vanliga belastningar
    terms: [vanlig last, lasttyp]
    page: 7
    summary: >-
      Unless a clause says otherwise, these are ordinary: self-weight; imposed load in buildings, traffic on bridges and
      movable load on hydraulic works; earth pressure in general; water pressure within the normal range of levels;
      friction; and evenly spread snow.
    rules:
      load.is_ordinary:
        title: Whether a load is ordinary
        type: boolean
        formula: load.classification == 'ordinary'
        examples:
          - {given: {load_type: friction}, expect: true}
          - {given: {load_type: wind}, expect: false}

  - clause: "1:22"
    title: Exceptional loads
    original_title: Exceptionella belastningar
    terms: [exceptionell last, lasttyp]
    page: 8
    summary: >-
      These are exceptional: water pressure outside the normal range of levels; wind; uneven snow; the single load group
      on a road bridge; unbalanced load on a movable bridge; a single point load on a roof; occasional blows and
      oscillations; ice, current and wave pressure; movement of supports; temperature change and uneven temperature; and
      shrinkage, swelling and creep.
    reading:
      status: reconstructed
      reason: The scan lists creep twice. The first is shrinkage, one letter apart in Swedish, as in the heading of 3:9.
    rules:
      load.is_exceptional:
        title: Whether a load is exceptional
        type: boolean
        formula: load.classification == 'exceptional'
        examples:
          - {given: {load_type: temperature}, expect: true}
          - {given: {load_type: self_weight}, expect: false}

  - clause: "1:3"
    title: Permanent and temporary loads
    original_title: Ständiga och tillfälliga belastningar
    terms: [permanent last, variabel last, ständig last, tillfällig last]
    page: 8
    summary: >-
      Self-weight is permanent, and so is the earth or water pressure that normally acts on the structure. Other loads
      are in general temporary.
    rules:
      load.duration:
        title: Whether a load is permanent or temporary
        type: text
        lookup: {table: load-types.csv, title: The list of loads, result: duration, match: {load: load_type}}
        examples:
          - {given: {load_type: earth_pressure}, expect: permanent}
          - {given: {load_type: snow}, expect: temporary}
      load.is_permanent:
        title: Whether a load is permanent
        type: boolean
        formula: load.duration == 'permanent'
        examples:
          - {given: {load_type: self_weight}, expect: true}
          - {given: {load_type: traffic}, expect: false}
      actions.kind:
        title: Kind of a load in a combination
        type: text
        cases:
          - {when: load.is_permanent, value: permanent}
          - {when: otherwise, value: variable}
        examples:
          - {given: {load_type: earth_pressure}, expect: permanent}
          - {given: {load_type: shrinkage}, expect: variable}

  - clause: "1:4"
    title: Load combinations
    original_title: Belastningskombinationer
    terms: [lastkombination, lastfall, belastningsfall]
    page: 8
    summary: >-
      An ordinary load case combines ordinary loads. An exceptional load case combines ordinary and exceptional loads.
      Each part of a structure is designed for whichever ordinary or exceptional case is the most dangerous to it. The
      allowable stresses for the two cases are in other regulations.
    rules:
      actions.categories:
        title: Types of load, and those that do not act together
        procedure: combination
        reading:
          status: interpreted
          reason: >-
            Where the text says that two loads need not be combined, they are not. In 3:311 b:2, traffic load is the
            weight of vehicles and pedestrians, as 3:3 defines it, so braking and side forces still act with the group.
        definition:
          input: load_type
          kind: {rule: actions.kind}
          fixed:
            [wind, temperature, shrinkage, swelling, creep, support_movement, exceptional_water_pressure, heavy_group,
             displaced_heavy_group, quay_axle_group]
          alternatives:
            - among: [[snow, roof_snow], [uneven_snow]]
              without_place: apart
              reason: Even and uneven snow are two arrangements of the snow on one surface (2:4).
            - among: [[point_load, roof_point_load], [wind, wind_friction]]
              unless: {rule: building.point_load_acts_with_wind}
              reason: A point load does not act with wind (2:312).
          cautions:
            - of: [exceptional_water_pressure]
              with: [water_pressure]
              reason: It is added to the normal water pressure, so its effects must be the change from that level (5:312).
            - of: [earth_pressure]
              without_alternative: true
              reason: >-
                It counts in full also where it relieves. By 2:2, check both the least and the greatest earth pressure:
                give them as two rows of one group.
          exclusions:
            - of: [heavy_group]
              with: any
              unless: {rule: road.heavy_group_acts_with_temporary_loads}
              reason: The single load group acts with permanent loads only (3:311 b:1).
            - of: [heavy_group]
              with: [traffic, footway, heavy_group]
              unless: {rule: road.heavy_group_acts_with_other_traffic}
              reason: The single load group is the only traffic load when it acts (3:311 b).
            - of: [displaced_heavy_group]
              with: any
              unless: {rule: road.displaced_group_acts_with_temporary_loads}
              reason: Placed anywhere across the carriageway, the single load group acts with permanent loads only (3:311 b:2).
            - of: [snow, uneven_snow]
              with: [balcony]
              without_place: together
              unless: {rule: building.snow_acts_with_outdoor_imposed_load}
              reason: A balcony, terrace or yard has snow or imposed load, not both (2:311).
            - of: [uneven_snow]
              with: [uneven_snow]
              without_place: together
              reason: The snow on one surface lies in one arrangement at a time (2:4).
            - of: [point_load, roof_point_load]
              with: [imposed, balcony]
              without_place: together
              unless: {rule: building.point_load_acts_with_distributed_load}
              reason: A point load does not act with the distributed load on the same surface (2:312).
            - of: [vehicle]
              with: [imposed, balcony]
              without_place: together
              unless: {rule: building.vehicle_load_acts_with_distributed_load}
              reason: Vehicles on a floor do not act with its distributed load (2:313).
            - of: [wind_friction]
              with: [wind]
              unless: {rule: building.wind_friction_acts_with_other_wind}
              reason: The tangential force from wind does not act with other wind load (2:51).
            - of: [road_side_force]
              with: [road_centrifugal_force]
              unless: {rule: road.side_force_acts_with_centrifugal_force}
              reason: Centrifugal force takes the place of the side force where it is worse (3:321).
            - of: [traffic_friction]
              with: [braking]
              unless: {rule: road.traffic_friction_acts_with_braking}
              reason: Bearing friction from traffic does not act with braking (3:4).
            - of: [snow, uneven_snow]
              with: [traffic, footway, heavy_group, train, rail_load_group]
              without_place: apart
              unless: {rule: road.snow_acts_with_traffic}
              reason: Snow on a bridge is counted as part of the traffic load (3:71 and 4:5).
            - of: [ice_along]
              with: [ice_across]
              without_place: apart
              unless: {rule: road.ice_acts_in_both_directions}
              reason: Ice does not press along and across a pier at once (3:72).
            - of: [rail_load_group]
              with: [train, rail_load_group]
              unless: {rule: rail.load_group_acts_with_train}
              reason: Load groups 1 and 2 act with no other train load (4:311).
            - of: [rail_side_force]
              with: [rail_centrifugal_force]
              unless: {rule: rail.side_force_acts_with_centrifugal_force}
              reason: Only the worse of centrifugal force and side force acts (4:322).
            - of: [quay_axle_group]
              with: [quay_axle_group]
              unless: {rule: quay.axle_group_on_several_tracks}
              reason: The axle group stands on one track of a quay at a time (5:521).
      actions.ordinary_factor:
        title: Factor on a load in an ordinary case
        cases:
          - {when: not given(load_type), then: 1, note: "A load of no stated type counts as ordinary, on the safe side."}
          - {when: load.is_ordinary, then: 1}
          - {when: otherwise, then: 0}
        examples:
          - {given: {}, expect: 1}
          - {given: {load_type: snow}, expect: 1}
          - {given: {load_type: braking}, expect: 0}
          - {given: {load_type: heavy_group, heavy_group_variant: b2}, expect: 1}
      actions.exceptional_factor:
        title: Factor on a load in an exceptional case
        cases:
          - {when: "given(load_type) and load_type == 'displaced_heavy_group' and not road.displaced_group_applies", then: 0}
          - {when: otherwise, then: 1}
        examples:
          - {given: {load_type: braking}, expect: 1}
          - {given: {load_type: displaced_heavy_group}, expect: 0}
          - {given: {load_type: displaced_heavy_group, heavy_group_variant: b2}, expect: 1}
      actions.favourable_factor:
        title: Factor on a favourable permanent load
        cases:
          - when: "given(load_type) and load_type == 'fixed_machines' and not hydraulic.favourable_machine_weight_counts"
            then: 0
          - {when: otherwise, then: 1}
        examples:
          - {given: {load_type: self_weight}, expect: 1}
          - {given: {load_type: fixed_machines}, expect: 0}
      combination.ordinary:
        title: Ordinary load cases
        note: The loads are unfactored, for use with the allowable stresses of the ordinary case.
        procedure: combination
        definition:
          categories: {rule: actions.categories}
          splits_sources: true
          expressions:
            - name: ordinary
              permanent:
                unfavourable: {rule: actions.ordinary_factor}
                favourable: [{rule: actions.ordinary_factor}, {rule: actions.favourable_factor}]
              variable: {rule: actions.ordinary_factor}
      combination.exceptional:
        title: Exceptional load cases
        note: The loads are unfactored, for use with the allowable stresses of the exceptional case.
        procedure: combination
        reading:
          status: interpreted
          reason: The text knows no accidental loads. Those given as such, without a category, count as exceptional, one at a time.
        definition:
          categories: {rule: actions.categories}
          splits_sources: true
          expressions:
            - name: exceptional
              permanent: {unfavourable: 1, favourable: {rule: actions.favourable_factor}}
              variable: {rule: actions.exceptional_factor}
              accidental: {rule: actions.exceptional_factor}

  - clause: "1:5"
    title: Test loading
    original_title: Provbelastning
    terms: [provning, provlast]
    page: 8
    summary: Test loading follows the state regulations for each kind of structure.
