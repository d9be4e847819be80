package dev.edict.live.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.core.EnumNames;
import dev.edict.core.Prices;
import dev.edict.drl.facts.Remembered;
import dev.edict.drl.values.Declaration;
import dev.edict.drl.values.FieldDeclaration;
import dev.edict.drl.values.ParameterOrValue;
import dev.edict.input.Nearest;
import dev.edict.input.Scalars;
import dev.edict.live.access.Role;
import dev.edict.live.log.Documents;
import dev.edict.live.log.Refused;
import dev.edict.live.node.Node;
import dev.edict.live.record.RecordQuery;
import dev.edict.live.record.RecordReader;
import dev.edict.live.trading.EventViews;
import dev.edict.policy.Declared;
import dev.edict.policy.Policy;
import dev.edict.venue.EventType;
import dev.edict.venue.MemoryView;
import java.io.IOException;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** What the packs declare, what their rules remember, and what they have published. */
final class RuleStateRoutes {
  private static final int MOST_IN_A_PAGE = 1_000;

  private final Node node;

  RuleStateRoutes(Node node) {
    this.node = node;
  }

  void addTo(Routes routes) {
    routes
        .get("/api/rules/fields", "The fields that the packs declare on orders and participants.")
        .handle(
            call ->
                Documents.array(
                    node.read(machine -> machine.market().rulebook().policy()).fields().all(),
                    RuleStateRoutes::describe));
    for (Remembered.Kind kind : Remembered.Kind.values()) {
      String noun = EnumNames.of(kind);
      routes
          .get(
              "/api/" + noun + "s",
              "Each "
                  + noun
                  + " that a pack declares, and one page of the `entries` that they now hold.")
          .roles(Role.OPERATOR, Role.COMPLIANCE)
          .query("name", "Only this one.")
          .query("key", "Only keys with these parts, as in `trader=ann,product=XY`.")
          .query("after", "The last page's `next`.")
          .query("limit", "At most this many; 100 unless given.")
          .handle(call -> remembered(call, kind));
    }
    routes
        .get("/api/notices", "The notices that rules have published, newest first.")
        .query("date", "The trade date; today unless given.")
        .query("limit", "At most this many; 100 unless given.")
        .handle(this::notices);
  }

  private static JsonNode describe(FieldDeclaration field) {
    Declaration declared = field.declared();
    return Documents.object()
        .put("name", field.name())
        .put("on", EnumNames.of(field.holder()))
        .put("type", EnumNames.of(declared.type()))
        .put("pack", declared.pack())
        .put("description", declared.description())
        .set("choices", Documents.strings(declared.choices()));
  }

  private JsonNode remembered(Call call, Remembered.Kind kind) {
    Policy policy = node.read(machine -> machine.market().rulebook().policy());
    String name = call.query("name");
    List<Declared> ofKind =
        policy.declared().values().stream()
            .filter(one -> one.kind().equals(EnumNames.of(kind)))
            .toList();
    List<Declared> chosen =
        ofKind.stream().filter(one -> name.isEmpty() || one.name().equals(name)).toList();
    if (chosen.isEmpty() && !name.isEmpty()) {
      throw Refused.notFound(
          "no pack declares a "
              + EnumNames.of(kind)
              + " `"
              + name
              + "`; "
              + Nearest.advice(name, ofKind.stream().map(Declared::name).toList()));
    }
    Map<String, String> parts = parts(call.query("key"));
    long after = call.queryNumber("after", 0, Integer.MAX_VALUE);
    long limit = call.queryNumber("limit", 100, MOST_IN_A_PAGE);
    List<MemoryView.Entry> found =
        node.read(
            machine -> {
              MemoryView memory = machine.market().memory();
              return memory.declared().stream()
                  .filter(one -> one.kind() == kind && (name.isEmpty() || one.name().equals(name)))
                  .filter(
                      one ->
                          one.keys().stream()
                              .map(key -> key.name())
                              .toList()
                              .containsAll(parts.keySet()))
                  .flatMap(one -> memory.entries(one, parts))
                  .skip(after)
                  .limit(limit + 1)
                  .toList();
            });
    ObjectNode page = Documents.object().put("next", found.size() > limit ? after + limit : null);
    page.set("declared", Documents.array(chosen, RuleStateRoutes::describe));
    return page.set(
        "entries",
        Documents.array(found.stream().limit(limit).toList(), RuleStateRoutes::describe));
  }

  private static JsonNode describe(Declared declared) {
    ObjectNode json =
        Documents.object()
            .put("name", declared.name())
            .put("pack", declared.heading().pack())
            .put("description", declared.heading().description());
    if (declared instanceof Declared.Scheduled timer) {
      ParameterOrValue time = timer.time();
      String when =
          !time.parameter().isEmpty()
              ? time.parameter()
              : timer.daily()
                  ? LocalTime.ofNanoOfDay(time.nanos()).toString()
                  : Scalars.showDuration(time.nanos(), "");
      json.put("comes", (timer.daily() ? "daily at " : "every ") + when);
    }
    return json;
  }

  /** A timer has only its time, since what it has left is as of the venue's last step. */
  private static JsonNode describe(MemoryView.Entry entry) {
    ObjectNode json = Documents.object().put("name", entry.name());
    entry.key().forEach(json.putObject("key")::put);
    json.put("value", entry.kind() == Remembered.Kind.TIMER ? null : entry.value());
    return json.put(
        "until", entry.untilNs() == Prices.NONE ? null : Documents.time(entry.untilNs()));
  }

  private static Map<String, String> parts(String key) {
    Map<String, String> parts = new HashMap<>();
    for (String part : key.isEmpty() ? new String[0] : key.split(",", -1)) {
      String[] sides = part.split("=", 2);
      if (sides.length < 2) {
        throw Refused.bad("bad-value", "each part of `key` is NAME=VALUE, as in trader=ann");
      }
      parts.put(sides[0].strip(), sides[1].strip());
    }
    return parts;
  }

  private JsonNode notices(Call call) throws IOException {
    RecordQuery query = new RecordQuery();
    query.from = call.queryDate("date", node.read(machine -> machine.market().tradeDate()));
    query.to = query.from;
    query.kinds = Set.of(EnumNames.of(EventType.NOTICE));
    query.newestFirst = true;
    long limit = Math.max(1, call.queryNumber("limit", 100, MOST_IN_A_PAGE));
    var unused = node.record().writer().catchUp(TimeUnit.SECONDS.toMillis(1));
    ArrayNode notices = Documents.array();
    RecordReader.requireRead(
        node.record()
            .reader()
            .scan(
                query,
                found ->
                    notices.add(found.entry().json().retain(EventViews.NOTICE_FIELDS)).size()
                        < limit));
    return notices;
  }
}
