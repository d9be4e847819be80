id: model
version: 1
title: Products for the comparison with the reference model
source: No exchange
products:
  PL: {name: Plain, group: agricultural}
  HD: {name: Held, group: financial}
  TK: {name: With a tick that changes and stops that end, group: financial}
  IM: {name: Implied from a date on, group: agricultural}
  PR: {name: Pro rata and implied, group: financial}
  HR: {name: With hours and implied, group: financial}
changes:
  - from: 2010-01-01
    where: {product: [PL, HD, TK, IM, PR, HR]}
    cite: Narrow ranges, so that random orders meet them
    set:
      price.tick: 1
      price.reasonability-limit: 8
      price.no-cancellation-range: 4
      price.daily-limit: 14
      stops.spread-range: 3
      orders.max-quantity: 50
  - from: 2010-01-01
    where: {product: [PL], month: [N26]}
    cite: A wider month
    set: {price.no-cancellation-range: 5}
  - from: 2010-01-02
    where: {product: [HD]}
    cite: A hold, which keeps the product out of implied trades
    set: {pop.delay: 3ms, implied.enabled: true}
  - from: 2019-02-25
    where: {product: [TK]}
    cite: A new tick
    set: {price.tick: 2, stops.enabled: false, amend.reduce-keeps-priority: false}
  - from: 2013-11-01
    where: {product: [IM]}
    cite: Implied spreads
    set: {implied.enabled: true}
  - from: 2010-01-02
    where: {product: [PR]}
    cite: Pro rata
    set: {implied.enabled: true, allocation.method: pro-rata, allocation.least-share: 2}
  - from: 2010-01-02
    where: {product: [HR]}
    cite: Hours
    set: {implied.enabled: true, hours.pre-open: "20:00", hours.open: "04:15", hours.close: "13:30"}
