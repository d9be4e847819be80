package dev.edict.tools.prove;

import dev.edict.core.Prices;
import dev.edict.drl.values.Declaration;
import dev.edict.drl.values.Value;
import dev.edict.input.BadValue;
import dev.edict.input.Scalars;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** The values that some rules turn on, by what a request could use them for. */
final class Figures {
  private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"");
  private static final Pattern FIGURE =
      Pattern.compile(
          "(?<date>\\d{4}-\\d\\d-\\d\\d)|(?<time>\\d\\d:\\d\\d(?::\\d\\d)?)"
              + "|(?<![\\w.$-])(?<number>\\d{1,9}(?:\\.\\d{1,9})?) ?(?<unit>(?:ns|us|ms|s|min|h)\\b|%)?");
  private static final Pattern NAME = Pattern.compile("[A-Za-z][\\w.-]{0,30}");

  /** Distances or levels. */
  final NavigableSet<Long> prices = new TreeSet<>();

  final NavigableSet<Long> counts = new TreeSet<>();
  final NavigableSet<BigDecimal> percents = new TreeSet<>();
  final NavigableSet<Long> durations = new TreeSet<>();
  final NavigableSet<LocalTime> times = new TreeSet<>();
  final NavigableSet<LocalDate> dates = new TreeSet<>();

  /** Texts that could name a participant, or be a field's value. */
  final NavigableSet<String> names = new TreeSet<>();

  void add(Declaration declared, Value value) {
    if (value.isNone()) {
      return;
    }
    switch (declared.type()) {
      case PRICE -> prices.add(value.number());
      case COUNT -> counts.add(value.number());
      case DURATION -> durations.add(value.number());
      case FRACTION -> percents.add(value.price().movePointRight(2));
      case TIME -> times.add(LocalTime.ofNanoOfDay(value.number()));
      case DATE -> dates.add(LocalDate.ofEpochDay(value.number()));
      case TEXT -> addName(value.text());
      case LIST -> value.items().forEach(this::addName);
      case FLAG, CHOICE -> {}
    }
  }

  void addName(String text) {
    if (NAME.matcher(text).matches()) {
      names.add(text);
    }
  }

  /** Takes the figures that are written out in a rule or a declaration. */
  void addWritten(String text) {
    String bare =
        QUOTED
            .matcher(text)
            .replaceAll(found -> found.group(1).matches("[\\d:-]{5,}") ? found.group(1) : "");
    for (java.util.regex.Matcher found = FIGURE.matcher(bare); found.find(); ) {
      try {
        add(found);
      } catch (BadValue notAFigure) {
        // It only looked like one.
      }
    }
  }

  private void add(java.util.regex.Matcher found) {
    String number = found.group("number");
    String unit = found.group("unit");
    if (found.group("date") != null) {
      dates.add(Scalars.date(found.group()));
    } else if (number == null) {
      times.add(Scalars.timeOfDay(found.group()));
    } else if ("%".equals(unit)) {
      percents.add(new BigDecimal(number));
    } else if (unit != null) {
      durations.add(Scalars.duration(number + unit));
    } else if (number.contains(".")) {
      prices.add(Scalars.price(number));
    } else {
      counts.add(Long.parseLong(number));
    }
  }

  /** Drops those that no request could use. */
  void trim() {
    prices.removeIf(price -> price <= 0 || price > Prices.MAX / 1_000);
    counts.removeIf(count -> count <= 0);
    durations.removeIf(nanos -> nanos <= 0);
    percents.removeIf(percent -> percent.signum() <= 0 || percent.doubleValue() >= 100);
  }
}
