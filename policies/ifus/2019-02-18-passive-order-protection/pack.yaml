# yaml-language-server: $schema=../../schemas/pack.schema.json
id: ifus-19-119
version: 2
title: Passive Order Protection
source: ICE Futures U.S. Submission 19-119
notes: >
  The dates are as filed. The CFTC stayed this submission from 2019-02-13 to 2019-05-14, and we found
  no record that it went live. Its rule stands on every date, so that a draft can try a delay on any.
assumptions:
  - The filing names futures. Their calendar spreads are taken to be covered too, and their options are not.
  - A request that is held only because it follows another does not extend the delay.
  - A cancel of a held order, or of one whose held amendment would have met the book on arrival, is held like any other request on its side.
  - A held order has its place in the queue from its arrival, but is exposed only from when it rests.
  - Crosses and stops, new or elected, are not held.

parameters:
  pop.delay:
    type: duration
    default: 0s
    description: How long an order that would meet the book is held.

rules: [delay.drl]

changes:
  - from: 2019-02-18
    cite: Rule 4.26(c), and the re-lettering that it causes
    cites:
      A side is given up within its trade date: Rule 4.26(e)

  - from: 2019-02-25
    where: {product: [AUD, HIO], kind: [future, spread]}
    cite: Rule 4.26(c); Submission 19-119
    set:
      pop.delay: 3ms
      stops.enabled: false
    cites:
      Stops are refused where they are switched off: Rule 4.26(c); Submission 19-119
      Waiting stops go when stops are switched off: Rule 4.26(c); Submission 19-119
