package dev.edict.drl;

import dev.edict.core.EnumNames;
import dev.edict.drl.values.Type;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Something that a rule's {@code then} can call, as {@code target.name(...)}. The names are part of
 * the pack format, so none may change.
 *
 * @param older whether a more general action says the same
 */
public record Verb(
    String target,
    String name,
    Effects effects,
    List<Argument> arguments,
    String doc,
    boolean older,
    Consumer<Firing> body) {
  /** What an action bears on, which settles when its rule is asked. */
  public enum Effects {
    INSTRUMENT,
    /** An order's own price or quantity. */
    TERMS,
    /** The checks that a request meets on arrival. */
    ENTRY,
    /** Whether a request is taken, and when. */
    ADMISSION,
    /** How an order trades. */
    RUNNING,
    MARKET,
    FINDING
  }

  /** What a text must name. It must then be written out, unless it is a reason. */
  public enum Names {
    ANYTHING,
    REASON,
    GAUGE,
    VARIABLE,
    TIMER,
    CLASS,
    /** A part of a key that an order alone gives. */
    KEY,
    /** A part of a key, a class or a side. */
    ORDERS,
    /** A part of the first argument's key and a text for it, by turns. */
    PAIRS
  }

  /** How many values an argument takes. */
  public enum Count {
    ONE,
    /** It and those after it may be left out. */
    OPTIONAL,
    ANY
  }

  /** {@code type} is null where the action itself says what fits. */
  public record Argument(
      String name, @Nullable Type type, Names names, List<String> words, Count count) {
    static Argument of(String name, @Nullable Type type) {
      return new Argument(name, type, Names.ANYTHING, List.of(), Count.ONE);
    }

    static Argument naming(String name, Names names) {
      return new Argument(name, Type.TEXT, names, List.of(), Count.ONE);
    }

    static Argument word(String name, Class<? extends Enum<?>> type) {
      return new Argument(name, Type.TEXT, Names.ANYTHING, EnumNames.all(type), Count.ONE);
    }

    Argument optional() {
      return new Argument(name, type, names, words, Count.OPTIONAL);
    }

    Argument repeated() {
      return new Argument(name, type, names, words, Count.ANY);
    }
  }

  /** By {@code target.name}. */
  public static Map<String, Verb> all() {
    return Catalogue.ALL;
  }

  private static final class Catalogue {
    static final Map<String, Verb> ALL =
        Collections.unmodifiableMap(
            Stream.of(InstrumentVerbs.all(), OrderVerbs.all(), MarketVerbs.all())
                .flatMap(List::stream)
                .collect(
                    Collectors.toMap(Verb::id, verb -> verb, (one, other) -> one, TreeMap::new)));
  }

  static Verb decide(
      Effects effects, String name, String doc, Consumer<Firing> body, Argument... arguments) {
    return new Verb("decide", name, effects, List.of(arguments), doc, false, body);
  }

  Verb asOlder() {
    return new Verb(target, name, effects, arguments, doc, true, body);
  }

  public String id() {
    return target + "." + name;
  }

  public String signature() {
    return arguments.stream()
        .map(
            one ->
                one.name()
                    + (one.count() == Count.ANY ? "..." : one.count() == Count.OPTIONAL ? "?" : ""))
        .collect(Collectors.joining(", ", id() + "(", ")"));
  }

  /** The argument that takes the value at this place; null if there is none. */
  @Nullable Argument argument(int index) {
    if (index < arguments.size()) {
      return arguments.get(index);
    }
    Argument last = arguments.isEmpty() ? null : arguments.get(arguments.size() - 1);
    return last != null && last.count() == Count.ANY ? last : null;
  }

  boolean takes(int values) {
    return values < arguments.size()
        ? arguments.get(values).count() != Count.ONE
        : values == 0 || argument(values - 1) != null;
  }
}
