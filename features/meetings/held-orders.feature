Feature: Passive Order Protection meets other kinds of request

  Background:
    Given the venue is ifus
    And the trade date is 2025-09-02
    And the AUDV25 anchor is 3500.00
    And ann bids 5 AUDV25 at 3500.00, good till cancelled

  Scenario: A held immediate or cancel order finds its bid gone
    When bob sells 5 AUDV25 at 3500.00, immediate or cancel
    Then the order is held until 10:00:00.003
    When ann cancels the order
    And 3 milliseconds pass
    Then there are no trades
    And 5 lots of bob's order are cancelled as ioc

  Scenario: A fill or kill order is held even if it could not be filled on arrival
    When bob sells 8 AUDV25 at 3500.00, fill or kill
    Then the order is held until 10:00:00.003
    When cat bids 3 AUDV25 at 3500.00
    And 3 milliseconds pass
    Then the trades are
      | buyer | quantity |
      | ann   | 5        |
      | cat   | 3        |

  Scenario: A held market order takes its range from the anchor at its release
    When bob sells 5 AUDV25 at market
    Then the order is held until 10:00:00.003
    When the AUDV25 anchor is 3504.01
    And 3 milliseconds pass
    Then there are no trades
    And 5 lots are cancelled as market-remainder

  Scenario: A market order with nothing in its range is not held
    When the AUDV25 anchor is 3504.01
    And bob sells 5 AUDV25 at market
    Then nothing is held
    And 5 lots are cancelled as market-remainder

  Scenario: A held market order cannot be amended
    When bob sells 5 AUDV25 at market
    And bob amends the order to 2 lots
    Then the amendment is refused as not-amendable

  Scenario: An order with a held amendment stays in the book on its old terms
    When bob offers 5 AUDV25 at 3501.00
    And bob amends the order to 3500.00
    Then the amendment is held until 10:00:00.003
    And the AUDV25 book is
      | bid | price   | offer |
      |     | 3501.00 | 5     |
      | 5   | 3500.00 |       |
    When 3 milliseconds pass
    Then the trades are
      | buyer | seller | price   |
      | ann   | bob    | 3500.00 |

  Scenario: A held amendment is too late if its order has traded
    When bob offers 5 AUDV25 at 3501.00
    And cat buys 5 AUDV25 at 3501.00
    And 1 millisecond passes
    And bob amends the order to 3500.00
    And 3 milliseconds pass
    Then the trades are
      | buyer | seller | price   |
      | cat   | bob    | 3501.00 |
    And the amendment is refused as too-late

  Scenario: A held order that comes due in a halt is cancelled
    When bob sells 5 AUDV25 at 3500.00
    And the AUDV25 market is halted
    And 3 milliseconds pass
    Then there are no trades
    And bob's order is cancelled as market-not-open

  Scenario: A cross is not held
    When broker crosses 8 AUDV25 at 3499.00
    And 2 seconds pass
    Then nothing is held
    And the trades are
      | time     | buyer  | quantity |
      | 10:00:02 | ann    | 5        |
      | 10:00:02 | broker | 3        |

  Scenario: Exposure ends when the second order arrives, not when it is released
    When cat bids 5 AUDV25 at 3500.50 under arrangement P
    And 1.998 seconds pass
    And bob sells 5 AUDV25 at 3500.50 under arrangement P
    And 3 milliseconds pass
    Then the findings are
      | reason         | message             |
      | short-exposure | exposed for 1.998 s |

  Scenario: A cancel of a held order removes what it leaves
    When bob sells 8 AUDV25 at 3500.00
    And bob cancels the order
    And 3 milliseconds pass
    Then the trades are
      | quantity |
      | 5        |
    And 3 lots are cancelled as requested

  Scenario: An arranged order that arrives during a hold was never exposed
    When bob sells 5 AUDV25 at 3500.00 under arrangement P
    And 1 millisecond passes
    And ann bids 5 AUDV25 at 3500.01 under arrangement P
    And 2 milliseconds pass
    Then the findings are
      | reason         | message         |
      | short-exposure | exposed for 0 s |
