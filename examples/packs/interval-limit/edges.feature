# Found by `edict test --mutate`. Each states what the rules do; check that it is what they should.
Feature: Edges of interval-limit

  Scenario: Model notice, interval price limits - The base follows the anchor, except during a hold: catches "drop anchor != null" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    When ann bids 1 SBH27 at 10.00, as B1
    And 3 seconds pass
    Then there are no findings
    # With that change:
    #   10:00:03.000 finding: SBH27: the rule "interval-limit/The base follows the anchor, except during a hold" failed: it used a value that is missing [rule-failed]

  Scenario: Model notice, interval price limits - An order that reaches past the limit begins a hold: catches "drop type == "cancelled"" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    When ann crosses 1 SBH27 at 10.00, as X1
    And 3 seconds pass
    And bob crosses 1 SBH27 at 10.70, as X2
    Then the refusals are
      | id | reason         | cite                                |
      | X2 | interval-limit | Model notice, interval price limits |
    And there are no "notice" events
    # With that change:
    #   10:00:03.000 notice: SBH27: the limits stay 0.60 from 10.00 for 5 s [interval-limit]

  Scenario: Model notice, interval price limits - An order that reaches past the limit begins a hold: catches "drop reason in ("interval-limit", "ioc", "daily-limit", "price-ba..." on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    When ann offers 1 SBH27 at 10.00, as S1
    And bob bids 1 SBH27 at 11.00, on a stop at 11.00, as B1
    And the SBH27 anchor is 10.00
    And the trade date turns
    Then there are no "notice" events
    # With that change:
    #   18:00:00.000 notice: SBH27: the limits stay 0.60 from 10.00 for 5 s [interval-limit]
