title: A model of Eurex's Passive Liquidity Protection
include: [common]
# Assumption: the year in which the delays began.
first-date: 2019-01-01
# Assumption: a trade date is a calendar date in Frankfurt. No hours and no holidays are modelled.
zone: Europe/Berlin
turn: "00:00"
weekend: [saturday, sunday]
holidays: []
