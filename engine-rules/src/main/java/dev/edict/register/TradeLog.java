package dev.edict.register;

import static java.util.Objects.requireNonNull;

import dev.edict.core.events.Fill;
import dev.edict.input.InputException;
import java.io.IOException;
import java.nio.ByteBuffer;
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
  private static final int RECORD_BYTES = 5 * Long.BYTES + 5 * Integer.BYTES;
  private static final int RECORDS_IN_MEMORY = 1 << 14;

  private final List<String> names = new ArrayList<>();
  private final Object2IntHashMap<String> numbers = new Object2IntHashMap<>(-1);
  private ByteBuffer newest = ByteBuffer.allocate(16 * RECORD_BYTES);
  private @Nullable FileChannel file;
  private long spilled;

  long size() {
    return spilled + newest.position() / RECORD_BYTES;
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
    if (!newest.hasRemaining()) {
      makeRoom();
    }
    newest.putLong(tradeDay).putLong(price).putLong(quantity).putLong(anchor).putLong(errorRange);
  }

  private void end(
      String instrument, String buyTrader, String sellTrader, String buyMember, String sellMember) {
    newest.putInt(number(instrument)).putInt(number(buyTrader)).putInt(number(sellTrader));
    newest.putInt(number(buyMember)).putInt(number(sellMember));
  }

  /** {@code id} is from 1 to {@link #size()}. */
  TradeRecord get(long id) {
    return decode(
        id > spilled
            ? newest.slice((int) (id - 1 - spilled) * RECORD_BYTES, RECORD_BYTES)
            : readBack(id, 1));
  }

  void forEach(Consumer<TradeRecord> visitor) {
    for (long id = 1; id <= size(); id += RECORDS_IN_MEMORY) {
      ByteBuffer block =
          id > spilled ? newest.slice(0, newest.position()) : readBack(id, RECORDS_IN_MEMORY);
      while (block.hasRemaining()) {
        visitor.accept(decode(block));
      }
    }
  }

  private TradeRecord decode(ByteBuffer in) {
    long tradeDay = in.getLong();
    long price = in.getLong();
    long quantity = in.getLong();
    long anchor = in.getLong();
    long errorRange = in.getLong();
    return new TradeRecord(
        tradeDay,
        name(in),
        price,
        quantity,
        anchor,
        errorRange,
        name(in),
        name(in),
        name(in),
        name(in));
  }

  private String name(ByteBuffer in) {
    return names.get(in.getInt());
  }

  private int number(String name) {
    int number = numbers.getValue(name);
    if (number < 0) {
      number = names.size();
      names.add(name);
      numbers.put(name, number);
    }
    return number;
  }

  private void makeRoom() {
    if (newest.capacity() < RECORDS_IN_MEMORY * RECORD_BYTES) {
      newest = ByteBuffer.allocate(newest.capacity() * 2).put(newest.flip());
      return;
    }
    try {
      if (file == null) {
        file =
            FileChannel.open(
                Files.createTempFile("edict-trades", ".bin"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
      }
      for (newest.flip(); newest.hasRemaining(); ) {
        file.write(newest);
      }
    } catch (IOException e) {
      throw failure(e);
    }
    newest.clear();
    spilled += RECORDS_IN_MEMORY;
  }

  private ByteBuffer readBack(long id, int count) {
    ByteBuffer record = ByteBuffer.allocate(count * RECORD_BYTES);
    try {
      while (record.hasRemaining()) {
        if (requireNonNull(file).read(record, (id - 1) * RECORD_BYTES + record.position()) < 0) {
          throw new java.io.EOFException();
        }
      }
    } catch (IOException e) {
      throw failure(e);
    }
    return record.flip();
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
