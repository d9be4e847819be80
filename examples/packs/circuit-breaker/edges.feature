# Found by `edict test --mutate`. Each states what the rules do; check that it is what they should.
Feature: Edges of circuit-breaker

  Scenario: Model notice, circuit breaker - The second level halts it again: catches "drop settlement != null" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    And MFSH27 settles at 100.0
    When ann crosses 1 MFSH27 at 90.0, as X1
    And 1000 seconds pass
    And ann bids 1 MFSM27 at 100.0, as B1
    Then there are no findings
    # With that change:
    #   10:16:40.000 finding: MFSM27: the rule "circuit-breaker/The second level halts it again" failed: it used a value that is missing [rule-failed]
