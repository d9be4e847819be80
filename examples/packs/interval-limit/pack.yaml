# yaml-language-server: $schema=../../../policies/schemas/pack.schema.json
id: interval-limit
version: 1
title: Interval price limits
source: A model, after ICE's Interval Price Limits
assumptions:
  - A remainder that has a published reason too, such as `ioc`, keeps that reason and still begins a hold.
  - A stop is bounded when it is elected, and a resting order only when it runs again.
  - A cross priced beyond either limit is refused.

parameters:
  ipl.interval: {type: duration, description: How often the base follows the anchor.}
  ipl.amount: {type: price, description: How far from the base an order may trade.}
  ipl.hold: {type: duration, description: How long the base stands once an order has reached past the limit.}

variables:
  ipl-base: {type: price, by: [instrument], description: The price that the limits are measured from.}

timers:
  ipl-interval: {every: ipl.interval}
  ipl-hold: {by: [instrument]}

changes:
  - from: 2027-01-04
    where: {product: [SB], kind: [future]}
    cite: Model notice, interval price limits
    rules: [interval-limit.drl]
    set: {ipl.interval: 3s, ipl.amount: 0.60, ipl.hold: 5s}
