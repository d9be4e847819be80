package dev.edict.tools.scenario;

import static java.util.Objects.requireNonNullElse;

import dev.edict.core.EnumNames;
import dev.edict.core.Phase;
import dev.edict.core.moments.Deed;
import dev.edict.input.Scalars;
import dev.edict.venue.Event;
import dev.edict.venue.EventType;
import dev.edict.venue.OrderView;
import io.cucumber.java.en.Then;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One-line checks of a trade, a finding, or something that a rule has done to a market. */
public final class OneEventChecks {
  private static final String NAMES = "[^\\s,]+(?:(?:, | and )[^\\s,]+)*?";

  private final ScenarioVenue stage;
  private final Comparison compare;

  public OneEventChecks(ScenarioVenue stage) {
    this.stage = stage;
    compare = new Comparison(stage);
  }

  @Then(
      "^there is (a|one) trade,? of (\\S+)(?: (?!at )(\\S+))? at ([^\\s,]+)(?:,? from (\\S+) to ([^\\s,]+))?"
          + Grounds.WHY)
  @StepDoc(
      order = 1,
      forms = "there is a|one trade of N [INSTRUMENT] at PRICE [from SELLER to BUYER] [WHY]",
      text = "With `one`, there is no other. SELLER and BUYER are traders.")
  public void trade(
      String article,
      String quantity,
      @Nullable String instrument,
      String price,
      @Nullable String seller,
      @Nullable String buyer,
      String why) {
    Map<String, String> row = Grounds.row(EventType.TRADE);
    row.put("quantity", quantity);
    row.put("price", price);
    put(row, "instrument", instrument == null || instrument.matches("lots?") ? null : instrument);
    put(row, "seller", seller);
    put(row, "buyer", buyer);
    expect(article, Grounds.added(row, why), EventType.TRADE);
  }

  @Then("^(?:(\\S+) lots? of )?" + Names.SUBJECT + " (?:is|are) filled(?: at (\\S+))?$")
  @StepDoc(
      order = 2,
      forms = {"REQUEST is filled [at PRICE]", "N lots of REQUEST are filled [at PRICE]"},
      text =
          "It has traded all that it had left, or exactly N lots. With a price, each of those trades was at it.")
  public void filled(@Nullable String lots, String subject, @Nullable String price) {
    String id = stage.names.idOf(subject);
    long traded = 0;
    boolean whole = false;
    boolean atPrice = true;
    StringBuilder actual = new StringBuilder();
    for (Event trade : stage.check()) {
      for (OrderView side :
          Stream.of(trade.buy(), trade.sell()).filter(Objects::nonNull).toList()) {
        if (trade.type() == EventType.TRADE && !side.isDerived() && side.id().equals(id)) {
          traded += trade.quantity();
          whole = side.open() == 0;
          atPrice &= price == null || Scalars.price(price) == trade.price();
          actual.append(
              "  "
                  + trade.quantity()
                  + " at "
                  + trade.show(trade.price())
                  + ", leaving "
                  + side.open()
                  + "\n");
        }
      }
    }
    if (!atPrice || !(lots == null ? whole : Scalars.count(lots) == traded)) {
      throw stage.mismatch(
          "  "
              + id
              + " trades "
              + requireNonNullElse(lots, "all")
              + (price == null ? "" : " at " + price)
              + "\n",
          actual.isEmpty() ? "  it does not trade\n" : actual.toString());
    }
  }

  @Then(
      "^there is (a|one) finding(?: in (\\S+))?(?: on (no orders|"
          + NAMES
          + "))?(?: about ("
          + NAMES
          + "))?"
          + Grounds.WHY)
  @StepDoc(
      order = 3,
      forms =
          "there is a|one finding [in INSTRUMENT|PRODUCT] [on IDS|no orders] [about TRADERS] [WHY]",
      text = "With `one`, there is no other. Several ids or traders are joined by `and`.")
  public void finding(
      String article,
      @Nullable String subject,
      @Nullable String ids,
      @Nullable String traders,
      String why) {
    Map<String, String> row = Grounds.row(EventType.FINDING);
    put(row, "instrument", subject);
    put(row, "ids", ids == null ? null : ids.equals("no orders") ? "" : ids.replace(" and ", ", "));
    put(row, "traders", traders == null ? null : traders.replace(" and ", ", "));
    expect(article, Grounds.added(row, why), EventType.FINDING);
  }

  @Then("^there is (a|one) notice(?: for (\\S+))?" + Grounds.WHY)
  @StepDoc(
      order = 4,
      forms = "there is a|one notice [for INSTRUMENT|PRODUCT] [WHY]",
      text = "It has been published. With `one`, no other has.")
  public void notice(String article, @Nullable String subject, String why) {
    Map<String, String> row = Grounds.row(EventType.NOTICE);
    put(row, "instrument", subject);
    expect(article, Grounds.added(row, why), EventType.NOTICE);
  }

  @Then("^(\\S+) is (settled|anchored) at ([^\\s,]+)" + Grounds.WHY)
  @StepDoc(
      order = 5,
      forms = "INSTRUMENT is settled|anchored at PRICE [WHY]",
      text = "Its settlement or its anchor has been set.")
  public void priced(String instrument, String verb, String price, String why) {
    EventType type = verb.equals("settled") ? EventType.SETTLE : EventType.ANCHOR;
    Map<String, String> row = Grounds.row(type);
    row.put("instrument", instrument);
    row.put("price", price);
    expect("a", Grounds.added(row, why), type);
  }

  @Then("^(\\S+) goes to ([^\\s,]+)" + Grounds.WHY)
  @StepDoc(
      order = 6,
      forms = "INSTRUMENT|PRODUCT goes to PHASE [WHY]",
      text = "Its phase has changed.")
  public void phase(String subject, String phase, String why) {
    Map<String, String> row = Grounds.row(EventType.PHASE);
    row.put("instrument", subject);
    row.put("phase", EnumNames.of(Scalars.word(Phase.class, phase)));
    expect("a", Grounds.added(row, why), EventType.PHASE);
  }

  @Then("^(?:a rule|the rule \"([^\"]+)\") fails(?:,? saying \"([^\"]+)\")?$")
  @StepDoc(
      order = 7,
      forms = {"a rule fails [saying \"WORDS\"]", "the rule \"RULE\" fails [saying \"WORDS\"]"},
      text = "There is a refusal, a cancel or a finding with the reason `rule-failed`.")
  public void failed(@Nullable String rule, @Nullable String words) {
    Map<String, String> row = new LinkedHashMap<>(Map.of("reason", Deed.RULE_FAILED));
    put(row, "rule", rule);
    put(row, "message", words);
    List<Event> failures =
        stage.check().stream().filter(event -> event.reason().equals(Deed.RULE_FAILED)).toList();
    StepTable expected = Grounds.added(row, "");
    compare.among(expected, failures);
    failures.stream()
        .filter(event -> new Observed(event, stage.zone()).matches(row))
        .forEach(stage::expected);
  }

  private static void put(Map<String, String> row, String column, @Nullable String cell) {
    if (cell != null) {
      row.put(column, cell);
    }
  }

  private void expect(String article, StepTable row, EventType type) {
    List<Event> events = stage.check().stream().filter(event -> event.type() == type).toList();
    if (article.equals("one")) {
      compare.exactly(row, events);
    } else {
      compare.among(row, events);
    }
  }
}
