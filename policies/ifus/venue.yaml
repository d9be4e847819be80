title: A model of ICE Futures U.S.
include: [common, ice-platform]
# Assumption: the filings give no start for the rules that they amend.
first-date: 2010-01-01
# Assumption: the filings do not say when a trade date begins, or list holidays.
zone: America/New_York
turn: "18:00"
weekend: [saturday, sunday]
holidays: []
