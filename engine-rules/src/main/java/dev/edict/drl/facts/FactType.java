package dev.edict.drl.facts;

import dev.edict.core.moments.Key;
import dev.edict.core.moments.Situation;
import dev.edict.core.rules.Moment;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A kind of fact.
 *
 * @param topics those whose rules may name it
 * @param moments those that it stands for; empty unless it is the fact of a moment
 */
public record FactType(
    String name,
    String doc,
    Set<Topic> topics,
    Set<Moment> moments,
    Map<String, FactField> fields,
    Source source) {
  /** Where a fact's subjects come from. */
  public sealed interface Source {}

  /** The question holds them. */
  public record Given(Function<Question, List<?>> subjects) implements Source {}

  /**
   * The situation has one, or null.
   *
   * @param standIn gives the subject where the question has no situation but settles its fields
   */
  public record Present(
      Function<Situation, @Nullable Object> subject, Function<Question, @Nullable Object> standIn)
      implements Source {
    Present(Function<Situation, @Nullable Object> subject) {
      this(subject, question -> null);
    }
  }

  /** They are looked up by a key, each part of which is also a field. */
  public non-sealed interface Lookup extends Source {
    /** A part that the moment does not give, and the rule does not either, is gone through. */
    List<Key> keys();

    /** Null if these circumstances have no such fact. */
    @Nullable Found blank(Circumstances circumstances);

    /** Fills in the fact for its key, and returns whether there is one. It allocates nothing. */
    boolean find(Situation situation, Found found);

    /** The keys that agree with every part that is not null. */
    List<String[]> choices(Situation situation, @Nullable String[] parts);

    /** The fact for a kept answer, which has no situation; null if there is none. */
    default @Nullable Found kept(Circumstances circumstances) {
      return null;
    }
  }

  static FactType of(
      String name, String doc, Set<Topic> topics, Source source, List<FactField> fields) {
    Map<String, FactField> byName = new LinkedHashMap<>();
    fields.forEach(field -> byName.put(field.name(), field));
    return new FactType(name, doc, topics, Set.of(), Collections.unmodifiableMap(byName), source);
  }

  FactType at(Set<Moment> when) {
    return new FactType(name, doc, topics, when, fields, source);
  }
}
