# yaml-language-server: $schema=../../../schemas/clauses.schema.json
clauses:
  - clause: "13.5.4-5"
    title: Unknown ground
    original_title: Utskifting av bruoverbygning
    terms: [utskifting, grunnforhold, geoteknisk vurdering, grunnundersøkelser]
    change: replace
    earlier: not_held
    page: 332
    summary: Where the ground is unknown or uncertain, make a geotechnical assessment that rests on site investigations.

  - clause: "13.5.4-6"
    title: Scour protection
    original_title: Utskifting av bruoverbygning
    terms: [utskifting, erosjonssikring, flomberegning, hydraulisk beregning]
    change: replace
    earlier: not_held
    page: 332
    summary: >-
      Assess whether the scour protection needs a check by flood and hydraulic calculations. Inspect it in any case, and
      repair it if need be. Put the assessment, the findings and any such calculations in the design report.
