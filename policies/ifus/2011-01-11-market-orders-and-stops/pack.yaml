# yaml-language-server: $schema=../../schemas/pack.schema.json
id: ifus-11-1
version: 2
title: Narrower market orders, and Cascading Stop Mitigation
source: ICE Futures U.S. Submission 11-1
notes: >
  The filing's cascade example has three slips. Stop (e) is listed at 26.37, but only 26.27, as it is
  later called, fits the outcome and the allowed width. Stop (b) is elected by the trade at 26.48, not
  26.49. Stop (a) passes the entry check only if it is entered before the 26.50 bid.
assumptions:
  - ICE's test of whether a cascade exists is not published, so the cascade limit applies whenever more than one stop is waiting in that book.

parameters:
  stops.cascade-mitigation:
    type: flag
    description: Whether a run of elected stops is kept within the stop width of the last price before it.

rules: [market-orders.drl, cascade.drl]

changes:
  - from: 2011-01-11
    where: {group: [financial, stock-index]}
    cite: Rule 27.11(a)(iii) and (a)(v)
    set:
      market-orders.protection: no-cancellation-range
      stops.cascade-mitigation: true

  - from: 2011-01-11
    cite: Rule 27.11(a)(v), as re-lettered
    cites:
      A stop-limit is at most the widest No Cancellation Range wide: Rule 27.11(a)(v)(A) and (B)(b)
      A spread stop-limit is at most the spread range wide: Rule 27.11(a)(v)(B)(c)
      A stop is entered behind the market: Rule 27.11(a)(v)(B)(d) and (e)
      A stop is protected at the widest No Cancellation Range: Rule 27.11(a)(v)(A) and (C)(b) to (d)
      An elected stop's protection ends at the daily limit: Rule 27.11(a)(v)(C)(d)
      A spread stop is protected at the spread range: Rule 27.11(a)(v)(C)(e) and (f)

  - from: 2011-01-25
    cite: Rule 27.11(a)(iii) and (a)(v)
    assumption: The filing gives 2011-01-25 to the agricultural and commodity-index groups. Every other group takes it too.
    set:
      market-orders.protection: no-cancellation-range
      stops.cascade-mitigation: true
