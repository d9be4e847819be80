Feature: Submission 11-1 - stop-limit orders and stops with protection
  Sugar's No Cancellation Range is 0.20, and its spread range is 0.10.

  Background:
    Given the venue is ifus
    And the trade date is 2011-01-25

  Scenario: Rule 27.11(a)(v)(A) - the widest range of any month applies
    Given this pack is added
      """
      id: wide-july
      version: 1
      title: A wider range for one month
      source: A draft
      changes:
        - from: 2011-01-25
          where: {product: [SB], month: [N11]}
          cite: Error Trade Policy 4
          set:
            price.no-cancellation-range: 0.30
      """
    And the SBH11 anchor is 26.50
    When ann buys 1 SBH11 at 26.90 on a stop at 26.60
    And bob buys 1 SBH11 on a stop at 26.60
    And cat buys 1 SBH11 at 26.91 on a stop at 26.60
    Then the order is refused as stop-range under "Rule 27.11(a)(v)(A)"
    And the waiting stops are
      | trader | price |
      | ann    | 26.90 |
      | bob    | 26.90 |

  Scenario: Rule 27.11(a)(v)(B) - an elected stop-limit trades up to its limit, and the rest stays
    Given the SBH11 anchor is 26.50
    And the SBH11 book holds
      | price | offer |
      | 26.66 | 2     |
      | 26.65 | 2     |
      | 26.60 | 2     |
      | 26.55 | 1     |
    When ann buys 10 SBH11 at 26.65 on a stop at 26.60
    And bob buys 1 SBH11 at 26.55
    Then nothing is elected
    When bob buys 1 SBH11 at 26.60
    Then ann's order is elected under "Rule 27.11(a)(v)(B)"
    And the trades are
      | buyer | quantity | price |
      | bob   | 1        | 26.60 |
      | ann   | 1        | 26.60 |
      | ann   | 2        | 26.65 |
    And the SBH11 book is
      | bid | price | offer |
      |     | 26.66 | 2     |
      | 7   | 26.65 |       |

  Scenario Outline: Rule 27.11(a)(v)(B)(b) and (c) - a stop-limit in <instrument> is at most its range wide
    Given the <instrument> anchor is <anchor>
    When ann buys 1 <instrument> at <too wide> on a stop at <stop>
    Then the order is refused as stop-range under "<clause>"
    When ann buys 1 <instrument> at <widest> on a stop at <stop>
    Then the order is accepted

    Examples:
      | instrument  | anchor | stop  | widest | too wide | clause |
      | SBH11       | 26.50  | 26.60 | 26.80  | 26.81    | (B)(b) |
      | SBH11-SBK11 | -0.10  | -0.05 | 0.05   | 0.06     | (B)(c) |

  Scenario Outline: Rule 27.11(a)(v)(B)(d) and (e) - a stop that <side> at <stop>, limit <limit>, is refused as <reason>
    Given the SBH11 anchor is 26.50
    And the SBH11 book holds
      | bid | price | offer |
      |     | 26.55 | 1     |
      | 1   | 26.45 |       |
    When ann <side> 1 SBH11 at <limit> on a stop at <stop>
    Then the order is refused as <reason>
    When ann <side> 1 SBH11 at <lawful> on a stop at <lawful>
    Then the order is accepted

    Examples:
      | side  | stop  | limit | reason          | lawful |
      | buys  | 26.55 | 26.60 | stop-price      | 26.56  |
      | buys  | 26.60 | 26.59 | stop-limit-side | 26.60  |
      | sells | 26.45 | 26.40 | stop-price      | 26.44  |
      | sells | 26.40 | 26.41 | stop-limit-side | 26.40  |

  Scenario: Rule 27.11(a)(v)(B)(d) and (e) - with no working order, the anchor is the test
    Given the SBH11 anchor is 26.50
    When ann buys 1 SBH11 on a stop at 26.50
    Then the order is refused as stop-price under "Rule 27.11(a)(v)(B)(d) and (e)"
    When ann sells 1 SBH11 on a stop at 26.50
    Then the order is refused as stop-price
    When ann buys 1 SBH11 on a stop at 26.51
    And ann sells 1 SBH11 on a stop at 26.49
    Then nothing is refused
    And the SBH11 book is empty

  Scenario Outline: Rule 27.11(a)(v)(C)(b), (c), (e) and (f) - a stop that <side> <instrument> is protected at <limit>
    Given the <instrument> anchor is <anchor>
    When ann <side> 1 <instrument> on a stop at <stop>
    Then the waiting stops are
      | stop price | price   |
      | <stop>     | <limit> |

    Examples:
      | side  | instrument  | anchor | stop  | limit |
      | buys  | SBH11       | 26.50  | 26.60 | 26.80 |
      | sells | SBH11       | 26.50  | 26.40 | 26.20 |
      | buys  | SBH11-SBK11 | 0.00   | 0.05  | 0.15  |
      | sells | SBH11-SBK11 | 0.00   | -0.05 | -0.15 |

  Scenario: Rule 27.11(a)(v)(C) - an elected stop trades up to its protection, and the rest stays
    Given the SBH11 anchor is 26.50
    And the SBH11 book holds
      | bid | price |
      | 1   | 26.45 |
      | 1   | 26.40 |
      | 1   | 26.20 |
      | 1   | 26.19 |
    When ann sells 5 SBH11 on a stop at 26.40
    And bob sells 2 SBH11 at 26.40
    Then the trades are
      | seller | price |
      | bob    | 26.45 |
      | bob    | 26.40 |
      | ann    | 26.20 |
    And the SBH11 book is
      | bid | price | offer |
      |     | 26.20 | 4     |
      | 1   | 26.19 |       |

  Scenario: Rule 27.11(a)(v)(C)(d) - protection ends at the daily limit
    Given CTH11 settles at 80.00
    When ann buys 1 CTH11 on a stop at 82.50
    Then the waiting stops are
      | stop price | price |
      | 82.50      | 83.00 |

  Scenario Outline: Re-lettering - on <date> the width of a stop-limit is clause <clause>
    Given the trade date is <date>
    And the SBH11 anchor is 26.50
    When ann buys 1 SBH11 at 26.81 on a stop at 26.60
    Then the order is refused under "<clause>"

    Examples:
      | date       | clause |
      | 2011-01-10 | (B)(a) |
      | 2011-01-11 | (B)(b) |

  Scenario: A stop cannot be immediate
    Given the SBH11 anchor is 26.50
    When ann buys 1 SBH11 on a stop at 26.60, immediate or cancel
    Then the order is refused as bad-time-in-force by "A stop must be able to wait"

  Scenario: Stops are elected nearest first, and by time among equals
    Given the SBH11 anchor is 26.50
    When ann buys 1 SBH11 on a stop at 26.56
    And bob buys 1 SBH11 on a stop at 26.55
    And cat buys 1 SBH11 on a stop at 26.55
    And dan offers 9 SBH11 at 26.56
    And eve buys 1 SBH11 at 26.56
    Then the trades are
      | buyer |
      | eve   |
      | bob   |
      | cat   |
      | ann   |

  Scenario: An amended waiting stop is checked as on entry
    Given the SBH11 anchor is 26.50
    When ann buys 5 SBH11 at 26.70 on a stop at 26.60
    And ann amends the order to 26.81
    Then the amendment is refused as stop-range
    When bob offers 1 SBH11 at 26.65
    And ann amends the order to 4 lots
    Then the amendment is refused as stop-price

  Scenario: A stop meets the Reasonability Limit only when elected
    Given the SBH11 anchor is 26.50
    When ann buys 5 SBH11 on a stop at 30.00
    Then the order is accepted

  Scenario: A stop whose protection is no valid price is refused
    Given the SBH11C26.50 anchor is 0.30
    When ann sells 5 SBH11C26.50 on a stop at 0.20
    Then the order is refused as bad-price

  Scenario: When one order elects both sides, the buys run first
    Given the SBH11 anchor is 26.50
    When ann sells 1 SBH11 on a stop at 26.45
    And bob buys 1 SBH11 on a stop at 26.55
    And cat offers 1 SBH11 at every 0.10 from 26.45 to 26.55
    And dan buys 2 SBH11 at 26.55
    Then the "elected" events are
      | id  |
      | bob |
      | ann |

  Scenario: An anchor elects no stop
    Given the SBH11 anchor is 26.50
    When bob buys 1 SBH11 on a stop at 26.55
    And the SBH11 anchor is 26.60
    Then nothing is elected

  Scenario Outline: Rule 27.11(a)(v)(C)(d) - an elected <type> after the daily limit has come nearer
    Given the trade date is 2011-01-25
    And CTH11 settles at 150
    When ann buys 1 CTH11 <terms> as A
    And CTH11 settles at 149
    And the CTH11 anchor is 151
    And bob offers 1 CTH11 at 151.90
    And cat buys 1 CTH11 at 151.90
    Then A is elected at <limit>
    And <outcome>

    Examples:
      | type       | terms                         | limit  | outcome                       |
      | stop       | on a stop at 151.90           | 152.00 | nothing is cancelled          |
      | stop-limit | at 152.65 on a stop at 151.90 | 152.65 | A is cancelled as daily-limit |
