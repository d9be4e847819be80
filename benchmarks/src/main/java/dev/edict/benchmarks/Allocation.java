package dev.edict.benchmarks;

import java.lang.management.ManagementFactory;

/** Counts the bytes that this thread allocates. */
final class Allocation {
  private static final com.sun.management.ThreadMXBean THREADS =
      (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();

  private Allocation() {}

  /** The bytes that a pass allocates once earlier passes have grown the engine's pools. */
  static long ofWarmPass(EdictCore core) {
    core.reset();
    long bytes = 0;
    for (int pass = 0; pass < 3; pass++) {
      long before = soFar();
      core.run();
      bytes = soFar() - before;
      core.rewind();
    }
    return bytes;
  }

  private static long soFar() {
    return THREADS.getCurrentThreadAllocatedBytes();
  }
}
