package dev.edict.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows docs/authoring.md in a copy of the project, as a reader would. */
class TutorialTest {
  private static final Pattern STEP =
      Pattern.compile(
          "(?:Write|Replace) `(?<file>\\S+)`:\n\n```\\w+\n(?<content>.*?)```"
              + "|Change `(?<from>[^`]+)` to `(?<to>[^`]+)` in\\s`(?<edited>\\S+)`"
              + "|```console\n(?<session>.*?)```",
          Pattern.DOTALL);

  private static final Pattern PROGRESS =
      Pattern.compile(".+: [\\d,]+ of [\\d,]+|(\\d+) of \\1 differences shown by example");

  @TempDir Path installation;
  @TempDir Path home;
  private int commands;

  @AfterEach
  void leaveTheCopy() {
    System.clearProperty("edict.home");
  }

  @Test
  void everyCommandGivesWhatThePageShows() throws IOException {
    Drafts.copy("policies", installation);
    Drafts.copy("examples", installation);
    System.setProperty("edict.home", installation.toString());
    Map<Path, FileTime> installed = installed();
    String page = Files.readString(Path.of("docs/authoring.md"));
    for (Matcher step = STEP.matcher(page); step.find(); ) {
      if (step.group("file") != null) {
        Path file = home.resolve(step.group("file"));
        Files.createDirectories(file.getParent());
        Files.writeString(file, step.group("content"));
      } else if (step.group("edited") != null) {
        Drafts.edit(home.resolve(step.group("edited")), step.group("from"), step.group("to"));
      } else {
        for (String machine : step.group("session").substring(2).split("(?m)^\\$ ", -1)) {
          int end = machine.indexOf('\n');
          run(machine.substring(0, end), machine.substring(end + 1));
        }
      }
    }
    assertThat(commands).isEqualTo(page.lines().filter(line -> line.startsWith("$ ")).count());
    assertThat(home.resolve("drafts/impact.html")).content().contains("<svg", ">18.45<");
    assertThat(installed()).isEqualTo(installed);
  }

  private Map<Path, FileTime> installed() throws IOException {
    Map<Path, FileTime> changed = new HashMap<>();
    try (Stream<Path> files = Files.walk(installation)) {
      for (Path file : files.toList()) {
        changed.put(file, Files.getLastModifiedTime(file));
      }
    }
    return changed;
  }

  private static void copy(Path from, Path to) throws IOException {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.toList()) {
        Files.copy(file, to.resolve(from.relativize(file)));
      }
    }
  }

  @Test
  void theRuleInThePackGuideIsSound() throws IOException {
    Matcher rule =
        Pattern.compile("```drl\n(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(Path.of("docs/packs.md")));
    assertThat(rule.find()).isTrue();
    String orders =
        """
        time,action,id,instrument,side,quantity,price
        2026-01-05T10:00:00,new,A,SBH26,sell,5,26.50
        2026-01-05T10:00:01,new,B,SBH26,buy,1,26.60
        2026-01-05T10:00:02,new,C,SBH26,buy,1,26.61
        """;
    Run run =
        Run.withInput(
            orders,
            "replay",
            "-",
            "--pack",
            Drafts.pack(home, "guide", "rules: [rules.drl]", rule.group(1)));
    assertThat(run.out().lines().filter(line -> line.contains("through-the-market")))
        .singleElement()
        .asString()
        .contains("rejected   C");
  }

  private void run(String command, String shown) throws IOException {
    commands++;
    List<String> words =
        Stream.of(command.split(" ", -1))
            .map(
                word ->
                    word.matches("(drafts|policies)(/.*)?")
                        ? home.resolve(word).toString()
                        : word.replace("$EDICT", installation.toString()))
            .toList();
    if (words.get(0).equals("mv")) {
      Files.move(Path.of(words.get(1)), Path.of(words.get(2)));
      return;
    }
    if (words.get(0).equals("cp")) {
      copy(Path.of(words.get(words.size() - 2)), Path.of(words.get(words.size() - 1)));
      return;
    }
    assertThat(words.get(0)).isEqualTo("edict");
    int redirect = words.indexOf(">");
    Run run =
        Run.edict(words.subList(1, redirect < 0 ? words.size() : redirect).toArray(String[]::new));
    assertThat(run.err().lines()).as(command).allMatch(PROGRESS.asMatchPredicate());
    if (redirect >= 0) {
      Files.writeString(Path.of(words.get(redirect + 1)), run.out());
      return;
    }
    String pattern =
        Stream.of(shown.replace("...\n", "...").split("\\.\\.\\.", -1))
            .map(Pattern::quote)
            .collect(joining(".*?"));
    assertThat(run.out().replace(home + "/", ""))
        .as(command)
        .matches(Pattern.compile(pattern, Pattern.DOTALL));
  }
}
