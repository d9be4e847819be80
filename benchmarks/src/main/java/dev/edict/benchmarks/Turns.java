package dev.edict.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;

/**
 * Times two contenders in turns, so that a slow spell of the host falls on both.
 *
 * @param firstNs the median pass of the first
 * @param ratio the median, over the rounds, of the second's time over the first's
 */
record Turns(double firstNs, double secondNs, double ratio) {
  private static final int LEAST_ROUNDS = 9;
  private static final long SPELL_NS = TimeUnit.SECONDS.toNanos(2);

  /** Each pass starts from empty books. A spell of untimed rounds warms both up. */
  static Turns of(Contender first, Contender second) {
    rounds(first, second, LEAST_ROUNDS / 2);
    List<double[]> timed = rounds(first, second, LEAST_ROUNDS);
    return new Turns(
        median(timed, pair -> pair[0]),
        median(timed, pair -> pair[1]),
        median(timed, pair -> pair[1] / pair[0]));
  }

  private static List<double[]> rounds(Contender first, Contender second, int least) {
    System.gc();
    List<double[]> rounds = new ArrayList<>();
    long endNs = System.nanoTime() + SPELL_NS;
    while (rounds.size() < least || System.nanoTime() < endNs) {
      int leader = rounds.size() % 2;
      double[] pair = new double[2];
      pair[leader] = passNs(leader == 0 ? first : second);
      pair[1 - leader] = passNs(leader == 0 ? second : first);
      rounds.add(pair);
    }
    return rounds;
  }

  static double passNs(Contender contender) {
    contender.reset();
    long start = System.nanoTime();
    contender.run();
    return (double) (System.nanoTime() - start);
  }

  private static double median(List<double[]> rounds, ToDoubleFunction<double[]> figure) {
    return Race.median(rounds.stream().mapToDouble(figure).toArray());
  }
}
