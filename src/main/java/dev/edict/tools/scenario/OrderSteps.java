package dev.edict.tools.scenario;

import static java.util.Objects.requireNonNullElse;

import dev.edict.core.Prices;
import dev.edict.input.Scalars;
import dev.edict.policy.TradingCalendar;
import dev.edict.tools.files.Column;
import dev.edict.tools.report.Lines;
import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.When;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Steps that enter, amend and cancel orders. */
public final class OrderSteps {
  private static final int MOST_RUNGS = 10_000;
  private static final String LADDER_TRADER = "market";

  private final ScenarioVenue stage;

  public OrderSteps(ScenarioVenue stage) {
    this.stage = stage;
  }

  @When("^(\\S+) (bids|buys|offers|sells) (\\S+) ([^\\s,]+)(?! at every )([, ].*)$")
  @StepDoc(
      order = 1,
      forms = {"TRADER bids|buys N INSTRUMENT TERMS", "TRADER offers|sells N INSTRUMENT TERMS"},
      text = "A new order, as in `ann bids 10 XYH30 at 9.50, showing 2, as B1`.")
  public void order(String trader, String verb, String quantity, String instrument, String terms) {
    OrderTerms read = terms(terms);
    read.cells.put(Column.SIDE, side(verb));
    enter("new", trader, quantity, instrument, read);
  }

  @When("^(\\S+) (bids|offers) (\\S+) (\\S+) at every (\\S+) from (\\S+) to (\\S+)$")
  @StepDoc(
      order = 2,
      forms = "TRADER bids|offers N INSTRUMENT at every STEP from PRICE to PRICE",
      text = "One order at each of those prices, both ends included.")
  public void rungs(
      String trader,
      String verb,
      String quantity,
      String instrument,
      String step,
      String from,
      String to) {
    long first = Scalars.price(from);
    long span = Scalars.price(to) - first;
    long gap = Scalars.price(step);
    if (gap <= 0 || span % gap != 0 || Math.abs(span / gap) >= MOST_RUNGS) {
      throw new StepFailure(
          "steps of "
              + step
              + " do not lead from "
              + from
              + " to "
              + to
              + " within "
              + Lines.count(MOST_RUNGS, "order"));
    }
    for (long rung = 0; rung <= Math.abs(span / gap); rung++) {
      order(
          trader,
          verb,
          quantity,
          instrument,
          "at " + Prices.format(first + rung * gap * Long.signum(span), 0));
    }
  }

  @Given("^the (\\S+) book holds:?$")
  @StepDoc(
      order = 3,
      forms = "the INSTRUMENT book holds",
      text = "A ladder of bid, price, offer, entered from the top row down by the trader `market`.")
  public void ladder(String instrument, DataTable table) {
    StepTable ladder = StepTable.of(table, BookChecks.LADDER);
    ladder.require("price");
    for (Map<String, String> row : ladder.rows()) {
      for (String side : List.of("bid", "offer")) {
        String quantity = row.getOrDefault(side, "");
        if (!quantity.isEmpty()) {
          order(LADDER_TRADER, side + "s", quantity, instrument, "at " + row.get("price"));
        }
      }
    }
  }

  @When("^(\\S+) crosses (\\S+) ([^\\s,]+)([, ].*)$")
  @StepDoc(
      order = 4,
      forms = "TRADER crosses N INSTRUMENT TERMS",
      text = "A crossing order. Its sides are ID/buy and ID/sell.")
  public void cross(String trader, String quantity, String instrument, String terms) {
    enter("cross", trader, quantity, instrument, terms(terms));
  }

  @When("^(\\S+) requests quotes for (\\S+) ([^\\s,]+)([, ].*)?$")
  @StepDoc(order = 5, forms = "TRADER requests quotes for N INSTRUMENT [TERMS]", text = "An RFQ.")
  public void rfq(String trader, String quantity, String instrument, @Nullable String terms) {
    enter("rfq", trader, quantity, instrument, terms(requireNonNullElse(terms, "")));
  }

  @When(
      "^(\\S+) amends (the order|the cross|\\S+) to(?: (\\S+) lots?)?(?: (?:at )?(-?[\\d.]+))?(?: on a stop at ([^\\s,]+))?(?:,? show(?:ing)? (\\S+))?$")
  @StepDoc(
      order = 6,
      forms = {
        "TRADER amends ORDER to N lots [at PRICE]",
        "TRADER amends ORDER to PRICE [on a stop at PRICE]",
        "TRADER amends ORDER to show N"
      },
      text =
          "ORDER is an id, or `the order` or `the cross` for that trader's last. N lots is the new open quantity. `, showing N` may end the first two.")
  public void amend(
      String trader,
      String order,
      @Nullable String quantity,
      @Nullable String price,
      @Nullable String stop,
      @Nullable String display) {
    Map<Column, String> cells = about("amend", trader, order);
    cells.put(Column.QUANTITY, requireNonNullElse(quantity, ""));
    cells.put(Column.PRICE, requireNonNullElse(price, ""));
    cells.put(Column.STOP_PRICE, requireNonNullElse(stop, ""));
    cells.put(Column.DISPLAY, requireNonNullElse(display, ""));
    stage.submit(cells);
  }

  @When("^(\\S+) cancels (the order|the cross|\\S+)$")
  @StepDoc(order = 7, forms = "TRADER cancels ORDER", text = "Cancels all that is open.")
  public void cancel(String trader, String order) {
    stage.submit(about("cancel", trader, order));
  }

  @When("^these requests arrive:?$")
  @StepDoc(
      order = 8,
      forms = "these requests arrive",
      text =
          "A table in the columns of an order file, declared fields included. `action` is `new`, `time` is now and `id` is made up, unless given.")
  public void requests(DataTable table) {
    for (Map<String, String> row : stage.table(table, Column.HEADINGS).rows()) {
      Map<Column, String> cells = new EnumMap<>(Column.class);
      Map<String, String> fields = new LinkedHashMap<>();
      row.forEach(
          (heading, cell) -> {
            Column column = Column.named(heading);
            if (column == null) {
              fields.put(heading, cell);
            } else {
              cells.put(column, cell);
            }
          });
      fields.values().removeIf(String::isEmpty);
      cells.values().removeIf(String::isEmpty);
      String time = cells.get(Column.TIME);
      if (time != null) {
        stage.time(time);
      }
      cells.putIfAbsent(Column.ACTION, "new");
      submit(cells, fields);
    }
  }

  private Map<Column, String> about(String action, String trader, String order) {
    String id = order.startsWith("the ") ? stage.names.lastOrderOf(trader) : order;
    return new EnumMap<>(Map.of(Column.ACTION, action, Column.TRADER, trader, Column.ID, id));
  }

  private OrderTerms terms(String words) {
    return OrderTerms.read(words, stage.orderFields());
  }

  private void enter(
      String action, String trader, String quantity, String instrument, OrderTerms terms) {
    Map<Column, String> cells = terms.cells;
    cells.put(Column.ACTION, action);
    cells.put(Column.TRADER, trader);
    cells.put(Column.QUANTITY, quantity);
    cells.put(Column.INSTRUMENT, instrument);
    submit(cells, terms.fields);
  }

  private void submit(Map<Column, String> cells, Map<String, String> fields) {
    if (List.of("new", "cross", "rfq").contains(cells.getOrDefault(Column.ACTION, ""))) {
      cells.computeIfAbsent(
          Column.ID, unused -> stage.names.fresh(cells.getOrDefault(Column.TRADER, "")));
    }
    cells.computeIfPresent(
        Column.AGREED, (unused, time) -> TradingCalendar.instant(stage.instant(time)).toString());
    stage.submit(cells, fields);
  }

  private static String side(String verb) {
    return verb.startsWith("b") ? "buy" : "sell";
  }
}
