# yaml-language-server: $schema=../../schemas/pack.schema.json
id: ifus-faq-2019
version: 1
title: The bar on early hedging
source: The Pre-Execution Communications FAQ of August 2019 and Rule 4.02(k)(2), as Submission 25-152 shows them before its own edits
assumptions:
  - The FAQ is dated only August 2019, so it holds from the first of that month. Rule 4.02(k)(2)(D) is taken to have been split on the same date.
  - The related markets of an option are the futures, spreads and options of its own product.
  - A firm has an interest in its own accounts, and in those of every company with the same parent.
  - The bar runs from a cross's `agreed` time, but looks back no further than the time allowed for entering the cross.

changes:
  - from: 2019-08-01
    cite: Rule 4.02(k)(2)(D) and (F)
    rules: [hedging.drl]
    cites:
      A party's RFQ during its cross is noted: Rule 4.02(k)(2)(F)
      An agreed cross is entered at once: Rule 4.02(k)(2)(F)

  - from: 2019-08-01
    where: {kind: [future, spread]}
    cite: Rule 4.02(k)(2)(E)
    cites:
      A pre-executed futures order is exposed first: Rule 4.02(k)(2)(E)
      Pre-executed orders need a cross: Rule 4.02(k)(2)(E)

  - from: 2019-08-01
    cite: Rule 21.02(e)(iii)
    assumption: >
      What could draw a summary fine still can, under its new letter, so Rule 4.02(k)(2)(E) joins the list.
      An early hedge is in (D), so it can draw one too.
    set:
      summary-fine.clauses:
        - Rule 4.02(g)(2)
        - Rule 4.02(g)(3)
        - Rule 4.02(g)(4)
        - Rule 4.02(g)(5)
        - Rule 4.02(k)(2)(A)
        - Rule 4.02(k)(2)(D)
        - Rule 4.02(k)(2)(E)
