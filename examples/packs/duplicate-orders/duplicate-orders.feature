Feature: Duplicate orders

  Background:
    Given the trade date is 2027-01-04
    And ann bids 5 SBH27 at 26.50 as A1
    And ann bids 5 SBH27 at 26.50 as A2

  Scenario: A third order with the same terms is refused until the window has passed
    When ann bids 5 SBH27 at 26.50
    Then the order is refused as duplicate-order
    When 1 second passes
    And ann bids 5 SBH27 at 26.50
    Then the order is accepted

  Scenario: Another price, quantity, book or trader is no duplicate
    When ann bids 5 SBH27 at 26.49
    And ann bids 6 SBH27 at 26.50
    And ann bids 5 SBK27 at 26.50
    And bob bids 5 SBH27 at 26.50
    Then nothing is refused

  Scenario: Three refusals bar the trader for a minute
    When ann bids 5 SBH27 at 26.50
    And ann bids 5 SBH27 at 26.50
    And ann bids 5 SBH27 at 26.50
    And ann bids 1 KCH27 at 300.00
    Then the refusals are
      | reason          |
      | duplicate-order |
      | duplicate-order |
      | duplicate-order |
      | barred          |
    And there are no resting orders
    When 1 minute passes
    And ann bids 1 KCH27 at 300.00
    Then the order is accepted

  Scenario: Another kind of refusal bars nobody
    Given the gauge "duplicate-refusals" for ann is set to 3
    When ann bids 5 SBH27 at 26.505
    Then the order is refused
    And nothing is cancelled
