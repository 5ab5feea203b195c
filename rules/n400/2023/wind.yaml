# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  gust_speed_50:
    title: "Gust speed at the roadway's highest point, with a return period of 50 years"
    symbol: "v_p,50"
    unit: m/s
    above: 0

clauses:
  - clause: "5.6.6-2"
    title: Wind with traffic
    original_title: Grensetilstander og lastkombinasjoner
    terms: [vindlast, trafikklast, kastvindhastighet, vindflate, kjøretøy, samtidighet]
    change: replace
    earlier: not_held
    page: 155
    summary: >-
      Check a road bridge for wind together with traffic, in the ultimate and serviceability limit states. The gust
      speed at the roadway's highest point is 35 m/s, or that of the 50-year wind if it is lower. In classes I and II
      the vehicles form a band 2.0 m high from the roadway, with nothing added for the railings. In class III the band
      is 2.0 m high from 0.2 m above the roadway, the vehicles are 2.0 m wide in each lane, and the force coefficients
      come from simulation or a section model. Choose the length of the band and of the traffic load, and in class III
      the number and place of the lanes, for the worst total effect. A separate foot and cycle bridge needs no such
      check.
    rules:
      wind.max_gust_with_traffic:
        title: Greatest gust speed that acts with traffic
        symbol: "v_p,max"
        unit: m/s
        above: 0
        value: 35
      wind.gust_with_traffic:
        title: Gust speed that acts with traffic
        symbol: v_p
        unit: m/s
        cases:
          - when: given(gust_speed_50)
            then: min(wind.max_gust_with_traffic, gust_speed_50)
            caveat: gust_speed_50 must be the gust at the roadway, which is well above the basic and the mean speed.
          - {when: otherwise, then: wind.max_gust_with_traffic, note: A lower gust_speed_50 would take its place.}
        examples:
          - {expect: 35}
          - {given: {gust_speed_50: 42}, expect: 35}
          - {given: {gust_speed_50: 31}, expect: 31}
      wind.vehicle_height: {title: Height of the vehicles' wind area, unit: m, value: 2.0}
      wind.vehicle_clearance:
        title: "Height of that area's lower edge over the roadway, in class III"
        unit: m
        value: 0.2
      wind.vehicle_width: {title: "Width of the vehicles in each lane, in class III", unit: m, value: 2.0}
