# yaml-language-server: $schema=../../../policies/schemas/pack.schema.json
id: minimum-quantity
version: 1
title: Minimum quantity
source: A model
assumptions:
  - A stop first runs when it is elected, and a held order when it is released.
  - A cross ignores the field.

fields:
  min_quantity:
    of: order
    type: count
    unit: lots
    fix: 110
    phrase: minimum
    description: The least that must be able to trade when the order first runs.

changes:
  - from: 2027-01-04
    cite: Model notice, minimum quantity
    rules: [minimum-quantity.drl]
