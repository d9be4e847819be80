Feature: Implied orders
  A calendar spread and its legs trade with each other. Buying SBH26-SBK26 buys March and sells May.

  Background:
    Given the venue is ifus
    And the pack "../../examples/packs/implied-sugar" is added

  Scenario: Implied in - a spread order trades with both legs
    Given the trade date is 2025-09-02
    When ann offers 10 SBH26 at 26.50
    And bob bids 6 SBK26 at 26.20
    And cat buys 10 SBH26-SBK26 at 0.35
    Then the trades are
      | instrument  | buy_id    | sell_id   | quantity | price | implied |
      | SBH26-SBK26 | cat       | ann+bob   | 6        | 0.30  | yes     |
      | SBH26       | cat/SBH26 | ann       | 6        | 26.50 | yes     |
      | SBK26       | bob       | cat/SBK26 | 6        | 26.20 | yes     |
    And the SBH26-SBK26 book is
      | bid | price |
      | 4   | 0.35  |

  Scenario: Implied out - an outright order trades with a spread and the other leg
    Given the trade date is 2025-09-02
    When ann offers 5 SBH26-SBK26 at 0.30
    And bob offers 5 SBK26 at 26.20
    And cat buys 5 SBH26 at 26.55
    Then the trades are
      | instrument  | quantity | price |
      | SBH26-SBK26 | 5        | 0.30  |
      | SBH26       | 5        | 26.50 |
      | SBK26       | 5        | 26.20 |
    And there are no resting orders

  Scenario: A real order goes before an implied one at one price, however late it came
    Given the trade date is 2025-09-02
    When ann offers 5 SBH26 at 26.50
    And bob bids 5 SBK26 at 26.20
    And dan offers 2 SBH26-SBK26 at 0.30
    And cat buys 2 SBH26-SBK26 at 0.30
    Then the trades are
      | buyer | seller | quantity |
      | cat   | dan    | 2        |

  Scenario: There is no second generation
    Given the trade date is 2025-09-02
    When ann offers 1 SBH26-SBK26 at 0.30
    And bob offers 1 SBK26-SBN26 at 0.20
    And cat offers 1 SBN26 at 26.00
    And dan bids 1 SBH26 at 26.60
    Then there are no trades

  Scenario: Circular 13/127 - self-trade prevention does not apply to derived orders
    Given the traders are
      | trader | stp_level |
      | ann    | trader    |
    And the trade date is 2025-09-02
    When ann offers 1 SBH26 at 26.50
    And ann bids 1 SBK26 at 26.20
    And ann buys 1 SBH26-SBK26 at 0.30
    Then nothing is cancelled
    And there are no resting orders

  Scenario: Error Trade Policy 2.B - no leg trades if one would be outside its band
    Given the trade date is 2025-09-02
    When the SBH26 anchor is 25.70
    And ann offers 1 SBH26 at 26.50
    And bob bids 1 SBK26 at 26.20
    And cat bids 1 SBH26-SBK26 at 0.30
    Then there are no trades

  Scenario: No leg trades if one would be past its daily limit
    Given "price.daily-limit" is set to 0.40
    And the trade date is 2025-09-02
    When SBH26 settles at 26.00
    And ann offers 1 SBH26 at 26.50
    And bob bids 1 SBK26 at 26.20
    And cat bids 1 SBH26-SBK26 at 0.30
    Then there are no trades

  Scenario: Rule 4.26(c) - a product with a hold takes no part
    Given "pop.delay" is set to 3ms
    And the trade date is 2025-09-02
    When ann offers 1 SBH26 at 26.50
    And bob bids 1 SBK26 at 26.20
    And cat bids 1 SBH26-SBK26 at 0.30
    And 1 second passes
    Then there are no trades

  Scenario: Fill or kill counts implied quantity, and changes nothing if that is not enough
    Given the trade date is 2025-09-02
    When ann offers 5 SBH26 at 26.50
    And bob bids 3 SBK26 at 26.20
    And cat buys 4 SBH26-SBK26 at 0.30, fill or kill
    Then cat's order is cancelled as fok saying "only 3 of 4"
    And there are no trades

  Scenario: Coffee, which the pack does not name, has no implied orders
    Given the trade date is 2025-09-02
    When ann offers 1 KCH26 at 380.00
    And bob bids 1 KCK26 at 379.00
    And cat bids 1 KCH26-KCK26 at 1.00
    Then there are no trades
