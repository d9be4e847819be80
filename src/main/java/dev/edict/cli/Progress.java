package dev.edict.cli;

import dev.edict.input.Printable;
import dev.edict.tools.prove.Effort;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import me.tongfei.progressbar.wrapped.ProgressBarWrappedInputStream;
import org.jspecify.annotations.Nullable;

/** Shows how far a long run has come. A file's bar is drawn only on a terminal. */
final class Progress {
  private static final int WIDTH = 72;
  private static final int MEGABYTE = 1 << 20;

  private Progress() {}

  /**
   * Closing the stream clears the bar.
   *
   * @param file null if the input's size cannot be known
   */
  static InputStream watch(InputStream in, @Nullable Path file, PrintWriter err) {
    if (!isTerminal()) {
      return in;
    }
    Consumer<String> draw = line -> err.append("\r").append(line).flush();
    ProgressBar bar =
        new ProgressBarBuilder()
            .setTaskName("replaying")
            .setInitialMax(file != null && Files.isRegularFile(file) ? file.toFile().length() : -1)
            .setUnit(" MB", MEGABYTE)
            .setStyle(ProgressBarStyle.ASCII)
            .setUpdateIntervalMillis(250)
            .setConsumer(new DelegatingProgressBarConsumer(draw, WIDTH))
            .build();
    return new ProgressBarWrappedInputStream(in, bar) {
      @Override
      public void close() throws IOException {
        super.close();
        draw.accept(" ".repeat(WIDTH) + "\r");
      }
    };
  }

  /** Draws a search's headway on a terminal. Elsewhere it writes a line now and then. */
  static final class Meter implements Effort.Headway, AutoCloseable {
    private static final long QUIET_NS = TimeUnit.SECONDS.toNanos(10);

    private final PrintWriter err;
    private final boolean terminal = isTerminal();
    private long saidNs = System.nanoTime();

    Meter(PrintWriter err) {
      this.err = err;
    }

    @Override
    public void reached(String task, int done, int total) {
      String line = Printable.of(task) + ": " + done + " of " + total;
      if (terminal) {
        err.append("\r").append(line).append("\033[K").flush();
      } else if (System.nanoTime() - saidNs > QUIET_NS) {
        saidNs = System.nanoTime();
        err.append(line).append("\n").flush();
      }
    }

    @Override
    public void close() {
      if (terminal) {
        err.append("\r\033[K").flush();
      }
    }
  }

  /** Java's console goes by standard output, which is often a file while standard error is not. */
  @SuppressWarnings("SystemConsoleNull") // only where the device has no name to go by
  private static boolean isTerminal() {
    try {
      String device = Path.of("/dev/stderr").toRealPath().toString();
      return device.startsWith("/dev/pts/")
          || device.startsWith("/dev/tty")
          || (device.startsWith("/dev/fd/") && System.console() != null);
    } catch (IOException notUnix) {
      return false;
    }
  }
}
