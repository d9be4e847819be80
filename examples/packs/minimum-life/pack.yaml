# yaml-language-server: $schema=../../../policies/schemas/pack.schema.json
id: minimum-life
version: 1
title: Minimum quote life
source: A model
assumptions:
  - The venue's own cancels, such as a kill switch's, are not bound by it.

parameters:
  quote.least-life:
    type: duration
    description: How long after it was accepted an order must be left as it is.

changes:
  - from: 2027-01-04
    where: {product: [DX], kind: [future]}
    cite: Model notice, minimum quote life
    rules: [minimum-life.drl]
    set: {quote.least-life: 250ms}
