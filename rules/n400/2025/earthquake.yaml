# yaml-language-server: $schema=../../../schemas/clauses.schema.json
clauses:
  - clause: "5.13-1"
    title: Seismic class
    original_title: Seismiske påvirkninger
    terms: [jordskjelv, seismisk klasse, seismisk påvirkning, støttemur, nedfylt konstruksjon]
    change: replace
    earlier: not_held
    page: 172
    summary: >-
      Determine the seismic class of a bridge, a buried structure or a retaining wall by NS-EN 1998-2. For a structure
      over, under or along a road that matters more to society than the structure itself, the road decides the class.
    advice: >-
      Earthquake is an abnormal natural load. Buried structures and retaining walls are designed by NS-EN 1998-5, and
      other bridges by NS-EN 1998-2. See also 1.4.6-2 of vegnormal N200.
