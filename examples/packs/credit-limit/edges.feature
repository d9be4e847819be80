# Found by `edict test --mutate`. Each states what the rules do; check that it is what they should.
Feature: Edges of credit-limit

  Scenario: Credit limit - catches "drop Order(price != null)" on 2027-01-04
    Given the venue is ifus
    And the companies are
      | company | credit_limit |
      | acme    | 100000       |
    And the traders are
      | trader | company |
      | ann    | acme    |
    And the trade date is 2027-01-04
    And the SBH27 anchor is 10.00
    When ann bids 1 SBH27 at market, as B1
    And ann bids 1 SBH27 at 10.00, as B2
    Then the "accepted" events are
      | id | quantity | price |
      | B1 | 1        |       |
      | B2 | 1        | 10.00 |
    # With that change:
    #   10:00:00.000 rejected B2: the rule "credit-limit/A company's orders and trades stay within its credit" failed: the gauge working-value (company acme) cannot be read: it missed an event that could not be measured, or that passed the limit of 1048576 in one window [rule-failed]

  Scenario: Credit limit - catches "drop company from by" on 2027-01-04
    Given the venue is ifus
    And the companies are
      | company | credit_limit |
      | acme    | 100000       |
    And the traders are
      | trader | company |
      | cy     | acme    |
    And the trade date is 2027-01-04
    When ann offers 1000 SBH27 at 10.00, as S1
    And bob bids 1000 SBH27 at 10.00, as B1
    And cy offers 1 SBH27 at 10.00, as S2
    Then the "accepted" events are
      | id | quantity | price |
      | S1 | 1000     | 10.00 |
      | B1 | 1000     | 10.00 |
      | S2 | 1        | 10.00 |
    # With that change:
    #   10:00:00.000 rejected S2: acme would have 11211200 dollars working and traded, and its limit is 100000 [credit-limit]

  Scenario: Model notice, credit limit - catches "change from to 2027-01-01" on 2027-01-01
    Given the venue is ifus
    And the companies are
      | company | credit_limit |
      | ALPHA   | 2            |
    And the traders are
      | trader | company |
      | ann    | ALPHA   |
    And the trade date is 2027-01-01
    When ann bids 1 SBH27 at 10.00, as B1
    Then the "accepted" events are
      | id | quantity | price |
      | B1 | 1        | 10.00 |
    # With that change:
    #   10:00:00.000 rejected B1: ALPHA would have 11200 dollars working and traded, and its limit is 2 [credit-limit]

  Scenario: Model notice, credit limit - catches "widen to every product" on 2027-01-04
    Given the venue is ifus
    And the companies are
      | company | credit_limit |
      | ALPHA   | 5            |
    And the traders are
      | trader | company |
      | ann    | ALPHA   |
    And the trade date is 2027-01-04
    When ann bids 1 KCH27 at 100.00, as B1
    Then the "accepted" events are
      | id | quantity | price  |
      | B1 | 1        | 100.00 |
    # With that change:
    #   10:00:00.000 rejected B1: ALPHA would have 112000 dollars working and traded, and its limit is 5 [credit-limit]

  Scenario: Model notice, credit limit - catches "widen to every kind" on 2027-01-04
    Given the venue is ifus
    And the companies are
      | company | credit_limit |
      | ALPHA   | 1            |
    And the traders are
      | trader | company |
      | ann    | ALPHA   |
    And the trade date is 2027-01-04
    When ann bids 1 SBH27-SBM27 at 0.01, as B1
    Then the "accepted" events are
      | id | quantity | price |
      | B1 | 1        | 0.01  |
    # With that change:
    #   10:00:00.000 rejected B1: ALPHA would have 11 dollars working and traded, and its limit is 1 [credit-limit]

  Scenario: Model notice, credit limit - catches "change from to 2027-01-01" on 2027-01-01
    Given the venue is ifus
    And the companies are
      | company | credit_limit |
      | BETA    | 10           |
    And the traders are
      | trader | company |
      | ann    | BETA    |
    And the trade date is 2027-01-01
    When ann bids 1 CCH27 at 1000, as B1
    Then the "accepted" events are
      | id | quantity | price |
      | B1 | 1        | 1000  |
    # With that change:
    #   10:00:00.000 rejected B1: BETA would have 10000 dollars working and traded, and its limit is 10 [credit-limit]

  Scenario: Model notice, credit limit - catches "widen to every kind" on 2027-01-04
    Given the venue is ifus
    And the companies are
      | company | credit_limit |
      | ALPHA   | 9            |
    And the traders are
      | trader | company |
      | ann    | ALPHA   |
    And the trade date is 2027-01-04
    When ann bids 1 CCH27-CCM27 at 1, as B1
    Then the "accepted" events are
      | id | quantity | price |
      | B1 | 1        | 1     |
    # With that change:
    #   10:00:00.000 rejected B1: ALPHA would have 10 dollars working and traded, and its limit is 9 [credit-limit]

  Scenario: Model notice, credit limit - A company's orders and trades stay within its credit: catches "drop Request(step in ("new", "amend", "cross"))" on 2027-01-04
    Given the venue is ifus
    And the companies are
      | company | credit_limit |
      | acme    | 100000       |
    And the traders are
      | trader | company |
      | bob    | acme    |
    And the trade date is 2027-01-04
    When ann offers 1 SBH27 at 10.00, as S1
    And bob bids 1 SBH27 at 10.00, as B1
    And bob requests quotes for 1000 SBH27 as X1
    Then the "rfq" events are
      | instrument | quantity |
      | SBH27      | 1000     |
    # With that change:
    #   10:00:00.000 rejected X1: acme would have 11211200 dollars working and traded, and its limit is 100000 [credit-limit]

  Scenario: Model notice, credit limit - A company's orders and trades stay within its credit: catches "drop "amend"" on 2027-01-04
    Given the venue is ifus
    And the companies are
      | company | credit_limit |
      | acme    | 100000       |
    And the traders are
      | trader | company |
      | bob    | acme    |
    And the trade date is 2027-01-04
    When ann offers 1 SBH27 at 10.00, as S1
    And bob bids 1 SBH27 at 10.01, on a stop at 10.01, as B1
    And bob amends B1 to 1000 lots
    Then the refusals are
      | id | reason       | cite                       |
      | B1 | credit-limit | Model notice, credit limit |
    # With that change:
    #   10:00:00.000 amended B1: buy 1000 SBH27 at 10.01, stop 10.01 (bob)

  Scenario: Model notice, credit limit - A company's orders and trades stay within its credit: catches "drop "cross"" on 2027-01-04
    Given the venue is ifus
    And the companies are
      | company | credit_limit |
      | ALPHA   | 1            |
    And the traders are
      | trader | company |
      | ann    | ALPHA   |
    And the trade date is 2027-01-04
    When ann crosses 1 SBH27 at 10.00, as X1
    Then the refusals are
      | id | reason       | cite                       |
      | X1 | credit-limit | Model notice, credit limit |
    # With that change:
    #   10:00:00.000 accepted X1: cross 1 SBH27 at 10.00 (ann)
    #   10:00:00.000 rfq: 1 SBH27

  Scenario: Model notice, credit limit - A company's orders and trades stay within its credit: catches "drop Order(price == null)" on 2027-01-04
    Given the venue is ifus
    And the companies are
      | company | credit_limit |
      | BETA    | 1121         |
    And the traders are
      | trader | company |
      | ann    | BETA    |
    And the trade date is 2027-01-04
    And the SBH27 anchor is 10.00
    When ann bids 1 SBH27 at 1.00, as B1
    Then the "accepted" events are
      | id | quantity | price |
      | B1 | 1        | 1.00  |
    # With that change:
    #   10:00:00.000 rejected B1: BETA would have 11200 dollars working and traded, and its limit is 1121 [credit-limit]

  Scenario: Model notice, credit limit - A company's orders and trades stay within its credit: catches "change 1 to 2" on 2027-01-04
    Given the venue is ifus
    And the companies are
      | company | credit_limit |
      | ALPHA   | 10           |
    And the traders are
      | trader | company |
      | ann    | ALPHA   |
    And the trade date is 2027-01-04
    When ann bids 1 SBH27 at 10.01, as B1
    Then the refusals are
      | id | reason       | cite                       | message                                                                |
      | B1 | credit-limit | Model notice, credit limit | ALPHA would have 11211 dollars working and traded, and its limit is 10 |
    # With that change:
    #   10:00:00.000 rejected B1: ALPHA would have 11210 dollars working and traded, and its limit is 10 [credit-limit]
