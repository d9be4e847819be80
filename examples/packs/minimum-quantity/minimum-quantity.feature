Feature: Minimum quantity

  Background:
    Given the trade date is 2027-01-04

  Scenario Outline: An order trades only if its minimum can trade at once
    When bob <rests> 5 SBH27 at 26.50
    And ann <takes> 10 SBH27 at 26.50, minimum 6
    Then 10 lots of the order are cancelled as minimum-quantity under "Model notice, minimum quantity"
    And there are no trades
    When ann <takes> 10 SBH27 at 26.50, minimum 5
    Then 5 lots of the order are filled
    And nothing is cancelled

    Examples:
      | rests  | takes  |
      | offers | bids   |
      | bids   | offers |

  Scenario: Reserve quantity counts, and quantity beyond the limit does not
    When bob offers 6 KCH27 at 300.00, showing 2
    And bob offers 9 KCH27 at 300.05
    And ann bids 7 KCH27 at 300.00, minimum 7
    Then the order is cancelled as minimum-quantity
    When ann bids 6 KCH27 at 300.00, minimum 6
    Then the order is filled

  Scenario: A minimum of one lot keeps an order from resting untraded, and none does not
    When ann bids 5 SBH27 at 26.50, minimum 1
    Then the order is cancelled as minimum-quantity
    When ann bids 5 SBH27 at 26.50, minimum 0
    And ann bids 5 SBH27 at 26.50
    Then nothing is cancelled

  Scenario: The minimum is spent once the order has run
    When bob offers 5 SBH27 at 26.50
    And ann bids 10 SBH27 at 26.50, minimum 5
    And bob offers 1 SBH27 at 26.50
    Then the order is filled
    When bob offers 1 SBH27 at 26.51
    And ann amends the order to 3 lots at 26.51
    Then 1 lot of ann is filled at 26.51
    And nothing is cancelled

  Scenario: A minimum above the quantity is refused
    When ann bids 10 SBH27 at 26.50, minimum 11
    Then the order is refused as bad-minimum saying "its minimum, 11, is above its quantity, 10"

  Scenario: On the trade date before, the field does nothing
    Given the trade date is 2027-01-01
    When ann bids 10 SBH27 at 26.50, minimum 11
    Then the order is accepted
    And nothing is cancelled

  @assumption
  Scenario: A stop first runs when it is elected
    Given the SBH27 anchor is 26.40
    When ann bids 5 SBH27 at 26.55 on a stop at 26.50, minimum 5
    Then nothing is cancelled
    When bob offers 5 SBH27 at 26.50
    And cat bids 1 SBH27 at 26.50
    Then ann is cancelled as minimum-quantity

  @assumption
  Scenario: A held order first runs when it is released
    When bob offers 2 AUDH27 at 2000.00
    And ann bids 5 AUDH27 at 2000.00, minimum 5
    And bob offers 3 AUDH27 at 2000.00
    And 3 milliseconds pass
    Then ann is filled

  @assumption
  Scenario: A cross ignores the field
    When broker crosses 10 SBH27 at 26.50, minimum 11
    And 2 seconds pass
    Then there is one trade of 10 at 26.50
