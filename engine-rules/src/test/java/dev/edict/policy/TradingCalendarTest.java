package dev.edict.policy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edict.core.Ruling;
import dev.edict.core.rules.Hours;
import dev.edict.core.rules.TradingSession;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class TradingCalendarTest {
  private static final TradingCalendar EVERY_DAY =
      new TradingCalendar(ZoneId.of("America/New_York"), LocalTime.of(18, 0), Set.of(), Set.of());

  @ParameterizedTest
  @CsvSource({
    // 02:30 does not exist on this day, and is taken as 03:30.
    "2025-03-09, 01:30, 02:30, 13:00, 2025-03-09T06:30:00Z, 2025-03-09T07:30:00Z, 2025-03-09T17:00:00Z",
    // The skipped pre-open would fall after the open, so there is none.
    "2025-03-09, 02:45, 03:15, 13:00, 2025-03-09T07:15:00Z, 2025-03-09T07:15:00Z, 2025-03-09T17:00:00Z",
    // 01:30 comes twice on this day, and the first counts.
    "2025-11-02, 20:00, 01:30, 13:00, 2025-11-02T00:00:00Z, 2025-11-02T05:30:00Z, 2025-11-02T18:00:00Z",
    // A pre-open from before the turn starts with the trade date.
    "2025-06-03, 17:00, 19:00, 17:00, 2025-06-02T22:00:00Z, 2025-06-02T23:00:00Z, 2025-06-03T21:00:00Z",
    "2025-06-03, 18:00, 18:00, 18:00, 2025-06-02T22:00:00Z, 2025-06-02T22:00:00Z, 2025-06-03T22:00:00Z",
  })
  void aSessionLiesWithinItsTradeDateWhateverTheClocksDo(
      LocalDate date,
      LocalTime preOpen,
      LocalTime open,
      LocalTime close,
      Instant from,
      Instant opens,
      Instant closes) {
    Hours hours = new Hours(preOpen, open, close, false, new Ruling("", "", date, Map.of()));

    assertThat(EVERY_DAY.session(date, hours))
        .isEqualTo(
            new TradingSession(
                TradingCalendar.nanos(from),
                TradingCalendar.nanos(opens),
                TradingCalendar.nanos(closes),
                Long.MAX_VALUE));
  }

  @ParameterizedTest
  @CsvSource({
    "2025-06-03, 17:30, 19:00, 17:00, 2025-06-03T21:30:00Z",
    // It waits for the close of the session before.
    "2025-06-03, 16:00, 19:00, 17:00, 2025-06-03T21:00:00Z",
    // It begins after the turn, there is none, or the next is on Sunday.
    "2025-06-03, 18:00, 19:00, 17:00,",
    "2025-06-03, 17:30, 17:30, 17:00,",
    "2025-06-06, 17:30, 19:00, 17:00,",
  })
  void aTradeDateMayEndInTheNextOnesPreOpen(
      LocalDate date, LocalTime preOpen, LocalTime open, LocalTime close, Instant begins) {
    TradingCalendar weekdays =
        new TradingCalendar(
            EVERY_DAY.zone(),
            EVERY_DAY.turn(),
            Set.of(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY),
            Set.of());
    Hours hours = new Hours(preOpen, open, close, true, new Ruling("", "", date, Map.of()));

    assertThat(weekdays.session(date, hours).nextPreOpenNs())
        .isEqualTo(begins == null ? Long.MAX_VALUE : TradingCalendar.nanos(begins));
  }

  @ParameterizedTest
  @CsvSource({
    "2025-08-29T21:59:59Z, 2025-08-29",
    "2025-08-29T22:00:00Z, 2025-09-02",
    "2025-09-01T23:00:00Z, 2025-09-02"
  })
  void aWeekendAndAHolidayBelongToTheNextTradeDate(Instant time, LocalDate tradeDate) {
    TradingCalendar calendar =
        new TradingCalendar(
            EVERY_DAY.zone(),
            EVERY_DAY.turn(),
            Set.of(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY),
            Set.of(LocalDate.of(2025, 9, 1)));

    assertThat(calendar.tradeDate(TradingCalendar.nanos(time))).isEqualTo(tradeDate);
  }
}
