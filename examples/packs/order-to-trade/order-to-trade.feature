Feature: Order-to-trade ratio

  Background:
    Given the trade date is 2027-01-04

  Scenario: Ten messages in a product are free, and each product is counted by itself
    Given the trader ann has company ACME
    When ann bids 1 SBH27 at every 0.01 from 26.01 to 26.10
    And ann bids 1 KCH27 at 300.00
    And the trade date turns
    Then there are no findings

  Scenario: Orders, amendments and cancels of all a company's traders count, and the finding comes at the turn
    Given the trader ann has company ACME
    And the trader amy has company ACME
    When ann bids 1 SBH27 at every 0.01 from 26.01 to 26.08
    And amy offers 1 SBK27 at 27.00
    And amy amends the order to 27.01
    And amy cancels the order
    Then there are no findings
    When the trade date turns
    Then there is one finding in SB on no orders as order-to-trade under "Model notice, order-to-trade ratio" saying "ACME sent 11 messages in SB and traded 0 lots"
    When the trade date turns
    Then there are no findings

  Scenario Outline: Four messages are allowed for each lot <traded>, and no more
    Given the trader ann has company ACME
    When bob <rests> 3 SBH27 at 26.50
    And ann <takes> 3 SBH27 at 26.50
    And ann bids 1 SBK27 at every 0.01 from 26.01 to 26.11
    And the trade date turns
    Then there are no findings
    When bob <rests> 3 SBH27 at 26.50
    And ann <takes> 3 SBH27 at 26.50
    And ann bids 1 SBK27 at every 0.01 from 26.01 to 26.12
    And the trade date turns
    Then there is one finding saying "13 messages in SB and traded 3 lots"

    Examples:
      | traded | rests  | takes  |
      | bought | offers | bids   |
      | sold   | bids   | offers |

  Scenario: Each side of a trade counts, and a refusal or a cancel that nobody asked for is no message
    Given the trader ann has company ACME
    When ann offers 2 SBH27 at 26.50
    And ann bids 3 SBH27 at 26.50, ioc
    And ann bids 1 SBH27 at 26.505
    Then the order is refused as off-tick
    And the gauge "day-messages" for ACME and SB is 2
    And the gauge "day-lots" for ACME and SB is 4

  Scenario: A trader with no company is outside the rule
    When ann bids 1 SBH27 at every 0.01 from 26.01 to 26.11
    And the trade date turns
    Then there are no findings

  Scenario: The trade date before is not reviewed
    Given the trade date is 2027-01-01
    And the trader ann has company ACME
    When ann bids 1 SBH27 at every 0.01 from 26.01 to 26.11
    And the trade date turns
    Then there are no findings

  @assumption
  Scenario: Each side of a cross is one accepted order
    Given the trader ann has company ACME
    When ann crosses 10 SBH27 at 26.50
    Then the gauge "day-messages" for ACME and SB is 2
