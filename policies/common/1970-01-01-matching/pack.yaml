# yaml-language-server: $schema=../../schemas/pack.schema.json
id: common
version: 2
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
  allocation.method:
    type: choice
    choices: [first-in, pro-rata]
    default: first-in
    description: How an incoming order is shared among the orders at one price.
  allocation.least-share:
    type: count
    unit: lots
    default: 1
    description: The smallest pro-rata share. Less is dropped, and given out first in first out.
  implied.enabled:
    type: flag
    description: Whether a calendar spread and its two legs trade with each other.
  hours.pre-open:
    type: time
    description: When the pre-open begins, in the venue's zone. It needs hours.open and hours.close.
  hours.open:
    type: time
    description: When the market opens, in the venue's zone. Without both this and hours.close it is always open.
  hours.close:
    type: time
    description: When the market closes, in the venue's zone.

rules: [book.drl, orders.drl, opening.drl]
