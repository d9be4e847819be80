Feature: Circuit breaker

  Background:
    Given the trade date is 2027-01-04

  Scenario Outline: After <halts> halts, a trade at <level> halts every future, and one a tick higher does not
    Given MFSH27 settles at 2000.0
    And the variable "breaker-halts" for MFS is set to <halts>
    When the MFSH27 anchor is <above>
    And bob bids 1 MFSH27 at <above>
    And ann offers 1 MFSH27 at <above>
    Then the MFS phase is open
    When the MFSH27 anchor is <level>
    And bob bids 1 MFSH27 at <level>
    And ann offers 1 MFSH27 at <level>
    Then MFS goes to halted under "Model notice, circuit breaker"
    And the MFS phase is halted
    And the variable "breaker-halts" for MFS is <next>
    When 599.999999999 seconds pass
    Then the MFS phase is halted
    When 1 nanosecond passes
    Then the MFS phase is <later>

    Examples:
      | halts | above  | level  | next | later  |
      | 0     | 1860.1 | 1860.0 | 1    | open   |
      | 1     | 1740.1 | 1740.0 | 2    | open   |
      | 2     | 1600.1 | 1600.0 | 3    | halted |

  Scenario: The order finishes first, and the product moves on by one level however far it fell
    Given MFSH27 settles at 2000.0
    And the MFSH27 anchor is 1590.0
    When bob offers 1 MFSH27 at 1590.0
    And bob offers 1 MFSH27 at 1591.0
    And ann bids 2 MFSH27 at 1591.0
    Then the order is filled
    And the variable "breaker-halts" for MFS is 1
    When cat bids 1 MFSZ27 at 1600.0
    Then the order is refused as market-not-open
    When 10 minutes pass
    Then the MFS phase is open

  Scenario: The last halt has no end but the turn of the date, which returns to the first level
    Given MFSH27 settles at 2000.0
    And the variable "breaker-halts" for MFS is set to 2
    When the MFSH27 anchor is 1600.0
    And bob bids 1 MFSH27 at 1600.0
    And ann offers 1 MFSH27 at 1600.0
    And the time is 17:59:59
    Then the MFS phase is halted
    When the trade date turns
    Then the MFS phase is open
    And the variable "breaker-halts" for MFS is 0

  Scenario: A book with no settlement has no levels
    When the MFSH27 anchor is 1000.0
    And bob bids 1 MFSH27 at 1000.0
    And ann offers 1 MFSH27 at 1000.0
    Then the MFS phase is open

  Scenario: Options and other products go on trading through a halt
    Given MFSH27 settles at 2000.0
    When the MFSH27 anchor is 1860.0
    And bob bids 1 MFSH27 at 1860.0
    And ann offers 1 MFSH27 at 1860.0
    Then the MFSH27C2000 phase is open
    And the DX phase is open

  Scenario Outline: It does not reach <instrument> on <date>
    Given the trade date is <date>
    And <instrument> settles at 100
    When the <instrument> anchor is 90
    And bob bids 1 <instrument> at 90
    And ann offers 1 <instrument> at 90
    Then the <instrument> phase is open

    Examples:
      | date       | instrument    |
      | 2027-01-01 | MFSH27        |
      | 2027-01-04 | DXH27         |
      | 2027-01-04 | MFSH27C2000   |
      | 2027-01-04 | MFSH27-MFSM27 |

  @assumption
  Scenario: The trades of a cross count as those of one order
    Given MFSH27 settles at 2000.0
    And the MFSH27 anchor is 1860.0
    When broker crosses 10 MFSH27 at 1860.0
    And 2 seconds pass
    Then the MFS phase is halted

  @assumption
  Scenario: A stop that the last trades reached goes on waiting through a halt
    Given MFSH27 settles at 2000.0
    And the MFSH27 anchor is 1861.0
    When cat offers 1 MFSH27 at 1859.0 on a stop at 1860.0
    And bob bids 1 MFSH27 at 1860.0
    And ann offers 1 MFSH27 at 1860.0
    Then the waiting stops are
      | id  |
      | cat |

  @assumption
  Scenario: An operator's request to open a book lifts its halt
    Given MFSH27 settles at 2000.0
    When the MFSH27 anchor is 1860.0
    And bob bids 1 MFSH27 at 1860.0
    And ann offers 1 MFSH27 at 1860.0
    And the MFSH27 market is open
    Then the MFSH27 phase is open
    And the MFSM27 phase is halted

  Scenario Outline: After <halts> halts, a month with no settlement still has no levels
    Given the variable "breaker-halts" for MFS is set to <halts>
    When bob bids 1 MFSH27 at 1000.0
    And ann offers 1 MFSH27 at 1000.0
    Then the MFS phase is open

    Examples:
      | halts |
      | 1     |
      | 2     |
