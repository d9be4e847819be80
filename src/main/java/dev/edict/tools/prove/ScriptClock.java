package dev.edict.tools.prove;

import dev.edict.input.BadValue;
import dev.edict.participants.Participants;
import dev.edict.policy.Policy;
import dev.edict.policy.TradingCalendar;
import dev.edict.tools.files.BadCell;
import dev.edict.tools.files.Column;
import dev.edict.tools.files.RowReader;
import dev.edict.venue.RequestSink;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Keeps a script's time as a scenario would, and turns its steps into requests. */
final class ScriptClock {
  static final LocalTime START = LocalTime.of(10, 0);

  private final TradingCalendar calendar;
  private final RowReader rows;
  private long nowNs;
  private boolean begun;

  ScriptClock(Policy policy, LocalDate date, Participants participants) {
    calendar = policy.venue().calendar();
    rows = new RowReader(participants, calendar.zone()).withFields(policy::fields);
    nowNs = Math.min(calendar.at(date, START), calendar.endOf(date) - TimeUnit.MINUTES.toNanos(1));
  }

  /** The first trade date on or after a date, or with a step of -1 on or before it. */
  static LocalDate tradeDate(TradingCalendar calendar, LocalDate from, int step) {
    LocalDate date = from;
    while (!calendar.isTradeDate(date)) {
      date = date.plusDays(step);
    }
    return date;
  }

  long nowNs() {
    return nowNs;
  }

  /** False, with nothing done, for a step that no scenario could take. */
  boolean take(ScriptStep step, RequestSink sink) {
    boolean first = !begun;
    begun = true;
    if (step.movesClock()) {
      long next =
          switch (step.action()) {
            case ScriptStep.WAIT -> nowNs + step.waitNs();
            case ScriptStep.TURN -> calendar.endOf(calendar.tradeDate(nowNs));
            default -> today(step.get(Column.TIME));
          };
      boolean possible = first || next >= nowNs;
      nowNs = possible ? next : nowNs;
      return possible;
    }
    try {
      rows.submit(
          step.typed()
              .map(List.of(Column.AGREED), time -> TradingCalendar.instant(today(time)).toString()),
          nowNs,
          sink);
      return true;
    } catch (BadCell | BadValue unreadable) {
      return false;
    }
  }

  /** Moves on to a time of day on the next trade date. */
  void turnToMorning(LocalTime time) {
    long turnNs = calendar.endOf(calendar.tradeDate(nowNs));
    nowNs = Math.max(turnNs, calendar.at(calendar.tradeDate(turnNs), time));
  }

  private long today(String time) {
    return calendar.at(
        TradingCalendar.instant(nowNs).atZone(calendar.zone()).toLocalDate(),
        LocalTime.parse(time));
  }
}
