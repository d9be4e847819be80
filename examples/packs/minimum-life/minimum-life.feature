Feature: Minimum quote life

  Background:
    Given the trade date is 2027-01-04

  Scenario Outline: An order stands for 250 ms before it can be cancelled or amended
    When ann <enters> 5 DXH27 at 100.000
    And 249.999999 milliseconds pass
    And ann <changes>
    Then the request is refused as too-soon under "Model notice, minimum quote life"
    When 1 nanosecond passes
    And ann <changes>
    Then the request is <made>

    Examples:
      | enters | changes                     | made      |
      | bids   | cancels the order           | cancelled |
      | offers | cancels the order           | cancelled |
      | bids   | amends the order to 4 lots  | amended   |
      | offers | amends the order to 100.005 | amended   |

  Scenario: An amendment does not start the time again
    When ann bids 5 DXH27 at 100.000
    And 250 milliseconds pass
    And ann amends the order to 100.005
    And ann cancels the order
    Then the order is cancelled as requested

  Scenario: A young order can still trade
    When ann bids 5 DXH27 at 100.000
    And bob offers 5 DXH27 at 100.000
    Then ann is filled

  Scenario Outline: It does not reach <instrument> on <date>
    Given the trade date is <date>
    When ann bids 5 <instrument> at <price>
    And ann cancels the order
    Then the order is cancelled as requested

    Examples:
      | date       | instrument  | price   |
      | 2027-01-01 | DXH27       | 100.000 |
      | 2027-01-04 | SBH27       | 26.50   |
      | 2027-01-04 | DXH27-DXM27 | 0.100   |
      | 2027-01-04 | DXH27C100   | 0.500   |

  @assumption
  Scenario: The venue's own cancel is not bound by it
    When ann bids 5 DXH27 at 100.000
    And these requests arrive
      | action | id  | by_venue |
      | cancel | ann | true     |
    Then ann is cancelled
