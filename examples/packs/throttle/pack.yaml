# yaml-language-server: $schema=../../../policies/schemas/pack.schema.json
id: throttle
version: 1
title: Message throttle
source: A model, after CME's messaging controls
assumptions:
  - A cross is neither counted nor throttled.
  - A held amendment counts from when it is made.

parameters:
  throttle.most: {type: count, unit: messages, description: The most orders and amendments from one trader in the window.}
  throttle.window: {type: duration, description: How far back a trader's messages count.}

gauges:
  messages-sent:
    count: [accepted, amended]
    when: Order(!cross)
    by: [trader]
    over: throttle.window

changes:
  - from: 2027-01-04
    cite: Model notice, message throttle
    rules: [throttle.drl]
    set: {throttle.most: 5, throttle.window: 1s}
