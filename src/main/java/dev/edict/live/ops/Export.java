package dev.edict.live.ops;

import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.edict.input.Problems;
import dev.edict.input.Yaml;
import dev.edict.input.YamlFields;
import dev.edict.live.machine.Observer;
import dev.edict.live.node.DataFolder;
import dev.edict.live.node.Node;
import dev.edict.live.rulehistory.StoredRulebook;
import dev.edict.policy.PackFiles;
import dev.edict.policy.RuleFiles;
import dev.edict.tools.files.Column;
import dev.edict.tools.files.Times;
import dev.edict.tools.report.JsonEvents;
import dev.edict.tools.report.Report;
import dev.edict.tools.report.Spreadsheet;
import dev.edict.venue.Event;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Writes the log as an order file, with the rule sets and participants that its rows name, and the
 * events that the venue gave. Replaying the first gives the last.
 */
public final class Export implements Observer {
  private static final List<String> HEADINGS = Column.HEADINGS;

  private final Path folder;
  private final CsvWriter orders;
  private final Report events;
  private final Times times = new Times(ZoneOffset.UTC);
  private int participantFiles;

  private Export(Path folder, CsvWriter orders, Report events) {
    this.folder = folder;
    this.orders = orders;
    this.events = events;
  }

  /** {@code target} is asked for only once the whole log has been read. */
  public static void zip(Node node, Callable<OutputStream> target) throws Exception {
    Path folder = Files.createTempDirectory("edict-export-");
    try {
      try (CsvWriter orders =
              CsvWriter.builder()
                  .lineDelimiter(LineDelimiter.LF)
                  .build(folder.resolve("orders.csv"));
          OutputStream events =
              new BufferedOutputStream(Files.newOutputStream(folder.resolve("events.jsonl")))) {
        Export export = new Export(folder, orders.writeRecord(HEADINGS), JsonEvents.lines(events));
        node.replayHistory(export);
        export.events.finish();
      }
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

  @Override
  public void event(Event event) {
    events.accept(event);
  }

  @Override
  public void submitted(long timeNs, Map<String, String> row) {
    orders.writeRecord(
        Spreadsheet.orderRow(
            HEADINGS,
            HEADINGS.stream()
                .map(name -> name.equals("time") ? times.utc(timeNs) : row.getOrDefault(name, ""))
                .toList()));
  }

  @Override
  public void advanced(long timeNs) {
    submitted(timeNs, Map.of("action", "clock"));
  }

  @Override
  public void admitted(long timeNs, String participants) {
    String name = "participants/" + ++participantFiles + ".yaml";
    write(name, participants.isBlank() ? "traders: {}\n" : participants);
    submitted(timeNs, Map.of("action", "participants", "load_from", name));
  }

  /** Packs are numbered to keep their order, which the digest depends on. */
  @Override
  public void adopted(long timeNs, StoredRulebook stored) {
    String root = "rules/" + stored.digest().substring(0, 12);
    RuleFiles files = stored.files();
    String venue = root + "/policies/" + files.venue();
    write(venue + "/venue.yaml", files.venueFile().text());
    Problems unheeded = new Problems();
    new YamlFields(requireNonNull(Yaml.read(files.venueFile(), unheeded)), "a venue", unheeded)
        .scalars("include")
        .forEach(include -> write(root + "/policies/" + plain(include.text()) + "/.keep", ""));
    int number = 0;
    for (StoredRulebook.Entry entry : stored.entries()) {
      String parent =
          entry.suspended()
              ? root + "/suspended"
              : entry.files().draft() ? root + "/drafts" : venue;
      String pack = String.format(Locale.ROOT, "%s/%03d-%s/", parent, ++number, plain(entry.id()));
      write(pack + PackFiles.YAML, entry.files().yaml().text());
      entry.files().rules().forEach((name, file) -> write(pack + name, file.text()));
    }
    if (!files.overrides().isEmpty()) {
      write(
          root + "/set.txt",
          files.overrides().entrySet().stream()
              .map(one -> one.getKey() + "=" + one.getValue() + "\n")
              .collect(Collectors.joining()));
    }
    submitted(timeNs, Map.of("action", "rules", "load_from", root));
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
