# yaml-language-server: $schema=../../../schemas/edition.schema.json
format: 2
id: "2026"
title: Revision of 2026
in_force: "2026-01-01"
amends: "2025"
description: The rules for seismic analysis in 5.13-3 are revised, and some other requirements are made more precise.
