# yaml-language-server: $schema=../../../schemas/clauses.schema.json
clauses:
  - clause: "1:2"
    title: The standards covered
    original_title: Allmänt vid tillämpning av Eurokoderna
    terms: [eurokod, nationellt valda parametrar, nationell bilaga]
    change: replace
    earlier: not_held
    summary: >-
      The regulation states the national parameters for the Swedish editions of the Eurocodes. Chapter 1 holds for all
      of them. By table 1, chapter 2 is for EN 1990:2002, chapter 3 for EN 1991-1-1:2002 (densities, self-weight and
      imposed loads), chapter 4 for EN 1991-1-3:2003 (snow), chapter 5 for EN 1991-1-5:2003 (temperature), chapter 6 for
      EN 1991-2:2003 (traffic on bridges) and chapter 7 for EN 1990/A1:2005, each in its first Swedish edition.
