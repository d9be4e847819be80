Feature: All eighteen notices at once

  Background:
    Given the trade date is 2027-01-04

  Scenario: In sugar, a sweep is paused, a maker is pulled, and the opening makes the settlement
    Given the trader maker is a market maker
    And the time is 12:54
    When maker offers 20 SBH27 at 26.00, post only, for MAKER
    And maker offers 5 SBK27 at 26.00 for MAKER, as QUOTE
    And bob offers 10 SBH27 at 26.31, self-match id DESK
    And ann bids 101 SBH27 at 26.31 for FUND
    Then the order is refused as position-limit
    When ann bids 30 SBH27 at 26.31 for FUND, minimum 20
    Then there is one trade of 20 at 26.00
    And QUOTE is cancelled as quote-protection
    And the SBH27 phase is pre-open
    When the time is 12:55
    Then there is one trade of 10 at 26.31
    And SBH27 is settled at 26.10
    And the variable "ipl-base" for SBH27 is 26.31

  Scenario: One trader meets the rules of six products
    Given the trader ann has company ACME
    And MFSH27 settles at 2000.0
    And the MFSH27 anchor is 1860.0
    And CTH27 settles at 70.00
    And CTH27 settles at 73.00
    When ann bids 1 DXH27 at 100.000
    And ann cancels the order
    Then the cancel is refused as too-soon
    When ann bids 1 SBH27C26 at 1.01
    Then the order is refused as off-tick
    When ann bids 1 MFSH27 at 1860.0
    And bob offers 1 MFSH27 at 1860.0
    And ann bids 1 CCH27 at 6000
    And bob offers 1 CCH27 at 6000
    And ann bids 100 KCH27 at 299.00, as BIG
    And 100 milliseconds pass
    Then the MFS phase is halted
    And there is a trade of 1 CCH27 at 6000
    When bob bids 20 KCH27 at 300.00, as TOP
    And cat bids 20 KCH27 at 300.00
    And ann offers 10 KCH27 at 300.00
    And ann cancels BIG
    And ann bids 1 SBH27 at 26.00
    Then the order is refused as throttled
    And 10 lots of TOP are filled
    And there is one finding as spoofing
    When 1 second passes
    And the gauge "day-messages" for ACME and DX is set to 11
    And the trade date turns
    Then there is one finding in DX as order-to-trade
    And the MFS phase is open
    And the variable "limit-expanded" for CT is true
    When the trade date is 2027-03-01
    And ann bids 1 SBH27 at 26.00
    Then the order is refused as contract-expired
