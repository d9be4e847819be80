package dev.edict.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;

/**
 * Runs the everyday commands once, on shipped files, so that the launcher can record which classes
 * they load. It writes no file.
 */
final class Rehearsal {
  private Rehearsal() {}

  public static void main(String[] args) {
    System.exit(run());
  }

  /** Returns the worst exit status. */
  static int run() {
    String orders = shipped("examples/2018-crossing.csv");
    String draft = shipped("examples/packs/velocity-pause");
    List<String[]> commands =
        List.of(
            new String[] {"replay", shipped("examples/2011-cascading-stops.csv"), "--book"},
            new String[] {"replay", orders, "--format", "jsonl"},
            new String[] {"impact", orders, "--then-as-of", "2025-09-02"},
            new String[] {"rules", "SBH27", "--as-of", "2027-01-04", "--pack", draft},
            new String[] {"check", "--venue", "plain"},
            new String[] {"test", shipped("features/meetings/fill-or-kill.feature"), draft});
    OutputStream nowhere = OutputStream.nullOutputStream();
    return commands.stream()
        .mapToInt(command -> Edict.run(command, InputStream.nullInputStream(), nowhere, System.err))
        .reduce(Edict.DONE, Math::max);
  }

  private static String shipped(String name) {
    return Home.resolve(name).toString();
  }
}
