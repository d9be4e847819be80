Feature: Submission 25-152 - crossing orders wait two seconds
  The questions are numbered as in the FAQ of September 2025.

  Background:
    Given the venue is ifus

  Scenario Outline: FAQ 9 - on <date> a cross in <instrument> is activated at <time>
    Given the trade date is <date>
    When broker crosses 10 <instrument> at 0.50
    And 10 seconds pass
    Then the trades are
      | time   | quantity | cite     |
      | <time> | 10       | <clause> |

    Examples:
      | date       | instrument  | time     | clause |
      | 2025-09-01 | SBH26       | 10:00:05 | FAQ 8  |
      | 2025-09-02 | SBH26       | 10:00:02 | FAQ 9  |
      | 2025-09-01 | SBH26C26.50 | 10:00:05 | FAQ 8  |
      | 2025-09-02 | SBH26C26.50 | 10:00:02 | FAQ 9  |

  Scenario: FAQ 10 - a better offer trades before the cross
    Given the trade date is 2025-09-02
    When broker crosses 10 SBH26 at 26.50
    And 1 second passes
    And miller offers 4 SBH26 at 26.48
    And 1 second passes
    Then the trades are
      | buyer  | seller | quantity | price |
      | broker | miller | 4        | 26.48 |
      | broker | broker | 6        | 26.50 |
    And 4 lots are cancelled under "FAQ 12"

  Scenario: FAQ 9 - an offer after three seconds has missed the cross
    Given the trade date is 2025-09-02
    When broker crosses 10 SBH26 at 26.50
    And 3 seconds pass
    And miller offers 4 SBH26 at 26.48
    Then the trades are
      | buyer  | seller | quantity |
      | broker | broker | 10       |

  Scenario: FAQ 12 - the market may take one side whole
    Given the trade date is 2025-09-02
    When broker crosses 10 SBH26 at 26.50 as X
    And miller offers 12 SBH26 at 26.48
    And 2 seconds pass
    Then the trades are
      | seller | quantity |
      | miller | 10       |
    And 10 lots of X/sell are cancelled as cross-remainder under "FAQ 12"

  Scenario: FAQ 15 and 17 - a cross is not changed, doubled or given a reserve
    Given the trade date is 2025-09-02
    When broker crosses 10 SBH26 at 26.50, showing 2
    And broker crosses 10 SBH26 at 26.50
    And broker amends the cross to 26.51
    And broker crosses 10 SBK26 at 26.50
    Then the refusals are
      | reason        | cite   |
      | cross-reserve | FAQ 17 |
      | cross-locked  | FAQ 15 |
      | cross-pending | FAQ 15 |

  Scenario: A cross is not checked against the band again
    Given the trade date is 2025-09-02
    And the SBH26 anchor is 26.50
    When broker crosses 10 SBH26 at 27.25
    And the SBH26 anchor is 25.00
    And 2 seconds pass
    Then the trades are
      | price |
      | 27.25 |

  Scenario: A cross with no trader blocks none
    Given the trade date is 2025-09-02
    When these requests arrive
      | action | id | instrument | quantity | price |
      | cross  | X  | SBH26      | 1        | 26.50 |
      | cross  | Y  | SBH26      | 1        | 26.50 |
    Then nothing is refused

  Scenario: A cross's sides hold their ids
    Given the trade date is 2025-09-02
    When broker crosses 10 SBH26 at 26.50 as X
    And ann bids 1 SBH26 at 26.00 as X/buy
    Then the order is refused as duplicate-id
    When broker cancels X/sell
    Then the cancel is refused as cross-locked
