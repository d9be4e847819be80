package dev.edict.cli;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.edict.input.InputException;
import dev.edict.input.Printable;
import dev.edict.live.log.Documents;
import dev.edict.live.node.Backup;
import dev.edict.live.ops.OpsText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code edict ops}. Each command but {@code restore} is a call to a running venue's API. */
@Command(
    name = "ops",
    description = "Operate a running venue: rule sets, markets, access and backups.",
    sortOptions = false)
final class OpsCommand extends OpsMarketCommands {
  @Command(
      name = "status",
      description = "Show the venue's rules, and each node's role, position and hash.")
  int status(
      @Option(
              names = "--deep",
              description =
                  "Hash the whole state, and not only the events. Matching pauses meanwhile.")
          boolean deep) {
    JsonNode status = api().get("/api/status?fresh=true&deep=" + deep);
    show(status, OpsText::status);
    Set<String> hashes =
        status.path("nodes").findValues("hash").stream()
            .map(JsonNode::asText)
            .collect(Collectors.toSet());
    if (hashes.size() > 1) {
      edict.err.println(
          "The nodes' states differ. Stop the odd one out, and start it with an empty folder.");
    }
    return status.has("message") || status.has("record_fault") || hashes.size() > 1
        ? Edict.FAILED
        : Edict.DONE;
  }

  @Command(
      name = "health",
      description =
          "Show what calls for an operator, and the refusals by reason. Exits with 1 on a warning.")
  int health() {
    JsonNode health = api().get("/api/health");
    show(
        health,
        (text, json) -> {
          if (json.has("message")) {
            text.line(json, "Not taking orders ({status}): {message}");
          }
          text.table(json.path("signs"), "", "name", "state", "message");
          text.section(
              "Failing rules",
              json.path("failing_rules"),
              "rule",
              ">failures",
              "time",
              "instrument",
              "message");
          text.section(
              "Refusals since the node started",
              json.path("refusals"),
              "source",
              "reason",
              ">count");
        });
    return health.has("message") || health.findValuesAsText("state").contains("warning")
        ? Edict.FAILED
        : Edict.DONE;
  }

  @Command(name = "clock", description = "Move a rehearsal's clock forward.")
  void clock(
      @Parameters(paramLabel = "TIME", description = "With no offset it is in the venue's zone.")
          String time) {
    say(
        api().post("/api/clock", body().put("time", time)),
        "It is now {time}, on the trade date {trade_date}.");
  }

  @Command(name = "snapshot", description = "Have every node take a snapshot now.")
  void snapshot() {
    say(api().post("/api/snapshot", Documents.object()), "Took a snapshot at position {position}.");
  }

  @Command(
      name = "export",
      description = "Write trade dates as an order file with their rule sets, for `edict replay`.")
  void export(
      @Parameters(paramLabel = "DIR", description = "A new folder.") Path folder,
      @Mixin DateRange dates) {
    fetch(dates.of("/api/export"), folder, zip -> unzip(zip, folder));
    say(
        Documents.object().put("file", folder.resolve("orders.csv").toString()),
        "Exported. Run it with: edict replay {file}");
  }

  @Command(
      name = "backup",
      description = "Save a node's log, snapshots and record in one file, while it runs.")
  void backUp(@Parameters(paramLabel = "FILE", description = "A new file.") Path file) {
    fetch(
        "/api/backup",
        file,
        zip -> {
          // Opening it proves that its end arrived.
          new ZipFile(zip.toFile()).close();
          Files.move(zip, file, StandardCopyOption.ATOMIC_MOVE);
        });
    say(
        Documents.object().put("file", file.toString()),
        "Saved {file}. It holds no token, so keep an operator's.");
  }

  @Command(
      name = "restore",
      description =
          "Check a backup, and make it the data folder given by --data, which must be empty.")
  void restore(@Parameters(paramLabel = "FILE") Path file) {
    long position = Backup.restore(file, data, note -> edict.err.println(Printable.of(note)));
    say(
        Documents.object().put("position", position).put("data", data.toString()),
        "Restored the log to position {position}. Start it with: edict serve --data {data}");
  }

  private interface Fetched {
    void use(Path zip) throws IOException;
  }

  private void fetch(String path, Path target, Fetched then) {
    if (Files.exists(target)) {
      throw new InputException(target.toString(), "this already exists; give a new name");
    }
    try {
      Path zip =
          Files.createTempFile(
              requireNonNull(target.toAbsolutePath().getParent()), ".edict-", ".part");
      try {
        api().download(path, zip);
        then.use(zip);
      } finally {
        Files.deleteIfExists(zip);
      }
    } catch (IOException e) {
      throw new InputException(
          target.toString(), "cannot be written: " + InputException.describe(e));
    }
  }

  private static void unzip(Path file, Path folder) throws IOException {
    Path root = folder.toAbsolutePath().normalize();
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        Path target = root.resolve(entry.getName()).normalize();
        if (!target.startsWith(root)) {
          throw new IOException("the export names a file outside its folder");
        }
        Files.createDirectories(requireNonNull(target.getParent()));
        try (InputStream in = zip.getInputStream(entry)) {
          Files.copy(in, target);
        }
      }
    }
  }
}
