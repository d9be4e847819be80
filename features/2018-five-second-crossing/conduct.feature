Feature: Submission 18-367 - how the parties to a cross must behave
  The questions are numbered as in the FAQ of June 2018.

  Background:
    Given the venue is ifus
    And the trade date is 2018-07-17
    And the traders are
      | trader | company |
      | broker | AGENCY  |
      | desk   | AGENCY  |
    And the accounts are
      | account | owner        | customer of | pre execution consent |
      | MILL    | refinery     | AGENCY      | yes                   |
      | FARM    | estate       | AGENCY      | yes                   |
      | PENSION | pension-fund | AGENCY      | no                    |
      | OWN     | AGENCY       |             |                       |

  Scenario: Rule 4.02(k)(2)(A) - a cross for a customer who has not consented
    When broker crosses 10 SBV18 at 11.00 for MILL against PENSION as X
    Then the findings are
      | reason              | ids           | message | cite               | summary fine |
      | no-customer-consent | X/buy, X/sell | PENSION | Rule 4.02(k)(2)(A) | yes          |

  Scenario: Rule 4.02(k)(2)(A) - separate orders for a customer who has not consented
    When broker bids 10 SBV18 at 11.00 for PENSION under arrangement P
    And 5 seconds pass
    And ann sells 10 SBV18 at 11.00 under arrangement P
    Then the findings are
      | reason              |
      | no-customer-consent |

  Scenario Outline: Rule 4.02(k)(2)(A) - a cross by <basis> against <account> needs no more consent
    When broker crosses 10 SBV18 at 11.00 for MILL against <account> by <basis>
    And 5 seconds pass
    Then the trades are
      | quantity |
      | 10       |
    And there are no findings

    Examples:
      | account | basis         |
      | FARM    | pre-execution |
      | PENSION | discretion    |

  Scenario Outline: Rule 4.02(k)(2)(C) - <party> betters the bid during the window
    When ann bids 5 SBV18 at 10.95
    And broker crosses 10 SBV18 at 11.00 for MILL against FARM with desk as X
    And 1 second passes
    And <party> bids 5 SBV18 at 10.96 <terms> as B
    Then the findings are
      | reason                 | ids  | cite               | summary fine |
      | improved-during-window | X, B | Rule 4.02(k)(2)(C) | no           |

    Examples:
      | party  | terms    |
      | broker |          |
      | desk   |          |
      | miller | for MILL |

  Scenario Outline: FAQ 12 - it is lawful that <who> <does> after <wait>
    When ann bids 5 SBV18 at 10.95
    And broker crosses 10 SBV18 at 11.00 for MILL against FARM
    And <wait> pass
    And <who> <does>
    Then the order is accepted
    And there are no findings

    Examples:
      | who      | does                   | wait      |
      | broker   | sells 5 SBV18 at 10.95 | 2 seconds |
      | broker   | bids 5 SBV18 at 10.95  | 2 seconds |
      | broker   | bids 5 SBH19 at 11.50  | 2 seconds |
      | broker   | bids 5 SBV18 at 10.96  | 5 seconds |
      | outsider | bids 5 SBV18 at 10.96  | 2 seconds |

  Scenario: FAQ 13 - a party's RFQ during the window is noted
    When broker crosses 10 SBV18 at 11.00 as X
    And 1 second passes
    And broker requests quotes for 50 SBH19 as R
    Then the findings are
      | reason            | ids  | message         | cite               | summary fine |
      | rfq-during-window | X, R | for information | Rule 4.02(k)(2)(E) | no           |

  Scenario: FAQ 13 - another's RFQ, or one after the window, is not noted
    When broker crosses 10 SBV18 at 11.00
    And outsider requests quotes for 50 SBH19
    And 5 seconds pass
    And broker requests quotes for 50 SBH19
    Then the "rfq" events are
      | quantity |
      | 10       |
      | 50       |
      | 50       |
    And there are no findings

  Scenario: FAQ 15 - a cross that is entered late
    When broker crosses 10 SBV18 at 11.00, agreed at 09:59:54.999
    Then the findings are
      | reason     | message                                                  | cite               | summary fine |
      | late-cross | entered 5.001 s after it was agreed; at most 5 s allowed | Rule 4.02(k)(2)(E) | no           |

  Scenario: FAQ 15 - a cross that is entered at once
    When broker crosses 10 SBV18 at 11.00, agreed at 09:59:55
    Then the cross is accepted
    And there are no findings

  Scenario Outline: Rule 4.02(i) - a firm meets its own customer without a cross, <how>
    When broker bids 10 SBV18 at 11.00 for MILL <terms> as B
    And 5 seconds pass
    And <seller> sells 10 SBV18 at 11.00 for OWN <terms> as S
    Then the findings are
      | reason               | ids  | cite         | summary fine |
      | against-own-customer | B, S | Rule 4.02(i) | no           |

    Examples:
      | how                | seller | terms               |
      | through one trader | broker |                     |
      | by arrangement     | desk   | under arrangement P |

  Scenario: FAQ 20 - a firm may meet its own customer in a cross
    When broker crosses 10 SBV18 at 11.00 for MILL against OWN
    And 5 seconds pass
    Then the trades are
      | quantity |
      | 10       |
    And there are no findings

  Scenario: FAQ 20 - a firm may meet its own customer unknowingly
    When broker bids 10 SBV18 at 11.00 for MILL
    And desk sells 10 SBV18 at 11.00 for OWN
    Then the trades are
      | quantity |
      | 10       |
    And there are no findings

  Scenario: Rule 4.02(k)(2)(C) - amending a bid that was already the best improves it only at a higher price
    When broker bids 1 SBH19 at 26.40, as B
    And broker crosses 10 SBH19 at 26.50
    And broker amends B to 5 lots
    And broker amends B to 26.39
    Then there are no findings
    When broker amends B to 26.40
    Then the findings are
      | reason                 |
      | improved-during-window |
