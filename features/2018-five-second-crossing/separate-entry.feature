Feature: Submission 18-367 - arranged futures orders may be entered five seconds apart
  These are rules for people. The trade stands, and a finding records the matter.

  Background:
    Given the venue is ifus
    And the trade date is 2018-07-17

  Scenario: Rule 4.02(g)(1) - independent orders may meet at once
    When broker bids 10 SBV18 at 11.00 for MILL
    And broker sells 10 SBV18 at 11.00 for FARM
    Then the trades are
      | quantity |
      | 10       |
    And there are no findings

  Scenario: Rule 4.02(g)(1) - orders of different arrangements are independent
    When ann bids 10 SBV18 at 11.00 under arrangement P
    And bob sells 10 SBV18 at 11.00 under arrangement Q
    Then the trades are
      | quantity |
      | 10       |
    And there are no findings

  Scenario Outline: Effective date - on the trade date before, <basis> futures orders need a cross
    Given the trade date is 2018-07-16
    When broker bids 10 SBV18 at 11.00 under arrangement P by <basis> as B
    And 1 minute passes
    And broker sells 10 SBV18 at 11.00 under arrangement P by <basis> as S
    Then the findings are
      | reason               | ids  | cite     | summary fine |
      | cross-order-required | B, S | <clause> | yes          |

    Examples:
      | basis         | clause             |
      | discretion    | Rule 4.02(g)(2)    |
      | price-time    | Rule 4.02(g)(3)    |
      | pre-execution | Rule 4.02(k)(2)(D) |

  Scenario Outline: <clause> - five seconds of exposure are enough
    When broker bids 10 SBV18 at 11.00 under arrangement P by <basis>
    And 5 seconds pass
    And broker sells 10 SBV18 at 11.00 under arrangement P by <basis>
    Then the trades are
      | quantity |
      | 10       |
    And there are no findings

    Examples:
      | basis         | clause             |
      | discretion    | Rule 4.02(g)(2)    |
      | price-time    | Rule 4.02(g)(3)    |
      | pre-execution | Rule 4.02(k)(2)(D) |

  Scenario Outline: <clause> - less than five seconds is a short exposure
    When broker bids 10 SBV18 at 11.00 under arrangement P by <basis> as B
    And 4.999 seconds pass
    And broker sells 10 SBV18 at 11.00 under arrangement P by <basis> as S
    Then the trades are
      | quantity |
      | 10       |
    And the findings are
      | reason         | ids  | message                           | cite     | summary fine |
      | short-exposure | B, S | exposed for 4.999 s; 5 s required | <clause> | yes          |

    Examples:
      | basis         | clause             |
      | discretion    | Rule 4.02(g)(2)    |
      | price-time    | Rule 4.02(g)(3)    |
      | pre-execution | Rule 4.02(k)(2)(D) |

  Scenario Outline: <clause> - arranged option orders need a cross, however long they wait
    When broker bids 10 SBV18C11.00 at 0.40 under arrangement P by <basis> as B
    And 1 minute passes
    And broker sells 10 SBV18C11.00 at 0.40 under arrangement P by <basis> as S
    Then the findings are
      | reason               | ids  | cite     | summary fine |
      | cross-order-required | B, S | <clause> | yes          |

    Examples:
      | basis         | clause             |
      | discretion    | Rule 4.02(g)(4)    |
      | price-time    | Rule 4.02(g)(5)    |
      | pre-execution | Rule 4.02(k)(2)(D) |

  Scenario Outline: Re-lettering - on the trade date before, <basis> option orders fall under <clause>
    Given the trade date is 2018-07-16
    When broker bids 10 SBV18C11.00 at 0.40 under arrangement P by <basis>
    And broker sells 10 SBV18C11.00 at 0.40 under arrangement P by <basis>
    Then the findings are
      | reason               | cite     |
      | cross-order-required | <clause> |

    Examples:
      | basis      | clause          |
      | discretion | Rule 4.02(g)(2) |
      | price-time | Rule 4.02(g)(3) |

  Scenario Outline: FAQ 4 and 19 - a cross by <basis> is lawful in <instrument>
    When broker crosses 10 <instrument> at 0.40 by <basis>
    And 5 seconds pass
    Then the trades are
      | quantity |
      | 10       |
    And there are no findings

    Examples:
      | instrument  | basis         |
      | SBV18       | pre-execution |
      | SBV18C11.00 | pre-execution |
      | SBV18C11.00 | discretion    |
      | SBV18C11.00 | price-time    |

  Scenario: A spread is exposed as a future is
    When ann bids 10 SBV18-SBH19 at -0.40 under arrangement P
    And 1 second passes
    And bob sells 10 SBV18-SBH19 at -0.40 under arrangement P
    Then the findings are
      | reason         | traders  |
      | short-exposure | ann, bob |

  Scenario: Exposure starts again when an amendment takes a new place
    When ann bids 10 SBV18 at 10.90 under arrangement P
    And 1 minute passes
    And ann amends the order to 11.00
    And 1 second passes
    And bob sells 10 SBV18 at 11.00 under arrangement P
    Then the findings are
      | reason         | message         |
      | short-exposure | exposed for 1 s |

  Scenario: A pair of orders has one finding for a reason, however many trades it makes
    When ann bids 30 SBV18 at 11.00, showing 10, under arrangement P
    And bob sells 30 SBV18 at 11.00 under arrangement P
    Then the trades are
      | quantity |
      | 10       |
      | 10       |
      | 10       |
    And the findings are
      | reason         |
      | short-exposure |

  Scenario Outline: Rule 21.02(e) - the clauses that staff may fine on <date>
    Given the trade date is <date>
    Then for SBV18, "summary-fine.clauses" is "Rule 4.02(g)(2), Rule 4.02(g)(3), <added>Rule 4.02(k)(2)(A), Rule 4.02(k)(2)(D)"
    And for SBV18, "summary-fine.most" is 10000 under "Rule 21.02(e)"
    And for SBV18, "summary-fine.final-after" is 15

    Examples:
      | date       | added                             |
      | 2018-07-16 |                                   |
      | 2018-07-17 | Rule 4.02(g)(4), Rule 4.02(g)(5), |
