# Found by `edict test --mutate`. Each states what the rules do; check that it is what they should.
Feature: Edges of throttle

  Scenario: Model notice, message throttle - catches "narrow to futures" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    When ann bids 1 SBH27-SBM27 at 0.00, as B1
    And ann bids 1 SBH27-SBM27 at 0.00, as B2
    And ann bids 1 SBH27-SBM27 at 0.00, as B3
    And ann bids 1 SBH27-SBM27 at 0.00, as B4
    And ann amends B2 to 1 lot
    And ann bids 1 SBH27-SBM27 at 0.00, as B5
    Then the refusals are
      | id | reason    | cite                           |
      | B5 | throttled | Model notice, message throttle |
    # With that change:
    #   10:00:00.000 accepted B5: buy 1 SBH27-SBM27 at 0.00 (ann)
