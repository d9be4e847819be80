package dev.edict.live.console;

import com.fasterxml.jackson.databind.JsonNode;
import dev.edict.live.access.Role;
import dev.edict.live.http.Call;
import dev.edict.live.http.Route;
import dev.edict.live.http.Routes;
import dev.edict.live.log.Documents;
import dev.edict.live.node.Node;
import dev.edict.live.ops.Founding;
import dev.edict.live.ops.RuleQueries;
import dev.edict.policy.Policy;
import dev.edict.policy.TradingCalendar;
import dev.edict.tools.report.Records;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;

/** Adds the console to a node's HTTP server. Its pages act only through the public API. */
public final class Console {
  private final Path examples;

  /** {@code examples} holds the order files and packs that the what-if page offers. */
  public Console(Path examples) {
    this.examples = examples;
  }

  public void install(Node node, Routes routes) {
    StaticFiles.addTo(routes);
    addRuleViews(new RuleQueries(node), routes);
    addWhatIf(new WhatIf(node, new Examples(examples)), routes);
  }

  private static void addRuleViews(RuleQueries queries, Routes routes) {
    routes
        .get("/api/rules/switches", "Each product's flags and durations, and what changes next.")
        .query("date", "The trade date; today unless given.")
        .handle(
            call -> {
              LocalDate date = call.queryDate("date", queries.today());
              return json(Switches.of(policy(queries, date, ""), date));
            });
    routes
        .get("/api/rules/behind", "The rule that an event names, with the values that it read.")
        .query("rule", "The event's `rule`.")
        .query("instrument", "The event's `instrument`.")
        .query("time", "The event's `time`.")
        .handle(call -> behind(queries, call));
  }

  private static void addWhatIf(WhatIf whatIf, Routes routes) {
    routes
        .get("/api/what-if", "The examples and rule sets that a what-if can use.")
        .roles(Role.AUTHOR, Role.OPERATOR)
        .handle(call -> json(whatIf.choices()));
    Route run =
        routes
            .post("/api/what-if", "Run an order file under two rule sets, apart from the venue.")
            .roles(Role.AUTHOR, Role.OPERATOR)
            .largeBody()
            .field("example", "string", "A shipped order file. Give this or `file`.")
            .field("file", "string", "An order file's bytes, in Base64.")
            .field("name", "string", "What messages should call `file`.");
    for (String side : List.of("first", "second")) {
      run.field(side + "_rules", "string", "A rule set's `id`; the one in force unless given.")
          .field(side + "_as_of", "string", "Use this trade date's rules throughout.")
          .field(side + "_set", "string", "NAME=VALUE overrides, with `;` between them.");
    }
    run.handle(call -> json(whatIf.run(call)));
  }

  private static JsonNode behind(RuleQueries queries, Call call) {
    TradingCalendar calendar = queries.current().policy().venue().calendar();
    String time = call.query("time");
    LocalDate date = calendar.tradeDate(Founding.time("time", time, calendar.zone()));
    return json(
        RuleBehind.of(
            policy(queries, date, time), call.query("instrument"), date, call.query("rule")));
  }

  /** The packs that {@code /api/rules} answers from, so that the views never disagree with it. */
  private static Policy policy(RuleQueries queries, LocalDate date, String known) {
    return queries.rulebook(queries.inForce(date, known, "").path("rule_set").asText()).policy();
  }

  private static JsonNode json(Record value) {
    return Documents.parse(Records.line(value));
  }
}
