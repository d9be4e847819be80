package dev.edict.live.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.live.access.Role;
import dev.edict.live.log.Command;
import dev.edict.live.log.Documents;
import dev.edict.live.log.Refused;
import dev.edict.live.machine.ClosedFindings;
import dev.edict.live.node.Node;
import dev.edict.live.trading.RecentActivity;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The latest findings, as a queue that compliance works through. */
final class FindingRoutes {
  private final Node node;

  FindingRoutes(Node node) {
    this.node = node;
  }

  void addTo(Routes routes) {
    routes
        .get(
            "/api/findings",
            "The latest findings, oldest first. One that has been dealt with has `closed`.")
        .roles(Role.OPERATOR, Role.COMPLIANCE)
        .query("state", "`open` or `closed`.")
        .query("instrument", "Only this instrument.")
        .query("reason", "Only this reason.")
        .query("trader", "Only those about this trader.")
        .query("before", "Only those with a `seq` below this.")
        .query("limit", "At most this many; 1,000 unless given.")
        .gives("Event[]")
        .handle(this::list);
    routes
        .post("/api/findings/{seq}/close", "Close a finding.")
        .roles(Role.COMPLIANCE)
        .needs("reason", "string", "What was decided, and why.")
        .audited("close-finding")
        .handle(this::close);
  }

  private JsonNode list(Call call) {
    if (!Set.of("", "open", "closed").contains(call.query("state"))) {
      throw Refused.bad("bad-value", "`state` is open or closed");
    }
    long before = call.queryNumber("before", Long.MAX_VALUE, Long.MAX_VALUE);
    Deque<JsonNode> found = new ArrayDeque<>();
    newestFirst()
        .filter(one -> one.path("seq").asLong() < before)
        .filter(one -> TradingRoutes.matches(call, "state", one.has("closed") ? "closed" : "open"))
        .filter(one -> TradingRoutes.matches(call, "instrument", one.path("instrument").asText()))
        .filter(one -> TradingRoutes.matches(call, "reason", one.path("reason").asText()))
        .filter(
            one -> call.query("trader").isEmpty() || traders(one).contains(call.query("trader")))
        .limit(call.queryNumber("limit", 1000, RecentActivity.KEPT))
        .forEach(found::addFirst);
    return Documents.array().addAll(found);
  }

  private JsonNode close(Call call) {
    long seq = call.pathNumber("seq");
    JsonNode finding =
        newestFirst()
            .filter(one -> one.path("seq").asLong() == seq)
            .findFirst()
            .orElseThrow(() -> Refused.notFound("the queue has no finding " + seq));
    return node.call(
        call.command(
            Command.Kind.CLOSE_FINDING,
            "seq",
            seq,
            "traders",
            String.join("\n", traders(finding)),
            "subject",
            finding.path("reason").asText() + " in " + finding.path("instrument").asText()));
  }

  private Stream<ObjectNode> newestFirst() {
    List<String> all = node.read(machine -> machine.activity().findings());
    Map<Long, ClosedFindings.Closure> closures =
        node.read(machine -> machine.closedFindings().all());
    return IntStream.range(0, all.size())
        .mapToObj(
            i -> {
              ObjectNode finding = (ObjectNode) Documents.parse(all.get(all.size() - 1 - i));
              ClosedFindings.Closure closure = closures.get(finding.path("seq").asLong());
              return closure == null ? finding : finding.<ObjectNode>set("closed", closure.json());
            });
  }

  private static List<String> traders(JsonNode finding) {
    return finding.path("traders").valueStream().map(JsonNode::asText).toList();
  }
}
