package dev.edict.core.snapshots;

import static java.util.Objects.requireNonNull;

import dev.edict.core.EnumNames;
import dev.edict.core.Phase;
import dev.edict.core.Ruling;
import dev.edict.core.actions.ShortWaits;
import dev.edict.core.book.Book;
import dev.edict.core.book.Books;
import dev.edict.core.book.Pause;
import dev.edict.core.context.EngineContext;
import dev.edict.core.gauges.Gauge;
import dev.edict.core.moments.Moments;
import dev.edict.core.phases.Phases;
import dev.edict.core.phases.ProductPhase;
import dev.edict.core.variables.Variable;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Saves and restores what rules remember and what they have begun, as {@link Saved.Item}s. */
public final class MemoryState {
  /** Each says what its item's texts hold, and then its numbers. */
  private enum Kind {
    /** The gauge's name, its identity and the key; its totals. */
    GAUGE_TOTALS,
    /** The same; some of its window. */
    GAUGE_EVENTS,
    /** The name, the identity, the text, the book and the key; the number, its end, the request. */
    VARIABLE,
    /** The book and the phase; its end and the request. */
    PAUSE,
    /** The product and the phase; its end, the request, its start, and 1 if a rule set it. */
    PRODUCT_PHASE,
    /** The book and the schedule. */
    ASLEEP,
    /** The rule and what it reached; how many. */
    SHORT_WAITS
  }

  private final EngineContext context;
  private final Books books;
  private final Moments moments;
  private final Phases phases;
  private final ShortWaits shortWaits;
  private final Set<List<String>> asleep = new HashSet<>();

  public MemoryState(
      EngineContext context, Books books, Moments moments, Phases phases, ShortWaits shortWaits) {
    this.context = context;
    this.books = books;
    this.moments = moments;
    this.phases = phases;
    this.shortWaits = shortWaits;
  }

  /** This comes before the books, whose terms can depend on it. */
  public void saveRemembered(Saved.Sink sink) {
    for (Gauge gauge : moments.memory.gauges) {
      if (gauge.shape().span() != Gauge.Span.WORKING) {
        gauge.save(context.stamp.timeNs, contents(gauge.shape(), sink));
      }
    }
    for (Variable variable : moments.memory.variables) {
      for (Variable.Entry entry : variable.matching(new String[0])) {
        Variable.Held held = entry.held;
        List<String> texts =
            joined(
                List.of(
                    variable.shape.name(),
                    variable.shape.identity(),
                    held.text(),
                    held.instrument()),
                List.of(entry.key()));
        write(
            sink,
            Kind.VARIABLE,
            texts,
            held.ruling(),
            held.number(),
            held.untilNs(),
            held.request());
      }
    }
  }

  private static Gauge.Contents contents(Gauge.Shape shape, Saved.Sink sink) {
    List<String> name = List.of(shape.name(), shape.identity());
    return new Gauge.Contents() {
      @Override
      public void totals(List<String> key, long[] numbers) {
        write(sink, Kind.GAUGE_TOTALS, joined(name, key), null, numbers);
      }

      @Override
      public void events(List<String> key, long[] numbers) {
        write(sink, Kind.GAUGE_EVENTS, joined(name, key), null, numbers);
      }
    };
  }

  /** This comes after the books. */
  public void saveWaits(Saved.Sink sink) {
    for (Book book : books.all()) {
      for (Pause pause : book.pauses) {
        write(
            sink,
            Kind.PAUSE,
            List.of(book.instrument(), EnumNames.of(pause.phase())),
            pause.ruling(),
            pause.untilNs(),
            pause.request());
      }
    }
    for (ProductPhase set : phases.standing()) {
      Pause pause = set.pause();
      write(
          sink,
          Kind.PRODUCT_PHASE,
          List.of(set.product(), EnumNames.of(pause.phase())),
          pause.ruling(),
          pause.untilNs(),
          pause.request(),
          set.sinceNs(),
          set.byRule() ? 1 : 0);
    }
    moments.schedules.asleep().forEach(name -> write(sink, Kind.ASLEEP, name, null));
    shortWaits.counts().forEach((key, count) -> write(sink, Kind.SHORT_WAITS, key, null, count));
  }

  /**
   * What the rules no longer declare, or declare otherwise, is left out, as on a change of rules.
   */
  void restore(Saved.Item item) {
    List<String> texts = item.texts();
    long[] numbers = item.numbers().stream().mapToLong(Long::longValue).toArray();
    Kind kind = known(Kind.class, item.kind());
    switch (kind) {
      case GAUGE_TOTALS, GAUGE_EVENTS -> {
        Gauge gauge = moments.memory.gauge(texts.get(0));
        if (gauge != null && gauge.shape().identity().equals(texts.get(1))) {
          Gauge.Contents contents = gauge.restore(context.stamp.timeNs);
          if (kind == Kind.GAUGE_TOTALS) {
            contents.totals(texts.subList(2, texts.size()), numbers);
          } else {
            contents.events(texts.subList(2, texts.size()), numbers);
          }
        }
      }
      case VARIABLE -> {
        Variable variable = moments.memory.variable(texts.get(0));
        if (variable != null && variable.shape.identity().equals(texts.get(1))) {
          variable.set(
              texts.subList(4, texts.size()).toArray(String[]::new),
              new Variable.Held(
                  numbers[0],
                  texts.get(2),
                  numbers[1],
                  numbers[2],
                  texts.get(3),
                  requireNonNull(item.ruling())));
        }
      }
      case PAUSE -> {
        Book book = requireNonNull(books.find(texts.get(0)));
        book.pauses = joined(book.pauses, List.of(pause(item, numbers)));
      }
      case PRODUCT_PHASE ->
          phases
              .standing()
              .add(
                  new ProductPhase(
                      texts.get(0), numbers[3] != 0, numbers[2], pause(item, numbers)));
      case ASLEEP -> asleep.add(texts);
      case SHORT_WAITS -> shortWaits.counts().put(texts, numbers[0]);
    }
  }

  /** Call it once the restored books are watched. */
  public void resume() {
    moments.schedules.putToSleep(asleep);
    asleep.clear();
  }

  private static Pause pause(Saved.Item item, long[] numbers) {
    return new Pause(
        known(Phase.class, item.texts().get(1)),
        numbers[0],
        numbers[1],
        requireNonNull(item.ruling()));
  }

  private static <E extends Enum<E>> E known(Class<E> type, String word) {
    E value = EnumNames.parse(type, word);
    if (value == null) {
      throw new IllegalArgumentException("it holds the unknown word `" + word + "`");
    }
    return value;
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private static void write(
      Saved.Sink sink, Kind kind, List<String> texts, @Nullable Ruling ruling, long... numbers) {
    sink.item(
        new Saved.Item(EnumNames.of(kind), texts, Arrays.stream(numbers).boxed().toList(), ruling));
  }
}
