package dev.edict.tools.check;

import dev.edict.core.EnumNames;
import dev.edict.core.moments.Key;
import dev.edict.core.rules.Moment;
import dev.edict.core.rules.RequestKind;
import dev.edict.drl.Rule;
import dev.edict.input.Scalars;
import dev.edict.policy.Declared;
import dev.edict.policy.Policy;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The kinds of moment at which a rule can be asked, as far as it can tell them apart. */
final class Occasions {
  /**
   * One of them.
   *
   * @param name equal for the same moment of any rule
   * @param missing the facts that it does not have
   */
  record Occasion(String name, Map<String, Object> fields, Set<String> missing) {
    Supposition added(Supposition known) {
      Supposition all = known.without(missing);
      for (Map.Entry<String, Object> field : fields.entrySet()) {
        all = all.with(field.getKey(), field.getValue());
      }
      return all;
    }
  }

  static final Set<String> CONDUCT = Set.of("Trade", "Link", "Cross", "Entry", "Window", "Party");

  private static final List<Set<String>> TOGETHER =
      List.of(
          Set.of("Trade", "Link", "Party"),
          Set.of("Cross", "Party"),
          Set.of("Entry", "Window", "Party"));
  private static final Set<String> OF_AN_ORDER =
      Set.of("Order", "Trader", "Company", "Account", "Counterparty");
  private static final Set<Moment> WITH_NO_ORDER =
      EnumSet.of(
          Moment.TURN,
          Moment.NEW_RULES,
          Moment.ANCHOR,
          Moment.SETTLE,
          Moment.PHASE,
          Moment.FIRST_USE);
  private static final Set<Moment> WITH_TWO =
      EnumSet.of(Moment.NEXT_TRADE, Moment.TRADE, Moment.FILL);

  private final Policy policy;

  Occasions(Policy policy) {
    this.policy = policy;
  }

  List<Occasion> of(Rule rule, Rule.Branch branch) {
    return switch (rule.topic()) {
      case TERMS -> List.of(new Occasion("instrument", Map.of(), Set.of()));
      case HANDLING, ORDER -> requests(rule);
      case CONDUCT ->
          TOGETHER.stream()
              .map(
                  facts ->
                      new Occasion(
                          "conduct",
                          Map.of(),
                          CONDUCT.stream()
                              .filter(fact -> !facts.contains(fact))
                              .collect(Collectors.toSet())))
              .toList();
      case MARKET ->
          Stream.ofNullable(branch.momentFact())
              .flatMap(fact -> fact.moments().stream())
              .flatMap(this::at)
              .toList();
    };
  }

  /** One for each step, and nothing more is known. */
  static List<Occasion> steps(Rule rule) {
    return Stream.of(RequestKind.Step.values())
        .filter(rule::sees)
        .map(
            step ->
                new Occasion(
                    EnumNames.of(step), Map.of("Request.step", EnumNames.of(step)), Set.of()))
        .toList();
  }

  private List<Occasion> requests(Rule rule) {
    if (!rule.reads("Request.type") && !rule.reads("Request.tif")) {
      return steps(rule);
    }
    return Questions.ALL.requests().stream()
        .map(
            kind ->
                Map.<String, Object>of(
                    "Request.step",
                    kind.step(),
                    "Request.type",
                    kind.type(),
                    "Request.tif",
                    kind.tif()))
        .distinct()
        .filter(
            kind ->
                rule.sees(
                    Scalars.word(RequestKind.Step.class, String.valueOf(kind.get("Request.step")))))
        .map(kind -> new Occasion("request", kind, Set.of()))
        .toList();
  }

  private Stream<Occasion> at(Moment moment) {
    if (moment == Moment.TIMER) {
      return policy.declared().values().stream()
          .filter(one -> one.kind().equals("timer"))
          .map(
              timer ->
                  new Occasion(
                      timer(timer.name()),
                      Map.of("Timer.name", timer.name()),
                      isByOrder(timer) ? Set.of("Counterparty") : OF_AN_ORDER));
    }
    Map<String, Object> fields = new HashMap<>(Map.of("Event.type", EnumNames.of(moment)));
    if (moment != Moment.CANCELLED && moment != Moment.REJECTED) {
      fields.put("Event.reason", "");
    }
    if (moment == Moment.ANCHOR || moment == Moment.SETTLE) {
      Stream.of("Event.price", "Market.anchor")
          .forEach(field -> fields.put(field, Supposition.SOMETHING));
    }
    return Stream.of(
        new Occasion(
            EnumNames.of(moment),
            fields,
            WITH_NO_ORDER.contains(moment)
                ? OF_AN_ORDER
                : WITH_TWO.contains(moment) ? Set.of() : Set.of("Counterparty")));
  }

  /** The name of the moment at which a timer comes. */
  static String timer(String name) {
    return "timer " + name;
  }

  private static boolean isByOrder(Declared timer) {
    return timer instanceof Declared.Kept kept
        && kept.seen().keys().stream().anyMatch(key -> key.name().equals(Key.ORDER));
  }
}
