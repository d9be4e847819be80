# yaml-language-server: $schema=../../../policies/schemas/pack.schema.json
id: quoting-obligation
version: 1
title: Quoting obligation
source: A model with made-up figures, after the duties of market makers on European exchanges
assumptions:
  - Presence is sampled, and only while the book is open.
  - A maker is bound in a book from its first order there. One order on each side must have the size.

parameters:
  quoting.from: {type: time, description: When the duty begins each day.}
  quoting.to: {type: time, description: When it ends.}
  quoting.sample-every: {type: duration, description: How often the quotes are looked at.}
  quoting.lots: {type: count, unit: lots, description: The least size of a quote.}
  quoting.widest: {type: price, description: The most from a maker's bid to its offer.}
  quoting.presence: {type: fraction, description: The share of the samples in which a maker must be quoting.}

fields:
  market_maker: {of: trader, type: flag, description: Whether the trader is a market maker.}

gauges:
  maker-orders: {count: accepted, when: Trader(market_maker), by: [trader, instrument], over: always}
  maker-bid:
    highest: price
    of: working
    when: 'Trader(market_maker) Parameter(name == "quoting.lots", $lots : count) Order(side == "buy", type == "limit", quantity >= $lots)'
    by: [trader, instrument]
  maker-offer:
    lowest: price
    of: working
    when: 'Trader(market_maker) Parameter(name == "quoting.lots", $lots : count) Order(side == "sell", type == "limit", quantity >= $lots)'
    by: [trader, instrument]

variables:
  samples-due: {type: count, unit: samples, default: 0, by: [trader, instrument], lasts: date, description: How often a maker was looked at.}
  samples-met: {type: count, unit: samples, default: 0, by: [trader, instrument], lasts: date, description: How often it was quoting.}

timers:
  quote-sample: {every: quoting.sample-every}

changes:
  - from: 2027-01-04
    where: {product: [SB], kind: [future]}
    cite: Model notice, quoting obligation
    rules: [quoting-obligation.drl]
    set: {quoting.from: "10:00", quoting.to: "11:00", quoting.sample-every: 1min, quoting.lots: 5, quoting.widest: 0.10, quoting.presence: 80%}
