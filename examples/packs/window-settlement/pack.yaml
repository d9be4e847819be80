# yaml-language-server: $schema=../../../policies/schemas/pack.schema.json
id: window-settlement
version: 1
title: Settlement window
source: A model
assumptions:
  - The trades of crosses, openings and implied matches count.

parameters:
  settlement.from: {type: time, description: When the settlement window opens.}
  settlement.to: {type: time, description: When it closes and the books settle.}

gauges:
  window-mean: {mean: price, of: trades, by: [instrument], over: {from: settlement.from, to: settlement.to}}

timers:
  window-closes: {at: settlement.to}

changes:
  - from: 2027-01-04
    where: {product: [SB], kind: [future]}
    cite: Model notice, settlement window
    rules: [window-settlement.drl]
    set: {settlement.from: "12:53", settlement.to: "12:55"}
