package dev.edict.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.core.EnumNames;
import dev.edict.live.access.KillSwitches;
import dev.edict.live.ops.ApiClient;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands of {@code edict ops} for kill switches, FIX sessions and drop copies. */
abstract class OpsMemberCommands extends OpsAccessCommands {
  static final class Copied {
    @Option(names = "--firm", paramLabel = "NAME", description = "Copy this firm's reports.")
    @Nullable String firm;

    @Option(
        names = "--clearing-member",
        paramLabel = "NAME",
        description = "Copy those of every firm that this member clears.")
    @Nullable String member;
  }

  static final class WhichSession {
    @Parameters(paramLabel = "LOGIN")
    String login = "";

    @Option(
        names = "--fix",
        paramLabel = "VERSION",
        description = "4.2 or 4.4, if the login has used both or neither.")
    String version = "";

    String path(String action) {
      return "/api/fix/sessions/" + ApiClient.encode(login) + "/" + action;
    }
  }

  @Command(
      name = "kill",
      description = "Cancel a firm's or a trader's orders, and refuse new ones until `lift-kill`.")
  void kill(
      @Parameters(paramLabel = "KIND", description = "firm or trader.") KillSwitches.Scope scope,
      @Parameters(paramLabel = "NAME") String name,
      @Mixin Previewed asked) {
    if (asked.preview) {
      commit("POST", killSwitch(scope, name), body(), asked, "");
      return;
    }
    JsonNode answer = api().post(killSwitch(scope, name), body());
    say(
        answer,
        "Stopped the {scope} {name}. Orders cancelled: {cancelled}."
            + (answer.path("held").asInt() > 0 ? " Cancels that a rule is holding: {held}." : "")
            + (answer.path("left").asInt() > 0
                ? " Orders that cannot be cancelled now: {left}."
                : ""));
  }

  @Command(name = "lift-kill", description = "Let a firm or a trader that was stopped trade again.")
  void liftKill(
      @Parameters(paramLabel = "KIND", description = "firm or trader.") KillSwitches.Scope scope,
      @Parameters(paramLabel = "NAME") String name) {
    JsonNode answer = api().send("DELETE", killSwitch(scope, name), body()).orThrow();
    say(
        answer,
        "Lifted the switch on the {scope} {name}."
            + (answer.path("still_stopped").asBoolean() ? " Another switch still stops it." : ""));
  }

  @Command(name = "kills", description = "List the kill switches that stand.")
  void kills() {
    list(
        api().get("/api/kill-switches"),
        "No kill switch stands.",
        "scope",
        "name",
        "by",
        "user",
        "time",
        "reason");
  }

  @Command(name = "sessions", description = "List the FIX sessions, with their states and numbers.")
  void sessions() {
    list(
        api().get("/api/fix/sessions"),
        "There is no FIX login.",
        "login",
        "firm",
        "kind",
        "version",
        "state",
        "since",
        ">node",
        ">next_in",
        ">next_out",
        ">owed");
  }

  @Command(
      name = "set-session",
      description = "Set the sequence numbers of a FIX session that is not logged on.")
  void setSession(
      @Mixin WhichSession session,
      @Option(
              names = "--next-in",
              paramLabel = "N",
              description = "The next that the venue expects.")
          @Nullable Long nextIn,
      @Option(
              names = "--next-out",
              paramLabel = "N",
              description = "The next that it sends. Reports that are owed come first.")
          @Nullable Long nextOut) {
    ObjectNode body = body().put("version", session.version);
    say(
        api().post(session.path("numbers"), body.put("next_in", nextIn).put("next_out", nextOut)),
        "{login} in {version}: next in {next_in}, next out {next_out}. Reports owed: {owed}.");
  }

  @Command(name = "disconnect", description = "Log a FIX session out. Its client may log on again.")
  void disconnect(@Mixin WhichSession session, @Mixin Previewed asked) {
    ObjectNode body = body().put("version", session.version);
    commit("POST", session.path("disconnect"), body, asked, "Disconnected {login}.");
  }

  @Command(
      name = "add-drop-copy",
      description =
          "Add a read-only FIX login that gets copies of reports, and print its password.")
  void addDropCopy(
      @Parameters(paramLabel = "NAME", description = "Its SenderCompID.") String name,
      @ArgGroup(multiplicity = "1") Copied copied) {
    ObjectNode body =
        body().put("name", name).put("firm", copied.firm).put("clearing_member", copied.member);
    issued(api().post("/api/drop-copies", body), "{password}");
  }

  private static String killSwitch(KillSwitches.Scope scope, String name) {
    return "/api/kill-switches/" + EnumNames.of(scope) + "/" + ApiClient.encode(name);
  }
}
