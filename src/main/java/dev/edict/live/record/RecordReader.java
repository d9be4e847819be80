package dev.edict.live.record;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.live.log.Documents;
import dev.edict.live.log.Refused;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** Answers from the record's files, and never from the matching state. For any thread. */
public final class RecordReader {
  private static final Pattern CURSOR = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)\\.(\\d{1,18})");

  /** An entry, with its date and its number there. */
  public record Found(LocalDate date, long number, RecordEntry entry) {
    /** For {@link RecordQuery#after}. */
    public String cursor() {
      return date + "." + number;
    }
  }

  /** A date that could not be read, or not to its end. */
  public record Unreadable(LocalDate date, String message) {
    public ObjectNode json() {
      return Documents.object().put("date", date.toString()).put("message", message);
    }
  }

  /** Takes entries for as long as it returns true. */
  public interface Visitor {
    boolean accept(Found found) throws IOException;
  }

  private final RecordFolder folder;

  public RecordReader(RecordFolder folder) {
    this.folder = folder;
  }

  public RecordFolder folder() {
    return folder;
  }

  /** Shows what matches, and returns the dates on the way that could not be read. */
  public List<Unreadable> scan(RecordQuery query, Visitor visitor) throws IOException {
    NavigableSet<LocalDate> all = folder.dates();
    LocalDate from = query.from;
    LocalDate to = query.to;
    LocalDate resumed = null;
    long past = 0;
    if (!query.after.isEmpty()) {
      Matcher cursor = CURSOR.matcher(query.after);
      resumed = cursor.matches() ? date(cursor.group(1)) : null;
      if (resumed == null) {
        throw Refused.bad("bad-value", "`after` takes the `next` of an earlier page");
      }
      past = Long.parseLong(cursor.group(2));
      from = query.newestFirst || resumed.isBefore(from) ? from : resumed;
      to = query.newestFirst && resumed.isBefore(to) ? resumed : to;
    }
    List<Unreadable> unreadable = new ArrayList<>();
    if (from.isAfter(to)) {
      return unreadable;
    }
    NavigableSet<LocalDate> dates = all.subSet(from, true, to, true);
    for (LocalDate date : query.newestFirst ? dates.descendingSet() : dates) {
      try (Connection file = folder.read(date)) {
        noteMissing(RecordedDay.read(file).previous(), all, from, to, unreadable);
        try (PreparedStatement select = query.on(file, date.equals(resumed) ? past : 0);
            ResultSet rows = select.executeQuery()) {
          while (rows.next()) {
            if (!visitor.accept(new Found(date, rows.getLong("entry"), RecordEntry.read(rows)))) {
              return unreadable;
            }
          }
        }
      } catch (SQLException | Refused e) {
        unreadable.add(damaged(date, e));
      }
    }
    LocalDate following = all.higher(to);
    if (following != null) {
      try {
        noteMissing(folder.day(following).previous(), all, from, to, unreadable);
      } catch (SQLException outsideTheQuestion) {
        // It is named to whoever asks about it.
      }
    }
    return unreadable;
  }

  /** The first that matches, or null. Throws {@link Refused} if a date before it is unreadable. */
  public @Nullable Found first(RecordQuery query) throws IOException {
    List<Found> found = new ArrayList<>();
    requireRead(scan(query, one -> !found.add(one)));
    return found.isEmpty() ? null : found.get(0);
  }

  /**
   * Shows every entry of a date, and throws {@link Refused} at the end unless they give its digest.
   */
  public RecordedDay readWhole(LocalDate date, Visitor visitor) throws IOException {
    try (Connection file = folder.read(date);
        Statement statement = file.createStatement()) {
      statement.execute("BEGIN");
      RecordedDay day = RecordedDay.read(file);
      ChainedDigest digest = new ChainedDigest(day.previousDigest());
      long count = 0;
      try (ResultSet rows =
          statement.executeQuery(
              "SELECT " + RecordEntry.COLUMNS + " FROM entries ORDER BY entry")) {
        while (rows.next()) {
          RecordEntry entry = RecordEntry.read(rows);
          digest.add(entry);
          visitor.accept(new Found(date, ++count, entry));
        }
      }
      if (!digest.hex().equals(day.digest())
          || count != day.entries()
          || !date.equals(day.date())) {
        throw new SQLException("its entries do not give its digest, so they have been changed");
      }
      return day;
    } catch (SQLException | Refused | IllegalArgumentException e) {
      throw Refused.conflict("record-damaged", damaged(date, e).message);
    }
  }

  /** The position of the log at which a date's first step ends. */
  public long firstPosition(LocalDate date) {
    try (Connection file = folder.read(date);
        Statement statement = file.createStatement();
        ResultSet row = statement.executeQuery("SELECT position FROM entries WHERE entry = 1")) {
      return row.next() ? row.getLong(1) : RecordedDay.read(file).through();
    } catch (SQLException e) {
      throw Refused.conflict("record-damaged", damaged(date, e).message);
    }
  }

  /** Writes the books as they stood before a date, for {@code Venue.Builder.restore}. */
  public void copyOpening(LocalDate date, OutputStream out) throws IOException {
    try (Connection file = folder.read(date);
        Statement statement = file.createStatement();
        ResultSet rows = statement.executeQuery("SELECT bytes FROM opening ORDER BY part")) {
      while (rows.next()) {
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(rows.getBytes(1)))) {
          in.transferTo(out);
        }
      }
    } catch (SQLException | ZipException | EOFException e) {
      throw Refused.conflict("record-damaged", damaged(date, e).message);
    }
  }

  public static void requireRead(List<Unreadable> unreadable) {
    if (!unreadable.isEmpty()) {
      throw Refused.conflict("record-damaged", unreadable.get(0).message);
    }
  }

  /** Whether an operator has removed this date. */
  public boolean isTrimmed(LocalDate date) {
    return folder.isTrimmed(date);
  }

  private void noteMissing(
      @Nullable LocalDate date,
      Set<LocalDate> present,
      LocalDate from,
      LocalDate to,
      List<Unreadable> unreadable) {
    if (date != null
        && !present.contains(date)
        && !date.isBefore(from)
        && !date.isAfter(to)
        && !folder.isTrimmed(date)) {
      unreadable.add(missing(date));
    }
  }

  Unreadable missing(LocalDate date) {
    return new Unreadable(date, folder.file(date) + ": the record of " + date + " is missing");
  }

  Unreadable damaged(LocalDate date, Exception cause) {
    return new Unreadable(
        date,
        folder.file(date) + ": the record of " + date + " cannot be read: " + cause.getMessage());
  }

  private static @Nullable LocalDate date(String text) {
    try {
      return LocalDate.parse(text);
    } catch (DateTimeException e) {
      return null;
    }
  }
}
