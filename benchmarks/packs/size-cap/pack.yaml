id: benchmark-size-cap
version: 1
title: An order rule for a product that the workload does not trade
source: No exchange
parameters:
  size-cap.lots:
    type: count
    unit: lots
    description: The largest order that the account FUND may enter.
rules: [size-cap.drl]
changes:
  - from: 2010-01-01
    where: {product: [CC]}
    cite: Benchmark
    set:
      size-cap.lots: 500
