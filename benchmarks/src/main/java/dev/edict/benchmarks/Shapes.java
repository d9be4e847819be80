package dev.edict.benchmarks;

import dev.edict.benchmarks.Generator.Shape;
import dev.edict.policy.Rulebook;
import java.io.IOException;
import java.util.Locale;
import org.openjdk.jmh.runner.RunnerException;

/** {@code benchmarks/shapes}: workloads that the usual ones lack, each as a ratio to the first. */
public final class Shapes {
  private static final int REQUESTS = 2_000_000;
  private static final int FEW = 10_000;
  private static final int MANY = 1_000_000;
  private static final int DEPTH = 500;

  private Shapes() {}

  public static void main(String[] args) throws IOException, RunnerException {
    try (TempFolder scratch = new TempFolder()) {
      Shape usual = Shape.of("10,000 resting", REQUESTS, DEPTH, FEW);
      Shape deep = Shape.of("1,000,000 resting", REQUESTS, DEPTH, MANY);
      compare(
          scratch,
          usual,
          deep,
          usual.inBooks("1,000 books", 1_000),
          usual.spacedBy("prices far apart", 900),
          usual.mixed("mixed"));
      compare(
          scratch,
          usual.cancellingAny("10,000, cancelling any"),
          deep.cancellingAny("1,000,000, cancelling any"));

      Shape filled = Shape.of("filled", 0, DEPTH, MANY);
      System.out.printf(
          Locale.ROOT,
          "%,d bytes a resting order, its id aside%n",
          Footprint.ofOrder(Generator.write(filled, scratch.folder())));
      System.out.printf(
          Locale.ROOT,
          "%,d bytes an empty book%n",
          Footprint.ofBook(Generator.write(Shape.of("empty", 0, 1, 1), scratch.folder())));
    }
  }

  private static void compare(TempFolder scratch, Shape... shapes)
      throws IOException, RunnerException {
    double first = 0;
    for (Shape shape : shapes) {
      Workload workload = Generator.write(shape, scratch.folder());
      double ns =
          Matching.passNs(workload, EdictCore.NAME, shape.resting(), false) / shape.requests();
      first = first == 0 ? ns : first;
      Rulebook rulebook = workload.rulebook();
      long bytes = Allocation.ofWarmPass(new EdictCore(workload.tape(rulebook, false), rulebook));
      System.out.printf(
          Locale.ROOT,
          "%-26s %6.1f ns a request  ratio %.2f  %,d bytes in a warm pass%n",
          shape.name(),
          ns,
          ns / first,
          bytes);
    }
  }
}
