package dev.edict.core;

/**
 * A 64-bit stand-in for a short text, so that lookups need not touch the text. Numbers of up to 18
 * digits and ASCII of up to 8 characters get a key that no other text has. Others get a negative
 * hash, and the texts must then be compared.
 */
public final class TextKey {
  private static final long PACKED = 1L << 62;

  private TextKey() {}

  public static long of(String text) {
    int length = text.length();
    long number = 0;
    long packed = 1;
    long hash = 0xcbf29ce484222325L;
    boolean numeric = length > 0 && length <= 18 && (length == 1 || text.charAt(0) != '0');
    boolean ascii = length <= 8;
    for (int i = 0; i < length; i++) {
      char c = text.charAt(i);
      numeric &= c >= '0' && c <= '9';
      ascii &= c < 128;
      number = number * 10 + (c - '0');
      packed = packed << 7 | c;
      hash = (hash ^ c) * 0x100000001b3L;
    }
    return numeric ? number : ascii ? PACKED | packed : hash | Long.MIN_VALUE;
  }
}
