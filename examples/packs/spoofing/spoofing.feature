Feature: Spoofing

  Background:
    Given the trade date is 2027-01-04

  Scenario Outline: Cancelling 100 untraded lots within two seconds of a trade on the other side is a finding
    When ann <shows> 100 SBH27 at <away>, as BIG
    And 1 nanosecond passes
    And bob <shows> 1 SBH27 at 26.50
    And ann <trades> 1 SBH27 at 26.50
    And 1.999999999 seconds pass
    And ann cancels BIG
    Then there is one finding in SBH27 on BIG about ann as spoofing under "Model notice, spoofing"

    Examples:
      | shows  | away  | trades |
      | bids   | 26.40 | offers |
      | offers | 26.60 | bids   |

  Scenario Outline: There is none if <why>
    Given the trade date is <date>
    When ann bids <lots> KCH27 at 299.00, as BIG
    And <before> passes
    And bob <rests> 1 <book> at 300.00
    And <trader> <trades> 1 <book> at 300.00
    And <after> passes
    And ann cancels BIG
    Then there are no findings

    Examples:
      | why                                   | date       | lots | before | trader | rests  | trades | book  | after |
      | the order is smaller                  | 2027-01-04 | 99   | 1ms    | ann    | bids   | offers | KCH27 | 1s    |
      | the trade is two seconds old          | 2027-01-04 | 100  | 1ms    | ann    | bids   | offers | KCH27 | 2s    |
      | the trade was no later than the order | 2027-01-04 | 100  | 0s     | ann    | bids   | offers | KCH27 | 1s    |
      | the trade was on the same side        | 2027-01-04 | 100  | 1ms    | ann    | offers | bids   | KCH27 | 1s    |
      | the trade was in another book         | 2027-01-04 | 100  | 1ms    | ann    | bids   | offers | KCK27 | 1s    |
      | another trader traded                 | 2027-01-04 | 100  | 1ms    | cat    | bids   | offers | KCH27 | 1s    |
      | it is the trade date before           | 2027-01-01 | 100  | 1ms    | ann    | bids   | offers | KCH27 | 1s    |

  Scenario: There is none if the order has traded
    When ann bids 101 SBH27 at 26.40, as BIG
    And cat offers 1 SBH27 at 26.40
    And 1 millisecond passes
    And ann offers 1 SBH27 at 26.50
    And bob bids 1 SBH27 at 26.50
    And ann cancels BIG
    Then there are no findings

  Scenario: There is none if the trader did not ask for the cancel
    Given the time is 17:59:59
    When ann bids 100 SBH27 at 26.40, as BIG
    And 1 millisecond passes
    And ann offers 1 SBH27 at 26.50
    And bob bids 1 SBH27 at 26.50
    And the trade date turns
    Then BIG is cancelled as expired
    And there are no findings

  @assumption
  Scenario: An order's size is what is open when it is cancelled
    When ann bids 1 KCH27 at 299.00, as BIG
    And ann amends BIG to 100 lots
    And 1 millisecond passes
    And ann offers 1 KCH27 at 300.00
    And bob bids 1 KCH27 at 300.00
    And ann cancels BIG
    Then there is one finding on BIG saying "100 lots"

  Scenario: A spread is watched too
    When ann bids 100 SBH27-SBK27 at 0.20, as BIG
    And 1 nanosecond passes
    And bob bids 1 SBH27-SBK27 at 0.30
    And ann offers 1 SBH27-SBK27 at 0.30
    And ann cancels BIG
    Then there is one finding on BIG as spoofing
