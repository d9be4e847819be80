package dev.edict.live.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.cli.Run;
import dev.edict.live.log.Documents;
import dev.edict.live.ops.ApiClient;
import dev.edict.policy.RuleFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A running venue as its users find it: through its data folder. */
class Site {
  final Path data;

  Site(Path data) {
    this.data = data;
  }

  static Settings settings(Path data, String clock) {
    Settings settings = new Settings(data, () -> RuleFiles.read(Path.of("policies"), null));
    settings.clock = clock;
    return settings;
  }

  String url() {
    return read(data.resolve("address"));
  }

  String token(String user) {
    return read(data.resolve("tokens").resolve(user));
  }

  ApiClient as(String user) {
    return withToken(token(user));
  }

  ApiClient withToken(String token) {
    return new ApiClient(url(), token, null);
  }

  /** Sends a row that is written as {@code name=value} words, and gives its events. */
  JsonNode send(String user, String cells) {
    return as(user).post("/api/requests", row(cells));
  }

  Run ops(String... args) {
    return Run.edict(
        Stream.concat(Stream.of("ops", "--data", data.toString()), Stream.of(args))
            .toArray(String[]::new));
  }

  /** The output of a command that must succeed. */
  String done(String... args) {
    Run run = ops(args);
    assertThat(run.status()).as(run.out() + run.err()).isZero();
    return run.out();
  }

  String hash() {
    return as("operator").get("/api/status?fresh=true").at("/nodes/0/hash").asText();
  }

  static ObjectNode row(String cells) {
    ObjectNode row = Documents.object();
    for (String cell : cells.split(" ", -1)) {
      row.put(cell.substring(0, cell.indexOf('=')), cell.substring(cell.indexOf('=') + 1));
    }
    return row;
  }

  /** Each item's given fields, with a space between those that it has. */
  static List<String> brief(JsonNode items, String... fields) {
    return items
        .valueStream()
        .map(
            item ->
                Stream.of(fields)
                    .filter(item::hasNonNull)
                    .map(field -> item.get(field).asText())
                    .collect(Collectors.joining(" ")))
        .toList();
  }

  /** Waits for something that must happen, for as long as a loaded machine could need. */
  static void await(String what, Callable<Boolean> happened) throws Exception {
    long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(2);
    while (!happened.call()) {
      assertThat(System.nanoTime()).as("waiting for " + what).isLessThan(deadline);
      Thread.sleep(20);
    }
  }

  private static String read(Path file) {
    try {
      return Files.readString(file).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
