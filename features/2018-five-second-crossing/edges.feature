# Found by `edict test --mutate`. Each states what the rules do; check that it is what they should.
Feature: Edges of ifus-18-367

  Scenario: Pre-Execution Communications FAQ, June 2018 - catches "narrow to futures" on 2018-07-17
    Given the venue is ifus
    And the trade date is 2018-07-17
    When ann crosses 1 SBU18-SBZ18 at 0.00, showing 1, as X1
    Then the refusals are
      | id | reason        | cite   |
      | X1 | cross-reserve | FAQ 16 |
    # With that change:
    #   10:00:00.000 rejected X1: a crossing order may not have a display quantity [cross-reserve]

  Scenario: Rule 4.02(g)(2) - A futures order under one person's discretion is exposed first: catches "drop arranged" on 2018-07-17
    Given the venue is ifus
    And the trade date is 2018-07-17
    When ann offers 1 SBU18 at 10.00, as S1
    And ann bids 1 SBU18 at 10.00, under arrangement deal, by discretion, as B1
    Then there are no findings
    # With that change:
    #   10:00:00.000 finding: S1 and B1: exposed for 0 s; 5 s required [short-exposure]

  Scenario Outline: <clause> - where <symbol> needs a cross, its exposure is not looked at
    Given the venue is ifus
    And "crossing.separate-entry" is set to <separate>
    And "crossing.exposure" is set to 5s
    And the trade date is 2018-07-17
    When ann bids 1 <symbol> at 1.00 under arrangement P by <basis>
    And bob sells 1 <symbol> at 1.00 under arrangement P by <basis>
    Then there is one finding as cross-order-required under "<clause>"

    Examples:
      | symbol    | separate | basis         | clause             |
      | SBV18C11  | true     | pre-execution | Rule 4.02(k)(2)(D) |
      | SBV18C11  | true     | discretion    | Rule 4.02(g)(4)    |
      | SBV18C11  | true     | price-time    | Rule 4.02(g)(5)    |
      | SBV18     | false    | pre-execution | Rule 4.02(k)(2)(D) |
      | SBV18     | false    | discretion    | Rule 4.02(g)(2)    |
      | SBV18     | false    | price-time    | Rule 4.02(g)(3)    |

  Scenario: Rule 4.02(g)(3) - one tagged order is no arrangement
    Given the venue is ifus
    And the trade date is 2018-07-17
    When ann offers 1 SBV18 at 10.00
    And ann bids 1 SBV18 at 10.00 under arrangement P by price-time
    Then there are no findings

  Scenario: Separate entry is not for options
    Given the venue is ifus
    And the trade date is 2018-07-17
    Then for SBV18C11, "crossing.separate-entry" is false
