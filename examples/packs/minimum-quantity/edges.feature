# Found by `edict test --mutate`. Each states what the rules do; check that it is what they should.
Feature: Edges of minimum-quantity

  Scenario: Model notice, minimum quantity - catches "narrow to futures" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    When ann bids 1 SBH27-SBM27 at 0.00, minimum 2, as B1
    Then the refusals are
      | id | reason      | cite                           |
      | B1 | bad-minimum | Model notice, minimum quantity |
    # With that change:
    #   10:00:00.000 accepted B1: buy 1 SBH27-SBM27 at 0.00, min_quantity 2 (ann)
