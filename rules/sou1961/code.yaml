# yaml-language-server: $schema=../../schemas/code.schema.json
format: 1
id: sou1961
title: "SOU 1961:12: state load regulations of 1960 for buildings, bridges and hydraulic works"
original_title: Statliga belastningsbestämmelser av år 1960 för byggnadsverk
issuer: Kungl. Väg- och vattenbyggnadsstyrelsen and six other state agencies
country: SE
numbering: decimal
replaces:
  - The load provisions of SOU 1938:37, on steel structures
  - The load provisions of SOU 1934:17 and SOU 1957:25, on cement and concrete
description: >-
  The Swedish loads for new and rebuilt buildings, road and railway bridges and hydraulic works, for design by allowable
  stresses. They bound works built by, for or under the control of the state agencies for roads, railways, water power,
  public buildings, telecommunications, shipping and testing. The whole text is held, from the scan by the National
  Library of Sweden, but none of its figures. The printed "kg" and "t" are forces, here kgf and tf. A clause is written
  chapter:number.
added_later:
  rules:
    - actions.kind
    - building.general_reduction_factor
    - building.reduced_column_load
    - rail.loaded_tracks
    - road.footway_line_load
    - road.footway_model
    - road.loads_all_lanes
    - road.single_wheel
    - road.single_wheel_eccentricity
  limits: [rail.impact_at_speed]
  choices: {load_type: [footway]}
