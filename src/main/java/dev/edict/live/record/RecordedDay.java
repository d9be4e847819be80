package dev.edict.live.record;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * The one row of a file's {@code day} table.
 *
 * @param digest of all entries so far, starting from the previous date's digest
 * @param through all that the log gave up to this position is in this file or an earlier one
 * @param partial so are this many entries of the step that ends just after it, in which the date
 *     turned
 */
public record RecordedDay(
    LocalDate date,
    @Nullable LocalDate previous,
    String previousDigest,
    String digest,
    boolean closed,
    long entries,
    long through,
    int partial) {
  private static final int FORMAT = 1;

  static RecordedDay read(Connection file) throws SQLException {
    try (Statement statement = file.createStatement();
        ResultSet row = statement.executeQuery("SELECT * FROM day, pragma_user_version")) {
      if (!row.next()) {
        throw new SQLException("its `day` table is empty");
      } else if (row.getInt("user_version") > FORMAT) {
        throw new LaterFormat(row.getInt("user_version"));
      }
      String previous = row.getString("previous_date");
      return new RecordedDay(
          LocalDate.parse(row.getString("trade_date")),
          previous == null ? null : LocalDate.parse(previous),
          row.getString("previous_digest"),
          HexFormat.of().formatHex(HexFormat.of().parseHex(row.getString("digest"))),
          row.getBoolean("closed"),
          row.getLong("entries"),
          row.getLong("through"),
          row.getInt("partial"));
    } catch (DateTimeException | IllegalArgumentException e) {
      throw new SQLException("its `day` table is damaged", e);
    }
  }

  /** The file is sound, but not for this version to touch. */
  static final class LaterFormat extends SQLException {
    private static final long serialVersionUID = 1;

    LaterFormat(int found) {
      super(
          "it has format "
              + found
              + ", from a later version of Edict; this one reads format "
              + FORMAT);
    }
  }
}
