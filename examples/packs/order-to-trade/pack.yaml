# yaml-language-server: $schema=../../../policies/schemas/pack.schema.json
id: order-to-trade
version: 1
title: Order-to-trade ratio
source: A model, after ICE's messaging policy
assumptions:
  - Each side of a cross is one accepted order.

parameters:
  ratio.free: {type: count, unit: messages, description: How many messages a company may send in a product on one date whatever it trades.}
  ratio.most: {type: count, unit: messages for each lot, description: The most messages for each lot traded.}

gauges:
  day-messages:
    count: [accepted, amended, cancelled]
    when: Event(type != "cancelled" || reason == "requested")
    by: [company, product]
    over: date
  day-lots: {sum: quantity, of: trades, by: [company, product], over: date}

changes:
  - from: 2027-01-04
    cite: Model notice, order-to-trade ratio
    rules: [order-to-trade.drl]
    set: {ratio.free: 10, ratio.most: 4}
