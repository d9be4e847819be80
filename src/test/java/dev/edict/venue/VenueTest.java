package dev.edict.venue;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edict.core.EnumNames;
import dev.edict.core.Prices;
import dev.edict.core.book.Book;
import dev.edict.participants.Participants;
import dev.edict.policy.RuleFiles;
import dev.edict.policy.Rulebook;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

final class VenueTest {
  private static final String HEADER =
      "time,action,id,instrument,side,quantity,price,type,stop_price\n";

  private final List<Event> events = new ArrayList<>();

  @Test
  void aCascadeOfAHundredThousandStopsRunsWithoutRecursion() {
    int stops = 100_000;
    StringBuilder rows = new StringBuilder(HEADER);
    for (int price = 1; price <= stops + 1; price++) {
      rows.append("2025-09-02T10:00:00,new,S%d,X,sell,1,%d,,\n".formatted(price, price));
    }
    for (int price = 1; price <= stops; price++) {
      rows.append(
          "2025-09-02T10:00:00,new,T%d,X,buy,1,%d,stop-limit,%d\n"
              .formatted(price, price + 1, price));
    }
    rows.append("2025-09-02T10:00:00,new,B,X,buy,1,1,,\n");
    long[] counts = new long[EventType.values().length];

    try (Venue venue =
        Venue.under(Rulebook.load(RuleFiles.read(Path.of("policies"), "plain")))
            .open(event -> counts[event.type().ordinal()]++)) {
      Rows.submit(rows.toString(), Participants.NONE, venue);

      assertThat(venue.books().get(0).anchor()).isEqualTo((stops + 1) * Prices.ONE);
    }
    assertThat(counts[EventType.ELECTED.ordinal()]).isEqualTo(stops);
    assertThat(counts[EventType.TRADE.ordinal()]).isEqualTo(stops + 1);
  }

  @Test
  void aRequestPastALimitIsRefusedAndACancelMakesRoom() {
    try (Venue venue = Venue.under(Rows.IFUS).limits(1, 1).open(events::add)) {
      Rows.submit(
          HEADER
              + """
          2025-09-02T10:00:00,new,A,SBH26,buy,1,26.50,,
          2025-09-02T10:00:00,new,B,SBH26,buy,1,26.50,,
          2025-09-02T10:00:00,new,C,SBK26,buy,1,26.50,,
          2025-09-02T10:00:00,cancel,A,,,,,,
          2025-09-02T10:00:00,new,D,SBH26,buy,1,26.50,,
          """,
          Participants.NONE,
          venue);
    }

    assertThat(outcomes())
        .containsExactly(
            "rules",
            "accepted A",
            "rejected B capacity",
            "rejected C capacity",
            "cancelled A requested",
            "accepted D");
  }

  @Test
  void aRulebookThatDropsAProductEmptiesItsBooks() throws IOException {
    Rulebook wider =
        Rulebook.load(
            RuleFiles.read(Path.of("policies"), "ifus")
                .withDrafts(List.of(Path.of("engine-rules/src/test/resources/model/pack"))));
    try (Venue venue = Venue.under(wider).open(events::add)) {
      Rows.submit(
          HEADER
              + """
          2025-09-02T10:00:00,new,K,SBH26,buy,1,26.50,,
          2025-09-02T10:00:00,new,R,HDH26,sell,1,100,,
          2025-09-02T10:00:00,cross,X,HDH26,,1,99,,
          2025-09-02T10:00:00,new,H,HDH26,buy,1,100,,
          2025-09-02T10:00:00,amend,H,,,2,,,
          """,
          Participants.NONE,
          venue);
      long now = events.get(0).timeNs();
      events.clear();

      venue.adopt(now, Rows.IFUS);
      venue.finish();

      assertThat(venue.books()).extracting(Book::instrument).containsExactly("SBH26");
      assertThat(venue.conductMemory()).isZero();
    }
    assertThat(outcomes())
        .containsExactly(
            "rules",
            "cancelled H unknown-instrument",
            "rejected H unknown-instrument",
            "cancelled X/buy unknown-instrument",
            "cancelled X/sell unknown-instrument",
            "cancelled R unknown-instrument");
  }

  private List<String> outcomes() {
    return events.stream()
        .map(
            event -> (EnumNames.of(event.type()) + " " + event.id() + " " + event.reason()).strip())
        .toList();
  }
}
