Feature: The book
  Rule 4.26 as Submission 19-119 prints it, and the kinds of order that the filings take for granted.

  Background:
    Given the venue is ifus
    And the trade date is 2010-06-01

  Scenario: Rule 4.26(a) - a bid and an offer trade when their prices meet
    When ann bids 5 SBH11 at 26.49
    And bob offers 5 SBH11 at 26.50
    Then there are no trades
    When cat buys 3 SBH11 at 26.55
    Then the trades are
      | buyer | seller | quantity | price | aggressor |
      | cat   | bob    | 3        | 26.50 | buy       |
    And the SBH11 book is
      | bid | price | offer |
      |     | 26.50 | 2     |
      | 5   | 26.49 |       |

  Scenario Outline: Rule 4.26(a)(ii) - <bid> does not trade with <offer>
    When ann bids 5 <bid> at 0.50
    And bob offers 5 <offer> at 0.50
    Then there are no trades

    Examples:
      | bid         | offer       |
      | SBH11       | SBK11       |
      | SBH11       | CTH11       |
      | SBH11C26.50 | SBH11C27.00 |
      | SBH11C26.50 | SBH11P26.50 |

  Scenario: Rule 4.26(b) - best price first, then first in
    When ann offers 2 SBH11 at 26.51
    And bob offers 2 SBH11 at 26.50
    And cat offers 2 SBH11 at 26.50
    And dan buys 5 SBH11 at 26.51
    Then the trades are
      | seller | quantity | price | rule                            | cite         |
      | bob    | 2        | 26.50 | Best price first, then first in | Rule 4.26(b) |
      | cat    | 2        | 26.50 | Best price first, then first in | Rule 4.26(b) |
      | ann    | 1        | 26.51 | Best price first, then first in | Rule 4.26(b) |

  Scenario: Rule 4.26(b) - a part fill keeps its place
    When ann bids 5 SBH11 at 26.50
    And bob bids 5 SBH11 at 26.50
    And cat sells 2 SBH11 at 26.50
    Then the resting orders are
      | trader | quantity |
      | ann    | 3        |
      | bob    | 5        |

  Scenario Outline: Rule 4.26(b) - an amendment to <lots> lots from 5 leaves <first> first
    When ann bids 5 SBH11 at 26.50
    And bob bids 5 SBH11 at 26.50
    And ann amends the order to <lots> lots
    And cat sells 1 SBH11 at 26.50
    Then the trades are
      | buyer   |
      | <first> |

    Examples:
      | lots | first |
      | 4    | ann   |
      | 5    | ann   |
      | 6    | bob   |

  Scenario: Rule 4.26(b) - read to the letter, even a reduction goes to the back
    Given "amend.reduce-keeps-priority" is set to false
    When ann bids 5 SBH11 at 26.50
    And bob bids 5 SBH11 at 26.50
    And ann amends the order to 4 lots
    Then the resting orders are
      | trader | quantity |
      | bob    | 5        |
      | ann    | 4        |

  Scenario: Rule 4.26(b) - a new price runs the order again
    When ann bids 5 SBH11 at 26.48
    And bob offers 2 SBH11 at 26.50
    And ann amends the order to 26.51
    Then the trades are
      | buyer | quantity | price | aggressor |
      | ann   | 2        | 26.50 | buy       |
    And the SBH11 book is
      | bid | price |
      | 3   | 26.51 |

  Scenario: A refused amendment leaves the order as it was
    When ann bids 5 SBH11 at 26.50
    And bob bids 5 SBH11 at 26.50
    And ann amends the order to 9 lots at 26.505
    Then the amendment is refused as off-tick
    And the resting orders are
      | trader | quantity | price |
      | ann    | 5        | 26.50 |
      | bob    | 5        | 26.50 |

  Scenario: Only its own trader may touch an order, and its id is free once it has gone
    When ann bids 5 SBH11 at 26.50 as B1
    And bob cancels B1
    And bob bids 1 SBH11 at 26.40 as B1
    And ann cancels B1
    And ann cancels B1
    And bob bids 1 SBH11 at 26.40 as B1
    Then the events are
      | event     | id | reason        |
      | accepted  | B1 |               |
      | rejected  | B1 | not-owner     |
      | rejected  | B1 | duplicate-id  |
      | cancelled | B1 | requested     |
      | rejected  | B1 | no-such-order |
      | accepted  | B1 |               |

  Scenario: Immediate or cancel takes what is there
    When ann offers 3 SBH11 at 26.50
    And bob buys 5 SBH11 at 26.50, immediate or cancel
    Then the trades are
      | buyer | quantity |
      | bob   | 3        |
    And 2 lots are cancelled as ioc by "Immediate or cancel never rests"

  Scenario: Fill or kill trades whole or changes nothing
    When ann offers 3 SBH11 at 26.50
    And bob buys 4 SBH11 at 26.50, fill or kill
    Then there are no trades
    And 4 lots are cancelled as fok by "Fill or kill trades whole or not at all"
    When bob buys 3 SBH11 at 26.50, fill or kill
    Then the trades are
      | buyer | quantity |
      | bob   | 3        |

  Scenario: A reserve order trades in full on arrival, then shows one slice
    When ann offers 25 SBH11 at 26.50
    And bob bids 100 SBH11 at 26.50, showing 10
    Then the trades are
      | quantity |
      | 25       |
    And the resting orders are
      | trader | quantity | shown |
      | bob    | 75       | 10    |

  Scenario: A reserve order's next slice joins the back of its price
    When ann bids 30 SBH11 at 26.50, showing 10
    And bob bids 5 SBH11 at 26.50
    And cat sells 18 SBH11 at 26.50
    Then the trades are
      | buyer | quantity |
      | ann   | 10       |
      | bob   | 5        |
      | ann   | 3        |

  Scenario Outline: An order for <order> is refused as <reason>
    When ann bids <order>
    Then the order is refused as <reason>
    And there are no resting orders

    Examples:
      | order                                  | reason             |
      | 5 ZZH11 at 26.50                       | unknown-instrument |
      | 0 SBH11 at 26.50                       | bad-quantity       |
      | 1000001 SBH11 at 26.50                 | bad-quantity       |
      | 5 SBH11 at 26.50, showing 6            | bad-display        |
      | 5 SBH11 at 26.50, showing 2, ioc       | bad-display        |
      | 5 SBH11 at 26.50, good till 2010-05-31 | bad-time-in-force  |
      | 5 SBH11 at 26.505                      | off-tick           |
      | 5 SBH11 at 0                           | bad-price          |
      | 0 SBH11 at 26.505                      | bad-quantity       |

  Scenario: A spread may be priced below zero
    When ann bids 5 SBH11-SBK11 at -0.10
    And bob sells 5 SBH11-SBK11 at -0.12
    Then the trades are
      | instrument  | price |
      | SBH11-SBK11 | -0.10 |

  Scenario Outline: A market that is <phase> takes cancels only
    When ann bids 5 SBH11 at 26.50
    And the SBH11 market is <phase>
    And bob offers 5 SBH11 at 26.50
    Then the order is refused as market-not-open
    When ann amends the order to 4 lots
    Then the amendment is refused as market-not-open
    When ann cancels the order
    Then 5 lots are cancelled as requested

    Examples:
      | phase  |
      | halted |
      | closed |

  Scenario: The trade date turns at 18:00, and orders end with their last date
    When ann bids 1 SBH11 at 26.50
    And bob bids 1 SBH11 at 26.49, good till 2010-06-02
    And cat bids 1 SBH11 at 26.48, good till cancelled
    And the time is 17:59:59.999999999
    Then nothing is cancelled
    When 1 nanosecond passes
    Then the cancellations are
      | trader | reason  |
      | ann    | expired |
    When the trade date turns
    Then the cancellations are
      | trader | reason  |
      | bob    | expired |
    And the resting orders are
      | trader |
      | cat    |

  Scenario: A weekend belongs to Monday
    Given the time is 2010-06-04T18:00:00
    When ann bids 1 SBH11 at 26.50
    And the trade date is 2010-06-07
    Then nothing is cancelled
    When the trade date turns
    Then ann's order is cancelled as expired

  Scenario: A reduction shows no more than it did
    When ann bids 30 SBH11 at 26.50, showing 10
    And bob sells 7 SBH11 at 26.50
    And ann amends the order to 20 lots
    Then the resting orders are
      | quantity | shown |
      | 20       | 3     |
    When ann amends the order to 2 lots
    Then the resting orders are
      | quantity | shown |
      | 2        | 2     |

  Scenario: Rule 4.26(a)(ii) - a strike is a number, and its book keeps its first spelling
    When ann bids 5 SBH26C26.5 at 0.40
    And bob sells 1 SBH26C26.50 at 0.40
    And bob sells 1 SBH26C026.500 at 0.40
    And bob offers 1 SBH26P26.50 at 0.40
    And bob offers 1 SBH26C265 at 0.40
    Then the trades are
      | instrument | quantity |
      | SBH26C26.5 | 1        |
      | SBH26C26.5 | 1        |
    And the SBH26C26.50 book is
      | bid | price | offer |
      | 3   | 0.40  |       |

  Scenario: A waiting stop cannot be given a reserve
    Given the SBV10 anchor is 15.00
    And ann buys 5 SBV10 at 15.10 on a stop at 15.10 as S
    When ann amends S to show 1
    Then the amendment is refused as bad-display by "Only a limit order that can rest has a reserve"

  Scenario: A cross with a reserve is refused as a cross, whatever its other terms
    When ann crosses 5 SBV10 at 15.00, showing 1, ioc
    Then the cross is refused as cross-reserve
