# Found by `edict test --mutate`. Each states what the rules do; check that it is what they should.
Feature: Edges of ifus-baseline

  Scenario: Rule 4.26 - catches "change from to 2010-01-04" on 2010-01-01
    Given the venue is ifus
    And the trade date is 2010-01-01
    When ann crosses 2000000 SBH10 at 10.00, as X1
    Then the refusals are
      | id | reason       | cite           |
      | X1 | bad-quantity | Contract terms |
    # With that change:
    #   10:00:00.000 accepted X1: cross 2000000 SBH10 at 10.00 (ann)
    #   10:00:00.000 rfq: 2000000 SBH10

  Scenario: Rule 4.26 - catches "narrow to futures" on 2010-01-01
    Given the venue is ifus
    And the trade date is 2010-01-01
    When ann bids 2000000 SBH10-SBM10 at 0.00, as B1
    Then the refusals are
      | id | reason       | cite           |
      | B1 | bad-quantity | Contract terms |
    # With that change:
    #   10:00:00.000 accepted B1: buy 2000000 SBH10-SBM10 at 0.00 (ann)

  Scenario: Rule 4.26 - catches "change orders.max-quantity to 999999" on 2010-01-01
    Given the venue is ifus
    And the trade date is 2010-01-01
    When ann bids 1000000 SBH10 at 10.00, as B1
    Then the "accepted" events are
      | id | quantity | price |
      | B1 | 1000000  | 10.00 |
    # With that change:
    #   10:00:00.000 rejected B1: quantity must be from 1 to 999999, not 1000000 [bad-quantity]

  Scenario: Rule 4.26(b) - catches "change from to 2010-01-04" on 2010-01-01
    Given the venue is ifus
    And the trade date is 2010-01-01
    When ann bids 1 SBH10 at 10.00, as B1
    And ann amends B1 to 1 lot
    Then the "amended" events are
      | id | quantity | price | cite                               |
      | B1 | 1        | 10.00 | Rule 4.26(b), as usually practised |
    # With that change:
    #   10:00:00.000 amended B1: buy 1 SBH10 at 10.00 (ann)

  Scenario: Rule 4.26(b) - catches "narrow to futures" on 2010-01-01
    Given the venue is ifus
    And the trade date is 2010-01-01
    When ann bids 1 SBH10-SBM10 at 0.00, as B1
    And ann amends B1 to 1 lot
    Then the "amended" events are
      | id | quantity | price | cite                               |
      | B1 | 1        | 0.00  | Rule 4.26(b), as usually practised |
    # With that change:
    #   10:00:00.000 amended B1: buy 1 SBH10-SBM10 at 0.00 (ann)

  Scenario: Rule 27.11(a)(iii); Error Trade Policy 2.B and 2.C - catches "change from to 2010-01-04" on 2010-01-01
    Given the venue is ifus
    And the trade date is 2010-01-01
    When ann offers 1 SBH10 at 10.00, as S1
    And bob bids 1 SBH10 at 10.00, as B1
    And cy bids 1 SBH10 at 10.90, as B2
    Then the refusals are
      | id | reason     | cite                   |
      | B2 | price-band | Error Trade Policy 2.B |
    # With that change:
    #   10:00:00.000 accepted B2: buy 1 SBH10 at 10.90 (cy)

  Scenario: Rule 27.11(a)(v) - catches "change from to 2010-01-04" on 2010-01-01
    Given the venue is ifus
    And the trade date is 2010-01-01
    When ann bids 1 SBH10 at 10.00, on a stop at 10.00, as B1
    Then the refusals are
      | id | reason    | cite                           |
      | B1 | no-anchor | Rule 27.11(a)(v)(B)(c) and (d) |
    # With that change:
    #   10:00:00.000 accepted B1: buy 1 SBH10 at 10.00, stop 10.00 (ann)

  Scenario: Pre-Execution Communications FAQ 8 - catches "change from to 2010-01-04" on 2010-01-01
    Given the venue is ifus
    And the trade date is 2010-01-01
    When ann crosses 1 SBH10 at 10.00, as X1
    Then there are no trades
    # With that change:
    #   10:00:00.000 trade #1: 1 SBH10 at 10.00: X1/buy buys from X1/sell

  Scenario: Rule 4.02 - catches "change from to 2010-01-04" on 2010-01-01
    Given the venue is ifus
    And the trade date is 2010-01-01
    When ann offers 1 SBH10 at 10.00, under arrangement deal, by discretion, as S1
    And bob bids 1 SBH10 at 10.00, under arrangement deal, by pre-execution, as B1
    Then the findings are
      | reason               | ids    | traders  | cite               |
      | cross-order-required | S1, B1 | ann, bob | Rule 4.02(k)(2)(D) |
    # With that change, that does not happen.

  Scenario: Rule 21.02(e) - catches "change from to 2010-01-04" on 2010-01-01
    Given the venue is ifus
    And the trade date is 2010-01-01
    When ann offers 1 SBH10 at 10.00, under arrangement deal, by discretion, as S1
    And bob bids 1 SBH10 at 10.00, under arrangement deal, by price-time, as B1
    Then the findings are
      | reason               | ids    | traders  | cite            | summary_fine |
      | cross-order-required | S1, B1 | ann, bob | Rule 4.02(g)(3) | yes          |
    # With that change:
    #   10:00:00.000 finding: S1 and B1: an order with price or time discretion met the intermediary's other as 2 separate entries; 1 crossing order required in this future [cross-order-required]

  Scenario: Error Trade Policy 4 - catches "change from to 2010-01-04" on 2010-01-01
    Given the venue is ifus
    And the trade date is 2010-01-01
    And the KCH10 anchor is 100.00
    Then the "anchor" events are
      | instrument | price  |
      | KCH10      | 100.00 |
    # With that change:
    #   10:00:00.000 rejected: KCH10 is not listed on this trade date [unknown-instrument]

  Scenario: Error Trade Policy 4 - catches "change from to 2010-01-04" on 2010-01-01
    Given the venue is ifus
    And the trade date is 2010-01-01
    And the CCH10 anchor is 1000
    Then the "anchor" events are
      | instrument | price |
      | CCH10      | 1000  |
    # With that change:
    #   10:00:00.000 rejected: CCH10 is not listed on this trade date [unknown-instrument]

  Scenario: Error Trade Policy 4 - catches "change from to 2010-01-04" on 2010-01-01
    Given the venue is ifus
    And the trade date is 2010-01-01
    And the CTH10 anchor is 100.00
    Then the "anchor" events are
      | instrument | price  |
      | CTH10      | 100.00 |
    # With that change:
    #   10:00:00.000 rejected: CTH10 is not listed on this trade date [unknown-instrument]

  Scenario: Error Trade Policy 4 - catches "change from to 2010-01-04" on 2010-01-01
    Given the venue is ifus
    And the trade date is 2010-01-01
    And the DXH10 anchor is 10.000
    Then the "anchor" events are
      | instrument | price  |
      | DXH10      | 10.000 |
    # With that change:
    #   10:00:00.000 rejected: DXH10 is not listed on this trade date [unknown-instrument]

  Scenario: Error Trade Policy 4 - catches "change from to 2010-01-04" on 2010-01-01
    Given the venue is ifus
    And the trade date is 2010-01-01
    And the MFSH10 anchor is 100.0
    Then the "anchor" events are
      | instrument | price |
      | MFSH10     | 100.0 |
    # With that change:
    #   10:00:00.000 rejected: MFSH10 is not listed on this trade date [unknown-instrument]

  Scenario: Error Trade Policy 4 - catches "change from to 2010-01-04" on 2010-01-01
    Given the venue is ifus
    And the trade date is 2010-01-01
    And the AUDH10 anchor is 100.00
    Then the "anchor" events are
      | instrument | price  |
      | AUDH10     | 100.00 |
    # With that change:
    #   10:00:00.000 rejected: AUDH10 is not listed on this trade date [unknown-instrument]

  Scenario: Error Trade Policy 4 - catches "change from to 2010-01-04" on 2010-01-01
    Given the venue is ifus
    And the trade date is 2010-01-01
    And the HIOH10 anchor is 10.000
    Then the "anchor" events are
      | instrument | price  |
      | HIOH10     | 10.000 |
    # With that change:
    #   10:00:00.000 rejected: HIOH10 is not listed on this trade date [unknown-instrument]

  Scenario: Cotton No. 2 contract terms - catches "change from to 2010-01-04" on 2010-01-01
    Given the venue is ifus
    And the trade date is 2010-01-01
    And CTH10 settles at 100.00
    When ann bids 1 CTH10 at 104.00, as B1
    Then the refusals are
      | id | reason      | cite           |
      | B1 | daily-limit | Contract terms |
    # With that change:
    #   10:00:00.000 rejected B1: buy 1 CTH10 at 104.00 is above the Reasonability Limit, 102.00 (anchor 100.00 + 2.00) [price-band]

  Scenario: Cotton No. 2 contract terms - catches "widen to every product" on 2010-01-01
    Given the venue is ifus
    And the trade date is 2010-01-01
    And SBH10 settles at 100.00
    When ann bids 1 SBH10 at 104.00, as B1
    Then the refusals are
      | id | reason     | cite                   |
      | B1 | price-band | Error Trade Policy 2.B |
    # With that change:
    #   10:00:00.000 rejected B1: buy 1 SBH10 at 104.00 is above the daily limit, 103.00 (settlement 100.00 + 3.00) [daily-limit]

  Scenario: Cotton No. 2 contract terms - catches "widen to every kind" on 2010-01-01
    Given the venue is ifus
    And the trade date is 2010-01-01
    And CTH10-CTM10 settles at 0.00
    When ann offers 1 CTH10-CTM10 on a stop at -3.00, as S1
    Then the "accepted" events are
      | id | quantity | price |
      | S1 | 1        | -3.30 |
    # With that change:
    #   10:00:00.000 accepted S1: sell 1 CTH10-CTM10 at -3.00, stop -3.00 (ann)

  Scenario: Rule 4.02(k)(2)(D) - Pre-executed orders need a cross: catches "drop arranged" on 2010-01-01
    Given the venue is ifus
    And the trade date is 2010-01-01
    When ann bids 1 SBH10 at 10.00, as B1
    And ann offers 1 SBH10 at 10.00, as S1
    Then there are no findings
    # With that change:
    #   10:00:00.000 finding: B1 and S1: orders agreed beforehand traded as 2 separate entries; 1 crossing order required in this future [cross-order-required]

  Scenario: Rule 4.02(k)(2)(D) - A pre-executed option order needs a cross, whatever it meets: catches "drop !arranged" on 2010-01-01
    Given the venue is ifus
    And the trade date is 2010-01-01
    When ann bids 1 SBH10C100 at 10.00, under arrangement deal, by pre-execution, as B1
    And bob offers 1 SBH10C100 at 10.00, under arrangement deal, by price-time, as S1
    Then the findings are
      | reason               | ids    | traders  | cite            |
      | cross-order-required | B1, S1 | ann, bob | Rule 4.02(g)(3) |
    # With that change:
    #   10:00:00.000 finding: B1 and S1: a buy agreed beforehand traded as a separate entry; 1 crossing order required in this option [cross-order-required]

  Scenario: Rule 4.02(g)(2) - Orders under one person's discretion need a cross: catches "drop arranged" on 2010-01-01
    Given the venue is ifus
    And the trade date is 2010-01-01
    When ann offers 1 KCH10-KCM10 at 0.00, as S1
    And ann bids 1 KCH10-KCM10 at 0.00, under arrangement deal, by discretion, as B1
    Then there are no findings
    # With that change:
    #   10:00:00.000 finding: S1 and B1: orders under one person's discretion traded as 2 separate entries; 1 crossing order required in this spread [cross-order-required]

  Scenario: Rule 4.02(g)(3) - An order with price or time discretion needs a cross: catches "drop arranged" on 2010-01-01
    Given the venue is ifus
    And the trade date is 2010-01-01
    When ann bids 1 SBH10 at 10.00, under arrangement deal, by price-time, as B1
    And ann offers 1 SBH10 at 10.00, as S1
    Then there are no findings
    # With that change:
    #   10:00:00.000 finding: B1 and S1: an order with price or time discretion met the intermediary's other as 2 separate entries; 1 crossing order required in this future [cross-order-required]

  Scenario: Rule 4.02(k)(2)(A) - A customer consents to pre-execution communications: catches "drop arranged" on 2010-01-01
    Given the venue is ifus
    And the companies are
      | company |
      | BETA    |
    And the accounts are
      | account | customer_of |
      | FUND    | BETA        |
    And the trade date is 2010-01-01
    When ann offers 1 SBH10 at 10.00, as S1
    And ann bids 1 SBH10 at 10.00, for FUND, as B1
    Then there are no findings
    # With that change:
    #   10:00:00.000 finding: S1 and B1: the customer account FUND has given no consent; consent required beforehand [no-customer-consent]

  Scenario: Rule 4.02(k)(2)(A) - A customer consents to pre-execution communications: catches "drop basis == "pre-execution"" on 2010-01-01
    Given the venue is ifus
    And the companies are
      | company |
      | BETA    |
    And the accounts are
      | account | customer_of |
      | FUND    | BETA        |
    And the trade date is 2010-01-01
    When ann offers 1 SBH10 at 10.00, for FUND, under arrangement deal, by pre-execution, as S1
    And bob bids 1 SBH10 at 10.00, under arrangement deal, by discretion, as B1
    Then the findings are
      | reason               | ids    | traders  | cite            |
      | cross-order-required | S1, B1 | ann, bob | Rule 4.02(g)(2) |
    # With that change:
    #   10:00:00.000 finding: S1 and B1: orders under one person's discretion traded as 2 separate entries; 1 crossing order required in this future [cross-order-required]
    #   10:00:00.000 finding: S1 and B1: the customer account FUND has given no consent; consent required beforehand [no-customer-consent]

  Scenario: Rule 4.02(k)(2)(C) - A party does not improve the market during its cross: catches "drop party" on 2025-09-02
    Given the venue is ifus
    And the accounts are
      | account | owner  |
      | FUND    | estate |
      | MILL    | estate |
    And the trade date is 2025-09-02
    When ann crosses 1 SBZ25 at 10.00, against MILL, as X1
    And bob bids 1 SBZ25 at 10.00, for FUND, as B1
    Then there are no findings
    # With that change:
    #   10:00:00.000 finding: X1 and B1: a buy at 10.00 bettered the market 0 s into the window of X1; no improvement allowed until it ends [improved-during-window]

  Scenario: Rule 4.02(i) - A firm meets its own customer only in a cross: catches "drop side != $side" on 2025-09-02
    Given the venue is ifus
    And the companies are
      | company |
      | ALPHA   |
    And the accounts are
      | account | customer_of | owner |
      | FUND    | ALPHA       | ALPHA |
    And the trade date is 2025-09-02
    When ann bids 1 SBZ25 at 10.00, for FUND, as B1
    And ann offers 1 SBZ25 at 10.00, as S1
    Then there are no findings
    # With that change:
    #   10:00:00.000 finding: B1 and S1: ALPHA's own account FUND traded with its customer FUND as 2 separate entries; 1 crossing order required [against-own-customer]

  Scenario: Rule 4.02(k)(2)(E) - to share an owner with a cross's account is not to be a party to it
    Given the venue is ifus
    And the accounts are
      | account | owner  |
      | FUND    | estate |
      | MILL    | estate |
    And the trade date is 2025-09-02
    When ann crosses 1 SBZ25 at 10.00 against MILL
    And bob requests quotes for 1 SBZ25 for FUND
    Then there are no findings
