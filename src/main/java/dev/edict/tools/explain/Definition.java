package dev.edict.tools.explain;

import dev.edict.core.EnumNames;
import dev.edict.core.gauges.Gauge;
import dev.edict.core.gauges.Statistic;
import dev.edict.core.moments.Key;
import dev.edict.drl.facts.Remembered;
import dev.edict.drl.tree.Expr;
import dev.edict.drl.tree.Premise;
import dev.edict.drl.values.Declaration;
import dev.edict.drl.values.FieldDeclaration;
import dev.edict.drl.values.ParameterOrValue;
import dev.edict.input.Scalars;
import dev.edict.policy.Declared;
import dev.edict.policy.Filter;
import dev.edict.policy.InForce;
import dev.edict.policy.Instrument;
import dev.edict.policy.Policy;
import java.time.LocalTime;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A field, a gauge, a variable, a timer or a class of orders, in words.
 *
 * @param canonical equal for two that mean the same
 */
record Definition(
    String kind, String name, String pack, String meaning, String description, String canonical) {
  /** Fields have no date and no scope. */
  static List<Definition> fields(Policy policy) {
    return policy.fields().all().stream().map(Definition::of).toList();
  }

  /** The fields, and all else that counts for an instrument or that its rules name. */
  static List<Definition> inForce(Policy policy, Instrument instrument, InForce inForce) {
    if (policy.declared().isEmpty()) {
      return fields(policy);
    }
    Set<String> names = new HashSet<>();
    inForce.rules().values().forEach(one -> names.addAll(one.rule().declarations()));
    for (Declared one : policy.declared().values()) {
      if (one instanceof Declared.Measure gauge
          && gauge.scope() != null
          && gauge.scope().covers(instrument)) {
        names.add(gauge.name());
      }
    }
    return Stream.concat(fields(policy).stream(), named(policy, names).stream()).toList();
  }

  /** Those with these names, and those that their own conditions read. */
  static List<Definition> named(Policy policy, Set<String> names) {
    Set<String> all = new HashSet<>(names);
    for (String name : names) {
      Declared one = policy.declared().get(name);
      Filter when =
          one instanceof Declared.OrderClass orders
              ? orders.when()
              : one instanceof Declared.Measure gauge ? gauge.when() : null;
      for (Premise.Pattern pattern : when == null ? List.<Premise.Pattern>of() : when.patterns()) {
        if (pattern.fact().source() instanceof Remembered read) {
          all.add(read.name());
        }
      }
    }
    return policy.declared().values().stream()
        .filter(one -> all.contains(one.name()))
        .map(Definition::of)
        .toList();
  }

  /** As in {@code gauge sent}. */
  String title() {
    return kind + " " + name;
  }

  private static Definition of(FieldDeclaration field) {
    Declaration declared = field.declared();
    String meaning =
        typeOf(declared)
            + " on each "
            + EnumNames.of(field.holder())
            + (field.fixTag() == 0 ? "" : ", FIX tag " + field.fixTag());
    return new Definition(
        "field", field.name(), declared.pack(), meaning, declared.description(), field.canonical());
  }

  private static Definition of(Declared one) {
    Declared.Heading heading = one.heading();
    return new Definition(
        one.kind(),
        one.name(),
        heading.pack(),
        meaning(one),
        heading.description(),
        heading.canonical());
  }

  private static String meaning(Declared one) {
    if (one instanceof Declared.Measure gauge) {
      return meaning(gauge);
    } else if (one instanceof Declared.Scheduled timer) {
      return timer.daily() ? "at " + time(timer.time()) : "every " + duration(timer.time());
    } else if (one instanceof Declared.OrderClass orders) {
      return "orders where " + conditions(orders.when());
    }
    Declared.Kept kept = (Declared.Kept) one;
    Declaration declared = kept.seen().declared();
    ParameterOrValue life = kept.seen().span();
    return (declared == null ? "started by rules" : typeOf(declared))
        + keys(kept.seen())
        + (kept.dated() ? ", for the date" : life == null ? "" : ", for " + duration(life));
  }

  private static String meaning(Declared.Measure gauge) {
    ParameterOrValue window = gauge.seen().span();
    String what = gauge.value() instanceof Expr.Read read ? " " + read.field().name() : " value";
    String of =
        gauge.events().isEmpty()
            ? "working orders"
            : gauge.events().stream().map(EnumNames::of).sorted().collect(Collectors.joining(", "));
    String over =
        window != null
            ? " over " + duration(window)
            : !gauge.stretch().isEmpty()
                ? " from " + time(gauge.stretch().get(0)) + " to " + time(gauge.stretch().get(1))
                : gauge.span() == Gauge.Span.DATE ? " over the date" : "";
    return EnumNames.of(gauge.statistic())
        + (gauge.statistic() == Statistic.COUNT ? "" : what)
        + " of "
        + of
        + over
        + keys(gauge.seen())
        + (gauge.when().text().isEmpty() ? "" : ", where " + conditions(gauge.when()));
  }

  private static String typeOf(Declaration declared) {
    return (declared.choices().isEmpty()
            ? EnumNames.of(declared.type())
            : "one of " + String.join(", ", declared.choices()))
        + (declared.initial().isNone() || declared.initial().text().isEmpty()
            ? ""
            : " (default " + declared.initial().text() + ")");
  }

  private static String keys(Remembered one) {
    return one.keys().isEmpty()
        ? ""
        : one.keys().stream().map(Key::name).collect(Collectors.joining(" and ", ", by ", ""));
  }

  private static String conditions(Filter filter) {
    return filter.text().replaceAll(" ?\\( ?", "(").replaceAll(" ([),])", "$1").replace("! ", "!");
  }

  private static String duration(ParameterOrValue given) {
    return given.parameter().isEmpty()
        ? Scalars.showDuration(given.nanos(), "")
        : given.parameter();
  }

  private static String time(ParameterOrValue given) {
    return given.parameter().isEmpty()
        ? LocalTime.MIDNIGHT.plusNanos(given.nanos()).toString()
        : given.parameter();
  }
}
