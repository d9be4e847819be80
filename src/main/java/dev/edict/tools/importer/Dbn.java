package dev.edict.tools.importer;

import static java.util.Objects.requireNonNullElse;

import dev.edict.input.BadValue;
import dev.edict.input.InputException;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;

/** Reads Databento's binary encoding, versions 1 to 3. */
final class Dbn {
  static final String OTHER_SCHEMAS = "records that are not market-by-order (the `mbo` schema)";

  private static final int NEWEST = 3;
  private static final int MOST_METADATA_BYTES = 32 << 20;
  private static final int FIXED_METADATA_BYTES = 100;
  private static final int FIRST_SYMBOL_BYTES = 22;
  private static final int HEADER_BYTES = 16;
  private static final int MBO = 0xa0;
  private static final int MBO_BYTES = 56;
  private static final int SYMBOL_MAPPING = 0x16;
  private static final long DAY_NS = TimeUnit.DAYS.toNanos(1);

  private final String file;
  private final DataInputStream in;
  private final Output out;
  private final String statedSymbol;

  /** For each instrument id, its symbols by the first date, as YYYYMMDD, on which each held. */
  private final Map<Long, NavigableMap<Integer, String>> symbols = new HashMap<>();

  private int version;
  private int symbolBytes = FIRST_SYMBOL_BYTES;

  Dbn(String file, InputStream in, Output out, String statedSymbol) {
    this.file = file;
    this.in = new DataInputStream(new BufferedInputStream(in, 1 << 16));
    this.out = out;
    this.statedSymbol = statedSymbol;
  }

  void read() throws IOException {
    readMetadata();
    MboFeed feed = new MboFeed(out, statedSymbol);
    ByteBuffer record = ByteBuffer.allocate(4 * 255).order(ByteOrder.LITTLE_ENDIAN);
    long number = 0;
    try {
      for (int words = in.read(); words >= 0; words = in.read()) {
        number++;
        if (4 * words < HEADER_BYTES) {
          throw new BadValue("syntax", "its length is impossible, so the file is damaged", "");
        }
        in.readFully(record.array(), 1, 4 * words - 1);
        take(record.clear().limit(4 * words), feed);
      }
      feed.finish();
    } catch (BadValue e) {
      throw new InputException(e.at(file, 0, 0, "record " + number + ": "));
    } catch (EOFException e) {
      throw new InputException(file, "the file is cut short, at record " + number);
    }
  }

  private void take(ByteBuffer record, MboFeed feed) {
    int type = Byte.toUnsignedInt(record.get(1));
    long instrument = Integer.toUnsignedLong(record.getInt(4));
    int mappedAt = HEADER_BYTES + symbolBytes + (version == 1 ? 0 : 2);
    if (type == MBO && record.limit() >= MBO_BYTES) {
      long receivedNs = record.getLong(40);
      feed.add(
          new Mbo(
              record.getLong(8),
              receivedNs,
              Short.toUnsignedInt(record.getShort(2)),
              instrument,
              symbol(instrument, receivedNs),
              (char) record.get(38),
              Mbo.side((char) record.get(39)),
              record.getLong(16),
              Mbo.price(record.getLong(24)),
              Integer.toUnsignedLong(record.getInt(32)),
              Byte.toUnsignedInt(record.get(36))));
    } else if (type == SYMBOL_MAPPING && record.limit() >= mappedAt + symbolBytes) {
      Importer.checkLiveOrders(symbols.size());
      symbols.put(instrument, new TreeMap<>(Map.of(0, text(record.position(mappedAt)))));
    } else {
      out.leftOut.count(OTHER_SCHEMAS);
    }
  }

  private String symbol(long instrument, long receivedNs) {
    NavigableMap<Integer, String> dated = symbols.get(instrument);
    if (dated == null) {
      return "";
    }
    LocalDate day = LocalDate.ofEpochDay(receivedNs / DAY_NS);
    int date = day.getYear() * 10_000 + day.getMonthValue() * 100 + day.getDayOfMonth();
    return requireNonNullElse(dated.floorEntry(date), dated.firstEntry()).getValue();
  }

  private void readMetadata() throws IOException {
    in.skipNBytes(3);
    version = in.readUnsignedByte();
    int length = Integer.reverseBytes(in.readInt());
    if (version < 1 || version > NEWEST) {
      throw new IOException(
          "DBN version " + version + " is not read; versions 1 to " + NEWEST + " are");
    } else if (length < FIXED_METADATA_BYTES || length > MOST_METADATA_BYTES) {
      throw new IOException(
          "its metadata is damaged, or is past the limit of "
              + (MOST_METADATA_BYTES >> 20)
              + " MB");
    }
    ByteBuffer metadata = ByteBuffer.wrap(in.readNBytes(length)).order(ByteOrder.LITTLE_ENDIAN);
    if (metadata.limit() < length) {
      throw new EOFException();
    }
    try {
      readMappings(metadata);
    } catch (BufferUnderflowException | IllegalArgumentException | ArithmeticException e) {
      throw new IOException("its metadata is damaged", e);
    }
  }

  private void readMappings(ByteBuffer metadata) {
    if (version > 1) {
      symbolBytes = Short.toUnsignedInt(metadata.getShort(45));
    }
    skip(metadata.position(FIXED_METADATA_BYTES), 1);
    // The symbols that were asked for, those partly found, and those not found.
    for (int list = 0; list < 3; list++) {
      skip(metadata, symbolBytes);
    }
    for (int mappings = metadata.getInt(); mappings > 0; mappings--) {
      String symbol = text(metadata);
      for (int intervals = metadata.getInt(); intervals > 0; intervals--) {
        int start = metadata.getInt();
        metadata.getInt();
        String other = text(metadata);
        // A request by instrument id maps the other way round.
        boolean reversed = !other.matches("\\d{1,10}");
        String id = reversed ? symbol : other;
        if (id.matches("\\d{1,10}")) {
          symbols
              .computeIfAbsent(Long.parseLong(id), key -> new TreeMap<>())
              .put(start, reversed ? other : symbol);
        }
      }
    }
  }

  /** Passes a count and that many items. */
  private static void skip(ByteBuffer buffer, int itemBytes) {
    int bytes = Math.multiplyExact(buffer.getInt(), itemBytes);
    buffer.position(Math.addExact(buffer.position(), bytes));
  }

  private String text(ByteBuffer buffer) {
    byte[] bytes = new byte[symbolBytes];
    buffer.get(bytes);
    String padded = new String(bytes, StandardCharsets.US_ASCII);
    return padded.substring(0, (padded + '\0').indexOf('\0'));
  }
}
