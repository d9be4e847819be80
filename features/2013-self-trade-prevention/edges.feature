# Found by `edict test --mutate`. Each states what the rules do; check that it is what they should.
Feature: Edges of ice-13-127

  Scenario: Circular 13/127, mandatory use - Such a trader does not cross with itself: catches "drop side == "buy"" on 2013-11-01
    Given the venue is ifus
    And the traders are
      | trader | algorithmic | direct_access | proprietary |
      | ann    | true        | true          | true        |
    And the trade date is 2013-11-01
    When ann crosses 1 HIOH14-HIOM14 at 0.000, for MILL, as X1
    Then there are no findings
    # With that change:
    #   10:00:00.000 finding: X1/buy and X1/sell: ann trades for its own account only, and is on both sides; 2 different principals required [same-principal]

  Scenario: Circular 13/127, mandatory use - Such a trader does not cross with itself: catches "drop proprietary" on 2025-09-02
    Given the venue is ifus
    And the traders are
      | trader | algorithmic | direct_access |
      | ann    | true        | true          |
    And the trade date is 2025-09-02
    When ann crosses 1 SBZ25 at 10.00, as X1
    Then there are no findings
    # With that change:
    #   10:00:00.000 finding: X1/buy and X1/sell: ann trades for its own account only, and is on both sides; 2 different principals required [same-principal]

  Scenario: Circular 13/127, mandatory use - Such a trader does not cross with itself: catches "drop directAccess" on 2025-09-02
    Given the venue is ifus
    And the traders are
      | trader | algorithmic | proprietary |
      | ann    | true        | true        |
    And the trade date is 2025-09-02
    When ann crosses 1 SBZ25 at 10.00, as X1
    Then there are no findings
    # With that change:
    #   10:00:00.000 finding: X1/buy and X1/sell: ann trades for its own account only, and is on both sides; 2 different principals required [same-principal]

  Scenario: A chosen level does nothing where prevention is switched off
    Given the venue is ifus
    And "stp.enabled" is set to false
    And the trade date is 2013-11-01
    And the trader ann has stp level trader
    When ann offers 1 SBH14 at 18.00
    And ann bids 1 SBH14 at 18.00
    Then there is one trade of 1 at 18.00

  Scenario Outline: The default action applies to <who>
    Given the venue is ifus
    And "stp.default-action" is set to reject-resting
    And the traders are
      | trader | stp level | proprietary | direct access | algorithmic |
      | ann    | <level>   | <all>       | <all>         | <all>       |
    And the trade date is 2013-11-01
    When ann offers 1 SBH14 at 18.00 as S
    And ann bids 1 SBH14 at 18.00
    Then S is cancelled as self-trade

    Examples:
      | who                        | level  | all   |
      | a trader who chose a level | trader | false |
      | a trader who must have one |        | true  |

  Scenario: Circular 13/127, mandatory use - such a trader may cross against an account
    Given the venue is ifus
    And the traders are
      | trader | algorithmic | direct_access | proprietary |
      | ann    | true        | true          | true        |
    And the trade date is 2013-11-01
    When ann crosses 1 SBH14 at 18.00 against MILL
    Then there are no findings
