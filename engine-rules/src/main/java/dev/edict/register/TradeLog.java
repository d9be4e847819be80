package dev.edict.register;

import static java.util.Objects.requireNonNull;

import dev.edict.core.events.Fill;
import dev.edict.input.InputException;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.agrona.collections.Object2IntHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Trade records by id, from 1. The newest are in memory and the rest in a temporary file, so any
 * trade can be found again without the heap growing.
 */
final class TradeLog implements AutoCloseable {
  /** Five figures, then five names by their numbers, two to a word. */
  private static final int RECORD_WORDS = 8;

  private static final int BLOCK_RECORDS = 1 << 8;
  private static final int BLOCK_WORDS = BLOCK_RECORDS * RECORD_WORDS;
  private static final int BLOCKS_IN_MEMORY = 1 << 6;

  private final List<String> names = new ArrayList<>(List.of(""));
  private final Object2IntHashMap<String> numbers = new Object2IntHashMap<>(-1);

  /** Each is made when it is first needed, and used again once they have all gone to the file. */
  private final long[] @Nullable [] blocks = new long[BLOCKS_IN_MEMORY][];

  private long[] block = {};
  private int used;
  private long size;
  private @Nullable FileChannel file;
  private ByteBuffer outgoing = ByteBuffer.allocate(0);
  private long spilledBlocks;

  long size() {
    return size;
  }

  void append(TradeRecord trade) {
    begin(trade.tradeDay(), trade.price(), trade.quantity(), trade.anchor(), trade.errorRange());
    end(
        trade.instrument(),
        trade.buyTrader(),
        trade.sellTrader(),
        trade.buyMember(),
        trade.sellMember());
  }

  /** The same for a trade as it is made, with no record in between. */
  void append(long tradeDay, Fill fill, long errorRange, String buyMember, String sellMember) {
    begin(tradeDay, fill.price(), fill.quantity(), fill.anchor(), errorRange);
    end(
        fill.buy().book().instrument(),
        fill.buy().trader().name(),
        fill.sell().trader().name(),
        buyMember,
        sellMember);
  }

  private void begin(long tradeDay, long price, long quantity, long anchor, long errorRange) {
    if (used == block.length) {
      nextBlock();
    }
    block[used] = tradeDay;
    block[used + 1] = price;
    block[used + 2] = quantity;
    block[used + 3] = anchor;
    block[used + 4] = errorRange;
  }

  private void end(
      String instrument, String buyTrader, String sellTrader, String buyMember, String sellMember) {
    block[used + 5] = number(instrument);
    block[used + 6] = number(buyTrader) << Integer.SIZE | number(sellTrader);
    block[used + 7] = number(buyMember) << Integer.SIZE | number(sellMember);
    used += RECORD_WORDS;
    size++;
  }

  /** {@code id} is from 1 to {@link #size()}. */
  TradeRecord get(long id) {
    return decode(blockOf((id - 1) / BLOCK_RECORDS), (int) ((id - 1) % BLOCK_RECORDS));
  }

  void forEach(Consumer<TradeRecord> visitor) {
    for (long first = 0; first < size; first += BLOCK_RECORDS) {
      long[] words = blockOf(first / BLOCK_RECORDS);
      for (int record = 0; record < Math.min(BLOCK_RECORDS, size - first); record++) {
        visitor.accept(decode(words, record));
      }
    }
  }

  private TradeRecord decode(long[] words, int record) {
    int at = record * RECORD_WORDS;
    return new TradeRecord(
        words[at],
        name(words[at + 5]),
        words[at + 1],
        words[at + 2],
        words[at + 3],
        words[at + 4],
        name(words[at + 6] >>> Integer.SIZE),
        name(words[at + 6]),
        name(words[at + 7] >>> Integer.SIZE),
        name(words[at + 7]));
  }

  private String name(long word) {
    return names.get((int) word);
  }

  private long number(String name) {
    if (name.isEmpty()) {
      return 0;
    }
    int number = numbers.getValue(name);
    if (number < 0) {
      number = names.size();
      names.add(name);
      numbers.put(name, number);
    }
    return number;
  }

  private void nextBlock() {
    if (size / BLOCK_RECORDS - spilledBlocks == BLOCKS_IN_MEMORY) {
      spill();
    }
    int next = (int) (size / BLOCK_RECORDS - spilledBlocks);
    long[] made = blocks[next];
    block = made == null ? new long[BLOCK_WORDS] : made;
    blocks[next] = block;
    used = 0;
  }

  private void spill() {
    try {
      if (file == null) {
        outgoing = bytesOf(BLOCKS_IN_MEMORY);
        file =
            FileChannel.open(
                Files.createTempFile("edict-trades", ".bin"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
      }
      outgoing.clear();
      for (long[] full : blocks) {
        for (long word : requireNonNull(full)) {
          outgoing.putLong(word);
        }
      }
      for (outgoing.flip(); outgoing.hasRemaining(); ) {
        file.write(outgoing, offsetOf(spilledBlocks) + outgoing.position());
      }
    } catch (IOException e) {
      throw failure(e);
    }
    spilledBlocks += BLOCKS_IN_MEMORY;
  }

  private long[] blockOf(long index) {
    if (index >= spilledBlocks) {
      return requireNonNull(blocks[(int) (index - spilledBlocks)]);
    }
    ByteBuffer bytes = bytesOf(1);
    try {
      while (bytes.hasRemaining()) {
        if (requireNonNull(file).read(bytes, offsetOf(index) + bytes.position()) < 0) {
          throw new EOFException();
        }
      }
    } catch (IOException e) {
      throw failure(e);
    }
    long[] words = new long[BLOCK_WORDS];
    bytes.flip().asLongBuffer().get(words);
    return words;
  }

  private static ByteBuffer bytesOf(int blockCount) {
    return ByteBuffer.allocate((int) offsetOf(blockCount)).order(ByteOrder.nativeOrder());
  }

  private static long offsetOf(long blockIndex) {
    return blockIndex * BLOCK_WORDS * Long.BYTES;
  }

  private static InputException failure(IOException cause) {
    return new InputException(
        System.getProperty("java.io.tmpdir"),
        "cannot keep the trade register here: " + InputException.describe(cause));
  }

  @Override
  public void close() {
    try {
      if (file != null) {
        file.close();
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }
}
