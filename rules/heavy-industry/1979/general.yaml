# yaml-language-server: $schema=../../../schemas/clauses.schema.json
clauses:
  - clause: "0"
    title: Terms and summary
    original_title: Beteckningar och definitioner
    terms: [nyttig last, tung industri, sammanfattning]
    force: information
    summary: >-
      Imposed load arises when the premises are used as intended: machines, installations, vehicles. A permanent load
      always acts with one value, a variable load changes in value, and an accidental load is rare and unintended, like
      a collision. A bound load cannot move, and a free load can. An equivalent load gives the same moments and shear
      forces as the real loads that it stands for. The report finds that a paper machine hall can probably save
      reinforcement, above all where the main crane cannot reach, while a few marked areas may be made stronger for
      temporary storage. The method aids the designer's experience and imagination, and does not replace them.
    reading: {status: interpreted, reason: These opening pages have no number; 0 stands for them.}

  - clause: "1.1"
    title: The problem
    original_title: Problemet
    terms: [tung industri]
    force: information
    summary: >-
      In heavy industry the building is a shell round the machinery, and it pays to fit the building to the machine.
      The designer must find the design loads, and so needs to know what to ask and how to weigh the answers.

  - clause: "1.2"
    title: The project
    original_title: Projektet
    terms: [tung industri]
    force: information
    summary: >-
      The aims are a checklist that forgets no load and suits any heavy industry, guidance for turning its answers into
      an equivalent load, and a trial of both on paper machine halls.

  - clause: "1.3"
    title: The report
    original_title: Rapporten
    terms: [tung industri]
    force: information
    summary: >-
      Chapter 2 is the checklist, chapter 3 the evaluation, chapter 4 the worked example, and chapter 5 design by the
      partial factors of the codes that were then coming.
