# yaml-language-server: $schema=../../../schemas/clauses.schema.json
clauses:
  - clause: "5.3.1-1"
    title: Design for one-off transports
    original_title: Engangstransporter (LM3)
    terms: [engangstransport, LM3, lastmodell 3, lastfaktor, kombinasjonsfaktor, trafikklast]
    change: replace
    earlier: not_held
    page: 144
    summary: >-
      Design every bridge on a public road for load model 3 of the traffic load regulation. For stability and capacity
      it is the leading variable action of table NA.A2.4 of NS-EN 1990, with a partial factor of 1.15 and ψ0 = 0. Other
      variable loads accompany it, load model 1 at its full value among them. The road's owner decides whether other
      traffic is allowed on the bridge at the same time, where that is physically possible.
    advice: >-
      The aim is that such transports need no calculation once the bridge is in service. With ψ0 = 0, expression 6.10a
      does not apply to the transport, and it is left out when another load leads. The factors match those of load
      classification: 1.15 replaces the 1.1 of guide V412 since load model 3 has no dynamic allowance.
    rules:
      factor.special_vehicle: {title: Partial factor on a special vehicle, symbol: γ_Q, min: 0, value: 1.15}
      classification.transport_factor:
        title: Partial factor on a one-off transport in guide V412
        symbol: γ_Q
        min: 0
        force: advice
        value: 1.1
        caveat: Only for the transports of V412, with their dynamic allowance. Load model 3 takes factor.special_vehicle.
      actions.special_vehicle_psi_0:
        title: Factor for the combination value of a special vehicle
        symbol: ψ_0
        min: 0
        max: 1
        value: 0
      actions.psi_0:
        title: Factor for the combination value
        symbol: ψ_0
        min: 0
        max: 1
        cases:
          - {when: "action_category == 'special_vehicle'", then: actions.special_vehicle_psi_0}
          - {when: otherwise, missing: "It is for the national annex to NS-EN 1990 to choose, and that is not held."}
        examples:
          - {given: {action_category: special_vehicle}, expect: 0}
          - {given: {action_category: tandem}, error: not_in_source}
