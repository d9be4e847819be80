id: undone-draft
version: 1
title: Slips
source: Test data
changes:
  - from: 2024-01-02
    where: {product: [KC]}
    cite: Test
    set: {crossing.window: 8s} # expect warning overrides-narrower: this is undone on 2025-09-02
  - {from: 2024-01-02, where: {product: [CC]}, cite: Repeated in time, set: {crossing.window: 8s}}
  - {from: 2025-09-02, where: {product: [CC]}, cite: Repeated in time, set: {crossing.window: 8s}}
