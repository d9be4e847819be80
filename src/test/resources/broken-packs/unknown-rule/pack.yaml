id: unknown-rule
version: 1
title: A broken pack
source: Test data
changes:
  - from: 2030-01-02
    cite: Draft
    retire: [A cross has no reserv] # expect warning unknown-rule: did you mean `A cross has no reserve`?
