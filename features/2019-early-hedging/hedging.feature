Feature: The FAQ of August 2019 - the bar on early hedging
  A firm that takes the other side of its own customer's option cross may not hedge until the cross has traded.

  Background:
    Given the venue is ifus
    And the trade date is 2019-08-01
    And the companies are
      | company | parent  |
      | AGENCY  | HOLDING |
      | SISTER  | HOLDING |
      | RIVAL   |         |
    And the traders are
      | trader | company |
      | broker | AGENCY  |
      | desk   | AGENCY  |
    And the accounts are
      | account | owner    | customer of | pre execution consent |
      | MILL    | refinery | AGENCY      | yes                   |
      | FARM    | estate   | AGENCY      | yes                   |
      | OWN     | AGENCY   |             |                       |
      | OWN-2   | AGENCY   |             |                       |
      | SIS     | SISTER   |             |                       |
      | TOP     | HOLDING  |             |                       |
      | OTHER   | RIVAL    |             |                       |
      | BOTH    | AGENCY   | AGENCY      | yes                   |
      | THEIRS  | bakery   | RIVAL       | yes                   |
      | RIVALS  | RIVAL    | AGENCY      | yes                   |

  Scenario: Rule 4.02(k)(2)(D) - a firm opposite its customer hedges before the option cross has traded
    When broker crosses 10 SBH26C26.50 at 0.40 for MILL against OWN as X
    And 1 second passes
    And desk bids 5 SBH26 at 26.50 for OWN-2 as H
    Then the findings are
      | reason      | ids  | cite               | summary fine |
      | early-hedge | X, H | Rule 4.02(k)(2)(D) | yes          |

  Scenario Outline: Rule 4.02(k)(2)(D) - a hedge is lawful <when>
    Given the trade date is <date>
    When broker crosses 10 <crossed> at 0.40 for MILL against <seller>
    And <wait> seconds pass
    And desk bids 5 <hedge> at 26.50 for <account>
    Then the order is accepted
    And there are no findings

    Examples:
      | when                            | date       | crossed     | seller | wait | hedge | account |
      | once the cross has traded       | 2019-08-01 | SBH26C26.50 | OWN    | 5    | SBH26 | OWN     |
      | for the customer                | 2019-08-01 | SBH26C26.50 | OWN    | 1    | SBH26 | MILL    |
      | when the firm is only the agent | 2019-08-01 | SBH26C26.50 | FARM   | 1    | SBH26 | OWN     |
      | in another product              | 2019-08-01 | SBH26C26.50 | OWN    | 1    | KCH26 | OWN     |
      | during a futures cross          | 2019-08-01 | SBK26       | OWN    | 1    | SBH26 | OWN     |
      | on the trade date before        | 2019-07-31 | SBH26C26.50 | OWN    | 1    | SBH26 | OWN     |

  Scenario Outline: Re-lettering - on <date> delay and distraction fall under <clause>
    Given the trade date is <date>
    When broker crosses 10 SBH26 at 26.50, agreed at 09:59:00
    And broker requests quotes for 5 SBK26
    Then the findings are
      | reason            | cite     |
      | late-cross        | <clause> |
      | rfq-during-window | <clause> |

    Examples:
      | date       | clause             |
      | 2019-07-31 | Rule 4.02(k)(2)(E) |
      | 2019-08-01 | Rule 4.02(k)(2)(F) |

  Scenario Outline: Re-lettering - on <date> a short exposure falls under <clause>, and can draw a summary fine
    Given the trade date is <date>
    When ann bids 10 SBH26 at 26.50 under arrangement P
    And bob sells 10 SBH26 at 26.50 under arrangement P
    Then the findings are
      | reason         | cite     | summary fine |
      | short-exposure | <clause> | yes          |

    Examples:
      | date       | clause             |
      | 2019-07-31 | Rule 4.02(k)(2)(D) |
      | 2019-08-01 | Rule 4.02(k)(2)(E) |

  Scenario: Rule 4.02(k)(2)(D) - the bar reaches the companies that have the same parent
    When broker crosses 10 SBH26C26.50 at 0.40 for MILL against OWN as X
    And sam bids 5 SBH26 at 26.50 for SIS as S
    And tom bids 5 SBH26 at 26.50 for TOP as T
    And rob bids 5 SBH26 at 26.50 for OTHER as R
    Then the findings are
      | reason      | ids  |
      | early-hedge | X, S |
      | early-hedge | X, T |

  Scenario: Rule 4.02(k)(2)(D) - to add to an order or reprice it is to hedge, and to reduce it is not
    Given the SBH26 anchor is 26.50
    When desk bids 5 SBH26 at 26.00 for OWN as A
    And desk bids 5 SBH26 at 26.00 for OWN as B
    And desk bids 5 SBH26 at 26.00 for OWN as C
    And desk bids 5 SBH26 at 26.70 on a stop at 26.60 for OWN as D
    And broker crosses 10 SBH26C26.50 at 0.40 for MILL against OWN as X
    And desk amends A to 6 lots
    And desk amends A to 7 lots
    And desk amends B to 26.10
    And desk amends C to 4 lots
    And desk amends D to 26.70 on a stop at 26.55
    Then the findings are
      | reason      | ids  |
      | early-hedge | X, A |
      | early-hedge | X, B |
      | early-hedge | X, D |

  Scenario: Rule 4.02(k)(2)(D) - another cross is a hedge too
    When broker crosses 10 SBH26C26.50 at 0.40 for MILL against OWN as X
    And desk crosses 5 SBH26 at 26.50 for OWN-2 against FARM as Y
    Then the findings are
      | reason      | ids      |
      | early-hedge | X, Y/buy |

  Scenario: Rule 4.02(k)(2)(D) - the bar runs from when the cross was agreed
    When desk bids 5 SBH26 at 26.40 for OWN as BEFORE
    And 1 second passes
    And ann offers 5 SBH26 at 26.50
    And desk buys 5 SBH26 at 26.50 for OWN as H
    And desk bids 5 KCH26 at 300 for OWN
    And 2 seconds pass
    Then there are no findings
    When broker crosses 10 SBH26C26.50 at 0.40 for MILL against OWN, agreed at 10:00:01, as X
    Then the findings are
      | reason      | ids  | message                             | summary fine |
      | early-hedge | X, H | between the agreement and the entry | yes          |

  Scenario: Rule 4.02(k)(2)(D) - it looks back no further than a cross may be late
    When desk bids 5 SBH26 at 26.40 for OWN as OLD
    And 1 millisecond passes
    And desk bids 5 SBH26 at 26.40 for OWN as H
    And 5 seconds pass
    And broker crosses 10 SBH26C26.50 at 0.40 for MILL against OWN, agreed at 09:59:00, as X
    Then the findings are
      | reason      | ids           |
      | late-cross  | X/buy, X/sell |
      | early-hedge | X, H          |

  Scenario: Rule 4.02(k)(2)(D) - an amendment that is held past the window still came too soon
    When ann offers 5 AUDH26 at 1331
    And desk bids 5 AUDH26 at 1330 for OWN as H
    And broker crosses 10 AUDH26C1330 at 15 for MILL against OWN as X
    And 4.999 seconds pass
    And desk amends H to 1331
    And 1 second passes
    Then the findings are
      | reason      | ids  |
      | early-hedge | X, H |

  Scenario: Rule 4.02(k)(2)(D) - to ask for quotes is not to hedge
    When desk requests quotes for 5 SBH26 for OWN-2
    And broker crosses 10 SBH26C26.50 at 0.40 for MILL against OWN, agreed at 10:00:00
    And desk requests quotes for 5 SBH26 for OWN-2
    Then there are no findings

  Scenario Outline: Rule 4.02(k)(2)(D) - hedges before and during a cross are lawful if <why>
    When desk bids 5 SBH26 at 26.40 for <account>
    And broker crosses 10 <crossed> at 0.40 for <buyer> against <seller>, agreed at 10:00:00
    And desk bids 5 SBH26 at 26.40 for <account>
    Then there are no findings

    Examples:
      | why                                     | account | crossed     | buyer | seller |
      | it is in a future                       | OWN-2   | SBK26       | MILL  | OWN    |
      | they are another firm's                 | OTHER   | SBH26C26.50 | MILL  | OWN    |
      | they are the customer's, itself a firm  | OTHER   | SBH26C26.50 | RIVALS | OWN    |
      | the other side is not the firm's client | OWN-2   | SBH26C26.50 | OTHER | OWN    |
      | the firm is its own only customer in it | OWN-2   | SBH26C26.50 | OTHER | BOTH   |

  Scenario: Rule 4.02(k)(2)(D) - since the agreement, to add, reprice or cross is to hedge, and to reduce is not
    When desk bids 5 SBH26 at 26.00 for OWN as A
    And desk bids 5 SBH26 at 26.00 for OWN as B
    And desk bids 5 SBH26 at 26.00 for OWN as C
    And desk bids 5 SBH26 at 26.00 for OWN as D
    And 1 second passes
    And desk amends A to 6 lots
    And desk amends B to 26.10
    And desk amends C to 4 lots
    And desk amends D to 5 lots
    And desk crosses 5 SBH26 at 26.50 for OWN-2 against OTHER as Y
    And broker crosses 10 SBH26C26.50 at 0.40 for MILL against OWN, agreed at 10:00:01, as X
    Then the findings are
      | reason      | ids      |
      | early-hedge | X, A     |
      | early-hedge | X, B     |
      | early-hedge | X, Y/buy |
