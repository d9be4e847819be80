# Found by `edict test --mutate`. Each states what the rules do; check that it is what they should.
Feature: Edges of ifus-19-119

  Scenario: Rule 4.26(c), and the re-lettering that it causes - catches "narrow to futures" on 2019-02-18
    Given the venue is ifus
    And the trade date is 2019-02-18
    When ann offers 1 SBM19-SBU19 at 0.00, as S1
    And bob bids 1 SBM19-SBU19 at 0.00, as B1
    And bob gives up the buy side of trade 1 to CLEAR-BETA
    Then the "given-up" events are
      | instrument  | quantity | price | cite         |
      | SBM19-SBU19 | 1        | 0.00  | Rule 4.26(e) |
    # With that change:
    #   10:00:00.000 given-up #1: the buy side of trade 1 is given up to CLEAR-BETA; its own clearing member is liable until it accepts

  Scenario: Rule 4.26(c) - the shortest delay still holds an order
    Given the venue is ifus
    And "pop.delay" is set to 1ns
    And the trade date is 2019-02-25
    When ann offers 1 SBK19 at 12.00
    And bob buys 1 SBK19 at 12.00
    Then bob's order is held until 10:00:00.000000001
