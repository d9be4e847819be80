Feature: Quoting obligation

  Background:
    Given the trade date is 2027-01-04
    And the trader ann is a market_maker
    And ann bids 5 SBH27 at 26.45
    And ann offers 5 SBH27 at 26.55 as offer

  Scenario: Four fifths of the hour are enough
    When the time is 10:48:30
    And ann cancels offer
    And the time is 17:00:00
    Then the variable "samples-met" for ann and SBH27 is 48
    When the trade date turns
    Then there are no findings

  Scenario Outline: A maker is reported if a minute sooner <its quote fails>
    When the time is 10:47:30
    And <its quote fails>
    And the trade date turns
    Then there is one finding in SBH27 about ann as quoting-obligation saying "47 of 60"

    Examples:
      | its quote fails           |
      | ann cancels offer         |
      | ann amends offer to 26.56 |
      | bob buys 1 SBH27 at 26.55 |

  Scenario: Only a maker's limit orders in the same book are its quote
    When ann bids 5 SBK27 at 26.47
    And ann offers 5 SBK27 at 26.53
    And ann sells 5 SBH27 at 26.40 on a stop at 26.40
    And bob bids 5 SBH27 at 26.40
    And bob offers 5 SBH27 at 26.60
    Then the gauge "maker-bid" for ann and SBH27 is 26.45
    And the gauge "maker-offer" for ann and SBH27 is 26.55
    And the gauge "maker-bid" for bob and SBH27 is not set
    And the gauge "maker-offer" for bob and SBH27 is not set

  Scenario: No sample is due while the book is halted
    When the SBH27 market is halted
    And the time is 10:05:00
    Then the variable "samples-due" for ann and SBH27 is 0
