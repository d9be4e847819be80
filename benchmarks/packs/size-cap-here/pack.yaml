id: benchmark-size-cap-here
version: 1
title: The same order rule, for the benchmark product
source: No exchange
changes:
  - from: 2010-01-01
    where: {product: [BM]}
    cite: Benchmark
    set:
      size-cap.lots: 500
