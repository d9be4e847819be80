package dev.edict.tools.prove;

import dev.edict.core.EnumNames;
import dev.edict.input.Printable;
import dev.edict.tools.files.Column;
import dev.edict.tools.report.Field;
import dev.edict.venue.EventType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a script as a scenario that checks what its goal's rivals would get wrong. */
final class ScenarioText {
  private static final Map<EventType, String> PLURALS =
      Map.of(
          EventType.TRADE, "trades",
          EventType.FINDING, "findings",
          EventType.REJECTED, "refusals",
          EventType.CANCELLED, "cancellations",
          EventType.RESTING, "resting orders",
          EventType.WAITING, "waiting stops");

  /** Columns that are given only where the usual ones would not tell two runs apart. */
  private static final List<String> FURTHER =
      Stream.concat(
              Stream.of("time", "buy_id", "sell_id", "cite", "rule"),
              Stream.of(Field.values()).map(Field::label))
          .toList();

  private final Script script;
  private final Goal goal;
  private final Transcript own;
  private final List<Transcript> rivals;
  private final StringBuilder text = new StringBuilder();
  private String keyword = "";

  private ScenarioText(ScriptSearch.Hit hit) {
    script = hit.script();
    goal = hit.goal();
    own = goal.play(script, goal.subject());
    rivals = goal.rivals().stream().map(rival -> goal.play(script, rival)).toList();
  }

  /**
   * The scenario, once it has been seen to pass under the subject and fail under each rival; null
   * if it does not.
   *
   * @param otherwise introduces what the first rival does instead
   */
  static @Nullable String of(ScriptSearch.Hit hit, String title, String otherwise) {
    ScenarioText writer = new ScenarioText(hit);
    String body = writer.body(otherwise);
    Function<Variant, String> under = variant -> writer.head(title, variant) + body;
    Variant subject = hit.goal().subject();
    return subject.passes(under.apply(subject))
            && hit.goal().rivals().stream().noneMatch(rival -> rival.passes(under.apply(rival)))
        ? under.apply(subject)
        : null;
  }

  /** A whole file. */
  static String feature(String title, List<String> notes, Collection<String> scenarios) {
    return notes.stream().map(note -> "# " + oneLine(note) + "\n").collect(Collectors.joining())
        + "Feature: "
        + oneLine(title)
        + "\n"
        + scenarios.stream().map(one -> "\n" + one).collect(Collectors.joining());
  }

  private static String oneLine(String words) {
    return Printable.of(words.strip().replaceAll("\\s+", " "));
  }

  private String head(String title, Variant variant) {
    return "  Scenario: "
        + oneLine(title)
        + "\n"
        + "    Given the venue is "
        + variant.policy().files().venue()
        + "\n"
        + (variant.asOf == null ? "" : "    And the rules are those of " + variant.asOf + "\n");
  }

  private String body(String otherwise) {
    keyword = "Given";
    for (Cast.Roll roll : Cast.Roll.values()) {
      participants(roll);
    }
    say("Given", "the trade date is " + script.date());
    List<Integer> parting =
        rivals.stream().map(rival -> own.firstDifference(rival, goal.lens())).toList();
    int unchecked = 0;
    for (int i = 0; i < own.events.size(); i++) {
      if (i < script.steps().size()) {
        ScriptStep step = script.steps().get(i);
        boolean scenery =
            keyword.equals("Given") && !step.has(Column.TRADER) && !step.is(ScriptStep.WAIT);
        say(scenery ? "Given" : "When", StepText.of(step, goal.subject().policy().fields()));
      } else {
        unchecked = i;
      }
      if (check(unchecked, i, parting)) {
        unchecked = i + 1;
      }
      if (parting.get(0) == i) {
        comment(otherwise, i);
      }
    }
    return text.toString();
  }

  private void participants(Cast.Roll roll) {
    Map<String, Map<String, String>> rows = script.cast().rows(roll);
    if (!rows.isEmpty()) {
      List<String> columns =
          rows.values().stream().flatMap(cells -> cells.keySet().stream()).distinct().toList();
      List<List<String>> table = new ArrayList<>();
      table.add(Stream.concat(Stream.of(EnumNames.of(roll)), columns.stream()).toList());
      rows.forEach(
          (name, cells) ->
              table.add(
                  Stream.concat(
                          Stream.of(name), columns.stream().map(one -> cells.getOrDefault(one, "")))
                      .toList()));
      say("Given", "the " + roll.plural + " are" + StepText.table(table));
    }
  }

  /** Checks any refusal, and whatever a rival first does otherwise here. False if it need not. */
  private boolean check(int from, int step, List<Integer> parting) {
    Map<EventType, Set<String>> wanted = new EnumMap<>(EventType.class);
    if (!events(own, step, step, EventType.REJECTED).isEmpty()) {
      wanted.put(EventType.REJECTED, usual(EventType.REJECTED, step));
    }
    for (int i = 0; i < rivals.size(); i++) {
      if (parting.get(i) == step) {
        Transcript rival = rivals.get(i);
        for (EventType type : telling(rival, step)) {
          Set<String> columns = wanted.computeIfAbsent(type, unused -> usual(type, step));
          List<EventCells> ours = events(own, from, step, type);
          List<EventCells> theirs = events(rival, from, step, type);
          if (cells(ours, columns).equals(cells(theirs, columns))) {
            FURTHER.stream()
                .filter(one -> !cells(ours, Set.of(one)).equals(cells(theirs, Set.of(one))))
                .findFirst()
                .ifPresent(columns::add);
          }
        }
      }
    }
    wanted.forEach((type, columns) -> expect(type, columns, events(own, from, step, type)));
    return !wanted.isEmpty();
  }

  /** The types that differ. What happened says more than what did not, but for a trade. */
  private Set<EventType> telling(Transcript rival, int step) {
    Set<EventType> types = goal.lens().differing(own.events.get(step), rival.events.get(step));
    if (types.stream().anyMatch(type -> !events(own, step, step, type).isEmpty())) {
      types.removeIf(type -> type != EventType.TRADE && events(own, step, step, type).isEmpty());
    }
    return types;
  }

  private Set<String> usual(EventType type, int step) {
    Set<String> columns = new LinkedHashSet<>();
    if (step < script.steps().size() && script.steps().get(step).movesClock()) {
      columns.add("time");
    }
    columns.addAll(
        switch (type) {
          case TRADE -> List.of("buyer", "seller", "quantity", "price");
          case FINDING -> List.of("reason", "ids", "traders", "cite");
          case REJECTED -> List.of("id", "reason", "cite");
          case CANCELLED -> List.of("id", "quantity", "reason", "cite");
          case DELAYED -> List.of("id", "until", "cite");
          case ACCEPTED, AMENDED, ELECTED, RESTING, WAITING -> List.of("id", "quantity", "price");
          case PHASE -> List.of("instrument", "phase", "cite");
          default -> List.of("instrument", "reason", "quantity", "price", "cite");
        });
    return columns;
  }

  private void expect(EventType type, Set<String> wanted, List<EventCells> events) {
    String plural = PLURALS.getOrDefault(type, '"' + EnumNames.of(type) + "\" events");
    if (events.isEmpty()) {
      say("Then", "there are no " + plural);
      return;
    }
    // A column that is empty throughout is left out, unless it is empty only here.
    List<String> columns =
        wanted.stream()
            .filter(
                column ->
                    Stream.concat(Stream.of(own), rivals.stream())
                        .flatMap(run -> events(run, 0, own.events.size() - 1, type).stream())
                        .anyMatch(event -> !event.get(column).isEmpty()))
            .toList();
    List<List<String>> table = new ArrayList<>(List.of(columns));
    table.addAll(cells(events, columns));
    say("Then", "the " + plural + " are" + StepText.table(table));
  }

  private void comment(String otherwise, int step) {
    Transcript rival = rivals.get(0);
    Set<EventType> types = goal.lens().differing(own.events.get(step), rival.events.get(step));
    List<String> lines =
        rival.events.get(step).stream()
            .filter(event -> types.contains(event.type))
            .map(
                event ->
                    event.line() + (goal.lens().needsEvent() ? " under " + event.get("cite") : ""))
            .limit(3)
            .toList();
    text.append("    # ").append(oneLine(otherwise));
    text.append(lines.isEmpty() ? ", that does not happen.\n" : ":\n");
    lines.forEach(line -> text.append("    #   ").append(oneLine(line)).append('\n'));
  }

  private static List<EventCells> events(Transcript run, int from, int to, EventType type) {
    return run.events.subList(from, to + 1).stream()
        .flatMap(List::stream)
        .filter(event -> event.type == type)
        .toList();
  }

  private static List<List<String>> cells(List<EventCells> events, Collection<String> columns) {
    return events.stream().map(event -> columns.stream().map(event::get).toList()).toList();
  }

  private void say(String word, String step) {
    text.append("    ")
        .append(word.equals(keyword) ? "And" : word)
        .append(' ')
        .append(step)
        .append('\n');
    keyword = word;
  }
}
