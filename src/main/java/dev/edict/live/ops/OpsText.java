package dev.edict.live.ops;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.input.Printable;
import dev.edict.live.log.Documents;
import dev.edict.tools.report.Lines;
import dev.edict.tools.report.Table;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The API's answers, for people. */
public final class OpsText {
  private static final Pattern DIGEST = Pattern.compile("\\b([0-9a-f]{12})[0-9a-f]{52}\\b");
  private static final Pattern FRACTION =
      Pattern.compile("^(\\d{4}-\\d\\d-\\d\\dT[\\d:]{8})\\.\\d+Z$");
  private static final int CHANGED_SHOWN = 10;

  private final Lines out;

  public OpsText(Lines out) {
    this.out = out;
  }

  /** One row for each item. A field's name after {@code >} is right-aligned. */
  public void table(JsonNode items, String ifEmpty, String... fields) {
    Table table =
        new Table(Stream.of(fields).map(name -> name.replace('_', ' ')).toArray(String[]::new));
    items.forEach(
        item ->
            table.row(Stream.of(fields).map(name -> text(item, name.replace(">", ""))).toArray()));
    if (!table.isEmpty()) {
      table.write(out);
    } else if (!ifEmpty.isEmpty()) {
      out.line(ifEmpty);
    }
  }

  /** A line with each {@code {field}} filled in. */
  public void line(JsonNode json, String pattern) {
    out.line(
        Printable.of(
            Pattern.compile("\\{(\\w+)}")
                .matcher(pattern)
                .replaceAll(field -> Matcher.quoteReplacement(text(json, field.group(1))))));
  }

  public void status(JsonNode status) {
    line(
        status,
        "{venue}: trade date {trade_date}, at {time}"
            + (status.path("rehearsal").asBoolean() ? " (a rehearsal)" : ""));
    line(
        status,
        "Rule set {rule_set}"
            + (status.path("suspended").isEmpty() ? "" : ", with {suspended} suspended"));
    if (status.has("message")) {
      line(status, "Not taking orders ({status}): {message}");
    }
    if (!status.path("record").asText("ok").equals("ok")) {
      line(status, "The record is not up to date: {record}. {record_fault}");
    }
    table(
        status.path("nodes"),
        "",
        ">node",
        "role",
        ">position",
        "hash",
        "rule_set",
        ">snapshot_position");
  }

  public void staged(JsonNode report) {
    summary(report);
    JsonNode check = report.path("check");
    line(
        check,
        "Check: "
            + (check.path("passed").asBoolean() ? "passed" : "FAILED")
            + "; errors {errors}, warnings {warnings}");
    block(check.path("text").asText());
    if (report.has("scenarios")) {
      block("Scenarios: " + report.path("scenarios").path("summary").asText());
    }
    for (JsonNode result : report.path("scenarios").path("results")) {
      if (result.path("status").asText().equals("failed")) {
        line(result, "{file}:{line}: {name}");
        block(result.path("detail").asText());
      }
    }
    if (!report.path("passed").asBoolean()) {
      out.line("Nothing was staged.");
      return;
    }
    diff(report);
    impact(report.path("impact"));
    proof(report.path("proof"));
    effect(report, "Approving it");
    line(report, "{author} staged {packs} as {digest}.");
    if (!report.path("barred").isEmpty()) {
      line(report, "Not to be approved by {barred}, who could be the same person.");
    }
    line(
        report,
        report.path("stale").asBoolean()
            ? "The venue's rules have changed since, so it must be staged again."
            : "Another person approves it with: edict ops approve {digest}"
                + (report.path("needs_now").asBoolean() ? " --now --reason WHY" : ""));
  }

  /** An approval, a suspension, a resumption or a rollback; or its preview. */
  public void change(JsonNode change) {
    summary(change);
    diff(change);
    effect(change, change.has("number") ? "It" : "If done, it");
    line(
        change,
        change.has("number")
            ? "Activation {number}: {action} {subject}; the rule set is now {digest}. Orders cancelled: {cancelled}."
            : "This was a preview, and nothing has changed.");
  }

  public void rules(JsonNode rules) {
    line(
        rules,
        (rules.hasNonNull("known") ? "As expected at {known}, on" : "On")
            + " {date}: rule set {rule_set}, that date's digest {digest}");
    if (rules.path("before_first_start").asBoolean()) {
      out.line("The venue had not yet started, so this is what its first rule set says.");
    }
    line(
        rules.path("activation"),
        "From activation {number} at {time}: {action} {subject}, by {user}");
    out.blank();
    table(rules.path("packs"), "", "id", ">version", "state", "title");
    section(
        "Changes made that day",
        rules.path("changed_that_day"),
        "time",
        "action",
        "subject",
        "digest",
        "user",
        "reason");
    section(
        "Values for " + rules.path("instrument").asText(),
        rules.path("values"),
        "name",
        "value",
        "pack",
        "since",
        "cite");
  }

  public void audit(JsonNode entries) {
    ArrayNode rows = entries.deepCopy();
    for (JsonNode entry : rows) {
      StringJoiner result = new StringJoiner("; ");
      if (entry.has("error")) {
        result.add(
            text(entry, "message")
                + (entry.path("attempts").asLong() > 1
                    ? " (" + entry.get("attempts") + " attempts)"
                    : ""));
      } else if (!(text(entry, "before") + text(entry, "after")).isEmpty()) {
        result.add(side(entry, "before") + " -> " + side(entry, "after"));
      }
      if (entry.has("cancelled")) {
        result.add("cancelled " + Lines.count(entry.get("cancelled").size(), "order"));
      }
      ((ObjectNode) entry).put("result", result.toString());
    }
    table(
        rows,
        "Nothing matches.",
        ">number",
        "time",
        "user",
        "action",
        "subject",
        "reason",
        "result");
  }

  private static String side(JsonNode entry, String field) {
    List<String> lines = text(entry, field).lines().toList();
    return lines.isEmpty()
        ? "none"
        : lines.get(0) + (lines.size() > 1 ? " and " + (lines.size() - 1) + " more" : "");
  }

  /** What a command would have done, had it not been a preview. */
  public void preview(JsonNode preview) {
    preview
        .path("revoked")
        .forEach(one -> out.line(Printable.of("It revokes the " + one.asText() + ".")));
    preview
        .path("before")
        .asText()
        .lines()
        .forEach(one -> out.line(Printable.of("Before  " + one)));
    preview.path("after").asText().lines().forEach(one -> out.line(Printable.of("After   " + one)));
    preview.path("cancels").forEach(cancel -> line(cancel, "It {text} ({reason})."));
    if (preview.path("cancels").isEmpty()) {
      out.line("It cancels no orders.");
    }
    out.line("This was a preview, and nothing has changed.");
  }

  private void summary(JsonNode report) {
    if (report.has("summary")) {
      report.path("summary").forEach(sentence -> block(sentence.asText()));
      out.blank();
    }
  }

  private void diff(JsonNode report) {
    section("Declarations", report.path("declarations"), "file", "key", "name", "before", "after");
    for (JsonNode diff : report.path("diff")) {
      String title = "Differences from " + diff.path("first_date").asText();
      section(title, diff.path("entries"), "kind", "name", "where", "before", "after", "cite");
      if (diff.path("entries").isEmpty()) {
        out.line(title + ": none");
      }
    }
    for (JsonNode file : report.path("files")) {
      out.blank();
      line(file, "Text of {file}");
      file.path("lines").forEach(one -> block("  " + one.asText()));
    }
  }

  private void proof(JsonNode proof) {
    if (!proof.has("trial")) {
      return;
    }
    out.blank();
    line(proof.path("examples"), "Examples: {summary}");
    block(proof.path("examples").path("feature").asText());
    out.blank();
    line(proof.path("mutation"), "What the scenarios miss: {summary}");
    proof.path("mutation").path("survivors").forEach(one -> line(one, "  {file}:{line}: {change}"));
    proof
        .path("mutation")
        .path("marked")
        .forEach(one -> line(one, "  {file}:{line}: {change} is marked, because {reason}"));
    out.blank();
    JsonNode trial = proof.path("trial");
    line(trial, "Trial on made-up flow: {summary}");
    trial.path("rules").forEach(one -> line(one, "  {rule}: fired {fired}, failed {failed}"));
    if (trial.has("cost")) {
      line(trial.path("cost"), "  a request takes about {time_ratio} times as long");
    }
  }

  private void impact(JsonNode impact) {
    if (impact.has("left_out")) {
      out.blank();
      line(impact, "Impact: {headline}");
    } else if (!impact.isMissingNode()) {
      out.blank();
      line(impact, "Impact on the venue's recorded orders, under the rules of {date}: {headline}");
      var shown =
          Documents.array()
              .addAll(impact.path("changed").valueStream().limit(CHANGED_SHOWN).toList());
      table(shown, "", "id", "order", "first", "second", "cite");
    }
  }

  private void effect(JsonNode report, String subject) {
    out.blank();
    if (report.path("needs_now").asBoolean() || report.path("now").asBoolean()) {
      out.line(subject + " changes the rules of the trade date that has begun.");
    } else {
      line(
          report,
          subject
              + (report.hasNonNull("effective")
                  ? " takes effect on {effective}."
                  : " changes no outcome from today on."));
    }
    report.path("cancels").forEach(cancel -> line(cancel, "It {text} ({reason})."));
  }

  /** A table under a title, unless there are no items. */
  public void section(String title, JsonNode items, String... fields) {
    if (!items.isEmpty()) {
      out.blank();
      out.line(Printable.of(title));
      table(items, "", fields);
    }
  }

  private void block(String text) {
    text.lines().map(Printable::of).forEach(out::line);
  }

  /** Digests are cut to twelve digits, and times to the second. */
  private static String text(JsonNode json, String field) {
    JsonNode value = json.path(field);
    if (value.isArray()) {
      return value.valueStream().map(JsonNode::asText).collect(Collectors.joining(", "));
    }
    String text = value.isNull() ? "" : value.asText();
    return FRACTION.matcher(DIGEST.matcher(text).replaceAll("$1")).replaceAll("$1Z");
  }
}
