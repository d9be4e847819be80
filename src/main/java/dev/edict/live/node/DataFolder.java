package dev.edict.live.node;

import static java.util.Objects.requireNonNull;

import dev.edict.input.InputException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.stream.Stream;

/** A node's files. Only one process at a time holds a folder. */
public final class DataFolder implements AutoCloseable {
  static final String LOG = "log";
  static final String CLUSTER = "cluster";
  static final String APPLIED = "applied";
  static final String FORMAT_FILE = "format";
  static final String FORMAT = "2";

  /** This version opens these, and leaves the last. */
  static final List<String> FORMATS = List.of("1", FORMAT);

  /** Where the running node's HTTP address is, for {@code edict ops}. */
  public static final String ADDRESS = "address";

  public static final String TOKENS = "tokens";

  private final Path root;
  private final FileChannel lock;

  private DataFolder(Path root, FileChannel lock) {
    this.root = root;
    this.lock = lock;
  }

  /** Makes the folder if need be. Throws {@link InputException} if it cannot be this node's. */
  public static DataFolder claim(Path root, int node, int nodes) {
    return claim(root, "node " + node + " of " + nodes, List.of(LOG, CLUSTER));
  }

  /** Whether a node has ever started in this folder. */
  public static boolean hasOwner(Path root) {
    return Files.exists(root.resolve("owner"));
  }

  /** For the folder that holds those of a trial's nodes. */
  public static DataFolder claimForTrial(Path root) {
    return claim(root, "a trial cluster", List.of());
  }

  private static DataFolder claim(Path root, String owner, List<String> parts) {
    try {
      createPrivate(root);
      FileChannel lock =
          FileChannel.open(
              root.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      DataFolder folder = new DataFolder(root, lock);
      try {
        if (!tryLock(lock)) {
          Path address = root.resolve(ADDRESS);
          String where = Files.exists(address) ? ", at " + Files.readString(address).strip() : "";
          throw new InputException(
              root.toString(), "another `edict serve` is using this folder" + where);
        }
        folder.expect(
            FORMAT_FILE, FORMATS, "the folder has format %s, and this version of Edict reads %s");
        folder.expect(
            "owner",
            List.of(owner),
            "the folder belongs to %s, and this is %s; to change a venue's nodes, back it up and restore it");
        for (String part : parts) {
          createPrivate(root.resolve(part));
        }
        return folder;
      } catch (IOException | InputException e) {
        folder.close();
        throw e;
      }
    } catch (IOException e) {
      String cause = Files.isRegularFile(root) ? "it is a file" : InputException.describe(e);
      throw new InputException(root.toString(), "cannot be used as a data folder: " + cause);
    }
  }

  static boolean tryLock(FileChannel file) throws IOException {
    try {
      return file.tryLock() != null;
    } catch (OverlappingFileLockException heldByThisProcess) {
      return false;
    }
  }

  /** Makes a folder that only its owner can enter. One that exists is left as it is. */
  public static void createPrivate(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder.toAbsolutePath().normalize().resolveSibling(""));
      Files.createDirectories(
          folder,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    }
  }

  /** Writes a file that only its owner can read: whole and synced, or not at all. */
  public static void writePrivate(Path file, String text) throws IOException {
    Path draft =
        Files.createTempFile(requireNonNull(file.toAbsolutePath().getParent()), ".", ".part");
    try {
      Files.writeString(draft, text, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Deletes a folder and all in it, following no link. */
  public static void deleteTree(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> all = Files.walk(folder)) {
        for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
          Files.deleteIfExists(path);
        }
      }
    }
  }

  public Path root() {
    return root;
  }

  boolean isCurrentFormat() throws IOException {
    return Files.readString(root.resolve(FORMAT_FILE)).strip().equals(FORMAT);
  }

  /** From here on an earlier version refuses the folder, since it could not read the new log. */
  void raiseFormat() throws IOException {
    if (!isCurrentFormat()) {
      writePrivate(root.resolve(FORMAT_FILE), FORMAT + "\n");
    }
  }

  private void expect(String name, List<String> allowed, String complaint) throws IOException {
    String wanted = allowed.get(allowed.size() - 1);
    Path file = root.resolve(name);
    if (!Files.exists(file)) {
      writePrivate(file, wanted + "\n");
    }
    String found = Files.readString(file).strip();
    if (!allowed.contains(found)) {
      throw new InputException(
          file.toString(),
          complaint.replaceFirst("%s", Matcher.quoteReplacement(found)).replace("%s", wanted));
    }
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
