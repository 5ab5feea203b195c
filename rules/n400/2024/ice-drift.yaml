# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  pier_width:
    title: "Pier width, along the bridge, or its diameter"
    symbol: b_p
    unit: m
    above: 0
    succeeds: "hb184:pier_width"
  front_inclination:
    title: Inclination of the pier's front, from the vertical
    symbol: α_v
    unit: deg
    min: 0
    max: 90
    succeeds: hb184:front_inclination
    note: A vertical front has 0, as in hb184. The angle α of N400 is from the horizontal, and is 90° less this.
  nose:
    title: Shape of the pier's nose
    choices: {pointed: Pointed or flat, semicircular: Semicircular or rounded}
    default: pointed
  nose_angle:
    title: Angle at the tip of the nose
    symbol: β
    unit: deg
    above: 0
    max: 180
    note: The whole opening angle, over both faces. A right-angled nose has 90, and a flat front 180.
  wind_speed: {title: Mean wind speed 10 m above the ice, symbol: u_l, unit: m/s, min: 0}
  water_drag:
    title: Drag coefficient between ice and water
    symbol: C_v
    min: 0
    note: "0.01 for smooth ice, to 0.02 for ridged ice."
  air_drag:
    title: Drag coefficient between ice and air
    symbol: C_l
    min: 0
    note: "0.001 for smooth ice, to 0.008 for ridged ice."
  ice_area: {title: Area of ice that current and wind act on, symbol: A_i, unit: m^2, above: 0}
  negligible_ice_momentum:
    title: It is documented that the ice of a slow river has negligible momentum in an ice run
    type: boolean
    default: false

clauses:
  - clause: "5.10.3-1"
    title: Drifting ice as a static load
    original_title: Laster fra drivende isflak
    terms: [islast, drivis, robust pilar, slank pilar, dynamisk lastvirkning]
    change: replace
    earlier: not_held
    page: 164
    summary: >-
      On a robust pier (3.8.4-1), drifting floes may be represented by the equivalent static loads of 5.10.3. For a
      slender pier in a river, the dynamic effects must be studied as well.

  - clause: "5.10.3-2"
    title: Width that the ice meets
    original_title: Laster fra drivende isflak
    terms: [islast, pilarbredde, diameter, skivepilar]
    change: replace
    earlier: not_held
    page: 164
    summary: >-
      The width that the ice meets is the diameter of a circular pier, and the dimension along the bridge of a wall
      pier. It is the input pier_width.

  - clause: "5.10.3-3"
    title: Driving force of current and wind
    original_title: Laster fra drivende isflak
    terms: [islast, drivende kraft, strøm, vind, drag-koeffisient, is-areal, skrudd isdekke]
    change: replace
    earlier: not_held
    page: 165
    summary: >-
      Current and wind drive the ice against the pier with a static force in the direction of drift. For each of water
      and air, take density times drag coefficient times speed squared, and multiply their sum by the area of ice. The
      wind speed is the site's mean at a height of 10 m. Choose adverse combinations of current and wind.
    advice: >-
      Water may be taken as 1000 kg/m³ and air as 1.3 kg/m³. From smooth to ridged ice, the drag coefficient runs from
      0.01 to 0.02 in water and from 0.001 to 0.008 in air. The current may come from measurements, models or
      experience, and the wind from measurements or NS-EN 1991-1-4. Two situations may be checked: the 1-year current
      with the 50-year wind, and the reverse. Judge the area from what lies upstream. It can be a rectangle, with its
      length from local experience and a width of half the distance to the next pier or shore on each side, but some
      piers gather ice from more. Figure 5.10.3-1, which shows the area, is not held.
    rules:
      ice.water_density: {title: Density of water, symbol: ρ_v, unit: kg/m^3, above: 0, force: advice, value: 1000}
      ice.air_density: {title: Density of air, symbol: ρ_l, unit: kg/m^3, above: 0, force: advice, value: 1.3}
      ice.guide_water_drag:
        title: Suggested drag coefficient in water
        force: advice
        interval: {from: 0.01, to: 0.02}
      ice.guide_water_drag_min:
        title: "Suggested drag coefficient in water, lower end"
        force: advice
        interval: {from: 0.01, to: 0.02, take: lower}
      ice.guide_air_drag: {title: Suggested drag coefficient in air, force: advice, interval: {from: 0.001, to: 0.008}}
      ice.guide_air_drag_min:
        title: "Suggested drag coefficient in air, lower end"
        force: advice
        interval: {from: 0.001, to: 0.008, take: lower}
      ice.leading_return_period:
        title: Return period of the leading one of current and wind
        unit: year
        force: advice
        value: 50
      ice.companion_return_period:
        title: Return period of the other of current and wind
        unit: year
        force: advice
        value: 1
      ice.driving_force:
        title: Driving force of current and wind on the ice
        symbol: F_dh,stat
        unit: kN
        min: 0
        formula: >-
          (ice.water_density * water_drag * current_speed ** 2 + ice.air_density * air_drag * wind_speed ** 2) *
          ice_area / 1000
        reading:
          status: reconstructed
          reason: The brackets are lost. Only the sum of both terms times the area is a force.
        caveat: For one pair of current and wind. Check a strong current with a common wind, and the reverse.
        cautions:
          - when: water_drag < 0.01 or air_drag < 0.001
            kind: range
            message: >-
              A drag coefficient is below the advised range, which starts at 0.01 for water_drag and 0.001 for air_drag.
          - when: current_speed == 0 or wind_speed == 0
            kind: scope
            message: >-
              One of current and wind is left out, but they act together. The advice pairs the 50-year value of each
              with the 1-year value of the other.
        examples:
          - given: {current_speed: 0.5, wind_speed: 0, water_drag: 0.01, air_drag: 0.002, ice_area: 40000}
            expect: 100
            warns: [scope]
          - given: {current_speed: 0.5, wind_speed: 25, water_drag: 0.01, air_drag: 0.002, ice_area: 40000}
            expect: 165
          - given: {current_speed: 1, wind_speed: 10, water_drag: 0.002, air_drag: 0.01, ice_area: 1000}
            expect: 3.3
            warns: [range]

  - clause: "5.10.3-4"
    title: Impact of drifting ice
    original_title: Laster fra drivende isflak
    terms: [islast, støtlast, drivis, isgang, pilarfront, vertikalvinkel, åpningsvinkel]
    change: replace
    earlier: not_held
    page: 167
    summary: >-
      Ice that is crushed or broken on the pier gives a load in the direction of drift: its crushing strength times the
      pier's width times its thickness, with three factors. C1 goes by width over thickness: it is 1.75 up to 0.5, 1.0
      at 2 and 0.75 from 4, and linear between. C2 is 1 for a front at 75° or more to the horizontal, 0.5 at 60° or
      less, and linear between. C3 is 0.35 plus 0.0035 a degree of the nose's opening angle, or 0.9 for a rounded nose.
      Both angles are taken at the water level. The product C1·C2 is at least 0.5. Figure 5.10.3-2, which draws the
      angles, is not held.
    advice: >-
      A narrow pier in thick ice takes a high pressure: C1 is 1.5 where the width equals the thickness, and 1.0 at twice
      that. A vertical front crushes the ice and has C2 = 1.0, and a very sloping one bends it and has 0.5. C3 is about
      1.0 for a flat front and 0.67 for a right-angled nose.
    rules:
      ice.width_ratio:
        title: Pier width over ice thickness
        symbol: r
        above: 0
        formula: pier_width / ice.thickness
        examples:
          - {given: {pier_width: 1.5, ice.thickness: 0.6}, expect: 2.5}
      ice.width_factor:
        title: Factor for the pier's width
        symbol: C_1
        above: 0
        succeeds: hb184:ice.width_factor
        cases:
          - {when: ice.width_ratio <= 0.5, then: 1.75}
          - {when: ice.width_ratio < 2.0, then: 2.0 - 0.5 * ice.width_ratio}
          - {when: ice.width_ratio < 4.0, then: 1.25 - 0.125 * ice.width_ratio}
          - {when: otherwise, then: 0.75}
        examples:
          - {given: {pier_width: 0.4, ice.thickness: 1}, expect: 1.75}
          - {given: {pier_width: 1, ice.thickness: 1}, expect: 1.5, note: Printed in the advice.}
          - {given: {pier_width: 2, ice.thickness: 1}, expect: 1.0, note: Printed in the advice.}
          - {given: {pier_width: 3, ice.thickness: 1}, expect: 0.875}
          - {given: {pier_width: 6, ice.thickness: 1}, expect: 0.75}
      ice.front_angle:
        title: Angle of the front to the horizontal
        symbol: α
        unit: deg
        above: 0
        max: 90
        formula: 90 - front_inclination
        reading:
          status: reconstructed
          reason: >-
            The figure is lost. The angle is from the horizontal, since a vertical front has C2 = 1.0, which takes α ≥
            75°.
        valid:
          - when: front_inclination < 90
            reason: >-
              front_inclination is from the vertical, so 90° would be a horizontal front. For a vertical one, give 0.
        cautions:
          - when: front_inclination > 45
            kind: scope
            message: >-
              front_inclination is from the vertical, so this front is flatter than 45°. If you have the angle α of
              N400, which is from the horizontal, give 90° less that: the load may be twice as large.
        examples:
          - {given: {front_inclination: 20}, expect: 70}
          - {given: {front_inclination: 80}, expect: 10, warns: [scope]}
          - {given: {front_inclination: 90}, error: out_of_range}
      ice.slope_factor:
        title: Factor for the inclination of the front
        symbol: C_2
        above: 0
        succeeds: hb184:ice.slope_factor
        cases:
          - {when: ice.front_angle >= 75, then: 1}
          - {when: ice.front_angle > 60, then: ice.front_angle / 30 - 1.5, empirical: true}
          - {when: otherwise, then: 0.5}
        examples:
          - {given: {front_inclination: 15}, expect: 1}
          - {given: {front_inclination: 20}, expect: 0.83333333}
          - {given: {front_inclination: 40}, expect: 0.5}
      ice.nose_factor:
        title: Factor for the shape of the nose
        symbol: C_3
        above: 0
        succeeds: hb184:ice.nose_factor
        cases:
          - {when: "nose == 'semicircular'", then: 0.9}
          - {when: otherwise, then: 0.0035 * nose_angle + 0.35, empirical: true}
        note: The advice rounds 0.98 for a flat front to 1.0, and 0.665 at 90° to 0.67. The formula is used.
        cautions:
          - when: nose == 'pointed' and nose_angle <= 45
            kind: range
            message: >-
              This is a very sharp nose. nose_angle is the whole opening angle in degrees, so two faces at 45° to the
              pier's axis have 90, and a flat front has 180.
        examples:
          - {given: {nose_angle: 45}, expect: 0.5075, warns: [range]}
          - {given: {nose_angle: 90}, expect: 0.665}
          - {given: {nose_angle: 180}, expect: 0.98}
          - {given: {nose: semicircular}, expect: 0.9}
      ice.impact_load:
        title: Impact load along the pier
        symbol: F_dh,imp
        unit: kN
        min: 0
        succeeds: hb184:ice.impact_load
        formula: >-
          max(ice.width_factor * ice.slope_factor, 0.5) * ice.nose_factor * ice.crushing_strength * pier_width *
          ice.thickness
        note: Formula (5.10.3-2). It acts in the direction of drift. In the sea less may govern; see ice.drift_load.
        caveat: It is a static load on a robust pier. A slender pier also needs a dynamic check.
        cautions:
          - when: given(ice.crushing_strength) and ice.crushing_strength < ice.salinity_factor * ice.thaw_strength
            kind: minimum
            message: >-
              The given ice.crushing_strength is below the least of 5.10.1-2. A strength from hb184 does not carry over:
              give ice_breakup instead.
          - when: given(slender_pier) and slender_pier
            kind: scope
            message: The pier is slender, so its dynamic response comes on top of this static load (3.8.4-1, 5.10.3-1).
        examples:
          - given:
              {ice.thickness: 1, pier_width: 1, front_inclination: 0, nose: semicircular, ice_breakup: cold,
               slender_pier: true}
            expect: 3240
            warns: [scope]
          - given: {ice.thickness: 0.8, pier_width: 1.5, front_inclination: 20, nose_angle: 90, ice_breakup: thaw}
            expect: 847.875
          - given: {ice.thickness: 0.5, pier_width: 2, front_inclination: 40, nose: semicircular, ice_breakup: cold}
            expect: 1080
          - given: {ice.thickness: 1, pier_width: 2, front_inclination: 0, nose_angle: 90, ice.crushing_strength: 700}
            expect: 931
            warns: [minimum]

  - clause: "5.10.3-5"
    title: Load from drifting ice
    original_title: Laster fra drivende isflak
    terms: [islast, drivende isflak, sjø, elv, sakteflytende elv, massefart]
    change: replace
    earlier: not_held
    page: 168
    summary: >-
      In the sea, the load in the direction of drift is the smaller of the driving force and the impact load. In a river
      it is the impact load. A slow river may be treated as the sea if it is documented that the ice's momentum in an
      ice run is negligible.
    rules:
      ice.drift_load:
        title: Load from drifting ice, in its direction
        symbol: F_dh
        unit: kN
        min: 0
        succeeds: hb184:ice.drift_load
        cases:
          - when: water == 'sea' or (water == 'slow_river' and negligible_ice_momentum)
            then: min(ice.driving_force, ice.impact_load)
          - when: water == 'lake'
            then: ice.impact_load
            reading:
              status: interpreted
              reason: The text names rivers and the sea. A lake takes the impact load, which is the safe side.
          - {when: otherwise, then: ice.impact_load}
        examples:
          - {given: {water: sea, ice.driving_force: 165, ice.impact_load: 850}, expect: 165}
          - {given: {water: sea, ice.driving_force: 900, ice.impact_load: 850}, expect: 850}
          - {given: {water: river, ice.impact_load: 850}, expect: 850}
          - {given: {water: lake, ice.impact_load: 850}, expect: 850}
          - {given: {water: slow_river, ice.impact_load: 850}, expect: 850}
          - given: {water: slow_river, negligible_ice_momentum: true, ice.driving_force: 165, ice.impact_load: 850}
            expect: 165
