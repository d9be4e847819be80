Feature: Requests that are pending when the trade date turns

  Background:
    Given the venue is ifus

  Scenario: A cross keeps its five seconds across the change to two
    Given the time is 2025-09-01T17:59:59
    When broker crosses 10 SBH26 at 26.50
    And 1 second passes
    And other crosses 7 SBH26 at 26.50
    And 4 seconds pass
    Then the trades are
      | time     | buyer  |
      | 18:00:02 | other  |
      | 18:00:04 | broker |

  Scenario: A cross that is due at the turn comes after the day's orders expire
    Given the time is 2025-09-02T17:59:58
    When miller offers 4 SBH26 at 26.48
    And broker crosses 10 SBH26 at 26.50
    And 2 seconds pass
    Then the "cancelled, trade" events are
      | event     | id     | quantity | reason  |
      | cancelled | miller | 4        | expired |
      | trade     |        | 10       |         |

  Scenario: A held order keeps its due time, and meets the book as the turn left it
    Given the time is 2025-09-02T17:59:59.999
    When ann bids 2 AUDV25 at 3500.00
    And cat bids 2 AUDV25 at 3500.00, good till cancelled
    And bob sells 5 AUDV25 at 3500.00
    And 3 milliseconds pass
    Then the "cancelled, trade" events are
      | time         | event     | id  | buyer | quantity |
      | 18:00:00     | cancelled | ann |       | 2        |
      | 18:00:00.002 | trade     |     | cat   | 2        |
    And the resting orders are
      | trader | quantity |
      | bob    | 3        |

  Scenario: A cross that comes due in a closed market is cancelled
    Given the trade date is 2025-09-02
    When broker crosses 10 SBH26 at 26.50
    And the SBH26 market is closed
    And 2 seconds pass
    Then there are no trades
    And 10 lots are cancelled as market-not-open

  Scenario: Orders that a new tick leaves behind are cancelled
    Given this pack is added
      """
      id: coarser-sugar
      version: 1
      title: A larger tick
      source: A draft
      changes:
        - from: 2025-09-03
          where: {product: [SB]}
          cite: Contract terms
          set:
            price.tick: 0.05
      """
    And the trade date is 2025-09-02
    When ann bids 1 SBH26 at 26.50, good till cancelled
    And bob bids 1 SBH26 at 26.49, good till cancelled
    And the trade date turns
    Then the cancellations are
      | trader | reason   |
      | bob    | off-tick |

  Scenario: One date's rules can be held throughout
    Given the rules are those of 2018-07-17
    And the trade date is 2025-09-02
    When broker crosses 10 SBH26 at 26.50
    And 5 seconds pass
    Then the trades are
      | time     |
      | 10:00:05 |

  Scenario: A cross cites the FAQ that set its window, though another is in force when it trades
    Given the trade date is 2025-09-01
    When the time is 17:59:58
    And broker crosses 10 SBH26 at 26.50
    And 5 seconds pass
    Then the trades are
      | time     | cite  |
      | 18:00:03 | FAQ 8 |
