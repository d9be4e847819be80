Feature: A pre-open that begins before the turn of the trade date

  Background:
    Given the venue is ifus
    And "hours.pre-open" is set to 17:30
    And "hours.open" is set to 19:00
    And "hours.close" is set to 17:00

  Scenario: It takes orders from its own time, and runs on through the turn
    Given the trade date is 2025-09-02
    When the time is 17:29:59
    And ann bids 5 SBH26 at 26.50, gtc
    Then the order is refused as market-not-open
    When the time is 17:30
    And ann bids 5 SBH26 at 26.50, gtc
    And bob offers 5 SBH26 at 26.50, gtc
    And cat offers 5 SBH26 at 26.40 as DAY
    And the time is 18:59:59
    Then DAY is cancelled as expired
    And there are no trades
    When 1 second passes
    Then there is one trade of 5 at 26.50

  Scenario: On a Friday the next pre-open is Sunday's
    Given the trade date is 2025-09-05
    When the time is 17:30
    And ann bids 5 SBH26 at 26.50, gtc
    Then the order is refused as market-not-open
