Feature: Quote protection

  Background:
    Given the trade date is 2027-01-04

  Scenario Outline: When a maker's resting orders have traded 20 lots, all its orders in the product are cancelled
    Given the trader maker is a market maker
    And maker <rests> 30 SBH27 at 26.50, as Q1
    And maker <takes> 5 SBK27 at 26.00, as Q2
    And maker <rests> 5 KCH27 at 300.00
    And bob <rests> 5 SBH27 at 26.50
    When ann <takes> 19 SBH27 at 26.50
    Then nothing is cancelled
    When ann <takes> 1 SBH27 at 26.50
    Then the cancellations are
      | id | quantity | reason           | cite                           |
      | Q1 | 10       | quote-protection | Model notice, quote protection |
      | Q2 | 5        | quote-protection | Model notice, quote protection |
    And the gauge "maker-fills" for maker and SB is 0

    Examples:
      | rests  | takes  |
      | offers | bids   |
      | bids   | offers |

  Scenario: The incoming order finishes first
    Given the trader maker is a market maker
    And maker offers 20 KCH27 at 300.00
    And maker offers 20 KCH27 at 300.05
    When ann bids 30 KCH27 at 300.05
    Then the order is filled
    And 10 lots are cancelled as quote-protection

  Scenario: A fill counts until it is one second old
    Given the trader maker is a market maker
    And maker offers 50 SBH27 at 26.50
    When ann bids 10 SBH27 at 26.50
    And 1 second passes
    And ann bids 10 SBH27 at 26.50
    Then nothing is cancelled
    When 999.999999 milliseconds pass
    And ann bids 10 SBH27 at 26.50
    Then maker is cancelled as quote-protection

  Scenario: For five seconds its new orders in that product are refused
    Given the trader maker is a market maker
    And maker offers 20 SBH27 at 26.50
    And ann bids 20 SBH27 at 26.50
    When 4.999999999 seconds pass
    And maker bids 1 SBK27 at 26.00
    Then the order is refused as quote-protection
    When maker bids 1 KCH27 at 300.00
    And ann bids 1 SBK27 at 26.00
    And maker requests quotes for 1 SBK27
    And 1 nanosecond passes
    And maker bids 1 SBK27 at 26.00
    Then nothing is refused

  Scenario: What a maker takes does not count, and other traders have no protection
    Given the trader maker is a market maker
    And maker bids 5 SBH27 at 26.00
    And bob offers 30 SBH27 at 26.50
    When maker bids 25 SBH27 at 26.50
    And ann offers 1 SBH27 at 26.00
    Then nothing is cancelled
    And the gauge "maker-fills" for maker and SB is 1
    And the gauge "maker-fills" for bob and SB is 0

  Scenario: On the trade date before there is no protection
    Given the trade date is 2027-01-01
    And the trader maker is a market maker
    And maker offers 30 SBH27 at 26.50
    When ann bids 20 SBH27 at 26.50
    Then nothing is cancelled

  @assumption
  Scenario: Fills in an opening count
    Given the trader maker is a market maker
    And the SBH27 market is in pre-open
    And maker offers 30 SBH27 at 26.50
    And ann bids 20 SBH27 at 26.50
    When the SBH27 market is open
    Then maker is cancelled as quote-protection

  @assumption
  Scenario: A waiting stop is cancelled with the rest, before it can be elected
    Given the trader maker is a market maker
    And the SBH27 anchor is 26.40
    And maker bids 5 SBH27 at 26.55 on a stop at 26.50, as STOP
    And maker offers 20 SBH27 at 26.50
    When ann bids 20 SBH27 at 26.50
    Then STOP is cancelled as quote-protection
    And nothing is elected

  Scenario Outline: A trader over the limit keeps its orders when <what>
    Given the trader maker is a market maker
    And maker offers 30 SBH27 at 26.50
    And bob offers 5 SBK27 at 26.00
    And the gauge "maker-fills" for maker and SB is set to 20
    When <first>
    And <second>
    Then nothing is cancelled

    Examples:
      | what           | first                                             | second                    |
      | it takes       | maker bids 1 SBK27 at 26.00                       | 1 millisecond passes      |
      | it amends      | maker bids 1 SBK27 at 25.90 as Q                  | maker amends Q to 25.91   |
      | it is no maker | the gauge "maker-fills" for bob and SB is set to 20 | ann bids 1 SBK27 at 26.00 |

  Scenario: A trader who is no longer a maker is no longer frozen
    Given the trader maker is a market maker
    And maker offers 30 SBH27 at 26.50
    And ann bids 20 SBH27 at 26.50
    When the trader maker is not a market maker
    And maker offers 1 SBH27 at 26.50
    Then the order is accepted
