package dev.edict.live.node;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.Stream;

/**
 * A private folder for Aeron's shared memory, new for each run. With nothing left over from the
 * last run, a restart after {@code kill -9} has no stale mark file to wait for.
 */
final class SharedMemoryFolder implements AutoCloseable {
  private static final String PREFIX = "edict-node-";
  private static final String LOCK = "lock";
  private static final Path MEMORY = Path.of("/dev/shm");
  private static final long NEEDED_BYTES = 512L << 20;

  private final Path root;
  private final FileChannel lock;

  SharedMemoryFolder() throws IOException {
    boolean roomy =
        Files.isWritable(MEMORY) && Files.getFileStore(MEMORY).getUsableSpace() > NEEDED_BYTES;
    Path parent = roomy ? MEMORY : Path.of(System.getProperty("java.io.tmpdir"));
    sweep(parent);
    root = Files.createTempDirectory(parent, PREFIX + ProcessHandle.current().pid() + "-");
    // It gets its name only once it is held, so that no sweep can take a folder that is starting.
    lock =
        FileChannel.open(root.resolve("new"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    lock.lock();
    Files.move(root.resolve("new"), root.resolve(LOCK));
  }

  Path resolve(String name) {
    return root.resolve(name);
  }

  /** Removes what killed nodes left behind. */
  private static void sweep(Path parent) throws IOException {
    String own = PREFIX + ProcessHandle.current().pid() + "-";
    try (Stream<Path> entries = Files.list(parent)) {
      for (Path folder : entries.toList()) {
        String name = folder.getFileName().toString();
        if (name.startsWith(PREFIX) && !name.startsWith(own)) {
          removeIfDead(folder);
        }
      }
    }
  }

  private static void removeIfDead(Path folder) {
    try (FileChannel held = FileChannel.open(folder.resolve(LOCK), StandardOpenOption.WRITE)) {
      if (DataFolder.tryLock(held)) {
        DataFolder.deleteTree(folder);
      }
    } catch (IOException | UncheckedIOException e) {
      // It is another user's, or another node is removing it.
    }
  }

  @Override
  public void close() throws IOException {
    DataFolder.deleteTree(root);
    lock.close();
  }
}
