# yaml-language-server: $schema=../../../schemas/clauses.schema.json
clauses:
  - clause: "1:6"
    title: Recommended values apply where no choice is made
    original_title: Allmänt vid tillämpning av Eurokoderna
    terms: [rekommenderade värden, nationell parameter]
    change: replace
    earlier: not_held
    summary: >-
      For a standard in table 1 (see 1:2), the standard's own recommendation applies to any national parameter that this
      regulation does not state.
    reading:
      status: interpreted
      reason: >-
        Its earlier wording is not held. In earlier editions too, a value that no section decides is taken from the
        recommended ones. A value that some section decides never is.

  - clause: "2:1"
    title: Further binding paragraphs of EN 1990
    original_title: Tillämpning av SS-EN 1990, allmänt
    terms: [föreskrift, bindande stycken]
    change: replace
    earlier: not_held
    summary: Paragraphs 6.4.3.1(3) and 6.4.4(1) of EN 1990 are binding, besides those marked P.
    settles: [EN 1990 6.4.3.1(3), EN 1990 6.4.4(1)]
