Feature: Batch auctions

  Background:
    Given the trade date is 2027-01-04

  Scenario Outline: What crosses trades at the next multiple of 100 ms, and the book stays in its pre-open
    Given the time is 10:00:00.030
    When bob <rests> 5 CCH27 at 6000
    And ann <takes> 8 CCH27 at 6000
    And the time is 10:00:00.099999999
    Then there are no trades
    When 1 nanosecond passes
    Then there is one trade of 5 at 6000 under "Model notice, batch auctions"
    And the CC phase is pre-open

    Examples:
      | rests  | takes  |
      | offers | bids   |
      | bids   | offers |

  Scenario: An order that comes at the instant of an auction waits for the next
    When bob offers 5 CCH27 at 6000
    And 100 milliseconds pass
    And ann bids 5 CCH27 at 6000
    And 1 second passes
    Then the trades are
      | time         |
      | 10:00:00.200 |

  Scenario: All trade at the opening's one price
    When bob offers 5 CCH27 at 5990
    And cat offers 5 CCH27 at 6000
    And ann bids 10 CCH27 at 6000
    And 100 milliseconds pass
    Then the trades are
      | seller | price |
      | bob    | 6000  |
      | cat    | 6000  |

  Scenario: An auction that trades nothing leaves no event
    When bob offers 5 CCH27 at 6001
    And ann bids 5 CCH27 at 6000
    Then there are no trades
    When 1 hour passes
    Then there are no "trade, phase, indicative, notice" events

  Scenario Outline: It does not reach <instrument> on <date>
    Given the trade date is <date>
    When bob offers 5 <instrument> at 100
    And ann bids 5 <instrument> at 100
    Then the order is filled

    Examples:
      | date       | instrument  |
      | 2027-01-01 | CCH27       |
      | 2027-01-04 | KCH27       |
      | 2027-01-04 | CCH27-CCK27 |
      | 2027-01-04 | CCH27C6000  |

  @assumption
  Scenario Outline: A <phase> book holds no auction
    When bob offers 5 CCH27 at 6000
    And ann bids 5 CCH27 at 6000
    And the CCH27 market is <phase>
    And 1 second passes
    Then there are no trades

    Examples:
      | phase  |
      | halted |
      | closed |
