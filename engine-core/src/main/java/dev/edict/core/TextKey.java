package dev.edict.core;

/**
 * A 64-bit stand-in for a short text, so that lookups need not touch the text. Numbers of up to 18
 * digits and ASCII of up to 8 characters get a key that no other text has. Others get a negative
 * hash, and the texts must then be compared.
 */
public final class TextKey {
  private static final long PACKED = 1L << 62;

  /** Numbers below this are their own keys. */
  public static final long NUMBERS = 1_000_000_000_000_000_000L;

  /** The key of the empty text. */
  public static final long EMPTY = PACKED | 1;

  private TextKey() {}

  /**
   * The text that a key stands for, given the text that came with it, which is empty for a number.
   */
  public static String text(String given, long key) {
    return given.isEmpty() && key != EMPTY ? Long.toString(key) : given;
  }

  public static long of(String text) {
    int length = text.length();
    if (length == 0 || length > 18 || (length > 1 && text.charAt(0) == '0')) {
      return ofWords(text);
    }
    long number = 0;
    for (int i = 0; i < length; i++) {
      int digit = text.charAt(i) - '0';
      if (digit < 0 || digit > 9) {
        return ofWords(text);
      }
      number = number * 10 + digit;
    }
    return number;
  }

  private static long ofWords(String text) {
    long packed = 1;
    long hash = 0xcbf29ce484222325L;
    boolean ascii = text.length() <= 8;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      ascii &= c < 128;
      packed = packed << 7 | c;
      hash = (hash ^ c) * 0x100000001b3L;
    }
    return ascii ? PACKED | packed : hash | Long.MIN_VALUE;
  }
}
