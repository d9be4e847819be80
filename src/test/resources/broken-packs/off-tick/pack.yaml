id: off-tick
version: 1
title: A broken pack
source: Test data
changes:
  - from: 2030-01-02
    where: {product: [KC]}
    cite: Draft
    set:
      price.reasonability-limit: 3.77 # expect off-tick: 3.75 or 3.80
