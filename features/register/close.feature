Feature: Rule 4.26(e) - a give-up ends with the trading session

  Background:
    Given the venue is ifus
    And "hours.open" is set to 03:30
    And "hours.close" is set to 13:00
    And the trade date is 2025-09-02
    When ann bids 5 SBH26 at 26.50
    And bob sells 5 SBH26 at 26.50
    And ann gives up the buy side of trade 1 to CM2

  Scenario: Rule 4.26(e) - a member may accept until the close
    When the time is 12:59:59.999
    And CM2 accepts the buy side of trade 1
    Then the "give-up-accepted" events are
      | trade id |
      | 1        |

  Scenario: Rule 4.26(e) - from the close it is too late
    When the time is 13:00
    And CM2 accepts the buy side of trade 1
    And bob gives up the sell side of trade 1 to CM2
    Then the refusals are
      | reason   | message                    | cite         |
      | too-late | its market closed at 13:00 | Rule 4.26(e) |
      | too-late | its market closed at 13:00 | Rule 4.26(e) |
