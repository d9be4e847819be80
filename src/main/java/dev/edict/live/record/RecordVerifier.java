package dev.edict.live.record;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.live.log.Documents;
import dev.edict.live.log.Refused;
import java.io.IOException;
import java.io.OutputStream;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import org.jspecify.annotations.Nullable;

/** Works out each date's digest again from its entries, and follows the chain between dates. */
public final class RecordVerifier {
  private final RecordReader reader;
  private final RecordFolder folder;

  public RecordVerifier(RecordReader reader) {
    this.reader = reader;
    folder = reader.folder();
  }

  /** A row for each date, with a {@code fault} if it has one. */
  public ArrayNode verify(LocalDate from, LocalDate to) throws IOException {
    ArrayNode rows = Documents.array();
    NavigableSet<LocalDate> all = folder.dates();
    for (LocalDate date : all) {
      if (date.isBefore(from) || date.isAfter(to)) {
        continue;
      }
      ObjectNode row = Documents.object().put("date", date.toString()).put("state", "damaged");
      try {
        List<String> remarks = new ArrayList<>();
        RecordedDay day =
            reader.readWhole(
                date,
                found ->
                    !found.entry().kind().equals(RecordEntry.REMARK)
                        || remarks.add(found.entry().json().path("message").asText()));
        reader.copyOpening(date, OutputStream.nullOutputStream());
        checkIndexes(date);
        LocalDate previous = day.previous();
        if (previous != null && !all.contains(previous) && !folder.isTrimmed(previous)) {
          rows.addObject()
              .put("date", previous.toString())
              .put("state", "missing")
              .put("fault", reader.missing(previous).message());
        }
        if (!follows(day, all.lower(date))) {
          throw new SQLException("it does not follow from the digest of the date before");
        } else if (!day.closed() && all.higher(date) != null) {
          throw new SQLException("it was never closed");
        }
        row.put("state", day.closed() ? "closed" : "open").put("entries", day.entries());
        row.put("digest", day.digest()).set("remarks", Documents.strings(remarks));
      } catch (Refused e) {
        row.put("fault", e.getMessage());
      } catch (SQLException e) {
        row.put("fault", reader.damaged(date, e).message());
      }
      rows.add(row);
    }
    return rows;
  }

  /** A date before it that is missing or unreadable is that date's fault, and is named there. */
  private boolean follows(RecordedDay day, @Nullable LocalDate before) {
    LocalDate previous = day.previous();
    if (previous == null) {
      return before == null && day.previousDigest().isEmpty();
    } else if (!previous.equals(before)) {
      return (before == null || before.isBefore(previous))
          && (!folder.trimmed().startsWith(previous.toString())
              || folder.trimmed().endsWith(day.previousDigest()));
    }
    try {
      return folder.day(previous).digest().equals(day.previousDigest());
    } catch (SQLException unreadable) {
      return true;
    }
  }

  private void checkIndexes(LocalDate date) throws SQLException {
    try (Connection file = folder.read(date);
        Statement statement = file.createStatement();
        ResultSet result = statement.executeQuery("PRAGMA integrity_check(1)")) {
      if (result.next() && !result.getString(1).equals("ok")) {
        throw new SQLException(result.getString(1));
      }
    }
  }
}
