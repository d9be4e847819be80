# yaml-language-server: $schema=../../schemas/pack.schema.json
id: ifus-18-367
version: 1
title: Five-second crossing
source: ICE Futures U.S. Submission 18-367
assumptions:
  - A calendar spread of futures counts as a futures order.
  - When two arranged orders give different bases, the later order's counts.
  - Exposure is measured to the arrival of the second order, even if it is then held or is a stop.

rules: [exposure.drl]

changes:
  - from: 2018-07-17
    where: {kind: [future, spread]}
    cite: Rule 4.02(g)(2), (g)(3) and (k)(2)(D)
    set:
      crossing.separate-entry: true
      crossing.exposure: 5s

  - from: 2018-07-17
    where: {kind: [option]}
    cite: Rule 4.02(g)(4) and (5)
    cites:
      Orders under one person's discretion need a cross: Rule 4.02(g)(4)
      An order with price or time discretion needs a cross: Rule 4.02(g)(5)

  - from: 2018-07-17
    cite: Rule 21.02(e)(ii)
    set:
      summary-fine.clauses:
        - Rule 4.02(g)(2)
        - Rule 4.02(g)(3)
        - Rule 4.02(g)(4)
        - Rule 4.02(g)(5)
        - Rule 4.02(k)(2)(A)
        - Rule 4.02(k)(2)(D)

  - from: 2018-07-17
    cite: Pre-Execution Communications FAQ, June 2018
    cites:
      A pending cross cannot be changed: FAQ 14
      A submitter has one cross at a time: FAQ 14
      A cross has no reserve: FAQ 16
