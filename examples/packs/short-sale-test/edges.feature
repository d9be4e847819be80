# Found by `edict test --mutate`. Each states what the rules do; check that it is what they should.
Feature: Edges of short-sale-test

  Scenario: Short-sale price test - catches "drop instrument from by" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    And MFSH27 settles at 100.0
    When ann bids 1 MFSH27 at 90.0, as B1
    And bob offers 1 MFSH27 at 90.0, as S1
    Then the "variable" events are
      | instrument | reason     | cite                                |
      | MFSH27     | fell-today | Model notice, short-sale price test |
      | MFSH27     | price-test | Model notice, short-sale price test |
    # With that change:
    #   10:00:00.000 variable: fell-today is true
    #   10:00:00.000 variable: price-test (instrument MFSH27) is true

  Scenario: Model notice, short-sale price test - catches "change from to 2027-01-01" on 2027-01-01
    Given the venue is ifus
    And the trade date is 2027-01-01
    And MFSH27 settles at 100.0
    When ann bids 1 MFSH27 at 90.0, as B1
    And bob offers 1 MFSH27 at 90.0, as S1
    Then there are no "notice" events
    # With that change:
    #   10:00:00.000 notice: MFSH27: short sales must be priced above the bid, today and on the next trade date [short-sale-test]

  Scenario: Model notice, short-sale price test - catches "widen to every product" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    And SBH27 settles at 10.00
    And the SBH27 anchor is 9.00
    When ann bids 1 SBH27 at 9.00, as B1
    And bob offers 1 SBH27 at 9.00, as S1
    Then there are no "notice" events
    # With that change:
    #   10:00:00.000 notice: SBH27: short sales must be priced above the bid, today and on the next trade date [short-sale-test]

  Scenario: Model notice, short-sale price test - catches "widen to every kind" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    And MFSH27-MFSM27 settles at 0.0
    When ann bids 1 MFSH27-MFSM27 at 0.0, as B1
    And bob offers 1 MFSH27-MFSM27 at 0.0, as S1
    Then there are no "notice" events
    # With that change:
    #   10:00:00.000 notice: MFSH27-MFSM27: short sales must be priced above the bid, today and on the next trade date [short-sale-test]

  Scenario: Model notice, short-sale price test - catches "change short-sale.fall to 9%" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    And MFSH27 settles at 100.0
    When ann bids 1 MFSH27 at 91.0, as B1
    And bob offers 1 MFSH27 at 90.0, as S1
    Then there are no "notice" events
    # With that change:
    #   10:00:00.000 notice: MFSH27: short sales must be priced above the bid, today and on the next trade date [short-sale-test]

  Scenario: Model notice, short-sale price test - A large fall brings the test into force: catches "drop settlement != null" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    When ann offers 1 MFSH27 at 100.0, as S1
    And bob bids 1 MFSH27 at 100.0, as B1
    Then there are no findings
    # With that change:
    #   10:00:00.000 finding: MFSH27: the rule "short-sale-test/A large fall brings the test into force" failed: it used a value that is missing [rule-failed]

  Scenario: Model notice, short-sale price test - A large fall brings the test into force: catches "drop Variable(name == "fell-today", !on)" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    And MFSH27 settles at 100.0
    When ann bids 1 MFSH27 at 90.0, as B1
    And bob offers 10 MFSH27 at 90.0, as S1
    And ann bids 1 MFSH27 at 90.0, as B2
    Then the "notice" events are
      | instrument | reason          | cite                                |
      | MFSH27     | short-sale-test | Model notice, short-sale price test |
    # With that change:
    #   10:00:00.000 notice: MFSH27: short sales must be priced above the bid, today and on the next trade date [short-sale-test]

  Scenario: Model notice, short-sale price test - A short sale slides to a tick above the bid: catches "drop Request(step in ("new", "amend"), type in ("limit", "market"..." on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    And MFSH27 settles at 100.0
    When ann bids 1 MFSH27 at 90.0, as B1
    And bob offers 1 MFSH27 at 90.0, as S1
    And cy bids 1 MFSH27 at 100.0, as B2
    And dee offers 1 MFSH27 at 100.0, on a stop at 100.0, short sale, as S2
    Then the refusals are
      | id | reason     | cite                           |
      | S2 | stop-price | Rule 27.11(a)(v)(B)(d) and (e) |
    # With that change:
    #   10:00:00.000 rejected S2: the limit 100.1 is above the stop price, 100.0 [stop-limit-side]

  Scenario: Model notice, short-sale price test - A short sale slides to a tick above the bid: catches "drop bid != null" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    And MFSH27 settles at 100.0
    When ann bids 1 MFSH27 at 90.0, as B1
    And bob offers 1 MFSH27 at 90.0, as S1
    And ann offers 1 MFSH27 at market, short sale, as S2
    Then the "accepted" events are
      | id | quantity | price |
      | B1 | 1        | 90.0  |
      | S1 | 1        | 90.0  |
      | S2 | 1        |       |
    And the cancellations are
      | id | quantity | reason           | cite               |
      | S2 | 1        | market-remainder | Rule 27.11(a)(iii) |
    # With that change:
    #   10:00:00.000 rejected S2: the rule "short-sale-test/A short sale slides to a tick above the bid" failed: it used a value that is missing [rule-failed]

  Scenario: Model notice, short-sale price test - A short sale slides to a tick above the bid: catches "drop side == "sell"" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    And MFSH27 settles at 100.0
    When ann offers 1 MFSH27 at 90.0, as S1
    And bob bids 10 MFSH27 at 100.0, as B1
    And bob bids 1 MFSH27 at 100.0, short sale, as B2
    Then the "accepted" events are
      | id | quantity | price |
      | S1 | 1        | 90.0  |
      | B1 | 10       | 100.0 |
      | B2 | 1        | 100.0 |
    # With that change:
    #   10:00:00.000 accepted B2: buy 1 MFSH27 at 100.1, short_sale true (bob)

  Scenario: Model notice, short-sale price test - A short sale slides to a tick above the bid: catches "drop price == null || price <= $bid" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    And MFSH27 settles at 100.0
    When ann offers 1 MFSH27 at 90.0, as S1
    And bob bids 10 MFSH27 at 100.0, as B1
    And ann offers 1 MFSH27 at 110.0, short sale, as S2
    Then the "accepted" events are
      | id | quantity | price |
      | S1 | 1        | 90.0  |
      | B1 | 10       | 100.0 |
      | S2 | 1        | 110.0 |
    # With that change:
    #   10:00:00.000 accepted S2: sell 1 MFSH27 at 100.1, short_sale true (ann)

  Scenario: Model notice, short-sale price test - One that has waited does not take the bid: catches "drop Variable(name == "price-test", on)" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    When ann bids 9 MFSH27 at 100.0, as B1
    And ann bids 9 MFSH27 at 99.0, as B2
    And bob offers 1 MFSH27 at 99.0, on a stop at 99.9, short sale, as S1
    And cy offers 10 MFSH27 at 99.0, as S2
    Then the trades are
      | buyer | seller | quantity | price |
      | ann   | cy     | 9        | 100.0 |
      | ann   | cy     | 1        | 99.0  |
      | ann   | bob    | 1        | 99.0  |
    # With that change:
    #   10:00:00.000 trade #1: 9 MFSH27 at 100.0: B1 buys from S2
    #   10:00:00.000 trade #2: 1 MFSH27 at 99.0: B2 buys from S2
    #   10:00:00.000 cancelled S1: 1 MFSH27: a short sale must be priced above the bid [short-sale-test]

  Scenario: Model notice, short-sale price test - One that has waited does not take the bid: catches "drop Order(short_sale, side == "sell", meets)" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    And MFSH27 settles at 100.0
    When ann offers 1 MFSH27 at 99.9, on a stop at 99.9, as S1
    And bob bids 1 MFSH27 at 90.0, as B1
    And ann offers 1 MFSH27 at 90.0, as S2
    Then there are no cancellations
    # With that change:
    #   10:00:00.000 cancelled S1: 1 MFSH27: a short sale must be priced above the bid [short-sale-test]

  Scenario: Model notice, short-sale price test - One that has waited does not take the bid: catches "drop meets" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    And MFSH27 settles at 100.0
    When ann offers 1 MFSH27 on a stop at 99.9, short sale, as S1
    And ann offers 1 MFSH27 at 90.0, as S2
    And bob bids 1 MFSH27 at 100.0, as B1
    Then there are no cancellations
    # With that change:
    #   10:00:00.000 cancelled S1: 1 MFSH27: a short sale must be priced above the bid [short-sale-test]

  Scenario Outline: An elected stop that <does> trades
    Given the trade date is 2027-01-04
    And the variable "price-test" for MFSH27 is set to true
    And the MFSH27 anchor is 1800.0
    When ann <rests> 1 MFSH27 at 1800.0
    And ann <rests> 9 MFSH27 at <price>
    And bob <takes> 1 MFSH27 at <price> on a stop at <price>, <terms>, as S
    And cat <takes> 2 MFSH27 at <price>
    Then S is filled

    Examples:
      | does              | rests  | takes | price  | terms      |
      | sells what it has | bids   | sells | 1799.0 | gtc        |
      | buys              | offers | buys  | 1801.0 | short sale |

  Scenario: A short sale that was being held when the test began does not take the bid
    Given "pop.delay" is set to 5ms
    And the trade date is 2027-01-04
    When ann bids 9 MFSH27 at 1800.0
    And 1 second passes
    And bob sells 1 MFSH27 at 1800.0, short sale, as S
    And the variable "price-test" for MFSH27 is set to true
    And 5 milliseconds pass
    Then S is cancelled as short-sale-test

  Scenario: A cross keeps its price
    Given the trade date is 2027-01-04
    And the variable "price-test" for MFSH27 is set to true
    When ann bids 9 MFSH27 at 1800.0
    And bob crosses 1 MFSH27 at 1800.0, short sale
    And 2 seconds pass
    Then there is a trade of 1 at 1800.0
    And there are no findings
