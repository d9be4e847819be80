# yaml-language-server: $schema=../../../policies/schemas/pack.schema.json
id: firm-preference
version: 1
title: Preference for the same firm
source: A model, after broker preferencing on the Toronto Stock Exchange
assumptions:
  - An order with the field `anonymous` neither gives nor gets the preference.
  - Self-trade prevention comes first, where a trader has asked for it.

fields:
  anonymous: {of: order, type: flag, description: The order is not attributed to its firm.}

classes:
  same-firm:
    when: 'Order(!anonymous, company != "", $firm : company) Counterparty(!anonymous, company == $firm)'

changes:
  - from: 2027-01-04
    where: {product: [MFS], kind: [future]}
    cite: Model notice, preference for the same firm
    rules: [firm-preference.drl]
