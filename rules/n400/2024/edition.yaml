# yaml-language-server: $schema=../../../schemas/edition.schema.json
format: 2
id: "2024"
title: Revision of 2024
in_force: "2024-01-01"
amends: "2023"
description: >-
  The ice loads of 5.10 are reworked, and are in some cases lower than before. 3.8.4-1 is new. Sections 5.3.1 and 5.3.2
  put established practice into words.
