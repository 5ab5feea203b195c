# yaml-language-server: $schema=../../../schemas/edition.schema.json
format: 2
id: "2022"
title: Edition of 2022
in_force: "2022-01-01"
complete: false
description: Only the requirements that still carried this date in 2026 are held.
