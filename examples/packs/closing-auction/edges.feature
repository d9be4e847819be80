# Found by `edict test --mutate`. Each states what the rules do; check that it is what they should.
Feature: Edges of closing-auction

  Scenario: Closing auction - catches "drop at_close" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    When ann bids 1 KCH27 at 100.00, as B1
    And the trade date turns
    Then the cancellations are
      | time     | id | quantity | reason  | cite       |
      | 18:00:00 | B1 | 1        | expired | Rule 27.11 |
    # With that change:
    #   13:30:00.000 cancelled B1: 1 KCH27: it was for the closing auction alone [auction-over]

  Scenario: Model notice, closing auction - catches "change from to 2027-01-01" on 2027-01-01
    Given the venue is ifus
    And the trade date is 2027-01-01
    When ann cancels X1
    Then the refusals are
      | id | reason        |
      | X1 | no-such-order |
    When the time is 13:29
    Then there are no "phase" events
    # With that change:
    #   13:25:00.000 phase: KC is in its pre-open

  Scenario: Model notice, closing auction - catches "widen to every product" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    And the trade date turns
    Then the "phase" events are
      | time     | instrument | phase    | cite                          |
      | 13:25:00 | KC         | pre-open | Model notice, closing auction |
      | 13:30:00 | KC         | closed   | Model notice, closing auction |
      | 18:00:00 | KC         | open     | Model notice, closing auction |
    # With that change:
    #   13:25:00.000 phase: SB is in its pre-open
    #   13:25:00.000 phase: KC is in its pre-open
    #   13:25:00.000 phase: CC is in its pre-open

  Scenario: Model notice, closing auction - catches "widen to every kind" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    And the KCH27-KCM27 anchor is 0.00
    And the time is 13:26
    Then the "phase" events are
      | time     | instrument | phase    | cite                          |
      | 13:25:00 | KC         | pre-open | Model notice, closing auction |
    # With that change:
    #   13:25:00.000 phase: KC is in its pre-open
    #   13:25:00.000 phase: KCH27-KCM27 is in its pre-open

  Scenario: Model notice, closing auction - catches "change close.report-every to 2min" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    When ann bids 2 KCH27 at 100.00, as B1
    And bob offers 1 KCH27 at 100.00, at the close, as S1
    And the time is 13:31
    Then the "notice" events are
      | time     | instrument | reason    | cite                          |
      | 13:26:00 | KCH27      | imbalance | Model notice, closing auction |
      | 13:27:00 | KCH27      | imbalance | Model notice, closing auction |
      | 13:28:00 | KCH27      | imbalance | Model notice, closing auction |
      | 13:29:00 | KCH27      | imbalance | Model notice, closing auction |
      | 13:30:00 | KCH27      | imbalance | Model notice, closing auction |
    # With that change:
    #   13:26:00.000 notice: KCH27: 1 lots would trade at 100.00, with 1 more to buy [imbalance]
    #   13:28:00.000 notice: KCH27: 1 lots would trade at 100.00, with 1 more to buy [imbalance]
    #   13:30:00.000 notice: KCH27: 1 lots would trade at 100.00, with 1 more to buy [imbalance]

  Scenario: Model notice, closing auction - An at-the-close order waits for the call: catches "drop Order(at_close)" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    When ann bids 1 KCH27 at 100.00, as B1
    Then there are no "delayed" events
    # With that change:
    #   10:00:00.000 delayed B1: held until 13:25:00.000, for 12300 s

  Scenario: Model notice, closing auction - An at-the-close order waits for the call: catches "drop $wait > 0s" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    And the time is 13:26
    When ann bids 1 KCH27 at 100.00, at the close, as B1
    Then the "accepted" events are
      | id | quantity | price  |
      | B1 | 1        | 100.00 |
    # With that change:
    #   13:26:00.000 rejected B1: the rule "closing-auction/An at-the-close order waits for the call" failed: a duration is from zero to a year, and this is -60000000000 ns [rule-failed]

  Scenario: Model notice, closing auction - An at-the-close order waits for the call: catches "change 0 to 1" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    And the time is 13:24
    When 59999 milliseconds pass
    And ann bids 1 KCH27 at 100.00, at the close, as B1
    Then the "delayed" events are
      | id | until    | cite                          |
      | B1 | 13:25:00 | Model notice, closing auction |
    # With that change, that does not happen.

  Scenario: Model notice, closing auction - An imbalance is published: catches "change 0 to 1" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    When ann bids 1 KCH27 at 100.00, as B1
    And ann offers 1 KCH27 at 100.00, at the close, as S1
    And bob bids 1 KCH27 at 100.00, as B2
    And the trade date turns
    Then the "notice" events are
      | time     | instrument | reason    | cite                          | message                                          |
      | 13:26:00 | KCH27      | imbalance | Model notice, closing auction | 1 lots would trade at 100.00, with 1 more to buy |
      | 13:27:00 | KCH27      | imbalance | Model notice, closing auction | 1 lots would trade at 100.00, with 1 more to buy |
      | 13:28:00 | KCH27      | imbalance | Model notice, closing auction | 1 lots would trade at 100.00, with 1 more to buy |
      | 13:29:00 | KCH27      | imbalance | Model notice, closing auction | 1 lots would trade at 100.00, with 1 more to buy |
      | 13:30:00 | KCH27      | imbalance | Model notice, closing auction | 1 lots would trade at 100.00, with 1 more to buy |
    # With that change:
    #   13:26:00.000 notice: KCH27: 1 lots would trade at 100.00, with 1 more to sell [imbalance]
    #   13:27:00.000 notice: KCH27: 1 lots would trade at 100.00, with 1 more to sell [imbalance]
    #   13:28:00.000 notice: KCH27: 1 lots would trade at 100.00, with 1 more to sell [imbalance]

  Scenario: Model notice, closing auction - The auction's price is the settlement: catches "drop name == "closing-auction"" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    When ann bids 1 KCH27 at 100.00, as B1
    And bob offers 1 KCH27 at 100.00, at the close, as S1
    And the time is 13:31
    Then the "settle" events are
      | time     | instrument | price  | cite                          |
      | 13:30:00 | KCH27      | 100.00 | Model notice, closing auction |
    # With that change:
    #   13:26:00.000 settle: KCH27 at 100.00
    #   13:27:00.000 settle: KCH27 at 100.00
    #   13:28:00.000 settle: KCH27 at 100.00

  Scenario: Model notice, closing auction - What is left of an at-the-close order is cancelled: catches "drop earlierPhase == "pre-open"" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    And the KCH27 anchor is 100.00
    When ann bids 1 KCH27 at market, at the close, as B1
    And the KCH27 market is closed
    Then there are no cancellations
    # With that change:
    #   10:00:00.000 cancelled B1: 1 KCH27: it was for the closing auction alone [auction-over]

  Scenario: Model notice, closing auction - What is left of an at-the-close order is cancelled: catches "drop Market(phase == "closed")" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    When ann bids 1 KCH27 at 100.00, at the close, as B1
    And the time is 13:26
    And the KCH27 market is halted
    Then there are no cancellations
    # With that change:
    #   13:26:00.000 cancelled B1: 1 KCH27: it was for the closing auction alone [auction-over]
