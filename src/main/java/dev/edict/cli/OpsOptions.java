package dev.edict.cli;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.input.InputException;
import dev.edict.input.SourceFile;
import dev.edict.live.log.Documents;
import dev.edict.live.node.DataFolder;
import dev.edict.live.ops.ApiClient;
import dev.edict.live.ops.OpsText;
import dev.edict.live.server.Tls;
import dev.edict.tools.report.Lines;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.ScopeType;

/**
 * What every {@code edict ops} command shares: which venue, as whom, why, and how to show the
 * answer.
 */
abstract class OpsOptions {
  enum Format {
    TABLE,
    JSON,
    JSONL,
    CSV
  }

  /** For a command that can cancel orders or revoke access. */
  static final class Previewed {
    @Option(names = "--preview", description = "Only say what it would do.")
    boolean preview;
  }

  @SuppressWarnings("NullAway.Init") // picocli sets it
  @ParentCommand
  Edict edict;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      scope = ScopeType.INHERIT,
      description =
          "Take the address and the token from this data folder. Default: "
              + ServeCommand.DATA
              + ".")
  Path data = Path.of(ServeCommand.DATA);

  @Option(
      names = "--url",
      paramLabel = "URL",
      scope = ScopeType.INHERIT,
      description = "The venue's address, or several with commas between. Or set EDICT_URL.")
  @Nullable String url;

  @Option(
      names = "--as",
      paramLabel = "USER",
      scope = ScopeType.INHERIT,
      description =
          "Use this user's token from the data folder. Default: author to stage, and otherwise operator.")
  @Nullable String user;

  @Option(
      names = "--token-file",
      paramLabel = "FILE",
      scope = ScopeType.INHERIT,
      description = "Use this token. Or set EDICT_TOKEN.")
  @Nullable Path tokenFile;

  @Option(
      names = "--ca",
      paramLabel = "FILE",
      scope = ScopeType.INHERIT,
      description = "For TLS: trust these PEM certificates.")
  @Nullable Path certificates;

  @Option(
      names = "--reason",
      paramLabel = "WHY",
      scope = ScopeType.INHERIT,
      description = "For the audit trail.")
  String reason = "";

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      scope = ScopeType.INHERIT,
      description = "table (the default, for people), json or jsonl; for `events`, also csv.")
  Format format = Format.TABLE;

  /** Whether the command that was asked for can write CSV. */
  boolean takesCsv;

  ApiClient api() {
    return api("operator");
  }

  ApiClient api(String usualUser) {
    if (format == Format.CSV && !takesCsv) {
      throw new InputException("--format", "this command gives table, json or jsonl");
    }
    String address = url == null ? System.getenv("EDICT_URL") : url;
    if (address == null) {
      address =
          read(
              data.resolve(DataFolder.ADDRESS),
              "no venue has run in " + data + "; give its --data or its --url");
    }
    String token = tokenFile == null && user == null ? System.getenv("EDICT_TOKEN") : null;
    if (token == null) {
      Path file =
          tokenFile == null
              ? data.resolve(DataFolder.TOKENS).resolve(requireNonNullElse(user, usualUser))
              : tokenFile;
      token = read(file, "there is no such token file; give --token-file, or set EDICT_TOKEN");
    }
    return new ApiClient(address, token, certificates == null ? null : Tls.trusting(certificates));
  }

  /** A body that holds the reason. */
  ObjectNode body() {
    return Documents.object().put("reason", reason);
  }

  void show(JsonNode answer, BiConsumer<OpsText, JsonNode> forPeople) {
    Lines out = new Lines(edict.out);
    if (format == Format.JSON) {
      out.raw(answer.toPrettyString() + "\n");
    } else if (format == Format.JSONL) {
      (answer.isArray() ? answer.valueStream() : Stream.of(answer))
          .forEach(one -> out.raw(one + "\n"));
    } else {
      forPeople.accept(new OpsText(out), answer);
    }
    out.flush();
  }

  void say(JsonNode answer, String pattern) {
    show(answer, (text, json) -> text.line(json, pattern));
  }

  /** Sends a change, and says what it did or, for a preview, what it would do. */
  void commit(String method, String path, ObjectNode body, Previewed asked, String done) {
    JsonNode answer = api().send(method, path, body.put("preview", asked.preview)).orThrow();
    if (asked.preview) {
      show(answer, OpsText::preview);
    } else {
      say(
          answer,
          done
              + (answer.path("revoked").size() > (answer.has("name") ? 1 : 0)
                  ? " Revoked: {revoked}."
                  : "")
              + (answer.has("cancelled") ? " Orders cancelled: {cancelled}." : ""));
    }
  }

  void list(JsonNode items, String ifEmpty, String... fields) {
    show(items, (text, json) -> text.table(json, ifEmpty, fields));
  }

  /** Takes names and values in turn, and leaves out the nulls. */
  static String query(@Nullable Object... namesAndValues) {
    StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
    for (int i = 0; i < namesAndValues.length; i += 2) {
      if (namesAndValues[i + 1] != null) {
        query.add(
            namesAndValues[i] + "=" + ApiClient.encode(String.valueOf(namesAndValues[i + 1])));
      }
    }
    return query.toString();
  }

  private static String read(Path file, String ifAbsent) {
    if (!Files.exists(file)) {
      throw new InputException(file.toString(), ifAbsent);
    }
    return SourceFile.read(file).text().strip();
  }
}
