# What `edict serve --demo` sets up. Paths are from this folder. The prices are made up.
venue: ifus
seed: 7
pause: 40ms  # between two requests
packs: [../packs/implied-sugar]
participants: participants.yaml
traders: [maker, robot, miller, grower, broker]

# The traders quote `step` apart, near `price`, and keep `stops` waiting where the rules take them.
markets:
  - {instrument: CCH27, price: 5820, step: 1, stops: 14}
  - {instrument: SBH27, price: 18.50, step: 0.01, stops: 6}
  - {instrument: SBK27, price: 18.20, step: 0.01}
  - {instrument: SBH27-SBK27, price: 0.30, step: 0.01}
  - {instrument: KCH27, price: 342.00, step: 0.05, stops: 4}
  - {instrument: AUDH27, price: 4150.00, step: 0.10}
  - {instrument: CTH27, price: 68.40, step: 0.01, phase: pre-open}

draft:
  folder: draft
  reason: Try Passive Order Protection in cocoa today, and in coffee a week later
  # Each of these dates in the draft's files becomes the trade date so many after the demo's start.
  dates: {2026-01-05: 0, 2026-01-12: 5}
