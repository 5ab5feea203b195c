# yaml-language-server: $schema=../../schemas/code.schema.json
format: 2
id: hb184
title: "Håndbok 184: loads on bridges and ferry quays"
original_title: Lastforskrifter for bruer og ferjekaier i det offentlige vegnett
issuer: Statens vegvesen, Vegdirektoratet
country: NO
historical: true
withdrawn: {earliest: 2006, latest: 2010}
superseded_by: n400
caveat: Those years are inferred, and the loads called SVV 2010, which came between the two, are not held.
description: >-
  The Norwegian load regulations for bridges and ferry quays on public roads. The text held is version 2001-1 of the
  list of corrections, changes and additions to the first edition. That list applies together with the handbook, and
  where they disagree the younger provision wins. The handbook itself is known only where the list quotes it. Its end is
  interpreted from table 13.2.5-1 of vegnormal N400, which lists a revision of the 1995 loads in 2006, and then SVV 2010.
  Neither is held, nor is any other text between this one and N400.
added_later:
  rules:
    - ice.drift_load
    - ice.governing_transverse_load
    - ice.oblique_share
    - ice.transverse_share
  limits: [ice.crushing_strength, ice.pile_uplift_coefficient, ice.water_factor]
  choices: {water: [river, sea], ice_type: [brackish]}
