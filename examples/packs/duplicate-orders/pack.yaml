# yaml-language-server: $schema=../../../policies/schemas/pack.schema.json
id: duplicate-orders
version: 1
title: Duplicate orders
source: A model with made-up figures, after the duplicate-order checks of US stock exchanges
assumptions:
  - Two orders are the same if their trader, book, side, price and quantity are. They need not follow each other.
  - A barred trader can still cancel.

parameters:
  duplicates.most: {type: count, unit: orders, description: How many orders that are the same a trader may enter in the window.}
  duplicates.window: {type: duration, description: How far back they count.}
  duplicates.strikes: {type: count, unit: refusals, description: How many such refusals on one date bar the trader.}
  duplicates.bar: {type: duration, description: How long the bar lasts.}

gauges:
  same-orders: {count: accepted, by: [trader, instrument, side, orderPrice, orderQuantity], over: duplicates.window}
  duplicate-refusals: {count: rejected, when: Event(reason == "duplicate-order"), by: [trader], over: date}

timers:
  duplicate-bar: {by: [trader]}

changes:
  - from: 2027-01-04
    cite: Model notice, duplicate orders
    rules: [duplicate-orders.drl]
    set: {duplicates.most: 2, duplicates.window: 1s, duplicates.strikes: 3, duplicates.bar: 1min}
