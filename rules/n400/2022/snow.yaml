# yaml-language-server: $schema=../../../schemas/clauses.schema.json
clauses:
  - clause: "5.12-2"
    title: Snow on roofs over bridges
    original_title: Snølast
    terms: [snølast, tak, overbygd bru]
    page: 171
    summary: >-
      Design a roof or other structure that shelters a bridge for snow by NS-EN 1991-1-3. Its national annex is not
      held.

  - clause: "5.12-3"
    title: Snow that stays
    original_title: Snølast
    terms: [snølast, permanent last]
    page: 171
    summary: >-
      Snow that can lie on the structure for a long time counts as a permanent load. In a table of actions its category
      is lasting_snow.
