# Found by `edict test --mutate`. Each states what the rules do; check that it is what they should.
Feature: Edges of ifus-faq-2019

  Scenario: Rule 4.02(k)(2)(E) - catches "narrow to leave out spread" on 2019-08-01
    Given the venue is ifus
    And the trade date is 2019-08-01
    When ann offers 1 SBZ19-SBH20 at 0.00, under arrangement deal, by discretion, as S1
    And bob bids 1 SBZ19-SBH20 at 0.00, under arrangement deal, by pre-execution, as B1
    Then the findings are
      | reason         | ids    | traders  | cite               |
      | short-exposure | S1, B1 | ann, bob | Rule 4.02(k)(2)(E) |
    # With that change:
    #   10:00:00.000 finding: S1 and B1: exposed for 0 s; 5 s required [short-exposure]

  Scenario: Rule 21.02(e)(iii) - catches "change from to 2019-07-31" on 2019-07-31
    Given the venue is ifus
    And the trade date is 2019-07-31
    When 20 seconds pass
    And ann crosses 1 SBU19 at 10.00, agreed at 10:00:09, as X1
    Then the findings are
      | reason     | ids             | traders | cite               | summary_fine |
      | late-cross | X1/buy, X1/sell | ann     | Rule 4.02(k)(2)(E) | no           |
    # With that change:
    #   10:00:20.000 finding: X1/buy and X1/sell: entered 11 s after it was agreed; at most 5 s allowed [late-cross]

  Scenario: Rule 21.02(e)(iii) - catches "narrow to futures" on 2019-08-01
    Given the venue is ifus
    And the trade date is 2019-08-01
    When ann offers 1 SBZ19-SBH20 at 0.00, under arrangement deal, by discretion, as S1
    And bob bids 1 SBZ19-SBH20 at 0.00, under arrangement deal, by pre-execution, as B1
    Then the findings are
      | reason         | ids    | traders  | cite               | summary_fine |
      | short-exposure | S1, B1 | ann, bob | Rule 4.02(k)(2)(E) | yes          |
    # With that change:
    #   10:00:00.000 finding: S1 and B1: exposed for 0 s; 5 s required [short-exposure]

  Scenario: Rule 21.02(e)(iii) - catches "drop Rule 4.02(k)(2)(A)" on 2019-08-01
    Given the venue is ifus
    And the companies are
      | company |
      | BETA    |
    And the accounts are
      | account | customer_of |
      | MILL    | BETA        |
    And the trade date is 2019-08-01
    And the SBZ19 anchor is 10.00
    When ann bids 1 SBZ19 at 10.00, for MILL, under arrangement deal, by discretion, as B1
    And bob offers 1 SBZ19 at market, under arrangement deal, by pre-execution, as S1
    Then the findings are
      | reason              | ids    | traders  | cite               | summary_fine |
      | no-customer-consent | B1, S1 | ann, bob | Rule 4.02(k)(2)(A) | yes          |
      | short-exposure      | B1, S1 | ann, bob | Rule 4.02(k)(2)(E) | yes          |
    # With that change:
    #   10:00:00.000 finding: B1 and S1: the customer account MILL has given no consent; consent required beforehand [no-customer-consent]
    #   10:00:00.000 finding: B1 and S1: exposed for 0 s; 5 s required [short-exposure]

  Scenario: Rule 4.02(k)(2)(D) - A firm opposite its customer hedges only after the cross: catches "drop owner != """ on 2019-08-01
    Given the venue is ifus
    And the trade date is 2019-08-01
    When ann crosses 1 SBZ19C100 at 10.00, as X1
    And ann bids 1 SBZ19C100 at 10.00, as B1
    Then the findings are
      | reason                 | ids    | traders | cite               |
      | improved-during-window | X1, B1 | ann     | Rule 4.02(k)(2)(C) |
    # With that change:
    #   10:00:00.000 finding: X1 and B1: an order for 's own account came 0 s into X1, a cross with 's customer ; none allowed until the cross has traded [early-hedge]
    #   10:00:00.000 finding: X1 and B1: a buy at 10.00 bettered the market 0 s into the window of X1; no improvement allowed until it ends [improved-during-window]
