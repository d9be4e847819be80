package dev.edict.live.record;

import static java.util.Objects.requireNonNullElse;

import dev.edict.input.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteOpenMode;

/** The record's files. For any thread. */
public final class RecordFolder {
  /** Its name in a data folder. */
  public static final String NAME = "record";

  /** Holds the last date that an operator removed, and its digest. */
  private static final String TRIMMED = "trimmed";

  private static final String SUFFIX = ".sqlite";
  private static final Pattern FILE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d\\.sqlite");
  private static final int BUSY_MS = 5_000;

  /** Takes a file of a backup, by its name in this folder. */
  public interface Copier {
    void copy(String name, Path file) throws IOException;
  }

  private final Path root;

  public RecordFolder(Path data) {
    root = data.resolve(NAME);
  }

  public static boolean isOwnFile(String name) {
    return name.equals(TRIMMED) || FILE.matcher(name).matches();
  }

  public Path root() {
    return root;
  }

  public Path file(LocalDate date) {
    return root.resolve(date + SUFFIX);
  }

  /** The dates that have a file. */
  public NavigableSet<LocalDate> dates() {
    NavigableSet<LocalDate> dates = new TreeSet<>();
    for (String name : requireNonNullElse(root.toFile().list(), new String[0])) {
      if (FILE.matcher(name).matches()) {
        try {
          dates.add(LocalDate.parse(name.replace(SUFFIX, "")));
        } catch (DateTimeException notOurs) {
          // No such date can have been written here.
        }
      }
    }
    return dates;
  }

  Connection read(LocalDate date) throws SQLException {
    rollBack(file(date));
    SQLiteConfig config = new SQLiteConfig();
    config.setReadOnly(true);
    return open(file(date), config);
  }

  /**
   * SQLite keeps a journal while a date is opened for writing or sealed. One that a stop leaves
   * behind bars every reader until a connection that may write has undone the change.
   */
  private static void rollBack(Path file) throws SQLException {
    if (Files.exists(file.resolveSibling(file.getFileName() + "-journal"))) {
      SQLiteConfig config = new SQLiteConfig();
      config.resetOpenMode(SQLiteOpenMode.CREATE);
      try (Connection writable = open(file, config)) {
        var unused = RecordedDay.read(writable);
      }
    }
  }

  static Connection open(Path file, SQLiteConfig config) throws SQLException {
    config.setBusyTimeout(BUSY_MS);
    config.setOpenMode(SQLiteOpenMode.NOMUTEX);
    config.setGetGeneratedKeys(false);
    // As a URI, so that no character of the path can be taken for an option.
    return config.createConnection("jdbc:sqlite:" + file.toUri().toASCIIString());
  }

  public RecordedDay day(LocalDate date) throws SQLException {
    try (Connection file = read(date)) {
      return RecordedDay.read(file);
    }
  }

  /** The last date that was removed on purpose, a space, and its digest; or else empty. */
  String trimmed() {
    try {
      return Files.readString(root.resolve(TRIMMED)).strip();
    } catch (IOException none) {
      return "";
    }
  }

  /** Whether this date, if there was one, was removed on purpose. */
  boolean isTrimmed(LocalDate date) {
    return date.toString().compareTo(trimmed()) <= 0;
  }

  /** Deletes the dates before {@code first}, which must itself be readable. */
  public void trim(LocalDate first) throws IOException {
    RecordedDay kept;
    try {
      kept = day(first);
    } catch (SQLException e) {
      throw new IOException(file(first) + ": " + e.getMessage(), e);
    }
    if (kept.previous() != null) {
      Files.writeString(
          root.resolve(TRIMMED),
          kept.previous() + " " + kept.previousDigest() + "\n",
          StandardOpenOption.CREATE,
          StandardOpenOption.WRITE,
          StandardOpenOption.SYNC);
    }
    for (LocalDate date : dates().headSet(first)) {
      for (Path part : parts(file(date))) {
        Files.deleteIfExists(part);
      }
    }
  }

  /** Gives each date as one whole file, even while it is being written. */
  public void copy(Copier copier) throws IOException {
    if (Files.exists(root.resolve(TRIMMED))) {
      copier.copy(TRIMMED, root.resolve(TRIMMED));
    }
    for (LocalDate date : dates()) {
      Path copy = root.resolve("." + UUID.randomUUID() + ".part");
      try (Connection file = read(date);
          PreparedStatement vacuum = file.prepareStatement("VACUUM INTO ?")) {
        vacuum.setString(1, copy.toUri().toASCIIString());
        vacuum.execute();
        copier.copy(date + SUFFIX, copy);
      } catch (SQLException e) {
        throw new InputException(file(date).toString(), "cannot be copied: " + e.getMessage());
      } finally {
        Files.deleteIfExists(copy);
      }
    }
  }

  /** Clears away what a stop left half made. Nothing else may be using the folder. */
  void tidy() throws IOException {
    for (String name : requireNonNullElse(root.toFile().list(), new String[0])) {
      if (name.startsWith(".") && name.contains(".part")) {
        Files.delete(root.resolve(name));
      }
    }
  }

  /** A database, and the files that SQLite may keep beside it. */
  public static List<Path> parts(Path file) {
    return Stream.of("-wal", "-shm", "-journal", "")
        .map(end -> file.resolveSibling(file.getFileName() + end))
        .toList();
  }
}
