id: rule-fails
version: 1
title: A broken pack
source: Test data
changes:
  - from: 2030-01-02
    cite: Draft
    rules: [rules.drl]
