# yaml-language-server: $schema=../../../policies/schemas/pack.schema.json
id: top-and-makers
version: 1
title: Top order and market makers
source: A model, after CME's algorithms
assumptions:
  - A reserve order's next slice takes a new place, and is not top.
  - As under pro rata, a taker meets all its own orders at a price before any stage.

parameters:
  top.most: {type: count, unit: lots, description: The most that the top order gets ahead of the others.}
  makers.percent: {type: count, unit: percent, description: The makers' share of what the top order leaves.}

fields:
  market_maker: {of: trader, type: flag, description: Whether the trader is a market maker.}

gauges:
  top-place: {last: place, of: rested, when: Event(improves), by: [instrument, side], over: always}

classes:
  top: {when: 'Gauge(name == "top-place", $place : count) Order(place == $place)'}
  makers: {when: Trader(market_maker)}

changes:
  - from: 2027-01-04
    where: {product: [KC], kind: [future]}
    cite: Model notice, top order and market makers
    rules: [top-and-makers.drl]
    set: {top.most: 10, makers.percent: 40, allocation.least-share: 2}
