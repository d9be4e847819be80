# yaml-language-server: $schema=../../schemas/pack.schema.json
id: ifus-baseline
version: 2
title: The rules that the filings amend
source: The text that ICE Futures U.S. Submissions 11-1, 18-367 and 19-119 show as already in force
notes: >
  Sugar's ranges are those of the examples in Submission 11-1. The others, but for the metals, come
  from an undated broker's table.
assumptions:
  - The baseline starts on 2010-01-01, with every product listed, so that any file runs under any date.
  - The trade date turns at 18:00 in New York, and a weekend belongs to Monday. There are no holidays.
  - When a reserve order's slice is used up, the next joins the back of its price at once.
  - A band never bars a better price.
  - What is left of a limit order that was taken from beyond the Reasonability Limit is cancelled.
  - Elected stops queue as buys, lowest stop first, then sells, highest first, with ties by time.
  - A daily limit that has come nearer cuts a protected stop's limit when it is elected. One that has gone further does not widen it.
  - A cross must be within the Reasonability Limit both ways. Its prices are checked on submission only.
  - A pending cross cannot be cancelled.
  - A party to a cross is either of its traders, or anyone who enters an order for one of its accounts.
  - Rule 21.02(e) is taken to have named 4.02(g)(2), (g)(3), (k)(2)(A) and (k)(2)(D) from the baseline.
  - An error may be alleged at any time. A trade that had no anchor stands.
  - Held orders and pending crosses keep their due times when the trade date turns.
  - A calendar spread has no contract month, so a change that names a month does not reach it.
  - Before Submission 18-367, Rule 4.02(g)(2) and (3) are taken to have covered options as well as futures.
  - A finding about a cross is raised when the cross is submitted, whatever it later trades.
  - The need for two principals holds from the baseline, under Rule 4.02(g), which speaks of different beneficial owners. FAQ 5 of 2025 is the first to say so outright.
  - Rules 4.02, 4.26 and 21.02 and the FAQ are cited from the baseline under the numbers that Submissions 18-367 and 19-119 show them to have had. Some were once in Chapter 27, and the filings do not say when they moved.
  - With `crossing.enforcement` set to `reject`, an order is refused only for its own arrangement, never for that of the order that it meets.
  - Each trade of an order is measured from the anchor that the order met when it started to run.

parameters:
  market-orders.protection:
    type: choice
    choices: [reasonability-limit, no-cancellation-range]
    description: The range from the anchor within which a market order trades.
  crossing.separate-entry:
    type: flag
    description: Whether arranged orders may be entered one after the other, in place of a crossing order.
  crossing.exposure:
    type: duration
    description: How long the first of two arranged orders must be shown before the second arrives.
  crossing.entry-tolerance:
    type: duration
    description: How long after it was agreed a cross still counts as entered at once.
  crossing.enforcement:
    type: choice
    choices: [flag, reject]
    default: flag
    description: Whether an order that would break the crossing procedure trades and is flagged, or is refused.
  summary-fine.clauses:
    type: list
    description: The clauses whose breach staff may fine without a hearing.
  summary-fine.most:
    type: count
    unit: US dollars
    description: The largest summary fine.
  summary-fine.final-after:
    type: count
    unit: calendar days
    description: How long after receipt a summary fine becomes final.

products:
  SB: {name: Sugar No. 11, group: agricultural}
  KC: {name: Coffee C, group: agricultural}
  CC: {name: Cocoa, group: agricultural}
  CT: {name: Cotton No. 2, group: agricultural}
  DX: {name: US Dollar Index, group: financial}
  MFS: {name: MSCI EAFE, group: stock-index}
  AUD: {name: Gold Daily, group: metals}
  HIO: {name: Silver Daily, group: metals}

# No listed product is in this group, but Submission 11-1 names it.
groups: [commodity-index]

changes:
  - from: 2010-01-01
    cite: Rule 4.26
    assumption: The filings give no largest order, so it is a million lots.
    set:
      orders.max-quantity: 1000000
    cites:
      Best price first, then first in: Rule 4.26(b)
      An order is well formed: Rule 27.11
      Orders end with their last trade date: Rule 27.11
      Only a limit order that can rest has a reserve: Rule 27.11
      Immediate or cancel never rests: Rule 27.11
      Fill or kill trades whole or not at all: Rule 27.11
      A market that is not open takes cancels only: Rule 27.11(a)(iii)
      The pre-open refuses market orders: Rule 27.11(a)(iii)
      A side is given up within its trade date: Rule 4.26(d)

  - from: 2010-01-01
    cite: Rule 4.26(b)
    assumption: >
      A reduction keeps its place, as is usual in futures markets. This departs on purpose from Rule 4.26(b),
      which names no exception. Setting `amend.reduce-keeps-priority` to false gives the letter of the rule.
    set:
      amend.reduce-keeps-priority: true
    cites:
      A reduction keeps its place: Rule 4.26(b), as usually practised

  - from: 2010-01-01
    cite: Rule 27.11(a)(iii); Error Trade Policy 2.B and 2.C
    rules: [price-controls.drl]
    set:
      market-orders.protection: reasonability-limit

  - from: 2010-01-01
    cite: Rule 27.11(a)(v)
    rules: [stops.drl]
    set:
      stops.enabled: true
    cites:
      A trade at its price elects a stop: Rule 27.11(a)(v)(B)
      A stop must be able to wait: Rule 27.11(a)(v)

  - from: 2010-01-01
    cite: Pre-Execution Communications FAQ 8
    rules: [crossing.drl]
    set:
      crossing.window: 5s
    cites:
      A cross waits out its window: FAQ 8
      What is left of a cross is cancelled: FAQ 11
      A pending cross cannot be changed: FAQ 15
      A cross has no reserve: FAQ 17

  - from: 2010-01-01
    cite: Rule 4.02
    assumption: A cross must be entered "immediately"; five seconds is allowed for that.
    rules: [conduct.drl]
    set:
      crossing.entry-tolerance: 5s

  - from: 2010-01-01
    cite: Rule 21.02(e)
    rules: [sanctions.drl]
    set:
      summary-fine.clauses: [Rule 4.02(g)(2), Rule 4.02(g)(3), Rule 4.02(k)(2)(A), Rule 4.02(k)(2)(D)]
      summary-fine.most: 10000
      summary-fine.final-after: 15

  - from: 2010-01-01
    where: {product: [SB]}
    cite: Submission 11-1, examples
    assumption: SB's spread range is not in the filings. Its other values are those of the examples in Submission 11-1, and hold on every date.
    set:
      price.tick: 0.01
      price.reasonability-limit: 0.75
      price.no-cancellation-range: 0.20
      stops.spread-range: 0.10

  - from: 2010-01-01
    where: {product: [KC]}
    cite: Error Trade Policy 4
    assumption: KC's spread range is not in the filings. Its other values come from an undated broker's table, and hold on every date.
    set:
      price.tick: 0.05
      price.reasonability-limit: 3.75
      price.no-cancellation-range: 0.80
      stops.spread-range: 0.40

  - from: 2010-01-01
    where: {product: [CC]}
    cite: Error Trade Policy 4
    assumption: CC's spread range is not in the filings. Its other values come from an undated broker's table, and hold on every date.
    set:
      price.tick: 1
      price.reasonability-limit: 50
      price.no-cancellation-range: 25
      stops.spread-range: 10

  - from: 2010-01-01
    where: {product: [CT]}
    cite: Error Trade Policy 4
    assumption: CT's spread range is not in the filings. Its other values come from an undated broker's table, and hold on every date.
    set:
      price.tick: 0.01
      price.reasonability-limit: 2.00
      price.no-cancellation-range: 0.75
      stops.spread-range: 0.30

  - from: 2010-01-01
    where: {product: [DX]}
    cite: Error Trade Policy 4
    assumption: DX's spread range is not in the filings. Its other values come from an undated broker's table, and hold on every date.
    set:
      price.tick: 0.005
      price.reasonability-limit: 0.500
      price.no-cancellation-range: 0.200
      stops.spread-range: 0.100

  - from: 2010-01-01
    where: {product: [MFS]}
    cite: Error Trade Policy 4
    assumption: MFS's spread range is not in the filings. Its other values come from an undated broker's table, and hold on every date.
    set:
      price.tick: 0.1
      price.reasonability-limit: 24.0
      price.no-cancellation-range: 3.0
      stops.spread-range: 2.0

  - from: 2010-01-01
    where: {product: [AUD]}
    cite: Error Trade Policy 4
    assumption: Gold Daily's three ranges are not in the filings.
    set:
      price.tick: 0.01
      price.reasonability-limit: 8.00
      price.no-cancellation-range: 4.00
      stops.spread-range: 2.00

  - from: 2010-01-01
    where: {product: [HIO]}
    cite: Error Trade Policy 4
    assumption: Silver Daily's code and its three ranges are not in the filings.
    set:
      price.tick: 0.005
      price.reasonability-limit: 0.300
      price.no-cancellation-range: 0.200
      stops.spread-range: 0.100

  - from: 2010-01-01
    where: {product: [CT], kind: [future]}
    cite: Cotton No. 2 contract terms
    assumption: Cotton's limit has several tiers; the lowest always applies.
    set:
      price.daily-limit: 3.00
