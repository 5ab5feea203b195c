# yaml-language-server: $schema=../../schemas/code.schema.json
format: 2
id: b6
title: Guidance on load-bearing structures of cold-formed steel sheet
issuer: Ministry of the Interior, Finland (inferred)
country: FI
historical: true
withdrawn: {earliest: 1988-10-30, latest: 1989}
superseded_by: the B6 of 1989 (not held; repealed from 2014-09-01)
caveat: That the text held is B6 is inferred.
description: >-
  Finnish design guidance, in Swedish, for thin-walled steel sheeting and members and their screwed, riveted and nailed
  joints, by allowable stresses. The scan has no title page. Its content fits part B6 of the Finnish building code of
  1976, which had a successor in 1989; that identity, the issuer and the year are inferences. All figures and much of the
  mathematics are lost. Each repaired formula gives its evidence; the readings are model-made, and none was compared
  with a paper original. The successor was issued on 30 October 1988 (Finland's list of regulations 1002/1989), and
  decree 477/2014 repealed it. The day on which it took over is not known.
added_later:
  rules:
    - bending.factor_suits_member
    - deflection.utilisation
    - flange.may_be_short_beam
    - section.bending_stiffness
    - section.corner_radius
    - steel.has_strength
