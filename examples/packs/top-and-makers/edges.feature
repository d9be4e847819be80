# Found by `edict test --mutate`. Each states what the rules do; check that it is what they should.
Feature: Edges of top-and-makers

  Scenario: Top order and market makers - catches "drop side from by" on 2027-01-04
    Given the venue is ifus
    And the traders are
      | trader | market_maker |
      | ann    | true         |
    And the trade date is 2027-01-04
    When ann offers 20 KCH27 at 100.00, as S1
    And bob crosses 10 KCH27 at 100.00, as X1
    And cy bids 1 KCH27 at 99.95, as B1
    And 5 seconds pass
    Then the trades are
      | time     | buyer | seller | quantity | price  |
      | 10:00:02 | bob   | ann    | 10       | 100.00 |
    # With that change:
    #   10:00:02.000 trade #1: 4 KCH27 at 100.00: X1/buy buys from S1
    #   10:00:02.000 trade #2: 6 KCH27 at 100.00: X1/buy buys from S1
