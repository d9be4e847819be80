# yaml-language-server: $schema=../../../policies/schemas/pack.schema.json
id: likely-arranged
version: 1
title: Leads on orders that may have been arranged
source: A model. No exchange has this rule.
notes: >
  Real order files seldom say which orders were arranged, so the crossing rules find little in them.
  This pack notes when the same two traders keep meeting inside the exposure time. Each finding is a
  lead for review, and no breach: independent orders may lawfully meet at once, and a market maker
  often does. Raise `likely-arranged.meetings` for a busy market.
assumptions:
  - The parties are two named traders. Their meetings count in each product and trade date, whichever of them rests.
  - An incoming order meets another trader once, however many fills that makes.
  - A resting order's time runs from its acceptance. An amendment does not start it again.
  - Crosses, implied trades and openings are not meetings, and nor is a trade where `crossing.exposure` is not set, as in an option.

parameters:
  likely-arranged.meetings:
    type: count
    unit: meetings
    description: How many quick meetings of two traders make one lead.

variables:
  quick-meetings:
    type: count
    unit: meetings
    default: 0
    by: [trader, counterparty, product]
    lasts: date
    description: How often two traders have met inside the exposure time since their last lead.

changes:
  - from: 2018-07-17
    cite: A lead for review; no clause is breached
    rules: [likely-arranged.drl]
    set: {likely-arranged.meetings: 3}
