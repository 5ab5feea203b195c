# yaml-language-server: $schema=../../../schemas/clauses.schema.json
clauses:
  - clause: "3:1"
    title: Deviation in the thickness of surfacing
    original_title: Nationella parametrar till 5.2.3(3)
    terms: [egentyngd, egenvikt, beläggning, avvikelse]
    summary: The thickness of a bridge's waterproofing and surfacing is taken to deviate by ±10 % from the nominal.
    settles: [EN 1991-1-1 5.2.3(3)]
    reading: &subject
      status: uncertain
      reason: >-
        The section prints only the ±10 %. What deviates is model-supplied from general knowledge of the standard, and
        was not confirmed in any source.
    rules:
      self_weight.surfacing_deviation:
        title: Deviation of the surfacing's thickness, up and down
        unit: "%"
        min: 0
        value: 10
        caveat: The value is printed. What deviates is not, so check that in EN 1991-1-1 5.2.3(3).

  - clause: "3:2"
    title: Deviation in the weight of cables and pipes
    original_title: Nationella parametrar till 5.2.3(4)
    terms: [egentyngd, egenvikt, ledningar, kablar, avvikelse]
    summary: The weight of cables, pipes and service ducts on a bridge is taken to deviate by ±10 % from the mean.
    settles: [EN 1991-1-1 5.2.3(4)]
    reading: *subject
    rules:
      self_weight.services_deviation:
        title: Deviation of the weight of cables, pipes and ducts, up and down
        unit: "%"
        min: 0
        value: 10
        caveat: The value is printed. What deviates is not, so check that in EN 1991-1-1 5.2.3(4).

  - clause: "3:3"
    title: Annexes A and B of EN 1991-1-1
    original_title: Tillämpning av informativa bilagor
    terms: [egentyngd, tunghet, bilaga A, bilaga B]
    summary: Annexes A and B stay informative in Sweden.
    settles: [EN 1991-1-1 annex A, EN 1991-1-1 annex B]
