# Found by `edict test --mutate`. Each states what the rules do; check that it is what they should.
Feature: Edges of eurex-plp

  Scenario: Contract terms - catches "change from to 2019-01-02" on 2019-01-01
    Given the venue is eurex
    And the trade date is 2019-01-01
    And the SAPH19 anchor is 10.00
    Then the "anchor" events are
      | instrument | price |
      | SAPH19     | 10.00 |
    # With that change:
    #   10:00:00.000 rejected: SAPH19 is not listed on this trade date [unknown-instrument]

  Scenario: Contract terms - catches "change price.tick to 0.02" on 2019-01-01
    Given the venue is eurex
    And the trade date is 2019-01-01
    When ann bids 1 SAPH19 at 9.99, as B1
    Then the "accepted" events are
      | id | quantity | price |
      | B1 | 1        | 9.99  |
    # With that change:
    #   10:00:00.000 rejected B1: 9.99 is not a multiple of the tick, 0.02 [off-tick]

  Scenario: Contract terms - catches "change from to 2019-01-02" on 2019-01-01
    Given the venue is eurex
    And the trade date is 2019-01-01
    And the ODAXH19 anchor is 100.0
    Then the "anchor" events are
      | instrument | price |
      | ODAXH19    | 100.0 |
    # With that change:
    #   10:00:00.000 rejected: ODAXH19 is not listed on this trade date [unknown-instrument]

  Scenario: Contract terms - catches "change price.tick to 0.2" on 2019-01-01
    Given the venue is eurex
    And the trade date is 2019-01-01
    When ann bids 1 ODAXH19 at 99.9, as B1
    Then the "accepted" events are
      | id | quantity | price |
      | B1 | 1        | 99.9  |
    # With that change:
    #   10:00:00.000 rejected B1: 99.9 is not a multiple of the tick, 0.2 [off-tick]

  Scenario: Passive Liquidity Protection, German equity options - catches "widen to every kind" on 2019-06-03
    Given the venue is eurex
    And the trade date is 2019-06-03
    When ann bids 1 SAPU19 at 10.00, as B1
    And bob offers 1 SAPU19 at 10.00, as S1
    Then the trades are
      | buyer | seller | quantity | price |
      | ann   | bob    | 1        | 10.00 |
    # With that change:
    #   10:00:00.000 delayed S1: held until 10:00:00.001, for 1 ms

  Scenario: Passive Liquidity Protection, French equity options - catches "widen to every kind" on 2019-06-03
    Given the venue is eurex
    And the trade date is 2019-06-03
    When ann offers 1 BNPU19 at 10.00, as S1
    And bob bids 1 BNPU19 at 10.00, as B1
    Then the trades are
      | buyer | seller | quantity | price |
      | bob   | ann    | 1        | 10.00 |
    # With that change:
    #   10:00:00.000 delayed B1: held until 10:00:00.003, for 3 ms

  Scenario: Passive Liquidity Protection, DAX options - catches "change from to 2019-06-04" on 2019-06-03
    Given the venue is eurex
    And the trade date is 2019-06-03
    When ann offers 1 ODAXU19C100 at 100.0, as S1
    And bob bids 1 ODAXU19C100 at 100.0, as B1
    Then there are no trades
    And the "delayed" events are
      | id | until         | cite                         |
      | B1 | 10:00:00.0015 | Passive Liquidity Protection |
    # With that change:
    #   10:00:00.000 trade #1: 1 ODAXU19C100 at 100.0: B1 buys from S1

  Scenario: Passive Liquidity Protection, DAX options - catches "change from to 2019-05-31" on 2019-05-31
    Given the venue is eurex
    And the trade date is 2019-05-31
    When ann offers 1 ODAXU19C100 at 100.0, as S1
    And bob bids 1 ODAXU19C100 at 100.0, as B1
    Then the trades are
      | buyer | seller | quantity | price |
      | bob   | ann    | 1        | 100.0 |
    # With that change:
    #   10:00:00.000 delayed B1: held until 10:00:00.001500, for 1.5 ms

  Scenario: Passive Liquidity Protection, DAX options - catches "widen to every kind" on 2019-06-03
    Given the venue is eurex
    And the trade date is 2019-06-03
    When ann offers 1 ODAXU19 at 100.0, as S1
    And bob bids 1 ODAXU19 at 100.0, as B1
    Then the trades are
      | buyer | seller | quantity | price |
      | bob   | ann    | 1        | 100.0 |
    # With that change:
    #   10:00:00.000 delayed B1: held until 10:00:00.001500, for 1.5 ms

  Scenario: Passive Liquidity Protection, DAX options - catches "widen to every kind" on 2021-09-06
    Given the venue is eurex
    And the trade date is 2021-09-06
    When ann offers 1 ODAXZ21 at 100.0, as S1
    And bob bids 1 ODAXZ21 at 100.0, as B1
    Then the trades are
      | buyer | seller | quantity | price |
      | bob   | ann    | 1        | 100.0 |
    # With that change:
    #   10:00:00.000 delayed B1: held until 10:00:00.001, for 1 ms

  Scenario: Passive Liquidity Protection, EURO STOXX 50 options - catches "widen to every product" on 2022-10-10
    Given the venue is eurex
    And the trade date is 2022-10-10
    When ann offers 1 BNPZ22C100 at 10.00, as S1
    And bob bids 1 BNPZ22C100 at 10.00, as B1
    Then the "delayed" events are
      | id | until        | cite                         |
      | B1 | 10:00:00.003 | Passive Liquidity Protection |
    # With that change:
    #   10:00:00.000 delayed B1: held until 10:00:00.001, for 1 ms

  Scenario: Passive Liquidity Protection, EURO STOXX 50 options - catches "widen to every kind" on 2022-10-10
    Given the venue is eurex
    And the trade date is 2022-10-10
    When ann bids 1 OESXZ22 at 100.0, as B1
    And bob offers 1 OESXZ22 at 100.0, as S1
    Then the trades are
      | buyer | seller | quantity | price |
      | ann   | bob    | 1        | 100.0 |
    # With that change:
    #   10:00:00.000 delayed S1: held until 10:00:00.001, for 1 ms

  Scenario: Passive Liquidity Protection - An order that could trade on arrival waits: catches "drop "amend"" on 2021-09-06
    Given the venue is eurex
    And the trade date is 2021-09-06
    When ann offers 1 ODAXZ21C15000 at 100.0, as S1
    And bob bids 1 ODAXZ21C15000 at 99.9, as B1
    And bob amends B1 to 100.0
    Then there are no trades
    And the "delayed" events are
      | id | until        | cite                         |
      | B1 | 10:00:00.001 | Passive Liquidity Protection |
    # With that change:
    #   10:00:00.000 amended B1: buy 1 ODAXZ21C15000 at 100.0 (bob)
    #   10:00:00.000 trade #1: 1 ODAXZ21C15000 at 100.0: B1 buys from S1

  Scenario: Passive Liquidity Protection - An order that could trade on arrival waits: catches "drop "market"" on 2021-09-06
    Given the venue is eurex
    And the trade date is 2021-09-06
    When ann offers 1 SAPZ21P100 at 10.00, as S1
    And bob bids 1 SAPZ21P100 at market, as B1
    Then there are no trades
    And the "delayed" events are
      | id | until        | cite                         |
      | B1 | 10:00:00.001 | Passive Liquidity Protection |
    # With that change:
    #   10:00:00.000 trade #1: 1 SAPZ21P100 at 10.00: B1 buys from S1
