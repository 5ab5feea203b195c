# yaml-language-server: $schema=../../../../schemas/code.schema.json
format: 2
id: mill-bridge
title: The client's requirements for the Mill Bridge
issuer: A fictional client
country: SE
description: A fictional project, to show a project's own layer over the national choices.
extends: vvfs2004
