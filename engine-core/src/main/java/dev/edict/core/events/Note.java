package dev.edict.core.events;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a rule has said, or has done to what it remembers.
 *
 * @param subject an instrument or a product; empty for the whole venue
 * @param name the reason, or the name of the variable, the timer or the gauge
 * @param fine the terms of the summary fine that a finding can draw
 */
public record Note(
    Kind kind,
    String subject,
    String name,
    String message,
    List<String> ids,
    List<String> traders,
    @Nullable String fine) {
  /** What it tells of. */
  public enum Kind {
    NOTICE,
    FINDING,
    VARIABLE,
    TIMER,
    GAUGE
  }

  public static Note of(Kind kind, String subject, String name, String message) {
    return new Note(kind, subject, name, message, List.of(), List.of(), null);
  }

  public Note withFine(@Nullable String terms) {
    return new Note(kind, subject, name, message, ids, traders, terms);
  }
}
