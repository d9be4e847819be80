id: missing-citation
version: 1
title: A broken pack
source: Test data
changes:
  - from: 2030-01-02 # expect missing-citation: cites nothing
    set:
      crossing.window: 1s
