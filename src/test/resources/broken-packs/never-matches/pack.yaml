id: never-matches
version: 1
title: Slips
source: Test data
timers:
  by-trader: {by: [trader]}
  by-order: {by: [order]}
changes:
  - {from: 2027-01-04, where: {product: [SB]}, cite: Test, rules: [rules.drl]}
