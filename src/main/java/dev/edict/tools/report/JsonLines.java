package dev.edict.tools.report;

import dev.edict.core.EnumNames;
import dev.edict.core.Prices;
import dev.edict.core.Side;
import dev.edict.tools.files.Times;
import dev.edict.venue.Event;
import dev.edict.venue.EventType;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Writes one event on each line, in the same bytes as {@link JsonEvents}. It forms them in its own
 * buffer, since a general generator takes longer over an event than the venue does.
 */
final class JsonLines implements Report, EventFields.Sink {
  private static final long SECOND = 1_000_000_000L;
  private static final int BUFFER_BYTES = 1 << 16;

  /** Enough for a field's name with any number, time or escape. */
  private static final int ROOM = 128;

  private static final byte[][] NAMES =
      Arrays.stream(Field.values())
          .map(field -> ascii(",\"" + field.label() + "\":"))
          .toArray(byte[][]::new);
  private static final byte[][] TYPES =
      Arrays.stream(EventType.values()).map(JsonLines::quoted).toArray(byte[][]::new);
  private static final byte[][] SIDES =
      Arrays.stream(Side.values()).map(JsonLines::quoted).toArray(byte[][]::new);
  private static final byte[] PAIRS =
      ascii(
          IntStream.range(100, 200)
              .mapToObj(n -> Integer.toString(n).substring(1))
              .collect(Collectors.joining()));
  private static final long[] POWERS = LongStream.iterate(1, n -> n * 10).limit(19).toArray();
  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  private final OutputStream out;
  private final EventFields fields = new EventFields(this);
  private final byte[] buffer = new byte[BUFFER_BYTES + ROOM];
  private int at;
  private boolean first;
  private long second = Long.MIN_VALUE;
  private byte[] secondText = {};

  JsonLines(OutputStream out) {
    this.out = out;
  }

  @Override
  public void accept(Event event) {
    try {
      first = true;
      fields.write(event);
    } catch (IOException e) {
      throw new OutputException(e);
    }
    buffer[at++] = '}';
    buffer[at++] = '\n';
  }

  @Override
  public void finish() {
    drain();
    try {
      out.flush();
    } catch (IOException e) {
      throw new OutputException(e);
    }
  }

  @Override
  public void text(Field field, String value) {
    name(field);
    string(value);
  }

  @Override
  public void pairs(Field field, Map<String, String> values) {
    name(field);
    char before = '{';
    for (Map.Entry<String, String> one : values.entrySet()) {
      buffer[at++] = (byte) before;
      string(one.getKey());
      buffer[at++] = ':';
      string(one.getValue());
      before = ',';
    }
    buffer[at++] = '}';
  }

  @Override
  public void plain(Field field, String value) {
    text(field, value);
  }

  @Override
  public void time(Field field, long timeNs, Times times) {
    name(field);
    long whole = Math.floorDiv(timeNs, SECOND);
    if (whole != second) {
      second = whole;
      secondText = ascii('"' + times.utc(whole * SECOND).replace("Z", ""));
    }
    put(secondText);
    int decimals = Times.decimals(timeNs);
    if (decimals > 0) {
      buffer[at++] = '.';
      digits(timeNs - whole * SECOND, 9);
      at -= 9 - decimals;
    }
    buffer[at++] = 'Z';
    buffer[at++] = '"';
  }

  @Override
  public void price(Field field, long price, int decimals) {
    name(field);
    buffer[at++] = '"';
    if (price < 0) {
      buffer[at++] = '-';
    }
    long magnitude = Math.abs(price);
    natural(magnitude / Prices.ONE);
    if (decimals > 0 || magnitude % Prices.ONE != 0) {
      buffer[at++] = '.';
      int least = at + decimals;
      digits(magnitude % Prices.ONE, Prices.DECIMALS);
      while (at > least && buffer[at - 1] == '0') {
        at--;
      }
    }
    buffer[at++] = '"';
  }

  @Override
  public void word(Field field, Enum<?> value) {
    name(field);
    put(
        value instanceof EventType type
            ? TYPES[type.ordinal()]
            : value instanceof Side side ? SIDES[side.ordinal()] : quoted(value));
  }

  private static byte[] quoted(Enum<?> word) {
    return ascii('"' + EnumNames.of(word) + '"');
  }

  @Override
  public void number(Field field, long value) {
    name(field);
    if (value < 0) {
      put(ascii(Long.toString(value)));
    } else {
      natural(value);
    }
  }

  @Override
  public void flag(Field field, boolean value) {
    name(field);
    put(ascii(Boolean.toString(value)));
  }

  @Override
  public void list(Field field, List<String> values) {
    name(field);
    buffer[at++] = '[';
    for (int i = 0; i < values.size(); i++) {
      if (i > 0) {
        buffer[at++] = ',';
      }
      string(values.get(i));
    }
    buffer[at++] = ']';
  }

  private void name(Field field) {
    drainIfFull();
    int start = at;
    put(NAMES[field.ordinal()]);
    if (first) {
      buffer[start] = '{';
      first = false;
    }
  }

  private void string(String value) {
    int length = value.length();
    if (at + length >= BUFFER_BYTES) {
      escaped(value);
      return;
    }
    byte[] bytes = buffer;
    int start = at + 1;
    for (int i = 0; i < length; i++) {
      char c = value.charAt(i);
      if (needsEscape(c)) {
        escaped(value);
        return;
      }
      bytes[start + i] = (byte) c;
    }
    bytes[at] = '"';
    bytes[start + length] = '"';
    at = start + length + 1;
  }

  private static boolean needsEscape(char c) {
    return c < ' ' || c > '~' || c == '"' || c == '\\';
  }

  private void escaped(String value) {
    drainIfFull();
    buffer[at++] = '"';
    for (int i = 0; i < value.length(); i++) {
      drainIfFull();
      char c = value.charAt(i);
      if (needsEscape(c)) {
        int known = "\"\\\b\f\n\r\t".indexOf(c);
        put(ascii(known < 0 ? "\\u" + HEX.toHexDigits(c) : "\\" + "\"\\bfnrt".charAt(known)));
      } else {
        buffer[at++] = (byte) c;
      }
    }
    buffer[at++] = '"';
  }

  private void natural(long value) {
    // 1233 / 4096 is just under the logarithm of 2, so the guess is right or one short.
    int guess = ((Long.SIZE - Long.numberOfLeadingZeros(value | 1)) * 1233) >> 12;
    digits(value, (value | 1) >= POWERS[guess] ? guess + 1 : guess);
  }

  private void digits(long value, int count) {
    int end = at + count;
    long left = value;
    while (end - at > 1) {
      int pair = 2 * (int) (left % 100);
      left /= 100;
      buffer[--end] = PAIRS[pair + 1];
      buffer[--end] = PAIRS[pair];
    }
    if (end > at) {
      buffer[at] = (byte) ('0' + left);
    }
    at += count;
  }

  private void put(byte[] bytes) {
    System.arraycopy(bytes, 0, buffer, at, bytes.length);
    at += bytes.length;
  }

  private void drainIfFull() {
    if (at >= BUFFER_BYTES) {
      drain();
    }
  }

  private void drain() {
    try {
      out.write(buffer, 0, at);
    } catch (IOException e) {
      throw new OutputException(e);
    }
    at = 0;
  }

  private static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.US_ASCII);
  }
}
