id: unknown-parameter
version: 1
title: A broken pack
source: Test data
changes:
  - from: 2030-01-02
    cite: Draft
    set:
      crossing.windw: 1s # expect unknown-parameter: did you mean `crossing.window`?
