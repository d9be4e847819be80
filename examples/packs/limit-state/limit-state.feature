Feature: Limit state

  Background:
    Given the trade date is 2027-01-04
    And CTH27 settles at 70.00
    And the CTH27 anchor is 72.50
    And ann bids 5 CTH27 at 73.00 as A

  Scenario: Fifteen seconds at the limit pause the book, whatever trades there
    Then there is one notice for CTH27 as limit-state
    When 14 seconds pass
    And bob sells 4 CTH27 at 73.00
    Then the CTH27 phase is open
    When 1 second passes
    Then CTH27 goes to pre-open

  Scenario Outline: The state ends when <the bid goes>
    When 14 seconds pass
    And <the bid goes>
    And 1 minute passes
    Then there is a notice for CTH27 as limit-state-over
    And the CTH27 phase is open

    Examples:
      | the bid goes               |
      | bob sells 5 CTH27 at 73.00 |
      | ann cancels A              |
      | ann amends A to 72.99      |
      | CTH27 settles at 73.00     |
