id: unknown-names
version: 1
title: Slips
source: Test data
changes:
  - {from: 2027-01-04, cite: Test, rules: [rules.drl]}
