# yaml-language-server: $schema=../../../policies/schemas/pack.schema.json
id: post-only
version: 1
title: Post-only orders
source: A model, after Eurex's book-or-cancel
assumptions:
  - A post-only stop, or held order, that would trade when it starts to run is cancelled with the same reason.
  - An implied order counts as the book. A cross ignores the field.

fields:
  post_only:
    of: order
    type: flag
    fix: 18=6
    description: Refuse the order, or an amendment of it, if it would trade on arrival.

changes:
  - from: 2027-01-04
    cite: Model notice, post-only orders
    rules: [post-only.drl]
