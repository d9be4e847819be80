# Found by `edict test --mutate`. Each states what the rules do; check that it is what they should.
Feature: Edges of quoting-obligation

  Scenario: Quoting obligation - catches "drop instrument from by" on 2027-01-04
    Given the venue is ifus
    And the traders are
      | trader | market_maker |
      | ann    | true         |
    And the trade date is 2027-01-04
    When ann bids 1 SBJ27 at 10.00, as B1
    And the SBH27 market is open
    And the trade date turns
    Then the findings are
      | time     | reason             | traders | cite                             |
      | 18:00:00 | quoting-obligation | ann     | Model notice, quoting obligation |
    # With that change:
    #   18:00:00.000 finding: SBJ27: ann was quoting in 0 of 60 samples [quoting-obligation]
    #   18:00:00.000 finding: SBH27: ann was quoting in 0 of 60 samples [quoting-obligation]

  Scenario: Quoting obligation - catches "drop type == "limit"" on 2027-01-04
    Given the venue is ifus
    And the traders are
      | trader | market_maker |
      | ann    | true         |
    And the trade date is 2027-01-04
    When ann offers 1 SBH27 at 10.00, as S1
    And ann bids 10 SBH27 on a stop at 10.01, as B1
    And ann offers 10 SBH27 at 10.00, as S2
    And the trade date turns
    Then the findings are
      | time     | reason             | traders | cite                             |
      | 18:00:00 | quoting-obligation | ann     | Model notice, quoting obligation |
    # With that change, that does not happen.

  Scenario: Quoting obligation - catches "drop quantity >= $lots" on 2027-01-04
    Given the venue is ifus
    And the traders are
      | trader | market_maker |
      | ann    | true         |
    And the trade date is 2027-01-04
    When ann offers 5 SBH27 at 10.00, as S1
    And ann bids 1 SBH27 at 9.99, as B1
    And the trade date turns
    Then the findings are
      | time     | reason             | traders | cite                             |
      | 18:00:00 | quoting-obligation | ann     | Model notice, quoting obligation |
    # With that change, that does not happen.

  Scenario: Quoting obligation - catches "drop trader from by" on 2027-01-04
    Given the venue is ifus
    And the traders are
      | trader | market_maker |
      | ann    | true         |
      | bob    | true         |
    And the trade date is 2027-01-04
    When ann offers 10 SBH27 at 10.00, as S1
    And bob bids 10 SBH27 at 9.99, as B1
    And 1 minute passes
    Then the "variable" events are
      | time     | instrument | reason      | cite                             |
      | 10:01:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:01:00 | SBH27      | samples-due | Model notice, quoting obligation |
    # With that change:
    #   10:01:00.000 variable: samples-due (trader ann, instrument SBH27) is 1
    #   10:01:00.000 variable: samples-due (trader bob, instrument SBH27) is 1
    #   10:01:00.000 variable: samples-met (trader ann, instrument SBH27) is 1

  Scenario: Quoting obligation - catches "drop lasts" on 2027-01-04
    Given the venue is ifus
    And the traders are
      | trader | market_maker |
      | ann    | true         |
    And the trade date is 2027-01-04
    When ann bids 1 SBH27 at 10.00, as B1
    And the trade date turns
    And the trade date turns
    Then the findings are
      | time     | reason             | traders | cite                             | message                            |
      | 18:00:00 | quoting-obligation | ann     | Model notice, quoting obligation | ann was quoting in 0 of 60 samples |
      | 18:00:00 | quoting-obligation | ann     | Model notice, quoting obligation | ann was quoting in 0 of 60 samples |
    And the "variable" events are
      | time     | instrument | reason      | cite                             | message                                          |
      | 10:01:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 1  |
      | 10:02:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 2  |
      | 10:03:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 3  |
      | 10:04:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 4  |
      | 10:05:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 5  |
      | 10:06:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 6  |
      | 10:07:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 7  |
      | 10:08:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 8  |
      | 10:09:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 9  |
      | 10:10:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 10 |
      | 10:11:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 11 |
      | 10:12:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 12 |
      | 10:13:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 13 |
      | 10:14:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 14 |
      | 10:15:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 15 |
      | 10:16:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 16 |
      | 10:17:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 17 |
      | 10:18:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 18 |
      | 10:19:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 19 |
      | 10:20:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 20 |
      | 10:21:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 21 |
      | 10:22:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 22 |
      | 10:23:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 23 |
      | 10:24:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 24 |
      | 10:25:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 25 |
      | 10:26:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 26 |
      | 10:27:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 27 |
      | 10:28:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 28 |
      | 10:29:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 29 |
      | 10:30:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 30 |
      | 10:31:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 31 |
      | 10:32:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 32 |
      | 10:33:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 33 |
      | 10:34:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 34 |
      | 10:35:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 35 |
      | 10:36:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 36 |
      | 10:37:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 37 |
      | 10:38:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 38 |
      | 10:39:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 39 |
      | 10:40:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 40 |
      | 10:41:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 41 |
      | 10:42:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 42 |
      | 10:43:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 43 |
      | 10:44:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 44 |
      | 10:45:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 45 |
      | 10:46:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 46 |
      | 10:47:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 47 |
      | 10:48:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 48 |
      | 10:49:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 49 |
      | 10:50:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 50 |
      | 10:51:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 51 |
      | 10:52:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 52 |
      | 10:53:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 53 |
      | 10:54:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 54 |
      | 10:55:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 55 |
      | 10:56:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 56 |
      | 10:57:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 57 |
      | 10:58:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 58 |
      | 10:59:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 59 |
      | 11:00:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 60 |
      | 10:01:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 1  |
      | 10:02:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 2  |
      | 10:03:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 3  |
      | 10:04:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 4  |
      | 10:05:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 5  |
      | 10:06:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 6  |
      | 10:07:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 7  |
      | 10:08:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 8  |
      | 10:09:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 9  |
      | 10:10:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 10 |
      | 10:11:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 11 |
      | 10:12:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 12 |
      | 10:13:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 13 |
      | 10:14:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 14 |
      | 10:15:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 15 |
      | 10:16:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 16 |
      | 10:17:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 17 |
      | 10:18:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 18 |
      | 10:19:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 19 |
      | 10:20:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 20 |
      | 10:21:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 21 |
      | 10:22:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 22 |
      | 10:23:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 23 |
      | 10:24:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 24 |
      | 10:25:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 25 |
      | 10:26:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 26 |
      | 10:27:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 27 |
      | 10:28:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 28 |
      | 10:29:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 29 |
      | 10:30:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 30 |
      | 10:31:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 31 |
      | 10:32:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 32 |
      | 10:33:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 33 |
      | 10:34:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 34 |
      | 10:35:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 35 |
      | 10:36:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 36 |
      | 10:37:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 37 |
      | 10:38:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 38 |
      | 10:39:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 39 |
      | 10:40:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 40 |
      | 10:41:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 41 |
      | 10:42:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 42 |
      | 10:43:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 43 |
      | 10:44:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 44 |
      | 10:45:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 45 |
      | 10:46:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 46 |
      | 10:47:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 47 |
      | 10:48:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 48 |
      | 10:49:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 49 |
      | 10:50:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 50 |
      | 10:51:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 51 |
      | 10:52:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 52 |
      | 10:53:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 53 |
      | 10:54:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 54 |
      | 10:55:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 55 |
      | 10:56:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 56 |
      | 10:57:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 57 |
      | 10:58:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 58 |
      | 10:59:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 59 |
      | 11:00:00 | SBH27      | samples-due | Model notice, quoting obligation | samples-due (trader ann, instrument SBH27) is 60 |
    # With that change:
    #   10:01:00.000 variable: samples-due (trader ann, instrument SBH27) is 61
    #   10:02:00.000 variable: samples-due (trader ann, instrument SBH27) is 62
    #   10:03:00.000 variable: samples-due (trader ann, instrument SBH27) is 63

  Scenario: Quoting obligation - catches "drop lasts" on 2027-01-04
    Given the venue is ifus
    And the traders are
      | trader | market_maker |
      | ann    | true         |
    And the trade date is 2027-01-04
    When ann bids 5 SBH27 at 10.00, as B1
    And ann offers 5 SBH27 at 10.01, as S1
    And the trade date turns
    And the trade date turns
    Then the findings are
      | time     | reason             | traders | cite                             |
      | 18:00:00 | quoting-obligation | ann     | Model notice, quoting obligation |
    # With that change, that does not happen.

  Scenario: Model notice, quoting obligation - catches "change from to 2027-01-01" on 2027-01-01
    Given the venue is ifus
    And the traders are
      | trader | market_maker |
      | ann    | true         |
    And the trade date is 2027-01-01
    When ann bids 1 SBH27 at 10.00, as B1
    And the trade date turns
    Then there are no findings
    # With that change:
    #   18:00:00.000 finding: SBH27: ann was quoting in 0 of 60 samples [quoting-obligation]

  Scenario: Model notice, quoting obligation - catches "widen to every product" on 2027-01-04
    Given the venue is ifus
    And the traders are
      | trader | market_maker |
      | ann    | true         |
    And the trade date is 2027-01-04
    When ann bids 1 KCH27 at 100.00, as B1
    And the trade date turns
    Then there are no findings
    # With that change:
    #   18:00:00.000 finding: KCH27: ann was quoting in 0 of 60 samples [quoting-obligation]

  Scenario: Model notice, quoting obligation - catches "widen to every kind" on 2027-01-04
    Given the venue is ifus
    And the traders are
      | trader | market_maker |
      | ann    | true         |
    And the trade date is 2027-01-04
    When ann bids 1 SBH27-SBM27 at 0.00, as B1
    And the trade date turns
    Then there are no findings
    # With that change:
    #   18:00:00.000 finding: SBH27-SBM27: ann was quoting in 0 of 60 samples [quoting-obligation]

  Scenario: Model notice, quoting obligation - catches "change quoting.presence to 79%" on 2027-01-04
    Given the venue is ifus
    And the traders are
      | trader | market_maker |
      | ann    | true         |
    And the trade date is 2027-01-04
    When 1 minute passes
    And ann bids 5 SBH27 at 10.00, as B1
    And ann offers 5 SBH27 at 10.01, as S1
    And 2850 seconds pass
    And bob bids 1 SBH27 at 10.01, as B2
    And the trade date turns
    Then the findings are
      | time     | reason             | traders | cite                             |
      | 18:00:00 | quoting-obligation | ann     | Model notice, quoting obligation |
    # With that change, that does not happen.

  Scenario: Model notice, quoting obligation - Each maker is looked at during the hours of its duty: catches "drop phase == "open"" on 2027-01-04
    Given the venue is ifus
    And the traders are
      | trader | market_maker |
      | ann    | true         |
    And the trade date is 2027-01-04
    When ann bids 1 SBH27 at 10.00, as B1
    And the SBH27 market is halted
    And the trade date turns
    Then there are no findings
    # With that change:
    #   18:00:00.000 finding: SBH27: ann was quoting in 0 of 60 samples [quoting-obligation]

  Scenario: Model notice, quoting obligation - A narrow quote of the least size on both sides meets the duty: catches "drop Clock(time > $from, time <= $to)" on 2027-01-04
    Given the venue is ifus
    And the traders are
      | trader | market_maker |
      | ann    | true         |
    And the trade date is 2027-01-04
    When ann bids 5 SBH27 at 10.00, as B1
    And ann offers 5 SBH27 at 10.01, as S1
    And the time is 11:01
    Then the "variable" events are
      | time     | instrument | reason      | cite                             |
      | 10:01:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:01:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:02:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:02:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:03:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:03:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:04:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:04:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:05:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:05:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:06:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:06:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:07:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:07:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:08:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:08:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:09:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:09:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:10:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:10:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:11:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:11:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:12:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:12:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:13:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:13:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:14:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:14:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:15:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:15:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:16:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:16:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:17:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:17:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:18:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:18:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:19:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:19:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:20:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:20:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:21:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:21:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:22:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:22:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:23:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:23:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:24:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:24:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:25:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:25:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:26:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:26:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:27:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:27:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:28:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:28:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:29:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:29:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:30:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:30:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:31:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:31:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:32:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:32:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:33:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:33:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:34:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:34:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:35:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:35:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:36:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:36:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:37:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:37:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:38:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:38:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:39:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:39:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:40:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:40:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:41:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:41:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:42:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:42:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:43:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:43:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:44:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:44:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:45:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:45:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:46:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:46:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:47:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:47:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:48:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:48:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:49:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:49:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:50:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:50:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:51:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:51:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:52:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:52:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:53:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:53:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:54:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:54:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:55:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:55:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:56:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:56:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:57:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:57:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:58:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:58:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:59:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:59:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 11:00:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 11:00:00 | SBH27      | samples-met | Model notice, quoting obligation |
    # With that change:
    #   10:01:00.000 variable: samples-due (trader ann, instrument SBH27) is 1
    #   10:01:00.000 variable: samples-met (trader ann, instrument SBH27) is 1
    #   10:02:00.000 variable: samples-due (trader ann, instrument SBH27) is 2

  Scenario: Model notice, quoting obligation - A narrow quote of the least size on both sides meets the duty: catches "drop time > $from" on 2027-01-04
    Given the venue is ifus
    And the traders are
      | trader | market_maker |
      | ann    | true         |
    And the trade date is 2027-01-04
    And the trade date turns
    When ann bids 5 SBH27 at 10.00, as B1
    And ann offers 5 SBH27 at 10.01, as S1
    And the trade date turns
    Then the "variable" events are
      | time     | instrument | reason      | cite                             |
      | 10:01:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:01:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:02:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:02:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:03:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:03:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:04:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:04:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:05:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:05:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:06:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:06:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:07:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:07:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:08:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:08:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:09:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:09:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:10:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:10:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:11:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:11:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:12:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:12:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:13:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:13:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:14:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:14:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:15:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:15:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:16:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:16:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:17:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:17:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:18:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:18:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:19:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:19:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:20:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:20:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:21:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:21:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:22:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:22:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:23:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:23:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:24:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:24:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:25:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:25:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:26:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:26:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:27:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:27:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:28:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:28:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:29:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:29:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:30:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:30:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:31:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:31:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:32:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:32:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:33:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:33:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:34:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:34:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:35:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:35:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:36:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:36:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:37:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:37:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:38:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:38:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:39:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:39:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:40:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:40:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:41:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:41:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:42:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:42:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:43:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:43:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:44:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:44:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:45:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:45:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:46:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:46:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:47:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:47:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:48:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:48:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:49:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:49:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:50:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:50:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:51:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:51:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:52:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:52:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:53:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:53:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:54:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:54:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:55:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:55:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:56:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:56:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:57:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:57:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:58:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:58:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 10:59:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 10:59:00 | SBH27      | samples-met | Model notice, quoting obligation |
      | 11:00:00 | SBH27      | samples-due | Model notice, quoting obligation |
      | 11:00:00 | SBH27      | samples-met | Model notice, quoting obligation |
    # With that change:
    #   00:00:00.000 variable: samples-met (trader ann, instrument SBH27) is 1
    #   00:01:00.000 variable: samples-met (trader ann, instrument SBH27) is 2
    #   00:02:00.000 variable: samples-met (trader ann, instrument SBH27) is 3

  Scenario: Model notice, quoting obligation - A narrow quote of the least size on both sides meets the duty: catches "drop Market(phase == "open")" on 2027-01-04
    Given the venue is ifus
    And the traders are
      | trader | market_maker |
      | ann    | true         |
    And the trade date is 2027-01-04
    When ann bids 5 SBH27 at 10.00, as B1
    And ann offers 5 SBH27 at 10.01, as S1
    And the SBH27 market is halted
    And 1 minute passes
    Then there are no "variable" events
    # With that change:
    #   10:01:00.000 variable: samples-met (trader ann, instrument SBH27) is 1
