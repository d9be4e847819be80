id: overrides-narrower
version: 1
title: A broken pack
source: Test data
changes:
  - from: 2030-01-02
    cite: Draft
    set:
      pop.delay: 1ms # expect warning overrides-narrower: product AUD, HIO
