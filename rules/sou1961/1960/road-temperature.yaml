# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  mean_temperature: {title: Mean temperature at the site, symbol: t_m, unit: degC, min: -30, max: 40}
  mean_thickness: {title: Mean thickness of the concrete, symbol: d, unit: m, above: 0}
  zone_position:
    title: Place between the southern and the northern zone line
    symbol: z
    min: 0
    max: 1
    note: >-
      0 at or south of the line through Strömstad and Uppsala, and 1 at or north of the line through Östersund and
      Haparanda. Between them, the distance to the southern line over the sum of the distances to both.
  parts_joined:
    title: Whether the parts are directly joined, as a slab is to its beams
    type: boolean
    default: false

clauses:
  - clause: "3:82"
    title: Temperature change and uneven temperature
    original_title: Temperaturändring och ojämn temperatur
    terms: [temperaturlast, temperaturskillnad, gjuttemperatur, längdutvidgning]
    page: 29
    summary: >-
      Steel ranges 40 °C above and below the site's mean temperature; allow for erection at another temperature. The
      highest and lowest mean temperatures of uninsulated concrete follow from its mean thickness, 0.1 to 2.0 m, and the
      zone, unless other values are shown to be more correct. Concrete is taken as cast at +10 °C unless decided
      otherwise. Allow for the heat of hardening in massive work, and for any insulation. Within these limits, parts that
      can warm unevenly differ by up to 20 °C in steel or composite structures and 10 °C in concrete; directly joined
      parts differ by 10 °C in composite structures and 5 °C in concrete. Opposite faces of one concrete part differ by
      up to 5 °C. Steel and concrete expand 0.00001 per °C.
    rules:
      road.steel_temperature_variation:
        title: Variation of steel on each side of the mean temperature
        symbol: Δt
        unit: delta_degC
        min: 0
        value: 40
        caveat: If the steel is erected at another temperature than the mean, add the difference.
      road.steel_max_temperature:
        title: Highest temperature of steel
        symbol: t_max
        unit: degC
        formula: mean_temperature + road.steel_temperature_variation
        examples:
          - {given: {mean_temperature: 6}, expect: 46}
      road.steel_min_temperature:
        title: Lowest temperature of steel
        symbol: t_min
        unit: degC
        formula: mean_temperature - road.steel_temperature_variation
        examples:
          - {given: {mean_temperature: 6}, expect: -34}
      road.concrete_max_temperature:
        title: Highest mean temperature of uninsulated concrete
        symbol: t_max
        unit: degC
        formula: 3 * (8 - mean_thickness)
        empirical: true
        valid: &thickness
          - {when: 0.1 <= mean_thickness <= 2.0, reason: The formulas hold for a mean thickness from 0.1 to 2.0 m.}
        examples:
          - {given: {mean_thickness: 2}, expect: 18}
          - {given: {mean_thickness: 0.08}, error: out_of_range}
      road.concrete_min_temperature_north:
        title: Lowest mean temperature of uninsulated concrete in the northern zone
        symbol: t_min,N
        unit: degC
        formula: -6 * (5 - mean_thickness)
        empirical: true
        valid: *thickness
        examples:
          - {given: {mean_thickness: 1}, expect: -24}
      road.concrete_min_temperature_south:
        title: Lowest mean temperature of uninsulated concrete in the southern zone
        symbol: t_min,S
        unit: degC
        formula: -4 * (4 - mean_thickness)
        empirical: true
        valid: *thickness
        examples:
          - {given: {mean_thickness: 1}, expect: -12}
      road.concrete_min_temperature:
        title: Lowest mean temperature of uninsulated concrete
        symbol: t_min
        unit: degC
        formula: >-
          (1 - zone_position) * road.concrete_min_temperature_south + zone_position * road.concrete_min_temperature_north
        examples:
          - {given: {mean_thickness: 1, zone_position: 0.5}, expect: -18}
          - {given: {mean_thickness: 2.1, zone_position: 0}, error: out_of_range}
      road.casting_temperature:
        title: Temperature of concrete at casting
        symbol: t_0
        unit: degC
        value: 10
        caveat: >-
          Give the real casting temperature where it is decided, and allow for the heat of hardening in massive work.
      road.concrete_temperature_rise:
        title: Rise of concrete from its casting temperature
        symbol: Δt_+
        unit: delta_degC
        formula: road.concrete_max_temperature - road.casting_temperature
        examples:
          - {given: {mean_thickness: 1}, expect: 11}
      road.concrete_temperature_fall:
        title: Fall of concrete from its casting temperature
        symbol: Δt_−
        unit: delta_degC
        formula: road.casting_temperature - road.concrete_min_temperature
        examples:
          - {given: {mean_thickness: 1, zone_position: 1}, expect: 34}
      road.temperature_difference:
        title: Largest temporary difference between parts that can warm unevenly
        symbol: Δt_p
        unit: delta_degC
        min: 0
        cases:
          - {when: "structure_material == 'steel'", then: 20}
          - {when: "structure_material == 'composite'", then: 10 if parts_joined else 20}
          - {when: "structure_material == 'concrete'", then: 5 if parts_joined else 10}
          - {when: otherwise, refuse: The source gives differences for steel and concrete only.}
        examples:
          - {given: {structure_material: steel, parts_joined: true}, expect: 20}
          - {given: {structure_material: composite}, expect: 20}
          - {given: {structure_material: composite, parts_joined: true}, expect: 10}
          - {given: {structure_material: concrete}, expect: 10}
          - {given: {structure_material: concrete, parts_joined: true}, expect: 5}
      road.concrete_face_temperature_difference:
        title: Largest temporary difference between opposite faces of a concrete part
        unit: delta_degC
        min: 0
        value: 5
      road.expansion_coefficient:
        title: Thermal expansion of steel and concrete
        symbol: α
        unit: 1/delta_degC
        value: 1e-5
