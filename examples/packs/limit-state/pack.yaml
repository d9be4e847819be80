# yaml-language-server: $schema=../../../policies/schemas/pack.schema.json
id: limit-state
version: 1
title: Limit state
source: A model with made-up figures, after the limit state of the US Limit Up-Limit Down plan
assumptions:
  - The bands are the daily limits, which do not move with the day's prices.
  - A book that is still at its limit when it reopens enters the state again.

parameters:
  limit-state.lasts: {type: duration, description: How long a book may stay bid or offered at its limit.}
  limit-state.pause: {type: duration, description: How long it then spends in its pre-open.}

timers:
  at-limit: {by: [instrument]}

changes:
  - from: 2027-01-04
    where: {product: [CT], kind: [future]}
    cite: Model notice, limit state
    rules: [limit-state.drl]
    set: {limit-state.lasts: 15s, limit-state.pause: 5min}
