# yaml-language-server: $schema=../../schemas/code.schema.json
format: 2
id: eurocode
title: Recommended values of the Eurocodes
issuer: CEN
country: EU
historical: true
caveat: eurocode holds recommended values from secondary sources, and no claim that they are current.
description: >-
  A small base for national choices to lie on: the formulas and recommended values of EN 1990 with its annex A2,
  EN 1991-1-3 (snow), EN 1991-1-5 (temperature) and EN 1991-2 (traffic on bridges) that turn such choices into loads.
  It is no copy of the standards, whose text is not held. A value marked as referenced was confirmed in secondary
  sources only, and one marked as uncertain was not confirmed at all. The clause numbers were not checked against the
  standards either. A clause is numbered part:clause, so 1991-2:4.3.2 is clause 4.3.2 of EN 1991-2.
added_later:
  rules:
    - actions.kind
    - actions.wind_with_traffic_has_psi_0_only
    - traffic.single_axle_eccentricity
    - traffic.single_axle_length
    - traffic.single_axle_track
  choices: {action_category: [horizontal_traffic]}
  split_from: {horizontal_traffic: gr2}
