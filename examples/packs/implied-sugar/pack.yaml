# yaml-language-server: $schema=../../../policies/schemas/pack.schema.json
id: implied-sugar
version: 1
title: Implied calendar spreads in sugar
source: An example. The filings do not say where implied orders apply.
changes:
  - from: 2013-11-01
    # no-difference: widen to every kind, because an option is no leg of a spread
    where: {product: [SB], kind: [future, spread]}
    cite: Circular 13/127, orders derived from spreads
    assumption: Sugar has implied orders from the date of the circular that mentions them.
    set:
      implied.enabled: true
