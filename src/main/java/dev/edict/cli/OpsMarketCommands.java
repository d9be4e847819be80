package dev.edict.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.live.log.Documents;
import dev.edict.live.ops.ApiClient;
import dev.edict.live.ops.OpsText;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands of {@code edict ops} that are about markets, orders, trades and findings. */
abstract class OpsMarketCommands extends OpsMemoryCommands {
  /** Which live orders. */
  static final class Whose {
    @Option(names = "--trader", paramLabel = "NAME", description = "Only this trader's.")
    @Nullable String trader;

    @Option(names = "--firm", paramLabel = "NAME", description = "Only this firm's.")
    @Nullable String firm;

    @Option(
        names = "--instrument",
        paramLabel = "SYMBOL",
        description = "Only in this symbol. For orders, a product will do.")
    @Nullable String instrument;
  }

  /** Which page of a list. */
  static final class Paging {
    @Option(names = "--limit", paramLabel = "N", description = "List the latest so many.")
    @Nullable Long limit;

    @Option(names = "--before", paramLabel = "N", description = "Only those numbered below this.")
    @Nullable Long before;
  }

  @Command(name = "anchor", description = "Set the price that a market's bands are measured from.")
  int anchor(
      @Parameters(paramLabel = "INSTRUMENT") String instrument,
      @Parameters(paramLabel = "PRICE") String price,
      @Mixin Previewed asked) {
    return inMarkets(
        List.of(instrument), body().put("action", "anchor").put("price", price), asked);
  }

  @Command(name = "settle", description = "Set a market's settlement price.")
  int settle(
      @Parameters(paramLabel = "INSTRUMENT") String instrument,
      @Parameters(paramLabel = "PRICE") String price,
      @Mixin Previewed asked) {
    return inMarkets(
        List.of(instrument), body().put("action", "settle").put("price", price), asked);
  }

  @Command(
      name = "halt",
      description = "Halt markets, products, or with '*' the venue. They take only cancels.")
  int halt(
      @Parameters(paramLabel = "INSTRUMENT", arity = "1..*") List<String> instruments,
      @Mixin Previewed asked) {
    return phase("halted", instruments, asked);
  }

  @Command(name = "open", description = "Open markets, products, or with '*' the venue.")
  int open(
      @Parameters(paramLabel = "INSTRUMENT", arity = "1..*") List<String> instruments,
      @Mixin Previewed asked) {
    return phase("open", instruments, asked);
  }

  @Command(name = "phase", description = "Put markets in any phase.")
  int phase(
      @Parameters(
              paramLabel = "PHASE",
              index = "0",
              description = "open, pre-open, halted or closed.")
          String phase,
      @Parameters(paramLabel = "INSTRUMENT", index = "1..*", arity = "1..*")
          List<String> instruments,
      @Mixin Previewed asked) {
    return inMarkets(instruments, body().put("action", "phase").put("phase", phase), asked);
  }

  @Command(name = "orders", description = "Find live orders, newest first.")
  void orders(
      @Parameters(paramLabel = "ID", arity = "0..1") @Nullable String id,
      @Mixin Whose whose,
      @Mixin Paging page) {
    show(
        api()
            .get(
                "/api/orders/search"
                    + query(
                        "id",
                        id,
                        "trader",
                        whose.trader,
                        "firm",
                        whose.firm,
                        "instrument",
                        whose.instrument,
                        "limit",
                        page.limit,
                        "before",
                        page.before)),
        (text, json) -> {
          text.table(
              json.path("orders"),
              "No live order matches.",
              ">request",
              "id",
              "trader",
              "instrument",
              "side",
              ">quantity",
              ">price",
              "type",
              "tif",
              "event");
          if (json.hasNonNull("next")) {
            text.line(json, "{total} match. For the next page add: --before {next}");
          }
        });
  }

  @Command(name = "cancel", description = "Cancel every live order that matches.")
  void cancel(
      @Parameters(paramLabel = "FIRM:ID", arity = "0..*") @Nullable List<String> ids,
      @Mixin Whose whose,
      @Option(names = "--all", description = "Needed to cancel with no filter.") boolean all,
      @Mixin Previewed asked) {
    ObjectNode body =
        body()
            .put("trader", whose.trader)
            .put("firm", whose.firm)
            .put("instrument", whose.instrument)
            .put("all", all);
    if (ids != null) {
      body.set("ids", Documents.strings(ids));
    }
    commit("POST", "/api/orders/cancel", body, asked, "Orders that matched: {matched}.");
  }

  @Command(name = "trades", description = "Find any date's trades, newest first, with their ids.")
  void trades(
      @Parameters(paramLabel = "TRADE", arity = "0..1") @Nullable String id,
      @Option(names = "--date", paramLabel = "DATE", description = "Only this trade date.")
          @Nullable LocalDate date,
      @Mixin Whose whose,
      @Option(names = "--limit", paramLabel = "N", description = "List the latest so many.")
          @Nullable Long limit,
      @Option(names = "--after", paramLabel = "PLACE", description = "Go on from an earlier page.")
          @Nullable String after) {
    show(
        api()
            .get(
                "/api/trades/search"
                    + query(
                        "id",
                        id,
                        "date",
                        date,
                        "trader",
                        whose.trader,
                        "firm",
                        whose.firm,
                        "instrument",
                        whose.instrument,
                        "limit",
                        limit,
                        "after",
                        after)),
        (text, json) -> {
          text.table(
              json.path("trades"),
              "No trade matches.",
              ">trade_id",
              "date",
              "time",
              "instrument",
              ">quantity",
              ">price",
              "buy_trader",
              "sell_trader",
              "status");
          if (id != null) {
            if (json.at("/trades/0").has("range_low")) {
              text.line(
                  json.at("/trades/0"),
                  "It traded at {traded_price}. Its anchor was {anchor}, and its error range {range_low} to {range_high}.");
            }
            text.section("Since", json.at("/trades/0/steps"), "time", "actor", "message", "cite");
          }
          json.path("unreadable")
              .forEach(one -> text.line(one, "The record of {date} cannot be read: {message}"));
          if (json.hasNonNull("next")) {
            text.line(json, "For the next page add: --after {next}");
          }
        });
  }

  @Command(
      name = "allege",
      description = "Allege that a trade is an error, and measure it against its range.")
  int allege(@Parameters(paramLabel = "TRADE") String trade) {
    return onTrade(trade, body().put("action", "allege-error"));
  }

  @Command(name = "adjust", description = "Give an alleged trade another price.")
  int adjust(
      @Parameters(paramLabel = "TRADE") String trade,
      @Parameters(paramLabel = "PRICE") String price) {
    return onTrade(trade, body().put("action", "adjust-trade").put("price", price));
  }

  @Command(name = "bust", description = "Cancel an alleged trade.")
  int bust(@Parameters(paramLabel = "TRADE") String trade) {
    return onTrade(trade, body().put("action", "cancel-trade"));
  }

  @Command(name = "findings", description = "List the findings that are open.")
  void findings(
      @Option(names = "--closed", description = "List the closed ones instead.") boolean closed,
      @Option(names = "--trader", paramLabel = "NAME", description = "Only about this trader.")
          @Nullable String trader,
      @Mixin Paging page) {
    JsonNode found =
        api()
            .get(
                "/api/findings"
                    + query(
                        "state",
                        closed ? "closed" : "open",
                        "trader",
                        trader,
                        "limit",
                        page.limit,
                        "before",
                        page.before));
    show(
        found,
        (text, json) -> {
          json.forEach(
              one -> ((ObjectNode) one).put("closed_as", one.at("/closed/reason").asText()));
          text.table(
              json,
              "No finding matches.",
              ">seq",
              "time",
              "instrument",
              "reason",
              "traders",
              closed ? "closed_as" : "message");
        });
  }

  @Command(
      name = "close-finding",
      description = "Close a finding. Needs the role compliance, and --reason.")
  void closeFinding(@Parameters(paramLabel = "SEQ") long seq) {
    say(api("compliance").post("/api/findings/" + seq + "/close", body()), "Closed finding {seq}.");
  }

  @Command(name = "audit", description = "List who did or tried what, when and why.")
  void audit(
      @Option(names = "--user", paramLabel = "NAME", description = "Only this user.")
          @Nullable String who,
      @Option(names = "--action", paramLabel = "ACTION", description = "Only this action.")
          @Nullable String action,
      @Option(names = "--outcome", paramLabel = "OUTCOME", description = "done or refused.")
          @Nullable String outcome,
      @Option(
              names = "--text",
              paramLabel = "TEXT",
              description = "Only entries that hold this, such as an order's id.")
          @Nullable String holding,
      @Option(names = "--from", paramLabel = "DATE", description = "From this trade date.")
          @Nullable LocalDate from,
      @Option(names = "--to", paramLabel = "DATE", description = "To this trade date.")
          @Nullable LocalDate to,
      @Mixin Paging page) {
    show(
        api()
            .get(
                "/api/audit"
                    + query(
                        "user",
                        who,
                        "action",
                        action,
                        "outcome",
                        outcome,
                        "text",
                        holding,
                        "from",
                        from,
                        "to",
                        to,
                        "limit",
                        page.limit,
                        "before",
                        page.before)),
        OpsText::audit);
  }

  private int inMarkets(List<String> instruments, ObjectNode row, Previewed asked) {
    ApiClient api = api();
    ArrayNode answers = Documents.array();
    for (String instrument : instruments) {
      answers.addAll(
          (ArrayNode)
              api.post(
                  asked.preview ? "/api/preview" : "/api/requests",
                  row.put("instrument", instrument)));
    }
    if (asked.preview) {
      show(Documents.object().set("cancels", answers), OpsText::preview);
      return Edict.DONE;
    }
    return events(
        answers, "event", "instrument", "phase", "price", "id", "quantity", "reason", "message");
  }

  private int onTrade(String trade, ObjectNode row) {
    return events(
        api().post("/api/requests", row.put("trade_id", trade)), "event", "message", "cite");
  }

  private int events(JsonNode events, String... fields) {
    list(events, "", fields);
    return events.findValuesAsText("event").contains("rejected") ? Edict.BAD_INPUT : Edict.DONE;
  }
}
