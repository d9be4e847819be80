id: bad-date
version: 1
title: A broken pack
source: Test data
changes:
  - from: 2030-02-30 # expect bad-date: no such date
    cite: Draft
    set:
      crossing.window: 1s
