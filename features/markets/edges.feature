# Found by `edict test --mutate`. Each states what the rules do; check that it is what they should.
Feature: Edges of common

  Scenario: What every venue shares - catches "change amend.reduce-keeps-priority to false" on 2009-01-01
    Given the venue is cme
    And the trade date is 2009-01-01
    When ann bids 1 ESH09 at 1000.00, as B1
    And the ESH09 anchor is 750.00
    And ann amends B1 to 1 lot
    Then there are no cancellations
    # With that change:
    #   10:00:00.000 cancelled B1: buy 1 ESH09 at 1000.00 is above the price band, 762.00 (anchor 750.00 + 12.00) [price-band]

  Scenario: Order book practice - An order is well formed: catches "drop the rule" on 2025-09-02
    Given the venue is ifus
    And the trade date is 2025-09-02
    When ann bids 1 SBZ25 at 10.00, showing 10, as B1
    Then the refusals are
      | id | reason      | cite       |
      | B1 | bad-display | Rule 27.11 |
    # With that change:
    #   10:00:00.000 rejected B1: display must be from 1 to the quantity, 1, not 10 [bad-display]

  Scenario: Order book practice - An order is well formed: catches "drop decide.standBehind" on 2025-09-02
    Given the venue is ifus
    And the trade date is 2025-09-02
    When ann bids 1 SBH11 at 10.00, as B1
    And bob cancels B1
    Then the refusals are
      | id | reason    | cite       |
      | B1 | not-owner | Rule 27.11 |
    # With that change:
    #   10:00:00.000 rejected B1: B1 is not bob's order [not-owner]

  Scenario: Order book practice - Orders end with their last trade date: catches "drop the rule" on 2025-09-02
    Given the venue is ifus
    And the trade date is 2025-09-02
    When ann bids 1 SBZ25 at 10.00, as B1
    And the trade date turns
    Then the cancellations are
      | time     | id | quantity | reason  | cite       |
      | 18:00:00 | B1 | 1        | expired | Rule 27.11 |
    # With that change:
    #   18:00:00.000 cancelled B1: 1 SBZ25: its last trade date has ended [expired]

  Scenario: Order book practice - Only a limit order that can rest has a reserve: catches "drop type != "limit"" on 2025-09-02
    Given the venue is ifus
    And the trade date is 2025-09-02
    When ann bids 10 SBZ25 at 10.00, on a stop at 10.00, showing 2, as B1
    Then the refusals are
      | id | reason      | cite       |
      | B1 | bad-display | Rule 27.11 |
    # With that change:
    #   10:00:00.000 rejected B1: SBZ25 has no price yet to measure this order from [no-anchor]

  Scenario: Order book practice - Only a limit order that can rest has a reserve: catches "drop tif == "fok"" on 2025-09-02
    Given the venue is ifus
    And the trade date is 2025-09-02
    When ann bids 1 SBZ25 at 10.00, showing 1, fill or kill, as B1
    Then the refusals are
      | id | reason      | cite       |
      | B1 | bad-display | Rule 27.11 |
    # With that change:
    #   10:00:00.000 accepted B1: buy 1 SBZ25 at 10.00, showing 1, fok (ann)
    #   10:00:00.000 cancelled B1: 1 SBZ25: only 0 of 1 could trade [fok]

  Scenario: Order book practice - A stop must be able to wait: catches "drop "stop-limit"" on 2025-09-02
    Given the venue is ifus
    And the trade date is 2025-09-02
    When ann bids 1 SBZ25 at 10.00, on a stop at 10.00, fill or kill, as B1
    Then the refusals are
      | id | reason            | cite             |
      | B1 | bad-time-in-force | Rule 27.11(a)(v) |
    # With that change:
    #   10:00:00.000 rejected B1: SBZ25 has no price yet to measure this order from [no-anchor]

  Scenario: Order book practice - Stops are refused where they are switched off: catches "drop "stop-limit"" on 2025-09-02
    Given the venue is ifus
    And the trade date is 2025-09-02
    When ann bids 1 AUDZ25 at 100.00, on a stop at 100.00, as B1
    Then the refusals are
      | id | reason         | cite                            |
      | B1 | stops-disabled | Rule 4.26(c); Submission 19-119 |
    # With that change:
    #   10:00:00.000 rejected B1: AUDZ25 has no price yet to measure this order from [no-anchor]

  Scenario: Order book practice - The pre-open takes only limit orders that can rest: catches "drop step != "amend"" on 2025-09-02
    Given the venue is ifus
    And the trade date is 2025-09-02
    And the SBZ25 market is pre-open
    When ann bids 1 SBZ25 at 10.00, as B1
    And ann amends B1 to 1 lot
    Then the "amended" events are
      | id | quantity | price |
      | B1 | 1        | 10.00 |
    # With that change:
    #   10:00:00.000 rejected B1: the pre-open takes only limit orders that can rest [market-not-open]

  Scenario: A market order that was held into the pre-open still cannot be amended
    Given the venue is ifus
    And the trade date is 2025-09-02
    When the AUDH26 anchor is 1331
    And ann offers 1 AUDH26 at 1331
    And bob buys 2 AUDH26 at market as B
    And the AUDH26 market is in pre-open
    And bob amends B to 1 lot
    Then the amendment is refused as not-amendable
