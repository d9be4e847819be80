Feature: Preference for the same firm

  Background:
    Given the trade date is 2027-01-04
    And the companies are
      | company |
      | acme    |
    And the traders are
      | trader | company |
      | ann    | acme    |
      | amy    | acme    |
    And bob offers 5 MFSH27 at 2000.0
    And ann offers 5 MFSH27 at 2000.0

  Scenario: An order of the taker's firm goes ahead of an earlier one, but not of a better price
    When bob offers 1 MFSH27 at 1999.9
    And amy buys 8 MFSH27 at 2000.0
    Then the trades are
      | seller | quantity | price  |
      | bob    | 1        | 1999.9 |
      | ann    | 5        | 2000.0 |
      | bob    | 2        | 2000.0 |

  Scenario: An anonymous taker meets the queue as it stands
    When amy buys 3 MFSH27 at 2000.0, anonymous
    Then there is one trade of 3 at 2000.0 from bob to amy
