# yaml-language-server: $schema=../../../policies/schemas/pack.schema.json
id: batch-auction
version: 1
title: Batch auctions
source: A model
assumptions:
  - A halted or closed book holds no auction.

parameters:
  batch.interval: {type: duration, description: The time from one auction to the next.}

timers:
  next-auction: {every: batch.interval}

changes:
  - from: 2027-01-04
    where: {product: [CC], kind: [future]}
    cite: Model notice, batch auctions
    rules: [batch-auction.drl]
    set: {batch.interval: 100ms}
