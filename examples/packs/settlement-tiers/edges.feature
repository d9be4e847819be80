# Found by `edict test --mutate`. Each states what the rules do; check that it is what they should.
Feature: Edges of settlement-tiers

  Scenario: Model notice, settlement in tiers - catches "change from to 2027-01-01" on 2027-01-01
    Given the venue is ifus
    And the trade date is 2027-01-01
    When ann bids 1 MFSH27 at 100.0, as B1
    And bob offers 1 MFSH27 at 100.1, as S1
    And the trade date turns
    Then there are no "settle" events
    # With that change:
    #   16:00:00.000 settle: MFSH27 at 100.1

  Scenario: Model notice, settlement in tiers - catches "widen to every product" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    When ann offers 1 SBH27 at 10.00, as S1
    And bob bids 1 SBH27 at 9.99, as B1
    And the trade date turns
    Then there are no "settle" events
    # With that change:
    #   16:00:00.000 settle: SBH27 at 10.00

  Scenario: Model notice, settlement in tiers - catches "widen to every kind" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    When ann bids 1 MFSH27-MFSM27 at 0.0, as B1
    And bob offers 1 MFSH27-MFSM27 at 0.1, as S1
    And the time is 16:00
    Then there are no "settle" events
    # With that change:
    #   16:00:00.000 settle: MFSH27-MFSM27 at 0.1

  Scenario: Model notice, settlement in tiers - catches "change tiers.from to 15:58" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    And the time is 15:58
    When ann offers 1 MFSH27 at 100.0, as S1
    And bob bids 1 MFSH27 at 100.0, as B1
    And the time is 16:00
    Then there are no "settle" events
    # With that change:
    #   16:00:00.000 settle: MFSH27 at 100.0

  Scenario: Model notice, settlement in tiers - Or else at the middle of a narrow market: catches "drop not Gauge(name == "tier-mean")" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    And the time is 15:59
    When ann bids 1 MFSH27 at 100.0, as B1
    And ann bids 1 MFSH27 at 103.0, as B2
    And bob offers 2 MFSH27 at 100.1, as S1
    And the trade date turns
    Then the "settle" events are
      | time     | instrument | price | cite                              |
      | 16:00:00 | MFSH27     | 103.0 | Model notice, settlement in tiers |
    # With that change:
    #   16:00:00.000 finding: MFSH27: rules disagree: "settlement-tiers/Or else at the middle of a narrow market" says the settlement is 100.1, and "settlement-tiers/A month that traded in the window settles at the mean" says the settlement is 103.0 [rule-failed]

  Scenario: Model notice, settlement in tiers - Or else at the middle of a narrow market: catches "drop bid != null" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    When ann offers 1 MFSH27 at 100.0, as S1
    And the trade date turns
    Then there are no findings
    # With that change:
    #   16:00:00.000 finding: MFSH27: the rule "settlement-tiers/Or else at the middle of a narrow market" failed: it used a value that is missing [rule-failed]

  Scenario: Model notice, settlement in tiers - Or else at the middle of a narrow market: catches "drop offer != null" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    When ann bids 1 MFSH27 at 100.0, as B1
    And the trade date turns
    Then there are no findings
    # With that change:
    #   16:00:00.000 finding: MFSH27: the rule "settlement-tiers/Or else at the middle of a narrow market" failed: it used a value that is missing [rule-failed]

  Scenario: Model notice, settlement in tiers - Or else it moves as far as the lead month traded: catches "drop not Gauge(name == "tier-mean")" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    And the time is 15:59
    And MFSH27 settles at 100.0
    When ann bids 1 MFSH27 at 100.0, as B1
    And bob offers 1 MFSH27 at 100.0, as S1
    And the time is 16:00
    Then the "settle" events are
      | time     | instrument | price | cite                              |
      | 15:59:00 | MFSH27     | 100.0 |                                   |
      | 16:00:00 | MFSH27     | 100.0 | Model notice, settlement in tiers |
    # With that change:
    #   16:00:00.000 settle: MFSH27 at 100.0
    #   16:00:00.000 settle: MFSH27 at 100.0

  Scenario: Model notice, settlement in tiers - Or else it moves as far as the lead month traded: catches "drop settlement != null" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    And MFSH28 settles at 100.0
    When 21570 seconds pass
    And ann offers 1 MFSH27 at 60.0, as S1
    And bob bids 1 MFSH27 at 100.0, as B1
    And 30 seconds pass
    Then there are no findings
    # With that change:
    #   16:00:00.000 finding: MFSH28: the rule "settlement-tiers/Or else it moves as far as the lead month traded" failed: it used a value that is missing [rule-failed]
