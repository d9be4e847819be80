id: unknown-product
version: 1
title: A broken pack
source: Test data
changes:
  - from: 2030-01-02
    cite: Draft
    where: {product: [SBB]} # expect unknown-product: did you mean `SB`?
    set:
      crossing.window: 1s
