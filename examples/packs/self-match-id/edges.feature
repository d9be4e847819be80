# Found by `edict test --mutate`. Each states what the rules do; check that it is what they should.
Feature: Edges of self-match-id

  Scenario: Model notice, self-match prevention by id - catches "narrow to futures" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    When ann bids 1 SBH27-SBM27 at 0.00, self-match id blue, as B1
    And ann crosses 1 SBH27-SBM27 at 0.00, self-match id blue, as X1
    And 5 seconds pass
    Then there are no trades
    And the cancellations are
      | time     | id      | quantity | reason          | cite                                      |
      | 10:00:02 | X1/sell | 1        | self-trade      | Model notice, self-match prevention by id |
      | 10:00:02 | X1/buy  | 1        | cross-remainder | FAQ 12                                    |
    # With that change:
    #   10:00:02.000 trade #1: 1 SBH27-SBM27 at 0.00: B1 buys from X1/sell
    #   10:00:02.000 cancelled X1/buy: 1 SBH27-SBM27: the other side of the cross has nothing left [cross-remainder]
