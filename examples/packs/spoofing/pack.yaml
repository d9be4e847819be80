# yaml-language-server: $schema=../../../policies/schemas/pack.schema.json
id: spoofing
version: 1
title: Spoofing
source: A model
assumptions:
  - An order's size is what is open when it is cancelled.
  - The finding is a lead for review. Intent cannot be seen in orders.

parameters:
  spoof.lots: {type: count, unit: lots, description: The smallest order whose cancel is looked at.}
  spoof.window: {type: duration, description: How recent the trade on the other side must be.}

gauges:
  last-fill: {last: time, of: trades, by: [trader, instrument, side], over: spoof.window}

changes:
  - from: 2027-01-04
    cite: Model notice, spoofing
    rules: [spoofing.drl]
    set: {spoof.lots: 100, spoof.window: 2s}
