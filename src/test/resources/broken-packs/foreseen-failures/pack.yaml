id: foreseen-failures
version: 1
title: Slips
source: Test data
parameters:
  trial.wait: {type: duration, description: A wait.}
  trial.parts: {type: count, unit: parts, description: A divisor.}
variables:
  level: {type: count, unit: steps, default: 0, by: [product], description: A level.}
timers:
  wait: {by: [instrument]}
  spin: {by: [instrument]}
changes:
  - {from: 2027-01-04, where: {product: [SB]}, cite: Test, rules: [rules.drl], set: {trial.wait: 1s, trial.parts: 2}}
  - {from: 2027-02-01, where: {product: [SB]}, cite: Test, set: {trial.wait: 0s, trial.parts: 0}}
