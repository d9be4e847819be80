package dev.edict.tools.report;

import dev.edict.core.EnumNames;
import dev.edict.core.Ruling;
import dev.edict.input.Printable;
import dev.edict.tools.files.Times;
import dev.edict.venue.Event;
import dev.edict.venue.EventType;
import java.time.LocalDate;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** Writes events for people, as they happen. A column widens when it must, and stays wide. */
public final class EventTable implements Report {
  private static final int WIDEST_SUBJECT = 24;

  private final Lines out;
  private final Narrator narrator;
  private final BookLadder book;
  private final StringBuilder line = new StringBuilder();
  private @Nullable LocalDate day;
  private int decimals = 3;
  private int typeWidth = "cancelled".length();
  private int subjectWidth = 6;

  public EventTable(Lines out, ZoneId zone) {
    this.out = out;
    narrator = new Narrator(zone);
    book = new BookLadder(out);
  }

  @Override
  public void accept(Event event) {
    if (event.type() == EventType.RESTING || event.type() == EventType.WAITING) {
      book.add(event);
      return;
    }
    int indent = writeLine(event);
    Ruling ruling = event.ruling();
    boolean routine =
        event.type() == EventType.TRADE
            || event.type() == EventType.AMENDED
            || event.type() == EventType.INDICATIVE;
    if (ruling != null && !routine) {
      out.line(" ".repeat(indent) + Narrator.clause(ruling));
    }
    if (event.fine() != null) {
      out.line(" ".repeat(indent) + "A summary fine is possible: " + event.fine());
    }
  }

  /** Writes the event's own line, and returns the indent of its words. */
  public String write(Event event) {
    return " ".repeat(writeLine(event));
  }

  private int writeLine(Event event) {
    LocalDate date = narrator.date(event.timeNs());
    if (!date.equals(day)) {
      out.line((day == null ? "" : "... ") + date + ", " + narrator.zone() + " time");
      day = date;
    }
    String type = EnumNames.of(event.type());
    String subject = Printable.of(Narrator.subject(event));
    decimals = Math.max(decimals, Times.decimals(event.timeNs()));
    typeWidth = Math.max(typeWidth, type.length());
    subjectWidth = Math.max(subjectWidth, Math.min(WIDEST_SUBJECT, subject.length()));
    line.setLength(0);
    narrator.clock(line, event.timeNs(), decimals).append("  ");
    pad(type, typeWidth);
    pad(subject, subjectWidth);
    int indent = line.length();
    out.line(narrator.words(line, event));
    return indent;
  }

  @Override
  public void finish() {
    book.finish();
    out.flush();
  }

  private void pad(String text, int width) {
    line.append(text).append("  ");
    for (int i = text.length(); i < width; i++) {
      line.append(' ');
    }
  }
}
