package dev.edict.tools.check;

import dev.edict.core.EnumNames;
import dev.edict.core.Phase;
import dev.edict.drl.Rule;
import dev.edict.drl.facts.Topic;
import dev.edict.drl.tree.Expr;
import dev.edict.input.Problems;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Foresees rules that are sure to set each other off for ever, once the first of them fires. */
final class Loops implements Outlook.Reviewer {
  /** The engine bounds a run of waits that are shorter than this. */
  private static final long SHORT_NS = TimeUnit.SECONDS.toNanos(1);

  private static final String PHASE = "phase";

  /** A rule is sure to bring another moment about. */
  private record Link(Rule rule, Rule.Statement statement, String to) {}

  private final Problems problems;
  private final Set<Set<Rule>> reported = new HashSet<>();

  Loops(Problems problems) {
    this.problems = problems;
  }

  @Override
  public void review(List<Outlook> outlooks, String where) {
    Map<String, List<Link>> links = new LinkedHashMap<>();
    for (Outlook outlook : outlooks) {
      boolean overridden =
          outlooks.stream().anyMatch(other -> other.rule().overrides(outlook.rule()));
      if (outlook.rule().topic() != Topic.MARKET || overridden) {
        continue;
      }
      if (!outlook.moment().equals(PHASE)) {
        link(outlook, outlook.moment(), outlook.known(), links);
        continue;
      }
      for (String phase : EnumNames.all(Phase.class)) {
        link(outlook, PHASE + " " + phase, outlook.known().with("Market.phase", phase), links);
      }
    }
    links
        .keySet()
        .forEach(start -> follow(start, start, new ArrayList<>(), new HashSet<>(), links, where));
  }

  private static void link(
      Outlook outlook, String from, Supposition known, Map<String, List<Link>> links) {
    Supposition.Remainder left = known.remainder(outlook.branch().conditions());
    if (left == null || !left.isCertain()) {
      return;
    }
    for (Rule.Statement statement : outlook.branch().statements()) {
      String to = brings(statement, known);
      if (to != null && !(to.startsWith(PHASE) && to.equals(from))) {
        links
            .computeIfAbsent(from, unused -> new ArrayList<>())
            .add(new Link(outlook.rule(), statement, to));
      }
    }
  }

  private static @Nullable String brings(Rule.Statement statement, Supposition known) {
    List<Expr> arguments = statement.arguments();
    return switch (statement.verb().name()) {
      case "anchor", "settle" -> statement.verb().name();
      case PHASE ->
          known.value(arguments.get(0)) instanceof String phase ? PHASE + " " + phase : null;
      case "start" ->
          known.value(arguments.get(1)) instanceof Long length && length > 0 && length < SHORT_NS
              ? Occasions.timer(String.valueOf(arguments.get(0).text()))
              : null;
      default -> null;
    };
  }

  private void follow(
      String start,
      String at,
      List<Link> path,
      Set<String> visited,
      Map<String, List<Link>> links,
      String where) {
    for (Link link : links.getOrDefault(at, List.of())) {
      path.add(link);
      if (link.to().equals(start)) {
        report(path, where);
      } else if (visited.add(link.to())) {
        follow(start, link.to(), path, visited, links, where);
      }
      path.remove(path.size() - 1);
    }
  }

  private void report(List<Link> loop, String where) {
    List<Rule> rules = loop.stream().map(Link::rule).distinct().toList();
    if (!reported.add(Set.copyOf(rules))) {
      return;
    }
    String names =
        rules.stream().map(rule -> '"' + rule.name() + '"').collect(Collectors.joining(" and "));
    boolean timed = loop.stream().anyMatch(link -> link.statement().verb().name().equals("start"));
    problems.add(
        loop.get(0)
            .statement()
            .token()
            .place()
            .warning(
                "endless-rules",
                "for "
                    + where
                    + ", "
                    + names
                    + (rules.size() == 1 ? " sets itself" : " set each other")
                    + " off for ever, which would end as `rule-failed`")
            .withHelp(
                timed
                    ? "add a condition that ends it, or declare the timer with `every`"
                    : "add a condition that no longer holds once the rule has acted"));
  }
}
