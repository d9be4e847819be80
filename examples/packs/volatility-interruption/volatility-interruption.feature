Feature: Volatility interruption

  Background:
    Given the trade date is 2027-01-04
    And DXH27 settles at 100.000

  Scenario: An order trades as far as the dynamic range, and the rest goes to an auction with a random end
    When ann offers 1 DXH27 at every 0.050 from 100.050 to 100.150
    And bob buys 3 DXH27 at 100.150
    Then the trades are
      | price   |
      | 100.050 |
      | 100.100 |
    And DXH27 goes to pre-open
    When 119 seconds pass
    Then the DXH27 phase is pre-open
    When 31 seconds pass
    Then there is one trade of 1 DXH27 at 100.150
    And the DXH27 phase is open

  Scenario: Small steps stop at the static range
    When ann offers 1 DXH27 at every 0.080 from 100.080 to 100.320
    And bob buys 1 DXH27 at 100.080
    And bob buys 1 DXH27 at 100.160
    And bob buys 1 DXH27 at 100.240
    Then the DXH27 phase is open
    When bob buys 1 DXH27 at 100.320
    Then there are no trades
    And DXH27 goes to pre-open

  Scenario: An auction far from the last price waits for an operator
    When ann offers 1 DXH27 at 100.450
    And bob buys 1 DXH27 at 100.450
    And 10 minutes pass
    Then there is one notice for DXH27 as extended-interruption
    And there are no trades
    When the DXH27 market is open
    Then there is one trade of 1 DXH27 at 100.450

  Scenario: An extension ends when the book no longer crosses
    When ann offers 1 DXH27 at 100.450
    And bob buys 1 DXH27 at 100.450
    And 10 minutes pass
    And bob cancels the order
    Then the DXH27 phase is open
    And there are no trades

  Scenario: Each book remembers its own price before, afresh at each amendment
    When ann bids 1 DXH27 at 99.900, as A
    And the DXH27 anchor is 100.050
    And ann amends A to 99.950
    And DXM27 settles at 90.000
    And bob bids 1 DXM27 at 90.000
    Then the gauge "price-before" for DXH27 is 100.050
