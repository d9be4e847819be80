# Found by `edict test --mutate`. Each states what the rules do; check that it is what they should.
Feature: Edges of limit-state

  Scenario: Model notice, limit state - catches "change from to 2027-01-01" on 2027-01-01
    Given the venue is ifus
    And the trade date is 2027-01-01
    When ann offers 1 CTH27 at 100.00, as S1
    And CTH27 settles at 103.00
    Then there are no "notice" events
    # With that change:
    #   10:00:00.000 notice: CTH27: trading pauses unless the book leaves its limit within 15 s [limit-state]

  Scenario: Model notice, limit state - catches "change limit-state.pause to 6min" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    And CTH27 settles at 100.00
    And the CTH27 anchor is 103.00
    When ann bids 1 CTH27 at 103.00, as B1
    And 6 minutes pass
    Then the "phase" events are
      | time     | instrument | phase    | cite                      |
      | 10:00:15 | CTH27      | pre-open | Model notice, limit state |
      | 10:05:15 | CTH27      | open     | Model notice, limit state |
      | 10:05:30 | CTH27      | pre-open | Model notice, limit state |
    And the "notice" events are
      | time     | instrument | reason      | cite                      |
      | 10:00:00 | CTH27      | limit-state | Model notice, limit state |
      | 10:05:15 | CTH27      | limit-state | Model notice, limit state |
    # With that change:
    #   10:00:15.000 phase: CTH27 is in its pre-open

  Scenario: Model notice, limit state - A book that is bid or offered at its limit enters the limit state: catches "drop settlement != null" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    When ann bids 1 CTH27 at 100.00, as B1
    Then there are no findings
    # With that change:
    #   10:00:00.000 finding: CTH27: the rule "limit-state/A book that is bid or offered at its limit enters the limit state" failed: it used a value that is missing [rule-failed]

  Scenario: Model notice, limit state - A book that is bid or offered at its limit enters the limit state: catches "drop offer <= settlement - dailyLimit" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    And CTH27 settles at 100.00
    And the CTH27 anchor is 97.00
    When ann offers 1 CTH27 at 97.00, as S1
    Then the "notice" events are
      | instrument | reason      | cite                      |
      | CTH27      | limit-state | Model notice, limit state |
    # With that change, that does not happen.

  Scenario: Model notice, limit state - A book that is bid or offered at its limit enters the limit state: catches "change bid >= to bid <=" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    And CTH27 settles at 100.00
    When ann bids 1 CTH27 at 100.00, as B1
    Then there are no "notice" events
    # With that change:
    #   10:00:00.000 notice: CTH27: trading pauses unless the book leaves its limit within 15 s [limit-state]

  Scenario: Model notice, limit state - A book that is bid or offered at its limit enters the limit state: catches "change offer <= to offer >=" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    When ann offers 1 CTH27 at 100.00, as S1
    And CTH27 settles at 100.00
    Then there are no "notice" events
    # With that change:
    #   10:00:00.000 notice: CTH27: trading pauses unless the book leaves its limit within 15 s [limit-state]

  Scenario: Model notice, limit state - It leaves the state when those orders have gone: catches "drop phase == "open"" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    And CTH27 settles at 100.00
    And the CTH27 anchor is 103.00
    When ann bids 1 CTH27 at 103.00, as B1
    And the CTH27 market is closed
    Then the "notice" events are
      | instrument | reason           | cite                      |
      | CTH27      | limit-state      | Model notice, limit state |
      | CTH27      | limit-state-over | Model notice, limit state |
    # With that change, that does not happen.

  Scenario: Model notice, limit state - It leaves the state when those orders have gone: catches "drop offer <= settlement - dailyLimit" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    When ann offers 5 CTH27 at 100.00, as S1
    And CTH27 settles at 103.00
    And bob bids 1 CTH27 at 100.00, as B1
    Then the "notice" events are
      | instrument | reason      | cite                      |
      | CTH27      | limit-state | Model notice, limit state |
    # With that change:
    #   10:00:00.000 notice: CTH27: the book has left its limit [limit-state-over]

  Scenario: Model notice, limit state - It leaves the state when those orders have gone: catches "change offer <= to offer >=" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    And CTH27 settles at 100.00
    And the CTH27 anchor is 97.00
    When ann offers 1 CTH27 at 97.00, as S1
    And CTH27 settles at 99.99
    Then the "notice" events are
      | instrument | reason           | cite                      |
      | CTH27      | limit-state      | Model notice, limit state |
      | CTH27      | limit-state-over | Model notice, limit state |
    # With that change, that does not happen.

  Scenario: A book with no daily limit has no limit state
    Given "price.daily-limit" is set to none
    And the trade date is 2027-01-04
    And CTH27 settles at 70.00
    When ann bids 5 CTH27 at 70.50
    Then there are no notices

  Scenario: A book whose daily limit is lifted leaves the state
    Given this pack is added
      """
      id: no-limit
      version: 1
      title: No daily limit
      source: A draft
      changes:
        - {from: 2027-01-05, where: {product: [CT]}, cite: Notice 1, set: {price.daily-limit: none}}
      """
    And "limit-state.lasts" is set to 24h
    And the trade date is 2027-01-04
    And CTH27 settles at 70.00
    And the CTH27 anchor is 72.50
    When ann bids 5 CTH27 at 73.00, gtc
    And the trade date turns
    And bob bids 1 CTH27 at 72.00
    Then there is a notice for CTH27 as limit-state-over

  Scenario Outline: <symbol> has no limit state, even with a daily limit
    Given "price.daily-limit" is set to 0.10
    And the trade date is 2027-01-04
    And <symbol> settles at 1.00
    When ann bids 5 <symbol> at 1.10
    Then the order is accepted
    And there are no notices

    Examples:
      | symbol      |
      | SBH27       |
      | CTH27-CTK27 |
