# yaml-language-server: $schema=../../../policies/schemas/pack.schema.json
id: expanding-limit
version: 1
title: Expanding daily limit
source: A model, after ICE's cotton rule
assumptions:
  - A month's first settlement has none before it, so it moves nothing.

parameters:
  expanded.limit: {type: price, description: The daily limit on the date after a settlement at the limit.}

variables:
  limit-reached: {type: flag, by: [product], lasts: date, description: Whether a month has settled at its limit on this date.}
  limit-expanded: {type: flag, by: [product], lasts: date, description: Whether one did on the date before.}

changes:
  - from: 2027-01-04
    where: {product: [CT], kind: [future]}
    cite: Model notice, expanding daily limit
    rules: [expanding-limit.drl]
    set: {expanded.limit: 4.00}
