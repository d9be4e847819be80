# Found by `edict test --mutate`. Each states what the rules do; check that it is what they should.
Feature: Edges of post-only

  Scenario: Model notice, post-only orders - catches "narrow to futures" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    When ann bids 1 SBH27-SBM27 at 0.00, as B1
    And bob offers 1 SBH27-SBM27 at 0.00, post only, as S1
    Then there are no trades
    And the refusals are
      | id | reason      | cite                           |
      | S1 | would-trade | Model notice, post-only orders |
    # With that change:
    #   10:00:00.000 accepted S1: sell 1 SBH27-SBM27 at 0.00, post_only true (bob)
    #   10:00:00.000 trade #1: 1 SBH27-SBM27 at 0.00: B1 buys from S1
