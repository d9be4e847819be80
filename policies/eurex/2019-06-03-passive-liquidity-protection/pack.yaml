# yaml-language-server: $schema=../../schemas/pack.schema.json
id: eurex-plp
version: 1
title: Passive Liquidity Protection
source: Eurex's Passive Liquidity Protection page and circulars
notes: >
  A model of the delays alone, from public pages. It is not Eurex's rulebook.
assumptions:
  - SAP and BNP stand for all German and all French equity options.
  - An amendment that could trade waits like a new order. A request about a held order waits behind it.

parameters:
  pop.delay:
    type: duration
    default: 0s
    description: How long an order that could trade on arrival waits.

products:
  SAP: {name: SAP options, group: german-equity}
  BNP: {name: BNP Paribas options, group: french-equity}
  ODAX: {name: DAX options, group: stock-index}
  OESX: {name: EURO STOXX 50 options, group: stock-index}

rules: [delay.drl]

changes:
  - from: 2019-01-01
    where: {group: [german-equity, french-equity]}
    cite: Contract terms
    assumption: The tick of the equity options.
    set:
      price.tick: 0.01

  - from: 2019-01-01
    where: {group: [stock-index]}
    cite: Contract terms
    assumption: The tick of the index options.
    set:
      price.tick: 0.1

  - from: 2019-06-03
    where: {group: [german-equity], kind: [option]}
    cite: Passive Liquidity Protection, German equity options
    set:
      pop.delay: 1ms

  - from: 2019-06-03
    where: {group: [french-equity], kind: [option]}
    cite: Passive Liquidity Protection, French equity options
    set:
      pop.delay: 3ms

  - from: 2019-06-03
    where: {product: [ODAX], kind: [option]}
    cite: Passive Liquidity Protection, DAX options
    assumption: The start of the delay in DAX options was not found, so that of the equity options is used.
    set:
      pop.delay: 1500us

  - from: 2021-09-06
    where: {product: [ODAX], kind: [option]}
    cite: Passive Liquidity Protection, DAX options
    set:
      pop.delay: 1ms

  - from: 2022-10-10
    where: {product: [OESX], kind: [option]}
    cite: Passive Liquidity Protection, EURO STOXX 50 options
    set:
      pop.delay: 1ms
