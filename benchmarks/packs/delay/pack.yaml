id: benchmark-delay
version: 1
title: A hold in one month of the benchmark product
source: No exchange
changes:
  - from: 2010-01-01
    where: {product: [BM], month: [F10]}
    cite: Benchmark
    set:
      pop.delay: 1ms
