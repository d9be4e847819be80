# Found by `edict test --mutate`. Each states what the rules do; check that it is what they should.
Feature: Edges of cme-globex

  Scenario: Globex order types - catches "change from to 2009-01-02" on 2009-01-01
    Given the venue is cme
    And the trade date is 2009-01-01
    When ann bids 1 ESH09 at market, as B1
    Then the refusals are
      | id | reason    | cite                                       |
      | B1 | no-anchor | Globex order types, market with protection |
    # With that change:
    #   10:00:00.000 accepted B1: buy 1 ESH09 at market (ann)
    #   10:00:00.000 cancelled B1: 1 ESH09: the book has nothing more [market-remainder]

  Scenario: Globex order types - catches "narrow to futures" on 2009-01-01
    Given the venue is cme
    And the trade date is 2009-01-01
    When ann bids 1 ESH09-ESM09 at market, as B1
    Then the refusals are
      | id | reason    | cite                                       |
      | B1 | no-anchor | Globex order types, market with protection |
    # With that change:
    #   10:00:00.000 accepted B1: buy 1 ESH09-ESM09 at market (ann)
    #   10:00:00.000 cancelled B1: 1 ESH09-ESM09: the book has nothing more [market-remainder]

  Scenario: Globex self-match prevention - catches "change from to 2009-01-02" on 2009-01-01
    Given the venue is cme
    And the traders are
      | trader | stp_level |
      | ann    | company   |
    And the trade date is 2009-01-01
    When ann bids 1 ESH09 at 1000.00, as B1
    And ann offers 1 ESH09 at 1000.00, as S1
    Then there are no trades
    And the cancellations are
      | id | quantity | reason     | cite                         |
      | B1 | 1        | self-trade | Globex self-match prevention |
    # With that change:
    #   10:00:00.000 trade #1: 1 ESH09 at 1000.00: B1 buys from S1

  Scenario: Globex self-match prevention - catches "narrow to futures" on 2009-01-01
    Given the venue is cme
    And the traders are
      | trader | group | stp_level |
      | ann    | DESK  | group     |
    And the trade date is 2009-01-01
    When ann offers 1 ESH09-ESM09 at 0.00, as S1
    And ann bids 1 ESH09-ESM09 at 0.00, as B1
    Then there are no trades
    And the cancellations are
      | id | quantity | reason     | cite                         |
      | S1 | 1        | self-trade | Globex self-match prevention |
    # With that change:
    #   10:00:00.000 trade #1: 1 ESH09-ESM09 at 0.00: B1 buys from S1

  Scenario: Globex G-Cross - catches "change from to 2009-01-02" on 2009-01-01
    Given the venue is cme
    And the trade date is 2009-01-01
    When ann offers 1 ESH09 at 1000.00, under arrangement deal, by discretion, as S1
    And bob bids 1 ESH09 at 1000.00, under arrangement deal, by pre-execution, as B1
    Then the findings are
      | reason         | ids    | traders  | cite           |
      | short-exposure | S1, B1 | ann, bob | Globex G-Cross |
    # With that change, that does not happen.

  Scenario: Globex G-Cross - catches "narrow to futures" on 2009-01-01
    Given the venue is cme
    And the trade date is 2009-01-01
    When ann crosses 1 ESH09-ESM09 at 0.00, as X1
    Then there are no trades
    # With that change:
    #   10:00:00.000 trade #1: 1 ESH09-ESM09 at 0.00: X1/buy buys from X1/sell

  Scenario: ES contract terms, 2009 - catches "widen to every product" on 2009-01-01
    Given the venue is cme
    And the trade date is 2009-01-01
    When ann bids 3000 GEH09 at 10.000, as B1
    Then the "accepted" events are
      | id | quantity | price  |
      | B1 | 3000     | 10.000 |
    # With that change:
    #   10:00:00.000 rejected B1: quantity must be from 1 to 2000, not 3000 [bad-quantity]

  Scenario: ES contract terms, 2009 - catches "change price.no-cancellation-range to 6.25" on 2009-01-01
    Given the venue is cme
    And the trade date is 2009-01-01
    And the ESH09 anchor is 1000.00
    When ann bids 100 ESH09 at 1000.00, showing 1, as B1
    And bob offers 10 ESH09 at 1000.00, as S1
    And ann alleges that trade 2 is an error
    Then the "verdict" events are
      | instrument | reason | quantity | price   | cite                 | message                                                                                     |
      | ESH09      | stands | 1        | 1000.00 | Globex no-bust range | trade 2 at 1000.00 is 0.00 from its anchor, 1000.00, within the range of 6.00, so it stands |
    # With that change:
    #   10:00:00.000 verdict #2: trade 2 at 1000.00 is 0.00 from its anchor, 1000.00, within the range of 6.25, so it stands

  Scenario: Globex matching algorithms, pro rata - catches "widen to every product" on 2009-01-01
    Given the venue is cme
    And the trade date is 2009-01-01
    When ann offers 1 ESH09 at 1000.00, as S1
    And bob offers 5 ESH09 at 1000.00, as S2
    And cy bids 5 ESH09 at 1000.00, as B1
    Then the trades are
      | buyer | seller | quantity | price   |
      | cy    | ann    | 1        | 1000.00 |
      | cy    | bob    | 4        | 1000.00 |
    # With that change:
    #   10:00:00.000 trade #1: 4 ESH09 at 1000.00: B1 buys from S2
    #   10:00:00.000 trade #2: 1 ESH09 at 1000.00: B1 buys from S1

  Scenario: Globex matching algorithms, pro rata - catches "change price.tick to 0.010" on 2009-01-01
    Given the venue is cme
    And the trade date is 2009-01-01
    When ann bids 1 GEH09 on a stop at 10.000, as B1
    Then the "accepted" events are
      | id | quantity | price  |
      | B1 | 1        | 10.025 |
    # With that change:
    #   10:00:00.000 rejected B1: a stop at 10.000 would get the limit 10.025, which is not a valid price [bad-price]

  Scenario: Globex matching algorithms, pro rata - catches "change price.reasonability-limit to 0.105" on 2009-01-01
    Given the venue is cme
    And the trade date is 2009-01-01
    And the GEH09 anchor is 10.000
    When ann bids 1 GEH09 at 10.105, as B1
    Then the refusals are
      | id | reason     | cite                 |
      | B1 | price-band | Globex price banding |
    # With that change:
    #   10:00:00.000 accepted B1: buy 1 GEH09 at 10.105 (ann)

  Scenario: Globex matching algorithms, pro rata - catches "change price.reasonability-limit to 0.095" on 2009-01-01
    Given the venue is cme
    And the trade date is 2009-01-01
    And the GEH09 anchor is 10.000
    When ann bids 1 GEH09 at 10.100, as B1
    Then the "accepted" events are
      | id | quantity | price  |
      | B1 | 1        | 10.100 |
    # With that change:
    #   10:00:00.000 rejected B1: buy 1 GEH09 at 10.100 is above the price band, 10.095 (anchor 10.000 + 0.095) [price-band]

  Scenario: Globex matching algorithms, pro rata - catches "change price.no-cancellation-range to 0.055" on 2009-01-01
    Given the venue is cme
    And the trade date is 2009-01-01
    And the GEH09 anchor is 10.000
    When ann bids 1 GEH09 at 10.055, as B1
    And bob offers 1 GEH09 at market, as S1
    And ann alleges that trade 1 is an error
    Then the "verdict" events are
      | instrument | reason     | quantity | price  | cite                 |
      | GEH09      | reviewable | 1        | 10.055 | Globex no-bust range |
    # With that change:
    #   10:00:00.000 verdict #1: trade 1 at 10.055 is 0.055 from its anchor, 10.000, within the range of 0.055, so it stands

  Scenario: Globex matching algorithms, pro rata - catches "change price.no-cancellation-range to 0.045" on 2009-01-01
    Given the venue is cme
    And the trade date is 2009-01-01
    And the GEH09 anchor is 10.000
    When ann bids 1 GEH09 at 10.000, as B1
    And bob offers 1 GEH09 at market, as S1
    And ann alleges that trade 1 is an error
    Then the "verdict" events are
      | instrument | reason | quantity | price  | cite                 | message                                                                                     |
      | GEH09      | stands | 1        | 10.000 | Globex no-bust range | trade 1 at 10.000 is 0.000 from its anchor, 10.000, within the range of 0.050, so it stands |
    # With that change:
    #   10:00:00.000 verdict #1: trade 1 at 10.000 is 0.000 from its anchor, 10.000, within the range of 0.045, so it stands

  Scenario: Globex matching algorithms, pro rata - catches "change allocation.least-share to 3" on 2009-01-01
    Given the venue is cme
    And the trade date is 2009-01-01
    When ann offers 50 GEH09 at 10.000, as S1
    And bob offers 100 GEH09 at 10.000, as S2
    And cy offers 2 GEH09 at 9.995, as S3
    And bob bids 10 GEH09 at 10.000, as B1
    Then the trades are
      | buyer | seller | quantity | price  |
      | bob   | cy     | 2        | 9.995  |
      | bob   | ann    | 2        | 10.000 |
      | bob   | bob    | 5        | 10.000 |
      | bob   | ann    | 1        | 10.000 |
    # With that change:
    #   10:00:00.000 trade #1: 2 GEH09 at 9.995: B1 buys from S3
    #   10:00:00.000 trade #2: 5 GEH09 at 10.000: B1 buys from S2
    #   10:00:00.000 trade #3: 3 GEH09 at 10.000: B1 buys from S1

  Scenario: Globex order types, stop with protection - A stop's limit is its trigger plus the protection: catches "drop Request(type == "stop")" on 2009-01-01
    Given the venue is cme
    And the trade date is 2009-01-01
    When ann offers 1 ESH09 at 1000.00, on a stop at 1010.00, as S1
    Then the "accepted" events are
      | id | quantity | price   |
      | S1 | 1        | 1000.00 |
    # With that change:
    #   10:00:00.000 rejected S1: the limit is 10.00 from the stop price, and may be at most 3.00 [stop-range]

  Scenario: Globex price banding - Limit orders keep within the price band: catches "drop Request(type == "limit", step != "rfq")" on 2009-01-01
    Given the venue is cme
    And the trade date is 2009-01-01
    When ann bids 1 ESH09 at 1000.00, as B1
    And bob bids 1 ESH09 at 987.50, as B2
    And ann offers 1 ESH09 at market, as S1
    And ann offers 1 ESH09 at market, as S2
    Then the trades are
      | buyer | seller | quantity | price   |
      | ann   | ann    | 1        | 1000.00 |
      | bob   | ann    | 1        | 987.50  |
    # With that change:
    #   10:00:00.000 cancelled S2: sell 1 ESH09 at 984.50 is below the price band, 988.00 (anchor 1000.00 - 12.00) [price-band]

  Scenario: Globex self-match prevention - A trader may choose which order is cancelled: catches "drop the rule" on 2009-01-01
    Given the venue is cme
    And the traders are
      | trader | stp_action  | stp_level |
      | ann    | reject-both | company   |
    And the trade date is 2009-01-01
    When ann bids 1 ESH09 at 1000.00, as B1
    And ann offers 1 ESH09 at 1000.00, as S1
    Then the cancellations are
      | id | quantity | reason     | cite                         |
      | B1 | 1        | self-trade | Globex self-match prevention |
      | S1 | 1        | self-trade | Globex self-match prevention |
    # With that change:
    #   10:00:00.000 cancelled S1: 1 ESH09: it would have traded with B1, which has the same owner [self-trade]

  Scenario: Globex G-Cross - The second of two arranged futures orders waits: catches "drop Instrument(kind != "option")" on 2009-01-01
    Given the venue is cme
    And the trade date is 2009-01-01
    When ann bids 1 GEH09C100 at 10.000, under arrangement deal, by discretion, as B1
    And bob offers 1 GEH09C100 at 10.000, under arrangement deal, by pre-execution, as S1
    Then there are no findings
    # With that change:
    #   10:00:00.000 finding: B1 and S1: exposed for 0 s; 5 s required [short-exposure]

  Scenario: Globex G-Cross - The second of two arranged futures orders waits: catches "drop arranged" on 2009-01-01
    Given the venue is cme
    And the trade date is 2009-01-01
    When ann bids 1 ESH09 at 1000.00, as B1
    And ann offers 1 ESH09 at market, as S1
    Then there are no findings
    # With that change:
    #   10:00:00.000 finding: B1 and S1: exposed for 0 s; 5 s required [short-exposure]
