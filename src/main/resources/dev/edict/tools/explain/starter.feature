Feature: A smaller largest order

  # `edict test --steps` lists the steps.
  Scenario: Draft, paragraph 1 - an order above 100 lots is refused
    Given the venue is "${venue}"
    And the trade date is ${from}
    When ann bids 100 ${instrument} at ${price}
    Then the order is accepted
    When ann bids 101 ${instrument} at ${price}
    Then the order is refused as bad-quantity under "Draft, paragraph 1"
