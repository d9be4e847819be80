package dev.edict.tools.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.edict.cli.Edict;
import dev.edict.cli.Run;
import dev.edict.participants.Participants;
import dev.edict.policy.RuleFiles;
import dev.edict.policy.Rulebook;
import dev.edict.tools.files.OrderFile;
import dev.edict.venue.Event;
import dev.edict.venue.Venue;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.TimeZone;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class OutputTest {
  private static final String ORDERS =
      """
      time,action,id,instrument,side,quantity,price
      2025-09-02T10:00:01,new,=SUM(A1),SBH26-SBK26,sell,1500,-0.05
      2025-09-02T10:00:01.000001,new,"a\u001b[2J\u009b\u202e""\\\tb",SBH26-SBK26,buy,1200,-0.05
      2025-09-02T10:00:01.5,new,@I,SBH26,buy,1,26.505
      2025-09-02T10:00:02.000000007,cancel,=SUM(A1),,,,
      """;

  private static String replay(String orders, String format) {
    return Run.withInput(orders, "replay", "-", "--book", "--format", format).out();
  }

  @Test
  void formulasStayTextAndNegativePricesStayNumbers() {
    assertThat(replay(ORDERS, "csv"))
        .contains(",'=SUM(A1),sell,-0.05,", ",'@I,")
        .doesNotContain(",=");
  }

  @Test
  void csvIsMarkedAsUtf8OnlyIfItNeedsToBe() {
    assertThat(replay(ORDERS, "csv")).startsWith("seq,");
    assertThat(replay(ORDERS.replace("@I", "Zoë"), "csv")).startsWith("\uFEFFseq,").contains("Zoë");
  }

  @ParameterizedTest
  @ValueSource(strings = {"table", "jsonl", "csv", "summary"})
  void noFormatActsOnATerminalOrFollowsTheLocale(String format) {
    String plain = replay(ORDERS, format);
    Locale locale = Locale.getDefault();
    TimeZone zone = TimeZone.getDefault();
    try {
      TimeZone.setDefault(TimeZone.getTimeZone("Asia/Kathmandu"));
      for (String tag : List.of("tr-TR", "ar-EG")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertThat(replay(ORDERS, format)).isEqualTo(plain);
      }
    } finally {
      Locale.setDefault(locale);
      TimeZone.setDefault(zone);
    }
    assertThat(plain).contains("1200").doesNotContain("\u001b", "\u009b", "\u202e", "\t");
  }

  @ParameterizedTest
  @ValueSource(strings = {"table", "jsonl", "csv", "summary"})
  void aClosedPipeEndsQuietly(String format) throws IOException {
    Pipe pipe = Pipe.open();
    pipe.source().close();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    try (OutputStream out = Channels.newOutputStream(pipe.sink())) {
      InputStream in = new ByteArrayInputStream(ORDERS.getBytes(StandardCharsets.UTF_8));
      assertThat(Edict.run(new String[] {"replay", "-", "--format", format}, in, out, err))
          .isZero();
    }
    assertThat(err.size()).isZero();
  }

  @Test
  void jsonLinesAreTheBytesThatTheGeneralWriterGives() throws IOException {
    StringBuilder orders = new StringBuilder(ORDERS);
    Random random = new Random(8);
    for (int i = 0; i < 2_000; i++) {
      orders.append(
          "2025-09-02T10:01,new,%s,SBH26-SBK26,%s,%s,%s\n"
              .formatted(
                  (i % 3 == 0 ? "é" : "x").repeat(random.nextInt(300)) + i,
                  random.nextBoolean() ? "buy" : "sell",
                  (long) Math.pow(10, random.nextInt(8)) - random.nextInt(2),
                  BigDecimal.valueOf(random.nextInt(40) - 20, 2)));
    }
    ByteArrayOutputStream quick = new ByteArrayOutputStream();
    ByteArrayOutputStream general = new ByteArrayOutputStream();
    Report lines = JsonEvents.lines(quick);
    List<Event> events = new ArrayList<>();
    Venue.Builder settings = Venue.under(Rulebook.load(RuleFiles.read(Path.of("policies"), null)));
    try (Venue venue = settings.open(lines.andThen(events::add))) {
      new OrderFile("orders", Participants.NONE, settings.zone(), warning -> {})
          .read(
              new ByteArrayInputStream(orders.toString().getBytes(StandardCharsets.UTF_8)), venue);
    }
    lines.finish();
    try (JsonGenerator json = Json.compact(general)) {
      JsonEvents writer = new JsonEvents(json);
      for (Event event : events) {
        writer.write(event);
        json.writeRaw('\n');
      }
    }

    assertThat(events.size()).isGreaterThan(2_000);
    assertThat(quick.toString(StandardCharsets.UTF_8).lines().toList())
        .isEqualTo(general.toString(StandardCharsets.UTF_8).lines().toList());
  }
}
