# yaml-language-server: $schema=../../../policies/schemas/pack.schema.json
id: last-trading-day
version: 1
title: Last trade dates
source: A model
assumptions:
  - A month's options end with its future.

parameters:
  contract.last-trade-date: {type: date, description: A month's last trade date. It beats the calendar rule.}
  contract.business-days-before:
    type: count
    unit: business days
    description: The calendar rule, where it is set. With 1, a contract last trades on the last business day of the month before.
  contract.months: {type: list, description: 'The letters of the months that are listed, as in [H, K, N, V]. With none, all are.'}

changes:
  - from: 2027-01-04
    where: {product: [SB]}
    cite: Model notice, last trade dates
    rules: [last-trading-day.drl]
  - from: 2027-01-04
    where: {product: [SB], month: [H27]}
    cite: Model notice, last trade dates
    set: {contract.last-trade-date: 2027-02-26}
  - from: 2027-01-04
    where: {product: [SB], month: [K27]}
    cite: Model notice, last trade dates
    set: {contract.last-trade-date: 2027-04-30}
