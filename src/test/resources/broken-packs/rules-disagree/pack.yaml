id: rules-disagree
version: 1
title: A broken pack
source: Test data
changes:
  - from: 2030-01-02
    where: {product: [KC], kind: [spread]}
    cite: Draft
    rules: [rules.drl]
