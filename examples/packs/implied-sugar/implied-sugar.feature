Feature: Implied calendar spreads in sugar

  Scenario: From the circular's date, a spread order trades with both legs
    Given the trade date is 2013-11-01
    When ann offers 1 SBH14 at 18.50
    And bob bids 1 SBK14 at 18.20
    And cat bids 1 SBH14-SBK14 at 0.30
    Then the order is filled

  Scenario Outline: On <date>, a spread in <product> does not
    Given the trade date is <date>
    When ann offers 1 <product>H14 at 80.50
    And bob bids 1 <product>K14 at 80.20
    And cat bids 1 <product>H14-<product>K14 at 0.30
    Then there are no trades

    Examples:
      | date       | product |
      | 2013-10-31 | SB      |
      | 2013-11-01 | CT      |
