# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  steel_kind:
    title: Kind of steel
    choices:
      structural: Structural steel with a guaranteed yield strength
      formable: Formable steel to SFS 600 or SFS 650
      other: Other steel with no guaranteed yield strength
    default: structural
  yield_strength: {title: Guaranteed lower yield strength of the sheet, symbol: f_y, unit: N/mm^2, above: 0, max: 2000}
  tensile_strength: {title: Tensile strength of the sheet, symbol: f_m, unit: N/mm^2, above: 0, max: 2500}
  carbon_content: {title: Carbon content, symbol: C, unit: "%", min: 0, max: 100}

clauses:
  - clause: "2.1.1"
    title: Standard grades
    original_title: Standardiserade kvaliteter
    terms: [stålplåt, teräslevy, teräslaatu]
    force: information
    summary: >-
      Finnish standards for structural steel include SFS 670 (hot-dip galvanised sheet), SFS 200 (general) and SFS 250
      (extra hard). For formable steel they include SFS 650 (hot-dip galvanised) and SFS 600 (cold rolled).

  - clause: "2.1.2"
    title: Other grades
    original_title: Andra kvaliteter
    terms: [stålplåt, teräslevy, teräslaatu]
    summary: >-
      Other grades may be used if they are sampled and tested as fully, and by the same methods, as the nearest SFS
      grade. Galvanised structural sheet whose yield strength is near that of an SFS 670 grade goes in the next lower
      strength class of that standard.

  - clause: "2.1.3.1"
    title: Strength of standard structural steel
    original_title: Standardenliga konstruktionsstål
    terms: [hållfasthet, sträckgräns, rakenneteräs, myötöraja, lujuus]
    summary: Use the strengths that the steel's standard gives. The standards are not held, so these are inputs.
    rules:
      steel.has_strength:
        title: Whether the inputs settle the yield strength
        type: boolean
        formula: given(yield_strength) or given(steel.yield_strength) or given(steel_kind) and steel_kind != 'structural'
        examples:
          - {given: {}, expect: false}
          - {given: {steel_kind: formable}, expect: true}
      steel.yield_strength:
        title: Yield strength for design
        symbol: f_y
        unit: N/mm^2
        above: 0
        cases:
          - {when: "steel_kind == 'structural'", then: yield_strength}
          - {when: "steel_kind == 'formable'", then: steel.formable_yield_strength}
          - {when: otherwise, then: steel.other_yield_strength}
        cautions:
          - when: given(loading) and loading == 'dynamic'
            kind: scope
            message: A dynamically loaded structure needs a study of its own (1.2.2).
          - when: given(tensile_strength) and tensile_strength < steel.yield_strength
            kind: range
            message: tensile_strength is below the yield strength, as in no steel. Check that the two are not swapped.
          - when: steel_kind != 'structural' and given(yield_strength) and yield_strength < steel.yield_strength
            kind: range
            message: >-
              The given yield_strength is lower than the value for this steel_kind, which is the one that is used.
        examples:
          - {given: {yield_strength: 320}, expect: 320}
          - {given: {steel_kind: formable}, expect: 200}
          - {given: {steel_kind: other}, expect: 170}
          - {given: {yield_strength: 390, tensile_strength: 320}, expect: 390, warns: [range]}
          - {given: {steel_kind: formable, yield_strength: 140}, expect: 200, warns: [range]}

  - clause: "2.1.3.2"
    title: Strength of standard formable steel
    original_title: SFS-standardenliga formbara stål
    terms: [hållfasthet, sträckgräns, myötöraja, lujuus]
    summary: The SFS formable grades have no guaranteed yield strength. In a load-bearing structure, take 200 N/mm².
    rules:
      steel.formable_yield_strength: {title: Yield strength of formable SFS steel, symbol: f_y, unit: N/mm^2, above: 0, value: 200}

  - clause: "2.1.3.3"
    title: Strength of other steel
    original_title: Andra stål
    terms: [hållfasthet, sträckgräns, myötöraja, lujuus]
    summary: For any other grade without a guaranteed yield strength, take 170 N/mm².
    rules:
      steel.other_yield_strength: {title: Yield strength of other steel, symbol: f_y, unit: N/mm^2, above: 0, value: 170}

  - clause: "2.1.4"
    title: Weldability
    original_title: Svetsbarhet
    terms: [svetsning, hitsaus]
    summary: >-
      Choose hot-rolled steel for welded structures by SFS 2373. Cold-rolled and galvanised steels usually weld well.
      Where spot welds carry load, the carbon content is at most 0.15 %.
    rules:
      steel.spot_welding_check:
        title: Carbon content allows load-bearing spot welds
        type: boolean
        check: true
        formula: carbon_content <= 0.15
        examples:
          - {given: {carbon_content: 0.15}, expect: true}
          - {given: {carbon_content: 0.16}, expect: false}

  - clause: "2.1.5"
    title: Material certificate
    original_title: Materialcertifikat
    terms: [ainestodistus]
    summary: >-
      Order structural sheet with a certificate to SFS 3 or its equal. The mill's own declaration of quality (SFS 3-1
      or its equal) is normally enough.

  - clause: "2.2"
    title: Products
    original_title: Varor
    terms: [tarvike]
    summary: Dimensions and strength must meet the standard that is used, or the maker's certificate.
