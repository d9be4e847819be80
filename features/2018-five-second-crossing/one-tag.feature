Feature: Submission 18-367 - findings for which one order's own arrangement is enough

  Background:
    Given the venue is ifus
    And the trade date is 2018-07-17
    And the accounts are
      | account | customer of | pre execution consent |
      | MILL    | AGENCY      | yes                   |
      | FUND    | AGENCY      | no                    |

  Scenario Outline: Rule 4.02(k)(2)(D) - a pre-executed option order needs a cross, <role>
    When ann bids 10 SBH26C26.50 <bid>
    And bob sells 10 SBH26C26.50 <offer>
    Then the findings are
      | reason               | ids      | cite               | summary fine |
      | cross-order-required | ann, bob | Rule 4.02(k)(2)(D) | yes          |

    Examples:
      | role                     | bid                         | offer                       |
      | resting                  | at 0.40 under arrangement P | at 0.40                     |
      | taking                   | at 0.40                     | at 0.40 under arrangement P |
      | meeting another's tagged | at 0.40 under arrangement P | at 0.40 under arrangement Q |

  Scenario Outline: One tag is not enough for <what>
    When ann bids 10 <instrument> at 0.40 under arrangement P by <basis>
    And bob sells 10 <instrument> at 0.40 for FUND
    Then there is one trade of 10 at 0.40
    And there are no findings

    Examples:
      | what                       | instrument  | basis         |
      | a future                   | SBH26       | pre-execution |
      | an option under discretion | SBH26C26.50 | discretion    |

  Scenario: An option cross may meet the book
    When ann offers 4 SBH26C26.50 at 0.39
    And broker crosses 10 SBH26C26.50 at 0.40 under arrangement P
    And 5 seconds pass
    Then there is a trade of 4 at 0.39
    And there are no findings

  Scenario: Rule 4.02(k)(2)(A) - a customer's own tag is enough
    When ann bids 10 SBH26 at 26.50 for FUND under arrangement P
    And cat bids 10 SBH26 at 26.50 for MILL under arrangement Q
    And bob sells 20 SBH26 at 26.50
    Then the findings are
      | reason              | ids      | cite               |
      | no-customer-consent | ann, bob | Rule 4.02(k)(2)(A) |

  Scenario: Under enforcement an order is refused for its own arrangement, and never for another's
    Given "crossing.enforcement" is set to reject
    When ann bids 10 SBH26C26.50 at 0.40 under arrangement P
    And bob offers 5 SBH26C26.50 at 0.41
    And cat buys 5 SBH26C26.50 at 0.41 under arrangement Q
    Then the order is refused as cross-order-required
    When dan sells 5 SBH26C26.50 at 0.40
    And eve sells 5 SBH26C26.50 at 0.40 under arrangement R by discretion
    Then the trades are
      | seller |
      | dan    |
      | eve    |
