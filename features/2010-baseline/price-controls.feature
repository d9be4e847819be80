Feature: The Reasonability Limit and the daily limit
  The Error Trade Policy as Submission 11-1 prints it. Sugar's Reasonability Limit is 0.75.

  Background:
    Given the venue is ifus
    And the trade date is 2011-02-01
    And the SBH11 anchor is 26.50

  Scenario Outline: Error Trade Policy 2.B - a limit order that <side> beyond the Reasonability Limit is refused
    When ann <side> 5 SBH11 at <beyond>
    Then the order is refused as price-band under "Error Trade Policy 2.B" saying "Reasonability Limit, <edge>"
    When ann <side> 5 SBH11 at <edge>
    Then the order is accepted

    Examples:
      | side  | edge  | beyond |
      | buys  | 27.25 | 27.26  |
      | sells | 25.75 | 25.74  |

  Scenario: Error Trade Policy 2.B - a bid far below the market is fine
    When ann bids 5 SBH11 at 20.00
    Then the order is accepted

  Scenario: Error Trade Policy 2.B - an order beyond the limit is taken if it can trade inside it
    Given the SBH11 book holds
      | price | offer |
      | 27.26 | 2     |
      | 27.25 | 2     |
      | 26.60 | 2     |
    When ann buys 10 SBH11 at 28.00
    Then the trades are
      | quantity | price |
      | 2        | 26.60 |
      | 2        | 27.25 |
    And 6 lots are cancelled as price-band under "Error Trade Policy 2.B"

  Scenario: Error Trade Policy 2.B - a screen user must confirm such an order
    When bob offers 2 SBH11 at 26.60
    And ann buys 2 SBH11 at 28.00 from the screen
    Then the order is refused as needs-confirmation by "A screen user confirms an order beyond the limit"
    When ann buys 2 SBH11 at 28.00 from the screen, confirmed
    Then the trades are
      | buyer | price |
      | ann   | 26.60 |

  Scenario: Error Trade Policy 2.B - each trade moves the limit
    When bob offers 1 SBH11 at 27.00
    And cat buys 1 SBH11 at 27.00
    And ann bids 5 SBH11 at 27.75
    Then the order is accepted
    When ann amends the order to 27.76
    Then the amendment is refused as price-band

  Scenario: With no anchor there is no band
    When ann bids 5 SBK11 at 99.00
    Then the order is accepted

  Scenario Outline: Error Trade Policy 4 - the tick and the Reasonability Limit of <future>
    Given the <future> anchor is <anchor>
    When ann bids 1 <future> at <beyond>
    Then the order is refused as price-band
    When ann bids 1 <future> at <between ticks>
    Then the order is refused as off-tick
    When ann bids 1 <future> at <edge>
    Then the order is accepted
    And for <future>, "price.no-cancellation-range" is <range>
    And for <future>, "stops.spread-range" is <spread range>

    Examples:
      | future | anchor  | edge    | beyond  | between ticks | range | spread range |
      | SBK11  | 26.50   | 27.25   | 27.26   | 26.505        | 0.20  | 0.10         |
      | KCK11  | 200.00  | 203.75  | 203.80  | 200.01        | 0.80  | 0.40         |
      | CCK11  | 3000    | 3050    | 3051    | 3000.5        | 25    | 10           |
      | CTK11  | 80.00   | 82.00   | 82.01   | 80.005        | 0.75  | 0.30         |
      | DXM11  | 80.000  | 80.500  | 80.505  | 80.001        | 0.200 | 0.100        |
      | MFSM11 | 1600.0  | 1624.0  | 1624.1  | 1600.05       | 3.0   | 2.0          |
      | AUDJ11 | 1300.00 | 1308.00 | 1308.01 | 1300.005      | 4.00  | 2.00         |
      | HIOK11 | 28.000  | 28.300  | 28.305  | 28.001        | 0.200 | 0.100        |

  Scenario: Cotton is not bid above its daily limit
    Given CTK11 settles at 80.00
    And the CTK11 anchor is 82.50
    When ann bids 1 CTK11 at 83.01
    Then the order is refused as daily-limit by "Nothing trades past the daily limit"
    When ann bids 1 CTK11 at 83.00
    Then the order is accepted

  Scenario: A market order stops at the daily limit
    Given CTK11 settles at 80.00
    And the CTK11 anchor is 82.90
    When bob offers 1 CTK11 at every 0.01 from 83.00 to 83.01
    And ann buys 2 CTK11 at market
    Then the trades are
      | price |
      | 83.00 |
    And 1 lot is cancelled as market-remainder

  Scenario: A new settlement cancels the orders that it leaves beyond the daily limit
    Given CTK11 settles at 80.00
    When ann bids 1 CTK11 at 81.00
    And bob bids 1 CTK11 at 80.00
    And CTK11 settles at 77.00
    Then the cancellations are
      | trader | reason      |
      | ann    | daily-limit |

  Scenario: An amendment that keeps its price is not refused, but the limit binds it if it runs again
    When ann bids 5 SBH11 at 27.25
    And the SBH11 anchor is 26.00
    And ann amends the order to 4 lots at 27.25
    Then ann's order is amended
    When ann amends the order to 9 lots
    Then ann's order is amended
    And 9 lots are cancelled as price-band

  Scenario: A new settlement leaves waiting stops alone
    Given CTH11 settles at 80.00
    When ann buys 1 CTH11 on a stop at 82.00
    And CTH11 settles at 77.00
    Then nothing is cancelled
    When ann buys 1 CTH11 on a stop at 80.01
    Then the order is refused as daily-limit

  Scenario: Error Trade Policy 2.B - an amendment beyond the limit is taken if it can trade inside it
    Given the SBK11 anchor is 26.50
    When ann bids 5 SBK11 at 26.40 as B
    And ann amends B to 27.30
    Then the amendment is refused as price-band
    When bob offers 2 SBK11 at 27.25
    And ann amends B to 27.30
    Then the trades are
      | quantity | price |
      | 2        | 27.25 |
    And 3 lots of B are cancelled as price-band
