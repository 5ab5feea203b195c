# yaml-language-server: $schema=../../../../../schemas/edition.schema.json
format: 2
id: "2030-1"
title: A fictional amendment
description: Made up for the guide. No such document exists.
in_force: "2030-01-01"
amends: "2001-1"
