package dev.edict.live.console;

import static java.util.Objects.requireNonNull;

import dev.edict.drl.values.Declaration;
import dev.edict.drl.values.ValueType;
import dev.edict.policy.Change;
import dev.edict.policy.InForce;
import dev.edict.policy.Instrument;
import dev.edict.policy.Policy;
import dev.edict.policy.Product;
import dev.edict.policy.Setting;
import dev.edict.tools.explain.RulesInForce;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Products against switches on one date. A switch is any flag or duration that a pack declares.
 *
 * @param columns those that a pack changed most lately come first
 */
record Switches(LocalDate date, List<Switch> columns, List<Row> products) {
  record Switch(String name, String description) {}

  /** A product, with a cell for each column. */
  record Row(String code, String name, String group, List<Cell> cells) {}

  /**
   * The value for a product's futures.
   *
   * @param except the kinds and months in which it differs, in words
   * @param next the first later change to any of the product's instruments
   */
  record Cell(String value, boolean on, String cite, List<String> except, @Nullable Next next) {}

  /** {@code where} is empty if the change reaches the product's futures. */
  record Next(LocalDate date, String value, String cite, String where) {}

  static Switches of(Policy policy, LocalDate date) {
    List<Switch> columns =
        policy.parameters().values().stream()
            .filter(one -> one.type() == ValueType.FLAG || one.type() == ValueType.DURATION)
            .sorted(
                Comparator.comparing((Declaration one) -> lastChanged(policy, one.name()))
                    .reversed())
            .map(one -> new Switch(one.name(), one.description()))
            .toList();
    List<Instrument> samples = policy.samples();
    List<Row> rows = new ArrayList<>();
    for (Product product : policy.products().values()) {
      Set<Instrument> own =
          new LinkedHashSet<>(List.of(RulesInForce.resolve(policy, product.code())));
      samples.stream().filter(one -> one.product().equals(product.code())).forEach(own::add);
      List<Course> courses = own.stream().map(one -> Course.of(policy, one, date)).toList();
      rows.add(
          new Row(
              product.code(),
              product.name(),
              product.group(),
              columns.stream().map(column -> cell(column.name, courses, date)).toList()));
    }
    return new Switches(date, columns, rows);
  }

  private static LocalDate lastChanged(Policy policy, String parameter) {
    return policy.changes().stream()
        .filter(change -> change.values().containsKey(parameter))
        .map(Change::from)
        .max(Comparator.naturalOrder())
        .orElse(LocalDate.MIN);
  }

  private static Cell cell(String parameter, List<Course> courses, LocalDate date) {
    Course futures = courses.get(0);
    Setting now = futures.at(date, parameter);
    List<String> except = new ArrayList<>();
    Next next = null;
    for (Course course : courses) {
      Setting own = course.at(date, parameter);
      if (!own.value().isSameAs(now.value())) {
        except.add(course.instrument.describe() + ": " + own.value().text());
      }
      for (LocalDate later : course.byDate.keySet()) {
        Setting then = course.at(later, parameter);
        if (!then.value().isSameAs(own.value()) && (next == null || later.isBefore(next.date))) {
          String where =
              course.instrument.equals(futures.instrument) ? "" : course.instrument.describe();
          next = new Next(later, then.value().text(), then.cite(), where);
        }
      }
    }
    return new Cell(now.value().text(), now.value().number() > 0, now.cite(), except, next);
  }

  /** What holds for one instrument on a date, and on each later date that changes anything. */
  private record Course(Instrument instrument, Map<LocalDate, InForce> byDate) {
    static Course of(Policy policy, Instrument instrument, LocalDate date) {
      Map<LocalDate, InForce> byDate = new TreeMap<>();
      Stream.concat(Stream.of(date), policy.dates().tailSet(date, false).stream())
          .forEach(one -> byDate.put(one, policy.inForce(instrument, one)));
      return new Course(instrument, byDate);
    }

    Setting at(LocalDate date, String parameter) {
      return requireNonNull(requireNonNull(byDate.get(date)).settings().get(parameter));
    }
  }
}
