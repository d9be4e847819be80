Feature: Velocity pause

  Background:
    Given the trade date is 2027-01-04

  Scenario Outline: An order trades to 0.30 from its own first trade, and then the book pauses for five seconds
    When bob <rests> 1 SBH27 at 26.00
    And bob <rests> 1 SBH27 at <edge>
    And bob <rests> 1 SBH27 at <beyond>
    And ann <takes> 3 SBH27 at <beyond>
    Then the trades are
      | price  |
      | 26.00  |
      | <edge> |
    And SBH27 goes to pre-open under "Model notice, velocity pause"
    And nothing is cancelled
    And the SBK27 phase is open
    When 4.999999999 seconds pass
    Then the SBH27 phase is pre-open
    When 1 nanosecond passes
    Then SBH27 goes to open
    And there is one trade of 1 at <beyond>
    And the SBH27 phase is open

    Examples:
      | rests  | takes  | edge  | beyond |
      | offers | bids   | 26.30 | 26.31  |
      | bids   | offers | 25.70 | 25.69  |

  Scenario Outline: A trade is recent until it is one second old
    When bob <rests> 1 SBH27 at 26.00
    And cat <takes> 1 SBH27 at 26.00
    And <wait> passes
    And bob <rests> 1 SBH27 at <beyond>
    And ann <takes> 1 SBH27 at <beyond>
    Then the SBH27 phase is <phase>

    Examples:
      | rests  | takes  | beyond | wait        | phase    |
      | offers | bids   | 26.31  | 999999999ns | pre-open |
      | offers | bids   | 26.31  | 1s          | open     |
      | bids   | offers | 25.69  | 999999999ns | pre-open |
      | bids   | offers | 25.69  | 1s          | open     |

  Scenario Outline: Only a move in the incoming order's own direction counts
    When bob offers 1 SBH27 at 26.00
    And cat bids 1 SBH27 at 26.00
    And bob <rests> 1 SBH27 at <price>
    And ann <takes> 1 SBH27 at <price>
    Then the order is filled

    Examples:
      | rests  | takes  | price |
      | offers | bids   | 25.60 |
      | bids   | offers | 26.40 |

  Scenario: A remainder that cannot rest is cancelled
    When bob offers 1 SBH27 at 26.00
    And bob offers 1 SBH27 at 26.31
    And ann bids 2 SBH27 at 26.31, ioc
    Then 1 lot of ann is cancelled
    And the SBH27 phase is pre-open

  Scenario: An opening's trades count in the look-back
    Given the SBH27 market is in pre-open
    When bob offers 1 SBH27 at 26.00
    And cat bids 1 SBH27 at 26.00
    And the SBH27 market is open
    And bob offers 1 SBH27 at 26.31
    And ann bids 1 SBH27 at 26.31
    Then there is one trade of 1 at 26.00
    And the SBH27 phase is pre-open

  Scenario Outline: It does not reach <instrument> on <date>
    Given the trade date is <date>
    When bob offers 1 <instrument> at <first>
    And bob offers 1 <instrument> at <second>
    And ann bids 2 <instrument> at <second>
    Then the order is filled

    Examples:
      | date       | instrument  | first | second |
      | 2027-01-01 | SBH27       | 26.00 | 26.31  |
      | 2027-01-04 | CTH27       | 70.00 | 70.31  |
      | 2027-01-04 | SBH27-SBK27 | 0.10  | 0.41   |
      | 2027-01-04 | SBH27C26    | 0.10  | 0.41   |

  @assumption
  Scenario: A fill-or-kill order that would set off a pause is cancelled whole, and sets off none
    When bob offers 1 SBH27 at 26.00
    And bob offers 1 SBH27 at 26.31
    And ann bids 2 SBH27 at 26.31, fok
    Then 2 lots of ann are cancelled as fok
    And the SBH27 phase is open

  @assumption
  Scenario: A stop that the last trades reached goes on waiting through the pause
    Given the SBH27 anchor is 25.90
    When cat bids 1 SBH27 at 26.10 on a stop at 26.00
    And bob offers 1 SBH27 at 26.00
    And bob offers 1 SBH27 at 26.31
    And ann bids 2 SBH27 at 26.31
    Then nothing is elected
    When 5 seconds pass
    Then cat is elected

  @assumption
  Scenario: A cross that sets it off is cancelled
    When broker crosses 10 SBH27 at 26.40
    And bob offers 1 SBH27 at 26.00
    And bob offers 1 SBH27 at 26.31
    And 2 seconds pass
    Then there is one trade of 1 at 26.00
    And broker/buy is cancelled
    And the SBH27 phase is pre-open
