Feature: Stops meet crosses and self-trade prevention

  Background:
    Given the venue is ifus
    And the trade date is 2025-09-02
    And the traders are
      | trader  | stp level | stp action     |
      | taking  | trader    | reject-taking  |
      | resting | trader    | reject-resting |
    And the SBH26 anchor is 26.50

  Scenario: A cross elects a cascade
    Given the SBH26 book holds
      | bid | price |
      | 1   | 26.39 |
      | 1   | 26.20 |
      | 1   | 26.19 |
    And ann sells 1 SBH26 on a stop at 26.38
    And bob sells 3 SBH26 on a stop at 26.30
    When broker crosses 10 SBH26 at 26.38
    And 2 seconds pass
    Then the trades are
      | buyer  | seller | quantity | price |
      | market | broker | 1        | 26.39 |
      | broker | broker | 9        | 26.38 |
      | market | ann    | 1        | 26.20 |
      | market | bob    | 1        | 26.19 |
    And bob's order is elected at 26.18
    And the cancellations are
      | id         | quantity | reason          |
      | broker/buy | 1        | cross-remainder |
      | bob        | 2        | cascade         |

  Scenario: An elected stop meets its owner's order, and gives way
    When taking buys 5 SBH26 on a stop at 26.55 as STOP
    And ann offers 2 SBH26 at 26.55
    And taking offers 5 SBH26 at 26.56 as S
    And bob buys 1 SBH26 at 26.55
    Then the trades are
      | buyer  | seller | quantity |
      | bob    | ann    | 1        |
      | taking | ann    | 1        |
    And the cancellations are
      | id   | quantity | reason     |
      | STOP | 4        | self-trade |

  Scenario: An elected stop meets its owner's order, and removes it
    When resting buys 5 SBH26 on a stop at 26.55 as STOP
    And ann offers 1 SBH26 at 26.55
    And resting offers 5 SBH26 at 26.56 as S
    And bob buys 1 SBH26 at 26.55
    Then S is cancelled as self-trade
    And the resting orders are
      | id   | quantity | price |
      | STOP | 5        | 26.75 |

  Scenario: The two sides of a cross are no self-trade
    When taking crosses 10 SBH26 at 26.50
    And 2 seconds pass
    Then the trades are
      | buyer  | seller | quantity |
      | taking | taking | 10       |

  Scenario: A side of a cross does not trade with its owner's order in the book
    When resting offers 4 SBH26 at 26.48 as S
    And resting crosses 10 SBH26 at 26.50
    And 2 seconds pass
    Then S is cancelled as self-trade
    And the trades are
      | quantity | price |
      | 10       | 26.50 |

  Scenario: A side of a cross that gives way leaves the other with nothing to meet
    When taking offers 4 SBH26 at 26.48 as S
    And taking crosses 10 SBH26 at 26.50 as X
    And 2 seconds pass
    Then there are no trades
    And the cancellations are
      | id     | reason          |
      | X/buy  | self-trade      |
      | X/sell | cross-remainder |
