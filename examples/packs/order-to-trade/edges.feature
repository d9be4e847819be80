# Found by `edict test --mutate`. Each states what the rules do; check that it is what they should.
Feature: Edges of order-to-trade

  Scenario: Model notice, order-to-trade ratio - catches "narrow to futures" on 2027-01-04
    Given the venue is ifus
    And the companies are
      | company |
      | BETA    |
    And the traders are
      | trader | company |
      | ann    | BETA    |
      | bob    | BETA    |
    And the trade date is 2027-01-04
    When ann bids 1 MFSH27-MFSM27 at 0.0, as B1
    And bob bids 1 MFSH27-MFSM27 at 0.0, as B2
    And ann bids 1 MFSH27-MFSM27 at 0.0, as B3
    And ann cancels B3
    And ann bids 1 MFSH27-MFSM27 at 0.0, as B4
    And ann cancels B4
    And ann bids 1 MFSH27-MFSM27 at 0.0, as B5
    And ann bids 1 MFSH27-MFSM27 at 0.0, as B6
    And ann cancels B6
    And ann bids 1 MFSH27-MFSM27 at 0.0, as B7
    And ann cancels B7
    And the trade date turns
    Then the findings are
      | time     | reason         | cite                               |
      | 18:00:00 | order-to-trade | Model notice, order-to-trade ratio |
    # With that change, that does not happen.
