# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  load_depends_on_collision:
    title: A variable load and the collision depend on each other
    type: boolean
    default: false
    assumed: >-
      With load_depends_on_collision=true, variable loads act together with the collision. The relief is for road
      vehicles alone, so give a ship's impact no category.

clauses:
  - clause: "5.11-1"
    title: Structures that protect against slides
    original_title: Laster fra skred
    terms: [skredlast, snøskred, flomskred, steinskred, skredoverbygg]
    page: 171
    summary: >-
      For a structure that is meant to protect other infrastructure against avalanches or slides, determine the load in
      each case.
    advice: See guide V138 for avalanches, guide V139 for debris and slush flows, and VD report 32 for rockfall.

  - clause: "5.11-2"
    title: Slides as an accident
    original_title: Laster fra skred
    terms: [skredlast, ulykkeslast]
    page: 171
    summary: For the accidental load from a slide, see 5.14.4.

  - clause: "5.14.1-1"
    title: Collision of vehicles
    original_title: Ulykkeslast forårsaket av kjøretøy
    terms: [påkjøringslast, påkjørsel, ulykkeslast, søyle, overbygning, kjøretøy]
    page: 173
    summary: >-
      Check columns, the superstructure and other load-bearing structures for the collision of vehicles, where that is
      relevant.
    advice: >-
      An accident that can be shown by calculation to have a yearly probability below 10⁻⁴ may be disregarded. Look in
      particular at columns near the road, decks of several beams side by side, hangers and truss members above the
      deck, and the walls of tunnels and underpasses. The loads are in NS-EN 1991-1-7 and NS-EN 1991-2. The risk depends
      on such things as the structure's place in the road, sight lines and curvature.
    rules:
      accident.negligible_probability:
        title: Yearly probability below which an accident may be disregarded
        force: information
        value: 1e-4
      collision.superstructure_load:
        title: Collision load on the superstructure
        symbol: F
        unit: kN
        min: 0
        succeeds: hb184:collision.superstructure_load
        missing: &impact It is in NS-EN 1991-1-7 and its national annex, which are not held.
      collision.substructure_load:
        title: Collision load on a column or wall
        symbol: F
        unit: kN
        min: 0
        missing: *impact

  - clause: "5.14.1-2"
    title: Collision without variable loads
    original_title: Ulykkeslast forårsaket av kjøretøy
    terms: [påkjøringslast, påkjørsel, samtidighet, variabel last]
    page: 173
    summary: >-
      A vehicle's collision does not act together with variable loads, unless the two depend on each other. In a table
      of actions its category is collision.
    rules:
      collision.acts_with_variable_loads:
        title: Whether a vehicle's collision acts with variable loads
        type: boolean
        formula: load_depends_on_collision
        examples:
          - {expect: false, warns: [assumed]}
          - {given: {load_depends_on_collision: true}, expect: true}

  - clause: "5.14.2-1"
    title: Risk of ship collision
    original_title: Ulykkeslast forårsaket av skipstrafikk
    terms: [påseiling, skipsstøt, seilled, skipstrafikk]
    page: 173
    summary: >-
      Plan and shape a bridge over navigable sea so that the risk of a ship striking it is as small as possible. Where
      the fairway turns, or navigation is hard for other reasons, assess what follows from that.

  - clause: "5.14.2-2"
    title: Members that ships can strike
    original_title: Ulykkeslast forårsaket av skipstrafikk
    terms: [påseiling, skipsstøt, støtlast, fenderplate]
    page: 173
    summary: >-
      Design each part that a ship can strike for that impact. So too each member that reaches beyond the edge of the
      foundation or the fender slab, such as an inclined column, an arch or the deck.
    advice: >-
      Whether a part can be struck depends on the depth of water, the clear height, and natural or built obstacles,
      among other things.

  - clause: "5.14.2-3"
    title: Size of a ship's impact
    original_title: Ulykkeslast forårsaket av skipstrafikk
    terms: [påseilingslast, skipsstøt, støtkraft, risikoanalyse]
    page: 174
    summary: Determine the size of the impact forces in each case.
    advice: >-
      NS-EN 1991-1-7 has characteristic values, with simplified rules in its 4.6. The forces may rest on a risk analysis
      of ship sizes and speeds, by NS 5814, annex B of that standard or another recognised method, which accounts for
      any reduction factors. For cases that the standard does not cover, consider DNVGL-RP-C204.
    rules:
      collision.ship_load:
        title: Impact force from a ship
        symbol: F
        unit: kN
        min: 0
        missing: "It is determined in each case, as by NS-EN 1991-1-7."

  - clause: "5.14.3-1"
    title: Fire and explosion
    original_title: Ulykkeslast fra brann eller eksplosjon
    terms: [brann, eksplosjon, ulykkeslast]
    page: 174
    summary: Where fire or explosion is relevant, set its characteristic value for the project.

  - clause: "5.14.3-3"
    title: Members exposed to fire
    original_title: Ulykkeslast fra brann eller eksplosjon
    terms: [brann, brannutsatt, kabler, hengestenger, brannbelastning]
    page: 174
    summary: >-
      Design for fire the load-bearing members that are judged especially exposed, and detail the structure so that a
      fire does the least harm. Consider special protection for exposed cables, hangers and external tendons, and where
      a fire in nearby buildings or a car park could endanger road users or the structure. Base the loss of capacity on
      the temperature and duration that those neighbours, such as a fuel depot or a timber yard, could give.

  - clause: "5.14.4-1"
    title: Risk of slides
    original_title: Ulykkeslast fra skred og flom
    terms: [skred, undervannsskred, ulykkeslast]
    page: 175
    summary: >-
      Assess each site for the risk of slides on land and under water. Where there is one, allow for it in the type and
      design of the bridge, and determine the characteristic loads for the case.
    advice: For structures that are meant to protect against slides, see 5.11.

  - clause: "5.14.4-2"
    title: Floods
    original_title: Ulykkeslast fra skred og flom
    terms: [flom, ulykkeslast]
    page: 175
    summary: Where floods are relevant, determine their loads in each case.
