package dev.edict.cli;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.input.InputException;
import dev.edict.input.SourceFile;
import dev.edict.live.ops.ApiClient;
import dev.edict.live.ops.OpsText;
import dev.edict.policy.PackFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands of {@code edict ops} that are about rule sets. */
abstract class OpsRuleCommands extends OpsRecordCommands {
  /** How a change of rules is made. */
  static final class When {
    @Option(
        names = "--now",
        description = "Allow it to alter the trade date that has begun. Needs --reason.")
    boolean now;

    @Option(names = "--preview", description = "Only say what it would do.")
    boolean preview;
  }

  @Command(
      name = "stage",
      description = "Check and compile packs, run their scenarios, and show their diff and impact.")
  int stage(
      @Parameters(
              paramLabel = "PATH",
              arity = "1..*",
              description = "Pack folders, .feature files, or folders that hold either.")
          List<Path> paths) {
    ObjectNode body = body();
    ObjectNode files = body.putObject("files");
    paths.forEach(path -> gather(path, files));
    ApiClient.Response response = api("author").send("POST", "/api/staged", body);
    show(response.status() == 422 ? response.json() : response.orThrow(), OpsText::staged);
    return response.status() == 422 ? Edict.FAILED : Edict.DONE;
  }

  @Command(
      name = "staged",
      description = "List the rule sets that wait for approval, or show one's report.")
  void staged(@Parameters(paramLabel = "DIGEST", arity = "0..1") @Nullable String digest) {
    if (digest == null) {
      list(
          api().get("/api/staged"),
          "Nothing is staged.",
          "digest",
          "packs",
          "author",
          "time",
          "effective",
          "needs_now",
          "stale",
          "reason");
    } else {
      show(api().get("/api/staged/" + ApiClient.encode(digest)), OpsText::staged);
    }
  }

  @Command(name = "approve", description = "Approve a rule set that somebody else staged.")
  void approve(
      @Parameters(paramLabel = "DIGEST", description = "At least its first 8 digits.")
          String digest,
      @Mixin When when) {
    change("/api/staged/" + ApiClient.encode(digest) + "/approve", body(), when);
  }

  @Command(name = "withdraw", description = "Withdraw a staged rule set.")
  void withdraw(@Parameters(paramLabel = "DIGEST") String digest) {
    say(
        api().send("DELETE", "/api/staged/" + ApiClient.encode(digest), body()).orThrow(),
        "Withdrew {digest}.");
  }

  @Command(name = "suspend", description = "Take one pack out of the rulebook. Needs --reason.")
  void suspend(
      @Parameters(paramLabel = "PACK", description = "Its id.") String pack, @Mixin When when) {
    change("/api/packs/" + ApiClient.encode(pack) + "/suspend", body(), when);
  }

  @Command(name = "resume", description = "Put a suspended pack back. Needs --reason.")
  void resume(
      @Parameters(paramLabel = "PACK", description = "Its id.") String pack, @Mixin When when) {
    change("/api/packs/" + ApiClient.encode(pack) + "/resume", body(), when);
  }

  @Command(
      name = "rollback",
      description = "Go back to a rule set that the venue has run. Needs --reason.")
  void rollBack(
      @Parameters(
              paramLabel = "TO",
              arity = "0..1",
              description = "A number or a digest from `history`. Default: one step further back.")
          @Nullable String to,
      @Mixin When when) {
    change("/api/rollback", body().put("to", to), when);
  }

  @Command(name = "rules", description = "What was, is or will be in force on a trade date.")
  void rules(
      @Parameters(paramLabel = "INSTRUMENT", arity = "0..1", description = "List its values too.")
          @Nullable String instrument,
      @Option(
              names = {"--date", "--as-of"},
              paramLabel = "DATE",
              description = "Default: today.")
          @Nullable LocalDate date,
      @Option(
              names = "--known",
              paramLabel = "WHEN",
              description =
                  "Answer with what was expected at this trade date's end, or at this time.")
          @Nullable String known) {
    show(
        api().get("/api/rules" + query("instrument", instrument, "date", date, "known", known)),
        OpsText::rules);
  }

  @Command(name = "history", description = "List each change of rule set.")
  void history() {
    list(
        api().get("/api/rules/history"),
        "",
        ">number",
        "time",
        "digest",
        "action",
        "subject",
        "user",
        "reason");
  }

  private void change(String path, ObjectNode body, When when) {
    JsonNode answer = api().post(path, body.put("now", when.now).put("preview", when.preview));
    show(answer, OpsText::change);
  }

  private static void gather(Path path, ObjectNode files) {
    int before = files.size();
    try (Stream<Path> all = Files.walk(path, 4, java.nio.file.FileVisitOption.FOLLOW_LINKS)) {
      Path top = PackFiles.isYaml(path) ? path.toAbsolutePath().resolveSibling("") : path;
      if (!top.equals(path) && Files.exists(path)) {
        gather(top, files);
        return;
      }
      all.filter(
              file ->
                  Files.isRegularFile(file)
                      && (PackFiles.isYaml(file)
                          ? file.equals(PackFiles.yamlIn(file.resolveSibling("")))
                          : file.getFileName()
                              .toString()
                              .matches("venue\\.yaml|[^.].*\\.(drl|feature)")))
          .sorted()
          .map(SourceFile::read)
          .forEach(file -> files.put(file.name(), file.text()));
    } catch (IOException e) {
      throw InputException.unreadable(path.toString(), e);
    } catch (UncheckedIOException e) {
      throw InputException.unreadable(path.toString(), requireNonNull(e.getCause()));
    }
    if (files.size() == before && PackFiles.yamlIn(path) == null) {
      throw new InputException(path.toString(), "there is no pack.yaml or .feature file here");
    }
  }
}
