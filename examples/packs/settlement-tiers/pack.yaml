# yaml-language-server: $schema=../../../policies/schemas/pack.schema.json
id: settlement-tiers
version: 1
title: Settlement in tiers
source: A model with made-up figures, after CME's daily settlement procedures
assumptions:
  - The lead month is the nearest that has a price.
  - A month that no tier reaches keeps its settlement, for staff to set.

parameters:
  tiers.from: {type: time, description: When the settlement window opens.}
  tiers.to: {type: time, description: When it closes and the books settle.}
  tiers.widest: {type: price, description: The widest market whose middle can be a settlement.}

gauges:
  tier-mean: {mean: price, of: trades, by: [instrument], over: {from: tiers.from, to: tiers.to}}

timers:
  tiers-close: {at: tiers.to}

changes:
  - from: 2027-01-04
    where: {product: [MFS], kind: [future]}
    cite: Model notice, settlement in tiers
    rules: [settlement-tiers.drl]
    set: {tiers.from: "15:59", tiers.to: "16:00", tiers.widest: 2.0}
