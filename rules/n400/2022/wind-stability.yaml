# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  strouhal_number: {title: Strouhal number of the section in wind, symbol: St, above: 0, note: On the reference depth.}
  structure_type:
    title: Type of structure, for its damping
    choices_from: {table: 5.6.7-1-damping.csv, key: structure, title: description}
  direction_probability: {title: Probability that the mean wind lies in the sector, symbol: P_φ, min: 0, max: 1}
  critical_wind_speed:
    title: Lowest critical wind speed of all four kinds of instability
    symbol: V_crit
    unit: m/s
    above: 0
  mean_wind_speed_500:
    title: Mean wind speed at the reference position, with a return period of 500 years
    symbol: V_m,500
    unit: m/s
    above: 0
  vertical_frequency: {title: Lowest natural frequency across the wind, symbol: n_z, unit: Hz, above: 0}
  torsional_frequency: {title: Lowest natural frequency in torsion, symbol: n_θ, unit: Hz, above: 0}
  modal_mass: {title: Equivalent modal mass on a unit length, symbol: m_z, unit: kg/m, above: 0}
  modal_inertia: {title: Equivalent modal mass moment on a unit length, symbol: m_θ, unit: kg*m^2/m, above: 0}
  modal_damping:
    title: "Damping of the mode across the wind, of the critical"
    symbol: ξ_z
    unit: "%"
    above: 0
    max: 100

clauses:
  - clause: "5.6.7-1"
    title: Vortex shedding
    original_title: Hvirvelavløsningssvingninger
    terms: [hvirvelavløsning, virvelavløsning, svingninger, Strouhals tall, resonans]
    page: 155
    summary: Assess every bridge for vibration from vortex shedding.
    advice: >-
      Vortices that form on alternate sides give a fluctuating force across the wind, and a twisting moment. Their
      frequency is the mean speed times the Strouhal number, over the reference depth. Vibration can arise in a range
      round each speed at which that equals a natural frequency, so consider each such speed.
    rules:
      wind.shedding_frequency:
        title: Frequency of vortex shedding
        symbol: n_s
        unit: Hz
        force: advice
        formula: wind.mean_speed * strouhal_number / reference_depth
        reading: &fraction {status: reconstructed, reason: The fraction bar is lost. Dimensions settle it.}
        examples:
          - {given: {wind.mean_speed: 20, strouhal_number: 0.15, reference_depth: 3}, expect: 1}
      wind.resonant_speed:
        title: Wind speed at which shedding meets a natural frequency
        symbol: V_r
        unit: m/s
        min: 0
        force: advice
        formula: frequency * reference_depth / strouhal_number
        reading: *fraction
        examples:
          - {given: {frequency: 0.5, strouhal_number: 0.15, reference_depth: 3}, expect: 10}

  - clause: "5.6.7-2"
    title: Effects of vortex shedding
    original_title: Hvirvelavløsningssvingninger
    terms: [hvirvelavløsning, virvelavløsning, konstruksjonsdemping, dempingsforhold, lavturbulent]
    page: 156
    summary: >-
      In class III, base the effects of vortex shedding on data from the field or a wind tunnel. Calculate them for a
      smooth wind, with a turbulence intensity under 0.05. The structure's damping, of the critical, is 0.2 % for
      suspension and cable-stayed bridges, 0.4 % for steel, 0.6 % for composite, 0.8 % for uncracked and 1.6 % for
      cracked concrete, and 1.25 % for timber.
    rules:
      wind.shedding_intensity_limit:
        title: Turbulence intensity that the wind field must stay under
        symbol: I_u
        value: 0.05
      wind.structural_damping:
        title: Damping of the structure under vortex shedding
        symbol: ξ
        unit: "%"
        lookup: {table: 5.6.7-1-damping.csv, title: Table 5.6.7-1, result: damping, match: {structure: structure_type}}
        examples:
          - {given: {structure_type: cable_supported}, expect: 0.2}
          - {given: {structure_type: timber}, expect: 1.25}

  - clause: "5.6.7-3"
    title: Fatigue from vortex shedding
    original_title: Hvirvelavløsningssvingninger
    terms: [hvirvelavløsning, virvelavløsning, utmatting, årlig sannsynlighet, vindretning]
    page: 156
    summary: >-
      For fatigue from vortex shedding, find the yearly probability that the mean wind lies both in a sector and in the
      range round a resonant speed. It is 2·ε0·r²·exp(−r²) times the probability of the sector, where r is the resonant
      speed over the speed at the peak of the distribution, and ε0 describes the range.
    advice: >-
      Unless another value is documented, ε0 is 0.3. The speed at the peak is a fifth of the mean speed over 600 s, at
      the return period, where the shedding has its greatest effect, such as at mid-span or the top of a tower. Find the
      sector's probability from nearby weather stations. It reaches 15° to each side, unless another angle suits better.
    rules:
      wind.bandwidth_factor:
        title: Width of the range of speeds that excite
        symbol: ε_0
        min: 0
        force: advice
        value: 0.3
      wind.sector_half_angle: {title: Reach of the sector to each side, symbol: Δφ, unit: deg, force: advice, value: 15}
      wind.most_frequent_speed:
        title: Mean wind speed at the peak of the distribution
        symbol: V_m
        unit: m/s
        above: 0
        force: advice
        formula: wind.mean_speed / 5
        reading: &standard
          status: reconstructed
          reason: The layout is lost. Dimensions and the standard form settle it.
        examples:
          - {given: {wind.mean_speed: 40}, expect: 8}
      wind.shedding_probability:
        title: Yearly probability of vibration from vortex shedding
        symbol: P
        min: 0
        formula: >-
          2 * wind.bandwidth_factor * (wind.resonant_speed / wind.most_frequent_speed) ** 2 * exp(-((wind.resonant_speed
          / wind.most_frequent_speed) ** 2)) * direction_probability
        reading:
          status: reconstructed
          reason: >-
            The brackets are lost. This is a Rayleigh density times the width of the range, which is the standard form.
        examples:
          - {given: {wind.resonant_speed: 12, wind.mean_speed: 40, direction_probability: 0.2}, expect: 0.028457791}

  - clause: "5.6.8-1"
    title: Safety against instability
    original_title: Kontroll av instabilitetsfenomen i vindlastklasse III
    terms: [instabilitet, kritisk vindhastighet, vindlastklasse III, flutter]
    page: 157
    summary: >-
      In class III, the critical wind speed divided by 1.6 must be at least the mean speed over 600 s with a return
      period of 500 years. Take that speed at the reference position, such as the mean height of the deck's shear centre
      above the terrain.
    advice: >-
      The critical speed is the notional limit at which the total damping or stiffness is zero. Near it the bridge moves
      a great deal, mainly through its interaction with the flow.
    rules:
      wind.stability_factor: {title: Partial factor on the critical wind speed, symbol: γ_Vcrit, above: 0, value: 1.6}
      wind.stability_return_period:
        title: Return period of the wind in the check of stability
        symbol: R
        unit: year
        value: 500
      wind.stability_utilisation:
        title: Utilisation against aerodynamic instability
        symbol: η
        check: true
        formula: wind.stability_factor * mean_wind_speed_500 / critical_wind_speed
        reading: *fraction
        caveat: >-
          The critical speed must be shown in a wind tunnel (5.6.8-2), and be the lowest of the four kinds (5.6.8-3).
        examples:
          - {given: {mean_wind_speed_500: 40, critical_wind_speed: 80}, expect: 0.8}

  - clause: "5.6.8-2"
    title: Showing the critical wind speed
    original_title: Kontroll av instabilitetsfenomen i vindlastklasse III
    terms: [kritisk vindhastighet, vindtunnel, seksjonsmodell, flutterderiverte]
    page: 157
    summary: >-
      Document the critical wind speed by tests of a section model in a wind tunnel. Calculate it in the frequency
      domain as well, with the aerodynamic derivatives from those tests.

  - clause: "5.6.8-3"
    title: Four kinds of instability
    original_title: Kontroll av instabilitetsfenomen i vindlastklasse III
    terms: [instabilitet, galloping, statisk divergens, klassisk flutter, torsjonsinstabilitet, Selbergs formel]
    page: 158
    summary: >-
      Check galloping, static divergence, classical flutter that couples vertical and torsional motion, and torsional
      instability.
    advice: >-
      Galloping is motion across the wind, in a section whose lift coefficient has a negative slope. Static divergence
      comes when the wind's twisting cancels the torsional stiffness. Each has a formula for its critical speed, and
      classical flutter may be estimated by Selberg's formula. The equivalent modal mass is the mean of the mass on a
      unit length, weighted by the square of the mode shape. Torsional instability can arise only where the derivative
      A2* is positive.
    rules:
      wind.galloping_slope:
        title: Slope of the force across the wind
        symbol: a_G
        force: advice
        formula: lift_slope + reference_depth / reference_width * drag_coefficient
        reading: *standard
        examples:
          - {given: {lift_slope: -3, reference_depth: 2, reference_width: 10, drag_coefficient: 1.5}, expect: -2.7}
      wind.galloping_speed:
        title: Critical wind speed for galloping
        symbol: V_crit
        unit: m/s
        force: advice
        valid:
          - {when: wind.galloping_slope < 0, reason: A section gallops only where this slope is negative.}
        formula: >-
          8 * pi * vertical_frequency * modal_mass * modal_damping / 100 / (wind.air_density * reference_width *
          -wind.galloping_slope)
        reading:
          status: reconstructed
          reason: The brackets are lost. With the minus sign on both terms of the slope, it is Den Hartog's criterion.
        caveat: &one_of_four One of four kinds of instability. In class III the critical speed must be shown in a wind tunnel.
        examples:
          - given:
              {vertical_frequency: 0.5, modal_mass: 10000, modal_damping: 0.5, reference_width: 10,
               wind.galloping_slope: -2}
            expect: 25.132741
          - {given: {wind.galloping_slope: 1}, error: out_of_range}
      wind.divergence_speed:
        title: Critical wind speed for static divergence
        symbol: V_crit
        unit: m/s
        force: advice
        valid:
          - {when: moment_slope > 0, reason: A section diverges only where the moment coefficient rises with the angle.}
        formula: >-
          2 * pi * reference_width * torsional_frequency * sqrt(2 * modal_inertia / (wind.air_density * reference_width
          ** 4 * moment_slope))
        reading:
          status: reconstructed
          reason: The root sign is lost. With it, the wind's moment at this speed equals the torsional stiffness.
        caveat: *one_of_four
        examples:
          - given: {reference_width: 20, torsional_frequency: 0.4, modal_inertia: 400000, moment_slope: 1}
            expect: 100.53096
      wind.gyration_radius:
        title: Radius of gyration of the section
        symbol: r
        unit: m
        above: 0
        force: advice
        formula: sqrt(modal_inertia / modal_mass)
        reading: {status: reconstructed, reason: "The root sign is lost. Only with it is the radius a length."}
        examples:
          - {given: {modal_inertia: 360000, modal_mass: 10000}, expect: 6}
      wind.flutter_speed:
        title: Critical wind speed for classical flutter, by Selberg's formula
        symbol: V_crit
        unit: m/s
        force: advice
        valid:
          - when: vertical_frequency < torsional_frequency
            reason: The formula needs a torsional frequency above the vertical.
        formula: >-
          3.7 * reference_width * torsional_frequency * sqrt(modal_mass * wind.gyration_radius / (wind.air_density *
          reference_width ** 3) * (1 - (vertical_frequency / torsional_frequency) ** 2))
        reading:
          status: reconstructed
          reason: The root sign and brackets are lost. The standard form of Selberg's formula settles them.
        caveat: *one_of_four
        examples:
          - given:
              {reference_width: 20, torsional_frequency: 0.5, vertical_frequency: 0.3, modal_inertia: 360000,
               modal_mass: 10000}
            expect: 72.504896

  - clause: "5.6.8-4"
    title: Flutter in several modes
    original_title: Kontroll av instabilitetsfenomen i vindlastklasse III
    terms: [flutter, egensvingeform, slank bru, frekvensavhengige lastkoeffisienter]
    page: 159
    summary: >-
      For an especially slender bridge, study whether more than one vertical mode takes part in flutter, with load
      coefficients that depend on the frequency.

  - clause: "5.6.8-5"
    title: Instability of single members
    original_title: Kontroll av instabilitetsfenomen i vindlastklasse III
    terms: [instabilitet, galloping, kabler, fagverksstaver]
    page: 159
    summary: >-
      Check single members too, such as cables and slender truss bars, for instability, and for galloping above all.
