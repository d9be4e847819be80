package dev.edict.live.ops;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.live.log.Documents;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The record's answers, for people. */
public final class RecordText {
  private static final String[] EVENT_COLUMNS = {
    ">seq", "time", "event", "instrument", "order", "side", ">quantity", ">price", "detail"
  };

  private RecordText() {}

  public static void events(OpsText text, JsonNode events, String ifEmpty) {
    ArrayNode rows = Documents.array();
    events.forEach(event -> rows.add(row(event)));
    text.table(rows, ifEmpty, EVENT_COLUMNS);
  }

  public static void explanation(OpsText text, JsonNode answer) {
    for (JsonNode step : answer.path("life")) {
      ObjectNode event = row(step.path("event"));
      event.put(
          "what",
          joined(event, " ", "event", "order", "side", "quantity", "instrument")
              + (event.has("price") ? " at " + event.get("price").asText() : ""));
      text.line(event, "{time}  {what}");
      if (step.has("request")) {
        String cells =
            step.path("request").properties().stream()
                .map(cell -> cell.getKey() + "=" + cell.getValue().asText())
                .collect(Collectors.joining(" "));
        text.line(
            Documents.object().put("actor", step.path("actor").asText()).put("cells", cells),
            step.path("actor").asText().isEmpty()
                ? "    asked by the venue: {cells}"
                : "    asked by {actor}: {cells}");
      }
      event
          .put("why", joined(event, ": ", "reason", "message", "until"))
          .set("rule_set", step.path("rule_set"));
      if (!event.get("why").asText().isEmpty()) {
        text.line(event, "    {why}");
      }
      if (event.has("rule")) {
        text.line(event, "    {cite} ({rule}, in rule set {rule_set})");
      }
    }
    if (answer.path("cut_short").asBoolean()) {
      text.line(answer, "It has more events; `edict ops events --order` lists them all.");
    }
    for (JsonNode rules : answer.path("in_force")) {
      text.line(rules, "");
      text.line(rules, "In force for {instrument} on {date}, in rule set {rule_set}");
      text.table(
          rules.path("values"), "It was not listed.", "name", "value", "pack", "since", "cite");
    }
  }

  public static void verification(OpsText text, JsonNode answer) {
    text.table(
        answer.path("dates"),
        "The record has no such date.",
        "date",
        "state",
        ">entries",
        "digest");
    if (answer.path("nodes").size() > 1) {
      text.line(answer, "");
      text.line(answer, "Each node's last closed date");
      text.table(answer.path("nodes"), "", ">node", "date", "digest");
    }
    for (JsonNode date : answer.path("dates")) {
      date.path("remarks")
          .forEach(remark -> text.line(Documents.object().set("it", remark), "Note: {it}."));
    }
    answer.findParents("fault").forEach(row -> text.line(row, "{fault}"));
    text.line(answer, answer.path("passed").asBoolean() ? "The record is whole." : "FAILED");
  }

  public static void trimming(OpsText text, JsonNode answer) {
    JsonNode dates = answer.path("dates");
    ObjectNode json = answer.deepCopy();
    json.put(
        "span",
        dates.isEmpty()
            ? "no date"
            : dates.get(0).asText() + " to " + dates.get(dates.size() - 1).asText());
    text.line(
        json,
        "Node {node}, before {first_kept}: the record of {span} ({record_bytes} bytes), and {log_bytes} bytes of log.");
    text.line(json, "{lost}");
    text.line(
        json,
        !answer.path("done").asBoolean()
            ? "Nothing has changed. To go ahead, add --yes and --reason."
            : answer.has("moved_to") ? "Moved to {moved_to}." : "Deleted.");
  }

  private static ObjectNode row(JsonNode event) {
    ObjectNode row = event.deepCopy();
    row.put(
        "order",
        event.has("ids")
            ? event
                .path("ids")
                .valueStream()
                .map(JsonNode::asText)
                .collect(Collectors.joining(", "))
            : joined(event, " / ", "id", "buy_id", "sell_id"));
    return row.put(
        "detail", joined(event, "; ", "reason", "message", "until", "phase", "digest", "cite"));
  }

  private static String joined(JsonNode json, String between, String... fields) {
    return Stream.of(fields)
        .map(field -> json.path(field).asText())
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining(between));
  }
}
