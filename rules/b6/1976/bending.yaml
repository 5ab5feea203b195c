# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  cladding: {title: Profiled sheet or the like in a roof or wall, type: boolean, default: false}
  section_modulus: {title: Effective section modulus, symbol: W_ef, unit: mm^3, above: 0}
  section_moment:
    title: Allowable moment of the whole section, from a section analysis or tests
    symbol: M_sall
    unit: N*mm
    above: 0
  bending_moment: {title: "Bending moment, as a magnitude", symbol: M, unit: N*mm, min: 0}
  angle_section: {title: The section is an angle, type: boolean}
  laterally_supported: {title: "The member cannot buckle laterally: it is braced, or closed", type: boolean}
  lateral_buckling_stress:
    title: Elastic lateral buckling stress, from a handbook
    symbol: σ_kel
    unit: N/mm^2
    above: 0

clauses:
  - clause: "4.2.1"
    title: Allowable bending moment
    original_title: Tillåtet böjningsmoment
    terms: [taivutusmomentti]
    summary: >-
      In pure bending the allowable moment is f_y W_ef / s, with s = 1.55 in general and 1.40 for profiled sheet or the
      like in roofs and walls. Find W_ef with the yield stress at the compressed edge, or with the lower stress that is
      there when the edge in tension yields first.
    rules:
      bending.safety_factor:
        title: Safety factor in bending
        symbol: s
        above: 0
        cases:
          - {when: cladding, then: 1.40}
          - when: otherwise
            then: 1.55
            reading:
              status: reconstructed
              reason: >-
                The scan has 1.66, but it turns 5 into 6 elsewhere too. Clause 4.2.3.1 pairs 1.55 with the same 1.40 in
                the same words, and 4.1.5 uses 1.55.
        examples:
          - {given: {}, expect: 1.55}
          - {given: {cladding: true}, expect: 1.4}
      bending.factor_suits_member:
        title: Whether the safety factor is the one for members
        type: boolean
        formula: not cladding
        note: >-
          With cladding set, it has the safety factor 1.40, which is for profiled sheets and the like, such as cassettes.
          A purlin or a stud takes 1.55, and carries 10 % less: give cladding=false.
        examples:
          - {given: {cladding: true}, expect: false}
      bending.allowable_moment:
        title: Allowable moment
        symbol: M_sall
        unit: N*mm
        above: 0
        formula: steel.yield_strength * section_modulus / bending.safety_factor
        cautions:
          - when: given(span) and flange.may_be_short_beam
            kind: scope
            message: >-
              This is, or may be, a short beam under point loads (4.1.3). Its flanges are then less effective, by a
              formula that is lost, so the true capacity may be lower.
          - when: given(bend_radius) and given(thickness) and bend_radius > corner.max_radius
            kind: scope
            message: The rules hold only for an inner bend radius of at most 10 t and 12 mm (3.7.4).
        caveat: Unstiffened parts in compression (4.2.3.2) and lateral buckling (4.2.3.3) can allow less than f_y W_ef / s.
        examples:
          - {given: {yield_strength: 310, section_modulus: 10000}, expect: 2000000}
          - {given: {yield_strength: 350, section_modulus: 10000, cladding: true}, expect: 2500000}
      bending.section_capacity:
        title: Allowable moment of the section
        symbol: M_sall
        unit: N*mm
        above: 0
        cases:
          - {when: given(section_moment), then: section_moment}
          - {when: "flat_parts == 'stiffened'", then: bending.allowable_moment}
          - {when: otherwise, then: "min(bending.allowable_moment, bending.unstiffened_moment)"}
        reading:
          status: interpreted
          reason: >-
            Clause 4.2.1 has f_y W_ef / s alone. The stress limit of 4.2.3.2 holds as well, so the lower moment is
            taken.
        cautions:
          - when: given(section_moment) and given(span) and flange.may_be_short_beam
            kind: scope
            message: >-
              This is, or may be, a short beam under point loads (4.1.3). Its flanges are then less effective, by a
              formula that is lost, so the true capacity may be lower.
          - when: >-
              given(section_moment) and given(section_modulus) and steel.has_strength and section_moment > 1.001 *
              steel.yield_strength * section_modulus / bending.safety_factor
            kind: range
            message: >-
              section_moment is more than section_modulus allows. Unless it comes from tests, check that both are for the
              same sign of bending.
          - when: given(web_height) and given(thickness) and web.slenderness > 250
            kind: scope
            message: No flat web may be more than 250 times as high as thick (3.7.2.3).
          - when: >-
              given(flat_width) and given(thickness) and (between_webs or multiply_stiffened or given(edge_stiffener)) and
              flange.width_ratio_check > 1
            kind: scope
            message: The flange is wider than 3.7.2.1 allows for its edges.
          - when: >-
              given(flange_projection) and given(beam_depth) and given(mean_flange_stress) and given(thickness) and
              flange.curling_check > 1
            kind: scope
            message: The flange curls more than is accepted (3.7.2.2).
          - &free_edge
            when: >-
              not given(section_moment) and given(flat_parts) and flat_parts == 'stiffened' and given(edge_stiffener) and
              edge_stiffener == 'none'
            kind: scope
            message: >-
              flat_parts is given as stiffened, but a flange has a free edge. If that is compressed, it allows less
              (4.2.3.2): give flat_parts=mixed and unstiffened_stress.
          - when: >-
              given(lip_depth) and given(flat_width) and given(thickness) and steel.has_strength and given(flat_parts)
              and flat_parts == 'stiffened' and not between_webs and (plate.width_ratio > 60 or stiffener.lip_check > 1)
            kind: scope
            message: flat_parts is given as stiffened, but the lip does not stiffen so wide a flange (3.7.3.1).
        examples:
          - {given: {section_moment: 1500000}, expect: 1500000}
          - {given: {yield_strength: 310, section_modulus: 10000, flat_parts: stiffened}, expect: 2000000}
          - {given: {yield_strength: 310, section_modulus: 10000, flat_parts: mixed, unstiffened_stress: 120}, expect: 1200000}
      bending.utilisation:
        title: Bending
        check: true
        valid:
          - {when: structure.is_covered, reason: A dynamically loaded structure needs a study of its own (1.2.2).}
          - {when: bend_radius <= corner.max_radius, reason: The inner bend radius is at most 10 t and 12 mm (3.7.4).}
        cases:
          - {when: laterally_supported, then: bending_moment / bending.section_capacity}
          - when: otherwise
            then: bending_moment / min(bending.section_capacity, bending.lateral_allowable_stress * section_modulus)
        reading:
          status: interpreted
          reason: >-
            Clause 4.2.3.3 limits the largest stress, which is taken as the moment over the effective section modulus.
        cautions:
          - when: 0 < bending_moment < 1000
            kind: range
            message: bending_moment is under 1000 N*mm. If you meant kN*m, write that unit after the number.
        caveat: Bending alone. It interacts with a reaction (4.2.2.2), with shear (4.2.4.2) and with compression (4.2.5.3).
        examples:
          - {given: {bending_moment: 1200000, section_moment: 1500000, laterally_supported: true}, expect: 0.8}
          - given:
              {bending_moment: 600000, section_moment: 1500000, laterally_supported: false, section_modulus: 10000,
               yield_strength: 300, lateral_buckling_stress: 150}
            expect: 0.8
          - {given: {bending_moment: 1, section_moment: 2, laterally_supported: true, loading: dynamic}, error: out_of_range}
          - given: {bending_moment: 1, section_moment: 2, laterally_supported: true, thickness: 1, bend_radius: 11}
            error: out_of_range

  - clause: "4.2.3.1"
    title: Basic allowable stresses
    original_title: Grundvärden för tillåtna spänningar
    terms: [sallittu jännitys]
    summary: >-
      No normal stress may exceed f_y / s, with s = 1.55 in general and 1.40 for profiled sheet or the like in roofs and
      walls. The mean shear stress has a basic limit too. The limits of 4.2.3.2 to 4.2.4 apply as well.
    rules:
      stress.safety_factor:
        title: Safety factor on normal stress
        symbol: s
        above: 0
        formula: 1.40 if cladding else 1.55
        examples:
          - {given: {cladding: true}, expect: 1.4}
      stress.allowable:
        title: Basic allowable normal stress
        symbol: σ_sall
        unit: N/mm^2
        above: 0
        formula: steel.yield_strength / stress.safety_factor
        examples:
          - {given: {yield_strength: 310}, expect: 200}
          - {given: {yield_strength: 350, cladding: true}, expect: 250}
      stress.allowable_shear:
        title: Basic allowable shear stress
        symbol: τ_sall,0
        unit: N/mm^2
        above: 0
        formula: steel.yield_strength / 2.5
        reading:
          status: uncertain
          reason: >-
            The divisor is damaged both here and in 4.2.4.1, and could be 2.25, 2.35 or 2.5. The one that gives the lowest
            stress is used.
        examples:
          - {given: {yield_strength: 320}, expect: 128, warns: [uncertain]}

  - clause: "4.2.3.2"
    title: Allowable compression in an unstiffened flat part
    original_title: Tillåten tryckspänning för den oförstyvade plandelen
    terms: [puristusjännitys, lommahdus]
    summary: >-
      Up to a width ratio of 170/√f_y the basic stress is allowed (a). It then falls linearly: to a ratio of 385/√f_y if
      f_y is at least 240 N/mm² (b1), and otherwise to 25 (b2). From 385/√f_y to 25 it follows elastic buckling (c). From
      25 to 60, angles stay on that curve and other profiles follow a straight line (d).
    rules:
      plate.unstiffened_allowable_stress:
        title: Allowable compressive stress of an unstiffened part
        symbol: σ_csall
        unit: N/mm^2
        above: 0
        empirical: true
        valid:
          - {when: plate.width_ratio <= 60, reason: An unstiffened part in compression has a width ratio of at most 60.}
          - {when: steel.yield_strength >= 1.55 * 66.0, reason: For so weak a steel the curve would rise above the basic stress.}
        cases:
          - {when: plate.width_ratio <= 170 / sqrt(steel.yield_strength), then: stress.allowable}
          - when: steel.yield_strength >= 240 and plate.width_ratio <= min(385 / sqrt(steel.yield_strength), 25)
            then: steel.yield_strength * (0.935 - plate.width_ratio * sqrt(steel.yield_strength) / 586)
            reading:
              status: reconstructed
              reason: The divisor is illegible. Meeting case a at one end and case c at the other both need 586 to 587.
          - when: steel.yield_strength < 240 and plate.width_ratio <= 25
            then: >-
              steel.yield_strength / 1.55 - (plate.width_ratio - 170 / sqrt(steel.yield_strength))
              * (steel.yield_strength / 1.55 - 66.0) / (25 * (1 - 6.80 / sqrt(steel.yield_strength)))
            reading:
              status: reconstructed
              reason: The layout is lost. The legible 170, 1.55, 66.0, 25 and 6.80 make a straight line from case a to 66.0 at 25.
          - when: plate.width_ratio <= 25
            then: 0.413e5 / plate.width_ratio ** 2
            reading: {status: reconstructed, reason: "The exponent is garbled. 10⁵ gives 66.1 at 25, beside the 66.0 of case b2."}
          - when: angle_section
            then: 0.413e5 / plate.width_ratio ** 2
            reading:
              status: reconstructed
              reason: Only the squared ratio under the line is left. The numerator of case c is the one that joins at 25.
          - when: otherwise
            then: 102 - 1.446 * plate.width_ratio
            reading: {status: reconstructed, reason: "The decimal comma is lost. 1.446 gives 65.9 at 25, beside the 66.1 of case c."}
        examples:
          - {given: {flat_width: 8, thickness: 1, yield_strength: 310}, expect: 200}
          - {given: {flat_width: 15, thickness: 1, yield_strength: 400}, expect: 169.22184}
          - {given: {flat_width: 17, thickness: 1, yield_strength: 225}, expect: 112.33832}
          - {given: {flat_width: 20, thickness: 1, yield_strength: 400}, expect: 103.25}
          - {given: {flat_width: 50, thickness: 1, yield_strength: 400, angle_section: true}, expect: 16.52}
          - {given: {flat_width: 50, thickness: 1, yield_strength: 400, angle_section: false}, expect: 29.7}
          - {given: {flat_width: 50, thickness: 1, yield_strength: 400}, error: missing_input}
          - {given: {flat_width: 61, thickness: 1, yield_strength: 400}, error: out_of_range}
          - {given: {flat_width: 24, thickness: 1, yield_strength: 80}, error: out_of_range}
      bending.unstiffened_moment:
        title: Moment at which an unstiffened part reaches its allowable stress
        symbol: M_csall
        unit: N*mm
        above: 0
        formula: unstiffened_stress * section_modulus
        note: A section analysis takes the modulus to the most compressed point of that part.
        reading: {status: interpreted, reason: "The text limits the stress. The section modulus turns that into a moment."}
        examples:
          - {given: {unstiffened_stress: 120, section_modulus: 10000}, expect: 1200000}

  - clause: "4.2.3.3"
    title: Lateral buckling
    original_title: Vippning
    terms: [kiepahdus]
    summary: >-
      In a straight beam of open section without lateral support, the largest normal stress is also limited by a function
      of the elastic lateral buckling stress, which is taken from handbooks. The limit is at most f_y / 1.55, and those of
      4.2.3.1 and 4.2.3.2 still apply.
    rules:
      bending.lateral_allowable_stress:
        title: Allowable stress for lateral buckling
        symbol: σ_ksall
        unit: N/mm^2
        above: 0
        cases:
          - when: lateral_buckling_stress <= steel.yield_strength
            then: (0.55 - 0.10 * lateral_buckling_stress / steel.yield_strength) * lateral_buckling_stress
            reading:
              status: reconstructed
              reason: The stress ratio is garbled. As σ_kel/f_y it gives 0.45 f_y at the yield stress, as the other branch does.
          - when: otherwise
            then: min(0.95 - 0.50 * sqrt(steel.yield_strength / lateral_buckling_stress), 1 / 1.55) * steel.yield_strength
            reading:
              status: uncertain
              reason: >-
                The scan does not show whether f_y/σ_kel stands under a root. Both forms join the lower branch; the root
                is used because it gives the lower stress.
        cautions:
          - when: given(cladding) and cladding
            kind: scope
            message: >-
              cladding is for profiled sheets and the like, which do not buckle laterally. A purlin or a beam takes the
              safety factor 1.55: give cladding=false.
        caveat: Unstiffened parts in compression (4.2.3.2) can allow less than this.
        examples:
          - {given: {yield_strength: 300, lateral_buckling_stress: 150}, expect: 75}
          - {given: {yield_strength: 320, lateral_buckling_stress: 500}, expect: 176, warns: [uncertain]}
          - {given: {yield_strength: 310, lateral_buckling_stress: 5000}, expect: 200}
      bending.allowable_stress:
        title: Allowable compressive stress in bending about one axis
        symbol: σ_bsall
        unit: N/mm^2
        above: 0
        formula: >-
          min(stress.allowable if flat_parts == 'stiffened' else min(stress.allowable, unstiffened_stress),
          stress.allowable if laterally_supported else bending.lateral_allowable_stress)
        cautions:
          - *free_edge
        examples:
          - {given: {yield_strength: 310, flat_parts: stiffened, laterally_supported: true}, expect: 200}
          - {given: {yield_strength: 310, flat_parts: mixed, unstiffened_stress: 150, laterally_supported: true}, expect: 150}
          - {given: {yield_strength: 300, flat_parts: stiffened, laterally_supported: false, lateral_buckling_stress: 150}, expect: 75}
