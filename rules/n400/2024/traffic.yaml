# yaml-language-server: $schema=../../../schemas/clauses.schema.json
clauses:
  - clause: "5.3.1-2"
    title: One-off transports in serviceability
    original_title: Engangstransporter (LM3)
    terms: [engangstransport, LM3, bruksgrensetilstand]
    change: replace
    earlier: not_held
    page: 144
    summary: Assess whether checks of serviceability under a one-off transport are relevant and needed.
    advice: Where they are, let the transport lead, with the partial and combination factors of load model 1.

  - clause: "5.3.1-3"
    title: Conditions for one-off transports
    original_title: Engangstransporter (LM3)
    terms: [engangstransport, LM3, LM1, prosjekteringsgrunnlag, midtdeler, oversiktstegning]
    change: replace
    earlier: not_held
    page: 145
    summary: >-
      Describe the conditions for one-off transports in the design basis, and place the vehicle so that it can pass with
      no physical work beforehand. Where other traffic can run in the opposite direction, check load models 3 and 1
      together. If that gives smaller effects than ordinary traffic, it becomes the condition. If it gives larger ones,
      settle with the owner whether to design for it, or for load model 3 alone.
    advice: >-
      Weigh traffic flow, safety and cost. Strict conditions, such as running centrally with restrictions, may suit a
      quiet bridge, and free running a culvert or a very busy one. Permits rest on the conditions, so put them on the
      general arrangement drawing: the position in the cross-section, limits on speed and other traffic in a note, and
      the path on the plan where it cannot be straight. With a physical median, it is best that the vehicle runs slowly
      along the middle of its own direction while the other stays open. State the conditions in the design basis or the
      tender documents.

  - clause: "5.3.2-1"
    title: Emergency vehicles on foot and cycle bridges
    original_title: Gang- og sykkelbruer med vegtrafikk
    terms: [gang- og sykkelbru, gangbru, utrykningskjøretøy, beredskap, bruksklasse, Bk 10/50]
    change: replace
    earlier: not_held
    page: 145
    summary: >-
      A foot and cycle bridge that emergency vehicles must be able to use takes the traffic loads that the zoning plan
      or other circumstances give, and at least load class Bk 10/50. Combine the loads by NS-EN 1990.
    advice: >-
      Guide V412 has the loads of Bk 10/50. Emergency vehicles may depart from the traffic rules, so the bridge needs no
      signs for them.
    rules:
      footbridge.emergency_load_class: {title: Least load class for emergency vehicles, type: text, value: Bk 10/50}
      footbridge.emergency_axle_loads:
        title: Axle loads of that class
        type: list
        unit: kN
        min: 0
        missing: "They are in guide V412, which is not held."

  - clause: "5.3.2-2"
    title: Foot and cycle bridges that give access
    original_title: Gang- og sykkelbruer med vegtrafikk
    terms: [gang- og sykkelbru, gangbru, adkomstveg, renovasjonskjøretøy, nyttetrafikk]
    change: replace
    earlier: not_held
    page: 145
    summary: >-
      A bridge on a foot and cycle path that gives access to properties, or carries refuse lorries or other service
      traffic, whether seldom or often, takes the traffic loads of an ordinary road bridge. Load model 3 may be left
      out.
