# yaml-language-server: $schema=../../schemas/code.schema.json
format: 2
id: n400
title: "Vegnormal N400: design of bridges"
original_title: Vegnormal N400 Bruprosjektering
issuer: Statens vegvesen
country: NO
extends: trafikklast2017
known_current: 2026-01-01
description: >-
  The Norwegian requirements for designing bridges, ferry quays and other load-bearing structures on, over, under or
  along public roads. They build on the Eurocodes with Norway's national annexes. Held are requirement 3.8.4-1, chapter 5
  on loads, and 13.1 to 13.5 on bridges in service, from a text extraction of the edition of 1 January 2026 that has lost
  its figures, root signs and brackets. A clause is one requirement, so 5.10.3-4 is "Krav 5.10.3—4". Each belongs to the
  edition of the date that it carries, and its earlier wordings are not held. The advice ("Veiledning til kravet") is
  that of 2026 throughout, and may have been revised without a new date. Text that introduces a section stands with the
  advice of one of its requirements. The national annexes and the guides V412 and V413 are not held: what rests on them
  has no value until it is given. The transcription is model-made.
