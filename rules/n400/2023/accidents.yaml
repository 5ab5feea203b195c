# yaml-language-server: $schema=../../../schemas/clauses.schema.json
clauses:
  - clause: "5.14.3-2"
    title: Fire protection
    original_title: Ulykkeslast fra brann eller eksplosjon
    terms: [brannbeskyttelse, brannbelastning, RWS-kurven, senketunnel]
    change: replace
    earlier: not_held
    page: 174
    summary: >-
      Protect a structure against fire if a fire could flood it, or bring it down with grave consequences for its
      surroundings. Design the protection for a fire of 300 MW that follows the RWS curve for 2 hours.
    advice: >-
      Examples are immersed tunnels, and structures with buildings or installations on top. Vegnormal N500 shows the
      curve.
    rules:
      fire.design_power: {title: Design fire for the protection, unit: MW, value: 300}
      fire.design_duration: {title: Duration of that fire on the RWS curve, unit: h, value: 2}
