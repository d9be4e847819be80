# yaml-language-server: $schema=../../../policies/schemas/pack.schema.json
id: self-match-id
version: 1
title: Self-match prevention by id
source: A model, after ICE's self-match ids of 2021
assumptions:
  - Both sides of a cross carry its id. It keeps them from the book, and not from each other.
  - An implied trade is never prevented.

fields:
  stp_id:
    of: order
    type: text
    fix: 9821
    phrase: self-match id
    description: Two orders with one id do not trade, whoever entered them.
  stp_action:
    of: order
    type: choice
    choices: [reject-taking, reject-resting, reject-both]
    default: reject-taking
    fix: 9822
    fix-codes: {reject-taking: T, reject-resting: R, reject-both: B}
    phrase: self-match action
    description: Which order gives way when this one reaches another with its id.

changes:
  - from: 2027-01-04
    cite: Model notice, self-match prevention by id
    rules: [self-match-id.drl]
