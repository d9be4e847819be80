Feature: Settlement in tiers

  Background:
    Given the trade date is 2027-01-04
    And MFSH28 settles at 2040.0
    And MFSM27 settles at 2010.0
    And MFSH27 settles at 2000.0
    And the time is 15:59:30

  Scenario: Each month settles by the first tier that reaches it
    When ann offers 1 MFSH27 at every 1.0 from 2003.0 to 2004.0
    And bob buys 2 MFSH27 at 2004.0
    And ann bids 1 MFSM27 at 2012.0
    And bob offers 1 MFSM27 at 2014.0
    And ann bids 1 MFSH28 at 2040.0
    And bob offers 1 MFSH28 at 2042.1
    And the time is 16:00:00
    Then MFSH27 is settled at 2003.5 by "A month that traded in the window settles at the mean"
    And MFSM27 is settled at 2013.0 by "Or else at the middle of a narrow market"
    And MFSH28 is settled at 2043.5 by "Or else it moves as far as the lead month traded"

  Scenario: With no trade and no market, nothing settles
    Then the MFSH27 book is empty
    When the time is 16:00:00
    Then there are no "settle" events

  Scenario: Only the lead month moves the others
    When ann offers 1 MFSM27 at 2012.0
    And bob buys 1 MFSM27 at 2012.0
    And the time is 16:00:00
    Then the "settle" events are
      | instrument | price  |
      | MFSH28     | 2040.0 |
      | MFSM27     | 2010.0 |
      | MFSH27     | 2000.0 |
      | MFSM27     | 2012.0 |

  Scenario: A month that has never settled has nothing to move from
    When the MFSU27 anchor is 2020.0
    And ann offers 1 MFSH27 at 2003.0
    And bob buys 1 MFSH27 at 2003.0
    And the time is 16:00:00
    Then MFSM27 is settled at 2013.0
    And there are no findings
