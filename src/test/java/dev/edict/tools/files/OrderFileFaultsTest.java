package dev.edict.tools.files;

import static dev.edict.tools.files.OrderFileFormsTest.CLEAN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdOutputStream;
import dev.edict.cli.Run;
import dev.edict.input.Bytes;
import dev.edict.input.InputException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What could be misread is refused, with its place, its cause and the way out. */
final class OrderFileFaultsTest {
  private static final String NO_DECIMALS = CLEAN.replace(',', ';').replaceAll("26\\.\\d+", "26");

  static Stream<Arguments> faults() {
    return Stream.of(
        arguments("", "1:1: the file is empty"),
        arguments(CLEAN.replace("quantity", "quanitty"), "did you mean `quantity`?"),
        arguments(CLEAN.replace("price", "pirce"), "1:7: unknown column `pirce`"),
        arguments(CLEAN.replace("price", "Price (cents)"), "--column"),
        arguments(CLEAN.replace("tif", "qty"), "given twice, as `quantity` and `qty`"),
        arguments(CLEAN.substring(CLEAN.indexOf('\n') + 1) + CLEAN, "1:1: this row has no header"),
        arguments(
            CLEAN.replace(":03Z", ":02Z"), "on line 4 from 2025-09-02T14:00:02.250Z on line 3"),
        arguments(CLEAN.replace("2025-09-02T", "13/09/2025 "), "--date-order"),
        arguments(CLEAN.replace("2025-09-02T", ""), "--date YYYY-MM-DD"),
        arguments(CLEAN.replace("2025-09-02T14:00:01Z", "202509021400"), "--epoch-unit"),
        arguments(CLEAN.replace("2025-09-02T14:00:01Z", "45902.58"), "serial date"),
        arguments(CLEAN.replace("2025-09-02T14:00:01Z", "2025-11-02 01:30:00"), "happens twice"),
        arguments(CLEAN.replace("2025-09-02", "2200-01-01"), "outside the years"),
        arguments(CLEAN.replace(":03Z", ":03.0000000001Z"), "4:1: column `time`"),
        arguments(NO_DECIMALS.replace("1200", "1.200"), "could be 1.2 or 1200"),
        arguments(NO_DECIMALS.replace(";26;ioc", ";97,125;ioc"), "--decimal"),
        arguments(CLEAN.replace("26.52", "26,52"), "2:10: this row has 10 cells"),
        arguments(
            "time,action,instrument,price,trader\n1756821601,anchor,SBH26,26,52,\n",
            "needs quotes"),
        arguments(CLEAN.replace(",10,", ",10.5,"), "`10.5` is not a whole number"),
        arguments(CLEAN.replace("26.52", "$26.52"), "2:7: column `price`"),
        arguments(CLEAN.replace("26.52", "1000000001"), "beyond the largest price"),
        arguments(CLEAN.replace("B1", "6.41278E+12"), "a spreadsheet has rounded"),
        arguments(CLEAN.replace("sell", "1"), "`1` is not one of buy, sell"),
        arguments(CLEAN.replace("José", "\"José"), "2:9: a quote is left open"),
        arguments(CLEAN.replace("José", "\"José").replace("ann", "\"ann"), "a quote is left open"),
        arguments(CLEAN.substring(0, CLEAN.indexOf("00,26.5,")), "cut short"),
        arguments(CLEAN + "Total,,,,,1210,,,\n", "5:1: column `time`: `Total`"),
        arguments(CLEAN.replace("B1", "x".repeat(1_025)), "3:3: column `id`: this cell is longer"),
        arguments(CLEAN + "x".repeat(3_000_000), "5:1: this row is past the limit"),
        arguments(CLEAN + ",".repeat(20_000), "5:1: this row is past the limit"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("faults")
  void refuses(String text, String message) {
    assertThatThrownBy(() -> Reading.of(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  static Stream<Arguments> settled() {
    return Stream.of(
        arguments(CLEAN.replace("2025-09-02T", "02/09/2025 "), "--date-order dmy"),
        arguments(CLEAN.replace("2025-09-02T", "9/2/25 "), "--date-order mdy"),
        arguments(CLEAN.replace("2025-09-02T", ""), "--date 2025-09-02"),
        arguments(CLEAN.replace("T14", "T23").replace("Z", ""), "--zone Asia/Tokyo"),
        arguments(CLEAN.replace(',', '^'), "--delimiter ^"),
        arguments(CLEAN.replace("price", "Preis"), "--column preis=price"),
        arguments(CLEAN.replaceAll("(?m)^(.+)$", "$1,prices"), "--ignore-column prices"),
        arguments(
            CLEAN.replace(',', ';').replace("26.52", "26,520").replace("26.5", "26,500"),
            "--decimal comma"),
        arguments(
            CLEAN.replace("2025-09-02T14:00:", "017568216").replace("Z", ""), "--epoch-unit s"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("settled")
  void anOptionSettlesIt(String text, String option) {
    String command = "replay - --format jsonl";

    Run clean = Run.withInput(CLEAN, command.split(" ", -1));

    assertThat(Run.withInput(text, command.split(" ", -1))).isNotEqualTo(clean);
    assertThat(Run.withInput(text, (command + " " + option).split(" ", -1))).isEqualTo(clean);
  }

  @Test
  void mixedEncodingsAreRefused() {
    byte[] bytes = CLEAN.getBytes(UTF_8);
    bytes[CLEAN.indexOf("José")] = (byte) 0xc9;

    assertThatThrownBy(() -> Reading.of(bytes, Dialect.NONE)).hasMessageContaining("mixes UTF-8");
  }

  @Test
  void aPointThatMayMarkThousandsIsNeverReadInSilence() {
    assertThat(Reading.of(NO_DECIMALS.replace(";26;ioc", ";8.125;ioc")).warnings())
        .contains("3:7: warning", "8.125 or 8125", "--decimal");
  }

  @Test
  void anotherCodePageIsRefusedUntilItIsNamed() {
    Charset cyrillic = Charset.forName("windows-1251");
    byte[] bytes = CLEAN.replace("José", "Иван").getBytes(cyrillic);
    Dialect named =
        new Dialect(cyrillic, null, null, null, null, null, null, null, Map.of(), List.of());

    assertThatThrownBy(() -> Reading.of(bytes, Dialect.NONE))
        .hasMessageContainingAll("orders:2:", "--encoding");
    assertThat(Reading.of(bytes, named).requests().get(0)).endsWith("Иван");
  }

  @Test
  void compressedDataThatIsCutShortIsRefused() {
    byte[] whole = Zstd.compress(CLEAN.getBytes(UTF_8));

    assertThatThrownBy(() -> Reading.of(Arrays.copyOf(whole, whole.length - 5), Dialect.NONE))
        .hasMessageContaining("cut short");
  }

  @Test
  void aSmallFileCannotGrowWithoutEnd() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new ZstdOutputStream(packed, 1)) {
      byte[] megabyte = new byte[1 << 20];
      for (int i = 0; i < 260; i++) {
        out.write(megabyte);
      }
    }

    try (Bytes bytes = Bytes.of(new ByteArrayInputStream(packed.toByteArray()))) {
      assertThatThrownBy(() -> bytes.transferTo(OutputStream.nullOutputStream()))
          .hasMessageContaining("limit of 256 MB");
    }
  }

  @Test
  void aFaultFarDownALongFileComesAfterEveryRowAboveIt() {
    String rows = "time,action,id\n" + "1756821601,cancel,A\n".repeat(20_000);

    Run run = Run.withInput(rows + "soon,cancel,A\n" + rows, "replay", "-", "--format", "jsonl");

    assertThat(run.out().lines().filter(line -> line.contains("no-such-order")).count())
        .isEqualTo(20_000);
    assertThat(run.err()).startsWith("standard input:20002:1: column `time`");
  }
}
