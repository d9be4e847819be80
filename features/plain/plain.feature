Feature: The plain venue
  Any symbol at any price, with no venue's rules.

  Background:
    Given the venue is plain
    And the trade date is 2024-03-09

  Scenario: Any symbol trades at any price, on any day
    When ann bids 5 widgets at -3.14159
    And bob sells 2 widgets at -4
    Then the trades are
      | buyer | seller | quantity | price    |
      | ann   | bob    | 2        | -3.14159 |

  Scenario: No band holds a market order back
    Given the widgets anchor is 10
    And the widgets book holds
      | price | offer |
      | 5000  | 1     |
      | 10    | 1     |
    When ann buys 3 widgets at market
    Then the trades are
      | price |
      | 10    |
      | 5000  |
    And 1 lot is cancelled as market-remainder

  Scenario: Nothing is prevented, held or flagged
    Given the traders are
      | trader | proprietary | direct access | algorithmic |
      | robot  | yes         | yes           | yes         |
    When robot bids 1 AUDJ24 at 2100 under arrangement P
    And robot sells 1 AUDJ24 at 2100 under arrangement P
    Then the events are
      | event    |
      | accepted |
      | accepted |
      | trade    |

  Scenario: The trade date turns at midnight
    When ann bids 1 widgets at 10
    And the trade date turns
    Then the cancellations are
      | time                 | reason  |
      | 2024-03-10T00:00:00Z | expired |
