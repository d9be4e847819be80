# yaml-language-server: $schema=../../../policies/schemas/pack.schema.json
id: credit-limit
version: 1
title: Credit limit
source: A model with made-up figures, after the gross credit limits of US stock exchanges
assumptions:
  - Buys and sells add up, over all the products. A company with no limit is not checked.
  - A market order is valued at the anchor. Values are rounded down to whole dollars.

parameters:
  contract.point-value: {type: count, unit: US dollars, description: What one lot gains when its price rises by 1.}

fields:
  credit_limit: {of: company, type: count, unit: US dollars, description: The most that a company may have working and traded on one date.}

gauges:
  working-value:
    sum: roundDown(price * quantity * $point, 1)
    of: working
    when: 'Parameter(name == "contract.point-value", $point : count) Order(price != null)'
    by: [company]
  traded-value:
    sum: roundDown(price * quantity * $point, 1)
    of: trades
    when: 'Parameter(name == "contract.point-value", $point : count)'
    by: [company]
    over: date

changes:
  - from: 2027-01-04
    where: {product: [SB], kind: [future]}
    cite: Model notice, credit limit
    rules: [credit-limit.drl]
    set: {contract.point-value: 1120}
  - from: 2027-01-04
    where: {product: [CC], kind: [future]}
    cite: Model notice, credit limit
    rules: [credit-limit.drl]
    set: {contract.point-value: 10}
