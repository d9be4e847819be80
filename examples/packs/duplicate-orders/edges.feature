# Found by `edict test --mutate`. Each states what the rules do; check that it is what they should.
Feature: Edges of duplicate-orders

  Scenario: Duplicate orders - catches "drop side from by" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    When ann bids 1 SBH27 at 10.00, as B1
    And ann offers 1 SBH27 at 10.00, as S1
    And ann bids 1 SBH27 at 10.00, as B2
    Then the "accepted" events are
      | id | quantity | price |
      | B1 | 1        | 10.00 |
      | S1 | 1        | 10.00 |
      | B2 | 1        | 10.00 |
    # With that change:
    #   10:00:00.000 rejected B2: its trader has just entered 2 orders with the same terms [duplicate-order]

  Scenario: Duplicate orders - catches "drop Event(reason == "duplicate-order")" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    When ann crosses 1 SBH27 at 10.00, as X1
    And ann crosses 1 SBH27 at 10.00, as X2
    Then the refusals are
      | id | reason        | cite   |
      | X2 | cross-pending | FAQ 15 |
    When ann crosses 1 SBH27 at 10.00, as X3
    Then the refusals are
      | id | reason        | cite   |
      | X3 | cross-pending | FAQ 15 |
    When ann bids 1 SBH27 at 10.00, as B1
    And ann bids 1 SBH27 at 10.00, as B2
    Then there are no cancellations
    And the refusals are
      | id | reason          | cite                           |
      | B2 | duplicate-order | Model notice, duplicate orders |
    # With that change:
    #   10:00:00.000 cancelled B1: 1 SBH27: its trader went on sending duplicates [barred]

  Scenario: Duplicate orders - catches "drop trader from by" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    When ann bids 1 SBH27 at 10.00, as B1
    And ann bids 1 SBH27 at 10.00, as B2
    And ann bids 1 SBH27 at 10.00, as B3
    Then the refusals are
      | id | reason          | cite                           |
      | B3 | duplicate-order | Model notice, duplicate orders |
    When ann bids 1 SBH27 at 10.00, as B4
    Then the refusals are
      | id | reason          | cite                           |
      | B4 | duplicate-order | Model notice, duplicate orders |
    When bob bids 1 SBH27 at 10.00, as B5
    And bob bids 1 SBH27 at 10.00, as B6
    And bob bids 1 SBH27 at 10.00, as B7
    Then there are no cancellations
    And the refusals are
      | id | reason          | cite                           |
      | B7 | duplicate-order | Model notice, duplicate orders |
    # With that change:
    #   10:00:00.000 cancelled B5: 1 SBH27: its trader went on sending duplicates [barred]
    #   10:00:00.000 cancelled B6: 1 SBH27: its trader went on sending duplicates [barred]

  Scenario: Model notice, duplicate orders - catches "change from to 2027-01-01" on 2027-01-01
    Given the venue is ifus
    And the trade date is 2027-01-01
    When ann bids 1 SBH27 at 10.00, as B1
    And ann bids 1 SBH27 at 10.00, as B2
    And ann bids 1 SBH27 at 10.00, as B3
    Then the "accepted" events are
      | id | quantity | price |
      | B1 | 1        | 10.00 |
      | B2 | 1        | 10.00 |
      | B3 | 1        | 10.00 |
    # With that change:
    #   10:00:00.000 rejected B3: its trader has just entered 2 orders with the same terms [duplicate-order]

  Scenario: Model notice, duplicate orders - catches "narrow to futures" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    When ann bids 1 SBH27-SBM27 at 0.00, as B1
    And ann bids 1 SBH27-SBM27 at 0.00, as B2
    And ann bids 1 SBH27-SBM27 at 0.00, as B3
    Then the refusals are
      | id | reason          | cite                           |
      | B3 | duplicate-order | Model notice, duplicate orders |
    # With that change:
    #   10:00:00.000 accepted B3: buy 1 SBH27-SBM27 at 0.00 (ann)

  Scenario: Model notice, duplicate orders - The same order is taken only so often: catches "drop Request(step == "new")" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    When ann bids 1 CCH27C100 at 1000, as B1
    And ann bids 1 CCH27C100 at 1000, as B2
    And ann amends B2 to 1000
    Then the "amended" events are
      | id | quantity | price |
      | B2 | 1        | 1000  |
    # With that change:
    #   10:00:00.000 rejected B2: its trader has just entered 2 orders with the same terms [duplicate-order]

  Scenario: Model notice, duplicate orders - The same order is taken only so often: catches "drop not Countdown(name == "duplicate-bar")" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    When ann bids 1 SBH27 at 10.00, as B1
    And ann bids 1 SBH27 at 10.00, as B2
    And ann bids 1 SBH27 at 10.00, as B3
    Then the refusals are
      | id | reason          | cite                           |
      | B3 | duplicate-order | Model notice, duplicate orders |
    When ann bids 1 SBH27 at 10.00, as B4
    Then the refusals are
      | id | reason          | cite                           |
      | B4 | duplicate-order | Model notice, duplicate orders |
    When ann bids 1 SBH27 at 10.00, as B5
    Then the refusals are
      | id | reason          | cite                           |
      | B5 | duplicate-order | Model notice, duplicate orders |
    When ann bids 1 SBH27 at 10.00, as B6
    Then the refusals are
      | id | reason | cite                           |
      | B6 | barred | Model notice, duplicate orders |
    # With that change:
    #   10:00:00.000 rejected B6: its trader has just entered 2 orders with the same terms [duplicate-order]

  Scenario: Model notice, duplicate orders - A trader that goes on is barred, and its orders are pulled: catches "drop gauges.reset" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    When ann bids 1 SBH27 at 10.00, as B1
    And ann bids 1 SBH27 at 10.00, as B2
    And ann bids 1 SBH27 at 10.00, as B3
    Then the refusals are
      | id | reason          | cite                           |
      | B3 | duplicate-order | Model notice, duplicate orders |
    When ann bids 1 SBH27 at 10.00, as B4
    Then the refusals are
      | id | reason          | cite                           |
      | B4 | duplicate-order | Model notice, duplicate orders |
    When ann bids 1 SBH27 at 10.00, as B5
    Then the refusals are
      | id | reason          | cite                           |
      | B5 | duplicate-order | Model notice, duplicate orders |
    And the "gauge" events are
      | reason             | cite                           |
      | duplicate-refusals | Model notice, duplicate orders |
    # With that change, that does not happen.

  Scenario: Model notice, duplicate orders - A barred trader enters nothing: catches "drop "cross"" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    When ann bids 1 SBH27 at 10.00, as B1
    And ann bids 1 SBH27 at 10.00, as B2
    And ann bids 1 SBH27 at 10.00, as B3
    Then the refusals are
      | id | reason          | cite                           |
      | B3 | duplicate-order | Model notice, duplicate orders |
    When ann bids 1 SBH27 at 10.00, as B4
    Then the refusals are
      | id | reason          | cite                           |
      | B4 | duplicate-order | Model notice, duplicate orders |
    When ann bids 1 SBH27 at 10.00, as B5
    Then the refusals are
      | id | reason          | cite                           |
      | B5 | duplicate-order | Model notice, duplicate orders |
    When ann crosses 1 SBH27 at 10.00, as X1
    Then the refusals are
      | id | reason | cite                           |
      | X1 | barred | Model notice, duplicate orders |
    # With that change:
    #   10:00:00.000 accepted X1: cross 1 SBH27 at 10.00 (ann)
    #   10:00:00.000 rfq: 1 SBH27

  Scenario: Model notice, duplicate orders - A barred trader enters nothing: catches "drop Request(step in ("new", "cross"))" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    When ann bids 1 SBH27 at 10.00, as B1
    And ann bids 1 SBH27 at 10.00, as B2
    And ann bids 1 SBH27 at 10.00, as B3
    Then the refusals are
      | id | reason          | cite                           |
      | B3 | duplicate-order | Model notice, duplicate orders |
    When ann bids 1 SBH27 at 10.00, as B4
    Then the refusals are
      | id | reason          | cite                           |
      | B4 | duplicate-order | Model notice, duplicate orders |
    When ann bids 1 SBH27 at 10.00, as B5
    Then the refusals are
      | id | reason          | cite                           |
      | B5 | duplicate-order | Model notice, duplicate orders |
    When ann requests quotes for 1 SBH27 as X1
    Then the "rfq" events are
      | instrument | quantity |
      | SBH27      | 1        |
    # With that change:
    #   10:00:00.000 rejected X1: its trader went on sending duplicates, and may enter orders in 60 s [barred]
