Feature: Submission 11-1 - Cascading Stop Mitigation
  The filing lists stop (e) at 26.37 and later calls it 26.27. Only 26.27 fits its outcome.
  Stop (a) passes the entry check only while no bid is working and the anchor is above it.

  Background:
    Given the venue is ifus

  Scenario: Rule 27.11(a)(v)(B)(a) - the filing's example, on the effective date
    Given the trade date is 2011-01-25
    And the SBH11 anchor is 26.51
    And ann sells 10 SBH11 at 26.30 on a stop at 26.50 as a
    And ann sells 10 SBH11 at 26.30 on a stop at 26.48 as b
    And ann sells 10 SBH11 at 26.27 on a stop at 26.45 as c
    And ann sells 10 SBH11 at 26.25 on a stop at 26.40 as d
    And ann sells 10 SBH11 at 26.15 on a stop at 26.27 as e
    And market bids 1 SBH11 at every 0.01 from 26.50 to 26.20
    When bob sells 3 SBH11 at 26.48
    Then the trades are
      | sell id | quantity | price |
      | bob     | 1        | 26.50 |
      | bob     | 1        | 26.49 |
      | bob     | 1        | 26.48 |
      | a       | 1        | 26.47 |
      | a       | 1        | 26.46 |
      | a       | 1        | 26.45 |
      | a       | 1        | 26.44 |
      | a       | 1        | 26.43 |
      | a       | 1        | 26.42 |
      | a       | 1        | 26.41 |
      | a       | 1        | 26.40 |
      | a       | 1        | 26.39 |
      | a       | 1        | 26.38 |
      | b       | 1        | 26.37 |
      | b       | 1        | 26.36 |
      | b       | 1        | 26.35 |
      | b       | 1        | 26.34 |
      | b       | 1        | 26.33 |
      | b       | 1        | 26.32 |
      | b       | 1        | 26.31 |
      | b       | 1        | 26.30 |
      | c       | 1        | 26.29 |
      | c       | 1        | 26.28 |
    And the cancellations are
      | id | quantity | price | reason  | rule                                                |
      | c  | 8        | 26.28 | cascade | A cascade stops at the widest No Cancellation Range |
      | d  | 10       | 26.28 | cascade | A cascade stops at the widest No Cancellation Range |
    And the SBH11 book is
      | bid | price | offer |
      |     | 26.30 | 2     |
      | 1   | 26.27 |       |
      | 1   | 26.26 |       |
      | 1   | 26.25 |       |
      | 1   | 26.24 |       |
      | 1   | 26.23 |       |
      | 1   | 26.22 |       |
      | 1   | 26.21 |       |
      | 1   | 26.20 |       |
    And the waiting stops are
      | id | stop price | price |
      | e  | 26.27      | 26.15 |

  Scenario: Rule 27.11(a)(v)(B)(a) - the filing's example, on the trade date before
    Given the trade date is 2011-01-24
    And the SBH11 anchor is 26.51
    And ann sells 10 SBH11 at 26.30 on a stop at 26.50 as a
    And ann sells 10 SBH11 at 26.30 on a stop at 26.48 as b
    And ann sells 10 SBH11 at 26.27 on a stop at 26.45 as c
    And ann sells 10 SBH11 at 26.25 on a stop at 26.40 as d
    And ann sells 10 SBH11 at 26.15 on a stop at 26.27 as e
    And market bids 1 SBH11 at every 0.01 from 26.50 to 26.20
    When bob sells 3 SBH11 at 26.48
    Then nothing is cancelled
    And there are no waiting stops
    And the resting orders are
      | id | side | quantity | price |
      | e  | sell | 5        | 26.15 |
      | d  | sell | 8        | 26.25 |
      | c  | sell | 7        | 26.27 |
      | b  | sell | 2        | 26.30 |

  Scenario: Rule 27.11(a)(v)(C)(a) - a stop with protection has its limit reset too
    Given the trade date is 2011-01-25
    And the SBH11 anchor is 26.50
    And ann buys 1 SBH11 on a stop at 26.55
    And bob buys 5 SBH11 on a stop at 26.60
    And the SBH11 book holds
      | price | offer |
      | 26.76 | 1     |
      | 26.75 | 1     |
      | 26.60 | 1     |
      | 26.55 | 1     |
    When cat buys 1 SBH11 at 26.55
    Then bob's order is elected at 26.75
    And the trades are
      | buyer | price |
      | cat   | 26.55 |
      | ann   | 26.60 |
      | bob   | 26.75 |
    And 4 lots of bob's order are cancelled as cascade under "(C)(a)"

  Scenario: The next trade by a limit order starts afresh
    Given the trade date is 2011-01-25
    And the SBH11 anchor is 26.50
    And ann buys 1 SBH11 on a stop at 26.55
    And bob buys 1 SBH11 on a stop at 26.76
    And the SBH11 book holds
      | price | offer |
      | 26.90 | 1     |
      | 26.76 | 1     |
      | 26.75 | 1     |
      | 26.55 | 1     |
    When cat buys 1 SBH11 at 26.55
    Then the waiting stops are
      | trader |
      | bob    |
    When cat buys 1 SBH11 at 26.76
    Then the trades are
      | buyer | price |
      | cat   | 26.76 |
      | bob   | 26.90 |

  Scenario: A cascade in a spread stops at the spread range
    Given the trade date is 2011-01-25
    And the SBH11-SBK11 anchor is 0.00
    And ann sells 1 SBH11-SBK11 on a stop at -0.01
    And bob sells 2 SBH11-SBK11 on a stop at -0.05
    And the SBH11-SBK11 book holds
      | bid | price |
      | 1   | -0.01 |
      | 1   | -0.05 |
      | 1   | -0.11 |
      | 1   | -0.12 |
    When cat sells 1 SBH11-SBK11 at -0.01
    Then bob's order is elected at -0.11
    And 1 lot is cancelled as cascade by "A cascade in a spread stops at the spread range"

  Scenario Outline: Effective dates - on <date> the second stop in <future> runs with the limit <limit>
    Given the trade date is <date>
    And the <future> anchor is <anchor>
    And ann buys 1 <future> on a stop at <first>
    And bob buys 1 <future> on a stop at <second>
    And the <future> book holds
      | price    | offer |
      | <second> | 1     |
      | <first>  | 1     |
    When cat buys 1 <future> at <first>
    Then bob's order is elected at <limit>

    Examples:
      | date       | future | anchor | first  | second | limit  |
      | 2011-01-10 | DXH11  | 80.000 | 80.050 | 80.100 | 80.300 |
      | 2011-01-11 | DXH11  | 80.000 | 80.050 | 80.100 | 80.250 |
      | 2011-01-10 | MFSH11 | 1600.0 | 1601.0 | 1602.0 | 1605.0 |
      | 2011-01-11 | MFSH11 | 1600.0 | 1601.0 | 1602.0 | 1604.0 |
      | 2011-01-24 | CCH11  | 3000   | 3005   | 3010   | 3035   |
      | 2011-01-25 | CCH11  | 3000   | 3005   | 3010   | 3030   |

  Scenario: Rule 27.11(a)(v)(A) - a cascade has the widest range of any month
    Given this pack is added
      """
      id: wide-july
      version: 1
      title: A wider range in one month
      source: A draft
      changes:
        - from: 2011-01-03
          where: {product: [SB], month: [N11]}
          cite: Notice 1
          set:
            price.no-cancellation-range: 0.30
      """
    And the trade date is 2011-01-25
    And the SBK11 anchor is 26.50
    When ann bids 1 SBK11 at 26.50
    And ann bids 1 SBK11 at 26.40
    And bob sells 2 SBK11 at 26.40 on a stop at 26.49 as FIRST
    And bob sells 1 SBK11 at 26.10 on a stop at 26.40 as SECOND
    And ann bids 1 SBK11 at 26.49
    And cat sells 2 SBK11 at 26.49
    Then SECOND is elected at 26.19

  Scenario: The only stop in a book keeps its own limit
    Given the trade date is 2011-01-25
    And the SBK11 anchor is 26.50
    When ann buys 5 SBK11 at 26.75 on a stop at 26.55 as A
    And bob bids 1 SBK11 at 26.55
    And bob bids 1 SBK11 at 26.54
    And cat sells 2 SBK11 at 26.54
    Then A is elected at 26.75
    And nothing is cancelled

  Scenario: A second stop on either side brings the cascade limit
    Given the trade date is 2011-01-25
    And the SBK11 anchor is 26.50
    When ann buys 5 SBK11 at 26.75 on a stop at 26.55 as A
    And dan sells 5 SBK11 at 26.00 on a stop at 26.10
    And bob bids 1 SBK11 at 26.55
    And bob bids 1 SBK11 at 26.54
    And cat sells 2 SBK11 at 26.54
    Then A is elected at 26.74
    And A is cancelled as cascade

  Scenario Outline: On <date>, with <waiting>, a stop in a spread runs to its own limit
    Given the trade date is <date>
    And the SBH11-SBK11 anchor is 0.00
    And ann sells 1 SBH11-SBK11 on a stop at -0.05
    And <other>
    And the SBH11-SBK11 book holds
      | price | offer |
      | 0.05  | 1     |
      | -0.05 | 1     |
    When cat buys 2 SBH11-SBK11 at 0.05
    Then ann's order is elected at -0.15

    Examples:
      | date       | waiting       | other                                      |
      | 2011-01-25 | no other stop | 1 second passes                            |
      | 2011-01-24 | another stop  | bob sells 1 SBH11-SBK11 on a stop at -0.09 |
