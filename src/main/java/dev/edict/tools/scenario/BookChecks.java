package dev.edict.tools.scenario;

import dev.edict.core.EnumNames;
import dev.edict.core.Phase;
import dev.edict.core.Side;
import dev.edict.core.book.Book;
import dev.edict.drl.InstrumentKind;
import dev.edict.input.BadValue;
import dev.edict.input.Nearest;
import dev.edict.input.Scalars;
import dev.edict.policy.Instrument;
import dev.edict.policy.Setting;
import dev.edict.venue.Event;
import dev.edict.venue.EventType;
import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Then;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks of how the books and the rules stand now. */
public final class BookChecks {
  static final List<String> LADDER = List.of("bid", "price", "offer");

  private static final int MONTHS_AHEAD = 120;

  private final ScenarioVenue stage;
  private final Comparison compare;

  public BookChecks(ScenarioVenue stage) {
    this.stage = stage;
    compare = new Comparison(stage);
  }

  @Then("^the (\\S+) book is:?$")
  @StepDoc(
      order = 1,
      forms = "the INSTRUMENT book is",
      text =
          "A ladder of bid, price, offer, highest price first: all that the market sees, so no reserve and no stops.")
  public void ladder(String instrument, DataTable table) {
    StepTable expected = StepTable.of(table, LADDER);
    expected.require("price");
    Map<Long, Map<String, String>> levels = new TreeMap<>(Comparator.reverseOrder());
    for (Event order : resting(instrument)) {
      Map<String, String> level = levels.computeIfAbsent(order.price(), price -> new HashMap<>());
      level.put("price", order.show(order.price()));
      level.merge(
          order.side() == Side.BUY ? "bid" : "offer",
          Long.toString(order.shown()),
          (sum, more) -> Long.toString(Long.parseLong(sum) + Long.parseLong(more)));
    }
    List<Map<String, String>> actual = List.copyOf(levels.values());
    if (!comparable(expected.rows()).equals(comparable(actual))) {
      StepTable whole = new StepTable(LADDER, expected.rows());
      throw stage.mismatch(whole.draw(expected.rows()), whole.draw(actual));
    }
  }

  private static List<String> comparable(List<Map<String, String>> levels) {
    return levels.stream()
        .map(
            level ->
                level.getOrDefault("bid", "")
                    + "|"
                    + Scalars.price(level.getOrDefault("price", ""))
                    + "|"
                    + level.getOrDefault("offer", ""))
        .toList();
  }

  @Then("^the (\\S+) book is empty$")
  @StepDoc(order = 2, forms = "the INSTRUMENT book is empty", text = "No order rests there.")
  public void empty(String instrument) {
    compare.none(resting(instrument));
  }

  @Then("^the (resting orders|waiting stops) are:?$")
  @StepDoc(
      order = 3,
      forms = {"the resting orders are", "the waiting stops are"},
      text = "A table in the event columns: book by book, buys then sells, each in priority order.")
  public void orders(String kind, DataTable table) {
    compare.exactly(stage.table(table, Observed.COLUMNS), listed(kind));
  }

  @Then("^there are no (resting orders|waiting stops)$")
  @StepDoc(
      order = 4,
      forms = {"there are no resting orders", "there are no waiting stops"},
      text = "In any book.")
  public void none(String kind) {
    compare.none(listed(kind));
  }

  @Then("^for (\\S+), \"([^\"]+)\" is \"?([^\"]*?)\"?(?: under \"([^\"]+)\")?$")
  @StepDoc(
      order = 5,
      forms = "for INSTRUMENT, \"PARAMETER\" is VALUE [under \"CLAUSE\"]",
      text = "The value that is in force.")
  public void parameter(String symbol, String name, String value, @Nullable String clause) {
    stage.check();
    Map<String, Setting> settings =
        stage.policy().inForce(instrument(symbol), stage.rulesDate()).settings();
    Setting setting = settings.get(name);
    if (setting == null) {
      throw new StepFailure(
          "unknown parameter " + BadValue.quote(name), Nearest.advice(name, settings.keySet()));
    }
    if (!setting.parameter().parse(value).isSameAs(setting.value())
        || (clause != null && !Observed.cites(setting.cite(), clause))) {
      throw stage.mismatch(
          "  " + value + (clause == null ? "" : " under " + clause) + "\n",
          "  " + setting.value().text() + " under " + setting.cite() + "\n");
    }
  }

  @Then("^the (\\S+) phase is (\\S+)$")
  @StepDoc(
      order = 6,
      forms = "the INSTRUMENT|PRODUCT phase is PHASE",
      text =
          "Of a book, used or not. A product's is that of each of its futures, one that is not yet used included.")
  public void phase(String name, String word) {
    stage.check();
    Phase expected = Scalars.word(Phase.class, word);
    for (String symbol :
        stage.policy().products().containsKey(name) ? futuresOf(name) : List.of(name)) {
      Phase actual = stage.peek(symbol).phase();
      if (actual != expected) {
        throw stage.mismatch(
            "  " + word + "\n", "  " + EnumNames.of(actual) + " in " + symbol + "\n");
      }
    }
  }

  private List<String> futuresOf(String product) {
    List<String> used =
        stage.venue().books().stream()
            .map(Book::instrument)
            .filter(
                symbol ->
                    instrument(symbol).product().equals(product)
                        && instrument(symbol).kind() == InstrumentKind.FUTURE)
            .toList();
    Stream<String> unused =
        Stream.iterate(stage.rulesDate(), date -> date.plusMonths(1))
            .limit(MONTHS_AHEAD)
            .map(
                date ->
                    product
                        + Instrument.LETTERS.charAt(date.getMonthValue() - 1)
                        + Integer.toString(date.getYear()).substring(2))
            .filter(symbol -> !used.contains(symbol) && stage.venue().contract(symbol) != null)
            .limit(1);
    List<String> all = Stream.concat(used.stream(), unused).toList();
    if (all.isEmpty()) {
      throw new StepFailure("the venue lists no future of " + BadValue.quote(product));
    }
    return all;
  }

  private List<Event> resting(String symbol) {
    instrument(symbol);
    List<Event> all = listed("resting");
    String book = stage.venue().spelling(symbol);
    return all.stream().filter(order -> order.instrument().equals(book)).toList();
  }

  private Instrument instrument(String symbol) {
    Instrument instrument = stage.policy().instrument(symbol);
    if (instrument == null) {
      throw new StepFailure("the venue does not list " + BadValue.quote(symbol));
    }
    return instrument;
  }

  private List<Event> listed(String kind) {
    stage.check();
    EventType type = kind.startsWith("resting") ? EventType.RESTING : EventType.WAITING;
    return stage.book().stream().filter(event -> event.type() == type).toList();
  }
}
