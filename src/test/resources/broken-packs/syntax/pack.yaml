id: syntax
version: 1
title: A broken pack
source: Test data
changes:
  - from: 2030-01-02
    cite: Draft
    set:
      crossing.window: 1s
      crossing.exposure: a: b # expect syntax: not valid YAML
