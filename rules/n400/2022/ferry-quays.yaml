# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  berthing_speed:
    title: "Greatest speed of the ferry at impact, at right angles to the fender"
    symbol: v
    unit: m/s
    min: 0
  displacement: {title: Greatest displacement of the ferry, symbol: D, unit: t, above: 0}
  berthing:
    title: How the ferry berths
    choices: {side: Sideways against the berthing quay, end: End on against the ramp}
  energy_capacity:
    title: Energy that the fenders and the quay can take down to the foundations
    symbol: E_R
    unit: kJ
    above: 0
  ferry_length: {title: Effective length of the ferry, symbol: l_f, unit: m, above: 0}
  quay_length: {title: Effective length of the quay, symbol: l_q, unit: m, above: 0}
  especially_favourable:
    title: The conditions at the quay are assessed as especially favourable
    type: boolean
    default: false

clauses:
  - clause: "13.3-1"
    title: Before a new ferry
    original_title: Vurdering av ferjekaiers egnethet for ferjer
    terms: [ferjekai, ferje, egnethet, samband]
    page: 325
    summary: Before a new ferry enters a route, assess whether the quays suit it.

  - clause: "13.3-2"
    title: What decides whether a quay suits
    original_title: Vurdering av ferjekaiers egnethet for ferjer
    terms: [ferjekai, egnethet, fenderverk, fortøyning, deplasement, erosjonssikring, fri bredde]
    page: 326
    summary: >-
      Assess the weather and the harbour; the ferry's effective length, greatest beam, width at the ramp door and
      recess, heights from the water to recess and car deck, greatest draught, bulb, wind area and greatest
      displacement; the quay's moorings, fenders, effective length, centre-line distance, ramp width, scour protection
      and ground; the quay's condition; and traffic safety.
    advice: >-
      Judge the condition of structures, fills and scour protection against the ferry, with its propulsion, displacement
      and size. It may rest on an inspection of the critical members. Keep a clear width of at least 3.5 m past
      equipment, for service vehicles. Parts that are no ordinary road are mostly designed for a uniform load, which
      does not cover every legal vehicle unless a classification shows it. Where the quay or its fenders will not be
      strengthened, a berthing speed may be set as an operating limit, and must then be plain on the general arrangement
      drawing and in the documents.
    rules:
      ferry.least_clear_width: {title: Least clear width past equipment on the quay, unit: m, force: advice, value: 3.5}

  - clause: "13.3-3"
    title: Width of the ferry
    original_title: Vurdering av ferjekaiers egnethet for ferjer
    terms: [ferjekai, ferjekaibru, senterlinjeavstand, rekkverk]
    page: 326
    summary: >-
      Check the ferry's width against the centre-line distance and the width of the ramp. Guard any openings with a
      suitable railing or the like.

  - clause: "13.3-4"
    title: Length of the quay
    original_title: Vurdering av ferjekaiers egnethet for ferjer
    terms: [ferjekai, effektiv kailengde, tilleggskai]
    page: 326
    summary: >-
      By 4.8.2-2, the quay's effective length covers at least 3/4 of the ferry. In especially favourable conditions an
      assessment may reduce that, but never below 2/3 of the ferry's effective length.
    rules:
      ferry.least_quay_length:
        title: Least effective length of the quay
        symbol: l_q,min
        unit: m
        min: 0
        formula: (2 / 3 if especially_favourable else 3 / 4) * ferry_length
        examples:
          - {given: {ferry_length: 120}, expect: 90}
          - {given: {ferry_length: 120, especially_favourable: true}, expect: 80}
      ferry.quay_length_utilisation:
        title: Least length of the quay over its actual length
        symbol: η
        check: true
        formula: ferry.least_quay_length / quay_length
        examples:
          - {given: {ferry_length: 120, quay_length: 100}, expect: 0.9}

  - clause: "13.3-5"
    title: Taking up the ferry's energy
    original_title: Vurdering av ferjekaiers egnethet for ferjer
    terms: [ferjekai, fender, energimengde, tilleggskai, ferjekaibru]
    page: 326
    summary: >-
      Document that the fenders on the berthing quay and behind the ramp can take up the ferry's energy, and that the
      quay can carry it down to its foundations.
    rules:
      ferry.energy_utilisation:
        title: Berthing energy over what can be taken up
        symbol: η
        check: true
        formula: ferry.berthing_energy / energy_capacity
        caveat: For one way of berthing. Check both the berthing quay and the ramp.
        examples:
          - {given: {berthing_speed: 0.4, displacement: 2500, berthing: side, energy_capacity: 400}, expect: 0.75}

  - clause: "13.3-6"
    title: Berthing energy
    original_title: Vurdering av ferjekaiers egnethet for ferjer
    terms: [ferjekai, energimengde, anløp, tilleggshastighet, deplasement, støtenergi]
    page: 327
    summary: >-
      The energy of a berthing ferry is C·v²·D/2. Here v is its greatest speed at right angles to the fenders of the
      berthing quay, or against the ramp, and D its greatest displacement in tonnes. C allows for the water that moves
      with it, and is 1.5 sideways against the quay and 1.1 end on against the ramp.
    advice: >-
      The formula is for a new ferry at an existing quay that will not be strengthened. The speed depends on navigation,
      propulsion, current, wind and waves. Use what is known of the site, such as observations, logged speeds and the
      operator's experience, or else the speeds in the advice to 4.8.4-2, which is not held. A berthing speed may be set
      as an operating limit, and must then be plain on the general arrangement drawing and in the documents.
    rules:
      ferry.added_mass_factor:
        title: Factor for the water that moves with the ferry
        symbol: C
        above: 0
        formula: 1.5 if berthing == 'side' else 1.1
        examples:
          - {given: {berthing: side}, expect: 1.5}
          - {given: {berthing: end}, expect: 1.1}
      ferry.berthing_energy:
        title: Berthing energy
        symbol: E
        unit: kJ
        min: 0
        formula: ferry.added_mass_factor * berthing_speed ** 2 * displacement / 2
        reading:
          status: reconstructed
          reason: The fraction bar is lost. It is the kinetic energy, and the 2 after C in the legend marks a footnote.
        examples:
          - {given: {berthing_speed: 0.4, displacement: 2500, berthing: side}, expect: 300}
          - {given: {berthing_speed: 1, displacement: 2000, berthing: end}, expect: 1100}

  - clause: "13.4-1"
    title: Loads for strengthening a quay
    original_title: Forsterking og ombygging av ferjekaier
    terms: [ferjekai, forsterkning, ombygging, støtlast, fortøyningslast]
    page: 327
    summary: >-
      To strengthen or rebuild a ferry quay, use the loads of tables 4.8.4-1 and 4.8.4-2, unless they are calculated
      more exactly. Those tables, which also class the quays by size, are not held.
    rules:
      ferry.quay_load:
        title: Load on a quay of a class
        unit: kN
        min: 0
        missing: Tables 4.8.4-1 and 4.8.4-2 are not held.

  - clause: "13.4-2"
    title: Raising a quay's class
    original_title: Forsterking og ombygging av ferjekaier
    terms: [ferjekai, forsterkning, ombygging, klasse]
    page: 327
    summary: >-
      When a quay is strengthened or rebuilt, consider raising it to the next class, so that larger ferries can use the
      route. Follow the requirements of 4.8.2 and the assumptions of 4.8.1, which are not held.

  - clause: "13.4-3"
    title: Equipment on the quay
    original_title: Forsterking og ombygging av ferjekaier
    terms: [ferjekai, utstyr, fri bredde, arbeidsgrunnlag]
    page: 327
    summary: >-
      Study where equipment is to stand on the quay, and what clear width is needed, and show both in the working
      documents.
