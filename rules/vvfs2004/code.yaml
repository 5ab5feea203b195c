# yaml-language-server: $schema=../../schemas/code.schema.json
format: 1
id: vvfs2004
title: "VVFS 2004:43: national choices for the Eurocodes on roads"
issuer: Vägverket
country: SE
extends: eurocode
original_title: Vägverkets föreskrifter om tillämpningen av europeiska beräkningsstandarder
description: >-
  The Swedish road administration's nationally determined parameters for EN 1990 with its annex A2, EN 1991-1-1,
  EN 1991-1-3, EN 1991-1-5 and EN 1991-2. The text held is the reprint in VVFS 2007:197, which tags each section with
  the statute that gave it its wording. Earlier wordings, the maps and the figures are not held. A clause is numbered
  chapter:section, so 4:12 is "4 kap. 12 §". The municipalities' names and codes are from Statistics Sweden (SCB).
  Where a section names only a paragraph of a standard, as 5:2, 6:9 and 6:12 do, the subject in its title and summary is
  model-supplied from general knowledge of that standard, and was not checked against it.
added_later:
  rules:
    - actions.wind_with_traffic_has_psi_0_only
    - snow.return_period_allowed
