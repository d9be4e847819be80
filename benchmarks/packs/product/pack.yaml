id: benchmark-product
version: 1
title: A product for the generated workloads
source: No exchange
products:
  BM: {name: Benchmark future, group: financial}
changes:
  - from: 2010-01-01
    where: {product: [BM]}
    cite: Benchmark
    set:
      price.tick: 1
      # Checked on every order, and wide enough to refuse none, so that the peers make the same trades.
      price.reasonability-limit: 900000000
      price.no-cancellation-range: 50
      stops.spread-range: 10
