Feature: Leads on orders that may have been arranged
  The exposure time is two seconds. Ann and Bob have already met twice inside it, once each way round.

  Background:
    Given the venue is ifus
    And the trade date is 2025-09-02
    When ann bids 5 SBH26 at 26.50
    And bob sells 5 SBH26 at 26.50
    And bob bids 5 SBH26 at 26.50
    And ann sells 5 SBH26 at 26.50

  Scenario: The third quick meeting is a lead, and no breach
    Then there are no findings
    When ann bids 5 SBK26 at 26.50
    And 1.999 seconds pass
    And bob sells 5 SBK26 at 26.50
    Then the findings are
      | reason          | traders  | message                          | summary fine |
      | likely-arranged | ann, bob | a lead for review, and no breach | no           |

  Scenario: After a lead the count starts again
    When ann bids 5 SBH26 at 26.50
    And bob sells 5 SBH26 at 26.50
    And bob bids 5 SBH26 at 26.50
    And ann sells 5 SBH26 at 26.50
    And ann bids 5 SBH26 at 26.50
    And bob sells 5 SBH26 at 26.50
    Then there is one finding as likely-arranged
    When bob bids 5 SBH26 at 26.50
    And ann sells 5 SBH26 at 26.50
    Then there is one finding as likely-arranged

  Scenario: An order that was exposed for long enough does not count
    When ann bids 5 SBH26 at 26.50
    And 2 seconds pass
    And bob sells 5 SBH26 at 26.50
    Then there are no findings

  Scenario: Another trader, another product and a cross do not count
    When ann bids 5 SBH26 at 26.50
    And cat sells 5 SBH26 at 26.50
    And ann bids 5 KCH26 at 300
    And bob sells 5 KCH26 at 300
    And ann bids 5 SBH26 at 26.51
    And bob crosses 5 SBH26 at 26.50 with ann
    And 2 seconds pass
    Then there are no findings

  Scenario: The count ends with the trade date
    When the trade date turns
    And ann bids 5 SBH26 at 26.50
    And bob sells 5 SBH26 at 26.50
    Then there are no findings

  Scenario: Many fills of one order are one meeting
    When cat bids 9 SBH26 at 26.50, showing 1
    And dan sells 9 SBH26 at 26.50
    Then there are no findings
    And the variable "quick-meetings" for cat and dan and SB is 1

  Scenario: A meeting of many fills is one lead
    When ann bids 3 SBH26 at 26.50, showing 1
    And bob sells 3 SBH26 at 26.50
    Then there is one finding as likely-arranged
