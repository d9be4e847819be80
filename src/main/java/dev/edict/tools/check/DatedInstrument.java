package dev.edict.tools.check;

import dev.edict.policy.Instrument;
import dev.edict.policy.InstrumentRules;
import java.time.LocalDate;

/** One instrument under the rules of one date. */
record DatedInstrument(Instrument instrument, LocalDate date, InstrumentRules rules) {
  /** As in "XY futures from 2030-01-02". */
  String describe() {
    return instrument.describe() + " from " + date;
  }
}
