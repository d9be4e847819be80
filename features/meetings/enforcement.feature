Feature: Refusing in place of flagging
  No filing does this. With crossing.enforcement set to reject, an order that would break the
  crossing procedure is refused before it trades.

  Background:
    Given the venue is ifus
    And the trade date is 2025-09-02
    And "crossing.enforcement" is set to reject

  Scenario: An order that comes too soon is refused, and taken when the time is up
    When ann bids 10 SBH26 at 26.50 under arrangement P
    And 1.999 seconds pass
    And bob sells 10 SBH26 at 26.50 under arrangement P
    Then the order is refused as short-exposure under "Rule 4.02(k)(2)(E)" saying "exposed for 1.999 s; 2 s required"
    And there are no trades
    And there are no findings
    When 1 millisecond passes
    And bob sells 10 SBH26 at 26.50 under arrangement P
    Then the trades are
      | quantity |
      | 10       |

  Scenario: An arranged option order is refused
    When ann bids 10 SBH26C26.50 at 0.40 under arrangement P
    And 1 minute passes
    And bob sells 10 SBH26C26.50 at 0.40 under arrangement P
    Then the order is refused as cross-order-required

  Scenario: An order that would reach hidden quantity is refused whole
    When ann bids 100 SBH26 at 26.50, showing 10, under arrangement P
    And 2 seconds pass
    And bob sells 11 SBH26 at 26.50 under arrangement P
    Then the order is refused as hidden-quantity under "FAQ 18"
    And there are no trades

  Scenario: An order that others fill first is not refused
    When cat bids 10 SBH26 at 26.50
    And ann bids 10 SBH26 at 26.50 under arrangement P
    And bob sells 10 SBH26 at 26.50 under arrangement P
    Then the trades are
      | buyer | seller |
      | cat   | bob    |

  Scenario: An order that others fill before the next slice is not refused
    When ann bids 100 SBH26 at 26.50, showing 10, under arrangement P
    And cat bids 5 SBH26 at 26.50
    And 2 seconds pass
    And bob sells 15 SBH26 at 26.50 under arrangement P
    Then the trades are
      | buyer | quantity |
      | ann   | 10       |
      | cat   | 5        |

  Scenario: A fill or kill order that would not trade is killed, not refused
    When ann bids 5 SBH26 at 26.50 under arrangement P
    And bob sells 10 SBH26 at 26.50, fill or kill, under arrangement P
    Then the order is cancelled as fok

  Scenario: An amendment that comes too soon is refused, and the order stays
    When ann bids 10 SBH26 at 26.50 under arrangement P
    And bob offers 10 SBH26 at 26.55 under arrangement P
    And 1 second passes
    And bob amends the order to 26.50
    Then the amendment is refused as short-exposure
    And the SBH26 book is
      | bid | price | offer |
      |     | 26.55 | 10    |
      | 10  | 26.50 |       |

  Scenario: An elected stop cannot get round it
    Given the SBH26 anchor is 26.55
    When bob sells 5 SBH26 on a stop at 26.52 under arrangement P
    And cat bids 1 SBH26 at 26.52
    And ann bids 5 SBH26 at 26.50 under arrangement P
    And dan sells 1 SBH26 at 26.52
    Then the trades are
      | buyer | seller |
      | cat   | dan    |
    And bob's order is cancelled as short-exposure

  Scenario: A held order cannot get round it
    When cat bids 5 AUDV25 at 3500.00
    And bob sells 5 AUDV25 at 3500.00 under arrangement P
    And 1 millisecond passes
    And ann bids 5 AUDV25 at 3500.01 under arrangement P
    And 2 milliseconds pass
    Then there are no trades
    And the events include
      | id  | reason         |
      | bob | short-exposure |

  Scenario: Other findings are still only flagged
    When broker crosses 10 SBH26 at 26.50, agreed at 09:00
    Then the cross is accepted
    And the findings are
      | reason     |
      | late-cross |
