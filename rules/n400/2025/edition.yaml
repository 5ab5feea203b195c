# yaml-language-server: $schema=../../../schemas/edition.schema.json
format: 2
id: "2025"
title: Revision of 2025
in_force: "2025-01-01"
amends: "2024"
description: Section 5.13, on earthquakes, is revised, with smaller corrections elsewhere.
