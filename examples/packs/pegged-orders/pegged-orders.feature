Feature: Pegged orders

  Background:
    Given the trade date is 2027-01-04
    And the SBH27 anchor is 26.50
    And ann bids 5 SBH27 at 26.48 as A
    And peg buys 3 SBH27 at market, pegged, as P

  Scenario: A pegged order joins the best bid, and follows it up and down
    Then P is accepted at 26.48 by "A pegged order joins the best price on its side"
    When bob bids 1 SBH27 at 26.50 as B
    Then P is amended at 26.50 by "It follows that price"
    When cat sells 2 SBH27 at 26.50
    Then the trades are
      | buyer | quantity | price |
      | bob   | 1        | 26.50 |
      | peg   | 1        | 26.50 |
    And the SBH27 book is
      | bid | price | offer |
      | 7   | 26.48 |       |

  Scenario: With nothing to follow it is cancelled, and another is refused
    When ann cancels A
    Then P is cancelled as no-peg
    When peg sells 3 SBH27 at 26.60, pegged
    Then the order is refused as no-peg

  Scenario: Offers are the mirror, and bids stay where they are
    When ann offers 1 SBH27 at 26.55 as O1
    And peg sells 2 SBH27 at 26.00, pegged, as Q
    And ann offers 1 SBH27 at 26.52 as O2
    Then the SBH27 book is
      | bid | price | offer |
      |     | 26.55 | 1     |
      |     | 26.52 | 3     |
      | 8   | 26.48 |       |
    When ann cancels O1
    And ann cancels O2
    Then Q is cancelled as no-peg

  Scenario: Each book's pegged orders follow their own price, and one that is there already keeps its place
    When ann bids 5 SBK27 at 26.00
    And peg buys 3 SBK27 at market, pegged, as Q
    And bob offers 1 SBK27 at 26.10
    And peg sells 3 SBK27 at market, pegged
    And cat bids 1 SBH27 at 26.40
    And cat offers 1 SBK27 at 26.20
    Then there are no "amended" events
    And the gauge "peg-price" for SBH27 and buy is 26.48

  Scenario: A cross is not pegged
    When bob crosses 1 SBH27 at 26.50, pegged
    Then the gauge "peg-price" for SBH27 and buy is 26.48
    When 2 seconds pass
    Then there is one trade of 1 at 26.50

  Scenario: The pegged orders' price leaves out the others
    When bob bids 9 SBH27 at 26.40
    Then the gauge "peg-price" for SBH27 and buy is 26.48

  Scenario: A pegged stop is refused, though it has a price to follow
    When the SBH27 anchor is 26.40
    And bob buys 1 SBH27 at 26.48 on a stop at 26.45, pegged
    Then the order is refused as no-peg
