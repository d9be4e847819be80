package dev.edict.tools.prove;

import dev.edict.policy.TradingCalendar;
import dev.edict.tools.files.Column;
import dev.edict.tools.scenario.Trace;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Turns an author's scenarios into scripts for a search to start from. They reach states that
 * chance would not. Whatever a script cannot say is left out.
 */
final class Precedents {
  private static final int MOST_STEPS = 600;
  private static final int MOST_TURNS = 12;
  private static final List<Column> FIGURES =
      List.of(Column.QUANTITY, Column.DISPLAY, Column.PRICE, Column.STOP_PRICE);

  private final TradingCalendar calendar;
  private final List<ScriptStep> steps = new ArrayList<>();
  private long nowNs;

  private Precedents(TradingCalendar calendar) {
    this.calendar = calendar;
  }

  /** Null if it has no request on an instrument, or is too long. */
  static @Nullable Script of(Trace trace, TradingCalendar calendar) {
    Precedents writer = new Precedents(calendar);
    LocalDate date = calendar.tradeDate(trace.startNs());
    LocalTime start = writer.timeOfDay(trace.startNs());
    writer.nowNs = trace.startNs();
    if (!start.equals(ScriptClock.START) && calendar.at(date, start) == trace.startNs()) {
      writer.steps.add(ScriptStep.of(ScriptStep.TIME).with(Column.TIME, start.toString()));
    }
    trace.acts().forEach(writer::take);
    writer.moveTo(trace.endNs());
    Script script = new Script(date, Cast.of(trace.participants()), List.copyOf(writer.steps));
    return script.steps().size() > MOST_STEPS || script.values(List.of(Column.INSTRUMENT)).isEmpty()
        ? null
        : script;
  }

  private LocalTime timeOfDay(long timeNs) {
    return TradingCalendar.instant(timeNs).atZone(calendar.zone()).toLocalTime();
  }

  private void moveTo(long timeNs) {
    for (int turns = 0;
        turns < MOST_TURNS && calendar.endOf(calendar.tradeDate(nowNs)) <= timeNs;
        turns++) {
      nowNs = calendar.endOf(calendar.tradeDate(nowNs));
      steps.add(ScriptStep.of(ScriptStep.TURN));
    }
    if (timeNs > nowNs) {
      steps.add(ScriptStep.waiting(timeNs - nowNs));
      nowNs = timeNs;
    }
  }

  private void take(Trace.Act act) {
    moveTo(act.timeNs());
    ScriptStep step =
        new ScriptStep(Map.of(Column.ACTION, act.get(Column.ACTION)), Map.copyOf(act.fields()));
    for (Column column : StepText.COLUMNS) {
      step = step.with(column, act.get(column));
    }
    step =
        step.map(List.of(Column.TIF), tif -> tif.equals("day") ? "" : tif)
            .map(
                List.of(Column.AGREED),
                time -> Instant.parse(time).atZone(calendar.zone()).toLocalTime().toString());
    if (StepText.says(step)
        && FIGURES.stream().allMatch(column -> isPlain(column, act.get(column)))) {
      steps.add(step);
    }
  }

  private static boolean isPlain(Column column, String figure) {
    return figure.matches(
        column == Column.QUANTITY || column == Column.DISPLAY
            ? "\\d{0,9}"
            : "|-?\\d{1,7}(\\.\\d{1,8})?");
  }
}
