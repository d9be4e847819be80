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
