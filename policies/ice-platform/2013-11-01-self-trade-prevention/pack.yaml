# yaml-language-server: $schema=../../schemas/pack.schema.json
id: ice-13-127
version: 2
title: Self-trade prevention
source: ICE Futures Europe Circular 13/127
notes: >
  The circular makes a trader's setting hold on every ICE exchange, so this pack belongs to the
  platform and each ICE venue includes it.
assumptions:
  - The taking order's setting decides. Elected stops and amended orders are takers too.
  - Prevention applies between a side of a cross and the book, but not between the cross's two sides.
  - A company with no parent is its own parent, and parents are followed to the top.

parameters:
  stp.enabled:
    type: flag
    description: Whether self-trades are prevented.
  stp.default-action:
    type: choice
    choices: [reject-taking, reject-resting, reject-both]
    default: reject-taking
    description: Which order gives way when the trader has not chosen.

rules: [self-trade.drl]

changes:
  - from: 2013-11-01
    cite: Circular 13/127
    assumption: The circular names no default action, so the taking order is rejected.
    set:
      stp.enabled: true
      stp.default-action: reject-taking
