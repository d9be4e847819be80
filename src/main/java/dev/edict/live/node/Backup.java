package dev.edict.live.node;

import dev.edict.input.InputException;
import dev.edict.input.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Collections;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * A zip of a node's log and snapshots, with no token in it. It can be taken while the node runs.
 */
public final class Backup {
  private static final Pattern ENTRY =
      Pattern.compile(
          "format|applied|cluster/recording\\.log|log/(archive\\.catalog|\\d+-\\d+\\.rec)");

  private Backup() {}

  /**
   * Indexes go before what they point to, and the log only grows, so the copy is a folder that a
   * crash could have left. It holds at least the log up to {@code applied}.
   */
  static void write(Path data, long applied, OutputStream out) throws IOException {
    ZipOutputStream zip = new ZipOutputStream(out);
    zip.setLevel(1);
    add(zip, DataFolder.FORMAT_FILE, (DataFolder.FORMAT + "\n").getBytes(StandardCharsets.UTF_8));
    add(zip, DataFolder.APPLIED, AppliedMark.bytes(applied));
    add(zip, "cluster/recording.log", Files.readAllBytes(LogIndex.index(data)));
    Path folder = data.resolve(DataFolder.LOG);
    add(zip, "log/" + Recording.CATALOG, Files.readAllBytes(folder.resolve(Recording.CATALOG)));
    for (Recording recording : Recording.all(folder).values()) {
      long from = recording.stream() == LogIndex.LOG_STREAM ? applied : recording.start();
      long end = recording.scan(from, Long.MAX_VALUE, (message, length) -> {}).end();
      for (long at = recording.start();
          at <= end && Files.exists(recording.segment(at));
          at += recording.segmentLength()) {
        byte[] bytes = Files.readAllBytes(recording.segment(at));
        if (recording.stream() == LogIndex.LOG_STREAM && end - at < bytes.length) {
          // What is being written now could be caught in any state.
          Arrays.fill(bytes, recording.offset(end), bytes.length, (byte) 0);
        }
        add(zip, "log/" + recording.segment(at).getFileName(), bytes);
      }
    }
    zip.finish();
  }

  /**
   * Checks the whole backup, then makes it a data folder. Returns the position of the log that it
   * holds at least. Throws {@link InputException} with nothing changed.
   */
  public static long restore(Path backup, Path data, Consumer<String> notes) {
    try {
      if (Files.exists(data)) {
        try (Stream<Path> entries = Files.list(data)) {
          if (entries.findAny().isPresent()) {
            throw new InputException(
                data.toString(), "the folder is not empty; restore into a new one");
          }
        }
      }
      Path target = data.toAbsolutePath().normalize();
      DataFolder.createPrivate(target);
      Path draft = Files.createTempDirectory(target, "restoring-");
      try {
        unpack(backup, draft);
        long applied = verify(backup, draft, notes);
        try (Stream<Path> entries = Files.list(draft)) {
          // In order of name, `applied` comes first, and a start refuses a folder with it and no
          // log.
          for (Path entry : entries.sorted().toList()) {
            Files.move(entry, target.resolve(entry.getFileName()), StandardCopyOption.ATOMIC_MOVE);
          }
        }
        return applied;
      } finally {
        DataFolder.deleteTree(draft);
      }
    } catch (ZipException e) {
      throw new InputException(backup.toString(), "this is not a whole backup: " + e.getMessage());
    } catch (IOException e) {
      throw new InputException(
          backup.toString(), "cannot be restored into " + data + ": " + InputException.describe(e));
    }
  }

  private static void unpack(Path backup, Path folder) throws IOException {
    Files.createDirectory(folder.resolve(DataFolder.LOG));
    Files.createDirectory(folder.resolve(DataFolder.CLUSTER));
    try (ZipFile zip = new ZipFile(backup.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (!ENTRY.matcher(entry.getName()).matches()) {
          throw new ZipException("it holds `" + entry.getName() + "`");
        }
        try (InputStream in = zip.getInputStream(entry)) {
          Files.write(
              folder.resolve(entry.getName()),
              in.readNBytes(8 * EmbeddedAeron.SEGMENT_BYTES),
              java.nio.file.StandardOpenOption.CREATE_NEW,
              java.nio.file.StandardOpenOption.SYNC);
        }
      }
    }
  }

  private static long verify(Path backup, Path folder, Consumer<String> notes) throws IOException {
    Path format = folder.resolve(DataFolder.FORMAT_FILE);
    if (!Files.exists(format) || !Files.readString(format).strip().equals(DataFolder.FORMAT)) {
      throw new ZipException("its format is not one that this version of Edict reads");
    }
    try {
      StartupCheck.run(
          folder, note -> notes.accept(note.replace(folder.toString(), backup.toString())));
      Recording log = LogIndex.read(folder).log();
      if (log == null) {
        throw new ZipException("it holds no log");
      }
      long applied = AppliedMark.read(folder);
      StartupCheck.readWhole(log, applied, (message, length) -> {});
      return applied;
    } catch (InputException e) {
      Problem problem = e.problems().get(0);
      throw new InputException(
          backup + "/" + folder.relativize(Path.of(problem.file()).toAbsolutePath()),
          "this part of the backup is damaged");
    }
  }

  private static void add(ZipOutputStream zip, String name, byte[] bytes) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    zip.write(bytes);
    zip.closeEntry();
  }
}
