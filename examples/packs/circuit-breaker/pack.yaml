# yaml-language-server: $schema=../../../policies/schemas/pack.schema.json
id: circuit-breaker
version: 1
title: Circuit breaker
source: A model
assumptions:
  - The trades of a cross or an opening count as those of one order.
  - Stops that the last trades reached go on waiting through a halt.
  - An operator's request to open a book lifts its halt.

parameters:
  breaker.first: {type: count, unit: percent, description: The fall from the settlement that brings the first halt.}
  breaker.second: {type: count, unit: percent, description: The fall that brings the second.}
  breaker.last: {type: count, unit: percent, description: The fall that ends trading for the date.}
  breaker.halt: {type: duration, description: How long each of the first two halts lasts.}

variables:
  breaker-halts: {type: count, unit: halts, default: 0, by: [product], lasts: date, description: How many levels the product has reached.}

changes:
  - from: 2027-01-04
    where: {product: [MFS], kind: [future]}
    cite: Model notice, circuit breaker
    rules: [circuit-breaker.drl]
    set: {breaker.first: 7, breaker.second: 13, breaker.last: 20, breaker.halt: 10min}
