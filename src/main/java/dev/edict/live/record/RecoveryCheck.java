package dev.edict.live.record;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.edict.live.log.Documents;
import dev.edict.live.log.Refused;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Sets the events that a replay of the log gives against those that the record already holds. */
final class RecoveryCheck implements AutoCloseable {
  /** A later version may word these afresh. */
  private static final Set<String> WORDING = Set.of("message", "rule", "cite", "digest");

  private final RecordFolder folder;
  private final long from;
  private final LocalDate firstKept;
  private final Deque<LocalDate> dates = new ArrayDeque<>();
  private @Nullable Connection file;
  private @Nullable ResultSet rows;

  /** The replay starts after the position {@code from}. */
  RecoveryCheck(RecordFolder folder, long from) throws SQLException {
    this.folder = folder;
    this.from = from;
    firstKept = folder.trimmed().isEmpty() ? LocalDate.MIN : folder.dates().first();
    for (LocalDate date : folder.dates().descendingSet()) {
      try (Connection one = folder.read(date)) {
        dates.addFirst(date);
        if (firstAfter(one) > 1) {
          break;
        }
      }
    }
  }

  /** False for a date that an operator has removed. */
  boolean covers(LocalDate date) {
    return !date.isBefore(firstKept);
  }

  /** How the replay's next event differs from the record's; null if it does not. */
  @Nullable String compare(RecordEntry replayed) throws SQLException {
    String recorded = next();
    if (recorded == null) {
      return "the replay gave " + replayed.body() + ", which the record does not have";
    }
    return recorded.equals(replayed.body()) || agree(recorded, replayed.json())
        ? null
        : "the record has " + recorded + ", and the replay gave " + replayed.body();
  }

  /** The same, once the replay has passed all that was recorded. */
  @Nullable String finish() throws SQLException {
    String recorded = next();
    return recorded == null
        ? null
        : "the record has " + recorded + ", which the replay did not give";
  }

  /** A later version may also add fields. */
  private static boolean agree(String recorded, JsonNode replayed) {
    try {
      return Documents.parse(recorded).properties().stream()
          .allMatch(
              field ->
                  WORDING.contains(field.getKey())
                      || field.getValue().equals(replayed.get(field.getKey())));
    } catch (Refused damaged) {
      return false;
    }
  }

  private @Nullable String next() throws SQLException {
    while (rows == null || !rows.next()) {
      close();
      if (dates.isEmpty()) {
        return null;
      }
      file = folder.read(dates.removeFirst());
      PreparedStatement query =
          file.prepareStatement("SELECT body FROM entries WHERE entry >= ? AND seq IS NOT NULL");
      query.setLong(1, firstAfter(file));
      rows = query.executeQuery();
    }
    return requireNonNullElse(rows.getString(1), "");
  }

  /** Positions only rise, so halving finds the first entry that the replay will reach. */
  private long firstAfter(Connection one) throws SQLException {
    long low = 1;
    long high = RecordedDay.read(one).entries() + 1;
    try (PreparedStatement query =
        one.prepareStatement("SELECT position FROM entries WHERE entry = ?")) {
      while (low < high) {
        long middle = (low + high) / 2;
        query.setLong(1, middle);
        try (ResultSet row = query.executeQuery()) {
          if (row.next() && row.getLong(1) > from) {
            high = middle;
          } else {
            low = middle + 1;
          }
        }
      }
    }
    return low;
  }

  @Override
  public void close() throws SQLException {
    rows = null;
    if (file != null) {
      file.close();
      file = null;
    }
  }
}
