Feature: Submission 19-119 - Passive Order Protection
  The dates are as filed. The CFTC stayed the submission, and we found no record that it went live.

  Background:
    Given the venue is ifus
    And the trade date is 2019-02-25

  Scenario: Rule 4.26(c) - the filing's example
    When A bids 5 AUDH19 at 1330.00
    And B sells 5 AUDH19 at 1330.00
    Then B's order is held until 10:00:00.003 under "Rule 4.26(c)"
    When 2 milliseconds pass
    And A cancels the order
    Then A's order is cancelled as requested
    And the AUDH19 book is empty
    When 1 millisecond passes
    Then there are no trades
    And the AUDH19 book is
      | price   | offer |
      | 1330.00 | 5     |
    When C buys 5 AUDH19 at 1330.00
    Then C's order is held until 10:00:00.006

  Scenario: Rule 4.26(c) - the trade is made when the delay ends
    When ann bids 5 HIOH19 at 15.900
    And bob sells 5 HIOH19 at 15.900
    And 2.999999 milliseconds pass
    Then there are no trades
    And the HIOH19 book is
      | bid | price  |
      | 5   | 15.900 |
    When 1 nanosecond passes
    Then the trades are
      | time         | buyer | seller |
      | 10:00:00.003 | ann   | bob    |

  Scenario: Rule 4.26(c) - a resting order can be modified during the delay
    When ann bids 5 AUDH19 at 1330.00
    And bob sells 5 AUDH19 at 1330.00
    And 1 millisecond passes
    And ann amends the order to 1329.00
    Then ann's order is amended
    When 2 milliseconds pass
    Then there are no trades
    And the AUDH19 book is
      | bid | price   | offer |
      |     | 1330.00 | 5     |
      | 5   | 1329.00 |       |

  Scenario: Rule 4.26(c) - the first order to arrive is the first to trade
    When ann bids 5 AUDH19 at 1330.00
    And bob sells 3 AUDH19 at 1330.00
    And 1 millisecond passes
    And cat sells 3 AUDH19 at 1329.00
    And 3 milliseconds pass
    Then the trades are
      | time         | seller | quantity |
      | 10:00:00.003 | bob    | 3        |
      | 10:00:00.004 | cat    | 2        |

  Scenario: The same side waits too, and nothing overtakes
    When ann bids 5 AUDH19 at 1330.00
    And bob sells 1 AUDH19 at 1330.00
    And 2 milliseconds pass
    And cat offers 1 AUDH19 at 1331.00
    Then the order is held until 10:00:00.005
    When 2 milliseconds pass
    And dan offers 1 AUDH19 at 1331.00
    Then the order is held until 10:00:00.005
    When 1 millisecond passes
    And eve offers 1 AUDH19 at 1331.00
    Then nothing is held
    And the resting orders are
      | trader |
      | ann    |
      | cat    |
      | dan    |
      | eve    |

  Scenario: The other side, other books and plain cancels do not wait
    When ann bids 5 AUDH19 at 1330.00
    And cat offers 5 AUDH19 at 1332.00
    And bob sells 1 AUDH19 at 1330.00
    Then the order is held until 10:00:00.003
    When dan bids 1 AUDH19 at 1329.00
    And dan offers 1 AUDJ19 at 1335.00
    And cat cancels the order
    Then nothing is held
    And cat's order is cancelled as requested

  Scenario: A cancel of a held order waits behind it, and may come too late
    When ann bids 5 AUDH19 at 1330.00
    And bob sells 5 AUDH19 at 1330.00
    And 1 millisecond passes
    And bob cancels the order
    Then the cancel is held until 10:00:00.004
    When 3 milliseconds pass
    Then the trades are
      | seller | quantity |
      | bob    | 5        |
    And the cancel is refused as too-late

  Scenario Outline: Effective date - on <date> an order in <instrument> trades at once
    Given the trade date is <date>
    When ann bids 5 <instrument> at 15.00
    And bob sells 5 <instrument> at 15.00
    Then nothing is held
    And the trades are
      | time     | quantity |
      | 10:00:00 | 5        |

    Examples:
      | date       | instrument |
      | 2019-02-15 | AUDH19     |
      | 2019-02-18 | AUDH19     |
      | 2019-02-22 | AUDH19     |
      | 2019-02-22 | HIOH19     |
      | 2019-02-25 | SBH19      |

  Scenario: Rule 4.26(c) - the exchange may choose a contract month
    Given this pack is added
      """
      id: march-sugar
      version: 1
      title: A delay for one month
      source: A draft
      changes:
        - from: 2019-02-25
          where: {product: [SB], month: [H19]}
          cite: Rule 4.26(c)
          set:
            pop.delay: 5ms
      """
    When ann bids 1 SBH19 at 13.00
    And bob sells 1 SBH19 at 13.00
    Then the order is held until 10:00:00.005
    When ann bids 1 SBK19 at 13.00
    And bob sells 1 SBK19 at 13.00
    Then the trades are
      | instrument |
      | SBK19      |

  Scenario: Stops are taken until the trade date before, and cancelled at the turn
    Given the trade date is 2019-02-22
    And the AUDH19 anchor is 1330.00
    And the SBH19 anchor is 13.00
    When ann buys 1 AUDH19 on a stop at 1331.00, good till cancelled
    And bob buys 1 SBH19 on a stop at 13.10, good till cancelled
    Then nothing is refused
    When the trade date turns
    Then the cancellations are
      | trader | reason         | cite              |
      | ann    | stops-disabled | Submission 19-119 |

  Scenario Outline: Stops are refused in <instrument> from the effective date
    Given the <instrument> anchor is 15.00
    When ann buys 1 <instrument> on a stop at 15.10
    Then the order is refused as stops-disabled under "Submission 19-119"

    Examples:
      | instrument |
      | AUDH19     |
      | HIOH19     |

  Scenario: A held order is not held twice, and a taker starts a new period
    When ann bids 5 AUDH19 at 3500.00
    And bob sells 1 AUDH19 at 3500.00
    And 2 milliseconds pass
    And cat sells 1 AUDH19 at 3500.00
    And 2 milliseconds pass
    And dan offers 1 AUDH19 at 3502.00
    And 10 milliseconds pass
    Then the "delayed" events are
      | id  | until        |
      | bob | 10:00:00.003 |
      | cat | 10:00:00.005 |
      | dan | 10:00:00.007 |

  Scenario: Rule 4.26(c) - a spread is delayed as its futures are
    Given the trade date is 2019-02-25
    When ann bids 5 AUDH19-AUDJ19 at 1.00
    And bob sells 5 AUDH19-AUDJ19 at 1.00 as S
    Then S is held until 10:00:00.003
    And there are no trades

  Scenario: Rule 4.26(c) - options have no delay, and keep their stops
    Given the trade date is 2019-02-25
    When ann bids 5 AUDH19C1330 at 15
    And bob sells 5 AUDH19C1330 at 15
    And cat buys 1 AUDH19C1330 on a stop at 16
    Then there is one trade of 5 at 15
    And nothing is held

  Scenario: An order that is amended into the market cannot be cancelled ahead of its delay
    Given the trade date is 2019-02-25
    When ann bids 5 AUDH19 at 1330
    And bob offers 5 AUDH19 at 1335 as S
    And bob amends S to 1330
    And 2 milliseconds pass
    And bob cancels S
    Then the cancel is held until 10:00:00.005
    When 3 milliseconds pass
    Then there is one trade of 5 at 1330
    And the cancel is refused as too-late

  Scenario: An order whose amendment only follows a taker can be cancelled at once
    Given the trade date is 2019-02-25
    When ann bids 5 AUDH19 at 1330
    And bob offers 5 AUDH19 at 1335 as S
    And cat sells 1 AUDH19 at 1330
    And bob amends S to 1334
    And bob cancels S
    Then S is cancelled as requested

  Scenario: Rule 4.26(c) - a held order goes before a cross that was submitted after it arrived
    Given the trade date is 2019-02-25
    When ann bids 1 AUDH19 at 1330
    And bob sells 5 AUDH19 at 1330
    And 1 millisecond passes
    And broker crosses 4 AUDH19 at 1330
    And 5 seconds pass
    Then the trades are
      | buyer  | seller | quantity |
      | ann    | bob    | 1        |
      | broker | bob    | 4        |

  Scenario: Rule 4.26(c) - a held order goes before a reserve slice that was shown after it arrived
    Given the trade date is 2019-02-25
    When ann bids 1 AUDH19 at 1329
    And ice offers 10 AUDH19 at 1331, showing 1
    And cat buys 1 AUDH19 at 1331
    And 1 millisecond passes
    And dan sells 1 AUDH19 at 1329
    And bob offers 5 AUDH19 at 1331
    And 1 second passes
    Then the resting orders are
      | id  | quantity |
      | bob | 5        |
      | ice | 9        |

  Scenario: Rule 4.02(k)(2)(C) - a party betters the market though its hold outlasts the window
    Given the trade date is 2019-02-25
    When ann offers 1 AUDH19 at 1329
    And broker crosses 4 AUDH19 at 1328 as X
    And 4.999 seconds pass
    And broker buys 2 AUDH19 at 1329 as B
    And 1 second passes
    Then the findings are
      | reason                 | ids  | message                 |
      | improved-during-window | X, B | 4.999 s into the window |

  Scenario: Rule 4.02(k)(2)(C) - an order that was held from before the cross was not entered in its window
    Given the trade date is 2019-02-25
    When ann offers 1 AUDH19 at 1329
    And broker buys 2 AUDH19 at 1329 as B
    And broker crosses 4 AUDH19 at 1328 as X
    And 1 second passes
    Then there is one trade of 1 at 1329
    And there are no findings
