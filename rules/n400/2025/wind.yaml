# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  slender: {title: "The bridge is of very special form, such as a slender footbridge", type: boolean}

clauses:
  - clause: "5.6.1-1"
    title: Wind load classes
    original_title: Vindlastklasser
    terms: [vindlast, vindlastklasse, egensvingeperiode, spennvidde, slank gangbru]
    change: replace
    earlier: not_held
    page: 149
    summary: >-
      Determine the wind load by class. In class I the dynamic effect is negligible: the longest natural period is under
      2 s. In class II it cannot be neglected: the period is 2 s or more and the span under 300 m, or the period is
      under 2 s and the span 300 m or more. In class III it is pronounced: the period is 2 s or more and the span 300 m
      or more. A bridge of very special form, such as a slender footbridge, is in class III whatever its span, if its
      period is 2 s or more.
    advice: >-
      Class I typically has slab, beam, composite, truss and vault bridges, and finished balanced cantilevers. Class II
      has balanced cantilevers, slender columns and towers under construction, and suspension and cable-stayed bridges
      of small or medium span. A bridge may be calculated by a higher class than its own.
    rules:
      wind.period_limit:
        title: Natural period from which the dynamic effect counts
        symbol: T_lim
        unit: s
        above: 0
        value: 2
      wind.span_limit: {title: Span from which the dynamic effect counts, symbol: l_lim, unit: m, above: 0, value: 300}
      wind.load_class:
        title: Wind load class
        symbol: class
        type: integer
        min: 1
        max: 3
        cases:
          - {when: natural_period >= wind.period_limit and (longest_span >= wind.span_limit or slender), value: 3}
          - {when: natural_period >= wind.period_limit, value: 2}
          - when: longest_span >= wind.span_limit
            value: 2
            reading:
              status: interpreted
              reason: >-
                The words of both class I and class II cover a short period with a long span. The higher class is taken.
          - {when: otherwise, value: 1}
        examples:
          - {given: {natural_period: 1.9, longest_span: 299}, expect: 1}
          - {given: {natural_period: 2, longest_span: 120, slender: false}, expect: 2}
          - {given: {natural_period: 1.9, longest_span: 300}, expect: 2}
          - {given: {natural_period: 2, longest_span: 300}, expect: 3}
          - {given: {natural_period: 2, longest_span: 60, slender: true}, expect: 3}
