Feature: Message throttle

  Background:
    Given the trade date is 2027-01-04

  Scenario Outline: A trader's sixth message in a second is refused, over all books
    When ann bids 1 SBH27 at every 0.01 from 26.01 to 26.03
    And ann offers 1 KCH27 at 300.00
    And ann amends the order to 300.05
    Then nothing is refused
    When ann <sends>
    Then the request is refused as throttled under "Model notice, message throttle"

    Examples:
      | sends                      |
      | bids 1 CCH27 at 6000       |
      | offers 1 SBH27 at 27.00    |
      | amends the order to 2 lots |

  Scenario: A message exactly one second old has left the window, and a refusal never counts
    When ann bids 1 SBH27 at 26.00
    And 500 milliseconds pass
    And ann bids 1 SBH27 at every 0.01 from 26.01 to 26.04
    And 499.999999 milliseconds pass
    And ann bids 1 SBH27 at 26.05
    Then the order is refused as throttled
    When 1 nanosecond passes
    And ann bids 1 SBH27 at 26.05
    Then the order is accepted
    When ann bids 1 SBH27 at 26.06
    Then the order is refused as throttled saying "5 messages were accepted in the last 1 s"

  Scenario: A cancel is neither throttled nor counted, and each trader has its own count
    When ann bids 1 SBH27 at every 0.01 from 26.01 to 26.05
    And ann cancels the order
    Then the order is cancelled as requested
    And the gauge "messages-sent" for ann is 5
    When bob bids 1 SBH27 at 26.00
    Then the order is accepted

  Scenario: An order with no trader is outside the rule
    When these requests arrive
      | instrument | side | quantity | price |
      | SBH27      | buy  | 1        | 26.01 |
      | SBH27      | buy  | 1        | 26.02 |
      | SBH27      | buy  | 1        | 26.03 |
      | SBH27      | buy  | 1        | 26.04 |
      | SBH27      | buy  | 1        | 26.05 |
      | SBH27      | buy  | 1        | 26.06 |
    Then nothing is refused

  Scenario: On the trade date before there is no limit
    Given the trade date is 2027-01-01
    When ann bids 1 SBH27 at every 0.01 from 26.01 to 26.06
    Then nothing is refused

  @assumption
  Scenario: A cross is neither throttled nor counted
    When ann bids 1 SBH27 at every 0.01 from 26.01 to 26.05
    And ann crosses 10 KCH27 at 300.00
    Then the cross is accepted
    And the gauge "messages-sent" for ann is 5

  @assumption
  Scenario: A held amendment counts from when it is made
    When bob offers 1 AUDH27 at 2000.00
    And ann bids 2 AUDH27 at 1999.00
    And ann amends the order to 2000.00
    Then the gauge "messages-sent" for ann is 1
    When 3 milliseconds pass
    Then the gauge "messages-sent" for ann is 2
