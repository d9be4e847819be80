id: repeated-key
version: 1
title: A broken pack
source: Test data
changes:
  - from: 2030-01-02
    cite: Draft
    set:
      crossing.window: 1s
      crossing.window: 3s # expect repeated-key: given twice
