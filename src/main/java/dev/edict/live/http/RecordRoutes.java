package dev.edict.live.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.core.EnumNames;
import dev.edict.input.BadValue;
import dev.edict.input.InputException;
import dev.edict.input.Scalars;
import dev.edict.live.access.Role;
import dev.edict.live.log.Command;
import dev.edict.live.log.Documents;
import dev.edict.live.log.Refused;
import dev.edict.live.node.Node;
import dev.edict.live.node.Retention;
import dev.edict.live.ops.EventSheet;
import dev.edict.live.ops.Export;
import dev.edict.live.ops.RecordQuestions;
import dev.edict.live.ops.RuleQueries;
import dev.edict.live.record.RecordQuery;
import dev.edict.live.record.RecordVerifier;
import dev.edict.venue.EventType;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The record: past events, an order's life, exports, and its own care. */
final class RecordRoutes {
  private static final int PAGE = 1_000;
  private static final int LONGEST_PAGE = 10_000;

  private final Node node;
  private final RecordQuestions questions;

  RecordRoutes(Node node) {
    this.node = node;
    questions = new RecordQuestions(node);
  }

  void addTo(Routes routes) {
    paged(routes.get("/api/record/events", "Past events, as `events`. A trader gets only its own."))
        .query("trader", "Only this trader's.")
        .query("company", "Only this company's.")
        .query("instrument", "Only in this instrument.")
        .query("order", "Only this order's: `FIRM:id`, or the id alone.")
        .query("event", "Only these kinds, with commas between, such as `trade` or `finding`.")
        .query("format", "`csv` gives all that match as one file, in place of a page.")
        .handle(this::events);
    dated(
            routes.get(
                "/api/record/explain",
                "An order's life, with the values and clauses then in force."))
        .query("order", "`FIRM:id`, or the id alone.")
        .handle(this::explain);

    dated(
            routes.get(
                "/api/record/verify", "Work out each date's digest again, and follow their chain."))
        .roles(Role.OPERATOR, Role.COMPLIANCE)
        .handle(this::verify);
    dated(
            routes.get(
                "/api/export",
                "Trade dates as an order file, with the books before them, their rule sets and their events."))
        .roles(Role.OPERATOR, Role.COMPLIANCE)
        .produces("application/zip")
        .handle(
            call -> {
              RecordQuery range = range(call);
              Export.zip(node, range.from, range.to, call.context().res()::getOutputStream);
              return null;
            });
    routes
        .post(
            "/api/record/trim",
            "Remove this node's log and record before a trade date. Without `confirm`, only say what would be lost.")
        .roles(Role.OPERATOR)
        .audited("trim")
        .needs("before", "string", "The first trade date to keep.")
        .field(
            "move", "boolean", "Move them to the node's archive folder, in place of deleting them.")
        .field("confirm", "boolean", "Do it. That needs a reason.")
        .handle(this::trim);
    routes
        .post(
            "/api/record/accept",
            "Go on trading at this node, though its recovery gave other events than the record holds.")
        .roles(Role.OPERATOR)
        .anyTime()
        .needs("reason", "string", "For the audit trail.")
        .handle(this::accept);
  }

  /** The record is this node's own, so it answers with no majority too. */
  private static Route dated(Route route) {
    return route
        .anyTime()
        .query("date", "Only this trade date.")
        .query("from", "From this trade date.")
        .query("to", "To this trade date.");
  }

  private static Route paged(Route route) {
    return dated(route)
        .query("limit", "The most in a page, up to " + LONGEST_PAGE + ". Default: " + PAGE + ".")
        .query("after", "The `next` of the page before.")
        .query("newest", "`true` puts the newest first.");
  }

  private static long limit(Call call) {
    return Math.max(1, call.queryNumber("limit", PAGE, LONGEST_PAGE));
  }

  private static RecordQuery range(Call call) {
    if (!call.query("date").isEmpty() && !(call.query("from") + call.query("to")).isEmpty()) {
      throw Refused.bad("bad-value", "give `date`, or `from` and `to`, and not both");
    }
    RecordQuery query = new RecordQuery();
    query.from = call.queryDate("from", call.queryDate("date", LocalDate.MIN));
    query.to = call.queryDate("to", call.queryDate("date", LocalDate.MAX));
    if (query.from.isAfter(query.to)) {
      throw Refused.bad("bad-value", "`from`, " + query.from + ", is after `to`, " + query.to);
    }
    query.after = call.query("after");
    query.newestFirst = call.query("newest").equals("true");
    return query;
  }

  private static RecordQuery eventQuery(Call call) {
    RecordQuery query = range(call);
    query.trader = call.query("trader");
    query.company = call.query("company");
    query.instrument = call.query("instrument");
    query.order = call.query("order");
    if (!call.query("event").isEmpty()) {
      query.kinds =
          Stream.of(call.query("event").split(",", -1))
              .map(RecordRoutes::kind)
              .collect(Collectors.toSet());
    }
    return RecordQuestions.narrowed(query, call.user());
  }

  private static String kind(String word) {
    try {
      return EnumNames.of(Scalars.word(EventType.class, word.strip()));
    } catch (BadValue e) {
      throw new InputException(e.at("event", 0, 0, ""));
    }
  }

  private @Nullable JsonNode events(Call call) throws IOException {
    RecordQuery query = eventQuery(call);
    if (call.query("format").isEmpty() || call.query("format").equals("json")) {
      return questions.page(query, call.user(), "events", limit(call));
    } else if (!call.query("format").equals("csv")) {
      throw Refused.bad("bad-value", "`format` is json or csv");
    }
    call.context().contentType("text/csv; charset=utf-8");
    EventSheet sheet = new EventSheet(call.context().res().getOutputStream());
    ObjectNode state =
        questions.each(
            query,
            call.user(),
            (found, json) -> {
              sheet.add(json);
              return true;
            });
    state
        .path("unreadable")
        .forEach(date -> sheet.add(((ObjectNode) date).put("event", "unreadable")));
    if (state.path("behind").asBoolean()) {
      sheet.add(
          Documents.object()
              .put("event", "behind")
              .put("message", "the latest events are not yet in the record"));
    }
    sheet.finish();
    return null;
  }

  private JsonNode explain(Call call) throws IOException {
    if (call.query("order").isEmpty()) {
      throw Refused.bad("missing-value", "give the order's id as `order`");
    }
    return questions.explain(eventQuery(call), call.user());
  }

  private JsonNode verify(Call call) throws IOException {
    RecordQuery range = range(call);
    var unused = node.record().writer().catchUp(TimeUnit.SECONDS.toMillis(5));
    ArrayNode dates = new RecordVerifier(node.record().reader()).verify(range.from, range.to);
    ArrayNode nodes = Documents.array();
    for (JsonNode other : node.nodes(true, false)) {
      ObjectNode row = nodes.addObject().put("node", other.path("node").asInt());
      String[] closed = other.path("record_closed").asText().split(" ", -1);
      if (closed.length == 2) {
        row.put("date", closed[0]).put("digest", closed[1]);
        if (dates
            .valueStream()
            .anyMatch(
                own ->
                    own.path("date").asText().equals(closed[0])
                        && own.has("digest")
                        && !own.path("digest").asText().equals(closed[1]))) {
          row.put("fault", "node " + other.path("node") + " has another digest for " + closed[0]);
        }
      }
    }
    ObjectNode answer = Documents.object();
    answer.set("dates", dates);
    answer.set("nodes", nodes);
    return answer.put("passed", answer.findValues("fault").isEmpty());
  }

  private synchronized JsonNode trim(Call call) throws IOException {
    var unused = node.record().writer().catchUp(TimeUnit.SECONDS.toMillis(5));
    Retention plan = node.retention(RuleQueries.date("before", call.text("before")));
    ObjectNode answer = plan.json().put("done", call.flag("confirm"));
    if (!call.flag("confirm")) {
      return answer;
    } else if (call.text("reason").isEmpty()) {
      throw Refused.bad("missing-value", "removing history needs a reason");
    }
    String subject =
        (call.flag("move") ? "moved" : "deleted")
            + " node "
            + node.number()
            + "'s log and record before "
            + answer.path("first_kept").asText();
    node.call(
        Command.of(
            Command.Kind.NOTE_CARE,
            call.user().name(),
            "action",
            "trim",
            "subject",
            subject,
            "reason",
            call.text("reason")));
    try {
      Path moved = node.trim(plan, call.flag("move"));
      return moved == null ? answer : answer.put("moved_to", moved.toString());
    } catch (IOException e) {
      throw Refused.conflict(
          "not-finished",
          "it was not finished, and can be asked again: " + InputException.describe(e));
    }
  }

  private JsonNode accept(Call call) {
    String difference = node.record().writer().difference();
    if (difference.isEmpty()) {
      throw Refused.conflict("no-change", "this node's recovery agreed with its record");
    } else if (call.text("reason").isEmpty()) {
      throw Refused.bad("missing-value", "accepting other books than the record's needs a reason");
    }
    node.call(
        Command.of(
            Command.Kind.NOTE_CARE,
            call.user().name(),
            "action",
            "accept-recovery",
            "subject",
            "node " + node.number() + ": " + difference,
            "reason",
            call.text("reason")));
    node.record().writer().accept();
    // Else the next start would replay the same steps, and ask again.
    node.queue(Command.of(Command.Kind.SNAPSHOT, ""));
    node.flush();
    return Documents.object().put("node", node.number()).put("difference", difference);
  }
}
