id: unused-declarations
version: 1
title: Slips
source: Test data
parameters:
  spare.size: {type: count, unit: lots, description: Idle.} # expect warning unused: the parameter `spare.size`
fields:
  spare: {of: order, type: flag, description: Idle.} # expect warning unused: the field `spare`
  desk: {of: order, type: text, description: A key of a gauge.}
gauges:
  idle: {count: [accepted], by: [trader], over: 1s} # expect warning unused: the gauge `idle`
  sent: {count: [accepted], by: [desk], over: 1s}
variables:
  shut: {type: flag, by: [product], description: Only read.} # expect warning never-set: no rule sets the variable `shut`
timers:
  wait: {by: [trader]} # expect warning never-set: no rule starts the timer `wait`
  tick: {every: 1s} # expect warning unused: the timer `tick`
classes:
  large: {when: Order(quantity > 9)} # expect warning unused: the class `large`
changes:
  - {from: 2027-01-04, cite: Test, rules: [rules.drl]}
