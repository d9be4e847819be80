package dev.edict.tools.scenario;

import static java.util.Objects.requireNonNullElse;

import dev.edict.core.events.Note;
import dev.edict.core.moments.MarketEffect;
import dev.edict.core.phases.Phases;
import dev.edict.input.Scalars;
import dev.edict.policy.TradingCalendar;
import dev.edict.tools.files.Column;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.When;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Steps that move the clock and set the state of a market. */
public final class MarketSteps {
  private final ScenarioVenue stage;

  public MarketSteps(ScenarioVenue stage) {
    this.stage = stage;
  }

  @Given("^the trade date is (\\S+)$")
  @StepDoc(
      order = 1,
      forms = "the trade date is DATE",
      text = "Starts at, or moves on to, 10:00 on that date in the venue's zone.")
  public void tradeDate(String date) {
    stage.tradeDate(Scalars.date(date));
  }

  @Given("^the time is (\\S+)$")
  @StepDoc(
      order = 2,
      forms = "the time is TIME",
      text =
          "Starts at, or moves on to, HH:MM[:SS.fraction] on the same calendar date, or a full ISO 8601 time.")
  public void time(String time) {
    stage.time(time);
  }

  @When("^([\\d.]+ ?[^\\s\\d]+) pass(?:es)?$")
  @StepDoc(
      order = 3,
      forms = {"DURATION passes", "DURATION pass"},
      text = "As in `1 second passes` or `2.5 milliseconds pass`. A request takes no time.")
  public void pass(String duration) {
    stage.moveTo(stage.nowNs() + Scalars.duration(duration));
  }

  @When("^the trade date turns$")
  @StepDoc(
      order = 4,
      forms = "the trade date turns",
      text = "Moves on to the first instant of the next trade date.")
  public void turn() {
    TradingCalendar calendar = stage.calendar();
    stage.moveTo(calendar.endOf(calendar.tradeDate(stage.nowNs())));
  }

  @Given("^the (\\S+) anchor is (\\S+)$")
  @StepDoc(
      order = 5,
      forms = "the INSTRUMENT anchor is PRICE",
      text = "Sets the price from which bands are measured.")
  public void anchor(String instrument, String price) {
    stage.submit(
        Map.of(Column.ACTION, "anchor", Column.INSTRUMENT, instrument, Column.PRICE, price));
  }

  @Given("^(\\S+) settles at (\\S+)$")
  @StepDoc(
      order = 6,
      forms = "INSTRUMENT settles at PRICE",
      text = "Sets the settlement, and the anchor.")
  public void settle(String instrument, String price) {
    stage.submit(
        Map.of(Column.ACTION, "settle", Column.INSTRUMENT, instrument, Column.PRICE, price));
  }

  @Given("^(?:the (\\S+)|every) market is (?:in )?(\\S+)$")
  @StepDoc(
      order = 7,
      forms = {"the INSTRUMENT|PRODUCT market is [in] PHASE", "every market is [in] PHASE"},
      text = "Sets any phase of an order file, such as open, halted or closed.")
  public void phase(@Nullable String name, String phase) {
    String instrument = requireNonNullElse(name, Phases.WHOLE_VENUE);
    stage.submit(
        Map.of(Column.ACTION, "phase", Column.INSTRUMENT, instrument, Column.PHASE, phase));
  }

  @Given("^the venue publishes a notice(?: for (\\S+))? as (\\S+) saying \"([^\"]*)\"$")
  @StepDoc(
      order = 8,
      forms = "the venue publishes a notice [for INSTRUMENT|PRODUCT] as REASON saying \"WORDS\"",
      text = "As a rule would.")
  public void notice(@Nullable String subject, String reason, String message) {
    Note note = Note.of(Note.Kind.NOTICE, requireNonNullElse(subject, ""), reason, message);
    stage.arrange(memory -> memory.arrange(new MarketEffect.Tell(note)));
  }
}
