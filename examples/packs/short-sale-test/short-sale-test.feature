Feature: Short-sale price test

  Background:
    Given the trade date is 2027-01-04
    And MFSH27 settles at 2000.0
    And the MFSH27 anchor is 1800.0
    And ann bids 9 MFSH27 at 1800.0, good till cancelled

  Scenario: After a fall of a tenth a short sale slides, and another sale still trades
    When bob sells 1 MFSH27 at 1800.0, short sale
    Then there is one trade of 1 at 1800.0
    And there is one notice for MFSH27 as short-sale-test
    When bob sells 1 MFSH27 at market, short sale, as S
    Then S is accepted at 1800.1 by "A short sale slides to a tick above the bid"
    When bob amends S to 1799.0
    Then S is amended at 1800.1
    And there are no trades
    When cat sells 1 MFSH27 at 1800.0
    Then there is one trade of 1 at 1800.0

  Scenario: The test lasts for the next date, and no longer
    When bob sells 1 MFSH27 at 1800.0
    And the trade date turns
    And bob sells 1 MFSH27 at 1800.0, short sale, as S
    Then S is accepted at 1800.1
    When the trade date turns
    And bob sells 1 MFSH27 at 1800.0, short sale
    Then there is one trade of 1 at 1800.0

  Scenario: A short stop that would take the bid is cancelled
    When ann bids 9 MFSH27 at 1799.0
    And bob sells 1 MFSH27 on a stop at 1799.5 at 1799.0, short sale, as S
    And cat sells 10 MFSH27 at 1799.0
    Then S is cancelled as short-sale-test
