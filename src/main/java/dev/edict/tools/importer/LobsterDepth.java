package dev.edict.tools.importer;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.edict.core.Prices;
import dev.edict.core.Side;
import dev.edict.input.BadValue;
import dev.edict.input.Bytes;
import dev.edict.input.InputException;
import dev.edict.input.Sample;
import dev.edict.input.TextReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a LOBSTER order-book file. Each row is the book after the message of the same number: for
 * each level, the ask's price and size, then the bid's.
 */
final class LobsterDepth implements Closeable {
  /**
   * One side of a row.
   *
   * @param sizes by price
   * @param edge the worst price that is in view
   */
  record Ladder(Side side, Map<Long, Long> sizes, long edge) {
    boolean shows(long price) {
      return side.sign * price >= side.sign * edge;
    }

    long sizeAt(long price) {
      return sizes.getOrDefault(price, 0L);
    }
  }

  /** A row. */
  record Levels(Ladder bids, Ladder asks) {
    Ladder of(Side side) {
      return side == Side.BUY ? bids : asks;
    }

    boolean isCrossed() {
      return bids.sizes().keySet().stream().mapToLong(Long::longValue).max().orElse(-1)
          >= asks.sizes().keySet().stream().mapToLong(Long::longValue).min().orElse(Long.MAX_VALUE);
    }
  }

  private static final int CELLS_IN_LEVEL = 4;
  private static final int LONGEST_ROW = 1_000_000;

  final Path file;
  private final Bytes bytes;
  private final Iterator<CsvRecord> rows;
  private int line;
  private int levels;
  private boolean filled;

  LobsterDepth(Path file) {
    this.file = file;
    try {
      bytes = Bytes.of(Files.newInputStream(file));
      String start = new String(bytes.peek(1 << 12), StandardCharsets.ISO_8859_1);
      char delimiter = start.contains(";") ? ';' : start.contains("\t") ? '\t' : ',';
      rows =
          Sample.csv(delimiter)
              .maxBufferSize(LONGEST_ROW)
              .ofCsvRecord(new TextReader(bytes, null, () -> {}))
              .iterator();
    } catch (IOException e) {
      throw InputException.unreadable(file.toString(), e);
    }
  }

  /** The file that has "orderbook" in its name where a message file has "message". */
  static Optional<Path> beside(Path messages) {
    String name = String.valueOf(messages.getFileName());
    String twin = name.replaceFirst("(?i)(.*)message", "$1orderbook");
    String plain = twin.replaceFirst("\\.(gz|zst|xz)$", "");
    return Stream.of(twin, plain, plain + ".gz", plain + ".zst", plain + ".xz")
        .filter(each -> !twin.equals(name))
        .map(messages::resolveSibling)
        .filter(Files::isRegularFile)
        .findFirst();
  }

  /** The next row; null after the last. Throws {@link BadValue}. */
  @Nullable Levels next() {
    try {
      while (rows.hasNext()) {
        Sample.Line row = Sample.line(rows.next());
        List<String> cells = row.cells();
        line = row.number();
        boolean heading =
            levels == 0 && cells.stream().filter(cell -> cell.matches("-?\\d.*")).count() < 2;
        if (!heading && !cells.stream().allMatch(String::isEmpty)) {
          boolean trailing =
              cells.size() % CELLS_IN_LEVEL == 1 && cells.get(cells.size() - 1).isEmpty();
          return levels(trailing ? cells.subList(0, cells.size() - 1) : cells);
        }
      }
      return null;
    } catch (UncheckedIOException | CsvParseException e) {
      throw new BadValue("unreadable", "it cannot be read past this line", "");
    }
  }

  private Levels levels(List<String> cells) {
    if (cells.size() % CELLS_IN_LEVEL != 0
        || (levels > 0 && cells.size() != levels * CELLS_IN_LEVEL)) {
      throw new BadValue(
          "syntax", "this row has " + cells.size() + " cells, and not four for each level", "");
    }
    levels = cells.size() / CELLS_IN_LEVEL;
    return new Levels(ladder(Side.BUY, cells, 2), ladder(Side.SELL, cells, 0));
  }

  /** A level that is empty has a size of 0, and then the whole side is in view. */
  private Ladder ladder(Side side, List<String> cells, int first) {
    Map<Long, Long> sizes = new LinkedHashMap<>();
    long price = 0;
    for (int at = first; at < cells.size(); at += CELLS_IN_LEVEL) {
      long size =
          (cells.get(at) + cells.get(at + 1)).isEmpty()
              ? 0
              : TextRows.whole(cells.get(at + 1), 0, 0xffffffffL);
      if (size == 0) {
        return new Ladder(side, sizes, -side.sign * Prices.MAX);
      }
      price =
          TextRows.whole(cells.get(at), 0, Prices.MAX / Lobster.PRICE_UNIT) * Lobster.PRICE_UNIT;
      sizes.put(price, size);
    }
    filled = true;
    return new Ladder(side, sizes, price);
  }

  int line() {
    return line;
  }

  /** 0 before the first row. */
  int levels() {
    return levels;
  }

  /** Whether any row has used all its levels, so that the book may have gone deeper. */
  boolean wasFull() {
    return filled;
  }

  @Override
  public void close() throws IOException {
    bytes.close();
  }
}
