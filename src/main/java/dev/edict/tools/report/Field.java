package dev.edict.tools.report;

import java.util.Locale;

/**
 * The fields of a written event. Names and order are part of the public contract; new ones go last.
 */
public enum Field {
  SEQ,
  TIME,
  EVENT,
  REQUEST,
  INSTRUMENT,
  ID,
  SIDE,
  PRICE,
  STOP_PRICE,
  QUANTITY,
  SHOWN,
  TRADE_ID,
  BUY_ID,
  SELL_ID,
  AGGRESSOR,
  REASON,
  MESSAGE,
  UNTIL,
  RULE,
  CITE,
  IDS,
  SUMMARY_FINE,
  TRADE_DATE,
  DIGEST,
  TRADER,
  TRADERS,
  BUY_MEMBER,
  SELL_MEMBER,
  MEMBER,
  CORRECTION_ID,
  PHASE,
  IMPLIED,
  FIELDS;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
