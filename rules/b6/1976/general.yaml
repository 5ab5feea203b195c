# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  thickness:
    title: Design thickness of the sheet
    symbol: t
    unit: mm
    above: 0
    note: The steel alone; see sheet.design_thickness. In a joint, the thinner sheet, or the one that is fastened.
  loading:
    title: Kind of loading
    choices: {static: "Static: small or few stress changes", dynamic: "Dynamic: stress changes shorten the life"}
    default: static

clauses:
  - clause: "1.1"
    title: Scope
    original_title: Tillämpning av anvisningarna
    terms: [tunnplåt, kallformad, ohutlevy, kylmämuovattu]
    summary: >-
      The guidance covers load-bearing structures of cold-formed steel sheet, as a rule thinner than 4 mm. It may be
      applied with judgement to thicker plate that has the proportions and behaviour of thin sheet. It leaves out fire,
      heat, water and sound insulation, and sheet that only protects or seals.
    rules:
      sheet.is_thin:
        title: Whether the material counts as thin sheet
        type: boolean
        formula: thickness < 4
        examples:
          - {given: {thickness: 3.9}, expect: true}
          - {given: {thickness: 4}, expect: false}

  - clause: "1.2"
    title: Structural classes
    original_title: Klassificering av konstruktionerna
    terms: [konstruktionsklass, rakenneluokka]
    summary: >-
      Structures are in class 1 or 2 according to their loading. Decide the class separately for each structure, part
      and joint; parts of one structure may differ.
    rules:
      structure.class_number:
        title: Structural class
        type: integer
        above: 0
        formula: 1 if loading == 'static' else 2
        examples:
          - {given: {loading: static}, expect: 1}
          - {given: {loading: dynamic}, expect: 2}

  - clause: "1.2.1"
    title: Class 1
    original_title: Konstruktionsklass 1
    terms: [rakenneluokka]
    summary: >-
      Class 1 is statically loaded: stress changes are so small or so few that they do not matter to strength or life,
      and the load causes no vibration. Buildings normally belong here, and so do sheets and members used as formwork
      for concrete.

  - clause: "1.2.2"
    title: Class 2
    original_title: Konstruktionsklass 2
    terms: [dynamisk last, rakenneluokka]
    summary: >-
      A structure is outside the direct scope, and needs a study of its own, if its stress changes are large or frequent
      enough to affect strength and life. Examples, in whole or in part: rail, road and street bridges, overhead cranes,
      supports of vibrating machines, and masts or poles that can resonate under a dominant wind load.
    rules:
      structure.is_covered:
        title: Whether the guidance applies directly
        type: boolean
        check: true
        formula: structure.class_number == 1
        caveat: >-
          Only for static loading, as in most buildings. Bridges, cranes and vibrating machines need a study of their own.
        cautions:
          - when: given(thickness) and not sheet.is_thin
            kind: scope
            message: >-
              The sheet is 4 mm or thicker. The guidance then holds only if the proportions are those of thin sheet (1.1).
        examples:
          - {given: {loading: dynamic}, expect: false}

  - clause: "1.3"
    title: Design documents
    original_title: Planen och till den hörande handlingar
    terms: [suunnitelma, asiakirja]
    summary: >-
      Prepare a design with a technical description, calculations and drawings, and where needed a plan for erection
      and inspection.

  - clause: "1.3.1"
    title: Technical description
    original_title: Teknisk beskrivning
    terms: [tekninen selostus]
    summary: >-
      The description adds a work specification to the drawings. It states main dimensions, tolerances, structural
      system and class, protection against corrosion and fire, heat and moisture insulation, fixings and joints, and
      what must be known of the erection conditions.

  - clause: "1.3.2"
    title: Calculations
    original_title: Beräkningar
    terms: [laskelma]
    summary: >-
      Calculations must show safety, stability and displacements, in service and during erection, from stated loads, a
      stated structural system, and the grade and strength of every part and fastener.

  - clause: "1.3.3"
    title: Drawings
    original_title: Ritningar
    terms: [piirustus]
    summary: >-
      Show the whole and the details without ambiguity. If the sheeting braces the building, say so on the drawings,
      and put up a sign that forbids its removal, at a place that the drawings show.

  - clause: "1.3.4"
    title: Erection and inspection plan
    original_title: Monterings- och kontrollplan
    terms: [asennussuunnitelma, tarkastus]
    summary: Prepare such a plan where it is needed to secure the execution and quality of the work.

  - clause: "1.4"
    title: Terms
    original_title: Begrepp och definitioner
    terms: [plandel, käsite, määritelmä]
    force: information
    summary: >-
      The centre line runs midway between the faces of the sheet. A flat part's width is measured between the centre
      lines of the webs or flanges that it joins, and its width ratio is that width over the thickness. A stiffened flat
      part or flange has an adequate stiffener (web, flange, fold, groove or lip; 3.7.3) along both edges; an unstiffened
      one has one free edge. A multiply stiffened part lies between two webs, or a web and an edge stiffener, and is
      divided by intermediate stiffeners. Only the effective width (4.1.2, 4.1.3) is taken to carry stress. The design
      thickness is the nominal one less coatings and the minus tolerance. A flange carries mainly normal stress; a web is
      defined by a figure that is not held. Products are flat sheets, profiled sheets, formed members and their
      fasteners. The post-buckling range is the capacity beyond the elastic buckling load.
    rules:
      plate.width_ratio:
        title: Width ratio of a flat part
        symbol: λ
        above: 0
        formula: flat_width / thickness
        examples:
          - {given: {flat_width: 60, thickness: 0.8}, expect: 75}

  - clause: "1.5"
    title: Notation
    original_title: Beteckningar
    terms: [merkintä]
    force: information
    summary: >-
      Forces are in N and lengths in mm. The subscript sall means allowable, ef effective and m at failure; s is a
      safety factor. f_y is the lower yield strength and f_m the tensile strength, as in SFS 670. b_0 is the width of a
      flat part, t the design thickness, r the inner bend radius, s_w the height of a web along its plane, θ its angle to
      the support, and L_a the bearing length. Poisson's ratio is 0.3. Figures 1 and 2 are not held.
    rules:
      steel.poisson_ratio: {title: Poisson's ratio, symbol: ν, above: 0, value: 0.3}
