Feature: Circular 13/127 - self-trade prevention

  Background:
    Given the venue is ifus
    And the trade date is 2013-11-01
    And the companies are
      | company | parent   |
      | LONDON  | HOLDINGS |
      | CHICAGO | HOLDINGS |
      | RIVAL   |          |
    And the traders are
      | trader     | company | group | proprietary | direct access | algorithmic | stp level | stp action     |
      | robot      | LONDON  |       | yes         | yes           | yes         |           |                |
      | robot-2    | LONDON  |       | yes         | yes           | yes         | account   | reject-resting |
      | by-hand    | LONDON  |       | yes         | yes           | no          |           |                |
      | routed     | LONDON  |       | yes         | no            | yes         |           |                |
      | agent      | LONDON  |       | no          | yes           | yes         |           |                |
      | taking     | LONDON  |       |             |               |             | trader    | reject-taking  |
      | resting    | LONDON  |       |             |               |             | trader    | reject-resting |
      | both       | LONDON  |       |             |               |             | trader    | reject-both    |
      | by-account | LONDON  |       |             |               |             | account   |                |
      | by-group   | LONDON  | softs |             |               |             | group     |                |
      | by-company | LONDON  |       |             |               |             | company   |                |
      | by-parent  | LONDON  |       |             |               |             | parent    |                |
      | colleague  | LONDON  |       |             |               |             |           |                |
      | cousin     | CHICAGO | softs |             |               |             |           |                |
      | stranger   | RIVAL   | softs |             |               |             |           |                |

  Scenario: Effective date - on the trade date before, an algorithm may trade with itself
    Given the trade date is 2013-10-31
    When robot offers 5 SBH14 at 18.00
    And robot buys 5 SBH14 at 18.00
    Then the trades are
      | buyer | seller |
      | robot | robot  |

  Scenario: Mandatory use - a proprietary algorithm with direct access may not trade with itself
    When robot offers 5 SBH14 at 18.00 as S
    And robot buys 5 SBH14 at 18.00 as B
    Then there are no trades
    And the cancellations are
      | id | quantity | reason     | rule       | cite            |
      | B  | 5        | self-trade | ice-13-127 | Circular 13/127 |

  Scenario Outline: Mandatory use - it does not bind <trader>, who lacks one of the three marks
    When <trader> offers 5 SBH14 at 18.00
    And <trader> buys 5 SBH14 at 18.00
    Then the trades are
      | buyer    | seller   |
      | <trader> | <trader> |

    Examples:
      | trader  |
      | by-hand |
      | routed  |
      | agent   |

  Scenario: Mandatory use - choosing another level is no way out of the trader level
    When robot-2 offers 5 SBH14 at 18.00 for ONE as S
    And robot-2 buys 5 SBH14 at 18.00 for TWO as B
    Then there are no trades
    And S is cancelled as self-trade

  Scenario Outline: Levels - <taker> does not trade with <maker> <terms>
    When <maker> offers 5 SBH14 at 18.00 <terms>
    And <taker> buys 5 SBH14 at 18.00 for ONE
    Then there are no trades
    And the order is cancelled as self-trade

    Examples:
      | taker      | maker     | terms          |
      | taking     | taking    | for TWO        |
      | by-account | colleague | for ONE        |
      | by-group   | cousin    | for TWO        |
      | by-group   | colleague | in group softs |
      | by-company | colleague | for TWO        |
      | by-parent  | cousin    | for TWO        |

  Scenario Outline: Levels - <taker> may trade with <maker> <terms>
    When <maker> offers 5 SBH14 at 18.00 <terms>
    And <taker> buys 5 SBH14 at 18.00 for ONE
    Then the trades are
      | buyer   | seller  |
      | <taker> | <maker> |

    Examples:
      | taker      | maker      | terms           |
      | taking     | colleague  | for ONE         |
      | by-account | colleague  | for one         |
      | by-account | cousin     | for ONE         |
      | by-group   | stranger   | for TWO         |
      | by-group   | cousin     | in group metals |
      | by-company | cousin     | for ONE         |
      | by-parent  | stranger   | for ONE         |
      | colleague  | by-company | for ONE         |

  Scenario: Levels - an empty account matches nothing
    When colleague offers 5 SBH14 at 18.00
    And by-account buys 5 SBH14 at 18.00
    Then the trades are
      | buyer      | seller    |
      | by-account | colleague |

  Scenario: Reject Taking Order - earlier fills stand, and the balance is cancelled
    When stranger offers 2 SBH14 at 18.00
    And taking offers 3 SBH14 at 18.00 as S
    And cousin offers 2 SBH14 at 18.00
    And taking buys 10 SBH14 at 18.00 as B
    Then the "trade, cancelled" events are
      | event     | id | seller   | quantity |
      | trade     |    | stranger | 2        |
      | cancelled | B  |          | 8        |
    And the resting orders are
      | id     |
      | S      |
      | cousin |

  Scenario: Reject Resting Order - the whole resting order goes, and matching goes on
    When resting offers 30 SBH14 at 18.00, showing 3, as S
    And stranger offers 2 SBH14 at 18.01
    And resting buys 5 SBH14 at 18.01 as B
    Then the "trade, cancelled" events are
      | event     | id | seller   | quantity |
      | cancelled | S  |          | 30       |
      | trade     |    | stranger | 2        |
    And the resting orders are
      | id | quantity |
      | B  | 3        |

  Scenario: Reject Both Orders - both are cancelled entirely
    When both offers 3 SBH14 at 18.00 as S
    And both buys 10 SBH14 at 18.00 as B
    Then 3 lots of S are cancelled as self-trade
    And 10 lots of B are cancelled as self-trade
    And the SBH14 book is empty

  Scenario: Application - nothing is prevented if the order is filled before it reaches its owner's
    When stranger offers 5 SBH14 at 18.00
    And both offers 5 SBH14 at 18.00
    And both buys 5 SBH14 at 18.00
    Then the trades are
      | seller   | quantity |
      | stranger | 5        |
    And nothing is cancelled

  Scenario Outline: Scope - a setting holds in <instrument> as in every market
    When taking offers 5 <instrument> at <price>
    And taking buys 5 <instrument> at <price>
    Then the order is cancelled as self-trade

    Examples:
      | instrument  | price  |
      | DXZ13       | 80.000 |
      | SBH14C18.00 | 0.50   |
      | SBH14-SBK14 | 0.10   |

  Scenario: An amended order is a taker
    When taking offers 5 SBH14 at 18.00 as S
    And taking bids 5 SBH14 at 17.99 as B
    And taking amends B to 18.00
    Then the cancellations are
      | id | reason     |
      | B  | self-trade |

  Scenario: A market order that meets its own is cancelled as a self-trade
    Given the SBH14 anchor is 26.50
    When taking offers 1 SBH14 at 26.50
    And taking buys 3 SBH14 at market
    Then 3 lots are cancelled as self-trade
