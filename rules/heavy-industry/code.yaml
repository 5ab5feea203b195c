# yaml-language-server: $schema=../../schemas/code.schema.json
format: 2
id: heavy-industry
title: Imposed loads in heavy industry
country: SE
historical: true
caveat: heavy-industry is advice from a research report, and was never a regulation.
description: >-
  A Swedish research report on how to find the imposed loads of an industrial floor: a checklist, an equivalent load, a
  load plan, a worked paper mill, and partial factors. It is advice throughout, and was never a regulation. The copy
  held has no title page, so its own title, author and publisher are not known, and its figures are lost.
added_later:
  rules:
    - actions.kind
    - floor.short_term_loads_at_once
