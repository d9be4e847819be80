package dev.edict.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.edict.policy.Rulebook;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The JMH benchmark: one operation is one pass over a workload, from empty books. */
@State(Scope.Thread)
public class Matching {
  private static final int WARM_PASSES = 6;
  private static final int TIMED_PASSES = 9;

  @Param("")
  public String workload = "";

  @Param("")
  public String contender = "";

  /** How many requests only fill the books, and are not timed. For Edict alone. */
  @Param("0")
  public int untimed;

  /** Whether to leave out the requests that the peers cannot run. */
  @Param("true")
  public boolean plainOnly;

  private @Nullable Contender running;

  /** The median nanoseconds of a pass, in a JVM of its own. */
  static double passNs(Workload workload, String contender, int untimed, boolean plainOnly)
      throws RunnerException {
    return new Runner(
            new OptionsBuilder()
                .include(Matching.class.getName())
                .param("workload", workload.encode())
                .param("contender", contender)
                .param("untimed", Integer.toString(untimed))
                .param("plainOnly", Boolean.toString(plainOnly))
                .mode(Mode.SingleShotTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .warmupIterations(WARM_PASSES)
                .measurementIterations(TIMED_PASSES)
                .forks(1)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build())
        .runSingle()
        .getPrimaryResult()
        .getStatistics()
        .getPercentile(50);
  }

  @Setup(Level.Trial)
  public void load() {
    Workload chosen = Workload.decode(workload);
    Rulebook rulebook = chosen.rulebook();
    running = Contender.named(contender, chosen.tape(rulebook, plainOnly), rulebook);
    System.gc();
  }

  @Setup(Level.Iteration)
  public void reset() {
    requireNonNull(running).reset();
    if (running instanceof EdictCore core && untimed > 0) {
      core.run(0, untimed);
      System.gc();
    }
  }

  @Benchmark
  public void pass(Blackhole blackhole) {
    blackhole.consume(requireNonNull(running).run().hash);
  }
}
