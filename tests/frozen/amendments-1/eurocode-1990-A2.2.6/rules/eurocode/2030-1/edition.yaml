# yaml-language-server: $schema=../../../schemas/edition.schema.json
format: 1
id: "2030-1"
title: Amendment 2030-1
in_force: "2030-01-01"
amends: recommended
