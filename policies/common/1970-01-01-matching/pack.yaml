# yaml-language-server: $schema=../../schemas/pack.schema.json
id: common
version: 1
title: What every venue shares
source: The usual practice of electronic order books
notes: >
  These rules cite no exchange. A venue gives each its own clause with `cites:`, or replaces it by
  bringing in a rule of the same name. The price ranges are declared here so that one product
  list serves any venue; they do nothing until a venue's rules read them.

parameters:
  price.tick:
    type: price
    description: The step between prices. A product is listed from the date on which it has one.
  price.allow-negative:
    type: flag
    description: Whether futures and options may be priced at zero or below. Spreads always may.
  price.reasonability-limit:
    type: price
    description: How far from the anchor a limit order may trade.
  price.no-cancellation-range:
    type: price
    description: How far from the anchor a trade stands when it is alleged to be an error.
  price.daily-limit:
    type: price
    description: How far from the last settlement anything may trade.
  orders.max-quantity:
    type: count
    unit: lots
    description: The largest order.
  amend.reduce-keeps-priority:
    type: flag
    default: true
    description: Whether an amendment that adds nothing, at the same price, keeps its place.
  stops.enabled:
    type: flag
    default: true
    description: Whether stop orders are taken.
  stops.spread-range:
    type: price
    description: For a calendar spread, the most from a stop price to its limit, and the range in which an alleged error stands.
  crossing.window:
    type: duration
    description: How long a crossing order waits after its request for quotes.

rules: [book.drl, orders.drl]
