package dev.edict.benchmarks;

import dev.edict.core.Action;
import dev.edict.core.OrderType;
import dev.edict.core.Prices;
import dev.edict.core.Request;
import dev.edict.core.Side;
import dev.edict.core.TextKey;
import dev.edict.core.TimeInForce;
import dev.edict.core.Trader;
import dev.edict.register.RegisterRequest;
import dev.edict.venue.RequestSink;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * An order file decoded into arrays, so that no contender pays for parsing and each fills its own
 * kind of command from the same memory.
 */
final class DecodedOrders implements RequestSink {
  static final byte BUY = 0;
  static final byte SELL = 1;
  static final byte IOC = 2;
  static final byte GTC = 4;
  static final byte AMEND = 6;
  static final byte CANCEL = 7;

  /** Anything but a plain limit order, an amendment or a cancel. Only Edict can run it. */
  static final byte OTHER = 8;

  /** The numbers of request {@code i} start at {@code i * WIDTH}. */
  static final int WIDTH = 4;

  static final int TIME = 0;
  static final int KEY = 1;
  static final int PRICE = 2;
  static final int QUANTITY = 3;

  int size;
  byte[] steps = new byte[1024];
  long[] numbers = new long[1024 * WIDTH];
  String[] ids = new String[1024];
  Trader[] traders = new Trader[1024];

  /** An index into {@link #instruments}; for {@link #OTHER}, into {@link #others}. */
  int[] books = new int[1024];

  final List<String> instruments = new ArrayList<>();
  final List<Request> others = new ArrayList<>();

  /** The largest step that divides every price, which the peers take as their tick. */
  long priceStep;

  private final Map<String, Integer> bookOfInstrument = new HashMap<>();
  private final Map<String, Integer> bookOfId = new HashMap<>();
  private final boolean plainOnly;
  int leftOut;

  /** Whether each order is for an account with its trader's name. */
  boolean hasAccounts;

  /** With {@code plainOnly}, requests that the peers cannot run are left out for everyone. */
  DecodedOrders(boolean plainOnly) {
    this.plainOnly = plainOnly;
  }

  @Override
  public void submit(Request request) {
    byte step = stepOf(request);
    if (step == OTHER && plainOnly) {
      leftOut++;
      return;
    }
    if (size == steps.length) {
      grow();
    }
    steps[size] = step;
    numbers[size * WIDTH + TIME] = request.timeNs;
    numbers[size * WIDTH + KEY] = Math.floorMod(TextKey.of(request.id()), TextKey.NUMBERS);
    numbers[size * WIDTH + PRICE] = request.price;
    numbers[size * WIDTH + QUANTITY] = request.quantity;
    ids[size] = request.id();
    traders[size] = request.trader;
    books[size++] = bookOf(request, step);
    if (request.price != Prices.NONE) {
      priceStep = BigInteger.valueOf(priceStep).gcd(BigInteger.valueOf(request.price)).longValue();
    }
  }

  @Override
  public void submit(RegisterRequest request) {
    leftOut++;
  }

  long timeOf(int request) {
    return numbers[request * WIDTH + TIME];
  }

  /** Moves a tape of one book and of plain requests to another instrument, tick and time. */
  DecodedOrders movedTo(String symbol, long middle, long tick, long startNs, long gapNs) {
    instruments.set(0, symbol);
    for (int i = 0; i < size; i++) {
      long price = numbers[i * WIDTH + PRICE];
      numbers[i * WIDTH + PRICE] =
          price == Prices.NONE ? price : middle + (price / Prices.ONE - Generator.MIDDLE) * tick;
      numbers[i * WIDTH + TIME] = startNs + i * gapNs;
    }
    hasAccounts = true;
    priceStep = tick;
    return this;
  }

  /** Makes every plain day order good till cancelled. */
  DecodedOrders goodTillCancelled() {
    for (int i = 0; i < size; i++) {
      if (steps[i] <= SELL) {
        steps[i] |= GTC;
      }
    }
    return this;
  }

  /** Frees what only reading needed. */
  DecodedOrders finished() {
    bookOfId.clear();
    priceStep = Math.max(1, priceStep);
    return this;
  }

  private int bookOf(Request request, byte step) {
    if (step == OTHER) {
      others.add(new Request().copy(request));
      return others.size() - 1;
    }
    if (step >= AMEND) {
      return bookOfId.getOrDefault(request.id(), 0);
    }
    int book = bookOfInstrument.computeIfAbsent(request.instrument, name -> instruments.size());
    if (book == instruments.size()) {
      instruments.add(request.instrument);
    }
    bookOfId.put(request.id(), book);
    return book;
  }

  private byte stepOf(Request request) {
    if (request.stopPrice != Prices.NONE || request.display != Prices.NONE) {
      return OTHER;
    }
    if (request.action == Action.CANCEL || request.action == Action.AMEND) {
      return request.action == Action.CANCEL ? CANCEL : AMEND;
    }
    boolean rests = request.tif == TimeInForce.DAY || request.tif == TimeInForce.GTC;
    if (request.action != Action.NEW
        || request.type != OrderType.LIMIT
        || request.price == Prices.NONE
        || request.quantity < 1
        || !(rests || request.tif == TimeInForce.IOC)) {
      return OTHER;
    }
    return (byte)
        ((request.side == Side.BUY ? BUY : SELL)
            | (!rests ? IOC : request.tif == TimeInForce.GTC ? GTC : 0));
  }

  private void grow() {
    int capacity = size * 2;
    steps = Arrays.copyOf(steps, capacity);
    numbers = Arrays.copyOf(numbers, capacity * WIDTH);
    ids = Arrays.copyOf(ids, capacity);
    traders = Arrays.copyOf(traders, capacity);
    books = Arrays.copyOf(books, capacity);
  }
}
