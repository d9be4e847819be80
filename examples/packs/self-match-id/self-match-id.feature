Feature: Self-match prevention by id

  Background:
    Given the trade date is 2027-01-04

  Scenario Outline: Two orders with one id do not trade, and by default the taker gives way
    When bob <rests> 5 SBH27 at 26.50, self-match id DESK
    And ann <takes> 5 SBH27 at 26.50, self-match id DESK
    Then ann is cancelled as self-trade under "Model notice, self-match prevention by id"
    And the resting orders are
      | id  | quantity |
      | bob | 5        |

    Examples:
      | rests  | takes  |
      | offers | bids   |
      | bids   | offers |

  Scenario Outline: The taker's action decides: <action>
    When bob offers 5 KCH27 at 300.00, self-match id DESK, self-match action <other>
    And ann bids 5 KCH27 at 300.00, self-match id DESK, self-match action <action>
    Then the cancellations are
      | id     | reason     |
      | <gone> | self-trade |

    Examples:
      | action         | other          | gone |
      | reject-taking  | reject-resting | ann  |
      | reject-resting | reject-taking  | bob  |

  Scenario: Both can give way
    When bob offers 5 SBH27 at 26.50, self-match id DESK
    And ann bids 5 SBH27 at 26.50, self-match id DESK, self-match action reject-both
    Then the SBH27 book is empty
    And there are no trades

  Scenario: Orders with different ids trade, and so do orders with none
    When bob offers 5 SBH27 at 26.50, self-match id DESK
    And ann bids 2 SBH27 at 26.50, self-match id OTHER
    Then the order is filled
    When ann bids 3 SBH27 at 26.50
    Then the order is filled
    When bob offers 5 SBH27 at 26.50
    And ann bids 5 SBH27 at 26.50
    Then the order is filled

  Scenario: The id stays with an order that is amended
    When bob offers 5 SBH27 at 26.50, self-match id DESK
    And ann bids 5 SBH27 at 26.40, self-match id DESK
    And ann amends the order to 26.50
    Then ann is cancelled as self-trade

  Scenario: It stays with a stop that is elected
    Given the SBH27 anchor is 26.40
    When ann bids 5 SBH27 at 26.55 on a stop at 26.50, self-match id DESK
    And bob offers 5 SBH27 at 26.50, self-match id DESK
    And cat bids 1 SBH27 at 26.50
    Then ann is cancelled as self-trade

  Scenario: The trader's own setting decides where it also applies
    Given the trader ann has stp level trader
    And the trader ann has stp action reject-resting
    When ann offers 5 SBH27 at 26.50, self-match id DESK, as S
    And ann bids 5 SBH27 at 26.50, self-match id DESK, self-match action reject-taking
    Then the cancellations are
      | id |
      | S  |

  Scenario: On the trade date before, the id does nothing
    Given the trade date is 2027-01-01
    When bob offers 5 SBH27 at 26.50, self-match id DESK
    And ann bids 5 SBH27 at 26.50, self-match id DESK
    Then the order is filled

  @assumption
  Scenario: A cross's id keeps it from the book, and not its sides from each other
    When broker crosses 10 SBH27 at 26.50, self-match id DESK, self-match action reject-resting
    And bob offers 4 SBH27 at 26.48, self-match id DESK
    And 2 seconds pass
    Then bob is cancelled as self-trade
    And there is one trade of 10 at 26.50 from broker to broker

  @assumption
  Scenario: An implied trade is never prevented
    Given "implied.enabled" is set to true
    When bob offers 5 SBH27-SBK27 at 0.30, self-match id DESK
    And bob offers 5 SBK27 at 26.20, self-match id DESK
    And ann bids 5 SBH27 at 26.50, self-match id DESK
    Then the order is filled
