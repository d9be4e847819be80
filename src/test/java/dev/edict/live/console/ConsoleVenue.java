package dev.edict.live.console;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.live.log.Documents;
import dev.edict.live.ops.ApiClient;
import dev.edict.live.server.Server;
import dev.edict.live.server.Settings;
import dev.edict.policy.RuleFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A rehearsal venue on loopback, with the console installed and implied spreads in sugar. */
final class ConsoleVenue implements AutoCloseable {
  static final String TODAY = "2025-09-03";

  final Server server;
  private final Path data;

  ConsoleVenue(Path data) {
    this.data = data;
    Settings settings =
        new Settings(
            data,
            () ->
                RuleFiles.read(Path.of("policies"), null)
                    .withDrafts(List.of(Path.of("examples/packs/implied-sugar"))));
    settings.clock = TODAY + "T10:00:00";
    settings.routes = new Console(Path.of("examples"))::install;
    server = new Server(settings).awaitOpen();
  }

  String token(String user) {
    try {
      return Files.readString(data.resolve("tokens").resolve(user)).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  ApiClient api(String user) {
    return new ApiClient(server.url(), token(user), null);
  }

  /** Sends a row that is written as in {@code action=new id=A}, and returns its events. */
  JsonNode send(String user, String row) {
    ObjectNode json = Documents.object();
    for (String cell : row.split(" ", -1)) {
      json.put(cell.substring(0, cell.indexOf('=')), cell.substring(cell.indexOf('=') + 1));
    }
    return api(user).post("/api/requests", json);
  }

  /** Takes a name and a value, in turn. */
  static ObjectNode body(String... namesAndValues) {
    ObjectNode json = Documents.object();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      json.put(namesAndValues[i], namesAndValues[i + 1]);
    }
    return json;
  }

  @Override
  public void close() {
    server.close();
  }
}
