Feature: The register - alleged error trades
  Sugar's No Cancellation Range is 0.20, and its spread range is 0.10.

  Background:
    Given the venue is ifus
    And the trade date is 2025-09-02
    And the SBH26 anchor is 26.50
    And the SBH26-SBK26 anchor is 0.10

  Scenario Outline: Error Trade Policy 2.C - the verdict on <instrument> at <price> is <verdict>
    When ann bids 5 <instrument> at <price>
    And bob sells 5 <instrument> at <price>
    And ann alleges that trade 1 is an error
    Then the verdict is "<verdict>" under "Error Trade Policy 2.C"

    Examples:
      | instrument  | price | verdict    |
      | SBH26       | 26.70 | stands     |
      | SBH26       | 26.71 | reviewable |
      | SBH26       | 26.30 | stands     |
      | SBH26       | 26.29 | reviewable |
      | SBH26-SBK26 | 0.20  | stands     |
      | SBH26-SBK26 | 0.21  | reviewable |
      | SBK26       | 99.00 | stands     |

  Scenario: Error Trade Policy 2.C - each trade of a sweep is measured from the anchor that the order met
    When bob offers 1 SBH26 at every 0.15 from 26.65 to 26.80
    And ann buys 2 SBH26 at 26.80
    And ann alleges that trade 2 is an error
    Then the verdict is "reviewable" saying "0.30 from its anchor, 26.50"

  Scenario: Error Trade Policy 2.C - a trade inside the range is corrected only with a reason
    When ann bids 5 SBH26 at 26.60
    And bob sells 5 SBH26 at 26.60
    And ann alleges that trade 1 is an error
    And an operator cancels trade 1
    Then the request is refused as trade-stands
    When an operator cancels trade 1 because "a fault in the platform"
    Then the events are
      | event           | trade id | message                              |
      | trade-cancelled | 1        | by override: a fault in the platform |

  Scenario: Each correction is a new record, and a cancelled trade is finished with
    When ann bids 5 SBH26 at 27.00
    And bob sells 5 SBH26 at 27.00
    And ann alleges that trade 1 is an error
    And an operator adjusts trade 1 to 26.70
    And an operator cancels trade 1
    Then the "trade, trade-adjusted, trade-cancelled" events are
      | event           | trade id | correction id | price |
      | trade           | 1        |               | 27.00 |
      | trade-adjusted  | 1        | 1             | 26.70 |
      | trade-cancelled | 1        | 2             | 26.70 |
    When an operator adjusts trade 1 to 26.60
    Then the request is refused as trade-cancelled

  Scenario: A correction leaves the anchor where it was
    When ann bids 5 SBH26 at 27.00
    And bob sells 5 SBH26 at 27.00
    And ann alleges that trade 1 is an error
    And an operator cancels trade 1
    And cat bids 1 SBH26 at 27.75
    Then the order is accepted

  Scenario: An error may be alleged on a later trade date
    When ann bids 5 SBH26 at 27.00
    And bob sells 5 SBH26 at 27.00
    And the trade date is 2025-09-09
    And bob alleges that trade 1 is an error
    Then the verdict is "reviewable"

  Scenario Outline: A request about an error is refused as <reason> when <request>
    When ann bids 2 SBH26 at 27.00
    And bob sells 1 SBH26 at 27.00
    And bob sells 1 SBH26 at 27.00
    And ann alleges that trade 1 is an error
    And <request>
    Then the request is refused as <reason>

    Examples:
      | request                               | reason        |
      | ann alleges that trade 3 is an error  | unknown-trade |
      | cat alleges that trade 1 is an error  | not-owner     |
      | an operator cancels trade 2           | not-alleged   |
      | an operator adjusts trade 1 to 26.705 | off-tick      |
      | an operator adjusts trade 1 to 0      | bad-price     |

  Scenario: A cross is measured from the anchor at its activation
    When broker crosses 10 SBH26 at 27.00
    And 2 seconds pass
    And broker alleges that trade 1 is an error
    Then the verdict is "reviewable"
