package dev.edict.tools.prove;

import dev.edict.core.Prices;
import dev.edict.drl.values.Declaration;
import dev.edict.input.BadValue;
import dev.edict.input.Scalars;
import dev.edict.policy.Instrument;
import dev.edict.policy.InstrumentRules;
import dev.edict.policy.TradingCalendar;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The values one step from a value. */
final class Nudges {
  private static final Pattern FIGURE = Pattern.compile("(-?\\d+(?:\\.\\d+)?)( ?[a-z%]*)");

  private Nudges() {}

  /** The largest of a duration's usual units that it is a whole number of. */
  static long unitOf(long nanos) {
    return Stream.of(
            TimeUnit.MINUTES, TimeUnit.SECONDS, TimeUnit.MILLISECONDS, TimeUnit.MICROSECONDS)
        .map(unit -> unit.toNanos(1))
        .filter(unit -> nanos > 0 && nanos % unit == 0)
        .findFirst()
        .orElse(1L);
  }

  /**
   * Those of a declared value, as it is written. A list or a text has none.
   *
   * @param tick the step of a price; 0 for its last digit
   */
  static List<String> of(Declaration declared, String text, long tick, TradingCalendar calendar) {
    if (declared.parse(text).isNone()) {
      return List.of();
    }
    return switch (declared.type()) {
      case FLAG -> List.of(Boolean.toString(!Scalars.flag(text)));
      case CHOICE ->
          declared.choices().stream().filter(one -> !one.equalsIgnoreCase(text)).toList();
      case PRICE ->
          tick == 0 ? ofFigure(text) : ofPrice(Scalars.decimal(text), Prices.toDecimal(tick));
      case COUNT -> ofFigure(declared.parse(text).text());
      case DURATION, FRACTION -> ofFigure(text);
      case TIME -> ofTime(text);
      case DATE -> ofDate(Scalars.date(text), calendar);
      case TEXT, LIST -> List.of();
    };
  }

  private static List<String> ofPrice(BigDecimal price, BigDecimal tick) {
    BigDecimal step = tick.stripTrailingZeros();
    return Stream.of(price.add(step), price.subtract(step))
        .filter(moved -> moved.signum() > 0)
        .map(BigDecimal::toPlainString)
        .toList();
  }

  /** Moves a number's last digit, keeps its unit, and stays at zero or above. */
  static List<String> ofFigure(String text) {
    java.util.regex.Matcher figure = FIGURE.matcher(text);
    if (!figure.matches()) {
      return List.of();
    }
    BigDecimal number = new BigDecimal(figure.group(1));
    return Stream.of(number.add(number.ulp()), number.subtract(number.ulp()))
        .filter(moved -> moved.signum() >= 0 || number.signum() < 0)
        .map(moved -> moved.toPlainString() + figure.group(2))
        .toList();
  }

  static List<String> ofTime(String text) {
    LocalTime time = Scalars.timeOfDay(text);
    return List.of(time.plusMinutes(1).toString(), time.minusMinutes(1).toString());
  }

  /** The trade dates on either side of the one on which a date takes effect. */
  static List<String> ofDate(LocalDate date, TradingCalendar calendar) {
    LocalDate first = ScriptClock.tradeDate(calendar, date, 1);
    return List.of(
        ScriptClock.tradeDate(calendar, first.plusDays(1), 1).toString(),
        ScriptClock.tradeDate(calendar, first.minusDays(1), -1).toString());
  }

  /** The same for whatever a text looks like: a date, a time or a figure. */
  static List<String> ofWritten(String text, TradingCalendar calendar) {
    try {
      if (text.matches("\\d{4}-\\d\\d-\\d\\d")) {
        return ofDate(Scalars.date(text), calendar);
      }
      return text.matches("\\d\\d?:\\d\\d.*") ? ofTime(text) : ofFigure(text);
    } catch (BadValue onlyText) {
      return List.of();
    }
  }

  /** The coarsest tick among some instruments on a date; 0 if none has one. */
  static long tick(Variant variant, List<Instrument> instruments, LocalDate date) {
    return instruments.stream()
        .map(variant.rulesOn(date)::rulesFor)
        .filter(InstrumentRules::isListed)
        .mapToLong(rules -> rules.terms().tick().size())
        .filter(size -> size > Prices.FINEST_TICK)
        .max()
        .orElse(0);
  }
}
