Feature: Expanding daily limit

  Background:
    Given the trade date is 2027-01-04

  Scenario Outline: A settlement at the limit in one month widens every month's limit on the next trade date
    Given CTH27 settles at 70.00
    And CTK27 settles at 80.00
    When CTH27 settles at <moved>
    And the CTK27 anchor is <near>
    And ann <enters> 1 CTK27 at <past old>
    Then the order is refused as daily-limit
    When the trade date turns
    And ann <enters> 1 CTK27 at <new>
    Then the order is accepted
    When ann <enters> 1 CTK27 at <past new>
    Then the order is refused as daily-limit under "Model notice, expanding daily limit"

    Examples:
      | moved | enters | near  | past old | new   | past new |
      | 73.00 | bids   | 83.00 | 83.01    | 84.00 | 84.01    |
      | 67.00 | offers | 77.00 | 76.99    | 76.00 | 75.99    |

  Scenario Outline: A settlement a tick inside the limit widens nothing
    Given CTH27 settles at 70.00
    When CTH27 settles at <moved>
    And the trade date turns
    Then the variable "limit-expanded" for CT is not set

    Examples:
      | moved |
      | 72.99 |
      | 67.01 |

  Scenario: After a date with no such settlement the limit narrows, and cancels what it leaves on the wrong side
    Given CTH27 settles at 70.00
    And CTH27 settles at 73.00
    And the trade date is 2027-01-05
    And CTH27 settles at 76.99
    And the CTH27 anchor is 80.00
    When ann bids 1 CTH27 at 80.00, gtc
    And bob bids 1 CTH27 at 79.99, gtc
    And the trade date turns
    Then the cancellations are
      | id  | reason      |
      | ann | daily-limit |

  Scenario: A settlement at the expanded limit keeps it
    Given CTH27 settles at 70.00
    And CTH27 settles at 73.00
    And the trade date is 2027-01-05
    When CTH27 settles at 77.00
    And the trade date turns
    Then the variable "limit-expanded" for CT is true

  Scenario: The trade date after a Friday is Monday
    Given the trade date is 2027-01-08
    And CTH27 settles at 70.00
    When CTH27 settles at 73.00
    And the trade date is 2027-01-11
    Then the variable "limit-expanded" for CT is true

  Scenario: An anchor is no settlement
    Given CTH27 settles at 70.00
    When the CTH27 anchor is 73.00
    Then the variable "limit-reached" for CT is not set

  Scenario Outline: It does not reach <instrument> on <date>
    Given "price.daily-limit" is set to 3.00
    And the trade date is <date>
    And <instrument> settles at 10.00
    When <instrument> settles at 13.00
    Then there are no "variable" events

    Examples:
      | date       | instrument  |
      | 2027-01-01 | CTH27       |
      | 2027-01-04 | SBH27       |
      | 2027-01-04 | CTH27C70    |
      | 2027-01-04 | CTH27-CTK27 |

  @assumption
  Scenario: A month's first settlement moves nothing
    Given the CTH27 anchor is 60.00
    When CTH27 settles at 70.00
    Then the variable "limit-reached" for CT is not set
