title: A plain order book with no venue's rules
include: [common]
first-date: 1970-01-01
any-symbol: true
zone: UTC
turn: "00:00"
