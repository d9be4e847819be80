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

  Scenario: Model notice, circuit breaker - The last level halts it for the rest of the date: catches "drop settlement != null" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    And MFSH27 settles at 100.0
    When ann crosses 1 MFSH27 at 90.0, as X1
    And 1000 seconds pass
    And ann bids 1 MFSH27 at 80.0, as B1
    And bob offers 1 MFSH27 at 80.0, as S1
    And 10 minutes pass
    And the MFSJ27 anchor is 100.0
    And cy offers 1 MFSJ27 at market, as S2
    Then there are no findings
    # With that change:
    #   10:26:40.000 finding: MFSJ27: the rule "circuit-breaker/The last level halts it for the rest of the date" failed: it used a value that is missing [rule-failed]
