package dev.edict.live.http;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.live.access.User;
import dev.edict.live.log.Documents;
import dev.edict.live.node.Node;
import dev.edict.live.ops.Secrets;
import io.javalin.http.Context;
import io.javalin.http.Cookie;
import io.javalin.http.HandlerType;
import io.javalin.http.SameSite;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Knows a caller by its bearer token, or by a browser's cookie. A cookie stands for the token that
 * it was given for, so it ends when that is revoked. It is known only to the node that set it.
 */
final class SignIn {
  static final String CSRF_HEADER = "X-CSRF-Token";

  private static final Duration LIFETIME = Duration.ofHours(12);
  private static final int MOST_FOR_A_USER = 50;

  private record Visit(String tokenHash, String csrfToken, Instant ends) {}

  private final Node node;
  private final Map<String, Visit> visits = new LinkedHashMap<>();

  SignIn(Node node) {
    this.node = node;
  }

  void addTo(Routes routes) {
    routes
        .post("/api/session", "Trade a bearer token for the console's cookie and a CSRF token.")
        .anyTime()
        .gives("Session")
        .handle(this::begin);
    routes
        .get("/api/session", "Who the caller is and, for a cookie, its CSRF token.")
        .anyTime()
        .gives("Session")
        .handle(call -> describe(call.user(), visit(call.context())));
    routes.delete("/api/session", "Sign out.").anyTime().handle(this::end);
  }

  /** The hash of the token that the caller holds. Throws if it shows none. */
  String credential(Context context) {
    String header = context.header("Authorization");
    if (header != null && header.regionMatches(true, 0, "Bearer ", 0, 7)) {
      return Secrets.hash(header.substring(7).strip());
    }
    Visit visit = visit(context);
    if (visit == null) {
      throw new HttpRefusal(401, "unauthorized", "sign in: send `Authorization: Bearer TOKEN`");
    }
    String shown = requireNonNullElse(context.header(CSRF_HEADER), "");
    if (!context.method().equals(HandlerType.GET)
        && !MessageDigest.isEqual(
            shown.getBytes(StandardCharsets.UTF_8),
            visit.csrfToken.getBytes(StandardCharsets.UTF_8))) {
      throw new HttpRefusal(
          403, "bad-csrf-token", "with a cookie, send the session's " + CSRF_HEADER + " too");
    }
    return visit.tokenHash;
  }

  @Nullable User user(String tokenHash) {
    return node.read(machine -> machine.access().withTokenHash(tokenHash));
  }

  private synchronized ObjectNode begin(Call call) {
    String tokenHash = call.user().tokenHash();
    visits.values().removeIf(visit -> visit.ends.isBefore(Instant.now()));
    List<Visit> own =
        visits.values().stream().filter(visit -> visit.tokenHash.equals(tokenHash)).toList();
    if (own.size() >= MOST_FOR_A_USER) {
      visits.values().remove(own.get(0));
    }
    String id = Secrets.fresh();
    Visit visit = new Visit(tokenHash, Secrets.fresh(), Instant.now().plus(LIFETIME));
    visits.put(Secrets.hash(id), visit);
    setCookie(call.context(), id, (int) LIFETIME.toSeconds());
    return describe(call.user(), visit);
  }

  private synchronized ObjectNode end(Call call) {
    visits.remove(key(call.context()));
    setCookie(call.context(), "", 0);
    return Documents.object();
  }

  private synchronized @Nullable Visit visit(Context context) {
    Visit visit = visits.get(key(context));
    return visit == null || visit.ends.isBefore(Instant.now()) ? null : visit;
  }

  private static ObjectNode describe(User user, @Nullable Visit visit) {
    return visit == null ? user.json() : user.json().put("csrf_token", visit.csrfToken);
  }

  private static String key(Context context) {
    return Secrets.hash(requireNonNullElse(context.cookie(cookieName(context)), ""));
  }

  private static void setCookie(Context context, String value, int seconds) {
    context.cookie(
        new Cookie(
            cookieName(context),
            value,
            "/",
            seconds,
            context.req().isSecure(),
            true,
            null,
            SameSite.STRICT));
  }

  /** Browsers share cookies between ports, and several nodes can share a host. */
  private static String cookieName(Context context) {
    return "edict-" + context.req().getLocalPort();
  }
}
