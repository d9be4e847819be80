package dev.edict.live.node;

import com.fasterxml.jackson.databind.JsonNode;
import dev.edict.input.InputException;
import dev.edict.input.Problem;
import dev.edict.live.record.RecordFolder;
import dev.edict.live.record.RecordReader;
import dev.edict.live.record.RecordVerifier;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * A zip of a node's log, snapshots and record, with no token in it. It can be taken while the node
 * runs.
 */
public final class Backup {
  private static final Pattern ENTRY =
      Pattern.compile(
          "format|applied|set-aside|cluster/recording\\.log|log/(archive\\.catalog|\\d+-\\d+\\.rec)");

  private Backup() {}

  /**
   * Indexes go before what they point to, and the log only grows, so the copy is a folder that a
   * crash could have left. The record is copied first, so the log reaches at least as far.
   */
  static void write(Path data, LongSupplier position, Callable<OutputStream> target)
      throws Exception {
    RecordFolder record = new RecordFolder(data);
    for (LocalDate date : record.dates()) {
      // Once the first byte has gone, a fault can only cut the answer short.
      var unused = new RecordReader(record).readWhole(date, any -> true);
    }
    ZipOutputStream zip = new ZipOutputStream(target.call());
    zip.setLevel(1);
    record.copy(
        (name, file) -> {
          zip.putNextEntry(new ZipEntry(RecordFolder.NAME + "/" + name));
          Files.copy(file, zip);
        });
    long applied = position.getAsLong();
    add(zip, DataFolder.FORMAT_FILE, (DataFolder.FORMAT + "\n").getBytes(StandardCharsets.UTF_8));
    add(zip, DataFolder.APPLIED, AppliedMark.bytes(applied));
    if (Files.exists(data.resolve(SetAside.FILE))) {
      add(zip, SetAside.FILE, Files.readAllBytes(data.resolve(SetAside.FILE)));
    }
    add(zip, "cluster/recording.log", Files.readAllBytes(LogIndex.index(data)));
    Path folder = data.resolve(DataFolder.LOG);
    add(zip, "log/" + Recording.CATALOG, Files.readAllBytes(folder.resolve(Recording.CATALOG)));
    for (Recording recording : Recording.all(folder).values()) {
      long from = recording.stream() == LogIndex.LOG_STREAM ? applied : recording.start();
      long end = recording.scan(from, Long.MAX_VALUE).end();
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
      return fill(backup, data, notes);
    } catch (IOException e) {
      throw InputException.unreadable(data.toString(), e);
    }
  }

  /** Whether a node's folder holds nothing of a venue. */
  public static boolean isBlank(Path data) throws IOException {
    return AppliedMark.read(data) == 0
        && LogIndex.read(data).recordings().isEmpty()
        && new RecordFolder(data).dates().isEmpty();
  }

  /** As {@link #restore}, for a folder that is {@link #isBlank blank}. */
  public static long fill(Path backup, Path data, Consumer<String> notes) {
    try {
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
            if (Files.isDirectory(entry)) {
              DataFolder.deleteTree(target.resolve(entry.getFileName()));
            }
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
    DataFolder.createPrivate(folder.resolve(RecordFolder.NAME));
    try (ZipFile zip = new ZipFile(backup.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        String inRecord = RecordFolder.NAME + "/";
        if (entry.getName().startsWith(inRecord)
            && RecordFolder.isOwnFile(entry.getName().substring(inRecord.length()))) {
          try (InputStream in = zip.getInputStream(entry);
              OutputStream out =
                  Files.newOutputStream(
                      folder.resolve(entry.getName()), StandardOpenOption.CREATE_NEW)) {
            in.transferTo(out);
          }
          try (FileChannel written = FileChannel.open(folder.resolve(entry.getName()))) {
            written.force(true);
          }
          continue;
        }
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
    if (!Files.exists(format) || !DataFolder.FORMATS.contains(Files.readString(format).strip())) {
      throw new ZipException("its format is not one that this version of Edict reads");
    }
    for (JsonNode date :
        new RecordVerifier(new RecordReader(new RecordFolder(folder)))
            .verify(LocalDate.MIN, LocalDate.MAX)) {
      if (date.path("state").asText().equals("damaged")) {
        throw new ZipException("its record of " + date.path("date").asText() + " is damaged");
      }
    }
    try {
      StartupCheck.run(
          folder, note -> notes.accept(note.replace(folder.toString(), backup.toString())));
      Recording log = LogIndex.read(folder).log();
      if (log == null) {
        throw new ZipException("it holds no log");
      }
      long applied = AppliedMark.read(folder);
      StartupCheck.readWhole(log, applied);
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
