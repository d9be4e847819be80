id: wrong-type
version: 1
title: A broken pack
source: Test data
changes:
  - from: 2030-01-02
    cite: Draft
    set:
      stops.enabled: sometimes # expect wrong-type: not true or false
