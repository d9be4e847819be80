# Found by `edict test --mutate`. Each states what the rules do; check that it is what they should.
Feature: Edges of firm-preference

  Scenario: Preference for the same firm - catches "drop !anonymous" on 2027-01-04
    Given the venue is ifus
    And the companies are
      | company |
      | BETA    |
    And the traders are
      | trader | company |
      | ann    | BETA    |
    And the trade date is 2027-01-04
    When ann offers 1 MFSH27 at 100.0, anonymous, as S1
    And ann offers 1 MFSH27 at 100.0, as S2
    And ann bids 1 MFSH27 at 100.0, as B1
    Then the trades are
      | buyer | seller | quantity | price | sell_id |
      | ann   | ann    | 1        | 100.0 | S2      |
    # With that change:
    #   10:00:00.000 trade #1: 1 MFSH27 at 100.0: B1 buys from S1

  Scenario: Preference for the same firm - catches "drop company != """ on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    When ann offers 1 MFSH27 at 100.0, anonymous, as S1
    And bob offers 1 MFSH27 at 100.0, as S2
    And cy bids 1 MFSH27 at 100.0, as B1
    Then the trades are
      | buyer | seller | quantity | price |
      | cy    | ann    | 1        | 100.0 |
    # With that change:
    #   10:00:00.000 trade #1: 1 MFSH27 at 100.0: B1 buys from S2

  Scenario: Preference for the same firm - catches "drop company == $firm" on 2027-01-04
    Given the venue is ifus
    And the companies are
      | company |
      | BETA    |
    And the traders are
      | trader | company |
      | bob    | BETA    |
    And the trade date is 2027-01-04
    When ann offers 1 MFSH27 at 100.0, as S1
    And bob offers 1 MFSH27 at 100.0, as S2
    And cy bids 1 MFSH27 at 100.0, as B1
    Then the trades are
      | buyer | seller | quantity | price |
      | cy    | ann    | 1        | 100.0 |
    # With that change:
    #   10:00:00.000 trade #1: 1 MFSH27 at 100.0: B1 buys from S2

  Scenario: Model notice, preference for the same firm - catches "change from to 2027-01-01" on 2027-01-01
    Given the venue is ifus
    And the companies are
      | company |
      | BETA    |
    And the traders are
      | trader | company |
      | bob    | BETA    |
      | cy     | BETA    |
    And the trade date is 2027-01-01
    When ann bids 1 MFSH27 at 100.0, as B1
    And bob bids 1 MFSH27 at 100.0, as B2
    And cy offers 1 MFSH27 at 100.0, as S1
    Then the trades are
      | buyer | seller | quantity | price |
      | ann   | cy     | 1        | 100.0 |
    # With that change:
    #   10:00:00.000 trade #1: 1 MFSH27 at 100.0: B2 buys from S1

  Scenario: Model notice, preference for the same firm - catches "widen to every product" on 2027-01-04
    Given the venue is ifus
    And the companies are
      | company |
      | BETA    |
    And the traders are
      | trader | company |
      | bob    | BETA    |
    And the trade date is 2027-01-04
    When ann bids 1 SBH27 at 10.00, as B1
    And bob bids 1 SBH27 at 10.00, as B2
    And bob offers 1 SBH27 at 10.00, as S1
    Then the trades are
      | buyer | seller | quantity | price |
      | ann   | bob    | 1        | 10.00 |
    # With that change:
    #   10:00:00.000 trade #1: 1 SBH27 at 10.00: B2 buys from S1

  Scenario: Model notice, preference for the same firm - catches "widen to every kind" on 2027-01-04
    Given the venue is ifus
    And the companies are
      | company |
      | ALPHA   |
    And the traders are
      | trader | company |
      | bob    | ALPHA   |
    And the trade date is 2027-01-04
    When ann offers 1 MFSH27-MFSM27 at 0.0, as S1
    And bob offers 1 MFSH27-MFSM27 at 0.0, as S2
    And bob bids 1 MFSH27-MFSM27 at 0.0, as B1
    Then the trades are
      | buyer | seller | quantity | price |
      | bob   | ann    | 1        | 0.0   |
    # With that change:
    #   10:00:00.000 trade #1: 1 MFSH27-MFSM27 at 0.0: B1 buys from S2

  Scenario: The preference also goes ahead of pro rata
    Given "allocation.method" is set to pro-rata
    And the trade date is 2027-01-04
    And the companies are
      | company |
      | acme    |
    And the traders are
      | trader | company |
      | ann    | acme    |
      | amy    | acme    |
    When bob offers 5 MFSH27 at 2000.0
    And ann offers 5 MFSH27 at 2000.0
    And amy buys 4 MFSH27 at 2000.0
    Then there is one trade of 4 at 2000.0 from ann to amy
