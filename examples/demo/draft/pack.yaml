# yaml-language-server: $schema=../../../policies/schemas/pack.schema.json
id: demo-protection
version: 1
title: Passive Order Protection in cocoa and coffee
source: A draft for the demo, which no filing has made

changes:
  - from: 2026-01-05
    where: {product: [CC]}
    cite: Demo draft, paragraph 1
    set:
      pop.delay: 3ms
      stops.enabled: false
    cites:
      Stops are refused where they are switched off: Demo draft, paragraph 1
      Waiting stops go when stops are switched off: Demo draft, paragraph 1

  - from: 2026-01-12
    where: {product: [KC]}
    cite: Demo draft, paragraph 2
    set:
      pop.delay: 3ms
