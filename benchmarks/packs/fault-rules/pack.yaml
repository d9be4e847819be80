id: fault-rules
version: 1
title: Gauges and timers for the fault runs
source: The fault runs

gauges:
  recent-low: {lowest: price, of: trades, by: [instrument], over: 2s}

timers:
  beat: {by: [instrument]}

changes:
  - from: 2025-09-02
    where: {product: [SB], kind: [future]}
    cite: The fault runs
    rules: [rules.drl]
