# Found by `edict test --mutate`. Each states what the rules do; check that it is what they should.
Feature: Edges of tick-table

  Scenario: Model notice, a table of ticks - catches "change tick-table.from to 1.01" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    When ann bids 1 SBH27C100 at 1.005, as B1
    Then the refusals are
      | id | reason   | cite                           | message                                   |
      | B1 | off-tick | Model notice, a table of ticks | 1.005 is not a multiple of the tick, 0.05 |
    # With that change:
    #   10:00:00.000 rejected B1: 1.005 is not a multiple of the tick, 0.01 [off-tick]
