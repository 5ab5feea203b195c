# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  height:
    title: Height of the bridge's highest part above the ground or the mean water level
    symbol: h
    unit: m
    min: 0
  surface_angle: {title: Acute angle between the surface and the wind, symbol: α, unit: deg, min: 0, max: 90}
  wind_exposure:
    title: Exposure of the site to wind
    choices:
      exposed: Specially exposed, such as an open coast
      normal: Neither specially exposed nor specially sheltered
      sheltered: Specially sheltered
  opening_area: {title: Area of the openings in the front truss, symbol: a, unit: m^2, min: 0}
  outline_area: {title: Area within the outline of the front truss, symbol: A, unit: m^2, above: 0}
  clear_spacing: {title: Clear distance between members that stand one behind another, symbol: s, unit: m, min: 0}
  member_height: {title: Whole height of the windward member, symbol: h_0, unit: m, above: 0}
  girders: {title: "Number of equal solid girders, one behind another", symbol: n, type: integer, min: 1}
  trams:
    title: Whether the bridge is meant for trams
    type: boolean
    default: false
    assumed: With trams the band is 3 m high, which gives 50 % more.

clauses:
  - clause: "3:6"
    title: Wind on road bridges
    original_title: Vindlast
    terms: [vindtryck, vindyta, vägbro, fackverk]
    page: 27
    summary: >-
      Wind, suction included, presses on all exposed faces of the bridge with 125 kgf/m² up to a height of 25 m and 175
      from 45 m, times the sine of the angle to the face. Half of it is a movable load. Traffic is a band 2 m high, or 3 m
      with trams, under 100 kgf/m². A girder behind a truss or a solid girder is shielded, and traffic and girders shield
      each other likewise; several solid girders take at most twice the pressure in all. A truss's area may be taken from
      theoretical bar lengths and real widths, without joints, and a built-up member as one. Where it matters, consider
      wind in the plane of a truss, wind that is not horizontal, and resonance. An open movable bridge takes 75 %. Drive
      parts that are loaded only in motion take 50 kgf/m², or 25 with hand drive; on a swing bridge, one arm, the shorter
      if they differ, takes 15 or 10 kgf/m² less. On a specially exposed site, or in special circumstances, the pressure
      is set with the rules for buildings and the values of 2:521.
    rules:
      road.wind_pressure:
        title: Wind pressure on the bridge
        symbol: p
        unit: kgf/m^2
        min: 0
        cases:
          - when: given(wind_exposure) and wind_exposure == 'exposed'
            missing: On a specially exposed site the pressure is set with figure 2:521, which is lost.
          - {when: otherwise, then: "ramp(height, 25, 125, 45, 175)"}
        caveat: Not for a site that is specially exposed to wind.
        cautions:
          - when: given(wind_resonance) and wind_resonance
            kind: scope
            message: The pressure does not cover resonance, which needs its own remedy, such as retuning the structure.
        examples:
          - {given: {height: 10}, expect: 125}
          - {given: {height: 35, wind_exposure: normal}, expect: 150}
          - {given: {height: 60}, expect: 175}
          - {given: {height: 10, wind_exposure: exposed}, error: not_in_source}
      road.inclined_wind_pressure:
        title: Wind pressure at right angles to an oblique face
        symbol: p_α
        unit: kgf/m^2
        formula: road.wind_pressure * sin(surface_angle)
        caveat: The angle is that between the face and the wind. Wind head-on, at 90°, gives road.wind_pressure in full.
        examples:
          - {given: {height: 10, surface_angle: 30}, expect: 62.5}
      road.movable_wind_pressure:
        title: Part of the wind pressure that is a movable load
        unit: kgf/m^2
        formula: road.wind_pressure / 2
        caveat: This half is placed where it is worst, and the other half acts too. It does not concern movable bridges.
        examples:
          - {given: {height: 45}, expect: 87.5}
      road.wind_behind_truss:
        title: Wind pressure on a girder behind a truss
        symbol: p_1
        unit: kgf/m^2
        formula: opening_area / outline_area * road.wind_pressure
        valid:
          - {when: opening_area <= outline_area, reason: The openings lie within the outline.}
        note: For a third girder, give the pressure on the second as road.wind_pressure.
        examples:
          - {given: {height: 10, opening_area: 60, outline_area: 100}, expect: 75}
          - {given: {height: 10, opening_area: 100, outline_area: 60}, error: out_of_range}
      road.wind_behind_solid_girder:
        title: Wind pressure on a girder behind a solid girder
        symbol: p_2
        unit: kgf/m^2
        formula: 0.75 * road.wind_pressure * min(clear_spacing / (2 * member_height), 1)
        examples:
          - {given: {height: 10, clear_spacing: 5, member_height: 2}, expect: 93.75}
          - {given: {height: 10, clear_spacing: 2, member_height: 2}, expect: 46.875}
      road.wind_on_solid_girders:
        title: Wind pressure on all solid girders together, on the exposed area
        symbol: p_tot
        unit: kgf/m^2
        cases:
          - {when: girders == 1, then: road.wind_pressure}
          - when: otherwise
            then: min(road.wind_pressure + (girders - 1) * road.wind_behind_solid_girder, 2 * road.wind_pressure)
            reading:
              status: interpreted
              reason: Every leeward girder is reckoned from the pressure on the first, which is the safer reading.
        examples:
          - {given: {height: 10, girders: 1}, expect: 125}
          - {given: {height: 10, girders: 3, clear_spacing: 2, member_height: 2}, expect: 218.75}
          - {given: {height: 10, girders: 4, clear_spacing: 2, member_height: 2}, expect: 250}
      road.traffic_wind_pressure:
        title: Wind pressure on traffic
        symbol: p_t
        unit: kgf/m^2
        min: 0
        cases:
          - when: given(wind_exposure) and wind_exposure == 'exposed'
            then: 100
            reading: &exposed
              status: uncertain
              reason: >-
                This is the value for an ordinary site. On a specially exposed one the wind pressure is set for the site,
                and the text does not say whether this value rises with it.
          - {when: otherwise, then: 100, caveat: Not for a site that is specially exposed to wind.}
        examples:
          - {given: {}, expect: 100}
          - {given: {wind_exposure: exposed}, expect: 100, warns: [uncertain]}
      road.traffic_wind_height:
        title: Height of the traffic's wind area above the deck
        symbol: h_t
        unit: m
        min: 0
        formula: 3 if trams else 2
        examples:
          - {given: {}, expect: 2}
          - {given: {trams: true}, expect: 3}
      road.traffic_wind_load:
        title: Wind load on unshielded traffic, per metre of bridge
        symbol: w_t
        unit: kgf/m
        formula: road.traffic_wind_pressure * road.traffic_wind_height
        examples:
          - {given: {}, expect: 200}
      road.open_bridge_wind_pressure:
        title: Wind pressure on a movable bridge when it is open
        unit: kgf/m^2
        formula: 0.75 * road.wind_pressure
        caveat: When it is closed, the bridge takes road.wind_pressure in full.
        examples:
          - {given: {height: 45}, expect: 131.25}
      road.drive_wind_pressure:
        title: Wind pressure for drive parts that are loaded only in motion
        symbol: p_d
        unit: kgf/m^2
        min: 0
        cases:
          - when: given(wind_exposure) and wind_exposure == 'exposed'
            then: 25 if drive == 'hand' else 50
            reading: *exposed
          - when: otherwise
            then: 25 if drive == 'hand' else 50
            caveat: Not for a site that is specially exposed to wind.
        examples:
          - {given: {wind_exposure: exposed}, expect: 50, warns: [uncertain]}
          - {given: {}, expect: 50}
          - {given: {drive: hand}, expect: 25}
      road.swing_arm_wind_difference:
        title: Difference in wind pressure between the arms of a swing bridge
        symbol: Δp
        unit: kgf/m^2
        min: 0
        formula: 10 if drive == 'hand' else 15
        examples:
          - {given: {}, expect: 15}
          - {given: {drive: hand}, expect: 10}
      road.swing_short_arm_wind_pressure:
        title: Wind pressure on the shorter arm of a swing bridge in motion
        unit: kgf/m^2
        formula: road.drive_wind_pressure - road.swing_arm_wind_difference
        examples:
          - {given: {}, expect: 35}
          - {given: {drive: hand}, expect: 15}
