package dev.edict.live.http;

import com.fasterxml.jackson.databind.JsonNode;
import dev.edict.live.access.Role;
import dev.edict.live.access.User;
import dev.edict.live.log.Documents;
import dev.edict.live.node.Node;
import dev.edict.live.ops.RefusedAttempts;
import io.javalin.http.Context;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the refusals that belong in the audit trail: a wrong token, anything forbidden, and any
 * change to the venue that was turned down. A trader's refused order is an event, and is not here.
 */
final class RefusedCalls {
  private static final List<String> TELLING =
      List.of(
          "action",
          "name",
          "roles",
          "instrument",
          "id",
          "trade_id",
          "trader",
          "account",
          "phase",
          "price",
          "to");

  private final RefusedAttempts attempts;

  RefusedCalls(Node node) {
    attempts = new RefusedAttempts(node);
  }

  /** Returns once the trail has it. {@code call} is null if its body was never read. */
  void note(
      Route route, Context context, @Nullable User user, @Nullable Call call, HttpRefusal refusal) {
    JsonNode body = call == null ? Documents.object() : call.body();
    boolean change =
        !route.action.isEmpty()
            && !body.path("preview").asBoolean()
            && user != null
            && (user.is(Role.OPERATOR) || !route.action.equals(TradingRoutes.REQUEST));
    boolean wanted =
        switch (refusal.status) {
          case 401 -> context.header("Authorization") != null;
          case 403 -> true;
          case 429, 500, 503 -> false;
          default -> change;
        };
    if (wanted) {
      String subject =
          Stream.concat(
                  Stream.of(route.method + " " + context.path()),
                  TELLING.stream()
                      .filter(body::hasNonNull)
                      .map(
                          name ->
                              name
                                  + "="
                                  + (body.get(name).isValueNode()
                                      ? body.get(name).asText()
                                      : body.get(name).toString())))
              .collect(Collectors.joining(" "));
      attempts
          .note(
              new RefusedAttempts.Attempt(
                  user == null ? RefusedAttempts.STRANGER : user.name(),
                  user == null ? "sign-in" : route.action.isEmpty() ? "call" : route.action,
                  user == null ? subject + " from " + context.ip() : subject,
                  body.path("reason").asText(),
                  refusal.code,
                  String.valueOf(refusal.getMessage())))
          .join();
    }
  }
}
