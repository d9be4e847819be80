id: off-new-tick
version: 1
title: A broken pack
source: Test data
changes:
  - from: 2030-01-02
    where: {product: [SB]}
    cite: Draft
    set:
      price.tick: 0.02 # expect off-tick: `price.reasonability-limit` is 0.75
