package dev.edict.state;

import static java.util.Objects.requireNonNull;

import dev.edict.core.Arrangement;
import dev.edict.core.Channel;
import dev.edict.core.Fields;
import dev.edict.core.OrderType;
import dev.edict.core.Request;
import dev.edict.core.Side;
import dev.edict.core.TimeInForce;
import dev.edict.core.book.Order;
import dev.edict.core.snapshots.Saved;
import dev.edict.state.sbe.AlikeDecoder;
import dev.edict.state.sbe.AlikeEncoder;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The short form of an order that differs from a recent one only in its id and its numbers.
 * Matching waits while a state is written, and this form is about a tenth of the size.
 *
 * <p>An order is a run of zigzag varints: which Order message has its words, counted from 0; its
 * id's length; after the id in UTF-8, each of {@link #numbers} less that of the order before it in
 * the message.
 */
final class AlikeOrders {
  /** How many Order messages back one may refer. */
  private static final int RECENT = 1 << 14;

  private static final int NUMBERS = 14;
  private static final int LONGEST_VARINT = 10;

  private AlikeOrders() {}

  private static long[] numbers(Saved.Live order) {
    Request terms = order.terms();
    return new long[] {
      terms.timeNs,
      terms.expiresDay,
      terms.quantity,
      terms.price,
      terms.stopPrice,
      terms.display,
      order.entry(),
      order.filled(),
      order.shown(),
      order.place(),
      order.placedNs() - terms.timeNs,
      order.sliceNs() - terms.timeNs,
      order.acceptedNs() - terms.timeNs,
      order.delayedUntilNs()
    };
  }

  private static Saved.Live with(Saved.Live model, String id, long[] n) {
    Request terms = new Request().copy(model.terms()).id(id);
    terms.timeNs = n[0];
    terms.expiresDay = n[1];
    terms.quantity = n[2];
    terms.price = n[3];
    terms.stopPrice = n[4];
    terms.display = n[5];
    return new Saved.Live(
        terms,
        model.state(),
        n[6],
        n[7],
        n[8],
        n[9],
        n[0] + n[10],
        n[0] + n[11],
        model.laterSlice(),
        n[0] + n[12],
        n[13]);
  }

  /** All of a live order that is not its id or one of its numbers. */
  private record Words(
      int trader,
      String instrument,
      Side side,
      OrderType type,
      TimeInForce tif,
      String account,
      String group,
      Channel channel,
      boolean confirmed,
      Fields fields,
      @Nullable Arrangement arrangement,
      Order.State state,
      boolean laterSlice) {}

  static final class Writer {
    private final Map<Words, Integer> models = new HashMap<>();
    private byte[] packed = {};
    private int written;
    private int length;
    private long[] last = new long[NUMBERS];

    /** Packs the order if it can. If not, the caller must write it as the next Order message. */
    boolean add(Saved.Live order, int trader) {
      Request r = order.terms();
      Words words =
          new Words(
              trader,
              r.instrument,
              r.side,
              r.type,
              r.tif,
              r.account,
              r.group,
              r.channel,
              r.confirmed,
              r.fields,
              r.arrangement,
              order.state(),
              order.laterSlice());
      Integer model = models.get(words);
      if (model == null) {
        if (models.size() == RECENT) {
          models.clear();
        }
        models.put(words, written++);
        return false;
      }
      byte[] id = r.id().getBytes(StandardCharsets.UTF_8);
      int most = length + id.length + (NUMBERS + 2) * LONGEST_VARINT;
      if (most > packed.length) {
        packed = Arrays.copyOf(packed, 2 * most);
      }
      put(model);
      put(id.length);
      System.arraycopy(id, 0, packed, length, id.length);
      length += id.length;
      long[] numbers = numbers(order);
      for (int i = 0; i < NUMBERS; i++) {
        put(numbers[i] - last[i]);
      }
      last = numbers;
      return true;
    }

    private void put(long number) {
      long rest = (number << 1) ^ (number >> 63);
      for (; (rest & ~0x7fL) != 0; rest >>>= 7) {
        packed[length++] = (byte) (rest | 0x80);
      }
      packed[length++] = (byte) rest;
    }

    int length() {
      return length;
    }

    /** Moves what is packed into the message. */
    AlikeEncoder drain(AlikeEncoder message) {
      message.putPacked(packed, 0, length);
      length = 0;
      last = new long[NUMBERS];
      return message;
    }
  }

  static final class Reader {
    private final Saved.@Nullable Live[] models = new Saved.Live[RECENT];
    private int read;

    /** Takes each Order message in turn. */
    Saved.Live note(Saved.Live order) {
      models[read++ % RECENT] = order;
      return order;
    }

    void unpack(AlikeDecoder message, Consumer<Saved.Live> each) {
      ByteBuffer in = ByteBuffer.allocate(message.packedLength());
      message.getPacked(in.array(), 0, in.capacity());
      long[] numbers = new long[NUMBERS];
      while (in.hasRemaining()) {
        Saved.Live model = requireNonNull(models[(int) (take(in) % RECENT)]);
        byte[] id = new byte[(int) take(in)];
        in.get(id);
        for (int i = 0; i < NUMBERS; i++) {
          numbers[i] += take(in);
        }
        each.accept(with(model, new String(id, StandardCharsets.UTF_8), numbers));
      }
    }

    private static long take(ByteBuffer in) {
      long zigzag = 0;
      byte next = -1;
      for (int shift = 0; next < 0; shift += 7) {
        next = in.get();
        zigzag |= (next & 0x7fL) << shift;
      }
      return (zigzag >>> 1) ^ -(zigzag & 1);
    }
  }
}
