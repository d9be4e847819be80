package dev.edict.live.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.live.access.Grants;
import dev.edict.live.access.Role;
import dev.edict.live.log.Command;
import dev.edict.live.log.Documents;
import dev.edict.live.node.Node;
import dev.edict.live.ops.ParticipantChanges;
import dev.edict.live.ops.Secrets;
import java.io.IOException;
import java.util.Map;
import java.util.stream.Collectors;

/** Users, FIX logins and participants. Operators change them, and compliance can read them. */
final class AccessRoutes {
  private final Node node;
  private final ParticipantChanges participants;

  AccessRoutes(Node node) {
    this.node = node;
    participants = new ParticipantChanges(node);
  }

  void addTo(Routes routes) {
    addUsers(routes);
    addLogins(routes);
    addGrants(routes);
    addParticipants(routes);
  }

  private void addUsers(Routes routes) {
    read(routes.get("/api/users", "The users, each with those who made it or issued its token."))
        .gives("Session[]")
        .handle(
            call ->
                node.read(
                    machine ->
                        Documents.array(
                            machine.access().users(),
                            user ->
                                user.json()
                                    .set(
                                        "issued_by",
                                        Documents.strings(
                                            machine.access().issuers().behind(user.name()))))));
    change(
            routes.post("/api/users", "Add a user. Its token is in this answer, and nowhere else."),
            "add-user")
        .needs("name", "string", "For a trader, its name among the participants.")
        .needs("roles", "array", "Any of `author`, `operator`, `trader` and `compliance`.")
        .handle(
            call ->
                issue(
                    call,
                    "token",
                    call.command(
                        Command.Kind.ADD_USER, "name", call.text("name"), "roles", roles(call))));
    change(
            routes.post("/api/users/{name}/token", "Give a user a new token, and end the old one."),
            "new-token")
        .previewed()
        .handle(
            call ->
                issue(
                    call,
                    "token",
                    call.command(Command.Kind.NEW_TOKEN, "name", call.path("name"))));
    change(
            routes.delete(
                "/api/users/{name}", "Revoke a user and its FIX logins, and cancel its orders."),
            "revoke-user")
        .previewed()
        .handle(
            call ->
                call.commit(
                    node, call.command(Command.Kind.REVOKE_USER, "name", call.path("name"))));
  }

  private void addLogins(Routes routes) {
    read(routes.get("/api/logins", "The FIX logins, each with the node that it is logged on to."))
        .handle(call -> logins());
    change(
            routes.post(
                "/api/logins",
                "Add a FIX login. Its password is in this answer, and nowhere else."),
            "add-login")
        .needs("name", "string", "Its SenderCompID.")
        .field(
            "trader",
            "string",
            "Its usual trader, whose company is its firm; its own name unless given.")
        .handle(
            call -> {
              String trader =
                  call.text("trader").isEmpty() ? call.text("name") : call.text("trader");
              return issue(
                  call,
                  "password",
                  call.command(
                      Command.Kind.ADD_LOGIN, "name", call.text("name"), "trader", trader));
            });
    change(
            routes.delete(
                "/api/logins/{name}", "Revoke a FIX login, cancel its orders and disconnect it."),
            "revoke-login")
        .previewed()
        .handle(
            call ->
                call.commit(
                    node, call.command(Command.Kind.REVOKE_LOGIN, "name", call.path("name"))));
  }

  private void addGrants(Routes routes) {
    read(routes.get(
            "/api/grants",
            "Whether a grant takes two operators, and the grants that wait for a second."))
        .handle(
            call ->
                node.read(
                    machine -> {
                      Grants grants = machine.access().grants();
                      return Documents.object()
                          .put("two_operators", grants.takeTwoOperators())
                          .set("waiting", Documents.array(grants.waiting(), Grants.Grant::json));
                    }));
    change(
            routes.post(
                "/api/two-operators",
                "Make each new user, token and login wait for a second operator. Switching that off waits too."),
            "two-operators")
        .needs("on", "boolean", "Whether it should.")
        .handle(call -> node.call(call.command(Command.Kind.TWO_OPERATORS, "on", call.flag("on"))));
    change(
            routes.post(
                "/api/grants/{number}/confirm", "Confirm a grant that another operator asked for."),
            "confirm-grant")
        .previewed()
        .handle(
            call ->
                call.commit(
                    node,
                    call.command(Command.Kind.CONFIRM_GRANT, "grant", call.pathNumber("number"))));
    change(routes.delete("/api/grants/{number}", "Drop a grant that waits."), "drop-grant")
        .handle(
            call ->
                node.call(
                    call.command(Command.Kind.DROP_GRANT, "grant", call.pathNumber("number"))));
  }

  private void addParticipants(Routes routes) {
    read(routes.get("/api/participants", "The companies, traders and accounts."))
        .handle(call -> participants.all());
    change(
            routes.post(
                "/api/participants",
                "Add companies, traders and accounts, or change the settings that are named."),
            "set-participants")
        .largeBody()
        .previewed()
        .needs(
            "yaml",
            "string",
            "The text of a participants file. A setting with no value is removed.")
        .field("replace", "boolean", "Each entry stands in for the whole of any of its name.")
        .handle(
            call ->
                call.commit(
                    node,
                    participants.adding(
                        call.user().name(),
                        call.body().path("yaml").asText(),
                        call.flag("replace"),
                        call.text("reason"))));
    change(
            routes.delete(
                "/api/participants/{section}/{name}",
                "Remove one of the `companies`, `traders` or `accounts`."),
            "set-participants")
        .previewed()
        .handle(
            call ->
                call.commit(
                    node,
                    participants.removing(
                        call.user().name(),
                        call.path("section"),
                        call.path("name"),
                        call.text("reason"))));
  }

  private static Route read(Route route) {
    return route.roles(Role.OPERATOR, Role.COMPLIANCE);
  }

  private static Route change(Route route, String action) {
    return route.roles(Role.OPERATOR).audited(action);
  }

  private static String roles(Call call) {
    JsonNode roles = call.body().path("roles");
    String given =
        roles.isArray()
            ? roles.valueStream().map(JsonNode::asText).collect(Collectors.joining(","))
            : roles.asText();
    return Role.join(Role.parse(given));
  }

  private JsonNode issue(Call call, String secretName, Command command) throws IOException {
    String secret = Secrets.fresh();
    command.fields().put("hash", Secrets.hash(secret));
    ObjectNode made = (ObjectNode) call.commit(node, command);
    return call.flag("preview") ? made : made.put(secretName, secret);
  }

  private JsonNode logins() {
    return node.read(
        machine -> {
          Map<String, Integer> nodes = machine.fix().loggedOn();
          return Documents.array(
              machine.access().logins(),
              login -> login.json().put("node", nodes.get(login.name())));
        });
  }
}
