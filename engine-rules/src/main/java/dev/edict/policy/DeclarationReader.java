package dev.edict.policy;

import static java.util.Objects.requireNonNullElse;

import dev.edict.core.EnumNames;
import dev.edict.core.Side;
import dev.edict.core.gauges.Gauge;
import dev.edict.core.moments.Key;
import dev.edict.drl.RuleTyper;
import dev.edict.drl.facts.FactType;
import dev.edict.drl.facts.Remembered;
import dev.edict.drl.facts.Topic;
import dev.edict.drl.facts.Vocabulary;
import dev.edict.drl.syntax.Clause;
import dev.edict.drl.syntax.Lexer;
import dev.edict.drl.syntax.Token;
import dev.edict.drl.tree.ClauseTyper;
import dev.edict.drl.tree.ParameterUse;
import dev.edict.drl.tree.Premise;
import dev.edict.drl.values.Declaration;
import dev.edict.drl.values.ParameterOrValue;
import dev.edict.drl.values.Type;
import dev.edict.drl.values.ValueType;
import dev.edict.input.BadValue;
import dev.edict.input.InputException;
import dev.edict.input.Place;
import dev.edict.input.Problems;
import dev.edict.input.Scalars;
import dev.edict.input.YamlFields;
import dev.edict.input.YamlNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads every pack's variables, timers, gauges and classes, in that order, since each can name the
 * ones before. They share one set of names, and each is added to the vocabulary.
 */
final class DeclarationReader {
  /** The most gauges, variables, timers and classes in one rulebook, all together. */
  static final int MOST = 256;

  /** The most parts in a key. */
  static final int MOST_PARTS = 6;

  private static final long SHORTEST_PERIOD_NS = 1_000_000;

  final Map<String, Declared> declared = new LinkedHashMap<>();
  final Vocabulary vocabulary;
  final Problems problems;

  DeclarationReader(Vocabulary vocabulary, Problems problems) {
    this.vocabulary = vocabulary;
    this.problems = problems;
  }

  void read(Collection<PackReader> packs, Function<YamlFields, Scope> scopes) {
    GaugeReader gauges = new GaugeReader(this, scopes);
    section(packs, "variables", this::variable);
    section(packs, "timers", this::timer);
    section(packs, "gauges", gauges::read);
    section(packs, "classes", this::orderClass);
  }

  private void section(
      Collection<PackReader> packs,
      String key,
      BiFunction<PackReader, YamlNode.Entry, @Nullable Declared> reader) {
    for (PackReader pack : packs) {
      for (YamlNode.Entry entry : pack.section(key)) {
        pack.matches(
            entry.key(), PackReader.NAME, "a name", "use lower-case words, as in `recent-lots`");
        try {
          Declared one = reader.apply(pack, entry);
          if (one != null) {
            admit(one);
          }
        } catch (InputException e) {
          problems.addAll(e);
        }
      }
    }
  }

  private void admit(Declared one) {
    Declared twin = declared.get(one.name());
    Place place = one.heading().place();
    if (twin != null) {
      problems.add(
          place
              .error(
                  "repeated-key", "`" + one.name() + "` is already declared, as a " + twin.kind())
              .withHelp("at " + twin.heading().place() + "; any pack's rules can name that one"));
    } else if (declared.size() == MOST) {
      problems.add(
          place.error(
              "too-large",
              "a rulebook declares at most " + MOST + " gauges, variables, timers and classes"));
    } else if (one instanceof Declared.OrderClass
        && (vocabulary.keys().containsKey(one.name())
            || vocabulary.classes().contains(one.name())
            || EnumNames.parse(Side.class, one.name()) != null)) {
      problems.add(
          place
              .error("repeated-key", "`" + one.name() + "` is one of the engine's own names")
              .withHelp("choose another"));
    } else {
      declared.put(one.name(), one);
      if (one instanceof Declared.Kept kept) {
        vocabulary.add(kept.seen());
      } else if (one instanceof Declared.Measure gauge) {
        vocabulary.add(gauge.seen());
        if (gauge.span() == Gauge.Span.WORKING) {
          vocabulary.addWorking(gauge.name());
        }
      } else if (one instanceof Declared.OrderClass) {
        vocabulary.addClass(one.name());
      }
    }
  }

  private int variables() {
    return (int) declared.values().stream().filter(Declared.Kept.class::isInstance).count();
  }

  private @Nullable Declared variable(PackReader pack, YamlNode.Entry entry) {
    String name = entry.key().text();
    YamlFields yaml =
        new YamlFields(entry.value(), "a variable", problems)
            .only("type", "unit", "description", "choices", "default", "by", "lasts");
    Declaration value = pack.single(entry.key(), yaml);
    List<Key> keys = keys(yaml);
    YamlNode.Scalar lasts = yaml.optional("lasts");
    String life = lasts == null ? "always" : lasts.text();
    ParameterOrValue span =
        lasts == null || life.equals("always") || life.equals("date")
            ? null
            : time(name, lasts, ValueType.DURATION);
    if (value == null) {
      return null;
    }
    Remembered seen =
        new Remembered(
            Remembered.Kind.VARIABLE, name, variables(), value.inRules(), keys, span, value);
    return new Declared.Kept(
        heading(pack, entry, yaml, value.canonical(), names(keys), span == null ? life : span),
        seen,
        life.equals("date"));
  }

  private Declared timer(PackReader pack, YamlNode.Entry entry) {
    String name = entry.key().text();
    YamlFields yaml =
        new YamlFields(entry.value(), "a timer", problems).only("description", "by", "every", "at");
    if (Stream.of("by", "every", "at").filter(key -> yaml.node(key) != null).count() != 1) {
      throw new InputException(
          entry
              .key()
              .place()
              .error("missing-key", "a timer has one of `by`, `every` and `at`")
              .withHelp("rules start one that has `by`, as in `by: [instrument]`"));
    } else if (yaml.node("by") != null) {
      List<Key> keys = keys(yaml);
      return new Declared.Kept(
          heading(pack, entry, yaml, "timer", names(keys)),
          new Remembered(Remembered.Kind.TIMER, name, variables(), Type.DURATION, keys, null, null),
          false);
    }
    boolean daily = yaml.node("at") != null;
    YamlNode.Scalar given =
        requireNonNullElse(
            yaml.required(daily ? "at" : "every"), new YamlNode.Scalar("", entry.key().place()));
    ParameterOrValue time = time(name, given, daily ? ValueType.TIME : ValueType.DURATION);
    if (!daily && time.parameter().isEmpty() && !isPeriod(time.nanos())) {
      throw new InputException(
          given.place().error("out-of-range", "a timer comes at most once a millisecond"));
    }
    return new Declared.Scheduled(
        heading(pack, entry, yaml, daily ? "at" : "every", time), time, daily);
  }

  static boolean isPeriod(long nanos) {
    return nanos >= SHORTEST_PERIOD_NS;
  }

  private Declared orderClass(PackReader pack, YamlNode.Entry entry) {
    YamlFields yaml =
        new YamlFields(entry.value(), "a class", problems).only("description", "when");
    Filter when =
        filter(
            entry.key().text(), yaml.required("when"), "a class", fact -> fact.moments().isEmpty());
    return new Declared.OrderClass(heading(pack, entry, yaml, "class", when.text()), when);
  }

  Declared.Heading heading(
      PackReader pack, YamlNode.Entry entry, YamlFields yaml, Object... meaning) {
    return new Declared.Heading(
        entry.key().text(),
        pack.id,
        yaml.text("description"),
        entry.key().text() + " " + List.of(meaning),
        entry.key().place());
  }

  static List<String> names(List<Key> keys) {
    return keys.stream().map(Key::name).toList();
  }

  List<Key> keys(YamlFields yaml) {
    List<Key> keys = new ArrayList<>();
    for (YamlNode.Scalar name : yaml.scalars("by")) {
      Key key = vocabulary.keys().get(name.text());
      if (key == null) {
        throw new InputException(
            name.place()
                .error("unknown-key", "nothing can be kept by `" + name.text() + "`")
                .suggesting(name.text(), vocabulary.keys().keySet()));
      } else if (keys.contains(key) || keys.size() == MOST_PARTS) {
        throw new InputException(
            name.place()
                .error("too-large", "a key has at most " + MOST_PARTS + " parts, each once"));
      }
      keys.add(key);
      if (keys.size() > 1 && names(keys).contains(Key.ORDER)) {
        throw new InputException(
            name.place()
                .error("wrong-type", "an order settles everything else, so `order` stands alone"));
      }
    }
    return List.copyOf(keys);
  }

  /** A duration or a time of day, or the name of a parameter that is one. */
  ParameterOrValue time(String owner, YamlNode.Scalar given, ValueType type) {
    String text = given.text();
    if (text.isEmpty() || !Character.isLetter(text.charAt(0))) {
      try {
        return new ParameterOrValue(
            "",
            type == ValueType.TIME ? Scalars.timeOfDay(text).toNanoOfDay() : Scalars.duration(text),
            given.place());
      } catch (BadValue e) {
        throw new InputException(e.at(given.place()));
      }
    }
    Declaration parameter = vocabulary.parameters().get(text);
    if (parameter == null) {
      Set<String> known = new TreeSet<>(vocabulary.parameters().keySet());
      known.addAll(type == ValueType.DURATION ? List.of("date", "always") : List.of());
      throw new InputException(
          given
              .place()
              .error("unknown-parameter", "unknown parameter `" + text + "`")
              .suggesting(text, known));
    } else if (parameter.type() != type) {
      throw new InputException(
          given
              .place()
              .error(
                  "wrong-type",
                  "`"
                      + text
                      + "` is a "
                      + EnumNames.of(parameter.type())
                      + ", and a "
                      + EnumNames.of(type)
                      + " is needed here"));
    }
    vocabulary.addParameterBehind(owner, text, given.place());
    return new ParameterOrValue(text, 0, given.place());
  }

  /** Conditions, as in a rule's {@code when}, on the facts that {@code owner} may see. */
  Filter filter(
      String owner, YamlNode.@Nullable Scalar text, String what, Predicate<FactType> visible) {
    if (text == null) {
      return Filter.ANYTHING;
    }
    List<Token> tokens = Lexer.tokens(text);
    Problems own = new Problems();
    ClauseTyper typer = new ClauseTyper(vocabulary, own);
    Clause clause = RuleTyper.parse(tokens, new Token(Token.Type.WORD, owner, text.place()), 0);
    Filter filter =
        new Filter(
            typer.branches(clause).stream().map(ClauseTyper.Branch::conditions).toList(),
            tokens.stream().map(Token::text).collect(Collectors.joining(" ")));
    for (Premise.Pattern pattern : filter.patterns()) {
      if (!pattern.fact().topics().contains(Topic.MARKET) || !visible.test(pattern.fact())) {
        own.add(
            pattern
                .token()
                .place()
                .error("outside-fact-model", what + " cannot see `" + pattern.fact().name() + "`"));
      } else if (pattern.fact().source() instanceof Remembered one) {
        vocabulary
            .parametersBehind(one.name())
            .forEach((parameter, place) -> vocabulary.addParameterBehind(owner, parameter, place));
      }
    }
    for (ParameterUse use : typer.uses()) {
      CrossChecks.reading(use, vocabulary.parameters(), own);
      if (vocabulary.parameters().containsKey(use.parameter())) {
        vocabulary.addParameterBehind(owner, use.parameter(), use.name().place());
      }
    }
    own.all().forEach(problems::add);
    return own.hasErrors() ? Filter.ANYTHING : filter;
  }
}
