# Found by `edict test --mutate`. Each states what the rules do; check that it is what they should.
Feature: Edges of quote-protection

  Scenario: Quote protection - catches "drop trader from by" on 2027-01-04
    Given the venue is ifus
    And the traders are
      | trader | market_maker |
      | ann    | true         |
      | bob    | true         |
    And the trade date is 2027-01-04
    When ann bids 20 SBH27 at 10.00, as B1
    And ann offers 20 SBH27 at 10.00, as S1
    And bob offers 1 SBH27 at 10.00, as S2
    Then the "accepted" events are
      | id | quantity | price |
      | B1 | 20       | 10.00 |
      | S1 | 20       | 10.00 |
      | S2 | 1        | 10.00 |
    # With that change:
    #   10:00:00.000 rejected S2: its trader's orders were pulled, and it may enter more in 5 s [quote-protection]

  Scenario: Model notice, quote protection - catches "narrow to futures" on 2027-01-04
    Given the venue is ifus
    And the traders are
      | trader | market_maker |
      | ann    | true         |
    And the trade date is 2027-01-04
    When ann offers 30 SBH27-SBM27 at 0.00, as S1
    And ann bids 20 SBH27-SBM27 at 0.00, as B1
    Then the cancellations are
      | id | quantity | reason           | cite                           |
      | S1 | 10       | quote-protection | Model notice, quote protection |
    # With that change, that does not happen.
