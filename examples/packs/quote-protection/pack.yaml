# yaml-language-server: $schema=../../../policies/schemas/pack.schema.json
id: quote-protection
version: 1
title: Quote protection
source: A model, after CME's Mass Quote Protection
assumptions:
  - Fills in an opening, against a cross or in an implied trade count too.
  - Waiting stops and held orders are cancelled with the rest, before the order's trades elect any stop.

parameters:
  protection.lots: {type: count, unit: lots, description: How much a maker's resting orders may trade before they are pulled.}
  protection.window: {type: duration, description: How far back those trades count.}
  protection.freeze: {type: duration, description: How long its new orders are then refused.}

fields:
  market_maker: {of: trader, type: flag, description: Whether the trader is a market maker.}

gauges:
  maker-fills:
    sum: quantity
    of: trades
    when: Event(resting) Trader(market_maker)
    by: [trader, product]
    over: protection.window

timers:
  maker-freeze: {by: [trader, product]}

changes:
  - from: 2027-01-04
    cite: Model notice, quote protection
    rules: [quote-protection.drl]
    set: {protection.lots: 20, protection.window: 1s, protection.freeze: 5s}
