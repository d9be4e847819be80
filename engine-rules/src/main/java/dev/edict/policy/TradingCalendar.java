package dev.edict.policy;

import dev.edict.core.rules.Hours;
import dev.edict.core.rules.TradingSession;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Set;

/**
 * Which trade date an instant belongs to.
 *
 * @param turn the local time, on the evening before, at which a trade date begins; midnight makes
 *     it the calendar date
 * @param weekend with {@code holidays}, the days that belong to the next trade date
 */
public record TradingCalendar(
    ZoneId zone, LocalTime turn, Set<DayOfWeek> weekend, Set<LocalDate> holidays) {
  private static final long SECOND = 1_000_000_000L;

  public static long nanos(Instant instant) {
    return Math.addExact(Math.multiplyExact(instant.getEpochSecond(), SECOND), instant.getNano());
  }

  public static Instant instant(long timeNs) {
    return Instant.ofEpochSecond(0, timeNs);
  }

  public LocalDate tradeDate(long timeNs) {
    LocalDate date = instant(timeNs).atZone(zone).toLocalDate();
    while (!isTradeDate(date) || timeNs >= endOf(date)) {
      date = date.plusDays(1);
    }
    return date;
  }

  public boolean isTradeDate(LocalDate date) {
    return !weekend.contains(date.getDayOfWeek()) && !holidays.contains(date);
  }

  /** The instant at which a trade date begins. */
  public long startOf(LocalDate tradeDate) {
    LocalDate before = tradeDate.minusDays(1);
    while (!isTradeDate(before)) {
      before = before.minusDays(1);
    }
    return endOf(before);
  }

  /** The instant at which the next trade date begins. */
  public long endOf(LocalDate tradeDate) {
    return at(turn.equals(LocalTime.MIDNIGHT) ? tradeDate.plusDays(1) : tradeDate, turn);
  }

  /** A local time on a calendar date. One that the clocks skip is taken that much later. */
  public long at(LocalDate date, LocalTime time) {
    return nanos(date.atTime(time).atZone(zone).toInstant());
  }

  /**
   * The last close that falls within a trade date, the last open before it, and the last pre-open
   * no later than that. What would start before the trade date starts with it, though the hours may
   * let the date before end in this one's pre-open.
   */
  public TradingSession session(LocalDate tradeDate, Hours hours) {
    long startNs = startOf(tradeDate);
    long endNs = endOf(tradeDate);
    LocalDateTime open = open(tradeDate, hours);
    long closeNs = Math.min(at(close(tradeDate, hours)), endNs);
    long openNs = Math.min(closeNs, Math.max(at(open), startNs));
    long preOpenNs = Math.min(openNs, Math.max(at(last(hours.preOpen(), open)), startNs));
    long nextNs =
        hours.preOpenBeforeTurn() && !hours.preOpen().equals(hours.open())
            ? Math.max(closeNs, at(last(hours.preOpen(), open(tradeDate(endNs), hours))))
            : endNs;
    return new TradingSession(preOpenNs, openNs, closeNs, nextNs < endNs ? nextNs : Long.MAX_VALUE);
  }

  private LocalDateTime close(LocalDate tradeDate, Hours hours) {
    return last(
        hours.close(),
        turn.equals(LocalTime.MIDNIGHT)
            ? tradeDate.plusDays(1).atStartOfDay()
            : tradeDate.atTime(turn));
  }

  private LocalDateTime open(LocalDate tradeDate, Hours hours) {
    return last(hours.open(), close(tradeDate, hours).minusNanos(1));
  }

  private static LocalDateTime last(LocalTime time, LocalDateTime limit) {
    LocalDateTime sameDay = limit.with(time);
    return sameDay.isAfter(limit) ? sameDay.minusDays(1) : sameDay;
  }

  private long at(LocalDateTime local) {
    return at(local.toLocalDate(), local.toLocalTime());
  }
}
