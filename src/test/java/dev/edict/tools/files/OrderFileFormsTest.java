package dev.edict.tools.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.luben.zstd.Zstd;
import dev.edict.policy.TradingCalendar;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each ordinary form of an order file gives the requests of the clean one. */
final class OrderFileFormsTest {
  static final String CLEAN =
      """
      time,action,id,instrument,side,quantity,price,tif,trader
      2025-09-02T14:00:01Z,new,S1,SBH26,sell,10,26.52,,José
      2025-09-02T14:00:02.25Z,new,B1,SBH26,buy,1200,26.5,ioc,ann
      2025-09-02T14:00:03Z,cancel,S1,,,,,,
      """;
  static final List<String> REQUESTS =
      List.of(
          "2025-09-02T14:00:01Z NEW S1 SBH26 SELL 10 26.52 DAY José",
          "2025-09-02T14:00:02.250Z NEW B1 SBH26 BUY 1200 26.5 IOC ann",
          "2025-09-02T14:00:03Z CANCEL S1  BUY - - DAY");

  static Stream<Named<String>> forms() {
    String semicolons = CLEAN.replace(',', ';');
    return Stream.of(
        Named.of("clean", CLEAN),
        Named.of("CRLF", CLEAN.replace("\n", "\r\n")),
        Named.of("CR", CLEAN.replace('\n', '\r')),
        Named.of("no last line end", CLEAN.strip()),
        Named.of("semicolons", semicolons),
        Named.of("tabs", CLEAN.replace(',', '\t')),
        Named.of("decimal commas", semicolons.replace('.', ',')),
        Named.of("thousands points", semicolons.replace('.', ',').replace("1200", "1.200")),
        Named.of("thousands commas", CLEAN.replace("1200", "\"1,200\"")),
        Named.of("quoted decimal commas", CLEAN.replaceAll("26\\.(\\d+)", "\"26,$1\"")),
        Named.of("sep line", "sep=~\n" + CLEAN.replace(',', '~')),
        Named.of("title", "Orders; by desk, September\nAccount:,12,Trader:,ann\n\n" + CLEAN),
        Named.of("empty rows", CLEAN.replace("\n", "\n,,,,,,,,\n \n\n")),
        Named.of("empty columns", CLEAN.replaceAll("(?m)^(.+)$", ",$1,,")),
        Named.of("a delimiter after each row", CLEAN.replaceAll("(?m)^(2.+)$", "$1,")),
        Named.of("spaces", CLEAN.replace(",", " ,\u00a0")),
        Named.of("space, then quotes", CLEAN.replaceAll(",([^,\n]*)", ", \"$1\"")),
        Named.of("quotes, then space", CLEAN.replaceAll(",([^,\n]*)", ",\"$1\" ")),
        Named.of("comments", CLEAN.replace("José\n", "José\n# now, a buyer\n")),
        Named.of(
            "joined files",
            CLEAN.replace("ann\n", "ann\n" + CLEAN.lines().findFirst().orElseThrow() + "\n")),
        Named.of("separate accent", CLEAN.replace("é", "e\u0301")),
        Named.of("case", CLEAN.replace("new", "New").replace("sell", "SELL").replace("SBH", "sbh")),
        Named.of(
            "common names",
            CLEAN
                .replace("id,instrument,side,quantity", "Order ID,SYMBOL,B/S,Qty")
                .replace("sell", "S")
                .replace("buy", "b")
                .replace("ioc", "FAK")),
        Named.of("numbers", CLEAN.replace(",10,", ",10.0,").replace("26.52", "2.652E+01")),
        Named.of("local times", CLEAN.replace("T14", " 10").replace("Z", "")),
        Named.of("offsets", CLEAN.replace("T14:00", "T19:30").replace("Z", " +0530")),
        Named.of("FIX times", CLEAN.replace("2025-09-02T", "20250902-").replace("Z", "")),
        Named.of(
            "month names", CLEAN.replace("2025-09-02T14", "2 Sep 2025 10").replace("Z", " AM")),
        Named.of("date apart", CLEAN.replace("time,", "date,time,").replace("T14", ",14")),
        Named.of("epoch seconds", CLEAN.replace("2025-09-02T14:00:", "17568216").replace("Z", "")),
        Named.of(
            "other epoch units",
            CLEAN
                .replace("2025-09-02T14:00:01Z", "1756821601000")
                .replace("2025-09-02T14:00:02.25Z", "1756821602250000")
                .replace("2025-09-02T14:00:03Z", "1756821603000000000")));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void readsTheSameWithNoWarning(String text) {
    assertThat(Reading.of(text)).isEqualTo(new Reading(REQUESTS, ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsUnicodeWithOrWithoutAMark(String encoding) {
    for (String mark : List.of("", "\uFEFF")) {
      assertThat(Reading.of((mark + CLEAN).getBytes(Charset.forName(encoding)), Dialect.NONE))
          .isEqualTo(new Reading(REQUESTS, ""));
    }
  }

  @Test
  void findsWindows1252HoweverLateItShowsAndSaysSo() {
    String late = CLEAN.replace("trader\n", "trader\n" + "\n".repeat(200_000));

    Reading reading = Reading.of(late.getBytes(Charset.forName("windows-1252")), Dialect.NONE);

    assertThat(reading.requests()).isEqualTo(REQUESTS);
    assertThat(reading.warnings()).contains("Windows-1252", "--encoding");
  }

  @Test
  void aCharacterMayStraddleTwoBuffers() {
    for (int gap = 65_400; gap < 65_440; gap++) {
      String text = CLEAN.replace("trader\n", "trader\n" + "\n".repeat(gap)).replace("é", "😀");
      assertThat(Reading.of(text).requests()).hasSize(3).first().asString().endsWith("Jos😀");
    }
  }

  @Test
  void readsGzipOfSeveralMembersAndZstd() throws IOException {
    ByteArrayOutputStream gzip = new ByteArrayOutputStream();
    for (String line : CLEAN.lines().toList()) {
      try (GZIPOutputStream member = new GZIPOutputStream(gzip)) {
        member.write((line + "\n").getBytes(UTF_8));
      }
    }

    assertThat(Reading.of(gzip.toByteArray(), Dialect.NONE).requests()).isEqualTo(REQUESTS);
    assertThat(Reading.of(Zstd.compress(CLEAN.getBytes(UTF_8)), Dialect.NONE).requests())
        .isEqualTo(REQUESTS);
  }

  @Test
  void cellsDroppedFromTheEndOfARowAreEmpty() {
    Reading reading = Reading.of(CLEAN.replace("S1,,,,,,", "S1"));

    assertThat(reading.requests()).isEqualTo(REQUESTS);
    assertThat(reading.warnings()).contains("orders:4:4: warning: this row has fewer cells");
  }

  @Test
  void anUnknownColumnIsIgnoredWithTheNearestName() {
    Reading reading =
        Reading.of(
            CLEAN.replaceAll("(?m)^(2.+)$", "$1,x").replace("trader", "trader,trader_notes"));

    assertThat(reading.requests()).isEqualTo(REQUESTS);
    assertThat(reading.warnings())
        .contains("orders:1:10: warning: unknown column `trader_notes`", "name is `trader`");
  }

  @Test
  void theQuickRouteThroughTimesAgreesWithTheFullOne() {
    Random random = new Random(8);
    Times times = new Times(ZoneOffset.UTC);
    Instant time = Instant.parse("2025-09-02T14:00:00Z");
    for (int i = 0; i < 5_000; i++) {
      time = time.plusNanos(random.nextInt(10) * (long) Math.pow(10, random.nextInt(11)));
      String text = time.atOffset(ZoneOffset.ofHours(random.nextInt(20) == 0 ? -5 : 0)).toString();
      assertThat(times.parse(text)).as(text).isEqualTo(TradingCalendar.nanos(time));
    }
  }
}
