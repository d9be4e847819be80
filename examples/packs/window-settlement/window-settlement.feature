Feature: Settlement window

  Background:
    Given the trade date is 2027-01-04

  Scenario: At 12:55 a book settles at the weighted mean of its trades since 12:53
    Given the time is 12:52:59.999999999
    When bob offers 9 SBH27 at 26.30
    And ann bids 9 SBH27 at 26.30
    And the time is 12:53
    And bob offers 3 SBH27 at 26.00
    And ann bids 3 SBH27 at 26.00
    And the time is 12:54:59.999999999
    And bob offers 1 SBH27 at 26.20
    And ann bids 1 SBH27 at 26.20
    Then there are no "settle" events
    When the time is 12:55
    Then SBH27 is settled at 26.05 under "Model notice, settlement window"

  Scenario Outline: The mean goes to the nearest tick, and a half goes up
    Given the time is 12:54
    When bob offers <low> SBH27 at 26.00
    And ann bids <low> SBH27 at 26.00
    And bob offers <high> SBH27 at 26.01
    And ann bids <high> SBH27 at 26.01
    And the time is 12:55
    Then SBH27 is settled at <settlement>

    Examples:
      | low | high | settlement |
      | 51  | 49   | 26.00      |
      | 50  | 50   | 26.01      |

  Scenario: Each book settles by itself, and one with no trade in the window does not
    Given the time is 12:00
    And bob offers 1 SBN27 at 25.00
    And ann bids 1 SBN27 at 25.00
    When the time is 12:54
    And bob offers 1 SBH27 at 26.00
    And ann bids 1 SBH27 at 26.00
    And bob offers 1 SBK27 at 25.50
    And ann bids 1 SBK27 at 25.50
    And the time is 12:55
    Then the "settle" events are
      | instrument | price |
      | SBH27      | 26.00 |
      | SBK27      | 25.50 |

  Scenario: A trade at 12:55 is too late, and the next date starts afresh
    Given the time is 12:54
    And bob offers 1 SBH27 at 26.00
    And ann bids 1 SBH27 at 26.00
    When the time is 12:55
    And bob offers 1 SBH27 at 26.20
    And ann bids 1 SBH27 at 26.20
    Then SBH27 is settled at 26.00
    When the trade date is 2027-01-05
    And the time is 13:00
    Then there are no "settle" events

  Scenario Outline: It does not reach <instrument> on <date>
    Given the trade date is <date>
    And the time is 12:54
    When bob offers 1 <instrument> at 10.00
    And ann bids 1 <instrument> at 10.00
    And the time is 12:55
    Then there are no "settle" events

    Examples:
      | date       | instrument  |
      | 2027-01-01 | SBH27       |
      | 2027-01-04 | KCH27       |
      | 2027-01-04 | SBH27-SBK27 |
      | 2027-01-04 | SBH27C26    |

  @assumption
  Scenario: The trades of a cross and of an opening count
    Given the time is 12:54
    And the SBH27 market is in pre-open
    When bob offers 10 SBH27 at 26.00
    And ann bids 10 SBH27 at 26.00
    And the SBH27 market is open
    And broker crosses 10 SBH27 at 26.20
    And the time is 12:55
    Then SBH27 is settled at 26.10
