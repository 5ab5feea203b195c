# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
title: Design loads of a road bridge from 1965
project: Continuous concrete bridge, 20 + 30 + 20 m (a fictional example)
code: sou1961
on: 1965

inputs:
  carriageway_width: {value: 7.5, source: Drawing 1}
  carriageway_length: {value: 70, source: Drawing 1}

items:
  Deck:
    title: traffic, wind and temperature
    inputs:
      loaded_length: {value: 30, source: "Drawing 1, middle span"}
      height: {value: 9, source: Drawing 1}
      wind_exposure: normal
      footway_level: raised
      trams: false
      mean_thickness: {value: 600 mm, source: Drawing 2}
      zone_position: {value: 0.25, source: Site map}
      reinforcement_ratio: {value: 0.9, source: Drawing 2}
    analyses:
      lanes: {effects: {model: road.lane_model, spans: [20, 30, 20]}}
      group: {effects: {model: road.heavy_group, spans: [20, 30, 20]}}
    results:
      - road.group_eccentricity
      - road.footway_main_load
      - road.wind_pressure
      - road.traffic_wind_load
      - road.concrete_temperature_rise
      - road.concrete_temperature_fall
      - road.shrinkage_strain

  River pier:
    title: horizontal forces
    inputs:
      curve_radius: {value: 400, source: Road plan}
      bearing: roller
      bearing_reaction: {value: 3900 kN, source: Statical calculation}
      roller_load: {value: 1.2, source: Drawing 4}
      roller_diameter: {value: 200 mm, source: Drawing 4}
      tensile_strength: {value: 52, source: Drawing 4}
      bridge_opening: {value: 25, source: "Drawing 1, half of each span"}
      ice_run: true
      ice_contact_length: {value: 6, source: Drawing 3}
      ice_cover: all_sides
    overrides:
      road.fixed_ice_pressure:
        value: 15
        reason: The code leaves 10 to 20 tf/m to judgement. The ice here is of moderate thickness.
        source: Site report
    results:
      - road.braking_force
      - road.transverse_force
      - road.bearing_friction_force
      - road.fixed_ice_force
      - road.ice_run_force
      - road.cross_stream_force

  Abutment:
    title: earth pressure at the foot of the wall
    inputs:
      bulk_material: Grus
      soil_unit_weight: {value: 1.8, source: "Table 6:1, hard packed gravel"}
      depth: {value: 4, source: Drawing 3}
      surcharge: {value: 1.5, source: "Clause 3:2"}
    results: [road.increased_earth_pressure, building.at_rest_pressure]
