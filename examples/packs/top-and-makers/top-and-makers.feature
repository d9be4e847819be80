Feature: Top order and market makers

  Background:
    Given the trade date is 2027-01-04

  Scenario Outline: The top order gets 10, the makers 40% of the rest, then all share pro rata, and first in takes what is left
    Given the trader maker is a market maker
    When top <rests> 30 KCH27 at 300.00
    And bob <rests> 60 KCH27 at 300.00
    And maker <rests> 50 KCH27 at 300.00
    And cat <rests> 3 KCH27 at 300.00
    And dan <rests> 2 KCH27 at 300.00
    And ann <takes> 110 KCH27 at 300.00
    Then the trades are
      | <resting> | quantity | cite                                      |
      | top       | 10       | Model notice, top order and market makers |
      | maker     | 40       | *                                         |
      | top       | 12       | *                                         |
      | bob       | 37       | *                                         |
      | maker     | 6        | *                                         |
      | top       | 5        | *                                         |

    Examples:
      | rests  | takes  | resting |
      | offers | bids   | seller  |
      | bids   | offers | buyer   |

  Scenario: A pro rata share of 2 is given, and one of 1 is dropped
    When top offers 10 KCH27 at 300.00
    And bob offers 70 KCH27 at 300.00
    And cat offers 20 KCH27 at 300.00
    And dan offers 10 KCH27 at 300.00
    And ann bids 20 KCH27 at 300.00
    Then the trades are
      | seller | quantity |
      | top    | 10       |
      | bob    | 7        |
      | cat    | 2        |
      | bob    | 1        |

  Scenario: The makers' share rounds down, and goes first in first out
    Given the trader maker is a market maker
    And the trader max is a market maker
    When top offers 10 KCH27 at 300.00
    And bob offers 90 KCH27 at 300.00
    And maker offers 2 KCH27 at 300.00
    And max offers 2 KCH27 at 300.00
    And ann bids 19 KCH27 at 300.00
    Then the trades are
      | seller | quantity |
      | top    | 10       |
      | maker  | 2        |
      | max    | 1        |
      | bob    | 5        |
      | bob    | 1        |

  Scenario: An order is no longer top once another has bettered it
    When top offers 20 KCH27 at 300.00
    And bob offers 20 KCH27 at 300.00
    And cat offers 1 KCH27 at 299.95
    And cat cancels the order
    And ann bids 10 KCH27 at 300.00
    Then the trades are
      | seller | quantity |
      | top    | 5        |
      | bob    | 5        |

  Scenario: A top order keeps that through a reduction, and loses it with its place
    When top offers 20 KCH27 at 300.00
    And bob offers 20 KCH27 at 300.00
    And top amends the order to 15 lots
    And ann bids 10 KCH27 at 300.00
    Then there is one trade of 10 at 300.00 from top to ann
    When top amends the order to 20 lots
    And ann bids 10 KCH27 at 300.00
    Then the trades are
      | seller | quantity |
      | bob    | 5        |
      | top    | 5        |

  Scenario: An order that wants all that is shown takes it in queue order
    When top offers 20 KCH27 at 300.00
    And bob offers 20 KCH27 at 300.00
    And ann bids 40 KCH27 at 300.00
    Then the trades are
      | seller | quantity |
      | top    | 20       |
      | bob    | 20       |

  Scenario: It takes the place of plain pro rata too
    Given "allocation.method" is set to pro-rata
    When top offers 20 KCH27 at 300.00
    And bob offers 20 KCH27 at 300.00
    And ann bids 10 KCH27 at 300.00
    Then there is one trade of 10 at 300.00 from top to ann

  Scenario Outline: It does not reach <instrument> on <date>
    Given the trade date is <date>
    When top offers 20 <instrument> at 10.00
    And bob offers 20 <instrument> at 10.00
    And ann bids 20 <instrument> at 10.00
    Then there is one trade of 20 at 10.00 from top to ann

    Examples:
      | date       | instrument  |
      | 2027-01-01 | KCH27       |
      | 2027-01-04 | SBH27       |
      | 2027-01-04 | KCH27-KCK27 |
      | 2027-01-04 | KCH27C300   |

  @assumption
  Scenario: A reserve order's next slice is not top
    When top offers 30 KCH27 at 300.00, showing 10
    And bob offers 10 KCH27 at 300.00
    And ann bids 10 KCH27 at 300.00
    Then there is one trade of 10 at 300.00 from top to ann
    When ann bids 10 KCH27 at 300.00
    Then the trades are
      | seller | quantity |
      | bob    | 5        |
      | top    | 5        |

  @assumption
  Scenario: A taker meets its own orders at a price before any stage
    Given the trader bob has stp level trader
    When top offers 20 KCH27 at 300.00
    And bob offers 20 KCH27 at 300.00
    And bob bids 5 KCH27 at 300.00
    Then the order is cancelled as self-trade
    And there are no trades

  Scenario: Each month has its own top order
    When top offers 30 KCH27 at 300.00
    And bob offers 60 KCH27 at 300.00
    And cat offers 1 KCK27 at 300.00
    And ann bids 10 KCH27 at 300.00
    Then there is one trade of 10 at 300.00 from top to ann
