# yaml-language-server: $schema=../../../policies/schemas/pack.schema.json
id: closing-auction
version: 1
title: Closing auction
source: A model with made-up figures, after the closing auctions of European stock exchanges
assumptions:
  - An at-the-close order has a limit, and takes its place in the queue when the call begins.
  - A book that does not cross keeps its settlement.

parameters:
  close.call: {type: time, description: When continuous trading ends and the call begins.}
  close.auction: {type: time, description: When the books are uncrossed and closed.}
  close.report-every: {type: duration, description: How often an imbalance is published during the call.}

fields:
  at_close: {of: order, type: flag, phrase: at the close, description: The order takes part in the closing auction alone.}

timers:
  closing-call: {at: close.call}
  closing-auction: {at: close.auction}
  imbalance-report: {every: close.report-every}

classes:
  close-only: {when: Order(at_close)}

changes:
  - from: 2027-01-04
    where: {product: [KC], kind: [future]}
    cite: Model notice, closing auction
    rules: [closing-auction.drl]
    set: {close.call: "13:25", close.auction: "13:30", close.report-every: 1min}
