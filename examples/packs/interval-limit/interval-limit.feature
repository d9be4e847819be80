Feature: Interval price limits

  Background:
    Given the trade date is 2027-01-04

  Scenario Outline: An order trades to 0.60 from the base, loses the rest, and begins a hold
    Given the SBH27 anchor is 26.00
    And 3 seconds pass
    When bob <rests> 2 SBH27 at <limit>
    And bob <rests> 2 SBH27 at <beyond>
    And ann <takes> 5 SBH27 at <beyond>
    Then there is one trade of 2 at <limit>
    And 3 lots of ann are cancelled as interval-limit under "Model notice, interval price limits"
    And there is one notice for SBH27 as interval-limit
    And the timer "ipl-hold" for SBH27 has 5s left

    Examples:
      | rests  | takes  | limit | beyond |
      | offers | bids   | 26.60 | 26.61  |
      | bids   | offers | 25.40 | 25.39  |

  Scenario Outline: An order at the limit rests, and one beyond it that is filled begins no hold
    Given the SBH27 anchor is 26.00
    And 3 seconds pass
    When bob <rests> 2 SBH27 at 26.00
    And ann <takes> 2 SBH27 at <beyond>
    And ann <takes> 2 SBH27 at <limit>
    And ann <takes> 2 SBH27 at <limit>, ioc, as IOC
    Then the cancellations are
      | id  | reason |
      | IOC | ioc    |
    And the timer "ipl-hold" for SBH27 is not running

    Examples:
      | rests  | takes  | limit | beyond |
      | offers | bids   | 26.60 | 26.61  |
      | bids   | offers | 25.40 | 25.39  |

  Scenario Outline: In a hold a new order or a new price beyond the limit is refused, and trading inside goes on
    Given the SBH27 anchor is 26.00
    And 3 seconds pass
    When ann <takes> 1 SBH27 at <beyond>
    And cat <takes> 1 SBH27 at <beyond>
    Then the order is refused as interval-limit
    When cat <takes> 2 SBH27 at <limit>
    And cat amends the order to <beyond>
    Then the amendment is refused as interval-limit
    When bob <rests> 2 SBH27 at <limit>
    Then the order is filled

    Examples:
      | rests  | takes  | limit | beyond |
      | offers | bids   | 26.60 | 26.61  |
      | bids   | offers | 25.40 | 25.39  |

  Scenario: The base becomes the anchor at every multiple of three seconds
    Given the SBH27 anchor is 26.00
    When 2.999999999 seconds pass
    Then the variable "ipl-base" for SBH27 is not set
    When 1 nanosecond passes
    And the SBH27 anchor is 26.10
    And 2.999999999 seconds pass
    Then the variable "ipl-base" for SBH27 is 26.00
    When 1 nanosecond passes
    Then the variable "ipl-base" for SBH27 is 26.10

  Scenario: The base stands through a hold, and moves when the hold ends
    Given the SBH27 anchor is 26.00
    And 3 seconds pass
    When ann bids 1 SBH27 at 26.61
    And the SBH27 anchor is 26.30
    And 4.999999999 seconds pass
    And ann bids 1 SBH27 at 26.61
    Then the order is refused as interval-limit
    When 1 nanosecond passes
    Then the variable "ipl-base" for SBH27 is 26.30
    When ann bids 1 SBH27 at 26.90
    Then nothing is cancelled

  Scenario: An amendment is bounded too, and begins a hold
    Given the SBH27 anchor is 26.00
    And 3 seconds pass
    When ann bids 1 SBH27 at 26.50
    And ann amends the order to 26.61
    Then ann is cancelled as interval-limit
    And there is one notice

  Scenario Outline: A market order is bounded, and begins no hold
    Given the SBH27 anchor is 26.00
    And 3 seconds pass
    When bob <rests> 2 SBH27 at <limit>
    And bob <rests> 2 SBH27 at <beyond>
    And the SBH27 anchor is <limit>
    And ann <takes> 5 SBH27 at market
    Then there is one trade of 2 at <limit>
    And there are no notices

    Examples:
      | rests  | takes  | limit | beyond |
      | offers | bids   | 26.60 | 26.61  |
      | bids   | offers | 25.40 | 25.39  |

  Scenario: With no base there is no limit
    Given the SBH27 anchor is 26.00
    When ann bids 1 SBH27 at 26.70
    Then nothing is cancelled

  Scenario Outline: It does not reach <instrument> on <date>
    Given the trade date is <date>
    And the <instrument> anchor is <anchor>
    And 3 seconds pass
    When ann bids 1 <instrument> at <price>
    Then nothing is cancelled

    Examples:
      | date       | instrument  | anchor | price |
      | 2027-01-01 | SBH27       | 26.00  | 26.61 |
      | 2027-01-04 | CTH27       | 70.00  | 70.61 |
      | 2027-01-04 | SBH27-SBK27 | 0.10   | 0.71  |
      | 2027-01-04 | SBH27C26    | 1.00   | 1.65  |

  @assumption
  Scenario Outline: A remainder that has a published reason keeps it, and still begins a hold
    Given the SBH27 anchor is 26.00
    And 3 seconds pass
    When bob offers 1 SBH27 at 26.50
    And ann bids 2 SBH27 at <terms>
    Then ann is cancelled as <reason>
    And the timer "ipl-hold" for SBH27 has 5s left

    Examples:
      | terms      | reason     |
      | 26.61, ioc | ioc        |
      | 26.80      | price-band |

  @assumption
  Scenario: A stop is bounded when it is elected, and does not lengthen a hold
    Given the SBH27 anchor is 26.00
    And 3 seconds pass
    When ann bids 1 SBH27 at 26.61
    And 1 second passes
    And cat bids 5 SBH27 at 26.65 on a stop at 26.50
    And bob offers 1 SBH27 at 26.50
    And bob offers 1 SBH27 at 26.61
    And ann bids 1 SBH27 at 26.50
    Then 5 lots of cat are cancelled as interval-limit
    And the timer "ipl-hold" for SBH27 has 4s left

  @assumption
  Scenario: A resting order that the base has left behind stands, and can be reduced in a hold
    Given the SBH27 anchor is 26.00
    And ann bids 5 SBH27 at 26.70
    And 3 seconds pass
    When cat bids 1 SBH27 at 26.61
    And ann amends the order to 4 lots
    Then the SBH27 book is
      | bid | price |
      | 4   | 26.70 |

  @assumption
  Scenario Outline: A cross beyond either limit is refused
    Given the SBH27 anchor is 26.00
    And 3 seconds pass
    When broker crosses 10 SBH27 at <beyond>
    Then the cross is refused as interval-limit
    When broker crosses 10 SBH27 at <limit>
    Then the cross is accepted

    Examples:
      | limit | beyond |
      | 26.60 | 26.61  |
      | 25.40 | 25.39  |

  Scenario: The base is set once while the anchor stands
    Given the SBH27 anchor is 26.00
    When 7 seconds pass
    Then the "variable" events are
      | time     |
      | 10:00:03 |

  @assumption
  Scenario: A resting order that a daily limit cancels begins no hold
    Given "price.daily-limit" is set to 1.00
    And the SBH27 anchor is 26.00
    And ann bids 5 SBH27 at 26.70
    And 3 seconds pass
    When SBH27 settles at 25.50
    Then ann is cancelled as daily-limit
    And the timer "ipl-hold" for SBH27 is not running

  @assumption
  Scenario: An elected stop that a daily limit cuts short begins a hold
    Given "price.daily-limit" is set to 1.00
    And the SBH27 anchor is 26.00
    And cat bids 5 SBH27 at 26.70 on a stop at 26.50
    And SBH27 settles at 25.55
    And the SBH27 anchor is 26.00
    And 3 seconds pass
    When bob offers 1 SBH27 at 26.50
    And ann bids 1 SBH27 at 26.50
    Then cat is cancelled as daily-limit
    And the timer "ipl-hold" for SBH27 has 5s left
