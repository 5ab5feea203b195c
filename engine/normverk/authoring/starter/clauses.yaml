# One rule of each kind. Every number here is made up: put your code's own clauses in their place.
inputs:
  height: {title: Height above the ground, symbol: z, unit: m, above: 0}
  terrain: {title: Terrain, choices: {open: Open country, town: Built-up area}}
  zone: {title: Wind zone, choices_from: {table: zones.csv, key: zone}}
  roof_pitch: {title: Roof pitch, symbol: α, unit: deg, min: 0, max: 90}
  distance: {title: Distance from the shore, symbol: x, unit: km, min: 0}
  area: {title: Loaded area, symbol: A, unit: m^2, above: 0}
  resistance: {title: Resistance of the fixing, symbol: R, unit: kN, above: 0}

clauses:
  - clause: "1"
    title: Basic values
    summary: The basic pressure follows the wind zone. The load factor is 1.5, and the gust factor from 1.1 to 1.3.
    rules:
      wind.load_factor:  # a value
        title: Load factor
        symbol: γ
        value: 1.5
      wind.gust_factor:  # an interval, which gives its upper end and a warning
        title: Gust factor
        interval: {from: 1.1, to: 1.3}
      wind.basic_pressure:  # a table's row, found by its key
        title: Basic pressure
        symbol: q_b
        unit: kN/m^2
        lookup: {table: zones.csv, title: Table 1, result: pressure, match: {zone: zone}}
        examples:
          - {given: {zone: coast}, expect: 0.6}
      wind.mountain_pressure:  # what the source does not give
        title: Basic pressure in the mountains
        unit: kN/m^2
        missing: The map is not held.

  - clause: "2"
    title: Pressure on a roof
    summary: >-
      The basic pressure is multiplied by factors for the height, the terrain and the pitch. A town has 0.8 of the
      pressure of open country. The clause covers heights up to 100 m.
    rules:
      wind.height_factor:  # a table, interpolated
        title: Height factor
        symbol: c_z
        lookup: {table: height.csv, title: Table 2, result: factor, linear: {column: height, of: height, below: hold}}
        examples:
          - {given: {height: 30}, expect: 1.25}
      wind.shore_factor:  # a two-way table, interpolated both ways
        title: Factor for a site near the shore
        lookup: {table: shore.csv, title: Table 4, grid: {rows: height, columns: distance}}
        examples:
          - {given: {height: 30, distance: 3}, expect: 1.1}
      wind.shape_factor:  # a table of bands
        title: Shape factor
        symbol: c_p
        lookup: {table: pitch.csv, title: Table 3, result: factor, band: {from: from, to: to, of: roof_pitch}}
      wind.terrain_factor:  # cases, tried in order
        title: Terrain factor
        symbol: c_t
        cases:
          - {when: terrain == 'town', value: 0.8}
          - {when: otherwise, value: 1.0}
      wind.pressure:  # a formula, with the limits that the source sets
        title: Wind pressure
        symbol: w
        unit: kN/m^2
        formula: wind.basic_pressure * wind.height_factor * wind.terrain_factor * wind.shape_factor
        valid:
          - {when: height <= 100, reason: A taller structure needs a study of its own.}
        examples:
          - {given: {zone: coast, height: 30, terrain: town, roof_pitch: 10}, expect: 0.72, note: 0.6 · 1.25 · 0.8 · 1.2}
          - {given: {zone: coast, height: 120, terrain: town, roof_pitch: 10}, error: out_of_range}

  - clause: "3"
    title: Fixings
    summary: The factored wind force on a fixing may not pass its resistance.
    rules:
      fixing.utilisation:  # a check, which passes up to 1
        title: Utilisation of a fixing
        check: true
        formula: wind.load_factor * wind.pressure * area / resistance
        examples:
          - {given: {wind.pressure: 0.72, area: 2, resistance: 3}, expect: 0.72}

  - clause: "4"
    title: Maintenance load
    summary: A walkway carries one moving load of 1.5 kN.
    rules:
      walkway.point_load:
        title: Maintenance load
        unit: kN
        value: 1.5
      walkway.model:  # data for a procedure, here for `normverk effects`
        title: Moving maintenance load
        procedure: load_model
        definition:
          alternatives:
            - {title: One load, axles: {loads: {rule: walkway.point_load}}}
