Feature: Submission 25-152 - two seconds of exposure, reserve orders and principals
  The questions are numbered as in the FAQ of September 2025.

  Background:
    Given the venue is ifus
    And the trade date is 2025-09-02
    And the traders are
      | trader | company |
      | broker | AGENCY  |
      | desk   | AGENCY  |
    And the accounts are
      | account | owner    | customer of | pre execution consent |
      | MILL    | refinery | AGENCY      | yes                   |
      | MILL-2  | refinery | AGENCY      | yes                   |
      | FARM    | estate   | AGENCY      | yes                   |
      | OWN     | AGENCY   |             |                       |
      | OWN-2   | AGENCY   |             |                       |

  Scenario: Effective date - on the trade date before, two seconds are too short
    Given the trade date is 2025-09-01
    When ann bids 10 SBH26 at 26.50 under arrangement P
    And 2 seconds pass
    And bob sells 10 SBH26 at 26.50 under arrangement P
    Then the findings are
      | reason         | message                       | cite               | summary fine |
      | short-exposure | exposed for 2 s; 5 s required | Rule 4.02(k)(2)(E) | yes          |

  Scenario Outline: <clause> - two seconds of exposure are enough
    When ann bids 10 SBH26 at 26.50 under arrangement P by <basis>
    And 2 seconds pass
    And bob sells 10 SBH26 at 26.50 under arrangement P by <basis>
    Then the trades are
      | quantity |
      | 10       |
    And there are no findings

    Examples:
      | basis         | clause             |
      | discretion    | Rule 4.02(g)(2)    |
      | price-time    | Rule 4.02(g)(3)    |
      | pre-execution | Rule 4.02(k)(2)(E) |

  Scenario Outline: <clause> - less than two seconds is a short exposure
    When ann bids 10 SBH26 at 26.50 under arrangement P by <basis>
    And 1.999 seconds pass
    And bob sells 10 SBH26 at 26.50 under arrangement P by <basis>
    Then the findings are
      | reason         | ids      | message                           | cite     | summary fine |
      | short-exposure | ann, bob | exposed for 1.999 s; 2 s required | <clause> | <fine>       |

    Examples:
      | basis         | clause             | fine |
      | discretion    | Rule 4.02(g)(2)    | yes  |
      | price-time    | Rule 4.02(g)(3)    | yes  |
      | pre-execution | Rule 4.02(k)(2)(E) | yes  |

  Scenario: Rule 4.02(k)(2)(E) - a spread needs two seconds too, and no more
    When ann bids 10 SBH26-SBK26 at 0.30 under arrangement P
    And 1.999 seconds pass
    And bob sells 5 SBH26-SBK26 at 0.30 under arrangement P
    Then the findings are
      | reason         | message                           |
      | short-exposure | exposed for 1.999 s; 2 s required |
    When 1 millisecond passes
    And bob sells 5 SBH26-SBK26 at 0.30 under arrangement P
    Then there are no findings

  Scenario Outline: FAQ 5 and 21 - options still need a cross under <clause>
    When ann bids 10 SBH26C26.50 at 0.40 under arrangement P by <basis>
    And 2 seconds pass
    And bob sells 10 SBH26C26.50 at 0.40 under arrangement P by <basis>
    Then the findings are
      | reason               | cite     | summary fine |
      | cross-order-required | <clause> | yes          |

    Examples:
      | basis         | clause             |
      | discretion    | Rule 4.02(g)(4)    |
      | price-time    | Rule 4.02(g)(5)    |
      | pre-execution | Rule 4.02(k)(2)(D) |

  Scenario: FAQ 18, example 1 - the ten lots that were shown may be crossed
    When ann bids 100 SBH26 at 26.50, showing 10, under arrangement P
    And 2 seconds pass
    And bob offers 10 SBH26 at 26.50 under arrangement P
    Then the trades are
      | quantity |
      | 10       |
    And there are no findings

  Scenario: FAQ 18, example 2 - an eleventh lot was never exposed
    When ann bids 100 SBH26 at 26.50, showing 10, under arrangement P
    And 2 seconds pass
    And bob offers 11 SBH26 at 26.50 under arrangement P
    Then the trades are
      | quantity |
      | 10       |
      | 1        |
    And the findings are
      | reason          | ids      | message                     | cite   | summary fine |
      | hidden-quantity | ann, bob | shown for 0 s; 2 s required | FAQ 18 | no           |

  Scenario: FAQ 18 - each further slice needs its own two seconds
    When ann bids 100 SBH26 at 26.50, showing 10, under arrangement P
    And 2 seconds pass
    And bob offers 10 SBH26 at 26.50 under arrangement P
    And 2 seconds pass
    And bob offers 10 SBH26 at 26.50 under arrangement P
    Then there are no findings
    When 1.5 seconds pass
    And bob offers 10 SBH26 at 26.50 under arrangement P
    Then the findings are
      | reason          | message         |
      | hidden-quantity | shown for 1.5 s |

  Scenario: FAQ 18 - on the trade date before, hidden quantity raises nothing
    Given the trade date is 2025-09-01
    When ann bids 100 SBH26 at 26.50, showing 10, under arrangement P
    And 5 seconds pass
    And bob offers 11 SBH26 at 26.50 under arrangement P
    Then the trades are
      | quantity |
      | 10       |
      | 1        |
    And there are no findings

  Scenario: FAQ 5 - a cross between two accounts of one principal
    When broker crosses 10 SBH26 at 26.50 for MILL against MILL-2
    Then the findings are
      | reason         | message  | cite  | summary fine |
      | same-principal | refinery | FAQ 5 | no           |

  Scenario: FAQ 5 - arranged orders for two accounts of one principal
    When ann bids 10 SBH26 at 26.50 for MILL under arrangement P
    And 2 seconds pass
    And bob sells 10 SBH26 at 26.50 for MILL-2 under arrangement P
    Then the findings are
      | reason         | ids      |
      | same-principal | ann, bob |

  Scenario: FAQ 5 - on the trade date before, the need for two principals rests on the rule alone
    Given the trade date is 2025-09-01
    When broker crosses 10 SBH26 at 26.50 for MILL against MILL-2
    Then the findings are
      | reason         | cite         |
      | same-principal | Rule 4.02(g) |

  Scenario: FAQ 5 - one principal on both sides needs no tag
    When ann bids 10 SBH26 at 26.50 for MILL
    And bob sells 4 SBH26 at 26.50 for MILL-2
    And bob sells 4 SBH26 at 26.50 for FARM
    And bob sells 2 SBH26 at 26.50
    Then the findings are
      | reason         | ids      | cite  |
      | same-principal | ann, bob | FAQ 5 |

  Scenario: FAQ 5 - a side of a cross meets its own principal in the book
    When ann offers 4 SBH26 at 26.48 for MILL-2
    And broker crosses 10 SBH26 at 26.50 for MILL against FARM as X
    And 2 seconds pass
    Then the findings are
      | reason         | ids        |
      | same-principal | ann, X/buy |

  Scenario: FAQ 5 - a cross between two accounts of one principal is one finding, however it trades
    When broker crosses 10 SBH26 at 26.50 for MILL against MILL-2
    And 2 seconds pass
    Then there is one finding as same-principal

  Scenario Outline: FAQ 5 - on <date> a proprietary algorithm crosses with itself
    Given the trade date is <date>
    And the traders are
      | trader | proprietary | direct access | algorithmic |
      | algo   | yes         | yes           | yes         |
    When algo crosses 10 SBH26 at 26.50
    Then the findings are
      | reason         | cite     |
      | same-principal | <clause> |

    Examples:
      | date       | clause          |
      | 2013-11-01 | Circular 13/127 |
      | 2025-09-02 | FAQ 5           |

  Scenario Outline: FAQ 5 - <trader> may cross <terms> on <date>
    Given the trade date is <date>
    And the traders are
      | trader | proprietary | direct access | algorithmic |
      | algo   | yes         | yes           | yes         |
      | manual | yes         | yes           | no          |
    When <trader> crosses 10 SBH26 <terms>
    Then the cross is accepted
    And there are no findings

    Examples:
      | date       | trader | terms                          |
      | 2025-09-02 | algo   | at 26.50 for MILL against FARM |
      | 2025-09-02 | algo   | at 26.50 with manual           |
      | 2025-09-02 | manual | at 26.50                       |
      | 2013-10-31 | algo   | at 26.50                       |

  Scenario: FAQ 5 - a cross between different principals
    When broker crosses 10 SBH26 at 26.50 for MILL against FARM
    Then the cross is accepted
    And there are no findings

  Scenario: FAQ 13 and 15 - the bar on bettering the market lasts two seconds
    When broker crosses 10 SBH26 at 26.50
    And 1.999 seconds pass
    And broker offers 1 SBH26 at 26.60
    Then the findings are
      | reason                 |
      | improved-during-window |
    When 1 millisecond passes
    And broker offers 1 SBH26 at 26.59
    Then there are no findings

  Scenario: A party's amendment that betters the market is a finding
    When broker bids 1 SBH26 at 26.40 as B
    And broker crosses 10 SBH26 at 26.50 as X
    And broker amends B to 26.41
    Then the findings are
      | reason                 | ids  |
      | improved-during-window | X, B |

  Scenario: A reduction does not restart exposure
    When ann bids 10 SBH26 at 26.50 under arrangement P
    And 2 seconds pass
    And ann amends the order to 5 lots
    And bob sells 5 SBH26 at 26.50 under arrangement P
    Then there are no findings

  Scenario: An arranged stop's exposure is measured to its entry, not to its election
    Given the SBH26 anchor is 26.55
    When bob sells 5 SBH26 on a stop at 26.52 under arrangement P
    And cat bids 1 SBH26 at 26.52
    And ann bids 5 SBH26 at 26.50 under arrangement P
    And 3 seconds pass
    And dan sells 1 SBH26 at 26.52
    Then the findings are
      | reason         | message         |
      | short-exposure | exposed for 0 s |
