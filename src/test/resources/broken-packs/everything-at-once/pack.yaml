id: everything-at-once
version: 1
title: A broken pack
source: Test data
products:
  ZZ: {name: Zinc} # expect no-tick: `ZZ`
changes:
  - from: 2030-01-02
    where: {product: [SB]}
    cite: Draft
    rules: [rules.drl]
    set:
      pop.dely: 1ms # expect unknown-parameter: `pop.delay`
      crossing.window: 3 # expect missing-unit: needs a unit
      price.daily-limit: 1.005 # expect off-tick: off the tick
