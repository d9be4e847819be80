package dev.edict.benchmarks;

import dev.edict.input.InputException;
import dev.edict.policy.Rulebook;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Edict against exchange-core in a JVM of their own, so that no other use of either shapes the
 * compiled code.
 */
public final class Heat {
  private Heat() {}

  /** Takes a use and an encoded workload, and prints the figures of {@link Turns}. */
  public static void main(String[] args) {
    Workload workload = Workload.decode(args[1]);
    Rulebook rulebook = workload.rulebook();
    DecodedOrders tape = workload.tape(rulebook, true);
    Turns turns =
        Turns.of(
            new EdictVenue(tape, workload.latest(rulebook), EdictVenue.Use.valueOf(args[0])),
            new ExchangeCore(tape));
    System.out.println(
        turns.firstNs() / tape.size + " " + turns.secondNs() / tape.size + " " + turns.ratio());
  }

  /** The times are for one request. */
  static Turns run(Workload workload, EdictVenue.Use use) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.addAll(
        List.of(
            "-cp",
            System.getProperty("java.class.path"),
            Heat.class.getName(),
            use.name(),
            workload.encode()));
    Process child =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    String output =
        new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
    if (child.onExit().join().exitValue() != 0) {
      throw new InputException(
          workload.file(), "the JVM that timed it failed with status " + child.exitValue());
    }
    double[] figures =
        Arrays.stream(output.substring(output.lastIndexOf('\n') + 1).split(" "))
            .mapToDouble(Double::parseDouble)
            .toArray();
    return new Turns(figures[0], figures[1], figures[2]);
  }
}
