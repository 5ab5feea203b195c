# yaml-language-server: $schema=../../../schemas/edition.schema.json
format: 2
id: "2023"
title: Revision of 2023
in_force: "2023-01-01"
amends: "2022"
description: Corrected misprints and clearer wording, of marginal effect on what is required.
