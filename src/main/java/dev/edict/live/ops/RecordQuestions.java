package dev.edict.live.ops;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.input.InputException;
import dev.edict.live.access.FirmIds;
import dev.edict.live.access.Role;
import dev.edict.live.access.User;
import dev.edict.live.log.Documents;
import dev.edict.live.log.Refused;
import dev.edict.live.node.Node;
import dev.edict.live.record.RecordEntry;
import dev.edict.live.record.RecordQuery;
import dev.edict.live.record.RecordReader;
import dev.edict.live.rulehistory.StoredRulebook;
import dev.edict.policy.Policy;
import dev.edict.tools.explain.RulesInForce;
import dev.edict.tools.report.Records;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Questions of the record, answered as one user may see it. */
public final class RecordQuestions {
  private static final long PATIENCE_MS = 5_000;
  private static final int MOST_EXPLAINED = 1_000;
  private static final int MOST_RULE_SETS = 8;

  /**
   * What a trader is told of as its own. A kind that is not listed, such as a finding, is for
   * staff.
   */
  private static final Set<String> TOLD =
      Set.of(
          "accepted",
          "amended",
          "elected",
          "delayed",
          "cancelled",
          "rejected",
          "rfq",
          "trade",
          "given-up",
          "give-up-accepted",
          "verdict",
          "trade-adjusted",
          "trade-cancelled");

  private final Node node;

  public RecordQuestions(Node node) {
    this.node = node;
  }

  /** Takes what a page or a file is to hold. */
  public interface Rows {
    boolean accept(RecordReader.Found found, ObjectNode json) throws IOException;
  }

  /** Holds a user who only trades to its own orders. */
  public static RecordQuery narrowed(RecordQuery query, User user) {
    if (user.oversees()) {
      return query;
    } else if (!user.is(Role.TRADER)) {
      throw Refused.forbidden(
          "the record is for operators, compliance and each trader's own orders");
    } else if (!(query.trader.isEmpty() || query.trader.equals(user.name()))
        || !(query.company.isEmpty() || query.company.equals(user.firm()))) {
      throw Refused.forbidden("a trader can ask only about its own orders");
    }
    query.trader = user.name();
    query.order = query.order.isEmpty() ? "" : FirmIds.scoped(user.firm(), query.order);
    return query;
  }

  /**
   * Shows what matches and the user may see. The answer has {@code unreadable}, and {@code behind}
   * if the latest events have yet to be written.
   */
  public ObjectNode each(RecordQuery query, User user, Rows rows) throws IOException {
    boolean current = node.record().writer().catchUp(PATIENCE_MS);
    List<RecordReader.Unreadable> unreadable =
        reader()
            .scan(
                query,
                found -> {
                  ObjectNode json =
                      user.oversees() ? found.entry().json() : own(found.entry(), user);
                  return json == null || rows.accept(found, json);
                });
    ObjectNode answer = Documents.object().put("behind", !current);
    return answer.set("unreadable", Documents.array(unreadable, RecordReader.Unreadable::json));
  }

  /** Up to {@code limit} under {@code name}, and {@code next} if there are more. */
  public ObjectNode page(RecordQuery query, User user, String name, long limit) throws IOException {
    ObjectNode page = Documents.object();
    ArrayNode items = page.putArray(name);
    page.putNull("next");
    String[] last = {query.after};
    return page.setAll(
        each(
            query,
            user,
            (found, json) -> {
              if (items.size() == limit) {
                page.put("next", last[0]);
                return false;
              }
              items.add(json);
              last[0] = found.cursor();
              return true;
            }));
  }

  /**
   * An order's events, each with its request and rule set, and the values and rules then in force.
   */
  public ObjectNode explain(RecordQuery query, User user) throws IOException {
    List<Map.Entry<RecordReader.Found, ObjectNode>> events = new ArrayList<>();
    ObjectNode state =
        each(
            query,
            user,
            (found, json) -> events.add(Map.entry(found, json)) && events.size() <= MOST_EXPLAINED);
    if (events.isEmpty() && state.path("unreadable").isEmpty()) {
      throw Refused.notFound(
          "the record has no order `" + FirmIds.ownIn(query.order, user.firm()) + "`");
    }
    ObjectNode answer = Documents.object().put("cut_short", events.size() > MOST_EXPLAINED);
    ArrayNode life = answer.putArray("life");
    Map<String, ObjectNode> inForce = new LinkedHashMap<>();
    for (Map.Entry<RecordReader.Found, ObjectNode> event : events) {
      RecordReader.Found found = event.getKey();
      RecordEntry entry = found.entry();
      RecordEntry rules = ruleSetAt(found);
      ObjectNode step = life.addObject().put("date", found.date().toString());
      step.put("rule_set", rules == null ? "" : rules.party().id()).set("event", event.getValue());
      Map<String, String> row = entry.row();
      if (!row.isEmpty() && (user.oversees() || user.name().equals(row.get("trader")))) {
        ObjectNode request = step.put("actor", entry.actor()).putObject("request");
        row.forEach(
            (name, cell) ->
                request.put(
                    name, name.equals("id") && !user.oversees() ? FirmIds.own(cell) : cell));
      }
      if (rules != null && !entry.instrument().isEmpty() && inForce.size() < MOST_RULE_SETS) {
        inForce.computeIfAbsent(
            found.date() + rules.party().id() + entry.instrument(),
            unused -> inForce(rules, entry.instrument(), found.date()));
      }
    }
    answer.putArray("in_force").addAll(inForce.values());
    return answer.setAll(state);
  }

  private @Nullable RecordEntry ruleSetAt(RecordReader.Found found) throws IOException {
    RecordQuery query = new RecordQuery();
    query.kinds = Set.of(RecordEntry.RULE_SET);
    query.newestFirst = true;
    query.after = found.cursor();
    List<RecordEntry> latest = new ArrayList<>();
    var unused = reader().scan(query, one -> !latest.add(one.entry()));
    return latest.isEmpty() ? null : latest.get(0);
  }

  private static ObjectNode inForce(RecordEntry rules, String instrument, LocalDate date) {
    ObjectNode json = Documents.object().put("date", date.toString()).put("instrument", instrument);
    json.put("rule_set", rules.party().id());
    try {
      Policy policy = Policy.read(StoredRulebook.parse(rules.json().path("text").asText()).files());
      return json.setAll(
          (ObjectNode) Documents.parse(Records.line(RulesInForce.of(policy, instrument, date))));
    } catch (InputException notListed) {
      return json;
    }
  }

  /** As the trader was told of it at the time; null if it was not. */
  private static @Nullable ObjectNode own(RecordEntry entry, User user) {
    if (!entry.isEvent() || !TOLD.contains(entry.kind())) {
      return null;
    }
    ObjectNode json = entry.json();
    boolean first = isOwn(entry.party(), user);
    boolean second = isOwn(entry.contra(), user);
    if (entry.kind().equals("trade")) {
      side(json, "buy", first);
      side(json, "sell", second);
      return first || second ? json : null;
    } else if (entry.kind().startsWith("trade-")) {
      return first || second
          ? json.retain(
              "seq",
              "time",
              "event",
              "instrument",
              "trade_id",
              "price",
              "quantity",
              "correction_id")
          : null;
    } else if (!first) {
      return null;
    }
    json.remove(List.of("ids", "traders"));
    if (json.has("id")) {
      json.put("id", FirmIds.own(json.get("id").asText()));
    }
    return json.has("message")
        ? json.put("message", FirmIds.ownIn(json.get("message").asText(), user.firm()))
        : json;
  }

  /**
   * A name that has since passed to another firm does not bring the first firm's orders with it.
   */
  private static boolean isOwn(RecordEntry.Owner owner, User user) {
    return owner.trader().equals(user.name())
        && (owner.id().isEmpty()
            ? owner.company().equals(user.firm())
            : owner.id().startsWith(FirmIds.scoped(user.firm(), "")));
  }

  private static void side(ObjectNode trade, String side, boolean own) {
    trade.put(side + "_id", own ? FirmIds.own(trade.path(side + "_id").asText()) : "");
    if (!own) {
      trade.remove(side + "_member");
    }
  }

  private RecordReader reader() {
    return node.record().reader();
  }
}
