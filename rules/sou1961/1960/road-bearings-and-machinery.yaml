# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  bearing:
    title: Kind of bearing, of steel, cast steel or cast iron
    choices: {sliding: Sliding bearing, roller: Roller bearing}
  roller_load: {title: Bearing reaction per loaded length of roller, symbol: A, unit: tf/cm, min: 0}
  roller_diameter: {title: Diameter of the roller or wheel, symbol: d, unit: cm, above: 0}
  tensile_strength: {title: Tensile strength of the bearing's material, symbol: σ_B, unit: kgf/mm^2, above: 0}
  bearing_reaction:
    title: Bearing reaction from self-weight and traffic, without dynamic allowance
    symbol: R
    unit: tf
    min: 0
  movable_bridge:
    title: Kind of movable bridge
    choices:
      bascule: Balanced bascule bridge with an adjustable counterweight
      other_bascule: Bascule bridge that is unbalanced or has no adjustable counterweight
      swing: Swing bridge
  drive:
    title: Drive of the movable bridge
    choices: {electric: Electric, hand: "By hand, also as the reserve of an electric drive"}
    default: electric
  deck:
    title: Deck of the movable bridge
    choices: {timber: Timber, other: Another deck that absorbs less water}

clauses:
  - clause: "3:4"
    title: Friction at bearings
    original_title: Friktionskraft
    terms: [lagerfriktion, brolager, glidlager, rullager]
    page: 26
    summary: >-
      At bearings of steel, cast steel or cast iron, friction is a share of the reaction from self-weight and traffic,
      without dynamic allowance: 30 % for sliding bearings, and by formula for rollers. Machine bearings of movable
      bridges may follow 6:3. As a rule friction matters only to the bearings and the substructure. The part that comes
      from traffic need not be combined with braking.
    rules:
      road.sliding_friction: {title: Friction of a sliding bearing, symbol: μ_s, unit: "%", min: 0, value: 30}
      road.roller_friction:
        title: Friction of a roller bearing
        symbol: μ_r
        unit: "%"
        min: 0
        formula: 2500 * roller_load / (roller_diameter * tensile_strength)
        empirical: true
        cautions:
          - when: tensile_strength > 250
            kind: range
            message: >-
              tensile_strength is over 250 kgf/mm². If you meant N/mm^2 or kgf/cm^2, write that unit after the number.
          - when: roller_diameter > 100
            kind: range
            message: roller_diameter is over 100 cm. If you meant mm, write that unit after the number.
        examples:
          - {given: {roller_load: 1, roller_diameter: 25, tensile_strength: 50}, expect: 2}
          - {given: {roller_load: 1, roller_diameter: 25, tensile_strength: 500}, expect: 0.2, warns: [range]}
          - {given: {roller_load: 1, roller_diameter: 250, tensile_strength: 50}, expect: 0.2, warns: [range]}
      road.bearing_friction_force:
        title: Friction force at a bearing
        symbol: F
        unit: tf
        cases:
          - {when: "bearing == 'sliding'", then: road.sliding_friction / 100 * bearing_reaction}
          - {when: otherwise, then: road.roller_friction / 100 * bearing_reaction}
        caveat: It is a force that friction can reach, and not one to rely on where friction helps.
        examples:
          - {given: {bearing: sliding, bearing_reaction: 80}, expect: 24}
          - {given: {bearing: roller, bearing_reaction: 80, road.roller_friction: 2}, expect: 1.6}
      road.traffic_friction_acts_with_braking:
        title: Whether the bearing friction that comes from traffic acts with braking
        type: boolean
        value: false

  - clause: "3:5"
    title: Unbalanced load on movable bridges
    original_title: Olikformig belastning m. m. vid rörlig bro
    terms: [klaffbro, svängbro, öppningsbar bro, maskineri]
    page: 26
    summary: >-
      The drive of a movable bridge is designed for an unbalanced load, such as uneven snow, or moisture and wear in a
      timber deck. With electric drive it is 35 kgf/m² for a timber deck and 25 for another on a balanced bascule with an
      adjustable counterweight, and 25 and 15 on a swing bridge. Other bascules have special rules. Hand drives take
      15 kgf/m². While the bridge moves, the effects of self-weight on structure and machinery are raised by 10 %.
    rules:
      road.unbalanced_load:
        title: Unbalanced load on a movable bridge
        symbol: q
        unit: kgf/m^2
        min: 0
        cases:
          - when: given(movable_bridge) and movable_bridge == 'other_bascule'
            refuse: Special rules apply to a bascule that is unbalanced or cannot be adjusted.
          - {when: "drive == 'hand'", then: 15, caveat: An electric drive on the same bridge takes its own load.}
          - {when: "movable_bridge == 'bascule'", then: "35 if deck == 'timber' else 25"}
          - {when: otherwise, then: "25 if deck == 'timber' else 15"}
        examples:
          - {given: {movable_bridge: bascule, deck: timber}, expect: 35}
          - {given: {movable_bridge: bascule, deck: other}, expect: 25}
          - {given: {movable_bridge: swing, deck: timber}, expect: 25}
          - {given: {movable_bridge: swing, deck: other}, expect: 15}
          - {given: {drive: hand}, expect: 15}
          - {given: {movable_bridge: other_bascule}, error: out_of_range}
          - {given: {movable_bridge: other_bascule, drive: hand}, error: out_of_range}
      road.moving_self_weight_increase:
        title: Increase of the effects of self-weight while the bridge moves
        unit: "%"
        min: 0
        value: 10
