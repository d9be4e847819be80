# yaml-language-server: $schema=../../../policies/schemas/pack.schema.json
id: tick-table
version: 1
title: A table of ticks
source: A model
assumptions:
  - A limit that the engine makes is drawn back toward the price that it was measured from.

parameters:
  tick-table.from: {type: price, description: The price from which the wider tick holds.}
  tick-table.tick: {type: price, description: The tick from there up.}

changes:
  - from: 2027-01-04
    where: {product: [SB], kind: [option]}
    cite: Model notice, a table of ticks
    rules: [tick-table.drl]
    set: {tick-table.from: 1.00, tick-table.tick: 0.05}
