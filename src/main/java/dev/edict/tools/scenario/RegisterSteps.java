package dev.edict.tools.scenario;

import static java.util.Objects.requireNonNullElse;

import dev.edict.tools.files.Column;
import io.cucumber.java.en.When;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Steps about a trade that has been made. */
public final class RegisterSteps {
  private final ScenarioVenue stage;

  public RegisterSteps(ScenarioVenue stage) {
    this.stage = stage;
  }

  @When("^(\\S+) gives up the (buy|sell) side of trade (\\S+) to (\\S+)$")
  @StepDoc(
      order = 1,
      forms = "TRADER gives up the buy|sell side of trade N to MEMBER",
      text = "Offers a side to another clearing member. Trades are numbered from 1.")
  public void giveUp(String trader, String side, String trade, String member) {
    submit(
        "give-up", trade, Map.of(Column.TRADER, trader, Column.SIDE, side, Column.MEMBER, member));
  }

  @When("^(\\S+) accepts the (buy|sell) side of trade (\\S+)$")
  @StepDoc(
      order = 2,
      forms = "MEMBER accepts the buy|sell side of trade N",
      text = "Accepts a give-up.")
  public void accept(String member, String side, String trade) {
    submit("accept-give-up", trade, Map.of(Column.SIDE, side, Column.MEMBER, member));
  }

  @When("^(\\S+) alleges that trade (\\S+) is an error$")
  @StepDoc(
      order = 3,
      forms = "TRADER alleges that trade N is an error",
      text = "Asks for a verdict.")
  public void allege(String trader, String trade) {
    submit("allege-error", trade, Map.of(Column.TRADER, trader));
  }

  @When("^an operator adjusts trade (\\S+) to (\\S+)(?: because \"(.*)\")?$")
  @StepDoc(
      order = 4,
      forms = "an operator adjusts trade N to PRICE [because \"REASON\"]",
      text = "Corrects the price of an alleged error.")
  public void adjust(String trade, String price, @Nullable String reason) {
    submit(
        "adjust-trade",
        trade,
        Map.of(Column.PRICE, price, Column.REASON, requireNonNullElse(reason, "")));
  }

  @When("^an operator cancels trade (\\S+)(?: because \"(.*)\")?$")
  @StepDoc(
      order = 5,
      forms = "an operator cancels trade N [because \"REASON\"]",
      text = "Cancels an alleged error.")
  public void cancel(String trade, @Nullable String reason) {
    submit("cancel-trade", trade, Map.of(Column.REASON, requireNonNullElse(reason, "")));
  }

  private void submit(String action, String trade, Map<Column, String> more) {
    Map<Column, String> cells = new EnumMap<>(more);
    cells.put(Column.ACTION, action);
    cells.put(Column.TRADE_ID, trade);
    stage.submit(cells);
  }
}
