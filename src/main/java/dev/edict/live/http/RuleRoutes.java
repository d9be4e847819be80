package dev.edict.live.http;

import com.fasterxml.jackson.databind.JsonNode;
import dev.edict.live.access.Role;
import dev.edict.live.log.Command;
import dev.edict.live.log.Documents;
import dev.edict.live.log.Refused;
import dev.edict.live.node.Node;
import dev.edict.live.ops.RuleChanges;
import dev.edict.live.ops.RuleQueries;
import dev.edict.live.rulehistory.RuleHistory;
import dev.edict.policy.Policy;
import dev.edict.tools.explain.Diff;
import dev.edict.tools.explain.Timeline;
import dev.edict.tools.report.Records;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The rules in force, and the steps that change them. */
final class RuleRoutes {
  private final Node node;
  private final RuleChanges changes;
  private final RuleQueries queries;

  RuleRoutes(Node node) {
    this.node = node;
    changes = new RuleChanges(node);
    queries = new RuleQueries(node);
  }

  void addTo(Routes routes) {
    addQueries(routes);
    routes
        .post(
            "/api/staged",
            "Stage packs: check, compile, run their scenarios, and find the diff and the impact. 422 if a step fails.")
        .roles(Role.AUTHOR)
        .largeBody()
        .needs("files", "object", "Each file's text by its path, such as `my-pack/pack.yaml`.")
        .field("reason", "string", "For the approver and the audit trail.")
        .audited("stage")
        .gives("Staged")
        .handle(this::stage);
    routes
        .get("/api/staged", "The rule sets that wait for approval.")
        .roles(Role.AUTHOR, Role.OPERATOR, Role.COMPLIANCE)
        .gives("Staged[]")
        .handle(call -> shown(call, changes.staged()));
    routes
        .get(
            "/api/staged/{digest}",
            "One staged rule set's report, and what approving it would cancel.")
        .roles(Role.AUTHOR, Role.OPERATOR, Role.COMPLIANCE)
        .gives("Staged")
        .handle(call -> shown(call, changes.staged(call.path("digest"))));
    routes
        .delete("/api/staged/{digest}", "Withdraw a staged rule set: its author, or an operator.")
        .roles(Role.AUTHOR, Role.OPERATOR)
        .audited("withdraw")
        .handle(
            call ->
                node.call(
                    Command.of(
                        Command.Kind.WITHDRAW,
                        call.user().name(),
                        "digest",
                        call.path("digest"),
                        "reason",
                        call.text("reason"))));
    change(
            routes.post(
                "/api/staged/{digest}/approve", "Approve a rule set that somebody else staged."))
        .audited("approve")
        .handle(call -> changes.approve(call.path("digest"), ask(call)));
    change(routes.post("/api/packs/{id}/suspend", "Take one pack out of the rulebook."))
        .audited("suspend")
        .handle(call -> changes.suspend(call.path("id"), ask(call)));
    change(routes.post("/api/packs/{id}/resume", "Put a suspended pack back."))
        .audited("resume")
        .handle(call -> changes.resume(call.path("id"), ask(call)));
    change(routes.post("/api/rollback", "Go back to a rule set that the venue has run."))
        .audited("roll-back")
        .field(
            "to",
            "string",
            "An activation's number or digest; unless given, one step further back.")
        .handle(call -> changes.rollBack(call.text("to"), ask(call)));
  }

  private void addQueries(Routes routes) {
    routes
        .get("/api/rules", "What was, is or will be in force on a trade date.")
        .query("date", "The trade date; today unless given.")
        .query("known", "A trade date or a time: answer with what was expected then.")
        .query("instrument", "A symbol or a product's code: list its values and rules.")
        .gives("Rules")
        .handle(
            call ->
                queries.inForce(
                    call.queryDate("date", queries.today()),
                    call.query("known"),
                    call.query("instrument")));
    routes
        .get("/api/rules/timeline", "Every pack and dated change of the rule set in force.")
        .handle(call -> Documents.parse(Records.line(Timeline.of(queries.current().policy()))));
    routes
        .get(
            "/api/rules/diff", "What differs between two trade dates, under the rule set in force.")
        .query("from", "Today unless given.")
        .query("to", "Today unless given.")
        .handle(
            call -> {
              Policy policy = queries.current().policy();
              LocalDate today = queries.today();
              return Documents.parse(
                  Records.line(
                      Diff.between(
                          policy,
                          call.queryDate("from", today),
                          policy,
                          call.queryDate("to", today))));
            });
    routes
        .get("/api/rules/history", "Each change of rule set, oldest first.")
        .gives("Activation[]")
        .handle(
            call ->
                Documents.array(
                    node.read(machine -> machine.history().activations()),
                    RuleHistory.Activation::json));
  }

  private JsonNode stage(Call call) throws IOException {
    JsonNode given = call.body().path("files");
    if (!given.isObject() || !given.valueStream().allMatch(JsonNode::isTextual)) {
      throw Refused.bad(
          "bad-value", "`files` is an object that gives each file's text by its path");
    }
    Map<String, String> files = new TreeMap<>();
    // Through UTF-8, as the log will hold it, so that the digest is the same when it comes back.
    given
        .properties()
        .forEach(
            file -> files.put(wellFormed(file.getKey()), wellFormed(file.getValue().asText())));
    JsonNode report = changes.stage(call.user().name(), files, call.text("reason"));
    if (!report.path("passed").asBoolean()) {
      call.context().status(422);
      call.refusal =
          new HttpRefusal(
              422,
              "stage-failed",
              "the " + report.path("failed_step").asText() + " failed for " + report.path("packs"));
    }
    return shown(call, report);
  }

  /** The impact names orders and traders, so an author who also trades does not get it. */
  private static JsonNode shown(Call call, JsonNode report) {
    if (call.user().is(Role.TRADER)
        && !call.user().oversees()
        && report instanceof com.fasterxml.jackson.databind.node.ObjectNode whole) {
      whole.remove(List.of("impact", "cancels"));
    }
    return report;
  }

  private static String wellFormed(String text) {
    return new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8);
  }

  private static Route change(Route route) {
    return route
        .roles(Role.OPERATOR)
        .field(
            "reason",
            "string",
            "For the audit trail. Only an approval for a later date may omit it.")
        .field("now", "boolean", "Allows it to alter the trade date that has begun.")
        .field("preview", "boolean", "Only say what it would do.")
        .gives("Activation");
  }

  private static RuleChanges.Ask ask(Call call) {
    return new RuleChanges.Ask(
        call.user().name(), call.text("reason"), call.flag("now"), call.flag("preview"));
  }
}
