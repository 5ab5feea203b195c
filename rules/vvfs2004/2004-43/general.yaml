# yaml-language-server: $schema=../../../schemas/clauses.schema.json
clauses:
  - clause: "1:1"
    title: Eurocodes as an alternative
    original_title: Allmänt vid tillämpning av Eurokoderna
    terms: [eurokod, europastandard, alternativ]
    force: information
    summary: >-
      Section 1.4 of VVFS 2004:31, on the resistance, stability and durability of structures on roads and streets, allows
      European standards for verifying those properties to be used in its place or beside it, once they have been
      adopted as Swedish standards (SS-EN).

  - clause: "1:3"
    title: Scope of the standards
    original_title: Allmänt vid tillämpning av Eurokoderna
    terms: [omfattning, tillämpningsområde]
    summary: >-
      When a structure is built, each standard applies to the uses in its own section 1.1, unless this regulation says
      otherwise.

  - clause: "2:2"
    title: Annex B of EN 1990
    original_title: Tillämpning av informativa bilagor
    terms: [tillförlitlighet, säkerhetsklass, bilaga B]
    summary: Annex B must not be used. Reliability is differentiated by the safety classes of 1:7 to 1:11 instead.
    settles: [EN 1990 annex B]

  - clause: "2:3"
    title: Annexes C and D of EN 1990
    original_title: Tillämpning av informativa bilagor
    terms: [bilaga C, bilaga D]
    summary: Annexes C and D stay informative in Sweden.
    settles: [EN 1990 annex C, EN 1990 annex D]
