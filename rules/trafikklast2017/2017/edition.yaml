# yaml-language-server: $schema=../../../schemas/edition.schema.json
format: 2
id: "2017"
title: The regulation as issued
in_force: "2017-11-17"
base_edition: recommended
