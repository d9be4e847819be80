package dev.edict.live.http;

import com.fasterxml.jackson.databind.JsonNode;
import dev.edict.live.access.Role;
import io.javalin.http.HandlerType;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One route. What is declared here is both enforced and published. */
public final class Route {
  /** Answers a call. */
  public interface Handler {
    /** Returns the JSON to send, or null if it has written the response itself. */
    @Nullable JsonNode handle(Call call) throws Exception;
  }

  /** A query parameter or a field of the body. {@code type} is a type of JSON Schema. */
  record Input(String type, boolean required, String description) {}

  static final int BODY_BYTES = 16 << 10;
  static final int LARGE_BODY_BYTES = 2 << 20;

  final HandlerType method;
  final String path;
  final String summary;
  final Map<String, Input> queries = new LinkedHashMap<>();
  final Map<String, Input> fields = new LinkedHashMap<>();
  final Set<Role> roles = EnumSet.noneOf(Role.class);
  boolean open;
  boolean anyTime;
  int mostBytes = BODY_BYTES;
  String mediaType = "application/json";
  String schema = "";
  String action = "";
  private Supplier<Map<String, String>> moreFields = Map::of;
  Handler handler = call -> null;

  Route(HandlerType method, String path, String summary) {
    this.method = method;
    this.path = path;
    this.summary = summary;
  }

  /** The caller needs one of these. With none given, any user may call. */
  public Route roles(Role... allowed) {
    roles.addAll(List.of(allowed));
    return this;
  }

  /** Needs no sign-in. */
  public Route open() {
    open = true;
    return anyTime();
  }

  /** Answers even while the node has no majority, or is catching up. */
  public Route anyTime() {
    anyTime = true;
    return this;
  }

  /** Takes a body of 2 MB, in place of 16 KB. */
  public Route largeBody() {
    mostBytes = LARGE_BODY_BYTES;
    return this;
  }

  public Route query(String name, String description) {
    queries.put(name, new Input("string", false, description));
    return this;
  }

  /** The body is a JSON object, and may hold only the fields that are declared. */
  public Route field(String name, String type, String description) {
    fields.put(name, new Input(type, false, description));
    return this;
  }

  public Route needs(String name, String type, String description) {
    fields.put(name, new Input(type, true, description));
    return this;
  }

  /**
   * It changes the venue, and a refusal of it is audited under this word. The body takes a {@code
   * reason}.
   */
  public Route audited(String word) {
    action = word;
    fields.putIfAbsent("reason", new Input("string", false, "For the audit trail."));
    return this;
  }

  /** The body takes {@code preview}, which {@link Call#commit} honours. */
  public Route previewed() {
    return field("preview", "boolean", "Only say what it would do, and which orders it `cancels`.");
  }

  /** The body may also hold these, which can change while the venue runs: descriptions by name. */
  Route moreFields(Supplier<Map<String, String>> declared) {
    moreFields = declared;
    return this;
  }

  /** All that the body may hold just now. */
  Map<String, Input> inputs() {
    Map<String, Input> all = new LinkedHashMap<>(fields);
    moreFields
        .get()
        .forEach((name, description) -> all.putIfAbsent(name, new Input("", false, description)));
    return all;
  }

  /** For an answer that is not JSON. */
  public Route produces(String type) {
    mediaType = type;
    return this;
  }

  /** Names the answer's schema in {@code openapi-base.json}; {@code []} after it makes an array. */
  Route gives(String name) {
    schema = name;
    return this;
  }

  public void handle(Handler given) {
    handler = given;
  }
}
