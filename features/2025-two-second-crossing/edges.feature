# Found by `edict test --mutate`. Each states what the rules do; check that it is what they should.
Feature: Edges of ifus-25-152

  Scenario: Rule 4.02(g)(2), (g)(3) and (k)(2)(E); FAQ 18 - catches "widen to every kind" on 2025-09-02
    Given the venue is ifus
    And the trade date is 2025-09-02
    When ann offers 5 MFSZ25C100 at 100.0, showing 1, under arrangement deal, by pre-execution, as S1
    And bob bids 5 MFSZ25C100 at 100.0, under arrangement deal, by price-time, as B1
    Then the findings are
      | reason               | ids    | traders  | cite            |
      | cross-order-required | S1, B1 | ann, bob | Rule 4.02(g)(5) |
    # With that change:
    #   10:00:00.000 finding: S1 and B1: an order with price or time discretion met the intermediary's other as 2 separate entries; 1 crossing order required in this option [cross-order-required]
    #   10:00:00.000 finding: S1 and B1: a reserve slice was shown for 0 s; 2 s required [hidden-quantity]

  Scenario: FAQ 18 - Each reserve slice has its own exposure: catches "drop arranged" on 2025-09-02
    Given the venue is ifus
    And the trade date is 2025-09-02
    When ann bids 10 SBZ25 at 10.00, showing 2, as B1
    And ann offers 10 SBZ25 at 10.00, as S1
    Then there are no findings
    # With that change:
    #   10:00:00.000 finding: B1 and S1: a reserve slice was shown for 0 s; 2 s required [hidden-quantity]
