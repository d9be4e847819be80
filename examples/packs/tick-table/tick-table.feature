Feature: A table of ticks

  Background:
    Given the trade date is 2027-01-04

  Scenario Outline: The tick is 0.01 below 1.00, and 0.05 from there up
    When ann <enters> 1 SBH27C26 at 0.99
    And ann <enters> 1 SBH27C26 at 1.00
    And ann <enters> 1 SBH27P26 at 1.05
    Then nothing is refused
    When ann <enters> 1 SBH27C26 at <price>
    Then the order is refused as off-tick under "Model notice, a table of ticks"

    Examples:
      | enters | price |
      | bids   | 1.01  |
      | offers | 1.04  |
      | bids   | 1.06  |

  Scenario: An opening keeps to the table, though the anchor lies between two of its prices
    Given the SBH27C26 anchor is 1.07
    And the SBH27C26 market is in pre-open
    When bob offers 5 SBH27C26 at 1.00
    And ann bids 5 SBH27C26 at 1.20
    And the SBH27C26 market is open
    Then there is one trade of 5 at 1.05

  Scenario: An order that the table leaves off the tick is cancelled when it comes into force
    Given the trade date is 2027-01-01
    When ann bids 1 SBH27C26 at 1.01, gtc
    And bob bids 1 SBH27C26 at 1.05, gtc
    And the trade date turns
    Then the cancellations are
      | id  | reason   |
      | ann | off-tick |

  Scenario Outline: It does not reach <instrument>
    When ann bids 1 <instrument> at 1.01
    Then the order is accepted

    Examples:
      | instrument  |
      | SBH27       |
      | SBH27-SBK27 |
      | CTH27C70    |

  @assumption
  Scenario: A protected stop's limit is drawn back to the tick
    Given the SBH27C26 anchor is 0.90
    When ann buys 1 SBH27C26 on a stop at 0.93
    Then the order is accepted at 1.10
