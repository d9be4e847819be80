package dev.edict.drl.facts;

import static java.util.Objects.requireNonNull;

import dev.edict.core.moments.Situation;
import dev.edict.drl.values.Type;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One field of a fact.
 *
 * @param words its only values, apart from the empty text; empty if it has no fixed set
 * @param optional whether it can be null
 * @param known gives its value where the question alone settles it, and otherwise null
 */
public record FactField(
    String name,
    Type type,
    List<String> words,
    String doc,
    boolean optional,
    Reader reader,
    Function<Question, @Nullable Object> known) {
  /** Reads the field from whatever its fact's source gives. */
  public sealed interface Reader {}

  /** For a flag or a number, in the core's units. It allocates nothing. */
  @FunctionalInterface
  public non-sealed interface NumberReader<T> extends Reader {
    long read(Situation situation, T subject);
  }

  /** It allocates nothing. */
  @FunctionalInterface
  public non-sealed interface TextReader<T> extends Reader {
    String read(Situation situation, T subject);
  }

  /** For a fact that needs no situation. */
  @FunctionalInterface
  public non-sealed interface ValueReader extends Reader {
    @Nullable Object read(Object subject);
  }

  static <T> FactField number(String name, Type type, String doc, NumberReader<T> reader) {
    return new FactField(name, type, List.of(), doc, false, reader, question -> null);
  }

  static <T> FactField optional(String name, Type type, String doc, NumberReader<T> reader) {
    return new FactField(name, type, List.of(), doc, true, reader, question -> null);
  }

  static <T> FactField flag(String name, String doc, BiPredicate<Situation, T> test) {
    return FactField.<T>number(
        name, Type.FLAG, doc, (situation, subject) -> test.test(situation, subject) ? 1 : 0);
  }

  static <T> FactField text(String name, String doc, TextReader<T> reader) {
    return word(name, List.of(), doc, reader);
  }

  static <T> FactField word(String name, List<String> words, String doc, TextReader<T> reader) {
    return new FactField(name, Type.TEXT, words, doc, false, reader, question -> null);
  }

  static FactField value(String name, Type type, String doc, ValueReader reader) {
    return new FactField(name, type, List.of(), doc, false, reader, question -> null);
  }

  FactField knownBy(Function<Question, @Nullable Object> settled) {
    return new FactField(name, type, words, doc, optional, reader, settled);
  }

  FactField named(String other) {
    return new FactField(other, type, words, doc, optional, reader, known);
  }

  /** Null if it is no flag or number that a guard can read. */
  @SuppressWarnings("unchecked") // A field is only ever given its own fact's subject.
  public @Nullable NumberReader<Object> numbers() {
    return reader instanceof NumberReader<?> ? (NumberReader<Object>) reader : null;
  }

  /** Null if it is no text that a guard can read. */
  @SuppressWarnings("unchecked") // As above.
  public @Nullable TextReader<Object> texts() {
    return reader instanceof TextReader<?> ? (TextReader<Object>) reader : null;
  }

  public @Nullable Object value(Question question, Object subject) {
    Object settled = known.apply(question);
    if (settled != null) {
      return settled;
    } else if (reader instanceof ValueReader plain) {
      return plain.read(subject);
    } else if (subject instanceof Found found && found.kept != null) {
      return type.is(Type.Unit.TEXT) ? found.kept.text() : type.box(found.kept.number());
    }
    Situation situation = requireNonNull(question.situation());
    NumberReader<Object> numbers = numbers();
    return numbers == null
        ? requireNonNull(texts()).read(situation, subject)
        : type.box(numbers.read(situation, subject));
  }
}
