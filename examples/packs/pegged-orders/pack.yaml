# yaml-language-server: $schema=../../../policies/schemas/pack.schema.json
id: pegged-orders
version: 1
title: Pegged orders
source: A model, after the primary peg of US stock exchanges
assumptions:
  - A pegged order follows the best limit order on its own side that is not pegged, and goes behind it. Its own price is ignored.
  - With no such order it is refused, or cancelled. A stop cannot be pegged.

fields:
  pegged: {of: order, type: flag, fix: 18=R, description: The order follows the best price on its own side.}

gauges:
  firm-bid: {highest: price, of: working, when: 'Order(side == "buy", type == "limit", !pegged, !cross)', by: [instrument]}
  firm-offer: {lowest: price, of: working, when: 'Order(side == "sell", type == "limit", !pegged, !cross)', by: [instrument]}
  peg-price: {mean: price, of: working, when: 'Order(pegged, !cross)', by: [instrument, side]}

classes:
  pegs: {when: Order(pegged)}

changes:
  - from: 2027-01-04
    where: {product: [SB], kind: [future]}
    cite: Model notice, pegged orders
    rules: [pegged-orders.drl]
