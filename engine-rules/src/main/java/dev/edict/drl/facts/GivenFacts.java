package dev.edict.drl.facts;

import static java.util.Objects.requireNonNull;

import dev.edict.core.EnumNames;
import dev.edict.drl.values.Exact;
import dev.edict.drl.values.Type;
import dev.edict.drl.values.Value;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The facts that come with a question: parameters, and the records of {@link Facts}. */
final class GivenFacts {
  private static final Set<Topic> EVERY = EnumSet.allOf(Topic.class);

  static final FactType INSTRUMENT =
      describe(
          Facts.Instrument.class,
          EVERY,
          question -> List.of(question.circumstances().instrument()));
  static final FactType REQUEST =
      describe(Facts.Request.class, Set.of(Topic.HANDLING, Topic.ORDER));
  static final FactType STANDING = describe(Facts.Trader.class, Set.of());
  static final List<FactType> CONDUCT =
      Stream.<Class<?>>of(
              Facts.Trade.class,
              Facts.Link.class,
              Facts.Cross.class,
              Facts.Entry.class,
              Facts.Window.class,
              Facts.Party.class)
          .map(type -> describe(type, Set.of(Topic.CONDUCT)))
          .toList();

  private GivenFacts() {}

  /** {@code count} is the type of the parameter's count, which depends on its unit. */
  static FactType parameter(String name, Type count) {
    return FactType.of(
        "Parameter",
        "One value in force. Start with `name == \"...\"`, then use the field for its type. A parameter that is `none` has no fact.",
        EVERY,
        new FactType.Given(
            question ->
                Stream.ofNullable(question.circumstances().parameters().get(name)).toList()),
        List.of(
            FactField.value("name", Type.TEXT, "The declared name.", subject -> name),
            setting("on", Type.FLAG, "A flag.", value -> value.number() != 0),
            setting("text", Type.TEXT, "A choice or a text.", Value::text),
            setting("count", count, "A count.", Value::number),
            setting("price", Type.PRICE, "A price.", value -> Exact.of(value.price())),
            FactField.value(
                "widest",
                Type.PRICE,
                "A price: its largest value over all the product's months.",
                subject -> Exact.of(((Facts.Parameter) subject).widest().price())),
            setting("duration", Type.DURATION, "A duration.", Value::number),
            setting("fraction", Type.FRACTION, "A fraction.", value -> Exact.of(value.price())),
            setting("time", Type.TIME, "A time of day.", Value::number),
            setting("date", Type.DATE, "A date.", Value::number),
            setting("items", Type.LIST, "A list of texts.", Value::items)));
  }

  private static FactField setting(
      String name, Type type, String doc, Function<Value, Object> read) {
    return FactField.value(
        name, type, doc, subject -> read.apply(((Facts.Parameter) subject).value()));
  }

  private static FactType describe(Class<?> type, Set<Topic> topics) {
    return describe(
        type, topics, question -> question.given().stream().filter(type::isInstance).toList());
  }

  private static FactType describe(
      Class<?> type, Set<Topic> topics, Function<Question, List<?>> subjects) {
    return FactType.of(
        type.getSimpleName(),
        requireNonNull(type.getAnnotation(Doc.class)).value(),
        topics,
        new FactType.Given(subjects),
        Arrays.stream(type.getRecordComponents()).map(GivenFacts::field).toList());
  }

  private static FactField field(RecordComponent component) {
    Doc doc = requireNonNull(component.getAnnotation(Doc.class));
    Type type =
        requireNonNull(
            Map.<Class<?>, Type>of(
                    boolean.class,
                    Type.FLAG,
                    long.class,
                    Type.whole(doc.unit()),
                    BigDecimal.class,
                    Type.PRICE,
                    LocalDate.class,
                    Type.DATE,
                    String.class,
                    Type.TEXT)
                .get(component.getType()));
    FactField.ValueReader reader = subject -> read(component, subject);
    return new FactField(
        component.getName(),
        type,
        doc.words().length == 0 ? List.of(doc.choices()) : EnumNames.all(doc.words()[0]),
        doc.value(),
        doc.optional(),
        reader,
        question -> null);
  }

  private static @Nullable Object read(RecordComponent component, Object fact) {
    try {
      Object value = component.getAccessor().invoke(fact);
      if (value instanceof LocalDate date) {
        return date.toEpochDay();
      }
      return value instanceof BigDecimal price ? Exact.of(price) : value;
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("a fact's fields are public", e);
    }
  }
}
