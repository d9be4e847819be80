package dev.edict.policy;

import static java.util.Objects.requireNonNullElse;

import dev.edict.core.EnumNames;
import dev.edict.core.gauges.Gauge;
import dev.edict.core.gauges.Statistic;
import dev.edict.core.moments.Key;
import dev.edict.core.rules.Moment;
import dev.edict.drl.RuleTyper;
import dev.edict.drl.facts.FactType;
import dev.edict.drl.facts.Remembered;
import dev.edict.drl.syntax.Lexer;
import dev.edict.drl.syntax.Phrase;
import dev.edict.drl.syntax.PhraseParser;
import dev.edict.drl.syntax.Token;
import dev.edict.drl.tree.ClauseTyper;
import dev.edict.drl.tree.Expr;
import dev.edict.drl.tree.Operator;
import dev.edict.drl.tree.Premise;
import dev.edict.drl.values.ParameterOrValue;
import dev.edict.drl.values.ValueType;
import dev.edict.input.InputException;
import dev.edict.input.Nearest;
import dev.edict.input.Scalars;
import dev.edict.input.YamlFields;
import dev.edict.input.YamlNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one gauge's declaration. Throws {@link InputException} at a fault that ends it. */
final class GaugeReader {
  private static final String WORKING = "working";
  private static final List<String> STATISTICS = EnumNames.all(Statistic.class);

  /** What can change about a working order with no event, and so would leave its gauge stale. */
  private static final Set<String> UNSTEADY = Set.of("Order.age", "Order.meets", "Order.place");

  private static final Set<String> STEADY =
      Set.of("Instrument", "Parameter", "Contract", "Order", "Trader", "Company", "Account");

  private final DeclarationReader reader;
  private final Function<YamlFields, Scope> scopes;

  GaugeReader(DeclarationReader reader, Function<YamlFields, Scope> scopes) {
    this.reader = reader;
    this.scopes = scopes;
  }

  Declared read(PackReader pack, YamlNode.Entry entry) {
    String name = entry.key().text();
    YamlFields yaml =
        new YamlFields(entry.value(), "a gauge", reader.problems)
            .only(
                Stream.concat(
                        STATISTICS.stream(),
                        Stream.of("description", "of", "by", "over", "when", "where"))
                    .toArray(String[]::new));
    List<String> given = STATISTICS.stream().filter(word -> yaml.node(word) != null).toList();
    if (given.size() != 1) {
      throw fault(
          entry.key(),
          "a gauge has exactly one of " + String.join(", ", STATISTICS),
          "as in `sum: quantity`");
    }
    Statistic statistic = Scalars.word(Statistic.class, given.get(0));
    List<Key> keys = reader.keys(yaml);
    boolean bySide = statistic == Statistic.NET || keys.stream().anyMatch(Key::ofOrder);
    Set<Moment> events =
        events(
            entry.key(),
            yaml.scalars(statistic == Statistic.COUNT && yaml.node("of") == null ? "count" : "of"),
            bySide);
    boolean working = events.isEmpty();
    if (working && (statistic == Statistic.LAST || yaml.node("over") != null)) {
      throw fault(
          entry.key(),
          "a gauge of working orders has no `over`, and no `last`",
          "it follows the orders that are live");
    }
    String what = working ? "a gauge of working orders" : "a gauge";
    Filter when =
        reader.filter(
            name,
            yaml.optional("when"),
            what,
            fact -> working ? STEADY.contains(fact.name()) : isSeenAtEvents(fact));
    List<Premise> facts = new ArrayList<>();
    YamlNode.Scalar written =
        statistic == Statistic.COUNT
            ? new YamlNode.Scalar("1", entry.key().place())
            : yaml.required(given.get(0));
    List<Token> tokens =
        Lexer.tokens(requireNonNullElse(written, new YamlNode.Scalar("1", entry.key().place())));
    Expr value = value(tokens, entry.key(), yaml.optional("when"), working, facts);
    List<Expr> parts = new ArrayList<>(when.expressions());
    value.walk(parts::add);
    for (Expr part : parts) {
      if ((working && part instanceof Expr.Read read && UNSTEADY.contains(read.name()))
          || (part instanceof Expr.Call call
              && (working ? call.operator().followsTime() : call.operator() == Operator.RANDOM))) {
        throw part.token()
            .unreadable(
                "outside-fact-model", what + " cannot use `" + part.token().text() + "`", "");
      }
    }

    List<ParameterOrValue> stretch = new ArrayList<>();
    ParameterOrValue window = null;
    Gauge.Span span = Gauge.Span.WORKING;
    if (yaml.node("over") instanceof YamlNode.Mapping) {
      YamlFields times = yaml.fields("over").only("from", "to");
      Stream.of("from", "to")
          .map(
              key ->
                  requireNonNullElse(
                      times.required(key), new YamlNode.Scalar("00:00", times.place())))
          .forEach(time -> stretch.add(reader.time(name, time, ValueType.TIME)));
      span = Gauge.Span.DATE;
    } else if (!working) {
      YamlNode.Scalar over = yaml.optional("over");
      if (over == null) {
        throw fault(
            entry.key(),
            "a gauge needs `over`",
            "a duration, a parameter that is one, `{from: ..., to: ...}`, `date` or `always`");
      }
      span =
          over.text().equals("date")
              ? Gauge.Span.DATE
              : over.text().equals("always") ? Gauge.Span.ALWAYS : Gauge.Span.ROLLING;
      window = span == Gauge.Span.ROLLING ? reader.time(name, over, ValueType.DURATION) : null;
    }
    Scope scope = yaml.node("where") == null ? null : scopes.apply(yaml.fields("where"));
    Declared.Heading heading =
        reader.heading(
            pack,
            entry,
            yaml,
            given.get(0),
            tokens.stream().map(Token::text).toList(),
            events.stream().map(EnumNames::of).sorted().toList(),
            DeclarationReader.names(keys),
            EnumNames.of(span),
            String.valueOf(window),
            stretch,
            when.text(),
            String.valueOf(scope));
    Remembered seen =
        new Remembered(
            Remembered.Kind.GAUGE,
            name,
            reader.vocabulary.names(Remembered.Kind.GAUGE).size(),
            value.type(),
            keys,
            window,
            null);
    return new Declared.Measure(
        heading,
        seen,
        statistic,
        span,
        events,
        List.copyOf(facts),
        value,
        when,
        List.copyOf(stretch),
        scope);
  }

  private static boolean isSeenAtEvents(FactType fact) {
    return fact.name().equals("Event")
        || (fact.moments().isEmpty() && !fact.name().equals(Remembered.Kind.GAUGE.fact));
  }

  /** Empty for working orders. A trade counts once for each side where the gauge is about sides. */
  private static Set<Moment> events(
      YamlNode.Scalar owner, List<YamlNode.Scalar> words, boolean bySide) {
    if (words.size() == 1 && words.get(0).text().equals(WORKING)) {
      return Set.of();
    }
    Map<String, Moment> known = new LinkedHashMap<>(Map.of("trades", Moment.TRADE));
    known.put("fills", Moment.FILL);
    Arrays.stream(Moment.values())
        .filter(Moment::isEvent)
        .forEach(event -> known.put(EnumNames.of(event), event));
    Set<Moment> events = EnumSet.noneOf(Moment.class);
    for (YamlNode.Scalar word : words) {
      Moment event = known.get(word.text());
      if (event == null) {
        throw new InputException(
            word.place()
                .error("wrong-type", "`" + word.text() + "` is no event that a gauge can count")
                .withHelp(
                    Nearest.to(word.text(), known.keySet())
                        .map(name -> "did you mean `" + name + "`?")
                        .orElse(
                            "use `working` alone, or any of: "
                                + String.join(", ", known.keySet()))));
      }
      events.add(event == Moment.TRADE && bySide ? Moment.FILL : event);
    }
    if (events.isEmpty()) {
      throw fault(
          owner,
          "a gauge needs `of`",
          "the events that it counts, as in `of: trades`, or `working`");
    }
    return events;
  }

  /** It can use the variables that {@code when} binds, whose conditions then join the facts. */
  private Expr value(
      List<Token> tokens,
      YamlNode.Scalar owner,
      YamlNode.@Nullable Scalar when,
      boolean working,
      List<Premise> facts) {
    if (tokens.size() > 200) {
      throw fault(owner, "what this gauge measures is too long", "");
    }
    PhraseParser parser =
        new PhraseParser(tokens, new Token(Token.Type.WORD, owner.text(), owner.place()));
    Phrase phrase = parser.expression();
    if (!parser.isDone()) {
      throw parser.outOfPlace();
    }
    ClauseTyper typer = new ClauseTyper(reader.vocabulary, reader.problems);
    ClauseTyper.Branch bound = null;
    if (when != null && tokens.stream().anyMatch(token -> token.text().startsWith("$"))) {
      List<ClauseTyper.Branch> ways =
          typer.branches(
              RuleTyper.parse(
                  Lexer.tokens(when), new Token(Token.Type.WORD, owner.text(), when.place()), 0));
      if (ways.size() != 1) {
        throw phrase
            .start()
            .unreadable(
                "drl-compile",
                "a gauge can measure a variable only if its `when` has no `or`",
                "join tests with `||` inside one fact, or declare a gauge for each way");
      }
      bound = ways.get(0);
    }
    Expr value =
        typer.over(working ? List.of("Order") : List.of("Event", "Order"), phrase, bound, facts);
    if (!value.type().isNumber()) {
      throw phrase
          .start()
          .unreadable(
              "wrong-type", "a gauge measures a number, and this is " + value.type().noun(), "");
    }
    return value;
  }

  private static InputException fault(YamlNode.Scalar owner, String message, String help) {
    return new InputException(owner.place().error("missing-key", message).withHelp(help));
  }
}
