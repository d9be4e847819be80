# Found by `edict test --mutate`. Each states what the rules do; check that it is what they should.
Feature: Edges of volatility-interruption

  Scenario: Volatility interruption - catches "drop elected from of" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    When ann bids 10 DXH27 at 10.000, as B1
    And ann offers 5 DXH27 at 10.000, as S1
    And ann bids 1 DXH27 at 9.925, as B2
    And ann offers 1 DXH27 at 9.925, as S2
    And ann offers 1 DXH27 on a stop at 9.995, as S3
    And ann crosses 10 DXH27 at 10.000, as X1
    And bob offers 1 DXH27 at 10.000, as S4
    And bob bids 2 DXH27 at 9.995, as B3
    And the DXH27 anchor is 10.030
    And ann bids 1 DXH27 at 10.030, as B4
    And 30 seconds pass
    And the DXH27 anchor is 9.900
    And bob offers 5 DXH27 at 9.900, as S5
    And 2 minutes pass
    Then the trades are
      | time               | buyer | seller | quantity | price  |
      | 10:00:00           | ann   | ann    | 5        | 10.000 |
      | 10:00:00           | ann   | ann    | 1        | 10.000 |
      | 10:00:00           | ann   | bob    | 1        | 10.000 |
      | 10:00:02           | ann   | ann    | 1        | 10.030 |
      | 10:02:28.311280332 | ann   | bob    | 3        | 9.930  |
      | 10:02:28.311280332 | bob   | bob    | 2        | 9.930  |
      | 10:02:28.311280332 | ann   | ann    | 1        | 9.925  |
    And the "phase" events are
      | time               | instrument | phase    | cite                                  |
      | 10:00:02           | DXH27      | pre-open | Model notice, volatility interruption |
      | 10:02:28.311280332 | DXH27      | open     | Model notice, volatility interruption |
    # With that change:
    #   10:02:28.311280332 phase: DXH27 is open
    #   10:02:28.311280332 trade #5: 3 DXH27 at 9.930: B1 buys from S5
    #   10:02:28.311280332 trade #6: 2 DXH27 at 9.930: B3 buys from S5

  Scenario: Volatility interruption - catches "drop trades from of" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    And the DXH27 anchor is 10.000
    When ann offers 1 DXH27 at 10.035, as S1
    And bob bids 1 DXH27 at 10.035, as B1
    And the trade date turns
    And the DXH27 anchor is 10.000
    And bob offers 1 DXH27 at 10.000, as S2
    And bob bids 1 DXH27 at 10.000, as B2
    Then the trades are
      | buyer | seller | quantity | price  |
      | bob   | ann    | 1        | 10.035 |
    And the "phase" events are
      | instrument | phase    | cite                                  |
      | DXH27      | pre-open | Model notice, volatility interruption |
      | DXH27      | open     | Model notice, volatility interruption |
      | DXH27      | pre-open | Model notice, volatility interruption |
    And the "indicative" events are
      | instrument | quantity | price  | cite                |
      | DXH27      | 1        | 10.035 | Order book practice |
      | DXH27      | 1        | 10.000 | Order book practice |
    # With that change:
    #   18:00:00.000 trade #2: 1 DXH27 at 10.000: B2 buys from S2

  Scenario: Volatility interruption - catches "drop not Order(cross)" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    When ann crosses 1 DXH27 at 10.000, as X1
    And 30 seconds pass
    And the DXH27 anchor is 9.950
    And ann bids 1 DXH27 at 9.950, as B1
    And bob offers 1 DXH27 at 9.950, as S1
    Then the trades are
      | buyer | seller | quantity | price  |
      | ann   | ann    | 1        | 10.000 |
      | ann   | bob    | 1        | 9.950  |
    # With that change:
    #   10:00:30.000 phase: DXH27 is in its pre-open
    #   10:00:30.000 indicative: DXH27 would open at 9.950, trading 1

  Scenario: Volatility interruption - catches "drop instrument from by" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    And DXM27 settles at 10.000
    When ann bids 1 DXH27 at 9.950, as B1
    And bob offers 1 DXH27 at 9.950, as S1
    Then the trades are
      | buyer | seller | quantity | price |
      | ann   | bob    | 1        | 9.950 |
    # With that change:
    #   10:00:00.000 phase: DXH27 is in its pre-open
    #   10:00:00.000 indicative: DXH27 would open at 9.950, trading 1

  Scenario: Model notice, volatility interruption - catches "change from to 2027-01-01" on 2027-01-01
    Given the venue is ifus
    And the trade date is 2027-01-01
    When ann bids 1 DXH27 at 10.000, as B1
    And the DXH27 anchor is 9.950
    And bob offers 1 DXH27 at 9.950, as S1
    Then the trades are
      | buyer | seller | quantity | price  |
      | ann   | bob    | 1        | 10.000 |
    # With that change:
    #   10:00:00.000 phase: DXH27 is in its pre-open
    #   10:00:00.000 indicative: DXH27 would open at 9.950, trading 1

  Scenario: Model notice, volatility interruption - catches "widen to every product" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    When ann bids 1 SBH27 at 9.99, as B1
    And bob offers 1 SBH27 at 9.99, as S1
    And bob bids 1 SBH27 at 10.00, as B2
    And bob offers 1 SBH27 at 9.99, as S2
    Then the trades are
      | buyer | seller | quantity | price |
      | ann   | bob    | 1        | 9.99  |
      | bob   | bob    | 1        | 10.00 |
    # With that change:
    #   10:00:00.000 phase: SBH27 is in its pre-open
    #   10:00:00.000 indicative: SBH27 would open at 9.99, trading 1

  Scenario: Model notice, volatility interruption - catches "widen to every kind" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    And the DXH27-DXM27 anchor is 0.000
    When ann bids 1 DXH27-DXM27 at -0.005, as B1
    And bob offers 1 DXH27-DXM27 at -0.005, as S1
    Then the trades are
      | buyer | seller | quantity | price  |
      | ann   | bob    | 1        | -0.005 |
    # With that change:
    #   10:00:00.000 phase: DXH27-DXM27 is in its pre-open
    #   10:00:00.000 indicative: DXH27-DXM27 would open at -0.005, trading 1

  Scenario: Model notice, volatility interruption - A trade outside either range gives way to an auction: catches "change abs($price - price) > to abs($price - price) >=" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    And DXH27 settles at 10.000
    And the DXH27 anchor is 10.030
    When ann bids 1 DXH27 at 10.030, as B1
    And bob offers 1 DXH27 at 10.000, as S1
    Then the trades are
      | buyer | seller | quantity | price  |
      | ann   | bob    | 1        | 10.030 |
    # With that change:
    #   10:00:00.000 phase: DXH27 is in its pre-open
    #   10:00:00.000 indicative: DXH27 would open at 10.000, trading 1

  Scenario: Model notice, volatility interruption - The auction ends if its price is near enough: catches "drop indicative != null" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    When ann offers 1 DXH27 at 10.000, as S1
    And the DXH27 anchor is 9.975
    And bob bids 1 DXH27 at market, as B1
    And the trade date turns
    Then the "phase" events are
      | time               | instrument | phase    | cite                                  |
      | 10:00:00           | DXH27      | pre-open | Model notice, volatility interruption |
      | 10:02:25.258200416 | DXH27      | open     | Model notice, volatility interruption |
    # With that change:
    #   10:02:25.258200416 finding: DXH27: the rule "volatility-interruption/The auction ends if its price is near enough" failed: it used a value that is missing [rule-failed]
    #   18:00:00.000 phase: DXH27 is open

  Scenario: Model notice, volatility interruption - The auction ends if its price is near enough: catches "change abs(indicative - anchor) > to abs(indicative - anchor) >=" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    And the DXH27 anchor is 10.000
    When ann offers 1 DXH27 at 9.950, as S1
    And bob bids 5 DXH27 at 10.040, as B1
    And 200 seconds pass
    Then the trades are
      | time               | buyer | seller | quantity | price  |
      | 10:02:25.258200416 | bob   | ann    | 1        | 10.040 |
    And the "phase" events are
      | time               | instrument | phase    | cite                                  |
      | 10:00:00           | DXH27      | pre-open | Model notice, volatility interruption |
      | 10:02:25.258200416 | DXH27      | open     | Model notice, volatility interruption |
    # With that change, that does not happen.

  Scenario: Model notice, volatility interruption - Otherwise it is extended: catches "drop abs(indicative - anchor) > anchor * $range" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    When ann bids 1 DXH27 at 10.000, as B1
    And ann offers 1 DXH27 at 10.000, as S1
    And ann crosses 1 DXH27 at 10.000, as X1
    And ann bids 1 DXH27 at 10.050, as B2
    And 30 seconds pass
    And bob offers 1 DXH27 at 10.000, as S2
    And 2 minutes pass
    Then there are no "notice" events
    # With that change:
    #   10:02:28.311280332 notice: DXH27: the auction would be at 10.000, so it waits for an operator [extended-interruption]

  Scenario: Model notice, volatility interruption - Otherwise it is extended: catches "change abs(indicative - anchor) > to abs(indicative - anchor) >=" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    And the DXH27 anchor is 10.000
    When ann offers 1 DXH27 at 9.950, as S1
    And bob bids 5 DXH27 at 10.040, as B1
    And 200 seconds pass
    Then there are no "notice" events
    # With that change:
    #   10:02:25.258200416 notice: DXH27: the auction would be at 10.040, so it waits for an operator [extended-interruption]

  Scenario: Model notice, volatility interruption - An extension ends once nothing crosses: catches "drop Market(phase == "pre-open", !crossed)" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    When cy offers 1 DXH27 at 10.000, as n73953-20
    And cy bids 1 DXH27 at 10.000, as n73953-21
    And bob offers 1 DXH27 at 10.050, as n73953-22
    And ann crosses 1 DXH27 at 10.050, as n73953-24
    And 2 minutes pass
    And ann bids 1 DXH27 at 10.050, as n147035-1
    And 30 seconds pass
    And ann bids 1 DXH27 at 10.000, as n488007-3
    Then the trades are
      | buyer | seller | quantity | price  |
      | cy    | cy     | 1        | 10.000 |
    And the "phase" events are
      | instrument | phase    | cite                                  |
      | DXH27      | pre-open | Model notice, volatility interruption |
    # With that change:
    #   10:02:30.000 phase: DXH27 is open
    #   10:02:30.000 trade #2: 1 DXH27 at 10.050: n147035-1 buys from n73953-22
