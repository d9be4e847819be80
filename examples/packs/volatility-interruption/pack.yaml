# yaml-language-server: $schema=../../../policies/schemas/pack.schema.json
id: volatility-interruption
version: 1
title: Volatility interruption
source: A model with made-up figures, after Xetra's volatility interruption
assumptions:
  - The dynamic range is measured from the last price before the order arrived, and the static one from the last auction or settlement.
  - An operator ends an extended interruption with a request to open the book.

parameters:
  interruption.dynamic: {type: fraction, description: How far an order may trade from the last price before it.}
  interruption.static: {type: fraction, description: How far it may trade from the last auction or settlement.}
  interruption.extended: {type: fraction, description: How far from the last price the auction may be without an operator.}
  interruption.call: {type: duration, description: The least length of the call.}
  interruption.random-end: {type: duration, description: The most that is added to it at random.}

gauges:
  price-before: {last: $anchor, of: [accepted, amended, elected], when: 'Market($anchor : anchor)', by: [instrument], over: always}
  auction-price: {last: price, of: [trades, settle], when: Event(aggressor == "") not Order(cross), by: [instrument], over: always}

timers:
  call-ends: {by: [instrument]}

changes:
  - from: 2027-01-04
    where: {product: [DX], kind: [future]}
    cite: Model notice, volatility interruption
    rules: [volatility-interruption.drl]
    set:
      interruption.dynamic: 0.1%
      interruption.static: 0.3%
      interruption.extended: 0.4%
      interruption.call: 2min
      interruption.random-end: 30s
