Feature: Submission 25-152 - crossing orders wait two seconds

  Background:
    Given the venue is ifus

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

