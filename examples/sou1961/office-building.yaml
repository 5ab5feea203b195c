# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
title: Design loads of an office building from 1963
project: Five office floors over a garage, in southern Sweden (a fictional example)
code: sou1961
on: 1963

inputs:
  building_type: office
  wind_resonance: false

items:
  Office floor:
    inputs:
      use: office
      material: Betong, armerad
      thickness: {value: 180 mm, source: Drawing K2}
    results: [material.area_weight, building.imposed_load, building.point_load, building.stair_load]

  Column:
    title: under five office floors
    inputs: {use: office, storeys: 5}
    results: [building.reduced_imposed_load]

  Garage floor:
    inputs: {use: street_car_garage, vehicle: car}
    results: [building.imposed_load, building.axle_load, building.load_sign_required]

  Roof:
    inputs:
      snow_region: south
      roof_slope: {value: 10, source: Drawing A5}
      snow_depth: {value: 0.8, source: "Drawing A5, beside the lift housing"}
      wind_exposure: {value: sheltered, source: "Site plan, among taller blocks"}
    results:
      - building.snow_load
      - building.snow_pocket_load
      - building.flat_roof_edge_suction
      - building.flat_roof_suction

  Facade:
    inputs:
      surface_angle: 90
      wind_area_height: {value: 18, source: Drawing A3}
      wind_area_width: {value: 42, source: Drawing A3}
      wind_exposure: {value: sheltered, source: "Site plan, among taller blocks"}
    results: [building.windward_pressure, building.leeward_pressure, building.secondary_pressure]
