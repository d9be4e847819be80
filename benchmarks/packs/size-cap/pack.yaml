id: benchmark-size-cap
version: 1
title: An order rule that covers every order
source: No exchange
parameters:
  size-cap.lots:
    type: count
    unit: lots
    description: The largest order that the account FUND may enter.
rules: [size-cap.drl]
changes:
  - from: 2010-01-01
    cite: Benchmark
    set:
      size-cap.lots: 500
