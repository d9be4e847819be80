Feature: Last trade dates

  Background:
    Given the trade date is 2027-01-04

  Scenario Outline: <month> trades on <last>, and its orders and its spreads' orders end with that date
    Given the trade date is <last>
    When ann bids 1 SB<month> at 26.00, gtc
    And bob offers 1 SB<month>-SBN27 at 0.30, gtc
    And cat bids 1 SBN27 at 26.00, gtc
    Then nothing is refused
    When the trade date turns
    Then the cancellations are
      | id  | reason  | cite                           |
      | ann | expired | Model notice, last trade dates |
      | bob | expired | Model notice, last trade dates |
    When ann offers 1 SB<month> at 26.00
    Then the order is refused as contract-expired
    When bob bids 1 SB<month>-SBN27 at 0.30
    Then the order is refused as contract-expired

    Examples:
      | month | last       |
      | H27   | 2027-02-26 |
      | K27   | 2027-04-30 |

  Scenario: The dates are given from 2027-01-04
    Given the trade date is 2027-01-01
    Then for SBH27, "contract.last-trade-date" is none
    And for SBK27, "contract.last-trade-date" is none
    When the trade date turns
    Then for SBH27, "contract.last-trade-date" is 2027-02-26
    And for SBK27, "contract.last-trade-date" is 2027-04-30
    And for SBN27, "contract.last-trade-date" is none
    And for KCH27, "contract.last-trade-date" is none
    And for KCK27, "contract.last-trade-date" is none

  Scenario: That reason comes before a duplicate id or a bad quantity
    Given the trade date is 2027-03-01
    When ann bids 1 SBK27 at 26.00, as B1
    And ann bids 0 SBH27 at 26.00, as B1
    Then the order is refused as contract-expired

  Scenario: Other products do not expire
    Given "contract.business-days-before" is set to 1
    And the trade date is 2027-03-01
    When ann bids 1 KCH27 at 300.00
    Then the order is accepted

  Scenario: By the calendar, a month last trades on the last business day of the month before
    Given "contract.business-days-before" is set to 1
    And the trade date is 2027-07-30
    When ann bids 1 SBQ27 at 26.00, gtc
    Then the order is accepted
    When the trade date turns
    Then ann is cancelled as expired

  Scenario: A given date beats the calendar
    Given "contract.business-days-before" is set to 5
    And the trade date is 2027-02-26
    When ann bids 1 SBH27 at 26.00
    Then the order is accepted

  Scenario: Only the named months are listed, from 2027-01-04
    Given "contract.months" is set to "H, K, N, V"
    And the trade date is 2027-01-01
    When ann bids 1 SBM27 at 26.00
    And the trade date turns
    And ann bids 1 SBV27 at 26.00
    And ann bids 1 SBN27-SBV27 at 0.30
    Then nothing is refused
    When ann bids 1 SBM27 at 26.00
    Then the order is refused as unknown-instrument
    When ann bids 1 SBM27-SBV27 at 0.30
    Then the order is refused as unknown-instrument

  @assumption
  Scenario: A month's options end with its future
    Given the trade date is 2027-03-01
    When ann bids 1 SBH27C26 at 0.50
    Then the order is refused as contract-expired

  Scenario: The calendar rule leaves a spread to its legs
    Given "contract.business-days-before" is set to 1
    When bob offers 1 SBN27-SBV27 at 0.30
    Then the order is accepted

  Scenario: An empty list of months lists them all
    Given "contract.months" is set to []
    When bob offers 1 SBN27 at 26.00
    Then the order is accepted
