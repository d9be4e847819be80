id: rules-disagree-later
version: 1
title: A broken pack
source: Test data
changes:
  - from: 2030-01-02
    where: {product: [SB]}
    cite: Draft
    rules: [rules.drl]
  - from: 2031-01-02
    where: {product: [SB]}
    cite: Draft
    set:
      price.reasonability-limit: 1.00
