# yaml-language-server: $schema=../../../policies/schemas/pack.schema.json
id: velocity-pause
version: 1
title: Velocity pause
source: A model, after CME's Velocity Logic
assumptions:
  - A fill-or-kill order that would set off a pause is cancelled whole, and sets off none.
  - Stops that the last trades reached go on waiting through the pause.
  - A cross that sets it off is cancelled. Only the incoming order's own book is looked at in an implied trade.

parameters:
  velocity.move: {type: price, description: The furthest that an order may trade from any recent trade.}
  velocity.look-back: {type: duration, description: How long a trade stays recent.}
  velocity.pause: {type: duration, description: How long the market then spends in its pre-open.}

gauges:
  recent-low: {lowest: price, of: trades, by: [instrument], over: velocity.look-back}
  recent-high: {highest: price, of: trades, by: [instrument], over: velocity.look-back}

changes:
  - from: 2027-01-04
    where: {product: [SB], kind: [future]}
    cite: Model notice, velocity pause
    rules: [velocity-pause.drl]
    set: {velocity.move: 0.30, velocity.look-back: 1s, velocity.pause: 5s}
