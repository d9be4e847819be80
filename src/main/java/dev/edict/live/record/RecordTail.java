package dev.edict.live.record;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.NavigableSet;
import org.jspecify.annotations.Nullable;

/**
 * The end of the record, where entries go. It passes over any that the files already hold, so the
 * same steps can be given again after a crash or a failed write. For one thread.
 */
final class RecordTail implements AutoCloseable {
  private final RecordFolder folder;
  private @Nullable RecordedDay last;
  private @Nullable DateWriter open;

  RecordTail(RecordFolder folder) throws SQLException {
    this.folder = folder;
    NavigableSet<LocalDate> dates = folder.dates();
    last = dates.isEmpty() ? null : folder.day(dates.last());
  }

  /** The newest date, as last committed. */
  @Nullable RecordedDay last() {
    return last;
  }

  /** Whether the files hold the entry with this index among those of a step. */
  boolean holds(long position, int index) {
    return last != null
        && (position <= last.through()
            || (position == last.through() + 1 && index < last.partial()));
  }

  void add(RecordEntry entry, int index, Happening from) throws SQLException, IOException {
    if (last == null || last.closed() || from.date().isAfter(last.date())) {
      turn(from.date(), entry.position(), index);
    }
    writer().add(entry);
    if (from instanceof Happening.Opening opening) {
      writer().addOpening(opening.state());
    }
  }

  /** Says that every step up to a position has been given. */
  void commit(long position) throws SQLException {
    if (last != null && !last.closed() && position > last.through()) {
      last = writer().commit(position, 0, false);
    }
  }

  /** The old date is closed before the new one exists, so a crash leaves at most one date open. */
  private void turn(LocalDate date, long position, int index) throws SQLException, IOException {
    if (last != null && !last.closed()) {
      last = writer().commit(position - 1, index, true);
      close();
    }
    String from = last == null ? "" : last.digest();
    LocalDate before = last == null ? null : last.date();
    LocalDate next = before == null || date.isAfter(before) ? date : before.plusDays(1);
    RecordedDay begun = new RecordedDay(next, before, from, from, false, 0, position - 1, index);
    DateWriter.create(folder.file(next), begun);
    last = begun;
  }

  private DateWriter writer() throws SQLException {
    if (open == null) {
      open = new DateWriter(folder.file(requireNonNull(last).date()));
    }
    return open;
  }

  /** Drops whatever is not committed. */
  @Override
  public void close() throws SQLException {
    DateWriter closing = open;
    open = null;
    if (closing != null) {
      closing.close();
    }
  }
}
