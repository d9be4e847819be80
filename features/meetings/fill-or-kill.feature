Feature: Fill or kill meets reserve orders and self-trade prevention
  It counts only what it would really get, and changes nothing at all unless that is enough.

  Background:
    Given the venue is ifus
    And the trade date is 2025-09-02
    And the traders are
      | trader  | stp level | stp action     |
      | taking  | trader    | reject-taking  |
      | resting | trader    | reject-resting |
      | both    | trader    | reject-both    |

  Scenario: Hidden quantity counts
    When ann offers 25 SBH26 at 26.50, showing 10
    And bob buys 25 SBH26 at 26.50, fill or kill
    Then the trades are
      | quantity |
      | 10       |
      | 10       |
      | 5        |

  Scenario Outline: The trader's own order does not count, and is left alone when <trader> is killed
    When ann offers 5 SBH26 at 26.50
    And <trader> offers 5 SBH26 at 26.50 as S
    And <trader> buys 6 SBH26 at 26.50, fill or kill, as B
    Then there are no trades
    And the cancellations are
      | id | quantity | reason |
      | B  | 6        | fok    |
    And the SBH26 book is
      | price | offer |
      | 26.50 | 10    |

    Examples:
      | trader  |
      | taking  |
      | resting |
      | both    |

  Scenario: A slice that would refresh behind the trader's own order is out of reach
    When ann offers 30 SBH26 at 26.50, showing 5
    And taking offers 5 SBH26 at 26.50
    And taking buys 6 SBH26 at 26.50, fill or kill
    Then there are no trades
    And 6 lots are cancelled as fok

  Scenario: Rejecting the resting order clears the way to that slice
    When ann offers 30 SBH26 at 26.50, showing 5
    And resting offers 5 SBH26 at 26.50 as S
    And resting buys 6 SBH26 at 26.50, fill or kill
    Then the "trade, cancelled" events are
      | event     | id | quantity |
      | trade     |    | 5        |
      | cancelled | S  | 5        |
      | trade     |    | 1        |

  Scenario: Quantity beyond the Reasonability Limit does not count
    Given the SBH26 anchor is 26.50
    When ann offers 5 SBH26 at every 0.01 from 27.25 to 27.26
    And bob buys 10 SBH26 at 27.26, fill or kill
    Then there are no trades
    And 10 lots are cancelled as fok
