package dev.edict.live.http;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.edict.input.Nearest;
import dev.edict.input.Printable;
import dev.edict.live.access.User;
import dev.edict.live.log.Command;
import dev.edict.live.log.Documents;
import dev.edict.live.log.Refused;
import dev.edict.live.node.Node;
import dev.edict.live.ops.Preview;
import dev.edict.live.ops.RuleQueries;
import io.javalin.http.Context;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One request that has passed sign-in and its route's limits. Bad input throws {@link Refused}. */
public final class Call {
  private static final int LONGEST_TEXT = 500;

  private final Context context;
  private final @Nullable User user;
  private final JsonNode body;

  /** Set by a handler that turns the call down, and yet answers in its usual form. */
  @Nullable HttpRefusal refusal;

  Call(Context context, Route route, @Nullable User user) throws IOException {
    this.context = context;
    this.user = user;
    if (!route.open) {
      only(context.queryParamMap().keySet(), route.queries.keySet(), "query parameter");
    }
    body = route.fields.isEmpty() ? Documents.object() : read(context, route);
  }

  public Context context() {
    return context;
  }

  /** Not for an open route. */
  public User user() {
    return requireNonNull(user);
  }

  public String path(String name) {
    return context.pathParam(name);
  }

  public long pathNumber(String name) {
    if (!path(name).matches("\\d{1,18}")) {
      throw Refused.bad("bad-value", "`" + name + "` is a whole number");
    }
    return Long.parseLong(path(name));
  }

  /** Empty if it is absent. */
  public String query(String name) {
    return requireNonNullElse(context.queryParam(name), "").strip();
  }

  /** A whole number from 0 to {@code most}. */
  public long queryNumber(String name, long usual, long most) {
    String text = query(name);
    if (text.isEmpty()) {
      return usual;
    }
    if (!text.matches("\\d{1,18}") || Long.parseLong(text) > most) {
      throw Refused.bad("bad-value", "`" + name + "` is a whole number from 0 to " + most);
    }
    return Long.parseLong(text);
  }

  public LocalDate queryDate(String name, LocalDate usual) {
    return query(name).isEmpty() ? usual : RuleQueries.date(name, query(name));
  }

  public JsonNode body() {
    return body;
  }

  /** A field of the body that holds one short line: text, a number or a flag. Empty if absent. */
  public String text(String name) {
    JsonNode value = body.path(name);
    if (value.isContainerNode()
        || (value.isBigDecimal() && Math.abs(value.decimalValue().scale()) > LONGEST_TEXT)) {
      throw Refused.bad("bad-value", "`" + name + "` takes text or a plain number");
    }
    String text =
        value.isBigDecimal()
            ? value.decimalValue().toPlainString()
            : value.isNull() ? "" : value.asText().strip();
    if (text.length() > LONGEST_TEXT
        || !Printable.of(text).equals(text)
        || !StandardCharsets.UTF_8.newEncoder().canEncode(text)) {
      throw Refused.bad(
          "bad-value",
          "`" + name + "` takes one line of at most " + LONGEST_TEXT + " printable characters");
    }
    return java.text.Normalizer.normalize(text, java.text.Normalizer.Form.NFC);
  }

  public boolean flag(String name) {
    String text = text(name);
    if (!text.isEmpty() && !text.equals("true") && !text.equals("false")) {
      throw Refused.bad("bad-value", "`" + name + "` is true or false");
    }
    return text.equals("true");
  }

  /** Runs a command, or only foresees it if the body asks for a preview. */
  public JsonNode commit(Node node, Command command) throws IOException {
    return flag("preview") ? Preview.ofCommand(node, command) : node.call(command);
  }

  /** A command in the caller's name, with the body's reason and these names and values. */
  public Command command(Command.Kind kind, Object... namesAndValues) {
    Command command = Command.of(kind, user().name(), namesAndValues);
    command.fields().put("reason", text("reason"));
    return command;
  }

  private static JsonNode read(Context context, Route route) throws IOException {
    byte[] bytes =
        context.req().getContentLengthLong() > route.mostBytes
            ? null
            : context.bodyInputStream().readNBytes(route.mostBytes + 1);
    if (bytes == null || bytes.length > route.mostBytes) {
      throw new HttpRefusal(
          413,
          "too-large",
          "the body is larger than this route's limit of " + route.mostBytes + " bytes");
    }
    String text;
    try {
      text = StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      throw Refused.bad("bad-json", "the body is not UTF-8 text");
    }
    JsonNode json = text.isBlank() ? Documents.object() : Documents.parse(text);
    if (!json.isObject()) {
      throw Refused.bad("bad-json", "the body must be one JSON object");
    }
    List<String> given = json.properties().stream().map(Map.Entry::getKey).toList();
    if (!route.fields.keySet().containsAll(given)) {
      only(given, route.inputs().keySet(), "field");
    }
    route.fields.forEach(
        (name, input) -> {
          if (input.required() && !json.hasNonNull(name)) {
            throw Refused.bad("missing-value", "the body needs the field `" + name + "`");
          }
        });
    return json;
  }

  private static void only(Collection<String> given, Set<String> known, String what) {
    for (String name : given) {
      if (!known.contains(name)) {
        String shown = name.substring(0, Math.min(name.length(), 60));
        String advice = known.isEmpty() ? "this route takes none" : Nearest.advice(shown, known);
        throw Refused.bad(
            "unknown-key",
            "unknown " + what + " `" + shown + "`" + (advice.isEmpty() ? "" : "; " + advice));
      }
    }
  }
}
