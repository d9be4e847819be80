package dev.edict.cli;

import dev.edict.input.InputException;
import dev.edict.input.Problem;
import dev.edict.input.Problems;
import dev.edict.policy.Change;
import dev.edict.policy.RuleFiles;
import dev.edict.tools.check.Check;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Does something again each time that a pack or a scenario under some paths is saved. */
final class Watch {
  private static final long LOOK_EVERY_MS = 25;
  private static final Pattern WATCHED = Pattern.compile("(?i)[^.].*\\.(ya?ml|drl|feature|csv)");

  private Watch() {}

  /** Runs until its thread is interrupted. Bad input is reported, and the watch goes on. */
  static void run(List<Path> paths, Edict edict, Runnable pass) {
    Map<Path, String> seen = null;
    try {
      while (true) {
        Map<Path, String> now = stamps(paths);
        if (now.equals(seen)) {
          Thread.sleep(LOOK_EVERY_MS);
          continue;
        }
        seen = now;
        long startNs = System.nanoTime();
        try {
          pass.run();
        } catch (InputException e) {
          e.problems().forEach(problem -> edict.err.println(problem.render()));
        }
        edict.err.println(
            "took "
                + TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - startNs)
                + " ms; watching for a save (Ctrl-C ends)");
        edict.err.flush();
      }
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }

  /**
   * The warnings about some drafts, each beside the rules in force. Throws if there is an error.
   */
  static List<Problem> check(RuleOptions rules, List<Path> drafts) {
    RuleFiles files = rules.files();
    List<Path> added =
        drafts.stream()
            .filter(
                one ->
                    rules.packs.stream()
                        .noneMatch(pack -> pack.toAbsolutePath().normalize().equals(one)))
            .toList();
    Problems problems = new Problems();
    if (added.isEmpty()) {
      Check.run(files, problems, change -> change.isDraft() || rules.packs.isEmpty());
    }
    added.forEach(draft -> Check.run(files.withDrafts(List.of(draft)), problems, Change::isDraft));
    problems.throwIfErrors();
    return problems.all();
  }

  /** Looking works on every file system, and however an editor replaces a file. */
  private static Map<Path, String> stamps(List<Path> paths) {
    Map<Path, String> stamps = new HashMap<>();
    for (Path path : paths) {
      try (Stream<Path> files = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
        for (Path file :
            files
                .filter(one -> WATCHED.matcher(String.valueOf(one.getFileName())).matches())
                .toList()) {
          stamps.put(file, Files.getLastModifiedTime(file) + " " + Files.size(file));
        }
      } catch (IOException | UncheckedIOException beingSaved) {
        stamps.put(path, "unreadable");
      }
    }
    return stamps;
  }
}
