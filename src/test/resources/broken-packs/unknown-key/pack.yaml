id: unknown-key
version: 1
title: A broken pack
source: Test data
changes:
  - from: 2030-01-02
    cite: Draft
    were: {product: [SB]} # expect unknown-key: did you mean `where`?
    set:
      crossing.window: 1s
