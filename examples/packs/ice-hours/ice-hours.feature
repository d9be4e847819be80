Feature: Trading hours

  Scenario Outline: <product> has its pre-open at <pre-open>, opens at <open> and closes at <close>
    Given the time is 2025-09-02T19:00:00
    When the <product>H26 anchor is <price>
    And the time is 2025-09-02T<just before>
    Then the <product>H26 phase is closed
    When 1 second passes
    Then the <product>H26 phase is pre-open
    When the time is <opens after>
    Then the <product>H26 phase is pre-open
    When 1 second passes
    Then the <product>H26 phase is open
    When the time is 2025-09-03T<closes after>
    Then the <product>H26 phase is open
    When 1 second passes
    Then the <product>H26 phase is closed

    Examples:
      | product | price  | pre-open | open  | close | just before | opens after         | closes after |
      | SB      | 26.50  | 20:00    | 03:30 | 13:00 | 19:59:59    | 2025-09-03T03:29:59 | 12:59:59     |
      | KC      | 300.00 | 20:00    | 04:15 | 13:30 | 19:59:59    | 2025-09-03T04:14:59 | 13:29:59     |
      | CC      | 6000   | 20:00    | 04:45 | 13:30 | 19:59:59    | 2025-09-03T04:44:59 | 13:29:59     |
      | CT      | 70.00  | 19:30    | 21:00 | 14:20 | 19:29:59    | 2025-09-02T20:59:59 | 14:19:59     |

  Scenario Outline: At 15:00 on <date>, <product> is <phase>
    Given the time is <date>T15:00:00
    Then the <product>H14 phase is <phase>

    Examples:
      | date       | product | phase  |
      | 2014-01-31 | SB      | open   |
      | 2014-02-03 | SB      | closed |
      | 2014-01-31 | KC      | open   |
      | 2014-02-03 | KC      | closed |
      | 2014-01-31 | CC      | open   |
      | 2014-02-03 | CC      | closed |
      | 2014-01-31 | CT      | open   |
      | 2014-02-03 | CT      | closed |
      | 2014-02-03 | DX      | open   |
