Feature: Submission 11-1 - market orders stop at the No Cancellation Range
  The filing's sugar example gives the five bids no sizes. Ten lots each add up to its order of 50.

  Background:
    Given the venue is ifus

  Scenario: Rule 27.11(a)(iii) - the sugar example, on the trade date before
    Given the trade date is 2011-01-24
    And the SBH11 anchor is 26.50
    And the SBH11 book holds
      | bid | price |
      | 10  | 26.48 |
      | 10  | 26.43 |
      | 10  | 26.40 |
      | 10  | 26.35 |
      | 10  | 26.29 |
    When ann sells 50 SBH11 at market
    Then the trades are
      | quantity | price |
      | 10       | 26.48 |
      | 10       | 26.43 |
      | 10       | 26.40 |
      | 10       | 26.35 |
      | 10       | 26.29 |
    And nothing is cancelled

  Scenario: Rule 27.11(a)(iii) - the sugar example, on the effective date
    Given the trade date is 2011-01-25
    And the SBH11 anchor is 26.50
    And the SBH11 book holds
      | bid | price |
      | 10  | 26.48 |
      | 10  | 26.43 |
      | 10  | 26.40 |
      | 10  | 26.35 |
      | 10  | 26.29 |
    When ann sells 50 SBH11 at market
    Then the trades are
      | quantity | price |
      | 10       | 26.48 |
      | 10       | 26.43 |
      | 10       | 26.40 |
      | 10       | 26.35 |
    And 10 lots are cancelled as market-remainder under "Rule 27.11(a)(iii)" by "ifus-11-1"
    And the SBH11 book is
      | bid | price |
      | 10  | 26.29 |

  Scenario Outline: Effective dates - on <date> a market order in <future> stops at the <range>
    Given the trade date is <date>
    And the <future> anchor is <anchor>
    And the <future> book holds
      | price    | offer |
      | <beyond> | 1     |
      | <edge>   | 1     |
    When ann buys 2 <future> at market
    Then the trades are
      | price  |
      | <edge> |
    And 1 lot is cancelled by "Market orders stop at the <range>"

    Examples:
      | date       | future | anchor  | edge    | beyond  | range                 |
      | 2011-01-10 | DXH11  | 80.000  | 80.500  | 80.505  | Reasonability Limit   |
      | 2011-01-11 | DXH11  | 80.000  | 80.200  | 80.205  | No Cancellation Range |
      | 2011-01-10 | MFSH11 | 1600.0  | 1624.0  | 1624.1  | Reasonability Limit   |
      | 2011-01-11 | MFSH11 | 1600.0  | 1603.0  | 1603.1  | No Cancellation Range |
      | 2011-01-24 | KCH11  | 200.00  | 203.75  | 203.80  | Reasonability Limit   |
      | 2011-01-25 | KCH11  | 200.00  | 200.80  | 200.85  | No Cancellation Range |
      | 2011-01-24 | AUDG11 | 1300.00 | 1308.00 | 1308.01 | Reasonability Limit   |
      | 2011-01-25 | AUDG11 | 1300.00 | 1304.00 | 1304.01 | No Cancellation Range |

  Scenario: The rule changes at the turn, with orders in the book
    Given the trade date is 2011-01-24
    And the SBH11 anchor is 26.50
    When bob bids 10 SBH11 at 26.29, good till cancelled
    And the trade date turns
    Then the "rules" events are
      | trade date | time  |
      | 2011-01-24 | 10:00 |
      | 2011-01-25 | 18:00 |
    When ann sells 10 SBH11 at market
    Then there are no trades
    And 10 lots are cancelled by "Market orders stop at the No Cancellation Range"

  Scenario: Rule 27.11(a)(iii) - the range never bars a better price
    Given the trade date is 2011-01-25
    And the SBH11 anchor is 26.50
    When bob bids 1 SBH11 at 27.20
    And ann sells 1 SBH11 at market
    Then the trades are
      | price |
      | 27.20 |

  Scenario Outline: Rule 27.11(a)(iii) - a market order is refused if the market is not open
    Given the trade date is 2011-01-25
    And the SBH11 anchor is 26.50
    And the SBH11 market is <phase>
    When ann sells 1 SBH11 at market
    Then the order is refused as market-not-open under "Rule 27.11(a)(iii)"

    Examples:
      | phase    |
      | closed   |
      | halted   |
      | pre-open |

  Scenario: A market order needs an anchor to measure from
    Given the trade date is 2011-01-25
    When bob bids 1 SBH11 at 26.50
    And ann sells 1 SBH11 at market
    Then the order is refused as no-anchor

  Scenario: Rule 27.11(a)(iii) - a market order in a spread keeps to the spread range
    Given the trade date is 2011-01-25
    And the SBH11-SBK11 anchor is 0.50
    When ann bids 1 SBH11-SBK11 at 0.40
    And ann bids 1 SBH11-SBK11 at 0.39
    And bob sells 2 SBH11-SBK11 at market
    Then the trades are
      | price |
      | 0.40  |
    And 1 lots are cancelled as market-remainder by "Market orders in a spread stop at the spread range"

  Scenario: Rule 27.11(a)(iii) - a market order keeps to its own month's range, though another's is wider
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
    And the SBH11 anchor is 26.50
    When ann bids 1 SBH11 at 26.30
    And ann bids 1 SBH11 at 26.29
    And bob sells 2 SBH11 at market
    Then the trades are
      | price |
      | 26.30 |
    And 1 lots are cancelled as market-remainder
