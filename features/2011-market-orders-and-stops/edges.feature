# Found by `edict test --mutate`. Each states what the rules do; check that it is what they should.
Feature: Edges of ifus-11-1

  Scenario: Rule 27.11(a)(iii) - Market orders in a spread stop at the spread range: catches "drop text == "no-cancellation-range"" on 2011-01-11
    Given the venue is ifus
    And the trade date is 2011-01-11
    When ann bids 1 SBH11-SBM11 at market, as B1
    Then the refusals are
      | id | reason    | cite               |
      | B1 | no-anchor | Rule 27.11(a)(iii) |
    # With that change:
    #   10:00:00.000 rejected B1: rules disagree: "ifus-11-1/Market orders in a spread stop at the spread range" says as a market order, trades at most 0.1 from the anchor, and "ifus-baseline/Market orders stop at the Reasonability Limit" says as a market order, trades at most 0.75 from the anchor [rule-failed]
