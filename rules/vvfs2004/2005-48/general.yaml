# yaml-language-server: $schema=../../../schemas/clauses.schema.json
clauses:
  - clause: "1:4"
    title: Parts without national choices
    original_title: Allmänt vid tillämpning av Eurokoderna
    terms: [eurokoddel, föreskrifter saknas]
    change: replace
    earlier: not_held
    summary: >-
      Where a Eurocode part has been issued as a Swedish standard but this regulation has no provisions for it,
      VVFS 2004:31 applies. That regulation is not held.

  - clause: "1:5"
    title: What binds in the standards
    original_title: Allmänt vid tillämpning av Eurokoderna
    terms: [principer, föreskrift, allmänna råd]
    change: replace
    earlier: not_held
    summary: >-
      A paragraph that a standard marks with P, for principle, is binding, and any other paragraph is general advice,
      unless the chapter on that standard says otherwise.

  - clause: "1:6a"
    title: Other countries' editions
    original_title: Allmänt vid tillämpning av Eurokoderna
    terms: [svensk utgåva, nationell standard]
    change: replace
    earlier: not_held
    summary: Any national standard that adopts the EN standard with its content unchanged counts as the Swedish edition.
