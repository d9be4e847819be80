package dev.edict.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import me.tongfei.progressbar.wrapped.ProgressBarWrappedInputStream;
import org.jspecify.annotations.Nullable;

/** A bar that shows how much of a file has been read. It is drawn only on a terminal. */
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
