# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  quay_area:
    title: Use of the area behind or on the quay
    choices: {storage: Storage of goods, road: Road or street, track: Railway track}
  spread_width: {title: Width over which a track's load is judged to spread, symbol: b, unit: m, above: 0}
  gate_load:
    title: Other ordinary loads on the gate hoist
    symbol: F
    unit: tf
    min: 0
    note: The gate's weight, water pressure and friction, without the weight of the hoist and of the structure.
  water_depth: {title: Depth of water at the quay, symbol: d, unit: m, min: 0}
  extreme_ice:
    title: Whether the ice conditions are extreme
    type: boolean
    default: false
    assumed: In extreme conditions the pressure is 30 to 40 tf/m.

clauses:
  - clause: "5:1"
    title: Self-weight of hydraulic works
    original_title: Egen vikt
    terms: [egenvikt, egentyngd, vattenbyggnad]
    page: 38
    summary: >-
      As for bridges, use the final dimensions and real conditions, and count all that the structure always carries.
      Fixed machines count only where their weight is adverse, since they may be absent during building or rebuilding.
    rules:
      hydraulic.favourable_machine_weight_counts:
        title: Whether the weight of fixed machines counts where it is favourable
        type: boolean
        value: false

  - clause: "5:2"
    title: Earth pressure on hydraulic works
    original_title: Jordtryck
    terms: [överlast, kaj, ledmur, vattenbyggnad]
    page: 38
    summary: >-
      Clauses 2:2 and 3:2 apply. The increase of up to 25 % is also made where flowing water can cause shaking, and the
      result is an ordinary load. Quays in general take only the classical earth pressure. Unless otherwise prescribed, the
      surcharge is 2 tf/m² for general cargo, at least 4 for bulk goods and 1 on a road. A standard-gauge track gives
      11 tf/m with heavy bulk goods such as ore and otherwise 9, and a narrow one 7. Tracks beyond the first may take
      half. A track's load spreads over a suitable width, at most 4.5 m, or 4.0 m for narrow gauge. None of these gets a
      dynamic allowance.
    rules:
      hydraulic.increased_earth_pressure:
        title: Horizontal earth pressure where traffic or flowing water shakes the ground
        symbol: p_h
        unit: tf/m^2
        cases:
          - {when: given(road.increased_earth_pressure), then: road.increased_earth_pressure}
          - {when: otherwise, then: building.active_pressure * (1 + road.earth_pressure_increase / 100)}
        caveat: The active pressure must include any surcharge from goods and traffic, as quay.surcharge gives it.
        note: A quay in general takes building.active_pressure, without this increase.
        examples:
          - {given: {active_earth_pressure: 4}, expect: 5}
      quay.track_surcharge:
        title: Surcharge from one railway track
        symbol: p
        unit: tf/m
        min: 0
        cases:
          - {when: rail.standard_gauge and heavy_freight, then: 11}
          - {when: rail.standard_gauge, then: 9}
          - {when: otherwise, then: 7}
        examples:
          - {given: {heavy_freight: true}, expect: 11}
          - {given: {heavy_freight: false}, expect: 9}
          - {given: {gauge: 1067}, expect: 7}
      quay.total_track_surcharge:
        title: Surcharge from all tracks on one member
        unit: tf/m
        formula: quay.track_surcharge * (1 + (tracks - 1) / 2)
        examples:
          - {given: {heavy_freight: true, tracks: 2}, expect: 16.5}
      quay.greatest_spread_width:
        title: Greatest width over which a track's surcharge spreads
        symbol: b_max
        unit: m
        above: 0
        formula: 4.5 if rail.standard_gauge else 4.0
        caveat: A narrow-gauge track spreads its load over at most 4.0 m.
        examples:
          - {given: {}, expect: 4.5}
          - {given: {gauge: 891}, expect: 4}
      quay.surcharge:
        title: Surcharge behind a quay
        symbol: q
        unit: tf/m^2
        min: 0
        cases:
          - {when: "quay_area == 'road'", then: 1}
          - {when: "quay_area == 'storage' and cargo == 'general'", then: 2}
          - {when: "quay_area == 'storage'", interval: {from: 4}}
          - {when: otherwise, then: "quay.track_surcharge / min(spread_width, quay.greatest_spread_width)"}
        examples:
          - {given: {quay_area: road}, expect: 1}
          - {given: {quay_area: storage, cargo: general}, expect: 2}
          - {given: {quay_area: storage, cargo: bulk}, expect: 4, warns: [range]}
          - {given: {quay_area: track, heavy_freight: false, spread_width: 3}, expect: 3}
          - {given: {quay_area: track, heavy_freight: false, spread_width: 6}, expect: 2}

  - clause: "5:311"
    title: Water pressure within the normal range of levels
    original_title: Vattentryck vid vattenstånd inom normalt förekommande gränser
    terms: [högvatten, lågvatten, dämningsgräns, damm]
    page: 39
    summary: >-
      Water pressure is an ordinary load between the mean yearly low and the mean yearly high level, as observed or
      expected in service. In regulated waters that range spans at least the two regulation limits.

  - clause: "5:312"
    title: Water pressure outside the normal range of levels
    original_title: Vattentryck vid vattenstånd utanför normalt förekommande gränser
    terms: [högvatten, översvämning, damm]
    page: 39
    summary: It is an exceptional load.

  - clause: "5:32"
    title: Wave pressure
    original_title: Vågtryck
    terms: [våglast, vågor]
    page: 39
    summary: Wave pressure follows from the highest waves that can be expected at the site. It is an exceptional load.

  - clause: "5:33"
    title: Water hammer, uplift and racks
    original_title: Vattenslag
    terms: [tryckslag, upptryck, portryck, isgrind, kraftstation]
    page: 39
    summary: >-
      A change of level or pressure from a sudden change in the flow, as at a power station, is an exceptional load. In
      both kinds of load case, also count uplift, water in joints and cracks, pore pressure in the adjoining soil, absent
      or poor drainage, as behind quays and round emptied penstocks and canals, and pressure changes from flow. Trash and
      ice racks are designed as wholly clogged, with stresses up to 90 % of the yield point. If they are meant to be
      planked over as a temporary closure, the allowable stresses of an exceptional case apply.
    rules:
      hydraulic.rack_stress_limit:
        title: Highest stress in a wholly clogged trash or ice rack
        symbol: σ_max
        unit: kgf/cm^2
        formula: 0.90 * yield_strength
        caveat: Not for a rack that is meant to be planked over as a closure.
        examples:
          - {given: {yield_strength: 2200}, expect: 1980}

  - clause: "5:41"
    title: Stored material
    original_title: Materialupplag o. d.
    terms: [upplagslast, upplagsplats]
    page: 40
    summary: >-
      No figure is given. Use the worst foreseeable load wherever material, or machines being erected or moved, may
      stand now or later, and also the imposed loads of 2:311 where they fit.

  - clause: "5:42"
    title: Traffic on hydraulic works
    original_title: Trafiklast
    terms: [fordonstrafik, vattenbyggnad]
    page: 40
    summary: >-
      Vehicle loads follow from the heaviest traffic that can arise. Braking is guided by the rules for bridges, 3:322
      and 4:323.

  - clause: "5:43"
    title: Blows and mooring forces
    original_title: Stöt- och förtöjningskraft
    terms: [stötkraft, påsegling, fartyg, timmer, buffertkraft]
    page: 40
    summary: >-
      Blows from ships or drifting timber, and mooring forces, are exceptional loads; for quays see 5:522. Buffer forces
      on crane runways follow the crane standards named in 2:33.

  - clause: "5:44"
    title: Vibration from machines
    original_title: Skakningar från maskiner
    terms: [vibration, maskinlast]
    page: 40
    summary: Clause 2:34 applies, unless other values are prescribed or shown to be more correct.

  - clause: "5:45"
    title: Torque from rotating machines
    original_title: Vridande moment från roterande maskiner
    terms: [vridmoment, kortslutning, generator, maskinfundament]
    page: 40
    summary: >-
      Torque in normal running is an ordinary load. Overload at a sudden start or stop, or at a short circuit, is
      exceptional, and the favourable effect of the foundation's mass may then be counted.

  - clause: "5:51"
    title: Hoists and the structures that carry them
    original_title: Belastning på lyftanordning och genom sådan på byggnadskonstruktion
    terms: [lucka, dammlucka, luckspel, lyftkraft, fastfrysning]
    page: 40
    summary: >-
      Hoists follow the crane standards named in 2:33. A gate hoist and its structure also take these ordinary loads: the
      water pressure on the gate, with any change or suction from flow; friction by 6:3; and an extra resistance from
      ice, jamming or freezing of at least 25 % of the other ordinary loads, leaving out the weight of the hoist and the
      structure. The largest force that the machinery normally develops at start and overload is an exceptional load on
      the structure. With torque limiters, relays and safety valves taken as failed, steel must stay within its yield
      point, other materials within half their failure stress, and the structure must not overturn or buckle.
    rules:
      hydraulic.gate_resistance_share:
        title: Extra resistance of a gate, as a share of the other ordinary loads
        symbol: k
        unit: "%"
        min: 0
        interval: {from: 25}
      hydraulic.gate_extra_resistance:
        title: Extra resistance of a gate from ice, jamming or freezing
        symbol: F_x
        unit: tf
        min: 0
        formula: hydraulic.gate_resistance_share / 100 * gate_load
        examples:
          - {given: {gate_load: 40}, expect: 10, warns: [range]}
      hydraulic.gate_hoist_load:
        title: Ordinary load on a gate hoist
        unit: tf
        formula: gate_load + hydraulic.gate_extra_resistance
        examples:
          - {given: {gate_load: 40}, expect: 50}
      hydraulic.hoist_failure_stress_limit:
        title: Highest stress in the structure when the hoist's safety devices fail
        symbol: σ_max
        unit: kgf/cm^2
        cases: &yield_or_half_failure
          - {when: "structure_material == 'steel'", then: yield_strength}
          - {when: "structure_material == 'composite'", refuse: Take the steel and the concrete each by itself.}
          - {when: otherwise, then: ultimate_strength / 2}
        examples:
          - {given: {structure_material: steel, yield_strength: 2600}, expect: 2600}
          - {given: {structure_material: other, ultimate_strength: 400}, expect: 200}

  - clause: "5:522"
    title: Berthing and mooring forces on quays
    original_title: Stöt- och förtöjningskraft
    terms: [kaj, stötkraft, pollare, pollarkraft, dykdalb, angöring, fartyg]
    page: 42
    summary: >-
      A ship strikes a quay as it berths, presses on it when moored to windward, and pulls when moored to leeward. Judge
      the blow from the ship's type, size, speed, angle and point of contact, the structure's form, foundation and give,
      the cushion of water, and the fenders; judge the pull from the ship, the wind and the structure. Unless otherwise
      prescribed, a quay that is joined to the land all along may take the static forces of table 5:522. An emergency
      dolphin or storm bollard usually takes at most 150 tf. For stability the forces are horizontal; on a mooring device
      they point 0 to 30° upward; otherwise they take the worst direction. The quay must take a device's force without
      losing stability, within the stresses of an exceptional case. The device and its fixings may, with other loads,
      reach the lower yield point in steel and half the failure stress in other materials.
    rules:
      quay.normal_force:
        title: Berthing or mooring force at right angles to the quay front, for stability
        unit: tf/m
        min: 0
        lookup:
          table: 5-522-berthing-and-mooring.csv
          title: Table 5:522
          result: normal
          band: {from: from, to: to, of: water_depth}
        note: &bands A depth shared by two bands goes to the larger force.
        caveat: &joined_to_land Only for a quay that is joined to the land all along, and not for a pier or dolphin.
        examples:
          - {given: {water_depth: 3}, expect: 0.7}
      quay.parallel_force:
        title: Berthing or mooring force along the quay front, for stability
        unit: tf/m
        min: 0
        lookup:
          table: 5-522-berthing-and-mooring.csv
          title: Table 5:522
          result: parallel
          band: {from: from, to: to, of: water_depth}
        note: *bands
        caveat: *joined_to_land
        examples:
          - {given: {water_depth: 6}, expect: 0.4}
      quay.bollard_force:
        title: Force on a mooring device and its fixings
        symbol: F
        unit: tf
        min: 0
        lookup:
          table: 5-522-berthing-and-mooring.csv
          title: Table 5:522
          result: bollard
          band: {from: from, to: to, of: water_depth}
        note: *bands
        caveat: *joined_to_land
        examples:
          - {given: {water_depth: 10}, expect: 50}
          - {given: {water_depth: 1.5}, error: out_of_range}
      quay.storm_bollard_force:
        title: Usual upper limit of the force on an emergency dolphin or storm bollard
        unit: tf
        min: 0
        value: 150
      quay.mooring_angle:
        title: Steepest upward angle of the force on a mooring device
        symbol: θ
        unit: deg
        min: 0
        max: 90
        value: 30
        note: Every angle from the horizontal up to this one applies.
      quay.bollard_uplift:
        title: Largest upward component of the force on a mooring device
        unit: tf
        formula: quay.bollard_force * sin(quay.mooring_angle)
        examples:
          - {given: {water_depth: 8}, expect: 25}
      quay.mooring_stress_limit:
        title: Highest stress in a mooring device and its fixings
        symbol: σ_max
        unit: kgf/cm^2
        cases: *yield_or_half_failure
        examples:
          - {given: {structure_material: steel, yield_strength: 2200}, expect: 2200}
          - {given: {structure_material: concrete, ultimate_strength: 250}, expect: 125}

  - clause: "5:6"
    title: Ice pressure on hydraulic works
    original_title: Istryck
    terms: [islast, fast istäcke, damm, vattenbyggnad]
    page: 43
    summary: >-
      The guide values for fixed ice against a long structure are 10 to 20 tf/m horizontally, or 30 to 40 tf/m in
      extreme cases (after Ice Pressure against Dams, Transactions ASCE 119, 1954). The vertical force must be counted
      too but gets no figure; it depends on the ice thickness and the changes in level (see B. Löfquist, Teknisk
      Tidskrift 1944, no. 25). Suit both to the structure's form, stiffness and extent, the local ice, temperature and
      water levels, and any measures that keep the water open.
    rules:
      hydraulic.ice_pressure:
        title: Horizontal pressure of fixed ice on a long structure
        symbol: i
        unit: tf/m
        min: 0
        cases:
          - {when: extreme_ice, interval: {from: 30, to: 40}}
          - {when: otherwise, interval: {from: 10, to: 20}}
        caveat: Ice also gives a vertical force, for which the source has no figure.
        examples:
          - {given: {}, expect: 20, warns: [range]}
          - {given: {extreme_ice: true}, expect: 40, warns: [range]}
      hydraulic.ice_pressure_min:
        title: Horizontal pressure of fixed ice, lower end
        unit: tf/m
        cases:
          - {when: extreme_ice, interval: {from: 30, to: 40, take: lower}}
          - {when: otherwise, interval: {from: 10, to: 20, take: lower}}
        examples:
          - {given: {}, expect: 10}
          - {given: {extreme_ice: true}, expect: 30}

  - clause: "5:7"
    title: Temperature of hydraulic works
    original_title: Temperaturändring och ojämn temperatur
    terms: [temperaturlast, under vatten, vattenbyggnad]
    page: 43
    summary: >-
      A part that is always under water ranges from 0 to +20 °C. Allow also for the conditions during building. Otherwise
      the rules for road bridges in 3:82 apply where they fit.
    rules:
      hydraulic.submerged_min_temperature: {title: Lowest temperature of a part under water, unit: degC, value: 0}
      hydraulic.submerged_max_temperature: {title: Highest temperature of a part under water, unit: degC, value: 20}

  - clause: "5:8"
    title: Other loads on hydraulic works
    original_title: Övriga belastningar
    terms: [nedisning, tjälskjutning, tjäle, vattenbyggnad]
    page: 43
    summary: >-
      Braking, railing loads, friction, snow, wind, shrinkage, swelling and creep follow the rules for buildings and
      bridges where they fit, but braking and friction at hoists follow 5:51. Allow also for icing from overtopping,
      spray or condensation, and for frost heave.
    reading:
      status: reconstructed
      reason: The scan lists creep twice. The first is shrinkage, one letter apart in Swedish, as in 4:5.
