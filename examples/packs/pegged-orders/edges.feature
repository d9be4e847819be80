# Found by `edict test --mutate`. Each states what the rules do; check that it is what they should.
Feature: Edges of pegged-orders

  Scenario: Pegged orders - catches "drop side == "buy"" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    When ann offers 1 SBH27 at 10.00, as S1
    And bob bids 1 SBH27 at 10.00, pegged, as B1
    Then there are no trades
    And the refusals are
      | id | reason | cite                        |
      | B1 | no-peg | Model notice, pegged orders |
    # With that change:
    #   10:00:00.000 accepted B1: buy 1 SBH27 at 10.00, pegged true (bob)
    #   10:00:00.000 trade #1: 1 SBH27 at 10.00: B1 buys from S1

  Scenario: Pegged orders - catches "drop type == "limit"" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    And the SBH27 anchor is 10.00
    When ann bids 1 SBH27 on a stop at 10.01, as B1
    And ann bids 1 SBH27 at 10.01, pegged, as B2
    Then the refusals are
      | id | reason | cite                        |
      | B2 | no-peg | Model notice, pegged orders |
    # With that change:
    #   10:00:00.000 accepted B2: buy 1 SBH27 at 10.21, pegged true (ann)

  Scenario: Pegged orders - catches "drop !cross" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    When ann crosses 1 SBH27 at 10.00, as X1
    And ann bids 1 SBH27 at 10.00, pegged, as B1
    Then the refusals are
      | id | reason | cite                        |
      | B1 | no-peg | Model notice, pegged orders |
    # With that change:
    #   10:00:00.000 accepted B1: buy 1 SBH27 at 10.00, pegged true (ann)
    #   10:00:00.000 finding: X1 and B1: a buy at 10.00 bettered the market 0 s into the window of X1; no improvement allowed until it ends [improved-during-window]

  Scenario: Pegged orders - catches "drop instrument from by" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    When ann bids 1 SBH27 at 10.00, as B1
    And bob bids 1 SBM27 at 10.00, pegged, as B2
    Then the refusals are
      | id | reason | cite                        |
      | B2 | no-peg | Model notice, pegged orders |
    # With that change:
    #   10:00:00.000 accepted B2: buy 1 SBM27 at 10.00, pegged true (bob)

  Scenario: Pegged orders - catches "drop type == "limit"" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    When ann bids 1 SBH27 at 10.00, as B1
    And bob offers 1 SBH27 at 9.99, on a stop at 9.99, as S1
    And cy offers 1 SBH27 at 10.00, pegged, as S2
    Then there are no trades
    And the refusals are
      | id | reason | cite                        |
      | S2 | no-peg | Model notice, pegged orders |
    # With that change:
    #   10:00:00.000 accepted S2: sell 1 SBH27 at 9.99, pegged true (cy)
    #   10:00:00.000 trade #1: 1 SBH27 at 10.00: B1 buys from S2

  Scenario: Pegged orders - catches "drop !cross" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    When ann crosses 1 SBH27 at 10.00, as X1
    And ann offers 1 SBH27 at market, pegged, as S1
    Then the refusals are
      | id | reason    | cite               |
      | S1 | no-anchor | Rule 27.11(a)(iii) |
    # With that change:
    #   10:00:00.000 accepted S1: sell 1 SBH27 at 10.00, pegged true (ann)
    #   10:00:00.000 finding: X1 and S1: a sell at 10.00 bettered the market 0 s into the window of X1; no improvement allowed until it ends [improved-during-window]

  Scenario: Pegged orders - catches "drop instrument from by" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    When ann offers 1 SBH27 at 10.00, as S1
    And ann offers 1 SBJ27 at 10.00, pegged, as S2
    Then the refusals are
      | id | reason | cite                        |
      | S2 | no-peg | Model notice, pegged orders |
    # With that change:
    #   10:00:00.000 accepted S2: sell 1 SBJ27 at 10.00, pegged true (ann)

  Scenario: Model notice, pegged orders - catches "change from to 2027-01-01" on 2027-01-01
    Given the venue is ifus
    And the trade date is 2027-01-01
    When ann bids 1 SBH27 at 10.00, pegged, as B1
    Then the "accepted" events are
      | id | quantity | price |
      | B1 | 1        | 10.00 |
    # With that change:
    #   10:00:00.000 rejected B1: a pegged order needs another order on its side, and no stop price [no-peg]

  Scenario: Model notice, pegged orders - catches "widen to every product" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    When ann bids 1 KCH27 at 100.00, pegged, as B1
    Then the "accepted" events are
      | id | quantity | price  |
      | B1 | 1        | 100.00 |
    # With that change:
    #   10:00:00.000 rejected B1: a pegged order needs another order on its side, and no stop price [no-peg]

  Scenario: Model notice, pegged orders - catches "widen to every kind" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    When ann bids 1 SBH27-SBM27 at 0.00, pegged, as B1
    Then the "accepted" events are
      | id | quantity | price |
      | B1 | 1        | 0.00  |
    # With that change:
    #   10:00:00.000 rejected B1: a pegged order needs another order on its side, and no stop price [no-peg]

  Scenario: Model notice, pegged orders - A pegged order joins the best price on its side: catches "drop "amend"" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    When ann bids 1 SBH27 at 10.00, as B1
    And bob bids 1 SBH27 at 10.00, pegged, as B2
    And bob amends B2 to 9.99
    Then the "amended" events are
      | id | quantity | price |
      | B2 | 1        | 10.00 |
    # With that change:
    #   10:00:00.000 amended B2: buy 1 SBH27 at 9.99, pegged true (bob)
    #   10:00:00.000 amended B2: buy 1 SBH27 at 10.00, pegged true (bob)

  Scenario: Model notice, pegged orders - A pegged order joins the best price on its side: catches "drop $side == "buy"" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    When ann bids 1 SBH27 at 10.00, as B1
    And bob offers 1 SBH27 at 10.30, on a stop at 10.30, pegged, as S1
    Then the refusals are
      | id | reason     | cite                           |
      | S1 | stop-price | Rule 27.11(a)(v)(B)(d) and (e) |
    # With that change:
    #   10:00:00.000 rejected S1: the limit is 0.30 from the stop price, and may be at most 0.20 [stop-range]

  Scenario: Model notice, pegged orders - A pegged order joins the best price on its side: catches "drop $side == "sell"" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    When ann offers 1 SBH27 at 10.00, as S1
    And bob bids 1 SBH27 at 9.90, on a stop at 10.00, pegged, as B1
    Then the refusals are
      | id | reason          | cite                           |
      | B1 | stop-limit-side | Rule 27.11(a)(v)(B)(d) and (e) |
    # With that change:
    #   10:00:00.000 rejected B1: the stop price 10.00 is not above the best offer, 10.00 [stop-price]

  Scenario: Model notice, pegged orders - It needs such a price, and is no stop: catches "drop Request(step == "new")" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    When ann crosses 1 SBH27 at 10.00, pegged, as X1
    Then the "accepted" events are
      | id | quantity | price |
      | X1 | 1        | 10.00 |
    And the "rfq" events are
      | instrument | quantity |
      | SBH27      | 1        |
    # With that change:
    #   10:00:00.000 rejected X1: a pegged order needs another order on its side, and no stop price [no-peg]

  Scenario: Model notice, pegged orders - It needs such a price, and is no stop: catches "drop side == "buy"" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    When ann offers 1 SBH27 at 10.00, as S1
    And ann offers 1 SBH27 at 10.00, pegged, as S2
    Then the "accepted" events are
      | id | quantity | price |
      | S1 | 1        | 10.00 |
      | S2 | 1        | 10.00 |
    # With that change:
    #   10:00:00.000 rejected S2: a pegged order needs another order on its side, and no stop price [no-peg]

  Scenario: Model notice, pegged orders - It follows that price: catches "drop side == "sell"" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    When ann bids 1 SBH27 at 10.00, as B1
    And bob offers 1 SBH27 at 10.02, as S1
    And ann bids 1 SBH27 at 10.00, pegged, as B2
    And cy bids 1 SBH27 at 10.01, as B3
    Then the "amended" events are
      | id | quantity | price |
      | B2 | 1        | 10.01 |
    # With that change:
    #   10:00:00.000 finding: SBH27: rules disagree: "pegged-orders/It follows that price" says orders move to 10.02, and "pegged-orders/It follows that price" says orders move to 10.01 [rule-failed]

  Scenario: Model notice, pegged orders - It goes when nothing is left to follow: catches "drop side == "buy"" on 2027-01-04
    Given the venue is ifus
    And the trade date is 2027-01-04
    When ann offers 1 SBH27 at 10.00, as S1
    And ann offers 1 SBH27 at 10.00, pegged, as S2
    Then there are no cancellations
    # With that change:
    #   10:00:00.000 cancelled S2: 1 SBH27: no other order is left on its side [no-peg]
