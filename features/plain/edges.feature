# Found by `edict test --mutate`. Each states what the rules do; check that it is what they should.
Feature: Edges of plain

  Scenario: Plain venue - catches "change from to 1970-01-02" on 1970-01-01
    Given the venue is plain
    And the trade date is 1970-01-01
    And the XYH70 anchor is 10.00
    Then the "anchor" events are
      | instrument | price |
      | XYH70      | 10    |
    # With that change:
    #   10:00:00.000 rejected: XYH70 is not listed on this trade date [unknown-instrument]

  Scenario: Plain venue - catches "narrow to futures" on 1970-01-01
    Given the venue is plain
    And the trade date is 1970-01-01
    And the XYH70-XYM70 anchor is 0.00
    Then the "anchor" events are
      | instrument  | price |
      | XYH70-XYM70 | 0     |
    # With that change:
    #   10:00:00.000 rejected: XYH70-XYM70 is not listed on this trade date [unknown-instrument]

  Scenario: A tick that is given is kept to
    Given the venue is plain
    And "price.tick" is set to 0.25
    And the trade date is 2024-03-09
    When ann bids 5 widgets at 1.25
    Then the order is accepted
    When ann bids 5 widgets at 1.10
    Then the order is refused
