Feature: Passive Order Protection in cocoa and coffee

  Background:
    Given the venue is ifus

  Scenario: Paragraph 1 - a cocoa order that would trade is held
    Given the trade date is 2026-01-05
    When ann bids 5 CCH27 at 5820
    And bob sells 5 CCH27 at 5820
    Then bob's order is held until 10:00:00.003

  Scenario: Paragraph 1 - cocoa takes no stops
    Given the trade date is 2026-01-05
    When ann buys 1 CCH27 on a stop at 5830
    Then the order is refused as stops-disabled under "Demo draft, paragraph 1"

  Scenario: Paragraph 2 - coffee is held from its own date
    Given the trade date is 2026-01-12
    When ann bids 5 KCH27 at 342.00
    And bob sells 5 KCH27 at 342.00
    Then bob's order is held until 10:00:00.003
