package dev.edict.benchmarks;

import dev.edict.benchmarks.Generator.Shape;
import dev.edict.policy.Rulebook;
import java.io.IOException;
import java.util.Locale;

/**
 * {@code benchmarks/shapes}: workloads that the usual ones lack, each as a ratio to a plain one.
 */
public final class Shapes {
  private static final int REQUESTS = 1_000_000;
  private static final int FEW = 10_000;
  private static final int MANY = 1_000_000;
  private static final int DEPTH = 500;

  private Shapes() {}

  /** A workload whose first requests only fill the books, and are not timed. */
  private record Filled(EdictVenue edict, int resting) implements Contender {
    static Filled of(Shape shape, TempFolder scratch) throws IOException {
      Workload workload = Generator.write(shape, scratch.folder());
      Rulebook rulebook = workload.rulebook();
      return new Filled(
          new EdictVenue(
              workload.tape(rulebook, false), workload.latest(rulebook), EdictVenue.Use.REUSED),
          shape.resting());
    }

    @Override
    public void reset() {
      edict.reset();
      edict.run(0, resting);
      System.gc();
    }

    @Override
    public TradeHash run() {
      return edict.run();
    }
  }

  public static void main(String[] args) throws IOException {
    try (TempFolder scratch = new TempFolder()) {
      Shape usual = Shape.of("10,000 resting", REQUESTS, DEPTH, FEW);
      Shape deep = Shape.of("1,000,000 resting", REQUESTS, DEPTH, MANY);
      compare(
          scratch,
          usual.cancellingAny("10,000, cancelling any"),
          deep.cancellingAny("1,000,000, cancelling any"));
      compare(
          scratch,
          usual,
          deep,
          usual.inBooks("1,000 books", 1_000),
          usual.spacedBy("prices far apart", 900),
          usual.mixed("mixed"));
      System.out.printf(
          Locale.ROOT,
          "%,d bytes a resting order%n",
          Footprint.ofOrder(Generator.write(Shape.of("filled", 0, DEPTH, MANY), scratch.folder())));
      System.out.printf(
          Locale.ROOT,
          "%,d bytes an empty book%n",
          Footprint.ofBook(Generator.write(Shape.of("empty", 0, 1, 1), scratch.folder())));
    }
  }

  private static void compare(TempFolder scratch, Shape plain, Shape... others) throws IOException {
    Filled first = Filled.of(plain, scratch);
    for (Shape shape : others) {
      Filled second = Filled.of(shape, scratch);
      Turns turns = Turns.of(first, second);
      System.out.printf(
          Locale.ROOT,
          "%-26s %6.1f ns a request, against %5.1f for %s  ratio %.2f  %.3f bytes a request%n",
          shape.name(),
          turns.secondNs() / REQUESTS,
          turns.firstNs() / REQUESTS,
          plain.name(),
          turns.ratio(),
          second.edict().bytesWhenWarm());
    }
  }
}
