# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  use:
    title: Use of the floor
    choices_from: {table: 2-311-imposed-loads.csv, key: use, aliases: [other names], title: description}
  shelf_height: {title: Filled height of the archive shelves, symbol: h, unit: m, min: 0}
  shelf_share: {title: Share of the floor that the shelves cover, symbol: a, min: 0, max: 1}
  vehicle:
    title: Vehicles on the floor
    choices: {car: Cars only, lorry: Lorries or any other vehicles}
  storeys: {title: Number of loaded floors above, symbol: n, type: integer, min: 1}
  storey_loads:
    title: Full imposed load that each storey above brings to the member
    symbol: Q_i
    type: list
    unit: kgf
    min: 0
    note: For each storey, its load by 2:311 times the area that the member carries.
  building_type:
    title: What the building is for
    choices:
      dwelling: Dwellings
      office: Offices
      hospital: Hospital
      school: School
      similar: A purpose like these
      other: Another purpose, such as a factory or a shop
    note: The reduction of 2:32 goes by the building, whatever the use of each floor.
  attic_storage: {title: Whether the attic is used for storage, type: boolean, default: true}
  machine_load: {title: Static load of the machine, symbol: G, unit: kgf, min: 0}
  crowding: {title: Whether crowds can be expected, type: boolean}

clauses:
  - clause: "2:3"
    title: Imposed load
    original_title: Nyttig last
    terms: [nyttolast, levande last]
    page: 9
    summary: >-
      Imposed load comes from people, traffic, furniture, goods, machines, cranes and the like. Clauses 2:311 to 2:36 give
      it, unless other values are prescribed or shown to be more correct.

  - clause: "2:311"
    title: Distributed imposed load
    original_title: Utbredd last
    terms:
      [nyttig last, nyttolast, bjälklag, bostad, kontor, skola, butik, trappa, balkong, terrass, garage, arkiv, läktare]
    page: 10
    summary: >-
      A table gives the load for each use, from 100 kgf/m² in some attics to at least 500 in factories. Stairs take 150
      within a dwelling, 300 to rooms loaded with at most 300, and otherwise 400. An archive follows from its shelves, at
      0.8 kgf/dm³, with 200 kgf/m² between them. A car garage floor with direct access from a street takes at least 400.
      On balconies, terraces, flat roofs, yard decks and stands for standing spectators, snow need not act with the
      imposed load. Each floor of a factory, store, garage or yard must have a sign with its allowed load or axle load.
    rules:
      building.imposed_load:
        title: Distributed imposed load
        symbol: q
        unit: kgf/m^2
        min: 0
        cases:
          - when: use == 'terrace' and given(crowding) and crowding
            lookup:
              table: 2-311-imposed-loads.csv
              title: The table of imposed loads
              result: load
              match: {use: "'crowded_terrace'"}
          - when: use == 'yard' and given(vehicle)
            lookup:
              table: 2-311-imposed-loads.csv
              title: The table of imposed loads
              result: load
              match: {use: "'trafficked_yard'"}
            caveat: &vehicles Also check the floor for the vehicles and other concentrated loads of 2:313.
          - when: use == 'car_garage' and given(vehicle) and vehicle == 'lorry'
            lookup:
              table: 2-311-imposed-loads.csv
              title: The table of imposed loads
              result: load
              match: {use: "'garage'"}
            caveat: *vehicles
          - when: use in ['industrial', 'car_garage', 'street_car_garage', 'garage', 'trafficked_yard']
            lookup: {table: 2-311-imposed-loads.csv, title: The table of imposed loads, result: load, match: {use: use}}
            caveat: *vehicles
          - when: otherwise
            lookup: {table: 2-311-imposed-loads.csv, title: The table of imposed loads, result: load, match: {use: use}}
        cautions:
          - when: use == 'terrace' and not given(crowding)
            kind: assumed
            message: crowding was not given, and no crowds are expected. With crowds the load is at least 400 kgf/m².
          - when: use == 'yard' and not given(vehicle)
            kind: assumed
            message: >-
              vehicle was not given, and the yard is taken as free of them. With vehicles the load is at least 500
              kgf/m².
          - when: use == 'car_garage' and not (given(vehicle) and vehicle == 'lorry')
            kind: scope
            message: >-
              Not for a floor with direct access from a street, which takes at least 400 kgf/m² (street_car_garage).
          - when: building.imposed_load < 400 and given(crowding) and crowding
            kind: scope
            message: >-
              Crowds are expected, but this use has none. Halls for crowds, and the stairs to them, take 400 kgf/m².
          - when: >-
              building.imposed_load < 500 and use not in ['car_garage', 'street_car_garage', 'garage'] and
              given(vehicle)
            kind: scope
            message: >-
              This use has no vehicles. A floor with them is a garage or a yard, and takes the axles of 2:313 too.
        examples:
          - {given: {use: school}, expect: 300}
          - {given: {use: attic}, expect: 150, warns: [range]}
          - {given: {use: industrial}, expect: 500, warns: [range]}
          - {given: {use: archive}, error: not_in_source}
          - {given: {use: terrace}, expect: 200, warns: [assumed]}
          - {given: {use: terrace, crowding: true}, expect: 400}
          - {given: {use: yard, vehicle: car}, expect: 500}
          - {given: {use: car_garage, vehicle: lorry}, expect: 400}
          - {given: {use: light_stair, crowding: true}, expect: 300, warns: [scope]}
          - {given: {use: terrace, crowding: false, vehicle: car}, expect: 200, warns: [scope]}
      building.imposed_load_min:
        title: Distributed imposed load, lower end
        unit: kgf/m^2
        cases:
          # These uses have a least value only, which crowds or vehicles can raise.
          - {when: "use in ['terrace', 'yard', 'car_garage']", then: building.imposed_load}
          - when: otherwise
            lookup:
              table: 2-311-imposed-loads.csv
              title: The table of imposed loads
              result: load
              match: {use: use}
              take: lower
        examples:
          - {given: {use: attic}, expect: 100}
          - {given: {use: terrace, crowding: true}, expect: 400}
      building.stair_load:
        title: Load on a stair to rooms of this use
        unit: kgf/m^2
        cases:
          - {when: "given(use) and use == 'stair_in_dwelling'", then: building.imposed_load}
          - {when: otherwise, then: 300 if building.imposed_load <= 300 else 400}
        note: With dwelling it is the common stair. For one within a dwelling, use stair_in_dwelling.
        examples:
          - {given: {use: school}, expect: 300}
          - {given: {use: shop}, expect: 400}
          - {given: {use: dwelling}, expect: 300}
          - {given: {use: stair_in_dwelling}, expect: 150}
      building.archive_unit_weight:
        title: Unit weight of archived papers
        symbol: γ
        unit: kgf/m^3
        min: 0
        value: 800
      building.archive_aisle_load: {title: Load between archive shelves, symbol: q_a, unit: kgf/m^2, min: 0, value: 200}
      building.archive_shelf_load:
        title: Load under archive shelves
        symbol: q_s
        unit: kgf/m^2
        min: 0
        formula: building.archive_unit_weight * shelf_height
        examples:
          - {given: {shelf_height: 2.5}, expect: 2000}
      building.archive_load:
        title: Mean load on an archive floor
        symbol: q
        unit: kgf/m^2
        formula: shelf_share * building.archive_shelf_load + (1 - shelf_share) * building.archive_aisle_load
        caveat: A member that carries mostly shelves takes more than the mean.
        reading:
          status: interpreted
          reason: The text asks for the shelves' real places. This is the mean over the floor.
        examples:
          - {given: {shelf_height: 2.5, shelf_share: 0.4}, expect: 920}
      building.outdoor_imposed_load:
        title: Whether the use is one of those in the open, to which the rule on snow applies
        type: boolean
        lookup: {table: 2-311-imposed-loads.csv, title: The table of imposed loads, result: outdoor, match: {use: use}}
        examples:
          - {given: {use: balcony}, expect: true}
          - {given: {use: office}, expect: false}
      building.snow_acts_with_outdoor_imposed_load:
        title: Whether snow acts with the imposed load on a balcony, terrace, flat roof, yard deck or standing stand
        type: boolean
        value: false
      building.load_sign_required:
        title: Whether each floor needs a sign with its allowed load
        type: boolean
        lookup: {table: 2-311-imposed-loads.csv, title: The table of imposed loads, result: posted, match: {use: use}}
        examples:
          - {given: {use: garage}, expect: true}
          - {given: {use: shop}, expect: false}

  - clause: "2:312"
    title: Point load
    original_title: Punktlast
    terms: [nyttig last, koncentrerad last, personlast, yttertak]
    page: 10
    summary: >-
      Two point loads are checked at their worst place, and need not be combined with distributed load or wind: 100 kgf
      for a person on a roof, which as a rule matters to secondary members only, and the expected load, at least 150
      kgf, on floors, stairs, balconies and the like.
    rules:
      building.point_load:
        title: "Point load on a floor, stair or balcony"
        symbol: P
        unit: kgf
        min: 0
        interval: {from: 150}
      building.roof_point_load: {title: Point load on a roof, symbol: P, unit: kgf, min: 0, value: 100}
      building.point_load_acts_with_distributed_load:
        title: Whether a point load acts with the distributed load
        type: boolean
        value: false
      building.point_load_acts_with_wind: {title: Whether a point load acts with wind, type: boolean, value: false}

  - clause: "2:313"
    title: Vehicles and other concentrated loads
    original_title: Belastning från fordon eller annan koncentrerad last
    terms: [fordonslast, axeltryck, hjultryck, garage, gårdsbjälklag]
    page: 10
    summary: >-
      A floor with motor traffic is also designed for axle loads, and for any other concentrated load expected; these need
      not act with the distributed load. Unless otherwise prescribed, an axle is 1.5 tf for cars only and otherwise at
      least 7 tf, normal dynamic effects included. Allow for more where ramps meet the floor. As many vehicles as fit are
      placed at their worst, facing either way. An axle has two equal wheels, each on 15 by 15 cm for cars, and otherwise
      15 cm along by 30 cm across. Figure 2:313, with the dimensions of vehicles and parking spaces, is lost.
    rules:
      building.axle_load:
        title: Axle load on a floor, with normal dynamic effects
        symbol: P
        unit: tf
        min: 0
        cases:
          - {when: "vehicle == 'car'", then: 1.5}
          - {when: otherwise, interval: {from: 7}}
        caveat: Allow for more dynamic effect where a ramp meets the floor.
        examples:
          - {given: {vehicle: car}, expect: 1.5}
          - {given: {vehicle: lorry}, expect: 7, warns: [range]}
      building.wheel_load:
        title: Wheel load on a floor
        unit: tf
        formula: building.axle_load / 2
        examples:
          - {given: {vehicle: lorry}, expect: 3.5}
      building.wheel_contact_length: {title: Contact length of a wheel along the vehicle, unit: cm, value: 15}
      building.wheel_contact_width:
        title: Contact width of a wheel across the vehicle
        unit: cm
        formula: 15 if vehicle == 'car' else 30
        examples:
          - {given: {vehicle: car}, expect: 15}
          - {given: {vehicle: lorry}, expect: 30}
      building.wheel_spacing:
        title: Distance between an axle's wheels
        unit: m
        above: 0
        missing: "Figure 2:313 is lost."
      building.axle_spacing:
        title: Distance between a vehicle's axles
        unit: m
        above: 0
        missing: "Figure 2:313 is lost."
      building.parking_length: {title: Length of a parking space, unit: m, above: 0, missing: "Figure 2:313 is lost."}
      building.parking_width: {title: Width of a parking space, unit: m, above: 0, missing: "Figure 2:313 is lost."}
      building.vehicle_load_acts_with_distributed_load:
        title: Whether vehicles or other concentrated loads act with the distributed load
        type: boolean
        value: false

  - clause: "2:314"
    title: Load of goods
    original_title: Last av varor
    terms: [lagerlast, gods, upplag]
    page: 11
    summary: Goods weigh as in table 6:1, unless other values are shown to be more correct.

  - clause: "2:32"
    title: Reduction of imposed load
    original_title: Reduktion av nyttig last
    terms: [lastreduktion, lastnedräkning, våning, pelare, vägg, grund]
    page: 11
    summary: >-
      In dwellings, offices, hospitals, schools and the like, foundations, walls and columns may be designed for a third of
      each storey's imposed load on floors, stairs and as a rule balconies, but in all for no less than the full load of
      one. An attic that is used for storage gets no reduction. Car garages may take two thirds. For other buildings, and
      for primary members that carry a large part of one floor, the authority decides.
    rules:
      building.general_reduction_factor:
        title: Share of each storey's imposed load that is counted in this kind of building
        symbol: k_b
        min: 0
        max: 1
        cases:
          - when: building_type == 'other'
            then: 1
            caveat: No reduction is made. In this kind of building only the authority can allow one.
          - when: otherwise
            then: 1 / 3
            caveat: &columns_only >-
              The reduction is for foundations, walls and columns, and not for a floor's own beams. The sum over the
              storeys is never less than the full load of one.
        examples:
          - {given: {building_type: office}, expect: 0.33333333}
          - {given: {building_type: other}, expect: 1}
      building.reduction_factor:
        title: Share of each storey's imposed load that is counted
        symbol: k
        min: 0
        max: 1
        cases:
          - when: use in ['car_garage', 'street_car_garage'] and given(vehicle) and vehicle == 'lorry'
            then: 1
            caveat: No reduction is made. The two thirds are for garages with cars only.
          - {when: "use in ['car_garage', 'street_car_garage']", then: 2 / 3, caveat: *columns_only}
          - {when: "use == 'attic' and attic_storage", then: 1}
          - {when: given(building_type) or given(building.general_reduction_factor), then: building.general_reduction_factor}
          - when: use in ['dwelling', 'office', 'hospital', 'school', 'stair_in_dwelling']
            then: 1 / 3
            caveat: *columns_only
          - when: otherwise
            refuse: It may be reduced only in a dwelling, office, hospital, school or the like. Give building_type.
        cautions:
          - when: >-
              not (given(building_type) or given(building.general_reduction_factor))
              and use in ['dwelling', 'office', 'hospital', 'school', 'stair_in_dwelling']
            kind: assumed
            message: >-
              building_type was not given, and the whole building is taken to have this floor's use. In another kind,
              such as a factory, every storey counts in full unless the authority allows less.
          - when: >-
              given(building_type) and building_type != 'other'
              and use in ['industrial', 'garage', 'yard', 'trafficked_yard', 'standing_stand', 'terrace', 'crowded_terrace']
            kind: scope
            message: >-
              The reduction goes by the building, but this use is foreign to its purpose. Count the floor in full if it
              can stay fully loaded.
        examples:
          - {given: {use: hospital}, expect: 0.33333333, warns: [assumed]}
          - {given: {use: car_garage}, expect: 0.66666667}
          - {given: {use: car_garage, vehicle: lorry}, expect: 1}
          - {given: {use: attic}, expect: 1}
          - {given: {use: attic, attic_storage: false, building_type: school}, expect: 0.33333333}
          - {given: {use: balcony, building_type: dwelling}, expect: 0.33333333}
          - {given: {use: library, building_type: school}, expect: 0.33333333}
          - {given: {use: industrial, building_type: office}, expect: 0.33333333, warns: [scope]}
          - {given: {use: balcony}, error: out_of_range}
          - {given: {use: office, building_type: other}, expect: 1}
          - {given: {use: garage}, error: out_of_range}
      building.reduced_imposed_load:
        title: Imposed load of all floors above, on a foundation, wall or column
        symbol: Σq
        unit: kgf/m^2
        min: 0
        cases:
          - when: "use in ['car_garage', 'street_car_garage'] and storeys == 1"
            then: building.imposed_load
            reading:
              status: interpreted
              reason: The floor of one full storey is printed for the reduction to a third. Keeping it for garages is safer.
          - {when: storeys == 1, then: building.imposed_load}
          - {when: otherwise, then: "max(storeys * building.reduction_factor, 1) * building.imposed_load"}
        caveat: For floors of equal use and area. For others, use building.reduced_column_load.
        examples:
          - {given: {use: office, storeys: 2}, expect: 200}
          - {given: {use: school, storeys: 5}, expect: 500}
          - {given: {use: car_garage, storeys: 3}, expect: 500}
          - {given: {use: car_garage, storeys: 1}, expect: 250}
          - {given: {use: attic, storeys: 2}, expect: 300}
          - {given: {use: office, storeys: 6}, expect: 400, warns: [assumed]}
          - {given: {use: office, storeys: 6, building_type: other}, expect: 1200}
          - {given: {use: library, storeys: 4, building_type: school}, expect: 400}
          - {given: {use: shop, storeys: 1}, expect: 400}
      building.reduced_column_load:
        title: Imposed load of unequal floors above, on a foundation, wall or column
        symbol: ΣQ
        unit: kgf
        min: 0
        formula: max(building.general_reduction_factor * sum(storey_loads), max(storey_loads))
        caveat: Keep a storage attic and a car garage out of storey_loads. Add the first in full, and two thirds of the second.
        reading:
          status: interpreted
          reason: The sum may not fall below the values of 2:311. For unequal floors that is taken as the heaviest one in full.
        examples:
          - {given: {building_type: office, storey_loads: [6000, 6000, 7200, 4800]}, expect: 8000}
          - {given: {building_type: office, storey_loads: [12000, 4000, 4000]}, expect: 12000}
          - {given: {building_type: other, storey_loads: [12000, 4000, 4000]}, expect: 20000}

  - clause: "2:33"
    title: Cranes
    original_title: Belastning från kran, travers e. d.
    terms: [kranlast, traverslast, kranbana, krannormer]
    page: 12
    summary: >-
      Loads from cranes, such as braking, side and buffer forces, follow the Swedish standards for steel structures of
      cranes and runways (Krannormer), approved in 1952 and 1956. They are not held.

  - clause: "2:34"
    title: Vibration
    original_title: Skakningar
    terms: [vibration, maskinlast, medsvängning, resonans]
    page: 12
    summary: >-
      Add at least 25 % to the static load of a machine or other periodically moving equipment, and more if conditions
      call for it. The allowance does not cover harmful resonance, which needs its own remedy, such as retuning the
      machine or the structure.
    rules:
      building.vibration_allowance:
        title: Allowance for vibration
        symbol: ε
        unit: "%"
        min: 0
        interval: {from: 25}
        caveat: It does not cover resonance.
      building.machine_load_with_vibration:
        title: Load of a machine, with the allowance for vibration
        unit: kgf
        formula: machine_load * (1 + building.vibration_allowance / 100)
        examples:
          - {given: {machine_load: 2000}, expect: 2500, warns: [range]}

  - clause: "2:35"
    title: Lateral pressure of stored material
    original_title: Sidotryck
    terms: [silotryck, lagrat material, friktionsvinkel]
    page: 12
    summary: >-
      Treat stored material and goods like soil (2:2), with the real fill and structure in mind. Table 6:2 supplies the
      friction angle when none has been tested.

  - clause: "2:36"
    title: Load on railings in buildings
    original_title: Last på skyddsräcke
    terms: [räcke, räckeslast, balkongräcke, folkträngsel]
    page: 12
    summary: >-
      The least line load on the top of a railing is 80 kgf/m with crowds and 40 kgf/m without, in the worst direction
      across the rail. It covers stairs, balconies, terraces and the like. Barriers in garages and other places with
      vehicles must allow for collision, for which no force is given.
    rules:
      building.railing_load:
        title: Load on a railing
        unit: kgf/m
        min: 0
        cases:
          - {when: crowding, interval: {from: 80}}
          - {when: otherwise, interval: {from: 40}}
        caveat: It does not cover a barrier that vehicles can strike.
        examples:
          - {given: {crowding: true}, expect: 80, warns: [range]}
          - {given: {crowding: false}, expect: 40, warns: [range]}
