# Found by `edict test --mutate`. Each states what the rules do; check that it is what they should.
Feature: Edges of likely-arranged

  Scenario: A lead for review; no clause is breached - catches "change from to 2018-07-18" on 2018-07-17
    Given the venue is ifus
    And the trade date is 2018-07-17
    When ann bids 1 SBU18 at 10.00, as B1
    And bob offers 10 SBU18 at 10.00, as S1
    And ann bids 1 SBU18 at 10.00, as B2
    And ann bids 1 SBU18 at 10.00, as B3
    Then the findings are
      | reason          | ids    | traders  | cite                                     |
      | likely-arranged | B3, S1 | ann, bob | A lead for review; no clause is breached |
    # With that change, that does not happen.

  Scenario: A lead for review; no clause is breached - catches "narrow to futures" on 2018-07-17
    Given the venue is ifus
    And the trade date is 2018-07-17
    When ann offers 10 SBU18-SBZ18 at 0.00, as S1
    And bob bids 1 SBU18-SBZ18 at 0.00, as B1
    And bob bids 1 SBU18-SBZ18 at 0.00, as B2
    And bob bids 1 SBU18-SBZ18 at 0.00, as B3
    Then the findings are
      | reason          | ids    | traders  | cite                                     |
      | likely-arranged | B3, S1 | bob, ann | A lead for review; no clause is breached |
    # With that change, that does not happen.

  Scenario: A lead for review; no clause is breached - Two traders meet inside the exposure time: catches "drop type == "trade"" on 2018-07-17
    Given the venue is ifus
    And the trade date is 2018-07-17
    When ann bids 5 SBU18 at 10.00, as B1
    And bob offers 10 SBU18 at 10.00, as S1
    And cy crosses 5 SBU18 at 10.00, as X1
    And bob offers 1 SBU18 at 10.00, as S2
    And 5 seconds pass
    And ann bids 1 SBU18 at 10.00, as B2
    And bob offers 1 SBU18 at 10.00, as S3
    And ann bids 1 SBU18 at 10.00, as B3
    Then there are no findings
    # With that change:
    #   10:00:05.000 finding: B3 and S3: a lead for review, and no breach: bob and ann have met 3 times within 5 s of the resting order's entry [likely-arranged]

  Scenario: A lead for review; no clause is breached - Two traders meet inside the exposure time: catches "drop !cross" on 2025-09-02
    Given the venue is ifus
    And the trade date is 2025-09-02
    When ann crosses 1 SBZ25 at 1000, as X1
    And 1 millisecond passes
    And bob offers 1 SBZ25 at 1, as S1
    And 2 seconds pass
    Then there are no "variable" events
    # With that change:
    #   10:00:02.000 variable: quick-meetings (trader ann, counterparty bob, product SB) is 1
    #   10:00:02.000 variable: quick-meetings (trader bob, counterparty ann, product SB) is 1

  Scenario: A lead for review; no clause is breached - Two traders meet inside the exposure time: catches "drop trader != $taker" on 2018-07-17
    Given the venue is ifus
    And the trade date is 2018-07-17
    When ann bids 1 SBU18 at 10.00, as B1
    And ann offers 1 SBU18 at 10.00, as S1
    Then there are no "variable" events
    # With that change:
    #   10:00:00.000 variable: quick-meetings (trader ann, counterparty ann, product SB) is 1

  Scenario: A lead for review; no clause is breached - Two traders who keep meeting inside the exposure time are a lead: catches "change 1 to 2" on 2018-07-17
    Given the venue is ifus
    And the trade date is 2018-07-17
    When ann offers 1 SBU18 at 10.00, as S1
    And bob bids 1 SBU18 at 10.00, as B1
    And ann bids 1 SBU18 at 10.00, as B2
    And bob offers 1 SBU18 at 10.00, as S2
    And ann bids 1 SBU18 at 10.00, as B3
    And bob offers 1 SBU18 at 10.00, as S3
    Then the findings are
      | reason          | ids    | traders  | cite                                     | message                                                                                                |
      | likely-arranged | S3, B3 | bob, ann | A lead for review; no clause is breached | a lead for review, and no breach: ann and bob have met 3 times within 5 s of the resting order's entry |
    # With that change:
    #   10:00:00.000 finding: S3 and B3: a lead for review, and no breach: ann and bob have met 4 times within 5 s of the resting order's entry [likely-arranged]

  Scenario: A lead for review; no clause is breached - Two traders who keep meeting inside the exposure time are a lead: catches "drop variables.clear" on 2018-07-17
    Given the venue is ifus
    And the trade date is 2018-07-17
    When ann bids 1 SBU18 at 10.00, as B1
    And bob offers 1 SBU18 at 10.00, as S1
    And bob offers 1 SBU18 at 10.00, as S2
    And ann bids 10 SBU18 at 10.00, as B2
    And bob offers 1 SBU18 at 10.00, as S3
    And bob offers 1 SBU18 at 10.00, as S4
    Then the findings are
      | reason          | ids    | traders  | cite                                     |
      | likely-arranged | S3, B2 | bob, ann | A lead for review; no clause is breached |
    # With that change:
    #   10:00:00.000 finding: S4 and B2: a lead for review, and no breach: ann and bob have met 3 times within 5 s of the resting order's entry [likely-arranged]

  Scenario Outline: <what> is no meeting, when <enough> would be a lead
    Given the venue is ifus
    And "likely-arranged.meetings" is set to <enough>
    And the trade date is 2025-09-02
    When <first>
    And <second>
    And <third>
    And <fourth>
    Then there is a trade of 5 at 26.50
    And there are no findings
    And there are no "variable" events

    Examples:
      | what       | enough | first                           | second                    | third                       | fourth                   |
      | An opening | 1      | the SBH26 market is in pre-open | ann bids 5 SBH26 at 26.50 | bob offers 5 SBH26 at 26.50 | the SBH26 market is open |
      | An opening | 3      | the SBH26 market is in pre-open | ann bids 5 SBH26 at 26.50 | bob offers 5 SBH26 at 26.50 | the SBH26 market is open |
      | A cross    | 1      | ann crosses 5 SBH26 at 26.50    | 1 second passes           | bob offers 5 SBH26 at 26.50 | 1 second passes          |

  Scenario: A trader who meets their own order is no lead
    Given the venue is ifus
    And "likely-arranged.meetings" is set to 1
    And the trade date is 2025-09-02
    When ann bids 5 SBH26 at 26.50
    And ann offers 5 SBH26 at 26.50
    Then there are no findings

  Scenario: There are no leads before the pack's date
    Given the venue is ifus
    And "likely-arranged.meetings" is set to 1
    And "crossing.exposure" is set to 2s
    And the trade date is 2018-07-16
    When ann bids 5 SBH19 at 26.50
    And bob offers 5 SBH19 at 26.50
    Then there are no findings

  Scenario: A cross that takes a new order is no lead
    Given the venue is ifus
    And "likely-arranged.meetings" is set to 1
    And the trade date is 2025-09-02
    When ann crosses 5 SBH26 at 26.50
    And 1 second passes
    And bob offers 5 SBH26 at 26.48
    And 1 second passes
    Then there is a trade of 5 at 26.48
    And there are no findings
