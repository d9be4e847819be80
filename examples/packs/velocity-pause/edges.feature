# Found by `edict test --mutate`. Each states what the rules do; check that it is what they should.
Feature: Edges of velocity-pause

  Scenario: Velocity pause - catches "drop instrument from by" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    When ann offers 1 SBM27 at 10.00, as S1
    And ann offers 1 SBH27 at 10.40, as S2
    And bob bids 1 SBM27 at 10.00, as B1
    And bob bids 1 SBH27 at 10.40, as B2
    Then the trades are
      | buyer | seller | quantity | price |
      | bob   | ann    | 1        | 10.00 |
      | bob   | ann    | 1        | 10.40 |
    # With that change:
    #   10:00:00.000 phase: SBH27 is in its pre-open
    #   10:00:00.000 indicative: SBH27 would open at 10.40, trading 1

  Scenario: Velocity pause - catches "drop instrument from by" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    When ann bids 1 SBM27 at 10.00, as B1
    And ann bids 1 SBH27 at 9.60, as B2
    And bob offers 1 SBM27 at 10.00, as S1
    And bob offers 1 SBH27 at 9.60, as S2
    Then the trades are
      | buyer | seller | quantity | price |
      | ann   | bob    | 1        | 10.00 |
      | ann   | bob    | 1        | 9.60  |
    # With that change:
    #   10:00:00.000 phase: SBH27 is in its pre-open
    #   10:00:00.000 indicative: SBH27 would open at 9.60, trading 1
