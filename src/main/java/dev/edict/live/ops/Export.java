package dev.edict.live.ops;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.edict.input.Problems;
import dev.edict.input.Yaml;
import dev.edict.input.YamlFields;
import dev.edict.live.log.Documents;
import dev.edict.live.log.Refused;
import dev.edict.live.node.DataFolder;
import dev.edict.live.node.Node;
import dev.edict.live.record.RecordEntry;
import dev.edict.live.record.RecordQuery;
import dev.edict.live.record.RecordReader;
import dev.edict.live.record.RecordedDay;
import dev.edict.live.rulehistory.StoredRulebook;
import dev.edict.live.trading.LiveVenue;
import dev.edict.live.trading.TradeText;
import dev.edict.participants.Participants;
import dev.edict.policy.PackFiles;
import dev.edict.policy.RuleFiles;
import dev.edict.tools.files.Column;
import dev.edict.tools.files.Times;
import dev.edict.tools.report.Spreadsheet;
import dev.edict.venue.Venue;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes trade dates of the record as an order file, with the books before them, the rule sets and
 * participants that its rows name, and the events that the venue gave. Replaying the first gives
 * the last.
 */
public final class Export {
  private static final String STATE = "opening.state";
  private static final String SPOOL = "rows.jsonl";

  private final RecordReader reader;
  private final Path folder;
  private final Writer rows;
  private final Writer events;
  private final Times times = new Times(ZoneOffset.UTC);

  /** Packs declare columns of their own, so the headings are known only at the end. */
  private final Set<String> headings = new LinkedHashSet<>(Column.HEADINGS);

  /** The trades that its rows are about. */
  private final Set<Long> trades = new TreeSet<>();

  private @Nullable LocalDate openingDate;
  private @Nullable StoredRulebook firstRules;
  private int participantFiles;
  private String ruleSet = "";
  private @Nullable String participants;
  private boolean begun;
  private boolean stateDue;
  private long lastRowNs;
  private long lastEventNs;

  private Export(RecordReader reader, Path folder, Writer rows, Writer events) {
    this.reader = reader;
    this.folder = folder;
    this.rows = rows;
    this.events = events;
  }

  /** {@code target} is asked for only once every date has been read, and has given its digest. */
  public static void zip(Node node, LocalDate from, LocalDate to, Callable<OutputStream> target)
      throws Exception {
    if (!node.record().writer().catchUp(TimeUnit.MINUTES.toMillis(1))
        && node.record().reader().folder().dates().higher(to) == null) {
      throw Refused.unavailable(
          "record-behind",
          "the latest events are not yet in the record; export earlier dates, or wait");
    }
    Path folder = Files.createTempDirectory("edict-export-");
    try {
      Export export;
      try (Writer rows = Files.newBufferedWriter(folder.resolve(SPOOL));
          Writer events = Files.newBufferedWriter(folder.resolve("events.jsonl"))) {
        export = new Export(node.record().reader(), folder, rows, events);
        export.read(from, to);
      }
      export.writeOrders();
      export.recallTrades(node);
      ZipOutputStream zip = new ZipOutputStream(target.call());
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
          zip.putNextEntry(new ZipEntry(folder.relativize(file).toString()));
          Files.copy(file, zip);
        }
      }
      zip.finish();
    } finally {
      DataFolder.deleteTree(folder);
    }
  }

  private void read(LocalDate from, LocalDate to) throws IOException {
    NavigableSet<LocalDate> all = reader.folder().dates();
    NavigableSet<LocalDate> asked = all.subSet(from, true, to, true);
    RecordQuery openings = new RecordQuery();
    openings.kinds = Set.of(RecordEntry.OPENING);
    openings.from = from;
    openings.to = to;
    RecordReader.requireRead(reader.scan(openings, any -> true));
    if (asked.isEmpty()) {
      throw Refused.notFound(
          "the record has no such date"
              + (all.isEmpty() ? "" : "; it runs from " + all.first() + " to " + all.last()));
    }
    // A date that a rehearsal's clock jumped over has no books of its own to start from.
    openings.from = LocalDate.MIN;
    openings.to = asked.first();
    openings.newestFirst = true;
    RecordReader.Found opening = reader.first(openings);
    for (LocalDate date :
        all.subSet(opening == null ? all.first() : opening.date(), true, to, true)) {
      RecordedDay day = reader.readWhole(date, this::take);
      if (opening == null && date.equals(all.first()) && day.previous() != null) {
        throw Refused.conflict(
            "record-trimmed",
            "the books before " + date + " have been removed; export from a later date");
      }
    }
    if (lastEventNs > lastRowNs) {
      row(lastEventNs, Map.of("action", "clock"));
    }
  }

  private boolean take(RecordReader.Found found) throws IOException {
    RecordEntry entry = found.entry();
    if (!entry.cells().isEmpty()) {
      Map<String, String> row = entry.row();
      trades.add(PastTrades.idIn(row));
      row(entry.timeNs(), row);
    }
    if (entry.isEvent()) {
      events.append(entry.body()).append('\n');
      lastEventNs = entry.timeNs();
      return true;
    }
    switch (entry.kind()) {
      case RecordEntry.CLOCK -> row(entry.timeNs(), Map.of("action", "clock"));
      case RecordEntry.TIDY -> row(entry.timeNs(), Map.of("action", "tidy"));
      case RecordEntry.RULE_SET -> adopted(entry);
      case RecordEntry.PARTICIPANTS -> admitted(entry.timeNs(), entry.json().path("text").asText());
      case RecordEntry.OPENING -> {
        if (!begun) {
          stateDue = true;
          openingDate = found.date();
          try (OutputStream out = Files.newOutputStream(folder.resolve(STATE))) {
            reader.copyOpening(found.date(), out);
          }
        }
      }
      case RecordEntry.REMARK ->
          Files.writeString(
              folder.resolve("REMARKS.txt"),
              found.date() + ": " + entry.json().path("message").asText() + "\n",
              StandardOpenOption.CREATE,
              StandardOpenOption.APPEND);
      default -> {}
    }
    return true;
  }

  private void row(long timeNs, Map<String, String> cells) throws IOException {
    begun = true;
    lastRowNs = timeNs;
    headings.addAll(cells.keySet());
    ObjectNode row = Documents.object();
    cells.forEach(row::put);
    rows.append(row.put("time", times.utc(timeNs)).toString()).append('\n');
  }

  /**
   * The venue brought earlier trades back from its record as it needed them. A replay has no
   * record.
   */
  private void recallTrades(Node node) throws IOException {
    trades.remove(0L);
    if (openingDate == null || firstRules == null || trades.isEmpty()) {
      return;
    }
    Venue venue;
    try (InputStream in = new BufferedInputStream(Files.newInputStream(folder.resolve(STATE)))) {
      venue =
          LiveVenue.settings(node.rulebooks().of(firstRules), Participants.NONE)
              .restore(in, event -> {});
    }
    try (venue;
        OutputStream out = Files.newOutputStream(folder.resolve(STATE))) {
      for (long id : trades) {
        JsonNode past =
            id > venue.register().forgotten()
                ? null
                : PastTrades.find(reader, id, openingDate.minusDays(1));
        if (past != null) {
          venue.register().recall(TradeText.read(past));
        }
      }
      venue.save(out);
    }
  }

  private void writeOrders() throws IOException {
    List<String> columns = List.copyOf(headings);
    try (Stream<String> lines = Files.lines(folder.resolve(SPOOL));
        CsvWriter orders =
            CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .build(folder.resolve("orders.csv"))) {
      orders.writeRecord(columns);
      lines
          .map(Documents::parse)
          .forEach(
              row ->
                  orders.writeRecord(
                      Spreadsheet.orderRow(
                          columns,
                          columns.stream().map(name -> row.path(name).asText()).toList())));
    }
    Files.delete(folder.resolve(SPOOL));
  }

  private void admitted(long timeNs, String text) throws IOException {
    if (!text.equals(participants)) {
      participants = text;
      String name = "participants/" + ++participantFiles + ".yaml";
      write(name, text.isBlank() ? "traders: {}\n" : text);
      row(timeNs, Map.of("action", "participants", "load_from", name));
    }
    if (stateDue) {
      stateDue = false;
      row(timeNs, Map.of("action", "state", "load_from", STATE));
    }
  }

  /** Packs are numbered to keep their order, which the digest depends on. */
  private void adopted(RecordEntry entry) throws IOException {
    if (entry.party().id().equals(ruleSet)) {
      return;
    }
    ruleSet = entry.party().id();
    StoredRulebook stored = StoredRulebook.parse(entry.json().path("text").asText());
    firstRules = requireNonNullElse(firstRules, stored);
    String root = "rules/" + stored.digest().substring(0, 12);
    RuleFiles files = stored.files();
    String venue = root + "/policies/" + files.venue();
    write(venue + "/venue.yaml", files.venueFile().text());
    Problems unheeded = new Problems();
    new YamlFields(requireNonNull(Yaml.read(files.venueFile(), unheeded)), "a venue", unheeded)
        .scalars("include")
        .forEach(include -> write(root + "/policies/" + plain(include.text()) + "/.keep", ""));
    int number = 0;
    for (StoredRulebook.Entry one : stored.entries()) {
      String parent =
          one.suspended() ? root + "/suspended" : one.files().draft() ? root + "/drafts" : venue;
      String pack = String.format(Locale.ROOT, "%s/%03d-%s/", parent, ++number, plain(one.id()));
      write(pack + PackFiles.YAML, one.files().yaml().text());
      one.files().rules().forEach((name, file) -> write(pack + name, file.text()));
    }
    if (!files.overrides().isEmpty()) {
      write(
          root + "/set.txt",
          files.overrides().entrySet().stream()
              .map(one -> one.getKey() + "=" + one.getValue() + "\n")
              .collect(Collectors.joining()));
    }
    row(entry.timeNs(), Map.of("action", "rules", "load_from", root));
  }

  /** An author's text, as one part of a path. */
  private static String plain(String name) {
    return name.replaceAll("^\\.|[/\\\\\\p{Cntrl}]", "_");
  }

  private void write(String name, String text) {
    try {
      Path file = folder.resolve(name);
      Files.createDirectories(requireNonNull(file.getParent()));
      Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
