Feature: Hours, the pre-open and the opening

  Background:
    Given the venue is ifus
    And the pack "../../examples/packs/ice-hours" is added

  Scenario: The pre-open gathers orders, shows a price and opens at it
    Given the time is 2025-09-02T19:00:00
    When SBH26 settles at 26.50
    And the time is 20:30
    And ann bids 10 SBH26 at 26.55
    And bob offers 6 SBH26 at 26.45
    And cat offers 8 SBH26 at 26.52
    Then the "indicative, trade" events are
      | event      | price | quantity |
      | indicative | 26.55 | 6        |
      | indicative | 26.52 | 10       |
    When the time is 2025-09-03T03:30:00
    Then the trades are
      | buyer | seller | quantity | price | aggressor |
      | ann   | bob    | 6        | 26.52 | none      |
      | ann   | cat    | 4        | 26.52 | none      |
    When dan offers 1 SBH26 at 25.76
    Then the order is refused as price-band saying "anchor 26.52"

  Scenario: Rule 27.11(a)(iii) - the pre-open refuses a market order
    Given the time is 2025-09-02T20:00:00
    When ann buys 1 SBH26 at market
    Then the order is refused as market-not-open by "The pre-open refuses market orders"

  Scenario Outline: The pre-open takes only limit orders that can rest
    Given the time is 2025-09-02T20:00:00
    When the SBH26 anchor is 26.50
    And ann <request>
    Then the request is refused as market-not-open

    Examples:
      | request                                    |
      | bids 1 SBH26 at 26.50, immediate or cancel |
      | bids 1 SBH26 at 26.50, fill or kill        |
      | buys 1 SBH26 on a stop at 26.60            |
      | crosses 1 SBH26 at 26.50                   |

  Scenario Outline: Of prices that trade as much, <chosen>
    Given the time is 2025-09-02T20:00:00
    When SBH26 settles at <settlement>
    And ann bids <bid> SBH26 at 26.55
    And bob offers <offered> SBH26 at 26.45
    And the time is 2025-09-03T03:30:00
    Then the trades are
      | quantity | price   |
      | 5        | <price> |

    Examples:
      | chosen                                      | bid | offered | settlement | price |
      | buyers left over take the highest           | 6   | 5       | 26.50      | 26.55 |
      | sellers left over take the lowest           | 5   | 6       | 26.50      | 26.45 |
      | a balance takes the settlement              | 5   | 5       | 26.48      | 26.48 |
      | a balance takes the nearest to a settlement | 5   | 5       | 26.70      | 26.55 |

  Scenario: A halt reopens the same way
    Given the trade date is 2025-09-02
    When ann bids 5 SBH26 at 26.50
    And the SBH26 market is halted
    And the SBH26 market is pre-open
    And bob offers 3 SBH26 at 26.40
    Then there are no trades
    When the SBH26 market is open
    Then the trades are
      | quantity | price | aggressor |
      | 3        | 26.50 | none      |

  Scenario: The hours do not lift a halt
    Given the time is 2025-09-02T20:00:00
    When the SBH26 market is halted
    And the time is 2025-09-03T04:00:00
    And ann bids 1 SBH26 at 26.50
    Then the order is refused as market-not-open saying "halted"

  Scenario: A closed market takes cancels only
    Given the trade date is 2025-09-02
    When ann bids 1 SBH26 at 26.50
    And the time is 13:00
    And bob offers 1 SBH26 at 26.50
    Then bob's order is refused as market-not-open saying "closed"
    When ann cancels the order
    Then ann's order is cancelled as requested

  Scenario: Cotton opens on the evening before its trade date
    Given the time is 2025-09-02T19:00:00
    When the CTZ25 anchor is 66.00
    And the time is 2025-09-03T15:00:00
    Then the "phase" events are
      | time                | phase    |
      | 2025-09-02T19:30:00 | pre-open |
      | 2025-09-02T21:00:00 | open     |
      | 2025-09-03T14:20:00 | closed   |

  Scenario Outline: The hours keep to New York's clock over the weekend when it goes <way>
    Given the trade date is <friday>
    When the SBH26 anchor is 26.50
    And the trade date is <monday>
    Then the "phase" events are
      | time                  | phase    |
      | <friday>T<close>Z     | closed   |
      | <monday>T<pre-open>Z  | pre-open |
      | <monday>T<open>Z      | open     |

    Examples:
      | way     | friday     | close    | monday     | pre-open | open     |
      | forward | 2025-03-07 | 18:00:00 | 2025-03-10 | 00:00:00 | 07:30:00 |
      | back    | 2025-10-31 | 17:00:00 | 2025-11-03 | 01:00:00 | 08:30:00 |

  Scenario: Hours with no pre-open
    Given "hours.open" is set to 09:00
    And "hours.close" is set to 17:00
    And the time is 2025-09-02T08:59:59
    When ann bids 1 DXZ25 at 98.000
    Then the order is refused as market-not-open saying "closed"
    When 1 second passes
    And ann bids 1 DXZ25 at 98.000
    Then the order is accepted

  Scenario: Before the pack's date the market is open all day
    Given the time is 2014-01-30T16:00:00
    When ann bids 1 SBH14 at 15.00
    Then the order is accepted
