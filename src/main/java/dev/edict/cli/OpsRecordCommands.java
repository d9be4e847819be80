package dev.edict.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.edict.input.Printable;
import dev.edict.live.log.Documents;
import dev.edict.live.ops.ApiClient;
import dev.edict.live.ops.EventSheet;
import dev.edict.live.ops.RecordText;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands of {@code edict ops} that ask the record, or look after it. */
abstract class OpsRecordCommands extends OpsOptions {
  private static final int PAGE = 5_000;

  static final class DateRange {
    @Option(names = "--date", paramLabel = "DATE", description = "Only this trade date.")
    @Nullable LocalDate date;

    @Option(names = "--from", paramLabel = "DATE", description = "From this trade date.")
    @Nullable LocalDate from;

    @Option(names = "--to", paramLabel = "DATE", description = "To this trade date.")
    @Nullable LocalDate to;

    /** A path with these dates, and more names and values in turn. */
    String of(String path, @Nullable Object... more) {
      String dates = query("date", date, "from", from, "to", to);
      return path + dates + (dates.isEmpty() ? query(more) : query(more).replaceFirst("\\?", "&"));
    }
  }

  @Command(name = "events", description = "List past events from the record.")
  int events(
      @Mixin DateRange dates,
      @Option(names = "--trader", paramLabel = "NAME", description = "Only this trader's.")
          @Nullable String trader,
      @Option(names = "--company", paramLabel = "NAME", description = "Only this company's.")
          @Nullable String company,
      @Option(
              names = "--instrument",
              paramLabel = "SYMBOL",
              description = "Only in this instrument.")
          @Nullable String instrument,
      @Option(
              names = "--order",
              paramLabel = "ID",
              description = "Only this order's: FIRM:id, or the id alone.")
          @Nullable String order,
      @Option(
              names = "--event",
              paramLabel = "KIND",
              description = "Only these kinds, with commas between.")
          @Nullable String kinds) {
    takesCsv = true;
    ApiClient api = api();
    EventSheet sheet = format == Format.CSV ? new EventSheet(edict.out) : null;
    ArrayNode all = Documents.array();
    Set<String> faults = new LinkedHashSet<>();
    String after = null;
    do {
      JsonNode page =
          api.get(
              dates.of(
                  "/api/record/events",
                  "trader",
                  trader,
                  "company",
                  company,
                  "instrument",
                  instrument,
                  "order",
                  order,
                  "event",
                  kinds,
                  "limit",
                  PAGE,
                  "after",
                  after));
      JsonNode events = page.path("events");
      String ifEmpty = after == null && page.path("unreadable").isEmpty() ? "Nothing matches." : "";
      if (sheet != null) {
        events.forEach(sheet::add);
        sheet.finish();
      } else if (format == Format.JSON) {
        events.forEach(all::add);
      } else {
        show(events, (text, json) -> RecordText.events(text, json, ifEmpty));
      }
      faults.addAll(faults(page));
      after = page.path("next").textValue();
    } while (after != null);
    if (format == Format.JSON) {
      list(all, "");
    }
    return complain(faults);
  }

  @Command(
      name = "explain",
      description = "Tell a past order's life, with the clauses then in force.")
  int explain(
      @Parameters(paramLabel = "ORDER", description = "FIRM:id, or the id alone.") String order,
      @Mixin DateRange dates) {
    JsonNode answer = api().get(dates.of("/api/record/explain", "order", order));
    show(answer, RecordText::explanation);
    return complain(faults(answer));
  }

  @Command(
      name = "verify",
      description = "Check each recorded date's digest, their chain, and that the nodes agree.")
  int verify(@Mixin DateRange dates) {
    JsonNode answer = api().get(dates.of("/api/record/verify"));
    show(answer, RecordText::verification);
    return answer.path("passed").asBoolean() ? Edict.DONE : Edict.FAILED;
  }

  @Command(
      name = "trim",
      description =
          "Remove one node's log and record before a trade date. Without --yes, only say what would be lost.")
  void trim(
      @Option(
              names = "--before",
              paramLabel = "DATE",
              required = true,
              description = "The first trade date to keep.")
          LocalDate before,
      @Option(
              names = "--move",
              description = "Move them to the node's archive folder, in place of deleting them.")
          boolean move,
      @Option(names = "--yes", description = "Do it. Needs --reason.") boolean yes) {
    show(
        api()
            .post(
                "/api/record/trim",
                body().put("before", before.toString()).put("move", move).put("confirm", yes)),
        RecordText::trimming);
  }

  @Command(
      name = "accept-recovery",
      description =
          "Go on trading at a node whose recovery gave other events than its record holds.")
  void acceptRecovery() {
    say(
        api().post("/api/record/accept", body()),
        "Node {node} goes on with the replayed books. Its record keeps the events that traders were told.");
  }

  private static List<String> faults(JsonNode answer) {
    List<String> faults = new ArrayList<>(answer.path("unreadable").findValuesAsText("message"));
    if (answer.path("behind").asBoolean()) {
      faults.add("the latest events are not yet in the record; see `edict ops status`");
    }
    return faults;
  }

  private int complain(Collection<String> faults) {
    faults.forEach(fault -> edict.err.println(Printable.of(fault)));
    return faults.isEmpty() ? Edict.DONE : Edict.FAILED;
  }
}
