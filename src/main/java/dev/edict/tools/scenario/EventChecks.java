package dev.edict.tools.scenario;

import dev.edict.core.EnumNames;
import dev.edict.input.Scalars;
import dev.edict.venue.Event;
import dev.edict.venue.EventType;
import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Then;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks of what has happened since the previous run of checks. */
public final class EventChecks {
  private static final Set<EventType> SCENERY =
      EnumSet.of(
          EventType.RULES,
          EventType.ANCHOR,
          EventType.SETTLE,
          EventType.PHASE,
          EventType.VARIABLE,
          EventType.TIMER,
          EventType.GAUGE);

  private final ScenarioVenue stage;
  private final Comparison compare;

  public EventChecks(ScenarioVenue stage) {
    this.stage = stage;
    compare = new Comparison(stage);
  }

  @Then("^the (trades|findings|refusals|cancellations|notices) are:?$")
  @StepDoc(
      order = 1,
      forms = "the trades|findings|refusals|cancellations|notices are",
      text = "A table of all of them, in order, in any of the event columns.")
  public void listed(String kind, DataTable table) {
    compare.exactly(stage.table(table, Observed.COLUMNS), events(type(kind)));
  }

  @Then("^there are no (trades|findings|refusals|cancellations|notices)$")
  @StepDoc(
      order = 2,
      forms = "there are no trades|findings|refusals|cancellations|notices",
      text = "None has happened.")
  public void none(String kind) {
    compare.none(events(type(kind)));
  }

  @Then("^nothing is (refused|rejected|cancelled|held|elected)$")
  @StepDoc(order = 3, forms = "nothing is refused|cancelled|held|elected", text = "None has been.")
  public void nothing(String verb) {
    compare.none(events(type(verb)));
  }

  @Then(
      "^"
          + Names.SUBJECT
          + " is (accepted|amended|elected|refused|rejected|cancelled)(?: at (\\S+))?"
          + Grounds.WHY)
  @StepDoc(
      order = 4,
      forms = "REQUEST is accepted|amended|elected|refused|cancelled [at PRICE] [WHY]",
      text =
          "REQUEST is an id; `TRADER's order`; or `the order`, `the cross`, `the amendment`, `the cancel` or `the request` for the last one sent.")
  public void outcome(String subject, String verb, @Nullable String price, String why) {
    Map<String, String> row = Grounds.row(type(verb));
    if (price != null) {
      row.put("price", price);
    }
    expect(row, why, stage.check().stream().filter(stage.names.about(subject)).toList());
  }

  @Then("^" + Names.SUBJECT + " is held until (\\S+)" + Grounds.WHY)
  @StepDoc(
      order = 5,
      forms = "REQUEST is held until TIME [WHY]",
      text = "It is delayed, and due then.")
  public void held(String subject, String until, String why) {
    Map<String, String> row = Grounds.row(EventType.DELAYED);
    row.put("until", until);
    expect(row, why, stage.check().stream().filter(stage.names.about(subject)).toList());
  }

  @Then("^(\\S+) lots? (?:of " + Names.SUBJECT + " )?(?:is|are) cancelled" + Grounds.WHY)
  @StepDoc(
      order = 6,
      forms = "N lots [of REQUEST] are cancelled [WHY]",
      text = "One order loses exactly that many.")
  public void cancelled(String quantity, @Nullable String subject, String why) {
    Map<String, String> row = Grounds.row(EventType.CANCELLED);
    row.put("quantity", quantity);
    Predicate<Event> about = subject == null ? event -> true : stage.names.about(subject);
    expect(row, why, events(EventType.CANCELLED).stream().filter(about).toList());
  }

  @Then("^the verdict is \"([^\"]+)\"" + Grounds.WHY)
  @StepDoc(
      order = 7,
      forms = "the verdict is \"stands\"|\"reviewable\" [WHY]",
      text = "What came of an alleged error.")
  public void verdict(String verdict, String why) {
    Map<String, String> row = Grounds.row(EventType.VERDICT);
    row.put("reason", verdict);
    expect(row, why, events(EventType.VERDICT));
  }

  @Then("^the events are:?$")
  @StepDoc(
      order = 8,
      forms = "the events are",
      text =
          "A table of every event, in order. Those of the types rules, anchor, settle, phase, variable, timer and gauge count only if a row names that type.")
  public void all(DataTable table) {
    StepTable expected = stage.table(table, Observed.COLUMNS);
    List<String> named =
        expected.rows().stream().map(row -> row.getOrDefault("event", "")).toList();
    compare.exactly(
        expected,
        stage.check().stream()
            .filter(
                event ->
                    !SCENERY.contains(event.type()) || named.contains(EnumNames.of(event.type())))
            .toList());
  }

  @Then("^the events include:?$")
  @StepDoc(
      order = 9,
      forms = "the events include",
      text = "A table of events that come in this order, with any others among them.")
  public void some(DataTable table) {
    StepTable expected = stage.table(table, Observed.COLUMNS);
    if (expected.rows().isEmpty()) {
      throw new StepFailure("this table has no rows, so it checks nothing");
    }
    compare.among(expected, stage.check());
  }

  @Then("^the \"([^\"]+)\" events are:?$")
  @StepDoc(
      order = 10,
      forms = "the \"TYPE[, TYPE]\" events are",
      text = "A table of every event of those types, in order.")
  public void ofTypes(String types, DataTable table) {
    compare.exactly(stage.table(table, Observed.COLUMNS), events(types));
  }

  @Then("^there are no \"([^\"]+)\" events$")
  @StepDoc(order = 11, forms = "there are no \"TYPE[, TYPE]\" events", text = "None has happened.")
  public void noneOfTypes(String types) {
    compare.none(events(types));
  }

  private void expect(Map<String, String> row, String why, List<Event> candidates) {
    compare.among(Grounds.added(row, why), candidates);
  }

  private List<Event> events(EventType type) {
    return stage.check().stream().filter(event -> event.type() == type).toList();
  }

  private List<Event> events(String types) {
    List<EventType> wanted =
        Arrays.stream(types.split(",", -1))
            .map(word -> Scalars.word(EventType.class, word.strip()))
            .toList();
    boolean listing = wanted.contains(EventType.RESTING) || wanted.contains(EventType.WAITING);
    return Stream.concat(stage.check().stream(), listing ? stage.book().stream() : Stream.empty())
        .filter(event -> wanted.contains(event.type()))
        .toList();
  }

  private static EventType type(String word) {
    return switch (word) {
      case "trades" -> EventType.TRADE;
      case "notices" -> EventType.NOTICE;
      case "findings" -> EventType.FINDING;
      case "refusals", "refused" -> EventType.REJECTED;
      case "cancellations" -> EventType.CANCELLED;
      case "held" -> EventType.DELAYED;
      default -> Scalars.word(EventType.class, word);
    };
  }
}
