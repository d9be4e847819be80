# yaml-language-server: $schema=../../../policies/schemas/pack.schema.json
id: position-limit
version: 1
title: Position limit
source: A model
assumptions:
  - Waiting stops, held orders and the sides of a pending cross are working orders, and each side of a cross is tested.
  - A spread's implied trades count in its legs. Positions start from nothing on the first date, and a bust does not undo one.

parameters:
  position.most: {type: count, unit: lots, description: The most that an account could be long or short if all its orders on one side traded.}

gauges:
  position: {net: quantity, of: trades, by: [account, product], over: always}
  # no-difference: drop product from by, because the limit is set for one product only
  working-lots: {sum: quantity, of: working, by: [account, product, side]}

changes:
  - from: 2027-01-04
    where: {product: [SB], kind: [future]}
    cite: Model notice, position limit
    rules: [position-limit.drl]
    set: {position.most: 100}
