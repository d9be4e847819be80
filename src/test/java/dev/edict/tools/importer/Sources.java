package dev.edict.tools.importer;

import dev.edict.input.Scalars;
import dev.edict.policy.TradingCalendar;
import dev.edict.tools.files.Dialect;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** Small made-up sources of each kind. */
public final class Sources {
  private static final long START_NS = 1_756_821_600_000_000_000L;

  /**
   * Second, action, side, order, price and size. The book opens crossed, and an auction clears it.
   * Then come a sweep that leaves a remainder, a self-trade that is prevented, a reserve order, and
   * an amendment that trades.
   */
  private static final String BOOK =
      """
      1 A B 1 100.50 2
      2 A A 2 100.25 5
      3 A A 3 100.25 1
      4 T N 0 100.25 2
      4 F N 1 100.25 2
      4 F N 2 100.25 2
      4 C B 1 100.50 2
      4 M A 2 100.25 3
      5 T B 4 100.25 4
      5 F A 2 100.25 3
      5 F A 3 100.25 1
      5 C A 2 100.25 3
      5 C A 3 100.25 1
      5 A B 4 100.25 6
      6 A B 5 100.25 1
      7 T A 6 100.25 4
      7 F B 5 100.25 4
      7 C B 4 100.25 6
      7 M B 5 100.25 2
      8 A A 7 101.00 1
      9 T A 7 100.25 1
      9 F A 7 100.25 1
      9 F B 5 100.25 1
      9 C A 7 101.00 1
      9 M B 5 100.25 1
      """;

  /** Order 12 is filled ahead of 11, and order 9 is from before the file. */
  public static final String LOBSTER =
      """
      34200.1,1,11,100,1005000,1
      34200.2,1,12,50,1005000,1
      34200.3,2,11,30,1005000,1
      34201,4,12,50,1005000,1
      34202,5,0,10,1005100,1
      34203,4,11,70,1005000,1
      34204,4,9,5,1004900,1
      34205,3,8,5,1004900,1
      """;

  /** Two firms trade; then one of them trades with orders that the log does not show. */
  public static final String FIX =
      fix("A", 0, "49=north|56=EX|108=30")
          + fix("D", 1, "49=north|11=1|55=XYZ5|54=2|38=10|40=2|44=26.52")
          + fix("D", 2, "49=south|11=1|55=XYZ5|54=1|38=4|40=2|44=26.55|59=3")
          + fix("8", 2, "56=south|11=1|17=a|150=F|31=26.52|32=4")
          + fix("8", 2, "56=north|11=1|17=b|150=F|31=26.52|32=4")
          + fix("8", 2, "56=north|43=Y|11=1|17=b|150=F|31=26.52|32=4")
          + fix("G", 3, "49=north|11=2|41=1|55=XYZ5|54=2|38=9|40=2|44=26.53")
          + fix("8", 4, "56=north|11=2|17=c|150=F|31=26.53|32=2")
          + fix("F", 5, "49=north|11=3|41=2")
          + fix("8", 5, "56=north|11=3|41=2|17=d|150=4")
          + fix("D", 6, "49=north|11==4|55=XYZ5|54=1|38=1|40=2|44=26.60")
          + fix("8", 6, "56=north|11==4|17=e|150=F|31=26.58|32=1");

  public static final String JSON =
      """
      {"hd":{"ts_event":"1756821600000000000","rtype":160},"action":"A","side":"B","price":"9.5",\
      "size":2,"order_id":"1","symbol":"XY  FMH0026!"}
      """;

  private static final ImportedListings UNLISTED =
      new ImportedListings(
          new TradingCalendar(ZoneOffset.UTC, LocalTime.MIDNIGHT, Set.of(), Set.of()),
          (symbol, date) -> ImportedListings.Ranges.UNLISTED);

  private Sources() {}

  public static String fix(String type, int second, String tags) {
    return "8=FIX.4.4|9=0|35=%s|52=20250902-14:00:0%s.000|%s|10=000|\n"
        .formatted(type, second, tags);
  }

  private static List<String[]> book() {
    return BOOK.lines().map(line -> line.split(" ", -1)).toList();
  }

  private static long timeNs(String[] record) {
    return START_NS + Long.parseLong(record[0]) * 1_000_000_000L;
  }

  public static String databentoCsv(boolean readable) {
    StringBuilder text =
        new StringBuilder("ts_event,action,side,price,size,order_id,flags,symbol\n");
    for (String[] r : book()) {
      text.append(
          "%s,%s,%s,%s,%s,%s,0,XYZ5\n"
              .formatted(
                  readable ? TradingCalendar.instant(timeNs(r)) : timeNs(r),
                  r[1],
                  r[2],
                  readable ? r[4] : Scalars.price(r[4]),
                  r[5],
                  r[3]));
    }
    return text.toString();
  }

  public static byte[] dbn(int version) {
    int width = version == 1 ? 22 : 71;
    ByteBuffer out = ByteBuffer.allocate(4_096).order(ByteOrder.LITTLE_ENDIAN);
    out.put("DBN".getBytes(StandardCharsets.US_ASCII)).put((byte) version);
    out.putShort(8 + 45, (short) (version == 1 ? 0 : width));
    out.position(8 + 100 + 4 * 4).putInt(1).put(padded("XYZ5", width));
    out.putInt(1).putInt(20250902).putInt(20250903).put(padded("77", width));
    out.putInt(4, out.position() - 8);
    for (String[] r : book()) {
      out.put((byte) 14).put((byte) 0xa0).putShort((short) 1).putInt(77).putLong(timeNs(r));
      out.putLong(Long.parseLong(r[3])).putLong(Scalars.price(r[4])).putInt(Integer.parseInt(r[5]));
      out.putShort((short) 0).put((byte) r[1].charAt(0)).put((byte) r[2].charAt(0));
      out.putLong(timeNs(r)).putLong(0);
    }
    return Arrays.copyOf(out.array(), out.position());
  }

  private static byte[] padded(String text, int width) {
    return Arrays.copyOf(text.getBytes(StandardCharsets.US_ASCII), width);
  }

  /** The order file that a source gives. Throws {@link InputException}. */
  public static byte[] orders(byte[] source) {
    ByteArrayOutputStream orders = new ByteArrayOutputStream();
    new Source("XYZ_2025-09-02_message.csv", Dialect.NONE, "", null, warning -> {})
        .convert(
            new ByteArrayInputStream(source), orders, OutputStream.nullOutputStream(), UNLISTED);
    return orders.toByteArray();
  }
}
