id: every-word
version: 1
title: Every action and fact of the first release
source: A test

parameters:
  tick: {type: price, description: The step between prices.}
  range: {type: price, description: The distance that most limits use.}
  most: {type: count, unit: lots, default: 100, description: The largest order.}
  delay: {type: duration, description: How long a taker waits.}
  stops: {type: flag, default: true, description: Whether stops are taken.}
  method: {type: choice, choices: [first-in, pro-rata], default: first-in, description: How a price is shared.}
  opens: {type: time, description: When the market opens.}
  band-name: {type: text, default: Collar, description: What the band is called.}
  barred: {type: list, default: [BARRED, FROZEN], description: Accounts that may not trade.}
  fined: {type: list, default: [Clause C], description: Clauses that draw a fine.}

products:
  AA: {name: Plain, group: main}
  HH: {name: Held, group: slow}
  TT: {name: Held for takers only, group: slow}
  PP: {name: Pro rata, group: main}
  OO: {name: With hours, group: main}
  NN: {name: With no tick, group: free}

rules: [terms.drl, handling.drl, orders.drl, conduct.drl]

changes:
  - {from: 2020-01-01, cite: Terms, where: {group: [main, slow]}, set: {tick: 0.25, range: 2.00}}
  - {from: 2020-01-01, cite: Terms, where: {product: [AA], month: [M20]}, set: {range: 3.00}}
  - {from: 2020-01-01, cite: Terms, where: {group: [slow]}, set: {delay: 3ms}}
  - {from: 2020-01-01, cite: Terms, where: {product: [PP]}, set: {method: pro-rata}}
  - {from: 2020-01-01, cite: Terms, where: {product: [OO]}, set: {opens: "10:30"}}
  - {from: 2020-01-03, cite: No more stops, set: {stops: false}}
