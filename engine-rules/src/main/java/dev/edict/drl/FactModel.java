package dev.edict.drl;

import static java.util.Objects.requireNonNull;

import dev.edict.core.EnumNames;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * The vocabulary of rules, read from {@link Facts} and the action classes. A rule may use nothing
 * else.
 */
public final class FactModel {
  /** A fact's field. {@code words} is empty unless it has a fixed set of values. */
  public record Field(String name, String type, List<String> words, String doc) {}

  /** A kind of fact, and the topics whose rules may name it. */
  public record Fact(String name, String doc, Set<Topic> topics, Map<String, Field> fields) {}

  /** Something that a rule's {@code then} part can call, as {@code target.name(...)}. */
  public record Verb(String target, String name, List<String> arguments, Topic topic, String doc) {
    public String signature() {
      return target + "." + name + "(" + String.join(", ", arguments) + ")";
    }
  }

  /** Methods of texts, lists and prices that do nothing but work out a value. */
  public static final List<String> VALUE_METHODS =
      List.of(
          "startsWith",
          "endsWith",
          "contains",
          "isEmpty",
          "add",
          "subtract",
          "multiply",
          "abs",
          "negate");

  private static final Map<String, Fact> FACTS = new LinkedHashMap<>();
  private static final Map<String, Verb> VERBS = new TreeMap<>();

  static {
    describe(EnumSet.allOf(Topic.class), Facts.Instrument.class, Facts.Parameter.class);
    describe(EnumSet.of(Topic.HANDLING, Topic.ORDER), Facts.Request.class, Facts.Trader.class);
    describe(EnumSet.of(Topic.ORDER), Facts.Order.class, Facts.Market.class);
    describe(
        EnumSet.of(Topic.CONDUCT),
        Facts.Trade.class,
        Facts.Link.class,
        Facts.Cross.class,
        Facts.Entry.class,
        Facts.Window.class,
        Facts.Party.class);
    describe("decide", Decide.class, Topic.HANDLING);
    describe("findings", Findings.class, Topic.CONDUCT);
    describe("show", Show.class, Topic.CONDUCT);
  }

  private FactModel() {}

  public static Map<String, Fact> facts() {
    return Collections.unmodifiableMap(FACTS);
  }

  /** By {@code target.name}. */
  public static Map<String, Verb> verbs() {
    return Collections.unmodifiableMap(VERBS);
  }

  private static void describe(Set<Topic> topics, Class<?>... types) {
    for (Class<?> type : types) {
      Map<String, Field> fields = new LinkedHashMap<>();
      for (RecordComponent component : type.getRecordComponents()) {
        Doc doc = requireNonNull(component.getAnnotation(Doc.class));
        List<String> words = doc.words().length == 0 ? List.of() : EnumNames.all(doc.words()[0]);
        fields.put(
            component.getName(),
            new Field(component.getName(), typeName(component.getType()), words, doc.value()));
      }
      String doc = requireNonNull(type.getAnnotation(Doc.class)).value();
      FACTS.put(type.getSimpleName(), new Fact(type.getSimpleName(), doc, topics, fields));
    }
  }

  private static void describe(String target, Class<?> type, Topic usual) {
    for (Method method : type.getDeclaredMethods()) {
      Doc doc = method.getAnnotation(Doc.class);
      if (doc != null) {
        List<String> arguments =
            Arrays.stream(method.getParameters())
                .map(p -> p.getName() + (p.isVarArgs() ? "..." : ""))
                .toList();
        Topic topic = method.isAnnotationPresent(ForInstrument.class) ? Topic.TERMS : usual;
        VERBS.put(
            target + "." + method.getName(),
            new Verb(target, method.getName(), arguments, topic, doc.value()));
      }
    }
  }

  private static String typeName(Class<?> type) {
    if (type == boolean.class) {
      return "flag";
    } else if (type == long.class) {
      return "number";
    } else if (type == BigDecimal.class) {
      return "price";
    }
    return type == String.class ? "text" : "list";
  }
}
