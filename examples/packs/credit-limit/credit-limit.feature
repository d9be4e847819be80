Feature: Credit limit

  Background:
    Given the trade date is 2027-01-04
    And the companies are
      | company | credit_limit |
      | acme    | 100000       |
    And the traders are
      | trader | company |
      | ann    | acme    |
      | amy    | acme    |

  Scenario: A company's traders share one limit over all the products
    When ann bids 2 SBH27 at 25.00
    And amy offers 1 CCH27 at 4400
    Then the gauge "working-value" for acme is 100000
    When amy offers 1 CCH27 at 1
    Then the order is refused as credit-limit saying "acme would have 100010 dollars"

  Scenario: A cancel frees credit, and a trade keeps it until the date turns
    When ann bids 3 SBH27 at 25.00 as A
    And bob sells 2 SBH27 at 25.00
    And ann cancels A
    And ann bids 2 SBH27 at 25.00
    Then the order is refused as credit-limit
    When the trade date turns
    And ann bids 3 SBH27 at 25.00
    Then the order is accepted

  Scenario: An amendment counts for what it adds, and a market order at the anchor
    Given the SBH27 anchor is 25.00
    When ann bids 2 SBH27 at 25.00 as A
    And ann amends A to 3 lots
    Then A is amended
    When ann sells 1 SBH27 at market
    Then the order is refused as credit-limit saying "112000"

  Scenario: A company that is over its limit may still make an amendment that adds nothing
    When ann bids 2 SBH27 at 25.00 as A
    And the gauge "traded-value" for acme is set to 100000
    And ann amends A to show 1
    And ann amends A to 1 lots
    Then nothing is refused

  Scenario: A market order in a book with no anchor has no value to count
    When ann buys 9 SBH27 at market
    Then the order is refused as no-anchor
