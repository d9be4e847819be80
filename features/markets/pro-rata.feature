Feature: Pro-rata allocation

  Background:
    Given the venue is plain
    And "allocation.method" is set to pro-rata
    And the trade date is 2025-09-02

  Scenario: Shares follow shown quantity, and what rounding leaves goes to the first in
    When ann bids 100 X at 10, showing 10
    And bob bids 30 X at 10
    And cat sells 10 X at 10
    Then the trades are
      | buyer | quantity |
      | ann   | 2        |
      | bob   | 7        |
      | ann   | 1        |

  Scenario: A better price is filled whole before the next is shared
    When ann bids 4 X at 11
    And bob bids 10 X at 10
    And cat bids 10 X at 10
    And dan sells 10 X at 10
    Then the trades are
      | buyer | quantity | price |
      | ann   | 4        | 11    |
      | bob   | 3        | 10    |
      | cat   | 3        | 10    |

  Scenario: Unless a pack says otherwise, a share may be as small as one lot
    Then for widgets, "allocation.least-share" is 1
