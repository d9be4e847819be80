-- One trade date of the record. docs/record.md describes it. Statements end at a blank line.
CREATE TABLE day (
  trade_date TEXT NOT NULL,
  previous_date TEXT,
  previous_digest TEXT NOT NULL,
  digest TEXT NOT NULL,
  closed INTEGER NOT NULL,
  entries INTEGER NOT NULL,
  through INTEGER NOT NULL,
  partial INTEGER NOT NULL
)

CREATE TABLE entries (
  entry INTEGER PRIMARY KEY,
  position INTEGER NOT NULL,
  time_ns INTEGER NOT NULL,
  kind TEXT NOT NULL,
  seq INTEGER,
  instrument TEXT,
  id TEXT,
  trader TEXT,
  company TEXT,
  contra_id TEXT,
  contra_trader TEXT,
  contra_company TEXT,
  actor TEXT,
  cells TEXT,
  body TEXT
)

CREATE TABLE opening (part INTEGER PRIMARY KEY, bytes BLOB NOT NULL)

CREATE INDEX by_id ON entries (id) WHERE id IS NOT NULL

CREATE INDEX by_contra_id ON entries (contra_id) WHERE contra_id IS NOT NULL

CREATE INDEX by_kind ON entries (kind) WHERE kind <> 'accepted' AND kind <> 'cancelled' AND kind <> 'amended'

CREATE VIEW rare AS
SELECT * FROM entries WHERE kind <> 'accepted' AND kind <> 'cancelled' AND kind <> 'amended'

CREATE VIEW rule_sets AS
SELECT entry, body ->> 'time' AS time, body ->> 'digest' AS digest, body ->> 'text' AS text
FROM rare WHERE kind = 'rule-set'

CREATE VIEW events AS
SELECT entry, seq, body ->> 'time' AS time, kind AS event, body ->> 'request' AS request, instrument, id, trader,
  company, contra_id, contra_trader, contra_company, body ->> 'side' AS side, body ->> 'price' AS price,
  body ->> 'quantity' AS quantity, body ->> 'reason' AS reason, body ->> 'message' AS message,
  body ->> 'rule' AS rule, body ->> 'cite' AS cite,
  (SELECT id FROM rare WHERE kind = 'rule-set' AND entry < e.entry ORDER BY entry DESC LIMIT 1) AS rule_set,
  actor, body AS json
FROM entries e WHERE seq IS NOT NULL

CREATE VIEW requests AS
SELECT entry, strftime('%Y-%m-%dT%H:%M:%S', time_ns / 1000000000, 'unixepoch')
    || printf('.%09dZ', time_ns % 1000000000) AS time,
  actor, cells ->> 'action' AS action, cells ->> 'id' AS id, cells ->> 'trader' AS trader, kind AS answer, cells
FROM entries WHERE cells IS NOT NULL

CREATE VIEW orders AS
SELECT entry, body ->> 'time' AS time, id, instrument, trader, company, cells ->> 'account' AS account,
  body ->> 'side' AS side, coalesce(cells ->> 'type', 'limit') AS type, coalesce(cells ->> 'tif', 'day') AS tif,
  body ->> 'price' AS price, body ->> 'stop_price' AS stop_price, body ->> 'quantity' AS quantity, actor
FROM entries WHERE kind = 'accepted'

CREATE VIEW trades AS
SELECT entry, body ->> 'time' AS time, body ->> 'trade_id' AS trade_id, instrument, body ->> 'price' AS price,
  body ->> 'quantity' AS quantity, body ->> 'aggressor' AS aggressor, body ->> 'buy_id' AS buy_id,
  trader AS buy_trader, company AS buy_company, body ->> 'buy_member' AS buy_member, body ->> 'sell_id' AS sell_id,
  contra_trader AS sell_trader, contra_company AS sell_company, body ->> 'sell_member' AS sell_member
FROM rare WHERE kind = 'trade'

CREATE VIEW register AS
SELECT entry, body ->> 'trade_id' AS trade_id, body ->> 'trade_date' AS trade_date, body ->> 'price' AS price,
  body ->> 'anchor' AS anchor, body ->> 'error_range' AS error_range, body ->> 'alleged' AS alleged,
  body ->> 'adjusted_price' AS adjusted_price, body ->> 'cancelled' AS cancelled, body AS json
FROM rare WHERE kind = 'register'

CREATE VIEW findings AS
SELECT entry, body ->> 'time' AS time, instrument, body ->> 'reason' AS reason, body ->> 'ids' AS ids,
  body ->> 'traders' AS traders, body ->> 'message' AS message, body ->> 'summary_fine' AS summary_fine,
  body ->> 'rule' AS rule, body ->> 'cite' AS cite
FROM rare WHERE kind = 'finding'

CREATE VIEW corrections AS
SELECT entry, body ->> 'time' AS time, kind AS event, body ->> 'correction_id' AS correction_id,
  body ->> 'trade_id' AS trade_id, instrument, body ->> 'price' AS price, body ->> 'message' AS message, actor
FROM rare WHERE kind IN ('trade-adjusted', 'trade-cancelled')

CREATE VIEW audit AS
SELECT entry, body ->> 'number' AS number, body ->> 'time' AS time, body ->> 'user' AS user,
  body ->> 'action' AS action, body ->> 'subject' AS subject, body ->> 'reason' AS reason, body AS json
FROM rare WHERE kind = 'audit'

PRAGMA user_version = 1
