id: missing-unit
version: 1
title: A broken pack
source: Test data
changes:
  - from: 2030-01-02
    cite: Draft
    set:
      crossing.window: 3 # expect missing-unit: needs a unit
