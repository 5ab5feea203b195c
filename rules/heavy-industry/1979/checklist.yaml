# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  machine_weight: {title: Weight of the machine, symbol: G_m, unit: kN, min: 0}
  foundation_weight: {title: Weight of the machine's foundation, symbol: G_f, unit: kN, min: 0}
  pipe_weight: {title: Weight of the whole pipe rack, symbol: g, unit: kN/m, min: 0}
  rack_width: {title: Width of the pipe rack, symbol: b, unit: m, above: 0}
  vehicle_weight: {title: Weight of the empty vehicle, symbol: G_v, unit: kN, min: 0}
  payload: {title: Largest load that the vehicle carries, symbol: Q_v, unit: kN, min: 0}
  dynamic_allowance:
    title: Dynamic allowance
    symbol: φ
    unit: "%"
    min: 0
    note: The truck of the worked example has 20 %.

clauses:
  - clause: "2"
    title: The checklist
    original_title: Checklista
    terms: [nyttig last, industrigolv, bjälklag]
    force: advice
    summary: >-
      Divide the building into floor areas. For each, ask about fixed machines and installations, then material flows
      with limited movement, then free-moving objects, and within each about permanent, variable and accidental loads.
      Go through the list several times with the other specialists: early answers may be rough, or mere guesses.
      Remember erection loads. Design for operation first, and then check them; where they govern, cost decides between
      a stronger frame and propping or other temporary strengthening.
    rules:
      checklist.all:
        title: Checklist of imposed loads
        procedure: checklist
        definition:
          guidance: >-
            Go through the list several times, together with the other specialists. In the first round an answer may be
            rough, or a guess.
          parts:
            - {rule: checklist.opening}
            - {rule: checklist.machines_permanent}
            - {rule: checklist.machines_variable}
            - {rule: checklist.machines_accidental}
            - {rule: checklist.flows_permanent}
            - {rule: checklist.flows_variable}
            - {rule: checklist.flows_accidental}
            - {rule: checklist.other_flows}
            - {rule: checklist.moving_objects}
            - {rule: checklist.collisions}
            - {rule: checklist.erection}
      checklist.erection:
        title: Erection loads
        procedure: checklist
        reading:
          status: interpreted
          reason: The text warns of erection loads without numbering a question. It is asked last, as they are checked last.
        definition:
          source: The building stage
          kind: variable
          questions:
            - id: erection
              ask: Which loads arise while the building and its machines are erected?
              guidance: >-
                They often govern. Design for operation first and then check these. If they govern, cost decides between
                a stronger frame and temporary measures such as propping.
              example: "{name: Mobile crane leg, point: 90 kN, guess: true}"

  - clause: "2.1"
    title: Opening questions
    original_title: Inledande frågor
    terms: [checklista]
    force: advice
    summary: >-
      Name the part of the building, estimate how long the planned operation will last, and ask whether the premises
      must suit other operations with other loads. The last two show whether a precise survey is worth making.
    rules:
      checklist.opening:
        title: Opening questions
        procedure: checklist
        definition:
          questions:
            - id: 2.1a
              ask: Which level and grid lines bound this area?
              guidance: >-
                Let the areas cover the whole building. A change of layout, or of the expected load, makes a good
                boundary.
              example: Level +19.60, between lines 1-13 and A-C
            - id: 2.1b
              ask: What service life is expected of the planned operation?
              guidance: >-
                A precise survey is worth less if the use may soon change, which this answer and the next will show.
              example: "{service_life: 30 year}"
            - id: 2.1c
              ask: Which other uses, with other loads, should the floor allow for?

  - clause: "2.2.1"
    title: "Fixed machines and installations: permanent loads"
    original_title: Permanenta laster
    terms: [fasta maskiner, installationer, maskinlast]
    force: advice
    summary: >-
      Find each machine's weight with its foundation, where that weight reaches the structure, and any other permanent
      load, such as static pressure in outgoing pipes. Start with the heaviest machine, and keep the same absolute
      accuracy for the lighter ones.
    rules:
      checklist.machines_permanent:
        title: "Fixed machines and installations: permanent loads"
        procedure: checklist
        definition:
          source: Fixed machines and installations
          kind: permanent
          questions:
            - id: 2.2.1a
              ask: Which machines stand here, and what is the weight of each with its foundation?
              guidance: >-
                List them by falling weight. Aim at the same error in kN for all: a close figure for the heaviest, and
                rougher ones for the light.
              example: "{name: Motor 1, machine: {weight: 60 kN, foundation: 200 kN}, x: 9, y: 4}"
            - id: 2.2.1b
              ask: At which points does each machine bear on the structure?
              example: As x and y of each machine above
            - id: 2.2.1c
              ask: Which permanent forces do the machines exert, apart from their weight?
              guidance: Static pressure in outgoing pipes, for instance.
      machine.total_weight:
        title: Weight of a machine with its foundation
        symbol: G
        unit: kN
        formula: machine_weight + foundation_weight
        examples:
          - {given: {machine_weight: 60, foundation_weight: 200}, expect: 260, note: Machine 8013 in 4.2.}
          - {given: {machine_weight: 60, foundation_weight: 180}, expect: 240, note: Machine 8015 in 4.2.}
          - {given: {machine_weight: 40, foundation_weight: 70}, expect: 110, note: Machine 8012 in 4.2.}
          - {given: {machine_weight: 30, foundation_weight: 50}, expect: 80, note: Machine 8014 in 4.2.}

  - clause: "2.2.2"
    title: "Fixed machines and installations: variable loads"
    original_title: Variabla laster
    terms: [fasta maskiner, installationer, maskinlast]
    force: advice
    summary: >-
      Ask about vibration from rotating parts, impacts, heavy parts that are set down during normal maintenance, other
      variable loads, and pipe racks. Always treat vibration and impact with care, and make a special study wherever
      vibration is suspected. List a rack's pipes in a table, and judge its normal and its exceptional total.
    rules:
      checklist.machines_variable:
        title: "Fixed machines and installations: variable loads"
        procedure: checklist
        reading:
          status: interpreted
          reason: >-
            The head of the pipe table is scrambled, with two pairs of "max" and "min" for pressure, weight and
            temperature. They are given to the first two. The count is added, as the worked example counts equal pipes.
            Only the diameter has a printed unit.
        definition:
          source: Fixed machines and installations
          kind: variable
          questions:
            - id: 2.2.2a
              ask: Which rotating parts could shake the building? Give their mass, frequency and any countermeasures.
              guidance: >-
                Never skimp on this question or the next. Many buildings end up vibrating badly, so a mere suspicion
                calls for a separate study of how to prevent it.
              example: "{name: Fan, mass: 400 kg, frequency: 25 Hz, remark: On dampers}"
            - id: 2.2.2b
              ask: Which impacts come from the machines in operation? Give the energy, and what absorbs it.
              example: "{impact_energy: 5 kJ, remark: Taken by a buffer}"
            - id: 2.2.2c
              ask: >-
                Which heavy parts does routine maintenance put on the floor, off their foundation? Give their transport,
                their supports and how often.
              guidance: >-
                Take the heaviest grouping that is realistic, and include parts that are brought here from other areas.
              example: "{name: Two motors, pair: 40 kN, apart: 1.5 m, per_year: 2}"
            - id: 2.2.2d
              ask: Which variable forces from the machines remain?
              guidance: Think of the torque of starting and braking, and of pressure swings in outgoing pipes.
              example: "{name: Starting, torque: 72 kNm, per_year: 20}"
            - id: 2.2.2e
              ask: >-
                Which pipe racks cross the area? Give each one's route, its pipes, and its normal and exceptional total
                load.
              guidance: >-
                The totals depend on how many pipes are likely to peak together. Small pipes add little even then, so a
                rough figure does for most of them.
              example: "{name: Pipe rack, width: 3 m, rows: [{count: 4, diameter: 200, weight: 0.5}]}"
              duration: long
              table:
                columns:
                  - {key: pipe, title: Pipe no.}
                  - {key: count, title: Count, role: count}
                  - {key: diameter, title: Diameter, unit: mm}
                  - {key: medium, title: Medium}
                  - {key: pressure, title: Max. pressure, unit: MPa}
                  - {key: min_pressure, title: Min. pressure, unit: MPa}
                  - {key: weight, title: Max. weight, unit: kN/m, role: line_load}
                  - {key: min_weight, title: Min. weight, unit: kN/m}
                  - {key: temperature, title: Temperature, unit: degC}
                  - {key: anchor_force, title: Anchor force, unit: kN}
      pipes.local_load:
        title: Local load under a pipe rack
        symbol: q_r
        unit: kN/m^2
        formula: pipe_weight / rack_width
        examples:
          - {given: {pipe_weight: 4, rack_width: 3}, expect: 1.3333333, note: "4.2 prints 1.33, from 4 × 0.5 + 10 × 0.2 = 4 kN/m."}

  - clause: "2.2.3"
    title: "Fixed machines and installations: accidental loads"
    original_title: Olyckslast
    terms: [fasta maskiner, installationer, maskinlast]
    force: advice
    summary: >-
      Ask about parts that are set down after a breakdown, impacts in a breakdown, and burst pipes. A load is accidental
      if it is so rare that on average it occurs once in a few buildings of the type: its probability in one building's
      life is below 1.0. It must not endanger life or cause unreasonable loss, but allowed stresses may be raised, and
      secondary members may sometimes be allowed to fail.
    rules:
      checklist.machines_accidental:
        title: "Fixed machines and installations: accidental loads"
        procedure: checklist
        definition:
          source: Fixed machines and installations
          kind: accidental
          guidance: >-
            Credible means not wholly improbable. Count a load as accidental if a few buildings of the type would see it
            once between them, which puts its probability in one building's life below 1.0. Higher stresses are then
            acceptable, and sometimes the loss of a secondary member, but never danger to life or unreasonable cost.
          questions:
            - id: 2.2.3a
              ask: >-
                What would stand on the floor, off its foundation, while a machine is replaced or repaired after a
                credible breakdown? Give its transport, its possible supports and how often.
              example: "{name: Roll laid down, line: 63 kN/m, length: 10 m}"
            - id: 2.2.3b
              ask: Which impacts come with a credible breakdown? Give the energy, and what absorbs it.
              guidance: A rotating mass that stops dead, for instance.
            - id: 2.2.3c
              ask: What would a burst pipe do to the structure?

  - clause: "2.3.1"
    title: "Material flows: permanent loads"
    terms: [materialflöde, permanent last]
    force: advice
    summary: >-
      Follow the product through the building, from raw or half-finished material to finished goods. Ask first whether
      it causes permanent loads, such as the static pressure of a liquid.
    rules:
      checklist.flows_permanent:
        title: "Material flows: permanent loads"
        procedure: checklist
        definition:
          source: Material flows
          kind: permanent
          guidance: >-
            A flow keeps to a set route. Trace the product's route from where it enters the building, raw or
            half-finished, to where it leaves.
          questions:
            - id: 2.3.1a
              ask: Which loads from the product are always there?
              guidance: Static pressure from a liquid product, for instance.

  - clause: "2.3.2"
    title: "Material flows: variable loads"
    terms: [materialflöde, variabel last]
    force: advice
    summary: >-
      Ask how the product is moved and what load that gives, where it gathers in normal operation and how often the
      largest load is reached, and whether it causes oscillating loads or impacts.
    rules:
      checklist.flows_variable:
        title: "Material flows: variable loads"
        procedure: checklist
        definition:
          source: Material flows
          kind: variable
          questions:
            - id: 2.3.2a
              ask: >-
                What carries the product through the area? Give the product's largest weight, and the resulting load on
                the structure.
              guidance: >-
                Piece goods are given in kN each, and a continuous flow in kN/m. Think of trucks, overhead cranes,
                conveyors and pipes.
              example: "{name: Crane, pair: 190 kN, apart: 5 m, x: [0, 18], y: 2, per_day: 20, days_per_year: 300}"
            - id: 2.3.2b
              ask: >-
                Which buffer stores does normal operation use? Give each one's load when full, and how often it is full.
              example: "{name: Paper rolls, stack: 50 kN/m2, height: 6 m}"
              duration: long
            - id: 2.3.2c
              ask: Which periodic loads come from the product? Give their frequency.
            - id: 2.3.2d
              ask: Which impacts come from the product? Give the energy, and what absorbs it.

  - clause: "2.3.3"
    title: "Material flows: accidental loads"
    original_title: Olyckslast
    terms: [materialflöde]
    force: advice
    summary: >-
      Ask whether a disturbance that is not wholly improbable can pile up the product, with what largest concentration
      and how often, and whether it can make the product cause vibration or impacts.
    rules:
      checklist.flows_accidental:
        title: "Material flows: accidental loads"
        procedure: checklist
        definition:
          source: Material flows
          kind: accidental
          questions:
            - id: 2.3.3a
              ask: What is the worst pile-up of product in a credible disturbance, and how often may it happen?
              example: "{name: Pile-up, area: 15 kN/m2, width: 2 m, length: 4 m}"
            - id: 2.3.3b
              ask: >-
                Which vibration or impacts come from the product in a credible disturbance? Give the frequency, or the
                energy and what absorbs it.

  - clause: "2.3.4"
    title: Other flows
    terms: [flöde]
    force: advice
    summary: >-
      Follow anything else that flows through the premises, and ask the same questions as for the product: additives
      that are recovered, machine parts that are replaced regularly, cooling water.
    rules:
      checklist.other_flows:
        title: "Material flows: other than the product"
        procedure: checklist
        definition:
          source: Material flows
          kind: variable
          questions:
            - id: 2.3.4
              ask: Which other flows pass through the area? Go through 2.3.1 to 2.3.3 for each.
              guidance: >-
                Think of cooling water, wearing parts on their way in and out, and additives that circulate in the
                process.
              example: "{name: Cooling water, line: 2 kN/m, kind: permanent}"

  - clause: "2.4.1"
    title: "Free-moving objects: weight"
    original_title: Belastningar från fritt rörliga föremål
    terms: [tyngd, fordon, truck]
    force: advice
    summary: >-
      List every moving object that can load the structure, heaviest first. Find its weight with its load, its top speed
      and dynamic allowance, and where and how often it acts. Because of fatigue, frequent traffic counts even at
      fairly low stresses.
    rules:
      checklist.moving_objects:
        title: "Free-moving objects: variable loads"
        procedure: checklist
        definition:
          source: Free-moving objects
          free: true
          kind: variable
          guidance: Leave out nothing that can move onto the structure, and answer by falling weight.
          questions:
            - id: 2.4.1a
              ask: >-
                Which vehicles and other moving objects come here? Give each one's loaded weight, top speed and dynamic
                allowance.
              example: "{name: Truck, vehicle: {weight: 40 kN, payload: 60 kN, dynamic_allowance: 20 %}}"
            - id: 2.4.1b
              ask: Which parts of the floor does each one reach, and how often?
              guidance: Even a fairly light vehicle can cause fatigue if it passes often.
      vehicle.axle_load:
        title: Largest axle load of a vehicle
        symbol: P_v
        unit: kN
        formula: (vehicle_weight + payload) * (1 + dynamic_allowance / 100)
        note: As for the truck of 4.2 and 4.3.1, all the weight is on one axle, and at worst on one of its wheels.
        cautions:
          - when: dynamic_allowance > 0 and dynamic_allowance < 2
            kind: range
            message: The dynamic allowance is in per cent, and this one looks like a factor. The report's truck has 20.
        examples:
          - {given: {vehicle_weight: 40, payload: 60, dynamic_allowance: 20}, expect: 120, note: Printed in 4.2.}
          - {given: {vehicle_weight: 25, payload: 15, dynamic_allowance: 35}, expect: 54}
          - {given: {vehicle_weight: 40, payload: 60, dynamic_allowance: 1.2}, expect: 101.2, warns: [range]}

  - clause: "2.4.2"
    title: "Free-moving objects: collision"
    original_title: Stötenergi vid påkörning?
    terms: [fordon, truck]
    force: advice
    summary: Find the energy of a collision, where one can happen, and how the energy is absorbed.
    rules:
      checklist.collisions:
        title: "Free-moving objects: accidental loads"
        procedure: checklist
        reading:
          status: interpreted
          reason: The question has no heading of its kind. The report's terms give collision as an accidental load.
        definition:
          source: Free-moving objects
          free: true
          kind: accidental
          questions:
            - id: 2.4.2a
              ask: What could each one collide with? Give the energy, and what absorbs it.
              example: "{impact_energy: 20 kJ, speed: 2 m/s, remark: Guards at the columns}"
