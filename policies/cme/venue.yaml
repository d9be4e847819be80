title: A model of CME Globex
include: [common]
# Assumption: the year of the figures that were found.
first-date: 2009-01-01
# Assumption: a trade date begins at 17:00 in Chicago. No hours and no holidays are modelled.
zone: America/Chicago
turn: "17:00"
weekend: [saturday, sunday]
holidays: []
