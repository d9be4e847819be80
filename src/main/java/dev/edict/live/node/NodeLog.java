package dev.edict.live.node;

import dev.edict.input.Printable;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** The node's own notes and errors, in {@code node.log}. Two files of 4 MB at most. */
public final class NodeLog {
  private static final long MOST_BYTES = 4 << 20;

  /** The same note is not written twice running within this time. */
  private static final long REPEAT_NS = TimeUnit.SECONDS.toNanos(5);

  private final Path file;
  private String last = "";
  private long lastNs;

  NodeLog(Path data) {
    file = data.resolve("node.log");
  }

  public Path file() {
    return file;
  }

  public void note(String text) {
    append(Printable.of(text) + "\n");
  }

  /** With its stack trace, for whoever must find the defect. */
  public void fault(Throwable fault) {
    StringWriter trace = new StringWriter();
    fault.printStackTrace(new PrintWriter(trace));
    append(
        trace
            .toString()
            .lines()
            .map(line -> Printable.of(line.strip()))
            .collect(Collectors.joining("\n  ", "", "\n")));
  }

  private synchronized void append(String text) {
    if (text.equals(last) && System.nanoTime() - lastNs < REPEAT_NS) {
      return;
    }
    last = text;
    lastNs = System.nanoTime();
    try {
      if (Files.exists(file) && Files.size(file) > MOST_BYTES) {
        Files.move(file, file.resolveSibling("node.log.1"), StandardCopyOption.REPLACE_EXISTING);
      }
      Files.writeString(
          file, Instant.now() + " " + text, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    } catch (IOException e) {
      // A full disk is reported where it stops the log; a lost note must not hide that.
    }
  }
}
