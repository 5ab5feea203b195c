# yaml-language-server: $schema=../../schemas/code.schema.json
format: 2
id: trafikklast2017
title: "FOR-2017-11-17-1900: traffic loads on bridges and ferry quays"
original_title: >-
  Forskrift for trafikklast på bruer, ferjekaier og andre bærende konstruksjoner i det offentlige vegnettet
issuer: Samferdselsdepartementet
country: NO
extends: eurocode
known_current: 2026-07-01
description: >-
  The Norwegian regulation that supplements the traffic loads of NS-EN 1991-2 and its national annex. The text is from
  Lovdata, under the Norwegian Licence for Open Government Data (NLOD) 2.0, and has no amendment recorded up to July 2026.
  Its subsection numbers, its figures and the layout of its table are lost. A clause is a section, so 3 is "§ 3". Norway's
  national annexes are not held. Each value that one may choose has none until it is given, and never falls back on the
  recommended value. The transcription is model-made.
