package dev.edict.drl.facts;

import dev.edict.core.Prices;
import dev.edict.core.moments.Key;
import dev.edict.core.moments.Situation;
import dev.edict.core.variables.Variable;
import dev.edict.drl.values.Declaration;
import dev.edict.drl.values.ParameterOrValue;
import dev.edict.drl.values.Type;
import dev.edict.drl.values.Value;
import dev.edict.input.Scalars;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A gauge, a variable or a timer that rules start, as rules see it.
 *
 * @param index its place among the engine's gauges, or among its variables and timers
 * @param span a gauge's rolling window, or how long a variable lasts; null if it has none
 * @param declared a variable's type and default
 */
public record Remembered(
    Kind kind,
    String name,
    int index,
    Type type,
    List<Key> keys,
    @Nullable ParameterOrValue span,
    @Nullable Declaration declared)
    implements FactType.Lookup {
  /** Each is also the name of a fact. */
  public enum Kind {
    GAUGE(
        "Gauge",
        "A declared gauge, for the moment's own key. Start with `name == \"...\"`. A count, a sum or a net is 0 until it counts; any other has no fact until then."),
    VARIABLE(
        "Variable",
        "A declared variable, for the moment's own key. Start with `name == \"...\"`. One that is not set, and has no default, has no fact."),
    TIMER(
        "Countdown",
        "A timer that has been started and has not yet come. Start with `name == \"...\"`.");

    public final String fact;
    private final String doc;

    Kind(String fact, String doc) {
      this.fact = fact;
      this.doc = doc;
    }
  }

  /** Whether a kept answer can depend on it. */
  public boolean isBookWide() {
    return kind == Kind.VARIABLE && keys.stream().noneMatch(Key::ofOrder);
  }

  /** What a variable holds when it is not set. */
  public Value initial() {
    return declared == null ? Value.NONE : declared.initial();
  }

  /** Its name with a key, as in {@code sent (trader ann)}. */
  public String describe(List<String> key) {
    String parts =
        IntStream.range(0, keys.size())
            .filter(i -> !key.get(i).isEmpty())
            .mapToObj(i -> keys.get(i).name() + " " + key.get(i))
            .collect(Collectors.joining(", "));
    return parts.isEmpty() ? name : name + " (" + parts + ")";
  }

  /** One of its values, for people. */
  public String show(long number, String text, int decimals) {
    if (type.is(Type.Unit.TEXT)) {
      return text;
    }
    return type.is(Type.Unit.DURATION)
        ? Scalars.showDuration(number, "")
        : type.show(type.box(number), decimals);
  }

  /** What a rule found, for people. */
  public String show(Found found, int decimals) {
    return found.kept == null
        ? show(found.value, found.text, decimals)
        : show(found.kept.number(), found.kept.text(), decimals);
  }

  /** What a rule would find for a key; null if it would have no fact. */
  public @Nullable Found read(Situation situation, List<String> key, long windowNs) {
    Found found = new Found(key.size());
    key.toArray(found.key);
    found.windowNs = windowNs;
    return find(situation, found) ? found : null;
  }

  FactType fact() {
    List<FactField> fields =
        new ArrayList<>(
            List.of(FactField.value("name", Type.TEXT, "The declared name.", subject -> name)));
    FactField value =
        type.is(Type.Unit.TEXT)
            ? FactField.<Found>word(
                "value",
                declared == null ? List.of() : declared.choices(),
                "Its value.",
                (s, f) -> f.text)
            : FactField.<Found>number(
                "value",
                type,
                "Its value, which also goes by the field for its type, as a `Parameter`'s does.",
                (s, f) -> f.value);
    if (kind == Kind.TIMER) {
      fields.add(
          FactField.<Found>number(
              "left", Type.DURATION, "The time until it comes.", (s, f) -> f.value));
    } else {
      fields.addAll(List.of(value, value.named(alias())));
    }
    if (kind == Kind.GAUGE) {
      fields.add(
          FactField.<Found>optional(
              "at", Type.INSTANT, "When it last counted anything.", (s, f) -> f.atNs));
    }
    for (int i = 0; i < keys.size(); i++) {
      int part = i;
      String key = keys.get(i).name();
      fields.add(
          FactField.<Found>word(
              key,
              key.equals("side") ? OrderFacts.SIDES : List.of(),
              "Each part of its key is a text. Choose another than the moment's with `==`. At a moment that has none, the rule goes through every live key.",
              (s, f) -> f.key[part]));
    }
    Set<Topic> topics =
        isBookWide() ? EnumSet.complementOf(EnumSet.of(Topic.CONDUCT)) : OrderFacts.LIVE;
    return FactType.of(kind.fact, kind.doc, topics, this, fields);
  }

  private String alias() {
    return switch (type.unit()) {
      case FLAG -> "on";
      case LOTS, NUMBER -> type.decimal() ? "fraction" : "count";
      case AMOUNT -> "price";
      case INSTANT -> "time";
      default -> type.word();
    };
  }

  @Override
  public @Nullable Found blank(Circumstances circumstances) {
    Found found = new Found(keys.size());
    found.windowNs = kind == Kind.GAUGE && span != null ? span.in(circumstances::parameter) : 0;
    return found.windowNs == Prices.NONE ? null : found;
  }

  @Override
  public boolean find(Situation situation, Found found) {
    if (kind == Kind.GAUGE) {
      try {
        situation.memory.gauges[index].read(found.key, situation.nowNs(), found.windowNs, found);
      } catch (ArithmeticException e) {
        throw new ArithmeticException(
            "the gauge " + describe(List.of(found.key)) + " cannot be read: " + e.getMessage());
      }
      return found.value != Prices.NONE;
    }
    Variable.Held held = situation.memory.variables[index].get(found.key);
    if (held == null) {
      found.value = initial().number();
      found.text = initial().text();
      return !initial().isNone();
    }
    found.value = kind == Kind.TIMER ? held.untilNs() - situation.nowNs() : held.number();
    found.text = held.text();
    return true;
  }

  @Override
  public List<String[]> choices(Situation situation, @Nullable String[] parts) {
    return kind == Kind.GAUGE
        ? situation.memory.gauges[index].keys(parts, situation.nowNs())
        : situation.memory.variables[index].matching(parts).stream()
            .map(Variable.Entry::key)
            .toList();
  }

  @Override
  public @Nullable Found kept(Circumstances circumstances) {
    Found found = new Found(keys.size());
    Arrays.fill(found.key, "");
    found.kept = circumstances.variables().get(name);
    return found.kept == null ? null : found;
  }
}
