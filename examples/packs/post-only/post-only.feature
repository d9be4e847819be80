Feature: Post-only orders

  Background:
    Given the trade date is 2027-01-04

  Scenario Outline: A post-only order that would meet the book is refused, and one a tick away rests
    When bob <rests> 5 SBH27 at 26.50
    And ann <takes> 5 SBH27 at 26.50, post only
    Then the order is refused as would-trade under "Model notice, post-only orders"
    When ann <takes> 5 SBH27 at <away>, post only
    Then the order is accepted
    And there are no trades

    Examples:
      | rests  | takes  | away  |
      | offers | bids   | 26.49 |
      | bids   | offers | 26.51 |

  Scenario: An order without the field trades
    When bob offers 5 KCH27 at 300.00
    And ann bids 5 KCH27 at 300.00
    Then the order is filled

  Scenario: The field stays with the order, so an amendment that would meet the book is refused
    When bob offers 5 KCH27 at 300.00
    And ann bids 5 KCH27 at 299.00, post only
    And ann amends the order to 299.95
    Then the amendment is amended at 299.95
    When ann amends the order to 300.00
    Then the amendment is refused as would-trade
    And the KCH27 book is
      | bid | price  | offer |
      |     | 300.00 | 5     |
      | 5   | 299.95 |       |

  Scenario: A published reason comes first
    When bob offers 5 SBH27 at 26.50
    And ann bids 5 SBH27 at 26.505, post only
    Then the order is refused as off-tick

  Scenario: On the trade date before, the field does nothing
    Given the trade date is 2027-01-01
    When bob offers 5 SBH27 at 26.50
    And ann bids 5 SBH27 at 26.50, post only
    Then the order is filled

  @assumption
  Scenario: A stop that would trade when it is elected is cancelled
    Given the SBH27 anchor is 26.40
    When ann bids 2 SBH27 at 26.55 on a stop at 26.50, post only
    And bob offers 5 SBH27 at 26.50
    And cat bids 1 SBH27 at 26.50
    Then ann is cancelled as would-trade

  @assumption
  Scenario: A held order that would trade when it is released is cancelled
    When bob offers 1 AUDH27 at 2000.00
    And cat bids 1 AUDH27 at 2000.00
    And ann bids 5 AUDH27 at 1999.00, post only
    Then ann is held until 10:00:00.003
    When dan offers 5 AUDH27 at 1999.00
    And 3 milliseconds pass
    Then ann is cancelled as would-trade

  @assumption
  Scenario: An implied order counts as the book
    Given "implied.enabled" is set to true
    When bob offers 5 SBH27-SBK27 at 0.30
    And bob offers 5 SBK27 at 26.20
    And ann bids 5 SBH27 at 26.50, post only
    Then the order is refused as would-trade

  @assumption
  Scenario: A cross ignores the field
    When bob offers 4 SBH27 at 26.48
    And broker crosses 10 SBH27 at 26.50, post only
    And 2 seconds pass
    Then there is a trade of 4 at 26.48 from bob to broker
