# yaml-language-server: $schema=../../../policies/schemas/pack.schema.json
id: short-sale-test
version: 1
title: Short-sale price test
source: A model with made-up figures, after the price test of the SEC's Regulation SHO
assumptions:
  - A short sale at or below the bid slides to a tick above it, and stays there. An elected stop that would trade is cancelled.
  - A short sale that already rests may trade at any time.

parameters:
  short-sale.fall: {type: fraction, description: The fall from the settlement that brings the test into force.}

fields:
  short_sale: {of: order, type: flag, description: The seller does not hold what it sells.}

variables:
  fell-today: {type: flag, by: [instrument], lasts: date, description: Whether the book has traded that far down on this date.}
  price-test: {type: flag, by: [instrument], lasts: date, description: Whether it has on this date or the one before.}

changes:
  - from: 2027-01-04
    where: {product: [MFS], kind: [future]}
    cite: Model notice, short-sale price test
    rules: [short-sale-test.drl]
    set: {short-sale.fall: 10%}
