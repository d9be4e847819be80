package dev.edict.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.edict.drl.values.FieldDeclaration;
import dev.edict.input.Scalars;
import dev.edict.input.SourceFile;
import dev.edict.live.log.Documents;
import dev.edict.live.ops.ApiClient;
import dev.edict.live.ops.ParticipantChanges;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands of {@code edict ops} that are about users, logins and participants. */
abstract class OpsAccessCommands extends OpsRuleCommands {
  enum Participant {
    COMPANY,
    TRADER,
    ACCOUNT
  }

  enum Mode {
    ON,
    OFF
  }

  @Command(name = "users", description = "List the users.")
  void users() {
    list(api().get("/api/users"), "", "name", "roles", "firm", "issued_by");
  }

  @Command(name = "add-user", description = "Add a user, and print its token.")
  void addUser(
      @Parameters(paramLabel = "NAME") String name,
      @Option(
              names = "--role",
              paramLabel = "ROLE",
              required = true,
              split = ",",
              description = "author, operator, trader or compliance. Repeatable.")
          List<String> roles) {
    issued(
        api().post("/api/users", body().put("name", name).set("roles", Documents.strings(roles))),
        "{token}");
  }

  @Command(
      name = "new-token",
      description = "Give a user a new token, end the old one, and print the new.")
  void newToken(@Parameters(paramLabel = "NAME") String name, @Mixin Previewed asked) {
    String path = "/api/users/" + ApiClient.encode(name) + "/token";
    if (asked.preview) {
      commit("POST", path, body(), asked, "");
    } else {
      issued(api().post(path, body()), "{token}");
    }
  }

  @Command(
      name = "revoke-user",
      description = "Revoke a user and its FIX logins, and cancel its orders.")
  void revokeUser(@Parameters(paramLabel = "NAME") String name, @Mixin Previewed asked) {
    commit("DELETE", "/api/users/" + ApiClient.encode(name), body(), asked, "Revoked {name}.");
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
    issued(api().post("/api/logins", body().put("name", name).put("trader", trader)), "{password}");
  }

  @Command(
      name = "revoke-login",
      description = "Revoke a FIX login, cancel its orders and disconnect it.")
  void revokeLogin(@Parameters(paramLabel = "NAME") String name, @Mixin Previewed asked) {
    commit("DELETE", "/api/logins/" + ApiClient.encode(name), body(), asked, "Revoked {name}.");
  }

  @Command(
      name = "two-operators",
      description = "Make each new user, token and login wait for a second operator, or stop that.")
  void twoOperators(@Parameters(paramLabel = "on|off") Mode mode) {
    JsonNode answer = api().post("/api/two-operators", body().put("on", mode == Mode.ON));
    say(
        answer,
        answer.has("grant")
            ? "Another operator confirms that with: edict ops confirm-grant {grant}"
            : "A grant now takes two operators.");
  }

  @Command(name = "grants", description = "List the grants that wait for a second operator.")
  void grants() {
    show(
        api().get("/api/grants"),
        (text, json) ->
            text.table(
                json.path("waiting"),
                json.path("two_operators").asBoolean()
                    ? "No grant waits."
                    : "A grant takes one operator, so none waits.",
                ">grant",
                "time",
                "asked_by",
                "subject",
                "reason"));
  }

  @Command(name = "confirm-grant", description = "Confirm a grant that another operator asked for.")
  void confirmGrant(@Parameters(paramLabel = "NUMBER") long number, @Mixin Previewed asked) {
    commit("POST", "/api/grants/" + number + "/confirm", body(), asked, "Confirmed {subject}.");
  }

  @Command(name = "drop-grant", description = "Drop a grant that waits.")
  void dropGrant(@Parameters(paramLabel = "NUMBER") long number) {
    say(api().send("DELETE", "/api/grants/" + number, body()).orThrow(), "Dropped {subject}.");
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
      description = "Add the entries of a participants file, or change the settings that it names.")
  void addParticipants(
      @Parameters(paramLabel = "FILE") Path file,
      @Option(
              names = "--replace",
              description = "Each entry stands in for the whole of any of its name.")
          boolean replace,
      @Mixin Previewed asked) {
    SourceFile source = SourceFile.read(file);
    Map<String, FieldDeclaration.Holder> declared = new HashMap<>();
    for (JsonNode field : api().get("/api/rules/fields")) {
      declared.put(
          field.path("name").asText(),
          Scalars.word(FieldDeclaration.Holder.class, field.path("on").asText()));
    }
    commit(
        "POST",
        "/api/participants",
        body().put("yaml", ParticipantChanges.yaml(source, declared)).put("replace", replace),
        asked,
        "Done: {change}.");
  }

  @Command(
      name = "revoke-participant",
      description = "Remove a participant. A trader loses its orders, its user and its logins.")
  void revokeParticipant(
      @Parameters(paramLabel = "KIND", description = "company, trader or account.")
          Participant kind,
      @Parameters(paramLabel = "NAME") String name,
      @Mixin Previewed asked) {
    commit(
        "DELETE",
        "/api/participants/"
            + ParticipantChanges.SECTIONS.get(kind.ordinal())
            + "/"
            + ApiClient.encode(name),
        body(),
        asked,
        "Done: {change}.");
  }

  /** Standard output gets the secret alone, so that it can go straight to a file. */
  void issued(JsonNode answer, String secret) {
    say(answer, secret);
    if (answer.has("grant")) {
      edict.err.println(
          "It works once another operator has run: edict ops confirm-grant " + answer.get("grant"));
    }
  }
}
