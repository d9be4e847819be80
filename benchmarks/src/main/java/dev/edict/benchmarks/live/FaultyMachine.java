package dev.edict.benchmarks.live;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/**
 * One node's disk, clock and links, as {@code src/main/c/machine.c} lets this process play them.
 */
final class FaultyMachine {
  private static final int CLOCK = 0;
  private static final int FAIL = Long.BYTES;
  private static final int DROPS = 2 * Long.BYTES;
  private static final int ADDRESSES = 256;

  private final Path library;
  private final Path data;
  private final String host;
  private final Path control;
  private final ByteBuffer state;

  FaultyMachine(Path library, Path data, String host) throws IOException {
    this.library = library;
    this.data = data;
    this.host = host;
    control = Files.createDirectory(data.resolveSibling("machine-of-" + data.getFileName()));
    try (FileChannel file =
        FileChannel.open(
            control.resolve("state"),
            StandardOpenOption.CREATE,
            StandardOpenOption.READ,
            StandardOpenOption.WRITE)) {
      state =
          file.map(FileChannel.MapMode.READ_WRITE, 0, DROPS + ADDRESSES * Long.BYTES)
              .order(ByteOrder.nativeOrder());
    }
  }

  static Path compile(Path folder) throws IOException, InterruptedException {
    Path library = folder.resolve("machine.so");
    Child.run(
        "cc",
        "-shared",
        "-fPIC",
        "-O2",
        "-o",
        library.toString(),
        Child.inCheckout("benchmarks/src/main/c/machine.c").toString(),
        "-ldl");
    return library;
  }

  /** The words to put before the node's command. */
  List<String> launcher() {
    return List.of(
        "env",
        "LD_PRELOAD=" + library,
        "FAULT_DATA=" + data,
        "FAULT_HOST=" + host,
        "FAULT_CONTROL=" + control);
  }

  void setClock(int secondsAhead) {
    state.putLong(CLOCK, secondsAhead);
  }

  void failWrites(boolean failing) {
    state.putLong(FAIL, failing ? 1 : 0);
  }

  /** Drops this share of its datagrams to the address that ends in {@code lastByte}. */
  void dropTo(int lastByte, int percent) {
    state.putLong(DROPS + lastByte * Long.BYTES, percent);
  }

  /** With the node dead, undoes every write that was not synced. Returns how many there were. */
  int cutPower() throws IOException {
    int undone = 0;
    try (Stream<Path> files = Files.walk(data)) {
      for (Path file :
          files.filter(one -> Files.isRegularFile(one, LinkOption.NOFOLLOW_LINKS)).toList()) {
        Path undo = control.resolve(Files.getAttribute(file, "unix:ino").toString());
        undone +=
            Files.exists(undo)
                ? undo(
                    ByteBuffer.wrap(Files.readAllBytes(undo)).order(ByteOrder.nativeOrder()), file)
                : 0;
      }
    }
    // It is written through memory and never synced, so at worst none of it arrived.
    Files.deleteIfExists(data.resolve("applied"));
    forget();
    return undone;
  }

  /** Takes all that has been written to have reached the disk. */
  void forget() throws IOException {
    try (Stream<Path> files = Files.list(control)) {
      for (Path undo : files.filter(one -> !one.endsWith("state")).toList()) {
        Files.delete(undo);
      }
    }
  }

  private static int undo(ByteBuffer records, Path file) throws IOException {
    Deque<Integer> starts = new ArrayDeque<>();
    int header = 3 * Long.BYTES;
    for (int at = 0;
        at + header <= records.limit()
            && at + header + records.getLong(at + 2 * Long.BYTES) <= records.limit();
        at += header + (int) records.getLong(at + 2 * Long.BYTES)) {
      starts.push(at);
    }
    try (FileChannel out = FileChannel.open(file, StandardOpenOption.WRITE)) {
      for (int at : starts) {
        out.write(
            records.slice(at + header, (int) records.getLong(at + 2 * Long.BYTES)),
            records.getLong(at));
        out.truncate(records.getLong(at + Long.BYTES));
      }
    }
    return starts.size();
  }
}
