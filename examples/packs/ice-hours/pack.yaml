# yaml-language-server: $schema=../../../policies/schemas/pack.schema.json
id: ice-hours
version: 1
title: Trading hours of the soft commodities
source: An example, from the schedules in SharurTrading/exchange-hours-rs
assumptions:
  - ICE's method of finding the opening price was not found, so the engine's is used.
changes:
  - from: 2014-02-03
    where: {product: [SB]}
    cite: Trading hours
    set: {hours.pre-open: "20:00", hours.open: "03:30", hours.close: "13:00"}
  - from: 2014-02-03
    where: {product: [KC]}
    cite: Trading hours
    set: {hours.pre-open: "20:00", hours.open: "04:15", hours.close: "13:30"}
  - from: 2014-02-03
    where: {product: [CC]}
    cite: Trading hours
    set: {hours.pre-open: "20:00", hours.open: "04:45", hours.close: "13:30"}
  - from: 2014-02-03
    where: {product: [CT]}
    cite: Trading hours
    set: {hours.pre-open: "19:30", hours.open: "21:00", hours.close: "14:20"}
