# yaml-language-server: $schema=../../schemas/pack.schema.json
id: plain
version: 1
title: Any symbol at any price
source: No exchange
changes:
  - from: 1970-01-01
    cite: Plain venue
    rules: [prices.drl]
    set:
      price.allow-negative: true
