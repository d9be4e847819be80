id: tie
version: 1
title: A broken pack
source: Test data
changes:
  - from: 2030-01-02
    where: {product: [SB, KC]}
    cite: Draft
    set:
      crossing.window: 1s
  - from: 2030-01-02
    where: {product: [KC, CC]}
    cite: Draft
    set:
      crossing.window: 3s # expect tie: neither is narrower
