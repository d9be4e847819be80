package dev.edict.venue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.edict.core.EnumNames;
import dev.edict.core.Prices;
import dev.edict.core.Request;
import dev.edict.core.Side;
import dev.edict.input.Scalars;
import dev.edict.input.SourceFile;
import dev.edict.participants.Participants;
import dev.edict.state.DamagedStateException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class SavedStateTest {
  private static final String HEADER =
      "time,action,id,instrument,side,quantity,price,display,trader,arrangement,trade_id,member,reason\n";
  private static final Participants KNOWN =
      Participants.read(
          new SourceFile(
              "participants",
              """
      traders:
        ann: {company: A, stp: {level: trader, action: reject-resting}}
      """));

  /**
   * Leaves a finding between live orders, a correction, a give-up, a pending cross and a held order
   * with a held amendment.
   */
  private static final List<String> ROWS =
      """
      2025-09-02T10:00:00,new,S1,SBH26,sell,9,26.50,2,bob,deal,,,
      2025-09-02T10:00:01,new,B1,SBH26,buy,1,26.50,,ann,deal,,,
      2025-09-02T10:00:02,give-up,,,buy,,,,,,1,M2,
      2025-09-02T10:00:02,allege-error,,,,,,,,,1,,
      2025-09-02T10:00:02,adjust-trade,,,,,26.49,,,,1,,typo
      2025-09-02T10:00:03,cross,X1,SBK26,,10,26.40,,ann,,,,
      2025-09-02T10:00:03,new,B2,SBK26,buy,1,26.30,,ann,,,,
      2025-09-02T10:00:04,new,G1,AUDZ25,sell,5,3500.00,,ann,,,,
      2025-09-02T10:00:04.001,new,G2,AUDZ25,buy,2,3500.00,,ann,,,,
      2025-09-02T10:00:04.002,amend,G2,,,3,,,,,,,
      2025-09-02T10:00:04.003,new,G3,AUDZ25,buy,1,3499.00,,bob,,,,
      2025-09-02T10:00:04.500,amend,B2,,,,26.31,,,,,,
      2025-09-02T10:00:04.600,new,B3,SBK26,buy,1,26.32,,ann,,,,
      2025-09-02T10:00:06,accept-give-up,,,buy,,,,,,1,M2,
      2025-09-02T10:00:06,cancel-trade,,,,,,,,,1,,agreed
      """
          .lines()
          .toList();

  /** Written after the eleventh row by the first release. Every later one must open it. */
  private static final Path VERSION_1 = Path.of("src/test/resources/state/version-1.sbe");

  private final List<Event> events = new ArrayList<>();
  private final Venue.Builder settings = Venue.under(Rows.IFUS).participants(KNOWN);

  @Test
  void aRestoreAfterAnyRequestChangesNoLaterEventAndNoLaterState() throws IOException {
    byte[] end = save(run(settings.open(events::add), 0, ROWS.size()));
    String whole = Rows.json(events);
    assertThat(whole)
        .contains(
            "short-exposure",
            "improved-during-window",
            "self-trade",
            "give-up-accepted",
            "\"correction_id\":\"2\"");

    for (int row = 0; row <= ROWS.size(); row++) {
      events.clear();
      byte[] saved = save(run(settings.open(events::add), 0, row));

      assertThat(save(run(restore(saved), row, ROWS.size()))).isEqualTo(end);
      assertThat(Rows.json(events)).as("restored after %d rows", row).isEqualTo(whole);
    }
  }

  /**
   * With that many accounts, the earliest orders fall out of those that a later one may refer to.
   */
  @ParameterizedTest
  @ValueSource(ints = {3, 20_000})
  void ordersThatAreAlikeAreStoredShortAndComeBackWhole(int accounts) throws IOException {
    int orders = 45_000;
    SplittableRandom random = new SplittableRandom(accounts);
    Venue venue = settings.open(event -> {});
    Request order = new Request();
    order.timeNs = Instant.parse("2025-09-02T14:00:00Z").getEpochSecond() * 1_000_000_000;
    order.instrument = "SBH26";
    for (int i = 0; i < orders; i++) {
      order.timeNs += random.nextInt(1_000_000);
      order.side = random.nextBoolean() ? Side.BUY : Side.SELL;
      order.price =
          Scalars.price("26.50")
              - order.side.sign * random.nextLong(-1, 40) * Scalars.price("0.01");
      order.quantity = random.nextLong(4, 24);
      order.display = i % 7 == 0 ? 2 : Prices.NONE;
      order.trader = venue.trader(order.side == Side.BUY ? "ann" : "bob");
      order.account = "a" + random.nextInt(accounts);
      venue.submit(i % 2 == 0 ? order.id(i) : order.id("é" + i));
    }
    byte[] saved = save(venue);
    Venue restored = restore(saved);

    assertThat(save(restored)).isEqualTo(saved);
    restored.listBooks();
    List<String> resting = new ArrayList<>();
    venue
        .books()
        .get(0)
        .forEachResting(Side.BUY, one -> resting.add(one.id() + one.account() + " " + one.open()));
    venue
        .books()
        .get(0)
        .forEachResting(Side.SELL, one -> resting.add(one.id() + one.account() + " " + one.open()));
    assertThat(events)
        .hasSizeGreaterThan(orders / 2)
        .extracting(event -> event.id() + event.order().account() + " " + event.order().open())
        .isEqualTo(resting);
    if (accounts < orders / 100) {
      assertThat(saved.length / orders).isLessThan(60);
    }
  }

  @Test
  void theFirstFormatOpens() throws IOException {
    run(restore(Files.readAllBytes(VERSION_1)), 11, ROWS.size()).close();

    assertThat(events)
        .extracting(
            event -> (EnumNames.of(event.type()) + " " + event.id() + " " + event.reason()).strip())
        .containsExactly(
            "cancelled G1 self-trade",
            "amended G2",
            "amended B2",
            "accepted B3",
            "finding  improved-during-window",
            "trade",
            "give-up-accepted",
            "trade-cancelled");
  }

  @Test
  void aFlippedByteOrACutIsRefused() throws IOException {
    byte[] saved = save(run(settings.open(events::add), 0, 11));
    for (int at = 0; at < saved.length; at += 11) {
      byte[] flipped = saved.clone();
      flipped[at] ^= 0x10;
      byte[] cut = Arrays.copyOf(saved, at);

      assertThatThrownBy(() -> restore(flipped))
          .as("byte %d", at)
          .isInstanceOf(DamagedStateException.class);
      assertThatThrownBy(() -> restore(cut)).hasMessageContaining("cut short");
    }
  }

  @Test
  void aRegisterTooLongForMemoryIsSavedWhole() throws IOException {
    StringBuilder rows =
        new StringBuilder(HEADER + "2025-09-02T10:00:00,new,S,SBH26,sell,40000,26.50,1,,,,,\n");
    Venue venue = settings.open(unused -> {});
    Rows.submit(
        rows.append("2025-09-02T10:00:00,new,B,SBH26,buy,40000,26.50,,,,,,\n").toString(),
        KNOWN,
        venue);

    try (Venue restored = restore(save(venue))) {
      for (int trade : List.of(1, 20_000, 40_000, 40_001)) {
        Rows.submit(
            HEADER + "2025-09-02T10:00:01,allege-error,,,,,,,,," + trade + ",,\n", KNOWN, restored);
      }
    }

    assertThat(events)
        .extracting(Event::reason)
        .containsExactly("stands", "stands", "stands", "unknown-trade");
  }

  private Venue restore(byte[] saved) throws IOException {
    return settings.restore(new ByteArrayInputStream(saved), events::add);
  }

  private static Venue run(Venue venue, int from, int to) {
    Rows.submit(HEADER + String.join("\n", ROWS.subList(from, to)), KNOWN, venue);
    return venue;
  }

  private static byte[] save(Venue venue) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    venue.save(out);
    venue.close();
    return out.toByteArray();
  }
}
