package dev.edict.live.record;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.DeflaterOutputStream;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteOpenMode;

/** Appends to one date's file. What is added counts only once it is committed. */
final class DateWriter implements AutoCloseable {
  /** A statement costs as much as a row, so one statement carries this many. */
  private static final int ROWS = 32;

  private static final int COLUMNS = 14;

  private final Connection file;
  private final ChainedDigest digest;
  private final PreparedStatement many;
  private final PreparedStatement one;
  private final List<RecordEntry> waiting = new ArrayList<>();
  private long entries;

  DateWriter(Path path) throws SQLException {
    SQLiteConfig config = new SQLiteConfig();
    config.resetOpenMode(SQLiteOpenMode.CREATE);
    config.setJournalMode(SQLiteConfig.JournalMode.WAL);
    config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
    config.setCacheSize(-32_000);
    file = RecordFolder.open(path, config);
    try {
      RecordedDay day = RecordedDay.read(file);
      digest = new ChainedDigest(day.digest());
      entries = day.entries();
      many = insert(ROWS);
      one = insert(1);
      execute(file, "PRAGMA wal_autocheckpoint = 8000");
      execute(file, "BEGIN");
    } catch (SQLException e) {
      file.close();
      throw e;
    }
  }

  /** Makes a date's file, with no entries: whole, or not at all. */
  static void create(Path path, RecordedDay day) throws IOException, SQLException {
    Path draft = path.resolveSibling("." + path.getFileName() + ".part");
    for (Path part : RecordFolder.parts(draft)) {
      Files.deleteIfExists(part);
    }
    for (Path part : RecordFolder.parts(path).subList(0, 3)) {
      Files.deleteIfExists(part);
    }
    SQLiteConfig config = new SQLiteConfig();
    config.setJournalMode(SQLiteConfig.JournalMode.OFF);
    try (Connection file = RecordFolder.open(draft, config);
        InputStream tables = requireNonNull(DateWriter.class.getResourceAsStream("tables.sql"))) {
      execute(file, "BEGIN");
      for (String sql :
          new String(tables.readAllBytes(), StandardCharsets.UTF_8).split("\n\n", -1)) {
        execute(file, sql);
      }
      execute(
          file,
          "INSERT INTO day VALUES (?, ?, ?, ?, 0, 0, ?, ?)",
          day.date().toString(),
          day.previous() == null ? null : day.previous().toString(),
          day.previousDigest(),
          day.digest(),
          day.through(),
          day.partial());
      execute(file, "COMMIT");
    }
    Files.move(draft, path);
    try (FileChannel names = FileChannel.open(requireNonNull(path.getParent()))) {
      names.force(true);
    }
  }

  void add(RecordEntry entry) throws SQLException {
    digest.add(entry);
    entries++;
    waiting.add(entry);
    if (waiting.size() == ROWS) {
      for (int row = 0; row < ROWS; row++) {
        bind(many, row * COLUMNS, waiting.get(row));
      }
      many.executeUpdate();
      waiting.clear();
    }
  }

  /** Stores a saved state, each part deflated by itself. */
  void addOpening(List<byte[]> state) throws SQLException, IOException {
    for (byte[] bytes : state) {
      ByteArrayOutputStream part = new ByteArrayOutputStream();
      try (OutputStream out = new DeflaterOutputStream(part)) {
        out.write(bytes);
      }
      execute(file, "INSERT INTO opening (bytes) VALUES (?)", (Object) part.toByteArray());
    }
  }

  RecordedDay commit(long through, int partial, boolean closing) throws SQLException {
    for (RecordEntry entry : waiting) {
      bind(one, 0, entry);
      one.executeUpdate();
    }
    waiting.clear();
    execute(
        file,
        "UPDATE day SET digest = ?, entries = ?, through = ?, partial = ?, closed = ?",
        digest.hex(),
        entries,
        through,
        partial,
        closing);
    RecordedDay day = RecordedDay.read(file);
    execute(file, "COMMIT");
    if (closing) {
      seal();
    } else {
      execute(file, "BEGIN");
    }
    return day;
  }

  /** Leaves one plain file, which can be opened on a disk that cannot be written. */
  private void seal() {
    try {
      execute(file, "PRAGMA journal_mode = DELETE");
    } catch (SQLException beingRead) {
      // It is as whole with its write-ahead log.
    }
  }

  private PreparedStatement insert(int rows) throws SQLException {
    String row = "(" + String.join(",", Collections.nCopies(COLUMNS, "?")) + ")";
    // With OR FAIL, SQLite keeps no journal for the statement.
    return file.prepareStatement(
        "INSERT OR FAIL INTO entries ("
            + RecordEntry.COLUMNS
            + ") VALUES "
            + String.join(",", Collections.nCopies(rows, row)));
  }

  private static void bind(PreparedStatement insert, int before, RecordEntry entry)
      throws SQLException {
    int at = before;
    insert.setLong(++at, entry.position());
    insert.setLong(++at, entry.timeNs());
    insert.setString(++at, entry.kind());
    insert.setObject(++at, entry.isEvent() ? (Object) entry.seq() : null);
    for (String text : entry.texts()) {
      insert.setString(++at, text.isEmpty() ? null : text);
    }
  }

  private static void execute(Connection file, String sql, @Nullable Object... values)
      throws SQLException {
    try (PreparedStatement statement = file.prepareStatement(sql)) {
      for (int i = 0; i < values.length; i++) {
        statement.setObject(i + 1, values[i]);
      }
      statement.execute();
    }
  }

  @Override
  public void close() throws SQLException {
    file.close();
  }
}
