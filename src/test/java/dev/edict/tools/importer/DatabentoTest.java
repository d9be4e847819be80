package dev.edict.tools.importer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

final class DatabentoTest {
  private static final String HEADER =
      "ts_event,action,side,price,size,order_id,flags,symbol,publisher_id\n";
  private static final List<String> BOOK =
      List.of("1 A A 10.5 2 1 128", "2 A A 10.5 3 2 128", "3 A B 10 1 3 128");

  /**
   * Each record is a second, then the header's columns; the symbol and publisher may be left off.
   */
  private static Imported feed(List<String> records) {
    StringBuilder text = new StringBuilder(HEADER);
    for (String record : records) {
      String[] cells = record.split(" ", -1);
      text.append("2025-09-02T14:00:0")
          .append(record.replaceFirst(" ", "Z ").replace(' ', ',').replace('~', ' '))
          .append(cells.length == 7 ? ",XYZ5,1\n" : cells.length == 8 ? ",1\n" : "\n");
    }
    return Imported.of(text.toString());
  }

  private static Imported afterBook(String... records) {
    return feed(Stream.concat(BOOK.stream(), List.of(records).stream()).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "SB~~FMH0026!, SBH26",
    "MFS~FMZ0025!, MFSZ25",
    "SB~~FMH0026-SB~~FMK0026, SBH26-SBK26",
    "SB~~FMH0026_OMCA0000026502021726, SBH26C26.50",
    "SB~~FMH0026_Z, SBTASH26",
    "AUD~FDU0225!, AUDU25",
    "SB~~FMH0026-KC~~FMH0026, SBFMH0026KCFU25"
  })
  void paddedSymbolsNameTheVenuesContracts(String symbol, String contract) {
    assertThat(feed(List.of("1 A B 1.5 1 1 128 " + symbol)).rows())
        .containsExactly("new 1 " + contract + " buy 1 1.5 gtc");
  }

  @Test
  void twoDaysOfOneMonthAreTwoBooks() {
    assertThat(feed(List.of("1 A B 1.5 1 1 0 AUD~FDU0225!", "1 A A 1.5 1 2 0 AUD~FDU0325!")).rows())
        .containsExactly("new 1 AUDU25 buy 1 1.5 gtc", "new 2 AUDFDU0325U25 sell 1 1.5 gtc");
  }

  @ParameterizedTest
  @CsvSource({
    "4 T N 10.5 3 0 0; 4 F N 10.5 2 1 0; 4 F N 10.5 1 2 0",
    "4 F N 10.5 2 1 0; 4 F N 10.5 1 2 0",
    "4 T B 10.5 3 0 0",
    "4 T N 10.5 3 0 0",
    "4 T B 10.5 2 1 0; 4 F A 10.5 2 1 0; 4 T B 10.5 1 2 0; 4 F A 10.5 1 2 0",
    "4 T B 10.5 3 0 0; 3.9999 C B 1.5 1 9 128 AB; 4.000001 F A 10.5 2 1 0; 4.000002 F A 10.5 1 2 0"
  })
  void aTradeNeedsNeitherASideNorAFillRecord(String records) {
    Imported feed = afterBook((records + "; 4 C A 10.5 2 1 0; 4 M A 10.5 2 2 128").split("; ", -1));

    assertThat(feed.rows().subList(3, feed.rows().size()))
        .containsExactly("new inferred-4 XYZ25 buy 3 10.5 ioc");
    assertThat(feed.fills().lines()).endsWith("4,1,10.5,2", "4,2,10.5,1");
  }

  @Test
  void aTradeWhoseChangeComesLaterIsTakenOffOnce() {
    assertThat(afterBook("4 T B 10.5 1 0 128", "5 C A 10.5 1 1 128").rows())
        .endsWith("new inferred-4 XYZ25 buy 1 10.5 ioc");
  }

  @Test
  void aTradeWithHiddenQuantityLeavesTheBookAlone() {
    assertThat(afterBook("4 T A 10.25 7 0 128", "5 T N 10.5 1 0 128").rows())
        .endsWith("new inferred-4 XYZ25 buy 7 10.25 day", "new inferred-5 XYZ25 sell 7 10.25 ioc");
  }

  @Test
  void eachPublisherHasItsOwnBookAndOneWithNoOrdersHasNone() {
    assertThat(
            feed(List.of(
                    "1 T N 9.5 50 0 128 XYZ5 7", "2 A B 10 1 1 128", "3 A A 10 1 2 128 XYZ5 2"))
                .rows())
        .containsExactly("new 1 XYZ25 buy 1 10 gtc", "new 2 XYZ52U25 sell 1 10 gtc");
  }

  @Test
  void aGapInTheFeedIsReportedOnce() {
    assertThat(afterBook("4 A B 10 1 4 132", "5 A B 10 1 5 132").said())
        .containsOnlyOnce("MAYBE_BAD_BOOK")
        .contains("2 records, first for XYZ5 at 2025-09-02T14:00:04Z");
    assertThat(afterBook().said()).isEmpty();
  }

  @Test
  void jsonIsReadRawOrReadableAndHoweverItIsLaidOut() {
    String record =
        """
        {"hd": {"ts_event": %s, "rtype": 160, "instrument_id": 7}, "action": "A", "side": "B",
         "price": %s, "size": 2, "order_id": "18446744073709551615"}""";
    String mapping = "{\"hd\":{\"rtype\":22,\"instrument_id\":7},\"stype_out_symbol\":\"XYZ5\"}";
    String raw = record.formatted("\"1756821600000000000\"", "\"5000000\"");
    String readable = record.formatted("\"2025-09-02T14:00:00Z\"", "0.005");

    for (String json : List.of(mapping + "\n" + raw, "\uFEFF[" + mapping + "," + readable + "]")) {
      assertThat(Imported.of(json).rows())
          .containsExactly("new 18446744073709551615 XYZ25 buy 2 0.005 gtc");
    }
    assertThatThrownBy(() -> Imported.of(raw + "\n" + raw.substring(0, 40)))
        .hasMessageContaining("source:3:1: the file is cut short");
    assertThatThrownBy(() -> Imported.of(raw + "\n" + raw.replace("\"B\"", "\"Q\"")))
        .hasMessageContaining("source:3:1: `Q` is not");
  }

  @Test
  void xzIsReadAndOtherContainersAreNamed() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream xz = new XZOutputStream(packed, new LZMA2Options(0))) {
      xz.write(Sources.dbn(2));
    }

    assertThat(Sources.orders(packed.toByteArray())).isEqualTo(Sources.orders(Sources.dbn(2)));
    assertThatThrownBy(() -> Sources.orders(HexFormat.of().parseHex("502a4d180400000044425a01")))
        .hasMessageContainingAll("this is DBZ", "dbn old.dbz -o new.dbn.zst");
    assertThatThrownBy(() -> Sources.orders("BZh91AY&SY....".getBytes(UTF_8)))
        .hasMessageContaining("bzip2");
  }
}
