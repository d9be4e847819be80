# yaml-language-server: $schema=../../schemas/pack.schema.json
id: cme-globex
version: 1
title: Orders, self-match prevention and crossing on Globex
source: CME's client wiki, on order types, self-match prevention, matching algorithms, the opening price and crosses
notes: >
  A model of the venue from public pages, some of them second-hand. It is not CME's rulebook. The
  figures for ES are those of 2009.
assumptions:
  - Every rule holds from 2009-01-01, since the pages do not date them.
  - The price band is measured from the anchor, and refuses a buy above it or a sell below it.
  - A stop's trigger may be any valid price.
  - A trader's self-trade level stands in for a self-match id.
  - A crossing order waits as long as the second of two arranged orders must.

parameters:
  price.protection:
    type: price
    description: How far past the best opposite price a market order may trade, and a stop past its trigger.
  stp.default-action:
    type: choice
    choices: [reject-taking, reject-resting, reject-both]
    description: Which order gives way when the trader has not chosen.
  crossing.exposure:
    type: duration
    description: How long the first of two arranged orders must be shown before the second arrives.

products:
  ES: {name: E-mini S&P 500, group: stock-index}
  GE: {name: Eurodollar, group: interest-rate}

changes:
  - from: 2009-01-01
    cite: Globex order types
    rules: [orders.drl]
    cites:
      Best price first, then first in: Globex matching algorithms, FIFO
      Best price first, then pro rata: Globex matching algorithms, pro rata
      A market opens at the price that trades the most: Globex indicative opening price

  - from: 2009-01-01
    cite: Globex self-match prevention
    rules: [self-match.drl]
    set:
      stp.default-action: reject-resting

  - from: 2009-01-01
    cite: Globex G-Cross
    rules: [crossing.drl]
    set:
      crossing.exposure: 5s
      crossing.window: 5s

  - from: 2009-01-01
    where: {product: [ES]}
    cite: ES contract terms, 2009
    set:
      price.tick: 0.25
      price.reasonability-limit: 12.00
      price.no-cancellation-range: 6.00
      price.protection: 3.00
      orders.max-quantity: 2000

  - from: 2009-01-01
    where: {product: [GE]}
    cite: Globex matching algorithms, pro rata
    assumption: The pages name no product for pure pro rata. GE stands in, with an assumed tick and ranges.
    set:
      price.tick: 0.005
      price.reasonability-limit: 0.100
      price.no-cancellation-range: 0.050
      price.protection: 0.025
      allocation.method: pro-rata
      allocation.least-share: 2
