Feature: The register - clearing members and give-ups
  Rule 4.26(d) to (h), as Submission 19-119 letters it.

  Background:
    Given the venue is ifus
    And the trade date is 2019-02-18
    And the companies are
      | company | clearing member |
      | MILLERS | CLEAR-A         |
      | GROWERS | CLEAR-B         |
    And the traders are
      | trader | company |
      | ann    | MILLERS |
      | bob    | GROWERS |

  Scenario: Rule 4.26(d) and (e) - each trade has an id, and each side a clearing member
    When ann bids 5 SBH19 at 13.00
    And bob sells 2 SBH19 at 13.00
    And unlisted sells 1 SBH19 at 13.00
    Then the trades are
      | trade id | buy member | sell member |
      | 1        | CLEAR-A    | CLEAR-B     |
      | 2        | CLEAR-A    |             |

  Scenario: Rule 4.26(e) - a member is liable only once it accepts
    When ann bids 5 SBH19 at 13.00
    And bob sells 5 SBH19 at 13.00
    And ann gives up the buy side of trade 1 to CLEAR-C
    Then the "given-up" events are
      | trade id | side | member  | message                            |
      | 1        | buy  | CLEAR-C | CLEAR-A is liable until it accepts |
    When the time is 17:59:59.999
    And CLEAR-C accepts the buy side of trade 1
    Then the events are
      | event            | member  | message                       |
      | give-up-accepted | CLEAR-C | is liable in place of CLEAR-A |

  Scenario: Rule 4.26(e) - acceptance after the trade date is too late
    When ann bids 5 SBH19 at 13.00
    And bob sells 5 SBH19 at 13.00
    And ann gives up the buy side of trade 1 to CLEAR-C
    And the trade date turns
    And CLEAR-C accepts the buy side of trade 1
    Then the request is refused as too-late under "Rule 4.26(e)" saying "stays with CLEAR-A"
    When bob gives up the sell side of trade 1 to CLEAR-C
    Then the request is refused as too-late

  Scenario Outline: A give-up is refused as <reason> when <request>
    When ann bids 5 SBH19 at 13.00
    And bob sells 5 SBH19 at 13.00
    And ann gives up the buy side of trade 1 to CLEAR-C
    And <request>
    Then the request is refused as <reason>

    Examples:
      | request                                          | reason        |
      | ann gives up the buy side of trade 2 to CLEAR-C  | unknown-trade |
      | ann gives up the sell side of trade 1 to CLEAR-C | not-owner     |
      | bob gives up the sell side of trade 1 to CLEAR-B | bad-give-up   |
      | CLEAR-D accepts the buy side of trade 1          | no-give-up    |
      | CLEAR-C accepts the sell side of trade 1         | no-give-up    |

  Scenario Outline: Re-lettering - on <date> a give-up falls under <clause>
    Given the trade date is <date>
    When ann bids 5 SBH19 at 13.00
    And bob sells 5 SBH19 at 13.00
    And ann gives up the buy side of trade 1 to CLEAR-C
    Then the "given-up" events are
      | cite     |
      | <clause> |

    Examples:
      | date       | clause       |
      | 2019-02-15 | Rule 4.26(d) |
      | 2019-02-18 | Rule 4.26(e) |

  Scenario: A later give-up takes the place of one that was not accepted
    When ann bids 5 SBH19 at 26.50
    And bob sells 5 SBH19 at 26.50
    And ann gives up the buy side of trade 1 to ONE
    And ann gives up the buy side of trade 1 to TWO
    And ONE accepts the buy side of trade 1
    Then the request is refused as no-give-up
