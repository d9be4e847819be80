Feature: A model of Eurex's Passive Liquidity Protection

  Background:
    Given the venue is eurex

  Scenario Outline: From <date>, an order that could trade in <option> waits
    Given the trade date is <date>
    When ann offers 1 <option> at 5.0
    And bob buys 1 <option> at 5.0
    Then bob's order is held until <until>

    Examples:
      | option        | date       | until         |
      | SAPZ19C110    | 2019-06-03 | 10:00:00.001  |
      | BNPZ19C42     | 2019-06-03 | 10:00:00.003  |
      | ODAXZ21C15000 | 2021-09-03 | 10:00:00.0015 |
      | ODAXZ21C15000 | 2021-09-06 | 10:00:00.001  |
      | OESXZ22C3400  | 2022-10-10 | 10:00:00.001  |

  Scenario Outline: On <date>, an order in <option> still trades at once
    Given the trade date is <date>
    When ann offers 1 <option> at 5.0
    And bob buys 1 <option> at 5.0
    Then nothing is held
    And the <option> book is empty

    Examples:
      | option       | date       |
      | SAPZ19C110   | 2019-05-31 |
      | BNPZ19C42    | 2019-05-31 |
      | OESXZ22C3400 | 2022-10-07 |

  Scenario: An order that could not trade passes one that is held
    Given the trade date is 2019-06-03
    When ann offers 1 SAPZ19C110 at 5.00
    And bob buys 1 SAPZ19C110 at 5.00
    And cat bids 1 SAPZ19C110 at 4.90
    Then the SAPZ19C110 book is
      | bid | price | offer |
      |     | 5.00  | 1     |
      | 1   | 4.90  |       |

  Scenario: A held order cannot be cancelled ahead of its turn
    Given the trade date is 2019-06-03
    When ann offers 1 SAPZ19C110 at 5.00
    And bob buys 1 SAPZ19C110 at 5.00
    And bob cancels the order
    And 1 millisecond passes
    Then the cancel is refused as too-late

  Scenario: The shortest delay still holds an order
    Given "pop.delay" is set to 1ns
    And the trade date is 2019-06-03
    When ann offers 1 SAPZ19C110 at 5.0
    And bob buys 1 SAPZ19C110 at 5.0
    Then bob's order is held until 10:00:00.000000001

  Scenario: A held order takes its place when it runs, even where crosses have a window
    Given "crossing.window" is set to 5s
    And the trade date is 2019-06-03
    When ann offers 1 SAPZ19C110 at 5.0 as A
    And bob buys 1 SAPZ19C110 at 5.0
    And ann cancels A
    And cat bids 1 SAPZ19C110 at 5.0
    And 1 millisecond passes
    Then the resting orders are
      | id  |
      | cat |
      | bob |
