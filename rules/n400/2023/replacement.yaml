# yaml-language-server: $schema=../../../schemas/clauses.schema.json
clauses:
  - clause: "13.5.7-4"
    title: Traffic safety on a reused bridge
    original_title: Enkeltbruer som gjenbrukes i nye vegstrekninger
    terms: [gjenbruk, trafikksikkerhet, rekkverk, ensidig breddeutvidelse]
    change: replace
    earlier: not_held
    summary: >-
      Upgrade the bridges in and over the road so that they are at least as safe for traffic as the rest of it, and
      alike in both directions. Where the improvement of a stretch widens a bridge on one side, all outer and
      intermediate railings that face the roadway have the same standard.
