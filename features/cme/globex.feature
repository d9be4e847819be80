Feature: A model of CME Globex
  The worked examples are CME's own. Its pages write 900.25 as 90025, and 6.00 as 600 points.

  Background:
    Given the venue is cme

  Scenario: Market with protection - the published example
    Given "price.protection" is set to 6.00
    And the trade date is 2009-06-01
    And the ESU09 book holds
      | price  | offer |
      | 906.75 | 9     |
      | 905.50 | 3     |
      | 903.00 | 3     |
      | 900.25 | 2     |
    When ann buys 15 ESU09 at market
    Then the trades are
      | quantity | price  |
      | 2        | 900.25 |
      | 3        | 903.00 |
      | 3        | 905.50 |
    And the ESU09 book is
      | bid | price  | offer |
      |     | 906.75 | 9     |
      | 7   | 906.25 |       |

  Scenario: Market with protection - what rests is an ordinary limit order
    Given the trade date is 2009-06-01
    When bob offers 1 ESU09 at 900.00
    And ann buys 3 ESU09 at market
    And ann amends the order to 902.00
    Then the ESU09 book is
      | bid | price  |
      | 2   | 902.00 |

  Scenario: Market with protection - with no opposite order it is refused
    Given the trade date is 2009-06-01
    When the ESU09 anchor is 900.00
    And ann buys 1 ESU09 at market
    Then the order is refused as no-anchor under "Globex order types, market with protection"

  Scenario: Stop with protection - the published example
    Given the trade date is 2009-06-01
    And the ESU09 book holds
      | price   | offer |
      | 1333.75 | 5     |
      | 1332.25 | 2     |
      | 1332.00 | 3     |
      | 1330.25 | 2     |
      | 1330.00 | 1     |
    When ann buys 10 ESU09 on a stop at 1330.00
    And bob buys 1 ESU09 at 1330.00
    Then the trades are
      | buyer | quantity | price   |
      | bob   | 1        | 1330.00 |
      | ann   | 2        | 1330.25 |
      | ann   | 3        | 1332.00 |
      | ann   | 2        | 1332.25 |
    And the ESU09 book is
      | bid | price   | offer |
      |     | 1333.75 | 5     |
      | 3   | 1333.00 |       |

  Scenario: Pro rata - the published example
    Given the trade date is 2009-06-01
    When a bids 5 GEZ09 at 98.500
    And b bids 9 GEZ09 at 98.500
    And c bids 57 GEZ09 at 98.500
    And d bids 4 GEZ09 at 98.500
    And e bids 28 GEZ09 at 98.500
    And f bids 300 GEZ09 at 98.500
    And seller sells 50 GEZ09 at 98.500
    Then the trades are
      | buyer | quantity |
      | c     | 7        |
      | e     | 3        |
      | f     | 37       |
      | a     | 3        |

  Scenario: Price band - the edge is inside, and a tick more is refused
    Given the trade date is 2009-06-01
    When the ESU09 anchor is 900.00
    And ann bids 1 ESU09 at 912.00
    And bob bids 1 ESU09 at 912.25
    Then bob's order is refused as price-band saying "above the price band, 912.00"

  Scenario: An order is at most 2,000 lots
    Given the trade date is 2009-06-01
    When ann bids 2000 ESU09 at 900.00
    And bob bids 2001 ESU09 at 900.00
    Then bob's order is refused as bad-quantity

  Scenario Outline: Self-match prevention - <case>
    Given the traders are
      | trader | stp_level | stp_action |
      | ann    | trader    | <action>   |
    And the trade date is 2009-06-01
    When ann offers 1 ESU09 at 900.00, as RESTING
    And ann buys 1 ESU09 at 900.00, as TAKING
    Then the cancellations are
      | id          | reason     |
      | <cancelled> | self-trade |

    Examples:
      | case                              | action        | cancelled |
      | the resting order goes by default |               | RESTING   |
      | the trader may choose             | reject-taking | TAKING    |

  Scenario: Self-match prevention - it is optional for everyone
    Given the traders are
      | trader | proprietary | direct_access | algorithmic |
      | ann    | true        | true          | true        |
    And the trade date is 2009-06-01
    When ann offers 1 ESU09 at 900.00
    And ann buys 1 ESU09 at 900.00
    Then nothing is cancelled
    And the ESU09 book is empty

  Scenario: Self-match prevention - it is not applied at the open
    Given the traders are
      | trader | stp_level |
      | ann    | trader    |
    And the trade date is 2009-06-01
    When the ESU09 market is pre-open
    And ann offers 1 ESU09 at 900.00
    And ann bids 1 ESU09 at 900.00
    And the ESU09 market is open
    Then the trades are
      | buyer | seller | cite                            |
      | ann   | ann    | Globex indicative opening price |

  Scenario: G-Cross - arranged orders less than five seconds apart are a finding
    Given the trade date is 2009-06-01
    When ann bids 1 ESU09 at 900.00, under arrangement deal
    And 4.999 seconds pass
    And bob sells 1 ESU09 at 900.00, under arrangement deal
    Then the findings are
      | reason         | message                           |
      | short-exposure | exposed for 4.999 s; 5 s required |

  Scenario: G-Cross - five seconds are enough
    Given the trade date is 2009-06-01
    When ann bids 1 ESU09 at 900.00, under arrangement deal
    And 5 seconds pass
    And bob sells 1 ESU09 at 900.00, under arrangement deal
    Then there are no findings

  Scenario: G-Cross - a crossing order waits five seconds
    Given the trade date is 2009-06-01
    When ann crosses 1 ESU09 at 900.00
    And 5 seconds pass
    Then the trades are
      | time     | price  |
      | 10:00:05 | 900.00 |

  Scenario: No-bust range - a trade 6.00 from the last stands
    Given the trade date is 2009-06-01
    When the ESU09 anchor is 900.00
    And ann bids 1 ESU09 at 906.00
    And bob sells 1 ESU09 at 906.00
    And ann alleges that trade 1 is an error
    Then the verdict is "stands" under "Globex no-bust range"
