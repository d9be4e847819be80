id: no-effect
version: 1
title: A broken pack
source: Test data
parameters:
  idle.lots: {type: count, unit: lots, description: Read by no rule.}
changes:
  - from: 2030-01-02
    cite: Draft
    set:
      crossing.window: 2000ms # expect warning no-effect: already 2s
      idle.lots: 5 # expect warning no-effect: no rule reads
  - from: 2030-01-02
    where: {product: [SB]}
    cite: Draft
    set:
      pop.delay: 0s # expect warning no-effect: by default
  - from: 2030-01-03 # expect warning no-effect: no instrument
    where: {group: [commodity-index]}
    cite: Draft
    set:
      crossing.window: 1s
  - from: 2030-01-02
    where: {group: [financial]}
    cite: Draft
    set:
      crossing.exposure: 1s # expect warning no-effect: beats it
  - from: 2030-01-02
    where: {product: [DX]}
    cite: Draft
    set:
      crossing.exposure: 3s
