package dev.edict.cli;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.input.InputException;
import dev.edict.input.Printable;
import dev.edict.input.SourceFile;
import dev.edict.live.log.Documents;
import dev.edict.live.node.Backup;
import dev.edict.live.ops.ApiClient;
import dev.edict.live.ops.OpsText;
import dev.edict.live.ops.ParticipantChanges;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code edict ops}. Each command but {@code restore} is a call to a running venue's API. */
@Command(
    name = "ops",
    description = "Operate a running venue: rule sets, markets, access and backups.",
    sortOptions = false)
final class OpsCommand extends OpsRuleCommands {
  enum Participant {
    COMPANY,
    TRADER,
    ACCOUNT
  }

  @Command(
      name = "status",
      description = "Show the venue's rules, and each node's role, position and state hash.")
  int status() {
    JsonNode status = api().get("/api/status?fresh=true");
    show(status, OpsText::status);
    Set<String> hashes =
        status.path("nodes").findValues("hash").stream()
            .map(JsonNode::asText)
            .collect(Collectors.toSet());
    if (hashes.size() > 1) {
      edict.err.println(
          "The nodes' states differ. Stop the odd one out, and start it with an empty folder.");
    }
    return status.has("message") || hashes.size() > 1 ? Edict.FAILED : Edict.DONE;
  }

  @Command(name = "audit", description = "List who did what, when and why.")
  void audit(
      @Option(names = "--user", paramLabel = "NAME", description = "Only this user.")
          @Nullable String who,
      @Option(names = "--action", paramLabel = "ACTION", description = "Only this action.")
          @Nullable String action,
      @Option(names = "--from", paramLabel = "DATE", description = "From this trade date.")
          @Nullable LocalDate from,
      @Option(names = "--to", paramLabel = "DATE", description = "To this trade date.")
          @Nullable LocalDate to) {
    list(
        api().get("/api/audit" + query("user", who, "action", action, "from", from, "to", to)),
        "Nothing matches.",
        ">number",
        "time",
        "user",
        "action",
        "subject",
        "reason");
  }

  @Command(name = "anchor", description = "Set the price that a market's bands are measured from.")
  int anchor(
      @Parameters(paramLabel = "INSTRUMENT") String instrument,
      @Parameters(paramLabel = "PRICE") String price) {
    return request(List.of(instrument), body().put("action", "anchor").put("price", price));
  }

  @Command(name = "settle", description = "Set a market's settlement price.")
  int settle(
      @Parameters(paramLabel = "INSTRUMENT") String instrument,
      @Parameters(paramLabel = "PRICE") String price) {
    return request(List.of(instrument), body().put("action", "settle").put("price", price));
  }

  @Command(name = "halt", description = "Halt markets. They take only cancels.")
  int halt(@Parameters(paramLabel = "INSTRUMENT", arity = "1..*") List<String> instruments) {
    return phase("halted", instruments);
  }

  @Command(name = "open", description = "Open markets.")
  int open(@Parameters(paramLabel = "INSTRUMENT", arity = "1..*") List<String> instruments) {
    return phase("open", instruments);
  }

  @Command(name = "phase", description = "Put markets in any phase.")
  int phase(
      @Parameters(
              paramLabel = "PHASE",
              index = "0",
              description = "open, pre-open, halted or closed.")
          String phase,
      @Parameters(paramLabel = "INSTRUMENT", index = "1..*", arity = "1..*")
          List<String> instruments) {
    return request(instruments, body().put("action", "phase").put("phase", phase));
  }

  @Command(name = "clock", description = "Move a rehearsal's clock forward.")
  void clock(
      @Parameters(paramLabel = "TIME", description = "With no offset it is in the venue's zone.")
          String time) {
    say(
        api().post("/api/clock", body().put("time", time)),
        "It is now {time}, on the trade date {trade_date}.");
  }

  @Command(name = "users", description = "List the users.")
  void users() {
    list(api().get("/api/users"), "", "name", "roles", "firm");
  }

  @Command(name = "add-user", description = "Add a user, and print its token.")
  void addUser(
      @Parameters(paramLabel = "NAME") String name,
      @Option(
              names = "--role",
              paramLabel = "ROLE",
              required = true,
              split = ",",
              description = "author, operator or trader. Repeatable.")
          List<String> roles) {
    say(
        api().post("/api/users", body().put("name", name).set("roles", Documents.strings(roles))),
        "{token}");
  }

  @Command(
      name = "new-token",
      description = "Give a user a new token, end the old one, and print the new.")
  void newToken(@Parameters(paramLabel = "NAME") String name) {
    say(api().post("/api/users/" + ApiClient.encode(name) + "/token", body()), "{token}");
  }

  @Command(name = "revoke-user", description = "Revoke a user, and cancel its orders.")
  void revokeUser(@Parameters(paramLabel = "NAME") String name) {
    say(
        delete("/api/users/" + ApiClient.encode(name)),
        "Revoked {name}. Orders cancelled: {cancelled}.");
  }

  @Command(
      name = "logins",
      description = "List the FIX logins, each with the node that it is logged on to.")
  void logins() {
    list(api().get("/api/logins"), "There is no FIX login.", "name", "firm", "trader", "node");
  }

  @Command(name = "add-login", description = "Add a FIX login, and print its password.")
  void addLogin(
      @Parameters(paramLabel = "NAME", description = "Its SenderCompID.") String name,
      @Option(
              names = "--trader",
              paramLabel = "NAME",
              description = "Its usual trader. It may act for any trader of that one's company.")
          @Nullable String trader) {
    say(api().post("/api/logins", body().put("name", name).put("trader", trader)), "{password}");
  }

  @Command(
      name = "revoke-login",
      description = "Revoke a FIX login, cancel its orders and disconnect it.")
  void revokeLogin(@Parameters(paramLabel = "NAME") String name) {
    say(
        delete("/api/logins/" + ApiClient.encode(name)),
        "Revoked {name}. Orders cancelled: {cancelled}.");
  }

  @Command(name = "participants", description = "List the companies, traders and accounts.")
  void participants() {
    JsonNode all = api().get("/api/participants");
    ArrayNode rows = Documents.array();
    for (String section : ParticipantChanges.SECTIONS) {
      all.path(section)
          .properties()
          .forEach(
              one ->
                  rows.addObject()
                      .put("section", section)
                      .put("name", one.getKey())
                      .put(
                          "settings",
                          one.getValue()
                              .toString()
                              .replaceAll("^\\{|\"|}$", "")
                              .replaceAll("[:,]", "$0 ")));
    }
    show(
        all,
        (text, json) ->
            text.table(rows, "No participant is listed.", "section", "name", "settings"));
  }

  @Command(
      name = "add-participants",
      description = "Add the entries of a participants file, or change them.")
  void addParticipants(@Parameters(paramLabel = "FILE") Path file) {
    participantsChanged(
        api()
            .post(
                "/api/participants",
                body().put("yaml", ParticipantChanges.yaml(SourceFile.read(file)))));
  }

  @Command(
      name = "revoke-participant",
      description = "Remove a participant. A trader loses its orders, its user and its logins.")
  void revokeParticipant(
      @Parameters(paramLabel = "KIND", description = "company, trader or account.")
          Participant kind,
      @Parameters(paramLabel = "NAME") String name) {
    participantsChanged(
        delete(
            "/api/participants/"
                + ParticipantChanges.SECTIONS.get(kind.ordinal())
                + "/"
                + ApiClient.encode(name)));
  }

  @Command(name = "snapshot", description = "Have every node take a snapshot now.")
  void snapshot() {
    say(api().post("/api/snapshot", Documents.object()), "Took a snapshot at position {position}.");
  }

  @Command(
      name = "export",
      description = "Write the log as an order file with its rule sets, for `edict replay`.")
  void export(@Parameters(paramLabel = "DIR", description = "A new folder.") Path folder) {
    fetch("/api/export", folder, zip -> unzip(zip, folder));
    say(
        Documents.object().put("file", folder.resolve("orders.csv").toString()),
        "Exported. Run it with: edict replay {file}");
  }

  @Command(
      name = "backup",
      description = "Save a node's log and snapshots in one file, while it runs.")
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

  private int request(List<String> instruments, ObjectNode row) {
    ApiClient api = api();
    ArrayNode events = Documents.array();
    instruments.forEach(
        one -> events.addAll((ArrayNode) api.post("/api/requests", row.put("instrument", one))));
    list(
        events, "", "event", "instrument", "phase", "price", "id", "quantity", "reason", "message");
    return events.findValuesAsText("event").contains("rejected") ? Edict.BAD_INPUT : Edict.DONE;
  }

  private JsonNode delete(String path) {
    return api().send("DELETE", path, body()).orThrow();
  }

  private void participantsChanged(JsonNode answer) {
    say(
        answer,
        "Done: {change}."
            + (answer.path("revoked").isEmpty() ? "" : " Revoked: {revoked}.")
            + " Orders cancelled: {cancelled}.");
  }
}
