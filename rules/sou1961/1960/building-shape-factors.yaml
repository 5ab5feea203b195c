# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  tower_like:
    title: Whether the wind area is more than five times as high as it is wide
    type: boolean
    default: false
    note: If it is not given, wind_area_height and wind_area_width can decide it.
    assumed: One that is more than five times as high as it is wide takes up to twice the wind load.
  wind_area_height: {title: Height of the building's projection across the wind, symbol: H, unit: m, above: 0}
  wind_area_width: {title: Width of the building's projection across the wind, symbol: B, unit: m, above: 0}
  surface:
    title: Kind of surface
    choices: {wall: Wall, roof: Roof}
  diameter: {title: Least width of the round member or building, symbol: d, unit: m, above: 0}
  angle_from_wind:
    title: Angle round a circular plan, from the point that faces the wind
    symbol: β
    unit: deg
    min: 0
    max: 180
  wind_area:
    title: Area of the bars in the windward side of the lattice tower, projected across the wind
    symbol: A
    unit: m^2
    min: 0
  face_area:
    title: Area of the girder's face, or of the truss's bars, in its own plane
    symbol: A_f
    unit: m^2
    min: 0
    note: Not projected across the wind, as the shape factor already holds sin α.

clauses:
  - clause: "2:531"
    title: Closed buildings of ordinary form with plane faces
    original_title: Sluten byggnad med vanlig form och plana begränsningsytor
    terms: [vindlast, formfaktor, formkoefficient, vindsug, lovart, läsida, takås, sekundärkonstruktion]
    page: 15
    summary: >-
      For main members, a face towards the wind has c = 1.2 sin α − 0.4, or 1.6 sin α − 0.4 if the wind area is more than
      five times as high as it is wide. A face away from it has −0.4. These include an inner suction of −0.2; for flat
      roofs see also 2:533. They also hold for equally high lanterns and saw-tooth roofs that stand at least twice their
      height apart, and may fall in proportion for closer ones. For secondary members, such as purlins, rafters and
      studs, positive values are raised by 25 %. Those in a roof, and in the walls of a tower, also take a local suction
      of −0.8. Figures 2:531 a and b, which illustrate this, are lost.
    rules:
      building.is_tower_like:
        title: Whether the building counts as a tower
        type: boolean
        cases:
          - when: not given(tower_like) and (given(wind_area_height) or given(wind_area_width))
            then: wind_area_height > 5 * wind_area_width
          - when: >-
              given(wind_area_height) and given(wind_area_width)
              and not tower_like and wind_area_height > 5 * wind_area_width
            refuse: The wind area is more than five times as high as it is wide, so tower_like cannot be false.
          - {when: otherwise, then: tower_like}
        examples:
          - {given: {}, expect: false}
          - {given: {wind_area_height: 30, wind_area_width: 6}, expect: false}
          - {given: {wind_area_height: 31, wind_area_width: 6}, expect: true}
          - {given: {wind_area_height: 31, wind_area_width: 6, tower_like: false}, error: out_of_range}
      building.windward_shape_factor:
        title: Shape factor of a face towards the wind
        symbol: c
        cases:
          - {when: building.is_tower_like, then: 1.6 * sin(surface_angle) - 0.4}
          - {when: otherwise, then: 1.2 * sin(surface_angle) - 0.4}
        cautions:
          - when: >-
              not (given(surface) and surface == 'wall') and (surface_angle < 15 or (surface_angle < 90 and
              given(roof_slope) and roof_slope < 15))
            kind: scope
            message: >-
              A roof that slopes less than 15° also takes the greater suction of 2:533. See
              building.flat_roof_edge_suction and building.flat_roof_suction.
          - when: >-
              surface_angle < 90 if given(surface) and surface == 'wall' else given(roof_slope) and surface_angle <
              roof_slope
            kind: scope
            message: >-
              The worst direction of the wind counts (2:51). Head-on, surface_angle is 90° for a wall, and the slope for
              a roof.
        examples:
          - {given: {surface_angle: 30}, expect: 0.2}
          - {given: {surface_angle: 90, tower_like: true}, expect: 1.2}
          - {given: {surface_angle: 0, tower_like: false}, expect: -0.4, warns: [scope]}
          - {given: {surface_angle: 30, surface: wall}, expect: 0.2, warns: [scope]}
          - {given: {surface_angle: 30, roof_slope: 60}, expect: 0.2, warns: [scope]}
      building.leeward_shape_factor:
        title: Shape factor of a face away from the wind
        symbol: c_l
        value: -0.4
        cautions:
          - when: given(roof_slope) and roof_slope < 15 and not (given(surface) and surface == 'wall')
            kind: scope
            message: >-
              A roof that slopes less than 15° also takes the greater suction of 2:533. See
              building.flat_roof_edge_suction and building.flat_roof_suction.
      building.internal_shape_factor:
        title: Inner suction that these shape factors already include
        symbol: c_i
        force: information
        value: -0.2
      building.windward_pressure:
        title: Wind load on a face towards the wind
        symbol: p
        unit: kgf/m^2
        formula: building.windward_shape_factor * building.wind_design_pressure
        caveat: For the main members of a closed building. Purlins, rafters and studs take building.secondary_pressure.
        examples:
          - {given: {surface_angle: 30, building.wind_base_pressure: 80}, expect: 16}
      building.leeward_pressure:
        title: Wind load on a face away from the wind
        symbol: p_l
        unit: kgf/m^2
        formula: building.leeward_shape_factor * building.wind_design_pressure
        caveat: >-
          For the main members of a closed building, and not for a flat roof (2:533). Purlins, rafters and studs take
          building.secondary_suction.
        examples:
          - {given: {wind_exposure: sheltered}, expect: -20}
      building.shielding_factor:
        title: Factor on the shape factor of a part that stands close behind another
        symbol: k_s
        min: 0
        formula: min(clear_spacing / (2 * member_height), 1)
        caveat: Take the largest clear distance between the parts.
        examples:
          - {given: {clear_spacing: 3, member_height: 2}, expect: 0.75}
          - {given: {clear_spacing: 9, member_height: 2}, expect: 1}
      building.shielded_windward_shape_factor:
        title: Shape factor of the windward face of a lantern or saw tooth behind another
        formula: building.shielding_factor * building.windward_shape_factor
        examples:
          - {given: {clear_spacing: 3, member_height: 2, surface_angle: 90}, expect: 0.6}
      building.shielded_leeward_shape_factor:
        title: Shape factor of the leeward face of a lantern or saw tooth behind another
        formula: building.shielding_factor * building.leeward_shape_factor
        examples:
          - {given: {clear_spacing: 3, member_height: 2}, expect: -0.3}
      building.secondary_increase:
        title: Increase of positive factors for secondary members
        symbol: Δ
        unit: "%"
        min: 0
        value: 25
      building.secondary_shape_factor:
        title: Shape factor for a secondary member in a face towards the wind
        symbol: c_s
        cases:
          - when: building.windward_shape_factor > 0
            then: building.windward_shape_factor * (1 + building.secondary_increase / 100)
          - {when: otherwise, then: building.windward_shape_factor}
        examples:
          - {given: {surface_angle: 90}, expect: 1}
          - {given: {surface_angle: 0}, expect: -0.4}
      building.secondary_suction_factor:
        title: Shape factor for suction on a secondary member
        symbol: c_s,l
        cases:
          - when: given(surface) and surface == 'roof' and given(roof_slope) and roof_slope < 15
            then: building.flat_roof_edge_factor
            caveat: This is on the outer 2.5 m of a flat roof (2:533). Further in, the factor is −0.8.
          - {when: "given(surface) and surface == 'roof'", then: -0.8}
          - {when: "building.is_tower_like or surface == 'roof'", then: -0.8}
          - {when: otherwise, then: building.leeward_shape_factor}
        caveat: For a closed building. The roof of an open one takes building.open_roof_suction_factor.
        cautions:
          - when: given(surface) and surface == 'roof' and not given(roof_slope)
            kind: assumed
            message: roof_slope was not given, and is taken as 15° or more. A flatter roof takes twice this on its outer 2.5 m.
          - when: not given(surface) and given(roof_slope) and roof_slope < 15
            kind: assumed
            message: surface was not given, and is taken as a wall. This roof takes twice as much on its outer 2.5 m.
        examples:
          - {given: {surface: roof}, expect: -0.8, warns: [assumed]}
          - {given: {surface: roof, roof_slope: 15}, expect: -0.8}
          - {given: {surface: roof, roof_slope: 5}, expect: -1.6}
          - {given: {surface: wall}, expect: -0.4, warns: [assumed]}
          - {given: {surface: wall, tower_like: true}, expect: -0.8}
      building.secondary_pressure:
        title: Wind load on a secondary member in a face towards the wind
        unit: kgf/m^2
        formula: building.secondary_shape_factor * building.wind_design_pressure
        caveat: Also check the member for building.secondary_suction.
        examples:
          - {given: {surface_angle: 90, tower_like: true, building.wind_base_pressure: 80}, expect: 120}
      building.secondary_suction:
        title: Suction on a secondary member
        unit: kgf/m^2
        formula: building.secondary_suction_factor * building.wind_design_pressure
        examples:
          - {given: {surface: roof, building.wind_base_pressure: 80}, expect: -64}
          - {given: {surface: roof, roof_slope: 5, wind_exposure: sheltered}, expect: -80}

  - clause: "2:532"
    title: Open buildings
    original_title: Öppen byggnad
    terms: [vindlast, formfaktor, invändigt tryck, vindsug]
    page: 16
    summary: >-
      Shape factors may come from reliable tests, or from figures 2:532 a and b for buildings open on one or two sides,
      which are lost. Of two values, take the worse for each member. They hold for main members; for flat roofs see also
      2:533. For secondary members positive values are raised by 25 %, and those in a roof also take a local suction of
      −1.2. A roof or wall takes the outer and inner values together, each with its direction, and its separate linings
      take one each.
    rules:
      building.open_outer_shape_factor:
        title: Shape factor of the outer side of a surface in an open building
        symbol: c_e
        missing: Figures 2:532 a and b are lost.
      building.open_inner_shape_factor:
        title: Shape factor of the inner side of a surface in an open building
        symbol: c_i
        missing: Figures 2:532 a and b are lost.
      building.open_shape_factor:
        title: Net shape factor of a roof or wall in an open building, positive inwards
        symbol: c
        formula: building.open_outer_shape_factor - building.open_inner_shape_factor
        cautions:
          - when: given(roof_slope) and roof_slope < 15 and not (given(surface) and surface == 'wall')
            kind: scope
            message: >-
              A roof that slopes less than 15° also takes the greater suction of 2:533. See
              building.flat_roof_edge_suction and building.flat_roof_suction.
        examples:
          - {given: {building.open_outer_shape_factor: -0.4, building.open_inner_shape_factor: 0.8}, expect: -1.2}
          - {given: {}, error: not_in_source}
      building.open_secondary_shape_factor:
        title: Net shape factor for a secondary member in an open building, positive inwards
        symbol: c_s
        formula: >-
          building.open_shape_factor + building.secondary_increase / 100
          * (max(building.open_outer_shape_factor, 0) - max(building.open_inner_shape_factor, 0))
        reading:
          status: interpreted
          reason: "The 25 % is put on each side's value, where positive, before they are joined."
        examples:
          - {given: {building.open_outer_shape_factor: -0.4, building.open_inner_shape_factor: 0.8}, expect: -1.4}
          - {given: {building.open_outer_shape_factor: 0.8, building.open_inner_shape_factor: -0.4}, expect: 1.4}
      building.open_roof_suction_factor:
        title: Local suction on a secondary roof member in an open building
        value: -1.2
        cautions:
          - when: given(roof_slope) and roof_slope < 15 and not (given(surface) and surface == 'wall')
            kind: scope
            message: >-
              A roof that slopes less than 15° also takes the greater suction of 2:533. See
              building.flat_roof_edge_suction and building.flat_roof_suction.

  - clause: "2:533"
    title: Flat roofs
    original_title: Flacka tak
    terms: [vindlast, vindsug, sugning, platt tak, låglutande tak, randzon]
    page: 17
    summary: >-
      A roof that slopes less than 15° takes a suction of c_m = −1.6 on its outermost 2.5 m to windward, together with the
      loads of 2:531 or 2:532 on the rest. If it is worse, take instead c_m = −0.8 on the whole roof.
    rules:
      building.flat_roof_edge_width: {title: Width of the windward strip of a flat roof, unit: m, value: 2.5}
      building.flat_roof_edge_factor:
        title: Shape factor of the windward strip of a flat roof
        symbol: c_m,e
        value: -1.6
        valid: &flat
          - {when: roof_slope < 15, reason: The clause covers roofs that slope less than 15°.}
        examples:
          - {given: {roof_slope: 15}, error: out_of_range}
      building.flat_roof_factor:
        title: Shape factor of the whole of a flat roof, as an alternative
        symbol: c_m
        value: -0.8
        valid: *flat
      building.flat_roof_edge_suction:
        title: Suction on the windward strip of a flat roof
        unit: kgf/m^2
        formula: building.flat_roof_edge_factor * building.wind_design_pressure
        examples:
          - {given: {roof_slope: 5, wind_exposure: sheltered}, expect: -80}
      building.flat_roof_suction:
        title: Suction on the whole of a flat roof, as an alternative
        unit: kgf/m^2
        formula: building.flat_roof_factor * building.wind_design_pressure
        caveat: Also check the greater suction on the windward strip, building.flat_roof_edge_suction.
        examples:
          - {given: {roof_slope: 5, wind_exposure: sheltered}, expect: -40}

  - clause: "2:534"
    title: Eaves
    original_title: Taksprång
    terms: [vindlast, takutsprång, takfot, lyftkraft]
    page: 17
    summary: >-
      Besides the other wind loads, a roof that projects beyond the windward wall takes an upward force at right angles to
      it, with c_m = 1.0.
    rules:
      building.eaves_factor: {title: Shape factor of the added uplift on windward eaves, symbol: c_m, value: 1.0}
      building.eaves_uplift:
        title: Added uplift on windward eaves
        unit: kgf/m^2
        formula: building.eaves_factor * building.wind_design_pressure
        caveat: It is added to the other wind loads on the roof.
        examples:
          - {given: {building.wind_base_pressure: 80}, expect: 80}

  - clause: "2:535"
    title: Free-standing walls and rectangular chimneys
    original_title: Fristående vertikal vägg eller skorsten med rektangulär eller kvadratisk planform
    terms: [vindlast, formfaktor, skärm, mur]
    page: 17
    summary: >-
      A free-standing vertical wall, or a chimney of rectangular plan, has c_m = 1.2 sin α, or 1.6 sin α if its wind area
      is more than five times as high as it is wide.
    rules:
      building.free_wall_factor:
        title: Total shape factor of a free-standing wall or rectangular chimney
        symbol: c_m
        cases:
          - {when: building.is_tower_like, then: 1.6 * sin(surface_angle)}
          - {when: otherwise, then: 1.2 * sin(surface_angle)}
        cautions:
          - &oblique
            when: surface_angle < 90
            kind: scope
            message: The worst direction of the wind counts (2:51). Head-on to an upright face, surface_angle is 90°.
        examples:
          - {given: {surface_angle: 30}, expect: 0.6}
          - {given: {surface_angle: 30, tower_like: true}, expect: 0.8}
          - {given: {surface_angle: 0}, expect: 0, warns: [scope]}
      building.free_wall_pressure:
        title: Total wind load on a free-standing wall or rectangular chimney
        unit: kgf/m^2
        formula: building.free_wall_factor * building.wind_design_pressure
        examples:
          - {given: {surface_angle: 90, wind_exposure: sheltered}, expect: 60}
          - {given: {surface_angle: 90, wind_exposure: sheltered, tower_like: true}, expect: 80}

  - clause: "2:536"
    title: Round buildings and members
    original_title: Byggnad eller byggnadsdel med cirkulär planform eller tvärsektion
    terms: [vindlast, formfaktor, cylinder, skorsten, cistern, lina, stag]
    page: 17
    summary: >-
      A thick round structure, such as a gas holder or chimney, has c_m = 0.7, and a thin one, such as a rope or stay,
      1.2. It is thick if d·√q exceeds 1, with d in m and q in kgf/m².
    advice: >-
      For the wall of a round building, or a semicircular vault, also consider how the load varies round it: c is
      1.5 cos 2β − 0.5 up to 135° from the wind, and −0.5 beyond.
    rules:
      building.round_member_factor:
        title: Total shape factor of a round building or member
        symbol: c_m
        formula: 0.7 if diameter * sqrt(building.wind_base_pressure) > 1 else 1.2
        empirical: true
        examples:
          - {given: {diameter: 0.1, building.wind_base_pressure: 100}, expect: 1.2}
          - {given: {diameter: 0.15, wind_exposure: sheltered}, expect: 0.7}
      building.round_member_load:
        title: Wind load on a round building or member, per metre
        unit: kgf/m
        formula: building.round_member_factor * building.wind_design_pressure * diameter
        reading:
          status: interpreted
          reason: The text does not say which area the factor acts on. It is taken as the projection across the wind.
        examples:
          - {given: {diameter: 2, building.wind_base_pressure: 100}, expect: 140}
      building.cylinder_shape_factor:
        title: Shape factor at a point on a round wall or vault
        symbol: c
        force: advice
        cases:
          - {when: angle_from_wind <= 135, then: 1.5 * cos(2 * angle_from_wind) - 0.5}
          - {when: otherwise, then: -0.5}
        examples:
          - {given: {angle_from_wind: 0}, expect: 1}
          - {given: {angle_from_wind: 90}, expect: -2}
          - {given: {angle_from_wind: 160}, expect: -0.5}
      building.cylinder_pressure:
        title: Wind load at a point on a round wall or vault
        unit: kgf/m^2
        force: advice
        formula: building.cylinder_shape_factor * building.wind_design_pressure
        examples:
          - {given: {angle_from_wind: 30, building.wind_base_pressure: 100}, expect: 25}

  - clause: "2:537"
    title: Lattice towers, trusses and solid girders
    original_title: Fackverkstorn, fackverksbalk och massivbalk m. m.
    terms: [vindlast, formfaktor, fackverk, mast, byggnadsställning]
    page: 18
    summary: >-
      An open lattice tower or scaffold, rectangular or an equilateral triangle in plan, takes c_m = 2.8 in all, on the
      bars of its windward side. A single or windward truss or girder, and any unshielded part of the others, has
      1.6 sin α. A shielded one has 1.2 sin α at a clear distance of at least twice the windward one's height, and less in
      proportion when closer. The values suppose flat-sided bars with 1.6 sin α; a built-up member may count as one. Half
      of the load is a movable uniform load, split as in 1:1 where that is worse.
    advice: Also consider the component of the wind in the plane of a lattice.
    rules:
      building.lattice_tower_factor: {title: Total shape factor of a lattice tower, symbol: c_m, min: 0, value: 2.8}
      building.lattice_tower_force:
        title: Total wind force on a lattice tower
        unit: kgf
        formula: building.lattice_tower_factor * building.wind_design_pressure * wind_area
        caveat: Half of it is a movable load, placed where it is worst.
        examples:
          - {given: {wind_area: 5, building.wind_base_pressure: 100}, expect: 1400}
      building.girder_factor:
        title: Total shape factor of an unshielded truss, girder or flat-sided bar
        symbol: c_m
        formula: 1.6 * sin(surface_angle)
        cautions:
          - *oblique
        examples:
          - {given: {surface_angle: 30}, expect: 0.8}
      building.shielded_girder_factor:
        title: Total shape factor of a truss or girder behind another
        symbol: c_m,2
        formula: 1.2 * sin(surface_angle) * building.shielding_factor
        cautions:
          - *oblique
        examples:
          - {given: {surface_angle: 90, clear_spacing: 4, member_height: 2}, expect: 1.2}
          - {given: {surface_angle: 30, clear_spacing: 1, member_height: 2}, expect: 0.15}
      building.girder_force:
        title: Wind force at right angles to an unshielded truss or girder
        unit: kgf
        formula: building.girder_factor * building.wind_design_pressure * face_area
        caveat: Half of it is a movable load, placed where it is worst.
        examples:
          - {given: {surface_angle: 90, face_area: 5, building.wind_base_pressure: 100}, expect: 800}
          - {given: {surface_angle: 30, face_area: 10, building.wind_base_pressure: 100}, expect: 800}
      building.movable_wind_share: {title: Share of this wind load that is a movable load, min: 0, max: 1, value: 0.5}
