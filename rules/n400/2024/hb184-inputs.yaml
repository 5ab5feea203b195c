# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  # Nothing is computed from these. They are declared so that a case file for hb184 runs, with a warning for each.
  crushing_strength: {title: "Crushing strength for hb184, not used here", unit: kN/m^2, above: 0, optional: true}
  ice_conditions:
    title: Ice conditions for hb184, not used here
    choices: [mild, severe, exceptional]
    optional: true
  snow_depth: {title: "Snow on the ice for hb184, not used here", unit: m, min: 0}
  pack_ice_pressure: {title: "Line load from pack ice for hb184, not used here", unit: kN/m, min: 0}
  span_before: {title: "Span on one side of the pier for hb184, not used here", unit: m, min: 0}
  span_after: {title: "Span on the other side of the pier for hb184, not used here", unit: m, min: 0}
  lowest_daily_temperature:
    title: "Lowest daily mean temperature for hb184, not used here"
    unit: degC
    min: -90
    max: 90
  ice_cover: {title: "Where the fixed ice lies for hb184, not used here", choices: [one_sided, all_sides]}
  ground_acceleration: {title: "Bedrock acceleration in 10,000 years for hb184, not used here", unit: m/s^2, min: 0}
  ground_type: {title: "Ground type for hb184, not used here", choices: [A, B, C]}
  large_or_sensitive: {title: "Large or sensitive bridge for hb184, not used here", type: boolean}
  special_wind_conditions: {title: "Special wind conditions for hb184, not used here", type: boolean}
