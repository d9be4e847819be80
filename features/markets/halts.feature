Feature: Halts that reach more than one book

  Background:
    Given the venue is ifus
    And the trade date is 2025-09-02

  Scenario: A spread is halted while either leg is
    When ann bids 5 SBH26-SBK26 at 0.30 as B
    And the SBH26 market is halted
    Then SBH26-SBK26 goes to halted by "A spread is halted with its legs, and a product as a whole"
    When the SBK26 market is halted
    And the SBH26 market is open
    And bob sells 5 SBH26-SBK26 at 0.30
    Then the order is refused as market-not-open
    When the SBK26 market is open
    And bob sells 5 SBH26-SBK26 at 0.30
    Then there is one trade of 5 at 0.30

  Scenario: A spread that is first used during its leg's halt starts halted, and other spreads do not
    When the SBH26 market is halted
    And ann bids 5 SBH26-SBK26 at 0.30
    Then the order is refused as market-not-open
    When ann bids 5 SBK26-SBN26 at 0.30
    Then the order is accepted

  Scenario: A leg that is only closed leaves its spread open, and a halted spread leaves its legs open
    When the SBH26 market is closed
    And ann bids 5 SBH26-SBK26 at 0.30
    And the SBH26-SBK26 market is halted
    And ann bids 5 SBK26 at 26.50
    Then nothing is refused

  Scenario: A request may halt a whole product, with the books that it has yet to use
    When ann bids 5 SBH26 at 26.50 as B
    And the SB market is halted
    And bob sells 5 SBH26 at 26.50
    And bob offers 5 SBK26C26.50 at 0.40
    And bob offers 5 KCH26 at 300
    And ann cancels B
    Then the refusals are
      | instrument  | reason          |
      | SBH26       | market-not-open |
      | SBK26C26.50 | market-not-open |
    And B is cancelled as requested
    When the SB market is open
    And bob offers 5 SBN26 at 26.50
    Then the order is accepted

  Scenario: A request may halt the whole venue, and then open one product
    When every market is halted
    And the KC market is open
    And ann bids 5 KCH26 at 300
    And ann bids 5 SBH26 at 26.50
    Then the refusals are
      | instrument | reason          |
      | SBH26      | market-not-open |

  Scenario: With no halt, a spread opens after its legs and under its own hours
    Given "hours.open" is set to 11:00
    And "hours.close" is set to 13:00
    And the SBH26-SBK26 anchor is 0.30
    And the SBH26 anchor is 26.50
    When the time is 11:00
    Then the "phase" events are
      | instrument  | phase | rule                                       |
      | SBH26       | open  | A market keeps its hours, with no pre-open |
      | SBH26-SBK26 | open  | A market keeps its hours, with no pre-open |
