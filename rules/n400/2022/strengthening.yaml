# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  heavy_lanes: {title: Number of lanes with heavy traffic, type: integer, min: 1}
  strengthening_class: {title: Strengthening class, type: integer, min: 0, max: 5}
  light_deck:
    title: The deck is light, such as a grating, or of aluminium, orthotropic steel or composite
    type: boolean
    default: false

clauses:
  - clause: "13.5.1-1"
    title: Spot or route improvement
    original_title: Prosjekteringsforutsetninger, generelt
    terms: [punktutbedring, strekningsvis utbedring, arbeidsgrunnlag, LCC, rekkverk, kjemiske ankere]
    page: 328
    summary: >-
      The working documents state whether the work is a spot improvement, or part of the improvement of a stretch of
      road.
    advice: >-
      That decides which rules apply. Vegnormal N100 sets a standard for a stretch but not for a spot, N101 treats both
      alike, and this chapter tells them apart, as for the strengthening class. For large works, compare life-cycle
      costs, with replacement as one choice, and set a working life for the work, over which condition, safety,
      passability and capacity all hold. A bridge that is reused in a new road meets N100 for new roads. N101 holds for
      bridges in service too: when railings are replaced, check their fixings. Anchor them through the deck, with plates
      underneath. Chemical anchors are not recommended in tension on the traffic side, and are not allowed in a new
      topping.

  - clause: "13.5.1-2"
    title: Works on bridges up to SVV 1969
    original_title: Prosjekteringsforutsetninger, generelt
    terms: [tiltak, forskriftslast, SVV 1969, bæreevneklassifisering]
    page: 328
    summary: Design works on a bridge built to SVV 1969 or older so that at least its present classification is kept.
    rules:
      strengthening.design_basis:
        title: What works on the bridge must achieve
        type: text
        cases:
          - {when: "design_load in ['older', 'svv1969']", value: Keep at least the present classification (13.5.1-2)}
          - when: design_load in ['svv2010', 'svv2010_2015']
            value: Follow the present rules for new bridges (13.5.1-5)
          - {when: otherwise, value: Strive to keep the capacity for traffic and surfacing (13.5.1-3)}
        reading: {status: interpreted, reason: "A revision is taken to go with the regulation that it revises."}
        examples:
          - {given: {design_load: svv1969}, expect: Keep at least the present classification (13.5.1-2)}
          - {given: {design_load: ovv1965}, expect: Strive to keep the capacity for traffic and surfacing (13.5.1-3)}
          - {given: {design_load: svv1995}, expect: Strive to keep the capacity for traffic and surfacing (13.5.1-3)}
          - {given: {design_load: svv2010}, expect: Follow the present rules for new bridges (13.5.1-5)}

  - clause: "13.5.1-3"
    title: Works on bridges from SVV 1971 to SVV 1995
    original_title: Prosjekteringsforutsetninger, generelt
    terms: [tiltak, forskriftslast, SVV 1971, SVV 1995, OVV 1965]
    page: 328
    summary: >-
      For a bridge built to SVV 1971 to SVV 1995, or to OVV 1965 or its equal, strive to design works so that its
      capacity for traffic and surfacing is kept.

  - clause: "13.5.1-4"
    title: Using reserve capacity for surfacing
    original_title: Prosjekteringsforutsetninger, generelt
    terms: [bæreevnereserve, belegningsvekt, tunge lastfelt, Bk 10/60, Brutus]
    page: 329
    summary: >-
      A bridge designed to SVV 1971 or later may use part of its reserve for surfacing, if its design weight was lower
      than is wanted or is not documented. It must then still carry Bk 10/60, Sv 12/65 and Sv 12/100: without
      restrictions if it is loaded in two heavy lanes, and with restrictions if in one.
    advice: >-
      A bridge is designed for 100 years and for growing traffic, so using up the reserve is not desirable, but its deck
      must be protected from road salt to last that long. Record the surfacing's thickness in the database Brutus, since
      that reserve is then not there for heavy transports.
    rules:
      strengthening.design_working_life:
        title: Working life that bridges are designed for
        unit: year
        force: advice
        value: 100
      strengthening.capacity_to_keep:
        title: Least capacity that must remain when reserve is used for surfacing
        type: text
        valid:
          - when: not (design_load in ['older', 'ovv1965', 'svv1969'])
            reason: It is for a bridge designed to SVV 1971 or later.
        cases:
          - {when: heavy_lanes >= 2, value: "Bk 10/60, Sv 12/65 and Sv 12/100 without restrictions"}
          - {when: otherwise, value: "Bk 10/60, Sv 12/65 and Sv 12/100 with restrictions"}
        examples:
          - given: {design_load: svv1971, heavy_lanes: 2}
            expect: "Bk 10/60, Sv 12/65 and Sv 12/100 without restrictions"
          - given: {design_load: svv1995, heavy_lanes: 1}
            expect: "Bk 10/60, Sv 12/65 and Sv 12/100 with restrictions"
          - {given: {design_load: svv1969, heavy_lanes: 1}, error: out_of_range}

  - clause: "13.5.1-5"
    title: Works on bridges to SVV 2010
    original_title: Prosjekteringsforutsetninger, generelt
    terms: [tiltak, forskriftslast, SVV 2010]
    page: 329
    summary: Design works on a bridge built to SVV 2010 by the present rules for new bridges.

  - clause: "13.5.1-6"
    title: Heavier transports
    original_title: Prosjekteringsforutsetninger, generelt
    terms: [spesialtransport, engangstransport, forsterkning, kraftverk]
    page: 329
    summary: >-
      Assess the need to check or strengthen the bridge for transports beyond the road group and Sv 12/100. Design any
      strengthening for the axle loads and layouts that cover the working life of the improvement.
    advice: >-
      Settle the need in each case, with an eye above all to the renewal and building of power stations and the grid.

  - clause: "13.5.1-7"
    title: Durability of new parts
    original_title: Prosjekteringsforutsetninger, generelt
    terms: [bestandighet, miljøpåkjenning, gjenværende brukstid]
    page: 329
    summary: >-
      New parts are at least as durable as the bridge was when built. If the exposure was underrated or has changed,
      improve the durability as far as is needed to give the whole bridge the same remaining life.

  - clause: "13.5.1-8"
    title: Detailing
    original_title: Prosjekteringsforutsetninger, generelt
    terms: [detaljering, utforming, eksisterende konstruksjon]
    page: 329
    summary: >-
      Details and form meet the requirements for new bridges as a rule, but are adapted where the existing structure
      sets limits.

  - clause: "13.5.2-1"
    title: Strengthening classes
    original_title: Forsterkningsklasser
    terms: [forsterkningsklasse, bruksklasse, veggruppe, Bk 10/60, Sv 12/65, Sv 12/100, ferjekaibru]
    page: 330
    summary: >-
      To strengthen or rebuild a road bridge built to SVV 1969 or older, or a ferry ramp built to SVV 1995 or older,
      choose a class from table 13.5.2-1. Class 0 keeps the present capacity, and in class 1 it is chosen. Classes 2 to
      5 have Bk 10/60, road group A and at least 2.0 kN/m² of surfacing. Class 3 adds Sv 12/100 with restrictions, class
      4 adds Sv 12/65 to that, and class 5 has both with no restrictions. The surfacing weight does not hold for light
      decks, and binds road bridges only, though it suits foot and cycle bridges too.
    advice: >-
      Choose by the users' needs and the other bridges on the road, and as high as can be reached at fair cost. If that
      is too little, consider replacement. Class 0 restores capacity lost to damage. Class 1 is for bridges of Bk T8/40
      or lower where Bk 10/60 is unrealistic or not needed. The least class advised is 2 for one heavy lane, 3 for two,
      and 4 for a bridge built to SVV 1969 and for a ferry ramp. A diversion route normally needs class 4. Class 2
      admits all normal, timber and modular lorries, special transports of 65 t freely and 80 t with an escort, and
      mobile cranes of 36 t freely. Class 3 admits 100 t, and heavier cranes, with an escort. From SVV 1971 to SVV 1995
      ferry ramps were designed for much less traffic than road bridges.
    rules:
      strengthening.classes_apply:
        title: Whether the strengthening classes apply
        type: boolean
        cases:
          - when: ferry_ramp
            then: not (design_load in ['svv2010', 'svv2010_2015'])
          - when: otherwise
            then: design_load in ['older', 'svv1969']
        cautions:
          - when: not given(ferry_ramp) and not strengthening.classes_apply
            kind: assumed
            message: It is taken to be a road bridge. With ferry_ramp=true the classes apply up to SVV 1995.
        reading:
          status: interpreted
          reason: OVV 1965 is taken to go with SVV 1971, as it does in 13.5.1-3 and 13.5.7-2.
        examples:
          - {given: {design_load: svv1969}, expect: true}
          - {given: {design_load: svv1971}, expect: false, warns: [assumed]}
          - {given: {design_load: svv1995, ferry_ramp: true}, expect: true}
      strengthening.advised_class:
        title: Least strengthening class that is advised
        type: integer
        force: advice
        valid:
          - when: strengthening.classes_apply
            reason: The classes are for road bridges up to SVV 1969, and ferry ramps up to SVV 1995.
        cases:
          - {when: "ferry_ramp or design_load == 'svv1969'", value: 4}
          - when: heavy_lanes >= 2
            value: 3
            caveat: &diversion A ferry ramp or a diversion route normally needs class 4.
          - {when: otherwise, value: 2, caveat: *diversion}
        examples:
          - {given: {design_load: svv1969}, expect: 4}
          - {given: {design_load: svv1986, ferry_ramp: true}, expect: 4}
          - {given: {design_load: older, heavy_lanes: 2}, expect: 3}
          - {given: {design_load: older, heavy_lanes: 1}, expect: 2}
      strengthening.load_class:
        title: Load class in a strengthening class
        type: text
        lookup:
          table: 13.5.2-1-strengthening-classes.csv
          title: Table 13.5.2-1
          result: load class
          match: {class: strengthening_class}
        examples:
          - {given: {strengthening_class: 2}, expect: Bk 10/60}
      strengthening.road_group:
        title: Road group in a strengthening class
        type: text
        lookup:
          table: 13.5.2-1-strengthening-classes.csv
          title: Table 13.5.2-1
          result: road group
          match: {class: strengthening_class}
        examples:
          - {given: {strengthening_class: 5}, expect: A}
      strengthening.mobile_plant:
        title: Capacity for Sv 12/65 in a strengthening class
        type: text
        lookup:
          table: 13.5.2-1-strengthening-classes.csv
          title: Table 13.5.2-1
          result: Sv 12/65
          match: {class: strengthening_class}
        examples:
          - {given: {strengthening_class: 4}, expect: required}
      strengthening.special_transport:
        title: Capacity for Sv 12/100 in a strengthening class
        type: text
        lookup:
          table: 13.5.2-1-strengthening-classes.csv
          title: Table 13.5.2-1
          result: Sv 12/100
          match: {class: strengthening_class}
        examples:
          - {given: {strengthening_class: 3}, expect: with restrictions}
      strengthening.surfacing_weight:
        title: Least weight of surfacing in a strengthening class
        unit: kN/m^2
        valid:
          - {when: not light_deck, reason: "For a light deck, choose the weight and justify it (13.5.2-2)."}
        lookup:
          table: 13.5.2-1-strengthening-classes.csv
          title: Table 13.5.2-1
          result: surfacing
          match: {class: strengthening_class}
        examples:
          - {given: {strengthening_class: 3}, expect: 2.0}
          - {given: {strengthening_class: 0}, error: not_in_source}
          - {given: {strengthening_class: 3, light_deck: true}, error: out_of_range}
      strengthening.class_1_load_class:
        title: Highest present load class of a bridge that class 1 is meant for
        type: text
        force: advice
        value: Bk T8/40
      strengthening.free_transport_mass:
        title: Special transport that runs freely from class 2
        unit: t
        force: advice
        value: 65
      strengthening.free_crane_mass:
        title: Mobile crane that runs freely from class 2
        unit: t
        force: advice
        value: 36
      strengthening.escorted_transport_mass:
        title: Special transport that a class admits with an escort
        unit: t
        force: advice
        cases:
          - {when: strengthening_class >= 3, then: classification.special_transport_mass}
          - {when: strengthening_class == 2, value: 80}
          - {when: otherwise, refuse: Classes 0 and 1 have no fixed capacity.}
        examples:
          - {given: {strengthening_class: 2}, expect: 80}
          - {given: {strengthening_class: 3}, expect: 100}
      strengthening.diversion_class:
        title: Class that a diversion route normally needs
        type: integer
        force: advice
        value: 4

  - clause: "13.5.2-2"
    title: Surfacing on light decks
    original_title: Forsterkningsklasser
    terms: [lett brudekke, belegningsvekt, tynn belegning]
    page: 331
    summary: For a bridge with a light deck, justify the weight of surfacing by a suitable solution.
    advice: >-
      Thin surfacing can be hard and costly to maintain. Look for a system that can be milled and renewed without baring
      the deck.
