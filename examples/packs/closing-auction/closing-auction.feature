Feature: Closing auction

  Background:
    Given the trade date is 2027-01-04

  Scenario: An at-the-close order waits, trades in the auction, and loses its remainder
    Given KCH27 settles at 300.00
    When ann offers 3 KCH27 at 301.00
    And bob bids 5 KCH27 at 301.00, at the close, as B
    Then B is held until 13:25:00
    When the time is 13:26:00
    Then there is one notice for KCH27 as imbalance saying "3 lots would trade at 301.00, with 2 more to buy"
    And there are no trades
    When the time is 13:30:00
    Then there is one trade of 3 KCH27 at 301.00
    And KCH27 is settled at 301.00
    And 2 lots of B are cancelled as auction-over
    And the KC phase is closed

  Scenario: The next date opens, and an order from its first evening waits for its call
    Given KCH27 settles at 300.00
    When the trade date turns
    Then the KC phase is open
    When bob bids 5 KCH27 at 301.00, at the close, as B
    Then B is held until 2027-01-05T18:25:00Z

  Scenario: The imbalance is published from the first instant of the call, and not before
    Given "close.report-every" is set to 1s
    When the time is 13:24:58
    And the KCH27 market is in pre-open
    And ann offers 3 KCH27 at 301.00
    And bob bids 5 KCH27 at 301.00
    And the time is 13:24:59
    Then there are no notices
    When the time is 13:25:00
    Then there is one notice for KCH27 as imbalance

  Scenario: An at-the-close order that has outlived a call is amended at once
    When the time is 13:25:00
    And bob bids 5 KCH27 at 301.00, at the close, good till cancelled, as B
    Then nothing is held
    When the KC market is open
    And the trade date turns
    And bob amends B to 4 lots
    Then B is amended
    And nothing is held

  Scenario: The call's own timer publishes no imbalance
    Given "close.report-every" is set to 1h
    When the time is 13:24:00
    And the KCH27 market is in pre-open
    And ann offers 3 KCH27 at 301.00
    And bob bids 5 KCH27 at 301.00
    And the time is 13:26:00
    Then there are no notices
