Feature: Submission 18-367 - crossing orders
  The questions are numbered as in the FAQ of June 2018.

  Background:
    Given the venue is ifus
    And the trade date is 2018-07-17

  Scenario: FAQ 5 to 7 - a cross sends out an RFQ that gives the quantity and nothing more
    When broker crosses 10 SBV18 at 11.00
    And ann requests quotes for 10 SBV18
    Then the "rfq" events are
      | instrument | quantity | price | side | id | trader | rule | cite |
      | SBV18      | 10       |       |      |    |        |      |      |
      | SBV18      | 10       |       |      |    |        |      |      |
    And the SBV18 book is empty

  Scenario: FAQ 8 - a cross is activated after five seconds
    When broker crosses 10 SBV18 at 11.00
    And 4.999999999 seconds pass
    Then there are no trades
    When 1 nanosecond passes
    Then the trades are
      | buy id     | sell id     | quantity | price | aggressor | cite  |
      | broker/buy | broker/sell | 10       | 11.00 | none      | FAQ 8 |

  Scenario: FAQ 9 - a cross inside the best bid and offer matches in full
    Given the SBV18 book holds
      | bid | price | offer |
      |     | 11.01 | 5     |
      | 5   | 10.99 |       |
    When broker crosses 10 SBV18 at 11.00
    And 5 seconds pass
    Then the trades are
      | buyer  | seller | quantity | price |
      | broker | broker | 10       | 11.00 |
    And nothing is cancelled

  Scenario: FAQ 9 and 11 - better bids trade first, and what is left is cancelled
    When ann bids 3 SBV18 at 11.01
    And broker crosses 10 SBV18 at 11.00 as X
    And 3 seconds pass
    And bob bids 2 SBV18 at 11.02
    And 2 seconds pass
    Then the trades are
      | buyer  | seller | quantity | price |
      | bob    | broker | 2        | 11.02 |
      | ann    | broker | 3        | 11.01 |
      | broker | broker | 5        | 11.00 |
    And 5 lots of X/buy are cancelled as cross-remainder under "FAQ 11"

  Scenario: FAQ 10 - a cross has the priority of the time when it was submitted
    When ann offers 3 SBV18 at 11.00
    And broker crosses 10 SBV18 at 11.00
    And bob offers 4 SBV18 at 11.00
    And 5 seconds pass
    Then the trades are
      | buyer  | seller | quantity |
      | broker | ann    | 3        |
      | broker | broker | 7        |
    And the resting orders are
      | trader | quantity |
      | bob    | 4        |

  Scenario: FAQ 10 - a refreshed reserve slice comes after the cross
    When ann offers 30 SBV18 at 11.00, showing 3
    And broker crosses 10 SBV18 at 11.00
    And 5 seconds pass
    Then the trades are
      | seller | quantity |
      | ann    | 3        |
      | broker | 7        |

  Scenario: FAQ 14 - a cross cannot be changed or cancelled
    When broker crosses 10 SBV18 at 11.00
    And broker amends the cross to 5 lots
    Then the amendment is refused as cross-locked under "FAQ 14"
    When broker cancels the cross
    Then the cancel is refused as cross-locked
    When 5 seconds pass
    Then the trades are
      | quantity |
      | 10       |

  Scenario: FAQ 14 - a submitter has one cross at a time, in any market
    When broker crosses 10 SBV18 at 11.00
    And broker crosses 10 KCU18 at 110.00
    Then the cross is refused as cross-pending under "FAQ 14"
    When other crosses 10 KCU18 at 110.00
    Then the cross is accepted
    When 5 seconds pass
    And broker crosses 10 KCU18 at 110.00
    Then the cross is accepted

  Scenario: FAQ 16 - a cross has no reserve quantity
    When broker crosses 10 SBV18 at 11.00, showing 2
    Then the cross is refused as cross-reserve under "FAQ 16"
    And there are no "rfq" events

  Scenario Outline: Renumbering - on <date> the bar on a reserve is <clause>
    Given the trade date is <date>
    When broker crosses 10 SBV18 at 11.00, showing 2
    Then the cross is refused under "<clause>"

    Examples:
      | date       | clause |
      | 2018-07-16 | FAQ 17 |
      | 2018-07-17 | FAQ 16 |

  Scenario Outline: A cross at <price> is outside the Reasonability Limit
    Given the SBV18 anchor is 11.00
    When broker crosses 10 SBV18 at <price>
    Then the cross is refused as price-band

    Examples:
      | price |
      | 11.76 |
      | 10.24 |
