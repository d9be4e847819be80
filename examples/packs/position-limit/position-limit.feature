Feature: Position limit

  Background:
    Given the trade date is 2027-01-04

  Scenario Outline: Lots traded and lots working, in all months, may come to 100 and no more
    When bob <rests> 60 SBH27 at 26.50
    And ann <takes> 60 SBH27 at 26.50 for FUND
    And ann <takes> 30 SBK27 at 26.00 for FUND
    And cat <takes> 11 SBN27 at 26.00 for FUND
    Then the order is refused as position-limit under "Model notice, position limit" saying "FUND could reach 101 lots"
    When cat <takes> 10 SBN27 at 26.00 for FUND
    Then the order is accepted
    When cat <takes> 1 SBN27 at 26.00 for FUND
    Then the order is refused as position-limit

    Examples:
      | rests  | takes  |
      | offers | bids   |
      | bids   | offers |

  Scenario Outline: A position on the other side makes room, and orders on the other side do not
    When bob <takes> 40 SBH27 at 26.50
    And ann <rests> 40 SBH27 at 26.50 for FUND
    And ann <rests> 50 SBK27 at 26.50 for FUND
    And ann <takes> 141 SBH27 at 26.50 for FUND
    Then the order is refused as position-limit
    When ann <takes> 140 SBH27 at 26.50 for FUND
    Then the order is accepted

    Examples:
      | rests  | takes  |
      | offers | bids   |
      | bids   | offers |

  Scenario: A position lasts from date to date, and a cancelled order does not count
    When bob offers 60 SBH27 at 26.50
    And ann bids 100 SBH27 at 26.50 for FUND
    And ann cancels the order
    And the trade date is 2027-01-06
    And ann bids 41 SBH27 at 26.50 for FUND
    Then the order is refused as position-limit
    When ann bids 40 SBH27 at 26.50 for FUND
    Then the order is accepted

  Scenario: An amendment is tested only if it adds quantity
    When ann bids 90 SBH27 at 26.50 for FUND
    And ann amends the order to 101 lots
    Then the amendment is refused as position-limit
    When ann amends the order to 100 lots
    Then the amendment is amended
    When the gauge "position" for FUND and SB is set to 50
    And ann amends the order to 26.51
    And ann amends the order to 90 lots
    Then nothing is refused

  Scenario: Each account has its own limit, and an order with no account has none
    When ann bids 100 SBH27 at 26.50 for FUND
    And ann bids 100 SBH27 at 26.50 for MILL
    And ann bids 101 SBH27 at 26.50
    Then nothing is refused

  Scenario Outline: It does not reach <instrument> on <date>
    Given the trade date is <date>
    When ann bids 101 <instrument> at <price> for FUND
    Then the order is accepted

    Examples:
      | date       | instrument  | price  |
      | 2027-01-01 | SBH27       | 26.50  |
      | 2027-01-04 | KCH27       | 300.00 |
      | 2027-01-04 | SBH27-SBK27 | 0.30   |
      | 2027-01-04 | SBH27C26    | 0.50   |

  @assumption
  Scenario: A waiting stop and a pending cross are working orders
    Given the SBH27 anchor is 26.40
    When ann bids 60 SBH27 at 26.55 on a stop at 26.50 for FUND
    And broker crosses 40 SBK27 at 26.00 for FUND against MILL
    And ann bids 1 SBH27 at 26.00 for FUND
    Then the order is refused as position-limit

  @assumption
  Scenario: Each side of a cross is tested
    When ann offers 91 SBH27 at 27.00 for MILL
    And broker crosses 10 SBK27 at 26.00 for FUND against MILL
    Then the cross is refused as position-limit saying "MILL"

  @assumption
  Scenario: A bust does not undo a position
    Given the SBH27 anchor is 26.00
    When bob offers 60 SBH27 at 26.50
    And ann bids 60 SBH27 at 26.50 for FUND
    And ann alleges that trade 1 is an error
    And an operator cancels trade 1
    Then the gauge "position" for FUND and SB is 60

  Scenario: A request for quotes takes no room
    When ann requests quotes for 101 SBH27 for FUND
    Then nothing is refused
